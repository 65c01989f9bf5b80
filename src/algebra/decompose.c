/* A B-spline as Bézier pieces, by the blossom f of each span [a, b] between two knots.
 *
 * The span's n + 1 control points are f of each n successive knots among the 2 n around it, and its
 * Bézier points are f(a, ..., a, b, ..., b). One triangle trades the knots on the left for a, and
 * another those on the right for b. Every step is a mean of two points, so errors only add up, and
 * nothing can overflow. */
#define BZR_UNROLL_NOTHING /* unrolling by force would swell the loops for any degree */
#include "base/results.h"
#include "core/batch.h"
#include "core/pairs.h"
#include "points.h"

typedef struct {
    size_t dimension, degree;
    const double *knots;      /* the 2 n around the span, which lies between the middle two */
    double *points, *weights; /* being worked on; weights are NULL if all are 1 */
    bool huge;                /* a difference of knots or of coordinates may overflow */
} span;

/* Points i and i + 1 differ in one argument, `low` against `high`. Writes the point with t there.
 * A mean starts from the nearer point, so it is exact at either and between equal numbers, and
 * positive numbers keep their relative accuracy. */
BZR_INLINE void trade(span s, size_t i, double low, double high, double t, size_t into)
{
    double half = s.huge && isinf(high - low) ? 0.5 : 1;
    vec fractions =
        (vec){high * half - t * half, t * half - low * half} / (high * half - low * half);
    double weight = 1;
    if (s.weights) {
        double x = s.weights[i], y = s.weights[i + 1];
        weight =
            fractions[1] <= fractions[0] ? x + fractions[1] * (y - x) : y - fractions[0] * (y - x);
        fractions *= (vec){x, y} / weight;
    }
    vec first = vec_splat(fractions[0]), second = vec_splat(fractions[1]);
    vec_mask from_y = vec_greater(second, first);
    vec along = vec_select(from_y, -first, second);
    for (size_t axis = 0; axis < s.dimension; axis += 2) {
        bzr_axis_pair pair = bzr_pair_at(s.dimension, axis);
        vec x = bzr_get_pair(pair, s.points, i), y = bzr_get_pair(pair, s.points, i + 1),
            rise = y - x;
        vec mean = vec_select(from_y, y, x) + along * rise;
        if (s.huge) /* where the rise overflows, their signs differ */
            mean = vec_select(vec_equal(rise * 0, vec_splat(0)), mean, first * x + second * y);
        bzr_set_pair(pair, s.points, into, mean);
    }
    /* This comes last, since Clang 14 for WebAssembly would move the load of x past it. */
    if (s.weights)
        s.weights[into] = weight;
}

/* De Boor's triangle from the control points. It leaves point i as f of n - i times t and i knots
 * on the right, so point 0 is the spline's at t. At a, each level's last trade would change
 * nothing. */
BZR_INLINE void de_boor(span s, const double *points, const double *weights, double weight_unit,
                        bool at_b)
{
    size_t n = s.degree;
    memcpy(s.points, points, bzr_size(s.dimension, n) * sizeof(double));
    for (size_t i = 0; s.weights && i <= n; i++)
        s.weights[i] = weights[i] / weight_unit;
    for (size_t level = 0; level < n; level++)
        for (size_t i = 0; i + level + !at_b < n; i++)
            trade(s, i, s.knots[i + level], s.knots[n + i], s.knots[n - !at_b], i);
}

/* Writes all of a piece but its end. */
BZR_INLINE void write_piece(span s, const double *points, const double *weights, double weight_unit)
{
    size_t n = s.degree;
    de_boor(s, points, weights, weight_unit, false);
    for (size_t level = 1; level < n; level++)
        for (size_t i = n - 1; i >= level; i--)
            trade(s, i - 1, s.knots[n - 1], s.knots[n + i - level], s.knots[n], i);
}

BZR_INLINE void write_plain_piece(size_t dimension, size_t degree, const span *s,
                                  const double *points)
{
    write_piece((span){dimension, degree, s->knots, s->points, NULL, false}, points, NULL, 1);
}

/* The end comes from de Boor's triangle at b. Where the spline is continuous, that makes the very
 * trades of the next span's triangle at its a, so the next piece's start serves as well. */
static BZR_APART void write_any_piece(const span *s, const double *points, const double *weights,
                                      double weight_unit, bool with_end)
{
    size_t n = s->degree, d = s->dimension;
    double end[d], end_weight = 1;
    if (with_end) {
        de_boor(*s, points, weights, weight_unit, true);
        memcpy(end, s->points, sizeof end);
        end_weight = s->weights ? s->weights[0] : 1;
    }
    write_piece(*s, points, weights, weight_unit);
    if (with_end)
        memcpy(s->points + n * d, end, sizeof end);
    if (s->weights)
        s->weights[n] = end_weight;
}

