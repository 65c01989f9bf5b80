#include "support/exact.h"

static const bezier_curve *random_inner(size_t degree)
{
    double *values = doubles(degree + 1);
    for (size_t i = 0; i <= degree; i++)
        values[i] = random_parameter();
    return curve_of(1, degree, values);
}

START_TEST(a_composition_follows_its_curve)
{
    static const size_t degrees[][2] = {{0, 3}, {3, 0},  {1, 1},   {3, 3},    {8, 4},
                                        {2, 9}, {40, 1}, {32, 32}, {1, 1024}, {512, 2}};
    size_t n = degrees[_i / 2][0], m = degrees[_i / 2][1];
    const bezier_curve *curve = random_of_kind((shape){2, n}, _i % 2), *inner = random_inner(m);
    bezier_curve *both;
    EXPECT_OK(bezier_curve_compose(curve, inner, &both));
    EXPECT_TRUE(bezier_curve_degree(keep(both)) == n * m);
    expect_ends(both, curve, *control_point(inner, 0), *control_point(inner, m));
    for (int eighths = 1; eighths < 8; eighths += 3) {
        exact s = exact_number(eighths / 8.0), t = exact_evaluate(exact_axis(inner, 0), s);
        for (size_t axis = 0; axis < 2; axis++)
            EXPECT_EXACT(
                (double[]){0}, 1,
                exact_sum(exact_coordinate(both, axis, s), -1, exact_coordinate(curve, axis, t)),
                (_i % 2 ? 64 : 16) * (double)(n * m + n + 1) * roundoff(curve, axis));
        exact_release();
    }
}

START_TEST(an_inner_curve_may_extrapolate)
{
    bezier_curve *both;
    EXPECT_OK(bezier_curve_compose(ARCH, curve_of(1, 1, (double[]){2, -1}), &both));
    expect_true_piece(keep(both), ARCH, 2, -1);
}

/* Where 1 - g ends in zeros, the sum on the way is far larger than the result. */
START_TEST(high_degrees_neither_overflow_nor_underflow)
{
    static const struct {
        size_t degree, inner_degree;
        double inner[5];
    } cases[] = {{512, 2, {0.5, 1, 1}},     {1024, 1, {0, 1}},       {1024, 1, {1, 0}},
                 {1024, 1, {1, 1}},         {1024, 1, {0.2, 0.3}},   {1024, 0, {0.25}},
                 {341, 3, {0, 1, 1, 0}},    {256, 4, {0, 1, 1, 1}},  {512, 2, {0, 0.01, 0}},
                 {1024, 1, {1.002, 0.998}}, {512, 2, {-0.002, 1, 1}}};
    size_t n = cases[_i / 2].degree;
    const bezier_curve *inner = curve_of(1, cases[_i / 2].inner_degree, cases[_i / 2].inner);
    double *points = doubles(n + 1), *weights = doubles(n + 1);
    for (size_t i = 0; i <= n; i++) {
        points[i] = random_between(-1, 1);
        weights[i] = i == n / 2 ? 0x1p127 : 1;
    }
    const bezier_curve *curve = curve_of(1, n, points);
    /* The last two extrapolate, where such weights would have a pole. */
    curve = _i % 2 && _i < 18 ? weighted(curve, weights) : curve;
    bezier_curve *both;
    EXPECT_OK(bezier_curve_compose(curve, inner, &both));
    keep(both);
    for (int i = 1; i < 20; i++)
        EXPECT_NEAR(*point_at(both, i / 20.0), *point_at(curve, *point_at(inner, i / 20.0)), 1e-11);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_composition_follows_its_curve, 0, 20);
    tcase_add_test(tests, an_inner_curve_may_extrapolate);
    tcase_add_loop_test(tests, high_degrees_neither_overflow_nor_underflow, 0, 22);
}
