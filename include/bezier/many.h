/** @file
 * Part of bezier.h, which is the header to include and has the rules for every call. */
#ifndef BEZIER_BEZIER_MANY_H
#define BEZIER_BEZIER_MANY_H

#include <bezier/measures.h>
#include <bezier/paths.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup many Many measures at once
 * Each call answers `count` queries, its *items*, with exactly the numbers of the single call that
 * it is named after. Every array has an entry for each item. The errors and the cost for an item
 * are the single call's, and the arrays follow the rules of a @ref batches "batch":
 *
 * - An item that fails does not stop the others. The call returns the status of the first that
 *   failed, and bezier_last_error() gives its number and the cause.
 * - Each output of a failed item is marked: NaN for a double, `SIZE_MAX` for a segment, `INT64_MIN`
 *   for a winding number and -1 for `inside`.
 * - An output of an input's size may be that input itself. Any other overlap with an output is
 *   ::BEZIER_ERROR_ARGUMENT, and a count whose array could not exist is ::BEZIER_ERROR_LIMIT.
 *   Nothing is written after these errors, or after one in an argument that all items share.
 * - With a count of 0 the arrays may be `NULL`.
 * @{ */

/** Writes bezier_curve_tangent() at each parameter: `count` * d doubles.
 * @since 1.1 */
BEZIER_API bezier_status bezier_curve_tangent_many(const bezier_curve *curve, size_t count,
                                                   const double *t, double *units);

/** Writes bezier_curve_normal() at each parameter: 2 `count` doubles.
 * @since 1.1 */
BEZIER_API bezier_status bezier_curve_normal_many(const bezier_curve *curve, size_t count,
                                                  const double *t, double *units);

/** Writes bezier_curve_curvature() at each parameter.
 * @since 1.1 */
BEZIER_API bezier_status bezier_curve_curvature_many(const bezier_curve *curve, size_t count,
                                                     const double *t, double *curvatures);

/** Writes bezier_curve_nearest() for each point of d doubles. Either output may be `NULL`.
 * @since 1.1 */
BEZIER_API bezier_status bezier_curve_nearest_many(const bezier_curve *curve, size_t count,
                                                   const double *points, double *t,
                                                   double *distances);

/** Writes bezier_ruler_parameter_at_length() for each length.
 * @since 1.1 */
BEZIER_API bezier_status bezier_ruler_parameter_at_length_many(const bezier_ruler *ruler,
                                                               size_t count, const double *lengths,
                                                               double *t);

/** Writes bezier_curve_length() from 0 to 1 for each of a batch of polynomial curves.
 *
 * - Cost: also one allocation, for curves of more than 256 coordinates.
 * @since 1.1 */
BEZIER_API bezier_status bezier_batch_length(size_t count, size_t dimension, size_t degree,
                                             const double *points, double tolerance,
                                             double *lengths);

/** Writes bezier_curve_bounds() for each of a batch of polynomial curves: `count` * d doubles to
 * each of `min` and `max`.
 *
 * - Cost: also one allocation, for curves of more than 256 coordinates.
 * @since 1.1 */
BEZIER_API bezier_status bezier_batch_bounds(size_t count, size_t dimension, size_t degree,
                                             const double *points, double *min, double *max);

/** Writes bezier_path_ruler_locate() for each length.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_ruler_locate_many(const bezier_path_ruler *ruler, size_t count,
                                                       const double *lengths, size_t *segments,
                                                       double *t);

/** Writes bezier_path_ruler_point() for each length: 2 `count` doubles to `points`, and to
 * `tangents` unless that is `NULL`.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_ruler_point_many(const bezier_path_ruler *ruler, size_t count,
                                                      const double *lengths, double *points,
                                                      double *tangents);

/** Writes bezier_path_ruler_length_at() for each segment and its parameter.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_ruler_length_at_many(const bezier_path_ruler *ruler,
                                                          size_t count, const size_t *segments,
                                                          const double *t, double *lengths);

/** Writes bezier_path_nearest() for each point. Any output may be `NULL`.
 *
 * - Cost: where there are enough points to pay for it, that of making a ::bezier_path_index and
 *   asking it. Keep one of your own for repeated calls.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_nearest_many(const bezier_path *path, size_t count,
                                                  const double *points, size_t *segments, double *t,
                                                  double *distances);

/** Writes bezier_path_winding() for each point.
 *
 * - Cost: as for bezier_path_nearest_many().
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_winding_many(const bezier_path *path, size_t count,
                                                  const double *points, int64_t *windings);

/** Writes bezier_path_contains() for each point.
 *
 * - Cost: as for bezier_path_nearest_many().
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_contains_many(const bezier_path *path, size_t count,
                                                   const double *points, bezier_fill_rule rule,
                                                   int32_t *inside);

/** Writes bezier_path_index_nearest() for each point. Any output may be `NULL`.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_index_nearest_many(const bezier_path_index *index,
                                                        size_t count, const double *points,
                                                        size_t *segments, double *t,
                                                        double *distances);

/** Writes bezier_path_index_winding() for each point.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_index_winding_many(const bezier_path_index *index,
                                                        size_t count, const double *points,
                                                        int64_t *windings);

/** Writes bezier_path_index_contains() for each point.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_index_contains_many(const bezier_path_index *index,
                                                         size_t count, const double *points,
                                                         bezier_fill_rule rule, int32_t *inside);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
