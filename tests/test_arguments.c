/* One table of bad arguments for every call that can fail. interface.sh sees that none is missing.
 */
#include "support/paths.h"

static const double good[16] = {0, 0, 0, 8, 8, 8, 8, 0}, half[] = {0.5, 0.5};
static const double with_nan[] = {0, NAN, 0, 0}, with_infinity[] = {INFINITY, 0, 0, 0};

/* The outputs. A row makes its call between prepare and verify. */
enum { HANDLES = 3 };
static bezier_curve *made[HANDLES];
static double numbers[64], more[64];

static void prepare(void)
{
    static double unused;
    for (size_t i = 0; i < HANDLES; i++)
        made[i] = (bezier_curve *)&unused;
    memset(numbers, 0, sizeof numbers);
}

static void verify(int line, const char *call, bezier_status got, bezier_status want,
                   size_t handles, const char *cause)
{
    expect_status(__FILE__, line, got, want);
    const char *message = bezier_last_error();
    size_t name = strcspn(call, "(");
    if (strncmp(message, call, name) != 0 || message[name] != ':' || !strstr(message + name, cause))
        fail_at(__FILE__, line, "the message is \"%s\"", message);
    for (size_t i = 0; i < handles; i++)
        if (made[i])
            fail_at(__FILE__, line, "handle %zu is not NULL", i);
    /* Only a batch goes on past a non-finite item. */
    bool batch = strstr(call, "batch") || strstr(call, "_many");
    if (!(batch && want == BEZIER_ERROR_NOT_FINITE))
        expect_same(__FILE__, line, numbers, doubles(LENGTH(numbers)), LENGTH(numbers));
}

