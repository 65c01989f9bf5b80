/* An upper bound on how far a piece of a curve strays from its chord segment, from control
 * points. It is the careful path of kernels/formulas/deviation.inc. */
#ifndef BZR_MEASURE_DEVIATION_H
#define BZR_MEASURE_DEVIATION_H

#include "base/scratch.h"
#include "measure.h"

/* A curve, made ready for many such bounds. Distances here are over a power of two, which puts all
 * coordinates below 2. */
typedef struct {
    const bezier_curve *curve;
    double scale;
    bzr_scratch piece;
} bzr_gauge;

/* The doubles that hold a cubic in this curve's dimension. */
BZR_INLINE size_t bzr_gauge_size(const bezier_curve *curve)
{
    return bzr_size(curve->dimension, 3);
}

/* `buffer` is NULL or has that many, as in scratch.h. After success, bzr_scratch_close frees it. */
BZR_INLINE bezier_status bzr_gauge_open(const char *call, const bezier_curve *curve, double scale,
                                        double *buffer, bzr_gauge *g)
{
    g->curve = curve;
    g->scale = scale;
    return bzr_scratch_open_in(call, bzr_size(curve->dimension, curve->degree), buffer,
                               bzr_gauge_size(curve), &g->piece);
}

double bzr_deviation(bzr_gauge *g, double t0, double t1);

#endif
