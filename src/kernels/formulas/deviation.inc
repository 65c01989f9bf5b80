/* How far a piece of a curve strays from its chord segment, with a piece in each lane.
 *
 * With z from -1 to 1 along the piece, Taylor's series about its middle is the chord less
 * (1 - z^2) (y2 + y3 z + y4 (1 + z^2) + ...), where the y are its own terms. A rational piece is
 * the same over its denominator, once its numerator counts from the middle of the chord. */
#ifndef BZR_KERNELS_FORMULAS_DEVIATION_INC
#define BZR_KERNELS_FORMULAS_DEVIATION_INC

#include "evaluate.inc"
#include "kernels/plain.h"

/* Just over the most of z (1 - z^2), which is 2 / sqrt(27). */
#define SKEW_PEAK 0.385
/* A chord must be this many times its rounding to give a direction. */
#define LEAST_CHORD 0x1p6

/* Repeated synthetic division, and then the powers of the radius. */
BZR_INLINE void taylor_terms(size_t degree, const double *power, vec middle, vec radius, vec *terms)
{
    EACH (i, degree)
        terms[i] = vec_splat(power[i]);
    EACH_FROM (k, 0, degree)
        EACH_FROM (i, 1, degree - k + 1)
            terms[degree - i] += middle * terms[degree - i + 1];
    vec scale = radius;
    EACH_FROM (k, 1, degree + 1) {
        terms[k] *= scale;
        scale *= radius;
    }
}

/* The sum of every other term from `first`. */
BZR_INLINE vec alternate_sum(size_t degree, const vec *terms, size_t first)
{
    vec sum = terms[first];
    EACH_FROM (k, 1, (degree - first) / 2 + 1)
        sum += terms[first + 2 * k];
    return sum;
}

typedef struct {
    vec terms[BZR_PLAIN_COEFFICIENTS]; /* an axis at a time */
    vec chord[BZR_PLAIN_DIMENSION];    /* half of it, and then its direction */
    vec weights[BZR_VARIANT_DEGREE + 1];
} piece_series;

BZR_INLINE void expand_piece(bzr_plain_curve s, const bzr_power_form *form, vec middle, vec radius,
                             piece_series *p)
{
    size_t n = s.degree;
    vec per_end = vec_splat(0), per_start = per_end; /* half of one over each end's weight */
    if (s.rational) {
        taylor_terms(n, form->denominator, middle, radius, p->weights);
        vec even = alternate_sum(n, p->weights, 0), odd = alternate_sum(n, p->weights, 1);
        vec reciprocal = 0.5 / ((even + odd) * (even - odd));
        per_end = (even - odd) * reciprocal;
        per_start = (even + odd) * reciprocal;
    }
    EACH_AXIS (axis, s.dimension) {
        vec *y = p->terms + axis * (n + 1);
        taylor_terms(n, form->numerators + axis * (n + 1), middle, radius, y);
        vec odd = p->chord[axis] = alternate_sum(n, y, 1);
        if (!s.rational)
            continue;
        vec even = alternate_sum(n, y, 0);
        vec end = (even + odd) * per_end, start = (even - odd) * per_start;
        p->chord[axis] = end - start;
        EACH_FROM (k, 2, n + 1)
            y[k] -= p->weights[k] * (end + start);
    }
}

/* The lengths of term k along the chord and across it. Past the third term, a sum of coordinates
 * is a close enough bound. */
BZR_INLINE vec resolve_term(bzr_plain_curve s, const piece_series *p, size_t k, vec_mask directed,
                            vec *along)
{
    const vec *y = p->terms + k;
    size_t stride = s.degree + 1;
    vec dot = vec_splat(-0.0), across = dot;
    EACH_AXIS (axis, s.dimension)
        dot += y[axis * stride] * p->chord[axis];
    *along = vec_abs(dot);
    if (s.dimension == 2)
        return vec_select(directed, vec_abs(y[0] * p->chord[1] - y[stride] * p->chord[0]),
                          vec_abs(y[0]) + vec_abs(y[stride]));
    EACH_AXIS (axis, s.dimension) {
        vec rest = y[axis * stride] - dot * p->chord[axis];
        across += k <= 3 ? rest * rest : vec_abs(rest);
    }
    return k <= 3 ? vec_sqrt(across) : across;
}

/* A lower bound on the denominator, for a piece on which that is positive. */
BZR_INLINE vec least_weight(size_t degree, const vec *w)
{
    vec least = w[0];
    EACH_FROM (k, 1, degree + 1)
        least -= k % 2 ? vec_abs(w[k]) : vec_max(-w[k], vec_splat(0));
    return vec_max(least, vec_splat(DBL_MIN));
}

/* The estimate is of the square root. It leaves out what is not smooth, and does not vanish at an
 * inflection. */
BZR_INLINE vec deviation_of(bzr_plain_curve s, const bzr_power_form *form, bool estimate, vec from,
                            vec to)
{
    size_t n = s.degree;
    vec radius = 0.5 * (to - from), zero = vec_splat(0), square = vec_splat(-0.0);
    piece_series p;
    expand_piece(s, form, from + radius, radius, &p);
    EACH_AXIS (axis, s.dimension)
        square += p.chord[axis] * p.chord[axis];
    vec length = vec_sqrt(square),
        noise = s.rational ? vec_splat(form->noise) : form->noise * radius;
    vec_mask directed = vec_greater(length, LEAST_CHORD * noise);
    vec per_length = vec_select(directed, 1.0 / length, zero);
    EACH_AXIS (axis, s.dimension)
        p.chord[axis] *= per_length;

    /* `lead` bounds the bracket's part along the chord, in which term k comes k / 2 times. */
    vec bend = zero, skew = zero, higher = vec_splat(-0.0), lead = higher;
    EACH_FROM (k, 2, n + 1) {
        vec along, across = resolve_term(s, &p, k, directed, &along);
        bend = k == 2 ? across : bend;
        skew = k == 3 ? across : skew;
        higher = k > 3 ? higher + across : higher;
        size_t times = k / 2;
        lead += (double)times * (s.rational ? along + length * vec_abs(p.weights[k]) : along);
    }
    if (estimate) {
        vec sum = n == 2 ? bend : vec_max(bend, skew) + 0.25 * vec_min(bend, skew) + higher;
        return vec_select(directed, vec_sqrt(s.rational ? sum / p.weights[0] : sum), zero);
    }
    /* (1 - z^2) (bend + skew z) is under both of these, and each higher term under its length. */
    vec across =
        n == 2 ? bend : bend + skew * vec_min(skew / (4.0 * bend), vec_splat(SKEW_PEAK)) + higher;
    /* The piece passes an end by (1 - z) ((1 + z) lead - length), at the most. */
    vec weight = s.rational ? least_weight(n, p.weights) : vec_splat(1);
    vec excess = vec_max(lead + lead - length * weight, zero);
    vec beyond = UNLIKELY(vec_any(vec_greater(excess, zero)))
                     ? excess * excess / (4.0 * lead + DBL_MIN)
                     : zero;
    vec bound = across + beyond + noise;
    return s.rational ? bound / weight : bound;
}

#endif
