/* The back end for every processor of the target architecture. */
#define BZR_UNROLL_NOTHING
#include "vector_baseline.h"

#include "backends.h"
#include "kernels/loops/any_shape.inc"

DEFINE_ANY_LOOPS(bzr_baseline_loops, single_loop);
DEFINE_BACKEND(baseline, baseline);
