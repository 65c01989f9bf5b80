/* The back end for AVX2. */
#define BZR_ANY_SHAPE
#define BZR_UNROLL_NOTHING
#include "vector_avx2.h"

#include "backends.h"
#include "kernels/loops/any_shape.inc"
#include "kernels/loops/lengths.inc"
#include "kernels/loops/measures.inc"

DEFINE_ANY_LOOPS(bzr_avx2_loops, single_loop);
DEFINE_ANY_MEASURES(bzr_avx2_measures);
DEFINE_ANY_INTEGRAL(any_integral)
DEFINE_BACKEND(avx2, avx2);
