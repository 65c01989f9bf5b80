/* The vector layer in two lanes of portable compiler vectors: SSE2, NEON, WebAssembly SIMD or
 * plain scalars, as the target allows. This file documents what every layer provides.
 *
 * +, -, * and / work on a `vec` lane by lane. A *group* is 1, 2 or 4 neighbouring lanes that hold
 * axes of one point; only the first `width` of them are in memory. Both are constants once inlined.
 */
#ifndef BZR_KERNELS_VECTOR_BASELINE_H
#define BZR_KERNELS_VECTOR_BASELINE_H

#include "compiler.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>
#ifdef __SSE2__
#include <emmintrin.h>
#endif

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

/* Comparisons are false for NaN. GCC takes its own masks apart lane by lane on SSE2. */
BZR_INLINE vec_mask vec_greater(vec a, vec b)
{
#ifdef __SSE2__
    return (vec_mask)_mm_cmpgt_pd(a, b);
#else
    return (vec_mask)(a > b);
#endif
}

BZR_INLINE vec_mask vec_equal(vec a, vec b)
{
#ifdef __SSE2__
    return (vec_mask)_mm_cmpeq_pd(a, b);
#else
    return (vec_mask)(a == b);
#endif
}

BZR_INLINE vec vec_select(vec_mask mask, vec chosen, vec otherwise)
{
    return (vec)((mask & (vec_mask)chosen) | (~mask & (vec_mask)otherwise));
}

BZR_INLINE vec vec_subtract_where(vec_mask mask, vec a, vec b)
{
    return a - (vec)(mask & (vec_mask)b);
}

BZR_INLINE bool vec_any(vec_mask mask)
{
#ifdef __SSE2__
    return _mm_movemask_pd((vec)mask) != 0;
#else
    return (mask[0] | mask[1]) != 0;
#endif
}

BZR_INLINE vec vec_abs(vec v)
{
    return (vec)((vec_mask)v & INT64_MAX);
}

BZR_INLINE vec vec_sqrt(vec v)
{
    return (vec){__builtin_sqrt(v[0]), __builtin_sqrt(v[1])};
}

BZR_INLINE bool vec_all_finite(vec v)
{
    return !vec_any(~vec_equal(v * 0.0, vec_splat(0)));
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
