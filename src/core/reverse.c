/* Reversal. */
#include "batch.h"
#include "subinterval.h"

bezier_status bezier_curve_reverse(const bezier_curve *curve, bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(curve);
    return bzr_curve_derive(__func__, BZR_REVERSE, curve, curve->degree, 1, 0, out);
}

bezier_status bezier_batch_reverse(size_t count, size_t dimension, size_t degree,
                                   const double *points, double *out)
{
    static const bzr_batch_names names = {__func__, "points", NULL, NULL, "out", NULL};
    bzr_batch batch = {count, {dimension, degree, degree}, points, NULL, NULL, out, NULL};
    return bzr_batch_run(&names, BZR_REVERSE, &batch);
}
