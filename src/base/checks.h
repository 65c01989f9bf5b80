/* Checks of arguments that need no handle. Each gives BEZIER_OK, or fails and names the cause. */
#ifndef BZR_BASE_CHECKS_H
#define BZR_BASE_CHECKS_H

#include "status.h"

#include <math.h>

BZR_INLINE bezier_status bzr_check_pointer(const char *call, const char *name, const void *pointer)
{
    return pointer ? BEZIER_OK : FAIL(call, BEZIER_ERROR_ARGUMENT, "%s is NULL", name);
}

BZR_INLINE bezier_status bzr_check_finite(const char *call, const char *name, double value)
{
    return isfinite(value) ? BEZIER_OK
                           : FAIL(call, BEZIER_ERROR_NOT_FINITE, "%s is not finite", name);
}

BZR_INLINE bezier_status bzr_check_degree(const char *call, const char *name, size_t degree)
{
    return degree <= BEZIER_MAX_DEGREE
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_LIMIT, "%s is %zu, past the limit of %d", name, degree,
                      BEZIER_MAX_DEGREE);
}

BZR_INLINE bezier_status bzr_check_dimension(const char *call, size_t dimension)
{
    if (dimension == 0)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "dimension is 0");
    return dimension <= BEZIER_MAX_DIMENSION
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_LIMIT, "dimension is %zu, past the limit of %d", dimension,
                      BEZIER_MAX_DIMENSION);
}

/* That `count` items of `size` bytes could be one array. */
BZR_INLINE bezier_status bzr_check_count(const char *call, size_t count, size_t size)
{
    ptrdiff_t bytes;
    return __builtin_mul_overflow(count, size, &bytes)
               ? FAIL(call, BEZIER_ERROR_LIMIT, "count is %zu, more than memory can hold", count)
               : BEZIER_OK;
}

BZR_INLINE bezier_status bzr_check_tolerance(const char *call, double tolerance)
{
    TRY(bzr_check_finite(call, "tolerance", tolerance));
    return tolerance >= 0 ? BEZIER_OK : FAIL(call, BEZIER_ERROR_ARGUMENT, "tolerance is negative");
}

/* For flattening and approximation, which cannot be exact. */
BZR_INLINE bezier_status bzr_check_positive_tolerance(const char *call, double tolerance)
{
    TRY(bzr_check_tolerance(call, tolerance));
    return tolerance > 0 ? BEZIER_OK : FAIL(call, BEZIER_ERROR_ARGUMENT, "tolerance is 0");
}

/* For flattening and approximation, whose points must be within the tolerance themselves. */
BZR_INLINE bezier_status bzr_check_floor(const char *call, double tolerance, double floor)
{
    return tolerance >= floor
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_TOLERANCE, "tolerance is below the floor of %g", floor);
}

BZR_INLINE bezier_status bzr_check_fill_rule(const char *call, const char *name,
                                             bezier_fill_rule rule)
{
    return rule == BEZIER_FILL_NONZERO || rule == BEZIER_FILL_EVEN_ODD
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_ARGUMENT, "%s is %d, not a fill rule", name, (int)rule);
}

/* Refuses a parameter that is not in [0, 1]. `index` is its place in an array, or BZR_NO_INDEX. */
#define BZR_NO_INDEX SIZE_MAX
BZR_COLD bezier_status bzr_refuse_parameter(const char *call, const char *name, size_t index,
                                            double t);

BZR_INLINE bezier_status bzr_check_parameter_at(const char *call, const char *name, size_t index,
                                                double t)
{
    return t >= 0 && t <= 1 ? BEZIER_OK : bzr_refuse_parameter(call, name, index, t);
}

BZR_INLINE bezier_status bzr_check_parameter(const char *call, const char *name, double t)
{
    return bzr_check_parameter_at(call, name, BZR_NO_INDEX, t);
}

/* For a call that gives a list, whose array may be NULL if it has no capacity. */
BZR_INLINE bezier_status bzr_check_buffer(const char *call, const char *name, size_t capacity,
                                          const void *array, const size_t *count)
{
    TRY(bzr_check_pointer(call, "count", count));
    return capacity > 0 ? bzr_check_pointer(call, name, array) : BEZIER_OK;
}

/* That an array is there and all finite. */
bezier_status bzr_check_numbers(const char *call, const char *name, const double *values,
                                size_t count);

/* The same, and that all are positive. */
bezier_status bzr_check_weights(const char *call, const double *weights, size_t count);

/* These name the argument as the public function does. */
#define REQUIRE(pointer) TRY(bzr_check_pointer(__func__, #pointer, pointer))
#define REQUIRE_FINITE(value) TRY(bzr_check_finite(__func__, #value, value))

/* Comes first in a call that makes a handle, so that every failure leaves it NULL. */
#define REQUIRE_OUTPUT(handle) \
    do {                       \
        REQUIRE(handle);       \
        *(handle) = NULL;      \
    } while (0)

#endif
