/* A short number is read by one exact operation on exact operands; all else is done in wide
 * integers. The C library's conversions follow the locale, and MinGW's misread some numbers. */
#include "decimal.h"

#include "wide.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A double is a whole number below 2^53 times two to a power, which is at least this. */
enum { LEAST_POWER = -1074 };
#define LEADING_BIT (UINT64_C(1) << 52)

enum { EXACT_POWERS = 22, DECIDING_DIGITS = 770 };

static const double powers_of_ten[EXACT_POWERS + 1] = {
    1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
    1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

static bool is_digit(const char *c, const char *end)
{
    return c < end && (unsigned)(*c - '0') < 10;
}

/* The double nearest to a number of 60 to 62 bits times 2^power; ties go to the even one. */
static double nearest_double(uint64_t number, int power)
{
    int dropped = 11 - __builtin_clzll(number);
    dropped = power + dropped < LEAST_POWER ? LEAST_POWER - power : dropped;
    if (dropped > 62)
        return 0;
    uint64_t half = UINT64_C(1) << (dropped - 1);
    uint64_t kept = (number + half - 1 + (number >> dropped & 1)) >> dropped;
    /* The leading bit, and any carry past it, add to the exponent's field as they should. */
    uint64_t bits = (uint64_t)(power + dropped - LEAST_POWER) * LEADING_BIT + kept;
    double value;
    memcpy(&value, &bits, sizeof value);
    return bits < 2047 * LEADING_BIT ? value : INFINITY;
}

/* The digits in [start, end), read as an integer, times a power of ten. No tie between doubles has
 * more than 768 digits, so later ones count only as zero or not. */
static double read_long(const char *start, const char *end, int64_t exponent)
{
    bzr_wide n;
    bzr_wide_set(&n, 0);
    int count = 0;
    uint32_t group = 0, scale = 1;
    bool more = false;
    for (const char *c = start; c < end; c++) {
        if (*c == '.' || (*c == '0' && count == 0))
            continue;
        if (count == DECIDING_DIGITS) {
            exponent++;
            more |= *c != '0';
            continue;
        }
        group = 10 * group + (uint32_t)(*c - '0');
        scale *= 10;
        if (++count % 9 == 0) {
            bzr_wide_multiply_add(&n, scale, group);
            group = 0;
            scale = 1;
        }
    }
    bzr_wide_multiply_add(&n, scale, group);
    if (count == 0 || count + exponent < -324)
        return 0;
    if (count + exponent > 309)
        return INFINITY;
    /* The factor is log2(5); the offset makes the conversion round down. */
    int fives = (int)exponent,
        twos = 60 - bzr_wide_bits(&n) - ((int)(fives * 2.321928095 + 4096) - 4096);
    return nearest_double(bzr_wide_scale(&n, twos, fives) | more, fives - twos - 1);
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

/* The decimals from `low` to `high` read back as one double, whose own value is `middle`. That
 * stays in quarters of the first unit, odd if inexact; `unit` is the present unit over the first.
 */
typedef struct {
    uint64_t low, high, middle, unit;
    int exponent;
} interval;

static uint64_t scaled(uint64_t number, int twos, int tens)
{
    bzr_wide n;
    bzr_wide_set(&n, number);
    return bzr_wide_scale(&n, twos + tens, tens);
}

static interval interval_about(double size)
{
    uint64_t bits;
    memcpy(&bits, &size, sizeof bits);
    int field = (int)(bits / LEADING_BIT), twos = (field ? field - 1 : 0) + LEAST_POWER - 2;
    uint64_t quarters = 4 * (bits % LEADING_BIT + (field ? LEADING_BIT : 0)), odd = bits % 2;
    /* A quarter step becomes 1 to 10 units, so there is a choice. The factor is log10(2). */
    int tens = 4096 - (int)(twos * 0.30102999566 + 4096);
    /* The neighbour below a power of two is half as far. A tie belongs to the even double. */
    uint64_t below = quarters - (bits % LEADING_BIT == 0 && field > 1 ? 1 : 2);
    return (interval){(scaled(below, twos, tens) + 1 + odd) / 2,
                      (scaled(quarters + 2, twos, tens) - odd) / 2,
                      scaled(quarters, twos + 1, tens), 1, -tens};
}

BZR_INLINE void drop_digits(interval *v, int count, uint64_t power)
{
    uint64_t low = (v->low + power - 1) / power, high = v->high / power;
    if (low <= high)
        *v = (interval){low, high, v->middle, v->unit * power, v->exponent + count};
}

/* Of the decimals with the fewest digits that read back, the nearest. */
static decimal shortest(double size)
{
    if (size == 0)
        return (decimal){0, 0};
    interval v = interval_about(size);
    drop_digits(&v, 16, UINT64_C(10000000000000000));
    drop_digits(&v, 8, 100000000);
    drop_digits(&v, 4, 10000);
    drop_digits(&v, 2, 100);
    drop_digits(&v, 1, 10);
    if (v.low == v.high)
        return (decimal){v.low, v.exponent};
    uint64_t step = 4 * v.unit, digits = v.middle / step, rest = v.middle % step;
    digits += rest + digits % 2 > step / 2;
    return (decimal){digits < v.low ? v.low : digits > v.high ? v.high : digits, v.exponent};
}

/* Writes backwards from `end`, and returns the start. */
static char *write_integer(uint64_t number, char *end)
{
    for (; number >= 100; number /= 100) {
        unsigned pair = (unsigned)(number % 100);
        *--end = (char)('0' + pair % 10);
        *--end = (char)('0' + pair / 10);
    }
    if (number >= 10)
        *--end = (char)('0' + number % 10);
    *--end = (char)('0' + (number >= 10 ? number / 10 : number));
    return end;
}

char *bzr_write_decimal(double value, char *text)
{
    if (signbit(value))
        *text++ = '-';
    decimal d = shortest(fabs(value));
    char room[20], *end = room + sizeof room, *digits = write_integer(d.digits, end);
    int count = (int)(end - digits), whole = count + d.exponent;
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
    for (digits = write_integer((uint64_t)abs(whole - 1), end); digits < end;)
        *text++ = *digits++;
    return text;
}
