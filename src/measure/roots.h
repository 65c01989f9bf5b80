/* The root finder, for polynomials in the Bernstein basis of degree up to 512. */
#ifndef BZR_MEASURE_ROOTS_H
#define BZR_MEASURE_ROOTS_H

#include <stdbool.h>
#include <stddef.h>

/* The value at t in [0, 1], and the derivative unless `slope` is NULL. */
double bzr_value(size_t degree, const double *c, double t, double *slope);

/* The root between two parameters at which the signs differ, found from `guess`. */
double bzr_root_between(size_t degree, const double *c, double low, double high, bool rising,
                        double guess);

/* The sorted parameters inside (0, 1) where the sign changes, at most `degree` of them. Beside a
 * multiple root, rounding may add a close pair. With `rising_only` it may skip the falling ones. */
size_t bzr_roots(size_t degree, const double *c, bool rising_only, double *roots);

#endif
