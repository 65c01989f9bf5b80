/* The kernels compiled for NEON. */
#include "vector_neon.h"

#include "kernels/loops/variants.h"

DEFINE_SINGLE_TABLE(bzr_neon_single);
DEFINE_BACKEND(bzr_neon, "neon", bzr_neon_single);
