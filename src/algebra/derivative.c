/* The derivative as a curve. */
#define BZR_UNROLL_NOTHING /* unrolling by force would swell the loops for any degree */
#include "algebra.h"
#include "core/homogeneous.h"
#include "core/pairs.h"

#include "kernels/formulas/velocity.inc"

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

/* The same with the binomials left in, so that a product is a convolution and a rise of two degrees
 * adds neighbours. False where an axis is not moderate. The largest weight is brought near 1, so a
 * product of two is within the range that pairs.h allows for one. */
BZR_INLINE bool fill_plainly(size_t n, const bezier_curve *curve, bezier_curve *made)
{
    const double *weights = bzr_weights(curve);
    double rows[2][BZR_PAIRS_DEGREE + 1], scale = 1 / bzr_binade(bzr_largest(weights, n + 1, 1));
    const double *row = bzr_binomials(n, rows[0]), *out_row = bzr_binomials(2 * n, rows[1]);
    bzr_pairs w, squared, c, numerator;
    for (size_t i = 0; i <= n; i++)
        w[i] = vec_splat(row[i] * (weights[i] * scale));
    for (size_t i = 0; i <= n; i++)
        for (size_t j = 0; j <= n; j++)
            squared[i + j] = i == 0 || j == n ? w[i] * w[j] : squared[i + j] + w[i] * w[j];
    for (size_t axis = 0; axis < curve->dimension; axis += 2) {
        bzr_axis_pair pair = bzr_pair_at(curve->dimension, axis);
        bzr_get_pairs(n, pair, curve->points, c);
        if (!bzr_is_moderate(vec_abs(c[0]) + bzr_pair_extent(n, c)))
            return false;
        quotient_numerator(n, controls_in_lanes(c), 1, w, numerator);
        vec before = vec_splat(0), once_before = before;
        for (size_t k = 0; k <= 2 * n; k++) {
            vec here = k + 2 <= 2 * n ? numerator[k] : vec_splat(0), once = before + here;
            bzr_set_pair(pair, made->points, k, (once_before + once) / squared[k]);
            before = here;
            once_before = once;
        }
    }
    for (size_t k = 0; k <= 2 * n; k++)
        bzr_weights(made)[k] = squared[k][0] / out_row[k];
    return true;
}

static BZR_APART void fill_with_care(const bezier_curve *curve, bezier_curve *made)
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
    if (rational) {
        if (degree > BZR_PAIRS_DEGREE || !BZR_BY_LOW_DEGREE(fill_plainly, n, curve, *out))
            fill_with_care(curve, *out);
    } else {
        for (size_t i = 0; i < bzr_size(dimension, degree); i++)
            (*out)->points[i] =
                n ? (double)n * (curve->points[i + dimension] - curve->points[i]) : 0;
    }
    return bzr_curve_settle(__func__, out);
}
