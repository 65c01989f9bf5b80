#include "long.h"

#include "wide.h"

#include <math.h>

enum {
    GROUP = 1000000000,
    PLACES = BZR_GROUP_DIGITS * BZR_FRACTION_GROUPS,
    /* With this many whole groups a number is at least 10^315, and no double added to it brings it
     * back into range. */
    INFINITE_GROUPS = 36,
    /* With so many groups of zeros after the point it is below 10^-324, and rounds to 0. */
    VANISHING_GROUPS = 36
};

static uint32_t group_of(const bzr_long_decimal *number, int index)
{
    return index >= number->low && index < number->high ? number->groups[index] : 0;
}

static void trim_zeros(bzr_long_decimal *number)
{
    while (number->high > number->low && number->groups[number->high - 1] == 0)
        number->high--;
    while (number->low < number->high && number->groups[number->low] == 0)
        number->low++;
}

/* Adds a digit that lies above all that are there. Its place counts up from the last one kept. */
static void add_digit(bzr_long_decimal *number, int place, int digit)
{
    int index = place / BZR_GROUP_DIGITS;
    if (number->low == number->high)
        number->low = number->high = index;
    while (number->high <= index)
        number->groups[number->high++] = 0;
    number->groups[index] += (uint32_t)(digit * bzr_whole_powers_of_ten[place % BZR_GROUP_DIGITS]);
}

void bzr_long_read(const char *start, const char *end, int64_t exponent, bool negative,
                   bzr_long_decimal *number)
{
    const int infinite = PLACES + BZR_GROUP_DIGITS * (INFINITE_GROUPS - 1);
    number->negative = negative;
    number->low = number->high = BZR_FRACTION_GROUPS;
    int64_t place = exponent + PLACES - 1;
    for (const char *c = end; c > start;) {
        place += *--c != '.';
        if (*c == '.' || *c == '0')
            continue;
        if (place >= infinite) {
            add_digit(number, infinite, 1);
            return;
        }
        /* One unit in the last place stands for all digits from there down. Like them, it keeps the
         * number strictly between two ties. */
        if (place > 0)
            add_digit(number, (int)place, *c - '0');
        else if (number->low == number->high)
            add_digit(number, 0, 1);
    }
}

void bzr_long_set(bzr_short_decimal value, bzr_long_decimal *number)
{
    int place = value.exponent + PLACES;
    uint64_t scale = (uint64_t)bzr_whole_powers_of_ten[place % BZR_GROUP_DIGITS], carry = 0;
    number->negative = value.digits < 0;
    number->low = number->high = place / BZR_GROUP_DIGITS;
    for (uint64_t rest = bzr_short_size(value); rest || carry; rest /= GROUP, carry /= GROUP) {
        carry += rest % GROUP * scale;
        number->groups[number->high++] = (uint32_t)(carry % GROUP);
    }
    trim_zeros(number);
}

void bzr_long_add(const bzr_long_decimal *a, int sign, const bzr_long_decimal *b,
                  bzr_long_decimal *sum)
{
    int low = a->low < b->low ? a->low : b->low, high = a->high > b->high ? a->high : b->high;
    int a_sign = a->negative ? -1 : 1, b_sign = b->negative ? -sign : sign;
    /* The sum has the sign of the larger. Taking that out leaves no borrow at the top. */
    int top = high - 1;
    while (top > low && group_of(a, top) == group_of(b, top))
        top--;
    int sum_sign = group_of(a, top) >= group_of(b, top) ? a_sign : b_sign;
    int32_t carry = 0;
    for (int i = low; i < high; i++) {
        int32_t group = carry + sum_sign * (a_sign * (int32_t)group_of(a, i) +
                                            b_sign * (int32_t)group_of(b, i));
        carry = (group >= GROUP) - (group < 0);
        sum->groups[i] = (uint32_t)(group - carry * GROUP);
    }
    if (carry)
        sum->groups[high++] = 1;
    sum->negative = sum_sign < 0;
    sum->low = low;
    sum->high = high;
    trim_zeros(sum);
}

/* The lowest group that can decide how a number rounds. Ties from 1 upwards are multiples of 2^-53,
 * and so have 53 places at most. Each group of zeros after the point adds under 30 more. */
static int deciding_group(int whole_groups)
{
    int places = 53 + (whole_groups > 0 ? 0 : 30 * (1 - whole_groups));
    return BZR_FRACTION_GROUPS - (places + BZR_GROUP_DIGITS - 1) / BZR_GROUP_DIGITS;
}

double bzr_long_value(const bzr_long_decimal *number)
{
    if (number->low == number->high)
        return 0;
    int whole_groups = number->high - BZR_FRACTION_GROUPS;
    double size = whole_groups > 0 ? INFINITY : 0;
    if (whole_groups > -VANISHING_GROUPS && whole_groups < INFINITE_GROUPS) {
        int last = deciding_group(whole_groups);
        last = last > number->low ? last : number->low;
        bzr_wide n;
        bzr_wide_set(&n, 0);
        for (int i = number->high - 1; i >= last; i--)
            bzr_wide_multiply_add(&n, GROUP, number->groups[i]);
        size =
            bzr_wide_value(&n, BZR_GROUP_DIGITS * (last - BZR_FRACTION_GROUPS), last > number->low);
    }
    return number->negative ? -size : size;
}
