/* Measures by brute force, which shares no method with the library. The benchmark uses them too.
 * Curves have at most REFERENCE_AXES axes.
 *
 * They work in about 100 bits on every platform and at any scale; a length is good to about 53.
 * Results are rounded to long double, which may be only a double. So a test must not count on more
 * range or digits than that in what it does with them. */
#ifndef TESTS_REFERENCE_H
#define TESTS_REFERENCE_H

#include <bezier/bezier.h>

#include <math.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { REFERENCE_AXES = 5 };

/* M. It is inline so that the scenes link none of the rest. */
static inline double largest_coordinate(const bezier_curve *curve)
{
    double largest = 0;
    for (size_t i = 0; i < (bezier_curve_degree(curve) + 1) * bezier_curve_dimension(curve); i++)
        largest = fmax(largest, fabs(bezier_curve_points(curve)[i]));
    return largest;
}

/* The largest weight over the least. */
static inline double weight_ratio(const bezier_curve *curve)
{
    const double *w = bezier_curve_weights(curve);
    double least = INFINITY, most = 0;
    for (size_t i = 0; w && i <= bezier_curve_degree(curve); i++) {
        least = fmin(least, w[i]);
        most = fmax(most, w[i]);
    }
    return w ? most / least : 1;
}

/* 2^-42 times the largest coordinate. */
double reference_floor(const bezier_curve *curve);

/* `velocity` may be NULL. */
void reference_motion(const bezier_curve *curve, long double t, long double *point,
                      long double *velocity);

/* The velocity over `size`, which is at least M. Unlike the velocity, it is always in range. */
void reference_velocity(const bezier_curve *curve, double t, double size, double *velocity);

/* The distance between a(s) and b(t). */
long double reference_separation(const bezier_curve *a, double s, const bezier_curve *b, double t);

long double reference_length(const bezier_curve *curve, double t0, double t1);
long double reference_distance(const bezier_curve *curve, double t, const double *point);
long double reference_nearest(const bezier_curve *curve, const double *point);

/* The least of a coordinate for sign 1, or the greatest for -1. */
long double reference_extreme(const bezier_curve *curve, size_t axis, int sign);

/* How far the piece from t0 to t1 strays from a segment, at 63 samples. */
long double reference_deviation(const bezier_curve *curve, double t0, double t1,
                                const double *start, const double *end);

#ifdef __cplusplus
}
#endif

#endif
