/* Stamps out the variants. A back end includes its vector layer and this file, and defines its
 * tables with the macros at the end.
 *
 * The lists trade speed against the size of the code, which grows as the cube of the highest
 * degree. They are chosen so that no degree costs over 2.5 times the one before; the benchmark's
 * section `degrees` measures that. */
#ifndef BZR_KERNELS_LOOPS_SHAPES_INC
#define BZR_KERNELS_LOOPS_SHAPES_INC

#include "variants.inc"

#define DEGREES_1_TO_3(Y, ...) Y(__VA_ARGS__, 1) Y(__VA_ARGS__, 2) Y(__VA_ARGS__, 3)
#define DEGREES_1_TO_7(Y, ...)     \
    DEGREES_1_TO_3(Y, __VA_ARGS__) \
    Y(__VA_ARGS__, 4) Y(__VA_ARGS__, 5) Y(__VA_ARGS__, 6) Y(__VA_ARGS__, 7)
#define DEGREES_8_TO_12(Y, ...) \
    Y(__VA_ARGS__, 8) Y(__VA_ARGS__, 9) Y(__VA_ARGS__, 10) Y(__VA_ARGS__, 11) Y(__VA_ARGS__, 12)
#define DEGREES_1_TO_12(...) DEGREES_1_TO_7(__VA_ARGS__) DEGREES_8_TO_12(__VA_ARGS__)
#define DIMENSIONS_2_TO_3(X, name, n) X(name, n, 2) X(name, n, 3)
#define DIMENSIONS_BUT_3(X, name, n) X(name, n, 1) X(name, n, 2) X(name, n, 4)
#define DIMENSIONS_1_TO_4(X, name, n) DIMENSIONS_BUT_3(X, name, n) X(name, n, 3)

/* OWN takes a name, a degree and a dimension, and ANY a name and a degree, for any dimension.
 * Reversal and elevation do little but move points, which a loop for any dimension does slowly. */
#define LOW_SHAPES(OWN, ANY, name) DEGREES_1_TO_3(DIMENSIONS_1_TO_4, OWN, name)
#define USUAL_SHAPES(OWN, ANY, name) \
    DEGREES_1_TO_7(DIMENSIONS_1_TO_4, OWN, name) DEGREES_8_TO_12(ANY, name)
#define MORE_SHAPES(OWN, ANY, name) \
    USUAL_SHAPES(OWN, ANY, name) DEGREES_8_TO_12(DIMENSIONS_BUT_3, OWN, name)
#define ALL_SHAPES(OWN, ANY, name) DEGREES_1_TO_12(DIMENSIONS_1_TO_4, OWN, name)
#define SINGLE_SHAPES(OWN, ANY, name) \
    DEGREES_1_TO_3(DIMENSIONS_2_TO_3, OWN, name) DEGREES_1_TO_12(ANY, name)

#define EACH_BATCH_LOOP(X)                              \
    X(batch_evaluate, BZR_EVALUATE, USUAL_SHAPES)       \
    X(batch_split, BZR_SPLIT, USUAL_SHAPES)             \
    X(batch_subinterval, BZR_SUBINTERVAL, USUAL_SHAPES) \
    X(batch_reverse, BZR_REVERSE, ALL_SHAPES)           \
    X(batch_elevate, BZR_ELEVATE, MORE_SHAPES)

/* Like DECLARE_FORMULA, but with arrays of a constant size, which can dissolve into registers. */
#define VARIANT_FORMULA(f, its_operation, n, d)                          \
    bzr_shape shape = {d, n, bzr_usual_out_degree(its_operation, n)};    \
    vec p[BZR_VARIANT_DEGREE + 1], q[BZR_VARIANT_DEGREE + 2];            \
    double row_buffer[2 * BZR_VARIANT_DEGREE + 5];                       \
    formula f = {.operation = (its_operation),                           \
                 .shape = shape,                                         \
                 .ordinary = true,                                       \
                 .rows = formula_rows(its_operation, shape, row_buffer), \
                 .p = p,                                                 \
                 .q = q}

