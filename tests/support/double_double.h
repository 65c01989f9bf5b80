/* Double-doubles: about 104 bits, as the unevaluated sum of two doubles. Unlike long double, which
 * has 53, 64, 106 or 113, they are the same everywhere. Factors must stay below 2^996. */
#ifndef TESTS_DOUBLE_DOUBLE_H
#define TESTS_DOUBLE_DOUBLE_H

#include <math.h>
#include <stdbool.h>

typedef struct {
    double high, low;
} dd;

static inline dd dd_of(double x)
{
    return (dd){x, 0};
}

/* Knuth's exact sum. */
static inline dd two_sum(double a, double b)
{
    double high = a + b, b_part = high - a;
    return (dd){high, (a - (high - b_part)) + (b - b_part)};
}

/* The same, in half the steps, where a is the larger. */
static inline dd tidied(double a, double b)
{
    return (dd){a + b, b - ((a + b) - a)};
}

static inline double upper_half(double x)
{
    double spread = x * (0x1p27 + 1);
    return spread - (spread - x);
}

static inline dd plus(dd a, dd b)
{
    dd sum = two_sum(a.high, b.high);
    return tidied(sum.high, sum.low + (a.low + b.low));
}

static inline dd minus(dd a, dd b)
{
    return plus(a, (dd){-b.high, -b.low});
}

/* Dekker's: the products of halves are exact. */
static inline dd times(dd a, dd b)
{
    double a1 = upper_half(a.high), a2 = a.high - a1, b1 = upper_half(b.high), b2 = b.high - b1;
    double high = a.high * b.high, lost = (((a1 * b1 - high) + a1 * b2) + a2 * b1) + a2 * b2;
    return (dd){high, lost + (a.high * b.low + a.low * b.high)};
}

static inline dd over(dd a, dd b)
{
    double first = a.high / b.high;
    dd back = times(b, dd_of(first));
    return tidied(first, ((a.high - back.high) + (a.low - back.low)) / b.high);
}

static inline dd square_root(dd a)
{
    dd first = dd_of(sqrt(a.high)), back = times(first, first);
    return a.high > 0
               ? tidied(first.high, ((a.high - back.high) + (a.low - back.low)) / (2 * first.high))
               : first;
}

static inline bool is_below(dd a, dd b)
{
    return (a.high - b.high) + (a.low - b.low) < 0;
}

#endif
