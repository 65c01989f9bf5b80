/* Lengths along a path, and the places and tangents at them. */
#include "support/outlines.h"

START_TEST(lengths_lead_to_points)
{
    double found[4], t;
    size_t segment;
    bezier_path_ruler *ruler;
    EXPECT_OK(bezier_path_ruler_create(parsed("M0 0h0h4h0v4h0M8 8h4v4h-4z"), 0, &ruler));
    EXPECT_TRUE(bezier_path_ruler_length(ruler) == 24);
    EXPECT_OK(bezier_path_ruler_point(ruler, 4, found, found + 2));
    EXPECT_SAME(found, ((double[]){4, 0, 0, 1}), 4);
    EXPECT_OK(bezier_path_ruler_locate(ruler, -5, &segment, &t));
    EXPECT_TRUE(segment == 1 && t == 0);
    bezier_path_ruler_destroy(ruler);
    EXPECT_OK(bezier_path_point_at_length(parsed("M0 0h4h0"), 99, 0, found, found + 2));
    EXPECT_SAME(found, ((double[]){4, 0, 1, 0}), 4);
}

static void expect_tangent(const char *text, double length, double x, double y)
{
    double point[2], tangent[2];
    EXPECT_OK(bezier_path_point_at_length(parsed(text), length, 0, point, tangent));
    EXPECT_NEAR(hypot(tangent[0] - x / hypot(x, y), tangent[1] - y / hypot(x, y)), 0, 1e-15);
}

START_TEST(a_segment_of_no_length_is_passed_over)
{
    expect_tangent("M0 0L2 3L6 2L6 2", 100, 4, -1);
    expect_tangent("M0 0L2 3L6 2C6 2 6 2 6 2M7 7h0Z", 100, 4, -1);
    expect_tangent("M7 7h0ZM0 0Q0 0 0 0L2 3", 0, 2, 3);
    expect_tangent("M1e308 0h0V5e-324", 0, 0, 1);
    for (int round = 0; round < trials(300); round++) {
        const bezier_path *path = random_outline(2);
        double tolerance = random_tolerance(), point[2], tangent[2];
        bezier_path_ruler *ruler;
        EXPECT_OK(bezier_path_ruler_create(path, tolerance, &ruler));
        for (size_t i = 0; i < bezier_path_segment_count(path); i++) {
            double joint;
            EXPECT_OK(bezier_path_ruler_length_at(ruler, i, 1, &joint));
            for (int steps = -2; steps <= 2; steps++)
                EXPECT_OK(bezier_path_ruler_point(ruler, joint * (1 + steps * DBL_EPSILON / 2),
                                                  point, tangent));
        }
        bezier_path_ruler_destroy(ruler);
    }
}

START_TEST(lengths_at_parameters_match_closed_forms)
{
    /* The arch's speed is 24 (1 - 2 t + 2 t^2), and its length 16. */
    const bezier_path *path = parsed("M9 9h3v4M0 0C0 8 8 8 8 0A2 2 0 0 1 10 2");
    EXPECT_TRUE(length_at(path, 0, 0, 0) == 0 && length_at(path, 1, 0.25, 0) == 4);
    for (int i = 0; i <= 10; i++) {
        double t = i / 10.0;
        EXPECT_NEAR(length_at(path, 2, t, 0), 7 + 8 * t * (3 - 3 * t + 2 * t * t), 1e-12);
    }
    EXPECT_NEAR(length_at(path, 3, 0.5, 0), 23 + acos(0), 1e-12);
}

START_TEST(every_call_gives_the_same_lengths)
{
    for (int round = 0; round < trials(200); round++) {
        const bezier_path *path = random_outline(1 + random_below(3));
        size_t last = bezier_path_segment_count(path) - 1, segment = random_below(last);
        double tolerance = random_tolerance(), whole = path_length(path, tolerance), t, back;
        bezier_path_ruler *ruler;
        EXPECT_OK(bezier_path_ruler_create(path, tolerance, &ruler));
        EXPECT_TRUE(bezier_path_ruler_length(ruler) == whole);
        EXPECT_TRUE(length_at(path, last, 1, tolerance) == whole);
        EXPECT_TRUE(length_at(path, segment, 1, tolerance) ==
                    length_at(path, segment + 1, 0, tolerance));

        double length = random_between(0, whole);
        EXPECT_OK(bezier_path_ruler_locate(ruler, length, &segment, &t));
        EXPECT_OK(bezier_path_ruler_length_at(ruler, segment, t, &back));
        EXPECT_TRUE(back == length_at(path, segment, t, tolerance));
        EXPECT_NEAR(back, length, fmax(tolerance, 1e-9));
        EXPECT_NEAR(length_at(path, segment, t, 0), length, fmax(tolerance, 1e-9));
        bezier_path_ruler_destroy(ruler);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, lengths_lead_to_points);
    tcase_add_test(tests, a_segment_of_no_length_is_passed_over);
    tcase_add_test(tests, lengths_at_parameters_match_closed_forms);
    tcase_add_test(tests, every_call_gives_the_same_lengths);
}
