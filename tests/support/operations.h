/* The batch calls behind one signature. */
#ifndef TESTS_OPERATIONS_H
#define TESTS_OPERATIONS_H

#include "curves.h"

typedef enum { EVALUATE, LEFT, RIGHT, SUBINTERVAL, REVERSE, RAISE_ONE, RAISE_THREE } operation;
#define OPERATION_COUNT (RAISE_THREE + 1)

static inline shape result_shape(operation op, shape s)
{
    size_t rise = op == RAISE_ONE ? 1 : op == RAISE_THREE ? 3 : 0;
    return (shape){s.dimension, op == EVALUATE ? 0 : s.degree + rise};
}

/* A split puts its other side in `spare`, which may be NULL. */
static inline bezier_status run_batch(operation op, size_t count, shape s, const double *points,
                                      const double *t0, const double *t1, double *out,
                                      double *spare)
{
    switch (op) {
    case EVALUATE:
        return bezier_batch_evaluate(count, s.dimension, s.degree, points, t0, out);
    case LEFT:
        return bezier_batch_split(count, s.dimension, s.degree, points, t0, out, spare);
    case RIGHT:
        return bezier_batch_split(count, s.dimension, s.degree, points, t0, spare, out);
    case SUBINTERVAL:
        return bezier_batch_subinterval(count, s.dimension, s.degree, points, t0, t1, out);
    case REVERSE:
        return bezier_batch_reverse(count, s.dimension, s.degree, points, out);
    default:
        return bezier_batch_elevate(count, s.dimension, s.degree, points,
                                    result_shape(op, s).degree, out);
    }
}

#endif
