/* Trims along a path, and around a contour. */
#include "support/outlines.h"

static const bezier_path *trimmed(const bezier_path *path, double from, double to, double tolerance)
{
    bezier_path *made;
    EXPECT_OK(bezier_path_trim(path, from, to, tolerance, &made));
    return keep_path(made);
}

static const bezier_path *around(const bezier_path *path, size_t contour, double from, double to,
                                 double tolerance)
{
    bezier_path *made;
    EXPECT_OK(bezier_path_trim_around(path, contour, from, to, tolerance, &made));
    return keep_path(made);
}

static bool is_one_closed_contour(const bezier_path *path)
{
    return bezier_path_contour_count(path) == 1 && is_closed(path, 0);
}

START_TEST(a_trim_keeps_what_lies_between)
{
    const bezier_path *path = parsed("M0 0h0h4h0v4h0M8 8h4v4h-4z");
    EXPECT_PATH(trimmed(path, 10, 6, 0), "M4 2L4 4M8 8L10 8");
    EXPECT_PATH(trimmed(path, 8, 99, 0), "M8 8L12 8L12 12L8 12Z");
    EXPECT_PATH(trimmed(path, 3, 3, 0), "");
    EXPECT_PATH(trimmed(parsed("M0 0H1152921504606846976"), 0, 1, 0), "M0 0L1 0");

    const bezier_path *dotted = parsed("M1 1h0ZM0 0H4M2 2h0ZM0 3H4M5 5h0Z");
    EXPECT_PATH(trimmed(dotted, 0, 8, 0), written(dotted));
    EXPECT_PATH(trimmed(dotted, 3, 5, 0), written(parsed("M3 0H4M2 2h0ZM0 3H1")));
    EXPECT_PATH(trimmed(dotted, 1, 3, 0), "M1 0L3 0");
}

START_TEST(trimming_to_its_own_length_keeps_a_contour_closed)
{
    for (int round = 0; round < trials(200); round++) {
        const bezier_path *path = random_outline(3);
        double tolerance = random_tolerance(), whole = path_length(path, tolerance);
        EXPECT_PATH(trimmed(path, 0, whole, tolerance), written(path));
        EXPECT_TRUE(is_closed(trimmed(path, 0, whole / 49 * 49, tolerance), 2));

        size_t first, count;
        EXPECT_OK(bezier_path_contour(path, 1, &first, &count, NULL));
        double start = length_at(path, first, 0, tolerance);
        double end = length_at(path, first + count, 0, tolerance), phase = random_between(-9, 9);
        EXPECT_TRUE(is_one_closed_contour(trimmed(path, start, end, tolerance)));
        phase *= whole;
        EXPECT_TRUE(
            is_one_closed_contour(around(path, 1, phase, phase + (end - start), tolerance)));
        EXPECT_PATH(around(path, 1, phase + (end - start), phase, tolerance), "");
    }
}

START_TEST(a_trim_in_decimals_stops_at_a_corner)
{
    for (int round = 0; round < trials(500); round++) {
        size_t side = 1 + random_below(99);
        const bezier_path *square = square_in_tenths(random_below(100000), side);
        double marks[6];
        for (size_t i = 0; i < LENGTH(marks); i++)
            marks[i] = (double)(i * side) / 10;
        EXPECT_TRUE(bezier_path_segment_count(trimmed(square, marks[1], marks[3], 0)) == 2);
        EXPECT_TRUE(bezier_path_segment_count(around(square, 0, marks[3], marks[5], 0)) == 2);
        EXPECT_TRUE(bezier_path_segment_count(around(square, 0, marks[3], marks[4], 0)) == 1);
        EXPECT_TRUE(is_one_closed_contour(trimmed(square, 0, marks[4], 0)));
        EXPECT_TRUE(is_one_closed_contour(around(square, 0, marks[1], marks[5], 0)));
        EXPECT_PATH(trimmed(square, marks[4], marks[5], 0), "");
    }
}

START_TEST(a_trim_around_runs_across_the_start)
{
    const bezier_path *path = parsed("M0 9H8M0 0H8V8H0ZM5 5h0Z");
    EXPECT_PATH(around(path, 1, 30, 2, 0), "M0 2L0 0L2 0");
    EXPECT_PATH(around(path, 1, -2, 2, 0), "M0 2L0 0L2 0");
    EXPECT_PATH(around(path, 1, 94, 98, 0), "M0 2L0 0L2 0");
    EXPECT_PATH(around(path, 1, 2, 10, 0), "M2 0L8 0L8 2");
    EXPECT_PATH(around(path, 1, 4, 2, 0), "M4 0L8 0L8 8L0 8L0 0L2 0");
    EXPECT_PATH(around(path, 1, 30, 0, 0), "M0 2L0 0");
    EXPECT_PATH(around(path, 1, 32, 2, 0), "M0 0L2 0");
    EXPECT_PATH(around(path, 1, 3, 35, 0), "M0 0L8 0L8 8L0 8Z");
    EXPECT_PATH(around(path, 1, -DBL_MAX, DBL_MAX, 0), "M0 0L8 0L8 8L0 8Z");
    EXPECT_PATH(around(path, 1, 3, 3, 0), "");
    EXPECT_PATH(around(path, 1, 32, 0, 0), "");
    EXPECT_PATH(around(path, 0, 6, 2, 0), "M6 9L8 9M0 9L2 9");
    EXPECT_PATH(around(path, 2, 0, 1, 0), written(parsed("M5 5h0Z")));
    EXPECT_PATH(around(path, 2, 1, 1, 0), "");
}

START_TEST(a_trim_around_a_circle_is_its_arc)
{
    const bezier_path *circle = parsed("M1 0A1 1 0 0 1 0 1A1 1 0 1 1 1 0Z");
    for (int round = 0; round < trials(100); round++) {
        double from = random_between(-20, 20), to = from + random_between(0.1, 6.2), ends[4];
        const bezier_path *arc = around(circle, 0, from, to, 0);
        EXPECT_TRUE(bezier_path_contour_count(arc) == 1 && !is_closed(arc, 0));
        EXPECT_NEAR(path_length(arc, 0), to - from, 1e-11);
        EXPECT_OK(bezier_path_point_at_length(arc, 0, 0, ends, NULL));
        EXPECT_OK(bezier_path_point_at_length(arc, 9, 0, ends + 2, NULL));
        EXPECT_NEAR(hypot(ends[0] - cos(from), ends[1] - sin(from)), 0, 1e-11);
        EXPECT_NEAR(hypot(ends[2] - cos(to), ends[3] - sin(to)), 0, 1e-11);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_trim_keeps_what_lies_between);
    tcase_add_test(tests, trimming_to_its_own_length_keeps_a_contour_closed);
    tcase_add_test(tests, a_trim_in_decimals_stops_at_a_corner);
    tcase_add_test(tests, a_trim_around_runs_across_the_start);
    tcase_add_test(tests, a_trim_around_a_circle_is_its_arc);
}
