/* The kernels: arithmetic on plain arrays whose sizes the caller has checked, with no handles or
 * statuses. bzr_run_single, bzr_run_batch and bzr_run_samples are the entry points of the core, and
 * plain.h has those of derivatives and measures.
 *
 * - formulas/ has each operation once, on vectors. In the core, every *lane* of a vector is one
 * axis of one curve. Lanes never mix, so results do not depend on the vector's width.
 * - loops/ moves curves from the caller's arrays into lanes, applies a formula, checks and stores.
 * - backends/ has a *vector layer* for each instruction set, and compiles the loops over it. The
 *   result is a *back end*.
 *
 * An *item* is one curve of a batch, or one parameter on a single curve. A *variant* is a loop that
 * is compiled for one shape, so that its points stay in registers. */
#ifndef BZR_KERNELS_KERNELS_H
#define BZR_KERNELS_KERNELS_H

#include "base/compiler.h"

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>

typedef enum {
    BZR_EVALUATE,
    BZR_SPLIT,
    BZR_SUBINTERVAL,
    BZR_REVERSE,
    BZR_ELEVATE,
    BZR_OPERATIONS
} bzr_operation;

/* Why an item has no result. */
typedef enum {
    BZR_FINE = 0,
    BZR_BAD_POINTS,
    BZR_BAD_T0,
    BZR_BAD_T1,
    BZR_OVERFLOW,
    BZR_POLE
} bzr_fault;

typedef struct {
    bzr_fault fault;
    size_t item; /* the first with a fault */
} bzr_outcome;

typedef struct {
    size_t dimension;
    size_t degree;
    size_t out_degree; /* 0 for evaluation */
} bzr_shape;

typedef struct {
    size_t count;
    bzr_shape shape;
    const double *points;
    const double *weights; /* only for samples of a rational curve */
    const double *t0, *t1; /* NULL where the operation takes fewer parameters */
    double *out, *right;   /* only a split has `right`, and may leave out either */
} bzr_batch;

/* One curve. The shape is spelled out so that every argument travels in a register. */
typedef bzr_fault bzr_single_kernel(size_t dimension, size_t degree, size_t out_degree,
                                    const double *points, double t0, double t1, double *out,
                                    double *right);

bzr_outcome bzr_run_batch(bzr_operation operation, const bzr_batch *batch);

/* Evaluates one curve at `count` parameters. */
bzr_outcome bzr_run_samples(const bzr_batch *batch);

/* One point of a rational curve, with every check. After a fault, `out` holds NaN. */
bzr_fault bzr_rational_point(bzr_shape shape, const double *points, const double *weights, double t,
                             double *out);

enum {
    BZR_LOW_DEGREE = 3,     /* up to here the formulas are closed forms */
    BZR_LOW_DIMENSION = 4,  /* above it, one curve alone fills the lanes */
    BZR_VARIANT_DEGREE = 12 /* above it, a triangle does not fit in sixteen registers */
};

/* Tables of variants go by the degree less 1, and then by the dimension, where 0 stands for any.
 * Other entries may be NULL. */
typedef struct {
    bzr_single_kernel *single[BZR_OPERATIONS][BZR_VARIANT_DEGREE][BZR_LOW_DIMENSION + 1];
} bzr_single_variants;

/* By operation, for the shapes that have no variant. */
extern BZR_HIDDEN bzr_single_kernel *const bzr_any_single[];

typedef struct bzr_batch_variants bzr_batch_variants;
typedef struct bzr_any_loops bzr_any_loops;
/* These are plain.h's. */
typedef struct bzr_measure_row bzr_measure_row;
typedef struct bzr_length_row bzr_length_row;

typedef struct {
    const char *name;
    const bzr_single_variants *single_variants;
    const bzr_batch_variants *variants;
    const bzr_any_loops *any_loops;
    const bzr_any_loops *narrow_loops; /* the same in at most four lanes, which take less stack */
    const bzr_measure_row *measure_variants, *any_measures;
    const bzr_length_row *length_variants, *any_lengths;
} bzr_backend;

extern BZR_HIDDEN const bzr_backend *_Atomic bzr_chosen_backend;
BZR_COLD const bzr_backend *bzr_choose_backend(void);

BZR_INLINE const bzr_backend *bzr_kernels(void)
{
    /* Relaxed is enough: the tables are constants, and racing threads choose alike. */
    const bzr_backend *chosen = atomic_load_explicit(&bzr_chosen_backend, memory_order_relaxed);
    return LIKELY(chosen) ? chosen : bzr_choose_backend();
}

/* The doubles in a curve's control points. */
BZR_INLINE size_t bzr_size(size_t dimension, size_t degree)
{
    return (degree + 1) * dimension;
}

/* Steps into an output that may be absent. */
BZR_INLINE double *bzr_advance(double *out, size_t doubles)
{
    return out ? out + doubles : NULL;
}

BZR_INLINE void bzr_note_fault(bzr_outcome *outcome, bzr_fault fault, size_t item)
{
    if (fault != BZR_FINE && (outcome->fault == BZR_FINE || item < outcome->item))
        *outcome = (bzr_outcome){fault, item};
}

/* The result's degree in the variants, whose elevation is by one. */
BZR_INLINE size_t bzr_usual_out_degree(bzr_operation operation, size_t degree)
{
    return operation == BZR_EVALUATE ? 0 : degree + (operation == BZR_ELEVATE);
}

BZR_INLINE bool bzr_has_variant(bzr_operation operation, bzr_shape shape)
{
    return shape.degree - 1 < BZR_VARIANT_DEGREE &&
           shape.out_degree == bzr_usual_out_degree(operation, shape.degree);
}

BZR_INLINE bzr_single_kernel *bzr_single_kernel_for(bzr_operation operation, bzr_shape shape)
{
    /* The very first call goes the slow way, which chooses. That spares all others a stack frame.
     */
    const bzr_backend *backend = atomic_load_explicit(&bzr_chosen_backend, memory_order_relaxed);
    if (UNLIKELY(!backend || !bzr_has_variant(operation, shape)))
        return bzr_any_single[operation];
    bzr_single_kernel *const *row = backend->single_variants->single[operation][shape.degree - 1];
    return LIKELY(shape.dimension <= BZR_LOW_DIMENSION && row[shape.dimension])
               ? row[shape.dimension]
               : row[0];
}

BZR_INLINE bzr_fault bzr_run_single(bzr_operation operation, bzr_shape shape, const double *points,
                                    double t0, double t1, double *out, double *right)
{
    return bzr_single_kernel_for(operation, shape)(shape.dimension, shape.degree, shape.out_degree,
                                                   points, t0, t1, out, right);
}

#endif
