/* With round joins, an offset is judged by distances from the clean outline alone. */
#include "support/regions.h"

#define MITER BEZIER_LINE_JOIN_MITER
#define ROUND BEZIER_LINE_JOIN_ROUND
#define BEVEL BEZIER_LINE_JOIN_BEVEL

static const bezier_path *offset_by(const bezier_path *path, double distance, bezier_line_join join,
                                    double tolerance)
{
    bezier_path *made;
    EXPECT_OK(bezier_path_offset(path, BEZIER_FILL_NONZERO, distance, join, 4, tolerance, &made));
    EXPECT_TRUE(is_well_formed(made));
    return keep_path(made);
}

/* Positive inside the offset shape, and no larger than the distance from its edge. */
static double depth_at(const bezier_path *outline, double distance, const double *point)
{
    return distance + (winding_at(outline, point) ? 1 : -1) * distance_to(outline, point);
}

static void expect_round_offset(const bezier_path *path, double distance, double tolerance)
{
    const bezier_path *outline = cleaned(path, BEZIER_FILL_NONZERO, 0);
    const bezier_path *result = offset_by(path, distance, ROUND, tolerance);
    double p[2];
    for (size_t i = 0; i < bezier_path_segment_count(result); i++) {
        probe_near(result, i, 0, p);
        EXPECT(fabs(depth_at(outline, distance, p)) <= tolerance,
               "an edge at (%.17g, %.17g) is %g tolerances deep", p[0], p[1],
               depth_at(outline, distance, p) / tolerance);
    }
    for (size_t i = 0; i < 8 * bezier_path_segment_count(outline); i++) {
        const bezier_path *near = i % 2 && bezier_path_segment_count(result) ? result : outline;
        probe_near(near, random_below(bezier_path_segment_count(near)),
                   near == result ? 2 * tolerance : distance * random_between(0, 1.5), p);
        double depth = depth_at(outline, distance, p);
        EXPECT(fabs(depth) <= tolerance || winding_at(result, p) == (depth > 0),
               "a wrong winding at (%.17g, %.17g)", p[0], p[1]);
    }
}

static double random_distance(void)
{
    return (random_below(2) ? 1 : -0.25) * (random_below(2) ? 1 : random_between(0.01, 3));
}

static double random_fine_tolerance(void)
{
    return pow(10, -random_between(1.5, 7));
}

START_TEST(round_offsets_of_regions_on_small_grids_keep_their_distance)
{
    for (size_t round = 0; round < 300; round++) {
        const bezier_path *path = grid_path(2 + round % 5, 1 + round % 3);
        double distance = random_distance();
        expect_round_offset(path, distance, random_fine_tolerance());
    }
}

START_TEST(so_do_those_of_smooth_outlines_that_turn_tighter_than_the_distance)
{
    const bezier_path *wave = parsed("M0 0Q1 3 2 0T4 0T6 0T8 0C12 -12 -4 -12 0 0Z");
    for (int round = 0; round < 100; round++) {
        double distance = random_between(-3, 3);
        expect_round_offset(wave, distance, random_fine_tolerance());
    }
}

/* Whether a point is in a region with, or without, a stroke. */
static bool is_in_shape(const bezier_path *outline, const bezier_path *stroke, double distance,
                        const double *point)
{
    return winding_at(stroke, point) ? distance > 0 : winding_at(outline, point) != 0;
}

START_TEST(other_joins_add_or_take_the_stroke)
{
    const double tolerance = 1e-4;
    for (size_t round = 0; round < 150; round++) {
        const bezier_path *outline = cleaned(grid_path(4, 1 + round % 3), BEZIER_FILL_NONZERO, 0);
        double distance = random_distance(), p[2];
        bezier_line_join join = round % 2 ? MITER : BEVEL;
        const bezier_path *result = offset_by(outline, distance, join, tolerance);
        bezier_path *stroke;
        EXPECT_OK(bezier_path_stroke(outline, 2 * fabs(distance), BEZIER_LINE_CAP_BUTT, join, 4,
                                     tolerance / 64, &stroke));
        keep_path(stroke);
        for (size_t i = 0; i < bezier_path_segment_count(stroke); i++) {
            probe_near(stroke, i, tolerance * (i % 2 ? 2 : 1000), p);
            EXPECT(winding_at(result, p) == is_in_shape(outline, stroke, distance, p) ||
                       fmin(distance_to(stroke, p), distance_to(outline, p)) <= tolerance,
                   "a wrong winding at (%.17g, %.17g)", p[0], p[1]);
        }
    }
}

START_TEST(boxes_and_circles_have_closed_forms)
{
    const double pi = acos(-1);
    const bezier_path *box = parsed("M0 0H4V4H0Z"),
                      *circle = parsed("M2 0A2 2 0 0 1 -2 0A2 2 0 0 1 2 0");
    EXPECT_NEAR(area_of(offset_by(box, 1, MITER, 1e-3)), 36, 1e-12);
    EXPECT_NEAR(area_of(offset_by(box, 1, BEVEL, 1e-3)), 34, 1e-12);
    EXPECT_NEAR(area_of(offset_by(box, 1, ROUND, 1e-3)), 32 + pi, 1e-12);
    EXPECT_NEAR(area_of(offset_by(backwards(box), -0.5, ROUND, 1e-3)), 9, 1e-12);
    EXPECT_NEAR(area_of(offset_by(circle, 5, MITER, 1e-3)), 49 * pi, 1e-11);
    EXPECT_NEAR(area_of(offset_by(circle, -1.5, BEVEL, 1e-3)), pi / 4, 1e-12);
    EXPECT_PATH(offset_by(backwards(box), 0, MITER, 1e-3), "M0 0L4 0L4 4L0 4Z");
    EXPECT_PATH(offset_by(box, -2, MITER, 1e-3), "");
    EXPECT_PATH(offset_by(circle, -2, ROUND, 1e-3), "");
    EXPECT_PATH(offset_by(circle, -50, ROUND, 1e-3), "");
    EXPECT_PATH(offset_by(parsed("M0 0L4 0"), 1, ROUND, 1e-3), "");
}

START_TEST(a_seam_does_not_open_and_a_hairline_grows)
{
    EXPECT_NEAR(area_of(offset_by(parsed("M0 0H2V4H0ZM2 0H4V4H2Z"), -1, MITER, 0.1)), 4, 1e-12);
    EXPECT_NEAR(area_of(offset_by(parsed("M0 0H4V1e-7H0Z"), 1, MITER, 0.1)), 12, 1e-5);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, round_offsets_of_regions_on_small_grids_keep_their_distance);
    tcase_add_test(tests, so_do_those_of_smooth_outlines_that_turn_tighter_than_the_distance);
    tcase_add_test(tests, other_joins_add_or_take_the_stroke);
    tcase_add_test(tests, boxes_and_circles_have_closed_forms);
    tcase_add_test(tests, a_seam_does_not_open_and_a_hairline_grows);
}
