#include "monotone.h"

#include "core/homogeneous.h"
#include "kernels/formulas/bernstein.h"
#include "kernels/formulas/binomial.h"
#include "measure/hodograph.h"
#include "measure/roots.h"

bzr_place bzr_any_place_at(const bzr_monotone *cut, double t, double *velocity)
{
    size_t n = cut->degree;
    bool rational = cut->rational;
    double scratch[n + 1], dx, dy, dw = 0;
    const double *row = bzr_binomials(n - 1, scratch);
    double w = rational ? bzr_value_by_row(n, row, cut->w, t, &dw) : 1;
    bzr_place p = {t, bzr_value_by_row(n, row, cut->x, t, &dx) / w,
                   bzr_value_by_row(n, row, cut->y, t, &dy) / w};
    if (velocity) {
        velocity[0] = (dx - p.x * dw) / w;
        velocity[1] = (dy - p.y * dw) / w;
    }
    return p;
}

bzr_fat_piece bzr_fatten(const bzr_monotone *cut, size_t index)
{
    bzr_piece piece = bzr_piece_of(cut, index);
    size_t n = cut->degree;
    double dx = piece.to.x - piece.from.x, dy = piece.to.y - piece.from.y, cross[n + 1], w[n + 1];
    for (size_t i = 0; i <= n; i++) {
        w[i] = cut->w[i];
        cross[i] = dx * (cut->y[i] - piece.from.y * w[i]) - dy * (cut->x[i] - piece.from.x * w[i]);
    }
    bzr_restrict(n, cross, piece.from.t, piece.to.t);
    if (cut->rational)
        bzr_restrict(n, w, piece.from.t, piece.to.t);
    /* The inner points of a quadratic or a cubic have at most 3/4 of the weight. */
    double share = n <= 3 && !cut->rational ? 0.75 : 1;
    bzr_fat_line fat_line = {0, 0};
    for (size_t i = 1; i < n; i++)
        fat_line = (bzr_fat_line){bzr_min(fat_line.low, share * cross[i] / w[i]),
                                  bzr_max(fat_line.high, share * cross[i] / w[i])};
    return (bzr_fat_piece){piece, fat_line};
}

/* A monotone piece never passes the ends of its chord, so its fat line makes a rectangle. b's lies
 * clear of a's fat line if b's chord does, once that is widened by what b's width adds across it.
 */
static bool keeps_clear(const bzr_fat_piece *a, const bzr_fat_piece *b, double radius)
{
    bzr_place from = b->piece.from, to = b->piece.to;
    double dx = to.x - from.x, dy = to.y - from.y;
    double lean =
        ((a->piece.to.x - a->piece.from.x) * dx + (a->piece.to.y - a->piece.from.y) * dy) /
        (dx * dx + dy * dy + DBL_MIN);
    bzr_fat_piece wider = *a;
    wider.fat_line.low -= bzr_max(lean * b->fat_line.low, lean * b->fat_line.high);
    wider.fat_line.high -= bzr_min(lean * b->fat_line.low, lean * b->fat_line.high);
    return bzr_side_of(&wider, from, 2 * radius) * bzr_side_of(&wider, to, 2 * radius) > 0;
}

bool bzr_fat_lines_part(const bzr_fat_piece *a, const bzr_fat_piece *b, double radius)
{
    return keeps_clear(a, b, radius) || keeps_clear(b, a, radius);
}

void bzr_cut_monotone(const bezier_curve *curve, bzr_scaling scaling, bzr_monotone *cut)
{
    size_t n = curve->degree, m = bzr_derivative_degree(n, curve->rational), counts[2];
    double slope[m + 1], turns[2][m + 1];
    cut->degree = n;
    cut->rational = curve->rational;
    bzr_homogeneous_weights(curve, cut->w);
    for (size_t axis = 0; axis < 2; axis++) {
        double *values = axis ? cut->y : cut->x;
        for (size_t i = 0; i <= n; i++)
            values[i] = bzr_scaled(scaling, curve->points[2 * i + axis]);
        bzr_differentiate(n, values, cut->rational ? cut->w : NULL, slope);
        counts[axis] = bzr_roots(m, slope, false, turns[axis]);
    }
    bzr_place last = {1, cut->x[n], cut->y[n]};
    cut->breaks[0] = (bzr_place){0, cut->x[0], cut->y[0]};
    for (size_t i = 0; cut->rational && i <= n; i++) {
        cut->x[i] *= cut->w[i];
        cut->y[i] *= cut->w[i];
    }
    size_t breaks = 1;
    for (size_t i = 0, j = 0; i < counts[0] || j < counts[1];) {
        double t = j == counts[1] || (i < counts[0] && turns[0][i] < turns[1][j]) ? turns[0][i++]
                                                                                  : turns[1][j++];
        if (t > cut->breaks[breaks - 1].t && t < 1)
            cut->breaks[breaks++] = bzr_place_at(cut, t, NULL);
    }
    cut->breaks[breaks] = last;
    cut->pieces = breaks;
}

