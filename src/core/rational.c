/* Making, cutting and elevating rational curves. */
#define BZR_UNROLL_NOTHING /* unrolling by force would swell the loops for any degree */
#include "rational.h"

#include "evaluate.h"
#include "homogeneous.h"
#include "kernels/formulas/bernstein.h"
#include "pairs.h"

#include "kernels/formulas/evaluate.inc"

bezier_status bezier_curve_create_rational(size_t dimension, size_t degree, const double *points,
                                           const double *weights, bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    TRY(bzr_check_controls(__func__, "points", dimension, degree, points));
    TRY(bzr_check_weights(__func__, weights, degree + 1));
    TRY(bzr_curve_allocate(__func__, dimension, degree, true, out));
    memcpy((*out)->points, points, bzr_size(dimension, degree) * sizeof(double));
    memcpy(bzr_weights(*out), weights, (degree + 1) * sizeof(double));
    return bzr_curve_settle(__func__, out);
}

/* ---- The plain path. Each function gives false where an axis is not moderate. ---- */

/* The weights of the control points in the points at two parameters, as evaluation finds them. */
BZR_INLINE void rational_basis(size_t degree, const double *weights, vec t, vec *basis)
{
    double row[BZR_PAIRS_DEGREE + 1];
    weighted_basis(degree, bzr_binomials(degree, row), weights, t, basis);
    normalise_basis(degree, basis);
}

/* Cuts at `low`, and then at the fraction of the remainder where `high` is. That and its complement
 * are each a quotient of differences of parameters, so even a small one is accurate. */
BZR_INLINE void cut_twice(size_t degree, vec *c, double low, vec fractions)
{
    for (size_t level = degree; level > 0; level--)
        bzr_step_pairs(level, c, low);
    for (size_t level = 1; level <= degree; level++)
        for (size_t i = degree; i >= level; i--)
            c[i] = vec_splat(fractions[0]) * c[i - 1] + vec_splat(fractions[1]) * c[i];
}

BZR_INLINE bool plain_piece(size_t dimension, size_t degree, const double *restrict points,
                            double low, double high, double *restrict out)
{
    size_t size = bzr_size(dimension, degree);
    vec fractions = (vec){1 - high, high - low} / (1 - low), origin;
    bzr_pairs at_low, at_high, weights, w, c;
    rational_basis(degree, points + size, (vec){low, high}, at_low);
    for (size_t i = 0; i <= degree; i++) {
        at_high[i] = vec_splat(at_low[i][1]);
        at_low[i] = vec_splat(at_low[i][0]);
        w[i] = weights[i] = vec_splat(points[size + i]);
    }
    cut_twice(degree, w, low, fractions);
    for (size_t axis = 0; axis < dimension; axis += 2) {
        bzr_axis_pair pair = bzr_pair_at(dimension, axis);
        bzr_get_pairs(degree, pair, points, c);
        controls p = controls_in_lanes(c);
        bzr_set_pair(pair, out, 0, weighted_mean(degree, p, at_low));
        bzr_set_pair(pair, out, degree, high == 1 ? c[degree] : weighted_mean(degree, p, at_high));
        if (!bzr_to_numerators(degree, weights, c, &origin))
            return false;
        cut_twice(degree, c, low, fractions);
        for (size_t i = 1; i < degree; i++)
            bzr_set_pair(pair, out, i, origin + c[i] / w[i]);
    }
    for (size_t i = 0; i <= degree; i++)
        out[size + i] = w[i][0];
    return true;
}

