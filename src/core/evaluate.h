/* Evaluation of either kind of curve, for the other modules. */
#ifndef BZR_CORE_EVALUATE_H
#define BZR_CORE_EVALUATE_H

#include "curve.h"

/* Cannot fail for t in [0, 1]. */
BZR_INLINE bzr_fault bzr_point_at(const bezier_curve *curve, double t, double *point)
{
    bzr_shape shape = bzr_shape_of(curve, 0);
    return curve->rational ? bzr_rational_point(shape, curve->points, bzr_weights(curve), t, point)
                           : bzr_run_single(BZR_EVALUATE, shape, curve->points, t, 0, point, NULL);
}

bzr_outcome bzr_sample(const bezier_curve *curve, size_t count, const double *t, double *points);

/* bezier_curve_evaluate, on behalf of another call. */
bezier_status bzr_evaluate(const char *call, const bezier_curve *curve, double t, double *point);

/* The status for a result at a finite parameter. */
bezier_status bzr_report_point(const char *call, bzr_fault fault, double t);

#endif
