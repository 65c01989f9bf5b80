/* Polynomials in the Bernstein basis whose coefficients are numbers or pairs, for proofs.
 *
 * A *scaled* polynomial has its binomials multiplied in, so that a product is a convolution. The
 * quotient of two polynomials of one degree lies among the quotients of their coefficients, scaled
 * or not, if the divisor's are positive. All is inline, so that a cubic's loops unroll. */
#ifndef BZR_PLANE_POLYNOMIAL_H
#define BZR_PLANE_POLYNOMIAL_H

#include "kernels/formulas/binomial.h"
#include "vector.h"

BZR_INLINE vec bzr_firsts(vec a, vec b)
{
    return (vec){a[0], b[0]};
}

BZR_INLINE vec bzr_seconds(vec a, vec b)
{
    return (vec){a[1], b[1]};
}

/* Lane by lane, and `b` where either is NaN. SSE2 has one instruction for just that. */
BZR_INLINE vec bzr_larger(vec a, vec b)
{
#ifdef __SSE2__
    return _mm_max_pd(a, b);
#else
    return vec_select(vec_greater(a, b), a, b);
#endif
}

/* Zero for a vector too short to square. */
BZR_INLINE vec bzr_unit(vec v)
{
    return v / sqrt(bzr_dot(v, v) + DBL_MIN);
}

/* The parts of `v` along `axis` and to its left, times the length of `axis`. */
BZR_INLINE vec bzr_parts(vec axis, vec v)
{
    return axis[0] * v - axis[1] * bzr_left(v);
}

BZR_INLINE bool bzr_within(vec gap, double distance)
{
    return bzr_dot(gap, gap) <= distance * distance;
}

/* Every index of a polynomial of degree `last`. */
#define EACH(i, last) \
    UNROLL            \
    for (size_t i = 0; i <= (last); i++)

/* The operations that read the same for both kinds of coefficient.
 *
 * - scale multiplies the binomials in, and unscale takes them out in place.
 * - times multiplies a scaled polynomial by a scaled one of numbers.
 * - split cuts at t. A step of the form a + t (b - a) has no bias, so errors add up slowly however
 *   often a tail is cut again. It starts from the nearer end, whose digits it keeps however small
 *   that is. `tail` may be `c`.
 * - value is Horner's rule for a scaled polynomial. */
#define DEFINE_OPERATIONS(kind, type)                                                              \
    BZR_INLINE void bzr_scale_##kind(size_t n, const type *c, type *out)                           \
    {                                                                                              \
        double scratch[n + 1];                                                                     \
        const double *row = bzr_binomials(n, scratch);                                             \
        EACH (i, n)                                                                                \
            out[i] = c[i] * row[i];                                                                \
    }                                                                                              \
    BZR_INLINE void bzr_unscale_##kind(size_t n, type *c)                                          \
    {                                                                                              \
        double scratch[n + 1];                                                                     \
        const double *row = bzr_binomials(n, scratch);                                             \
        EACH (i, n)                                                                                \
            c[i] *= 1 / row[i];                                                                    \
    }                                                                                              \
    BZR_INLINE void bzr_times_##kind(size_t n, const type *a, size_t m, const double *b,           \
                                     type *out)                                                    \
    {                                                                                              \
        EACH (i, n)                                                                                \
            out[i] = a[i] * b[0];                                                                  \
        EACH (j, m) {                                                                              \
            if (j == 0)                                                                            \
                continue;                                                                          \
            out[n + j] = a[n] * b[j];                                                              \
            EACH (i, n)                                                                            \
                if (i < n)                                                                         \
                    out[i + j] += a[i] * b[j];                                                     \
        }                                                                                          \
    }                                                                                              \
    BZR_INLINE void bzr_split_##kind(size_t n, const type *c, double t, type *head, type *tail)    \
    {                                                                                              \
        EACH (i, n)                                                                                \
            tail[i] = c[i];                                                                        \
        EACH (level, n) {                                                                          \
            head[level] = tail[0];                                                                 \
            EACH (i, n - level)                                                                    \
                if (i < n - level)                                                                 \
                    tail[i] = LIKELY(t <= 0.75) ? tail[i] + (tail[i + 1] - tail[i]) * t            \
                                                : tail[i + 1] + (tail[i] - tail[i + 1]) * (1 - t); \
        }                                                                                          \
    }                                                                                              \
    BZR_INLINE type bzr_value_##kind(size_t n, const type *c, double t)                            \
    {                                                                                              \
        type sum = c[0];                                                                           \
        double power = 1;                                                                          \
        EACH (i, n) {                                                                              \
            if (i > 0)                                                                             \
                sum = sum * (1 - t) + c[i] * power;                                                \
            power *= t;                                                                            \
        }                                                                                          \
        return sum;                                                                                \
    }

DEFINE_OPERATIONS(numbers, double)
DEFINE_OPERATIONS(pairs, vec)

/* bzr_parts of two scaled polynomials: their dot and their cross product. */
BZR_INLINE void bzr_times_parts(size_t n, const vec *axis, size_t m, const vec *v, vec *out)
{
    EACH (i, n)
        EACH (j, m) {
            vec term = bzr_parts(axis[i], v[j]);
            out[i + j] = i == 0 || j == m ? term : out[i + j] + term;
        }
}

/* A bound on the size of c[0] / c[1], for a scaled polynomial of pairs, which it spoils. Infinite
 * unless c[1] is proven positive. An error that changes sign has coefficients several times its
 * size, and those of its halves are much closer. */
BZR_INLINE double bzr_bound_quotient(size_t n, vec *c)
{
    vec head[n + 1];
    bzr_unscale_pairs(n, c);
    bzr_split_pairs(n, c, 0.5, head, c);
    vec most = {0, 0};
    vec_mask positive = {-1, -1};
    EACH (i, n) {
        vec divisors = bzr_seconds(head[i], c[i]),
            quotients = vec_abs(bzr_firsts(head[i], c[i])) / divisors;
        positive &= vec_greater(divisors, vec_splat(0));
        most = bzr_larger(most, quotients);
    }
    return vec_any(~positive) ? INFINITY : bzr_max(most[0], most[1]);
}

/* A bound on the length of `gap` over `divisor`, likewise, and likewise spoiling both. */
BZR_INLINE double bzr_bound_length(size_t n, vec *gap, double *divisor)
{
    vec head[n + 1];
    double head_divisor[n + 1], most = 0;
    bzr_unscale_pairs(n, gap);
    bzr_unscale_numbers(n, divisor);
    bzr_split_pairs(n, gap, 0.5, head, gap);
    bzr_split_numbers(n, divisor, 0.5, head_divisor, divisor);
    EACH (i, n) {
        if (!(head_divisor[i] > 0 && divisor[i] > 0))
            return INFINITY;
        vec first = head[i] / head_divisor[i], second = gap[i] / divisor[i];
        most = bzr_max(most, bzr_max(bzr_dot(first, first), bzr_dot(second, second)));
    }
    return sqrt(most);
}

#endif
