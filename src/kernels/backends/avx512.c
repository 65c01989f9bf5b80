/* The back end for AVX-512. A single curve takes at most four lanes, so it uses AVX2's. */
#define BZR_ANY_SHAPE
#define BZR_UNROLL_NOTHING
#include "vector_avx512.h"

#include "backends.h"
#include "kernels/loops/any_shape.inc"
#include "kernels/loops/lengths.inc"

DEFINE_ANY_LOOPS(bzr_avx512_loops, NULL);
DEFINE_ANY_INTEGRAL(any_integral)
DEFINE_BACKEND(avx512, avx2);
