/* Strokes, judged by the definition of the shape and by closed forms. */
#include "support/regions.h"
#include "support/stroke_scene.h"

#define BUTT BEZIER_LINE_CAP_BUTT
#define DISC BEZIER_LINE_CAP_ROUND
#define SQUARE BEZIER_LINE_CAP_SQUARE
#define MITER BEZIER_LINE_JOIN_MITER
#define ROUND BEZIER_LINE_JOIN_ROUND
#define BEVEL BEZIER_LINE_JOIN_BEVEL

static stroke_case styled(const bezier_path *path, double width, bezier_line_cap cap,
                          bezier_line_join join, double tolerance)
{
    return (stroke_case){.path = path,
                         .width = width,
                         .cap = cap,
                         .join = join,
                         .miter_limit = 4,
                         .tolerance = tolerance};
}

static const bezier_path *stroked(stroke_case c)
{
    bezier_path *made;
    EXPECT_OK(
        bezier_path_stroke(c.path, c.width, c.cap, c.join, c.miter_limit, c.tolerance, &made));
    return keep_path(made);
}

static bool is_filled(stroke_case c, double x, double y)
{
    int64_t winding;
    EXPECT_OK(bezier_path_winding(stroked(c), (double[]){x, y}, &winding));
    return winding != 0;
}

static double filled_area(stroke_case c)
{
    return area_of(cleaned(stroked(c), BEZIER_FILL_NONZERO, 0));
}

static void expect_right(const char *name, stroke_case c, const bezier_path *result, size_t probes)
{
    const char *fault = fault_in_stroke(&c, result, probes);
    EXPECT(!fault, "%s, cap %d, join %d, tolerance %g: %s", name, (int)c.cap, (int)c.join,
           c.tolerance, fault);
}

/* The first are the kinds of fault that users report of other strokers. */
static const struct {
    const char *name, *text;
    double width, miter_limit;
} hard[] = {
    {"a speck of a closed path", "M9 7C9 7 9.2 7.6 9.2 7.6C8.7 7.9 8.5 7.3 8.5 7.3Z", 12, 4},
    {"an overshoot that ends at rest", "M5 3C9 3 1 3 1 3", 0.7, 4},
    {"a cusp in a closed contour", "M0 0C6 4 0 4 6 0Z", 1.5, 4},
    {"short legs under a wide pen", "M0 0L1 -2L3 -2.5", 60, 4},
    {"a mitre between collapsed handles", "M0 0C1 5 6 9 6 9C6 9 12 4 11 -1", 2, 4},
    {"a sharp join at the close", "M1 3L-1 0H1L-1.5 -3Z", 0.2, 10},
    {"butt ends on short legs", "M0 0H2V3", 14, 10},
    {"a small oval under a wide pen", "M0 0C-1 2 7 2 6 0C5 -2 2 -1 0 0Z", 45, 10},
    {"a small square under a wide pen", "M0 0V3H3V0Z", 17, 4},
    {"a mitre limit of 1", "M0 0Q1 2 5 3Q9 4 11 4Q13 4 16 3L18 2Q19 1.4 20 1.3", 3, 1},
    {"a wave that is tighter than the pen", "M0 0C4 5 9 -6 12 -1", 9, 4},

    {"a turn tighter than the pen", "M0 0C8 0 8 1 0 1", 6, 4},
    {"a fold under a line", "M0 0Q2 4 4 0M-3 -2H7", 7, 4},
    {"a loop", "M0 0C9 6 -4 6 5 0", 3, 4},
    {"a near cusp", "M0 0C6 4 0 4.000001 6 0", 12, 4},
    {"a stop that goes on", "M0 0C4 2 0 0 4 2", 3, 4},
    {"a near stop that goes on", "M0 0C4 2 0 1e-7 4 2.0000001", 9, 4},
    {"hairs at both ends", "M1 1C1.00000001 0.99999999 5 4.00001 5 4", 4, 4},
    {"a hair beside a collapsed handle", "M1000 3C1000 3 1000.00001 3.00001 993 0", 4, 4},
    {"a turn straight back", "M0 0H5H2Q0 0 0 2Q0 0 2 0", 2, 1e9},
    {"segments of no length", "M0 0L0 0L3 1L3 1C3 1 3 1 3 1L4 -2M7 7ZM9 9L9 9", 2, 4},
    {"a thin ellipse", "M5 0A5 1 0 0 1 -5 0A5 1 0 0 1 5 0Z", 3, 4},
    {"an arc past its centre", "M1 0A1 1 0 1 1 0 -1", 5, 4},
    {"a fold across a joint", "M0 0C2 0 3 1 3 2C3 3 1 5 -1 4Q-2 3.5 -1 3", 40, 4},
};

