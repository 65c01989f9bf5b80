#include "checks.h"

#include <stdio.h>

bezier_status bzr_check_numbers(const char *call, const char *name, const double *values,
                                size_t count)
{
    if (count > 0)
        TRY(bzr_check_pointer(call, name, values));
    for (size_t i = 0; i < count; i++)
        if (!isfinite(values[i]))
            return FAIL(call, BEZIER_ERROR_NOT_FINITE, "%s[%zu] is not finite", name, i);
    return BEZIER_OK;
}

bezier_status bzr_check_weights(const char *call, const double *weights, size_t count)
{
    TRY(bzr_check_numbers(call, "weights", weights, count));
    for (size_t i = 0; i < count; i++)
        if (weights[i] <= 0)
            return FAIL(call, BEZIER_ERROR_ARGUMENT, "weights[%zu] is %g, not positive", i,
                        weights[i]);
    return BEZIER_OK;
}

bezier_status bzr_refuse_parameter(const char *call, const char *name, size_t index, double t)
{
    char element[64];
    if (index != BZR_NO_INDEX) {
        (void)snprintf(element, sizeof element, "%s[%zu]", name, index);
        name = element;
    }
    TRY(bzr_check_finite(call, name, t));
    return FAIL(call, BEZIER_ERROR_ARGUMENT, "%s is %.17g, outside [0, 1]", name, t);
}
