/* Evaluation of one axis in each lane. Like every formula, it follows a vector layer's header.
 *
 * A value is the first control point plus terms in differences of control points. Those terms
 * vanish at t = 0 and for a constant axis, which makes both exact. The lanes at t = 1 are put right
 * afterwards, by land_on_last. */
#ifndef BZR_KERNELS_FORMULAS_EVALUATE_INC
#define BZR_KERNELS_FORMULAS_EVALUATE_INC

#include "kernels/kernels.h"

/* Control values: a curve to each lane, or one axis of one curve for all lanes. */
typedef struct {
    bool shared;
    const vec *lanes;
    const double *axis;
    size_t stride;
} controls;

BZR_INLINE controls controls_in_lanes(const vec *lanes)
{
    return (controls){.lanes = lanes};
}

BZR_INLINE controls controls_shared(const double *axis, size_t stride)
{
    return (controls){.shared = true, .axis = axis, .stride = stride};
}

BZR_INLINE vec control(controls p, size_t i)
{
    return p.shared ? vec_splat(p.axis[i * p.stride]) : p.lanes[i];
}

/* The values from number `first` on. */
BZR_INLINE controls controls_from(controls p, size_t first)
{
    return p.shared ? controls_shared(p.axis + first * p.stride, p.stride)
                    : controls_in_lanes(p.lanes + first);
}

BZR_INLINE vec sum_lanes(size_t degree, const vec *p)
{
    vec sum = p[0];
    UNROLL
    for (size_t i = 1; i <= degree; i++)
        sum += p[i];
    return sum;
}

BZR_INLINE vec_mask is_at(vec t, double end)
{
    return vec_equal(t, vec_splat(end));
}

BZR_INLINE bool vec_all(vec_mask mask)
{
    return !vec_any(vec_not(mask));
}

/* Whether t is in [0, 1], in one comparison. The product is exact for a t just under 0. */
BZR_INLINE vec_mask is_inside(vec t)
{
    return vec_greater(t * (1.0 - t), vec_splat(-DBL_TRUE_MIN));
}

/* A quadratic's blossom, by the sum and the product of its two parameters. */
BZR_INLINE vec quadratic_blossom(controls p, vec sum, vec product)
{
    vec leg = control(p, 1) - control(p, 0), turn = (control(p, 2) - control(p, 1)) - leg;
    return control(p, 0) + (sum * leg + product * turn);
}

typedef struct {
    vec value;
    vec derivative; /* dropped by the compiler where it is not used */
} jet;

/* A cubic is its chord plus t (1 - t) (bulge + t twist). That factor is at most 1/4, which damps
 * the rounding of the two large terms; the power basis would pass it on whole, and break the bound.
 */
BZR_INLINE jet evaluate_cubic(controls p, vec t)
{
    vec first = control(p, 0), chord = control(p, 3) - first, rest = 1.0 - t;
    vec bulge = 3.0 * (control(p, 1) - first) - chord;
    vec twist = 3.0 * (control(p, 2) - control(p, 1)) - chord;
    vec bend = bulge + t * twist, mean_derivative = chord + rest * bend;
    return (jet){first + t * mean_derivative, mean_derivative + t * (rest * twist - bend)};
}

/* All Bernstein polynomials of a degree at t. In [0, 1] no product exceeds its binomial, and a
 * power underflows only where the whole term is below 2^-190.
 *
 * The powers of t run up the array while those of 1 - t run down it, so that neither waits. */
BZR_INLINE void bernstein_basis(size_t degree, const double *binomials, vec t, vec *basis)
{
    vec rest = 1.0 - t, up = vec_splat(1), down = up;
    UNROLL
    for (size_t i = 0; i < (degree + 1) / 2; i++, up *= t, down *= rest) {
        basis[i] = up * binomials[i];
        basis[degree - i] = down;
    }
    if (degree % 2 == 0)
        basis[degree / 2] = vec_splat(1);
    UNROLL
    for (size_t i = (degree + 1) / 2; i <= degree; i++, up *= t, down *= rest) {
        basis[i] *= up * binomials[i];
        basis[degree - i] *= down;
    }
}

