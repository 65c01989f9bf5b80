/* The checks and conventions that all measures share. */
#ifndef BZR_MEASURE_MEASURE_H
#define BZR_MEASURE_MEASURE_H

#include "core/curve.h"
#include "base/numbers.h"

/* The floor for calls that work from evaluated points, which are never finer than the subnormal
 * numbers' steps. This covers their rounding at the highest degree that measures take. */
BZR_INLINE double bzr_point_floor(double magnitude)
{
    return magnitude > 0 ? bzr_max(magnitude * BZR_FLOOR, 0x1p-1064) : 0;
}

/* For flattening and approximation, whose points must be within the tolerance themselves. */
BZR_INLINE bezier_status bzr_check_floor(const char *call, double tolerance, double floor)
{
    return tolerance >= floor
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_TOLERANCE, "tolerance is below the floor of %g", floor);
}

/* The largest of some positive numbers over the smallest. */
BZR_INLINE double bzr_spread(const double *values, size_t count)
{
    double least = values[0];
    for (size_t i = 1; i < count; i++)
        least = bzr_min(least, values[i]);
    return bzr_largest(values, count, 1) / least;
}

BZR_INLINE bezier_status bzr_check_measurable(const char *call, const bezier_curve *curve)
{
    TRY(bzr_check_pointer(call, "curve", curve));
    if (curve->degree > BEZIER_MAX_MEASURE_DEGREE)
        return FAIL(call, BEZIER_ERROR_LIMIT,
                    "curve has degree %d, past the limit of %d for measures", curve->degree,
                    BEZIER_MAX_MEASURE_DEGREE);
    /* Beyond this, a whole turn of the curve could fall between two parameters. */
    if (curve->rational && bzr_spread(bzr_weights(curve), curve->degree + 1U) > 0x1p24)
        return FAIL(call, BEZIER_ERROR_LIMIT,
                    "curve's weights differ by a factor past the limit of 2^24 for measures");
    return BEZIER_OK;
}

BZR_INLINE bezier_status bzr_check_plane(const char *call, const bezier_curve *curve)
{
    TRY(bzr_check_measurable(call, curve));
    return curve->dimension == 2 ? BEZIER_OK
                                 : FAIL(call, BEZIER_ERROR_ARGUMENT,
                                        "curve has dimension %d, not 2", curve->dimension);
}

BZR_INLINE bezier_status bzr_check_parameter(const char *call, const char *name, double t)
{
    TRY(bzr_check_finite(call, name, t));
    return t >= 0 && t <= 1
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_ARGUMENT, "%s is %.17g, outside [0, 1]", name, t);
}

/* The box of a plane curve's control points. */
BZR_INLINE void bzr_control_box(const bezier_curve *curve, double *low, double *high)
{
    for (size_t axis = 0; axis < 2; axis++) {
        low[axis] = high[axis] = curve->points[axis];
        for (size_t i = 1; i <= curve->degree; i++) {
            low[axis] = bzr_min(low[axis], curve->points[2 * i + axis]);
            high[axis] = bzr_max(high[axis], curve->points[2 * i + axis]);
        }
    }
}

/* For flattening and approximation, which cannot be exact. */
BZR_INLINE bezier_status bzr_check_positive_tolerance(const char *call, double tolerance)
{
    TRY(bzr_check_tolerance(call, tolerance));
    return tolerance > 0 ? BEZIER_OK : FAIL(call, BEZIER_ERROR_ARGUMENT, "tolerance is 0");
}

/* Counts all vertices and writes the first `capacity`, for checked arguments. */
bezier_status bzr_flatten(const char *call, const bezier_curve *curve, double tolerance,
                          size_t capacity, double *t, double *points, size_t *count);

/* Room for a plane line that needs no allocation. */
typedef union {
    bezier_curve curve;
    char bytes[sizeof(bezier_curve) + 4 * sizeof(double)];
} bzr_line_room;

BZR_INLINE const bezier_curve *bzr_line_in(bzr_line_room *room, const double *from,
                                           const double *to)
{
    room->curve = (bezier_curve){2, 1, false};
    memcpy(room->bytes + sizeof(bezier_curve), (double[]){from[0], from[1], to[0], to[1]},
           4 * sizeof(double));
    return &room->curve;
}

BZR_INLINE bezier_status bzr_check_buffer(const char *call, size_t capacity, const double *t,
                                          const size_t *count)
{
    TRY(bzr_check_pointer(call, "count", count));
    return capacity > 0 ? bzr_check_pointer(call, "t", t) : BEZIER_OK;
}

BZR_INLINE bezier_status bzr_report_count(const char *call, size_t found, size_t capacity,
                                          size_t *count)
{
    *count = found;
    return found <= capacity ? BEZIER_OK
                             : FAIL(call, BEZIER_ERROR_CAPACITY,
                                    "capacity is %zu, and there are %zu results", capacity, found);
}

BZR_INLINE bezier_status bzr_deliver(const char *call, const double *results, size_t found,
                                     size_t capacity, double *t, size_t *count)
{
    for (size_t i = 0; i < found && i < capacity; i++)
        t[i] = results[i];
    return bzr_report_count(call, found, capacity, count);
}

/* Hands over one number, unless it has overflowed. */
BZR_INLINE bezier_status bzr_deliver_number(const char *call, const char *name, double value,
                                            double *out)
{
    if (!isfinite(value))
        return FAIL(call, BEZIER_ERROR_NOT_FINITE, "the %s overflows", name);
    *out = value;
    return BEZIER_OK;
}

BZR_INLINE bezier_status bzr_too_coarse(const char *call, double t)
{
    return FAIL(call, BEZIER_ERROR_TOLERANCE,
                "near t = %.17g the curve moves too far between neighbouring parameters", t);
}

#endif
