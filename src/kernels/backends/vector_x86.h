/* Moves between memory and four lanes, which the AVX2 and AVX-512 layers both build on. */
#ifndef BZR_KERNELS_BACKENDS_VECTOR_X86_H
#define BZR_KERNELS_BACKENDS_VECTOR_X86_H

#include "base/compiler.h"

#include <immintrin.h>
#include <stddef.h>

BZR_INLINE __m256d quad_load_point(const double *from, size_t width)
{
    if (width == 4)
        return _mm256_loadu_pd(from);
    if (width == 1)
        return _mm256_set1_pd(from[0]);
    __m128d pair = _mm_loadu_pd(from);
    __m256d pairs = _mm256_set_m128d(pair, pair);
    return width == 2 ? pairs : _mm256_blend_pd(pairs, _mm256_set1_pd(from[2]), 0xC);
}

/* Masked stores would be shorter, but are very slow on many AMD processors. */
BZR_INLINE void quad_store_point(double *to, size_t width, __m256d v)
{
    if (width == 4)
        _mm256_storeu_pd(to, v);
    else if (width == 1)
        to[0] = v[0];
    else
        _mm_storeu_pd(to, _mm256_castpd256_pd128(v));
    if (width == 3)
        to[2] = v[2];
}

BZR_INLINE __m256d quad_gather(const double *from, size_t stride, size_t group, size_t width)
{
    if (group == 4)
        return quad_load_point(from, width);
    if (group == 2)
        return _mm256_set_m128d(_mm_loadu_pd(from + stride), _mm_loadu_pd(from));
    return (__m256d){from[0], from[stride], from[2 * stride], from[3 * stride]};
}

BZR_INLINE void quad_scatter(double *to, size_t stride, size_t group, size_t width, __m256d v)
{
    quad_store_point(to, width, v);
    if (group == 2)
        _mm_storeu_pd(to + stride, _mm256_extractf128_pd(v, 1));
    if (group == 1) {
        to[stride] = v[1];
        to[2 * stride] = v[2];
        to[3 * stride] = v[3];
    }
}

#endif
