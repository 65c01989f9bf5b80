/* The tangent, the normal, the curvature and the inflections. */
#include "support/awkward.h"

static void expect_tangent(const bezier_curve *curve, double t, double x, double y)
{
    double unit[2], normal[2];
    EXPECT_OK(bezier_curve_tangent(curve, t, unit));
    EXPECT_OK(bezier_curve_normal(curve, t, normal));
    EXPECT_NEAR(hypot(unit[0] - x, unit[1] - y), 0, 1e-14);
    EXPECT_SAME(normal, ((double[]){-unit[1], unit[0]}), 2);
}

static double curvature_of(const bezier_curve *curve, double t)
{
    double curvature;
    EXPECT_OK(bezier_curve_curvature(curve, t, &curvature));
    return curvature;
}

START_TEST(a_vanishing_derivative_gives_the_direction_of_travel)
{
    expect_tangent(PLANE_CURVE(1, 1, 1, 1, 4, 5, 9, 1), 0, 0.6, 0.8);
    expect_tangent(PLANE_CURVE(9, 1, 1, 1, 4, 5, 4, 5), 1, 0.6, 0.8);
    expect_tangent(PLANE_CURVE(1, 1, 1, 1, 1, 1, 4, 5), 0, 0.6, 0.8);
    expect_tangent(PLANE_CURVE(1, 1, 4, 5, 4, 5, 4, 5), 1, 0.6, 0.8);
    expect_tangent(weighted(PLANE_CURVE(9, 1, 1, 1, 4, 5, 4, 5), (double[]){1, 3, 0.3, 2}), 1, 0.6,
                   0.8);
    expect_tangent(PLANE_CURVE(0, 0, 6, 6, 0, 6, 6, 0), 0.5, 0, -1);
    expect_tangent(PLANE_CURVE(0, 0, 3, 4, 0, 0, 3, 4), 0.5, 0.6, 0.8);
    expect_tangent(PLANE_CURVE(0, 0, 0, 1e-200, 1, 0), 0, 0, 1);
    expect_tangent(PLANE_CURVE(1e300, 0, 1e300, -5e-324), 0.5, 0, -1);
    expect_tangent(PLANE_CURVE(-DBL_MAX, 0, DBL_MAX, 0), 0.5, 1, 0);
}

static void expect_leaving(const bezier_curve *curve, const double *direction)
{
    double unit[2];
    EXPECT_OK(bezier_curve_tangent(curve, 0, unit));
    EXPECT_NEAR(hypot(unit[0] - direction[0], unit[1] - direction[1]), 0, 1e-9);
}

START_TEST(a_collapsed_handle_keeps_its_direction_in_every_piece)
{
    for (int round = 0; round < trials(400); round++) {
        size_t degree = 2 + random_below(4), collapsed = 1 + random_below(degree - 1);
        double p[12], cut = random_between(0.3, 0.9), unit[2];
        for (size_t i = 0; i < LENGTH(p); i++)
            p[i] = i >= 2 && i / 2 <= collapsed ? p[i % 2] : random_between(-100, 100);
        const bezier_curve *curve = curve_of(2, degree, p);
        curve = round % 2 ? weighted(curve, (double[]){1, 2, 3, 1, 0.7, 1.3}) : curve;
        const bezier_curve *back = reversed(curve);
        bezier_curve *retimed;
        EXPECT_OK(bezier_curve_tangent(curve, 0, unit));
        EXPECT_OK(bezier_curve_compose(back, curve_of(1, 2, (double[]){1, 0.3, 0}), &retimed));
        expect_leaving(keep(retimed), unit);
        expect_leaving(piece_of(curve, 0, cut), unit);
        expect_leaving(piece_of(back, 1, cut), unit);
        expect_leaving(reversed(piece_of(back, cut, 1)), unit);
        expect_leaving(side_of(curve, cut, 0), unit);
        EXPECT_SAME(control_point(piece_of(curve, 0, -cut / 20), collapsed), p, 2);
        EXPECT_SAME(control_point(piece_of(back, 1 + cut / 20, 1), degree - collapsed), p, 2);
        expect_leaving(reversed(side_of(back, cut, 1)), unit);
        expect_leaving(elevated(curve, degree + 2), unit);
        expect_leaving(reversed(elevated(back, degree + 2)), unit);
    }
}

