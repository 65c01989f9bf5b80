/* Any monotone map from the curve's parameter to the fit's gives an upper bound on the distance. We
 * match some of the curve's points with their nearest parameters on the fit, and map each *cell*
 * between two matches by a quadratic. The *gap*, the curve less the reparametrised fit, is then a
 * rational curve, and its control points bound it. A cell whose bound is too large is halved. The
 * matches only guide the work: a poor one can lose a proof, but never make a false one. */
#include "frechet.h"

enum {
    /* Halvings before a proof is given up. The most unequal weights take 31 to find the curve, and
     * the finest tolerance 11 more. */
    MOST_DEPTH = 56,
    /* Cells before it is given up: ten times what such weights take. Where the distance stays
     * within rounding of the limit, cells pass or fail by chance, and halving alone would never
     * end. */
    MOST_CELLS = 4096,
    NEAREST_STEPS = 8 /* at most; a start that needs more is on a fit that is too far anyway */
};
/* A nearest parameter is found once a step moves it by under this fraction of the limit. What is
 * left lies along the fit, and so adds only half its perpendicular to a distance. */
#define NEAREST_SLACK 0x1p-4

typedef struct {
    double t, s; /* on the curve and on the fit */
} match;

/* Moves a match to the nearest parameter within [low, high], and returns their squared distance. */
BZR_INLINE double match_nearest(const bzr_homogeneous *curve, size_t m, const vec2 *fit, double low,
                                double high, double slack, match *at)
{
    vec2 point = bzr_place_at(curve, at->t).point, gap = {0, 0};
    for (int i = 0; i < NEAREST_STEPS; i++) {
        bzr_moving_point on = bzr_moving_point_at(m, fit, at->s);
        gap = point - on.point;
        double next = bzr_clamp(at->s + bzr_step_to_nearest(gap, on.velocity), low, high);
        vec2 moved = on.velocity * (next - at->s);
        at->s = next;
        gap -= moved;
        if (bzr_dot(moved, moved) <= slack * slack)
            break;
    }
    return bzr_dot(gap, gap);
}

/* Composes a piece with the quadratic whose coefficients are 0, `middle` and 1, by de Casteljau's
 * triangle on polynomials. Each coefficient carries its binomial, so products are convolutions. */
BZR_INLINE void reparametrise(size_t m, const vec2 *piece, double middle, vec2 *out)
{
    vec2 rows[4][7];
    UNROLL
    for (size_t i = 0; i <= m; i++)
        rows[i][0] = piece[i];
    UNROLL
    for (size_t level = 1; level <= m; level++) {
        UNROLL
        for (size_t i = 0; i + level <= m; i++) {
            vec2 next[7] = {{0}};
            UNROLL
            for (size_t j = 0; j <= 2 * level - 2; j++) {
                next[j] += rows[i][j];
                next[j + 1] += rows[i][j] * (2 - 2 * middle) + rows[i + 1][j] * (2 * middle);
                next[j + 2] = rows[i + 1][j];
            }
            memcpy(rows[i], next, (2 * level + 1) * sizeof(vec2));
        }
    }
    memcpy(out, rows[0], (2 * m + 1) * sizeof(vec2));
}

/* The control points of the gap between a piece of the curve and a reparametrised fit, which is
 * scaled. Unlike bzr_difference it unrolls, and keeps the higher degree, whose hull is tighter. */
BZR_INLINE void find_gap(bzr_homogeneous part, size_t m, vec2 *composed, vec2 *gap)
{
    size_t n = part.degree;
    vec2 points[n + 1];
    double weights[n + 1], row[7], denominator[n + 2 * m + 1];
    bzr_homogeneous fit = {2 * m, composed, (double *)bzr_binomials(2 * m, row)};
    bzr_scaled_difference(bzr_scaled_copy(part, points, weights), fit, gap, denominator);
    bzr_dehomogenise((bzr_homogeneous){n + 2 * m, gap, denominator});
}

/* A squared bound that forgives the part of the gap along the fit, which is only a fault of
 * parametrisation.
 *
 * Let the fit be a graph over its chord, no steeper than `slope`, and match each point of the curve
 * with the fit's point over the same place. That is at most |along| from the old match, so the new
 * gap is at most |across| + slope |along|: a convex function, which control points bound. Where the
 * curve goes back the match waits, and where the ends are staggered one waits for the other. The
 * curve goes back by no more than its control polygon does. All is times the chord's length. */
