/* The nearest point: an end, or a rising root of (curve - point) . velocity.
 *
 * Rounding that product moves the squared distance by a few roundoffs of the piece's size squared.
 * That is harmless when the point is far off, or the piece moves steadily. Otherwise, as beside a
 * cusp, the piece is halved and the product formed anew from its smaller numbers. */
#include "core/evaluate.h"
#include "core/homogeneous.h"
#include "core/many.h"
#include "hodograph.h"
#include "kernels/formulas/bernstein.h"
#include "kernels/formulas/binomial.h"
#include "roots.h"

/* A piece moves steadily if no part of its velocity along the chord is under 1 / 16 of its top
 * speed, whose square this is. Then a root lost in rounding is no further off than 16 roundings. */
#define STEADY_SQUARE 256
/* Of a piece's weights. Its bound on rounding grows as the square of this, so it is halved first.
 */
#define MOST_SPREAD 2
/* The roundoffs in one term of the product. */
#define TERM_ROUNDINGS 8

/* Distances here are over a power of two, which puts all coordinates below 2. */
typedef struct {
    const bezier_curve *curve;
    const double *point, *weights;
    bzr_axis_frame frame;
    double floor;
    double t, square; /* the best so far */
} search;

BZR_INLINE double square_to(const search *s, const double *p)
{
    double square = 0;
    for (size_t axis = 0; axis < s->curve->dimension; axis++) {
        double gap = p[axis] * s->frame.scale - s->point[axis] * s->frame.scale;
        square += gap * gap;
    }
    return square;
}

static double square_at(const search *s, double t)
{
    double p[s->curve->dimension];
    bzr_point_at(s->curve, t, p);
    return square_to(s, p);
}

BZR_INLINE void consider(search *s, double t, double square)
{
    s->t = square < s->square ? t : s->t;
    s->square = bzr_min(square, s->square);
}

/* Sums over the axes of a piece. */
typedef struct {
    double box;   /* the squared distance to its box */
    double noise; /* a bound on the product's terms */
    bool steady;  /* its velocity keeps to one direction and size, roughly */
} survey;

/* Writes one axis of a piece's control points, as seen from the point. */
BZR_INLINE void offsets(const search *s, size_t n, size_t axis, double low, double high,
                        const double *w, double *x)
{
    bzr_axis_frame frame = s->frame;
    frame.origin = s->point[axis] * frame.scale;
    bzr_homogeneous_piece(s->curve, n, axis, frame, w ? s->weights : NULL, low, high, x);
    for (size_t i = 0; w && i <= n; i++)
        x[i] /= w[i];
}

/* Writes the product over [low, high], whose weights are `w`. */
BZR_INLINE survey form_product(const search *s, size_t n, size_t m, double low, double high,
                               const double *w, double *product)
{
    double x[n + 1], v[m + 1], along[m + 1], squares[m + 1], scratch[2 * (n + m) + 3],
        chord_square = 0;
    const double *row_n = bzr_binomials(n, scratch), *row_m = bzr_binomials(m, scratch + n + 1);
    const double *row = bzr_binomials(n + m, scratch + n + m + 2);
    memset(product, 0, (n + m + 1) * sizeof(double));
    memset(along, 0, sizeof along);
    memset(squares, 0, sizeof squares);
    survey result = {0, 0, true};
    for (size_t axis = 0; axis < s->curve->dimension; axis++) {
        offsets(s, n, axis, low, high, w, x);
        bzr_differentiate(n, x, w, v);
        double least = x[0], most = x[0], chord = x[n] - x[0];
        for (size_t i = 0; i <= n; i++) {
            least = bzr_min(least, x[i]);
            most = bzr_max(most, x[i]);
            for (size_t j = 0; j <= m; j++)
                product[i + j] += row_n[i] * (w ? w[i] * x[i] : x[i]) * (row_m[j] * v[j]);
        }
        for (size_t j = 0; j <= m; j++) {
            along[j] += v[j] * chord;
            squares[j] += v[j] * v[j];
        }
        double outside = bzr_max(bzr_max(least, -most), 0);
        result.box += outside * outside;
        result.noise += bzr_max(most, -least) * bzr_largest(v, m + 1, 1);
        chord_square += chord * chord;
    }
    for (size_t k = 0; k <= n + m; k++)
        product[k] /= row[k];
    double fastest = bzr_largest(squares, m + 1, 1);
    for (size_t j = 0; j <= m; j++)
        result.steady &=
            along[j] > 0 && STEADY_SQUARE * along[j] * along[j] >= fastest * chord_square;
    return result;
}

/* Searches a piece, and says whether that settles it. */
BZR_INLINE bool settle(search *s, size_t n, bool rational, double low, double high)
{
    size_t m = bzr_derivative_degree(n, rational);
    double w[n + 1], product[n + m + 1], roots[n + m + 1], spread = 1;
    if (rational) {
        bzr_piece_weights(n, s->weights, low, high, w);
        double largest = bzr_largest(w, n + 1, 1);
        spread = bzr_spread(w, n + 1);
        if (spread > MOST_SPREAD)
            return false;
        /* The weights were scaled for the whole curve; the bound on noise is for weights near 1. */
        spread = spread / largest;
    }
    survey piece = form_product(s, n, m, low, high, rational ? w : NULL, product);
    if (piece.box >= s->square)
        return true;
    size_t count = bzr_roots(n + m, product, true, roots);
    for (size_t i = 0; i < count; i++) {
        double t = low + (high - low) * roots[i];
        consider(s, t, square_at(s, t));
    }
    double doubt = TERM_ROUNDINGS * BZR_ROUNDOFF * piece.noise * spread * spread,
           allowed = s->floor / 2;
    return piece.steady || s->square <= allowed * allowed ||
           doubt * doubt <= allowed * allowed * s->square;
}

