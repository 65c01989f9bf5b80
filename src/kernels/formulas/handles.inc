/* Keeps a collapsed, horizontal or vertical handle exactly so, where rounding would give it any
 * direction at all. Splits and polynomial elevations do that by themselves; all other results come
 * here. */
#ifndef BZR_KERNELS_FORMULAS_HANDLES_INC
#define BZR_KERNELS_FORMULAS_HANDLES_INC

#include "evaluate.inc"

/* Leaves alone a value that is already right. Lanes come here because a neighbour needed it, and
 * not even the sign of a zero may depend on that. */
BZR_INLINE vec mend(vec_mask where, vec right, vec value)
{
    return vec_select(where & vec_not(vec_equal(right, value)), right, value);
}

/* `q` is a result's end at t, and `step` leads from there to its other points. Where that is an end
 * of the curve, the points that coincide with it in the curve do so again. */
BZR_INLINE void keep_handle(size_t degree, controls p, vec t, size_t out_degree, vec *q,
                            ptrdiff_t step)
{
    vec_mask last = is_at(t, 1), same = last | is_at(t, 0);
    vec end = *q;
    UNROLL
    for (size_t i = 1; i < out_degree; i++) {
        if (i > degree || (degree > BZR_LOW_DEGREE && !vec_any(same)))
            break;
        q += step;
        same &= vec_equal(vec_select(last, control(p, degree - i), control(p, i)), end);
        *q = mend(same, end, *q);
    }
}

/* For a result that runs from t0 to t1, and whose ends are already the curve's points there. */
BZR_INLINE void keep_handles(size_t degree, controls p, vec t0, vec t1, size_t out_degree, vec *q)
{
    keep_handle(degree, p, t0, out_degree, q, 1);
    keep_handle(degree, p, t1, out_degree, q + out_degree, -1);
}

#endif
