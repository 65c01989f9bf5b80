/* The vector layer in two lanes of portable compiler vectors: SSE2, WebAssembly SIMD or plain
 * scalars, as the target allows. This file and vector_pair.h document what every layer provides,
 * beside +, -, * and /, which work on a `vec` lane by lane. */
#ifndef BZR_KERNELS_BACKENDS_VECTOR_BASELINE_H
#define BZR_KERNELS_BACKENDS_VECTOR_BASELINE_H

#include "vector_pair.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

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

BZR_INLINE vec_mask vec_not(vec_mask mask)
{
    return ~mask;
}

BZR_INLINE vec vec_select(vec_mask mask, vec chosen, vec otherwise)
{
    return (vec)((mask & (vec_mask)chosen) | (~mask & (vec_mask)otherwise));
}

BZR_INLINE vec vec_zero_where(vec_mask mask, vec v)
{
    return (vec)(~mask & (vec_mask)v);
}

BZR_INLINE bool vec_any(vec_mask mask)
{
#ifdef __SSE2__
    return _mm_movemask_pd((vec)mask) != 0;
#else
    return (mask[0] | mask[1]) != 0;
#endif
}

/* True if any lanes are equal and not 0, and perhaps if they are close. With SSE2 it compares upper
 * words as integers, which leaves the adders to the formulas. */
BZR_INLINE bool vec_may_equal(vec a, vec b)
{
#ifdef __SSE2__
    return vec_any((vec_mask)_mm_cmpeq_epi32((__m128i)a, (__m128i)b));
#else
    return vec_any(vec_equal(a, b));
#endif
}

BZR_INLINE vec vec_abs(vec v)
{
    return (vec)((vec_mask)v & INT64_MAX);
}

/* As bzr_max and bzr_min, which give `b` for a NaN or for equal numbers. */
BZR_INLINE vec vec_max(vec a, vec b)
{
#ifdef __SSE2__
    return _mm_max_pd(a, b);
#else
    return vec_select(vec_greater(a, b), a, b);
#endif
}

BZR_INLINE vec vec_min(vec a, vec b)
{
#ifdef __SSE2__
    return _mm_min_pd(a, b);
#else
    return vec_select(vec_greater(b, a), a, b);
#endif
}

BZR_INLINE vec vec_sqrt(vec v)
{
    return (vec){__builtin_sqrt(v[0]), __builtin_sqrt(v[1])};
}

BZR_INLINE bool vec_all_finite(vec v)
{
#ifdef __SSE2__
    vec zero = v * 0.0;
    return !vec_any((vec_mask)_mm_cmpunord_pd(zero, zero));
#else
    return !vec_any(~vec_equal(v * 0.0, vec_splat(0)));
#endif
}

#endif
