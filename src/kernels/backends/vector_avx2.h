/* The vector layer in four AVX2 lanes. vector_baseline.h says what each call does. */
#ifndef BZR_KERNELS_BACKENDS_VECTOR_AVX2_H
#define BZR_KERNELS_BACKENDS_VECTOR_AVX2_H

#include "base/compiler.h"
#include "vector_x86.h"

#include <stdbool.h>

#define LANES ((size_t)4)

typedef double vec __attribute__((vector_size(32)));
typedef __m256i vec_mask;

BZR_INLINE vec vec_splat(double x)
{
    return _mm256_set1_pd(x);
}

BZR_INLINE vec vec_load(const double *from)
{
    return _mm256_loadu_pd(from);
}

BZR_INLINE void vec_store(double *to, vec v)
{
    _mm256_storeu_pd(to, v);
}

BZR_INLINE vec_mask vec_greater(vec a, vec b)
{
    return (vec_mask)(a > b);
}

BZR_INLINE vec_mask vec_equal(vec a, vec b)
{
    return (vec_mask)(a == b);
}

BZR_INLINE vec_mask vec_not(vec_mask mask)
{
    return ~mask;
}

BZR_INLINE vec vec_select(vec_mask mask, vec chosen, vec otherwise)
{
    return _mm256_blendv_pd(otherwise, chosen, (vec)mask);
}

BZR_INLINE vec vec_zero_where(vec_mask mask, vec v)
{
    return _mm256_andnot_pd((vec)mask, v);
}

BZR_INLINE bool vec_any(vec_mask mask)
{
    return _mm256_movemask_pd((vec)mask) != 0;
}

BZR_INLINE bool vec_may_equal(vec a, vec b)
{
    return vec_any(vec_equal(a, b));
}

BZR_INLINE vec vec_abs(vec v)
{
    return _mm256_andnot_pd(vec_splat(-0.0), v);
}

BZR_INLINE vec vec_max(vec a, vec b)
{
    return _mm256_max_pd(a, b);
}

BZR_INLINE vec vec_min(vec a, vec b)
{
    return _mm256_min_pd(a, b);
}

BZR_INLINE vec vec_sqrt(vec v)
{
    return _mm256_sqrt_pd(v);
}

/* The product is 0 or NaN, which its exponent's top bit tells apart without using an adder. */
BZR_INLINE bool vec_all_finite(vec v)
{
    return !vec_any(_mm256_slli_epi64((vec_mask)(v * 0.0), 1));
}

BZR_INLINE void vec_exchange(vec *a, vec *b, size_t size)
{
    vec x = *a, y = *b;
    *a = size == 1 ? _mm256_unpacklo_pd(x, y) : _mm256_permute2f128_pd(x, y, 0x20);
    *b = size == 1 ? _mm256_unpackhi_pd(x, y) : _mm256_permute2f128_pd(x, y, 0x31);
}

BZR_INLINE vec vec_load_point(const double *from, size_t width)
{
    return quad_load_point(from, width);
}

BZR_INLINE void vec_store_point(double *to, size_t width, vec v)
{
    quad_store_point(to, width, v);
}

BZR_INLINE vec vec_gather(const double *from, size_t stride, size_t group, size_t width)
{
    return quad_gather(from, stride, group, width);
}

BZR_INLINE void vec_scatter(double *to, size_t stride, size_t group, size_t width, vec v)
{
    quad_scatter(to, stride, group, width, v);
}

BZR_INLINE vec vec_spread(const double *from, size_t group)
{
    if (group == 2)
        return _mm256_permute_pd(quad_load_point(from, 2), 0xC);
    return group == 1 ? vec_load(from) : vec_splat(from[0]);
}

#endif
