/* The vector layer in two lanes of 64-bit ARM. vector_baseline.h says what each call does. */
#ifndef BZR_KERNELS_BACKENDS_VECTOR_NEON_H
#define BZR_KERNELS_BACKENDS_VECTOR_NEON_H

#include "vector_pair.h"

#include <arm_neon.h>

BZR_INLINE vec_mask vec_greater(vec a, vec b)
{
    return (vec_mask)vcgtq_f64(a, b);
}

BZR_INLINE vec_mask vec_equal(vec a, vec b)
{
    return (vec_mask)vceqq_f64(a, b);
}

BZR_INLINE vec_mask vec_not(vec_mask mask)
{
    return ~mask;
}

BZR_INLINE vec vec_select(vec_mask mask, vec chosen, vec otherwise)
{
    return vbslq_f64((uint64x2_t)mask, chosen, otherwise);
}

BZR_INLINE vec vec_zero_where(vec_mask mask, vec v)
{
    return (vec)(~mask & (vec_mask)v);
}

/* A pairwise maximum brings both lanes into one register move. */
BZR_INLINE bool vec_any(vec_mask mask)
{
    return vgetq_lane_u64((uint64x2_t)vpmaxq_u32((uint32x4_t)mask, (uint32x4_t)mask), 0) != 0;
}

BZR_INLINE bool vec_may_equal(vec a, vec b)
{
    return vec_any(vec_equal(a, b));
}

BZR_INLINE vec vec_abs(vec v)
{
    return vabsq_f64(v);
}

/* ARM's own instructions treat a NaN and the two zeros otherwise. */
BZR_INLINE vec vec_max(vec a, vec b)
{
    return vec_select(vec_greater(a, b), a, b);
}

BZR_INLINE vec vec_min(vec a, vec b)
{
    return vec_select(vec_greater(b, a), a, b);
}

BZR_INLINE vec vec_sqrt(vec v)
{
    return vsqrtq_f64(v);
}

BZR_INLINE bool vec_all_finite(vec v)
{
    uint32x4_t finite = (uint32x4_t)vcaleq_f64(v, vec_splat(DBL_MAX));
    return vgetq_lane_u64((uint64x2_t)vpminq_u32(finite, finite), 0) == UINT64_MAX;
}

/* An optional part of the layer: stores three vectors, a lane of each in turn, in one instruction.
 * With it, lanes.inc writes points in space without splitting a vector. */
#define VEC_HAS_STORE_THREE

BZR_INLINE void vec_store_three(double *to, const vec *v)
{
    vst3q_f64(to, ((float64x2x3_t){{v[0], v[1], v[2]}}));
}

#endif
