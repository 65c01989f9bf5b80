/* How failures are reported, and the checks that many calls share.
 *
 * `call` is always the public function's __func__, and starts the message. */
#ifndef BZR_BASE_STATUS_H
#define BZR_BASE_STATUS_H

#include "compiler.h"

#include <bezier/bezier.h>

#include <math.h>

BZR_COLD BZR_PRINTF(2, 3) void bzr_set_error(const char *call, const char *format, ...);

/* Every failure passes through here. As a macro, it lets the compiler see the status. */
#define FAIL(call, status, ...) (bzr_set_error(call, __VA_ARGS__), status)

BZR_COLD void bzr_rename_error(const char *call);

/* Passes on the status of a public call made on behalf of `call`, which takes over its message. */
BZR_INLINE bezier_status bzr_blame(const char *call, bezier_status status)
{
    if (UNLIKELY(status != BEZIER_OK))
        bzr_rename_error(call);
    return status;
}

/* Returns from the calling function if a step fails. */
#define TRY(step)                               \
    do {                                        \
        bezier_status step_status = (step);     \
        if (UNLIKELY(step_status != BEZIER_OK)) \
            return step_status;                 \
    } while (0)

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

/* That an array is there and all finite. */
bezier_status bzr_check_numbers(const char *call, const char *name, const double *values,
                                size_t count);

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
