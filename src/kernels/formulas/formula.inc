/* The five operations behind one call, so that the loops around them are written once. */
#ifndef BZR_KERNELS_FORMULAS_FORMULA_INC
#define BZR_KERNELS_FORMULAS_FORMULA_INC

#include "binomial.h"
#include "elevate.inc"
#include "evaluate.inc"
#include "split.inc"
#include "subinterval.inc"

typedef struct {
    bzr_operation operation;
    bzr_shape shape;
    bool ordinary; /* the parameters have passed formula_is_ordinary */
    binomial_rows rows;
    vec *p; /* degree + 1 inputs; a split leaves its right piece here, and a subinterval scraps */
    vec *q; /* the result, and scratch before that: formula_room vectors */
} formula;

BZR_INLINE size_t formula_buffer(bzr_shape shape)
{
    return 1 + (shape.out_degree > shape.degree ? shape.out_degree : shape.degree);
}

/* The doubles of scratch that formula_rows needs. */
BZR_INLINE size_t formula_row_buffer(bzr_operation operation, bzr_shape shape)
{
    return operation == BZR_ELEVATE ? 2 * shape.out_degree + 3 : shape.degree + 1;
}

BZR_INLINE binomial_rows formula_rows(bzr_operation operation, bzr_shape shape, double *scratch)
{
    binomial_rows rows = {NULL, NULL, NULL};
    if (operation != BZR_REVERSE)
        rows.degree = bzr_binomials(shape.degree, scratch);
    if (operation == BZR_ELEVATE) {
        rows.rise = bzr_binomials(shape.out_degree - shape.degree, scratch + shape.degree + 1);
        rows.out_degree = bzr_binomials(shape.out_degree, scratch + shape.out_degree + 2);
    }
    return rows;
}

/* The parameters of the items from `item` on, each in a group of lanes; 0 where there is none. */
BZR_INLINE void load_parameters(bzr_operation operation, const bzr_batch *b, size_t item,
                                size_t group, vec t[2])
{
    bool has_t0 = operation != BZR_REVERSE && operation != BZR_ELEVATE;
    t[0] = has_t0 ? vec_spread(b->t0 + item, group) : vec_splat(0);
    t[1] = operation == BZR_SUBINTERVAL ? vec_spread(b->t1 + item, group) : vec_splat(0);
}

/* Whether the parameters need none of the care that variants leave out for the sake of their size.
 */
BZR_INLINE bool formula_is_ordinary(bzr_operation operation, size_t degree, vec t0, vec t1)
{
    if (degree <= BZR_LOW_DEGREE)
        return true;
    return operation == BZR_SPLIT ? !vec_any(is_at(t0, 1))
                                  : operation != BZR_SUBINTERVAL || is_inner_interval(t0, t1);
}

/* Returns a checksum: a sum into which every input and every result flows, so that it shows any NaN
 * or infinity among them. If only the sum overflows, that just costs a needless rescue. */
BZR_INLINE vec formula_apply(formula f, vec t0, vec t1)
{
    size_t degree = f.shape.degree;
    switch (f.operation) {
    case BZR_EVALUATE:
        return f.q[0] = land_on_last(f.p[degree], t0,
                                     evaluate_lanes(degree, f.rows.degree, f.p, t0, f.q));
    case BZR_SPLIT:
        return split_lanes(degree, f.rows.degree, f.p, t0, f.ordinary && degree > BZR_LOW_DEGREE,
                           f.q);
    case BZR_SUBINTERVAL:
        return degree <= BZR_LOW_DEGREE
                   ? subinterval_low(degree, f.p, t0, t1, f.q)
                   : subinterval_high(degree, f.rows.degree, f.p, t0, t1, f.ordinary, f.q);
    case BZR_ELEVATE:
        elevate_lanes(degree, f.shape.out_degree, f.rows, f.p, f.q);
        break;
    default:
        UNROLL
        for (size_t i = 0; i <= degree; i++)
            f.q[i] = f.p[degree - i];
    }
    return sum_lanes(f.shape.out_degree, f.q);
}

/* Declares the formula `f` with its scratch, which is sized by the shape. */
#define DECLARE_FORMULA(f, its_operation, its_shape)                       \
    vec f##_p[(its_shape).degree + 1], f##_q[formula_buffer(its_shape)];   \
    double f##_rows[formula_row_buffer(its_operation, its_shape)];         \
    formula f = {.operation = (its_operation),                             \
                 .shape = (its_shape),                                     \
                 .rows = formula_rows(its_operation, its_shape, f##_rows), \
                 .p = f##_p,                                               \
                 .q = f##_q}

#endif
