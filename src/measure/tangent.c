/* The tangent, the normal and the curvature. */
#include "hodograph.h"
#include "roots.h"

/* Writes a positive multiple of the numerators' derivative of this order at t, and says whether it
 * stands clear of its own rounding. The bound follows the terms, so a tiny handle still counts. */
static bool derivative_stands(const bzr_hodograph *h, size_t order, double t, double *v)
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
    double rounding = 4 * (double)(m + 2) * BZR_ROUNDOFF * bzr_largest(noise, h->dimension, 1);
    return bzr_largest(v, h->dimension, 1) > bzr_max(rounding, 0x1p-1000);
}

static bezier_status find_tangent(const char *call, const bzr_hodograph *h, double t, double *unit)
{
    double v[h->dimension];
    for (size_t order = 0; order <= h->degree; order++) {
        if (!derivative_stands(h, order, t, v))
            continue;
        /* Just before t, odd terms of the derivative's Taylor series point backwards. */
        double norm = bzr_norm(v, h->dimension) * (t == 1 && order % 2 ? -1 : 1);
        for (size_t axis = 0; axis < h->dimension; axis++)
            unit[axis] = v[axis] / norm;
        return BEZIER_OK;
    }
    return FAIL(call, BEZIER_ERROR_DEGENERATE, "curve is a single point, with no direction");
}

static bezier_status tangent(const char *call, const bezier_curve *curve, double t, double *unit)
{
    TRY(bzr_check_parameter(call, "t", t));
    TRY(bzr_check_pointer(call, "unit", unit));
    bzr_hodograph h;
    TRY(bzr_hodograph_open(call, curve, &h));
    bezier_status status = find_tangent(call, &h, t, unit);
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
    double x = unit[0];
    unit[0] = -unit[1];
    unit[1] = x;
    return BEZIER_OK;
}

/* The length of the part of a vector that lies across a unit direction; signed in the plane. */
static double across(const double *direction, const double *v, size_t stride, size_t dimension)
{
    if (dimension == 2)
        return direction[0] * v[stride] - direction[1] * v[0];
    double along = 0, rest[dimension];
    for (size_t axis = 0; axis < dimension; axis++)
        along += direction[axis] * v[axis * stride];
    for (size_t axis = 0; axis < dimension; axis++)
        rest[axis] = v[axis * stride] - along * direction[axis];
    return bzr_norm(rest, dimension);
}

/* Whether each coefficient is parallel to the largest, to within its own rounding. Beside a stop,
 * that rounding would otherwise pass for a sharp turn. */
static bool is_straight(const bzr_hodograph *h)
{
    const double *pivot = h->numerators;
    size_t k = 0;
    for (size_t axis = 0; axis < h->dimension; axis++)
        for (size_t i = 0; i <= h->degree; i++)
            if (fabs(bzr_numerator(h, axis)[i]) > fabs(pivot[k])) {
                pivot = bzr_numerator(h, axis);
                k = i;
            }
    for (size_t axis = 0; axis < h->dimension; axis++)
        for (size_t i = 0; i <= h->degree; i++) {
            double one = bzr_numerator(h, axis)[i] * pivot[k],
                   other = bzr_numerator(h, axis)[k] * pivot[i];
            if (fabs(one - other) > 8 * BZR_ROUNDOFF * fabs(one))
                return false;
        }
    return true;
}

static bezier_status find_curvature(const char *call, const bzr_hodograph *h, double t,
                                    double *curvature)
{
    size_t dimension = h->dimension, m = h->degree;
    double direction[dimension], v[dimension], a[dimension];
    TRY(find_tangent(call, h, t, direction));
    if (is_straight(h))
        return bzr_deliver_number(call, "curvature", 0, curvature);
    if (!derivative_stands(h, 0, t, v)) {
        double rounding = 16 * BZR_ROUNDOFF * bzr_largest(h->numerators, bzr_size(dimension, m), 1);
        for (size_t i = 0; i <= m; i++)
            if (fabs(across(direction, h->numerators + i, m + 1, dimension)) > rounding)
                return FAIL(call, BEZIER_ERROR_DEGENERATE,
                            "curve stops at t = %g, so has no curvature there", t);
        *curvature = 0;
        return BEZIER_OK;
    }
    for (size_t axis = 0; axis < dimension; axis++)
        bzr_value(m, bzr_numerator(h, axis), t, &a[axis]);
    /* The denominator's derivative only adds to the acceleration along the tangent. */
    double slowness = bzr_denominator_at(h, t) / bzr_norm(v, dimension);
    return bzr_deliver_number(
        call, "curvature",
        bzr_to_local(h, across(direction, a, 1, dimension) * slowness * slowness), curvature);
}

bezier_status bezier_curve_curvature(const bezier_curve *curve, double t, double *curvature)
{
    TRY(bzr_check_measurable(__func__, curve));
    TRY(bzr_check_parameter(__func__, "t", t));
    REQUIRE(curvature);
    bzr_hodograph h;
    TRY(bzr_hodograph_open(__func__, curve, &h));
    bezier_status status = find_curvature(__func__, &h, t, curvature);
    bzr_scratch_close(&h.scratch);
    return status;
}
