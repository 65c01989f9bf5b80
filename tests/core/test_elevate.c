#include "support/exact.h"

START_TEST(a_quadratic_becomes_the_familiar_cubic)
{
    EXPECT_POINTS(elevated(PLANE_CURVE(0, 0, 30, 90, 60, 0), 3), 0, 0, 20, 60, 40, 60, 60, 0);
    EXPECT_POINTS(elevated(ARCH, 3), 0, 0, 0, 8, 8, 8, 8, 0);
}

static void expect_true_elevation(const bezier_curve *curve, size_t degree)
{
    size_t dimension = bezier_curve_dimension(curve);
    const bezier_curve *raised = elevated(curve, degree);
    EXPECT_TRUE(bezier_curve_degree(raised) == degree);
    expect_ends(raised, curve, 0, 1);
    for (size_t axis = 0; axis < dimension; axis++)
        EXPECT_EXACT(bezier_curve_points(raised) + axis, dimension,
                     exact_elevate(exact_axis(curve, axis), degree),
                     16 * (double)(degree + 1) * roundoff(curve, axis));
    exact_release();
}

START_TEST(elevation_is_within_the_bound)
{
    static const size_t rises[] = {0, 1, 1, 1, 2, 3, 40};
    for (size_t i = 0; i < LENGTH(rises); i++)
        expect_true_elevation(random_curve(shapes[_i]), shapes[_i].degree + rises[i]);
}

START_TEST(elevation_to_the_highest_degree_is_within_the_bound)
{
    expect_true_elevation(random_curve((shape){2, 1000}), BEZIER_MAX_DEGREE);
}

START_TEST(elevation_keeps_the_shape)
{
    static const size_t degrees[] = {0, 1, 3, 10, 512, 1023};
    const bezier_curve *curve = random_curve((shape){3, degrees[_i]});
    const bezier_curve *raised = elevated(curve, BEZIER_MAX_DEGREE);
    for (int round = 0; round < trials(50); round++) {
        double t = random_parameter();
        expect_meeting(raised, t, curve, t, 32 * 1025);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_quadratic_becomes_the_familiar_cubic);
    ADD_SHAPE_TEST(tests, elevation_is_within_the_bound);
    tcase_add_test(tests, elevation_to_the_highest_degree_is_within_the_bound);
    tcase_add_loop_test(tests, elevation_keeps_the_shape, 0, 6);
}
