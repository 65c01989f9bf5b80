/* A curve in homogeneous form, as plain polynomials: a denominator, and a numerator for each axis.
 * Linear operations then serve both kinds of curve.
 * To *project* is to divide again. Each axis has a frame, an origin and a unit that leave its
 * coefficients below 4, so that nothing overflows or underflows for the curve's size alone. This is
 * for any dimension, an axis at a time; plane/segment.h has both axes of a plane curve at once. */
#ifndef BZR_CORE_HOMOGENEOUS_H
#define BZR_CORE_HOMOGENEOUS_H

#include "base/numbers.h"
#include "curve.h"
#include "kernels/formulas/bernstein.h"

/* A coordinate is (origin + numerator / denominator) * unit. */
typedef struct {
    double origin;
    double unit, scale; /* a power of two, and its reciprocal */
} bzr_axis_frame;

/* The frame that loses the fewest digits of an axis. */
bzr_axis_frame bzr_frame_of_axis(const bezier_curve *curve, size_t axis);

/* Writes the weights over a power of two, which it returns; all 1 for a polynomial curve. */
double bzr_homogeneous_weights(const bezier_curve *curve, double *denominator);

/* Writes the denominator of the piece over [low, high], from that of the whole curve. */
BZR_INLINE void bzr_piece_weights(size_t degree, const double *denominator, double low, double high,
                                  double *piece)
{
    memcpy(piece, denominator, (degree + 1) * sizeof(double));
    bzr_restrict(degree, piece, low, high);
}

/* Writes an axis' numerator for that piece. `denominator` is the whole curve's, or NULL for none.
 * `degree` is the curve's, given apart so that a caller who knows it gets unrolled loops. */
BZR_INLINE void bzr_homogeneous_piece(const bezier_curve *curve, size_t degree, size_t axis,
                                      bzr_axis_frame frame, const double *denominator, double low,
                                      double high, double *numerator)
{
    for (size_t i = 0; i <= degree; i++)
        numerator[i] = (bzr_point(curve, i)[axis] * frame.scale - frame.origin) *
                       (denominator ? denominator[i] : 1);
    if (low != 0 || high != 1)
        bzr_restrict(degree, numerator, low, high);
}

/* The same for the whole curve, in the axis' own frame. */
bzr_axis_frame bzr_homogeneous_axis(const bezier_curve *curve, size_t axis,
                                    const double *denominator, double *numerator);

BZR_INLINE double bzr_project(bzr_axis_frame frame, double value)
{
    double sum = frame.origin + value, x = sum * frame.unit;
    return UNLIKELY(isinf(x)) && fabs(sum) <= 2 * (1 + BZR_OVERSHOOT) ? copysign(DBL_MAX, x) : x;
}

/* A linear map from `degree` + 1 coefficients to `out_degree` + 1, in place. */
typedef void bzr_linear_map(size_t degree, double *c, size_t out_degree, const void *context);

/* Fills `made` with the image of `curve`, whose ends are the points at t0 and t1. */
bezier_status bzr_map_curve(const char *call, const bezier_curve *curve, bzr_linear_map *map,
                            const void *context, double t0, double t1, bezier_curve *made);

/* Where a result's point `end` is the curve's point at t = 0 or 1, the neighbours that share a
 * coordinate with it in the curve do so again. Rounding would give such a handle any direction. */
BZR_INLINE void bzr_keep_handle(const bezier_curve *curve, double t, bezier_curve *made, size_t end)
{
    if (t != 0 && t != 1)
        return;
    ptrdiff_t dimension = curve->dimension, step = t == 0 ? dimension : -dimension,
              out_step = end == 0 ? dimension : -dimension;
    const double *p = bzr_point(curve, t == 0 ? 0 : curve->degree);
    double *q = bzr_point(made, end);
    ptrdiff_t most = curve->degree < made->degree ? curve->degree : made->degree - 1;
    for (ptrdiff_t axis = 0; axis < dimension; axis++)
        for (ptrdiff_t i = 1; i <= most && p[axis + i * step] == p[axis]; i++)
            q[axis + i * out_step] = q[axis];
}

/* That at both ends of a piece, an elevation or a composition from t0 to t1. */
BZR_INLINE void bzr_keep_handles(const bezier_curve *curve, double t0, double t1,
                                 bezier_curve *made)
{
    bzr_keep_handle(curve, t0, made, 0);
    bzr_keep_handle(curve, t1, made, made->degree);
}

#endif
