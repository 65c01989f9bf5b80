/* To and from the power basis: the coefficient of t^k is C(n, k) times the k-th forward difference
 * of the control points. */
#include "core/homogeneous.h"
#include "kernels/formulas/binomial.h"

static void to_powers(size_t degree, double *c, const double *row)
{
    for (size_t k = 1; k <= degree; k++) {
        for (size_t i = degree; i >= k; i--)
            c[i] -= c[i - 1];
    }
    for (size_t k = 1; k <= degree; k++)
        c[k] *= row[k];
}

/* Sums the differences up again, over numbers `stride` apart. */
static void from_powers(size_t degree, const double *powers, size_t stride, const double *row,
                        double *c)
{
    for (size_t k = 0; k <= degree; k++)
        c[k * stride] = powers[k * stride] / row[k];
    for (size_t k = degree; k > 0; k--)
        for (size_t i = k; i <= degree; i++)
            c[i * stride] += c[(i - 1) * stride];
}

/* Axis number `dimension` is the denominator. */
static bool powers_of_axis(const bezier_curve *curve, size_t axis, const double *row, double *c)
{
    const double *weights = bzr_weights(curve);
    for (size_t i = 0; i <= curve->degree; i++)
        c[i] =
            (axis < curve->dimension ? bzr_point(curve, i)[axis] : 1) * (weights ? weights[i] : 1);
    to_powers(curve->degree, c, row);
    return bzr_all_finite(c, curve->degree + 1U);
}

bezier_status bezier_curve_to_power_basis(const bezier_curve *curve, double *coefficients,
                                          double *denominator)
{
    REQUIRE(curve);
    REQUIRE(coefficients);
    if (curve->rational)
        REQUIRE(denominator);
    size_t degree = curve->degree, dimension = curve->dimension;
    double scratch[degree + 1], c[degree + 1];
    const double *row = bzr_binomials(degree, scratch);
    for (size_t axis = 0; axis <= dimension; axis++)
        if (!powers_of_axis(curve, axis, row, c))
            return FAIL(__func__, BEZIER_ERROR_NOT_FINITE, "a coefficient overflows");
    for (size_t axis = 0; axis < dimension; axis++) {
        powers_of_axis(curve, axis, row, c);
        for (size_t k = 0; k <= degree; k++)
            coefficients[k * dimension + axis] = c[k];
    }
    if (denominator)
        powers_of_axis(curve, dimension, row, denominator);
    return BEZIER_OK;
}

bezier_status bezier_curve_from_power_basis(size_t dimension, size_t degree,
                                            const double *coefficients, const double *denominator,
                                            bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    TRY(bzr_check_controls(__func__, "coefficients", dimension, degree, coefficients));
    TRY(bzr_check_numbers(__func__, "denominator", denominator, denominator ? degree + 1 : 0));
    TRY(bzr_curve_allocate(__func__, dimension, degree, denominator != NULL, out));
    double scratch[degree + 1], *points = (*out)->points;
    const double *row = bzr_binomials(degree, scratch);
    for (size_t axis = 0; axis < dimension; axis++)
        from_powers(degree, coefficients + axis, dimension, row, points + axis);
    if (denominator) {
        double *weights = points + bzr_size(dimension, degree);
        from_powers(degree, denominator, 1, row, weights);
        for (size_t i = 0; i < bzr_size(dimension, degree); i++)
            points[i] /= weights[i / dimension];
    }
    return bzr_curve_settle(__func__, out);
}
