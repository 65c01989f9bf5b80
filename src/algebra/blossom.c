/* The blossom, and de Casteljau's triangle, whose entries are blossoms of 0, 1 and t. */
#define BZR_UNROLL_NOTHING /* unrolling by force would swell the loops for any degree */
#include "core/evaluate.h"
#include "core/homogeneous.h"
#include "variants.h"

/* ---- The careful path ---- */

/* A level of the denominator's triangle, beside the sizes of its entries' terms. */
typedef struct {
    size_t degree;
    double *values, *sizes;
} denominator;

static denominator start_denominator(const bezier_curve *curve, double *values, double *sizes)
{
    bzr_homogeneous_weights(curve, values);
    memcpy(sizes, values, (curve->degree + 1U) * sizeof(double));
    return (denominator){curve->degree, values, sizes};
}

static void step_denominator(const bezier_curve *curve, denominator *w, double t)
{
    if (curve->rational) {
        bzr_casteljau_step(w->degree, w->values, 1 - t, t);
        bzr_casteljau_step(w->degree, w->sizes, fabs(1 - t), fabs(t));
    }
    w->degree--;
}

static bzr_fault divide(const bezier_curve *curve, bzr_axis_frame frame, double numerator,
                        denominator w, size_t i, double *x)
{
    if (isfinite(w.sizes[i]) && bzr_is_pole(curve->degree, w.values[i], w.sizes[i]))
        return BZR_POLE;
    *x = bzr_project(frame, numerator / w.values[i]);
    return isfinite(*x) && isfinite(w.sizes[i]) ? BZR_FINE : BZR_OVERFLOW;
}

static BZR_APART bezier_status careful_blossom(const char *call, const bezier_curve *curve,
                                               const double *t, double *point)
{
    size_t degree = curve->degree;
    TRY(bzr_check_numbers(call, "t", t, degree));
    double weights[degree + 1], values[degree + 1], c[degree + 1], sizes[degree + 1];
    double result[curve->dimension];
    bzr_homogeneous_weights(curve, weights);
    denominator w = start_denominator(curve, values, sizes);
    for (size_t i = 0; i < degree; i++)
        step_denominator(curve, &w, t[i]);
    for (size_t axis = 0; axis < curve->dimension; axis++) {
        bzr_axis_frame frame = bzr_homogeneous_axis(curve, axis, weights, c);
        for (size_t i = 0; i < degree; i++)
            bzr_casteljau_step(degree - i, c, 1 - t[i], t[i]);
        bzr_fault fault = divide(curve, frame, c[0], w, 0, &result[axis]);
        if (fault != BZR_FINE)
            return FAIL(call, BEZIER_ERROR_NOT_FINITE, "the blossom at t %s",
                        fault == BZR_POLE ? "is at a pole" : "overflows");
    }
    memcpy(point, result, sizeof result);
    return BEZIER_OK;
}

/* The levels below the control points, for one axis. With NULL arrays it only looks for faults. */
static bzr_fault triangle_axis(const bezier_curve *curve, size_t axis, double t, double *points,
                               double *weights)
{
    size_t degree = curve->degree, entry = degree + 1;
    double values[degree + 1], sizes[degree + 1], c[degree + 1];
    double weight_unit = bzr_homogeneous_weights(curve, values);
    bzr_axis_frame frame = bzr_homogeneous_axis(curve, axis, values, c);
    denominator w = start_denominator(curve, values, sizes);
    while (w.degree > 0) {
        bzr_casteljau_step(w.degree, c, 1 - t, t);
        step_denominator(curve, &w, t);
        for (size_t i = 0; i <= w.degree; i++, entry++) {
            double x, weight = values[i] * weight_unit;
            bzr_fault fault =
                isfinite(weight) ? divide(curve, frame, c[i], w, i, &x) : BZR_OVERFLOW;
            if (fault != BZR_FINE)
                return fault;
            if (points)
                points[entry * curve->dimension + axis] = x;
            if (weights)
                weights[entry] = weight;
        }
    }
    return BZR_FINE;
}

static BZR_APART bezier_status careful_triangle(const char *call, const bezier_curve *curve,
                                                double t, double *points, double *weights)
{
    size_t degree = curve->degree, dimension = curve->dimension;
    double apex[dimension];
    TRY(bzr_evaluate(call, curve, t, apex));
    for (size_t axis = 0; (t < 0 || t > 1) && axis < dimension; axis++)
        TRY(bzr_report_point(call, triangle_axis(curve, axis, t, NULL, NULL), t));

    memcpy(points, curve->points, bzr_size(dimension, degree) * sizeof(double));
    for (size_t i = 0; weights && i <= degree; i++)
        weights[i] = curve->rational ? bzr_weights(curve)[i] : 1;
    for (size_t axis = 0; axis < dimension; axis++)
        triangle_axis(curve, axis, t, points, weights);
    memcpy(points + degree * (degree + 3) / 2 * dimension, apex, sizeof apex);
    return BEZIER_OK;
}

/* ---- The plain path. Each function gives false where it takes the careful one. ---- */

/* A blossom waits in an array until it is known to be finite. This is enough for a position with
 * a quaternion. */
enum { MOST_PAIRS = 4 };

BZR_INLINE void write_point(size_t dimension, const vec *pairs, double *point)
{
    for (size_t axis = 0; axis < dimension; axis += 2)
        bzr_set_pair(bzr_pair_at(dimension, axis), point, 0, pairs[axis / 2]);
}

