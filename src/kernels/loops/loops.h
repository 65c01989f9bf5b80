/* The loops that feed the formulas. run.c shares out each batch among them, from fastest to
 * slowest:
 *
 * 1. A variant, from variants.inc, does whole blocks until it meets anything unusual.
 * 2. The loop of any_shape.inc does whole blocks, and stops only at a bad checksum.
 * 3. What is left over goes as single curves, again by a variant or by a loop for any shape.
 * 4. The *rescue* redoes the items of a block with a bad checksum, an axis at a time and with care.
 *
 * A *block* is as many items as fill the lanes, and a *pass* applies a formula to one group of its
 * axes. No input is tested. Instead a formula gives a *checksum*, into which every input and result
 * flows, and a block is stored only if that is finite. So the input is still there for the rescue,
 * even when working in place. */
#ifndef BZR_KERNELS_LOOPS_LOOPS_H
#define BZR_KERNELS_LOOPS_LOOPS_H

#include "kernels/kernels.h"

/* How far a loop for any shape got. */
typedef struct {
    size_t done;   /* items */
    size_t failed; /* the items after those whose block had a bad checksum, or 0 */
    size_t axis;   /* their first that was not stored */
} bzr_loop_progress;

typedef bzr_loop_progress bzr_any_loop(bzr_operation operation, const bzr_batch *batch);

struct bzr_any_loops {
    bzr_any_loop *batch, *sample;
    /* Starts at `axis`, and returns the first that had a bad checksum, or one past them all. */
    size_t (*single)(bzr_operation operation, bzr_shape shape, size_t axis, const double *points,
                     double t0, double t1, double *out, double *right);
};

/* Returns the number of items that it has done. */
typedef size_t bzr_batch_variant(const bzr_batch *batch);

typedef bzr_batch_variant *const bzr_variant_table[BZR_VARIANT_DEGREE][BZR_LOW_DIMENSION + 1];

struct bzr_batch_variants {
    bzr_variant_table batch[BZR_OPERATIONS], sample, sample_rational;
};

/* Does one item's axes from `first_axis` on. It stores each result that exists, and NaN for the
 * rest. */
BZR_COLD bzr_fault bzr_rescue(bzr_operation operation, const bzr_shape *shape, size_t first_axis,
                              const double *points, double t0, double t1, double *out,
                              double *right);

/* Finishes a curve that its variant has left, from the axis given in place of `out_degree`. With
 * the variant's own arguments that is a jump, which costs it no stack frame and almost no code. */
extern BZR_HIDDEN bzr_single_kernel *const bzr_resume_single[];

#define SINGLE_PARAMETERS                                                                \
    size_t dimension, size_t degree, size_t out_degree, const double *points, double t0, \
        double t1, double *out, double *right

#define EACH_OPERATION(X)           \
    X(evaluate, BZR_EVALUATE)       \
    X(split, BZR_SPLIT)             \
    X(subinterval, BZR_SUBINTERVAL) \
    X(reverse, BZR_REVERSE) X(elevate, BZR_ELEVATE)

#endif