/* The status, how many handles must be cleared, words that the message must hold, and the call. */
#define ROW(status, handles, cause, call) \
    (prepare(), verify(__LINE__, #call, call, BEZIER_ERROR_##status, handles, cause))

/* clang-format off */
START_TEST(core_calls_on_handles)
{
    const bezier_curve *arch = ARCH;
    ROW(ARGUMENT, 1, "dimension is 0", bezier_curve_create(0, 3, good, made));
    ROW(LIMIT, 1, "dimension is 1025", bezier_curve_create(1025, 3, good, made));
    ROW(LIMIT, 1, "degree is 1025", bezier_curve_create(2, 1025, good, made));
    ROW(LIMIT, 1, "degree is", bezier_curve_create(2, SIZE_MAX, good, made));
    ROW(ARGUMENT, 1, "points is NULL", bezier_curve_create(2, 3, NULL, made));
    ROW(NOT_FINITE, 1, "points[1]", bezier_curve_create(2, 1, with_nan, made));
    ROW(NOT_FINITE, 1, "points[0]", bezier_curve_create(2, 1, with_infinity, made));
    ROW(ARGUMENT, 0, "out is NULL", bezier_curve_create(2, 3, good, NULL));
    ROW(ARGUMENT, 1, "curve is NULL", bezier_curve_copy(NULL, made));
    ROW(ARGUMENT, 0, "out is NULL", bezier_curve_copy(arch, NULL));

    ROW(ARGUMENT, 0, "curve is NULL", bezier_curve_evaluate(NULL, 0, numbers));
    ROW(NOT_FINITE, 0, "t is not", bezier_curve_evaluate(arch, NAN, numbers));
    ROW(NOT_FINITE, 0, "t is not", bezier_curve_evaluate(arch, INFINITY, numbers));
    ROW(NOT_FINITE, 0, "overflows", bezier_curve_evaluate(arch, 1e200, numbers));
    ROW(ARGUMENT, 0, "point is NULL", bezier_curve_evaluate(arch, 0, NULL));
    ROW(ARGUMENT, 0, "curve is NULL", bezier_curve_evaluate_many(NULL, 2, half, numbers));
    ROW(LIMIT, 0, "count is", bezier_curve_evaluate_many(arch, SIZE_MAX / 16, half, numbers));
    ROW(ARGUMENT, 0, "t is NULL", bezier_curve_evaluate_many(arch, 2, NULL, numbers));
    ROW(NOT_FINITE, 0, "t[1]", bezier_curve_evaluate_many(arch, 2, with_nan, numbers));
    ROW(ARGUMENT, 0, "points is NULL", bezier_curve_evaluate_many(arch, 2, half, NULL));
    ROW(ARGUMENT, 0, "points overlaps t", bezier_curve_evaluate_many(arch, 2, numbers, numbers));

    ROW(ARGUMENT, 2, "curve is NULL", bezier_curve_split(NULL, 0.5, made, made + 1));
    ROW(NOT_FINITE, 2, "t is not", bezier_curve_split(arch, NAN, made, made + 1));
    ROW(NOT_FINITE, 2, "overflows", bezier_curve_split(arch, -1e200, made, made + 1));
    ROW(ARGUMENT, 1, "left and right", bezier_curve_split(arch, 0.5, made, made));
    ROW(ARGUMENT, 3, "curve is NULL", bezier_curve_split_many(NULL, 2, half, made));
    ROW(LIMIT, 0, "count is", bezier_curve_split_many(arch, SIZE_MAX, half, made));
    ROW(ARGUMENT, 3, "t is NULL", bezier_curve_split_many(arch, 2, NULL, made));
    ROW(NOT_FINITE, 3, "t[1]", bezier_curve_split_many(arch, 2, with_nan, made));
    ROW(ARGUMENT, 3, "t[1] is less", bezier_curve_split_many(arch, 2, (double[]){0.6, 0.4}, made));
    ROW(ARGUMENT, 2, "outside", bezier_curve_split_many(arch, 1, (double[]){1.5}, made));
    ROW(ARGUMENT, 2, "outside", bezier_curve_split_many(arch, 1, (double[]){-0.5}, made));
    ROW(ARGUMENT, 0, "pieces is NULL", bezier_curve_split_many(arch, 2, half, NULL));

    ROW(ARGUMENT, 1, "curve is NULL", bezier_curve_subinterval(NULL, 0, 1, made));
    ROW(NOT_FINITE, 1, "t0 is not", bezier_curve_subinterval(arch, NAN, 1, made));
    ROW(NOT_FINITE, 1, "t1 is not", bezier_curve_subinterval(arch, 0, -INFINITY, made));
    ROW(NOT_FINITE, 1, "overflows", bezier_curve_subinterval(arch, 0, 1e200, made));
    ROW(ARGUMENT, 0, "out is NULL", bezier_curve_subinterval(arch, 0, 1, NULL));
    ROW(ARGUMENT, 1, "curve is NULL", bezier_curve_reverse(NULL, made));
    ROW(ARGUMENT, 0, "out is NULL", bezier_curve_reverse(arch, NULL));
    ROW(ARGUMENT, 1, "curve is NULL", bezier_curve_elevate(NULL, 4, made));
    ROW(ARGUMENT, 1, "degree is 2", bezier_curve_elevate(arch, 2, made));
    ROW(LIMIT, 1, "degree is 1025", bezier_curve_elevate(arch, 1025, made));
    ROW(ARGUMENT, 0, "out is NULL", bezier_curve_elevate(arch, 4, NULL));
}

/* What every batch call refuses. The arguments after `points` are good ones. */
#define BATCH_ROWS(call, ...)                                                              \
    ROW(ARGUMENT, 0, "dimension is 0", call(2, 0, 3, good, __VA_ARGS__));                  \
    ROW(LIMIT, 0, "dimension is 1025", call(2, 1025, 3, good, __VA_ARGS__));               \
    ROW(LIMIT, 0, "degree is 1025", call(2, 2, 1025, good, __VA_ARGS__));                  \
    ROW(LIMIT, 0, "degree is", call(0, 2, SIZE_MAX, good, __VA_ARGS__));                   \
    ROW(LIMIT, 0, "count is", call(SIZE_MAX / 64 + 1, 2, 3, good, __VA_ARGS__));           \
    ROW(ARGUMENT, 0, "points is NULL", call(2, 2, 3, NULL, __VA_ARGS__));                  \
    ROW(ARGUMENT, 0, "overlaps points", call(2, 2, 3, numbers + 1, __VA_ARGS__));          \
    ROW(NOT_FINITE, 0, "points of curve 0", call(1, 1, 3, with_nan, __VA_ARGS__))

START_TEST(core_calls_on_batches)
{
    BATCH_ROWS(bezier_batch_evaluate, half, numbers);
    ROW(ARGUMENT, 0, "t is NULL", bezier_batch_evaluate(2, 2, 3, good, NULL, numbers));
    ROW(ARGUMENT, 0, "out is NULL", bezier_batch_evaluate(2, 2, 3, good, half, NULL));
    BATCH_ROWS(bezier_batch_split, half, numbers, more);
    ROW(ARGUMENT, 0, "t is NULL", bezier_batch_split(2, 2, 3, good, NULL, numbers, more));
    ROW(ARGUMENT, 0, "left overlaps right", bezier_batch_split(2, 2, 3, good, half, more, more));
    ROW(ARGUMENT, 0, "right overlaps t", bezier_batch_split(2, 2, 3, good, more, NULL, more));
    BATCH_ROWS(bezier_batch_subinterval, half, half, numbers);
    ROW(ARGUMENT, 0, "t0 is NULL", bezier_batch_subinterval(2, 2, 3, good, NULL, half, numbers));
    ROW(ARGUMENT, 0, "t1 is NULL", bezier_batch_subinterval(2, 2, 3, good, half, NULL, numbers));
    ROW(ARGUMENT, 0, "out is NULL", bezier_batch_subinterval(2, 2, 3, good, half, half, NULL));
    BATCH_ROWS(bezier_batch_reverse, numbers);
    ROW(ARGUMENT, 0, "out is NULL", bezier_batch_reverse(2, 2, 3, good, NULL));
    BATCH_ROWS(bezier_batch_elevate, 4, numbers);
    ROW(ARGUMENT, 0, "new_degree is 2", bezier_batch_elevate(2, 2, 3, good, 2, numbers));
    ROW(LIMIT, 0, "new_degree is 1025", bezier_batch_elevate(2, 2, 3, good, 1025, numbers));
    ROW(LIMIT, 0, "count is", bezier_batch_elevate(SIZE_MAX / 64, 1, 0, good, 1024, numbers));
    ROW(ARGUMENT, 0, "out is NULL", bezier_batch_elevate(2, 2, 3, good, 4, NULL));
}

START_TEST(rational_calls)
{
    const double ones[] = {1, 1, 1, 1};
    const bezier_curve *poled = weighted(PLANE_CURVE(0, 0, 1, 1), (double[]){2, 1}); /* at t = 2 */
    ROW(ARGUMENT, 1, "dimension is 0", bezier_curve_create_rational(0, 3, good, ones, made));
    ROW(LIMIT, 1, "degree is", bezier_curve_create_rational(2, 1025, good, ones, made));
    ROW(NOT_FINITE, 1, "points[1]", bezier_curve_create_rational(2, 1, with_nan, ones, made));
    ROW(ARGUMENT, 1, "weights is NULL", bezier_curve_create_rational(2, 3, good, NULL, made));
    ROW(ARGUMENT, 1, "weights[0] is 0", bezier_curve_create_rational(2, 3, good, good, made));
    ROW(ARGUMENT, 1, "weights[1] is -1", bezier_curve_create_rational(2, 1, good, (double[]){1, -1}, made));
    ROW(NOT_FINITE, 1, "weights[0]", bezier_curve_create_rational(2, 0, good, with_infinity, made));
    ROW(LIMIT, 1, "weights differ", bezier_curve_create_rational(2, 1, good, (double[]){1, 1e-40}, made));
    ROW(ARGUMENT, 0, "out is NULL", bezier_curve_create_rational(2, 3, good, ones, NULL));

    ROW(ARGUMENT, 1, "centre is NULL", bezier_curve_create_arc(NULL, 1, 1, 0, 0, 1, made));
    ROW(NOT_FINITE, 1, "centre[1]", bezier_curve_create_arc(with_nan, 1, 1, 0, 0, 1, made));
    ROW(ARGUMENT, 1, "radius_x", bezier_curve_create_arc(good, -1, 1, 0, 0, 1, made));
    ROW(NOT_FINITE, 1, "radius_y", bezier_curve_create_arc(good, 1, NAN, 0, 0, 1, made));
    ROW(NOT_FINITE, 1, "rotation", bezier_curve_create_arc(good, 1, 1, NAN, 0, 1, made));
    ROW(NOT_FINITE, 1, "start", bezier_curve_create_arc(good, 1, 1, 0, INFINITY, 1, made));
    ROW(ARGUMENT, 1, "sweep", bezier_curve_create_arc(good, 1, 1, 0, 0, -6.3, made));
    ROW(NOT_FINITE, 1, "overflows", bezier_curve_create_arc(good, 1e308, 1e308, 0, 0, 2.6, made));

    ROW(NOT_FINITE, 0, "pole", bezier_curve_evaluate(poled, 2, numbers));
    ROW(NOT_FINITE, 0, "pole", bezier_curve_evaluate(poled, 2 + 0x1p-51, numbers));
    ROW(NOT_FINITE, 0, "t[1] is at a pole", bezier_curve_evaluate_many(poled, 2, (double[]){0, 2}, numbers));
    ROW(NOT_FINITE, 0, "pole", bezier_curve_evaluate_precise(poled, 2, numbers));
    ROW(NOT_FINITE, 0, "pole", bezier_curve_blossom(poled, (double[]){2}, numbers));
    ROW(NOT_FINITE, 0, "pole", bezier_curve_de_casteljau(poled, 2, numbers, NULL));
    ROW(NOT_FINITE, 0, "pole", bezier_curve_derivatives(poled, 2, 1, more));
    ROW(NOT_FINITE, 1, "pole", bezier_curve_subinterval(poled, 0, 2, made));
    ROW(DEGENERATE, 1, "pole", bezier_curve_subinterval(poled, 0, 3, made));
    ROW(DEGENERATE, 2, "pole", bezier_curve_split(poled, 3, made, made + 1));
    ROW(DEGENERATE, 1, "pole", bezier_curve_compose(poled, curve_of(1, 1, (double[]){0, 3}), made));
}

START_TEST(algebra_calls)
{
    const bezier_curve *arch = ARCH, *line = curve_of(1, 1, half), *dot = PLANE_CURVE(1, 1, 1, 1);
    const bezier_curve *high = random_rational((shape){1, 513}, 2), *huge = PLANE_CURVE(-1e308, 0, 1e308, 0);
    bezier_join join;
    ROW(LIMIT, 0, "degree is", bezier_basis(1025, 0, numbers));
    ROW(NOT_FINITE, 0, "t is not", bezier_basis(3, NAN, numbers));
    ROW(NOT_FINITE, 0, "overflows", bezier_basis(3, 1e200, numbers));
    ROW(ARGUMENT, 0, "values is NULL", bezier_basis(3, 0, NULL));
    ROW(ARGUMENT, 0, "curve is NULL", bezier_curve_evaluate_precise(NULL, 0, numbers));
    ROW(NOT_FINITE, 0, "t is not", bezier_curve_evaluate_precise(arch, NAN, numbers));
    ROW(NOT_FINITE, 0, "overflows", bezier_curve_evaluate_precise(arch, 1e200, numbers));
    ROW(ARGUMENT, 0, "point is NULL", bezier_curve_evaluate_precise(arch, 0, NULL));
    ROW(ARGUMENT, 0, "curve is NULL", bezier_curve_blossom(NULL, good, numbers));
    ROW(ARGUMENT, 0, "t is NULL", bezier_curve_blossom(arch, NULL, numbers));
    ROW(NOT_FINITE, 0, "t[1]", bezier_curve_blossom(arch, with_nan, numbers));
    ROW(NOT_FINITE, 0, "overflows", bezier_curve_blossom(huge, (double[]){9}, numbers));
    ROW(ARGUMENT, 0, "point is NULL", bezier_curve_blossom(arch, good, NULL));
    ROW(ARGUMENT, 0, "curve is NULL", bezier_curve_de_casteljau(NULL, 0, numbers, NULL));
    ROW(NOT_FINITE, 0, "t is not", bezier_curve_de_casteljau(arch, NAN, numbers, NULL));
    ROW(NOT_FINITE, 0, "overflows", bezier_curve_de_casteljau(arch, 1e200, numbers, NULL));
    ROW(ARGUMENT, 0, "points is NULL", bezier_curve_de_casteljau(arch, 0, NULL, numbers));

    ROW(ARGUMENT, 1, "curve is NULL", bezier_curve_compose(NULL, line, made));
    ROW(ARGUMENT, 1, "inner is NULL", bezier_curve_compose(arch, NULL, made));
    ROW(ARGUMENT, 1, "inner has dimension 2", bezier_curve_compose(arch, arch, made));
    ROW(ARGUMENT, 1, "inner is rational", bezier_curve_compose(line, high, made));
    ROW(LIMIT, 1, "product of the degrees is 1026", bezier_curve_compose(arch, elevated(line, 342), made));
    ROW(NOT_FINITE, 1, "overflows", bezier_curve_compose(arch, curve_of(1, 2, (double[]){0, 1e200, 1}), made));
    ROW(ARGUMENT, 1, "curve is NULL", bezier_curve_derivative(NULL, made));
    ROW(LIMIT, 1, "degree is 1026", bezier_curve_derivative(high, made));
    ROW(NOT_FINITE, 1, "overflows", bezier_curve_derivative(huge, made));
    ROW(ARGUMENT, 0, "curve is NULL", bezier_curve_derivatives(NULL, 0, 1, numbers));
    ROW(NOT_FINITE, 0, "t is not", bezier_curve_derivatives(arch, NAN, 1, numbers));
    ROW(LIMIT, 0, "order is", bezier_curve_derivatives(arch, 0, SIZE_MAX, numbers));
    ROW(NOT_FINITE, 0, "overflows", bezier_curve_derivatives(huge, 0, 1, more));
    ROW(ARGUMENT, 0, "out is NULL", bezier_curve_derivatives(arch, 0, 1, NULL));
    ROW(ARGUMENT, 0, "curve is NULL", bezier_curve_derivatives_many(NULL, 2, half, 1, numbers));
    ROW(LIMIT, 0, "count is", bezier_curve_derivatives_many(arch, SIZE_MAX / 8, half, 1, numbers));
    ROW(NOT_FINITE, 0, "t[1] is not", bezier_curve_derivatives_many(arch, 2, with_nan, 1, numbers));
    ROW(ARGUMENT, 0, "out overlaps t", bezier_curve_derivatives_many(line, 2, numbers, 0, numbers));

    ROW(ARGUMENT, 1, "curve is NULL", bezier_curve_reduce(NULL, 1, made, numbers));
    ROW(ARGUMENT, 1, "degree is 4", bezier_curve_reduce(arch, 4, made, numbers));
    ROW(DEGENERATE, 1, "two different ends", bezier_curve_reduce(arch, 0, made, numbers));
    ROW(DEGENERATE, 1, "not positive", bezier_curve_reduce(weighted(arch, (double[]){9, 1, 1, 9}), 2, made, numbers));
    ROW(ARGUMENT, 0, "curve is NULL", bezier_curve_to_power_basis(NULL, numbers, NULL));
    ROW(ARGUMENT, 0, "coefficients is NULL", bezier_curve_to_power_basis(arch, NULL, NULL));
    ROW(ARGUMENT, 0, "denominator is NULL", bezier_curve_to_power_basis(high, numbers, NULL));
    ROW(NOT_FINITE, 0, "overflows", bezier_curve_to_power_basis(huge, numbers, NULL));
    ROW(LIMIT, 1, "degree is", bezier_curve_from_power_basis(1, 1025, good, NULL, made));
    ROW(NOT_FINITE, 1, "coefficients[1]", bezier_curve_from_power_basis(1, 1, with_nan, NULL, made));
    ROW(NOT_FINITE, 1, "denominator[1]", bezier_curve_from_power_basis(1, 1, good, with_nan, made));
    ROW(DEGENERATE, 1, "not positive", bezier_curve_from_power_basis(1, 1, half, (double[]){1, -2}, made));
    ROW(ARGUMENT, 1, "curve is NULL", bezier_curve_transform(NULL, 2, good, NULL, made));
    ROW(ARGUMENT, 1, "dimension is 0", bezier_curve_transform(arch, 0, good, NULL, made));
    ROW(ARGUMENT, 1, "matrix is NULL", bezier_curve_transform(arch, 2, NULL, NULL, made));
    ROW(NOT_FINITE, 1, "offset[1]", bezier_curve_transform(arch, 2, good, with_nan, made));
    ROW(NOT_FINITE, 1, "overflows", bezier_curve_transform(huge, 1, good + 3, NULL, made));

    ROW(ARGUMENT, 0, "first is NULL", bezier_curve_classify_join(NULL, arch, 0, &join));
    ROW(ARGUMENT, 0, "second has 1", bezier_curve_classify_join(arch, line, 0, &join));
    ROW(ARGUMENT, 0, "tolerance is negative", bezier_curve_classify_join(arch, arch, -1, &join));
    ROW(NOT_FINITE, 0, "tolerance", bezier_curve_classify_join(arch, arch, NAN, &join));
    ROW(ARGUMENT, 0, "join is NULL", bezier_curve_classify_join(arch, arch, 0, NULL));
    ROW(ARGUMENT, 1, "second is NULL", bezier_curve_join(arch, NULL, BEZIER_JOIN_C1, made));
    ROW(ARGUMENT, 1, "join is 0", bezier_curve_join(arch, arch, BEZIER_JOIN_APART, made));
    ROW(ARGUMENT, 1, "join is 5", bezier_curve_join(arch, arch, (bezier_join)5, made));
    ROW(DEGENERATE, 1, "single point", bezier_curve_join(dot, arch, BEZIER_JOIN_TANGENT, made));
    ROW(DEGENERATE, 1, "turn back", bezier_curve_join(PLANE_CURVE(0, 0, 1, 1, 1, 1), arch, BEZIER_JOIN_C2, made));
}

/* What every measure refuses. The arguments after the curve are good ones. */
#define MEASURE_ROWS(handles, call, ...)                                                       \
    ROW(ARGUMENT, handles, "curve is NULL", call(NULL, __VA_ARGS__));                          \
    ROW(LIMIT, handles, "degree 129", call(elevated(ARCH, 129), __VA_ARGS__));                 \
    ROW(LIMIT, handles, "weights", call(weighted(ARCH, (double[]){1, 1e8, 1, 1}), __VA_ARGS__))

START_TEST(measure_calls)
{
    const bezier_curve *arch = ARCH, *dot = PLANE_CURVE(1, 1, 1, 1), *line = curve_of(1, 1, good + 2);
    const bezier_curve *huge = PLANE_CURVE(-1e308, 0, 1e308, 0);
    const bezier_curve *rushing = weighted(line, (double[]){1e7, 1});
    size_t count;
    MEASURE_ROWS(0, bezier_curve_tangent, 0, numbers);
    ROW(ARGUMENT, 0, "outside", bezier_curve_tangent(arch, 1.5, numbers));
    ROW(NOT_FINITE, 0, "t is not", bezier_curve_tangent(arch, NAN, numbers));
    ROW(ARGUMENT, 0, "unit is NULL", bezier_curve_tangent(arch, 0, NULL));
    ROW(DEGENERATE, 0, "single point", bezier_curve_tangent(dot, 0, numbers));
    MEASURE_ROWS(0, bezier_curve_normal, 0, numbers);
    ROW(ARGUMENT, 0, "dimension 1", bezier_curve_normal(line, 0, numbers));
    MEASURE_ROWS(0, bezier_curve_curvature, 0, numbers);
    ROW(ARGUMENT, 0, "outside", bezier_curve_curvature(arch, -1, numbers));
    ROW(ARGUMENT, 0, "curvature is NULL", bezier_curve_curvature(arch, 0, NULL));
    ROW(DEGENERATE, 0, "stops", bezier_curve_curvature(PLANE_CURVE(0, 0, 1, 1, 0, 1, 1, 0), 0.5, numbers));
    MEASURE_ROWS(0, bezier_curve_bounds, numbers, more);
    ROW(ARGUMENT, 0, "min is NULL", bezier_curve_bounds(arch, NULL, numbers));
    ROW(ARGUMENT, 0, "max is NULL", bezier_curve_bounds(arch, numbers, NULL));
    MEASURE_ROWS(0, bezier_curve_extrema, 0, 8, numbers, &count);
    ROW(ARGUMENT, 0, "axis is 2", bezier_curve_extrema(arch, 2, 8, numbers, &count));
    ROW(ARGUMENT, 0, "t is NULL", bezier_curve_extrema(arch, 0, 8, NULL, &count));
    MEASURE_ROWS(0, bezier_curve_inflections, 8, numbers, &count);
    ROW(ARGUMENT, 0, "dimension 1", bezier_curve_inflections(line, 8, numbers, &count));
    ROW(ARGUMENT, 0, "count is NULL", bezier_curve_inflections(arch, 8, numbers, NULL));
    MEASURE_ROWS(0, bezier_curve_solve, 0, 1, 8, numbers, &count);
    ROW(NOT_FINITE, 0, "value", bezier_curve_solve(arch, 0, NAN, 8, numbers, &count));
    ROW(CAPACITY, 0, "2 results", bezier_curve_solve(arch, 1, 1, 0, NULL, &count));
    ROW(DEGENERATE, 0, "always 1", bezier_curve_solve(dot, 1, 1, 8, numbers, &count));
    ROW(TOLERANCE, 0, "neighbouring", bezier_curve_solve(rushing, 0, 5, 8, numbers, &count));

    MEASURE_ROWS(0, bezier_curve_length, 0, 1, 0, numbers);
    ROW(ARGUMENT, 0, "t1 is 2", bezier_curve_length(arch, 0, 2, 0, numbers));
    ROW(ARGUMENT, 0, "tolerance is negative", bezier_curve_length(arch, 0, 1, -1, numbers));
    ROW(NOT_FINITE, 0, "length overflows", bezier_curve_length(huge, 0, 1, 0, numbers));
    ROW(ARGUMENT, 0, "length is NULL", bezier_curve_length(arch, 0, 1, 0, NULL));
    MEASURE_ROWS(0, bezier_curve_parameter_at_length, 1, 0, numbers);
    ROW(NOT_FINITE, 0, "length is not", bezier_curve_parameter_at_length(arch, NAN, 0, numbers));
    ROW(NOT_FINITE, 0, "tolerance", bezier_curve_parameter_at_length(arch, 1, INFINITY, numbers));
    ROW(TOLERANCE, 0, "neighbouring", bezier_curve_parameter_at_length(rushing, 5, 0, numbers));
    ROW(ARGUMENT, 0, "t is NULL", bezier_curve_parameter_at_length(arch, 1, 0, NULL));
    MEASURE_ROWS(1, bezier_curve_trim, 0, 1, 0, made);
    ROW(NOT_FINITE, 1, "to is not", bezier_curve_trim(arch, 0, NAN, 0, made));
    MEASURE_ROWS(0, bezier_curve_nearest, good, numbers, more);
    ROW(NOT_FINITE, 0, "point[1]", bezier_curve_nearest(arch, with_nan, numbers, more));
    ROW(NOT_FINITE, 0, "overflows", bezier_curve_nearest(PLANE_CURVE(1e308, 0), (double[]){-1e308, 0}, numbers, more));
    ROW(TOLERANCE, 0, "neighbouring", bezier_curve_nearest(rushing, (double[]){5}, numbers, more));
    MEASURE_ROWS(0, bezier_curve_flatten, 1, 8, numbers, more, &count);
    ROW(ARGUMENT, 0, "tolerance is 0", bezier_curve_flatten(arch, 0, 8, numbers, more, &count));
    ROW(TOLERANCE, 0, "floor", bezier_curve_flatten(arch, 1e-300, 8, numbers, more, &count));
    ROW(LIMIT, 0, "vertices", bezier_curve_flatten(arch, 2e-12, 8, numbers, more, &count));
    ROW(LIMIT, 0, "vertices", bezier_curve_flatten(elevated(arch, 20), 2e-12, 8, numbers, more, &count));
    ROW(ARGUMENT, 0, "count is NULL", bezier_curve_flatten(arch, 1, 8, numbers, more, NULL));

    bezier_ruler *ruler;
    MEASURE_ROWS(0, bezier_ruler_create, 0, &ruler);
    ROW(NOT_FINITE, 0, "length overflows", bezier_ruler_create(huge, 0, &ruler));
    ROW(TOLERANCE, 0, "neighbouring", bezier_ruler_create(rushing, 0, &ruler));
    EXPECT_TRUE(!ruler);
    EXPECT_OK(bezier_ruler_create(arch, 0, &ruler));
    ROW(ARGUMENT, 0, "ruler is NULL", bezier_ruler_parameter_at_length(NULL, 1, numbers));
    ROW(NOT_FINITE, 0, "length", bezier_ruler_parameter_at_length(ruler, NAN, numbers));
    ROW(ARGUMENT, 0, "t is NULL", bezier_ruler_space_evenly(ruler, 2, NULL));
    ROW(LIMIT, 0, "count is", bezier_ruler_space_evenly(ruler, SIZE_MAX, numbers));
    bezier_ruler_destroy(ruler);
}

START_TEST(intersection_calls)
{
    const bezier_curve *arch = ARCH, *line = curve_of(1, 1, half);
    bezier_contact *contacts = (bezier_contact *)numbers;
    size_t count;
    ROW(ARGUMENT, 0, "a is NULL", bezier_curve_intersect(NULL, arch, 0, 9, contacts, &count));
    ROW(ARGUMENT, 0, "b is NULL", bezier_curve_intersect(arch, NULL, 0, 9, contacts, &count));
    ROW(ARGUMENT, 0, "dimension 1", bezier_curve_intersect(arch, line, 0, 9, contacts, &count));
    ROW(LIMIT, 0, "degree 129", bezier_curve_intersect(elevated(arch, 129), arch, 0, 9, contacts, &count));
    ROW(ARGUMENT, 0, "negative", bezier_curve_intersect(arch, arch, -1, 9, contacts, &count));
    ROW(NOT_FINITE, 0, "tolerance", bezier_curve_intersect(arch, arch, NAN, 9, contacts, &count));
    ROW(ARGUMENT, 0, "contacts is NULL", bezier_curve_intersect(arch, arch, 0, 9, NULL, &count));
    ROW(ARGUMENT, 0, "count is NULL", bezier_curve_intersect(arch, arch, 0, 9, contacts, NULL));
    ROW(CAPACITY, 0, "1 results", bezier_curve_intersect(arch, arch, 0, 0, NULL, &count));
    ROW(TOLERANCE, 0, "neighbouring", bezier_curve_intersect(weighted(PLANE_CURVE(0, 8, 8, 0), (double[]){1e7, 1}), PLANE_CURVE(0, 0, 8, 7), 0, 9, contacts, &count));
    MEASURE_ROWS(0, bezier_curve_self_intersect, 0, 9, contacts, &count);
    ROW(ARGUMENT, 0, "dimension 1", bezier_curve_self_intersect(line, 0, 9, contacts, &count));
    MEASURE_ROWS(0, bezier_curve_intersect_line, good, half, 0, 9, contacts, &count);
    ROW(NOT_FINITE, 0, "origin[1]", bezier_curve_intersect_line(arch, with_nan, half, 0, 9, contacts, &count));
    ROW(ARGUMENT, 0, "direction is 0", bezier_curve_intersect_line(arch, half, good, 0, 9, contacts, &count));
    ROW(NOT_FINITE, 0, "overflows", bezier_curve_intersect_line(arch, half, (double[]){1e-308, 0}, 0, 9, contacts, &count));
    ROW(ARGUMENT, 0, "direction is NULL", bezier_curve_intersect_ray(arch, half, NULL, 0, 9, contacts, &count));
}

START_TEST(path_calls)
{
    const bezier_path *arc = parsed("M0 0A9 9 0 0 1 9 9"), *empty = parsed(""), *dot = parsed("M1 1h0");
    const bezier_path *huge = parsed("M-1e308 0H1e308V1e308");
    bezier_path *out;
    bezier_path_ruler *ruler;
    size_t count;
    int32_t flag;
    int64_t winding;
    char *text = (char *)numbers;
    ROW(ARGUMENT, 0, "text is NULL", bezier_path_parse_svg(NULL, 1, &out, NULL));
    ROW(LIMIT, 0, "length is", bezier_path_parse_svg("M", BEZIER_MAX_SVG_LENGTH + 1, &out, NULL));
    ROW(NOT_FINITE, 0, "byte 9", bezier_path_parse_svg("M1e308 0h1e308", 14, &out, NULL));
    ROW(ARGUMENT, 0, "tolerance is 0", bezier_path_write_svg(arc, 0, 99, text, &count));
    ROW(TOLERANCE, 0, "floor", bezier_path_write_svg(arc, 1e-20, 99, text, &count));
    ROW(ARGUMENT, 0, "text is NULL", bezier_path_write_svg(arc, 1, 99, NULL, &count));
    ROW(ARGUMENT, 0, "text is NULL", bezier_path_parse_svg_prefix(NULL, 1, &out, &count));
    ROW(ARGUMENT, 0, "out is NULL", bezier_path_parse_svg_prefix("M", 1, NULL, NULL));
    ROW(LIMIT, 0, "length is", bezier_path_parse_svg_prefix("M", SIZE_MAX, &out, NULL));
    ROW(ARGUMENT, 0, "path is NULL", bezier_path_write_svg_compact(NULL, 3, 0, 99, text, &count));
    ROW(ARGUMENT, 0, "negative", bezier_path_write_svg_compact(arc, 3, -1, 99, text, &count));
    ROW(TOLERANCE, 0, "floor", bezier_path_write_svg_compact(arc, 20, 0, 99, text, &count));
    ROW(ARGUMENT, 0, "text is NULL", bezier_path_write_svg_compact(arc, 3, 0, 99, NULL, &count));
    ROW(ARGUMENT, 0, "count is NULL", bezier_path_write_svg_compact(arc, 3, 0, 99, text, NULL));
    ROW(ARGUMENT, 0, "contour is 1", bezier_path_contour(arc, 1, NULL, NULL, NULL));
    ROW(DEGENERATE, 0, "no segments", bezier_path_bounds(empty, numbers, more));
    ROW(ARGUMENT, 0, "path is NULL", bezier_path_length(NULL, 0, numbers));
    ROW(NOT_FINITE, 0, "length overflows", bezier_path_length(huge, 0, numbers));
    ROW(NOT_FINITE, 0, "area overflows", bezier_path_area(huge, numbers));
    ROW(DEGENERATE, 0, "no segments", bezier_path_nearest(empty, good, NULL, NULL, numbers));
    ROW(NOT_FINITE, 0, "point[1]", bezier_path_winding(arc, with_nan, &winding));
    ROW(ARGUMENT, 0, "rule is 2", bezier_path_contains(arc, good, (bezier_fill_rule)2, &flag));
    ROW(ARGUMENT, 0, "contour is 3", bezier_path_flatten(arc, 3, 1, 9, numbers, &count));
    ROW(TOLERANCE, 0, "floor", bezier_path_flatten(arc, 0, 1e-30, 9, numbers, &count));
    ROW(ARGUMENT, 0, "path is NULL", bezier_path_reverse(NULL, &out));
    ROW(NOT_FINITE, 0, "overflows", bezier_path_transform(huge, good + 4, NULL, &out));
    ROW(NOT_FINITE, 0, "from is not", bezier_path_trim(arc, NAN, 1, 0, &out));
    ROW(ARGUMENT, 0, "pattern[1] is negative", bezier_path_dash(arc, 2, (double[]){1, -1}, 0, 0, &out));
    ROW(LIMIT, 0, "dashes", bezier_path_dash(arc, 1, (double[]){1e-9}, 0, 0, &out));
    ROW(ARGUMENT, 0, "degree is 4", bezier_path_approximate(arc, 4, 1, &out));
    char *circles = (char *)doubles(32001);
    for (size_t i = 0; i < 16000; i++)
        memcpy(circles + 16 * i, i == 0 ? "M0 0            " : i % 2 ? "A9 9 0 1 1 9 0  " : "A9 9 0 1 1 0 0  ", 17);
    ROW(LIMIT, 0, "segments", bezier_path_approximate(parsed(circles), 2, 1e-11, &out));
    ROW(LIMIT, 0, "vertices", bezier_path_flatten(parsed(circles), 0, 1e-7, 0, NULL, &count));
    ROW(ARGUMENT, 0, "dimension 1", bezier_curve_approximate(curve_of(1, 1, half), 2, 1, &out));
    EXPECT_TRUE(!out);
    ROW(DEGENERATE, 0, "single point", bezier_path_point_at_length(dot, 0, 0, numbers, more));
    ROW(ARGUMENT, 0, "negative", bezier_path_ruler_create(arc, -1, &ruler));
    ROW(ARGUMENT, 0, "ruler is NULL", bezier_path_ruler_locate(NULL, 0, &count, numbers));
    ROW(ARGUMENT, 0, "point is NULL", bezier_path_ruler_point(NULL, 0, NULL, NULL));
    ROW(ARGUMENT, 0, "segment is 1, and path has 1", bezier_path_length_at(dot, 1, 0, 0, numbers));
    ROW(ARGUMENT, 0, "t is 2", bezier_path_length_at(arc, 0, 2, 0, numbers));
    ROW(NOT_FINITE, 0, "t is not", bezier_path_length_at(arc, 0, NAN, 0, numbers));
    ROW(ARGUMENT, 0, "length is NULL", bezier_path_length_at(arc, 0, 1, 0, NULL));
    ROW(ARGUMENT, 0, "ruler is NULL", bezier_path_ruler_length_at(NULL, 0, 0, numbers));
    ROW(ARGUMENT, 0, "path is NULL", bezier_path_trim_around(NULL, 0, 0, 1, 0, &out));
    ROW(ARGUMENT, 0, "contour is 0", bezier_path_trim_around(empty, 0, 0, 1, 0, &out));
    ROW(NOT_FINITE, 0, "to is not", bezier_path_trim_around(arc, 0, 0, INFINITY, 0, &out));
    ROW(ARGUMENT, 0, "negative", bezier_path_trim_around(arc, 0, 0, 1, -1, &out));
    ROW(ARGUMENT, 0, "path is NULL", bezier_path_dash(NULL, 0, NULL, 0, 0, &out));
    ROW(ARGUMENT, 0, "path is NULL", bezier_path_flatten_all(NULL, 1, NULL, 0, NULL, &count));
    ROW(ARGUMENT, 0, "tolerance is 0", bezier_path_flatten_all(empty, 0, NULL, 0, NULL, &count));
    ROW(ARGUMENT, 0, "points is NULL", bezier_path_flatten_all(arc, 1, NULL, 9, NULL, &count));

    bezier_path_index *index = (bezier_path_index *)numbers;
    ROW(ARGUMENT, 0, "path is NULL", bezier_path_index_create(NULL, &index));
    EXPECT_TRUE(!index);
    ROW(ARGUMENT, 0, "out is NULL", bezier_path_index_create(arc, NULL));
    ROW(ARGUMENT, 0, "index is NULL", bezier_path_index_nearest(NULL, good, &count, numbers, more));
    ROW(ARGUMENT, 0, "index is NULL", bezier_path_index_winding(NULL, good, &winding));
    ROW(ARGUMENT, 0, "index is NULL", bezier_path_index_contains(NULL, good, BEZIER_FILL_NONZERO, &flag));
    EXPECT_OK(bezier_path_index_create(empty, &index));
    ROW(DEGENERATE, 0, "no segments", bezier_path_index_nearest(index, good, &count, numbers, more));
    ROW(NOT_FINITE, 0, "point[1]", bezier_path_index_nearest(index, with_nan, &count, numbers, more));
    ROW(ARGUMENT, 0, "point is NULL", bezier_path_index_winding(index, NULL, &winding));
    ROW(ARGUMENT, 0, "winding is NULL", bezier_path_index_winding(index, good, NULL));
    ROW(NOT_FINITE, 0, "point[0]", bezier_path_index_contains(index, with_infinity, BEZIER_FILL_NONZERO, &flag));
    ROW(ARGUMENT, 0, "rule is 2", bezier_path_index_contains(index, good, (bezier_fill_rule)2, &flag));
    ROW(ARGUMENT, 0, "inside is NULL", bezier_path_index_contains(index, good, BEZIER_FILL_NONZERO, NULL));
    bezier_path_index_destroy(index);

    bezier_path_contact *contacts = (bezier_path_contact *)numbers;
    ROW(ARGUMENT, 0, "a is NULL", bezier_path_intersect(NULL, arc, 0, 4, contacts, &count));
    ROW(ARGUMENT, 0, "b is NULL", bezier_path_intersect(arc, NULL, 0, 4, contacts, &count));
    ROW(ARGUMENT, 0, "negative", bezier_path_intersect(arc, arc, -1, 4, contacts, &count));
    ROW(ARGUMENT, 0, "contacts is NULL", bezier_path_intersect(arc, arc, 0, 4, NULL, &count));
    ROW(CAPACITY, 0, "1 results", bezier_path_intersect(arc, arc, 0, 0, NULL, &count));
    ROW(ARGUMENT, 0, "path is NULL", bezier_path_self_intersect(NULL, 0, 4, contacts, &count));
    ROW(NOT_FINITE, 0, "tolerance", bezier_path_self_intersect(arc, NAN, 4, contacts, &count));
    ROW(ARGUMENT, 0, "count is NULL", bezier_path_self_intersect(arc, 0, 4, contacts, NULL));

    bezier_builder *b;
    ROW(ARGUMENT, 0, "out is NULL", bezier_builder_create(NULL));
    EXPECT_OK(bezier_builder_create(&b));
    ROW(NOT_FINITE, 0, "y is not", bezier_builder_move_to(b, 0, NAN));
    ROW(ARGUMENT, 0, "move first", bezier_builder_line_to(b, 0, 0));
    ROW(NOT_FINITE, 0, "number 2", bezier_builder_quadratic_to(b, 0, NAN, 0, 0));
    ROW(ARGUMENT, 0, "builder is NULL", bezier_builder_cubic_to(NULL, 0, 0, 0, 0, 0, 0));
    ROW(NOT_FINITE, 0, "number 3", bezier_builder_arc_to(b, 1, 1, INFINITY, 0, 0, 1, 1));
    ROW(ARGUMENT, 0, "curve is NULL", bezier_builder_add_curve(b, NULL));
    ROW(ARGUMENT, 0, "move first", bezier_builder_close(b));
    ROW(ARGUMENT, 0, "out is NULL", bezier_builder_make_path(b, NULL));
    bezier_builder_destroy(b);
}

START_TEST(array_calls)
{
    const int32_t line[] = {BEZIER_VERB_MOVE, BEZIER_VERB_LINE}, conic[] = {0, BEZIER_VERB_CONIC};
    const bezier_path *arc = parsed("M0 0A1 1 0 0 1 1 1");
    bezier_path *out;
    ROW(ARGUMENT, 0, "out is NULL", bezier_path_from_arrays(2, line, 2, good, 0, NULL, NULL));
    ROW(ARGUMENT, 0, "verbs is NULL", bezier_path_from_arrays(2, NULL, 2, good, 0, NULL, &out));
    ROW(ARGUMENT, 0, "points is NULL", bezier_path_from_arrays(2, line, 2, NULL, 0, NULL, &out));
    ROW(ARGUMENT, 0, "weights is NULL", bezier_path_from_arrays(2, conic, 3, good, 3, NULL, &out));
    ROW(LIMIT, 0, "count is", bezier_path_from_arrays(2, line, SIZE_MAX / 2, good, 0, NULL, &out));
    ROW(NOT_FINITE, 0, "point 0", bezier_path_from_arrays(2, line, 2, with_nan, 0, NULL, &out));
    ROW(ARGUMENT, 0, "not a move", bezier_path_from_arrays(1, line + 1, 1, good, 0, NULL, &out));
    const int32_t unknown[] = {INT32_MIN, -2, 129, 256, 385, INT32_MAX};
    for (size_t i = 0; i < LENGTH(unknown); i++)
        ROW(ARGUMENT, 0, "not a verb", bezier_path_from_arrays(2, (int32_t[]){0, unknown[i]}, 2, good, 0, NULL, &out));
    ROW(ARGUMENT, 0, "verbs[1] runs past the 1 points", bezier_path_from_arrays(2, line, 1, good, 0, NULL, &out));
    ROW(ARGUMENT, 0, "verbs[1] runs past the 2 weights", bezier_path_from_arrays(2, conic, 3, good, 2, half, &out));
    ROW(ARGUMENT, 0, "point_count is 3", bezier_path_from_arrays(2, line, 3, good, 0, NULL, &out));
    ROW(ARGUMENT, 0, "weight_count is 2", bezier_path_from_arrays(2, line, 2, good, 2, half, &out));
    ROW(ARGUMENT, 0, "weights[0] is 0", bezier_path_from_arrays(2, conic, 3, good, 3, good, &out));
    ROW(LIMIT, 0, "of verbs[1]", bezier_path_from_arrays(2, conic, 3, good, 3, (double[]){1, 1e8, 1}, &out));

    int32_t verbs[2];
    size_t n[3];
    ROW(ARGUMENT, 0, "path is NULL", bezier_path_to_arrays(NULL, 2, verbs, n, 3, numbers, n + 1, 3, more, n + 2));
    ROW(ARGUMENT, 0, "verbs is NULL", bezier_path_to_arrays(arc, 2, NULL, n, 3, numbers, n + 1, 3, more, n + 2));
    ROW(ARGUMENT, 0, "point_count is NULL", bezier_path_to_arrays(arc, 2, verbs, n, 3, numbers, NULL, 3, more, n + 2));
    ROW(ARGUMENT, 0, "out is NULL", bezier_path_from_batch(1, 3, good, 0, NULL));
    ROW(ARGUMENT, 0, "points is NULL", bezier_path_from_batch(1, 3, NULL, 0, &out));
    ROW(ARGUMENT, 0, "degree is 0", bezier_path_from_batch(1, 0, good, 0, &out));
    ROW(LIMIT, 0, "degree is 129", bezier_path_from_batch(1, 129, good, 0, &out));
    ROW(LIMIT, 0, "count is", bezier_path_from_batch(SIZE_MAX / 64, 3, good, 0, &out));
    ROW(NOT_FINITE, 0, "curve 0", bezier_path_from_batch(1, 1, with_nan, 0, &out));
    ROW(ARGUMENT, 0, "path is NULL", bezier_path_to_batch(NULL, 3, 1, numbers, n));
    ROW(ARGUMENT, 0, "points is NULL", bezier_path_to_batch(arc, 3, 1, NULL, n));
    ROW(ARGUMENT, 0, "count is NULL", bezier_path_to_batch(arc, 3, 1, numbers, NULL));
    ROW(LIMIT, 0, "degree is 129", bezier_path_to_batch(arc, 129, 1, numbers, n));
    ROW(ARGUMENT, 0, "segment 0 is rational", bezier_path_to_batch(arc, 3, 1, numbers, n));
    ROW(ARGUMENT, 0, "segment 1 has degree 2", bezier_path_to_batch(parsed("M1 1H2T3 3"), 1, 2, numbers, n));
    ROW(CAPACITY, 0, "verbs has", bezier_path_to_arrays(arc, 1, verbs, n, 3, numbers, n + 1, 3, more, n + 2));
    ROW(CAPACITY, 0, "points has", bezier_path_to_arrays(arc, 2, verbs, n, 2, numbers, n + 1, 3, more, n + 2));
    ROW(CAPACITY, 0, "weights has", bezier_path_to_arrays(arc, 2, verbs, n, 3, numbers, n + 1, 0, NULL, n + 2));
}

START_TEST(calls_on_many_items)
{
    const bezier_curve *arch = ARCH, *space = curve_of(3, 1, good);
    const bezier_path *path = parsed("M0 0H1V1");
    const bezier_fill_rule rule = BEZIER_FILL_NONZERO;
    bezier_ruler *ruler;
    bezier_path_ruler *tape;
    bezier_path_index *index;
    EXPECT_OK(bezier_ruler_create(arch, 0, &ruler));
    EXPECT_OK(bezier_path_ruler_create(path, 0, &tape));
    EXPECT_OK(bezier_path_index_create(path, &index));
    size_t segments[2] = {0, 2};
    int64_t windings[2];
    int32_t inside[2];
    ROW(ARGUMENT, 0, "curve is NULL", bezier_curve_tangent_many(NULL, 2, half, numbers));
    ROW(ARGUMENT, 0, "t is NULL", bezier_curve_tangent_many(arch, 2, NULL, numbers));
    ROW(ARGUMENT, 0, "units is NULL", bezier_curve_tangent_many(arch, 2, half, NULL));
    ROW(ARGUMENT, 0, "units overlaps t", bezier_curve_tangent_many(arch, 2, numbers, numbers));
    ROW(LIMIT, 0, "count is", bezier_curve_tangent_many(arch, SIZE_MAX / 16, half, numbers));
    ROW(NOT_FINITE, 0, "item 1: t is not", bezier_curve_tangent_many(arch, 2, with_nan, numbers));
    ROW(ARGUMENT, 0, "dimension 3", bezier_curve_normal_many(space, 2, half, numbers));
    ROW(ARGUMENT, 0, "item 3: t is 8, outside", bezier_curve_normal_many(arch, 5, good, more));
    ROW(ARGUMENT, 0, "curve is NULL", bezier_curve_curvature_many(NULL, 2, half, numbers));
    ROW(ARGUMENT, 0, "curvatures overlaps t", bezier_curve_curvature_many(arch, 2, numbers, numbers + 1));
    ROW(ARGUMENT, 0, "curve is NULL", bezier_curve_nearest_many(NULL, 2, good, numbers, more));
    ROW(ARGUMENT, 0, "distances overlaps t", bezier_curve_nearest_many(arch, 2, good, numbers, numbers));
    ROW(NOT_FINITE, 0, "item 0: point[1]", bezier_curve_nearest_many(arch, 2, with_nan, numbers, more));
    ROW(ARGUMENT, 0, "ruler is NULL", bezier_ruler_parameter_at_length_many(NULL, 2, half, numbers));
    ROW(ARGUMENT, 0, "lengths is NULL", bezier_ruler_parameter_at_length_many(ruler, 2, NULL, numbers));

    ROW(ARGUMENT, 0, "dimension is 0", bezier_batch_length(2, 0, 3, good, 0, numbers));
    ROW(LIMIT, 0, "degree is 129", bezier_batch_length(2, 2, 129, good, 0, numbers));
    ROW(ARGUMENT, 0, "tolerance is negative", bezier_batch_length(2, 2, 3, good, -1, numbers));
    ROW(NOT_FINITE, 0, "item 1: its points", bezier_batch_length(2, 1, 0, with_nan, 0, numbers));
    ROW(LIMIT, 0, "dimension is 1025", bezier_batch_bounds(2, 1025, 3, good, numbers, more));
    ROW(LIMIT, 0, "count is", bezier_batch_bounds(SIZE_MAX / 64, 2, 3, good, numbers, more));
    ROW(ARGUMENT, 0, "max is NULL", bezier_batch_bounds(2, 2, 3, good, numbers, NULL));
    ROW(ARGUMENT, 0, "max overlaps min", bezier_batch_bounds(2, 2, 3, good, numbers, numbers + 2));

    ROW(ARGUMENT, 0, "ruler is NULL", bezier_path_ruler_length_at_many(NULL, 2, segments, half, numbers));
    ROW(ARGUMENT, 0, "item 1: segment is 2", bezier_path_ruler_length_at_many(tape, 2, segments, half, more));
    ROW(ARGUMENT, 0, "ruler is NULL", bezier_path_ruler_locate_many(NULL, 2, half, segments, numbers));
    ROW(ARGUMENT, 0, "segments is NULL", bezier_path_ruler_locate_many(tape, 2, half, NULL, numbers));
    ROW(ARGUMENT, 0, "ruler is NULL", bezier_path_ruler_point_many(NULL, 2, half, numbers, more));
    ROW(ARGUMENT, 0, "points is NULL", bezier_path_ruler_point_many(tape, 2, half, NULL, numbers));
    ROW(ARGUMENT, 0, "path is NULL", bezier_path_nearest_many(NULL, 2, good, segments, numbers, more));
    ROW(DEGENERATE, 0, "no segments", bezier_path_nearest_many(parsed(""), 2, good, segments, more, NULL));
    ROW(ARGUMENT, 0, "path is NULL", bezier_path_winding_many(NULL, 2, good, windings));
    ROW(ARGUMENT, 0, "windings is NULL", bezier_path_winding_many(path, 2, good, NULL));
    ROW(ARGUMENT, 0, "path is NULL", bezier_path_contains_many(NULL, 2, good, rule, inside));
    ROW(ARGUMENT, 0, "rule is 2", bezier_path_contains_many(path, 0, NULL, (bezier_fill_rule)2, NULL));
    ROW(ARGUMENT, 0, "index is NULL", bezier_path_index_nearest_many(NULL, 2, good, segments, numbers, more));
    ROW(ARGUMENT, 0, "points is NULL", bezier_path_index_nearest_many(index, 2, NULL, segments, numbers, more));
    ROW(ARGUMENT, 0, "index is NULL", bezier_path_index_winding_many(NULL, 2, good, windings));
    ROW(ARGUMENT, 0, "index is NULL", bezier_path_index_contains_many(NULL, 2, good, rule, inside));
    ROW(NOT_FINITE, 0, "item 0", bezier_path_index_contains_many(index, 2, with_nan, rule, inside));
    bezier_ruler_destroy(ruler);
    bezier_path_ruler_destroy(tape);
    bezier_path_index_destroy(index);
}

START_TEST(stroke_calls)
{
    const bezier_path *arc = parsed("M0 0A1 1 0 0 1 2 0"), *high = parsed("M0 1.5e308H1e307");
    const bezier_line_cap butt = BEZIER_LINE_CAP_BUTT;
    const bezier_line_join round = BEZIER_LINE_JOIN_ROUND;
    bezier_path *out;
    ROW(ARGUMENT, 0, "out is NULL", bezier_curve_offset(ARCH, 1, 1, NULL));
    ROW(ARGUMENT, 0, "curve is NULL", bezier_curve_offset(NULL, 1, 1, &out));
    ROW(ARGUMENT, 0, "dimension 1", bezier_curve_offset(curve_of(1, 1, good), 1, 1, &out));
    ROW(LIMIT, 0, "degree 129", bezier_curve_offset(elevated(ARCH, 129), 1, 1, &out));
    ROW(DEGENERATE, 0, "single point", bezier_curve_offset(PLANE_CURVE(1, 2), 1, 1, &out));
    ROW(DEGENERATE, 0, "single point", bezier_curve_offset(PLANE_CURVE(1, 2, 1, 2, 1, 2), 1, 1, &out));
    ROW(NOT_FINITE, 0, "distance is not", bezier_curve_offset(ARCH, NAN, 1, &out));
    ROW(ARGUMENT, 0, "tolerance is 0", bezier_curve_offset(ARCH, 1, 0, &out));
    ROW(TOLERANCE, 0, "floor", bezier_curve_offset(ARCH, -1e12, 1e-3, &out));
    ROW(NOT_FINITE, 0, "overflows", bezier_curve_offset(bezier_path_segment(high, 0), 1e308, 1e303, &out));
    EXPECT_TRUE(!out);
    ROW(ARGUMENT, 0, "out is NULL", bezier_path_stroke(arc, 1, butt, round, 4, 1, NULL));
    ROW(ARGUMENT, 0, "path is NULL", bezier_path_stroke(NULL, 1, butt, round, 4, 1, &out));
    ROW(ARGUMENT, 0, "width is negative", bezier_path_stroke(arc, -1, butt, round, 4, 1, &out));
    ROW(NOT_FINITE, 0, "width is not", bezier_path_stroke(arc, INFINITY, butt, round, 4, 1, &out));
    ROW(ARGUMENT, 0, "cap is 3", bezier_path_stroke(arc, 1, (bezier_line_cap)3, round, 4, 1, &out));
    ROW(ARGUMENT, 0, "join is -1", bezier_path_stroke(arc, 1, butt, (bezier_line_join)-1, 4, 1, &out));
    ROW(ARGUMENT, 0, "miter_limit is below 1", bezier_path_stroke(arc, 1, butt, round, 0.999, 1, &out));
    ROW(NOT_FINITE, 0, "miter_limit is not", bezier_path_stroke(arc, 1, butt, round, NAN, 1, &out));
    ROW(ARGUMENT, 0, "tolerance is negative", bezier_path_stroke(arc, 1, butt, round, 4, -1, &out));
    ROW(TOLERANCE, 0, "floor", bezier_path_stroke(arc, 1e12, butt, round, 4, 1e-3, &out));
    ROW(NOT_FINITE, 0, "overflows", bezier_path_stroke(high, 1e308, butt, round, 4, 1e303, &out));
    EXPECT_TRUE(!out);
}

START_TEST(region_calls)
{
    const bezier_path *box = parsed("M0 0H4V4H0Z");
    const bezier_fill_rule rule = BEZIER_FILL_NONZERO, no_rule = (bezier_fill_rule)2;
    const bezier_boolean either = BEZIER_BOOLEAN_UNION;
    bezier_path **out = (bezier_path **)made;
    ROW(ARGUMENT, 1, "path is NULL", bezier_path_remove_overlaps(NULL, rule, 0, out));
    ROW(ARGUMENT, 1, "rule is 2", bezier_path_remove_overlaps(box, no_rule, 0, out));
    ROW(ARGUMENT, 1, "negative", bezier_path_remove_overlaps(box, rule, -1, out));
    ROW(NOT_FINITE, 1, "tolerance is not", bezier_path_remove_overlaps(box, rule, NAN, out));
    ROW(ARGUMENT, 0, "out is NULL", bezier_path_remove_overlaps(box, rule, 0, NULL));
    ROW(ARGUMENT, 1, "a is NULL", bezier_path_combine(NULL, rule, box, rule, either, 0, out));
    ROW(ARGUMENT, 1, "b is NULL", bezier_path_combine(box, rule, NULL, rule, either, 0, out));
    ROW(ARGUMENT, 1, "rule_a is 2", bezier_path_combine(box, no_rule, box, rule, either, 0, out));
    ROW(ARGUMENT, 1, "rule_b is 2", bezier_path_combine(box, rule, box, no_rule, either, 0, out));
    ROW(ARGUMENT, 1, "operation is 4", bezier_path_combine(box, rule, box, rule, (bezier_boolean)4, 0, out));
    ROW(NOT_FINITE, 1, "tolerance is not", bezier_path_combine(box, rule, box, rule, either, INFINITY, out));
    ROW(ARGUMENT, 0, "out is NULL", bezier_path_combine(box, rule, box, rule, either, 0, NULL));

    const bezier_line_join miter = BEZIER_LINE_JOIN_MITER;
    ROW(ARGUMENT, 1, "path is NULL", bezier_path_offset(NULL, rule, 1, miter, 4, 0.1, out));
    ROW(ARGUMENT, 1, "rule is 2", bezier_path_offset(box, no_rule, 1, miter, 4, 0.1, out));
    ROW(NOT_FINITE, 1, "distance is not", bezier_path_offset(box, rule, NAN, miter, 4, 0.1, out));
    ROW(NOT_FINITE, 1, "overflows", bezier_path_offset(box, rule, DBL_MAX, miter, 4, 1e300, out));
    ROW(ARGUMENT, 1, "join is 3", bezier_path_offset(box, rule, 0, (bezier_line_join)3, 4, 0.1, out));
    ROW(ARGUMENT, 1, "miter_limit", bezier_path_offset(box, rule, 1, miter, 0.5, 0.1, out));
    ROW(ARGUMENT, 1, "tolerance is 0", bezier_path_offset(box, rule, 1, miter, 4, 0, out));
    ROW(TOLERANCE, 1, "below", bezier_path_offset(box, rule, 1, miter, 4, 3e-9, out));
    ROW(TOLERANCE, 1, "mitre", bezier_path_offset(parsed("M0 0L1 0L1 1e-4Z"), rule, 1, miter, 1e9, 1e-8, out));
    ROW(ARGUMENT, 0, "out is NULL", bezier_path_offset(box, rule, 1, miter, 4, 0.1, NULL));
}

START_TEST(spline_calls)
{
    const double knots[] = {0, 0, 1, 2, 3, 3}, weights[] = {1, 1, 1, 1}, zigzag[] = {-1.7e308, 1.7e308, 1.7e308, -1.7e308};
    const double thirds[] = {0, 0.3, 0.7, 1};
    const bezier_spacing chordal = BEZIER_SPACING_CHORDAL;
    size_t count;
    ROW(ARGUMENT, 1, "dimension is 0", bezier_curve_least_squares(4, 0, 3, good, NULL, 0, made, numbers));
    ROW(LIMIT, 1, "degree is", bezier_curve_least_squares(4, 2, SIZE_MAX, good, NULL, 0, made, numbers));
    ROW(LIMIT, 1, "count is", bezier_curve_least_squares(SIZE_MAX, 2, 3, good, NULL, 0, made, numbers));
    ROW(ARGUMENT, 1, "count is 3, and it takes at least 4", bezier_curve_least_squares(3, 2, 3, good, NULL, 0, made, numbers));
    ROW(ARGUMENT, 1, "points is NULL", bezier_curve_least_squares(4, 2, 3, NULL, NULL, 0, made, numbers));
    ROW(NOT_FINITE, 1, "points[1]", bezier_curve_least_squares(4, 1, 3, with_nan, NULL, 0, made, numbers));
    ROW(NOT_FINITE, 1, "t[1]", bezier_curve_least_squares(4, 2, 3, good, with_nan, 0, made, numbers));
    ROW(ARGUMENT, 1, "t[3] is 8", bezier_curve_least_squares(4, 2, 3, good, good, 0, made, numbers));
    ROW(DEGENERATE, 1, "two different ends", bezier_curve_least_squares(4, 2, 0, good, NULL, 1, made, numbers));
    ROW(DEGENERATE, 1, "degree 3 is too high", bezier_curve_least_squares(4, 2, 3, good, (double[]){0, 0.3, 0.3 + 1e-12, 1}, 0, made, numbers));
    ROW(NOT_FINITE, 1, "overflows", bezier_curve_least_squares(4, 1, 3, zigzag, thirds, 0, made, numbers));
    ROW(NOT_FINITE, 1, "error overflows", bezier_curve_least_squares(4, 1, 1, zigzag, thirds, 1, made, numbers));
    ROW(ARGUMENT, 0, "out is NULL", bezier_curve_least_squares(4, 2, 3, good, NULL, 0, NULL, numbers));

    ROW(ARGUMENT, 0, "count is 1", bezier_spline_catmull_rom(1, 2, good, 1, chordal, numbers));
    ROW(LIMIT, 0, "dimension is 1025", bezier_spline_catmull_rom(2, 1025, good, 0, chordal, numbers));
    ROW(NOT_FINITE, 0, "points[0]", bezier_spline_catmull_rom(2, 2, with_infinity, 0, chordal, numbers));
    ROW(ARGUMENT, 0, "spacing is 3", bezier_spline_catmull_rom(4, 2, good, 0, (bezier_spacing)3, numbers));
    ROW(ARGUMENT, 0, "cubics is NULL", bezier_spline_catmull_rom(4, 2, good, 0, chordal, NULL));
    ROW(ARGUMENT, 0, "cubics overlaps points", bezier_spline_catmull_rom(4, 2, numbers + 23, 0, chordal, numbers));
    ROW(NOT_FINITE, 0, "cubic 1 overflows", bezier_spline_catmull_rom(4, 1, zigzag, 0, BEZIER_SPACING_UNIFORM, numbers));
    ROW(ARGUMENT, 0, "count is 0", bezier_spline_c2(0, 2, good, 0, chordal, NULL, NULL, numbers));
    ROW(NOT_FINITE, 0, "start[1]", bezier_spline_c2(4, 2, good, 0, chordal, with_nan, NULL, numbers));
    ROW(ARGUMENT, 0, "end is given", bezier_spline_c2(4, 2, good, 1, chordal, NULL, half, numbers));
    ROW(NOT_FINITE, 0, "cubic 0 overflows", bezier_spline_c2(4, 2, good, 0, chordal, zigzag, NULL, numbers));

    ROW(ARGUMENT, 0, "count is 2", bezier_spline_decompose(2, 2, 3, good, NULL, 6, knots, 9, numbers, NULL, NULL, &count));
    ROW(NOT_FINITE, 0, "points[1]", bezier_spline_decompose(4, 1, 1, with_nan, NULL, 6, knots, 9, numbers, NULL, NULL, &count));
    ROW(ARGUMENT, 0, "5 knots, and 4 points of degree 1 take 6", bezier_spline_decompose(4, 2, 1, good, NULL, 5, knots, 9, numbers, NULL, NULL, &count));
    ROW(ARGUMENT, 0, "knots is NULL", bezier_spline_decompose(4, 2, 1, good, NULL, 6, NULL, 9, numbers, NULL, NULL, &count));
    ROW(NOT_FINITE, 0, "knots[1]", bezier_spline_decompose(2, 2, 1, good, NULL, 4, with_nan, 9, numbers, NULL, NULL, &count));
    ROW(ARGUMENT, 0, "knots[5] is less", bezier_spline_decompose(4, 2, 1, good, NULL, 6, good + 2, 9, numbers, NULL, NULL, &count));
    ROW(DEGENERATE, 0, "knots[1] equals knots[2]", bezier_spline_decompose(2, 2, 1, good, NULL, 4, good, 9, numbers, NULL, NULL, &count));
    ROW(ARGUMENT, 0, "weights[0] is 0", bezier_spline_decompose(4, 2, 1, good, good, 6, knots, 9, numbers, more, NULL, &count));
    ROW(LIMIT, 0, "weights[2]", bezier_spline_decompose(4, 2, 1, good, (double[]){1, 1, 1e-40, 1}, 6, knots, 9, numbers, more, NULL, &count));
    ROW(ARGUMENT, 0, "pieces is NULL", bezier_spline_decompose(4, 2, 1, good, NULL, 6, knots, 9, NULL, NULL, NULL, &count));
    ROW(ARGUMENT, 0, "piece_weights is NULL", bezier_spline_decompose(4, 2, 1, good, weights, 6, knots, 9, numbers, NULL, NULL, &count));
    ROW(ARGUMENT, 0, "pieces overlaps points", bezier_spline_decompose(4, 2, 1, numbers, NULL, 6, knots, 9, numbers, NULL, NULL, &count));
    ROW(ARGUMENT, 0, "ranges overlaps pieces", bezier_spline_decompose(4, 2, 1, good, NULL, 6, knots, 9, numbers, NULL, numbers + 11, &count));
    ROW(ARGUMENT, 0, "piece_count is NULL", bezier_spline_decompose(4, 2, 1, good, NULL, 6, knots, 9, numbers, NULL, NULL, NULL));

    ROW(ARGUMENT, 0, "masters is 0", bezier_spline_truetype(0, 1, good, 1, NULL, 9, numbers, &count));
    ROW(LIMIT, 0, "masters is", bezier_spline_truetype(SIZE_MAX, 1, good, 1, NULL, 9, numbers, &count));
    ROW(LIMIT, 0, "count is", bezier_spline_truetype(2, SIZE_MAX / 128, good, 1, NULL, 9, numbers, &count));
    ROW(ARGUMENT, 0, "cubics is NULL", bezier_spline_truetype(1, 1, NULL, 1, NULL, 9, numbers, &count));
    ROW(NOT_FINITE, 0, "cubic 0 of master 1", bezier_spline_truetype(2, 1, (double[16]){[9] = NAN}, 1, NULL, 9, numbers, &count));
    ROW(ARGUMENT, 0, "tolerance is 0", bezier_spline_truetype(1, 1, good, 0, NULL, 9, numbers, &count));
    ROW(TOLERANCE, 0, "floor", bezier_spline_truetype(1, 1, good, 1e-13, NULL, 9, numbers, &count));
    ROW(NOT_FINITE, 0, "spline 0 of master 0 overflows", bezier_spline_truetype(1, 1, (double[]){-3e307, 0, -1e307, 1.6e308, 1e307, 1.6e308, 3e307, 0}, 1e300, NULL, 9, numbers, &count));
    ROW(ARGUMENT, 0, "points is NULL", bezier_spline_truetype(1, 1, good, 1, NULL, 9, NULL, &count));
    ROW(ARGUMENT, 0, "points overlaps cubics", bezier_spline_truetype(1, 1, numbers, 1, NULL, 9, numbers, &count));
    ROW(ARGUMENT, 0, "point_count is NULL", bezier_spline_truetype(1, 1, good, 1, NULL, 9, numbers, NULL));
    const bezier_path *paths[] = {parsed("M0 0H1V1z"), parsed("M0 0H1V1L0 0"), parsed("M0 0H1"), parsed("M0 0A9 9 0 0 1 9 9"), parsed(""), NULL};
    ROW(ARGUMENT, 0, "paths is NULL", bezier_path_truetype(1, NULL, 1, NULL, 9, numbers, NULL, &count));
    ROW(ARGUMENT, 0, "contour 0 is closed in only one", bezier_path_truetype(2, paths, 1, NULL, 9, numbers, NULL, &count));
    ROW(ARGUMENT, 0, "contour 0 has 1 segments in paths[1]", bezier_path_truetype(2, paths + 1, 1, NULL, 9, numbers, NULL, &count));
    ROW(ARGUMENT, 0, "segment 0 of paths[1] is rational", bezier_path_truetype(2, paths + 2, 1, NULL, 9, numbers, NULL, &count));
    ROW(ARGUMENT, 0, "paths[1] has 0 contours", bezier_path_truetype(2, (const bezier_path *[]){paths[0], paths[4]}, 1, NULL, 9, numbers, NULL, &count));
    ROW(ARGUMENT, 0, "paths[1] is NULL", bezier_path_truetype(2, paths + 4, 1, NULL, 9, numbers, NULL, &count));
    ROW(NOT_FINITE, 0, "tolerance", bezier_path_truetype(1, paths, NAN, NULL, 9, numbers, NULL, &count));
}

START_TEST(fitting_calls)
{
    const bezier_path *arc = parsed("M0 0A9 9 0 0 1 9 9");
    const double most = DBL_MAX, box[] = {-most, -most, most, -most, most, most, -most, most};
    bezier_path *out;
    ROW(ARGUMENT, 0, "out is NULL", bezier_path_fit(4, good, 0, 1, 1, NULL));
    ROW(ARGUMENT, 0, "points is NULL", bezier_path_fit(4, NULL, 0, 1, 1, &out));
    ROW(LIMIT, 0, "count is", bezier_path_fit(SIZE_MAX, good, 0, 1, 1, &out));
    ROW(NOT_FINITE, 0, "points[1]", bezier_path_fit(2, with_nan, 0, 1, 1, &out));
    ROW(ARGUMENT, 0, "corner_angle is 30, outside [0, pi] radians", bezier_path_fit(4, good, 0, 30, 1, &out));
    ROW(NOT_FINITE, 0, "corner_angle", bezier_path_fit(0, NULL, 0, NAN, 1, &out));
    ROW(ARGUMENT, 0, "tolerance is 0", bezier_path_fit(4, good, 0, 1, 0, &out));
    ROW(TOLERANCE, 0, "floor", bezier_path_fit(2, good, 0, 1, 1e-13, &out));
    ROW(NOT_FINITE, 0, "past the largest double", bezier_path_fit(4, box, 1, 3, 1e300, &out));
    EXPECT_TRUE(!out);
    ROW(ARGUMENT, 0, "out is NULL", bezier_path_simplify(arc, 1, 1, NULL));
    ROW(ARGUMENT, 0, "path is NULL", bezier_path_simplify(NULL, 1, 1, &out));
    ROW(ARGUMENT, 0, "corner_angle is -1", bezier_path_simplify(arc, -1, 1, &out));
    ROW(ARGUMENT, 0, "tolerance is negative", bezier_path_simplify(arc, 1, -1, &out));
    ROW(NOT_FINITE, 0, "tolerance", bezier_path_simplify(arc, 1, INFINITY, &out));
    ROW(TOLERANCE, 0, "floor", bezier_path_simplify(arc, 1, 1e-13, &out));
    EXPECT_TRUE(!out);
}
/* clang-format on */

void add_tests(TCase *tests)
{
    tcase_add_test(tests, core_calls_on_handles);
    tcase_add_test(tests, core_calls_on_batches);
    tcase_add_test(tests, rational_calls);
    tcase_add_test(tests, algebra_calls);
    tcase_add_test(tests, measure_calls);
    tcase_add_test(tests, intersection_calls);
    tcase_add_test(tests, path_calls);
    tcase_add_test(tests, array_calls);
    tcase_add_test(tests, calls_on_many_items);
    tcase_add_test(tests, stroke_calls);
    tcase_add_test(tests, region_calls);
    tcase_add_test(tests, spline_calls);
    tcase_add_test(tests, fitting_calls);
}
