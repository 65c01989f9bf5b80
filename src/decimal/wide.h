/* Integers wide enough to scale any double, or any decimal that decides one, exactly. */
#ifndef BZR_DECIMAL_WIDE_H
#define BZR_DECIMAL_WIDE_H

#include "base/compiler.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A double is a whole number below 2^53 times two to a power, which is at least this. */
enum { BZR_LEAST_POWER = -1074 };
#define BZR_LEADING_BIT (UINT64_C(1) << 52)

/* The widest are the 783 digits that may decide a double, and a 64-bit quotient times 5^1080. */
enum { BZR_LIMBS = 88 };

typedef struct {
    size_t count;
    uint32_t limbs[BZR_LIMBS]; /* the lowest first */
} bzr_wide;

BZR_INLINE void bzr_wide_set(bzr_wide *n, uint64_t value)
{
    n->limbs[0] = (uint32_t)value;
    n->limbs[1] = (uint32_t)(value >> 32);
    n->count = n->limbs[1] ? 2 : 1;
}

/* For a number that is not 0. */
BZR_INLINE int bzr_wide_bits(const bzr_wide *n)
{
    return 32 * (int)n->count - __builtin_clz(n->limbs[n->count - 1]);
}

BZR_INLINE void bzr_wide_multiply_add(bzr_wide *n, uint32_t factor, uint32_t addend)
{
    uint64_t carry = addend;
    for (size_t i = 0; i < n->count; i++, carry >>= 32) {
        carry += (uint64_t)n->limbs[i] * factor;
        n->limbs[i] = (uint32_t)carry;
    }
    n->limbs[n->count] = (uint32_t)carry;
    n->count += carry != 0;
}

/* The whole part of n 2^twos 5^fives, which must be below 2^63, doubled, plus 1 if there is a
 * fraction too. That compares with even numbers as the true product does. Spoils n. */
uint64_t bzr_wide_scale(bzr_wide *n, int twos, int fives);

/* The double nearest to n 10^tens, or with `more` to a number just above that. n is not 0, and the
 * product is between 10^-400 and 10^400. Spoils n. */
double bzr_wide_value(bzr_wide *n, int tens, bool more);

enum { BZR_MOST_FIVES = 13 }; /* in one limb */
extern BZR_HIDDEN const uint32_t bzr_fives[];

/* The same as bzr_wide_scale, for a narrow number. Ordinary sizes take one product. */
BZR_INLINE uint64_t bzr_scale(uint64_t number, int twos, int fives)
{
#ifdef __SIZEOF_INT128__
    if (LIKELY(fives >= 0 && fives <= 2 * BZR_MOST_FIVES && twos < 0 && twos > -64)) {
        uint64_t factor = (uint64_t)bzr_fives[fives / 2] * bzr_fives[fives - fives / 2];
        __extension__ unsigned __int128 product = (unsigned __int128)number * factor;
        uint64_t low = (uint64_t)product, high = (uint64_t)(product >> 64);
        return (high << (64 + twos) | low >> -twos) << 1 | (low << (64 + twos) != 0);
    }
#endif
    bzr_wide n;
    bzr_wide_set(&n, number);
    return bzr_wide_scale(&n, twos, fives);
}

#endif
