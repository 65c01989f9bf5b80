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

/* floor(twos log10(2)); the offset makes the conversion round down. */
BZR_INLINE int tens_in(int twos)
{
    return (int)(twos * 0.30102999566 + 4096) - 4096;
}

/* Of the decimals with the fewest digits that read back as the double with these bits, the nearest.
 * In a unit that leaves a choice, they run from `low` to `high`; digits go while any is left. */
static decimal search_shortest(uint64_t bits)
{
    int field = (int)(bits / LEADING_BIT), twos = (field ? field - 1 : 0) + LEAST_POWER - 2;
    int exponent = tens_in(twos);
    uint64_t quarters = 4 * (bits % LEADING_BIT + (field ? LEADING_BIT : 0)), odd = bits % 2;
    /* The neighbour below a power of two is half as far. A tie belongs to the even double. */
    uint64_t below = quarters - (bits % LEADING_BIT == 0 && field > 1 ? 1 : 2);
    uint64_t low = (bzr_scale(below, twos - exponent, -exponent) + 1 + odd) / 2;
    uint64_t high = (bzr_scale(quarters + 2, twos - exponent, -exponent) - odd) / 2;
    uint64_t middle = bzr_scale(quarters, twos + 1 - exponent, -exponent); /* in quarter units */
    for (; (low + 9) / 10 <= high / 10; exponent++) {
        low = (low + 9) / 10;
        high /= 10;
        middle = middle / 10 | (middle % 10 != 0);
    }
    uint64_t digits = (middle + 1 + middle / 4 % 2) / 4;
    return (decimal){digits < low ? low : digits > high ? high : digits, exponent};
}

/* At most one decimal of 15 digits reads back as a normal double, so any shorter one is that one
 * with zeros at its end. */
BZR_INLINE decimal shortest(double size)
{
    uint64_t bits;
    memcpy(&bits, &size, sizeof bits);
    if (bits == 0)
        return (decimal){0, 0};
    int places = 14 - tens_in((int)(bits / LEADING_BIT) - 1022);
    if (places >= 0 && places <= EXACT_POWERS) {
        int64_t digits = (int64_t)(size * powers_of_ten[places] + 0.5);
        if ((double)digits / powers_of_ten[places] == size)
            return (decimal){(uint64_t)digits, -places};
    }
    return search_shortest(bits);
}

/* Writes eight digits, by splitting fields of one word in half three times. Returns their values,
 * the first in the lowest byte. */
BZR_INLINE uint64_t write_eight(uint64_t number, char *text)
{
    uint64_t fours = number / 10000 | number % 10000 << 32;
    uint64_t hundreds = (fours * 5243 >> 19) & UINT64_C(0x7f0000007f);
    uint64_t pairs = hundreds | (fours - 100 * hundreds) << 16;
    uint64_t tens = (pairs * 103 >> 10) & UINT64_C(0x000f000f000f000f);
    uint64_t digits = tens | (pairs - 10 * tens) << 8;
    uint64_t letters = digits + UINT64_C(0x3030303030303030);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    letters = __builtin_bswap64(letters);
#endif
    memcpy(text, &letters, 8);
    return digits;
}

typedef struct {
    int leading, trailing;
} zero_counts;

/* Writes 17 digits, for a number with some digit after the first. 0 counts as 16 zeros and a digit.
 */
BZR_INLINE zero_counts write_digits(uint64_t number, char *text)
{
    const uint64_t eight = 100000000, last = UINT64_C(1) << 56;
    uint64_t top = number / (eight * eight), upper = write_eight(number / eight % eight, text + 1);
    uint64_t lower = write_eight(number % eight, text + 9);
    text[0] = (char)('0' + top);
    int leading = (upper ? 1 : 9) + __builtin_ctzll(upper ? upper : lower | last) / 8;
    int trailing = (lower ? 0 : 8) + __builtin_clzll((lower ? lower : upper) | 1) / 8;
    return (zero_counts){top ? 0 : leading, number ? trailing : 0};
}

/* The digits lie among zeros, so that copies of one size serve every place of the point. */
char *bzr_write_decimal(double value, char *text)
{
    enum { COPIED = 24 };
    *text = '-';
    text += signbit(value) != 0;
    decimal d = shortest(fabs(value));
    char zeros[4 * COPIED], *digits = zeros + COPIED;
    memset(zeros, '0', sizeof zeros);
    zero_counts spare = write_digits(d.digits, digits);
    const char *end = digits + 17 - spare.trailing;
    d.exponent += spare.trailing;
    int count = 17 - spare.leading - spare.trailing, whole = count + d.exponent;
    bool plain = whole >= -5 && whole <= 17;
    int before = plain && whole > 0 ? whole : 1, after = plain ? -d.exponent : count - 1;
    memcpy(text, end - after - before, COPIED);
    text[before] = '.';
    memcpy(text + before + 1, end - after, COPIED);
    text += before + (after > 0 ? after + 1 : 0);
    if (plain)
        return text;
    *text++ = 'e';
    *text = '-';
    text += whole < 1;
    int leading = write_digits((uint64_t)abs(whole - 1), digits).leading;
    memcpy(text, digits + leading, 3);
    return text + (17 - leading);
}
