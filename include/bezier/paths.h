/** @file
 * Part of bezier.h, which is the header to include and has the rules for every call. */
#ifndef BEZIER_BEZIER_PATHS_H
#define BEZIER_BEZIER_PATHS_H

#include <bezier/curves.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup paths Paths
 * A path is a list of contours in the plane, each a chain of segments that is open or closed. A
 * contour has at least one segment, so a lone move leaves nothing. The rules of the
 * @ref measures "measures" apply, with each segment's own floor.
 *
 * At one tolerance, all calls agree exactly on the lengths along a path. A trim or a dash that
 * misses a joint or an end only by rounding is cut there, and leaves no degenerate segment.
 * @{ */

/** An immutable path. It takes 80 bytes for a cubic, and 16 for a contour. */
typedef struct bezier_path bezier_path;

/** Frees a path.
 * @since 1.0 */
BEZIER_API void bezier_path_destroy(bezier_path *path);

/** Gives the number of segments over all contours.
 * @since 1.0 */
BEZIER_API size_t bezier_path_segment_count(const bezier_path *path);

/** Gives a segment, counting over all contours.
 *
 * It is borrowed from the path. An index past the end gives `NULL`.
 * @since 1.0 */
BEZIER_API const bezier_curve *bezier_path_segment(const bezier_path *path, size_t index);

/** Gives the number of contours.
 * @since 1.0 */
BEZIER_API size_t bezier_path_contour_count(const bezier_path *path);

/** Finds a contour's first segment, its number of segments, and 1 or 0 for whether it is closed.
 *
 * Any output may be `NULL`.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for a contour past the end.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_contour(const bezier_path *path, size_t contour, size_t *first,
                                             size_t *count, int32_t *closed);

/** Writes the corners of the tight box, two doubles each.
 *
 * - Errors: ::BEZIER_ERROR_DEGENERATE for a path with no segments.
 * - Cost: linear in the segments.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_bounds(const bezier_path *path, double *min, double *max);

/** Finds the length of all segments together, within `tolerance`.
 *
 * - Errors: those of bezier_curve_length().
 * - Cost: linear in the segments.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_length(const bezier_path *path, double tolerance,
                                            double *length);

/** Finds the signed area, positive for a turn from +x towards +y. Open contours close by a line.
 *
 * Its error is about what moving the control points by their rounding would cause.
 *
 * - Errors: ::BEZIER_ERROR_NOT_FINITE if it, or a product of coordinates, overflows.
 * - Cost: linear in the segments.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_area(const bezier_path *path, double *area);

/** Finds the nearest point, as a segment, its parameter there and the distance.
 *
 * Of segments at the same distance it gives the first. Any output may be `NULL`.
 *
 * - Errors: those of bezier_curve_nearest(); ::BEZIER_ERROR_DEGENERATE for a path with no segments.
 * - Cost: linear in the segments; make a ::bezier_path_index for many queries.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_nearest(const bezier_path *path, const double *point,
                                             size_t *segment, double *t, double *distance);

/** Counts the turns from +x towards +y that the path makes about a point.
 *
 * Open contours close by a line. A point within the floor of the path may count on either side.
 *
 * - Cost: linear in the segments; no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_winding(const bezier_path *path, const double *point,
                                             int64_t *winding);

/** Which winding numbers are inside. */
typedef enum bezier_fill_rule {
    BEZIER_FILL_NONZERO = 0, /**< All but 0. */
    BEZIER_FILL_EVEN_ODD = 1 /**< The odd ones. */
} bezier_fill_rule;

/** Finds whether a point is filled under a rule: 1 or 0.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for an unknown rule.
 * - Cost: that of bezier_path_winding().
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_contains(const bezier_path *path, const double *point,
                                              bezier_fill_rule rule, int32_t *inside);

/** Writes one contour as a polyline within `tolerance`. A closed one ends on its first vertex.
 *
 * `points` has room for 2 `capacity` doubles.
 *
 * - Errors: those of bezier_curve_flatten() and bezier_path_contour(); ::BEZIER_ERROR_LIMIT, from
 *   a quick estimate, past about 2^24 added vertices.
 * - Cost: linear in the vertices.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_flatten(const bezier_path *path, size_t contour,
                                             double tolerance, size_t capacity, double *points,
                                             size_t *count);

/** Writes the polylines of all contours, one after another, as bezier_path_flatten() gives them.
 *
 * Unless `ends` is `NULL`, it gets an entry for each contour: the number of vertices up to that
 * contour's end. It gets them all even if `capacity` is too small.
 *
 * - Errors: those of bezier_path_flatten(), whose limit here holds for the whole path.
 * - Cost: linear in the vertices.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_flatten_all(const bezier_path *path, double tolerance,
                                                 size_t *ends, size_t capacity, double *points,
                                                 size_t *count);

/** Makes the path that runs the other way, with its contours in the opposite order.
 *
 * - Cost: linear in the segments.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_reverse(const bezier_path *path, bezier_path **out);

/** Makes the image under p ↦ `matrix` p + `offset`, for a matrix of 2 rows and an offset or `NULL`.
 *
 * - Errors: ::BEZIER_ERROR_NOT_FINITE if a coordinate overflows.
 * - Cost: linear in the segments.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_transform(const bezier_path *path, const double *matrix,
                                               const double *offset, bezier_path **out);

/** Makes what lies between two lengths along the path, given in either order and clamped to it.
 *
 * A contour that is kept whole stays closed, and one of no length is kept if it lies at or between
 * the two. Equal lengths give an empty path.
 *
 * - Errors: those of bezier_curve_length().
 * - Cost: linear in the segments.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_trim(const bezier_path *path, double from, double to,
                                          double tolerance, bezier_path **out);

/** Makes the part of one contour that runs forwards from `from` to `to`, across its start if need
 * be: one contour if that is closed, and otherwise two.
 *
 * The lengths count from the contour's start, and wrap round at its length in both directions. If
 * `to` is that length or more above `from`, the contour is kept whole. Otherwise equal places give
 * an empty path.
 *
 * - Errors: those of bezier_curve_length() and bezier_path_contour().
 * - Cost: linear in the path's segments.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_trim_around(const bezier_path *path, size_t contour,
                                                 double from, double to, double tolerance,
                                                 bezier_path **out);

/** Makes a contour for each dash, by SVG's rules.
 *
 * `pattern` holds `count` lengths, on and off in turn; an odd count is taken twice, and a sum of 0
 * means solid. Each contour starts `offset` into it. On a closed contour a dash runs on across the
 * start. A dash of length 0 is a segment of no length. A contour of no length is kept if it starts
 * in a dash.
 *
 * - Errors: those of bezier_curve_length(); ::BEZIER_ERROR_ARGUMENT for a negative length;
 *   ::BEZIER_ERROR_LIMIT, before any is made, past about 2^24 dashes.
 * - Cost: linear in the segments, and logarithmic for each dash.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_dash(const bezier_path *path, size_t count,
                                          const double *pattern, double offset, double tolerance,
                                          bezier_path **out);

/** Makes a path of polynomials of at most `degree`, 2 or 3, within `tolerance` of this one.
 *
 * Segments that already qualify are kept. The others keep their ends and tangents, and their pieces
 * have continuous tangents except at a cusp. Pieces follow the shape and not its parametrisation,
 * and are few, though not always the fewest. The tolerance is proven, and holds in both directions.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for another degree or a tolerance of 0;
 *   ::BEZIER_ERROR_TOLERANCE for one below the floor or 2^-1064; ::BEZIER_ERROR_LIMIT, from a quick
 *   estimate, past about 2^24 added segments.
 * - Cost: about O(n²) for each segment made.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_approximate(const bezier_path *path, size_t degree,
                                                 double tolerance, bezier_path **out);

/** Does the same as bezier_path_approximate() for one plane curve, giving one open contour.
 *
 * - Errors: those of bezier_path_approximate(); ::BEZIER_ERROR_ARGUMENT unless the dimension is 2.
 * - Cost: about O(n²) for each segment made.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_approximate(const bezier_curve *curve, size_t degree,
                                                  double tolerance, bezier_path **out);

/** Writes the point at a length along the path, clamped to it, and the unit tangent unless that is
 * `NULL`. At a joint it is the tangent that leaves. Segments of no length are passed over.
 *
 * - Errors: those of bezier_curve_length(); ::BEZIER_ERROR_DEGENERATE for no segments, or a tangent
 *   of a path with no length.
 * - Cost: that of making a ::bezier_path_ruler; make one for more than one query.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_point_at_length(const bezier_path *path, double length,
                                                     double tolerance, double *point,
                                                     double *tangent);

/** Finds the length along the path at a segment's parameter, within `tolerance`.
 *
 * It takes what bezier_path_nearest() gives, and is the inverse of bezier_path_ruler_locate(). A
 * joint has exactly one length, and the path's end has that of bezier_path_length().
 *
 * - Errors: those of bezier_curve_length(); ::BEZIER_ERROR_ARGUMENT for a segment past the end.
 * - Cost: that of making a ::bezier_path_ruler; make one for more than one query.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_length_at(const bezier_path *path, size_t segment, double t,
                                               double tolerance, double *length);

/** An immutable table of the lengths along a path. */
typedef struct bezier_path_ruler bezier_path_ruler;

/** Makes a ruler whose answers are all within `tolerance`.
 *
 * - Ownership: the ruler borrows `path`, and must not outlive it.
 * - Errors: those of bezier_curve_length().
 * - Cost: linear in the segments; 8 bytes for each.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_ruler_create(const bezier_path *path, double tolerance,
                                                  bezier_path_ruler **out);

/** Frees a path's ruler.
 * @since 1.0 */
BEZIER_API void bezier_path_ruler_destroy(bezier_path_ruler *ruler);

/** Gives the whole length of the ruler's path, exactly as bezier_path_length() does.
 * @since 1.0 */
BEZIER_API double bezier_path_ruler_length(const bezier_path_ruler *ruler);

/** Finds the segment and its parameter at a length along the path, clamped to it.
 *
 * - Errors: ::BEZIER_ERROR_DEGENERATE for a path with no segments.
 * - Cost: logarithmic in the segments, and one bezier_curve_parameter_at_length().
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_ruler_locate(const bezier_path_ruler *ruler, double length,
                                                  size_t *segment, double *t);

/** Answers as bezier_path_point_at_length() does.
 *
 * - Errors: those of bezier_path_point_at_length().
 * - Cost: that of bezier_path_ruler_locate().
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_ruler_point(const bezier_path_ruler *ruler, double length,
                                                 double *point, double *tangent);

/** Answers as bezier_path_length_at() does.
 *
 * - Errors: those of bezier_path_length_at().
 * - Cost: one bezier_curve_length().
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_ruler_length_at(const bezier_path_ruler *ruler, size_t segment,
                                                     double t, double *length);

/** An immutable index of a path, for many hit tests. Its answers are exactly the plain calls'. */
typedef struct bezier_path_index bezier_path_index;

/** Makes an index.
 *
 * - Ownership: the index borrows `path`, and must not outlive it.
 * - Cost: O(k log k) for k segments; 120 bytes for each, and 88 for a contour.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_index_create(const bezier_path *path, bezier_path_index **out);

/** Frees an index.
 * @since 1.1 */
BEZIER_API void bezier_path_index_destroy(bezier_path_index *index);

/** Answers as bezier_path_nearest() does.
 *
 * - Errors: those of bezier_path_nearest().
 * - Cost: about logarithmic in the segments, and one bezier_curve_nearest() for each whose control
 *   points' box is about as near as the answer; no allocation.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_index_nearest(const bezier_path_index *index,
                                                   const double *point, size_t *segment, double *t,
                                                   double *distance);

/** Answers as bezier_path_winding() does.
 *
 * - Cost: about logarithmic in the segments, for each time that the path passes round or close by
 *   the point; no allocation.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_index_winding(const bezier_path_index *index,
                                                   const double *point, int64_t *winding);

/** Answers as bezier_path_contains() does.
 *
 * - Errors: those of bezier_path_contains().
 * - Cost: that of bezier_path_index_winding().
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_index_contains(const bezier_path_index *index,
                                                    const double *point, bezier_fill_rule rule,
                                                    int32_t *inside);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
