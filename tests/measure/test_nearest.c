#include "support/awkward.h"

/* `known` is the distance to some point of the curve. */
static void expect_nearest(const bezier_curve *curve, const double *point, long double known)
{
    double t, distance, floor = reference_floor(curve);
    floor = fmax(floor, reference_floor(curve_of(bezier_curve_dimension(curve), 0, point)));
    EXPECT_OK(bezier_curve_nearest(curve, point, &t, &distance));
    EXPECT_TRUE(t >= 0 && t <= 1);
    EXPECT_NEAR_REFERENCE(distance, reference_distance(curve, t, point), floor / 4);
    EXPECT(distance <= known + floor, "%.17g, where %.17Lg is possible", distance, known);
}

START_TEST(the_minimum_is_global)
{
    for (int round = 0; round < trials(4 * AWKWARD_FRAMES); round++) {
        const bezier_curve *curve = awkward_in_turn(_i, round);
        const double *on = point_at(curve, random_parameter()), *other = point_at(curve, 0.37);
        double point[REFERENCE_AXES], away = pow(10, random_between(round % 2 ? -14 : -1, 0));
        for (size_t k = 0; k < bezier_curve_dimension(curve); k++)
            point[k] = on[k] + away * (other[k] - on[k]) * random_between(-2, 2);
        expect_nearest(curve, point, reference_nearest(curve, point));
    }
}

/* There the product of offset and velocity is all rounding. */
START_TEST(a_point_of_the_curve_beside_a_turn_is_found)
{
    for (int round = 0; round < trials(300); round++) {
        const bezier_curve *curve = awkward_curve(_i, round % AWKWARD_FRAMES);
        double turns[64] = {0};
        size_t count;
        EXPECT_OK(bezier_curve_extrema(curve, 0, 63, turns + 1, &count));
        double t = turns[random_below(count + 1)] +
                   pow(10, random_between(-9, -2)) * random_between(-1, 1);
        expect_nearest(curve, point_at(curve, fmin(fabs(t), 1)), 0);
    }
}

START_TEST(vanishing_leading_terms_and_ties_are_ordinary)
{
    bezier_curve *circle;
    EXPECT_OK(bezier_curve_create_arc((double[]){1, 1}, 3, 3, 0, 0, 6, &circle));
    expect_nearest(keep(circle), (double[]){1, 1}, 3);
    expect_nearest(PLANE_CURVE(0, 0, 1, 0, 2, 0, 3, 0), (double[]){1.7, 2}, 2);
    expect_nearest(PLANE_CURVE(0, 0, 5, 5, 10, 10), (double[]){4, 2}, sqrtl(2));
    expect_nearest(PLANE_CURVE(-2, 4, 0, -4, 2, 4), (double[]){0, 2.5}, 1.5);
    expect_nearest(PLANE_CURVE(-2, 4, 0, -4, 2, 4), (double[]){0, 0.5}, 0.5);
    expect_nearest(PLANE_CURVE(1, 1, 1 + 0x1p-52, 1, 1, 1 + 0x1p-51, 1, 1), (double[]){4, 5}, 5);
    expect_nearest(PLANE_CURVE(1, 1), (double[]){4, 5}, 5);
    expect_nearest(PLANE_CURVE(0, 0, 0, 0), (double[]){0, 0}, 0);
    expect_nearest(weighted(PLANE_CURVE(0, 0, 4, 0, 9, 0), (double[]){1, 1e6, 1e6}),
                   (double[]){1, 0}, 0);
    EXPECT_OK(bezier_curve_nearest(ARCH, (double[]){0, 0}, NULL, NULL));
}

void add_tests(TCase *tests)
{
    ADD_AWKWARD_TEST(tests, the_minimum_is_global);
    ADD_AWKWARD_TEST(tests, a_point_of_the_curve_beside_a_turn_is_found);
    tcase_add_test(tests, vanishing_leading_terms_and_ties_are_ordinary);
}
