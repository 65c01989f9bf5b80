/* Decimal numbers: reading them, adding them exactly, rounding them to doubles, and writing doubles
 * back. The C library's conversions will not do: they follow the locale, and MinGW's misread some
 * numbers.
 *
 * A decimal is *short* if its digits fit one integer, as nearly all do. It then takes a few
 * instructions, which are inline here. Any other is *long*, and kept by long.h in *groups* of nine
 * digits. Rounding what is not one exact operation on doubles takes the *wide* integers of wide.h,
 * whose digits of 32 bits are *limbs*. */
#ifndef BZR_DECIMAL_DECIMAL_H
#define BZR_DECIMAL_DECIMAL_H

#include "long.h"
#include "short.h"

#include <stddef.h>

typedef struct {
    bool is_long;
    bzr_short_decimal as_short;
    bzr_long_decimal as_long; /* large, and so left unset while the number is short */
} bzr_decimal;

BZR_INLINE void bzr_decimal_set(bzr_decimal *number, bzr_short_decimal value)
{
    number->is_long = false;
    number->as_short = value;
}

BZR_INLINE void bzr_decimal_copy(const bzr_decimal *number, bzr_decimal *copy)
{
    if (UNLIKELY(number->is_long))
        *copy = *number;
    else
        bzr_decimal_set(copy, number->as_short);
}

BZR_INLINE bool bzr_is_digit(const char *c, const char *end)
{
    return c < end && (unsigned)(*c - '0') < 10;
}

/* Reads the exponent whose letter is at `c`, and returns its end: `c` itself if it has no digits.
 */
const char *bzr_read_exponent(const char *c, const char *end, int64_t *exponent);

/* Reads a number of SVG's grammar and returns its end, or NULL if none starts here. */
BZR_INLINE const char *bzr_read_decimal(const char *text, const char *end, bzr_decimal *number)
{
    if (text == end)
        return NULL;
    bool negative = *text == '-';
    const char *start = text + (negative || *text == '+'), *c = start;
    uint64_t digits = 0; /* may wrap, but is then not used */
    for (; bzr_is_digit(c, end); c++)
        digits = 10 * digits + (uint64_t)(*c - '0');
    int64_t count = c - start, exponent = 0;
    if (c < end && *c == '.') {
        const char *fraction = ++c;
        for (; bzr_is_digit(c, end); c++)
            digits = 10 * digits + (uint64_t)(*c - '0');
        exponent = fraction - c;
        count -= exponent;
    }
    if (count == 0)
        return NULL;
    const char *after = c;
    if (UNLIKELY(c < end && (*c | 0x20) == 'e')) {
        int64_t written = 0;
        after = bzr_read_exponent(c, end, &written);
        exponent += written;
    }
    number->is_long = count > BZR_SHORT_DIGITS || exponent < BZR_LEAST_SHORT_EXPONENT ||
                      exponent > BZR_MOST_SHORT_EXPONENT;
    if (UNLIKELY(number->is_long))
        bzr_long_read(start, c, exponent, negative, &number->as_long);
    else
        number->as_short =
            (bzr_short_decimal){negative ? -(int64_t)digits : (int64_t)digits, (int)exponent};
    return after;
}

void bzr_decimal_add_long(const bzr_decimal *a, int sign, const bzr_decimal *b, bzr_decimal *sum);

/* a + b or a - b, exactly, for a sign of 1 or -1. The sum may be either of them. */
BZR_INLINE void bzr_decimal_add(const bzr_decimal *a, int sign, const bzr_decimal *b,
                                bzr_decimal *sum)
{
    bzr_short_decimal total;
    if (LIKELY(!a->is_long && !b->is_long && bzr_short_add(a->as_short, sign, b->as_short, &total)))
        bzr_decimal_set(sum, total);
    else
        bzr_decimal_add_long(a, sign, b, sum);
}

/* The nearest double, or the even one of two; infinite past the largest, and +0 for 0. */
BZR_INLINE double bzr_decimal_value(const bzr_decimal *number)
{
    return UNLIKELY(number->is_long) ? bzr_long_value(&number->as_long)
                                     : bzr_short_value(number->as_short);
}

/* Writes the fewest digits that read back as a finite value, with no NUL. Returns their end.
 * It may scribble on its whole buffer. */
enum { BZR_DECIMAL_BUFFER = 48 };
char *bzr_write_decimal(double value, char *text);

/* The same in two steps, so that the number can be rounded in between. It has up to 17 digits. */
enum { BZR_WRITTEN_DIGITS = 17 };
bzr_short_decimal bzr_shortest_decimal(double value);
char *bzr_write_short_decimal(bzr_short_decimal number, char *text);

#endif
