/* Shares out a batch among the loops, as loops.h describes. */
#include "kernels/backends/backends.h"
#include "loops.h"

enum {
    /* A variant takes this many items at a time, so one that is unusual sends no more than these
     * the slow way. Even for the cheapest items, starting a run costs under a hundredth of it. */
    RUN = 4096,
    /* No block has more items, so fewer may be only what a variant had left over. */
    LARGEST_BLOCK = 8,
    /* Above this degree, two arrays of eight-lane vectors would take over half of a 128 KiB stack.
     */
    WIDE_DEGREE = 512
};

typedef struct {
    bzr_operation operation;
    size_t stride;              /* doubles from one item's curve to the next; 0 if they share one */
    bzr_batch_variant *variant; /* or NULL */
    bzr_any_loop *any_shape;    /* NULL where single curves do better */
} plan;

static bzr_batch part_of(const bzr_batch *whole, size_t stride, size_t first, size_t end)
{
    bzr_batch part = *whole;
    size_t at = first * bzr_size(whole->shape.dimension, whole->shape.out_degree);
    part.count = end - first;
    part.points += first * stride;
    part.t0 = whole->t0 ? whole->t0 + first : NULL;
    part.t1 = whole->t1 ? whole->t1 + first : NULL;
    part.out = bzr_advance(whole->out, at);
    part.right = bzr_advance(whole->right, at);
    return part;
}

/* Does items one by one: whole, or after a bad checksum from that axis on. */
BZR_INLINE void run_singly(plan p, const bzr_batch *b, size_t first, size_t end,
                           bzr_loop_progress stop, bzr_outcome *outcome)
{
    bzr_shape s = b->shape;
    size_t size = bzr_size(s.dimension, s.out_degree);
    bzr_single_kernel *single = bzr_single_kernel_for(p.operation, s);
    for (size_t item = first; item < end; item++) {
        const double *points = b->points + item * p.stride;
        double t0 = b->t0 ? b->t0[item] : 0, t1 = b->t1 ? b->t1[item] : 0;
        double *out = bzr_advance(b->out, item * size), *right = bzr_advance(b->right, item * size);
        bzr_fault fault =
            b->weights ? bzr_rational_point(b->shape, points, b->weights, t0, out)
            : stop.failed
                ? bzr_rescue(p.operation, &b->shape, stop.axis, points, t0, t1, out, right)
                : single(s.dimension, s.degree, s.out_degree, points, t0, t1, out, right);
        bzr_note_fault(outcome, fault, item);
    }
}

/* Does whole blocks by the loop for any shape, and returns how far it got. */
static BZR_APART size_t run_any_shape(plan p, const bzr_batch *b, size_t first, size_t end,
                                      bzr_outcome *outcome)
{
    for (;;) {
        bzr_batch part = part_of(b, p.stride, first, end);
        bzr_loop_progress stop = p.any_shape(p.operation, &part);
        first += stop.done;
        if (!stop.failed)
            return first;
        run_singly(p, b, first, first + stop.failed, stop, outcome);
        first += stop.failed;
    }
}

BZR_INLINE bzr_outcome run(plan p, const bzr_batch *b)
{
    bzr_outcome outcome = {BZR_FINE, 0};
    for (size_t first = 0, end; first < b->count; first = end) {
        end = b->count - first < RUN ? b->count : first + RUN;
        if (p.variant && b->count <= RUN) {
            first += p.variant(b);
        } else if (p.variant) {
            bzr_batch part = part_of(b, p.stride, first, end);
            first += p.variant(&part);
        }
        if (p.any_shape && end - first >= (p.variant ? LARGEST_BLOCK : 2))
            first = run_any_shape(p, b, first, end, &outcome);
        if (first < end)
            run_singly(p, b, first, end, (bzr_loop_progress){0}, &outcome);
    }
    return outcome;
}

static const bzr_any_loops *any_loops(const bzr_backend *backend, bzr_shape shape)
{
    bool wide = shape.degree <= WIDE_DEGREE && shape.out_degree <= WIDE_DEGREE;
    return wide ? backend->any_loops : backend->narrow_loops;
}

BZR_INLINE bzr_batch_variant *find_variant(const bzr_variant_table *table, bzr_operation operation,
                                           bzr_shape shape)
{
    if (!bzr_has_variant(operation, shape) || shape.dimension > BZR_LOW_DIMENSION)
        return NULL;
    bzr_batch_variant *const *row = (*table)[shape.degree - 1];
    return row[shape.dimension] ? row[shape.dimension] : row[0];
}

bzr_outcome bzr_run_batch(bzr_operation operation, const bzr_batch *batch)
{
    const bzr_backend *backend = bzr_kernels();
    bzr_shape s = batch->shape;
    /* In more dimensions one curve fills the lanes, and its variant keeps it in registers. */
    bool singly = bzr_has_variant(operation, s) && s.dimension > BZR_LOW_DIMENSION;
    return run((plan){.operation = operation,
                      .stride = bzr_size(s.dimension, s.degree),
                      .variant = find_variant(&backend->variants->batch[operation], operation, s),
                      .any_shape = singly ? NULL : any_loops(backend, s)->batch},
               batch);
}

bzr_outcome bzr_run_samples(const bzr_batch *batch)
{
    const bzr_backend *backend = bzr_kernels();
    const bzr_variant_table *table =
        batch->weights ? &backend->variants->sample_rational : &backend->variants->sample;
    return run((plan){.operation = BZR_EVALUATE,
                      .variant = find_variant(table, BZR_EVALUATE, batch->shape),
                      .any_shape = any_loops(backend, batch->shape)->sample},
               batch);
}

/* The rescue starts once the loop's scratch is off the stack. */
static BZR_APART bzr_fault run_any_single(bzr_operation operation, bzr_shape shape, size_t axis,
                                          const double *points, double t0, double t1, double *out,
                                          double *right)
{
    /* Spare lanes would gain nothing here, and take stack that the algebra needs. */
    bool two_lanes = shape.dimension <= 2 && shape.degree > WIDE_DEGREE;
    const bzr_any_loops *loops = two_lanes ? &bzr_baseline_loops : bzr_kernels()->narrow_loops;
    axis = loops->single(operation, shape, axis, points, t0, t1, out, right);
    return LIKELY(axis >= shape.dimension)
               ? BZR_FINE
               : bzr_rescue(operation, &shape, axis, points, t0, t1, out, right);
}

#define ANY_SINGLE(name, operation)                                                      \
    static bzr_fault name(SINGLE_PARAMETERS)                                             \
    {                                                                                    \
        bzr_shape shape = {dimension, degree, out_degree};                               \
        return run_any_single(operation, shape, 0, points, t0, t1, out, right);          \
    }                                                                                    \
    static bzr_fault resume_##name(SINGLE_PARAMETERS)                                    \
    {                                                                                    \
        bzr_shape shape = {dimension, degree, bzr_usual_out_degree(operation, degree)};  \
        return run_any_single(operation, shape, out_degree, points, t0, t1, out, right); \
    }
#define ENTRY(name, operation) [operation] = name,
#define RESUME_ENTRY(name, operation) [operation] = resume_##name,

EACH_OPERATION(ANY_SINGLE)
bzr_single_kernel *const bzr_any_single[] = {EACH_OPERATION(ENTRY)};
bzr_single_kernel *const bzr_resume_single[] = {EACH_OPERATION(RESUME_ENTRY)};
