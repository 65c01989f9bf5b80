/** @file
 * Part of bezier.h, which is the header to include and has the rules for every call. */
#ifndef BEZIER_BEZIER_STROKES_H
#define BEZIER_BEZIER_STROKES_H

#include <bezier/paths.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup strokes Offsets and strokes
 * The rules of @ref paths "paths" apply. The *floor* is 2^-42 M, where M includes the distance or
 * the width.
 *
 * - Results are lines, polynomial cubics and exact circular arcs. Their number grows at most as the
 *   fourth root of size over tolerance, and the error of each is bounded, not sampled.
 * - Lines and circular arcs of any degree, with their caps and joins, give only lines and arcs,
 *   right within 16 floors.
 * - A handle or segment shorter than its own floor has no length, and a speed under n such floors
 *   is a stationary point. Segments of no length are skipped. A longer handle, however short,
 *   sweeps its whole fan.
 * - Unequal weights slow a curve without changing its shape, so they lower that speed, by
 *   up to the square of their ratio. Above it, the pen follows the curve's true swing.
 * - Errors: ::BEZIER_ERROR_ARGUMENT for a tolerance that is not positive; ::BEZIER_ERROR_TOLERANCE
 *   for one below the floor or 2^-1064; ::BEZIER_ERROR_LIMIT past about 2^24 segments, which a
 *   sample shows early; ::BEZIER_ERROR_NOT_FINITE for a result that overflows.
 * - Cost: about O(n²) for each segment made, and memory linear in the result.
 * @{ */

/** How the stroke of an open contour ends.
 * @since 1.1 */
typedef enum bezier_line_cap {
    BEZIER_LINE_CAP_BUTT = 0,  /**< Perpendicular to the curve, at its end. */
    BEZIER_LINE_CAP_ROUND = 1, /**< In half a disc. */
    BEZIER_LINE_CAP_SQUARE = 2 /**< In half a square. */
} bezier_line_cap;

/** What fills the outer side of a corner.
 * @since 1.1 */
typedef enum bezier_line_join {
    BEZIER_LINE_JOIN_MITER = 0, /**< The sides run on until they meet, within the mitre limit. */
    BEZIER_LINE_JOIN_ROUND = 1, /**< A sector of a disc. */
    BEZIER_LINE_JOIN_BEVEL = 2  /**< A triangle. */
} bezier_line_join;

/** Makes the parallel curve c(t) + `distance` normal(t) of a plane curve, as one open contour.
 *
 * The normal is the unit tangent turned from +x towards +y. The result starts and ends where the
 * parallel curve does, and each lies within `tolerance` of the other, swallowtails included. Where
 * the curve stops and turns back, the result goes round the tip in a half circle.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT unless the dimension is 2; ::BEZIER_ERROR_LIMIT past the limits
 *   of the measures; ::BEZIER_ERROR_DEGENERATE for a curve of no length.
 * @since 1.1 */
BEZIER_API bezier_status bezier_curve_offset(const bezier_curve *curve, double distance,
                                             double tolerance, bezier_path **out);

/** Makes the outline of a stroke: closed contours, which may overlap, to fill by the non-zero rule.
 *
 * They fill SVG 2's *stroke shape*: all that a line of that `width`, held perpendicular to the
 * curve, sweeps over, with the caps and joins. So a turn that is tighter than the pen leaves no
 * hole. A cusp inside a segment adds a whole disc.
 *
 * A point is filled exactly if it is in that shape, unless it is within `tolerance` of one of
 * these, hidden or not: an offset curve, the centres of curvature between them, or the outline of a
 * cap or join.
 *
 * A mitre stays while 1 / sin(angle / 2) is at most `miter_limit`. Otherwise, or on turning
 * straight back, it is a bevel. A contour of no length, open or closed, gives a disc with round
 * caps, an axis-aligned square with square caps, and nothing with butt caps. A width of 0 gives an
 * empty path.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for a negative width, an unknown cap or join, or a
 *   `miter_limit` below 1 with any join.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_stroke(const bezier_path *path, double width,
                                            bezier_line_cap cap, bezier_line_join join,
                                            double miter_limit, double tolerance,
                                            bezier_path **out);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
