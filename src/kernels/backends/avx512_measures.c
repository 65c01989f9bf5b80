/* The variants of the plain paths for AVX-512. */
#define BZR_UNROLL_FULLY
#include "vector_avx512.h"

#include "backends.h"
#include "kernels/loops/lengths.inc"

DEFINE_LENGTH_VARIANTS(bzr_avx512_length_variants);
