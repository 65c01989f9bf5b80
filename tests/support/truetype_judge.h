/* Holds a TrueType spline to its cubics, at equal parameters. It excuses nothing. */
#ifndef TESTS_TRUETYPE_JUDGE_H
#define TESTS_TRUETYPE_JUDGE_H

#include "harness.h"

enum { GAP_SAMPLES = 48 }; /* for each quadratic */

typedef struct {
    size_t masters, size; /* the size counts off-curve points */
    const double *cubics, *points;
} spline;

static inline spline converted(size_t masters, const double *cubics, double tolerance)
{
    size_t count = 0, end = 0;
    EXPECT_STATUS(bezier_spline_truetype(masters, 1, cubics, tolerance, &end, 0, NULL, &count),
                  BEZIER_ERROR_CAPACITY);
    EXPECT_TRUE(end == count);
    double *points = doubles(2 * masters * count);
    EXPECT_OK(bezier_spline_truetype(masters, 1, cubics, tolerance, NULL, count, points, &count));
    for (size_t m = 0; m < masters; m++) {
        EXPECT_SAME(points + 2 * m, cubics + 8 * m, 2);
        EXPECT_SAME(points + 2 * ((count - 1) * masters + m), cubics + 8 * m + 6, 2);
    }
    return (spline){.masters = masters, .size = count - 2, .cubics = cubics, .points = points};
}

/* One axis of the spline less the cubic, at s on quadratic i, as a font's reader draws it. */
static inline long double gap_at(const spline *q, size_t master, size_t axis, size_t i,
                                 long double s)
{
    const double *x = q->points + 2 * (i * q->masters + master) + axis;
    const double *c = q->cubics + 8 * master + axis;
    long double before = x[0], off_curve = x[2 * q->masters], after = x[4 * q->masters];
    long double start = i == 0 ? before : (before + off_curve) / 2;
    long double end = i + 1 == q->size ? after : (off_curve + after) / 2;
    long double t = ((long double)i + s) / (long double)q->size, r = 1 - t;
    return (1 - s) * (1 - s) * start + 2 * s * (1 - s) * off_curve + s * s * end -
           (r * r * r * c[0] + 3 * r * r * t * c[2] + 3 * r * t * t * c[4] + t * t * t * c[6]);
}

/* The largest gap in any master, over the tolerance; infinite if there is no spline to measure. */
static inline double worst_gap(const spline *q, double tolerance)
{
    long double worst = q->size > 0 ? 0 : INFINITY;
    for (size_t m = 0; m < q->masters; m++)
        for (size_t i = 0; i < q->size; i++)
            for (int k = 0; k <= GAP_SAMPLES; k++) {
                long double s = (long double)k / GAP_SAMPLES, x = gap_at(q, m, 0, i, s) / tolerance,
                            y = gap_at(q, m, 1, i, s) / tolerance;
                worst = isnan(x + y) ? INFINITY : fmaxl(worst, x * x + y * y);
            }
    return sqrt((double)worst);
}

#endif
