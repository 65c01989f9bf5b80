/** @file
 * Part of bezier.h, which is the header to include and has the rules for every call. */
#ifndef BEZIER_BEZIER_FITTING_H
#define BEZIER_BEZIER_FITTING_H

#include <bezier/paths.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup fitting Fitting
 * Few lines and cubics in place of many points or segments.
 *
 * The tolerance is proven, and bounds the Fréchet distance: a contour and its fit can be walked
 * from start to end, never going back and never farther apart. So a fit skips no stretch and adds
 * no loop. Each contour starts exactly on its first point, and an open one ends exactly on its
 * last.
 *
 * A joint is *sharp* if it turns by more than `corner_angle` radians, both between its distinct
 * neighbours and between the first points before and after it that are 4 tolerances away or more.
 * So noise and the steps of pixels are not. It is a *corner*, and stays exactly, if no sharp joint
 * between those two points has as great a wide turn. An angle of pi gives no corners.
 *
 * Except at sharp joints, tangents are continuous within 1e-6 radian; under a tolerance of 2^-28 M,
 * the rounding of a short handle may add to that. Between corners, a straight run gives one line,
 * and a cubic that was cut up gives one segment. Otherwise segments are few, but not the fewest.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for a tolerance that is not positive or an angle outside
 *   [0, pi]; ::BEZIER_ERROR_TOLERANCE for a tolerance below 2^-42 M or 2^-1064;
 *   ::BEZIER_ERROR_NOT_FINITE if a smooth joint needs a handle past the largest double.
 * - Cost: near linear in the points, in time and memory.
 * @{ */

/** Makes one contour that follows the polyline through `count` plane points, and is closed unless
 * `closed` is 0.
 *
 * Equal neighbours count as one point. One point gives a segment of no length. None give an empty
 * path, and then `points` may be `NULL`.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_fit(size_t count, const double *points, int32_t closed,
                                         double corner_angle, double tolerance, bezier_path **out);

/** Fits each contour of a path, with no more segments than it had.
 *
 * Contours keep their order, and stay open or closed. Turns are measured on the control points. A
 * segment may stay as it is, whatever its kind, and a joint may stay with both its tangents.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_simplify(const bezier_path *path, double corner_angle,
                                              double tolerance, bezier_path **out);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
