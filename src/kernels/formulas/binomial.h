/* Rows of Pascal's triangle. */
#ifndef BZR_KERNELS_FORMULAS_BINOMIAL_H
#define BZR_KERNELS_FORMULAS_BINOMIAL_H

#include "base/compiler.h"

#include <stddef.h>

enum { BZR_TABLED_DEGREE = 32 };

extern const double bzr_pascal_triangle[];
const double *bzr_compute_binomials(size_t n, double *row);

/* C(n, 0) to C(n, n), from a table or else in `scratch`, which has room for them. They are exact
 * to n = 51; above, C(n, k) is within 2 min(k, n - k) roundings. All are finite to n = 1029. */
BZR_INLINE const double *bzr_binomials(size_t n, double *scratch)
{
    /* Where the compiler knows the row, it becomes constants, and its ones cost nothing. */
    if (__builtin_constant_p(n) && n <= BZR_TABLED_DEGREE) {
        scratch[0] = 1;
        UNROLL
        for (size_t k = 1; k <= n; k++)
            scratch[k] = scratch[k - 1] * (double)(n + 1 - k) / (double)k;
        return scratch;
    }
    return n <= BZR_TABLED_DEGREE ? bzr_pascal_triangle + n * (n + 1) / 2
                                  : bzr_compute_binomials(n, scratch);
}

#endif
