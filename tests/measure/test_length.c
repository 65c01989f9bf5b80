/* Length, its inverse, trimming and the ruler. */
#include "support/awkward.h"

static double length_of(const bezier_curve *curve, double t0, double t1, double tolerance)
{
    double length;
    EXPECT_OK(bezier_curve_length(curve, t0, t1, tolerance, &length));
    return length;
}

START_TEST(lengths_match_closed_forms)
{
    bezier_curve *circle;
    EXPECT_OK(bezier_curve_create_arc((double[]){0, 0}, 2, 2, 0, 1, 6, &circle));
    EXPECT_NEAR(length_of(keep(circle), 0, 1, 0), 12, 1e-13);
    EXPECT_NEAR(length_of(ARCH, 1, 0, 0), 16, 1e-13);
    EXPECT_TRUE(length_of(PLANE_CURVE(1, 1, 4, 5), 0, 1, 0) == 5);
    EXPECT_TRUE(length_of(PLANE_CURVE(1, 1), 0, 1, 0) == 0 && length_of(ARCH, 0.3, 0.3, 0) == 0);
    EXPECT_TRUE(length_of(PLANE_CURVE(1, 1, 1, 1, 1, 1, 1, 1), 0, 1, 0) == 0);
    /* Doubling back; a handle at the midpoint; a cusp; a parabola. */
    EXPECT_NEAR(length_of(PLANE_CURVE(0, 0, 9, 12, -9, -12, 0, 0), 0, 1, 0), 10 * sqrt(3), 1e-12);
    EXPECT_NEAR(length_of(PLANE_CURVE(0, 0, 3, 4, 6, 8), 0, 1, 0), 10, 1e-13);
    EXPECT_NEAR(length_of(PLANE_CURVE(0, 0, 1, 1, 0, 1, 1, 0), 0, 1, 0), 2 * sqrt(2) - 1, 1e-13);
    EXPECT_NEAR(length_of(PLANE_CURVE(0, 0, 0.5, 0, 1, 1), 0, 1, 0), sqrt(5) / 2 + asinh(2) / 4,
                1e-13);
    /* All the motion is within a millionth of the ends. */
    EXPECT_NEAR(length_of(weighted(PLANE_CURVE(0, 0, 3, 4, 9, 12), (double[]){1, 1e7, 1}), 0, 1, 0),
                15, 2e-12);
    EXPECT_NEAR(length_of(elevated(ARCH, BEZIER_MAX_MEASURE_DEGREE), 0, 1, 0), 16, 1e-12);
    EXPECT_NEAR(length_of(PLANE_CURVE(-1e308, 0, 1e308, 0), 0, 0.5, 0), 1e308, 1e294);
}

START_TEST(lengths_are_within_the_tolerance)
{
    for (int round = 0; round < trials(3 * AWKWARD_FRAMES); round++) {
        const bezier_curve *curve = awkward_in_turn(_i, round);
        double t0 = round % 2 ? random_parameter() : 0, t1 = round % 2 ? random_parameter() : 1;
        long double want = reference_length(curve, t0, t1);
        for (int doublings = 0; doublings < 40; doublings += 6) {
            double tolerance = ldexp(reference_floor(curve), doublings);
            EXPECT_NEAR_REFERENCE(length_of(curve, t0, t1, doublings ? tolerance : 0), want,
                                  tolerance);
        }
    }
}

START_TEST(searches_and_rulers_are_within_the_tolerance)
{
    enum { MARKS = 41 };
    for (int round = 0; round < trials(2 * AWKWARD_FRAMES); round++) {
        const bezier_curve *curve = awkward_in_turn(_i, round);
        double tolerance =
            ldexp(reference_floor(curve), round < AWKWARD_FRAMES ? 0 : (int)random_below(36));
        double total = length_of(curve, 0, 1, 0), wanted = total * random_parameter(), t,
               marks[MARKS];
        EXPECT_OK(bezier_curve_parameter_at_length(curve, wanted, tolerance, &t));
        EXPECT_NEAR_REFERENCE(wanted, reference_length(curve, 0, t), tolerance);

        bezier_ruler *ruler;
        EXPECT_OK(bezier_ruler_create(curve, tolerance, &ruler));
        EXPECT_NEAR(bezier_ruler_length(ruler), total, tolerance);
        EXPECT_OK(bezier_ruler_parameter_at_length(ruler, wanted, &t));
        EXPECT_NEAR_REFERENCE(wanted, reference_length(curve, 0, t), tolerance);
        EXPECT_OK(bezier_ruler_space_evenly(ruler, MARKS, marks));
        bezier_ruler_destroy(ruler);
        EXPECT_TRUE(marks[0] == 0 && marks[MARKS - 1] == 1);
        for (int i = 1; i < MARKS; i += _i == HIGH ? 13 : 1) {
            EXPECT_TRUE(marks[i] >= marks[i - 1]);
            EXPECT_NEAR(length_of(curve, 0, marks[i], 0), total / (MARKS - 1) * i, tolerance);
        }
    }
}

