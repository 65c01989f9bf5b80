/** @file
 * Part of bezier.h, which is the header to include and has the rules for every call. */
#ifndef BEZIER_BEZIER_SPLINES_H
#define BEZIER_BEZIER_SPLINES_H

#include <bezier/paths.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup splines Splines and least squares
 * Curves from points, from knots and for fonts. A chain of curves is written as a batch.
 *
 * - Dimension 0, and output doubles that overlap another array, are ::BEZIER_ERROR_ARGUMENT. A
 *   degree or dimension past its limit, or a count whose array could not exist, is
 *   ::BEZIER_ERROR_LIMIT. A result that overflows is ::BEZIER_ERROR_NOT_FINITE.
 * - Nothing is written after an error, except ::BEZIER_ERROR_CAPACITY: then the count is the full
 *   one, and the first `capacity` results are there. With a capacity of 0, buffers may be `NULL`.
 * @{ */

/** Makes the curve of `degree` with the least sum of squared distances from its point at each
 * `t[i]` to point i.
 *
 * The parameters are in [0, 1], in any order. If `t` is `NULL` they go by chord length: each is its
 * point's fraction of the way along the polyline. Unless `keep_ends` is 0, the curve starts exactly
 * on the first point and ends exactly on the last. If too few parameters differ to settle the
 * curve, it is the best fit of lowest degree, elevated. Unless `error` is `NULL`, it gets the
 * largest of the distances.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT unless `count` is above `degree`; ::BEZIER_ERROR_DEGENERATE for
 *   two different ends to keep at degree 0, or if the degree is so high for the parameters that a
 *   control point is 2^26 times farther from the first point than any other point is.
 * - Cost: O(count n (n + d)), with O(n (n + d)) scratch.
 * @since 1.1 */
BEZIER_API bezier_status bezier_curve_least_squares(size_t count, size_t dimension, size_t degree,
                                                    const double *points, const double *t,
                                                    int32_t keep_ends, bezier_curve **out,
                                                    double *error);

/** How far a spline's parameter steps from one point to the next. */
typedef enum bezier_spacing {
    BEZIER_SPACING_UNIFORM = 0,     /**< By 1. */
    BEZIER_SPACING_CENTRIPETAL = 1, /**< By the square root of their distance. */
    BEZIER_SPACING_CHORDAL = 2      /**< By their distance. */
} bezier_spacing;

/** Writes the Catmull-Rom spline through `count` points, as a cubic from each exactly to the next.
 *
 * That is `count` - 1 cubics, and unless `closed` is 0 one more, back to the first point. The
 * derivative at a point is that of the parabola through it and its neighbours, and at an open end
 * that of the chord. Over a step of 0, between equal points, the cubic is a single point, and the
 * others are as if there were no repeat.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for under 2 points or an unknown spacing.
 * - Cost: O(count d), in time and scratch.
 * @since 1.1 */
BEZIER_API bezier_status bezier_spline_catmull_rom(size_t count, size_t dimension,
                                                   const double *points, int32_t closed,
                                                   bezier_spacing spacing, double *cubics);

/** Writes the cubic spline through `count` points whose second derivative is continuous too.
 *
 * `start` and `end` are its first derivatives at the ends, by the spline's parameter: unit vectors
 * suit chordal spacing. Either may be `NULL` for a *natural* end, whose second derivative is 0. All
 * else is as for bezier_spline_catmull_rom().
 *
 * - Errors: also ::BEZIER_ERROR_ARGUMENT for `start` or `end` on a closed spline.
 * @since 1.1 */
BEZIER_API bezier_status bezier_spline_c2(size_t count, size_t dimension, const double *points,
                                          int32_t closed, bezier_spacing spacing,
                                          const double *start, const double *end, double *cubics);

/** Writes a B-spline with `count` control points as Bézier pieces of its degree.
 *
 * There are `count + degree + 1` knots, which never fall and may repeat any number of times. The
 * spline runs from `knots[degree]` to `knots[count]`, with a piece between each two different
 * knots, so at most `count - degree`. Pieces meet exactly where the spline is continuous, and
 * clamped ends are exactly their control points. Coordinates are within 16 n u M of the true ones,
 * or 64 n u M with weights.
 *
 * A NURBS has a weight for each point, as in bezier_curve_create_rational(); otherwise `weights` is
 * `NULL`, which stands for ones. For each piece, `pieces` gets n + 1 points, `piece_weights` their
 * weights and `ranges` its two knots. `ranges` may be `NULL`, as may `piece_weights` if `weights`
 * is.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT unless `count` is above `degree`, for another `knot_count`, a
 *   knot that falls or a weight that is not positive; ::BEZIER_ERROR_LIMIT if one weight is over
 *   2^128 times another; ::BEZIER_ERROR_DEGENERATE if the spline starts and ends at the same knot.
 * - Cost: O(n² d) a piece. Nothing is allocated.
 * @since 1.1 */
BEZIER_API bezier_status bezier_spline_decompose(size_t count, size_t dimension, size_t degree,
                                                 const double *points, const double *weights,
                                                 size_t knot_count, const double *knots,
                                                 size_t capacity, double *pieces,
                                                 double *piece_weights, double *ranges,
                                                 size_t *piece_count);

/** Converts `count` plane cubics to TrueType splines, with the same points in each of `masters`.
 *
 * `cubics` is a batch for each master, one after another. A spline is its cubic's start, k
 * off-curve points and the cubic's end. Midway between each two off-curve points an on-curve one is
 * implied, which makes k quadratics. The first and last off-curve points lie on the end tangents,
 * exactly if those are horizontal or vertical.
 *
 * With an equal fraction of t for each quadratic, the spline is within `tolerance` of the cubic at
 * every t. So any weighted mean of the masters is too.
 *
 * `points` gets the splines one after another as `[point][master][axis]`, so it has room for
 * 2 `masters` `capacity` doubles. Unless `ends` is `NULL`, it gets an entry for each cubic, even if
 * `capacity` is too small: the number of points up to that spline's end.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for no masters or a tolerance that is not positive;
 *   ::BEZIER_ERROR_TOLERANCE for one below 2^-42 M.
 * - Cost: linear in the points; k grows as the cube root of M over the tolerance. Nothing is
 *   allocated.
 * @since 1.1 */
BEZIER_API bezier_status bezier_spline_truetype(size_t masters, size_t count, const double *cubics,
                                                double tolerance, size_t *ends, size_t capacity,
                                                double *points, size_t *point_count);

/** Converts a glyph, given as a path for each master, to the points of a TrueType outline.
 *
 * Each segment gives its start and then its off-curve points, and an open contour adds its end.
 * Segments are raised to the highest degree that they have in any master. Lines and quadratics then
 * stay, and cubics go as in bezier_spline_truetype(), whose layout, errors and cost hold here.
 *
 * `ends` has an entry for each contour. Unless `on_curve` is `NULL`, it gets 1 or 0 for each point.
 *
 * - Errors: also ::BEZIER_ERROR_ARGUMENT for a segment that is rational or above degree 3, and for
 *   masters that differ in their number of contours, or in a contour's segment count or closedness.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_truetype(size_t masters, const bezier_path *const *paths,
                                              double tolerance, size_t *ends, size_t capacity,
                                              double *points, uint8_t *on_curve,
                                              size_t *point_count);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
