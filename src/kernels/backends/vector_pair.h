/* Two lanes and their moves, which the baseline and NEON layers both build on.
 *
 * A *group* is 1, 2 or 4 neighbouring lanes that hold axes of one point; only the first `width` of
 * them are in memory. Both are constants once inlined. */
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

/* In each pair of lanes, the first (or second) of a, then that of b. */
BZR_INLINE vec vec_firsts(vec a, vec b)
{
    return (vec){a[0], b[0]};
}

BZR_INLINE vec vec_seconds(vec a, vec b)
{
    return (vec){a[1], b[1]};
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
    return group == 1 ? vec_load(from) : vec_splat(from[0]);
}

#endif
