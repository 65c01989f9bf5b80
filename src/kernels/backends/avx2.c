/* The back end for AVX2. */
#define BZR_UNROLL_NOTHING
#include "vector_avx2.h"

#include "backends.h"
#include "kernels/loops/any_shape.inc"

DEFINE_ANY_LOOPS(bzr_avx2_loops, single_loop);
DEFINE_BACKEND(avx2, avx2);
