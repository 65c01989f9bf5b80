/* Composition, by Horner's rule over polynomials.
 *
 * Coefficients times their binomials multiply by plain convolution. For an inner curve g in [0, 1]
 * the factors g and 1 - g are not negative, so nothing cancels. Such coefficients stay below the
 * result's binomials times the lifted 4, which is finite at every allowed degree. */
#include "core/homogeneous.h"
#include "kernels/formulas/binomial.h"
#include "kernels/backends/vector_baseline.h"

/* Horner's sum, which gains factors 1 - g, and the power of g travel as the lanes of one vector. */
enum { SUM, POWER };

typedef struct {
    size_t degree;
    const vec *lanes; /* 1 - g and g, times their binomials */
} factors;

/* Multiplies in place, from the top so that each input is read before it is replaced. Zeros on both
 * sides of `c` spare the ends any tests, and two outputs at a time share their loads. */
static void multiply(size_t out_degree, vec *c, factors g, double coefficient)
{
    for (ptrdiff_t k = (ptrdiff_t)out_degree | 1; k > 0; k -= 2) {
        vec high = {0, 0}, low = {0, 0}, input = c[k];
        for (ptrdiff_t j = 0; j <= (ptrdiff_t)g.degree; j++) {
            high += g.lanes[j] * input;
            input = c[k - 1 - j];
            low += g.lanes[j] * input;
        }
        c[k] = high + (vec){coefficient * high[POWER], 0};
        c[k - 1] = low + (vec){coefficient * low[POWER], 0};
    }
}

static void compose_map(size_t degree, double *c, size_t out_degree, const void *context)
{
    factors g = *(const factors *)context;
    vec padded[g.degree + out_degree + 2], *lanes = padded + g.degree;
    double scratch[1 + (degree > out_degree ? degree : out_degree)];
    const double *row = bzr_binomials(degree, scratch);
    memset(padded, 0, sizeof padded);
    lanes[0] = (vec){c[0], 1};
    for (size_t i = 1; i <= degree; i++)
        multiply(i * g.degree, lanes, g, row[i] * c[i]);
    row = bzr_binomials(out_degree, scratch);
    for (size_t k = 0; k <= out_degree; k++)
        c[k] = lanes[k][SUM] / row[k];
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

    vec lanes[m + 1];
    double scratch[m + 1];
    const double *row = bzr_binomials(m, scratch);
    for (size_t j = 0; j <= m; j++)
        lanes[j] = row[j] * (vec){1 - inner->points[j], inner->points[j]};
    TRY(bzr_curve_allocate(__func__, curve->dimension, degree, curve->rational, out));
    factors g = {m, lanes};
    double t0 = inner->points[0], t1 = inner->points[m];
    TRY(bzr_curve_finish(bzr_map_curve(__func__, curve, compose_map, &g, t0, t1, *out), out));
    bzr_keep_collapsed(curve, t0, t1, *out);
    return BEZIER_OK;
}
