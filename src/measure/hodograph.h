/* A curve's derivative as polynomials, in a unit near the curve's own extent. */
#ifndef BZR_MEASURE_HODOGRAPH_H
#define BZR_MEASURE_HODOGRAPH_H

#include "algebra/algebra.h"
#include "base/scratch.h"
#include "measure.h"

/* One axis' derivative, times the squared denominator if `weights` is not NULL. */
BZR_INLINE void bzr_differentiate(size_t degree, const double *values, const double *weights,
                                  double *derivative)
{
    derivative[0] = 0;
    if (weights && degree > 0)
        bzr_quotient_rule(degree, values, weights, derivative);
    /* Carried, as in bzr_to_powers. */
    double before = values[0];
    for (size_t i = 0; !weights && i < degree; i++) {
        double own = values[i + 1];
        derivative[i] = (double)degree * (own - before);
        before = own;
    }
}

/* The derivative is `unit` times the numerators, over the denominator squared. */
typedef struct {
    size_t dimension, degree;
    double *numerators;  /* an axis at a time */
    double *denominator; /* of degree / 2 + 1, or NULL */
    double unit;         /* a power of two */
    double floor;        /* in that unit */
    bzr_scratch scratch;
} bzr_hodograph;

/* The doubles that hold a cubic's hodograph in this curve's dimension. */
BZR_INLINE size_t bzr_hodograph_size(const bezier_curve *curve)
{
    return bzr_size(curve->dimension, 2);
}

/* `buffer` is NULL or has that many, as in scratch.h. After success, bzr_scratch_close frees it. */
bezier_status bzr_hodograph_open_in(const char *call, const bezier_curve *curve, double *buffer,
                                    bzr_hodograph *h);

/* For plane curves, which need no buffer. */
BZR_INLINE bezier_status bzr_hodograph_open(const char *call, const bezier_curve *curve,
                                            bzr_hodograph *h)
{
    return bzr_hodograph_open_in(call, curve, NULL, h);
}

BZR_INLINE double *bzr_numerator(const bzr_hodograph *h, size_t axis)
{
    return h->numerators + axis * (h->degree + 1);
}

/* The denominator at t; 1 for a polynomial curve. */
double bzr_denominator_at(const bzr_hodograph *h, double t);

#endif
