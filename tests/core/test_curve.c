#include "support/harness.h"

START_TEST(a_curve_keeps_its_own_points)
{
    double points[] = {1, 2, 3, 4, 5, 6};
    const bezier_curve *curve = curve_of(3, 1, points);
    points[0] = 9;
    EXPECT_TRUE(bezier_curve_dimension(curve) == 3 && bezier_curve_degree(curve) == 1);
    EXPECT_POINTS(curve, 1, 2, 3, 4, 5, 6);
}

START_TEST(a_copy_outlives_its_source)
{
    bezier_curve *source, *copy;
    EXPECT_OK(bezier_curve_create(1, 2, (double[]){1, 2, 4}, &source));
    EXPECT_OK(bezier_curve_copy(source, &copy));
    bezier_curve_destroy(source);
    EXPECT_POINTS(keep(copy), 1, 2, 4);
}

START_TEST(null_has_no_shape)
{
    bezier_curve_destroy(NULL);
    EXPECT_TRUE(bezier_curve_dimension(NULL) == 0 && bezier_curve_degree(NULL) == 0);
    EXPECT_TRUE(bezier_curve_points(NULL) == NULL);
}

START_TEST(the_largest_shape_is_allowed)
{
    const bezier_curve *curve = random_curve((shape){BEZIER_MAX_DIMENSION, BEZIER_MAX_DEGREE});
    EXPECT_TRUE(bezier_curve_dimension(curve) == 1024 && bezier_curve_degree(curve) == 1024);
    expect_ends(curve, curve, 0, 1);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_curve_keeps_its_own_points);
    tcase_add_test(tests, a_copy_outlives_its_source);
    tcase_add_test(tests, null_has_no_shape);
    tcase_add_test(tests, the_largest_shape_is_allowed);
}
