/* Evaluation. */
#include "evaluate.h"

#include "batch.h"

#include <string.h>

bezier_status bzr_report_point(const char *call, bzr_fault fault, double t)
{
    if (fault == BZR_FINE)
        return BEZIER_OK;
    return FAIL(call, BEZIER_ERROR_NOT_FINITE, "the result at t = %g %s", t,
                fault == BZR_POLE ? "is at a pole of the curve" : "overflows");
}

/* An axis may overflow after others are done, so the point is built aside. */
BZR_APART bezier_status bzr_evaluate(const char *call, const bezier_curve *curve, double t,
                                     double *point)
{
    TRY(bzr_check_finite(call, "t", t));
    double result[curve->dimension];
    TRY(bzr_report_point(call, bzr_point_at(curve, t, result), t));
    memcpy(point, result, sizeof result);
    return BEZIER_OK;
}

bzr_outcome bzr_sample(const bezier_curve *curve, size_t count, const double *t, double *points)
{
    bzr_batch batch = {.count = count,
                       .shape = bzr_shape_of(curve, 0),
                       .points = curve->points,
                       .weights = bzr_weights(curve),
                       .t0 = t,
                       .out = points};
    return bzr_run_samples(&batch);
}

static BZR_APART bezier_status evaluate_rational(const char *call, const bezier_curve *curve,
                                                 double t, double *point)
{
    return LIKELY(bzr_plain_motion(BZR_POINT, bzr_plain(curve), t, 0, point))
               ? BEZIER_OK
               : bzr_evaluate(call, curve, t, point);
}

bezier_status bezier_curve_evaluate(const bezier_curve *curve, double t, double *point)
{
    REQUIRE(curve);
    REQUIRE(point);
    if (UNLIKELY(curve->rational))
        return evaluate_rational(__func__, curve, t, point);
    if (UNLIKELY(!(t >= 0 && t <= 1)))
        return bzr_evaluate(__func__, curve, t, point);
    /* A mean of finite points cannot fail, and BZR_FINE is BEZIER_OK: this is a tail call. */
    return (bezier_status)bzr_run_single(BZR_EVALUATE, bzr_shape_of(curve, 0), curve->points, t, 0,
                                         point, NULL);
}

bezier_status bezier_curve_evaluate_many(const bezier_curve *curve, size_t count, const double *t,
                                         double *points)
{
    static const bzr_batch_names names = {.call = __func__, .t0 = "t", .out = "points"};
    REQUIRE(curve);
    bzr_batch batch = {.count = count,
                       .shape = bzr_shape_of(curve, 0),
                       .points = curve->points,
                       .t0 = t,
                       .out = points};
    TRY(bzr_batch_check(&names, &batch));
    return bzr_batch_report(&names, bzr_sample(curve, count, t, points));
}

bezier_status bezier_batch_evaluate(size_t count, size_t dimension, size_t degree,
                                    const double *points, const double *t, double *out)
{
    static const bzr_batch_names names = {
        .call = __func__, .points = "points", .t0 = "t", .out = "out"};
    bzr_batch batch = {
        .count = count, .shape = {dimension, degree, 0}, .points = points, .t0 = t, .out = out};
    return bzr_batch_run(&names, BZR_EVALUATE, batch);
}
