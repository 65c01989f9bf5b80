/* The vector layer in eight AVX-512 lanes. vector_baseline.h says what each call does. */
#ifndef BZR_KERNELS_BACKENDS_VECTOR_AVX512_H
#define BZR_KERNELS_BACKENDS_VECTOR_AVX512_H

#include "base/compiler.h"
#include "vector_x86.h"

#include <stdbool.h>

#define LANES ((size_t)8)

typedef double vec __attribute__((vector_size(64)));
typedef __mmask8 vec_mask;

#define LANE_NUMBERS ((__m512i){0, 1, 2, 3, 4, 5, 6, 7})

BZR_INLINE vec vec_splat(double x)
{
    return _mm512_set1_pd(x);
}

BZR_INLINE vec vec_load(const double *from)
{
    return _mm512_loadu_pd(from);
}

BZR_INLINE void vec_store(double *to, vec v)
{
    _mm512_storeu_pd(to, v);
}

BZR_INLINE vec_mask vec_greater(vec a, vec b)
{
    return _mm512_cmp_pd_mask(a, b, _CMP_GT_OQ);
}

BZR_INLINE vec_mask vec_equal(vec a, vec b)
{
    return _mm512_cmp_pd_mask(a, b, _CMP_EQ_OQ);
}

BZR_INLINE vec_mask vec_not(vec_mask mask)
{
    return (vec_mask)~mask;
}

BZR_INLINE vec vec_select(vec_mask mask, vec chosen, vec otherwise)
{
    return _mm512_mask_blend_pd(mask, otherwise, chosen);
}

BZR_INLINE vec vec_zero_where(vec_mask mask, vec v)
{
    return _mm512_mask_xor_pd(v, mask, v, v);
}

BZR_INLINE bool vec_any(vec_mask mask)
{
    return mask != 0;
}

BZR_INLINE bool vec_may_equal(vec a, vec b)
{
    return vec_any(vec_equal(a, b));
}

BZR_INLINE vec vec_abs(vec v)
{
    return _mm512_abs_pd(v);
}

BZR_INLINE vec vec_max(vec a, vec b)
{
    return _mm512_max_pd(a, b);
}

BZR_INLINE vec vec_min(vec a, vec b)
{
    return _mm512_min_pd(a, b);
}

BZR_INLINE vec vec_sqrt(vec v)
{
    return _mm512_sqrt_pd(v);
}

BZR_INLINE bool vec_all_finite(vec v)
{
    enum { NAN_OR_INFINITY = 0x99 };
    return !vec_any(_mm512_fpclass_pd_mask(v, NAN_OR_INFINITY));
}

BZR_INLINE void vec_exchange(vec *a, vec *b, size_t size)
{
    vec x = *a, y = *b;
    if (size == 1) {
        *a = _mm512_unpacklo_pd(x, y);
        *b = _mm512_unpackhi_pd(x, y);
    } else if (size == 2) {
        *a = _mm512_permutex2var_pd(x, (__m512i){0, 1, 8, 9, 4, 5, 12, 13}, y);
        *b = _mm512_permutex2var_pd(x, (__m512i){2, 3, 10, 11, 6, 7, 14, 15}, y);
    } else {
        *a = _mm512_shuffle_f64x2(x, y, 0x44);
        *b = _mm512_shuffle_f64x2(x, y, 0xEE);
    }
}

BZR_INLINE vec vec_load_point(const double *from, size_t width)
{
    return _mm512_zextpd256_pd512(quad_load_point(from, width));
}

BZR_INLINE void vec_store_point(double *to, size_t width, vec v)
{
    quad_store_point(to, width, _mm512_castpd512_pd256(v));
}

BZR_INLINE vec vec_gather(const double *from, size_t stride, size_t group, size_t width)
{
    if (group == LANES)
        return vec_load(from);
    __m256d low = quad_gather(from, stride, group, width);
    __m256d high = quad_gather(from + 4 / group * stride, stride, group, width);
    return _mm512_insertf64x4(_mm512_castpd256_pd512(low), high, 1);
}

BZR_INLINE void vec_scatter(double *to, size_t stride, size_t group, size_t width, vec v)
{
    if (group == LANES) {
        vec_store(to, v);
        return;
    }
    quad_scatter(to, stride, group, width, _mm512_castpd512_pd256(v));
    quad_scatter(to + 4 / group * stride, stride, group, width, _mm512_extractf64x4_pd(v, 1));
}

BZR_INLINE vec vec_spread(const double *from, size_t group)
{
    if (group == 1)
        return vec_load(from);
    if (group == 2)
        return _mm512_permutexvar_pd(LANE_NUMBERS / 2, vec_load_point(from, 4));
    return _mm512_permutexvar_pd(LANE_NUMBERS / 4, _mm512_zextpd128_pd512(_mm_loadu_pd(from)));
}

/* An optional part of the layer: any lanes of two vectors, numbered 0 to 15, in one instruction.
 * With it, lanes.inc moves short rows by whole vectors. */
#define VEC_HAS_PERMUTE
typedef __m512i vec_index;

BZR_INLINE vec vec_permute(vec a, vec b, vec_index lanes)
{
    return _mm512_permutex2var_pd(a, lanes, b);
}

#endif
