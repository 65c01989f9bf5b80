#include "elevate.h"

#include "batch.h"
#include "rational.h"

static bezier_status check_target(const char *call, const char *name, size_t target, size_t degree)
{
    if (target < degree)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "%s is %zu, below the present degree %zu", name,
                    target, degree);
    return bzr_check_degree(call, name, target);
}

bezier_status bzr_elevate(const char *call, const bezier_curve *curve, size_t degree,
                          bezier_curve **out)
{
    if (!curve->rational)
        return bzr_curve_from_kernel(call, BZR_ELEVATE, curve, degree, 0, 1, out);
    return degree > curve->degree ? bzr_rational_elevate(call, curve, degree, out)
                                  : bzr_rational_subinterval(call, curve, 0, 1, out);
}

bezier_status bezier_curve_elevate(const bezier_curve *curve, size_t degree, bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(curve);
    TRY(check_target(__func__, "degree", degree, curve->degree));
    return bzr_elevate(__func__, curve, degree, out);
}

bezier_status bezier_batch_elevate(size_t count, size_t dimension, size_t degree,
                                   const double *points, size_t new_degree, double *out)
{
    static const bzr_batch_names names = {.call = __func__, .points = "points", .out = "out"};
    TRY(bzr_check_degree(__func__, "degree", degree));
    TRY(check_target(__func__, "new_degree", new_degree, degree));
    bzr_batch batch = {
        .count = count, .shape = {dimension, degree, new_degree}, .points = points, .out = out};
    return bzr_batch_run(&names, BZR_ELEVATE, batch);
}
