/* The variants for AVX-512. */
#define BZR_UNROLL_FULLY
#include "vector_avx512.h"

#include "backends.h"
#include "kernels/loops/shapes.inc"

DEFINE_BATCH_VARIANTS(bzr_avx512_variants);
