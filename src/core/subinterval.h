/* How an operation on a curve of either kind becomes a new handle. */
#ifndef BZR_CORE_SUBINTERVAL_H
#define BZR_CORE_SUBINTERVAL_H

#include "curve.h"

bezier_status bzr_rational_derive(const char *call, const bezier_curve *curve, size_t degree,
                                  double t0, double t1, bezier_curve **out);

/* Makes a curve of this degree that runs from t0 to t1, which are finite. */
BZR_INLINE bezier_status bzr_curve_derive(const char *call, bzr_operation operation,
                                          const bezier_curve *curve, size_t degree, double t0,
                                          double t1, bezier_curve **out)
{
    if (curve->rational)
        return bzr_rational_derive(call, curve, degree, t0, t1, out);
    TRY(bzr_curve_allocate(call, curve->dimension, degree, false, out));
    if (LIKELY(bzr_run_single(operation, bzr_shape_of(curve, degree), curve->points, t0, t1,
                              (*out)->points, NULL) == BZR_FINE))
        return BEZIER_OK;
    bzr_curve_discard(out);
    return FAIL(call, BEZIER_ERROR_NOT_FINITE, "the piece from t0 = %g to t1 = %g overflows", t0,
                t1);
}

#endif
