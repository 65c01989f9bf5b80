/** @file
 * Part of bezier.h, which is the header to include and has the rules for every call. */
#ifndef BEZIER_BEZIER_CURVES_H
#define BEZIER_BEZIER_CURVES_H

#include <bezier/common.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup curves Curves
 * A curve runs from its first control point at t = 0 to its last at t = 1. Other parameters
 * extrapolate. A coordinate that all control points share is kept exactly in every result, and a
 * handle that is collapsed onto an end, or horizontal or vertical, stays so in a piece with that
 * end.
 *
 * A call allocates once for each curve that it makes, and otherwise not at all.
 * @{ */

/** An immutable Bézier curve. */
typedef struct bezier_curve bezier_curve;

/** Makes a curve from `degree + 1` control points of `dimension` coordinates each.
 *
 * Degree 0, a single point, is a curve too.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for dimension 0; ::BEZIER_ERROR_LIMIT past ::BEZIER_MAX_DEGREE
 *   or ::BEZIER_MAX_DIMENSION.
 * - Cost: O(n d); the curve takes its points and 8 bytes.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_create(size_t dimension, size_t degree, const double *points,
                                             bezier_curve **out);

/** Makes an independent copy of a curve.
 *
 * - Cost: O(n d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_copy(const bezier_curve *curve, bezier_curve **out);

/** Frees a curve.
 * @since 1.0 */
BEZIER_API void bezier_curve_destroy(bezier_curve *curve);

/** Gives the number of coordinates in each point.
 * @since 1.0 */
BEZIER_API size_t bezier_curve_dimension(const bezier_curve *curve);

/** Gives the degree, which is one less than the number of control points.
 * @since 1.0 */
BEZIER_API size_t bezier_curve_degree(const bezier_curve *curve);

/** Gives the control points, (n + 1) d doubles. They are borrowed from the curve.
 * @since 1.0 */
BEZIER_API const double *bezier_curve_points(const bezier_curve *curve);

/** Writes the point at `t`, d doubles.
 *
 * It is exactly the first control point at 0 and the last at 1, and within 8 (n + 1) u M of the
 * true point between them. `point` is untouched on failure.
 *
 * - Errors: ::BEZIER_ERROR_NOT_FINITE if extrapolation overflows.
 * - Cost: O(n d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_evaluate(const bezier_curve *curve, double t, double *point);

/** Writes the points at `count` parameters, each exactly as bezier_curve_evaluate() gives it.
 *
 * - Errors: as for a @ref batches "batch", with each parameter as an item.
 * - Cost: O(count n d), several parameters to an instruction.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_evaluate_many(const bezier_curve *curve, size_t count,
                                                    const double *t, double *points);

/** Cuts a curve at `t` into the pieces over [0, t] and [t, 1].
 *
 * They meet exactly at the point that bezier_curve_evaluate() gives. Pass `NULL` for a side that
 * you do not want.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT if `left` and `right` are one variable;
 *   ::BEZIER_ERROR_NOT_FINITE if a wanted side overflows.
 * - Cost: O(n² d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_split(const bezier_curve *curve, double t,
                                            bezier_curve **left, bezier_curve **right);

/** Cuts a curve at `count` non-decreasing parameters in [0, 1] into `count + 1` pieces.
 *
 * Each is a bezier_curve_subinterval() of the whole curve, so errors do not build up along it.
 * `pieces` has room for `count + 1` handles.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for a parameter out of order or outside [0, 1];
 *   ::BEZIER_ERROR_LIMIT, with `pieces` untouched, for a count that no array could have.
 * - Cost: O(count n² d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_split_many(const bezier_curve *curve, size_t count,
                                                 const double *t, bezier_curve **pieces);

/** Makes the piece that runs from `t0` to `t1`, as a curve of the same degree over [0, 1].
 *
 * Any finite parameters will do. Its ends are exactly the points that bezier_curve_evaluate()
 * gives. Swapping `t0` and `t1` reverses it exactly, equal parameters repeat one point, and (0, 1)
 * gives a copy. Within [0, 1] its control points are within 16 (n + 1) u M of the true ones.
 *
 * - Errors: ::BEZIER_ERROR_NOT_FINITE if extrapolation overflows.
 * - Cost: O(n² d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_subinterval(const bezier_curve *curve, double t0, double t1,
                                                  bezier_curve **out);

/** Makes the curve that runs the other way. The control points are only reordered.
 *
 * - Cost: O(n d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_reverse(const bezier_curve *curve, bezier_curve **out);

/** Makes the same curve with a higher `degree`. Both ends are kept exactly.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for a degree below the curve's; ::BEZIER_ERROR_LIMIT past
 *   ::BEZIER_MAX_DEGREE.
 * - Cost: O(degree (1 + min(n, degree - n)) d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_elevate(const bezier_curve *curve, size_t degree,
                                              bezier_curve **out);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
