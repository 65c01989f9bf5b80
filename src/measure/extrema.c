/* Where a coordinate turns back. */
#include "axis.h"
#include "hodograph.h"
#include "roots.h"

static BZR_APART bezier_status careful_extrema(const char *call, const bezier_curve *curve,
                                               size_t axis, size_t capacity, double *t,
                                               size_t *count)
{
    bzr_axis a;
    bzr_axis_survey(curve, axis, &a);
    double floor = bzr_axis_floor(curve, &a), turns[a.breaks], sense = 0;
    size_t found = 0, furthest = 0;
    /* The furthest break so far becomes a turn once the coordinate has come back from it. */
    for (size_t i = 1; i < a.breaks; i++) {
        double move = a.x[i] - a.x[furthest];
        if (move * sense <= 0 && fabs(move) <= floor)
            continue;
        if (move * sense < 0)
            turns[found++] = a.t[furthest];
        sense = copysign(1, move);
        furthest = i;
    }
    return bzr_deliver(call, turns, found, capacity, t, count);
}

/* A conic's derivative has a quadratic over its squared denominator. */
BZR_INLINE size_t conic_turns(const double *c, const double *w, double *t, double *x)
{
    double before = w[1] / w[2], after = w[1] / w[0];
    size_t found =
        bzr_quadratic_roots(before * (c[1] - c[0]), (c[2] - c[0]) / 2, after * (c[2] - c[1]), t);
    double numerator[] = {0, w[1] * (c[1] - c[0]), w[2] * (c[2] - c[0])};
    x[0] = c[0] + bzr_value_inline(2, numerator, t[0], NULL) / bzr_value_inline(2, w, t[0], NULL);
    return found;
}

/* Up to cubics, the turns have closed forms. All count if the coordinate moves by two floors from
 * each break to the next, rounding and all. Weights add no turns to the control points' own. */
BZR_INLINE bezier_status find_extrema(size_t d, size_t n, const char *call,
                                      const bezier_curve *curve, size_t axis, size_t capacity,
                                      double *t, size_t *count)
{
    const double *p = curve->points + axis;
    double least = 0, most = 0;
    for (size_t i = 0; i < n; i++) {
        least = bzr_min(least, p[(i + 1) * d] - p[i * d]);
        most = bzr_max(most, p[(i + 1) * d] - p[i * d]);
    }
    if (bzr_min(most, -least) == 0)
        return bzr_report_count(call, 0, capacity, count);
    if (n + curve->rational > BZR_LOW_DEGREE || UNLIKELY(!bzr_is_ordinary(most - least)))
        return careful_extrema(call, curve, axis, capacity, t, count);

    double c[] = {p[0], p[d], p[2 * d], p[n * d]}, legs[3], turns[2], x[2];
    size_t found;
    if (curve->rational) {
        found = conic_turns(c, bzr_weights(curve), turns, x);
        x[1] = x[0];
    } else {
        bzr_differentiate(n, c, NULL, legs);
        found = bzr_turns_of(n, legs, turns);
        x[0] = bzr_value_inline(n, c, turns[0], NULL);
        x[1] = bzr_value_inline(n, c, turns[found > 1], NULL);
    }
    double clearance = 2 * BZR_FLOOR * bzr_largest(curve->points, bzr_size(d, n), 1);
    bool clear = (bzr_min(fabs(x[0] - c[0]), fabs(c[n] - x[1])) > clearance) &
                 ((found < 2) | (fabs(x[1] - x[0]) > clearance));
    return LIKELY(clear | (found == 0))
               ? bzr_deliver_few(call, turns, n == 2 ? 1 : 2, found, capacity, t, count)
               : careful_extrema(call, curve, axis, capacity, t, count);
}

bezier_status bezier_curve_extrema(const bezier_curve *curve, size_t axis, size_t capacity,
                                   double *t, size_t *count)
{
    TRY(bzr_check_axis(__func__, curve, axis));
    TRY(bzr_check_buffer(__func__, "t", capacity, t, count));
    return BZR_BY_PLANE_SHAPE(find_extrema, curve->dimension, curve->degree, __func__, curve, axis,
                              capacity, t, count);
}
