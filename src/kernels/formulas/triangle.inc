/* De Casteljau's triangle, on one axis in each lane.
 *
 * Each step is a + t (b - a). That is exact where t is 0 and where a equals b, so a horizontal
 * handle stays so. It is not exact where t is 1, which the callers mend. */
#ifndef BZR_KERNELS_FORMULAS_TRIANGLE_INC
#define BZR_KERNELS_FORMULAS_TRIANGLE_INC

#include "kernels/kernels.h"

/* The point at t on the leg between two neighbours, met in the order of `step`. */
BZR_INLINE vec towards(vec near, vec far, vec t, ptrdiff_t step)
{
    return step > 0 ? near + t * (far - near) : far + t * (near - far);
}

/* Works in place over q[0], q[step], ... With step 1 from the first point it leaves the piece after
 * t, and with step -1 from the last the piece before t. `edge`, unless NULL, gets the first entry
 * of each level between the control points and the apex, from edge[1] on: the other piece.
 *
 * Two levels to a pass halve the trips through memory, where the points do not fit in registers. */
BZR_INLINE void cut_away(size_t degree, vec t, vec *q, ptrdiff_t step, vec *edge)
{
    UNROLL
    for (size_t level = 1; level < degree; level += 2) {
        vec *slot = q;
        vec next = slot[step];
        vec above = towards(slot[0], next, t, step);
        if (edge)
            edge[level] = above;
        UNROLL
        for (size_t i = level; i < degree; i++, slot += step) {
            vec after = slot[2 * step];
            vec beside = towards(next, after, t, step);
            *slot = towards(above, beside, t, step);
            above = beside;
            next = after;
        }
        *slot = above;
        if (edge)
            edge[level + 1] = q[0];
    }
    if (degree % 2 == 1)
        q[0] = towards(q[0], q[step], t, step);
}

#endif
