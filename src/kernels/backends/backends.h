/* The tables of the back ends. Each has two files, since only its variants are fully unrolled:
 * NAME.c and NAME_variants.c. */
#ifndef BZR_KERNELS_BACKENDS_BACKENDS_H
#define BZR_KERNELS_BACKENDS_BACKENDS_H

#include "kernels/kernels.h"

extern const bzr_backend bzr_baseline, bzr_avx2, bzr_avx512, bzr_neon;
extern const bzr_any_loops bzr_baseline_loops, bzr_avx2_loops, bzr_avx512_loops, bzr_neon_loops;
extern const bzr_batch_variants bzr_baseline_variants, bzr_avx2_variants, bzr_avx512_variants,
    bzr_neon_variants;
extern const bzr_single_variants bzr_baseline_single_variants, bzr_avx2_single_variants,
    bzr_neon_single_variants;

/* `narrow` is the back end whose loops serve where no more than four lanes are wanted. */
#define DEFINE_BACKEND(own, narrow)                                                    \
    const bzr_backend bzr_##own = {.name = #own,                                       \
                                   .single_variants = &bzr_##narrow##_single_variants, \
                                   .variants = &bzr_##own##_variants,                  \
                                   .any_loops = &bzr_##own##_loops,                    \
                                   .narrow_loops = &bzr_##narrow##_loops,              \
                                   .integrate = integrate,                             \
                                   .integrate_plane = integrate_plane}

#endif