START_TEST(tangents_follow_the_velocity)
{
    for (int frame = 0; frame < AWKWARD_FRAMES; frame++) {
        const bezier_curve *curve = awkward_curve(_i, frame);
        double t = random_between(0, 1), unit[REFERENCE_AXES], v[REFERENCE_AXES], speed = 0;
        EXPECT_OK(bezier_curve_tangent(curve, t, unit));
        reference_velocity(curve, t, largest_coordinate(curve), v);
        for (size_t k = 0; k < bezier_curve_dimension(curve); k++)
            speed = hypot(speed, v[k]);
        for (size_t k = 0; k < bezier_curve_dimension(curve); k++)
            EXPECT_NEAR(unit[k], v[k] / speed, 1e-12);
    }
}

START_TEST(curvature_matches_closed_forms)
{
    bezier_curve *circle, *tilted;
    EXPECT_OK(bezier_curve_create_arc((double[]){1, 2}, 4, 4, 0, 0, -5, &circle));
    EXPECT_NEAR(curvature_of(keep(circle), 0.3), -0.25, 1e-14);
    EXPECT_OK(bezier_curve_transform(circle, 3, (double[]){0.6, 0, 0, 1, 0.8, 0}, NULL, &tilted));
    EXPECT_NEAR(curvature_of(keep(tilted), 0.8), 0.25, 1e-14);
    EXPECT_NEAR(curvature_of(PLANE_CURVE(-1, 1, 0, -1, 1, 1), 1), 2 / pow(5, 1.5), 1e-15);
    EXPECT_NEAR(curvature_of(PLANE_CURVE(-1e-200, 1e-200, 0, -1e-200, 1e-200, 1e-200), 0.5), 2e200,
                1e186);
    EXPECT_TRUE(curvature_of(PLANE_CURVE(0, 0, 0, 0, 3, 4, 3, 4), 0) == 0);
    /* Beside a stop, a straight curve is still straight, and one that is nearly so is not. */
    EXPECT_TRUE(curvature_of(PLANE_CURVE(0, 0, 3, 7, 0, 0), 0.500000001) == 0);
    EXPECT_TRUE(curvature_of(PLANE_CURVE(0, 0, 0, 0, 3, 7, 3, 7), 1e-12) == 0);
    EXPECT_NEAR(curvature_of(PLANE_CURVE(0, 0, 1, 1e-20, 2, 0), 0.5), -1e-20, 1e-34);
    EXPECT_NEAR(curvature_of(PLANE_CURVE(0, 0, 1e-20, 0, 1, 1), 0), 0.5e40, 1e26);
}

static size_t inflections_of(const bezier_curve *curve, double *t)
{
    size_t count;
    EXPECT_OK(bezier_curve_inflections(curve, 256, t, &count));
    return count;
}

START_TEST(only_true_changes_of_bend_are_inflections)
{
    double t[256];
    const bezier_curve *wave = PLANE_CURVE(0, -1, 1, 2, 2, -4, 3, 8); /* y = (3 t - 1)^3 */
    EXPECT_TRUE(inflections_of(wave, t) == 1 && fabs(t[0] - 1.0 / 3) < 1e-15);
    EXPECT_TRUE(inflections_of(elevated(wave, 30), t) == 1 && fabs(t[0] - 1.0 / 3) < 1e-12);
    EXPECT_TRUE(inflections_of(weighted(wave, (double[]){1, 2, 4, 8}), t) == 1 &&
                fabs(t[0] - 0.2) < 1e-14);
    EXPECT_TRUE(inflections_of(ARCH, t) == 0);
    /* Cusps and straight lines, as rounding leaves them. */
    for (int round = 0; round < trials(120); round++) {
        EXPECT_TRUE(inflections_of(awkward_curve(CUSP, round % AWKWARD_FRAMES), t) == 0);
        EXPECT_TRUE(inflections_of(awkward_curve(COLLINEAR, round % AWKWARD_FRAMES), t) == 0);
    }
}