/* For t inside (0, 1). The sides are two edges of one triangle, and the evaluated point. */
BZR_INLINE bool plain_split(size_t dimension, size_t degree, const double *restrict points,
                            double t, double *restrict left, double *restrict right)
{
    size_t size = bzr_size(dimension, degree);
    vec origin;
    bzr_pairs basis, weights, w, c;
    rational_basis(degree, points + size, vec_splat(t), basis);
    for (size_t i = 0; i <= degree; i++)
        w[i] = weights[i] = vec_splat(points[size + i]);
    for (size_t level = 0; level <= degree; level++) {
        left[size + level] = w[0][0];
        right[size + degree - level] = w[degree - level][0];
        bzr_step_pairs(degree - level, w, t);
    }
    for (size_t axis = 0; axis < dimension; axis += 2) {
        bzr_axis_pair pair = bzr_pair_at(dimension, axis);
        bzr_get_pairs(degree, pair, points, c);
        vec joint = weighted_mean(degree, controls_in_lanes(c), basis);
        bzr_set_pair(pair, left, 0, c[0]);
        bzr_set_pair(pair, left, degree, joint);
        bzr_set_pair(pair, right, 0, joint);
        bzr_set_pair(pair, right, degree, c[degree]);
        if (!bzr_to_numerators(degree, weights, c, &origin))
            return false;
        for (size_t level = 1; level < degree; level++) {
            size_t i = degree - level;
            bzr_step_pairs(i + 1, c, t);
            bzr_set_pair(pair, left, level, origin + c[0] / left[size + level]);
            bzr_set_pair(pair, right, i, origin + c[i] / w[i]);
        }
    }
    return true;
}

/* Coefficient j of the product with the polynomial 1 of degree `rise`, whose binomials are `one`.
 * Both `c` and the result hold their own binomials. */
BZR_INLINE vec raised(size_t degree, const vec *c, size_t rise, const double *one, size_t j)
{
    if (rise == 1)
        return c[j - 1] + c[j];
    vec sum = vec_splat(0);
    for (size_t i = j > rise ? j - rise : 0; i <= j && i <= degree; i++)
        sum += c[i] * one[j - i];
    return sum;
}

/* Forrest's equations. Unlike the kernel's sums of differences, these never cancel. */
BZR_INLINE bool plain_elevation(size_t dimension, size_t degree, size_t rise,
                                const double *restrict points, double *restrict out)
{
    size_t m = degree + rise;
    const double *weights = points + bzr_size(dimension, degree);
    double rows[3][BZR_PAIRS_DEGREE + 1], *out_weights = out + bzr_size(dimension, m);
    const double *row = bzr_binomials(degree, rows[0]), *one = bzr_binomials(rise, rows[1]),
                 *out_row = bzr_binomials(m, rows[2]);
    bzr_pairs scaled, w, c;
    vec origin;
    for (size_t i = 0; i <= degree; i++)
        scaled[i] = vec_splat(row[i] * weights[i]);
    for (size_t j = 1; j < m; j++) {
        w[j] = raised(degree, scaled, rise, one, j);
        // NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): w[j] was just set
        out_weights[j] = w[j][0] / out_row[j];
    }
    out_weights[0] = weights[0];
    out_weights[m] = weights[degree];
    for (size_t axis = 0; axis < dimension; axis += 2) {
        bzr_axis_pair pair = bzr_pair_at(dimension, axis);
        bzr_get_pairs(degree, pair, points, c);
        bzr_set_pair(pair, out, 0, c[0]);
        bzr_set_pair(pair, out, m, c[degree]);
        if (!bzr_to_numerators(degree, scaled, c, &origin))
            return false;
        for (size_t j = 1; j < m; j++)
            bzr_set_pair(pair, out, j, origin + raised(degree, c, rise, one, j) / w[j]);
    }
    return true;
}

/* Its points are finite, so only extreme weights are left to settle. */
static bezier_status finish_plain(const char *call, const bezier_curve *curve, double low,
                                  double high, bezier_curve **out)
{
    bzr_keep_handles(curve, low, high, *out);
    return bzr_weights_are_settled((*out)->degree, bzr_weights(*out)) ? BEZIER_OK
                                                                      : bzr_curve_settle(call, out);
}

BZR_INLINE bool has_plain_degree(const bezier_curve *curve)
{
    return curve->degree > 0 && curve->degree <= BZR_PAIRS_DEGREE;
}

/* ---- The careful path ---- */

static void restrict_map(size_t degree, double *c, size_t out_degree, const void *context)
{
    const double *interval = context;
    (void)out_degree;
    bzr_restrict(degree, c, interval[0], interval[1]);
}

static void raise_map(size_t degree, double *c, size_t out_degree, const void *context)
{
    (void)context;
    bzr_raise(degree, c, out_degree);
}

