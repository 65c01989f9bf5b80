/* The plain paths for one curve of a common shape. */
#define BZR_UNROLL_FULLY
#include "kernels/backends/vector_scalar.h"

#include "one_curve.inc"

/* A page downloads its code. */
#ifdef __wasm__
#define POLYNOMIAL_SHAPES BZR_PLANE_SHAPES
#define RATIONAL_SHAPES BZR_PLANE_SHAPES
#else
#define POLYNOMIAL_SHAPES BZR_COMMON_SHAPES
#define RATIONAL_SHAPES BZR_LOW_SHAPES
#endif

#define POLYNOMIAL(unused, n, d) ONE_CURVE_KERNELS(n##_##d, false, n, d)
#define RATIONAL(unused, n, d)                        \
    ONE_CURVE_KERNELS(rational_##n##_##d, true, n, d) \
    ONE_MOTION(point, n##_##d, true, n, d)
#define POLYNOMIAL_ROW(unused, n, d) [BZR_ROW_OF(0, n, d)] = ONE_CURVE_ROW(n##_##d, NULL),
#define RATIONAL_ROW(unused, n, d) \
    [BZR_ROW_OF(1, n, d)] = ONE_CURVE_ROW(rational_##n##_##d, point_##n##_##d),

POLYNOMIAL_SHAPES(POLYNOMIAL, 0)
RATIONAL_SHAPES(RATIONAL, 0)

BZR_HIDDEN const bzr_scalar_row bzr_scalar_variants[BZR_ROWS] = {
    POLYNOMIAL_SHAPES(POLYNOMIAL_ROW, 0) RATIONAL_SHAPES(RATIONAL_ROW, 0)};
