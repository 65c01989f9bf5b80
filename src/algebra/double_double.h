/* Arithmetic in twice the precision, from rounding errors that are found exactly. */
#ifndef BZR_ALGEBRA_DOUBLE_DOUBLE_H
#define BZR_ALGEBRA_DOUBLE_DOUBLE_H

#include "kernels/backends/vector_baseline.h"

/* A double-double: the unevaluated sum of a rounded value and what it lost, for two axes at once.
 */
typedef struct {
    vec value, error;
} bzr_dd;

/* Knuth's. */
BZR_INLINE bzr_dd bzr_exact_sum(vec a, vec b)
{
    vec sum = a + b, part = sum - a;
    return (bzr_dd){sum, (a - (sum - part)) + (b - part)};
}

/* Veltkamp's split into two numbers of 26 bits, whose products are exact. */
BZR_INLINE bzr_dd bzr_dd_split(vec x)
{
    vec spread = x * (0x1p27 + 1), high = spread - (spread - x);
    return (bzr_dd){high, x - high};
}

/* Dekker's, since a fused multiply-add is not everywhere. */
BZR_INLINE bzr_dd bzr_exact_product(vec a, vec b)
{
    bzr_dd x = bzr_dd_split(a), y = bzr_dd_split(b);
    vec product = a * b;
    return (bzr_dd){product,
                    (((x.value * y.value - product) + x.value * y.error) + x.error * y.value) +
                        x.error * y.error};
}

BZR_INLINE bzr_dd bzr_dd_quotient(bzr_dd a, bzr_dd b)
{
    vec first = a.value / b.value;
    bzr_dd back = bzr_exact_product(first, b.value);
    return (bzr_dd){first, ((((a.value - back.value) - back.error) + a.error) - first * b.error) /
                               b.value};
}

BZR_INLINE bzr_dd bzr_dd_difference(bzr_dd a, bzr_dd b)
{
    bzr_dd first = bzr_exact_sum(a.value, -b.value);
    return bzr_exact_sum(first.value, first.error + (a.error - b.error));
}

BZR_INLINE bzr_dd bzr_dd_product(bzr_dd a, bzr_dd b)
{
    bzr_dd first = bzr_exact_product(a.value, b.value);
    first.error += a.value * b.error + a.error * b.value;
    return first;
}

/* a + t (b - a). */
BZR_INLINE bzr_dd bzr_dd_blend(bzr_dd a, bzr_dd b, bzr_dd t)
{
    return bzr_dd_difference(a, bzr_dd_product(bzr_dd_difference(a, b), t));
}

#endif
