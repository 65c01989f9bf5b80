/* Decimals in fixed point, over the whole range of doubles. Their size is bounded, and so is the
 * cost of each operation: a text of any length and any exponents takes linear time. */
#ifndef BZR_DECIMAL_LONG_H
#define BZR_DECIMAL_LONG_H

#include "short.h"

enum {
    BZR_GROUP_DIGITS = 9,
    /* 1080 places. Doubles, and the ties between them, are multiples of 2^-1075 and so have no more
     * than 1075. */
    BZR_FRACTION_GROUPS = 120,
    /* Up to 10^333, which holds every short decimal and the sum of a few. */
    BZR_GROUPS = BZR_FRACTION_GROUPS + 37
};

typedef struct {
    bool negative;
    /* Only the groups in [low, high) are set, and the outer two are not 0. 0 has none. */
    int low, high;
    uint32_t groups[BZR_GROUPS]; /* the lowest first */
} bzr_long_decimal;

/* The digits in [start, end), but for any point, read as an integer, times 10^exponent. Digits from
 * the last place down count only as not being 0, and a number far past the largest double stays so.
 */
void bzr_long_read(const char *start, const char *end, int64_t exponent, bool negative,
                   bzr_long_decimal *number);

void bzr_long_set(bzr_short_decimal value, bzr_long_decimal *number);

/* a + b or a - b, for a sign of 1 or -1. The sum may be either of them. */
void bzr_long_add(const bzr_long_decimal *a, int sign, const bzr_long_decimal *b,
                  bzr_long_decimal *sum);

/* The nearest double. */
double bzr_long_value(const bzr_long_decimal *number);

#endif