START_TEST(hard_shapes_are_filled_in_each_style)
{
    for (int round = 0; round < trials(9); round++) {
        int style = (round + _i) % 9;
        stroke_case c = styled(parsed(hard[_i].text), hard[_i].width, (bezier_line_cap)(style % 3),
                               (bezier_line_join)(style / 3), (style + _i) % 2 ? 0.02 : 1e-5);
        c.miter_limit = hard[_i].miter_limit;
        expect_right(hard[_i].name, c, stroked(c), 200);
    }
}

START_TEST(scenes_full_of_coincidence_are_right)
{
    for (int round = 0; round < trials(400); round++) {
        uint8_t bytes[STROKE_SCENE_BYTES];
        for (size_t i = 0; i < sizeof bytes; i++)
            bytes[i] = (uint8_t)random_below(256);
        const char *fault = fault_in_stroke_scene(bytes, sizeof bytes, 100);
        EXPECT(!fault, "%s", fault);
    }
}

/* At a collapsed handle before a hair, the pen neither turns nor moves, and then folds at once. A
 * sliver along it that wound backwards would cut a crack into any other part of the stroke. */
START_TEST(a_fold_at_a_blunt_end_leaves_no_crack)
{
    for (int round = 0; round < trials(40); round++) {
        double hair = ldexp(1, -16 - (int)random_below(8)), tolerance = 0.002;
        const bezier_curve *curve =
            PLANE_CURVE(0, 0, 0, 0, hair, 0, hair, hair * 0x1p-32, 0, 0, hair, 0,
                        random_between(-2, -0.5), random_between(1, 4));
        const bezier_path *path = path_of(round % 2 ? reversed(curve) : curve);
        const bezier_path *outline = stroked(styled(path, 1500, BUTT, BEVEL, tolerance));
        for (int digits = 0; digits < 16; digits++) {
            int64_t winding;
            double behind[] = {-ldexp(tolerance, -digits), 300};
            EXPECT_OK(bezier_path_winding(outline, behind, &winding));
            EXPECT(winding > 0, "%d at %g, with a hair of %g", (int)winding, behind[0], hair);
        }
    }
}

/* The hair has a length by its own floor, and none by that of the width. */
START_TEST(a_mitre_that_closes_onto_a_hair_is_whole)
{
    const char *const texts[] = {"M0 0L1e-14 0L-4 0.5L0 -4Z", "M0 0L1e-14 0L-4 -0.5L0 4Z"};
    stroke_case c = styled(parsed(texts[_i]), 1000, BUTT, MITER, 1e-3);
    c.miter_limit = 1.5;     /* bevels the other corners */
    double up = _i ? -1 : 1; /* it comes up the y axis, and the mitre is a square of side 500 */
    EXPECT_TRUE(is_filled(c, -400, 490 * up) && is_filled(c, -490, 400 * up));
    expect_right(texts[_i], c, stroked(c), 500);
}

START_TEST(the_judge_sees_each_kind_of_fault)
{
    const stroke_case c = styled(parsed("M0 0C4 0 6 1 6 4L9 2"), 2, DISC, MITER, 1e-3);
    stroke_case wrong[] = {c, c, c, c, c, c};
    wrong[0].width += 4 * c.tolerance;
    wrong[1].width -= 4 * c.tolerance;
    wrong[2].cap = SQUARE;
    wrong[3].join = ROUND;
    wrong[4].miter_limit = 1.1;
    wrong[5].tolerance *= 100;
    for (size_t i = 0; i < LENGTH(wrong); i++)
        EXPECT(fault_in_stroke(&c, stroked(wrong[i]), 500), "fault %zu goes unseen", i);

    /* Two sides and two ends, which leave out what the pen sweeps beyond the centre. */
    const stroke_case arc = styled(parsed("M1 0A1 1 0 0 1 0 1"), 6, BUTT, MITER, 1e-3);
    EXPECT_TRUE(fault_in_stroke(&arc, parsed("M4 0A4 4 0 0 1 0 4V0Z"), 500));
    const stroke_case line = styled(parsed("M0 0H2H4"), 2, BUTT, MITER, 1e-3);
    EXPECT_TRUE(!fault_in_stroke(&line, parsed("M0 -1H2V1H0ZM2 -1H4V1H2Z"), 500));
    EXPECT_TRUE(fault_in_stroke(&line, parsed("M0 -1H1.9999V1H0ZM2 -1H4V1H2Z"), 500));
}

