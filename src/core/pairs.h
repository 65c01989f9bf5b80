/* The plain path of the linear operations on one curve: its axes two at a time, in a vector, with
 * no scaling. It is for parameters in [0, 1], where each result is a mean of the control points,
 * and for axes of moderate size. Anything else takes the careful path of homogeneous.h. */
#ifndef BZR_CORE_PAIRS_H
#define BZR_CORE_PAIRS_H

#include "base/numbers.h"
#include "curve.h"
#include "kernels/backends/vector_baseline.h"
#include "kernels/common_shapes.h"
#include "kernels/formulas/binomial.h"

/* The plain path's arrays have room for this degree. Above it, care costs little beside the work.
 */
enum { BZR_PAIRS_DEGREE = BZR_TABLED_DEGREE };

#define COEFFICIENT vec
#define NAMED(operation) bzr_##operation##_pairs
#include "kernels/formulas/bernstein.inc"
#undef COEFFICIENT
#undef NAMED

typedef vec bzr_pairs[BZR_PAIRS_DEGREE + 1];

/* An axis is *moderate* if it is all 0, or its size is within this factor of 1. Weights lie between
 * 2^-384 and 2^256, so no product with one overflows, and what a product loses to underflow is
 * under 2^-170 of the axis after the division. */
#define BZR_MODERATE 0x1p512

/* Two neighbouring axes of points that lie `stride` apart. The last of an odd number fills both
 * lanes, and has `second` 0. */
typedef struct {
    size_t first, second, stride;
} bzr_axis_pair;

BZR_INLINE bzr_axis_pair bzr_pair_at(size_t dimension, size_t axis)
{
    return (bzr_axis_pair){axis, axis + 1 < dimension, dimension};
}

BZR_INLINE vec bzr_get_pair(bzr_axis_pair pair, const double *points, size_t i)
{
    const double *x = points + i * pair.stride + pair.first;
    return BZR_KNOWN(pair.second) && pair.second ? vec_load(x) : (vec){x[0], x[pair.second]};
}

BZR_INLINE void bzr_set_pair(bzr_axis_pair pair, double *points, size_t i, vec value)
{
    double *x = points + i * pair.stride + pair.first;
    if (BZR_KNOWN(pair.second) && pair.second) {
        vec_store(x, value);
    } else {
        x[0] = value[0];
        x[pair.second] = value[1];
    }
}

BZR_INLINE void bzr_get_pairs(size_t degree, bzr_axis_pair pair, const double *points, vec *c)
{
    for (size_t i = 0; i <= degree; i++)
        c[i] = bzr_get_pair(pair, points, i);
}

/* Weights fill both lanes, so that they meet pairs without a shuffle. */
BZR_INLINE void bzr_get_weights(size_t degree, const double *weights, vec *w)
{
    for (size_t i = 0; i <= degree; i++)
        w[i] = vec_splat(weights[i]);
}

BZR_INLINE void bzr_step_pairs(size_t degree, vec *c, double t)
{
    bzr_casteljau_step_pairs(degree, c, 1 - t, t);
}

/* The sum of the distances from the first point, on each axis. It may overflow. */
BZR_INLINE vec bzr_pair_extent(size_t degree, const vec *c)
{
    vec extent = vec_abs(c[degree] - c[0]);
    for (size_t i = 1; i < degree; i++)
        extent += vec_abs(c[i] - c[0]);
    return extent;
}

BZR_INLINE bool bzr_is_moderate(vec size)
{
    return !vec_any(
        vec_greater(size, vec_splat(BZR_MODERATE)) |
        (vec_greater(vec_splat(1 / BZR_MODERATE), size) & vec_greater(size, vec_splat(0))));
}

/* Turns a pair's coordinates into numerators about `*origin`, and says whether both axes are
 * moderate. As in bzr_frame_of_axis, an axis far from 0 is taken from its first point, which is
 * exact, and a constant one vanishes. */
BZR_INLINE bool bzr_to_numerators(size_t degree, const vec *weights, vec *c, vec *origin)
{
    vec first = vec_abs(c[0]), extent = bzr_pair_extent(degree, c);
    vec from = vec_zero_where(vec_greater(extent + extent, first), c[0]);
    for (size_t i = 0; i <= degree; i++)
        c[i] = (c[i] - from) * weights[i];
    *origin = from;
    return bzr_is_moderate(first + extent);
}

#endif
