/* The curve handle, and how an operation's result becomes one. */
#ifndef BZR_CURVE_H
#define BZR_CURVE_H

#include "kernels/kernels.h"
#include "status.h"

#include <stdlib.h>

struct bezier_curve {
    uint16_t dimension;
    uint16_t degree;
    double points[];
};

BZR_INLINE size_t bzr_curve_bytes(size_t dimension, size_t degree)
{
    return sizeof(bezier_curve) + bzr_size(dimension, degree) * sizeof(double);
}

BZR_INLINE bzr_shape bzr_shape_of(const bezier_curve *curve, size_t out_degree)
{
    return (bzr_shape){curve->dimension, curve->degree, out_degree};
}

/* A curve whose points are still to be written. */
BZR_INLINE bezier_status bzr_curve_allocate(const char *call, size_t dimension, size_t degree,
                                            bezier_curve **out)
{
    size_t bytes = bzr_curve_bytes(dimension, degree);
    *out = malloc(bytes);
    if (UNLIKELY(!*out))
        return FAIL(call, BEZIER_ERROR_NO_MEMORY, "no memory for a curve of %zu bytes", bytes);
    (*out)->dimension = (uint16_t)dimension;
    (*out)->degree = (uint16_t)degree;
    return BEZIER_OK;
}

/* Frees a handle, which may be absent or NULL, and clears it. */
void bzr_curve_discard(bezier_curve **curve);

/* Makes the result of an operation that gives one curve. The parameters are finite. */
BZR_INLINE bezier_status bzr_curve_derive(const char *call, bzr_operation operation,
                                          const bezier_curve *curve, size_t degree, double t0,
                                          double t1, bezier_curve **out)
{
    TRY(bzr_curve_allocate(call, curve->dimension, degree, out));
    if (LIKELY(bzr_run_single(operation, bzr_shape_of(curve, degree), curve->points, t0, t1,
                              (*out)->points, NULL) == BZR_FINE))
        return BEZIER_OK;
    bzr_curve_discard(out);
    return FAIL(call, BEZIER_ERROR_NOT_FINITE, "the piece from t0 = %g to t1 = %g overflows", t0,
                t1);
}

#endif
