/* One coordinate of a curve, cut into stretches on which it is monotonic. */
#ifndef BZR_MEASURE_AXIS_H
#define BZR_MEASURE_AXIS_H

#include "core/homogeneous.h"
#include "measure.h"

typedef struct {
    bzr_axis_frame frame;
    size_t degree;
    bool rational;
    double numerator[BEZIER_MAX_MEASURE_DEGREE + 1], denominator[BEZIER_MAX_MEASURE_DEGREE + 1];
    size_t breaks; /* the stretches' ends: 0, the turns, and 1 */
    double t[2 * BEZIER_MAX_MEASURE_DEGREE];
    double x[2 * BEZIER_MAX_MEASURE_DEGREE]; /* the values there, in the frame */
} bzr_axis;

BZR_INLINE bezier_status bzr_check_axis(const char *call, const bezier_curve *curve, size_t axis)
{
    TRY(bzr_check_measurable(call, curve));
    return axis < curve->dimension
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_ARGUMENT, "axis is %zu, and curve has dimension %d", axis,
                      curve->dimension);
}

void bzr_axis_survey(const bezier_curve *curve, size_t axis, bzr_axis *a);

/* The whole curve's floor, in the frame. */
double bzr_axis_floor(const bezier_curve *curve, const bzr_axis *a);

/* The value at t, in the frame. */
double bzr_axis_value(const bzr_axis *a, double t);

#endif
