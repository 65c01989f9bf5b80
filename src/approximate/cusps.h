/* Where a curve turns back at a stationary point, and which way it goes on either side. */
#ifndef BZR_APPROXIMATE_CUSPS_H
#define BZR_APPROXIMATE_CUSPS_H

#include "plane/stationary.h"

enum { BZR_MOST_CUSPS = BZR_MOST_VELOCITY_TERMS + 2 };

/* Looks from t towards `end`, 0 or 1, for the first speed well over `at_rest`, and writes the unit
 * tangent there. Returns that parameter, or `end` without writing if the curve stays at rest. */
double bzr_resume(const bzr_homogeneous *curve, double t, double end, double at_rest,
                  vec2 *tangent);

/* Writes the cusps in order, and counts them. The two views are of one curve. */
size_t bzr_find_cusps(const bzr_controls *controls, const bzr_homogeneous *curve, double at_rest,
                      double cusps[BZR_MOST_CUSPS]);

#endif