BZR_INLINE double bound_across(bzr_homogeneous part, size_t m, const vec2 *piece, const vec2 *gap)
{
    size_t n = part.degree;
    vec2 chord = piece[m] - piece[0];
    double square = bzr_dot(chord, chord), slope = 0, back = 0, across = 0, previous = 0;
    const double least_square = 0x1p-200; /* keeps the squares below from underflow */
    if (square < least_square)
        return INFINITY;
    for (size_t i = 0; i < m; i++) {
        vec2 leg = piece[i + 1] - piece[i];
        if (bzr_dot(leg, chord) <= 0)
            return INFINITY;
        slope = bzr_max(slope, fabs(bzr_cross(leg, chord)) / bzr_dot(leg, chord));
    }
    for (size_t i = 0; i <= n; i++) {
        double along = bzr_dot(part.points[i], chord) / bzr_weight_at(part, i);
        back += i > 0 ? bzr_max(previous - along, 0) : 0;
        previous = along;
    }
    for (size_t k = 0; k <= n + 2 * m; k++)
        across =
            bzr_max(across, fabs(bzr_cross(gap[k], chord)) + slope * fabs(bzr_dot(gap[k], chord)));
    double stagger = bzr_max(fabs(bzr_dot(gap[0], chord)), fabs(bzr_dot(gap[n + 2 * m], chord)));
    across += slope * back;
    return (across * across + (stagger + back) * (stagger + back)) / square;
}

/* Whether a cell is proven to be within the limit, given the match at its middle. */
BZR_INLINE bool cell_is_within(const bzr_homogeneous *curve, size_t n, size_t m, const vec2 *fit,
                               match start, match middle, match end, double limit)
{
    vec2 points[n + 1], piece[4], composed[7], gap[n + 2 * m + 1];
    double weights[n + 1];
    bzr_homogeneous part =
        bzr_cut(bzr_copy_of((bzr_homogeneous){n, curve->points, curve->weights}, points, weights),
                start.t, end.t);
    bzr_cut_small(m, fit, start.s, end.s, piece);
    /* The quadratic passes through the middle match, if it can do so and be monotone. */
    double fraction = (middle.s - start.s) / (end.s - start.s + DBL_MIN);
    reparametrise(m, piece, bzr_clamp(2 * fraction - 0.5, 0, 1), composed);
    find_gap(part, m, composed, gap);
    if (bound_across(part, m, piece, gap) <= limit * limit)
        return true;
    for (size_t k = 0; k <= n + 2 * m; k++)
        if (!(bzr_dot(gap[k], gap[k]) <= limit * limit))
            return false;
    return true;
}

BZR_INLINE bzr_verdict judge(const bzr_homogeneous *curve, size_t n, double from, double to,
                             size_t m, const vec2 *fit, double limit)
{
    match start = {.t = from, .s = 0}, ends[MOST_DEPTH];
    ends[0] = (match){.t = to, .s = 1};
    double worst = 0;
    for (size_t waiting = 1, cells = 1; waiting > 0; cells++) {
        match end = ends[waiting - 1],
              middle = {.t = (start.t + end.t) / 2, .s = (start.s + end.s) / 2};
        worst = bzr_max(
            worst, match_nearest(curve, m, fit, start.s, end.s, NEAREST_SLACK * limit, &middle));
        bool hopeful = worst <= limit * limit && cells <= MOST_CELLS;
        if (hopeful && cell_is_within(curve, n, m, fit, start, middle, end, limit))
            start = ends[--waiting];
        else if (hopeful && waiting < MOST_DEPTH && middle.t > start.t && middle.t < end.t)
            ends[waiting++] = middle;
        else
            return (bzr_verdict){.within = false, .estimate = bzr_max(sqrt(worst), limit)};
    }
    return (bzr_verdict){.within = true, .estimate = sqrt(worst)};
}

static BZR_APART bzr_verdict judge_any(const bzr_homogeneous *curve, double from, double to,
                                       size_t degree, const vec2 *fit, double limit)
{
    if (degree == 3)
        return judge(curve, curve->degree, from, to, 3, fit, limit);
    /* Lines are too rare for code of their own. */
    const vec2 quadratic[] = {fit[0], degree == 2 ? fit[1] : (fit[0] + fit[1]) / 2, fit[degree]};
    return judge(curve, curve->degree, from, to, 2, quadratic, limit);
}

bzr_verdict bzr_frechet_within(const bzr_homogeneous *curve, double from, double to, size_t degree,
                               const vec2 *fit, double limit)
{
    bzr_verdict quick =
        degree == 2 ? bzr_parabola_verdict(curve, from, to, fit, limit) : BZR_NO_VERDICT;
    return quick.estimate >= 0 ? quick : judge_any(curve, from, to, degree, fit, limit);
}
