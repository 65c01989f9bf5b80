/* Polynomials in the Bernstein basis whose coefficients are numbers or vectors. An operation on the
 * second kind ends in _vectors.
 *
 * A *scaled* polynomial has its binomials multiplied in, so that a product is a convolution. The
 * quotient of two polynomials of one degree lies among the quotients of their coefficients, scaled
 * or not, if the divisor's are positive: every proof of a distance rests on that. Nearly all is
 * inline, so that a cubic's loops unroll. */
#ifndef BZR_PLANE_POLYNOMIAL_H
#define BZR_PLANE_POLYNOMIAL_H

#include "kernels/formulas/bernstein.h"
#include "kernels/formulas/binomial.h"
#include "vector.h"

#define COEFFICIENT double
#define NAMED(operation) bzr_##operation
#include "scaled.inc"
#undef COEFFICIENT
#undef NAMED

#define COEFFICIENT vec2
#define NAMED(operation) bzr_##operation##_vectors
#include "kernels/formulas/bernstein.inc"
#include "scaled.inc"
#undef COEFFICIENT
#undef NAMED

/* Raises a polynomial's degree in place. Each new point starts from the nearer old one, so the
 * ends, a collapsed handle and a horizontal or vertical one stay exactly. */
BZR_INLINE void bzr_raise_vectors(size_t degree, vec2 *c, size_t out_degree)
{
    for (size_t m = degree + 1; m <= out_degree; m++) {
        c[m] = c[m - 1];
        for (size_t i = m - 1; i > 0; i--)
            c[i] = 2 * i <= m ? c[i] + (c[i - 1] - c[i]) * ((double)i / (double)m)
                              : c[i - 1] + (c[i] - c[i - 1]) * ((double)(m - i) / (double)m);
    }
}

/* ---- Lines, quadratics and cubics ---- */

typedef struct {
    double t;
    vec2 point, velocity;
} bzr_moving_point;

/* By de Casteljau's triangle. For a known degree up to 3 that takes fewer steps than Horner's rule
 * in segment.h, and it keeps a constant axis exact. */
BZR_INLINE bzr_moving_point bzr_moving_point_at(size_t degree, const vec2 *points, double t)
{
    vec2 row[4];
    EACH (i, degree)
        row[i] = points[i];
    UNROLL
    for (size_t level = degree; level > 1; level--) {
        UNROLL
        for (size_t i = 0; i < level; i++)
            row[i] += (row[i + 1] - row[i]) * t;
    }
    return (bzr_moving_point){t, row[0] + (row[1] - row[0]) * t,
                              (row[1] - row[0]) * (double)degree};
}

/* The control points of the piece between two of those: its handles lie along their velocities. */
BZR_INLINE void bzr_cut_between(size_t degree, bzr_moving_point from, bzr_moving_point to,
                                vec2 *out)
{
    double step = (to.t - from.t) * (1 / (double)degree);
    out[0] = from.point;
    out[1] = from.point + from.velocity * step;
    out[degree] = to.point;
    if (degree == 3)
        out[2] = to.point - to.velocity * step;
}

/* The same over [low, high], which may be empty. An end at 0 or 1 stays exactly. */
BZR_INLINE void bzr_cut_small(size_t degree, const vec2 *points, double low, double high, vec2 *out)
{
    const vec2 *end = points + degree;
    bzr_moving_point last = {1, *end, (*end - end[-1]) * (double)degree};
    bzr_cut_between(degree, bzr_moving_point_at(degree, points, low),
                    high < 1 ? bzr_moving_point_at(degree, points, high) : last, out);
}

/* ---- Bounds ---- */

/* bzr_parts of two scaled polynomials: their dot and their cross product. */
BZR_INLINE void bzr_convolve_parts(size_t n, const vec2 *axis, size_t m, const vec2 *v, vec2 *out)
{
    EACH (i, n)
        EACH (j, m) {
            vec2 term = bzr_parts(axis[i], v[j]);
            out[i + j] = i == 0 || j == m ? term : out[i + j] + term;
        }
}

/* A bound on the size of c[0] / c[1], for a scaled polynomial of pairs, which it spoils. Infinite
 * unless c[1] is proven positive. An error that changes sign has coefficients several times its
 * size, and those of its halves are much closer. */
BZR_INLINE double bzr_bound_quotient(size_t n, vec2 *c)
{
    vec2 head[n + 1];
    bzr_from_scaled_vectors(n, c);
    bzr_split_vectors(n, c, 0.5, head, c);
    vec2 most = {0, 0};
    vec_mask positive = {-1, -1};
    EACH (i, n) {
        vec2 divisors = bzr_ys(head[i], c[i]),
             quotients = vec_abs(bzr_xs(head[i], c[i])) / divisors;
        positive &= vec_greater(divisors, vec_splat(0));
        most = vec_max(most, quotients);
    }
    return vec_any(~positive) ? INFINITY : bzr_max(most[0], most[1]);
}

/* A bound on the length of `gap` over `divisor`, likewise, and likewise spoiling both. */
BZR_INLINE double bzr_bound_length(size_t n, vec2 *gap, double *divisor)
{
    vec2 head[n + 1];
    double head_divisor[n + 1], most = 0;
    bzr_from_scaled_vectors(n, gap);
    bzr_from_scaled(n, divisor);
    bzr_split_vectors(n, gap, 0.5, head, gap);
    bzr_split(n, divisor, 0.5, head_divisor, divisor);
    EACH (i, n) {
        if (!(head_divisor[i] > 0 && divisor[i] > 0))
            return INFINITY;
        vec2 first = head[i] / head_divisor[i], second = gap[i] / divisor[i];
        most = bzr_max(most, bzr_max(bzr_dot(first, first), bzr_dot(second, second)));
    }
    return sqrt(most);
}

#endif
