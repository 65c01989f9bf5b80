/** @file
 * libbezier: Bézier curves of any degree and dimension.
 *
 * These rules hold for every call.
 *
 * - Points are packed doubles, `[point][axis]`, and batches are `[curve][point][axis]`. They need
 *   no alignment beyond that of `double`. Arrays stay the caller's: no call keeps a pointer.
 * - A handle never changes once made, so threads may share it. An operation makes a new one. The
 *   exception is the ::bezier_builder.
 * - A call that can fail returns a ::bezier_status and leaves the cause in bezier_last_error().
 *   After a failure each handle output is `NULL` and nothing has leaked.
 * - Three errors are common to all, and are not repeated below: ::BEZIER_ERROR_ARGUMENT for a
 *   `NULL` that the call does not allow, ::BEZIER_ERROR_NOT_FINITE for a NaN or an infinity among
 *   the inputs, and ::BEZIER_ERROR_NO_MEMORY where a call allocates.
 * - No call prints, exits or starts a thread, and each runs on a stack of 256 KiB.
 *
 * Results assume the default floating-point environment: rounding to nearest, and subnormal
 * numbers on.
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

/** Names the vector kernels in use: "baseline", "avx2", "avx512" or "neon".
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
 * extrapolate. A coordinate that all control points share is kept exactly in every result, and a
 * handle that is collapsed onto an end, or level with it, stays so in a piece with that end.
 * @{ */

/** An immutable Bézier curve. */
typedef struct bezier_curve bezier_curve;

/** Makes a curve from `degree + 1` control points of `dimension` coordinates each.
 *
 * Degree 0, a single point, is a curve too.
 *
 * - Ownership: copies `points`; the caller destroys `*out`.
 * - Errors: ::BEZIER_ERROR_ARGUMENT for dimension 0; ::BEZIER_ERROR_LIMIT past ::BEZIER_MAX_DEGREE
 *   or ::BEZIER_MAX_DIMENSION.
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

/** @}
 * @defgroup rational Rational curves
 * A rational curve has a positive weight for each control point, and can be an exact conic. A call
 * that takes a curve takes a rational one, unless it says otherwise, with the same exact promises
 * and four times the error bounds. Outside [0, 1] it may have poles, which add two errors to calls
 * that extrapolate: ::BEZIER_ERROR_NOT_FINITE for a point at a pole, to within rounding, and
 * ::BEZIER_ERROR_DEGENERATE for a piece that positive weights cannot describe.
 * @{ */

/** Makes a rational curve. Its points are ordinary coordinates, not multiplied by the weights.
 *
 * Only the ratios of weights matter. If the largest is beyond 2^±256, all are scaled by a power
 * of two.
 *
 * - Ownership: copies `points` and the `degree + 1` `weights`; the caller destroys `*out`.
 * - Errors: those of bezier_curve_create(); ::BEZIER_ERROR_ARGUMENT for a weight that is not
 *   positive; ::BEZIER_ERROR_LIMIT if one weight is over 2^128 times another.
 * - Cost: O(n d); one allocation, of the points, the weights and 8 bytes.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_create_rational(size_t dimension, size_t degree,
                                                      const double *points, const double *weights,
                                                      bezier_curve **out);

/** Makes an exact arc of a circle or an ellipse in the plane.
 *
 * The ellipse is `centre` + R (`radius_x` cos a, `radius_y` sin a), where R turns by `rotation`,
 * and a runs from `start` to `start + sweep`. Angles are radians from +x towards +y. The result is
 * a quadratic up to a sweep of 150°, and of degree 5 up to a whole turn, which closes exactly.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: ::BEZIER_ERROR_ARGUMENT for a negative radius or a sweep past ±2π;
 *   ::BEZIER_ERROR_NOT_FINITE if a control point overflows.
 * - Cost: constant; one allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_create_arc(const double *centre, double radius_x,
                                                 double radius_y, double rotation, double start,
                                                 double sweep, bezier_curve **out);

/** Gives the n + 1 weights, or `NULL` for a polynomial curve.
 *
 * - Ownership: borrowed; lives as long as the curve.
 * - Errors: none; `NULL` gives `NULL`.
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API const double *bezier_curve_weights(const bezier_curve *curve);

/** @}
 * @defgroup algebra Algebra
 * Parameters outside [0, 1] extrapolate here too. A result that overflows is
 * ::BEZIER_ERROR_NOT_FINITE, and arrays are untouched on failure unless a call says otherwise.
 * @{ */

