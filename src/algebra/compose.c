/* Composition, by Horner's rule over polynomials.
 *
 * Coefficients times their binomials multiply by plain convolution. For an inner curve g in [0, 1]
 * the factors g and 1 - g are not negative, so nothing cancels. */
#include "core/homogeneous.h"
#include "kernels/backends/vector_baseline.h"
#include "kernels/formulas/binomial.h"

/* Horner's sum, which gains factors 1 - g, and the power of g travel as the lanes of one vector. */
enum { SUM, POWER };

/* On the way, the two curves' binomials multiply to as much as 3^N for the higher degree N, which
 * is 2^1623 at the limit. So past this degree both lanes are scaled down. That leaves 2^130 of room
 * for an inner curve that extrapolates, and every digit of a weight 2^128 below the largest. */
enum { MOST_UNSCALED_DEGREE = 512 };
#define HIGH_DEGREE_SCALE 0x1p-768
/* A power of g alone could underflow where its term matters. So its lane also holds the term's
 * binomial, as a power of two. That is renewed when off by this factor, which spares low degrees
 * the cost. */
#define MOST_DRIFT 0x1p32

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
    size_t highest = degree > out_degree ? degree : out_degree;
    double scale = highest > MOST_UNSCALED_DEGREE ? HIGH_DEGREE_SCALE : 1, unscale = 1 / scale;
    double scratch[highest + 1], unheld = 1; /* one over what the power's lane holds */
    const double *row = bzr_binomials(degree, scratch);
    memset(padded, 0, sizeof padded);
    lanes[0] = scale * (vec){c[0], 1};
    for (size_t i = 1; i <= degree; i++) {
        double drift = row[i] * unheld;
        if (UNLIKELY(drift > MOST_DRIFT || drift < 1 / MOST_DRIFT)) {
            double shift = bzr_binade(drift);
            for (size_t k = 0; k <= (i - 1) * g.degree; k++)
                lanes[k] *= (vec){1, shift};
            unheld /= shift;
            drift /= shift;
        }
        multiply(i * g.degree, lanes, g, drift * c[i]);
    }
    row = bzr_binomials(out_degree, scratch);
    for (size_t k = 0; k <= out_degree; k++)
        c[k] = lanes[k][SUM] / row[k] * unscale;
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
    bzr_keep_handles(curve, t0, t1, *out);
    return BEZIER_OK;
}
