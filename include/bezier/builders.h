/** @file
 * Part of bezier.h, which is the header to include and has the rules for every call. */
#ifndef BEZIER_BEZIER_BUILDERS_H
#define BEZIER_BEZIER_BUILDERS_H

#include <bezier/paths.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup builder Building paths
 * A builder is the one handle that changes, so it belongs to one thread at a time. A call that
 * fails leaves it as it was. Drawing after a close starts a new contour at the same point.
 * @{ */

/** A path in the making. */
typedef struct bezier_builder bezier_builder;

/** Makes an empty builder.
 *
 * - Cost: one allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_create(bezier_builder **out);

/** Frees a builder. The paths made from it live on.
 * @since 1.0 */
BEZIER_API void bezier_builder_destroy(bezier_builder *builder);

/** Starts a new contour at a point.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_move_to(bezier_builder *builder, double x, double y);

/** Adds a line from the present point.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT before the first move.
 * - Cost: constant, on average.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_line_to(bezier_builder *builder, double x, double y);

/** Adds a quadratic from the present point.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT before the first move.
 * - Cost: constant, on average.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_quadratic_to(bezier_builder *builder, double x1, double y1,
                                                     double x, double y);

/** Adds a cubic from the present point.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT before the first move.
 * - Cost: constant, on average.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_cubic_to(bezier_builder *builder, double x1, double y1,
                                                 double x2, double y2, double x, double y);

/** Adds an elliptical arc as SVG's A command does, but with `rotation` in radians.
 *
 * Unless 0, `large` picks the arc of over half a turn and `positive` the one that turns from +x
 * towards +y. Radii that are too small grow, and a radius of 0 gives a line. A chord within
 * 8u of a diameter, as a fraction of it, gives exactly half a turn.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT before the first move; ::BEZIER_ERROR_NOT_FINITE if it
 *   overflows.
 * - Cost: constant, on average.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_arc_to(bezier_builder *builder, double radius_x,
                                               double radius_y, double rotation, int32_t large,
                                               int32_t positive, double x, double y);

/** Adds a copy of any plane curve. It continues a contour that has segments and is not closed,
 * after a line if there is a gap, and otherwise starts one.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT unless the dimension is 2; the limits of the measures.
 * - Cost: O(n), on average.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_add_curve(bezier_builder *builder,
                                                  const bezier_curve *curve);

/** Closes the present contour, with a line if its ends differ.
 *
 * Straight after a move, it makes a closed contour of one line of no length, as SVG's `M5 5Z` does.
 * Straight after a close, it does nothing.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT before the first move.
 * - Cost: constant, on average.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_close(bezier_builder *builder);

/** Makes a path of all that has been drawn. The builder can go on.
 *
 * - Cost: linear in the segments; one allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_make_path(const bezier_builder *builder, bezier_path **out);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
