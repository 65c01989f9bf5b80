/* Forrest's degree elevation, by any number of degrees at once, of one axis in each lane. */
#ifndef BZR_KERNELS_FORMULAS_ELEVATE_INC
#define BZR_KERNELS_FORMULAS_ELEVATE_INC

#include "kernels/kernels.h"

/* The rows of Pascal's triangle for the degree, the rise and their sum. */
typedef struct {
    const double *degree, *rise, *out_degree;
} binomial_rows;

/* q[j] is the mean of the p[i] under the weights C(n, i) C(r, j - i) / C(n + r, j). It is summed
 * as differences from the first of them, so the ends and a constant axis are kept. The weights sum
 * to 1, so no numerator exceeds the finite denominator. */
BZR_INLINE void elevate_lanes(size_t degree, size_t out_degree, binomial_rows rows, const vec *p,
                              vec *q)
{
    size_t rise = out_degree - degree;
    UNROLL
    for (size_t j = 0; j <= out_degree; j++) {
        size_t first = j > rise ? j - rise : 0, last = j < degree ? j : degree;
        q[j] = p[first];
        UNROLL
        for (size_t i = first + 1; i <= last; i++)
            q[j] += rows.degree[i] * rows.rise[j - i] / rows.out_degree[j] * (p[i] - p[first]);
    }
}

#endif