/* The operation is fixed first, then the dimension, and then the degree. GCC prunes the code at
 * each of those steps before it copies it for the next, which makes the build several times faster.
 */
#define BATCH_PARAMETERS size_t degree, size_t dimension, knowledge k, const bzr_batch *batch
#define BATCH_IN(name, unused, d)                                          \
    BZR_INLINE size_t name##_in_##d(size_t degree, const bzr_batch *batch) \
    {                                                                      \
        return name(degree, d, OWN_DIMENSION, batch);                      \
    }
#define OWN_BATCH(name, n, d)                              \
    static size_t name##_##n##_##d(const bzr_batch *batch) \
    {                                                      \
        return name##_in_##d(n, batch);                    \
    }
#define ANY_BATCH(name, n)                                            \
    static size_t name##_##n(const bzr_batch *batch)                  \
    {                                                                 \
        return name(n, batch->shape.dimension, ANY_DIMENSION, batch); \
    }
#define STAMP_BATCHES(name, SHAPES) \
    DIMENSIONS_1_TO_4(BATCH_IN, name, 0) SHAPES(OWN_BATCH, ANY_BATCH, name)
#define BATCHES(name, operation, SHAPES)                  \
    BZR_INLINE size_t name(BATCH_PARAMETERS)              \
    {                                                     \
        VARIANT_FORMULA(f, operation, degree, dimension); \
        return batch_loop(f, k, batch);                   \
    }                                                     \
    STAMP_BATCHES(name, SHAPES)

BZR_INLINE size_t sample(BATCH_PARAMETERS)
{
    return sample_loop((bzr_shape){dimension, degree, 0}, k, false, batch);
}

BZR_INLINE size_t sample_rational(BATCH_PARAMETERS)
{
    return sample_loop((bzr_shape){dimension, degree, 0}, k, true, batch);
}

#define SINGLE(function, name, n, d)                               \
    static bzr_fault function(SINGLE_PARAMETERS)                   \
    {                                                              \
        (void)dimension, (void)degree;                             \
        return name(d, n, out_degree, points, t0, t1, out, right); \
    }
#define OWN_SINGLE(name, n, d) SINGLE(name##_##n##_##d, name, n, d)
#define ANY_SINGLE(name, n) SINGLE(name##_##n, name, n, dimension)
#define SINGLES(name, operation)                              \
    BZR_INLINE bzr_fault single_##name(SINGLE_PARAMETERS)     \
    {                                                         \
        (void)out_degree;                                     \
        VARIANT_FORMULA(f, operation, degree, dimension);     \
        return single_variant(f, points, t0, t1, out, right); \
    }                                                         \
    SINGLE_SHAPES(OWN_SINGLE, ANY_SINGLE, single_##name)

#define OWN_ENTRY(name, n, d) [(n)-1][d] = name##_##n##_##d,
#define ANY_ENTRY(name, n) [(n)-1][0] = name##_##n,
#define ROW(name, operation, SHAPES) [operation] = {SHAPES(OWN_ENTRY, ANY_ENTRY, name)},
#define SINGLE_ROW(name, operation) ROW(single_##name, operation, SINGLE_SHAPES)

#define DEFINE_BATCH_VARIANTS(table)                            \
    EACH_BATCH_LOOP(BATCHES)                                    \
    STAMP_BATCHES(sample, USUAL_SHAPES)                         \
    STAMP_BATCHES(sample_rational, LOW_SHAPES)                  \
    const bzr_batch_variants table = {                          \
        .batch = {EACH_BATCH_LOOP(ROW)},                        \
        .sample = {USUAL_SHAPES(OWN_ENTRY, ANY_ENTRY, sample)}, \
        .sample_rational = {LOW_SHAPES(OWN_ENTRY, ANY_ENTRY, sample_rational)}}

#define DEFINE_SINGLE_VARIANTS(table) \
    EACH_OPERATION(SINGLES)           \
    const bzr_single_variants table = {{EACH_OPERATION(SINGLE_ROW)}}

#endif
