/* The root finder, for polynomials in the Bernstein basis of degree up to 512. */
#ifndef BZR_MEASURE_ROOTS_H
#define BZR_MEASURE_ROOTS_H

#include "kernels/numbers.h"

/* Horner's rule for the last two entries of de Casteljau's triangle. `row` is for degree - 1. */
BZR_INLINE double bzr_value_by_row(size_t degree, const double *row, const double *c, double t,
                                   double *slope)
{
    double rest = 1 - t, power = 1, left = c[0], right = c[1];
    for (size_t i = 1; i < degree; i++) {
        power *= t;
        left = left * rest + power * (row[i] * c[i]);
        right = right * rest + power * (row[i] * c[i + 1]);
    }
    *slope = (double)degree * (right - left);
    return rest * left + t * right;
}

/* The value at t in [0, 1], and the derivative unless `slope` is NULL. */
double bzr_value(size_t degree, const double *c, double t, double *slope);

/* The root between two parameters at which the signs differ, found from `guess`. */
double bzr_root_between(size_t degree, const double *c, double low, double high, bool rising,
                        double guess);

/* The sorted parameters inside (0, 1) where the sign changes, at most `degree` of them. Beside a
 * multiple root, rounding may add a close pair. With `rising_only` it may skip the falling ones. */
size_t bzr_roots(size_t degree, const double *c, bool rising_only, double *roots);

#endif
