/* De Casteljau's algorithm, compensated: each step's rounding error is found exactly and carried
 * through a second triangle. */
#include "evaluate.h"
#include "homogeneous.h"

/* The unevaluated sum of a rounded value and what it lost. */
typedef struct {
    double value, error;
} twofold;

/* Knuth's. */
static inline twofold exact_sum(double a, double b)
{
    double sum = a + b, part = sum - a;
    return (twofold){sum, (a - (sum - part)) + (b - part)};
}

/* Veltkamp's split into two numbers of 26 bits, whose products are exact. */
static inline twofold halves(double x)
{
    double spread = x * (0x1p27 + 1), high = spread - (spread - x);
    return (twofold){high, x - high};
}

/* Dekker's, since a fused multiply-add is not everywhere. */
static inline twofold exact_product(double a, double b)
{
    twofold x = halves(a), y = halves(b);
    double product = a * b;
    return (twofold){product,
                     (((x.value * y.value - product) + x.value * y.error) + x.error * y.value) +
                         x.error * y.error};
}

static twofold compensated(size_t degree, twofold *c, double t)
{
    twofold rest = exact_sum(1, -t);
    for (size_t level = degree; level > 0; level--)
        for (size_t i = 0; i < level; i++) {
            twofold left = exact_product(rest.value, c[i].value),
                    right = exact_product(t, c[i + 1].value);
            twofold sum = exact_sum(left.value, right.value);
            double lost = left.error + right.error + sum.error + rest.error * c[i].value;
            c[i] = (twofold){sum.value, lost + (rest.value * c[i].error + t * c[i + 1].error)};
        }
    return exact_sum(c[0].value, c[0].error);
}

static twofold quotient(twofold a, twofold b)
{
    double first = a.value / b.value;
    twofold back = exact_product(first, b.value);
    return (twofold){first, ((((a.value - back.value) - back.error) + a.error) - first * b.error) /
                                b.value};
}

bezier_status bezier_curve_evaluate_precise(const bezier_curve *curve, double t, double *point)
{
    REQUIRE(curve);
    REQUIRE(point);
    REQUIRE_FINITE(t);
    if (t == 0 || t == 1)
        return bzr_evaluate(__func__, curve, t, point);

    size_t degree = curve->degree;
    double weights[degree + 1], values[degree + 1], result[curve->dimension];
    twofold c[degree + 1], denominator = {1, 0};
    if (curve->rational) {
        TRY(bzr_evaluate(__func__, curve, t, result)); /* finds the poles */
        bzr_lift_weights(curve, weights);
        for (size_t i = 0; i <= degree; i++)
            c[i] = (twofold){weights[i], 0};
        denominator = compensated(degree, c, t);
    }
    for (size_t axis = 0; axis < curve->dimension; axis++) {
        bzr_frame frame = bzr_lift_axis(curve, axis, NULL, values);
        for (size_t i = 0; i <= degree; i++)
            c[i] = curve->rational ? exact_product(values[i], weights[i]) : (twofold){values[i], 0};
        twofold x = compensated(degree, c, t);
        if (curve->rational)
            x = quotient(x, denominator);
        twofold sum = exact_sum(frame.origin, x.value);
        result[axis] = (sum.value + (sum.error + x.error)) * frame.unit;
    }
    if (!bzr_all_finite(result, curve->dimension))
        return bzr_report_point(__func__, BZR_OVERFLOW, t);
    memcpy(point, result, sizeof result);
    return BEZIER_OK;
}
