#include "wide.h"

#include <math.h>
#include <string.h>

const uint32_t bzr_fives[BZR_MOST_FIVES + 1] = {1,       5,        25,        125,       625,
                                                3125,    15625,    78125,     390625,    1953125,
                                                9765625, 48828125, 244140625, 1220703125};

/* Five to as much of this power as a limb holds. */
static uint32_t some_fives(int count)
{
    return bzr_fives[count < BZR_MOST_FIVES ? count : BZR_MOST_FIVES];
}

static void shift_up(bzr_wide *n, unsigned bits)
{
    size_t limbs = bits / 32;
    bzr_wide_multiply_add(n, UINT32_C(1) << bits % 32, 0);
    memmove(n->limbs + limbs, n->limbs, n->count * sizeof *n->limbs);
    memset(n->limbs, 0, limbs * sizeof *n->limbs);
    n->count += limbs;
}

/* Returns the remainder. */
static uint32_t divide(bzr_wide *n, uint32_t divisor)
{
    uint64_t rest = 0;
    for (size_t i = n->count; i-- > 0; rest %= divisor) {
        rest = rest << 32 | n->limbs[i];
        n->limbs[i] = (uint32_t)(rest / divisor);
    }
    n->count -= n->count > 1 && n->limbs[n->count - 1] == 0;
    return (uint32_t)rest;
}

static uint64_t limb(const bzr_wide *n, size_t index)
{
    return index < n->count ? n->limbs[index] : 0;
}

/* All products come before any quotient, and the whole part of a whole part loses nothing. */
uint64_t bzr_wide_scale(bzr_wide *n, int twos, int fives)
{
    uint32_t lost = 0;
    for (int left = fives; left > 0; left -= BZR_MOST_FIVES)
        bzr_wide_multiply_add(n, some_fives(left), 0);
    if (twos > 0)
        shift_up(n, (unsigned)twos);
    for (int left = -fives; left > 0; left -= BZR_MOST_FIVES)
        lost |= divide(n, some_fives(left));

    unsigned dropped = twos < 0 ? (unsigned)-twos : 0, first = dropped / 32, bits = dropped % 32;
    for (size_t i = 0; i < first; i++)
        lost |= (uint32_t)limb(n, i);
    lost |= (uint32_t)limb(n, first) & ((UINT32_C(1) << bits) - 1);
    uint64_t above = limb(n, first + 2) << 32 | limb(n, first + 1);
    return (above << (32 - bits) | limb(n, first) >> bits) << 1 | (lost != 0);
}

/* The double nearest to a number of 60 to 62 bits times 2^power; ties go to the even one. */
static double nearest_double(uint64_t number, int power)
{
    int dropped = number >> 61 ? 9 : number >> 60 ? 8 : 7, subnormal = BZR_LEAST_POWER - power;
    dropped = subnormal > dropped ? subnormal : dropped;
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

double bzr_wide_value(bzr_wide *n, int tens, bool more)
{
    /* The factor is log2(5); the offset makes the conversion round down. */
    int twos = 60 - bzr_wide_bits(n) - ((int)(tens * 2.321928095 + 4096) - 4096);
    return nearest_double(bzr_wide_scale(n, twos, tens) | more, tens - twos - 1);
}
