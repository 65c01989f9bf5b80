/* The variants for NEON. */
#define BZR_UNROLL_FULLY
#include "vector_neon.h"

#include "backends.h"
#include "kernels/loops/shapes.inc"

DEFINE_BATCH_VARIANTS(bzr_neon_variants);
DEFINE_SINGLE_VARIANTS(bzr_neon_single_variants);
