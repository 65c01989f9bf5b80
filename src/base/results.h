/* Handing results to the caller, or saying why there are none. */
#ifndef BZR_BASE_RESULTS_H
#define BZR_BASE_RESULTS_H

#include "status.h"

#include <math.h>

/* Gives the full count, and fails if the caller's buffer could not hold that many. */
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

/* The same where all of `most` results have been written, for a small constant. The count is hard
 * to predict, so those past it are stored aside rather than skipped by a branch. */
BZR_INLINE bezier_status bzr_deliver_few(const char *call, const double *results, size_t most,
                                         size_t found, size_t capacity, double *t, size_t *count)
{
    double aside, *places[] = {&aside, t};
    size_t kept = found < capacity ? found : capacity;
    EACH_FROM (i, 0, most)
        places[i < kept][i < kept ? i : 0] = results[i];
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

/* The answer lies between two neighbouring doubles, as very unequal weights can make it. */
BZR_INLINE bezier_status bzr_too_coarse(const char *call, double t)
{
    return FAIL(call, BEZIER_ERROR_TOLERANCE,
                "near t = %.17g the curve moves too far between neighbouring parameters", t);
}

#endif
