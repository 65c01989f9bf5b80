#include "rational.h"

#include "evaluate.h"
#include "homogeneous.h"
#include "kernels/formulas/bernstein.h"

bezier_status bezier_curve_create_rational(size_t dimension, size_t degree, const double *points,
                                           const double *weights, bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    TRY(bzr_check_controls(__func__, "points", dimension, degree, points));
    TRY(bzr_check_weights(__func__, weights, degree + 1));
    TRY(bzr_curve_allocate(__func__, dimension, degree, true, out));
    memcpy((*out)->points, points, bzr_size(dimension, degree) * sizeof(double));
    memcpy(bzr_weights(*out), weights, (degree + 1) * sizeof(double));
    return bzr_curve_settle(__func__, out);
}

static void restrict_map(size_t degree, double *c, size_t out_degree, const void *context)
{
    const double *interval = context;
    (void)out_degree;
    bzr_restrict(degree, c, interval[0], interval[1]);
}

static bezier_status fill_rising(const char *call, const bezier_curve *curve, double low,
                                 double high, bezier_curve *made)
{
    if (low == 0 && high == 1) {
        memcpy(made, curve, bzr_curve_bytes(curve->dimension, curve->degree, true));
        return BEZIER_OK;
    }
    if (low < high)
        return bzr_map_curve(call, curve, restrict_map, (double[]){low, high}, low, high, made);
    for (size_t i = 0; i <= made->degree; i++) {
        TRY(bzr_evaluate(call, curve, low, bzr_point(made, i)));
        bzr_weights(made)[i] = 1;
    }
    return BEZIER_OK;
}

bezier_status bzr_rational_subinterval(const char *call, const bezier_curve *curve, double t0,
                                       double t1, bezier_curve **out)
{
    size_t degree = curve->degree;
    TRY(bzr_curve_allocate(call, curve->dimension, degree, true, out));
    TRY(bzr_curve_finish(fill_rising(call, curve, bzr_min(t0, t1), bzr_max(t0, t1), *out), out));
    bzr_keep_handles(curve, bzr_min(t0, t1), bzr_max(t0, t1), *out);
    if (t0 > t1) {
        bzr_run_single(BZR_REVERSE, bzr_shape_of(curve, degree), (*out)->points, 0, 0,
                       (*out)->points, NULL);
        bzr_reverse(degree, bzr_weights(*out));
    }
    return BEZIER_OK;
}

static void raise_map(size_t degree, double *c, size_t out_degree, const void *context)
{
    (void)context;
    bzr_raise(degree, c, out_degree);
}

bezier_status bzr_rational_elevate(const char *call, const bezier_curve *curve, size_t degree,
                                   bezier_curve **out)
{
    TRY(bzr_curve_allocate(call, curve->dimension, degree, true, out));
    TRY(bzr_curve_finish(bzr_map_curve(call, curve, raise_map, NULL, 0, 1, *out), out));
    bzr_keep_handles(curve, 0, 1, *out);
    return BEZIER_OK;
}