/** Writes the `degree + 1` Bernstein polynomials' values at `t`, each within 8 (n + 1) u in [0, 1].
 *
 * - Ownership: `values` is the caller's.
 * - Errors: ::BEZIER_ERROR_LIMIT past ::BEZIER_MAX_DEGREE.
 * - Cost: O(n); no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_basis(size_t degree, double t, double *values);

/** Writes the point at `t` as if computed in twice the precision and then rounded.
 *
 * For a polynomial curve and t in [0, 1], a coordinate x is within 2 u |x| + 32 (n + 1)² u² M.
 * Far outside [0, 1] it may be no better than bezier_curve_evaluate(), or worse.
 *
 * - Ownership: `point` is the caller's.
 * - Errors: those of bezier_curve_evaluate().
 * - Cost: O(n² d); no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_evaluate_precise(const bezier_curve *curve, double t,
                                                       double *point);

/** Writes the blossom, or polar form, at the n parameters in `t`.
 *
 * It is symmetric in them, and is the curve's point where they are all equal. In [0, 1] it is
 * within 8 (n + 1) u M. For degree 0, `t` may be `NULL`.
 *
 * - Ownership: both arrays are the caller's.
 * - Errors: those of bezier_curve_evaluate().
 * - Cost: O(n² d); no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_blossom(const bezier_curve *curve, const double *t,
                                              double *point);

/** Writes the whole of de Casteljau's triangle at `t`: (n + 1) (n + 2) / 2 points.
 *
 * The n + 1 control points come first, then the n points between them, and so on down to the
 * evaluated point. `weights`, unless `NULL`, gets each point's weight, which is 1 for a polynomial.
 *
 * - Ownership: both arrays are the caller's.
 * - Errors: those of bezier_curve_evaluate(), for any point of the triangle.
 * - Cost: O(n² d); no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_de_casteljau(const bezier_curve *curve, double t,
                                                   double *points, double *weights);

/** Makes the curve s ↦ `curve`(`inner`(s)), whose degree is the product of theirs.
 *
 * Its ends are exactly the points of `curve` at the ends of `inner`.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: ::BEZIER_ERROR_ARGUMENT unless `inner` is a polynomial of dimension 1;
 *   ::BEZIER_ERROR_LIMIT for a product past ::BEZIER_MAX_DEGREE.
 * - Cost: O(N² d) for the result's degree N; one allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_compose(const bezier_curve *curve, const bezier_curve *inner,
                                              bezier_curve **out);

/** Makes the derivative: of degree n - 1 for a polynomial, and a rational of degree 2 n otherwise.
 *
 * The derivative of a point is the zero point.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: ::BEZIER_ERROR_LIMIT for a rational curve above degree 512, or one whose squared
 *   weights pass the limit of bezier_curve_create_rational().
 * - Cost: O(n d), or O(n² d) if rational; one allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_derivative(const bezier_curve *curve, bezier_curve **out);

/** Writes the point at `t` and its first `order` derivatives: (`order` + 1) d doubles.
 *
 * - Ownership: `out` is the caller's; after an overflow or at a pole it is filled with NaN.
 * - Errors: ::BEZIER_ERROR_LIMIT for an order that no array could have.
 * - Cost: O((order + 1) n d); no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_derivatives(const bezier_curve *curve, double t, size_t order,
                                                  double *out);

/** Writes bezier_curve_derivatives() at `count` parameters, as `[parameter][order][axis]`.
 *
 * - Ownership: both arrays are the caller's, and may not overlap.
 * - Errors: as for a @ref batches "batch", with each parameter as an item.
 * - Cost: O(count (order + 1) n d), several parameters to an instruction; no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_derivatives_many(const bezier_curve *curve, size_t count,
                                                       const double *t, size_t order, double *out);

/** Makes the curve of a lower `degree` that is nearest by least squares and has the same ends.
 *
 * `*error`, unless `error` is `NULL`, is never less than the distance between the two curves at any
 * equal parameters in [0, 1]. It undoes an elevation: the shape comes back to within rounding, and
 * so do the control points unless both `degree` and the drop are large. A rational curve is fitted
 * in homogeneous coordinates.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: ::BEZIER_ERROR_ARGUMENT for a degree above the curve's; ::BEZIER_ERROR_DEGENERATE for
 *   degree 0 where the ends differ, or if the fit needs a weight that is not positive.
 * - Cost: O(n b² d) and scratch of (`degree` + 1) b doubles, for b = 2 + min(`degree`,
 *   n - `degree`); `error` takes O(n² d) more, and three curves of degree n.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_reduce(const bezier_curve *curve, size_t degree,
                                             bezier_curve **out, double *error);

/** Writes the n + 1 coefficients of 1, t, t², ..., each of d doubles.
 *
 * For a rational curve they are the numerator's, and `denominator` gets n + 1 numbers. For a
 * polynomial it may be `NULL`, or gets 1, 0, 0, ... The coefficients grow as 3^n M and their
 * rounding with them, so a round trip loses up to half a digit for each degree.
 *
 * - Ownership: both arrays are the caller's.
 * - Errors: ::BEZIER_ERROR_NOT_FINITE if a coefficient overflows.
 * - Cost: O(n² d); no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_to_power_basis(const bezier_curve *curve,
                                                     double *coefficients, double *denominator);

/** Makes a curve from the arrays of bezier_curve_to_power_basis(); a polynomial if `denominator` is
 * `NULL`.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: those of bezier_curve_create(); ::BEZIER_ERROR_DEGENERATE for a denominator whose
 *   Bernstein coefficients are not all of one sign.
 * - Cost: O(n² d); one allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_from_power_basis(size_t dimension, size_t degree,
                                                       const double *coefficients,
                                                       const double *denominator,
                                                       bezier_curve **out);

/** Makes the image of a curve under p ↦ `matrix` p + `offset`, in `dimension` dimensions.
 *
 * `matrix` has `dimension` rows of d numbers. `offset` has `dimension` numbers, or is `NULL` for 0.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: ::BEZIER_ERROR_ARGUMENT for dimension 0; ::BEZIER_ERROR_LIMIT past
 *   ::BEZIER_MAX_DIMENSION; ::BEZIER_ERROR_NOT_FINITE if a product or a sum overflows.
 * - Cost: O(n d dimension); one allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_transform(const bezier_curve *curve, size_t dimension,
                                                const double *matrix, const double *offset,
                                                bezier_curve **out);

/** How the end of one curve meets the start of another. Each level includes those from
 * ::BEZIER_JOIN_CORNER up to it. */
