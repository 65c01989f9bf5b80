/* Degree reduction by least squares with fixed ends, and a bound on its error. */
#include "core/elevate.h"
#include "core/homogeneous.h"
#include "core/subinterval.h"
#include "givens.h"
#include "kernels/formulas/binomial.h"

/* The fit is least squares on the equations "the elevated result has the curve's control points",
 * whose unknowns are the inner points. Going down a degree at a time would be simpler, but from a
 * high degree the steps between have huge control points, whose rounding swamps the result. */
static void reduce_map(size_t n, double *c, size_t m, const void *context)
{
    const bzr_givens *fit = context;
    size_t rise = n - m;
    double scratch[2 * n + 3], equation[m + 1];
    const double *row_m = bzr_binomials(m, scratch),
                 *row_rise = bzr_binomials(rise, scratch + m + 1);
    const double *row_n = bzr_binomials(n, scratch + n + 2);
    bzr_givens_clear(fit);
    for (size_t j = 1; j < n && m > 1; j++) {
        /* These weights make the sum of squares stand for the integral over the curve. */
        double weight = sqrt((double)((j + 1) * (n - j + 1)) / (double)(j * (n - j))), value = c[j];
        size_t first = j > rise ? j - rise : 0, last = j < m ? j : m;
        for (size_t i = first; i <= last; i++) {
            double fraction = row_m[i] * row_rise[j - i] / row_n[j];
            equation[i] = weight * fraction;
            value -= i == 0 ? fraction * c[0] : i == m ? fraction * c[n] : 0;
        }
        value *= weight;
        bzr_givens_add(fit, first - (first > 0), last - (last == m), equation + 1, &value);
    }
    c[m] = c[n];
    bzr_givens_solve(fit, c + 1);
}

static bezier_status fill_reduced(const char *call, const bezier_curve *curve, bezier_curve *made)
{
    size_t m = made->degree, rise = curve->degree - m;
    bzr_givens fit = {.unknowns = m - (m > 0), .band = rise < m ? rise + 1 : m, .sides = 1};
    TRY(bzr_givens_allocate(call, &fit));
    bezier_status status = bzr_map_curve(call, curve, reduce_map, &fit, 0, 1, made);
    free(fit.rows);
    return status;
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
    TRY(bzr_elevate(call, reduced, n, &raised));
    const bezier_curve *both[] = {curve, raised};
    bezier_status status = BEZIER_OK;
    double gap = 0;
    for (int i = 0; i < PIECES && status == BEZIER_OK; i++) {
        for (int k = 0; k < 2 && status == BEZIER_OK; k++)
            status =
                bzr_subinterval(call, both[k], (double)i / PIECES, (i + 1.0) / PIECES, &pieces[k]);
        if (status == BEZIER_OK)
            gap = bzr_max(gap, gap_bound(pieces[0], pieces[1]));
        bzr_curve_discard(&pieces[0]);
        bzr_curve_discard(&pieces[1]);
    }
    bzr_curve_discard(&raised);
    TRY(status);

    /* Roundoffs for each control point: one elevation and two cuts, each within its stated bound of
     * 16, or 64 and a projection if rational. The last factor covers the norms' own rounding. */
    const double roundings = curve->rational ? 256 : 48, norms = 1 + 0x1p-40;
    double size = bzr_max(bzr_magnitude(curve), bzr_magnitude(reduced));
    double rounding = roundings * (double)(n + 1) * (BZR_ROUNDOFF * size + DBL_TRUE_MIN);
    double bound = (gap + rounding * sqrt(curve->dimension)) * norms;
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
        TRY(bzr_subinterval(__func__, curve, 0, 1, out));
        if (error)
            *error = 0;
        return BEZIER_OK;
    }
    TRY(bzr_curve_allocate(__func__, curve->dimension, degree, curve->rational, out));
    TRY(bzr_curve_finish(fill_reduced(__func__, curve, *out), out));
    return error ? bzr_curve_finish(bound_error(__func__, curve, *out, error), out) : BEZIER_OK;
}
