/* The fit is Q(s) = Q(0) + 2 s A + s^2 B, so B lies along its axis, and T(s) = A + s B is half its
 * velocity. Any point X is Q(s) plus a *gap* of some length g along the axis, where s is linear in
 * X and g is quadratic. Along the curve, both are therefore quotients of polynomials.
 *
 * Near. Let q be at least |g| / |T(s)|, and h be the part of T across the axis, which is constant.
 * Moving s by at most q / 2 cancels the part of the gap along T. So X is within q h + q^2 |B| / 4
 * of the parabola. The part of T along the chord is a linear bound on |T|, which gives q.
 *
 * In order. Suppose that every leg of the curve makes an acute angle with every T, on a stretch of
 * the parabola that holds all those points. The squared distance D(t, s) then has a negative mixed
 * derivative, so the nearest s never falls as t rises. Nor does it jump, if the limit is well under
 * the radius of curvature. It is then a matching for the Fréchet distance. Where it lies before the
 * fit's start, the fit waits there, at D(t, 0) <= D(t, s) + D(0, 0); likewise at the end.
 *
 * Rounding. However poorly a flat fit fixes s, g is measured from the s that was found, so all is
 * true of a curve whose control points have moved by a few roundings. */
#define BZR_UNROLL_NOTHING /* unrolling by force would swell the loops for any degree */
#include "parabola.h"

enum {
    MOST_DEGREE = 32, /* which bounds the stack; above it, cutting the piece is most of the cost */
    /* Each halving brings the control points four times nearer, so these leave little but ties. */
    MOST_HALVINGS = 6
};
/* The largest q to allow, so that the stretch is not much longer than the fit. */
#define MOST_SLIDE 0.25
/* A failure stands only if the bound's second term is under this fraction of its first, which is
 * nearly the true distance. */
#define MOST_SECOND_ORDER 0x1p-4
/* And only if ends that miss the fit's leave this much of the limit. */
#define LEAST_LEFT 0.97
/* Of h |B|: a flatter fit is left to the general proof, before any square can underflow. */
#define LEAST_TURN 0x1p-200

/* Vectors are held as their parts along and across the axis, so all lengths are times |B|. */
typedef struct {
    vec2 leg, chord; /* A, and the chord as a unit vector */
    double bend;     /* the length of B */
} parabola;

/* The *margins* q |T| - g and q |T| + g must both stay positive. This is the fraction of q that a
 * pair of them uses. */
BZR_INLINE double fraction_used(vec2 margins)
{
    return fabs(margins[0] - margins[1]) / (margins[0] + margins[1]);
}

BZR_INLINE bool is_positive(vec2 margins)
{
    return !vec_any(~vec_greater(margins, vec_splat(0)));
}

/* The least control points of a polynomial's two halves, each times some power of two. */
BZR_INLINE vec2 least_of_halves(size_t degree, const vec2 *c)
{
    vec2 sums[2 * MOST_DEGREE + 1], least = vec_min(c[0], c[degree]);
    for (size_t level = degree; level > 0; level--) {
        for (size_t i = 0; i < level; i++)
            sums[i] = level == degree ? c[i] + c[i + 1] : sums[i] + sums[i + 1];
        least = vec_min(least, vec_min(sums[0], sums[level - 1]));
    }
    return least;
}

/* Halves the margins, which it spoils, until they are proven positive. `*worst` rises to the
 * fractions that it meets on the way. */
/* NOLINTNEXTLINE(misc-no-recursion): `halvings` bounds it. */
static bool stays_positive(size_t degree, vec2 *c, int halvings, double *worst)
{
    vec2 first[degree + 1], least = c[0];
    for (size_t i = 1; i <= degree; i++)
        least = vec_min(least, c[i]);
    if (is_positive(least))
        return true;
    bzr_halve_vectors(degree, c, first);
    *worst = bzr_max(fraction_used(c[0]), *worst);
    return halvings > 0 && is_positive(c[0]) &&
           stays_positive(degree, first, halvings - 1, worst) &&
           stays_positive(degree, c, halvings - 1, worst);
}

/* Whether the nearest parameters are in order, given that they are within `slide` of the `s`. */
BZR_INLINE bool is_in_order(size_t n, parabola p, const vec2 *points, const double *s, double slide,
                            double limit)
{
    double low = 0, high = 1;
    for (size_t i = 0; i <= n; i++) {
        low = bzr_min(low, s[i]);
        high = bzr_max(high, s[i]);
    }
    /* T at both ends of the stretch, which bound its directions. Its other part is the leg's. */
    vec2 along = p.leg[X] + (vec2){low - slide, high + slide} * p.bend;
    vec2 speeds = along * p.chord[X] + p.leg[Y] * p.chord[Y];
    /* Between two near points of a stretch that turns by under a right angle, no point is twice as
     * far. A greatest distance there would have to be at least 2 |T|^2 / |B|. */
    vec2 least = vec_min(speeds * speeds - limit * p.bend,
                         vec_splat(along[0] * along[1] + p.leg[Y] * p.leg[Y]));
    for (size_t i = 0; i < n; i++) {
        vec2 leg = points[i + 1] - points[i];
        least = vec_min(least, leg[X] * along + leg[Y] * p.leg[Y]);
    }
    return least[0] >= 0 && least[1] >= 0;
}