/* An overflow, or a parameter that is not finite, flows down to the apex. */
BZR_INLINE bool polynomial_blossom(size_t dimension, size_t degree, const double *points,
                                   const double *t, double *point)
{
    vec results[MOST_PAIRS];
    bzr_pairs c;
    for (size_t axis = 0; axis < dimension; axis += 2) {
        bzr_get_pairs(degree, bzr_pair_at(dimension, axis), points, c);
        vec first = c[0];
        vec_mask constant = {-1, -1};
        for (size_t i = 1; i <= degree; i++)
            constant &= vec_equal(c[i], first);
        for (size_t level = 0; level < degree; level++)
            bzr_step_pairs(degree - level, c, t[level]);
        if (!vec_all_finite(c[0]))
            return false;
        results[axis / 2] = vec_select(constant, first, c[0]);
    }
    write_point(dimension, results, point);
    return true;
}
BZR_DEFINE_VARIANTS(polynomial_blossom)

BZR_INLINE bool rational_blossom(size_t degree, const bezier_curve *curve, const double *t,
                                 double *point)
{
    size_t dimension = curve->dimension;
    vec results[MOST_PAIRS], origin;
    bzr_pairs weights, w, c;
    bzr_get_weights(degree, bzr_weights(curve), weights);
    bzr_get_weights(degree, bzr_weights(curve), w);
    for (size_t level = 0; level < degree; level++) {
        if (!(t[level] >= 0 && t[level] <= 1))
            return false;
        bzr_step_pairs(degree - level, w, t[level]);
    }
    for (size_t axis = 0; axis < dimension; axis += 2) {
        bzr_get_pairs(degree, bzr_pair_at(dimension, axis), curve->points, c);
        if (!bzr_to_numerators(degree, weights, c, &origin))
            return false;
        for (size_t level = 0; level < degree; level++)
            bzr_step_pairs(degree - level, c, t[level]);
        results[axis / 2] = origin + c[0] / w[0];
    }
    write_point(dimension, results, point);
    return true;
}

/* These two write all but the apex. For t in [0, 1] the careful path cannot fail either, so it may
 * take over after some is written. Steps by differences keep a constant axis. */
BZR_INLINE bool polynomial_triangle(size_t dimension, size_t degree, const double *points, double t,
                                    double *out)
{
    bzr_pairs c;
    for (size_t axis = 0; axis < dimension; axis += 2) {
        bzr_axis_pair pair = bzr_pair_at(dimension, axis);
        bzr_get_pairs(degree, pair, points, c);
        for (size_t level = degree, entry = 0; level > 0; level--) {
            for (size_t i = 0; i <= level; i++)
                bzr_set_pair(pair, out, entry++, c[i]);
            for (size_t i = 0; i < level; i++)
                c[i] += t * (c[i + 1] - c[i]);
        }
        if (!vec_all_finite(c[0]))
            return false;
    }
    return true;
}

BZR_INLINE bool rational_triangle(const bezier_curve *curve, double t, double *out,
                                  double *out_weights)
{
    size_t dimension = curve->dimension, degree = curve->degree;
    bzr_pairs w, c;
    vec origin;
    for (size_t axis = 0; axis < dimension; axis += 2) {
        bzr_axis_pair pair = bzr_pair_at(dimension, axis);
        bzr_get_weights(degree, bzr_weights(curve), w);
        bzr_get_pairs(degree, pair, curve->points, c);
        for (size_t i = 0; i <= degree; i++)
            bzr_set_pair(pair, out, i, c[i]);
        if (!bzr_to_numerators(degree, w, c, &origin))
            return false;
        for (size_t level = degree, entry = degree + 1; level > 0; level--) {
            bzr_step_pairs(level, c, t);
            bzr_step_pairs(level, w, t);
            for (size_t i = 0; i < level; i++, entry++) {
                if (level > 1)
                    bzr_set_pair(pair, out, entry, origin + c[i] / w[i]);
                if (out_weights)
                    out_weights[entry] = w[i][0];
            }
        }
    }
    for (size_t i = 0; out_weights && i <= degree; i++)
        out_weights[i] = bzr_weights(curve)[i];
    return true;
}

/* ---- The calls ---- */

static BZR_APART bool rational_blossom_by_degree(const bezier_curve *curve, const double *t,
                                                 double *point)
{
    return curve->degree <= BZR_PAIRS_DEGREE &&
           BZR_BY_LOW_DEGREE(rational_blossom, curve->degree, curve, t, point);
}

bezier_status bezier_curve_blossom(const bezier_curve *curve, const double *t, double *point)
{
    REQUIRE(curve);
    REQUIRE(point);
    if (LIKELY(t && curve->dimension <= 2 * MOST_PAIRS) &&
        (curve->rational ? rational_blossom_by_degree(curve, t, point)
                         : polynomial_blossom_by_shape(curve, t, point)))
        return BEZIER_OK;
    return careful_blossom(__func__, curve, t, point);
}

static BZR_APART bool plain_triangle(const bezier_curve *curve, double t, double *points,
                                     double *weights)
{
    if (curve->degree > BZR_PAIRS_DEGREE)
        return false;
    return curve->rational ? rational_triangle(curve, t, points, weights)
                           : BZR_BY_LOW_SHAPE(polynomial_triangle, curve->dimension, curve->degree,
                                              curve->points, t, points);
}

bezier_status bezier_curve_de_casteljau(const bezier_curve *curve, double t, double *points,
                                        double *weights)
{
    REQUIRE(curve);
    REQUIRE(points);
    size_t apex = curve->degree * (curve->degree + 3U) / 2;
    /* At 1, differences would round. */
    if (UNLIKELY(!(t >= 0 && t < 1)) || !plain_triangle(curve, t, points, weights))
        return careful_triangle(__func__, curve, t, points, weights);
    for (size_t i = 0; weights && !curve->rational && i <= apex; i++)
        weights[i] = 1;
    bzr_point_at(curve, t, points + apex * curve->dimension);
    return BEZIER_OK;
}
