/** @file
 * Part of bezier.h, which is the header to include and has the rules for every call. */
#ifndef BEZIER_BEZIER_ARRAYS_H
#define BEZIER_BEZIER_ARRAYS_H

#include <bezier/paths.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup arrays Paths as arrays
 * A whole path is three arrays: verbs, points and weights. Each verb takes the next few points, and
 * a rational one the next few weights, and acts as the @ref builder "builder" does. Every path has
 * this form, and comes back from it bit for bit.
 * @{ */

/** What to draw. A segment's verb is its degree n, up to ::BEZIER_MAX_MEASURE_DEGREE: it starts at
 * the present point and takes n more. */
typedef enum bezier_verb {
    BEZIER_VERB_CLOSE = -1,    /**< Closes the contour, with a line if need be. Takes no point. */
    BEZIER_VERB_MOVE = 0,      /**< Starts a contour. Takes one point. */
    BEZIER_VERB_LINE = 1,      /**< Takes one point. */
    BEZIER_VERB_QUADRATIC = 2, /**< Takes two points. */
    BEZIER_VERB_CUBIC = 3,     /**< Takes three points. */
    /** Added to a degree n, it makes a segment that also takes n + 1 weights. */
    BEZIER_VERB_RATIONAL = 256,
    /** Takes two points and three weights. Skia's one weight w is (1, w, 1) here, and ours are its
     * w1 / √(w0 w2). */
    BEZIER_VERB_CONIC = 258
} bezier_verb;

/** Makes a path from verbs, which must take exactly `point_count` points, of two doubles each, and
 * `weight_count` weights. An array with a count of 0 may be `NULL`.
 *
 * - Errors, which name the item: ::BEZIER_ERROR_ARGUMENT for an unknown verb, a first one that is
 *   no move, too few or too many points or weights, or a weight that is not positive;
 *   ::BEZIER_ERROR_LIMIT for one weight over 2^24 times another of its segment.
 * - Cost: linear in the points.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_from_arrays(size_t verb_count, const int32_t *verbs,
                                                 size_t point_count, const double *points,
                                                 size_t weight_count, const double *weights,
                                                 bezier_path **out);

/** Writes a path as arrays. Each contour is a move, a verb for each segment (the closing line too),
 * and a close if it is closed. A point is two doubles.
 *
 * All three counts are set in full. An array with a capacity of 0 may be `NULL`. For a reader that
 * knows only lines, quadratics and cubics, call bezier_path_approximate() first.
 *
 * - Errors: ::BEZIER_ERROR_CAPACITY, with no array written, if any of them is too small.
 * - Cost: linear in the points; no allocation.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_to_arrays(const bezier_path *path, size_t verb_capacity,
                                               int32_t *verbs, size_t *verb_count,
                                               size_t point_capacity, double *points,
                                               size_t *point_count, size_t weight_capacity,
                                               double *weights, size_t *weight_count);

/** Makes a path from a @ref batches "batch" of `count` plane curves, which may be `NULL` for none.
 *
 * A curve that does not start exactly where the last one ends starts a new contour. Unless `closed`
 * is 0, each contour is closed, with a line if need be.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for degree 0; ::BEZIER_ERROR_LIMIT for one past
 *   ::BEZIER_MAX_MEASURE_DEGREE.
 * - Cost: linear in the points.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_from_batch(size_t count, size_t degree, const double *points,
                                                int32_t closed, bezier_path **out);

/** Writes a path's segments as a @ref batches "batch" of `degree`, to which lower ones are
 * elevated. `points` has room for `capacity` curves, as in the @ref measures "measures".
 *
 * - Errors: those of bezier_path_from_batch() for the degree; ::BEZIER_ERROR_ARGUMENT, naming it,
 *   for a segment that is rational or of a higher degree.
 * - Cost: linear in the segments; no allocation.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_to_batch(const bezier_path *path, size_t degree,
                                              size_t capacity, double *points, size_t *count);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
