/* Degree elevation of either kind of curve, for the floors above. */
#ifndef BZR_CORE_ELEVATE_H
#define BZR_CORE_ELEVATE_H

#include "curve.h"

/* bezier_curve_elevate, for a valid degree and on behalf of another call. */
bezier_status bzr_elevate(const char *call, const bezier_curve *curve, size_t degree,
                          bezier_curve **out);

#endif
