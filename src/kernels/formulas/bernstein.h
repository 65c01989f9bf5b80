/* Scalar polynomials in the Bernstein basis, as arrays of degree + 1 coefficients. */
#ifndef BZR_KERNELS_FORMULAS_BERNSTEIN_H
#define BZR_KERNELS_FORMULAS_BERNSTEIN_H

#include "base/numbers.h"

#define COEFFICIENT double
#define NAMED(operation) bzr_##operation
#include "bernstein.inc"
#undef COEFFICIENT
#undef NAMED

/* The product, of degree n + m. `out` overlaps neither factor. */
void bzr_multiply(size_t n, const double *a, size_t m, const double *b, double *out);

/* Elevates in place. */
void bzr_raise(size_t degree, double *c, size_t out_degree);

/* Whether a denominator is lost in the rounding of terms whose absolute values sum to `size`. */
BZR_INLINE bool bzr_is_pole(size_t degree, double denominator, double size)
{
    return fabs(denominator) <= 4 * (double)(degree + 1) * BZR_ROUNDOFF * size;
}

#endif
