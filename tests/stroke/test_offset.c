/* Parallel curves, judged by their distance from the true ones both ways, and by closed forms. */
#include "support/outlines.h"
#include "support/stroke_judge.h"

static const bezier_path *offset_by(const bezier_curve *curve, double distance, double tolerance)
{
    bezier_path *made;
    EXPECT_OK(bezier_curve_offset(curve, distance, tolerance, &made));
    return keep_path(made);
}

static const char *fault_in(const bezier_path *result, const bezier_curve *curve, double distance,
                            double tolerance)
{
    stroke_case c = {.path = path_of(curve), .width = 2 * fabs(distance), .tolerance = tolerance};
    return fault_in_offset(&c, copysign(1, distance), result, 200);
}

static void expect_right(const char *name, const bezier_curve *curve, double distance,
                         double tolerance)
{
    const char *fault = fault_in(offset_by(curve, distance, tolerance), curve, distance, tolerance);
    EXPECT(!fault, "%s at %g, tolerance %g: %s", name, distance, tolerance, fault);
}

/* The first are the kinds of fault that users report of other libraries. */
static const struct {
    const char *name, *text;
    double distance;
} hard[] = {
    {"a collapsed handle at the end", "M7 0C.02 19.7 0 20 0 20", 1},
    {"a gentle arch", "M3 2C9 6.5 14 5 19 2.5", 2},
    {"a nearly straight curve", "M60 25C61.7 23.2 63.4 21.4 65.1 19.7", 1},
    {"a quadratic with a collapsed handle", "M19.5 20.25Q19.5 20.25 22 21", 0.5},
    {"a tight turn", "M20 0C-5 8 -6 1 9 17", 1.2},

    {"swallowtails", "M0 0C9 6 -4 6 5 0", 3},
    {"a cusp", "M0 0C6 4 0 4 6 0", 1},
    {"a near cusp", "M0 0C6 4 0 4.0000001 6 0", 1},
    {"a turn back along itself", "M0 0C9 3 -6 -2 3 1", 1},
    {"a hair", "M0 0C1 2 3 1 3.000000001 1.000000001", 1},
    {"a cusp that a collapsed handle hides", "M8 1C4 4 4.00000004 3.99999997 4.00000004 3.99999997",
     1},
    {"a parabola at its focal distance", "M-2 1Q0 -1 2 1", 2},
    {"an ellipse", "M5 0A5 1 0 0 1 0 1", 2},
};

START_TEST(hard_curves_are_followed_on_both_sides)
{
    const bezier_curve *curve = bezier_path_segment(parsed(hard[_i].text), 0);
    for (int round = 0; round < trials(6); round++) {
        int way = (round + _i) % 6;
        expect_right(hard[_i].name, way % 3 == 1 ? reversed(curve) : curve,
                     way < 3 ? hard[_i].distance : -hard[_i].distance, pow(1e-3, way % 3) / 20);
    }
}

START_TEST(so_are_random_ones_of_any_degree)
{
    for (size_t round = 0; round < (size_t)trials(80); round++) {
        double points[2 * (SHAPE_DEGREE + 1)], weights[SHAPE_DEGREE + 1];
        for (size_t i = 0; i < LENGTH(points); i++) {
            points[i] = random_between(-1, 1);
            weights[i / 2] = pow(8, random_between(-1, 1));
        }
        const bezier_curve *curve = curve_of(2, 1 + round / 2 % SHAPE_DEGREE, points);
        double distance = random_between(-1, 1);
        expect_right("a random curve", round % 2 ? weighted(curve, weights) : curve, distance,
                     pow(10, -random_between(1, 6)));
    }
}

/* Weights that are the powers of a number change only the timing. They push a stop so near to an
 * end that, by t = 1, the nearest double is already on its way. */
START_TEST(a_stop_is_found_however_near_an_end_the_weights_put_it)
{
    const bezier_curve *const curves[] = {
        PLANE_CURVE(-1, -3, 3, -3, 0, -3),
        PLANE_CURVE(0, 0, 6, 4, 0, 4, 6, 0),
        PLANE_CURVE(0, 0, 9, 3, -6, -2, 3, 1),
        PLANE_CURVE(1, 1, 4, 2, 1, 1, 4, 2),           /* stops, and goes on */
        PLANE_CURVE(-2, 2, 1, -2, 0, 2, -1, -2, 2, 2), /* likewise, as (s^3, s^4) */
        PLANE_CURVE(1, 3, -1, -3, 1, 3, -1, -3, 1, 3), /* turns back as s^4 */
    };
    const bezier_curve *plain = curves[_i];
    size_t n = bezier_curve_degree(plain);
    double most = pow(0x1p24, 1 / (double)n); /* the widest weights that measures take */
    for (int round = 0; round < trials(40); round++) {
        double ratio = floor(most * random_between(0.1, 0.99)), weights[5], power = 1;
        for (size_t i = 0; i <= n; i++) {
            weights[round % 2 ? i : n - i] = power;
            power *= ratio;
        }
        double distance = round % 4 < 2 ? 0.5 : -0.5;
        const char *fault =
            fault_in(offset_by(weighted(plain, weights), distance, 1e-4), plain, distance, 1e-4);
        EXPECT(!fault, "weights from %g to %g: %s", weights[0], weights[n], fault);
    }
}

