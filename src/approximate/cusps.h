/* Where a lifted curve stops, and which way it goes on either side. */
#ifndef BZR_APPROXIMATE_CUSPS_H
#define BZR_APPROXIMATE_CUSPS_H

#include "plane/segment.h"

/* Each axis' slope has fewer than 2 n roots. */
enum { BZR_MOST_CUSPS = 4 * BEZIER_MAX_MEASURE_DEGREE };

/* Looks from t towards `end`, 0 or 1, for the first speed well over `stop`, and writes the unit
 * tangent there. Returns that parameter, or `end` without writing if the curve stays at rest. */
double bzr_resume(const bzr_lifted *curve, double t, double end, double stop, double *tangent);

/* The sorted parameters inside (0, 1) at which the speed is under `stop` and the curve turns back.
 * `points` are the ordinary control points that it was lifted from. */
size_t bzr_find_cusps(const bzr_lifted *curve, const double *points, double stop, double *cusps);

#endif