static bezier_status check_knots(const char *call, size_t count, size_t degree, size_t knot_count,
                                 const double *knots)
{
    if (knot_count != count + degree + 1)
        return FAIL(call, BEZIER_ERROR_ARGUMENT,
                    "there are %zu knots, and %zu points of degree %zu take %zu", knot_count, count,
                    degree, count + degree + 1);
    TRY(bzr_check_numbers(call, "knots", knots, knot_count));
    for (size_t i = 1; i < knot_count; i++)
        if (knots[i] < knots[i - 1])
            return FAIL(call, BEZIER_ERROR_ARGUMENT, "knots[%zu] is less than knots[%zu]", i,
                        i - 1);
    return knots[degree] < knots[count]
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_DEGENERATE,
                      "the spline is empty: knots[%zu] equals knots[%zu]", degree, count);
}

/* Gives the power of two to divide them by, as a curve's are. */
static bezier_status check_weights(const char *call, size_t count, const double *weights,
                                   double *unit)
{
    TRY(bzr_check_weights(call, weights, count));
    double largest = bzr_largest(weights, count, 1);
    for (size_t i = 0; i < count; i++)
        if (weights[i] * BZR_WEIGHT_SPREAD < largest)
            return FAIL(call, BEZIER_ERROR_LIMIT,
                        "weights[%zu] is below the largest by a factor past the limit of 2^128", i);
    *unit = bzr_weight_unit(largest);
    return BEZIER_OK;
}

bezier_status bezier_spline_decompose(size_t count, size_t dimension, size_t degree,
                                      const double *points, const double *weights,
                                      size_t knot_count, const double *knots, size_t capacity,
                                      double *pieces, double *piece_weights, double *ranges,
                                      size_t *piece_count)
{
    double weight_unit = 1;
    TRY(bzr_check_points(__func__, count, dimension, degree, points));
    TRY(check_knots(__func__, count, degree, knot_count, knots));
    if (weights)
        TRY(check_weights(__func__, count, weights, &weight_unit));
    REQUIRE(piece_count);

    size_t size = bzr_size(dimension, degree), found = 0;
    for (size_t i = degree; i < count; i++)
        found += knots[i] < knots[i + 1];
    size_t wanted = found < capacity ? found : capacity;
    if (wanted > 0) {
        REQUIRE(pieces);
        if (weights)
            REQUIRE(piece_weights);
        TRY(bzr_check_count(__func__, wanted, size * sizeof(double)));
        enum { INPUTS = 3, ARRAYS = 6 };
        const bzr_array arrays[ARRAYS] = {
            {"points", points, count * dimension * sizeof(double)},
            {"weights", weights, count * sizeof(double)},
            {"knots", knots, knot_count * sizeof(double)},
            {"pieces", pieces, wanted * size * sizeof(double)},
            {"piece_weights", piece_weights, wanted * (degree + 1) * sizeof(double)},
            {"ranges", ranges, wanted * 2 * sizeof(double)}};
        for (size_t output = INPUTS; output < ARRAYS; output++)
            for (size_t other = 0; other < output; other++)
                TRY(bzr_check_apart(__func__, arrays[output], arrays[other], false));
    }

    bool huge = bzr_largest(points, count * dimension, 1) > DBL_MAX / 4 ||
                isinf(knots[knot_count - 1] - knots[0]);
    bool endless = false; /* the last piece is still to take its end from the next */
    for (size_t first = 0, made = 0; made < wanted; first++) {
        const double *range = knots + first + degree;
        if (range[0] == range[1])
            continue;
        double *made_weights = piece_weights ? piece_weights + made * (degree + 1) : NULL;
        span s = {.dimension = dimension,
                  .degree = degree,
                  .knots = knots + first + 1,
                  .points = pieces + made * size,
                  .weights = weights ? made_weights : NULL,
                  .huge = huge};
        /* The spline is continuous at a knot that repeats at most n times. */
        bool goes_on = made + 1 < wanted && range[1] < range[1 + degree];
        if (goes_on && !weights && !huge)
            BZR_BY_LOW_SHAPE(write_plain_piece, dimension, degree, &s, points + first * dimension);
        else
            write_any_piece(&s, points + first * dimension, weights ? weights + first : NULL,
                            weight_unit, !goes_on);
        for (size_t axis = 0; endless && axis < dimension; axis += 2) {
            bzr_axis_pair pair = bzr_pair_at(dimension, axis);
            bzr_set_pair(pair, s.points - dimension, 0, bzr_get_pair(pair, s.points, 0));
        }
        if (endless && weights)
            made_weights[-1] = made_weights[0];
        endless = goes_on;
        for (size_t i = 0; made_weights && !weights && i <= degree; i++)
            made_weights[i] = 1;
        if (ranges)
            memcpy(ranges + 2 * made, range, 2 * sizeof(double));
        made++;
    }
    return bzr_report_count(__func__, found, capacity, piece_count);
}