static bezier_status fill_carefully(const char *call, const bezier_curve *curve,
                                    bzr_linear_map *map, double low, double high,
                                    bezier_curve **out)
{
    TRY(bzr_curve_finish(bzr_map_curve(call, curve, map, (double[]){low, high}, low, high, *out),
                         out));
    bzr_keep_handles(curve, low, high, *out);
    return BEZIER_OK;
}

/* ---- The operations ---- */

static bezier_status fill_with_point(const char *call, const bezier_curve *curve, double t,
                                     bezier_curve *made)
{
    for (size_t i = 0; i <= made->degree; i++) {
        TRY(bzr_evaluate(call, curve, t, bzr_point(made, i)));
        bzr_weights(made)[i] = 1;
    }
    return BEZIER_OK;
}

static bezier_status fill_rising(const char *call, const bezier_curve *curve, double low,
                                 double high, bezier_curve **out)
{
    size_t degree = curve->degree;
    if (low == high)
        return bzr_curve_finish(fill_with_point(call, curve, low, *out), out);
    if (low >= 0 && high <= 1 && has_plain_degree(curve) &&
        BZR_BY_LOW_SHAPE(plain_piece, curve->dimension, degree, curve->points, low, high,
                         (*out)->points))
        return finish_plain(call, curve, low, high, out);
    return fill_carefully(call, curve, restrict_map, low, high, out);
}

/* `made` may be the curve itself. */
static void write_reversed(const bezier_curve *curve, bezier_curve *made)
{
    size_t degree = curve->degree;
    bzr_run_single(BZR_REVERSE, bzr_shape_of(curve, degree), curve->points, 0, 0, made->points,
                   NULL);
    const double *weights = bzr_weights(curve);
    double *out = bzr_weights(made);
    for (size_t i = 0; 2 * i <= degree; i++) {
        double first = weights[i], last = weights[degree - i];
        out[i] = last;
        out[degree - i] = first;
    }
}

bezier_status bzr_rational_subinterval(const char *call, const bezier_curve *curve, double t0,
                                       double t1, bezier_curve **out)
{
    TRY(bzr_curve_allocate(call, curve->dimension, curve->degree, true, out));
    if (t0 == 1 && t1 == 0) {
        write_reversed(curve, *out);
    } else if (t0 == 0 && t1 == 1) {
        memcpy(*out, curve, bzr_curve_bytes(curve->dimension, curve->degree, true));
    } else {
        TRY(fill_rising(call, curve, bzr_min(t0, t1), bzr_max(t0, t1), out));
        if (t0 > t1)
            write_reversed(*out, *out);
    }
    return BEZIER_OK;
}

bezier_status bzr_rational_split(const char *call, const bezier_curve *curve, double t,
                                 bezier_curve **left, bezier_curve **right)
{
    if (!(left && right && t > 0 && t < 1 && has_plain_degree(curve))) {
        if (left)
            TRY(bzr_rational_subinterval(call, curve, 0, t, left));
        return right ? bzr_rational_subinterval(call, curve, t, 1, right) : BEZIER_OK;
    }
    TRY(bzr_curve_allocate(call, curve->dimension, curve->degree, true, left));
    TRY(bzr_curve_allocate(call, curve->dimension, curve->degree, true, right));
    if (BZR_BY_LOW_SHAPE(plain_split, curve->dimension, curve->degree, curve->points, t,
                         (*left)->points, (*right)->points)) {
        TRY(finish_plain(call, curve, 0, t, left));
        return finish_plain(call, curve, t, 1, right);
    }
    TRY(fill_carefully(call, curve, restrict_map, 0, t, left));
    return fill_carefully(call, curve, restrict_map, t, 1, right);
}

bezier_status bzr_rational_elevate(const char *call, const bezier_curve *curve, size_t degree,
                                   bezier_curve **out)
{
    size_t n = curve->degree, rise = degree - n;
    TRY(bzr_curve_allocate(call, curve->dimension, degree, true, out));
    size_t dimension = curve->dimension;
    double *made = (*out)->points;
    if (degree <= BZR_PAIRS_DEGREE &&
        (rise == 1 ? BZR_BY_LOW_SHAPE(plain_elevation, dimension, n, 1, curve->points, made)
                   : plain_elevation(dimension, n, rise, curve->points, made)))
        return finish_plain(call, curve, 0, 1, out);
    return fill_carefully(call, curve, raise_map, 0, 1, out);
}
