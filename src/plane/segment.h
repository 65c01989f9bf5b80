/* A plane curve of any degree in a frame, as a view of arrays that the caller owns. It has two
 * forms, which are the same for a polynomial curve:
 *
 * - bzr_controls has ordinary control points, which bound the curve and give its turns.
 * - bzr_homogeneous has them times their weights. The curve is then a quotient of polynomials, and
 *   can be evaluated, cut and subtracted.
 *
 * The degree is at least 1, and `weights` is NULL for a polynomial curve. */
#ifndef BZR_PLANE_SEGMENT_H
#define BZR_PLANE_SEGMENT_H

#include "frame.h"
#include "polynomial.h"

typedef struct {
    size_t degree;
    vec2 *points;
    double *weights;
} bzr_controls;

typedef struct {
    size_t degree;
    vec2 *points;
    double *weights;
} bzr_homogeneous;

/* The arrays for any segment. */
typedef struct {
    vec2 points[BEZIER_MAX_MEASURE_DEGREE + 1];
    double weights[BEZIER_MAX_MEASURE_DEGREE + 1];
} bzr_segment_buffer;

/* A parameter and its point. */
typedef struct {
    double t;
    vec2 point;
} bzr_place;

/* A handle's own arrays, in the world. They are only to be read. */
BZR_INLINE bzr_controls bzr_controls_of(const bezier_curve *curve)
{
    return (bzr_controls){curve->degree, bzr_as_vectors(curve->points), bzr_weights(curve)};
}

/* Copies control points into a frame, with the largest weight brought into [1, 2). */
BZR_INLINE bzr_controls bzr_localise(bzr_controls world, const bzr_frame *frame, vec2 *points,
                                     double *weights)
{
    size_t n = world.degree;
    for (size_t i = 0; i <= n; i++)
        points[i] = bzr_to_local(frame, world.points[i]);
    if (!world.weights)
        return (bzr_controls){n, points, NULL};
    double scale = 1 / bzr_binade(bzr_largest(world.weights, n + 1, 1));
    for (size_t i = 0; i <= n; i++)
        weights[i] = world.weights[i] * scale;
    return (bzr_controls){n, points, weights};
}

/* A copy that is seen from `origin`. Rounding then shrinks with the distance from there. */
BZR_INLINE bzr_controls bzr_seen_from(bzr_controls c, vec2 origin, vec2 *points, double *weights)
{
    for (size_t i = 0; i <= c.degree; i++)
        points[i] = c.points[i] - origin;
    for (size_t i = 0; c.weights && i <= c.degree; i++)
        weights[i] = c.weights[i];
    return (bzr_controls){c.degree, points, c.weights ? weights : NULL};
}

/* Writes the products to `points`, which may be the curve's own. The weights are shared, and so are
 * the points of a polynomial curve. */
BZR_INLINE bzr_homogeneous bzr_homogenise(bzr_controls c, vec2 *points)
{
    for (size_t i = 0; c.weights && i <= c.degree; i++)
        points[i] = c.points[i] * c.weights[i];
    return (bzr_homogeneous){c.degree, c.weights ? points : c.points, c.weights};
}

/* In place. */
BZR_INLINE bzr_controls bzr_dehomogenise(bzr_homogeneous h)
{
    for (size_t i = 0; h.weights && i <= h.degree; i++)
        h.points[i] /= h.weights[i];
    return (bzr_controls){h.degree, h.points, h.weights};
}

BZR_INLINE bzr_homogeneous bzr_homogeneous_of(const bezier_curve *curve, const bzr_frame *frame,
                                              vec2 *points, double *weights)
{
    return bzr_homogenise(bzr_localise(bzr_controls_of(curve), frame, points, weights), points);
}

BZR_INLINE double bzr_weight_at(bzr_homogeneous h, size_t i)
{
    return h.weights ? h.weights[i] : 1;
}

BZR_INLINE vec2 bzr_control_point(bzr_homogeneous h, size_t i)
{
    return h.weights ? h.points[i] / h.weights[i] : h.points[i];
}

vec2 bzr_any_motion(const bzr_homogeneous *h, double t, vec2 *velocity);

