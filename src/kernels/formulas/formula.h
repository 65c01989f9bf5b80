/* The five operations behind one call, so that the loops around them are written once. */
#ifndef BZR_KERNELS_FORMULAS_FORMULA_H
#define BZR_KERNELS_FORMULAS_FORMULA_H

#include "binomial.h"
#include "elevate.h"
#include "evaluate.h"
#include "split.h"
#include "subinterval.h"

typedef struct {
    bzr_operation operation;
    bzr_shape shape;
    binomial_rows rows;
    vec *p; /* degree + 1 inputs; a split leaves its right piece here */
    vec *q; /* the result, and scratch before that: formula_room vectors */
} formula;

BZR_INLINE size_t formula_room(bzr_shape shape)
{
    return 1 + (shape.out_degree > shape.degree ? shape.out_degree : shape.degree);
}

/* The doubles of scratch that formula_rows needs. */
BZR_INLINE size_t formula_row_room(bzr_operation operation, bzr_shape shape)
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

BZR_INLINE size_t parameters_of(bzr_operation operation)
{
    return operation == BZR_SUBINTERVAL ? 2 : operation == BZR_EVALUATE || operation == BZR_SPLIT;
}

/* Returns a checksum: a sum into which every input and every result flows, so that it shows any NaN
 * or infinity among them. If only the sum overflows, that just costs a needless rescue. */
BZR_INLINE vec formula_apply(formula f, vec t0, vec t1)
{
    size_t degree = f.shape.degree;
    switch (f.operation) {
    case BZR_EVALUATE:
        return f.q[0] = evaluate_lanes(degree, f.rows.degree, f.p, parameter_at(t0), f.q);
    case BZR_SPLIT:
        return split_lanes(degree, f.rows.degree, f.p, parameter_at(t0), f.q);
    case BZR_SUBINTERVAL:
        return subinterval_lanes(degree, f.rows.degree, f.p, parameter_at(t0), parameter_at(t1),
                                 f.q);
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

#endif
