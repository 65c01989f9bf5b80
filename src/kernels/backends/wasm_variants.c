/* The baseline's variants for WebAssembly. A page downloads its code, and the full set is two
 * fifths of that, so only plane curves up to cubics have them. The loops for any shape give the
 * same numbers for the rest. */
#define BZR_UNROLL_FULLY
#include "vector_baseline.h"

#include "backends.h"
#include "kernels/loops/shapes.inc"

#undef LOW_SHAPES
#undef USUAL_SHAPES
#undef MORE_SHAPES
#undef ALL_SHAPES
#undef SINGLE_SHAPES
#define LOW_SHAPES(OWN, ANY, name) OWN(name, 2, 2)
#define USUAL_SHAPES(OWN, ANY, name) OWN(name, 2, 2) OWN(name, 3, 2)
#define MORE_SHAPES(OWN, ANY, name) OWN(name, 2, 2)
#define ALL_SHAPES(OWN, ANY, name) OWN(name, 3, 2)
#define SINGLE_SHAPES(OWN, ANY, name) OWN(name, 1, 2) OWN(name, 2, 2) OWN(name, 3, 2)

/* The lists leave out dimensions for which shapes.inc has stamped a step. */
#pragma GCC diagnostic ignored "-Wunused-function"
DEFINE_BATCH_VARIANTS(bzr_baseline_variants);

/* The table of single curves must have an entry for any dimension at each degree. */
#define HAND_ON(name, operation)                                                             \
    static bzr_fault hand_on_##name(SINGLE_PARAMETERS)                                       \
    {                                                                                        \
        return bzr_any_single[operation](dimension, degree, out_degree, points, t0, t1, out, \
                                         right);                                             \
    }
#define HAND_ON_ENTRY(name, n) [(n)-1][0] = hand_on_##name,
#define PLANE_ROW(name, operation)                                    \
    [operation] = {SINGLE_SHAPES(OWN_ENTRY, ANY_ENTRY, single_##name) \
                       DEGREES_1_TO_12(HAND_ON_ENTRY, name)},

EACH_OPERATION(SINGLES)
EACH_OPERATION(HAND_ON)
const bzr_single_variants bzr_baseline_single_variants = {{EACH_OPERATION(PLANE_ROW)}};
