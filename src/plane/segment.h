/* A plane curve lifted from plain control points, as core/homogeneous.h describes: what fits are
 * made to and judged against. The caller picks a frame in which coordinates are near 1, since
 * squares are taken freely. */
#ifndef BZR_PLANE_SEGMENT_H
#define BZR_PLANE_SEGMENT_H

#include "base/numbers.h"

#include <bezier/bezier.h>

typedef struct {
    size_t degree;
    bool rational;
    /* The numerators of x and y, and the denominator, which is all 1 unless `rational`. */
    double c[3][BEZIER_MAX_MEASURE_DEGREE + 1];
    double row[BEZIER_MAX_MEASURE_DEGREE]; /* the binomials of degree - 1 */
} bzr_lifted;

/* For a degree of at least 1. `weights` is NULL, or positive and far from overflow. */
void bzr_lift_plane(size_t degree, const double *points, const double *weights, bzr_lifted *curve);

/* Writes the point at t and then the velocity. */
void bzr_lifted_motion(const bzr_lifted *curve, double t, double motion[4]);

#endif
