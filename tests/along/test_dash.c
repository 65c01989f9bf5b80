#include "support/awkward.h"
#include "support/outlines.h"

static const char SQUARE[] = "M0 0H8V8H0Z";

static const bezier_path *dashed(const char *text, size_t count, const double *pattern,
                                 double offset)
{
    bezier_path *made;
    EXPECT_OK(bezier_path_dash(parsed(text), count, pattern, offset, 0, &made));
    return keep_path(made);
}

START_TEST(dashes_follow_svg)
{
    EXPECT_PATH(dashed("M0 0H8M0 1H4", 2, (double[]){3, 1}, 1),
                "M0 0L2 0M3 0L6 0M7 0L8 0M0 1L2 1M3 1L4 1");
    EXPECT_PATH(dashed("M0 0H8", 1, (double[]){2}, -1), "M1 0L3 0M5 0L7 0");
    EXPECT_PATH(dashed("M0 0H8", 3, (double[]){1, 2, 1}, 0), "M0 0L1 0M3 0L4 0M5 0L7 0");
    EXPECT_PATH(dashed("M0 0H8", 2, (double[]){0, 4}, 0), "M0 0L0 0M4 0L4 0");
    EXPECT_PATH(dashed(SQUARE, 2, (double[]){4, 12}, 2), "M8 6L8 8L6 8M0 2L0 0L2 0");
    EXPECT_PATH(dashed(SQUARE, 2, (double[]){0, 0}, 2), "M0 0L8 0L8 8L0 8Z");
    EXPECT_PATH(dashed(SQUARE, 2, (double[]){40, 1}, 2), "M0 0L8 0L8 8L0 8Z");
    EXPECT_PATH(dashed("M0 0H3", 4, (double[]){1, 3, 0, 0}, 0), "M0 0L1 0");
    /* Neither a long period nor a long contour before it costs a dash its digits. */
    EXPECT_PATH(dashed("M0 0H8", 2, (double[]){5, 1e17}, -1), "M1 0L6 0");
    EXPECT_PATH(dashed("M0 0H8", 2, (double[]){1e17, 1}, -3), "M0 0L2 0M3 0L8 0");
    EXPECT_PATH(dashed("M0 0H8", 1, (double[]){DBL_MAX}, -3), "M3 0L8 0");
    EXPECT_PATH(dashed("M0 0H8", 4, (double[]){1, 1, 0, 2}, -2),
                "M0 0L0 0M2 0L3 0M4 0L4 0M6 0L7 0");
    EXPECT_PATH(dashed("M0 0H1152921504606846976M0 5h8", 2, (double[]){1, 1e19}, 0),
                "M0 0L1 0M0 5L1 5");
    double length;
    EXPECT_OK(
        bezier_path_length(dashed("M0 0C0 8 8 8 8 0", 2, (double[]){0.75, 0.25}, 0), 0, &length));
    EXPECT_NEAR(length, 12, 1e-10);
}

START_TEST(a_contour_of_no_length_is_kept_if_it_starts_in_a_dash)
{
    const char *dots = "M5 5h0ZM6 6h0", *both = written(parsed(dots));
    EXPECT_PATH(dashed(dots, 2, (double[]){1, 1}, 0), both);
    EXPECT_PATH(dashed(dots, 2, (double[]){1, 1}, -1.5), both);
    EXPECT_PATH(dashed(dots, 2, (double[]){0, 1}, 0), both);
    EXPECT_PATH(dashed(dots, 2, (double[]){0, 0.3}, 0.9), both);
    EXPECT_PATH(dashed(dots, 2, (double[]){1, 1}, 1), "");
    EXPECT_PATH(dashed(dots, 2, (double[]){0.1, 0.2}, 0.7), "");
}

static const bezier_path *dashes_of(const bezier_path *path, double on, double off, double offset,
                                    double tolerance)
{
    bezier_path *made;
    EXPECT_OK(bezier_path_dash(path, 2, (double[]){on, off}, offset, tolerance, &made));
    return keep_path(made);
}

/* The first and last frames of a line that draws itself. */
START_TEST(dashing_by_a_paths_own_length_gives_nothing_or_all)
{
    for (int round = 0; round < trials(200); round++) {
        const bezier_path *path = random_outline(1);
        double tolerance = random_tolerance(), whole = path_length(path, tolerance);
        for (int laps = -3; laps <= 3; laps++) {
            const bezier_path *made = dashes_of(path, whole, whole, laps * whole, tolerance);
            EXPECT_TRUE(bezier_path_contour_count(made) == (laps % 2 == 0));
            EXPECT_TRUE(laps % 2 != 0 || is_closed(made, 0));
        }
        size_t parts = 2 + random_below(9);
        double step = whole / (double)parts;
        EXPECT_TRUE(bezier_path_contour_count(dashes_of(path, 0, step, 0, tolerance)) == parts);
        EXPECT_TRUE(bezier_path_contour_count(
                        dashes_of(path, step / 3, 2 * step / 3, step / 7, tolerance)) == parts);
    }
}