/* The curve is (3 + 24 s^3, 3 - 12 s^2) about its cusp. Its left offset goes round the tip to
 * (3.5, 3), and turns straight back up. The weights leave legs of a few doubles beside the cusp. */
START_TEST(the_half_circle_at_a_tip_ends_where_the_curve_goes_on)
{
    const double tolerance = 1e-9;
    for (int ratio = 2; ratio < 256; ratio++) {
        double r = ratio;
        const bezier_path *offset = offset_by(
            weighted(PLANE_CURVE(0, 0, 6, 4, 0, 4, 6, 0), (double[]){1, r, r * r, r * r * r}), 0.5,
            tolerance);
        double below = 0x1p-12, distance;
        EXPECT_OK(bezier_path_nearest(offset, (double[]){3.5, 3 - below}, NULL, NULL, &distance));
        EXPECT_NEAR(distance, below, tolerance);
    }
}

/* A handle that doubles back puts a tip at an end; with these weights, within 2^-53 of t = 1. A
 * collapsed handle puts none there. */
START_TEST(a_tip_at_an_end_is_told_from_a_collapsed_handle)
{
    const double distance = _i % 2 ? 0.5 : -0.5;
    for (int digits = 20; digits <= 37; digits++) {
        const bezier_curve *hook =
            weighted(PLANE_CURVE(0, -3, 3, -3, 3 - ldexp(1, -digits), -3), (double[]){1e7, 1, 3e6});
        double low[2], high[2];
        EXPECT_OK(bezier_path_bounds(offset_by(_i < 2 ? hook : reversed(hook), distance, 1e-4), low,
                                     high));
        EXPECT_NEAR(high[0], 3.5, 1e-4);
    }
    /* Its y turns a rounding before the end. */
    const bezier_curve *collapsed =
        weighted(PLANE_CURVE(-1, 2, -3, -2.5 - 0x1p-51, 2, -2.5, 2, -2.5, 2, -2.5),
                 (double[]){1, 1, 1000, 1000, 1000});
    expect_right("two collapsed handles", _i < 2 ? collapsed : reversed(collapsed), distance, 0.01);
}

START_TEST(the_judge_sees_each_kind_of_fault)
{
    EXPECT_TRUE(fault_in(offset_by(ARCH, -1, 1e-3), ARCH, 1, 1e-3));
    EXPECT_TRUE(fault_in(offset_by(ARCH, 1, 0.1), ARCH, 1, 1e-3));
    const bezier_curve *back = PLANE_CURVE(0, 0, 4, 0, 0, 0);
    EXPECT_TRUE(!fault_in(parsed("M0 1H2A1 1 0 0 0 2 -1H0"), back, 1, 1e-3));
    EXPECT_TRUE(fault_in(parsed("M0 1H2A1 1 0 0 1 2 -1H0"), back, 1, 1e-3));
    EXPECT_TRUE(fault_in(parsed("M0 1H2V-1H0"), back, 1, 1e-3));
}

START_TEST(closed_forms)
{
    const double pi = acos(-1);
    const bezier_curve *quarter =
        weighted(PLANE_CURVE(2, 0, 2, 2, 0, 2), (double[]){1, sqrt(0.5), 1});
    EXPECT_PATH(offset_by(PLANE_CURVE(0, 0, 4, 0), 1, 1), "M0 1L4 1");
    EXPECT_PATH(offset_by(PLANE_CURVE(0, 0, 1, 0, 2, 0, 4, 0), -1, 1), "M0 -1L4 -1");
    EXPECT_PATH(offset_by(ARCH, 0, 1e-9), "M0 0C0 8 8 8 8 0");
    EXPECT_NEAR(path_length(offset_by(quarter, -2, 1), 0), 2 * pi, 1e-11);
    EXPECT_NEAR(path_length(offset_by(quarter, 2, 1), 0), 0, 1e-11);
    EXPECT_NEAR(path_length(offset_by(quarter, 5, 1), 0), 1.5 * pi, 1e-11);
    /* The arch is 16 long, and turns right by half a circle. */
    EXPECT_NEAR(path_length(offset_by(ARCH, 3, 1e-9), 0), 16 + 3 * pi, 1e-8);
    EXPECT_NEAR(path_length(offset_by(ARCH, -1, 1e-9), 0), 16 - pi, 1e-8);
}

