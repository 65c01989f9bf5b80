/* A curve as plain polynomials: a denominator, and a numerator for each axis.
 *
 * Linear operations then serve both kinds of curve. Coefficients are scaled to less than 4, so
 * nothing overflows or underflows for the curve's size alone. */
#ifndef BZR_CORE_HOMOGENEOUS_H
#define BZR_CORE_HOMOGENEOUS_H

#include "curve.h"
#include "base/numbers.h"

/* A coordinate is (origin + numerator / denominator) * unit. */
typedef struct {
    double origin, unit;
} bzr_frame;

/* Writes the weights over a power of two, which it returns; all 1 for a polynomial curve. */
double bzr_lift_weights(const bezier_curve *curve, double *denominator);

/* Writes an axis in its frame, times `denominator` unless that is NULL. */
bzr_frame bzr_lift_axis(const bezier_curve *curve, size_t axis, const double *denominator,
                        double *numerator);

BZR_INLINE double bzr_project(bzr_frame frame, double value)
{
    /* Rounding alone may carry a mean of finite numbers just past the largest. */
    double sum = frame.origin + value, x = sum * frame.unit;
    return UNLIKELY(isinf(x)) && fabs(sum) <= 2 + 0x1p-38 ? copysign(DBL_MAX, x) : x;
}

/* A linear map from `degree` + 1 coefficients to `out_degree` + 1, in place. */
typedef void bzr_linear_map(size_t degree, double *c, size_t out_degree, const void *context);

/* Fills `made` with the image of `curve`, whose ends are the points at t0 and t1. */
bezier_status bzr_map_curve(const char *call, const bezier_curve *curve, bzr_linear_map *map,
                            const void *context, double t0, double t1, bezier_curve *made);

/* For a piece, an elevation or a composition. Where it keeps an end of the curve, coordinates that
 * coincide with that end's do so again, so that a collapsed handle gets no direction from rounding.
 */
void bzr_keep_collapsed(const bezier_curve *curve, double t0, double t1, bezier_curve *made);

#endif