/* `points` are the piece's control points, which it spoils. */
BZR_INLINE bzr_verdict judge(size_t n, vec2 *points, const double *weights, const vec2 *fit,
                             double limit)
{
    vec2 leg = fit[1] - fit[0], axis = (fit[2] - fit[1]) - leg, chord = fit[2] - fit[0];
    double bend = bzr_dot(axis, axis), unit = sqrt(bend), allowed = limit * unit;
    parabola p = {bzr_parts(axis, leg), bzr_parts(axis, chord) / sqrt(bend * bzr_dot(chord, chord)),
                  bend};
    double h = fabs(p.leg[Y]), per_across = 0.5 / p.leg[Y];
    if (!(h > LEAST_TURN))
        return BZR_NO_VERDICT;
    /* Ends that miss the fit's take their part of the limit: the root of 1 - x is at least 1 - x,
     * and the bound falls at least as fast as q. */
    vec2 before = points[0] - fit[0], after = points[n] - fit[2];
    double left = 1 - bzr_max(bzr_dot(before, before), bzr_dot(after, after)) / (limit * limit);
    /* The first term alone would allow `first_q`, of which the second takes a fraction. */
    double per_h = 2 * fabs(per_across), first_q = bzr_min(allowed * left * per_h, MOST_SLIDE);
    double second = first_q * (bend * per_h / 4), q = first_q - first_q * second;
    if (!(first_q > 0 && second < 1))
        return BZR_NO_VERDICT;

    /* Scaled polynomials: the denominator, s, and the parts of the margins that are linear. */
    double scratch[MOST_DEGREE + 1], s[MOST_DEGREE + 1];
    const double *row = bzr_binomials(n, scratch);
    const vec2 signs = {1, -1};
    vec2 w[MOST_DEGREE + 1], ws[MOST_DEGREE + 1], linear[MOST_DEGREE + 1];
    vec2 at_start = vec_splat(q * bzr_dot(p.leg, p.chord)),
         rate = q * (bend * p.chord[X]) + signs * (2 * p.leg[X]);
    vec2 sum_w = {0, 0}, sum_ws = {0, 0}, sum_linear = {0, 0};
    for (size_t i = 0; i <= n; i++) {
        points[i] = bzr_parts(axis, points[i] - fit[0]);
        s[i] = points[i][Y] * per_across;
        sum_w += w[i] = vec_splat(weights ? row[i] * weights[i] : row[i]);
        sum_ws += ws[i] = s[i] * w[i];
        sum_linear += linear[i] = (at_start - signs * points[i][X] + rate * s[i]) * w[i];
    }
    vec2 middle = sum_linear * sum_w + signs * bend * sum_ws * sum_ws;
    if (!(middle[0] + middle[1] > 0))
        return BZR_NO_VERDICT;
    double worst = fraction_used(middle);
    bool within = is_positive(middle);
    if (within) {
        if (!is_in_order(n, p, points, s, q / 2, allowed))
            return BZR_NO_VERDICT;
        vec2 c[2 * MOST_DEGREE + 1];
        for (size_t i = 0; i <= n; i++) {
            vec2 square = signs * bend * ws[i];
            for (size_t j = 0; j <= n; j++) {
                vec2 term = linear[i] * w[j] + square * ws[j];
                c[i + j] = i == 0 || j == n ? term : c[i + j] + term;
            }
        }
        bzr_from_scaled_vectors(2 * n, c);
        within = is_positive(least_of_halves(2 * n, c)) ||
                 stays_positive(2 * n, c, MOST_HALVINGS, &worst);
    }
    bool tight = first_q < MOST_SLIDE && second <= MOST_SECOND_ORDER && left >= LEAST_LEFT;
    if (!within && !(tight && worst >= 1))
        return BZR_NO_VERDICT;
    return (bzr_verdict){within, worst * (tight ? limit : q * h / unit)};
}

BZR_INLINE bzr_verdict judge_piece(size_t n, const bzr_homogeneous *curve, double from, double to,
                                   const vec2 *fit, double limit)
{
    vec2 points[MOST_DEGREE + 1];
    double weights[MOST_DEGREE + 1];
    bzr_controls piece = bzr_dehomogenise(
        bzr_cut(bzr_copy_of((bzr_homogeneous){n, curve->points, curve->weights}, points, weights),
                from, to));
    return judge(n, points, piece.weights, fit, limit);
}

static BZR_APART bzr_verdict judge_any(const bzr_homogeneous *curve, double from, double to,
                                       const vec2 *fit, double limit)
{
    size_t n = curve->degree;
    return n == 2             ? judge_piece(2, curve, from, to, fit, limit)
           : n <= MOST_DEGREE ? judge_piece(n, curve, from, to, fit, limit)
                              : BZR_NO_VERDICT;
}

bzr_verdict bzr_parabola_verdict(const bzr_homogeneous *curve, double from, double to,
                                 const vec2 *fit, double limit)
{
    if (curve->degree != 3 || curve->weights)
        return judge_any(curve, from, to, fit, limit);
    vec2 points[4];
    bzr_cut_small(3, curve->points, from, to, points);
    return judge(3, points, NULL, fit, limit);
}
