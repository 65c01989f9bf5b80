#include "turning.h"

#include "measure/roots.h"

BZR_INLINE void axis_velocity(const bzr_controls *c, size_t n, size_t axis, double *numerator)
{
    double values[n + 1];
    for (size_t i = 0; i <= n; i++)
        values[i] = c->points[i][axis];
    bzr_differentiate(n, values, c->weights, numerator);
}

void bzr_axis_velocity(const bzr_controls *c, size_t axis, double *numerator)
{
    axis_velocity(c, c->degree, axis, numerator);
}

size_t bzr_axis_turning_points(const bzr_controls *c, size_t axis, double *t)
{
    double numerator[2 * BEZIER_MAX_MEASURE_DEGREE];
    if (c->degree == 3)
        axis_velocity(c, 3, axis, numerator);
    else
        bzr_axis_velocity(c, axis, numerator);
    return bzr_roots(bzr_velocity_degree(c), numerator, false, t);
}

size_t bzr_turning_points(const bzr_controls *c, double *t)
{
    double of_y[bzr_velocity_degree(c) + 2];
    size_t i = bzr_axis_turning_points(c, X, t), j = bzr_axis_turning_points(c, Y, of_y),
           count = i + j;
    /* Merging from the back leaves those of x in place until they are needed. */
    for (size_t k = count; j > 0;)
        t[--k] = i > 0 && t[i - 1] > of_y[j - 1] ? t[--i] : of_y[--j];
    return count;
}
