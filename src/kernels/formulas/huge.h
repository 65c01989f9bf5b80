/* Linear operations on numbers close to overflow, in the two lanes of the baseline layer. */
#ifndef BZR_KERNELS_FORMULAS_HUGE_H
#define BZR_KERNELS_FORMULAS_HUGE_H

#include "kernels/backends/vector_baseline.h"

#include <math.h>

/* Near the largest double, a difference of coordinates can overflow though the result does not.
 * Every operation is linear, so one lane takes the large inputs scaled down, the other takes the
 * small ones as they are, and the results are added. No input loses a bit, so exact promises hold.
 */
#define SHRINK 0x1p-64 /* leaves room for any growth within a formula */
#define SMALL 0x1p-900 /* larger numbers stay normal when shrunk, and so do their roundings */

static inline vec take_apart(double x)
{
    return fabs(x) < SMALL ? (vec){0, x} : (vec){x * SHRINK, 0};
}

static inline double put_together(vec parts)
{
    /* Rounding alone may carry a mean of finite numbers just past the largest. */
    const double overshoot = 0x1p-40;
    double large = parts[0], limit = DBL_MAX * SHRINK;
    if (fabs(large) > limit && fabs(large) <= limit * (1 + overshoot))
        large = copysign(limit, large);
    return large / SHRINK + parts[1];
}

#endif
