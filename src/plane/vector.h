/* The one 2-vector, for points and directions in the plane. +, -, * and / work on both coordinates
 * at once, and so do the vec_ calls of the baseline vector layer.
 *
 * Squares are taken freely here, so lengths are for a frame.h in which coordinates are near 1. */
#ifndef BZR_PLANE_VECTOR_H
#define BZR_PLANE_VECTOR_H

#include "base/numbers.h"
#include "kernels/backends/vector_baseline.h"

/* It is aligned only as a double is, so any array of x and y in turn is an array of these. */
typedef double vec2 __attribute__((vector_size(16), aligned(_Alignof(double))));
enum { X, Y };

/* Like strchr, it serves both readers and writers. */
BZR_INLINE vec2 *bzr_as_vectors(const double *coordinates)
{
    return (vec2 *)coordinates;
}

BZR_INLINE bool bzr_same_point(vec2 p, vec2 q)
{
    return !vec_any(~vec_equal(p, q));
}

BZR_INLINE bool bzr_is_zero(vec2 v)
{
    return bzr_same_point(v, vec_splat(0));
}

BZR_INLINE double bzr_dot(vec2 p, vec2 q)
{
    return p[X] * q[X] + p[Y] * q[Y];
}

BZR_INLINE double bzr_cross(vec2 p, vec2 q)
{
    return p[X] * q[Y] - p[Y] * q[X];
}

/* A quarter turn to the left: from a tangent to its normal. */
BZR_INLINE vec2 bzr_left(vec2 v)
{
    return (vec2){-v[Y], v[X]};
}

/* The parts of `v` along `axis` and to its left, times the length of `axis`: their dot product and
 * their cross product. */
BZR_INLINE vec2 bzr_parts(vec2 axis, vec2 v)
{
    return axis[X] * v - axis[Y] * bzr_left(v);
}

/* The reverse of that: `v` turned by the angle of `axis`, and times its length. It is also their
 * product as complex numbers. */
BZR_INLINE vec2 bzr_rotate(vec2 v, vec2 axis)
{
    return axis[X] * v + axis[Y] * bzr_left(v);
}

/* The x of two vectors side by side, and their y, so that one operation serves both. */
BZR_INLINE vec2 bzr_xs(vec2 a, vec2 b)
{
    return (vec2){a[X], b[X]};
}

BZR_INLINE vec2 bzr_ys(vec2 a, vec2 b)
{
    return (vec2){a[Y], b[Y]};
}

/* The largest absolute coordinate of one or more vectors. */
BZR_INLINE double bzr_max_norm_of(const vec2 *v, size_t count)
{
    vec2 most = vec_abs(v[0]);
    for (size_t i = 1; i < count; i++)
        most = vec_max(most, vec_abs(v[i]));
    return bzr_max(most[X], most[Y]);
}

BZR_INLINE double bzr_max_norm(vec2 v)
{
    return bzr_max_norm_of(&v, 1);
}

BZR_INLINE double bzr_length_of(vec2 v)
{
    return sqrt(bzr_dot(v, v));
}

BZR_INLINE bool bzr_within(vec2 gap, double distance)
{
    return bzr_dot(gap, gap) <= distance * distance;
}

/* Zero for a vector too short to square. */
BZR_INLINE vec2 bzr_unit(vec2 v)
{
    return v / sqrt(bzr_dot(v, v) + DBL_MIN);
}

/* The length of a vector of any size, which needs no frame. */
BZR_INLINE double bzr_hypot(vec2 v)
{
    return bzr_norm((double[]){v[X], v[Y]}, 2);
}

/* The unit vector between two different points of any size, and their distance, which alone may
 * overflow. Points whose difference overflows are large enough to halve exactly. */
BZR_INLINE vec2 bzr_direction(vec2 from, vec2 to, double *distance)
{
    double factor = vec_all_finite(to - from) ? 1 : 2;
    vec2 way = factor == 1 ? to - from : to / 2 - from / 2;
    double unit = bzr_binade(bzr_max_norm(way)), length = bzr_length_of(way / unit);
    *distance = length * unit * factor;
    return way / unit / length;
}

/* The Gauss-Newton step of a curve's parameter towards the one that is nearest to a point. `gap`
 * leads from the curve to the point. At a stationary point the step is 0. */
BZR_INLINE double bzr_step_to_nearest(vec2 gap, vec2 velocity)
{
    return bzr_dot(gap, velocity) / (bzr_dot(velocity, velocity) + DBL_MIN);
}

#endif
