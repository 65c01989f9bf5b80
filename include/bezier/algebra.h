/** @file
 * Part of bezier.h, which is the header to include and has the rules for every call. */
#ifndef BEZIER_BEZIER_ALGEBRA_H
#define BEZIER_BEZIER_ALGEBRA_H

#include <bezier/curves.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup algebra Algebra
 * Parameters outside [0, 1] extrapolate here too. A result that overflows is
 * ::BEZIER_ERROR_NOT_FINITE, and arrays are untouched on failure unless a call says otherwise.
 *
 * A call allocates once for each curve that it makes, and otherwise only what its cost names.
 * @{ */

/** Writes the `degree + 1` Bernstein polynomials' values at `t`, each within 8 (n + 1) u in [0, 1].
 *
 * - Errors: ::BEZIER_ERROR_LIMIT past ::BEZIER_MAX_DEGREE.
 * - Cost: O(n).
 * @since 1.0 */
BEZIER_API bezier_status bezier_basis(size_t degree, double t, double *values);

/** Writes the point at `t` as if computed in twice the precision and then rounded.
 *
 * For a polynomial curve and t in [0, 1], a coordinate x is within 2 u |x| + 32 (n + 1)² u² M.
 * Far outside [0, 1] it may be no better than bezier_curve_evaluate(), or worse.
 *
 * - Errors: those of bezier_curve_evaluate().
 * - Cost: O(n² d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_evaluate_precise(const bezier_curve *curve, double t,
                                                       double *point);

/** Writes the blossom, or polar form, at the n parameters in `t`.
 *
 * It is symmetric in them, and is the curve's point where they are all equal. In [0, 1] it is
 * within 8 (n + 1) u M. For degree 0, `t` may be `NULL`.
 *
 * - Errors: those of bezier_curve_evaluate().
 * - Cost: O(n² d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_blossom(const bezier_curve *curve, const double *t,
                                              double *point);

/** Writes the whole of de Casteljau's triangle at `t`: (n + 1) (n + 2) / 2 points.
 *
 * The n + 1 control points come first, then the n points between them, and so on down to the
 * evaluated point. `weights`, unless `NULL`, gets each point's weight, which is 1 for a polynomial.
 *
 * - Errors: those of bezier_curve_evaluate(), for any point of the triangle.
 * - Cost: O(n² d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_de_casteljau(const bezier_curve *curve, double t,
                                                   double *points, double *weights);

/** Makes the curve s ↦ `curve`(`inner`(s)), whose degree is the product of theirs.
 *
 * Its ends are exactly the points of `curve` at the ends of `inner`.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT unless `inner` is a polynomial of dimension 1;
 *   ::BEZIER_ERROR_LIMIT for a product past ::BEZIER_MAX_DEGREE.
 * - Cost: O(N² d) for the result's degree N.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_compose(const bezier_curve *curve, const bezier_curve *inner,
                                              bezier_curve **out);

/** Makes the derivative: of degree n - 1 for a polynomial, and a rational of degree 2 n otherwise.
 *
 * The derivative of a point is the zero point.
 *
 * - Errors: ::BEZIER_ERROR_LIMIT for a rational curve above degree 512, or one whose squared
 *   weights pass the limit of bezier_curve_create_rational().
 * - Cost: O(n d), or O(n² d) if rational.
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_derivative(const bezier_curve *curve, bezier_curve **out);

/** Writes the point at `t` and its first `order` derivatives: (`order` + 1) d doubles.
 *
 * After an overflow or at a pole, `out` is filled with NaN.
 *
 * - Errors: ::BEZIER_ERROR_LIMIT for an order that no array could have.
 * - Cost: O((order + 1) n d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_derivatives(const bezier_curve *curve, double t, size_t order,
                                                  double *out);

/** Writes bezier_curve_derivatives() at `count` parameters, as `[parameter][order][axis]`.
 *
 * The two arrays may not overlap.
 *
 * - Errors: as for a @ref batches "batch", with each parameter as an item.
 * - Cost: O(count (order + 1) n d), several parameters to an instruction.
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
 * - Errors: ::BEZIER_ERROR_NOT_FINITE if a coefficient overflows.
 * - Cost: O(n² d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_to_power_basis(const bezier_curve *curve,
                                                     double *coefficients, double *denominator);

/** Makes a curve from the arrays of bezier_curve_to_power_basis(); a polynomial if `denominator` is
 * `NULL`.
 *
 * - Errors: those of bezier_curve_create(); ::BEZIER_ERROR_DEGENERATE for a denominator whose
 *   Bernstein coefficients are not all of one sign.
 * - Cost: O(n² d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_from_power_basis(size_t dimension, size_t degree,
                                                       const double *coefficients,
                                                       const double *denominator,
                                                       bezier_curve **out);

/** Makes the image of a curve under p ↦ `matrix` p + `offset`, in `dimension` dimensions.
 *
 * `matrix` has `dimension` rows of d numbers. `offset` has `dimension` numbers, or is `NULL` for 0.
 *
 * - Errors: ::BEZIER_ERROR_ARGUMENT for dimension 0; ::BEZIER_ERROR_LIMIT past
 *   ::BEZIER_MAX_DIMENSION; ::BEZIER_ERROR_NOT_FINITE if a product or a sum overflows.
 * - Cost: O(n d dimension).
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
 * - Errors: ::BEZIER_ERROR_ARGUMENT for different dimensions or a negative tolerance.
 * - Cost: O(n d).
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
 * - Errors: ::BEZIER_ERROR_ARGUMENT for different dimensions, or a `join` that is
 *   ::BEZIER_JOIN_APART or unknown; ::BEZIER_ERROR_DEGENERATE if `first` has no direction to
 *   follow, or if it stops in such a way that C2 would turn back.
 * - Cost: O(n d).
 * @since 1.0 */
BEZIER_API bezier_status bezier_curve_join(const bezier_curve *first, const bezier_curve *second,
                                           bezier_join join, bezier_curve **out);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
