#include "batch.h"

bezier_status bzr_batch_report(const bzr_batch_names *names, bzr_outcome outcome)
{
    const bezier_status status = BEZIER_ERROR_NOT_FINITE;
    switch (outcome.fault) {
    case BZR_FINE:
        return BEZIER_OK;
    case BZR_BAD_POINTS:
        return FAIL(names->call, status, "points of curve %zu are not finite", outcome.item);
    case BZR_OVERFLOW:
        return FAIL(names->call, status, "the result for %s[%zu] overflows", names->t0,
                    outcome.item);
    case BZR_POLE:
        return FAIL(names->call, status, "%s[%zu] is at a pole of the curve", names->t0,
                    outcome.item);
    default:
        return FAIL(names->call, status, "%s[%zu] is not finite",
                    outcome.fault == BZR_BAD_T0 ? names->t0 : names->t1, outcome.item);
    }
}

bezier_status bzr_batch_run_many(const bzr_batch_names *names, bzr_operation operation,
                                 const bzr_batch *batch)
{
    TRY(bzr_batch_check(names, batch));
    return bzr_batch_report(names, bzr_run_batch(operation, batch));
}
