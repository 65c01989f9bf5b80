/* The variants of the plain paths for the baseline. It serves old processors and WebAssembly, and
 * has the fewest. */
#define BZR_UNROLL_FULLY
#include "vector_baseline.h"

#include "backends.h"
#include "kernels/loops/lengths.inc"
#include "kernels/loops/measures.inc"

DEFINE_LENGTH_VARIANTS(bzr_baseline_length_variants);
DEFINE_MEASURE_VARIANTS(bzr_baseline_measure_variants, FEW_MEASURE_SHAPES);
