/* Small helpers on doubles and arrays of them. */
#ifndef BZR_BASE_NUMBERS_H
#define BZR_BASE_NUMBERS_H

#include "compiler.h"

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* The most that one rounding changes a number by, as a fraction of it. */
#define BZR_ROUNDOFF 0x1p-53
/* The floor is the least tolerance: this fraction of the largest coordinate. It is 2048 roundoffs,
 * the error of a piece's control points at the highest degree that measures take. */
#define BZR_FLOOR 0x1p-42
/* Rounding alone may carry a mean of finite numbers past the largest double, by under this
 * fraction. It covers the error bound of a piece at the highest degree. */
#define BZR_OVERSHOOT 0x1p-39
#define BZR_PI 3.14159265358979323846

/* One instruction each, where fmin and fmax are calls. They give `b` if either is NaN. */
BZR_INLINE double bzr_min(double a, double b)
{
    return a < b ? a : b;
}

BZR_INLINE double bzr_max(double a, double b)
{
    return a > b ? a : b;
}

BZR_INLINE double bzr_clamp(double x, double low, double high)
{
    return bzr_min(bzr_max(x, low), high);
}

BZR_INLINE double bzr_largest(const double *values, size_t count, size_t stride)
{
    double largest = 0;
    for (size_t i = 0; i < count; i++)
        largest = bzr_max(fabs(values[i * stride]), largest);
    return largest;
}

/* The largest of some positive numbers over the smallest. */
BZR_INLINE double bzr_spread(const double *values, size_t count)
{
    double least = values[0];
    for (size_t i = 1; i < count; i++)
        least = bzr_min(least, values[i]);
    return bzr_largest(values, count, 1) / least;
}

BZR_INLINE bool bzr_all_finite(const double *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!isfinite(values[i]))
            return false;
    return true;
}

/* The power of two at or below a magnitude, but normal, so that its reciprocal is exact too.
 * Dividing by it leaves less than 2. */
BZR_INLINE double bzr_binade(double magnitude)
{
    uint64_t bits;
    memcpy(&bits, &magnitude, sizeof bits);
    bits &= UINT64_C(0x7ff) << 52;
    memcpy(&magnitude, &bits, sizeof bits);
    return bzr_max(magnitude, DBL_MIN);
}

/* The exponent of that power of two, for a normal magnitude. */
BZR_INLINE int bzr_exponent(double magnitude)
{
    uint64_t bits;
    memcpy(&bits, &magnitude, sizeof bits);
    return (int)(bits >> 52) - 1023;
}

/* The floor for calls that work from evaluated points, which are never finer than the subnormal
 * numbers' steps. This covers their rounding at the highest degree that measures take. */
BZR_INLINE double bzr_point_floor(double magnitude)
{
    const double least = 1024 * DBL_TRUE_MIN;
    return magnitude > 0 ? bzr_max(magnitude * BZR_FLOOR, least) : 0;
}

/* The n-th root of a positive finite number, by the binary digits of 1 / n. Unlike pow, it gives
 * the same bits with every C library. */
BZR_INLINE double bzr_nth_root(double x, size_t n)
{
    const double linear = 0x1p-27; /* this close to 1, a power is linear to within rounding */
    double root = n == 1 ? x : 1;
    size_t rest = 1 % n;
    for (; rest != 0 && fabs(x - 1) > linear; rest %= n) {
        x = sqrt(x);
        rest *= 2;
        root *= rest >= n ? x : 1;
    }
    return root * (1 + (x - 1) * ((double)rest / (double)n));
}

/* Whether a sum of squares is finite, and so large that what underflowed in it is under its
 * rounding. */
BZR_INLINE bool bzr_is_safe_square(double sum)
{
    return sum > 0x1p-900 && sum < DBL_MAX;
}

/* The Euclidean distance, without overflow or underflow in the squares. `b` may be NULL for 0. */
double bzr_scaled_distance(const double *a, const double *b, size_t dimension);

BZR_INLINE double bzr_distance(const double *a, const double *b, size_t dimension)
{
    double sum = 0;
    for (size_t axis = 0; axis < dimension; axis++)
        sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    return LIKELY(bzr_is_safe_square(sum)) ? sqrt(sum) : bzr_scaled_distance(a, b, dimension);
}

BZR_INLINE double bzr_norm(const double *v, size_t dimension)
{
    double sum = 0;
    for (size_t axis = 0; axis < dimension; axis++)
        sum += v[axis] * v[axis];
    return LIKELY(bzr_is_safe_square(sum)) ? sqrt(sum) : bzr_scaled_distance(v, NULL, dimension);
}

#endif
