/* Where a coordinate turns back. */
#define BZR_UNROLL_NOTHING /* unrolling by force would swell the loops for any degree */
#include "axis.h"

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

/* Up to cubics and conics, the turns have closed forms. These write them, and the coordinate's
 * moves from its start to the first and from the last to its end, given its legs. */
typedef struct {
    size_t count;
    double t[2], to_first, from_last;
} turns;

BZR_INLINE turns cubic_turns(double first, double second, double last)
{
    turns at;
    at.count = bzr_quadratic_roots(first, second, last, at.t);
    /* The velocity vanishes at a turn, which takes the cube out of the move from an end. */
    double t = at.t[0], rest = 1 - (at.count > 1 ? at.t[1] : t);
    at.to_first = t * (2 * first + t * (second - first));
    at.from_last = rest * (2 * last + rest * (second - last));
    return at;
}

BZR_INLINE turns conic_turns(double first, double last, const double *w)
{
    turns at;
    double start = w ? w[1] / w[2] : 1, end = w ? w[1] / w[0] : 1;
    at.count = w ? bzr_quadratic_roots(start * first, (first + last) / 2, end * last, at.t)
                 : bzr_turns_of(2, (double[]){first, last}, at.t);
    /* The tangent there cuts each leg where de Casteljau's triangle does. */
    double t = at.t[0], rest = 1 - t;
    at.to_first = first * (w ? t * w[1] / (rest * w[0] + t * w[1]) : t);
    at.from_last = last * (w ? rest * w[1] / (rest * w[1] + t * w[2]) : rest);
    return at;
}

/* All those turns count if the coordinate moves by two floors from each break to the next, rounding
 * and all. Weights add no turns to the control points' own. */
BZR_INLINE bezier_status find_extrema(size_t d, size_t n, const char *call,
                                      const bezier_curve *curve, size_t axis, size_t capacity,
                                      double *t, size_t *count)
{
    const double *p = curve->points + axis;
    double least = p[d] - p[0], most = least;
    for (size_t i = 1; i < n; i++) {
        least = bzr_min(least, p[(i + 1) * d] - p[i * d]);
        most = bzr_max(most, p[(i + 1) * d] - p[i * d]);
    }
    if (bzr_min(most, -least) <= 0)
        return bzr_report_count(call, 0, capacity, count);
    if (n + curve->rational > BZR_LOW_DEGREE || UNLIKELY(!bzr_is_ordinary(most - least)))
        return careful_extrema(call, curve, axis, capacity, t, count);

    double first = p[d] - p[0], second = p[2 * d] - p[d];
    turns at = n == 3 ? cubic_turns(first, second, p[3 * d] - p[2 * d])
                      : conic_turns(first, second, bzr_weights(curve));
    double between = (p[n * d] - p[0]) - at.to_first - at.from_last;
    double clearance = 2 * BZR_FLOOR * bzr_largest(curve->points, bzr_size(d, n), 1);
    bool clear = (bzr_min(fabs(at.to_first), fabs(at.from_last)) > clearance) &
                 ((at.count < 2) | (fabs(between) > clearance));
    return LIKELY(clear | (at.count == 0))
               ? bzr_deliver_few(call, at.t, n - 1, at.count, capacity, t, count)
               : careful_extrema(call, curve, axis, capacity, t, count);
}

static BZR_APART bezier_status find_any_extrema(const char *call, const bezier_curve *curve,
                                                size_t axis, size_t capacity, double *t,
                                                size_t *count)
{
    return curve->degree < 2 ? bzr_report_count(call, 0, capacity, count)
                             : find_extrema(curve->dimension, curve->degree, call, curve, axis,
                                            capacity, t, count);
}

bezier_status bezier_curve_extrema(const bezier_curve *curve, size_t axis, size_t capacity,
                                   double *t, size_t *count)
{
    TRY(bzr_check_axis(__func__, curve, axis));
    TRY(bzr_check_buffer(__func__, "t", capacity, t, count));
    size_t n = curve->dimension == 2 ? curve->degree : 0;
    return n == 3   ? find_extrema(2, 3, __func__, curve, axis, capacity, t, count)
           : n == 2 ? find_extrema(2, 2, __func__, curve, axis, capacity, t, count)
                    : find_any_extrema(__func__, curve, axis, capacity, t, count);
}
