/* The limits on a curve that is measured, intersected or put in a path. */
#ifndef BZR_CORE_MEASURABLE_H
#define BZR_CORE_MEASURABLE_H

#include "base/numbers.h"
#include "curve.h"

/* Of one weight over another. Beyond it, a whole turn could fall between two parameters. */
#define BZR_MOST_MEASURED_SPREAD 0x1p24

BZR_INLINE bezier_status bzr_check_measurable(const char *call, const bezier_curve *curve)
{
    TRY(bzr_check_pointer(call, "curve", curve));
    if (curve->degree > BEZIER_MAX_MEASURE_DEGREE)
        return FAIL(call, BEZIER_ERROR_LIMIT,
                    "curve has degree %d, past the limit of %d for measures", curve->degree,
                    BEZIER_MAX_MEASURE_DEGREE);
    if (curve->rational &&
        bzr_spread(bzr_weights(curve), curve->degree + 1U) > BZR_MOST_MEASURED_SPREAD)
        return FAIL(call, BEZIER_ERROR_LIMIT,
                    "curve's weights differ by a factor past the limit of 2^24 for measures");
    return BEZIER_OK;
}

/* The same for the degree of a batch. */
BZR_INLINE bezier_status bzr_check_measurable_degree(const char *call, size_t degree)
{
    return degree <= BEZIER_MAX_MEASURE_DEGREE
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_LIMIT, "degree is %zu, past the limit of %d for measures",
                      degree, BEZIER_MAX_MEASURE_DEGREE);
}

BZR_INLINE bezier_status bzr_check_plane(const char *call, const bezier_curve *curve)
{
    TRY(bzr_check_measurable(call, curve));
    return curve->dimension == 2 ? BEZIER_OK
                                 : FAIL(call, BEZIER_ERROR_ARGUMENT,
                                        "curve has dimension %d, not 2", curve->dimension);
}

#endif
