#include "subinterval.h"

#include "batch.h"

bezier_status bezier_curve_subinterval(const bezier_curve *curve, double t0, double t1,
                                       bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(curve);
    REQUIRE_FINITE(t0);
    REQUIRE_FINITE(t1);
    return bzr_subinterval(__func__, curve, t0, t1, out);
}

bezier_status bezier_batch_subinterval(size_t count, size_t dimension, size_t degree,
                                       const double *points, const double *t0, const double *t1,
                                       double *out)
{
    static const bzr_batch_names names = {
        .call = __func__, .points = "points", .t0 = "t0", .t1 = "t1", .out = "out"};
    bzr_batch batch = {.count = count,
                       .shape = {dimension, degree, degree},
                       .points = points,
                       .t0 = t0,
                       .t1 = t1,
                       .out = out};
    return bzr_batch_run(&names, BZR_SUBINTERVAL, batch);
}
