/** @file
 * Part of bezier.h, which is the header to include and has the rules for every call. */
#ifndef BEZIER_BEZIER_RATIONAL_H
#define BEZIER_BEZIER_RATIONAL_H

#include <bezier/curves.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup rational Rational curves
 * A rational curve has a positive weight for each control point, and can be an exact conic. A call
 * that takes a curve takes a rational one, unless it says otherwise, with the same exact promises
 * and four times the error bounds. Outside [0, 1] it may have poles, which add two errors to calls
 * that extrapolate: ::BEZIER_ERROR_NOT_FINITE for a point at a pole, to within rounding, and
 * ::BEZIER_ERROR_DEGENERATE for a piece that positive weights cannot describe.
 *
 * A call allocates once for each curve that it makes, and otherwise not at all.
 * @{ */

/** Makes a rational curve. Its points are ordinary coordinates, not multiplied by the weights.
 *
 * There are `degree + 1` weights, and only their ratios matter. If the largest is beyond 2^±256,
 * all are scaled by a power of two.
 *
 * - Errors: those of bezier_curve_create(); ::BEZIER_ERROR_ARGUMENT for a weight that is not
 *   positive; ::BEZIER_ERROR_LIMIT if one weight is over 2^128 times another.
 * - Cost: O(n d); the curve takes its points, its weights and 8 bytes.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_create_rational(size_t dimension, size_t degree,
                                                      const double *points, const double *weights,
                                                      bezier_curve **out);

/** Makes an exact arc of a circle or an ellipse in the plane.
 *
 * The ellipse is `centre` + R (`radius_x` cos a, `radius_y` sin a), where R turns by `rotation`,
 * and a runs from `start` to `start + sweep`. Angles are radians from +x towards +y. The result is
 * a quadratic up to a sweep of 150°, and of degree 5 up to a whole turn, which closes exactly.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for a negative radius or a sweep past ±2π;
 *   ::BEZIER_ERROR_NOT_FINITE if a control point overflows.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_create_arc(const double *centre, double radius_x,
                                                 double radius_y, double rotation, double start,
                                                 double sweep, bezier_curve **out);

/** Gives the n + 1 weights, or `NULL` for a polynomial curve. They are borrowed from the curve.
 * @since 1.0 */
BEZIER_API const double *bezier_curve_weights(const bezier_curve *curve);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
