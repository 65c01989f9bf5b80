/* Evaluation. */
#include "batch.h"
#include "curve.h"

#include <string.h>

/* Outside [0, 1] an axis may overflow after others are done, so the point is built aside. */
static __attribute__((noinline)) bezier_status
extrapolate(const char *call, const bezier_curve *curve, double t, double *point)
{
    TRY(bzr_check_finite(call, "t", t));
    double result[curve->dimension];
    if (bzr_run_single(BZR_EVALUATE, bzr_shape_of(curve, 0), curve->points, t, 0, result, NULL))
        return FAIL(call, BEZIER_ERROR_NOT_FINITE, "the point at t = %g overflows", t);
    memcpy(point, result, sizeof result);
    return BEZIER_OK;
}

bezier_status bezier_curve_evaluate(const bezier_curve *curve, double t, double *point)
{
    REQUIRE(curve);
    REQUIRE(point);
    if (UNLIKELY(!(t >= 0 && t <= 1)))
        return extrapolate(__func__, curve, t, point);
    /* A mean of finite points cannot fail, and BZR_FINE is BEZIER_OK: this is a tail call. */
    return (bezier_status)bzr_run_single(BZR_EVALUATE, bzr_shape_of(curve, 0), curve->points, t, 0,
                                         point, NULL);
}

bezier_status bezier_curve_evaluate_many(const bezier_curve *curve, size_t count, const double *t,
                                         double *points)
{
    static const bzr_batch_names names = {__func__, NULL, "t", NULL, "points", NULL};
    REQUIRE(curve);
    bzr_batch batch = {count, bzr_shape_of(curve, 0), curve->points, t, NULL, points, NULL};
    TRY(bzr_batch_check(&names, &batch));
    bzr_batch_kernel *kernel = bzr_kernels()->sample[bzr_variant(BZR_EVALUATE, batch.shape)];
    return bzr_batch_report(&names, kernel(&batch));
}

bezier_status bezier_batch_evaluate(size_t count, size_t dimension, size_t degree,
                                    const double *points, const double *t, double *out)
{
    static const bzr_batch_names names = {__func__, "points", "t", NULL, "out", NULL};
    bzr_batch batch = {count, {dimension, degree, 0}, points, t, NULL, out, NULL};
    return bzr_batch_run(&names, BZR_EVALUATE, &batch);
}
