/* The slow path, for an item in whose block a loop met a NaN or an infinity. */
#define BZR_UNROLL_NOTHING
#include "kernels/formulas/huge.h"

#include "base/numbers.h"
#include "kernels/formulas/formula.inc"
#include "loops.h"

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

bzr_fault bzr_rescue(bzr_operation operation, const bzr_shape *shape, size_t first_axis,
                     const double *points, double t0, double t1, double *out, double *right)
{
    DECLARE_FORMULA(f, operation, *shape);
    bzr_fault first_fault = BZR_FINE;
    for (size_t axis = first_axis; axis < shape->dimension; axis++) {
        side sides[2] = {{bzr_advance(out, axis), f.q}, {bzr_advance(right, axis), f.p}};
        bzr_fault fault = rescue_axis(f, points + axis, t0, t1, sides);
        if (fault == BZR_FINE)
            continue;
        mark_failed(sides[0], *shape);
        mark_failed(sides[1], *shape);
        first_fault = first_fault == BZR_FINE ? fault : first_fault;
    }
    return first_fault;
}
