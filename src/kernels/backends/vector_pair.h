/* Two lanes and their moves, which the baseline and NEON layers both build on.
 *
 * A *group* is a power of two of neighbouring lanes that come from one place; only the first
 * `width` of them are in memory. Both are constants once inlined. */
#ifndef BZR_KERNELS_BACKENDS_VECTOR_PAIR_H
#define BZR_KERNELS_BACKENDS_VECTOR_PAIR_H

#include "base/compiler.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define LANES ((size_t)2)

typedef double vec __attribute__((vector_size(16)));
typedef int64_t vec_mask __attribute__((vector_size(16)));

BZR_INLINE vec vec_splat(double x)
{
    return (vec){x, x};
}

BZR_INLINE vec vec_load(const double *from)
{
    vec v;
    memcpy(&v, from, sizeof v);
    return v;
}

BZR_INLINE void vec_store(double *to, vec v)
{
    memcpy(to, &v, sizeof v);
}

/* One round of a transposition. In each pair of groups of `size` lanes, a's second changes places
 * with b's first. */
BZR_INLINE void vec_exchange(vec *a, vec *b, size_t size)
{
    (void)size;
    vec firsts = {(*a)[0], (*b)[0]}, seconds = {(*a)[1], (*b)[1]};
    *a = firsts;
    *b = seconds;
}

/* One point in the first lanes. The others hold zeros or copies, so they cause no false alarm. */
BZR_INLINE vec vec_load_point(const double *from, size_t width)
{
    return width == 2 ? vec_load(from) : vec_splat(from[0]);
}

BZR_INLINE void vec_store_point(double *to, size_t width, vec v)
{
    if (width == 2)
        vec_store(to, v);
    else
        to[0] = v[0];
}

/* One point in each group, from addresses `stride` doubles apart. */
BZR_INLINE vec vec_gather(const double *from, size_t stride, size_t group, size_t width)
{
    return group == 2 ? vec_load_point(from, width) : (vec){from[0], from[stride]};
}

BZR_INLINE void vec_scatter(double *to, size_t stride, size_t group, size_t width, vec v)
{
    vec_store_point(to, width, v);
    if (group == 1)
        to[stride] = v[1];
}

/* Consecutive numbers, each filling one group. */
BZR_INLINE vec vec_spread(const double *from, size_t group)
{
    vec spread = group == 1 ? vec_load(from) : vec_splat(from[0]);
#ifdef __SSE2__
    /* Otherwise GCC works on the lone number, and spreads each result again. */
    __asm__("" : "+x"(spread));
#endif
    return spread;
}

#endif
