/* Reading a double. A short number is one exact operation on exact operands, and all else is done
 * in wide integers. */
#include "decimal.h"

#include "wide.h"

#include <math.h>
#include <string.h>

/* No tie between doubles has more than 768 digits, so later ones count only as zero or not. */
enum { DECIDING_DIGITS = 770 };

const double bzr_powers_of_ten[BZR_EXACT_POWERS + 1] = {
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
    dropped = power + dropped < BZR_LEAST_POWER ? BZR_LEAST_POWER - power : dropped;
    if (dropped > 62)
        return 0;
    uint64_t half = UINT64_C(1) << (dropped - 1);
    uint64_t kept = (number + half - 1 + (number >> dropped & 1)) >> dropped;
    /* The leading bit, and any carry past it, add to the exponent's field as they should. */
    uint64_t bits = (uint64_t)(power + dropped - BZR_LEAST_POWER) * BZR_LEADING_BIT + kept;
    double value;
    memcpy(&value, &bits, sizeof value);
    return bits < 2047 * BZR_LEADING_BIT ? value : INFINITY;
}

/* The digits in [start, end), read as an integer, times a power of ten. */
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
    if (count > 19 || digits > UINT64_C(1) << 53 || exponent < -BZR_EXACT_POWERS ||
        exponent > BZR_EXACT_POWERS)
        size = read_long(start, c, exponent);
    else
        size = exponent <= 0 ? (double)(int64_t)digits / bzr_powers_of_ten[-exponent]
                             : (double)(int64_t)digits * bzr_powers_of_ten[exponent];
    *value = *text == '-' ? -size : size;
    return after;
}
