/** @file
 * libbezier: Bézier curves of any degree and dimension.
 *
 * These rules hold for every call.
 *
 * - Points are packed doubles, `[point][axis]`, and batches are `[curve][point][axis]`. They need
 *   no alignment beyond that of `double`. Arrays stay the caller's: no call keeps a pointer.
 * - A handle never changes once made, so threads may share it. An operation makes a new one.
 * - A call that can fail returns a ::bezier_status and leaves the cause in bezier_last_error().
 *   After a failure each handle output is `NULL` and nothing has leaked.
 * - Three errors are common to all, and are not repeated below: ::BEZIER_ERROR_ARGUMENT for a
 *   `NULL` that the call does not allow, ::BEZIER_ERROR_NOT_FINITE for a NaN or an infinity among
 *   the inputs, and ::BEZIER_ERROR_NO_MEMORY where a call allocates.
 * - No call prints, exits or starts a thread, and each runs on a stack of 256 KiB.
 *
 * In costs and bounds, n is the degree, d the dimension, u is 2^-53 and M is the largest absolute
 * control coordinate.
 */
#ifndef BEZIER_BEZIER_H
#define BEZIER_BEZIER_H

#include <bezier/version.h>

#include <stddef.h>
#include <stdint.h>

/** Marks the calls that the shared library exports. */
#if defined(__GNUC__) && !defined(_WIN32)
#define BEZIER_API __attribute__((visibility("default")))
#else
#define BEZIER_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup status Statuses, limits and versions
 * @{ */

/** The outcome of a call. The numbers never change. */
typedef enum bezier_status {
    BEZIER_OK = 0,               /**< Success. */
    BEZIER_ERROR_ARGUMENT = 1,   /**< `NULL`, dimension 0, a bad order or index, a mismatch. */
    BEZIER_ERROR_NOT_FINITE = 2, /**< NaN or infinity was given, or the result overflows. */
    BEZIER_ERROR_LIMIT = 3,      /**< Past a documented limit of degree, dimension, size or work. */
    BEZIER_ERROR_NO_MEMORY = 4,  /**< An allocation failed. */
    BEZIER_ERROR_CAPACITY = 5,   /**< The caller's buffer is too small. */
    BEZIER_ERROR_DEGENERATE = 6, /**< No answer exists. */
    BEZIER_ERROR_TOLERANCE = 7,  /**< The tolerance cannot be met. */
    BEZIER_ERROR_SYNTAX = 8      /**< The text is not valid. */
} bezier_status;

/** The highest degree of a curve. */
#define BEZIER_MAX_DEGREE 1024
/** The most coordinates that a point may have. */
#define BEZIER_MAX_DIMENSION 1024

/** Describes a status in a few English words.
 *
 * - Ownership: static text.
 * - Errors: none; a number that is no status gives "unknown status".
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API const char *bezier_status_string(bezier_status status);

/** Names the call and the cause of this thread's last failure, or is empty before the first.
 *
 * Success does not clear it. The text is for people, and its wording may change.
 *
 * - Ownership: the library's; valid until this thread fails again or ends.
 * - Errors: none.
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API const char *bezier_last_error(void);

/** Gives the version of the library in use, as major * 10000 + minor * 100 + patch.
 *
 * - Ownership: nothing to free.
 * - Errors: none.
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API uint32_t bezier_version(void);

/** Gives the version of the library in use as text, such as "1.0.0".
 *
 * - Ownership: static text.
 * - Errors: none.
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API const char *bezier_version_string(void);

/** Names the vector kernels in use: "baseline", "avx2" or "avx512".
 *
 * The first call that needs kernels picks the widest that the processor has, or those named by the
 * environment variable `BEZIER_BACKEND` if it has them. All give the same numbers.
 *
 * - Ownership: static text.
 * - Errors: none.
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API const char *bezier_backend(void);

/** @}
 * @defgroup curves Curves
 * A curve runs from its first control point at t = 0 to its last at t = 1. Other parameters
 * extrapolate. A coordinate that all control points share is kept exactly in every result.
 * @{ */

/** An immutable Bézier curve. */
typedef struct bezier_curve bezier_curve;

/** Makes a curve from `degree + 1` control points of `dimension` coordinates each.
 *
 * Degree 0, a single point, is a curve too.
 *
 * - Ownership: copies `points`; the caller destroys `*out`.
 * - Errors: ::BEZIER_ERROR_ARGUMENT for dimension 0; ::BEZIER_ERROR_LIMIT past
 *   ::BEZIER_MAX_DEGREE or ::BEZIER_MAX_DIMENSION.
 * - Cost: O(n d); one allocation, of the points and 8 bytes.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_create(size_t dimension, size_t degree, const double *points,
                                             bezier_curve **out);

/** Makes an independent copy of a curve.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: the common ones.
 * - Cost: O(n d); one allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_copy(const bezier_curve *curve, bezier_curve **out);

/** Frees a curve.
 *
 * - Ownership: ends the life of `curve` and of the arrays borrowed from it.
 * - Errors: none; `NULL` is ignored.
 * - Cost: one `free`.
 * @since 1.0 */
BEZIER_API void bezier_curve_destroy(bezier_curve *curve);

/** Gives the number of coordinates in each point.
 *
 * - Ownership: nothing to free.
 * - Errors: none; `NULL` gives 0.
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API size_t bezier_curve_dimension(const bezier_curve *curve);

/** Gives the degree, which is one less than the number of control points.
 *
 * - Ownership: nothing to free.
 * - Errors: none; `NULL` gives 0.
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API size_t bezier_curve_degree(const bezier_curve *curve);

/** Gives the control points, (n + 1) d doubles.
 *
 * - Ownership: borrowed; lives as long as the curve.
 * - Errors: none; `NULL` gives `NULL`.
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API const double *bezier_curve_points(const bezier_curve *curve);

/** Writes the point at `t`, d doubles.
 *
 * It is exactly the first control point at 0 and the last at 1, and within 8 (n + 1) u M of the
 * true point between them.
 *
 * - Ownership: `point` is the caller's, and is untouched on failure.
 * - Errors: ::BEZIER_ERROR_NOT_FINITE if extrapolation overflows.
 * - Cost: O(n d); no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_evaluate(const bezier_curve *curve, double t, double *point);

/** Writes the points at `count` parameters, each exactly as bezier_curve_evaluate() gives it.
 *
 * - Ownership: both arrays are the caller's.
 * - Errors: as for a @ref batches "batch", with each parameter as an item.
 * - Cost: O(count n d), several parameters to an instruction; no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_evaluate_many(const bezier_curve *curve, size_t count,
                                                    const double *t, double *points);

/** Cuts a curve at `t` into the pieces over [0, t] and [t, 1].
 *
 * They meet exactly at the point that bezier_curve_evaluate() gives. Pass `NULL` for a side that
 * you do not want.
 *
 * - Ownership: the caller destroys `*left` and `*right`.
 * - Errors: ::BEZIER_ERROR_ARGUMENT if `left` and `right` are one variable;
 *   ::BEZIER_ERROR_NOT_FINITE if a wanted side overflows.
 * - Cost: O(n² d); one allocation a side.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_split(const bezier_curve *curve, double t,
                                            bezier_curve **left, bezier_curve **right);

/** Cuts a curve at `count` non-decreasing parameters in [0, 1] into `count + 1` pieces.
 *
 * Each is a bezier_curve_subinterval() of the whole curve, so errors do not build up along it.
 *
 * - Ownership: `pieces` is the caller's array of `count + 1` handles; the caller destroys each.
 * - Errors: ::BEZIER_ERROR_ARGUMENT for a parameter out of order or outside [0, 1];
 *   ::BEZIER_ERROR_LIMIT, with `pieces` untouched, for a count that no array could have.
 * - Cost: O(count n² d); one allocation a piece.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_split_many(const bezier_curve *curve, size_t count,
                                                 const double *t, bezier_curve **pieces);

/** Makes the piece that runs from `t0` to `t1`, as a curve of the same degree over [0, 1].
 *
 * Any finite parameters will do. Its ends are exactly the points that bezier_curve_evaluate()
 * gives. Swapping `t0` and `t1` reverses it exactly, equal parameters repeat one point, and (0, 1)
 * gives a copy. Within [0, 1] its control points are within 16 (n + 1) u M of the true ones.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: ::BEZIER_ERROR_NOT_FINITE if extrapolation overflows.
 * - Cost: O(n² d); one allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_subinterval(const bezier_curve *curve, double t0, double t1,
                                                  bezier_curve **out);

/** Makes the curve that runs the other way. The control points are only reordered.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: the common ones.
 * - Cost: O(n d); one allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_reverse(const bezier_curve *curve, bezier_curve **out);

/** Makes the same curve with a higher `degree`. Both ends are kept exactly.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: ::BEZIER_ERROR_ARGUMENT for a degree below the curve's; ::BEZIER_ERROR_LIMIT past
 *   ::BEZIER_MAX_DEGREE.
 * - Cost: O(degree (1 + min(n, degree - n)) d); one allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_elevate(const bezier_curve *curve, size_t degree,
                                              bezier_curve **out);

/** @}
 * @defgroup batches Batches
 * Each call works on `count` polynomial curves of one shape in the caller's arrays, several to an
 * instruction, and gives exactly the numbers of the call on a handle.
 *
 * - An output of an input's size may be that input itself. Any other overlap with an output is
 *   ::BEZIER_ERROR_ARGUMENT, as is dimension 0.
 * - A degree or dimension past its limit, or a count whose array could not exist, is
 *   ::BEZIER_ERROR_LIMIT. Nothing is written after these errors.
 * - An item that holds a NaN or an infinity, or whose result overflows, makes the call return
 *   ::BEZIER_ERROR_NOT_FINITE. All other items still get their results. Each failed item is marked
 *   by NaN throughout at least one axis, and bezier_last_error() names the first.
 * - A count of 0 succeeds, and its arrays may be `NULL`.
 * @{ */

/** Writes the point of each curve i at `t[i]`: `count` * d doubles.
 *
 * - Ownership: all arrays are the caller's.
 * - Errors: those of every @ref batches "batch".
 * - Cost: O(count n d); no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_batch_evaluate(size_t count, size_t dimension, size_t degree,
                                               const double *points, const double *t, double *out);

/** Cuts each curve i at `t[i]`. Pass `NULL` for a side that you do not want.
 *
 * - Ownership: all arrays are the caller's; `left` and `right` have the size of `points`.
 * - Errors: those of every @ref batches "batch".
 * - Cost: O(count n² d); no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_batch_split(size_t count, size_t dimension, size_t degree,
                                            const double *points, const double *t, double *left,
                                            double *right);

/** Writes the piece of each curve i from `t0[i]` to `t1[i]`.
 *
 * - Ownership: all arrays are the caller's; `out` has the size of `points`.
 * - Errors: those of every @ref batches "batch".
 * - Cost: O(count n² d); no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_batch_subinterval(size_t count, size_t dimension, size_t degree,
                                                  const double *points, const double *t0,
                                                  const double *t1, double *out);

/** Writes each curve with its control points in the opposite order.
 *
 * - Ownership: both arrays are the caller's; `out` has the size of `points`.
 * - Errors: those of every @ref batches "batch".
 * - Cost: O(count n d); no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_batch_reverse(size_t count, size_t dimension, size_t degree,
                                              const double *points, double *out);

/** Writes each curve at `new_degree`: `count` * (`new_degree` + 1) * d doubles.
 *
 * - Ownership: both arrays are the caller's.
 * - Errors: those of every @ref batches "batch"; ::BEZIER_ERROR_ARGUMENT for a lower degree.
 * - Cost: that of bezier_curve_elevate() for each curve; no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_batch_elevate(size_t count, size_t dimension, size_t degree,
                                              const double *points, size_t new_degree, double *out);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
