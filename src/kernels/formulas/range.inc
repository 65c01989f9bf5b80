/* The least and the greatest value of one axis in each lane, up to a cubic. */
#ifndef BZR_KERNELS_FORMULAS_RANGE_INC
#define BZR_KERNELS_FORMULAS_RANGE_INC

#include "velocity.inc"

typedef struct {
    vec low, high;
} range;

BZR_INLINE range widen(range r, vec x)
{
    return (range){vec_min(r.low, x), vec_max(r.high, x)};
}

/* Any parameter in [0, 1) gives a value of the curve, so one that is no turn does no harm; all
 * others become 0. A value is flat at a turn, so the turn's rounding is harmless too. */
BZR_INLINE vec inside_or_zero(vec t)
{
    return vec_select(vec_greater(vec_splat(1), t), vec_max(t, vec_splat(0)), vec_splat(0));
}

/* For finite numbers. Says whether the range is right in every lane. Where the control points pass
 * the ends, it declines weights, a higher degree, and a size that cannot be squared. */
BZR_INLINE bool range_of(size_t degree, const vec *x, bool rational, range *result)
{
    range ends = widen((range){x[0], x[0]}, x[degree]), hull = ends;
    EACH_FROM (i, 1, degree)
        hull = widen(hull, x[i]);
    vec_mask passes = vec_greater(ends.low, hull.low) | vec_greater(hull.high, ends.high);
    *result = ends;
    if (!vec_any(passes))
        return true;
    if (rational || degree > BZR_LOW_DEGREE || degree < 2 ||
        vec_any(passes & vec_not(is_ordinary(hull.high - hull.low))))
        return false;

    /* The velocity is in proportion to first + 2 b t + a t^2. */
    vec first = x[1] - x[0], second = x[2] - x[1], b = second - first;
    if (degree == 2) {
        hull = widen(ends, x[0] + first * (first / (first - second)));
    } else {
        vec last = x[3] - x[2], a = (last - second) - b, zero = vec_splat(0);
        vec root = vec_sqrt(vec_max(second * second - first * last, zero));
        vec q = vec_select(vec_greater(zero, b), root - b, -root - b), turns[] = {first / q, q / a};
        hull = ends;
        EACH (i, 1) {
            vec t = inside_or_zero(turns[i]);
            hull = widen(hull, x[0] + t * (3.0 * first + t * (3.0 * b + t * a)));
        }
    }
    *result =
        (range){vec_select(passes, hull.low, ends.low), vec_select(passes, hull.high, ends.high)};
    return true;
}

#endif