/* The point at t, and its velocity. */
BZR_INLINE vec2 bzr_motion(const bzr_homogeneous *h, double t, vec2 *velocity)
{
    return h->degree == 3 && !h->weights
               ? bzr_value_by_row_vectors(3, (const double[]){1, 2, 1}, h->points, t, velocity)
               : bzr_any_motion(h, t, velocity);
}

BZR_INLINE bzr_place bzr_place_at(const bzr_homogeneous *h, double t)
{
    vec2 velocity;
    return (bzr_place){t, bzr_motion(h, t, &velocity)};
}

BZR_INLINE bzr_homogeneous bzr_copy_of(bzr_homogeneous h, vec2 *points, double *weights)
{
    bzr_controls copy =
        bzr_seen_from((bzr_controls){h.degree, h.points, h.weights}, (vec2){0, 0}, points, weights);
    return (bzr_homogeneous){h.degree, points, copy.weights};
}

/* Cuts a curve down to its piece over [low, high], which may be empty, in place. */
BZR_INLINE bzr_homogeneous bzr_cut(bzr_homogeneous h, double low, double high)
{
    bzr_restrict_vectors(h.degree, h.points, low, high);
    if (h.weights)
        bzr_restrict(h.degree, h.weights, low, high);
    return h;
}

BZR_INLINE void bzr_cut_controls(bzr_controls c, double low, double high)
{
    bzr_dehomogenise(bzr_cut(bzr_homogenise(c, c.points), low, high));
}

BZR_INLINE void bzr_reverse_controls(bzr_controls c)
{
    bzr_reverse_vectors(c.degree, c.points);
    if (c.weights)
        bzr_reverse(c.degree, c.weights);
}

/* The band about a chord that holds a curve, as in Bézier clipping: bounds on the cross product of
 * the chord with the way from its start to any point of the curve. */
typedef struct {
    double low, high;
} bzr_fat_line;

/* For a curve that runs from `start` to `start + chord`, but for rounding. */
BZR_INLINE bzr_fat_line bzr_fat_line_of(bzr_controls c, vec2 start, vec2 chord)
{
    /* The inner points of a quadratic or a cubic have at most 3/4 of the weight. */
    double weight = c.degree <= 3 && !c.weights ? 0.75 : 1;
    bzr_fat_line band = {0, 0};
    for (size_t i = 1; i < c.degree; i++) {
        double cross = weight * bzr_cross(chord, c.points[i] - start);
        band = (bzr_fat_line){bzr_min(band.low, cross), bzr_max(band.high, cross)};
    }
    return band;
}

/* Makes both end weights 1. Weights in geometric progression change only the parametrisation, so
 * the shape stays, and all copies of one piece of a curve get the same parametrisation. */
void bzr_even_weights(bzr_controls c);

/* ---- The difference of two curves at equal parameters ---- */

/* A scaled copy, as polynomial.h has the word. It has weights even if the curve has none. */
BZR_INLINE bzr_homogeneous bzr_scaled_copy(bzr_homogeneous h, vec2 *points, double *weights)
{
    EACH (i, h.degree)
        weights[i] = bzr_weight_at(h, i);
    bzr_to_scaled(h.degree, weights, weights);
    bzr_to_scaled_vectors(h.degree, h.points, points);
    return (bzr_homogeneous){h.degree, points, weights};
}

/* a - b over the product of their denominators, at the sum of their degrees. All are scaled. */
BZR_INLINE void bzr_scaled_difference(bzr_homogeneous a, bzr_homogeneous b, vec2 *points,
                                      double *weights)
{
    EACH (i, a.degree)
        EACH (j, b.degree) {
            bool first = i == 0 || j == b.degree;
            vec2 top = a.points[i] * b.weights[j] - b.points[j] * a.weights[i];
            double bottom = a.weights[i] * b.weights[j];
            points[i + j] = first ? top : points[i + j] + top;
            weights[i + j] = first ? bottom : weights[i + j] + bottom;
        }
}

/* Writes the ordinary control points of a - b, and returns their degree, which is at most the sum
 * of the two. If all weights are positive, the difference lies in the hull of those points. */
size_t bzr_difference(const bzr_homogeneous *a, const bzr_homogeneous *b, vec2 *out);

#endif
