/* The plain paths for one curve of any shape. */
#define BZR_ANY_SHAPE
#define BZR_UNROLL_NOTHING
#include "kernels/backends/vector_scalar.h"

#include "one_curve.inc"

ONE_CURVE_KERNELS(any, weights != NULL, degree, dimension)

BZR_HIDDEN const bzr_scalar_row bzr_any_scalar = ONE_CURVE_ROW(any, derivatives_any);
