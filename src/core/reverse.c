/* Reversal. */
#include "batch.h"
#include "rational.h"

bezier_status bezier_curve_reverse(const bezier_curve *curve, bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(curve);
    return curve->rational
               ? bzr_rational_subinterval(__func__, curve, 1, 0, out)
               : bzr_curve_from_kernel(__func__, BZR_REVERSE, curve, curve->degree, 1, 0, out);
}

bezier_status bezier_batch_reverse(size_t count, size_t dimension, size_t degree,
                                   const double *points, double *out)
{
    static const bzr_batch_names names = {.call = __func__, .points = "points", .out = "out"};
    bzr_batch batch = {
        .count = count, .shape = {dimension, degree, degree}, .points = points, .out = out};
    return bzr_batch_run(&names, BZR_REVERSE, batch);
}
