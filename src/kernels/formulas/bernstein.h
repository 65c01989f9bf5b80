/* Scalar polynomials in the Bernstein basis, as arrays of degree + 1 coefficients. */
#ifndef BZR_KERNELS_FORMULAS_BERNSTEIN_H
#define BZR_KERNELS_FORMULAS_BERNSTEIN_H

#include "base/numbers.h"
#include "binomial.h"

#define COEFFICIENT double
#define NAMED(operation) bzr_##operation
#include "bernstein.inc"
#undef COEFFICIENT
#undef NAMED

/* The product, of degree n + m. `out` overlaps neither factor. */
void bzr_multiply(size_t n, const double *a, size_t m, const double *b, double *out);

/* Elevates in place. */
void bzr_raise(size_t degree, double *c, size_t out_degree);

/* To the power basis, in place: the coefficient of t^k is C(n, k) times the k-th difference. */
BZR_INLINE void bzr_to_powers(size_t degree, double *c)
{
    double scratch[degree + 1];
    const double *row = bzr_binomials(degree, scratch);
    for (size_t k = 1; k <= degree; k++)
        for (size_t i = degree; i >= k; i--)
            c[i] -= c[i - 1];
    for (size_t k = 1; k < degree; k++)
        c[k] *= row[k];
}

/* Whether a denominator is lost in the rounding of terms whose absolute values sum to `size`. */
BZR_INLINE bool bzr_is_pole(size_t degree, double denominator, double size)
{
    return fabs(denominator) <= 4 * (double)(degree + 1) * BZR_ROUNDOFF * size;
}

#endif