typedef enum bezier_join {
    BEZIER_JOIN_APART = 0,   /**< They do not meet. */
    BEZIER_JOIN_CORNER = 1,  /**< They meet. */
    BEZIER_JOIN_TANGENT = 2, /**< They go on in the same direction. */
    BEZIER_JOIN_C1 = 3,      /**< Their first derivatives agree. */
    BEZIER_JOIN_C2 = 4       /**< Their second derivatives agree. */
} bezier_join;

/** Finds how smoothly `second` follows `first`.
 *
 * Each level holds if moving a control point by `tolerance` would make it exact: the joint; the end
 * of the shorter leg, onto the other's line; and, with N the higher degree, first and second
 * derivatives that differ by N and N (N - 1) times the tolerance. A leg runs to the nearest control
 * point in order that is not within the tolerance of the joint. A curve with no leg makes a corner.
 * A tolerance below 2^-42 M means that much.
 *
 * - Ownership: nothing to free.
 * - Errors: ::BEZIER_ERROR_ARGUMENT for different dimensions or a negative tolerance.
 * - Cost: O(n d); no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_classify_join(const bezier_curve *first,
                                                    const bezier_curve *second, double tolerance,
                                                    bezier_join *join);

/** Makes a copy of `second` that follows `first` at least as smoothly as `join`.
 *
 * Only its first control points move: the start to the end of `first`, and the next onto the
 * tangent there, at its old distance for ::BEZIER_JOIN_TANGENT. Its end stays, so a curve with too
 * few control points is first elevated. A handle within 2^-42 M of its end counts as collapsed.
 * Derivatives match to within rounding, which unequal weights magnify.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: ::BEZIER_ERROR_ARGUMENT for different dimensions, or a `join` that is
 *   ::BEZIER_JOIN_APART or unknown; ::BEZIER_ERROR_DEGENERATE if `first` has no direction to
 *   follow, or if it stops in such a way that C2 would turn back.
 * - Cost: O(n d); one allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_join(const bezier_curve *first, const bezier_curve *second,
                                           bezier_join join, bezier_curve **out);

/** @}
 * @defgroup measures Measures
 * An answer is within its tolerance, or the call fails.
 *
 * - A tolerance is a distance in the curve's units. The *floor* is 2^-42 M, and for lengths a
 *   smaller tolerance, 0 included, means the floor. A negative tolerance or a parameter outside
 *   [0, 1] is ::BEZIER_ERROR_ARGUMENT.
 * - A degree past ::BEZIER_MAX_MEASURE_DEGREE, or one weight over 2^24 times another, is
 *   ::BEZIER_ERROR_LIMIT. Where very unequal weights make a curve move further than the tolerance
 *   between two neighbouring doubles, the status is ::BEZIER_ERROR_TOLERANCE.
 * - A result that overflows is ::BEZIER_ERROR_NOT_FINITE.
 * - A call with a `capacity` sets `*count` to the full count. If that is larger, it writes the
 *   first `capacity` results and returns ::BEZIER_ERROR_CAPACITY. With capacity 0 the buffer may be
 *   `NULL`.
 * - Nothing is allocated for a polynomial curve up to degree 3, except a handle that is asked for.
 *   Other curves may need O(n d) scratch.
 * @{ */

