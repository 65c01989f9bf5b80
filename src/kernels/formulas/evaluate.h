/* Evaluation of one axis in each lane. Like every formula, it follows a vector layer's header.
 *
 * A value is the nearer end point plus terms in differences of control points. Those terms vanish
 * at that end and for a constant axis, which makes both exact. */
#ifndef BZR_KERNELS_FORMULAS_EVALUATE_H
#define BZR_KERNELS_FORMULAS_EVALUATE_H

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

BZR_INLINE vec sum_lanes(size_t degree, const vec *p)
{
    vec sum = p[0];
    UNROLL
    for (size_t i = 1; i <= degree; i++)
        sum += p[i];
    return sum;
}

typedef struct {
    vec t;
    vec_mask upper; /* the nearer end is t = 1 */
    vec offset;     /* t less the nearer end; exact for t in [0, 1] */
    vec parabola;   /* t (t - 1), whose second factor `offset` may share */
} parameter;

BZR_INLINE parameter parameter_at(vec t)
{
#ifdef VEC_HAS_GREATER_BITS
    vec_mask upper = vec_greater_bits(t, vec_splat(0.5));
#else
    vec_mask upper = vec_greater(t, vec_splat(0.5));
#endif
    return (parameter){t, upper, vec_subtract_where(upper, t, vec_splat(1)), t * (t - 1.0)};
}

BZR_INLINE vec interpolate(vec from, vec to, parameter at)
{
    return vec_select(at.upper, to, from) + at.offset * (to - from);
}

/* A curve of degree 1 to 3 is its chord plus t (1 - t) (bulge + t twist). */
typedef struct {
    vec value;
    vec slope; /* the derivative; dropped by the compiler where it is not used */
} jet;

BZR_INLINE jet evaluate_low(size_t degree, controls p, parameter at)
{
    vec first = control(p, 0), last = control(p, degree);
    vec chord = last - first;
    vec change = at.offset * chord, slope = chord;
    if (degree == 2) {
        vec bulge = (control(p, 1) - first) + (control(p, 1) - last);
        change -= at.parabola * bulge;
        slope -= ((at.t - 1.0) + at.t) * bulge;
    } else if (degree == 3) {
        vec bulge = 3.0 * (control(p, 1) - first) - chord;
        vec twist = 3.0 * (control(p, 2) - control(p, 1)) - chord;
        vec bend = bulge + at.t * twist;
        change -= at.parabola * bend;
        slope -= ((at.t - 1.0) + at.t) * bend + at.parabola * twist;
    }
    return (jet){vec_select(at.upper, last, first) + change, slope};
}

/* All Bernstein polynomials of a degree at t. In [0, 1] no product exceeds its binomial, and a
 * power underflows only where the whole term is below 2^-190. */
BZR_INLINE void bernstein_basis(size_t degree, const double *binomials, vec t, vec *basis)
{
    vec power = t;
    basis[0] = vec_splat(binomials[0]);
    UNROLL
    for (size_t i = 1; i <= degree; i++) {
        basis[i] = power * binomials[i];
        power *= t;
    }
    vec complement = 1.0 - t;
    power = complement;
    UNROLL
    for (size_t i = degree; i > 0; i--) {
        basis[i - 1] *= power;
        power *= complement;
    }
}

/* The mean of the controls under weights that sum to 1. Summing downwards spares the terms with
 * many factors of the rounded 1 - t most additions, so none meets more than 3 n + 4 roundings. */
BZR_INLINE vec weighted_mean(size_t degree, controls p, const vec *weights, vec_mask upper)
{
    vec first = control(p, 0), last = control(p, degree), end = vec_select(upper, last, first);
    vec sum = vec_select(upper, weights[0], weights[degree]) *
              vec_select(upper, first - last, last - first);
    if (degree > 1) {
        vec inner = weights[degree - 1] * (control(p, degree - 1) - end);
        UNROLL
        for (size_t i = degree - 2; i > 0; i--)
            inner += weights[i] * (control(p, i) - end);
        sum += inner;
    }
    return end + sum;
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
BZR_INLINE void prepare_basis(size_t degree, const double *binomials, parameter at, vec *basis)
{
    if (degree > BZR_LOW_DEGREE)
        bernstein_basis(degree, binomials, at.t, basis);
}

BZR_INLINE vec evaluate_prepared(size_t degree, controls p, parameter at, const vec *basis)
{
    if (degree > BZR_LOW_DEGREE)
        return weighted_mean(degree, p, basis, at.upper);
    /* Degree 0 passes as a line of no length, so that a bad t still shows in the value. */
    return evaluate_low(degree, p, at).value;
}

/* `scratch` has room for degree + 1 vectors. */
BZR_INLINE vec evaluate_lanes(size_t degree, const double *binomials, const vec *p, parameter at,
                              vec *scratch)
{
    prepare_basis(degree, binomials, at, scratch);
    return evaluate_prepared(degree, controls_in_lanes(p), at, scratch);
}

#endif
