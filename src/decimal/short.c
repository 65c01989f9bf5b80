#include "short.h"

#include "wide.h"

const int64_t bzr_whole_powers_of_ten[BZR_SHORT_DIGITS + 1] = {1,
                                                               10,
                                                               100,
                                                               1000,
                                                               10000,
                                                               100000,
                                                               1000000,
                                                               10000000,
                                                               100000000,
                                                               1000000000,
                                                               10000000000,
                                                               100000000000,
                                                               1000000000000,
                                                               10000000000000,
                                                               100000000000000,
                                                               1000000000000000,
                                                               10000000000000000,
                                                               100000000000000000,
                                                               1000000000000000000};

const double bzr_powers_of_ten[BZR_EXACT_POWERS + 1] = {
    1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
    1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

bzr_short_decimal bzr_short_trim(bzr_short_decimal number)
{
    if (number.digits == 0)
        return (bzr_short_decimal){0};
    for (; number.digits % 10 == 0; number.digits /= 10)
        number.exponent++;
    return number;
}

bzr_short_decimal bzr_short_round(bzr_short_decimal number, int places, bzr_rounding rounding)
{
    int dropped = -places - number.exponent;
    if (dropped <= 0)
        return bzr_short_trim(number);
    /* Dropping more digits than there are gives the same as dropping one more. */
    int64_t unit = bzr_whole_powers_of_ten[dropped < BZR_SHORT_DIGITS ? dropped : BZR_SHORT_DIGITS];
    int64_t bias = rounding == BZR_ROUND_TO_NEAREST     ? unit / 2
                   : rounding == BZR_ROUND_TOWARDS_ZERO ? 0
                                                        : unit - 1;
    int64_t digits = (number.digits + (number.digits < 0 ? -bias : bias)) / unit;
    return bzr_short_trim((bzr_short_decimal){digits, -places});
}

double bzr_short_value_widely(bzr_short_decimal number)
{
    if (number.digits == 0)
        return 0;
    bzr_wide n;
    bzr_wide_set(&n, bzr_short_size(number));
    double size = bzr_wide_value(&n, number.exponent, false);
    return number.digits < 0 ? -size : size;
}
