#include "tangent.h"

#include "core/many.h"
#include "roots.h"

/* A derivative under this, in the hodograph's unit, is mostly underflow. */
#define LEAST_DERIVATIVE 0x1p-1000

bool bzr_derivative_stands(const bzr_hodograph *h, size_t order, double t, double *v)
{
    size_t m = h->degree;
    double c[m + 1], sizes[m + 1], noise[h->dimension];
    for (size_t axis = 0; axis < h->dimension; axis++) {
        for (size_t i = 0; i <= m; i++) {
            c[i] = bzr_numerator(h, axis)[i];
            sizes[i] = fabs(c[i]);
        }
        for (size_t k = 0; k < order; k++)
            for (size_t i = 0; i < m - k; i++) {
                c[i] = c[i + 1] - c[i];
                sizes[i] += sizes[i + 1];
            }
        v[axis] = bzr_value(m - order, c, t, NULL);
        noise[axis] = bzr_value(m - order, sizes, t, NULL);
    }
    /* Horner's rule rounds each term at most four times for each coefficient. */
    double rounding = 4 * (double)(m + 2) * BZR_ROUNDOFF * bzr_largest(noise, h->dimension, 1);
    return bzr_largest(v, h->dimension, 1) > bzr_max(rounding, LEAST_DERIVATIVE);
}

bezier_status bzr_find_tangent(const char *call, const bzr_hodograph *h, double t, double *unit)
{
    double v[h->dimension];
    for (size_t order = 0; order <= h->degree; order++) {
        if (!bzr_derivative_stands(h, order, t, v))
            continue;
        /* Just before t, odd terms of the derivative's Taylor series point backwards. */
        double norm = bzr_norm(v, h->dimension) * (t == 1 && order % 2 ? -1 : 1);
        for (size_t axis = 0; axis < h->dimension; axis++)
            unit[axis] = v[axis] / norm;
        return BEZIER_OK;
    }
    return FAIL(call, BEZIER_ERROR_DEGENERATE, "curve is a single point, with no direction");
}

static void turn_a_quarter(double *unit)
{
    double x = unit[0];
    unit[0] = -unit[1];
    unit[1] = x;
}

static BZR_APART bezier_status careful_tangent(const char *call, const bezier_curve *curve,
                                               double t, double *unit)
{
    TRY(bzr_check_parameter(call, "t", t));
    double buffer[bzr_hodograph_size(curve)];
    bzr_hodograph h;
    TRY(bzr_hodograph_open_in(call, curve, buffer, &h));
    bezier_status status = bzr_find_tangent(call, &h, t, unit);
    bzr_scratch_close(&h.scratch);
    return status;
}

BZR_INLINE bezier_status tangent(const char *call, const bezier_curve *curve, double t,
                                 double *unit)
{
    TRY(bzr_check_pointer(call, "unit", unit));
    return LIKELY(bzr_plain_motion(BZR_TANGENT, bzr_plain(curve), t, 0, unit))
               ? BEZIER_OK
               : careful_tangent(call, curve, t, unit);
}

bezier_status bezier_curve_tangent(const bezier_curve *curve, double t, double *unit)
{
    TRY(bzr_check_measurable(__func__, curve));
    return tangent(__func__, curve, t, unit);
}

bezier_status bezier_curve_normal(const bezier_curve *curve, double t, double *unit)
{
    TRY(bzr_check_plane(__func__, curve));
    TRY(tangent(__func__, curve, t, unit));
    turn_a_quarter(unit);
    return BEZIER_OK;
}

static bezier_status tangent_many(const char *call, const bezier_curve *curve, size_t count,
                                  const double *t, bool normals, double *units)
{
    size_t d = curve->dimension;
    REQUIRE_COLUMNS(call, count, BZR_IN(t, 1), BZR_OUT(units, d));
    double buffer[bzr_hodograph_size(curve)];
    bzr_hodograph h;
    TRY(bzr_hodograph_open_in(call, curve, buffer, &h));
    bzr_first_failure first = {.status = BEZIER_OK};
    bzr_motions all = {BZR_TANGENT, bzr_plain(curve), count, t, 0, d, units};
    for (size_t i = bzr_next_declined(&all, 0); i < count; i = bzr_next_declined(&all, i + 1))
        if (bzr_item_fails(&first, i, bzr_check_parameter(call, "t", t[i])) ||
            bzr_item_fails(&first, i, bzr_find_tangent(call, &h, t[i], units + i * d)))
            bzr_mark_failed(units, i, d);
    bzr_scratch_close(&h.scratch);
    for (size_t i = 0; normals && i < count; i++)
        if (first.status == BEZIER_OK || !isnan(units[2 * i]))
            turn_a_quarter(units + 2 * i);
    return bzr_report_items(call, &first);
}

bezier_status bezier_curve_tangent_many(const bezier_curve *curve, size_t count, const double *t,
                                        double *units)
{
    TRY(bzr_check_measurable(__func__, curve));
    return tangent_many(__func__, curve, count, t, false, units);
}

bezier_status bezier_curve_normal_many(const bezier_curve *curve, size_t count, const double *t,
                                       double *units)
{
    TRY(bzr_check_plane(__func__, curve));
    return tangent_many(__func__, curve, count, t, true, units);
}
