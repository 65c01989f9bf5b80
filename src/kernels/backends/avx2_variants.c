/* The variants for AVX2. */
#define BZR_UNROLL_FULLY
#include "vector_avx2.h"

#include "backends.h"
#include "kernels/loops/shapes.inc"

DEFINE_BATCH_VARIANTS(bzr_avx2_variants);
DEFINE_SINGLE_VARIANTS(bzr_avx2_single_variants);
