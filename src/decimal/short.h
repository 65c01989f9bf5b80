/* Decimals whose digits fit one integer. */
#ifndef BZR_DECIMAL_SHORT_H
#define BZR_DECIMAL_SHORT_H

#include "base/compiler.h"

#include <stdbool.h>
#include <stdint.h>

/* digits 10^exponent. */
typedef struct {
    int64_t digits;
    int exponent;
} bzr_short_decimal;

enum {
    BZR_SHORT_DIGITS = 18, /* so many always fit */
    /* Wide enough for the shortest form of any double, and well inside a long decimal's range. */
    BZR_LEAST_SHORT_EXPONENT = -342,
    BZR_MOST_SHORT_EXPONENT = 308,
    BZR_EXACT_POWERS = 22 /* the last power of ten that is a double */
};

/* Both from 10^0. */
extern BZR_HIDDEN const int64_t bzr_whole_powers_of_ten[BZR_SHORT_DIGITS + 1];
extern BZR_HIDDEN const double bzr_powers_of_ten[BZR_EXACT_POWERS + 1];

BZR_INLINE uint64_t bzr_short_size(bzr_short_decimal number)
{
    return number.digits < 0 ? -(uint64_t)number.digits : (uint64_t)number.digits;
}

/* a + b or a - b, for a sign of 1 or -1. False if that does not fit. */
BZR_INLINE bool bzr_short_add(bzr_short_decimal a, int sign, bzr_short_decimal b,
                              bzr_short_decimal *sum)
{
    sum->exponent = a.exponent < b.exponent ? a.exponent : b.exponent;
    int a_zeros = a.exponent - sum->exponent, b_zeros = b.exponent - sum->exponent;
    int64_t x, y;
    return a_zeros + b_zeros <= BZR_SHORT_DIGITS &&
           !__builtin_mul_overflow(a.digits, bzr_whole_powers_of_ten[a_zeros], &x) &&
           !__builtin_mul_overflow(b.digits, sign * bzr_whole_powers_of_ten[b_zeros], &y) &&
           !__builtin_add_overflow(x, y, &sum->digits);
}

/* The same number with no zeros at the end of its digits. 0 gets the exponent 0. */
bzr_short_decimal bzr_short_trim(bzr_short_decimal number);

typedef enum {
    BZR_ROUND_TO_NEAREST, /* and a tie away from 0 */
    BZR_ROUND_TOWARDS_ZERO,
    BZR_ROUND_AWAY_FROM_ZERO
} bzr_rounding;

/* Rounds a number of under 18 digits to so many decimal places, and trims it. */
bzr_short_decimal bzr_short_round(bzr_short_decimal number, int places, bzr_rounding rounding);

/* For trimmed numbers. */
BZR_INLINE bool bzr_short_equal(bzr_short_decimal a, bzr_short_decimal b)
{
    return a.digits == b.digits && a.exponent == b.exponent;
}

double bzr_short_value_widely(bzr_short_decimal number);

/* The nearest double. Mostly both operands of one division are exact, so it rounds only once. */
BZR_INLINE double bzr_short_value(bzr_short_decimal number)
{
    const uint64_t exact = UINT64_C(1) << 53;
    return LIKELY((uint64_t)number.digits + exact <= 2 * exact &&
                  (unsigned)-number.exponent <= BZR_EXACT_POWERS)
               ? (double)number.digits / bzr_powers_of_ten[-number.exponent]
               : bzr_short_value_widely(number);
}

#endif
