/* The direction of a curve, at a stationary point too. */
#ifndef BZR_MEASURE_TANGENT_H
#define BZR_MEASURE_TANGENT_H

#include "hodograph.h"

/* Writes a positive multiple of the numerators' derivative of this order at t, and says whether it
 * stands clear of its own rounding. The bound follows the terms, so a tiny handle still counts. */
bool bzr_derivative_stands(const bzr_hodograph *h, size_t order, double t, double *v);

/* Writes the unit vector along the first derivative that stands. */
bezier_status bzr_find_tangent(const char *call, const bzr_hodograph *h, double t, double *unit);

#endif
