/* The rare cases of reading and adding decimals. */
#include "decimal.h"

/* An exponent stops growing here, which no text is long enough to make up for with zeros. */
#define WILD_EXPONENT (INT64_C(1) << 40)

const char *bzr_read_exponent(const char *c, const char *end, int64_t *exponent)
{
    const char *digit = c + 1 + (c + 1 < end && (c[1] == '-' || c[1] == '+'));
    if (!bzr_is_digit(digit, end))
        return c;
    int64_t size = 0;
    for (; bzr_is_digit(digit, end); digit++)
        size = size < WILD_EXPONENT ? 10 * size + (*digit - '0') : size;
    *exponent = c[1] == '-' ? -size : size;
    return digit;
}

static const bzr_long_decimal *lengthen(const bzr_decimal *number, bzr_long_decimal *buffer)
{
    if (number->is_long)
        return &number->as_long;
    bzr_long_set(number->as_short, buffer);
    return buffer;
}

void bzr_decimal_add_long(const bzr_decimal *a, int sign, const bzr_decimal *b, bzr_decimal *sum)
{
    bzr_long_decimal rooms[2];
    bzr_long_add(lengthen(a, &rooms[0]), sign, lengthen(b, &rooms[1]), &sum->as_long);
    sum->is_long = true;
}
