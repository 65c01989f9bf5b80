/* Splitting. */
#include "batch.h"
#include "subinterval.h"

static bezier_status make_sides(const char *call, const bezier_curve *curve, double t,
                                bezier_curve **left, bezier_curve **right)
{
    if (curve->rational)
        return bzr_rational_split(call, curve, t, left, right);
    if (left)
        TRY(bzr_curve_allocate(call, curve->dimension, curve->degree, false, left));
    if (right)
        TRY(bzr_curve_allocate(call, curve->dimension, curve->degree, false, right));
    if (bzr_run_single(BZR_SPLIT, bzr_shape_of(curve, curve->degree), curve->points, t, 0,
                       left ? (*left)->points : NULL, right ? (*right)->points : NULL))
        return FAIL(call, BEZIER_ERROR_NOT_FINITE, "a side of t = %g overflows", t);
    return BEZIER_OK;
}

bezier_status bezier_curve_split(const bezier_curve *curve, double t, bezier_curve **left,
                                 bezier_curve **right)
{
    if (left)
        *left = NULL;
    if (right)
        *right = NULL;
    REQUIRE(curve);
    REQUIRE_FINITE(t);
    if (left && left == right)
        return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "left and right are the same variable");
    bezier_status status = make_sides(__func__, curve, t, left, right);
    if (status != BEZIER_OK) {
        bzr_curve_discard(left);
        bzr_curve_discard(right);
    }
    return status;
}

static bezier_status check_cuts(const char *call, size_t count, const double *t)
{
    TRY(bzr_check_numbers(call, "t", t, count));
    for (size_t i = 0; i < count; i++) {
        TRY(bzr_check_parameter_at(call, "t", i, t[i]));
        if (i > 0 && t[i] < t[i - 1])
            return FAIL(call, BEZIER_ERROR_ARGUMENT, "t[%zu] is less than t[%zu]", i, i - 1);
    }
    return BEZIER_OK;
}

bezier_status bezier_curve_split_many(const bezier_curve *curve, size_t count, const double *t,
                                      bezier_curve **pieces)
{
    REQUIRE(pieces);
    TRY(bzr_check_count(__func__, count, sizeof *t + sizeof(void *)));
    for (size_t i = 0; i <= count; i++)
        pieces[i] = NULL;
    REQUIRE(curve);
    TRY(check_cuts(__func__, count, t));
    bezier_status status = BEZIER_OK;
    for (size_t i = 0; i <= count && status == BEZIER_OK; i++)
        status = bzr_subinterval(__func__, curve, i == 0 ? 0 : t[i - 1], i == count ? 1 : t[i],
                                 &pieces[i]);
    for (size_t i = 0; i <= count && status != BEZIER_OK; i++)
        bzr_curve_discard(&pieces[i]);
    return status;
}

bezier_status bezier_batch_split(size_t count, size_t dimension, size_t degree,
                                 const double *points, const double *t, double *left, double *right)
{
    static const bzr_batch_names names = {
        .call = __func__, .points = "points", .t0 = "t", .out = "left", .right = "right"};
    bzr_batch batch = {.count = count,
                       .shape = {dimension, degree, degree},
                       .points = points,
                       .t0 = t,
                       .out = left,
                       .right = right};
    return bzr_batch_run(&names, BZR_SPLIT, batch);
}
