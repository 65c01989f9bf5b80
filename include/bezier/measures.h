/** @file
 * Part of bezier.h, which is the header to include and has the rules for every call. */
#ifndef BEZIER_BEZIER_MEASURES_H
#define BEZIER_BEZIER_MEASURES_H

#include <bezier/curves.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup measures Measures
 * An answer is within its tolerance, or the call fails.
 *
 * - A tolerance is a distance in the curve's units. The *floor* is 2^-42 M, and for lengths a
 *   smaller tolerance, 0 included, means the floor. A negative tolerance or a parameter outside
 *   [0, 1] is ::BEZIER_ERROR_ARGUMENT.
 * - A degree past ::BEZIER_MAX_MEASURE_DEGREE, or one weight over 2^24 times another, is
 *   ::BEZIER_ERROR_LIMIT. Where very unequal weights make a curve move further than the tolerance
 *   between two neighbouring doubles, the status is ::BEZIER_ERROR_TOLERANCE.
 * - A result that overflows is ::BEZIER_ERROR_NOT_FINITE.
 * - A call with a `capacity` sets `*count` to the full count. If that is larger, it writes the
 *   first `capacity` results and returns ::BEZIER_ERROR_CAPACITY. With capacity 0 the buffer may be
 *   `NULL`.
 * - Nothing is allocated for a polynomial curve up to degree 3, except a handle that is asked for.
 *   Other curves may need O(n d) scratch.
 * @{ */

/** The highest degree that the measures take. */
#define BEZIER_MAX_MEASURE_DEGREE 128

/** Writes the unit tangent at `t`.
 *
 * Where the derivative vanishes to within its rounding, as at a cusp or a collapsed handle, it is
 * the direction of travel just after `t`, or just before 1.
 *
 * - Errors: ::BEZIER_ERROR_DEGENERATE for a curve that is a single point.
 * - Cost: O(n d) for each vanishing derivative, after O(n² d) if rational.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_tangent(const bezier_curve *curve, double t, double *unit);

/** Writes a plane curve's unit normal: its tangent, turned a quarter from +x towards +y.
 *
 * - Errors: those of bezier_curve_tangent(); ::BEZIER_ERROR_ARGUMENT unless the dimension is 2.
 * - Cost: that of bezier_curve_tangent().
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_normal(const bezier_curve *curve, double t, double *unit);

/** Finds the curvature at `t`, one over the radius of the turn.
 *
 * In the plane it is positive for a turn towards the normal. In other dimensions it has no sign.
 * It is 0 on a curve that is straight to within the rounding of its control points.
 *
 * - Errors: ::BEZIER_ERROR_DEGENERATE where the derivative vanishes, unless the curve is straight.
 * - Cost: that of bezier_curve_tangent().
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_curvature(const bezier_curve *curve, double t,
                                                double *curvature);

/** Writes the corners of the tight box, each side within the floor of the true one.
 *
 * `min` and `max` are d doubles each.
 *
 * - Cost: O(d) up to a cubic, and typically O(n³ d) above.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_bounds(const bezier_curve *curve, double *min, double *max);

/** Finds the rising parameters inside (0, 1) at which a coordinate turns back by more than the
 * floor.
 *
 * There are fewer than n, or than 2 n for a rational curve.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for an axis that the curve lacks.
 * - Cost: typically O(n³ + n d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_extrema(const bezier_curve *curve, size_t axis,
                                              size_t capacity, double *t, size_t *count);

/** Finds the rising parameters inside (0, 1) at which a plane curve's curvature changes sign.
 *
 * Bends that rounding of the control points could explain do not count, so a straight curve has
 * none. There are fewer than 2 n, or than 4 n for a rational curve.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT unless the dimension is 2.
 * - Cost: typically O(n³).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_inflections(const bezier_curve *curve, size_t capacity,
                                                  double *t, size_t *count);

/** Finds the rising parameters at which a coordinate equals `value`, within twice the floor.
 *
 * A multiple root, or a touch within the floor, is given once. There are at most n.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for an axis that the curve lacks; ::BEZIER_ERROR_DEGENERATE if
 *   the coordinate is always `value`.
 * - Cost: typically O(n³ + n d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_solve(const bezier_curve *curve, size_t axis, double value,
                                            size_t capacity, double *t, size_t *count);

/** Finds the length between `t0` and `t1`, in either order, within `tolerance`.
 *
 * - Errors: ::BEZIER_ERROR_LIMIT past 2^20 steps.
 * - Cost: typically O(n² d) for each of about n panels, and less at a looser tolerance. A gentle
 *   cubic takes one. Beside a cusp, or above degree 12, there are some ten times as many.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_length(const bezier_curve *curve, double t0, double t1,
                                             double tolerance, double *length);

/** Finds a parameter whose true length from the start is within `tolerance` of `length`.
 *
 * A length at or below 0 gives 0, and one at or past bezier_curve_length()'s gives 1.
 *
 * - Errors: those of bezier_curve_length().
 * - Cost: that of bezier_curve_length(), and a few panels more.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_parameter_at_length(const bezier_curve *curve, double length,
                                                          double tolerance, double *t);

/** Makes the piece between two lengths from the start, as bezier_curve_parameter_at_length() places
 * them. It is reversed if `from` is the larger.
 *
 * - Errors: those of bezier_curve_length().
 * - Cost: two such searches and one allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_trim(const bezier_curve *curve, double from, double to,
                                           double tolerance, bezier_curve **out);

/** Finds the curve's nearest point to `point`.
 *
 * `*distance` is the distance at `*t`, and within the floor of the least; M includes `point`.
 * Either of `t` and `distance` may be `NULL`.
 *
 * - Cost: typically O(n³ + n² d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_nearest(const bezier_curve *curve, const double *point,
                                              double *t, double *distance);

/** Finds a polyline from t = 0 to t = 1 such that each piece of the curve stays within `tolerance`
 * of its own segment, cusps and overshoots included.
 *
 * There are at least two vertices, each exactly the evaluated point at its parameter. `t` has room
 * for `capacity` doubles and `points` for `capacity` d; either may be `NULL`.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for a tolerance of 0; ::BEZIER_ERROR_TOLERANCE for one below
 *   the floor or 2^-1064, except on a line; ::BEZIER_ERROR_LIMIT, from a quick estimate, past about
 *   2^20 vertices.
 * - Cost: O(n² d) for each vertex, several to an instruction up to degree 12.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_flatten(const bezier_curve *curve, double tolerance,
                                              size_t capacity, double *t, double *points,
                                              size_t *count);

/** An immutable table that turns lengths along one curve into parameters. */
typedef struct bezier_ruler bezier_ruler;

/** Makes a ruler whose answers are all within `tolerance`. It does not need `curve` to live.
 *
 * - Errors: those of bezier_curve_length().
 * - Cost: that of some dozens of single queries; a table of some kilobytes for a cubic.
 * @since 1.0 */
BEZIER_API bezier_status bezier_ruler_create(const bezier_curve *curve, double tolerance,
                                             bezier_ruler **out);

/** Frees a ruler.
 * @since 1.0 */
BEZIER_API void bezier_ruler_destroy(bezier_ruler *ruler);

/** Gives the whole length of the ruler's curve, exactly as bezier_curve_length() does.
 * @since 1.0 */
BEZIER_API double bezier_ruler_length(const bezier_ruler *ruler);

/** Answers as bezier_curve_parameter_at_length() does, from the table.
 *
 * - Cost: logarithmic in the table's size, whatever the curve; no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_ruler_parameter_at_length(const bezier_ruler *ruler, double length,
                                                          double *t);

/** Writes `count` non-decreasing parameters at equal lengths, from exactly 0 to exactly 1.
 *
 * A count of 1 gives just 0.
 *
 * - Errors: ::BEZIER_ERROR_LIMIT for a count that no array could have.
 * - Cost: O(count) plus the table's size; no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_ruler_space_evenly(const bezier_ruler *ruler, size_t count,
                                                   double *t);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