START_TEST(curvature_changes_sign_just_at_the_inflections)
{
    for (int round = 0; round < trials(20); round++) {
        const bezier_curve *curve = awkward_curve(_i, round % 3);
        double t[256];
        size_t count = inflections_of(curve, t), passed = 0;
        bool left = curvature_of(curve, 0) > 0;
        for (int i = 1; i <= 50; i++) {
            while (passed < count && t[passed] < i / 50.0)
                passed++;
            EXPECT_TRUE((curvature_of(curve, i / 50.0) > 0) == (left != passed % 2));
        }
    }
}

START_TEST(a_straight_curve_in_decimals_has_no_curvature)
{
    static const double places[] = {0, 1e-12, 0.3, 0.5, 1 - 1e-9, 1};
    static const double scales[] = {1, 0x1p1006, 0x1p-1060};
    for (int round = 0; round < trials(900); round++) {
        size_t dimension = 2 + random_below(2), degree = 2 + random_below(4), steps[6];
        for (size_t i = 0; i <= degree; i++)
            steps[i] = i == degree / 2 ? 4 : random_below(4);
        double p[18];
        for (size_t axis = 0; axis < dimension; axis++) {
            double start = (double)random_below(round % 2 ? 1000000 : 100) - 50;
            double step = (double)(1 + random_below(30)) * (random_below(2) ? 1 : -1);
            for (size_t i = 0; i <= degree; i++)
                p[i * dimension + axis] =
                    (start + (double)steps[i] * step) / 10 * scales[round % 3];
        }
        const bezier_curve *curve = curve_of(dimension, degree, p);
        curve = round % 5 ? curve : weighted(curve, (double[]){1, 2, 3, 1, 0.7, 1.3});
        for (size_t i = 0; i < LENGTH(places); i++)
            EXPECT_TRUE(curvature_of(curve, places[i]) == 0);
    }
    /* What a rotation leaves of a level line is straight at its stop, and a true bend is not. */
    EXPECT_TRUE(curvature_of(PLANE_CURVE(0, 0, 0, 0, 1, 1e-16, 3, -2e-16), 0) == 0);
    double curvature;
    EXPECT_STATUS(
        bezier_curve_curvature(PLANE_CURVE(7, 7, 7, 7, 8, 8 + 1e-12, 9, 9), 0, &curvature),
        BEZIER_ERROR_DEGENERATE);
    EXPECT_NEAR(curvature_of(PLANE_CURVE(7, 7, 8, 7 + 0x1p-44, 9, 7), 0.5), -0x1p-44, 1e-28);
    EXPECT_NEAR(curvature_of(PLANE_CURVE(1, 1, 1e-20, 0, 0, 0), 1), -0.5e40, 1e26);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_vanishing_derivative_gives_the_direction_of_travel);
    tcase_add_test(tests, a_collapsed_handle_keeps_its_direction_in_every_piece);
    ADD_AWKWARD_TEST(tests, tangents_follow_the_velocity);
    tcase_add_test(tests, curvature_matches_closed_forms);
    tcase_add_test(tests, only_true_changes_of_bend_are_inflections);
    tcase_add_loop_test(tests, curvature_changes_sign_just_at_the_inflections, CUBIC,
                        QUADRATIC + 1);
    tcase_add_loop_test(tests, curvature_changes_sign_just_at_the_inflections, HIGH, RATIONAL + 1);
    tcase_add_test(tests, a_straight_curve_in_decimals_has_no_curvature);
}
