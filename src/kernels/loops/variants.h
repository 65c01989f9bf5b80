/* Stamps out the loops for each operation and shape. A back end includes its vector layer and this
 * file, and fills its tables with the macros at the end.
 *
 * Scratch is on the stack and sized by the degree: at most two arrays of 1025 vectors, 131 KB. */
#ifndef BZR_KERNELS_LOOPS_VARIANTS_H
#define BZR_KERNELS_LOOPS_VARIANTS_H

#include "loops.h"
#include "kernels/formulas/quadrature.h"
#include "sample.h"

#include <string.h>

/* In the order of bzr_variant, whose variant 0 takes any shape. */
#define EACH_DIMENSION(X, name, operation, degree) \
    X(name, operation, 1, degree)                  \
    X(name, operation, 2, degree) X(name, operation, 3, degree) X(name, operation, 4, degree)
#define EACH_LOW_SHAPE(X, name, operation) \
    EACH_DIMENSION(X, name, operation, 1)  \
    EACH_DIMENSION(X, name, operation, 2) EACH_DIMENSION(X, name, operation, 3)
#define EACH_OPERATION(X)           \
    X(evaluate, BZR_EVALUATE)       \
    X(split, BZR_SPLIT)             \
    X(subinterval, BZR_SUBINTERVAL) \
    X(reverse, BZR_REVERSE) X(elevate, BZR_ELEVATE)

#define LOW_FORMULA(operation, dimension, degree)                                   \
    bzr_shape shape = {dimension, degree, bzr_usual_out_degree(operation, degree)}; \
    vec p[BZR_LOW_DEGREE + 1], q[BZR_LOW_DEGREE + 2];                               \
    double rows[2 * BZR_LOW_DEGREE + 5];                                            \
    formula f = {operation, shape, formula_rows(operation, shape, rows), p, q}

#define ANY_FORMULA(operation, shape)                  \
    vec p[(shape).degree + 1], q[formula_room(shape)]; \
    double rows[formula_row_room(operation, shape)];   \
    formula f = {operation, shape, formula_rows(operation, shape, rows), p, q}

#define SINGLE_PARAMETERS                                                                \
    size_t dimension, size_t degree, size_t out_degree, const double *points, double t0, \
        double t1, double *out, double *right

#define LOW_SINGLE(name, operation, d, n)                         \
    static bzr_fault single_##name##_##d##_##n(SINGLE_PARAMETERS) \
    {                                                             \
        (void)dimension, (void)degree, (void)out_degree;          \
        LOW_FORMULA(operation, d, n);                             \
        return single_loop(f, points, t0, t1, out, right);        \
    }

#define SINGLE_KERNELS(name, operation)                    \
    static bzr_fault single_##name(SINGLE_PARAMETERS)      \
    {                                                      \
        bzr_shape shape = {dimension, degree, out_degree}; \
        ANY_FORMULA(operation, shape);                     \
        return single_loop(f, points, t0, t1, out, right); \
    }                                                      \
    EACH_LOW_SHAPE(LOW_SINGLE, name, operation)

#define LOW_BATCH(name, operation, d, n)                                   \
    static bzr_outcome batch_##name##_##d##_##n(const bzr_batch *batch)    \
    {                                                                      \
        LOW_FORMULA(operation, d, n);                                      \
        return finish_batch(operation, batch, batch_loop(f, batch, true)); \
    }

#define BATCH_KERNELS(name, operation)                                 \
    static BZR_APART bzr_outcome blocks_##name(const bzr_batch *batch) \
    {                                                                  \
        ANY_FORMULA(operation, batch->shape);                          \
        return batch_loop(f, batch, false);                            \
    }                                                                  \
    static bzr_outcome batch_##name(const bzr_batch *batch)            \
    {                                                                  \
        return finish_batch(operation, batch, blocks_##name(batch));   \
    }                                                                  \
    EACH_LOW_SHAPE(LOW_BATCH, name, operation)

/* No store can alias the copy of the points, so their differences are taken once, not per block. */
#define LOW_SAMPLE(name, operation, d, n)                                                       \
    static bzr_outcome name##_##d##_##n(const bzr_batch *batch)                                 \
    {                                                                                           \
        double points[((n) + 1) * (d)];                                                         \
        memcpy(points, batch->points, sizeof points);                                           \
        return sample_loop((sampler){{d, n, 0}, points, false, NULL, NULL, NULL, true}, batch,  \
                           NULL);                                                               \
    }                                                                                           \
    static bzr_outcome name##_rational_##d##_##n(const bzr_batch *batch, const double *weights) \
    {                                                                                           \
        vec basis[(n) + 1];                                                                     \
        double points[((n) + 1) * (d)], copy[(n) + 1], row[(n) + 1];                            \
        memcpy(points, batch->points, sizeof points);                                           \
        memcpy(copy, weights, sizeof copy);                                                     \
        for (int i = 0; i <= (n); i++)                                                          \
            row[i] = i % (n) ? (n) : 1;                                                         \
        return sample_loop((sampler){{d, n, 0}, points, true, copy, row, basis, true}, batch,   \
                           weights);                                                            \
    }

/* Takes a polynomial curve too, as one without weights. */
static bzr_outcome sample_rational(const bzr_batch *batch, const double *weights)
{
    size_t degree = batch->shape.degree;
    vec basis[degree + 1];
    double scratch[degree + 1];
    const double *row = bzr_binomials(degree, scratch);
    return sample_loop(
        (sampler){batch->shape, batch->points, weights != NULL, weights, row, basis, false}, batch,
        weights);
}

static bzr_outcome sample(const bzr_batch *batch)
{
    return sample_rational(batch, NULL);
}

EACH_LOW_SHAPE(LOW_SAMPLE, sample, BZR_EVALUATE)
EACH_OPERATION(BATCH_KERNELS)

#define LOW_ENTRY(name, operation, d, n) name##_##d##_##n,
#define VARIANTS(name)                                \
    {                                                 \
        name, EACH_LOW_SHAPE(LOW_ENTRY, name, unused) \
    }
#define SINGLE_ROW(name, operation) [operation] = VARIANTS(single_##name),
#define BATCH_ROW(name, operation) [operation] = VARIANTS(batch_##name),

#define DEFINE_SINGLE_TABLE(table) \
    EACH_OPERATION(SINGLE_KERNELS) \
    bzr_single_table table = {EACH_OPERATION(SINGLE_ROW)}

#define DEFINE_BACKEND(backend, name, single_table)           \
    const bzr_backend backend = {name,                        \
                                 &(single_table),             \
                                 {EACH_OPERATION(BATCH_ROW)}, \
                                 VARIANTS(sample),            \
                                 VARIANTS(sample_rational),   \
                                 integrate,                   \
                                 integrate_plane}

#endif