/* Whole numbers are dashed without rounding, so tenths must give the same segments and contours. */
START_TEST(rounding_adds_and_drops_nothing)
{
    for (int round = 0; round < trials(3000); round++) {
        size_t corner = round % 2 ? random_below(100000) : 0, side = 1 + random_below(12);
        size_t count = 1 + random_below(4);
        double offset = ((double)random_below(41) - 20) * (round % 3 ? 1 : 1001);
        double whole[4], tenths[4];
        for (size_t i = 0; i < count; i++) {
            whole[i] = (double)random_below(8);
            tenths[i] = whole[i] / 10;
        }
        bezier_path *want, *got;
        EXPECT_OK(bezier_path_dash(square_in_tenths(10 * corner, 10 * side), count, whole, offset,
                                   0, &want));
        EXPECT_OK(
            bezier_path_dash(square_in_tenths(corner, side), count, tenths, offset / 10, 0, &got));
        EXPECT(bezier_path_contour_count(got) == bezier_path_contour_count(want) &&
                   bezier_path_segment_count(got) == bezier_path_segment_count(want),
               "%s, for a tenth of %s", written(got), written(want));
        EXPECT_NEAR(path_length(keep_path(got), 0), path_length(keep_path(want), 0) / 10, 1e-9);
    }
    EXPECT_TRUE(bezier_path_contour_count(dashed("M0 0h63", 2, (double[]){1.4, 0.7}, 0)) == 30);
    double *many = doubles(6000);
    for (size_t i = 0; i < 6000; i++)
        many[i] = 0.3;
    EXPECT_TRUE(bezier_path_contour_count(dashed("M0 0h1500", 6000, many, 0)) == 2500);
    EXPECT_TRUE(bezier_path_contour_count(dashed("M0 0h1500", 6000, many, -1200)) == 2500);
}

START_TEST(what_is_more_than_rounding_is_kept)
{
    EXPECT_TRUE(bezier_path_contour_count(dashed("M0 0H4.000000000001", 1, (double[]){1}, 0)) == 3);
    EXPECT_TRUE(bezier_path_contour_count(dashed("M0 0H4096", 1, (double[]){1}, 1e17)) == 2048);
    EXPECT_PATH(dashed("M0 0H2", 1, (double[]){1}, 1e15 + 0.5), "M0 0L0.5 0M1.5 0L2 0");
    EXPECT_TRUE(bezier_path_contour_count(dashed("M1e15 0v8", 1, (double[]){1}, 0)) == 4);
}

START_TEST(every_dash_of_a_curve_has_its_length)
{
    const bezier_curve *curve = awkward_curve(_i, 0);
    if (bezier_curve_dimension(curve) != 2)
        curve = random_curve((shape){2, 40});
    const bezier_path *path = path_of(curve);
    double whole = path_length(path, 0), step = whole / 99.5;
    for (int digits = 3; digits <= 11; digits += 4) {
        double tolerance = fmax(whole * pow(10, -digits), reference_floor(curve));
        const bezier_path *made = dashes_of(path, step, step, 0, tolerance);
        EXPECT_TRUE(bezier_path_segment_count(made) == 50);
        for (size_t i = 0; i < 50; i += (size_t)(50 / trials(50))) {
            const bezier_curve *dash = bezier_path_segment(made, i);
            double length, start[2];
            EXPECT_OK(bezier_curve_length(dash, 0, 1, 0, &length));
            EXPECT_NEAR(length, step, 2 * tolerance);
            EXPECT_OK(bezier_path_point_at_length(path, 2 * (double)i * step, 0, start, NULL));
            EXPECT_NEAR(
                hypot(start[0] - control_point(dash, 0)[0], start[1] - control_point(dash, 0)[1]),
                0, 2 * tolerance);
        }
    }
}

START_TEST(dashes_finer_than_the_tolerance_keep_their_lengths)
{
    EXPECT_NEAR(path_length(dashes_of(path_of(ARCH), 0.01, 0.03, 0, 1), 0), 4, 0.1);
    EXPECT_TRUE(path_length(dashes_of(path_of(ARCH), 0, 0.3, 0, 1e-3), 0) == 0);
}

START_TEST(the_limit_counts_the_dashes_of_every_contour)
{
    /* Each line takes the dense head of the pattern: 4200^2 dashes, where the mean says one. */
    double *pattern = doubles(8402);
    for (size_t i = 0; i < 8402; i++)
        pattern[i] = i < 8400 ? 0.5 / 4200 : 1e6;
    bezier_path *made;
    EXPECT_STATUS(bezier_path_dash(repeated("", "M0 0h1", 4200), 8402, pattern, 0, 0, &made),
                  BEZIER_ERROR_LIMIT);
    EXPECT_STATUS(bezier_path_dash(parsed("M0 0h1M0 0h34e6"), 1, (double[]){1}, 0, 0, &made),
                  BEZIER_ERROR_LIMIT);
    EXPECT_STATUS(bezier_path_dash(parsed("M0 0h1e300"), 1, (double[]){5e-324}, 0, 0, &made),
                  BEZIER_ERROR_LIMIT);
    /* Where each takes only the sparse tail, the mean says too many. */
    pattern[8400] = pattern[8401] = 1;
    EXPECT_OK(bezier_path_dash(repeated("", "M0 0h1.5", 9000), 8402, pattern, -2, 0, &made));
    EXPECT_TRUE(bezier_path_contour_count(keep_path(made)) == 9000);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, dashes_follow_svg);
    tcase_add_test(tests, a_contour_of_no_length_is_kept_if_it_starts_in_a_dash);
    tcase_add_test(tests, dashing_by_a_paths_own_length_gives_nothing_or_all);
    tcase_add_test(tests, rounding_adds_and_drops_nothing);
    tcase_add_test(tests, what_is_more_than_rounding_is_kept);
    ADD_AWKWARD_TEST(tests, every_dash_of_a_curve_has_its_length);
    tcase_add_test(tests, dashes_finer_than_the_tolerance_keep_their_lengths);
    tcase_add_test(tests, the_limit_counts_the_dashes_of_every_contour);
}