START_TEST(areas_have_closed_forms)
{
    const double pi = acos(-1);
    const bezier_path *elbow = parsed("M0 0H8V8"), *quarter = parsed("M1 0A1 1 0 0 1 0 1"),
                      *circle = parsed("M2 0A2 2 0 0 1 -2 0A2 2 0 0 1 2 0Z");
    EXPECT_NEAR(filled_area(styled(elbow, 2, BUTT, MITER, 1)), 32, 1e-9);
    EXPECT_NEAR(filled_area(styled(elbow, 2, SQUARE, BEVEL, 1)), 35.5, 1e-9);
    EXPECT_NEAR(filled_area(styled(elbow, 2, DISC, ROUND, 1)), 31 + 1.25 * pi, 1e-9);
    EXPECT_NEAR(filled_area(styled(circle, 2, BUTT, BEVEL, 1)), 8 * pi, 1e-9);
    EXPECT_NEAR(filled_area(styled(circle, 10, BUTT, BEVEL, 1)), 49 * pi, 1e-9);
    EXPECT_NEAR(filled_area(styled(quarter, 6, BUTT, BEVEL, 1)), (16 + 4) * pi / 4, 1e-9);
    /* The arch is 16 long. The second curve turns back at x = 2, which adds half a disc. */
    EXPECT_NEAR(filled_area(styled(path_of(ARCH), 1, BUTT, BEVEL, 1e-8)), 16, 1e-6);
    EXPECT_NEAR(filled_area(styled(parsed("M0 0Q4 0 0 0"), 2, BUTT, BEVEL, 1)), 4 + pi / 2, 1e-9);
    /* Rounding leaves this stop a hair from exact, which must not swing the pen. */
    EXPECT_NEAR(filled_area(styled(parsed("M.1 .2C.4 .6 .1000000000000001 .2 .4 .6"), 8, BUTT,
                                   BEVEL, 1e-6)),
                4, 1e-5);
}

START_TEST(a_mitre_stays_up_to_its_limit)
{
    /* Half the angle has a sine of 3/5, so the tip is at 5/3. */
    stroke_case c = styled(parsed("M-8 -6L0 0L-8 6"), 2, BUTT, MITER, 0.1);
    c.miter_limit = 5.0 / 3 + 1e-12;
    EXPECT_TRUE(is_filled(c, 1.666, 0) && !is_filled(c, 1.667, 0));
    c.miter_limit = 5.0 / 3 - 1e-12;
    EXPECT_TRUE(is_filled(c, 0.599, 0) && !is_filled(c, 0.601, 0));
    c = styled(parsed("M0 0H5H1"), 2, BUTT, MITER, 0.1);
    c.miter_limit = DBL_MAX;
    EXPECT_NEAR(filled_area(c), 10, 1e-9);
}

START_TEST(dots_and_nothing)
{
    const char *const dots[] = {"M3 4Z", "M3 4L3 4", "M3 4C3 4 3 4 3 4Z", "M3 4h1e-14"};
    for (size_t i = 0; i < LENGTH(dots); i++) {
        EXPECT_PATH(stroked(styled(parsed(dots[i]), 2, BUTT, ROUND, 1)), "");
        EXPECT_PATH(stroked(styled(parsed(dots[i]), 2, SQUARE, ROUND, 1)), "M4 5L2 5L2 3L4 3Z");
        EXPECT_NEAR(area_of(stroked(styled(parsed(dots[i]), 2, DISC, MITER, 1))), acos(-1), 1e-14);
    }
    EXPECT_PATH(stroked(styled(parsed(""), 2, DISC, ROUND, 1)), "");
    EXPECT_PATH(stroked(styled(path_of(ARCH), 0, DISC, ROUND, 1)), "");
    EXPECT_PATH(stroked(styled(parsed("M0 0H4"), 2, BUTT, MITER, 1)), "M0 -1L4 -1L4 1L0 1Z");
}

START_TEST(lines_and_arcs_of_any_degree_are_exact)
{
    const bezier_curve *quarter =
        weighted(PLANE_CURVE(3, 0, 3, 3, 0, 3), (double[]){1, sqrt(0.5), 1});
    const bezier_curve *curves[5] = {
        quarter, weighted(quarter, (double[]){1, 100 * sqrt(0.5), 10000}), PLANE_CURVE(1, 2, 4, 6),
        weighted(PLANE_CURVE(1, 2, 4, 6), (double[]){1, 500}),
        PLANE_CURVE(0, 0, 9, 3, 1.5, 0.5, 12, 4)};
    for (size_t i = 0; i < 5; i++)
        for (size_t degree = 3; degree < 100; degree *= 3) {
            stroke_case c = styled(path_of(curves[i]), degree == 9 ? 1 : 11, i % 2 ? DISC : BUTT,
                                   ROUND, 0.5),
                        raised = c;
            c.exact = true;
            raised.path = path_of(elevated(curves[i], degree));
            expect_right("a line or an arc", c, stroked(raised), 200);
        }
}

