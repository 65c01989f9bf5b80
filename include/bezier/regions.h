/** @file
 * Part of bezier.h, which is the header to include and has the rules for every call. */
#ifndef BEZIER_BEZIER_REGIONS_H
#define BEZIER_BEZIER_REGIONS_H

#include <bezier/strokes.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup regions Regions
 * A path and a fill rule make a region, with each open contour closed by a line. Here M is taken
 * over all inputs, the floor is 2^-42 M, and a tolerance below 2^-32 M or 2^-1064, 0 included,
 * means that much.
 *
 * - **Right.** A point farther than the tolerance from every input edge has winding number 1 in the
 *   result if the operation includes it, and 0 if not.
 * - **Clean.** Every contour is closed, and no segment is a single point. A point farther than the
 *   tolerance from the result's edges has winding number 0 or 1. So both fill rules agree, outlines
 *   have positive area, and holes negative. Edges that stay within the floor of each other between
 *   two vertices count as one, and leave no seam or spike. Any other gap or sliver thinner than the
 *   tolerance may be kept or lost.
 * - **Curves stay curves.** Each segment is a piece of one input segment or closing line, of the
 *   same degree and kind, moved by at most the tolerance. A segment is cut only where it turns
 *   back, or where another edge or another stretch of itself comes within the tolerance. One with
 *   no such thing within 4 tolerances is dropped or kept bit for bit, perhaps reversed. The nearest
 *   16 tolerances of its neighbours do not count, unless they make a loop wider than the tolerance.
 *   A contour that is kept whole keeps its starting point.
 * - **Total.** Shared edges, tangencies, many edges through one point and slivers are ordinary.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for an unknown rule or a negative tolerance;
 *   ::BEZIER_ERROR_LIMIT past ::BEZIER_MAX_REGION_VERTICES.
 * - Cost: about v log v time for v vertices, and under 400 bytes for each with lines and cubics.
 *   Tightly nested curves whose joints do not line up take up to v² time.
 * @{ */

/** The most vertices in one operation. They are the joints, the points where a segment is cut to be
 * monotone, the meetings of such a point with another edge, and one for each crossing of two edges.
 * Where many edges coincide, only a few meetings count for each.
 */
#define BEZIER_MAX_REGION_VERTICES 4194304

/** Which points of two regions a result includes. */
typedef enum bezier_boolean {
    BEZIER_BOOLEAN_UNION = 0,        /**< Those in either. */
    BEZIER_BOOLEAN_INTERSECTION = 1, /**< Those in both. */
    BEZIER_BOOLEAN_DIFFERENCE = 2,   /**< Those in the first and not the second. */
    BEZIER_BOOLEAN_XOR = 3           /**< Those in exactly one. */
} bezier_boolean;

/** Makes the clean outline of a region. An empty region gives a path with no contours.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_remove_overlaps(const bezier_path *path, bezier_fill_rule rule,
                                                     double tolerance, bezier_path **out);

/** Makes the clean outline of the union, intersection, difference or symmetric difference.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for an unknown operation.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_combine(const bezier_path *a, bezier_fill_rule rule_a,
                                             const bezier_path *b, bezier_fill_rule rule_b,
                                             bezier_boolean operation, double tolerance,
                                             bezier_path **out);

/** Grows a region by a positive `distance`, or shrinks it by a negative one.
 *
 * The shape is the region with, or without, the stroke of its clean outline at twice that width.
 * With round joins, that is the points within the distance of the region, or those farther than it
 * from the outside. A distance of 0 gives the clean region.
 *
 * A point farther than `tolerance` from that shape's edge is right, each edge of the result lies
 * within `tolerance` of it, and the result is clean. But where two offset curves overlap by less
 * than the tolerance, a gap that thin may stay between them; so a very sharp notch may end too
 * deep. The segments are lines, or pieces of those of a stroke. M includes the distance.
 *
 * - Errors: those of bezier_path_stroke(); ::BEZIER_ERROR_TOLERANCE for a tolerance below 2^-30 M,
 *   or below 2^-32 of the largest coordinate of a mitre.
 * - Cost: that of the stroke, and of removing its overlaps.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_offset(const bezier_path *path, bezier_fill_rule rule,
                                            double distance, bezier_line_join join,
                                            double miter_limit, double tolerance,
                                            bezier_path **out);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
