/* For a call so short that a loop or a stack frame would be most of it: a function for each common
 * shape, and one for all others.
 *
 * BZR_DEFINE_VARIANTS(f) takes an inline f(dimension, degree, points, numbers, out), and defines
 * f_by_shape(curve, numbers, out). */
#ifndef BZR_ALGEBRA_VARIANTS_H
#define BZR_ALGEBRA_VARIANTS_H

#include "core/pairs.h"

/* False where the careful path must take over. */
typedef bool bzr_variant(const bezier_curve *curve, const double *numbers, double *out);

#define BZR_VARIANT(f, n, d)                                                                 \
    static bool f##_##n##_##d(const bezier_curve *curve, const double *numbers, double *out) \
    {                                                                                        \
        return f(d, n, curve->points, numbers, out);                                         \
    }
#define BZR_VARIANT_ENTRY(f, n, d) f##_##n##_##d,

#define BZR_DEFINE_VARIANTS(f)                                                                   \
    BZR_COMMON_SHAPES(BZR_VARIANT, f)                                                            \
    static BZR_APART bool f##_any(const bezier_curve *curve, const double *numbers, double *out) \
    {                                                                                            \
        return curve->degree <= BZR_PAIRS_DEGREE &&                                              \
               f(curve->dimension, curve->degree, curve->points, numbers, out);                  \
    }                                                                                            \
    BZR_INLINE bool f##_by_shape(const bezier_curve *curve, const double *numbers, double *out)  \
    {                                                                                            \
        static bzr_variant *const table[] = {BZR_COMMON_SHAPES(BZR_VARIANT_ENTRY, f)};           \
        size_t row = (size_t)curve->degree - 1, column = (size_t)curve->dimension - 2;           \
        return LIKELY(row < BZR_COMMON_DEGREE && column < 2)                                     \
                   ? table[2 * row + column](curve, numbers, out)                                \
                   : f##_any(curve, numbers, out);                                               \
    }

#endif
