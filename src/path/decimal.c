/* A short number is one exact operation on exact operands. The rest go through the C library as
 * digits and an exponent, a form that has no decimal point for a locale to change. */
#include "decimal.h"

#include <errno.h>
#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { EXACT_POWERS = 22, DECIDING_DIGITS = 770 };

static const double powers_of_ten[EXACT_POWERS + 1] = {
    1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
    1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

static bool is_digit(const char *c, const char *end)
{
    return c < end && (unsigned)(*c - '0') < 10;
}

/* The digits in [start, end), read as an integer, times a power of ten. No tie between doubles has
 * more than 768 digits, so later ones count only as zero or not. */
static double read_long(const char *start, const char *end, int64_t exponent)
{
    char text[DECIDING_DIGITS + 32] = "0";
    size_t count = 1;
    for (const char *c = start; c < end; c++) {
        if (*c == '.' || (*c == '0' && count == 1))
            continue;
        if (count < DECIDING_DIGITS + 2) {
            text[count++] = *c;
            continue;
        }
        exponent++;
        if (*c != '0')
            text[count - 1] = '1';
    }
    int saved = errno;
    (void)snprintf(text + count, sizeof text - count, "e%d",
                   (int)fmax(-9999, fmin((double)exponent, 9999)));
    double value = strtod(text, NULL);
    errno = saved;
    return value;
}

static const char *read_exponent(const char *c, const char *end, int64_t *exponent)
{
    if (c == end || (*c != 'e' && *c != 'E'))
        return c;
    const char *digit = c + 1 + (c + 1 < end && (c[1] == '-' || c[1] == '+'));
    if (!is_digit(digit, end))
        return c;
    int64_t size = 0;
    for (; is_digit(digit, end); digit++)
        size = size < INT64_C(1) << 40 ? 10 * size + (*digit - '0') : size;
    *exponent += c[1] == '-' ? -size : size;
    return digit;
}

const char *bzr_read_decimal(const char *text, const char *end, double *value)
{
    if (text == end)
        return NULL;
    const char *start = text + (*text == '-' || *text == '+'), *c = start;
    uint64_t digits = 0; /* may wrap, but is then not used */
    for (; is_digit(c, end); c++)
        digits = 10 * digits + (uint64_t)(*c - '0');
    int64_t count = c - start, exponent = 0;
    if (c < end && *c == '.') {
        const char *fraction = ++c;
        for (; is_digit(c, end); c++)
            digits = 10 * digits + (uint64_t)(*c - '0');
        exponent = fraction - c;
        count -= exponent;
    }
    if (count == 0)
        return NULL;
    const char *after = read_exponent(c, end, &exponent);
    double size;
    if (count > 19 || digits > UINT64_C(1) << 53 || exponent < -EXACT_POWERS ||
        exponent > EXACT_POWERS)
        size = read_long(start, c, exponent);
    else
        size = exponent <= 0 ? (double)(int64_t)digits / powers_of_ten[-exponent]
                             : (double)(int64_t)digits * powers_of_ten[exponent];
    *value = *text == '-' ? -size : size;
    return after;
}

typedef struct {
    uint64_t digits;
    int exponent;
} decimal;

static char *write_integer(uint64_t number, char *text)
{
    char backwards[20];
    size_t count = 0;
    do
        backwards[count++] = (char)('0' + number % 10);
    while ((number /= 10) > 0);
    while (count > 0)
        *text++ = backwards[--count];
    return text;
}

static bool reads_back(decimal d, double size)
{
    char text[20];
    return read_long(text, write_integer(d.digits, text), d.exponent) == size;
}

static decimal rounded(double size, int count)
{
    char text[64], *c = text;
    decimal d = {0, 0};
    (void)snprintf(text, sizeof text, "%.*e", count - 1, size);
    for (; *c != 'e'; c++)
        if (is_digit(c, c + 1))
            d.digits = 10 * d.digits + (uint64_t)(*c - '0');
    d.exponent = (int)strtol(c + 1, NULL, 10) - (count - 1);
    return d;
}

/* Rounds to so many places in exact integers, and says whether that reads back. With size = m 2^e,
 * half a step between doubles is 5^places / 2 in the units of m 5^places. */
static bool round_exactly(double size, int places, decimal *d)
{
#ifdef __SIZEOF_INT128__
    __extension__ typedef unsigned __int128 wide;
    int exponent;
    uint64_t m = (uint64_t)(frexp(size, &exponent) * 0x1p53);
    int shift = 53 - exponent - places;
    if (places > EXACT_POWERS || shift < 1 || m == UINT64_C(1) << 52)
        return false;
    uint64_t fives = (uint64_t)(powers_of_ten[places] / (double)(1 << places));
    wide exact = (wide)m * fives, digits = (exact + ((wide)1 << (shift - 1))) >> shift,
         back = digits << shift;
    *d = (decimal){(uint64_t)digits, -places};
    return 2 * (back > exact ? back - exact : exact - back) < fives;
#else
    (void)size, (void)places, (void)d;
    return false;
#endif
}

/* At most one decimal of 15 digits reads back as a normal double, so any shorter one is that one
 * without its zeros. Above a power of two the gap is wider, and rounding up may do where the
 * nearest does not. */
static decimal shortest(double size)
{
    int places = 0;
    while (places < EXACT_POWERS && size * powers_of_ten[places + 1] < 1e15)
        places++;
    if (size < 1e15) {
        uint64_t digits = (uint64_t)(size * powers_of_ten[places] + 0.5);
        if ((double)digits / powers_of_ten[places] == size)
            return (decimal){digits, digits ? -places : 0};
        decimal longer;
        if (round_exactly(size, places + 1, &longer) || round_exactly(size, places + 2, &longer))
            return longer;
    }
    for (int count = size < DBL_MIN ? 1 : 15; count < 17; count++) {
        decimal d = rounded(size, count), above = {d.digits + 1, d.exponent};
        if (reads_back(d, size))
            return d;
        if (count == 16 && reads_back(above, size))
            return above;
    }
    return rounded(size, 17);
}

char *bzr_write_decimal(double value, char *text)
{
    if (signbit(value))
        *text++ = '-';
    decimal d = shortest(fabs(value));
    for (; d.digits > 0 && d.digits % 10 == 0; d.exponent++)
        d.digits /= 10;
    char digits[20];
    int count = (int)(write_integer(d.digits, digits) - digits), whole = count + d.exponent;
    bool plain = whole >= -5 && whole <= 17;
    int point = plain ? whole : 1;
    for (int i = point > 0 ? 0 : point - 1; i < count || i < point; i++) {
        if (i == point)
            *text++ = '.';
        *text++ = (char)(i >= 0 && i < count ? digits[i] : '0');
    }
    if (plain)
        return text;
    *text++ = 'e';
    if (whole < 1)
        *text++ = '-';
    return write_integer((uint64_t)abs(whole - 1), text);
}
