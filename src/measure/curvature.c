/* The curvature.
 *
 * There are two tests of straightness, since they err on opposite sides. Where the curve moves, a
 * slight bend has a curvature that must be given, so is_straight passes only what each
 * coefficient's own rounding explains. At a stop the other answer is a refusal, so
 * is_straight_at_stop passes all that the largest coefficient's rounding explains. */
#include "roots.h"
#include "tangent.h"

/* Of a cross product of two coefficients: each is a rounded difference and product, in two terms.
 */
#define CROSS_ROUNDING (8 * BZR_ROUNDOFF)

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
            if (fabs(one - other) > CROSS_ROUNDING * fabs(one))
                return false;
        }
    return true;
}

static bool is_straight_at_stop(const bzr_hodograph *h, const double *direction)
{
    size_t dimension = h->dimension, m = h->degree;
    double rounding = 2 * CROSS_ROUNDING * bzr_largest(h->numerators, bzr_size(dimension, m), 1);
    for (size_t i = 0; i <= m; i++)
        if (fabs(across(direction, h->numerators + i, m + 1, dimension)) > rounding)
            return false;
    return true;
}

static bezier_status find_curvature(const char *call, const bzr_hodograph *h, double t,
                                    double *curvature)
{
    size_t dimension = h->dimension, m = h->degree;
    double direction[dimension], v[dimension], a[dimension];
    TRY(bzr_find_tangent(call, h, t, direction));
    if (is_straight(h))
        return bzr_deliver_number(call, "curvature", 0, curvature);
    if (!bzr_derivative_stands(h, 0, t, v)) {
        if (is_straight_at_stop(h, direction))
            return bzr_deliver_number(call, "curvature", 0, curvature);
        return FAIL(call, BEZIER_ERROR_DEGENERATE,
                    "curve stops at t = %g, so has no curvature there", t);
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
