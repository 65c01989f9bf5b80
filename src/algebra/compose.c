/* Composition, by Horner's rule over polynomials.
 *
 * Coefficients times their binomials multiply by plain convolution. For an inner curve g in [0, 1]
 * the factors g and 1 - g are not negative, so nothing cancels. Such coefficients stay below the
 * result's binomials times the lifted 4, which is finite at every allowed degree. */
#include "homogeneous.h"
#include "kernels/binomial.h"

typedef struct {
    size_t degree;
    const double *inner, *rest; /* g and 1 - g, times their binomials */
} factors;

/* Multiplies in place, from the top so that each input is read before it is replaced. */
static void convolve(size_t degree, double *c, size_t m, const double *factor)
{
    for (size_t k = degree + m + 1; k-- > 0;) {
        double sum = 0;
        for (size_t j = k > degree ? k - degree : 0; j <= m && j <= k; j++)
            sum += factor[j] * c[k - j];
        c[k] = sum;
    }
}

static void compose_map(size_t degree, double *c, size_t out_degree, const void *context)
{
    const factors *g = context;
    double sum[out_degree + 1], power[out_degree + 1];
    double scratch[1 + (degree > out_degree ? degree : out_degree)];
    const double *row = bzr_binomials(degree, scratch);
    sum[0] = c[0];
    power[0] = 1;
    for (size_t i = 1; i <= degree; i++) {
        convolve((i - 1) * g->degree, sum, g->degree, g->rest);
        convolve((i - 1) * g->degree, power, g->degree, g->inner);
        for (size_t k = 0; k <= i * g->degree; k++)
            sum[k] += row[i] * c[i] * power[k];
    }
    row = bzr_binomials(out_degree, scratch);
    for (size_t k = 0; k <= out_degree; k++)
        c[k] = sum[k] / row[k];
}

bezier_status bezier_curve_compose(const bezier_curve *curve, const bezier_curve *inner,
                                   bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(curve);
    REQUIRE(inner);
    if (inner->dimension != 1)
        return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "inner has dimension %d, not 1",
                    inner->dimension);
    if (inner->rational)
        return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "inner is rational, not a polynomial");
    size_t m = inner->degree, degree = curve->degree * m;
    TRY(bzr_check_degree(__func__, "the product of the degrees", degree));

    double scaled[m + 1], rest[m + 1];
    const double *row = bzr_binomials(m, rest);
    for (size_t j = 0; j <= m; j++) {
        scaled[j] = row[j] * inner->points[j];
        rest[j] = row[j] * (1 - inner->points[j]);
    }
    TRY(bzr_curve_allocate(__func__, curve->dimension, degree, curve->rational, out));
    factors g = {m, scaled, rest};
    return bzr_curve_finish(
        bzr_map_curve(__func__, curve, compose_map, &g, inner->points[0], inner->points[m], *out),
        out);
}
