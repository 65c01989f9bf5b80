#include "support/exact.h"

static void expect_precise(const bezier_curve *curve, double t)
{
    size_t dimension = bezier_curve_dimension(curve);
    double count = (double)bezier_curve_degree(curve) + 1, *point = doubles(dimension);
    EXPECT_OK(bezier_curve_evaluate_precise(curve, t, point));
    for (size_t axis = 0; axis < dimension; axis++) {
        exact want = exact_coordinate(curve, axis, exact_number(t));
        double second_order = 32 * count * count * 0x1p-53 * roundoff(curve, axis);
        EXPECT_EXACT(point + axis, 1, want, 0x1p-52 * fabs(mpq_get_d(want.c[0])) + second_order);
    }
    exact_release();
}

START_TEST(points_are_all_but_correctly_rounded)
{
    for (int round = 0; round < trials(40); round++)
        expect_precise(random_of_kind(shapes[_i], round % 2), random_parameter());
}

/* (4 t - 1)^7, about 1e-17 here, from coefficients of up to 2187. */
START_TEST(digits_survive_beside_a_multiple_root)
{
    const bezier_curve *curve = curve_of(1, 7, (double[]){-1, 3, -9, 27, -81, 243, -729, 2187});
    double t = 0.2504, want = pow(4 * t - 1, 7), precise;
    EXPECT_OK(bezier_curve_evaluate_precise(curve, t, &precise));
    EXPECT_TRUE(fabs(point_at(curve, t)[0] - want) >= 0.5 * want);
    EXPECT_NEAR(precise, want, 1e-8 * want);
    expect_precise(curve, t);
}

START_TEST(huge_coordinates_do_not_overflow_the_error_terms)
{
    expect_precise(PLANE_CURVE(-DBL_MAX, 1e-280, DBL_MAX, 3e-280, 1e308, -1e-280), 0.3);
}

void add_tests(TCase *tests)
{
    ADD_SHAPE_TEST(tests, points_are_all_but_correctly_rounded);
    tcase_add_test(tests, digits_survive_beside_a_multiple_root);
    tcase_add_test(tests, huge_coordinates_do_not_overflow_the_error_terms);
}
