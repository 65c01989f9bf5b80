#include "tangent.h"

#include "core/many.h"
#include "kernels/formulas/binomial.h"
#include "roots.h"

/* A derivative under this, in the hodograph's unit, is mostly underflow. */
#define LEAST_DERIVATIVE 0x1p-1000

/* bzr_value without the call, so that it unrolls for a known degree. */
BZR_INLINE double value_at(size_t degree, const double *c, double t)
{
    double scratch[degree + 1], slope;
    return degree ? bzr_value_by_row(degree, bzr_binomials(degree - 1, scratch), c, t, &slope)
                  : c[0];
}

BZR_INLINE bool stands(const bzr_hodograph *h, size_t dimension, size_t m, size_t order, double t,
                       double *v)
{
    double c[m + 1], sizes[m + 1], noise = 0;
    UNROLL
    for (size_t axis = 0; axis < dimension; axis++) {
        for (size_t i = 0; i <= m; i++) {
            c[i] = h->numerators[axis * (m + 1) + i];
            sizes[i] = fabs(c[i]);
        }
        for (size_t k = 0; k < order; k++)
            for (size_t i = 0; i < m - k; i++) {
                c[i] = c[i + 1] - c[i];
                sizes[i] += sizes[i + 1];
            }
        v[axis] = value_at(m - order, c, t);
        noise = bzr_max(value_at(m - order, sizes, t), noise);
    }
    /* Horner's rule rounds each term at most four times for each coefficient. */
    double rounding = 4 * (double)(m + 2) * BZR_ROUNDOFF * noise;
    return bzr_largest(v, dimension, 1) > bzr_max(rounding, LEAST_DERIVATIVE);
}

/* The hodograph of a plane cubic or conic, for which the loops are unrolled. */
BZR_INLINE bool is_plane_quadratic(const bzr_hodograph *h)
{
    return h->dimension == 2 && h->degree == 2;
}

BZR_APART bool bzr_derivative_stands(const bzr_hodograph *h, size_t order, double t, double *v)
{
    return is_plane_quadratic(h) && order == 0 ? stands(h, 2, 2, 0, t, v)
                                               : stands(h, h->dimension, h->degree, order, t, v);
}

BZR_INLINE void normalise(const double *v, size_t dimension, double sign, double *unit)
{
    double norm = bzr_norm(v, dimension) * sign;
    for (size_t axis = 0; axis < dimension; axis++)
        unit[axis] = v[axis] / norm;
}

static BZR_APART bezier_status search_orders(const char *call, const bzr_hodograph *h, double t,
                                             double *unit)
{
    double v[h->dimension];
    for (size_t order = 0; order <= h->degree; order++) {
        if (!bzr_derivative_stands(h, order, t, v))
            continue;
        /* Just before t, odd terms of the derivative's Taylor series point backwards. */
        normalise(v, h->dimension, t == 1 && order % 2 ? -1 : 1, unit);
        return BEZIER_OK;
    }
    return FAIL(call, BEZIER_ERROR_DEGENERATE, "curve is a single point, with no direction");
}

bezier_status bzr_find_tangent(const char *call, const bzr_hodograph *h, double t, double *unit)
{
    double v[2];
    if (!is_plane_quadratic(h) || !stands(h, 2, 2, 0, t, v))
        return search_orders(call, h, t, unit);
    normalise(v, 2, 1, unit);
    return BEZIER_OK;
}

static void turn_a_quarter(double *unit)
{
    double x = unit[0];
    unit[0] = -unit[1];
    unit[1] = x;
}

static bezier_status tangent(const char *call, const bezier_curve *curve, double t, double *unit)
{
    TRY(bzr_check_parameter(call, "t", t));
    TRY(bzr_check_pointer(call, "unit", unit));
    double room[bzr_hodograph_room(curve)];
    bzr_hodograph h;
    TRY(bzr_hodograph_open_in(call, curve, room, &h));
    bezier_status status = bzr_find_tangent(call, &h, t, unit);
    bzr_scratch_close(&h.scratch);
    return status;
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
    size_t dimension = curve->dimension;
    REQUIRE_COLUMNS(call, count, BZR_IN(t, 1), BZR_OUT(units, dimension));
    double room[bzr_hodograph_room(curve)];
    bzr_hodograph h;
    TRY(bzr_hodograph_open_in(call, curve, room, &h));
    bzr_first_failure first = {.status = BEZIER_OK};
    for (size_t i = 0; i < count; i++) {
        if (bzr_item_fails(&first, i, bzr_check_parameter(call, "t", t[i])) ||
            bzr_item_fails(&first, i, bzr_find_tangent(call, &h, t[i], units + i * dimension)))
            bzr_mark_failed(units, i, dimension);
        else if (normals)
            turn_a_quarter(units + 2 * i);
    }
    bzr_scratch_close(&h.scratch);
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