/** The highest degree that the measures take. */
#define BEZIER_MAX_MEASURE_DEGREE 128

/** Writes the unit tangent at `t`.
 *
 * Where the derivative vanishes to within its rounding, as at a cusp or a collapsed handle, it is
 * the direction of travel just after `t`, or just before 1.
 *
 * - Ownership: `unit` is the caller's.
 * - Errors: ::BEZIER_ERROR_DEGENERATE for a curve that is a single point.
 * - Cost: O(n d) for each vanishing derivative, after O(n² d) if rational.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_tangent(const bezier_curve *curve, double t, double *unit);

/** Writes a plane curve's unit normal: its tangent, turned a quarter from +x towards +y.
 *
 * - Ownership: `unit` is the caller's.
 * - Errors: those of bezier_curve_tangent(); ::BEZIER_ERROR_ARGUMENT unless the dimension is 2.
 * - Cost: that of bezier_curve_tangent().
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_normal(const bezier_curve *curve, double t, double *unit);

/** Finds the curvature at `t`, one over the radius of the turn.
 *
 * In the plane it is positive for a turn towards the normal. In other dimensions it has no sign.
 *
 * - Ownership: nothing to free.
 * - Errors: ::BEZIER_ERROR_DEGENERATE where the derivative vanishes, unless the curve is straight.
 * - Cost: that of bezier_curve_tangent().
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_curvature(const bezier_curve *curve, double t,
                                                double *curvature);

/** Writes the corners of the tight box, each side within the floor of the true one.
 *
 * - Ownership: `min` and `max` are the caller's, d doubles each.
 * - Errors: those of every @ref measures "measure".
 * - Cost: O(d) up to a cubic, and typically O(n³ d) above.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_bounds(const bezier_curve *curve, double *min, double *max);

/** Finds the rising parameters inside (0, 1) at which a coordinate turns back by more than the
 * floor.
 *
 * There are fewer than n, or than 2 n for a rational curve.
 *
 * - Ownership: `t` is the caller's.
 * - Errors: ::BEZIER_ERROR_ARGUMENT for an axis that the curve lacks.
 * - Cost: typically O(n³ + n d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_extrema(const bezier_curve *curve, size_t axis,
                                              size_t capacity, double *t, size_t *count);

/** Finds the rising parameters inside (0, 1) at which a plane curve's curvature changes sign.
 *
 * Bends that rounding of the control points could explain do not count, so a straight curve has
 * none. There are fewer than 2 n, or than 4 n for a rational curve.
 *
 * - Ownership: `t` is the caller's.
 * - Errors: ::BEZIER_ERROR_ARGUMENT unless the dimension is 2.
 * - Cost: typically O(n³).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_inflections(const bezier_curve *curve, size_t capacity,
                                                  double *t, size_t *count);

/** Finds the rising parameters at which a coordinate equals `value`, within twice the floor.
 *
 * A multiple root, or a touch within the floor, is given once. There are at most n.
 *
 * - Ownership: `t` is the caller's.
 * - Errors: ::BEZIER_ERROR_ARGUMENT for an axis that the curve lacks; ::BEZIER_ERROR_DEGENERATE if
 *   the coordinate is always `value`.
 * - Cost: typically O(n³ + n d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_solve(const bezier_curve *curve, size_t axis, double value,
                                            size_t capacity, double *t, size_t *count);

/** Finds the length between `t0` and `t1`, in either order, within `tolerance`.
 *
 * - Ownership: nothing to free.
 * - Errors: those of every @ref measures "measure"; ::BEZIER_ERROR_LIMIT past 2^20 steps.
 * - Cost: a few panels of 24 nodes for a plane cubic; otherwise typically O(n d) for each of about
 *   10 n panels, and more beside a cusp.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_length(const bezier_curve *curve, double t0, double t1,
                                             double tolerance, double *length);

/** Finds a parameter whose true length from the start is within `tolerance` of `length`.
 *
 * A length at or below 0 gives 0, and one past the curve's gives 1.
 *
 * - Ownership: nothing to free.
 * - Errors: those of bezier_curve_length().
 * - Cost: that of bezier_curve_length(), and a few panels more.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_parameter_at_length(const bezier_curve *curve, double length,
                                                          double tolerance, double *t);

/** Makes the piece between two lengths from the start, as bezier_curve_parameter_at_length() places
 * them. It is reversed if `from` is the larger.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: those of bezier_curve_length().
 * - Cost: two such searches and one allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_trim(const bezier_curve *curve, double from, double to,
                                           double tolerance, bezier_curve **out);

/** Finds the curve's nearest point to `point`.
 *
 * `*distance` is the distance at `*t`, and within the floor of the least; M includes `point`.
 *
 * - Ownership: nothing to free; either of `t` and `distance` may be `NULL`.
 * - Errors: those of every @ref measures "measure".
 * - Cost: typically O(n³ + n² d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_nearest(const bezier_curve *curve, const double *point,
                                              double *t, double *distance);

/** Finds a polyline from t = 0 to t = 1 such that each piece of the curve stays within `tolerance`
 * of its own segment, cusps and overshoots included.
 *
 * There are at least two vertices, each exactly the evaluated point at its parameter.
 *
 * - Ownership: `t` (`capacity` doubles) and `points` (`capacity` d) are the caller's; either may be
 *   `NULL`.
 * - Errors: ::BEZIER_ERROR_ARGUMENT for a tolerance of 0; ::BEZIER_ERROR_TOLERANCE for one below
 *   the floor or 2^-1064, except on a line; ::BEZIER_ERROR_LIMIT, from a quick estimate, past about
 *   2^20 vertices.
 * - Cost: constant for each vertex of a plane quadratic or cubic, and otherwise O(n² d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_flatten(const bezier_curve *curve, double tolerance,
                                              size_t capacity, double *t, double *points,
                                              size_t *count);

/** An immutable table that turns lengths along one curve into parameters. */
typedef struct bezier_ruler bezier_ruler;

