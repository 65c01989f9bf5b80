/* The core: the curve handle, and a file for each of evaluation, splitting, subintervals, reversal
 * and elevation. Each checks its arguments, runs a kernel and wraps the result; batch.h does that
 * for calls on arrays. Rational curves go through rational.h instead, whose plain path is pairs.h
 * and whose careful one is homogeneous.h.
 *
 * - An *axis* is one coordinate of every control point.
 * - A *shape* is a degree and a dimension.
 * - A *piece* is the curve over an interval of parameters, as a curve of its own over [0, 1].
 * - A *handle* in geometry is the leg from an end to the next control point. It is *collapsed* if
 *   it has no length.
 * - The *magnitude* is the largest absolute control coordinate: M in the manual. */
#ifndef BZR_CORE_CURVE_H
#define BZR_CORE_CURVE_H

#include "base/checks.h"
#include "kernels/plain.h"

#include <stdlib.h>

struct bezier_curve {
    uint16_t dimension;
    uint16_t degree;
    bool rational; /* then the weights follow the points */
    double points[];
};

BZR_INLINE size_t bzr_curve_bytes(size_t dimension, size_t degree, bool rational)
{
    return sizeof(bezier_curve) + bzr_size(dimension + rational, degree) * sizeof(double);
}

/* NULL for a polynomial curve. Like strchr, it serves both readers and the curve's maker. */
BZR_INLINE double *bzr_weights(const bezier_curve *curve)
{
    return curve->rational ? (double *)curve->points + bzr_size(curve->dimension, curve->degree)
                           : NULL;
}

BZR_INLINE double *bzr_point(const bezier_curve *curve, size_t index)
{
    return (double *)curve->points + index * curve->dimension;
}

BZR_INLINE bzr_shape bzr_shape_of(const bezier_curve *curve, size_t out_degree)
{
    return (bzr_shape){curve->dimension, curve->degree, out_degree};
}

BZR_INLINE bzr_plain_curve bzr_plain(const bezier_curve *curve)
{
    return (bzr_plain_curve){curve->dimension, curve->degree, curve->rational, curve->points,
                             bzr_weights(curve)};
}

/* That a shape is within the limits, and its array is there and finite. */
BZR_INLINE bezier_status bzr_check_controls(const char *call, const char *name, size_t dimension,
                                            size_t degree, const double *points)
{
    TRY(bzr_check_dimension(call, dimension));
    TRY(bzr_check_degree(call, "degree", degree));
    return bzr_check_numbers(call, name, points, bzr_size(dimension, degree));
}

/* A curve whose points are still to be written. */
BZR_INLINE bezier_status bzr_curve_allocate(const char *call, size_t dimension, size_t degree,
                                            bool rational, bezier_curve **out)
{
    size_t bytes = bzr_curve_bytes(dimension, degree, rational);
    *out = malloc(bytes);
    if (UNLIKELY(!*out))
        return FAIL(call, BEZIER_ERROR_NO_MEMORY, "no memory for a curve of %zu bytes", bytes);
    (*out)->dimension = (uint16_t)dimension;
    (*out)->degree = (uint16_t)degree;
    (*out)->rational = rational;
    return BEZIER_OK;
}

/* Frees a handle, which may be absent or NULL, and clears it. */
void bzr_curve_discard(bezier_curve **curve);

/* Passes on the status of filling a new handle, which it discards on failure. */
BZR_INLINE bezier_status bzr_curve_finish(bezier_status status, bezier_curve **out)
{
    if (UNLIKELY(status != BEZIER_OK))
        bzr_curve_discard(out);
    return status;
}

/* Makes the polynomial curve of this degree that a kernel gives, which runs from t0 to t1. */
BZR_INLINE bezier_status bzr_curve_from_kernel(const char *call, bzr_operation operation,
                                               const bezier_curve *curve, size_t degree, double t0,
                                               double t1, bezier_curve **out)
{
    TRY(bzr_curve_allocate(call, curve->dimension, degree, false, out));
    if (LIKELY(bzr_run_single(operation, bzr_shape_of(curve, degree), curve->points, t0, t1,
                              (*out)->points, NULL) == BZR_FINE))
        return BEZIER_OK;
    bzr_curve_discard(out);
    return FAIL(call, BEZIER_ERROR_NOT_FINITE, "the piece from t0 = %g to t1 = %g overflows", t0,
                t1);
}

/* The largest weight is kept within a factor of BZR_WEIGHT_RANGE of 1, and the others within
 * BZR_WEIGHT_SPREAD of it. Then no term of a denominator that matters can underflow or overflow. */
#define BZR_WEIGHT_RANGE 0x1p256
#define BZR_WEIGHT_SPREAD 0x1p128

/* The power of two by which to divide weights to bring the largest into that range. */
double bzr_weight_unit(double largest);

/* A quick test that weights are within those limits as they are. NaN is not. */
BZR_INLINE bool bzr_weights_are_settled(size_t degree, const double *weights)
{
    const double most = 0x1p64; /* the square root of BZR_WEIGHT_SPREAD */
    for (size_t i = 0; i <= degree; i++)
        if (UNLIKELY(!(weights[i] >= 1 / most && weights[i] <= most)))
            return false;
    return true;
}

/* That a filled curve is finite and its weights are within the limits; brings them into range. */
bezier_status bzr_check_result(const char *call, bezier_curve *made);

/* The last step in making a curve whose numbers may have gone astray. */
BZR_INLINE bezier_status bzr_curve_settle(const char *call, bezier_curve **out)
{
    return bzr_curve_finish(bzr_check_result(call, *out), out);
}

/* The largest absolute control coordinate. */
double bzr_magnitude(const bezier_curve *curve);

#endif
