/* Degree reduction by least squares with fixed ends, and a bound on its error. */
#define BZR_UNROLL_NOTHING /* unrolling by force would swell the loops for any degree */
#include "core/elevate.h"
#include "core/homogeneous.h"
#include "core/pairs.h"
#include "core/subinterval.h"
#include "givens.h"

enum { PIECES = 16 }; /* for the error's bound: short pieces lie close to their control points */

/* One degree down, in place. An elevation can be undone from either end, and the best fit is a mean
 * of the two, which leans on each where its rounding has not yet grown. */
BZR_INLINE void reduce_once(size_t n, vec *c)
{
    double scratch[BZR_COMMON_DEGREE + 1], total = 0, fraction = 0;
    const double *row = bzr_binomials(n, scratch);
    vec forwards = c[0], backwards[BZR_COMMON_DEGREE];
    backwards[n - 1] = c[n];
    for (size_t i = n - 1; i > 0; i--) {
        backwards[i - 1] = c[i] + (c[i] - backwards[i]) * ((double)(n - i) / (double)i);
        total += row[i - 1] * row[i + 1];
    }
    for (size_t i = 1; i + 1 < n; i++) {
        forwards = c[i] + (c[i] - forwards) * ((double)i / (double)(n - i));
        fraction += row[i - 1] * row[i + 1];
        c[i] = forwards + (backwards[i] - forwards) * (fraction / total);
    }
    c[n - 1] = c[n];
}

/* The best fit to the best fit of a higher degree is the best fit. */
static BZR_APART void reduce_in_steps(size_t n, vec *c, size_t m)
{
    for (; n > m; n--)
        BZR_BY_DEGREE(reduce_once, n, c);
}

/* For the common degrees, whose steps stay small. False where an axis is not moderate. */
static bool fill_plainly(const bezier_curve *curve, bezier_curve *made)
{
    size_t n = curve->degree, m = made->degree;
    bzr_pairs weights, w, c;
    vec origin;
    for (size_t i = 0; i <= n; i++)
        w[i] = weights[i] = vec_splat(curve->rational ? bzr_weights(curve)[i] : 1);
    if (curve->rational) {
        reduce_in_steps(n, w, m);
        for (size_t i = 0; i <= m; i++)
            bzr_weights(made)[i] = w[i][0];
    }
    for (size_t axis = 0; axis < curve->dimension; axis += 2) {
        bzr_axis_pair pair = bzr_pair_at(curve->dimension, axis);
        bzr_get_pairs(n, pair, curve->points, c);
        bzr_set_pair(pair, made->points, 0, c[0]);
        bzr_set_pair(pair, made->points, m, c[n]);
        if (m == 1)
            continue;
        if (!bzr_to_numerators(n, weights, c, &origin))
            return false;
        reduce_in_steps(n, c, m);
        for (size_t i = 1; i < m; i++)
            bzr_set_pair(pair, made->points, i, origin + (curve->rational ? c[i] / w[i] : c[i]));
    }
    return true;
}

/* The fit is least squares on the equations "the elevated result has the curve's control points",
 * whose unknowns are the inner points. Going down a degree at a time would not do: from a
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
    if (m > 0 && curve->degree <= BZR_COMMON_DEGREE && fill_plainly(curve, made))
        return bzr_check_result(call, made);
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

static BZR_APART bezier_status gap_by_pieces(const char *call, const bezier_curve *curve,
                                             const bezier_curve *raised, double *gap)
{
    bezier_curve *pieces[2] = {NULL, NULL};
    const bezier_curve *both[] = {curve, raised};
    bezier_status status = BEZIER_OK;
    for (int i = 0; i < PIECES && status == BEZIER_OK; i++) {
        for (int k = 0; k < 2 && status == BEZIER_OK; k++)
            status =
                bzr_subinterval(call, both[k], (double)i / PIECES, (i + 1.0) / PIECES, &pieces[k]);
        if (status == BEZIER_OK)
            *gap = bzr_max(*gap, gap_bound(pieces[0], pieces[1]));
        bzr_curve_discard(&pieces[0]);
        bzr_curve_discard(&pieces[1]);
    }
    return status;
}

/* Spreads a polynomial whose control points are PIECES apart over all its pieces', by halving. */
BZR_INLINE void subdivide(size_t n, vec *chain)
{
    KEEP_ROLLED
    for (size_t step = PIECES / 2; step > 0; step /= 2) {
        KEEP_ROLLED
        for (vec *piece = chain; piece < chain + PIECES * n; piece += 2 * step * n) {
            vec c[BZR_COMMON_DEGREE + 1];
            for (size_t i = 0; i <= n; i++)
                c[i] = piece[2 * step * i];
            for (size_t level = 1; level <= n; level++) {
                for (size_t i = 0; i + level <= n; i++)
                    c[i] = (c[i] + c[i + 1]) / 2;
                piece[step * level] = c[0];
                piece[step * (2 * n - level)] = c[n - level];
            }
        }
    }
}

/* The same for polynomials of a common degree, from the pieces of their difference. That is scaled
 * by their `size`, so whatever underflows in a square is far below the rounding. */
static BZR_APART double gap_by_difference(const bezier_curve *curve, const bezier_curve *raised,
                                          double size)
{
    size_t n = curve->degree, count = PIECES * n;
    double unit = bzr_binade(size), scale = 1 / unit;
    vec chain[PIECES * BZR_COMMON_DEGREE + 1], squares[PIECES * BZR_COMMON_DEGREE / 2];
    memset(squares, 0, count / 2 * sizeof(vec));
    for (size_t axis = 0; axis < curve->dimension; axis += 2) {
        bzr_axis_pair pair = bzr_pair_at(curve->dimension, axis);
        vec scales = {scale, pair.second ? scale : 0};
        for (size_t i = 0; i <= n; i++)
            chain[PIECES * i] = bzr_get_pair(pair, curve->points, i) * scales -
                                bzr_get_pair(pair, raised->points, i) * scales;
        BZR_BY_LOW_DEGREE(subdivide, n, chain);
        /* The last point is left out, since the curves end together. */
        for (size_t i = 0; i < count; i += 2) {
            vec x = chain[i], y = chain[i + 1];
            vec_exchange(&x, &y, 1);
            squares[i / 2] += x * x + y * y;
        }
    }
    double most[] = {0, 0};
    for (size_t i = 0; i < count / 2; i++)
        for (size_t lane = 0; lane < 2; lane++)
            most[lane] = bzr_max(most[lane], squares[i][lane]);
    return sqrt(bzr_max(most[0], most[1])) * unit;
}

static bezier_status bound_error(const char *call, const bezier_curve *curve,
                                 const bezier_curve *reduced, double *error)
{
    size_t n = curve->degree;
    double size = bzr_max(bzr_magnitude(curve), bzr_magnitude(reduced)), gap = 0;
    bezier_curve *raised;
    TRY(bzr_elevate(call, reduced, n, &raised));
    bezier_status status = BEZIER_OK;
    if (curve->rational || n > BZR_COMMON_DEGREE)
        status = gap_by_pieces(call, curve, raised, &gap);
    else
        gap = gap_by_difference(curve, raised, size);
    bzr_curve_discard(&raised);
    TRY(status);

    /* Roundoffs for each control point: one elevation and two cuts, each within its stated bound of
     * 16, or 64 and a projection if rational. Halving a difference rounds less. The last factor
     * covers the norms' own rounding. */
    const double roundings = curve->rational ? 256 : 48, norms = 1 + 0x1p-40;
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
