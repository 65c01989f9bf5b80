/* The curve handle. */
#ifndef BZR_CORE_CURVE_H
#define BZR_CORE_CURVE_H

#include "kernels/kernels.h"
#include "base/status.h"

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