/** Makes a ruler whose answers are all within `tolerance`.
 *
 * - Ownership: the caller destroys `*out`, which does not need `curve` to live.
 * - Errors: those of bezier_curve_length().
 * - Cost: that of some dozens of single queries; a table of some kilobytes for a cubic.
 * @since 1.0 */
BEZIER_API bezier_status bezier_ruler_create(const bezier_curve *curve, double tolerance,
                                             bezier_ruler **out);

/** Frees a ruler.
 *
 * - Ownership: ends the life of `ruler`.
 * - Errors: none; `NULL` is ignored.
 * - Cost: one `free`.
 * @since 1.0 */
BEZIER_API void bezier_ruler_destroy(bezier_ruler *ruler);

/** Gives the whole length of the ruler's curve.
 *
 * - Ownership: nothing to free.
 * - Errors: none; `NULL` gives 0.
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API double bezier_ruler_length(const bezier_ruler *ruler);

/** Answers as bezier_curve_parameter_at_length() does, from the table.
 *
 * - Ownership: nothing to free.
 * - Errors: the common ones.
 * - Cost: logarithmic in the table's size, whatever the curve; no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_ruler_parameter_at_length(const bezier_ruler *ruler, double length,
                                                          double *t);

/** Writes `count` non-decreasing parameters at equal lengths, from exactly 0 to exactly 1.
 *
 * A count of 1 gives just 0.
 *
 * - Ownership: `t` is the caller's.
 * - Errors: ::BEZIER_ERROR_LIMIT for a count that no array could have.
 * - Cost: O(count) plus the table's size; no allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_ruler_space_evenly(const bezier_ruler *ruler, size_t count,
                                                   double *t);

/** @}
 * @defgroup intersection Intersection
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
 * - Ownership: `contacts` is the caller's.
 * - Errors: those of every @ref intersection "intersection".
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
 * - Ownership: `contacts` is the caller's.
 * - Errors: those of every @ref intersection "intersection".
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
 * - Ownership: `contacts` is the caller's.
 * - Errors: those of every @ref intersection "intersection"; ::BEZIER_ERROR_ARGUMENT for a
 *   direction of 0.
 * - Cost: that of bezier_curve_intersect().
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_intersect_line(const bezier_curve *curve,
                                                     const double *origin, const double *direction,
                                                     double tolerance, size_t capacity,
                                                     bezier_contact *contacts, size_t *count);

/** Finds where a plane curve meets the ray `origin` + b `direction`, b ≥ 0, whose origin is an end
 * point.
 *
 * - Ownership: `contacts` is the caller's.
 * - Errors: those of bezier_curve_intersect_line().
 * - Cost: that of bezier_curve_intersect().
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_intersect_ray(const bezier_curve *curve, const double *origin,
                                                    const double *direction, double tolerance,
                                                    size_t capacity, bezier_contact *contacts,
                                                    size_t *count);

/** @}
 * @defgroup paths Paths
 * A path is a list of contours in the plane, each a chain of segments that is open or closed. A
 * contour has at least one segment, so a lone move leaves nothing. The rules of the
 * @ref measures "measures" apply, with each segment's own floor.
 * @{ */

