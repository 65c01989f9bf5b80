/* Points and directions in the plane as values, and polynomials up to cubics made of them. */
#ifndef BZR_PLANE_VECTOR_H
#define BZR_PLANE_VECTOR_H

#include "base/numbers.h"
#include "kernels/backends/vector_baseline.h"

BZR_INLINE double bzr_dot(vec p, vec q)
{
    return p[0] * q[0] + p[1] * q[1];
}

BZR_INLINE double bzr_cross(vec p, vec q)
{
    return p[0] * q[1] - p[1] * q[0];
}

/* A quarter turn to the left: from a tangent to its normal. */
BZR_INLINE vec bzr_left(vec v)
{
    return (vec){-v[1], v[0]};
}

BZR_INLINE bool bzr_is_zero(vec p)
{
    return p[0] == 0 && p[1] == 0;
}

/* For a frame in which the square cannot overflow, and underflows only where it does not matter. */
BZR_INLINE double bzr_length_of(vec p)
{
    return sqrt(bzr_dot(p, p));
}

/* The point at s of a line, quadratic or cubic, by de Casteljau's triangle, and its velocity. */
BZR_INLINE vec bzr_small_motion(size_t degree, const vec *points, double s, vec *velocity)
{
    vec row[4];
    UNROLL
    for (size_t i = 0; i <= degree; i++)
        row[i] = points[i];
    UNROLL
    for (size_t level = degree; level > 1; level--) {
        UNROLL
        for (size_t i = 0; i < level; i++)
            row[i] += (row[i + 1] - row[i]) * s;
    }
    *velocity = (row[1] - row[0]) * (double)degree;
    return row[0] + (row[1] - row[0]) * s;
}

/* The step of the parameter towards the *foot* of a point, where it is square to the curve. `gap`
 * leads from the curve to the point. At a stop the step is 0. */
BZR_INLINE double bzr_step_to_foot(vec gap, vec velocity)
{
    return bzr_dot(gap, velocity) / (bzr_dot(velocity, velocity) + DBL_MIN);
}

#endif
