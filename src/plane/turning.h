/* The *turning points* of a segment: the parameters inside (0, 1) at which x or y turns back. */
#ifndef BZR_PLANE_TURNING_H
#define BZR_PLANE_TURNING_H

#include "measure/hodograph.h"
#include "segment.h"

/* The degree of the velocity's numerator, and so the most turning points of one axis. */
BZR_INLINE size_t bzr_velocity_degree(const bzr_controls *c)
{
    return bzr_derivative_degree(c->degree, c->weights != NULL);
}

/* One axis of that numerator. The velocity is this over the denominator squared. */
void bzr_axis_velocity(const bzr_controls *c, size_t axis, double *numerator);

/* These write the parameters in order, and count them. Give each axis two more places than it can
 * fill. */
size_t bzr_axis_turning_points(const bzr_controls *c, size_t axis, double *t);
size_t bzr_turning_points(const bzr_controls *c, double *t);

#endif