/** An immutable path. It takes 80 bytes for a cubic, and 16 for a contour. */
typedef struct bezier_path bezier_path;

/** The most bytes of path data that are read. */
#define BEZIER_MAX_SVG_LENGTH 536870912

/** Reads SVG path data, the `d` attribute, by the rules of SVG 2 and in any locale.
 *
 * The text need not end in NUL, and may be empty. Also accepted are a UTF-8 byte-order mark, a
 * number that ends in a dot, and a comma after a command's last number. Arcs become exact rational
 * quadratics. `error_offset`, unless `NULL`, gets the byte at which bad text stops being valid.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: ::BEZIER_ERROR_SYNTAX; ::BEZIER_ERROR_NOT_FINITE for a coordinate that overflows;
 *   ::BEZIER_ERROR_LIMIT past ::BEZIER_MAX_SVG_LENGTH.
 * - Cost: linear in the text.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_parse_svg(const char *text, size_t length, bezier_path **out,
                                               size_t *error_offset);

/** Writes SVG path data and a NUL, which `*count` includes.
 *
 * Lines and polynomials up to cubics read back exactly, from the fewest digits that can. Other
 * segments become cubics within `tolerance`. A buffer that is too short is left as empty text.
 *
 * - Ownership: `text` is the caller's.
 * - Errors: those of bezier_path_approximate(); ::BEZIER_ERROR_CAPACITY.
 * - Cost: linear in the text.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_write_svg(const bezier_path *path, double tolerance,
                                               size_t capacity, char *text, size_t *count);

/** Frees a path.
 *
 * - Ownership: ends the life of `path` and of the segments borrowed from it.
 * - Errors: none; `NULL` is ignored.
 * - Cost: one `free`.
 * @since 1.0 */
BEZIER_API void bezier_path_destroy(bezier_path *path);

