/* The vector layer in one lane, with no moves. A call on one curve at one parameter runs the same
 * formulas over it as the calls on arrays do over a wide one, and so gets their bits.
 * vector_baseline.h says what each call does. */
#ifndef BZR_KERNELS_BACKENDS_VECTOR_SCALAR_H
#define BZR_KERNELS_BACKENDS_VECTOR_SCALAR_H

#include "base/numbers.h"

#define LANES ((size_t)1)

typedef double vec;
typedef bool vec_mask;

BZR_INLINE vec vec_splat(double x)
{
    return x;
}

BZR_INLINE vec vec_load(const double *from)
{
    return *from;
}

BZR_INLINE void vec_store(double *to, vec v)
{
    *to = v;
}

BZR_INLINE vec_mask vec_greater(vec a, vec b)
{
    return a > b;
}

BZR_INLINE vec_mask vec_equal(vec a, vec b)
{
    return a == b;
}

BZR_INLINE vec_mask vec_not(vec_mask mask)
{
    return !mask;
}

BZR_INLINE vec vec_select(vec_mask mask, vec chosen, vec otherwise)
{
    return mask ? chosen : otherwise;
}

BZR_INLINE bool vec_any(vec_mask mask)
{
    return mask;
}

BZR_INLINE bool vec_may_equal(vec a, vec b)
{
    return a == b;
}

BZR_INLINE vec vec_abs(vec v)
{
    return fabs(v);
}

BZR_INLINE vec vec_max(vec a, vec b)
{
    return bzr_max(a, b);
}

BZR_INLINE vec vec_min(vec a, vec b)
{
    return bzr_min(a, b);
}

BZR_INLINE vec vec_sqrt(vec v)
{
    return sqrt(v);
}

BZR_INLINE bool vec_all_finite(vec v)
{
    return isfinite(v);
}

#endif