static bool settle_piece(search *s, double low, double high)
{
    size_t n = s->curve->degree;
    bool rational = s->curve->rational;
    return n == 3 && !rational ? settle(s, 3, false, low, high)
           : n == 2 ? rational ? settle(s, 2, true, low, high) : settle(s, 2, false, low, high)
                    : settle(s, n, rational, low, high);
}

static bezier_status run_search(const char *call, search *s)
{
    enum { DEPTH = DBL_MANT_DIG }; /* more halvings would not change a parameter near 1 */
    double ends[DEPTH] = {1}, low = 0;
    for (size_t depth = 1; depth > 0;) {
        double high = ends[depth - 1], middle = (low + high) / 2;
        if (settle_piece(s, low, high)) {
            low = ends[--depth];
            continue;
        }
        if (depth == DEPTH || middle == low || middle == high)
            return bzr_too_coarse(call, low);
        consider(s, middle, square_at(s, middle));
        ends[depth++] = middle;
    }
    /* Beside a minimum, the squared distance rises by the square of the step to the next parameter.
     */
    if (s->curve->rational && s->t > 0 && s->t < 1) {
        double rise =
            square_at(s, nextafter(s->t, 0)) + square_at(s, nextafter(s->t, 1)) - 2 * s->square;
        if (sqrt(s->square) - sqrt(bzr_max(s->square - rise / 8, 0)) > s->floor / 2)
            return bzr_too_coarse(call, s->t);
    }
    return BEZIER_OK;
}

static BZR_APART bezier_status search_curve(const char *call, const bezier_curve *curve,
                                            const double *point, double *t, double *distance)
{
    TRY(bzr_check_numbers(call, "point", point, curve->dimension));
    double magnitude = bzr_max(bzr_magnitude(curve), bzr_largest(point, curve->dimension, 1));
    double unit = bzr_binade(magnitude);
    bzr_axis_frame frame = {0, unit, 1 / unit};
    double weights[curve->degree + 1];
    if (curve->rational)
        bzr_homogeneous_weights(curve, weights);
    search s = {.curve = curve,
                .point = point,
                .weights = weights,
                .frame = frame,
                .floor = bzr_point_floor(magnitude) * frame.scale,
                .square = INFINITY};
    consider(&s, 0, square_to(&s, bzr_point(curve, 0)));
    consider(&s, 1, square_to(&s, bzr_point(curve, curve->degree)));
    if (curve->degree > 0)
        TRY(run_search(call, &s));
    if (distance)
        TRY(bzr_deliver_number(call, "distance", sqrt(s.square) * frame.unit, distance));
    if (t)
        *t = s.t;
    return BEZIER_OK;
}

/* The point's projection, unless a square is out of range, or not finite. */
BZR_INLINE bool project_on_line(size_t dimension, const double *p, const double *point, double *t,
                                double *distance)
{
    double along = 0, square = 0, gap_square = 0;
    for (size_t axis = 0; axis < dimension; axis++) {
        double chord = p[dimension + axis] - p[axis];
        along += (point[axis] - p[axis]) * chord;
        square += chord * chord;
    }
    double place = bzr_clamp(along / square, 0, 1);
    for (size_t axis = 0; axis < dimension; axis++) {
        double first = p[axis], last = p[dimension + axis];
        double gap = (place == 1 ? last : first + place * (last - first)) - point[axis];
        gap_square += gap * gap;
    }
    if (!bzr_is_safe_square(square) || !isfinite(along) || !bzr_is_safe_square(gap_square))
        return false;
    if (t)
        *t = place;
    if (distance)
        *distance = sqrt(gap_square);
    return true;
}

bezier_status bezier_curve_nearest(const bezier_curve *curve, const double *point, double *t,
                                   double *distance)
{
    TRY(bzr_check_measurable(__func__, curve));
    REQUIRE(point);
    return bzr_is_steady_line(curve) &&
                   (curve->dimension == 2
                        ? project_on_line(2, curve->points, point, t, distance)
                        : project_on_line(curve->dimension, curve->points, point, t, distance))
               ? BEZIER_OK
               : search_curve(__func__, curve, point, t, distance);
}

bezier_status bezier_curve_nearest_many(const bezier_curve *curve, size_t count,
                                        const double *points, double *t, double *distances)
{
    TRY(bzr_check_measurable(__func__, curve));
    REQUIRE_COLUMNS(__func__, count, BZR_IN(points, curve->dimension), BZR_OPTIONAL_OUT(t, 1),
                    BZR_OPTIONAL_OUT(distances, 1));
    bzr_first_failure first = {.status = BEZIER_OK};
    for (size_t i = 0; i < count; i++)
        if (bzr_item_fails(&first, i,
                           bezier_curve_nearest(curve, points + i * curve->dimension,
                                                BZR_ENTRY(t, i, 1), BZR_ENTRY(distances, i, 1)))) {
            bzr_mark_failed(t, i, 1);
            bzr_mark_failed(distances, i, 1);
        }
    return bzr_report_items(__func__, &first);
}