/** Gives the number of segments over all contours.
 *
 * - Ownership: nothing to free.
 * - Errors: none; `NULL` gives 0.
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API size_t bezier_path_segment_count(const bezier_path *path);

/** Gives a segment, counting over all contours.
 *
 * - Ownership: borrowed; lives as long as the path, and must not be destroyed.
 * - Errors: none; `NULL`, or an index past the end, gives `NULL`.
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API const bezier_curve *bezier_path_segment(const bezier_path *path, size_t index);

/** Gives the number of contours.
 *
 * - Ownership: nothing to free.
 * - Errors: none; `NULL` gives 0.
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API size_t bezier_path_contour_count(const bezier_path *path);

/** Finds a contour's first segment, its number of segments, and 1 or 0 for whether it is closed.
 *
 * - Ownership: nothing to free; any output may be `NULL`.
 * - Errors: ::BEZIER_ERROR_ARGUMENT for a contour past the end.
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_contour(const bezier_path *path, size_t contour, size_t *first,
                                             size_t *count, int32_t *closed);

/** Writes the corners of the tight box, two doubles each.
 *
 * - Ownership: the arrays are the caller's.
 * - Errors: ::BEZIER_ERROR_DEGENERATE for a path with no segments.
 * - Cost: linear in the segments.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_bounds(const bezier_path *path, double *min, double *max);

/** Finds the length of all segments together, within `tolerance`.
 *
 * - Ownership: nothing to free.
 * - Errors: those of bezier_curve_length().
 * - Cost: linear in the segments.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_length(const bezier_path *path, double tolerance,
                                            double *length);

/** Finds the signed area, positive for a turn from +x towards +y. Open contours close by a line.
 *
 * Its error is about what moving the control points by their rounding would cause.
 *
 * - Ownership: nothing to free.
 * - Errors: ::BEZIER_ERROR_NOT_FINITE if it, or a product of coordinates, overflows.
 * - Cost: linear in the segments.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_area(const bezier_path *path, double *area);

/** Finds the nearest point, as a segment, its parameter there and the distance.
 *
 * - Ownership: nothing to free; any output may be `NULL`.
 * - Errors: those of bezier_curve_nearest(); ::BEZIER_ERROR_DEGENERATE for a path with no segments.
 * - Cost: linear in the segments.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_nearest(const bezier_path *path, const double *point,
                                             size_t *segment, double *t, double *distance);

/** Counts the turns from +x towards +y that the path makes about a point.
 *
 * Open contours close by a line. A point within the floor of the path may count on either side.
 *
 * - Ownership: nothing to free.
 * - Errors: the common ones.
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
 * - Ownership: nothing to free.
 * - Errors: ::BEZIER_ERROR_ARGUMENT for an unknown rule.
 * - Cost: that of bezier_path_winding().
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_contains(const bezier_path *path, const double *point,
                                              bezier_fill_rule rule, int32_t *inside);

/** Writes one contour as a polyline within `tolerance`. A closed one ends on its first vertex.
 *
 * - Ownership: `points`, of 2 `capacity` doubles, is the caller's.
 * - Errors: those of bezier_curve_flatten() and bezier_path_contour(); ::BEZIER_ERROR_LIMIT past
 *   about 2^24 added vertices.
 * - Cost: linear in the vertices.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_flatten(const bezier_path *path, size_t contour,
                                             double tolerance, size_t capacity, double *points,
                                             size_t *count);

/** Makes the path that runs the other way, with its contours in the opposite order.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: the common ones.
 * - Cost: linear in the segments.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_reverse(const bezier_path *path, bezier_path **out);

/** Makes the image under p ↦ `matrix` p + `offset`, for a matrix of 2 rows and an offset or `NULL`.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: ::BEZIER_ERROR_NOT_FINITE if a coordinate overflows.
 * - Cost: linear in the segments.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_transform(const bezier_path *path, const double *matrix,
                                               const double *offset, bezier_path **out);

/** Makes what lies between two lengths along the path, given in either order and clamped to it.
 *
 * A contour that is kept whole stays closed. Equal lengths give an empty path.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: those of bezier_curve_length().
 * - Cost: linear in the segments.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_trim(const bezier_path *path, double from, double to,
                                          double tolerance, bezier_path **out);

/** Makes a contour for each dash, by SVG's rules.
 *
 * `pattern` holds `count` lengths, on and off in turn; an odd count is taken twice, and a sum of 0
 * means solid. Each contour starts `offset` into it. On a closed contour a dash runs on across the
 * start. A dash of length 0 is a segment of no length.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: those of bezier_curve_length(); ::BEZIER_ERROR_ARGUMENT for a negative length;
 *   ::BEZIER_ERROR_LIMIT past about 2^24 dashes.
 * - Cost: linear in the segments, and logarithmic for each dash.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_dash(const bezier_path *path, size_t count,
                                          const double *pattern, double offset, double tolerance,
                                          bezier_path **out);

/** Makes a path of polynomials of at most `degree`, 2 or 3, within `tolerance` of this one.
 *
 * Segments that already qualify are kept. The others keep their ends and tangents, and their pieces
 * have continuous tangents except at a cusp.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: ::BEZIER_ERROR_ARGUMENT for another degree or a tolerance of 0;
 *   ::BEZIER_ERROR_TOLERANCE for one below the floor or 2^-1064; ::BEZIER_ERROR_LIMIT, from a quick
 *   estimate, past about 2^24 segments.
 * - Cost: O(n²) for each segment made.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_approximate(const bezier_path *path, size_t degree,
                                                 double tolerance, bezier_path **out);

/** Does the same as bezier_path_approximate() for one plane curve, giving one open contour.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: those of bezier_path_approximate(); ::BEZIER_ERROR_ARGUMENT unless the dimension is 2.
 * - Cost: O(n²) for each segment made.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_approximate(const bezier_curve *curve, size_t degree,
                                                  double tolerance, bezier_path **out);

/** Writes the point at a length along the path, clamped to it, and the unit tangent unless that is
 * `NULL`. At a joint it is the tangent that leaves.
 *
 * - Ownership: the arrays are the caller's.
 * - Errors: those of bezier_curve_length(); ::BEZIER_ERROR_DEGENERATE for no segments, or a tangent
 *   of a path with no length.
 * - Cost: that of making a ::bezier_path_ruler; make one for more than one query.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_point_at_length(const bezier_path *path, double length,
                                                     double tolerance, double *point,
                                                     double *tangent);

/** An immutable table of the lengths along a path. */
typedef struct bezier_path_ruler bezier_path_ruler;

/** Makes a ruler whose answers are all within `tolerance`.
 *
 * - Ownership: the caller destroys `*out`, which borrows `path` and must not outlive it.
 * - Errors: those of bezier_curve_length().
 * - Cost: linear in the segments; 8 bytes for each.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_ruler_create(const bezier_path *path, double tolerance,
                                                  bezier_path_ruler **out);

/** Frees a path's ruler.
 *
 * - Ownership: ends the life of `ruler`.
 * - Errors: none; `NULL` is ignored.
 * - Cost: one `free`.
 * @since 1.0 */
