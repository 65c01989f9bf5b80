/* The loops that feed the formulas: single_loop for one curve, and batch_loop for many.
 *
 * They work a *block* at a time: as many items and axes as fill one vector for each control point.
 * No input is tested. A formula gives a *checksum*, into which every input and result flows, and
 * only a block whose checksum is not finite is done again with care: the *rescue*. */
#ifndef BZR_KERNELS_LOOPS_LOOPS_H
#define BZR_KERNELS_LOOPS_LOOPS_H

#include "kernels/formulas/formula.h"
#include "lanes.h"
#include "rescue.h"

BZR_INLINE size_t axes_from(size_t axis, size_t dimension)
{
    return dimension - axis < MAX_GROUP ? dimension - axis : MAX_GROUP;
}

/* Points of two or more axes cannot overwrite their inputs. So they are stored unchecked, and only
 * if 0 times them all is not 0 are they searched for those to rescue. It is a product because the
 * formulas keep the adders busy and leave the multipliers idle. */
BZR_INLINE bool checks_late(bzr_operation operation, bzr_shape shape, bool fixed)
{
    return fixed && operation == BZR_EVALUATE && shape.dimension > 1;
}

/* Applies a formula to the loaded axes, and stores them `at` doubles into the outputs. Without a
 * `zero` to check later it stores nothing unless all is finite, so that the rescue still finds its
 * input when working in place. */
BZR_INLINE bool run_block(formula f, layout in, vec t0, vec t1, double *out, double *right,
                          size_t at, vec *zero)
{
    vec checksum = formula_apply(f, t0, t1);
    if (zero)
        *zero *= checksum;
    else if (UNLIKELY(!vec_all_finite(checksum)))
        return false;
    layout result = in;
    result.points = f.shape.out_degree + 1;
    result.stride = result.points * in.dimension;
    if (f.operation != BZR_SPLIT || out)
        store_lanes(out + at, result, f.q);
    if (f.operation == BZR_SPLIT && right)
        store_lanes(right + at, result, f.p);
    return true;
}

BZR_INLINE layout curve_layout(bzr_shape shape, size_t group, size_t axis, bool fixed)
{
    return (layout){group,           axes_from(axis, shape.dimension),        shape.degree + 1,
                    shape.dimension, bzr_size(shape.dimension, shape.degree), fixed};
}

BZR_INLINE bzr_fault single_loop(formula f, const double *points, double t0, double t1, double *out,
                                 double *right)
{
    bzr_fault fault = BZR_FINE;
    for (size_t axis = 0; axis < f.shape.dimension; axis += MAX_GROUP) {
        layout in = curve_layout(f.shape, 0, axis, false);
        load_lanes(points + axis, in, f.p);
        if (LIKELY(run_block(f, in, vec_splat(t0), vec_splat(t1), out, right, axis, NULL)))
            continue;
        bzr_outcome outcome = {fault, 0};
        bzr_batch one = {1, f.shape, points, (double[]){t0}, (double[]){t1}, out, right};
        bzr_rescue(f.operation, &one, (bzr_block){0, 1, axis, in.width, true}, &outcome);
        fault = outcome.fault;
    }
    return fault;
}

/* The items left over after the last full vector go one by one. */
static bzr_outcome finish(bzr_operation operation, const bzr_batch *batch, size_t leftovers,
                          size_t stride, bzr_outcome outcome)
{
    for (size_t item = batch->count - leftovers; item < batch->count; item++) {
        size_t at = item * bzr_size(batch->shape.dimension, batch->shape.out_degree);
        bzr_fault fault =
            bzr_run_single(operation, batch->shape, batch->points + item * stride,
                           batch->t0 ? batch->t0[item] : 0, batch->t1 ? batch->t1[item] : 0,
                           bzr_advance(batch->out, at), bzr_advance(batch->right, at));
        bzr_note_fault(&outcome, fault, item);
    }
    return outcome;
}

BZR_INLINE size_t group_for(size_t dimension)
{
    return dimension <= 2 ? dimension : MAX_GROUP;
}

/* Follows batch_loop once its scratch is off the stack, where the single kernel needs its own. */
BZR_INLINE bzr_outcome finish_batch(bzr_operation operation, const bzr_batch *batch,
                                    bzr_outcome outcome)
{
    bzr_shape shape = batch->shape;
    size_t items = LANES >> group_for(shape.dimension) / 2; /* over a group of 1, 2 or 4 */
    size_t leftovers = batch->count & (items - 1);
    return leftovers ? finish(operation, batch, leftovers, bzr_size(shape.dimension, shape.degree),
                              outcome)
                     : outcome;
}

BZR_INLINE void load_block(bzr_operation operation, const bzr_batch *b, layout in, size_t item,
                           size_t axis, vec *p, vec t[2])
{
    load_lanes(b->points + item * in.stride + axis, in, p);
    t[0] = parameters_of(operation) > 0 ? vec_spread(b->t0 + item, in.group) : vec_splat(0);
    t[1] = parameters_of(operation) > 1 ? vec_spread(b->t1 + item, in.group) : vec_splat(0);
}

BZR_INLINE bzr_outcome batch_loop(formula f, const bzr_batch *batch, bool fixed)
{
    const bzr_batch b = *batch; /* a copy that no store can alias */
    size_t dimension = f.shape.dimension, group = group_for(dimension);
    size_t items = LANES / group, end = b.count - b.count % items;
    size_t out_stride = bzr_size(dimension, f.shape.out_degree);
    bzr_outcome outcome = {BZR_FINE, 0};

    /* Shuffles across a wide vector are slow to finish. Where there are registers to spare, loading
     * a block ahead hides them behind the arithmetic. */
    bool late = checks_late(f.operation, f.shape, fixed), ahead = fixed && LANES > MAX_GROUP;
    vec next_p[BZR_LOW_DEGREE + 1], next_t[2], t[2], zero = vec_splat(0);
    if (ahead && end > 0)
        load_block(f.operation, &b, curve_layout(f.shape, group, 0, fixed), 0, 0, next_p, next_t);

    for (size_t item = 0; item < end; item += items) {
        for (size_t axis = 0; axis < dimension; axis += MAX_GROUP) {
            layout in = curve_layout(f.shape, group, axis, fixed);
            if (ahead) {
                UNROLL
                for (size_t i = 0; i < in.points; i++)
                    f.p[i] = next_p[i];
                t[0] = next_t[0];
                t[1] = next_t[1];
                load_block(f.operation, &b, in, item + items < end ? item + items : item, 0, next_p,
                           next_t);
            } else {
                load_block(f.operation, &b, in, item, axis, f.p, t);
            }
            if (UNLIKELY(!run_block(f, in, t[0], t[1], b.out, b.right, item * out_stride + axis,
                                    late ? &zero : NULL)))
                bzr_rescue(f.operation, batch, (bzr_block){item, items, axis, in.width, false},
                           &outcome);
        }
    }
    if (UNLIKELY(!vec_all_finite(zero)))
        bzr_rescue_points(batch, end, false, &outcome);
    return outcome;
}

#endif
