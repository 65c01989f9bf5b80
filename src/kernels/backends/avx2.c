/* The kernels compiled for AVX2. */
#include "vector_avx2.h"

#include "kernels/loops/variants.h"

DEFINE_SINGLE_TABLE(bzr_avx2_single);
DEFINE_BACKEND(bzr_avx2, "avx2", bzr_avx2_single);
