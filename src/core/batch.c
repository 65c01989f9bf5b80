#include "batch.h"

typedef struct {
    const char *name;
    const double *start;
    size_t bytes;
} array;

static bezier_status check_apart(const char *call, array output, array other, bool may_be_same)
{
    if (!output.start || !other.start)
        return BEZIER_OK;
    uintptr_t a = (uintptr_t)output.start, b = (uintptr_t)other.start;
    bool apart = a < b ? b - a >= output.bytes : a - b >= other.bytes;
    if (apart || (may_be_same && a == b && output.bytes == other.bytes))
        return BEZIER_OK;
    return FAIL(call, BEZIER_ERROR_ARGUMENT, "%s overlaps %s", output.name, other.name);
}

bezier_status bzr_batch_check(const bzr_batch_names *names, const bzr_batch *batch)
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

    array out = {names->out, batch->out, count * result};
    array right = {names->right, batch->right, count * result};
    const array inputs[] = {{names->points, batch->points, count * curve},
                            {names->t0, batch->t0, count * sizeof(double)},
                            {names->t1, batch->t1, count * sizeof(double)}};
    UNROLL
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        if (!inputs[i].name)
            continue;
        TRY(bzr_check_pointer(call, inputs[i].name, inputs[i].start));
        TRY(check_apart(call, out, inputs[i], true));
        TRY(check_apart(call, right, inputs[i], true));
    }
    return right.name ? check_apart(call, out, right, false)
                      : bzr_check_pointer(call, out.name, out.start);
}

bezier_status bzr_batch_report(const bzr_batch_names *names, bzr_outcome outcome)
{
    const bezier_status status = BEZIER_ERROR_NOT_FINITE;
    switch (outcome.fault) {
    case BZR_FINE:
        return BEZIER_OK;
    case BZR_BAD_POINTS:
        return FAIL(names->call, status, "points of curve %zu are not finite", outcome.item);
    case BZR_OVERFLOW:
        return FAIL(names->call, status, "the result for %s[%zu] overflows", names->t0,
                    outcome.item);
    case BZR_POLE:
        return FAIL(names->call, status, "%s[%zu] is at a pole of the curve", names->t0,
                    outcome.item);
    default:
        return FAIL(names->call, status, "%s[%zu] is not finite",
                    outcome.fault == BZR_BAD_T0 ? names->t0 : names->t1, outcome.item);
    }
}

bezier_status bzr_batch_run(const bzr_batch_names *names, bzr_operation operation,
                            const bzr_batch *batch)
{
    TRY(bzr_batch_check(names, batch));
    bzr_batch_kernel *kernel =
        bzr_kernels()->batch[operation][bzr_variant(operation, batch->shape)];
    return bzr_batch_report(names, kernel(batch));
}
