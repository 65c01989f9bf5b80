/* The back end for NEON. */
#define BZR_UNROLL_NOTHING
#include "vector_neon.h"

#include "backends.h"
#include "kernels/loops/any_shape.inc"

DEFINE_ANY_LOOPS(bzr_neon_loops, single_loop);
DEFINE_BACKEND(neon, neon);
