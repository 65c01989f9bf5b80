/* Degree reduction by least squares with fixed ends, and a bound on its error. */
#include "derive.h"
#include "homogeneous.h"
#include "kernels/binomial.h"

/* Undoes one elevation from the end at `c`, and adds `share` of the result to `out`. The recurrence
 * grows errors past the middle, but the share falls twice as fast, so it stops where that is spent.
 */
static void add_one_sided(size_t n, const double *c, const double *share, double *out,
                          ptrdiff_t step)
{
    double value = 0;
    for (size_t i = 0; i < n && share[i] > 0x1p-200; i++) {
        value = ((double)n * c[(ptrdiff_t)i * step] - (double)i * value) / (double)(n - i);
        out[(ptrdiff_t)i * step] += share[i] * value;
    }
}

/* Eck's blend of the two one-sided results, one degree at a time. Each step is an orthogonal
 * projection, so together they give the best fit at the final degree. */
static void reduce_map(size_t degree, double *c, size_t out_degree, const void *context)
{
    (void)context;
    double share[degree + 1], lower[degree + 1];
    for (size_t n = degree; n > out_degree && n > 1; n--) {
        const double *row = bzr_binomials(n, lower);
        share[n - 1] = 0;
        for (size_t j = n - 1; j > 0; j--)
            share[j - 1] = share[j] + row[j - 1] / row[n / 2] * (row[j + 1] / row[n / 2]);
        for (size_t i = n; i-- > 0;) {
            share[i] /= share[0];
            lower[i] = 0;
        }
        add_one_sided(n, c, share, lower, 1);
        add_one_sided(n, c + n, share, lower + n - 1, -1);
        memcpy(c, lower, n * sizeof(double));
    }
}

/* Two curves of one degree are no further apart than their control points, plus what unequal
 * weights can shift: their relative difference times the curve's extent. */
static double gap_bound(const bezier_curve *a, const bezier_curve *b)
{
    double gap = 0, extent = 0, least = INFINITY, most = 0;
    for (size_t i = 0; i <= a->degree; i++) {
        gap = bzr_max(gap, bzr_distance(bzr_point(a, i), bzr_point(b, i), a->dimension));
        if (!a->rational)
            continue;
        extent = bzr_max(extent,
                         bzr_distance(bzr_point(b, i), bzr_point(b, b->degree / 2U), b->dimension));
        least = bzr_min(least, bzr_weights(a)[i] / bzr_weights(b)[i]);
        most = bzr_max(most, bzr_weights(a)[i] / bzr_weights(b)[i]);
    }
    return a->rational ? gap + (most / least - 1) * extent : gap;
}

static bezier_status bound_error(const char *call, const bezier_curve *curve,
                                 const bezier_curve *reduced, double *error)
{
    enum { PIECES = 16 }; /* short pieces lie close to their control points */
    size_t n = curve->degree;
    bezier_curve *raised, *pieces[2] = {NULL, NULL};
    TRY(bzr_curve_derive(call, BZR_ELEVATE, reduced, n, 0, 1, &raised));
    const bezier_curve *both[] = {curve, raised};
    bezier_status status = BEZIER_OK;
    double gap = 0;
    for (int i = 0; i < PIECES && status == BEZIER_OK; i++) {
        for (int k = 0; k < 2 && status == BEZIER_OK; k++)
            status = bzr_curve_derive(call, BZR_SUBINTERVAL, both[k], n, (double)i / PIECES,
                                      (i + 1.0) / PIECES, &pieces[k]);
        if (status == BEZIER_OK)
            gap = bzr_max(gap, gap_bound(pieces[0], pieces[1]));
        bzr_curve_discard(&pieces[0]);
        bzr_curve_discard(&pieces[1]);
    }
    bzr_curve_discard(&raised);
    TRY(status);

    /* One elevation and two cuts, each within its stated bound, and then the norms' own rounding.
     */
    double size = bzr_max(bzr_magnitude(curve), bzr_magnitude(reduced));
    double rounding =
        (curve->rational ? 256 : 48) * (double)(n + 1) * (BZR_ROUNDOFF * size + DBL_TRUE_MIN);
    double bound = (gap + rounding * sqrt(curve->dimension)) * (1 + 0x1p-40);
    if (!isfinite(bound))
        return FAIL(call, BEZIER_ERROR_NOT_FINITE, "the error overflows");
    *error = bound;
    return BEZIER_OK;
}

bezier_status bezier_curve_reduce(const bezier_curve *curve, size_t degree, bezier_curve **out,
                                  double *error)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(curve);
    if (degree > curve->degree)
        return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "degree is %zu, above the present degree %d",
                    degree, curve->degree);
    if (degree == 0 &&
        bzr_distance(bzr_point(curve, 0), bzr_point(curve, curve->degree), curve->dimension) > 0)
        return FAIL(__func__, BEZIER_ERROR_DEGENERATE, "degree 0 cannot keep two different ends");
    if (degree == curve->degree) {
        TRY(bzr_curve_derive(__func__, BZR_SUBINTERVAL, curve, degree, 0, 1, out));
        if (error)
            *error = 0;
        return BEZIER_OK;
    }
    TRY(bzr_curve_allocate(__func__, curve->dimension, degree, curve->rational, out));
    TRY(bzr_curve_finish(bzr_map_curve(__func__, curve, reduce_map, NULL, 0, 1, *out), out));
    return error ? bzr_curve_finish(bound_error(__func__, curve, *out, error), out) : BEZIER_OK;
}
