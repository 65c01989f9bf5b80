#include "support/exact.h"

static void expect_true_point(const bezier_curve *curve, double t)
{
    double degree = (double)bezier_curve_degree(curve);
    double units = 8 * (degree + 1) * pow(fabs(t) + fabs(1 - t), degree);
    const double *point = point_at(curve, t);
    for (size_t axis = 0; axis < bezier_curve_dimension(curve); axis++)
        EXPECT_EXACT(point + axis, 1, exact_evaluate(exact_axis(curve, axis), exact_number(t)),
                     units * roundoff(curve, axis));
    exact_release();
}

START_TEST(small_integers_give_exact_points)
{
    EXPECT_SAME(point_at(ARCH, 0.5), ((double[]){4, 6}), 2);
    EXPECT_SAME(point_at(ARCH, 0.75), ((double[]){6.75, 4.5}), 2);
    EXPECT_SAME(point_at(ARCH, 2), ((double[]){-32, -48}), 2);
}

START_TEST(points_are_within_the_bound)
{
    for (int round = 0; round < trials(60); round++) {
        const bezier_curve *curve = random_curve(shapes[_i]);
        expect_ends(curve, curve, 0, 1);
        expect_true_point(curve, random_parameter());
        expect_true_point(curve, random_between(-2, 3));
    }
}

/* Degree by degree, so that no entry of the table of binomials can be wrong. */
START_TEST(every_degree_is_within_the_bound)
{
    for (size_t degree = 0; degree <= 70; degree++)
        expect_true_point(random_curve((shape){4, degree}), 0.5);
}

START_TEST(the_highest_degrees_are_within_the_bound)
{
    static const size_t degrees[] = {200, 1023, 1024};
    static const double parameters[] = {0, 1e-5, 0.17, 0.5, 0.83, 1 - 0x1p-53, 1};
    const bezier_curve *curve = random_curve((shape){2, degrees[_i]});
    expect_ends(curve, curve, 0, 1);
    for (size_t i = 0; i < LENGTH(parameters); i++)
        expect_true_point(curve, parameters[i]);
}

START_TEST(many_equal_single_at_every_count)
{
    size_t dimension = shapes[_i].dimension;
    for (size_t round = 0; round < 40; round++) {
        const bezier_curve *curve = random_of_kind(shapes[_i], round % 2 == 1);
        size_t count = round / 2, shift = count % 8;
        double *t = doubles(count + shift) + shift;
        double *points = doubles(count * dimension + shift + 1) + shift;
        for (size_t i = 0; i < count; i++)
            t[i] = i % 11 == 10 ? random_between(-0.02, 0) : random_parameter();
        EXPECT_OK(bezier_curve_evaluate_many(curve, count, t, points));
        for (size_t i = 0; i < count; i++)
            EXPECT_SAME(points + i * dimension, point_at(curve, t[i]), dimension);
        EXPECT(points[count * dimension] == 0, "wrote past the end");
        if (dimension == 1) {
            EXPECT_OK(bezier_curve_evaluate_many(curve, count, t, t));
            EXPECT_SAME(t, points, count);
        }
    }
}

START_TEST(a_bad_parameter_spoils_only_its_own_point)
{
    enum { COUNT = 19 };
    size_t dimension = shapes[_i].dimension;
    for (size_t bad = 0; bad < COUNT; bad++) {
        const bezier_curve *curve = random_of_kind(shapes[_i], bad % 3 == 0);
        double t[COUNT], *points = doubles(COUNT * dimension);
        for (size_t i = 0; i < COUNT; i++)
            t[i] = random_parameter();
        t[bad] = bad % 2 ? NAN : -INFINITY;
        EXPECT_STATUS(bezier_curve_evaluate_many(curve, COUNT, t, points), BEZIER_ERROR_NOT_FINITE);
        EXPECT_TRUE(strtoul(strchr(bezier_last_error(), '[') + 1, NULL, 10) == bad);
        EXPECT_TRUE(isnan(points[bad * dimension]));
        for (size_t i = 0; i < COUNT; i++)
            if (i != bad)
                EXPECT_SAME(points + i * dimension, point_at(curve, t[i]), dimension);
    }
}

START_TEST(an_overflow_leaves_the_point_untouched)
{
    const bezier_curve *line = curve_of(5, 1, (double[]){0, 0, 0, 0, 0, 1, 1, 1, 1, 1e300});
    double point[] = {7, 7, 7, 7, 7};
    EXPECT_STATUS(bezier_curve_evaluate(line, 1e10, point), BEZIER_ERROR_NOT_FINITE);
    EXPECT_SAME(point, ((double[]){7, 7, 7, 7, 7}), 5);
}

START_TEST(a_far_parameter_is_fine_while_the_point_is_finite)
{
    EXPECT_SAME(point_at(PLANE_CURVE(0, 5, 1, 5), 1e300), ((double[]){1e300, 5}), 2);
    EXPECT_SAME(point_at(PLANE_CURVE(0, 5, 1, 5, 2, 5, 3, 5), 0x1p500), ((double[]){0x3p500, 5}),
                2);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, small_integers_give_exact_points);
    ADD_SHAPE_TEST(tests, points_are_within_the_bound);
    tcase_add_test(tests, every_degree_is_within_the_bound);
    tcase_add_loop_test(tests, the_highest_degrees_are_within_the_bound, 0, 3);
    ADD_SHAPE_TEST(tests, many_equal_single_at_every_count);
    ADD_SHAPE_TEST(tests, a_bad_parameter_spoils_only_its_own_point);
    tcase_add_test(tests, an_overflow_leaves_the_point_untouched);
    tcase_add_test(tests, a_far_parameter_is_fine_while_the_point_is_finite);
}