START_TEST(lengths_are_clamped_and_stops_are_passed)
{
    const bezier_curve *waiting = PLANE_CURVE(0, 0, 0, 0, 0, 0, 8, 0),
                       *dot = PLANE_CURVE(2, 2, 2, 2);
    double t, marks[3];
    EXPECT_OK(bezier_curve_parameter_at_length(waiting, 1, 0, &t));
    EXPECT_NEAR(t, 0.5, 1e-12);
    EXPECT_OK(bezier_curve_parameter_at_length(PLANE_CURVE(0, 0, 8, 0, 0, 0), 7, 0, &t));
    EXPECT_NEAR(t, (2 + sqrt(3)) / 4, 1e-12);
    EXPECT_TRUE(bezier_curve_parameter_at_length(waiting, -1, 0, &t) == BEZIER_OK && t == 0);
    EXPECT_TRUE(bezier_curve_parameter_at_length(waiting, 9, 0, &t) == BEZIER_OK && t == 1);
    EXPECT_TRUE(bezier_curve_parameter_at_length(dot, 1e308, 0, &t) == BEZIER_OK && t == 1);

    bezier_ruler *ruler;
    EXPECT_OK(bezier_ruler_create(dot, 0, &ruler));
    EXPECT_TRUE(bezier_ruler_length(ruler) == 0 && bezier_ruler_length(NULL) == 0);
    EXPECT_TRUE(bezier_ruler_space_evenly(ruler, 3, marks) == BEZIER_OK && marks[1] >= 0 &&
                marks[1] <= 1);
    EXPECT_TRUE(bezier_ruler_space_evenly(ruler, 1, marks) == BEZIER_OK && marks[0] == 0);
    EXPECT_OK(bezier_ruler_space_evenly(ruler, 0, NULL));
    bezier_ruler_destroy(ruler);
}

START_TEST(a_trim_runs_between_its_lengths)
{
    bezier_curve *piece;
    EXPECT_OK(bezier_curve_trim(ARCH, 13, 8, 0, &piece));
    EXPECT_NEAR(length_of(keep(piece), 0, 1, 0), 5, 1e-11);
    expect_meeting(piece, 1, ARCH, 0.5, 2048);
    EXPECT_OK(bezier_curve_trim(ARCH, -1, 99, 0, &piece));
    EXPECT_POINTS(keep(piece), 0, 0, 0, 8, 8, 8, 8, 0);
}

START_TEST(a_curves_own_length_leads_exactly_to_its_end)
{
    for (int round = 0; round < trials(24); round++) {
        const bezier_curve *curve =
            round < 18 ? awkward_curve(_i, round % 3) : random_curve((shape){3, 1});
        double tolerance = round % 4 ? largest_coordinate(curve) * pow(1e-3, round % 4) : 0;
        double whole, t;
        bezier_ruler *ruler;
        EXPECT_OK(bezier_curve_length(curve, 0, 1, tolerance, &whole));
        EXPECT_OK(bezier_curve_parameter_at_length(curve, whole, tolerance, &t));
        EXPECT_TRUE(t == 1);
        EXPECT_OK(bezier_ruler_create(curve, tolerance, &ruler));
        EXPECT_TRUE(bezier_ruler_length(ruler) == whole);
        bezier_ruler_destroy(ruler);
    }
}

START_TEST(a_subnormal_length_leads_exactly_to_the_end)
{
    for (int round = 0; round < trials(200); round++) {
        double p[8], whole, t;
        for (size_t i = 0; i < LENGTH(p); i++)
            p[i] = DBL_TRUE_MIN * (double)(i + 9 * random_below(9));
        const bezier_curve *curve = curve_of(2, 1 + (size_t)round % 3, p);
        curve = round % 2 ? weighted(curve, (double[]){1, 2, 1, 3}) : curve;
        EXPECT_OK(bezier_curve_length(curve, 0, 1, 0, &whole));
        EXPECT_OK(bezier_curve_parameter_at_length(curve, whole, 0, &t));
        EXPECT_TRUE(t == 1);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, lengths_match_closed_forms);
    ADD_AWKWARD_TEST(tests, lengths_are_within_the_tolerance);
    ADD_AWKWARD_TEST(tests, searches_and_rulers_are_within_the_tolerance);
    tcase_add_test(tests, lengths_are_clamped_and_stops_are_passed);
    tcase_add_test(tests, a_subnormal_length_leads_exactly_to_the_end);
    tcase_add_test(tests, a_trim_runs_between_its_lengths);
    ADD_AWKWARD_TEST(tests, a_curves_own_length_leads_exactly_to_its_end);
}