BEZIER_API void bezier_path_ruler_destroy(bezier_path_ruler *ruler);

/** Gives the whole length of the ruler's path.
 *
 * - Ownership: nothing to free.
 * - Errors: none; `NULL` gives 0.
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API double bezier_path_ruler_length(const bezier_path_ruler *ruler);

/** Finds the segment and its parameter at a length along the path, clamped to it.
 *
 * - Ownership: nothing to free.
 * - Errors: ::BEZIER_ERROR_DEGENERATE for a path with no segments.
 * - Cost: logarithmic in the segments, and one bezier_curve_parameter_at_length().
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_ruler_locate(const bezier_path_ruler *ruler, double length,
                                                  size_t *segment, double *t);

/** Answers as bezier_path_point_at_length() does.
 *
 * - Ownership: the arrays are the caller's.
 * - Errors: those of bezier_path_point_at_length().
 * - Cost: that of bezier_path_ruler_locate().
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_ruler_point(const bezier_path_ruler *ruler, double length,
                                                 double *point, double *tangent);

/** @}
 * @defgroup builder Building paths
 * A builder is the one handle that changes, so it belongs to one thread at a time. A call that
 * fails leaves it as it was. Drawing after a close starts a new contour at the same point.
 * @{ */

/** A path in the making. */
typedef struct bezier_builder bezier_builder;

/** Makes an empty builder.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: the common ones.
 * - Cost: one allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_create(bezier_builder **out);

/** Frees a builder.
 *
 * - Ownership: ends the life of `builder`, but not of the paths made from it.
 * - Errors: none; `NULL` is ignored.
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API void bezier_builder_destroy(bezier_builder *builder);

/** Starts a new contour at a point.
 *
 * - Ownership: nothing to free.
 * - Errors: the common ones.
 * - Cost: constant.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_move_to(bezier_builder *builder, double x, double y);

/** Adds a line from the present point.
 *
 * - Ownership: nothing to free.
 * - Errors: ::BEZIER_ERROR_ARGUMENT before the first move.
 * - Cost: constant, on average.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_line_to(bezier_builder *builder, double x, double y);

/** Adds a quadratic from the present point.
 *
 * - Ownership: nothing to free.
 * - Errors: ::BEZIER_ERROR_ARGUMENT before the first move.
 * - Cost: constant, on average.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_quadratic_to(bezier_builder *builder, double x1, double y1,
                                                     double x, double y);

/** Adds a cubic from the present point.
 *
 * - Ownership: nothing to free.
 * - Errors: ::BEZIER_ERROR_ARGUMENT before the first move.
 * - Cost: constant, on average.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_cubic_to(bezier_builder *builder, double x1, double y1,
                                                 double x2, double y2, double x, double y);

/** Adds an elliptical arc as SVG's A command does, but with `rotation` in radians.
 *
 * Unless 0, `large` picks the arc of over half a turn and `positive` the one that turns from +x
 * towards +y. Radii that are too small grow, and a radius of 0 gives a line.
 *
 * - Ownership: nothing to free.
 * - Errors: ::BEZIER_ERROR_ARGUMENT before the first move; ::BEZIER_ERROR_NOT_FINITE if it
 *   overflows.
 * - Cost: constant, on average.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_arc_to(bezier_builder *builder, double radius_x,
                                               double radius_y, double rotation, int32_t large,
                                               int32_t positive, double x, double y);

/** Adds any plane curve. It continues a contour that has segments and is not closed, after a line
 * if there is a gap, and otherwise starts one.
 *
 * - Ownership: copies `curve`.
 * - Errors: ::BEZIER_ERROR_ARGUMENT unless the dimension is 2; the limits of the measures.
 * - Cost: O(n), on average.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_add_curve(bezier_builder *builder,
                                                  const bezier_curve *curve);

/** Closes the present contour, with a line if its ends differ.
 *
 * - Ownership: nothing to free.
 * - Errors: ::BEZIER_ERROR_ARGUMENT before the first move.
 * - Cost: constant, on average.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_close(bezier_builder *builder);

/** Makes a path of all that has been drawn. The builder can go on.
 *
 * - Ownership: the caller destroys `*out`.
 * - Errors: the common ones.
 * - Cost: linear in the segments; one allocation.
 * @since 1.0 */
BEZIER_API bezier_status bezier_builder_make_path(const bezier_builder *builder, bezier_path **out);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
