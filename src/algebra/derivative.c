/* The derivative as a curve. */
#include "algebra.h"
#include "core/homogeneous.h"
#include "kernels/formulas/bernstein.h"
#include "kernels/formulas/binomial.h"

void bzr_quotient_rule(size_t n, const double *values, const double *weights, double *out)
{
    /* Pairing the terms (i, j) and (j, i) leaves only differences of points, so a curve's distance
     * from the origin costs no accuracy. */
    double scratch[3 * n];
    const double *row = bzr_binomials(n, scratch),
                 *out_row = bzr_binomials(2 * n - 2, scratch + n + 1);
    for (size_t k = 0; k <= 2 * n - 2; k++) {
        out[k] = 0;
        for (size_t i = k + 1 > n ? k + 1 - n : 0, j = k + 1 - i; i < j; i++, j--)
            out[k] += row[i] * row[j] / out_row[k] * (double)(j - i) * (weights[i] * weights[j]) *
                      (values[j] - values[i]);
    }
}

static void fill_rational(const bezier_curve *curve, bezier_curve *made)
{
    size_t n = curve->degree;
    double weights[n + 1], values[n + 1], numerator[2 * n + 1], *squared = bzr_weights(made);
    bzr_homogeneous_weights(curve, weights);
    bzr_multiply(n, weights, n, weights, squared);
    for (size_t axis = 0; axis < curve->dimension; axis++) {
        double unit = bzr_homogeneous_axis(curve, axis, NULL, values).unit;
        bzr_quotient_rule(n, values, weights, numerator);
        bzr_raise(2 * n - 2, numerator, 2 * n);
        for (size_t i = 0; i <= 2 * n; i++)
            bzr_point(made, i)[axis] = numerator[i] / squared[i] * unit;
    }
}

bezier_status bezier_curve_derivative(const bezier_curve *curve, bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(curve);
    size_t n = curve->degree, dimension = curve->dimension;
    bool rational = curve->rational && n > 0;
    size_t degree = rational ? 2 * n : n - (n > 0);
    TRY(bzr_check_degree(__func__, "the derivative's degree", degree));
    TRY(bzr_curve_allocate(__func__, dimension, degree, rational, out));
    if (rational)
        fill_rational(curve, *out);
    else
        for (size_t i = 0; i < bzr_size(dimension, degree); i++)
            (*out)->points[i] =
                n ? (double)n * (curve->points[i + dimension] - curve->points[i]) : 0;
    return bzr_curve_settle(__func__, out);
}
