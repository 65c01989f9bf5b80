/* The tables of the back ends. Each has NAME.c for any shape, and two files of variants, which are
 * fully unrolled: NAME_variants.c for the core, and NAME_measures.c for the plain paths. */
#ifndef BZR_KERNELS_BACKENDS_BACKENDS_H
#define BZR_KERNELS_BACKENDS_BACKENDS_H

#include "kernels/plain.h"

extern const bzr_backend bzr_baseline, bzr_avx2, bzr_avx512, bzr_neon;
extern const bzr_any_loops bzr_baseline_loops, bzr_avx2_loops, bzr_avx512_loops, bzr_neon_loops;
extern const bzr_batch_variants bzr_baseline_variants, bzr_avx2_variants, bzr_avx512_variants,
    bzr_neon_variants;
extern const bzr_single_variants bzr_baseline_single_variants, bzr_avx2_single_variants,
    bzr_neon_single_variants;
extern const bzr_length_row bzr_baseline_length_variants[], bzr_avx2_length_variants[],
    bzr_avx512_length_variants[], bzr_neon_length_variants[];
extern const bzr_measure_row bzr_baseline_measures, bzr_avx2_measures, bzr_neon_measures;
extern const bzr_measure_row bzr_baseline_measure_variants[], bzr_avx2_measure_variants[],
    bzr_neon_measure_variants[];

/* `narrow` is the back end whose loops serve where no more than four lanes are wanted. */
#define DEFINE_BACKEND(own, narrow)                                                        \
    const bzr_backend bzr_##own = {.name = #own,                                           \
                                   .single_variants = &bzr_##narrow##_single_variants,     \
                                   .variants = &bzr_##own##_variants,                      \
                                   .any_loops = &bzr_##own##_loops,                        \
                                   .narrow_loops = &bzr_##narrow##_loops,                  \
                                   .length_variants = bzr_##own##_length_variants,         \
                                   .any_lengths =                                          \
                                       &(const bzr_length_row){.integrate = any_integral}, \
                                   .measure_variants = bzr_##narrow##_measure_variants,    \
                                   .any_measures = &bzr_##narrow##_measures}

#endif
