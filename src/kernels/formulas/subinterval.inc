/* The piece between two parameters, of one axis in each lane. Each formula returns a checksum. */
#ifndef BZR_KERNELS_FORMULAS_SUBINTERVAL_INC
#define BZR_KERNELS_FORMULAS_SUBINTERVAL_INC

#include "handles.inc"
#include "triangle.inc"

/* Puts in what is promised exactly: handles along an axis, and the empty and the whole interval. */
BZR_INLINE void keep_promises(size_t degree, const vec *p, vec t0, vec t1, vec *q)
{
    keep_handles(degree, controls_in_lanes(p), t0, t1, degree, q);
    vec_mask empty = vec_equal(t0, t1);
    vec_mask whole = is_at(t0, 0) & is_at(t1, 1), backwards = is_at(t0, 1) & is_at(t1, 0);
    if (LIKELY(!vec_any(empty | whole | backwards)))
        return;
    UNROLL
    for (size_t i = 1; i < degree; i++) {
        vec inner = mend(empty, q[0], q[i]);
        q[i] = vec_select(whole, p[i], vec_select(backwards, p[degree - i], inner));
    }
}

/* Up to a cubic no triangle is needed. A quadratic's inner point is a blossom, and a cubic's are
 * its ends plus a multiple of the derivative there. Swapping the parameters reverses either
 * exactly. */
BZR_INLINE vec subinterval_low(size_t degree, const vec *p, vec t0, vec t1, vec *q)
{
    controls c = controls_in_lanes(p);
    vec start = evaluate_prepared(degree, c, t0, NULL),
        end = evaluate_prepared(degree, c, t1, NULL);
    vec checksum = start + end;
    if (degree == 2) {
        checksum += q[1] = quadratic_blossom(c, t0 + t1, t0 * t1);
    } else if (degree == 3) {
        /* Taking the third last makes it exact whenever the product is a multiple of 3. */
        q[1] = start + (t1 - t0) * evaluate_cubic(c, t0).derivative * (1.0 / 3);
        q[2] = end - (t1 - t0) * evaluate_cubic(c, t1).derivative * (1.0 / 3);
        checksum = q[1] + q[2];
    }
    q[0] = start;
    /* A point has one slot for both ends, and must show a bad parameter at either. */
    q[degree] = degree == 0 ? start + 0.0 * end : end;
    /* One test finds a 0 or a 1 in either parameter. An underflow only costs the mending. */
    if (degree > 0 && vec_any(is_at((t0 * t1) * ((1.0 - t0) * (1.0 - t1)), 0))) {
        q[0] = vec_select(is_at(t0, 1), p[degree], start);
        q[degree] = vec_select(is_at(t1, 1), p[degree], end);
        keep_promises(degree, p, t0, t1, q);
    }
    return checksum;
}

BZR_INLINE void reverse_where(vec_mask mask, size_t degree, vec *q)
{
    UNROLL
    for (size_t i = 0; i < (degree + 1) / 2; i++) {
        vec low = q[i], high = q[degree - i];
        q[i] = vec_select(mask, high, low);
        q[degree - i] = vec_select(mask, low, high);
    }
}

/* Whether subinterval_high can do without its care for other intervals, in every lane. */
BZR_INLINE bool is_inner_interval(vec t0, vec t1)
{
    vec_mask falling = vec_greater(t0, t1);
    vec low = vec_select(falling, t1, t0), high = vec_select(falling, t0, t1);
    return !vec_any(vec_greater(high, vec_splat(1)) | vec_greater(vec_splat(DBL_MIN), high) |
                    is_at(low, 1));
}

/* Two cuts: away from the lower parameter, and then at the higher one's fraction of what is left.
 * The ends come from evaluation, which spares each triangle an edge. Only the sorted parameters
 * enter, so their order just reverses the result. It spoils `p`.
 *
 * The fraction is at most 1 for an inner interval. For one that goes on past 1 the divisor could be
 * tiny or 0, so there the curve is first turned round, which leaves a length of at least 1/2. */
BZR_INLINE vec subinterval_high(size_t degree, const double *binomials, vec *p, vec t0, vec t1,
                                bool inner, vec *q)
{
    vec_mask falling = vec_greater(t0, t1);
    vec low = vec_select(falling, t1, t0), high = vec_select(falling, t0, t1);
    vec start = evaluate_lanes(degree, binomials, p, low, q);
    vec end = land_on_last(p[degree], high, evaluate_lanes(degree, binomials, p, high, q));
    UNROLL
    for (size_t i = 0; i <= degree; i++)
        q[i] = p[i];

    vec cut = low, near_end = start;
    vec_mask turned =
        vec_greater(low + high, vec_splat(1)) & (vec_greater(high, vec_splat(1)) | is_at(low, 1));
    bool turning = !inner && vec_any(turned);
    if (turning) {
        start = land_on_last(p[degree], low, start);
        near_end = vec_select(turned, end, start);
        cut = vec_select(turned, 1.0 - high, low);
        reverse_where(turned, degree, q);
    }
    cut_away(degree - 1, cut, q + 1, 1, NULL);
    q[0] = near_end;
    cut_away(degree - 1, (high - low) / (1.0 - cut), q + degree - 1, -1, NULL);
    /* Both triangles flow into the last inner point. */
    vec checksum = q[degree - 1] + (turning ? start + end : end);
    if (turning)
        reverse_where(turned, degree, q);
    q[0] = start;
    q[degree] = end;
    if (!inner)
        keep_promises(degree, p, low, high, q);

    /* A fraction of 1 rounds, so a piece that ends at 1 takes the first cut alone. With its shape
     * known, the compiler keeps that cut and does not repeat it. */
    vec_mask tail = is_at(high, 1) & (inner ? is_at(high, 1) : vec_greater(high, low));
    if (UNLIKELY(vec_any(tail))) {
        cut_away(degree - 1, cut, p + 1, 1, NULL);
        UNROLL
        for (size_t i = 1; i < degree; i++)
            q[i] = vec_select(tail, p[i], q[i]);
    }
    reverse_where(falling, degree, q);
    return checksum;
}

#endif
