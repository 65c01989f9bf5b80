/* The loops for any shape, whose points pass through arrays on the stack. A back end includes its
 * vector layer and this file, and defines its table with the macro at the end. */
#ifndef BZR_KERNELS_LOOPS_ANY_SHAPE_INC
#define BZR_KERNELS_LOOPS_ANY_SHAPE_INC

#include "loops.h"
#include "sample.inc"
#include "single.inc"

/* Both loops and all operations share one copy of the formulas. */
static BZR_APART vec apply_any(const formula *f, vec t0, vec t1)
{
    return formula_apply(*f, t0, t1);
}

/* Curves in one or two dimensions fill every lane, and all others take a group for each point. */
BZR_INLINE size_t any_group(size_t dimension)
{
    return dimension <= 2 ? dimension : MAX_GROUP;
}

BZR_INLINE void move_block(direction way, double *memory, size_t dimension, size_t degree,
                           size_t axis, vec *v)
{
    size_t size = bzr_size(dimension, degree);
    if (dimension == 1)
        move_rows(way, memory, packed_rows(size, 1), v);
    else if (dimension == 2)
        move_rows(way, memory, packed_rows(size, 2), v);
    else
        move_axes(way, memory + axis,
                  (axes){.points = degree + 1,
                         .dimension = dimension,
                         .width = axes_from(axis, dimension)},
                  v);
}

static BZR_APART void store_block(double *to, bzr_shape shape, size_t axis, vec *v)
{
    move_block(STORE, to, shape.dimension, shape.out_degree, axis, v);
}

static bzr_loop_progress batch_loop(bzr_operation operation, const bzr_batch *b)
{
    DECLARE_FORMULA(f, operation, b->shape);
    size_t dimension = f.shape.dimension, group = any_group(dimension);
    size_t items = LANES >> group / 2, item = 0; /* over a group of 1, 2 or 4 */
    for (; item + items <= b->count; item += items) {
        vec t[2];
        load_parameters(f.operation, b, item, group, t);
        const double *points = b->points + item * bzr_size(dimension, f.shape.degree);
        size_t at = item * bzr_size(dimension, f.shape.out_degree);
        for (size_t axis = 0; axis < dimension; axis += MAX_GROUP) {
            move_block(LOAD, (double *)points, dimension, f.shape.degree, axis, f.p);
            if (UNLIKELY(!vec_all_finite(apply_any(&f, t[0], t[1]))))
                return (bzr_loop_progress){.done = item, .failed = items, .axis = axis};
            if (b->out)
                store_block(b->out + at, f.shape, axis, f.q);
            if (b->right)
                store_block(b->right + at, f.shape, axis, f.p);
        }
    }
    return (bzr_loop_progress){.done = item};
}

BZR_INLINE bool sample_and_store(sampler s, vec t, size_t first, size_t count, double *out)
{
    vec values[BZR_LOW_DIMENSION];
    sample_axes(s, t, first, count, values);
    if (UNLIKELY(!vec_all_finite(sum_lanes(count - 1, values))))
        return false;
    move_rows(STORE, out + first,
              (row_layout){.size = count, .stride = s.shape.dimension, .group = 1}, values);
    return true;
}

/* Each number of axes has code of its own, which keeps their values in registers. */
BZR_INLINE bool sample_some_axes(sampler s, vec t, size_t first, double *out)
{
    switch (s.shape.dimension - first) {
    case 1:
        return sample_and_store(s, t, first, 1, out);
    case 2:
        return sample_and_store(s, t, first, 2, out);
    case 3:
        return sample_and_store(s, t, first, 3, out);
    default:
        return sample_and_store(s, t, first, BZR_LOW_DIMENSION, out);
    }
}

static bzr_loop_progress sample_loop(bzr_operation operation, const bzr_batch *b)
{
    (void)operation;
    size_t degree = b->shape.degree, dimension = b->shape.dimension, item = 0;
    vec basis[degree + 1];
    double scratch[degree + 1];
    sampler s = {.shape = b->shape,
                 .points = b->points,
                 .rational = b->weights != NULL,
                 .weights = b->weights,
                 .binomials = bzr_binomials(degree, scratch),
                 .basis = basis};
    for (; item + LANES <= b->count; item += LANES) {
        vec t = vec_load(b->t0 + item);
        if (UNLIKELY(may_meet_pole(s, t)))
            return (bzr_loop_progress){.done = item, .failed = LANES};
        prepare_sampler(s, t);
        for (size_t axis = 0; axis < dimension; axis += BZR_LOW_DIMENSION)
            if (UNLIKELY(!sample_some_axes(s, t, axis, b->out + item * dimension)))
                return (bzr_loop_progress){.done = item, .failed = LANES, .axis = axis};
    }
    return (bzr_loop_progress){.done = item};
}

/* Unused by a back end that takes its single curves from another. */
__attribute__((unused)) static size_t single_loop(bzr_operation operation, bzr_shape shape,
                                                  size_t axis, const double *points, double t0,
                                                  double t1, double *out, double *right)
{
    DECLARE_FORMULA(f, operation, shape);
    for (; axis < shape.dimension; axis += MAX_GROUP) {
        load_curve(f, points, axis);
        if (UNLIKELY(!vec_all_finite(apply_any(&f, vec_splat(t0), vec_splat(t1)))))
            break;
        store_curve(f, out, right, axis);
    }
    return axis;
}

#define DEFINE_ANY_LOOPS(table, its_single) \
    const bzr_any_loops table = {.batch = batch_loop, .sample = sample_loop, .single = its_single}

#endif
