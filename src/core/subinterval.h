/* A piece of either kind of curve, for the floors above. */
#ifndef BZR_CORE_SUBINTERVAL_H
#define BZR_CORE_SUBINTERVAL_H

#include "rational.h"

/* bezier_curve_subinterval, for finite parameters and on behalf of another call. */
BZR_INLINE bezier_status bzr_subinterval(const char *call, const bezier_curve *curve, double t0,
                                         double t1, bezier_curve **out)
{
    return curve->rational
               ? bzr_rational_subinterval(call, curve, t0, t1, out)
               : bzr_curve_from_kernel(call, BZR_SUBINTERVAL, curve, curve->degree, t0, t1, out);
}

#endif
