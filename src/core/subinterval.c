/* Extraction of a subinterval. */
#include "batch.h"
#include "subinterval.h"

bezier_status bezier_curve_subinterval(const bezier_curve *curve, double t0, double t1,
                                       bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(curve);
    REQUIRE_FINITE(t0);
    REQUIRE_FINITE(t1);
    return bzr_curve_derive(__func__, BZR_SUBINTERVAL, curve, curve->degree, t0, t1, out);
}

bezier_status bezier_batch_subinterval(size_t count, size_t dimension, size_t degree,
                                       const double *points, const double *t0, const double *t1,
                                       double *out)
{
    static const bzr_batch_names names = {__func__, "points", "t0", "t1", "out", NULL};
    bzr_batch batch = {count, {dimension, degree, degree}, points, t0, t1, out, NULL};
    return bzr_batch_run(&names, BZR_SUBINTERVAL, &batch);
}
