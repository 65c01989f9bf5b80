/* An offset is judged by a far finer stroke, and with round joins also by distances alone. */
#include "support/regions.h"

#define MITER BEZIER_LINE_JOIN_MITER
#define ROUND BEZIER_LINE_JOIN_ROUND
#define BEVEL BEZIER_LINE_JOIN_BEVEL

static const bezier_path *offset_by(const bezier_path *path, double distance, bezier_line_join join,
                                    double tolerance)
{
    offset_task t = {
        .path = path, .distance = distance, .join = join, .miter_limit = 4, .tolerance = tolerance};
    bezier_path *result;
    EXPECT_OK(do_offset(&t, &result));
    const char *fault = offset_fault(&t, keep_path(result));
    EXPECT(!fault, "%s", fault);
    return result;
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
    for (size_t round = 0; round < (size_t)trials(300); round++) {
        const bezier_path *path = grid_path(2 + round % 5, 1 + round % 3);
        double distance = random_distance();
        offset_by(path, distance, ROUND, random_fine_tolerance());
    }
}

START_TEST(so_do_those_of_smooth_outlines_that_turn_tighter_than_the_distance)
{
    const bezier_path *wave = parsed("M0 0Q1 3 2 0T4 0T6 0T8 0C12 -12 -4 -12 0 0Z");
    for (int round = 0; round < trials(100); round++) {
        double distance = random_between(-3, 3);
        offset_by(wave, distance, ROUND, random_fine_tolerance());
    }
}

START_TEST(no_hairline_opens_between_a_round_join_and_the_fold_beside_it)
{
    /* The cubic swings round within a tiny way of the corner, so its fold ends on the join's arc.
     */
    const bezier_curve *swing =
        weighted(PLANE_CURVE(0, 1, 1, 1, 5, 5, 1, 0), (double[]){1, 0.001, 0.7, 1});
    for (int round = 0; round < trials(40); round++) {
        double distance = random_between(0.001, 0.1);
        offset_by(path_of(swing), distance, ROUND, distance * random_between(1e-4, 1e-2));
    }
}

START_TEST(nor_along_a_thin_fold_at_the_tip_of_a_needle)
{
    for (int round = 0; round < 400; round++) {
        double points[2 * 7] = {0, 4}, width = pow(10, -random_between(2, 6));
        points[2] = width;
        points[3] = random_between(1, 3);
        const bezier_path *needle = path_of(curve_of(2, 3 + (size_t)round % 4, points));
        double c = cos(round), s = sin(round), distance = random_between(0.05, 0.5);
        offset_by(mapped(needle, (double[]){c, -s, s, c}, 0, 0), distance, ROUND,
                  pow(10, -random_between(3, 5)));
    }
}

/* Its rims wind round nothing, so only folds fill the result, and some are thinner than the
 * tolerance. Every edge is looked at, since a crack has only two. */
START_TEST(nor_round_a_needle_that_is_far_shorter_than_the_distance)
{
    for (int round = 0; round < trials(1000); round++) {
        double points[2 * 7] = {0}, length = pow(10, -random_between(1, 7)),
                          width = length * pow(10, -random_between(1, 7));
        size_t degree = 2 + (size_t)round % 5;
        for (size_t i = 0; i < degree; i++) {
            points[2 * i] = length * (double)random_below(4);
            points[2 * i + 1] = width * (double)random_below(3);
        }
        double tolerance = pow(10, -random_between(2, 6)), distance;
        const bezier_path *needle = path_of(curve_of(2, degree, points)),
                          *outline = cleaned(needle, BEZIER_FILL_NONZERO, 0),
                          *grown = offset_by(needle, 1, ROUND, tolerance);
        for (size_t i = 0; i < bezier_path_segment_count(grown); i++) {
            EXPECT_OK(bezier_path_nearest(outline, control_point(bezier_path_segment(grown, i), 0),
                                          NULL, NULL, &distance));
            EXPECT_NEAR(distance, 1, tolerance);
        }
    }
}

/* With bevels only a wedge is swept, so the measure is an offset that is a hundred times finer. */
START_TEST(no_crack_opens_onto_the_edge_of_a_bevelled_needle)
{
    const double x = 0x1p-12, y = 0x1p-22;
    const struct {
        const bezier_curve *curve;
        double tolerance;
    } needles[] = {{PLANE_CURVE(0, 0, 3 * x, 4 * y, x, 2 * y), 1e-3},
                   {PLANE_CURVE(0, 0, 2 * x, y, x, y), 1e-2},
                   {PLANE_CURVE(0, 0, 3 * x, 2 * y, 0, 0, x, y), 1e-3}};
    const bezier_path *needle = path_of(needles[_i].curve);
    double tolerance = needles[_i].tolerance, distance;
    const bezier_path *coarse = offset_by(needle, 1, BEVEL, tolerance),
                      *fine = offset_by(needle, 1, BEVEL, tolerance / 100);
    for (size_t i = 0; i < bezier_path_segment_count(coarse); i++) {
        EXPECT_OK(bezier_path_nearest(fine, control_point(bezier_path_segment(coarse, i), 0), NULL,
                                      NULL, &distance));
        EXPECT_NEAR(distance, 0, tolerance);
    }
}

START_TEST(other_joins_add_or_take_the_stroke)
{
    for (size_t round = 0; round < (size_t)trials(150); round++) {
        const bezier_path *path = grid_path(4, 1 + round % 3);
        offset_by(path, random_distance(), round % 2 ? MITER : BEVEL, 1e-4);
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
    tcase_add_test(tests, no_hairline_opens_between_a_round_join_and_the_fold_beside_it);
    tcase_add_test(tests, nor_along_a_thin_fold_at_the_tip_of_a_needle);
    tcase_add_test(tests, nor_round_a_needle_that_is_far_shorter_than_the_distance);
    tcase_add_loop_test(tests, no_crack_opens_onto_the_edge_of_a_bevelled_needle, 0, 3);
    tcase_add_test(tests, other_joins_add_or_take_the_stroke);
    tcase_add_test(tests, boxes_and_circles_have_closed_forms);
    tcase_add_test(tests, a_seam_does_not_open_and_a_hairline_grows);
}
