/** @file
 * Part of bezier.h, which is the header to include and has the rules for every call. */
#ifndef BEZIER_BEZIER_INTERSECTION_H
#define BEZIER_BEZIER_INTERSECTION_H

#include <bezier/paths.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup intersection Intersection
 * Plane curves are in contact wherever their points lie within the tolerance. Each connected region
 * of such parameter pairs gives one result, sorted by `a0` and then `b0`. A gap between half the
 * tolerance and twice it may go either way.
 *
 * The rules and limits of the @ref measures "measures" apply, with M taken over both curves, and a
 * tolerance below the floor means the floor. A dimension other than 2 is ::BEZIER_ERROR_ARGUMENT.
 * Past 2^21 steps the status is ::BEZIER_ERROR_LIMIT, and nothing is written.
 * @{ */

/** The kinds of ::bezier_contact. */
enum {
    BEZIER_CONTACT_CROSSING = 1, /**< The curves change sides, away from any end point. */
    BEZIER_CONTACT_TOUCH = 2,    /**< They do not on balance, or the region holds an end point. */
    BEZIER_CONTACT_OVERLAP = 3   /**< They share more than the tolerance, between two end points. */
};

/** One region of contact. Where it holds an end point, that parameter is exactly 0 or 1. */
typedef struct bezier_contact {
    double a0;        /**< The parameter on the first curve, or where an overlap starts. */
    double a1;        /**< Where an overlap ends, above `a0`; otherwise `a0` again. */
    double b0;        /**< The parameter on the second curve that matches `a0`. */
    double b1;        /**< The one that matches `a1`; below `b0` for an opposed overlap. */
    int32_t kind;     /**< Crossing, touch or overlap. */
    int32_t reserved; /**< 0. */
} bezier_contact;

/** Finds where two plane curves meet.
 *
 * - Cost: a few steps of O(n²) for each pair of monotonic arcs that come close, and more where they
 *   run together; no allocation up to 64 pieces of contact.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_intersect(const bezier_curve *a, const bezier_curve *b,
                                                double tolerance, size_t capacity,
                                                bezier_contact *contacts, size_t *count);

/** Finds where a plane curve meets itself, each pair once with `a0` < `b0`.
 *
 * The region joined to equal parameters is left out, so a cusp, a loop smaller than the tolerance
 * or a turn straight back is no contact. A closed curve's ends touch.
 *
 * - Cost: that of bezier_curve_intersect().
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_self_intersect(const bezier_curve *curve, double tolerance,
                                                     size_t capacity, bezier_contact *contacts,
                                                     size_t *count);

/** Finds where a plane curve meets the unbounded line `origin` + b `direction`.
 *
 * `b0` and `b1` are values of b, and M includes `origin`. A straight curve along the line is an
 * overlap between its own ends.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for a direction of 0; ::BEZIER_ERROR_NOT_FINITE if b
 *   overflows at a contact.
 * - Cost: that of bezier_curve_intersect().
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_intersect_line(const bezier_curve *curve,
                                                     const double *origin, const double *direction,
                                                     double tolerance, size_t capacity,
                                                     bezier_contact *contacts, size_t *count);

/** Finds where a plane curve meets the ray `origin` + b `direction`, b ≥ 0, whose origin is an end
 * point.
 *
 * - Errors: those of bezier_curve_intersect_line().
 * - Cost: that of bezier_curve_intersect().
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_intersect_ray(const bezier_curve *curve, const double *origin,
                                                    const double *direction, double tolerance,
                                                    size_t capacity, bezier_contact *contacts,
                                                    size_t *count);

/** One contact of whole paths. A place on a path is a segment and a parameter on it.
 *
 * A joint is given as parameter 0 of the segment that leaves it, except that an overlap's ends are
 * on segments of the overlap. Segments of no length are passed over, unless a contour has no other.
 */
typedef struct bezier_path_contact {
    size_t segment_a0; /**< The segment that `a0` is on. */
    size_t segment_a1; /**< That of `a1`, in the same contour. */
    size_t segment_b0; /**< That of `b0`. */
    size_t segment_b1; /**< That of `b1`, in the same contour. */
    double a0;         /**< The parameter on the first path, or where an overlap starts. */
    double a1;         /**< Where an overlap ends, going forwards; otherwise `a0` again. */
    double b0;         /**< The parameter on the second path that matches `a0`. */
    double b1;         /**< The one that matches `a1`. */
    int32_t kind;      /**< Crossing, touch or overlap. */
    int32_t direction; /**< 1 or -1 if the second path runs with or against an overlap; else 0. */
} bezier_path_contact;

/** Finds where two paths meet, sorted by the first place on `a` and then that on `b`.
 *
 * Each contour counts as one curve, so a contact at a joint is given once, and is a crossing if the
 * contours change sides there. Only an open contour has end points, and no line closes it. M is
 * taken over both paths.
 *
 * An overlap runs between two joints, end points or places where a segment turns straight back, for
 * as long as both paths keep their direction, and for more than 4 tolerances. It may pass the start
 * of a closed contour. One with no ends, round a whole contour of `a`, runs from that contour's
 * start to its end.
 *
 * - Errors: ::BEZIER_ERROR_LIMIT past about 2^22 contacts, of which one at a joint counts as up to
 *   8, or past about 2^25 steps. Both limits rise with the segments. Nothing is written then.
 * - Cost: O((k + c) log k) for k segments and c contacts, and a step for each pair of segments that
 *   curve closely round each other; memory linear in k, in `capacity` and in the joints in contact.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_intersect(const bezier_path *a, const bezier_path *b,
                                               double tolerance, size_t capacity,
                                               bezier_path_contact *contacts, size_t *count);

/** Finds where a path meets itself, within a contour or between two.
 *
 * Each contact is given once, the way round in which it starts earlier. A joint, a closed contour's
 * start and a cusp are no contacts, but an open contour's ends may touch. Where a contour goes back
 * along itself, the way there overlaps the way back.
 *
 * - Errors: those of bezier_path_intersect().
 * - Cost: that of bezier_path_intersect().
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_self_intersect(const bezier_path *path, double tolerance,
                                                    size_t capacity, bezier_path_contact *contacts,
                                                    size_t *count);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
