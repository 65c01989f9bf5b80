/* Pieces and elevations of rational curves. The arguments have been checked. */
#ifndef BZR_CORE_RATIONAL_H
#define BZR_CORE_RATIONAL_H

#include "curve.h"

bezier_status bzr_rational_subinterval(const char *call, const bezier_curve *curve, double t0,
                                       double t1, bezier_curve **out);

/* Either side may be left out. After a failure the caller discards both. */
bezier_status bzr_rational_split(const char *call, const bezier_curve *curve, double t,
                                 bezier_curve **left, bezier_curve **right);

/* To a degree above the curve's. */
bezier_status bzr_rational_elevate(const char *call, const bezier_curve *curve, size_t degree,
                                   bezier_curve **out);

#endif
