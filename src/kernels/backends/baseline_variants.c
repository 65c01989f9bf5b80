/* The variants for every processor of the target architecture. */
#define BZR_UNROLL_FULLY
#include "vector_baseline.h"

#include "backends.h"
#include "kernels/loops/shapes.inc"

DEFINE_BATCH_VARIANTS(bzr_baseline_variants);
DEFINE_SINGLE_VARIANTS(bzr_baseline_single_variants);
