/* The variants of the plain paths for AVX2. */
#define BZR_UNROLL_FULLY
#include "vector_avx2.h"

#include "backends.h"
#include "kernels/loops/lengths.inc"
#include "kernels/loops/measures.inc"

DEFINE_LENGTH_VARIANTS(bzr_avx2_length_variants);
DEFINE_MEASURE_VARIANTS(bzr_avx2_measure_variants, ALL_MEASURE_SHAPES);
