/* The checks and the error report that all calls on arrays share. */
#ifndef BZR_CORE_BATCH_H
#define BZR_CORE_BATCH_H

#include "base/checks.h"
#include "kernels/kernels.h"

/* What a public call names a batch's arrays; NULL for those it does not have. */
typedef struct {
    const char *call;
    const char *points, *t0, *t1, *out, *right;
} bzr_batch_names;

typedef struct {
    const char *name;
    const void *start;
    size_t bytes;
} bzr_array;

BZR_INLINE bezier_status bzr_check_apart(const char *call, bzr_array output, bzr_array other,
                                         bool may_be_same)
{
    if (!output.start || !other.start)
        return BEZIER_OK;
    uintptr_t a = (uintptr_t)output.start, b = (uintptr_t)other.start;
    /* The difference that wraps round is huge, so only the other one can fail. */
    if (LIKELY(b - a >= output.bytes && a - b >= other.bytes) ||
        (may_be_same && a == b && output.bytes == other.bytes))
        return BEZIER_OK;
    return FAIL(call, BEZIER_ERROR_ARGUMENT, "%s overlaps %s", output.name, other.name);
}

/* Checks a batch's sizes and arrays. A call without `points` in its names has just one curve. */
BZR_INLINE bezier_status bzr_batch_check(const bzr_batch_names *names, const bzr_batch *batch)
{
    const char *call = names->call;
    bzr_shape shape = batch->shape;
    size_t count = batch->count;
    TRY(bzr_check_dimension(call, shape.dimension));
    TRY(bzr_check_degree(call, "degree", shape.degree));
    size_t curve = names->points ? bzr_size(shape.dimension, shape.degree) * sizeof(double) : 0;
    size_t result = bzr_size(shape.dimension, shape.out_degree) * sizeof(double);
    TRY(bzr_check_count(call, count, curve > result ? curve : result));
    if (count == 0)
        return BEZIER_OK;

    bzr_array out = {names->out, batch->out, count * result};
    bzr_array right = {names->right, batch->right, count * result};
    const bzr_array inputs[] = {{names->points, batch->points, count * curve},
                                {names->t0, batch->t0, count * sizeof(double)},
                                {names->t1, batch->t1, count * sizeof(double)}};
    UNROLL
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        if (!inputs[i].name)
            continue;
        TRY(bzr_check_pointer(call, inputs[i].name, inputs[i].start));
        TRY(bzr_check_apart(call, out, inputs[i], true));
        TRY(bzr_check_apart(call, right, inputs[i], true));
    }
    return right.name ? bzr_check_apart(call, out, right, false)
                      : bzr_check_pointer(call, out.name, out.start);
}

bezier_status bzr_batch_report(const bzr_batch_names *names, bzr_outcome outcome);

/* Checks, runs and reports. */
bezier_status bzr_batch_run_many(const bzr_batch_names *names, bzr_operation operation,
                                 const bzr_batch *batch);

/* The same, with a short cut. A batch of one is how a program cuts a curve without allocating, so
 * it has a path of its own, on which the checks fold and the batch stays in registers. */
BZR_INLINE bezier_status bzr_batch_run(const bzr_batch_names *names, bzr_operation operation,
                                       bzr_batch b)
{
    if (b.count != 1) {
        bzr_batch many = b;
        return bzr_batch_run_many(names, operation, &many);
    }
    TRY(bzr_batch_check(names, &b));
    bzr_fault fault = bzr_run_single(operation, b.shape, b.points, names->t0 ? *b.t0 : 0,
                                     names->t1 ? *b.t1 : 0, b.out, b.right);
    return LIKELY(fault == BZR_FINE) ? BEZIER_OK : bzr_batch_report(names, (bzr_outcome){fault, 0});
}

#endif
