/* Both sides of a cut, of one axis in each lane. */
#ifndef BZR_KERNELS_FORMULAS_SPLIT_INC
#define BZR_KERNELS_FORMULAS_SPLIT_INC

#include "evaluate.inc"
#include "triangle.inc"

/* Leaves the right piece in `p`. The triangle's apex gives way to the evaluated point, which
 * differs from it only by rounding. Lanes at t = 1 are cut at 0, which is exact, and then change
 * sides. */
BZR_INLINE vec split_lanes(size_t degree, const double *binomials, vec *p, vec t, bool below_one,
                           vec *left)
{
    vec_mask at_last = is_at(t, 1);
    t = below_one ? t : vec_zero_where(at_last, t);
    vec first = p[0], joint = evaluate_lanes(degree, binomials, p, t, left);
    cut_away(degree, t, p, 1, left);
    left[0] = first;
    left[degree] = p[0] = joint;
    /* The whole triangle flows into the joint's two neighbours. */
    vec checksum = degree < 2 ? joint : joint + (left[degree - 1] + p[1]);
    if (!below_one && UNLIKELY(vec_any(at_last))) {
        UNROLL
        for (size_t i = 0; i < degree; i++) {
            left[i + 1] = vec_select(at_last, p[i + 1], left[i + 1]);
            p[i] = vec_select(at_last, p[degree], p[i]);
        }
    }
    return checksum;
}

#endif
