/* The variants of the plain paths for NEON. */
#define BZR_UNROLL_FULLY
#include "vector_neon.h"

#include "backends.h"
#include "kernels/loops/lengths.inc"
#include "kernels/loops/measures.inc"

DEFINE_LENGTH_VARIANTS(bzr_neon_length_variants);
DEFINE_MEASURE_VARIANTS(bzr_neon_measure_variants, ALL_MEASURE_SHAPES);
