/* De Casteljau's algorithm, compensated: each step's rounding error is found exactly and carried
 * through a second triangle. */
#include "core/evaluate.h"
#include "core/homogeneous.h"
#include "double_double.h"

BZR_INLINE bzr_dd compensated(size_t degree, bzr_dd *c, vec t)
{
    bzr_dd rest = bzr_exact_sum(vec_splat(1), -t);
    for (size_t level = degree; level > 0; level--)
        for (size_t i = 0; i < level; i++) {
            bzr_dd left = bzr_exact_product(rest.value, c[i].value),
                   right = bzr_exact_product(t, c[i + 1].value);
            bzr_dd sum = bzr_exact_sum(left.value, right.value);
            vec lost = left.error + right.error + sum.error + rest.error * c[i].value;
            c[i] = (bzr_dd){sum.value, lost + (rest.value * c[i].error + t * c[i + 1].error)};
        }
    return bzr_exact_sum(c[0].value, c[0].error);
}

/* Two axes of the point, which may be the same one. */
static vec precise_pair(const bezier_curve *curve, size_t first, size_t second, vec t,
                        const double *weights, bzr_dd denominator)
{
    size_t degree = curve->degree;
    double x[degree + 1], y[degree + 1];
    bzr_dd c[degree + 1];
    bzr_axis_frame a = bzr_homogeneous_axis(curve, first, NULL, x),
                   b = bzr_homogeneous_axis(curve, second, NULL, y);
    for (size_t i = 0; i <= degree; i++) {
        vec values = {x[i], y[i]};
        c[i] =
            weights ? bzr_exact_product(values, vec_splat(weights[i])) : (bzr_dd){values, {0, 0}};
    }
    bzr_dd value = compensated(degree, c, t);
    if (weights)
        value = bzr_dd_quotient(value, denominator);
    bzr_dd sum = bzr_exact_sum((vec){a.origin, b.origin}, value.value);
    return (sum.value + (sum.error + value.error)) * (vec){a.unit, b.unit};
}

static bzr_dd precise_denominator(const bezier_curve *curve, vec t, double *weights)
{
    bzr_dd c[curve->degree + 1];
    bzr_homogeneous_weights(curve, weights);
    for (size_t i = 0; i <= curve->degree; i++)
        c[i] = (bzr_dd){vec_splat(weights[i]), {0, 0}};
    return compensated(curve->degree, c, t);
}

bezier_status bezier_curve_evaluate_precise(const bezier_curve *curve, double t, double *point)
{
    REQUIRE(curve);
    REQUIRE(point);
    REQUIRE_FINITE(t);
    if (t == 0 || t == 1)
        return bzr_evaluate(__func__, curve, t, point);

    size_t dimension = curve->dimension;
    double weights[curve->degree + 1], result[dimension + 1];
    bzr_dd denominator = {{1, 1}, {0, 0}};
    if (curve->rational) {
        TRY(bzr_evaluate(__func__, curve, t, result)); /* finds the poles */
        denominator = precise_denominator(curve, vec_splat(t), weights);
    }
    for (size_t axis = 0; axis < dimension; axis += 2) {
        vec pair = precise_pair(curve, axis, axis + (axis + 1 < dimension), vec_splat(t),
                                curve->rational ? weights : NULL, denominator);
        if (!vec_all_finite(pair)) /* far outside, where only the splitting may overflow */
            return bzr_evaluate(__func__, curve, t, point);
        vec_store(result + axis, pair);
    }
    memcpy(point, result, dimension * sizeof(double));
    return BEZIER_OK;
}
