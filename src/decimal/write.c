/* Writing a double in the fewest digits. */
#include "decimal.h"
#include "wide.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* floor(twos log10(2)); the offset makes the conversion round down. */
BZR_INLINE int tens_in(int twos)
{
    return (int)(twos * 0.30102999566 + 4096) - 4096;
}

/* Of the decimals with the fewest digits that read back as the double with these bits, the nearest.
 * In a unit that leaves a choice, they run from `low` to `high`; digits go while any is left. */
static bzr_short_decimal search_shortest(uint64_t bits)
{
    int field = (int)(bits / BZR_LEADING_BIT), twos = (field ? field - 1 : 0) + BZR_LEAST_POWER - 2;
    int exponent = tens_in(twos);
    uint64_t quarters = 4 * (bits % BZR_LEADING_BIT + (field ? BZR_LEADING_BIT : 0)),
             odd = bits % 2;
    /* The neighbour below a power of two is half as far. A tie belongs to the even double. */
    uint64_t below = quarters - (bits % BZR_LEADING_BIT == 0 && field > 1 ? 1 : 2);
    uint64_t low = (bzr_scale(below, twos - exponent, -exponent) + 1 + odd) / 2;
    uint64_t high = (bzr_scale(quarters + 2, twos - exponent, -exponent) - odd) / 2;
    uint64_t middle = bzr_scale(quarters, twos + 1 - exponent, -exponent); /* in quarter units */
    for (; (low + 9) / 10 <= high / 10; exponent++) {
        low = (low + 9) / 10;
        high /= 10;
        middle = middle / 10 | (middle % 10 != 0);
    }
    uint64_t digits = (middle + 1 + middle / 4 % 2) / 4;
    return (bzr_short_decimal){(int64_t)(digits < low    ? low
                                         : digits > high ? high
                                                         : digits),
                               exponent};
}

/* At most one decimal of 15 digits reads back as a normal double, so any shorter one is that one
 * with zeros at its end. */
BZR_INLINE bzr_short_decimal shortest(double size)
{
    uint64_t bits;
    memcpy(&bits, &size, sizeof bits);
    if (bits == 0)
        return (bzr_short_decimal){0};
    int places = 14 - tens_in((int)(bits / BZR_LEADING_BIT) - 1022);
    if (places >= 0 && places <= BZR_EXACT_POWERS) {
        int64_t digits = (int64_t)(size * bzr_powers_of_ten[places] + 0.5);
        if ((double)digits / bzr_powers_of_ten[places] == size)
            return (bzr_short_decimal){digits, -places};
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
BZR_INLINE char *write_number(bool negative, uint64_t size, int exponent, char *text)
{
    enum { COPIED = 24 };
    *text = '-';
    text += negative;
    char zeros[4 * COPIED], *digits = zeros + COPIED;
    memset(zeros, '0', sizeof zeros);
    zero_counts spare = write_digits(size, digits);
    const char *end = digits + 17 - spare.trailing;
    exponent += spare.trailing;
    int count = 17 - spare.leading - spare.trailing, whole = count + exponent;
    bool plain = whole >= -5 && whole <= 17;
    int before = plain && whole > 0 ? whole : 1, after = plain ? -exponent : count - 1;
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

char *bzr_write_decimal(double value, char *text)
{
    bzr_short_decimal size = shortest(fabs(value));
    return write_number(signbit(value) != 0, (uint64_t)size.digits, size.exponent, text);
}

bzr_short_decimal bzr_shortest_decimal(double value)
{
    bzr_short_decimal number = shortest(fabs(value));
    number.digits = value < 0 ? -number.digits : number.digits;
    return number;
}

char *bzr_write_short_decimal(bzr_short_decimal number, char *text)
{
    number = bzr_short_trim(number);
    return write_number(number.digits < 0, bzr_short_size(number), number.exponent, text);
}
