/* Arithmetic in twice the precision, from rounding errors that are found exactly. */
#ifndef BZR_ALGEBRA_DOUBLE_DOUBLE_H
#define BZR_ALGEBRA_DOUBLE_DOUBLE_H

#include "kernels/backends/vector_baseline.h"

/* The unevaluated sum of a rounded value and what it lost, for two axes at once. */
typedef struct {
    vec value, error;
} twofold;

/* Knuth's. */
BZR_INLINE twofold exact_sum(vec a, vec b)
{
    vec sum = a + b, part = sum - a;
    return (twofold){sum, (a - (sum - part)) + (b - part)};
}

/* Veltkamp's split into two numbers of 26 bits, whose products are exact. */
BZR_INLINE twofold halves(vec x)
{
    vec spread = x * (0x1p27 + 1), high = spread - (spread - x);
    return (twofold){high, x - high};
}

/* Dekker's, since a fused multiply-add is not everywhere. */
BZR_INLINE twofold exact_product(vec a, vec b)
{
    twofold x = halves(a), y = halves(b);
    vec product = a * b;
    return (twofold){product,
                     (((x.value * y.value - product) + x.value * y.error) + x.error * y.value) +
                         x.error * y.error};
}

BZR_INLINE twofold quotient(twofold a, twofold b)
{
    vec first = a.value / b.value;
    twofold back = exact_product(first, b.value);
    return (twofold){first, ((((a.value - back.value) - back.error) + a.error) - first * b.error) /
                                b.value};
}

BZR_INLINE twofold difference(twofold a, twofold b)
{
    twofold first = exact_sum(a.value, -b.value);
    return exact_sum(first.value, first.error + (a.error - b.error));
}

/* a + t (b - a). */
BZR_INLINE twofold blend(twofold a, twofold b, twofold t)
{
    twofold back = difference(a, b), step = exact_product(back.value, t.value);
    step.error += back.value * t.error + back.error * t.value;
    return difference(a, step);
}

#endif
