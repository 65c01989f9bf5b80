/* The kernels compiled for AVX-512. A single curve fills at most four lanes, so it uses AVX2's. */
#include "vector_avx512.h"

#include "kernels/loops/variants.h"

DEFINE_BACKEND(bzr_avx512, "avx512", bzr_avx2_single);
