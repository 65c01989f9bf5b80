/* Algebra: exact constructions on curves, with no tolerance to meet. Each file holds the call that
 * it is named after. Most work on polynomials: first by the plain path of core/pairs.h, and
 * where that gives way in the form of core/homogeneous.h. variants.h serves the shortest. Three
 * start from a list of points instead, with points.h: least_squares.c, interpolate.c and
 * decompose.c. givens.h solves least squares, for the first of those and for reduction.
 *
 * Only derivatives serve the floors above. Their *order* is how often the curve is differentiated.
 */
#ifndef BZR_ALGEBRA_ALGEBRA_H
#define BZR_ALGEBRA_ALGEBRA_H

#include "core/curve.h"

/* The numerator, of degree 2 n - 2, of a rational axis' derivative over its denominator squared.
 * `values` are ordinary coordinates, and n is 1 to 512. */
void bzr_quotient_rule(size_t n, const double *values, const double *weights, double *out);

/* bezier_curve_derivatives at t = 0 or 1, without the vector kernels and their stack. Returns
 * whether all are finite. */
bool bzr_end_derivatives(const bezier_curve *curve, double t, size_t order, double *out);

#endif
