/* De Casteljau's algorithm on one axis in each lane. */
#ifndef BZR_KERNELS_FORMULAS_SPLIT_H
#define BZR_KERNELS_FORMULAS_SPLIT_H

#include "evaluate.h"

/* Leaves the right piece in `p`. The triangle's apex gives way to the evaluated point, which
 * differs from it only by rounding. */
BZR_INLINE vec split_lanes(size_t degree, const double *binomials, vec *p, parameter at, vec *left)
{
    vec joint = evaluate_lanes(degree, binomials, p, at, left);
    left[0] = p[0];
    UNROLL
    for (size_t level = 1; level < degree; level++) {
        UNROLL
        for (size_t i = 0; i <= degree - level; i++)
            p[i] = interpolate(p[i], p[i + 1], at);
        left[level] = p[0];
    }
    left[degree] = p[0] = joint;
    /* The whole triangle flows into the joint's two neighbours. */
    return degree < 2 ? joint : joint + (left[degree - 1] + p[1]);
}

#endif