bzr_place bzr_facing(const bzr_piece *piece, bzr_place p, double diagonal)
{
    bool forwards = piece->from.t <= piece->to.t;
    bzr_place low = forwards ? piece->from : piece->to, high = forwards ? piece->to : piece->from;
    double wanted = bzr_along(p, diagonal), before = bzr_along(low, diagonal) - wanted,
           after = bzr_along(high, diagonal) - wanted;
    if (!((before < 0 && after > 0) || (before > 0 && after < 0)))
        return fabs(before) <= fabs(after) ? low : high;
    const bzr_monotone *cut = piece->cut;
    double c[cut->degree + 1], guess = low.t + (high.t - low.t) * (before / (before - after));
    for (size_t i = 0; i <= cut->degree; i++)
        c[i] = cut->x[i] + diagonal * cut->y[i] - wanted * cut->w[i];
    return bzr_place_at(cut, bzr_root_between(cut->degree, c, low.t, high.t, before < 0, guess),
                        NULL);
}

static bool straddles(bzr_place p, double sign, bzr_place one, bzr_place other)
{
    return (sign * (p.x - one.x) >= 0) != (sign * (p.x - other.x) >= 0);
}

/* Whether a - b crosses the +y axis an odd number of times as one curve runs over `part` and the
 * other rests at p. */
static bool crosses_ray(bzr_place p, bool p_on_a, const bzr_fat_piece *fat, const bzr_piece *part)
{
    const bzr_piece *whole = &fat->piece;
    double sign = p_on_a ? 1 : -1;
    if (!bzr_boxes_meet(whole, &(bzr_piece){NULL, p, p}, BZR_PLACE_ROUNDING))
        return straddles(p, sign, part->from, part->to) && sign * (p.y - whole->from.y) > 0;
    int side = bzr_side_of(fat, p, 0);
    if (side != 0)
        return straddles(p, sign, part->from, part->to) &&
               sign * side * (whole->to.x - whole->from.x) > 0;

    /* Close by, x may be all rounding. But on each side of the whole piece's nearest place the sign
     * of `along` is sure, and gives that of y where x is 0. So any parts of a piece count alike. */
    double diagonal = bzr_diagonal(whole);
    bzr_place low = part->from.t <= part->to.t ? part->from : part->to;
    bzr_place high = part->from.t <= part->to.t ? part->to : part->from;
    bzr_place nearest = bzr_facing(whole, p, diagonal);
    nearest = nearest.t <= low.t ? low : nearest.t >= high.t ? high : nearest;
    bool above_before =
        sign * diagonal * (bzr_along(p, diagonal) - bzr_along(whole->from, diagonal)) > 0;
    bool above_after =
        sign * diagonal * (bzr_along(p, diagonal) - bzr_along(whole->to, diagonal)) > 0;
    return (above_before && straddles(p, sign, low, nearest)) !=
           (above_after && straddles(p, sign, nearest, high));
}

/* The vector a - b vanishes at a crossing, so its winding around the cell's four sides counts them,
 * with signs. The parity of that is how often it passes a ray. Where rounding decides one side, the
 * next cell counts the same, so the sum over a component of contact is right. */
bool bzr_cross_oddly(const bzr_fat_piece *whole_a, const bzr_piece *a, const bzr_fat_piece *whole_b,
                     const bzr_piece *b)
{
    return crosses_ray(a->from, true, whole_b, b) ^ crosses_ray(a->to, true, whole_b, b) ^
           crosses_ray(b->from, false, whole_a, a) ^ crosses_ray(b->to, false, whole_a, a);
}