/* It runs out for 150 floors, at 600 at most, and turns back at x = 1 + 150 floors. */
START_TEST(a_curve_that_is_slow_all_over_has_its_tip_where_it_turns)
{
    const double floor = 0x1p-42, distance = 0x1p-20, tolerance = 3 * floor;
    const bezier_curve *slow = PLANE_CURVE(1, 0, 1 + 300 * floor, 0, 1, 0);
    const bezier_path *offset = offset_by(slow, distance, tolerance);
    double low[2], high[2];
    EXPECT_OK(bezier_path_bounds(offset, low, high));
    EXPECT_NEAR(high[0], 1 + 150 * floor + distance, tolerance);
    EXPECT_TRUE(!fault_in(offset, slow, distance, tolerance));
}

START_TEST(segments_grow_at_most_as_the_fourth_root)
{
    const bezier_curve *curve = bezier_path_segment(parsed(hard[_i].text), 0);
    size_t coarse = bezier_path_segment_count(offset_by(curve, hard[_i].distance, 1e-5));
    EXPECT_TRUE(bezier_path_segment_count(offset_by(curve, hard[_i].distance, 1e-9)) <=
                11 * coarse);
}

START_TEST(a_swing_takes_few_segments_however_brief)
{
    for (int digits = 3; digits < 38; digits += 2) {
        double hair = ldexp(1, -digits);
        const bezier_curve *curves[4] = {
            PLANE_CURVE(0, 0, 1, 2, 3, 1, 3 + hair, 1 + hair),
            PLANE_CURVE(0, 0, hair, -hair, 1, 2, 3, 1), PLANE_CURVE(0, 0, 3, 1, 0, hair),
            weighted(PLANE_CURVE(0, 0, 3, 1, 0, hair), (double[]){1, 30, 30})};
        for (size_t i = 0; i < 4; i++) {
            size_t count = bezier_path_segment_count(offset_by(curves[i], 1, 0.01));
            EXPECT(count <= 32, "%zu segments for curve %zu with a hair of 2^-%d", count, i,
                   digits);
        }
    }
}

/* Where such a curve all but stops, its pieces are shorter than the rounding of their points. */
START_TEST(a_rational_curve_that_nearly_stops_and_goes_on_takes_few_segments)
{
    for (int round = 0; round < trials(300); round++) {
        double hair = ldexp(0.1, -36 - round % 6), ratio = 2 + (double)random_below(4);
        const bezier_curve *curve =
            weighted(PLANE_CURVE(0.2, -0.4, 0.3, 0.4, 0.2 + hair * random_between(-4, 4),
                                 -0.4 + hair * random_between(-4, 4), 0.3, 0.4),
                     (double[]){ratio * ratio * ratio, ratio * ratio, ratio, 1});
        size_t count = bezier_path_segment_count(offset_by(curve, 6e-4, 1.5e-6));
        EXPECT(count <= 64, "%zu segments with a hair of %g", count, hair);
    }
}

/* The least speed is 3/4 of the handle's distance from the line. Under three floors the curve is
 * stationary there and goes straight on. Above that, the pen swings a quarter turn and back. */
START_TEST(a_handle_just_out_of_line_makes_no_loop)
{
    for (int round = 0; round < trials(400); round++) {
        double angle = round % 4 ? random_between(0, 7) : 0, c = cos(angle), s = sin(angle),
               speed = round % 3 ? random_between(0, 2.9) : random_between(3.1, 9),
               out = speed / 0.75 * 0x1p-42 * fmax(fabs(c), fabs(s)), length;
        const bezier_curve *curve = PLANE_CURVE(0, 0, c, s, -out * s, out * c, c, s);
        for (int side = -1; side <= 1; side += 2) {
            EXPECT_OK(bezier_path_length(offset_by(curve, side * 0.1, 1e-6), 0, &length));
            EXPECT_NEAR(length, speed < 3 ? 1 : 1 + 0.1 * acos(-1), 1e-4);
        }
    }
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, hard_curves_are_followed_on_both_sides, 0, LENGTH(hard));
    tcase_add_test(tests, so_are_random_ones_of_any_degree);
    tcase_add_loop_test(tests, a_stop_is_found_however_near_an_end_the_weights_put_it, 0, 6);
    tcase_add_test(tests, the_half_circle_at_a_tip_ends_where_the_curve_goes_on);
    tcase_add_loop_test(tests, a_tip_at_an_end_is_told_from_a_collapsed_handle, 0, 4);
    tcase_add_test(tests, the_judge_sees_each_kind_of_fault);
    tcase_add_test(tests, closed_forms);
    tcase_add_test(tests, a_curve_that_is_slow_all_over_has_its_tip_where_it_turns);
    tcase_add_loop_test(tests, segments_grow_at_most_as_the_fourth_root, 0, LENGTH(hard));
    tcase_add_test(tests, a_handle_just_out_of_line_makes_no_loop);
    tcase_add_test(tests, a_swing_takes_few_segments_however_brief);
    tcase_add_test(tests, a_rational_curve_that_nearly_stops_and_goes_on_takes_few_segments);
}
