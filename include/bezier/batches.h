/** @file
 * Part of bezier.h, which is the header to include and has the rules for every call. */
#ifndef BEZIER_BEZIER_BATCHES_H
#define BEZIER_BEZIER_BATCHES_H

#include <bezier/common.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup batches Batches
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
 * - Nothing is allocated.
 * @{ */

/** Writes the point of each curve i at `t[i]`: `count` * d doubles.
 *
 * - Cost: O(count n d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_batch_evaluate(size_t count, size_t dimension, size_t degree,
                                               const double *points, const double *t, double *out);

/** Cuts each curve i at `t[i]`. Pass `NULL` for a side that you do not want.
 *
 * `left` and `right` have the size of `points`.
 *
 * - Cost: O(count n² d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_batch_split(size_t count, size_t dimension, size_t degree,
                                            const double *points, const double *t, double *left,
                                            double *right);

/** Writes the piece of each curve i from `t0[i]` to `t1[i]`. `out` has the size of `points`.
 *
 * - Cost: O(count n² d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_batch_subinterval(size_t count, size_t dimension, size_t degree,
                                                  const double *points, const double *t0,
                                                  const double *t1, double *out);

/** Writes each curve with its control points in the opposite order. `out` has the size of `points`.
 *
 * - Cost: O(count n d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_batch_reverse(size_t count, size_t dimension, size_t degree,
                                              const double *points, double *out);

/** Writes each curve at `new_degree`: `count` * (`new_degree` + 1) * d doubles.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for a lower degree.
 * - Cost: that of bezier_curve_elevate() for each curve.
 * @since 1.0 */
BEZIER_API bezier_status bezier_batch_elevate(size_t count, size_t dimension, size_t degree,
                                              const double *points, size_t new_degree, double *out);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