/* The means of `count` axes under weights that sum to 1, less their first values. Summing downwards
 * spares the terms with many factors of the rounded 1 - t most additions, so none meets more than
 * 3 n + 4 roundings. The axes go side by side, so that one's additions run while another's wait. */
BZR_INLINE void weighted_offsets(size_t degree, size_t count, const controls *p, const vec *weights,
                                 vec *means)
{
    UNROLL
    for (size_t k = 0; k < count; k++)
        means[k] = weights[degree] * (control(p[k], degree) - control(p[k], 0));
    UNROLL
    for (size_t below = 1; below < degree; below++) {
        UNROLL
        for (size_t k = 0; k < count; k++)
            means[k] +=
                weights[degree - below] * (control(p[k], degree - below) - control(p[k], 0));
    }
}

BZR_INLINE void weighted_means(size_t degree, size_t count, const controls *p, const vec *weights,
                               vec *means)
{
    weighted_offsets(degree, count, p, weights, means);
    UNROLL
    for (size_t k = 0; k < count; k++)
        means[k] += control(p[k], 0);
}

BZR_INLINE vec weighted_mean(size_t degree, controls p, const vec *weights)
{
    vec mean;
    weighted_means(degree, 1, &p, weights, &mean);
    return mean;
}

/* The terms of a rational curve's denominator. Small binomials take the weights first, which a loop
 * over parameters then does only once; large ones would overflow. */
BZR_INLINE void weighted_basis(size_t degree, const double *binomials, const double *weights, vec t,
                               vec *basis)
{
    double products[BZR_LOW_DEGREE + 1];
    bool low = degree <= BZR_LOW_DEGREE;
    size_t early = low ? degree + 1 : 0;
    UNROLL
    for (size_t i = 0; i < early; i++)
        products[i] = binomials[i] * weights[i];
    bernstein_basis(degree, low ? products : binomials, t, basis);
    for (size_t i = early; i <= degree; i++)
        basis[i] *= weights[i];
}

/* Makes those terms sum to 1, and returns the denominator. In [0, 1] they are positive, so it is
 * accurate however unequal the weights. */
BZR_INLINE vec normalise_basis(size_t degree, vec *basis)
{
    vec denominator = sum_lanes(degree, basis), reciprocal = 1.0 / denominator;
    UNROLL
    for (size_t i = 0; i <= degree; i++)
        basis[i] *= reciprocal;
    return denominator;
}

/* Readies `basis` for evaluate_prepared, which can then serve any number of axes. */
BZR_INLINE void prepare_basis(size_t degree, const double *binomials, vec t, vec *basis)
{
    if (degree > BZR_LOW_DEGREE)
        bernstein_basis(degree, binomials, t, basis);
}

BZR_INLINE vec evaluate_prepared(size_t degree, controls p, vec t, const vec *basis)
{
    if (degree > BZR_LOW_DEGREE)
        return weighted_mean(degree, p, basis);
    if (degree == 3)
        return evaluate_cubic(p, t).value;
    if (degree == 2)
        return quadratic_blossom(p, t + t, t * t);
    /* Degree 0 passes as a line of no length, so that a bad t still shows in the value. */
    return control(p, 0) + t * (control(p, degree) - control(p, 0));
}

/* `scratch` has room for degree + 1 vectors. */
BZR_INLINE vec evaluate_lanes(size_t degree, const double *binomials, const vec *p, vec t,
                              vec *scratch)
{
    prepare_basis(degree, binomials, t, scratch);
    return evaluate_prepared(degree, controls_in_lanes(p), t, scratch);
}

/* Gives the last control point where t is 1. The term that is 0 there passes on a NaN or an
 * infinity in the value. Few parameters are exactly 1, so a branch costs less than the selection
 * would. */
BZR_INLINE vec land_on_last(vec last, vec t, vec value)
{
    return UNLIKELY(vec_may_equal(t, vec_splat(1)))
               ? vec_select(is_at(t, 1), last + 0.0 * value, value)
               : value;
}

#endif