START_TEST(the_highest_degree_is_right)
{
    const bezier_curve *hook = PLANE_CURVE(0, 0, 8, 0, 8, 3, 2, 1);
    if (_i)
        hook = weighted(hook, (double[]){1, 2, 0.5, 1});
    stroke_case c = styled(path_of(hook), 5, BUTT, MITER, 0.01), raised = c;
    raised.path = path_of(elevated(hook, BEZIER_MAX_MEASURE_DEGREE));
    expect_right("a hook", c, stroked(raised), 500);
}

/* Rounding the velocity there would swing the pen by far more than the tolerance. */
START_TEST(a_near_stop_keeps_its_digits)
{
    const bezier_path *path = parsed("M3 4C-.2 1.1 2.9999998 4.0000007 -.2 1.1");
    stroke_case c = styled(path, 30, BUTT, BEVEL, 2e-10);
    expect_right("a near stop", c, stroked(c), 3000);
}

START_TEST(the_size_of_the_numbers_changes_no_digit)
{
    const bezier_path *path = parsed("M0 0C8 0 8 1 0 1Q-3 4 2 2A2 1 0 0 1 5 5C5 5 9 2 5 0");
    const bezier_path *plain = stroked(styled(path, 3, BUTT, BEVEL, 1e-3));
    for (int exponent = -960; exponent <= 1010; exponent += 197) {
        double unit = ldexp(1, exponent), there[] = {unit, 0, 0, unit};
        const bezier_path *got = stroked(styled(mapped(path, there, 0, 0), 3 * unit, BUTT, BEVEL,
                                                1e-3 * unit)),
                          *want = mapped(plain, there, 0, 0);
        EXPECT_TRUE(bezier_path_segment_count(got) == bezier_path_segment_count(want));
        for (size_t i = 0; i < bezier_path_segment_count(got); i++)
            EXPECT_SAME(bezier_curve_points(bezier_path_segment(got, i)),
                        bezier_curve_points(bezier_path_segment(want, i)),
                        size_of(bezier_path_segment(want, i)));
    }
}

START_TEST(the_floor_is_the_least_tolerance)
{
    stroke_case c = styled(parsed("M0 0C8 0 8 1 0 1"), 6, BUTT, BEVEL, 8 * 0x1p-42);
    expect_right("the floor", c, stroked(c), 300);
    bezier_path *out;
    EXPECT_STATUS(bezier_path_stroke(c.path, 6, BUTT, BEVEL, 4, nextafter(c.tolerance, 0), &out),
                  BEZIER_ERROR_TOLERANCE);
}

/* Drawing until the limit is reached would take gigabytes, and the runner would time out. */
START_TEST(too_many_segments_are_refused_before_they_are_made)
{
    const char *const costly[] = {"C8 0 8 1 0 0", "A8 1 0 0 1 3 1L0 0"};
    bezier_path *out;
    EXPECT_STATUS(
        bezier_path_stroke(repeated("M0 0", costly[_i], 100000), 6, BUTT, BEVEL, 4, 1e-11, &out),
        BEZIER_ERROR_LIMIT);
    EXPECT_TRUE(!out && strstr(bezier_last_error(), "segments"));
}

START_TEST(many_segments_that_cost_little_are_not_refused)
{
    const bezier_path *straight = repeated("M0 0C8 0 8 1 0 0", "C1 0 2 0 3 0C2 0 1 0 0 0", 20000);
    EXPECT_TRUE(bezier_path_segment_count(stroked(styled(straight, 6, BUTT, BEVEL, 1e-11))) <
                300000);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, hard_shapes_are_filled_in_each_style, 0, LENGTH(hard));
    tcase_add_test(tests, scenes_full_of_coincidence_are_right);
    tcase_add_test(tests, a_fold_at_a_blunt_end_leaves_no_crack);
    tcase_add_loop_test(tests, a_mitre_that_closes_onto_a_hair_is_whole, 0, 2);
    tcase_add_test(tests, the_judge_sees_each_kind_of_fault);
    tcase_add_test(tests, areas_have_closed_forms);
    tcase_add_test(tests, a_mitre_stays_up_to_its_limit);
    tcase_add_test(tests, dots_and_nothing);
    tcase_add_test(tests, lines_and_arcs_of_any_degree_are_exact);
    tcase_add_loop_test(tests, the_highest_degree_is_right, 0, 2);
    tcase_add_test(tests, a_near_stop_keeps_its_digits);
    tcase_add_test(tests, the_size_of_the_numbers_changes_no_digit);
    tcase_add_test(tests, the_floor_is_the_least_tolerance);
    tcase_add_loop_test(tests, too_many_segments_are_refused_before_they_are_made, 0, 2);
    ADD_HUGE_TEST(tests, many_segments_that_cost_little_are_not_refused);
}
