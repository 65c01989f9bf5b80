/* One coordinate of a curve, cut into stretches on which it is monotonic. */
#ifndef BZR_MEASURE_AXIS_H
#define BZR_MEASURE_AXIS_H

#include "core/homogeneous.h"
#include "measure.h"

typedef struct {
    bzr_frame frame;
    size_t degree;
    bool rational;
    double numerator[BEZIER_MAX_MEASURE_DEGREE + 1], denominator[BEZIER_MAX_MEASURE_DEGREE + 1];
    size_t stops; /* 0, the turns, and 1 */
    double t[2 * BEZIER_MAX_MEASURE_DEGREE];
    double x[2 * BEZIER_MAX_MEASURE_DEGREE]; /* the values there, in the frame */
} bzr_axis;

void bzr_axis_survey(const bezier_curve *curve, size_t axis, bzr_axis *a);

/* The value at t, in the frame. */
double bzr_axis_value(const bzr_axis *a, double t);

#endif
