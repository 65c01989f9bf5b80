#include "support/exact.h"

START_TEST(reduction_undoes_elevation)
{
    static const size_t degrees[][2] = {{0, 4},   {1, 2},   {2, 3},    {3, 3},      {3, 9},
                                        {10, 12}, {64, 65}, {3, 1024}, {1023, 1024}};
    size_t n = degrees[_i / 2][0], m = degrees[_i / 2][1];
    const bezier_curve *curve = random_of_kind((shape){1, n}, _i % 2);
    bezier_curve *back;
    double error, unit = (_i % 2 ? 16 : 1) * (double)(m + 1) * roundoff(curve, 0);
    EXPECT_OK(bezier_curve_reduce(elevated(curve, m), n, &back, &error));
    expect_ends(keep(back), curve, 0, 1);
    for (size_t i = 0; i <= n; i++)
        EXPECT_NEAR(*control_point(back, i), *control_point(curve, i), 16 * unit);
    EXPECT_TRUE(error >= 0 && error <= 128 * unit);
}

START_TEST(a_cubic_reduces_to_the_midpoint_quadratic)
{
    bezier_curve *quadratic;
    EXPECT_OK(bezier_curve_reduce(ARCH, 2, &quadratic, NULL));
    EXPECT_NEAR(control_point(keep(quadratic), 1)[0], 4, 1e-14);
    EXPECT_NEAR(control_point(quadratic, 1)[1], 12, 1e-14);
}

/* A best fit leaves an error orthogonal to each basis function that was free to move. */
START_TEST(the_fit_is_the_best_by_least_squares)
{
    size_t n = _i ? 200 : 9, m = 5;
    const bezier_curve *curve = random_curve((shape){1, n});
    bezier_curve *lower;
    EXPECT_OK(bezier_curve_reduce(curve, m, &lower, NULL));
    exact error = exact_sum(exact_axis(curve, 0), -1, exact_elevate(exact_axis(keep(lower), 0), n));
    for (size_t i = 1; i < m; i++) {
        exact basis = exact_zero(m), sum = exact_number(0);
        mpq_set_ui(basis.c[i], 1, 1);
        exact product = exact_product(error, basis);
        for (size_t k = 0; k <= product.degree; k++)
            mpq_add(sum.c[0], sum.c[0], product.c[k]);
        EXPECT_EXACT((double[]){0}, 1, sum, 64 * (double)n * roundoff(curve, 0));
    }
    exact_release();
}

START_TEST(a_long_way_down_to_a_high_degree_keeps_the_shape)
{
    const bezier_curve *curve = random_curve((shape){1, 150});
    bezier_curve *back;
    double error;
    EXPECT_OK(bezier_curve_reduce(elevated(curve, 400), 150, &back, &error));
    expect_meeting(keep(back), 0.3, curve, 0.3, 1e4);
    EXPECT_TRUE(error < 1e-8 * 0x1p53 * roundoff(curve, 0));
}

START_TEST(the_error_bound_holds_and_is_not_idle)
{
    size_t n = 2 + random_below(9) + (size_t)_i % 3, m = 1 + (size_t)_i % (n - 1);
    double *points = doubles(2 * (n + 1)), *weights = doubles(n + 1), error;
    for (int round = 0; round < trials(10); round++) {
        for (size_t i = 0; i <= 2 * n + 1; i++) {
            points[i] = random_between(-1, 1);
            weights[i / 2] = random_between(1, 1.1);
        }
        const bezier_curve *curve = curve_of(2, n, points);
        curve = round % 2 ? weighted(curve, weights) : curve;
        bezier_curve *lower;
        EXPECT_OK(bezier_curve_reduce(curve, m, &lower, &error));
        expect_ends(keep(lower), curve, 0, 1);
        double worst = 0;
        for (int i = 0; i <= 512; i++) {
            const double *p = point_at(curve, i / 512.0), *q = point_at(lower, i / 512.0);
            worst = fmax(worst, hypot(p[0] - q[0], p[1] - q[1]));
        }
        EXPECT(worst <= error && error <= 2 * worst, "bound %g for an error of %g", error, worst);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, reduction_undoes_elevation, 0, 18);
    tcase_add_loop_test(tests, the_fit_is_the_best_by_least_squares, 0, 2);
    tcase_add_test(tests, a_long_way_down_to_a_high_degree_keeps_the_shape);
    tcase_add_test(tests, a_cubic_reduces_to_the_midpoint_quadratic);
    tcase_add_loop_test(tests, the_error_bound_holds_and_is_not_idle, 0, 12);
}
