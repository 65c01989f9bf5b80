/* The piece between two parameters, of one axis in each lane. */
#ifndef BZR_KERNELS_FORMULAS_SUBINTERVAL_H
#define BZR_KERNELS_FORMULAS_SUBINTERVAL_H

#include "evaluate.h"

/* Up to a cubic, the values and slopes at the ends fix the piece. Swapping the parameters only
 * negates `span`, so it reverses the result exactly. */
BZR_INLINE void subinterval_low(size_t degree, const vec *p, parameter from, parameter to, vec *q)
{
    jet start = evaluate_low(degree, controls_in_lanes(p), from);
    jet end = evaluate_low(degree, controls_in_lanes(p), to);
    vec span = to.t - from.t;
    q[0] = start.value;
    /* A point has one slot for both ends, and must show a bad parameter at either. */
    q[degree] = degree == 0 ? start.value + 0.0 * end.value : end.value;
    if (degree == 2) {
        vec by_start = start.value + 0.5 * span * start.slope;
        vec by_end = end.value - 0.5 * span * end.slope;
        q[1] = vec_select(vec_greater(from.t, to.t), by_end, by_start);
    } else if (degree == 3) {
        /* Taking the third last makes it exact whenever the product is a multiple of 3. */
        q[1] = start.value + span * start.slope * (1.0 / 3);
        q[2] = end.value - span * end.slope * (1.0 / 3);
    }
}

/* A quadratic's or cubic's piece that keeps an end is a side of a split. That way a collapsed or
 * level handle stays exactly so, where a slope's rounding would give it any direction at all. */
BZR_INLINE void keep_ends(size_t degree, const vec *p, parameter from, parameter to, vec *q)
{
    vec_mask starts = vec_equal(from.parabola, vec_splat(0));
    vec_mask kept = starts | vec_equal(to.parabola, vec_splat(0));
    vec_mask last = vec_equal(vec_select(starts, from.t, to.t), vec_splat(1));
    parameter cut = parameter_at(vec_select(starts, to.t, from.t));
    vec middle = vec_select(last, p[2], p[1]);
    vec before = interpolate(vec_select(last, p[1], p[0]), middle, cut);
    if (degree == 2) {
        q[1] = vec_select(kept, before, q[1]);
        return;
    }
    vec after = interpolate(middle, vec_select(last, p[3], p[2]), cut);
    vec near = vec_select(last, after, before), far = interpolate(before, after, cut);
    q[1] = vec_select(kept, vec_select(starts, near, far), q[1]);
    q[2] = vec_select(kept, vec_select(starts, far, near), q[2]);
}

/* The point at t on the leg between two neighbours, met in the order of `step`. */
BZR_INLINE vec towards(vec near, vec far, vec t, ptrdiff_t step)
{
    return step > 0 ? near + t * (far - near) : far + t * (near - far);
}

/* De Casteljau's triangle in place over q[0], q[step], ... With step 1 from the first point it
 * leaves the piece after t, and with step -1 from the last the piece before t. Two levels to a
 * pass halve the trips through memory. */
BZR_INLINE void cut_away(size_t degree, vec t, vec *q, ptrdiff_t step)
{
    size_t edges = degree;
    for (; edges >= 2; edges -= 2) {
        vec *slot = q;
        vec next = slot[step];
        vec above = towards(slot[0], next, t, step);
        for (size_t i = 1; i < edges; i++, slot += step) {
            vec after = slot[2 * step];
            vec beside = towards(next, after, t, step);
            *slot = towards(above, beside, t, step);
            above = beside;
            next = after;
        }
        *slot = above;
    }
    if (edges == 1)
        q[0] = towards(q[0], q[step], t, step);
}

BZR_INLINE void reverse_where(vec_mask mask, size_t degree, const vec *p, vec *q)
{
    for (size_t i = 0; 2 * i <= degree; i++) {
        vec low = p[i], high = p[degree - i];
        q[i] = vec_select(mask, high, low);
        q[degree - i] = vec_select(mask, low, high);
    }
}

/* Two cuts. The curve is first turned so that the interval's middle is at most 1/2. Then the cut at
 * its lower end leaves a length of at least 1/2 to divide by, where the textbook's t0 / t1 could
 * divide by zero. Only the sorted parameters enter, so their order just reverses the result. */
BZR_INLINE void subinterval_high(size_t degree, const double *binomials, const vec *p,
                                 parameter from, parameter to, vec *q)
{
    vec start = evaluate_lanes(degree, binomials, p, from, q);
    vec end = evaluate_lanes(degree, binomials, p, to, q);
    vec_mask falling = vec_greater(from.t, to.t);
    vec low = vec_select(falling, to.t, from.t), high = vec_select(falling, from.t, to.t);
    vec_mask turned = vec_greater(low + high, vec_splat(1));
    vec cut = vec_select(turned, 1.0 - high, low);
    vec share = (high - low) / (1.0 - cut);

    reverse_where(turned, degree, p, q);
    cut_away(degree, cut, q, 1);
    cut_away(degree, share, q + degree, -1);
    reverse_where(turned ^ falling, degree, q, q);
    q[0] = start;
    q[degree] = end;
}

/* Cuts keep a collapsed or level handle by themselves, except in a piece that leaves an end
 * outwards. `q` is the piece's end at t, and `step` leads from there to its other points. */
BZR_INLINE void keep_handles(size_t degree, const vec *p, vec t, vec *q, ptrdiff_t step)
{
    vec_mask last = vec_equal(t, vec_splat(1)), level = last | vec_equal(t, vec_splat(0));
    vec end = *q;
    for (size_t i = 1; i < degree && vec_any(level); i++) {
        q += step;
        level &= vec_equal(vec_select(last, p[degree - i], p[i]), end);
        *q = vec_select(level, end, *q);
    }
}

/* The empty and the whole interval are promised exactly. */
BZR_INLINE void keep_exact_spans(size_t degree, const vec *p, parameter from, parameter to, vec *q)
{
    vec zero = vec_splat(0), one = vec_splat(1);
    vec_mask empty = vec_equal(from.t, to.t);
    vec_mask whole = vec_equal(from.t, zero) & vec_equal(to.t, one);
    vec_mask backwards = vec_equal(from.t, one) & vec_equal(to.t, zero);
    if (LIKELY(!vec_any(empty | whole | backwards)))
        return;
    for (size_t i = 1; i < degree; i++) {
        vec inner = vec_select(empty, q[0], q[i]);
        q[i] = vec_select(whole, p[i], vec_select(backwards, p[degree - i], inner));
    }
}

BZR_INLINE vec subinterval_lanes(size_t degree, const double *binomials, const vec *p,
                                 parameter from, parameter to, vec *q)
{
    if (degree <= BZR_LOW_DEGREE)
        subinterval_low(degree, p, from, to, q);
    else
        subinterval_high(degree, binomials, p, from, to, q);
    /* A cubic's ends flow into its inner points. */
    vec checksum = degree == 3 ? q[1] + q[2] : sum_lanes(degree, q);
    if (degree > BZR_LOW_DEGREE) {
        keep_handles(degree, p, from.t, q, 1);
        keep_handles(degree, p, to.t, q + degree, -1);
        keep_exact_spans(degree, p, from, to, q);
    } else if (degree >= 2 && vec_any(vec_equal(from.parabola * to.parabola, vec_splat(0)))) {
        keep_ends(degree, p, from, to, q);
        checksum += q[1] + q[degree - 1];
    }
    return checksum;
}

#endif
