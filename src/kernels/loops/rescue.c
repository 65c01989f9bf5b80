#include "rescue.h"

#include "kernels/formulas/huge.h"

#include "kernels/formulas/formula.h"
#include "base/numbers.h"

/* One axis of one side of an item. `out` is NULL for a side that is not wanted. */
typedef struct {
    double *out;
    const vec *computed;
} side;

/* The plain pass stores all; the scaled one replaces only what failed, so that a number never
 * depends on its neighbours in a block. */
static bool store_side(side s, bzr_shape shape, bool scaled)
{
    bool finite = true;
    for (size_t i = 0; s.out && i <= shape.out_degree; i++) {
        double *slot = s.out + i * shape.dimension;
        if (!scaled)
            *slot = s.computed[i][0];
        else if (!isfinite(*slot))
            *slot = put_together(s.computed[i]);
        finite = finite && isfinite(*slot);
    }
    return finite;
}

static bzr_fault rescue_axis(formula f, const double *points, double t0, double t1,
                             const side sides[2])
{
    bzr_fault fault = !isfinite(t0) ? BZR_BAD_T0 : !isfinite(t1) ? BZR_BAD_T1 : BZR_FINE;
    double inputs[f.shape.degree + 1]; /* the output may be the input's array */
    for (size_t i = 0; i <= f.shape.degree; i++) {
        inputs[i] = points[i * f.shape.dimension];
        if (!isfinite(inputs[i]))
            fault = BZR_BAD_POINTS;
    }
    if (fault != BZR_FINE)
        return fault;

    for (int scaled = 0; scaled <= 1; scaled++) {
        for (size_t i = 0; i <= f.shape.degree; i++)
            f.p[i] = scaled ? take_apart(inputs[i]) : vec_splat(inputs[i]);
        formula_apply(f, vec_splat(t0), vec_splat(t1));
        bool finite = store_side(sides[0], f.shape, scaled);
        if (store_side(sides[1], f.shape, scaled) && finite)
            return BZR_FINE;
    }
    return BZR_OVERFLOW;
}

static void mark_failed(side s, bzr_shape shape)
{
    for (size_t i = 0; s.out && i <= shape.out_degree; i++)
        s.out[i * shape.dimension] = NAN;
}

void bzr_rescue(bzr_operation operation, const bzr_batch *batch, bzr_block block,
                bzr_outcome *outcome)
{
    bzr_shape shape = batch->shape;
    vec p[shape.degree + 1], q[formula_room(shape)];
    double rows[formula_row_room(operation, shape)];
    formula f = {operation, shape, formula_rows(operation, shape, rows), p, q};
    size_t stride = block.one_curve ? 0 : bzr_size(shape.dimension, shape.degree);

    for (size_t item = block.first_item; item < block.first_item + block.items; item++) {
        double t0 = batch->t0 ? batch->t0[item] : 0, t1 = batch->t1 ? batch->t1[item] : 0;
        for (size_t axis = block.first_axis; axis < block.first_axis + block.axes; axis++) {
            size_t at = item * bzr_size(shape.dimension, shape.out_degree) + axis;
            side sides[2] = {{bzr_advance(batch->out, at), q}, {bzr_advance(batch->right, at), p}};
            bzr_fault fault = rescue_axis(f, batch->points + item * stride + axis, t0, t1, sides);
            if (fault == BZR_FINE)
                continue;
            mark_failed(sides[0], shape);
            mark_failed(sides[1], shape);
            bzr_note_fault(outcome, fault, item);
        }
    }
}

void bzr_rescue_points(const bzr_batch *batch, size_t count, bool one_curve, bzr_outcome *outcome)
{
    size_t dimension = batch->shape.dimension;
    for (size_t item = 0; item < count; item++)
        if (!bzr_all_finite(batch->out + item * dimension, dimension))
            bzr_rescue(BZR_EVALUATE, batch, (bzr_block){item, 1, 0, dimension, one_curve}, outcome);
}
