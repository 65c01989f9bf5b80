/* The back end for NEON. */
#define BZR_ANY_SHAPE
#define BZR_UNROLL_NOTHING
#include "vector_neon.h"

#include "backends.h"
#include "kernels/loops/any_shape.inc"
#include "kernels/loops/lengths.inc"
#include "kernels/loops/measures.inc"

DEFINE_ANY_LOOPS(bzr_neon_loops, single_loop);
DEFINE_ANY_MEASURES(bzr_neon_measures);
DEFINE_ANY_INTEGRAL(any_integral)
DEFINE_BACKEND(neon, neon);
