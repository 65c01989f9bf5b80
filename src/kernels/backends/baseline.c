/* The kernels for every processor of the target architecture. */
#include "vector_baseline.h"

#include "kernels/loops/variants.h"

DEFINE_SINGLE_TABLE(bzr_baseline_single);
DEFINE_BACKEND(bzr_baseline, "baseline", bzr_baseline_single);
