/* Scalar polynomials in the Bernstein basis, as arrays of degree + 1 coefficients.
 *
 * All is in sums of products, never differences, so that in [0, 1] each result is accurate relative
 * to its own terms. Rational curves need that: they divide by weights of any size. */
#ifndef BZR_KERNELS_FORMULAS_BERNSTEIN_H
#define BZR_KERNELS_FORMULAS_BERNSTEIN_H

#include "base/numbers.h"

/* One level of de Casteljau's triangle, in place; `rest` is 1 - t. The last coefficient stays. */
BZR_INLINE void bzr_casteljau_step(size_t degree, double *c, double rest, double t)
{
    for (size_t i = 0; i < degree; i++)
        c[i] = rest * c[i] + t * c[i + 1];
}

/* Leaves the second half in `c`. */
BZR_INLINE void bzr_halve(size_t degree, double *c, double *first)
{
    for (size_t level = 0; level <= degree; level++) {
        first[level] = c[0];
        for (size_t i = 0; i < degree - level; i++)
            c[i] = (c[i] + c[i + 1]) / 2;
    }
}

/* Replaces a polynomial by its piece over [low, high], where low < high. */
void bzr_restrict(size_t degree, double *c, double low, double high);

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
