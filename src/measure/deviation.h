/* An upper bound on how far a piece of a curve strays from its chord segment. */
#ifndef BZR_MEASURE_DEVIATION_H
#define BZR_MEASURE_DEVIATION_H

#include "base/scratch.h"
#include "measure.h"

/* A curve, made ready for many such bounds. Distances here are over a power of two, which puts all
 * coordinates below 2. */
typedef struct {
    const bezier_curve *curve;
    double scale;
    bool plane_cubic;        /* a plane polynomial of degree 2 or 3 */
    double a[2], b[2], c[2]; /* then its velocity is a t^2 + b t + c */
    bzr_scratch piece;
} bzr_gauge;

/* The doubles that hold a cubic in this curve's dimension. */
BZR_INLINE size_t bzr_gauge_size(const bezier_curve *curve)
{
    return bzr_size(curve->dimension, 3);
}

/* `buffer` is NULL or has that many, as in scratch.h. After success, bzr_scratch_close frees it. */
bezier_status bzr_gauge_open(const char *call, const bezier_curve *curve, double scale,
                             double *buffer, bzr_gauge *g);

double bzr_deviation(bzr_gauge *g, double t0, double t1);

/* The squared bound for a plane cubic; infinite if a handle reaches past an end of the chord.
 *
 * With z from -1 to 1, the distance across the chord is 3/4 (1 - z^2) (mean + skew z), which is at
 * most 3/4 (mean + min(skew^2 / (4 mean), 0.385 skew)). There are no branches, so loops vectorise.
 */
BZR_INLINE double bzr_cubic_deviation_squared(const bzr_gauge *g, double t0, double t1)
{
    double span = t1 - t0, t = (t0 + t1) / 2, chord[2], bend[2], twist[2];
    for (size_t k = 0; k < 2; k++) {
        /* The mean velocity, and the handles' departures from it, without cancellation. */
        twist[k] = g->a[k] * span * span * (1.0 / 6);
        chord[k] = (g->a[k] * t + g->b[k]) * t + g->c[k] + twist[k] / 2;
        bend[k] = (g->a[k] * t + g->b[k] / 2) * span;
    }
    double square = chord[0] * chord[0] + chord[1] * chord[1];
    double mean = fabs(bend[0] * chord[1] - bend[1] * chord[0]),
           skew = fabs(twist[0] * chord[1] - twist[1] * chord[0]);
    double lead = fabs(bend[0] * chord[0] + bend[1] * chord[1]),
           drift = twist[0] * chord[0] + twist[1] * chord[1];
    const double skew_peak = 0.385; /* just over the most of z (1 - z^2), which is 2 / sqrt(27) */
    double peak = (mean + skew * bzr_min(skew / (4 * mean), skew_peak)) * span / 4;
    const double least_square = 0x1p-80; /* a shorter chord is mostly rounding, and no direction */
    bool within = (lead - drift <= square) & (lead + drift <= 2 * square) & (square > least_square);
    double bound = peak * peak / square;
    return within ? bound : INFINITY;
}

#endif
