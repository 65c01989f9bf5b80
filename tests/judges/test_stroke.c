/* The judges of strokes and of curve offsets pass the library's answers, and fail spoiled ones. */
#include "support/regions.h"
#include "support/spoilers.h"
#include "support/stroke_scene.h"
#include "support/stroke_search.h"
#include "support/tally.h"

/* Enough that each segment of a result is looked at. */
static size_t probes_for(const bezier_path *result)
{
    return 200 + 2 * bezier_path_segment_count(result);
}

static stroke_case butt_case(const bezier_path *path, double width, double tolerance)
{
    return (stroke_case){.path = path, .width = width, .miter_limit = 4, .tolerance = tolerance};
}

static const char *stroke_fault(stroke_case c, const bezier_path *result)
{
    return fault_in_stroke(&c, result, probes_for(result));
}

static const bezier_path *right_stroke(stroke_case c)
{
    bezier_path *made;
    EXPECT_OK(
        bezier_path_stroke(c.path, c.width, c.cap, c.join, c.miter_limit, c.tolerance, &made));
    const char *fault = stroke_fault(c, keep_path(made));
    EXPECT(!fault, "%s", fault);
    return made;
}

/* Whether a hole there is in the shape, and clear of the edges along which the header allows one.
 */
static bool is_deep_inside(stroke_case c, spot centre, double size)
{
    stroke_shape s = make_stroke_shape(&c, false, 0);
    xy p = {centre.x * s.scale, centre.y * s.scale};
    bool deep = shape_holds(&s, p) && !is_near_edge(&s, p, 2 * size * s.scale);
    destroy_stroke_shape(&s);
    return deep;
}

/* A hole cancels one winding number, so it must not lie across the stroke's hidden edges. */
static bool is_clear_of(const bezier_path *outline, spot centre, double size)
{
    double distance;
    EXPECT_OK(bezier_path_nearest(outline, (double[]){centre.x, centre.y}, NULL, NULL, &distance));
    return distance > size;
}

/* Gives whether the site, which is on the centre line, suits the spoiler. */
static bool try_spoiled_stroke(stroke_case c, const bezier_path *right, spoiler how, site inside)
{
    double size = FLAW * c.tolerance;
    if (!is_deep_inside(c, left_of(inside, size), size) ||
        !is_clear_of(right, left_of(inside, size), size))
        return false;
    site s = how == SLIT || how == HOLED ? inside : outermost_site(right);
    EXPECT(stroke_fault(c, spoiled_region(right, how, s, size)), "%s at (%.17g, %.17g) passes",
           spoiler_names[how], s.point.x, s.point.y);
    return true;
}

/* Each has a place where a judge could be in doubt, at the middle of its last segment or beside. */
static const char *const doubtful[] = {
    "M0 0L100 0L100 100C100 100.0000000001 50 100 0 100", /* a handle of four floors */
    "M0 0L64 0L64 64C64 63.999999999985448 32 64 0 64",   /* one of exactly one */
    "M0 0C100 0 0 0 100 0",                               /* a stationary point */
    "M0 0C100 0 0 1e-12 100 0",                           /* nearly one */
    "M0 0C100 3e-11 0 6e-11 100 9e-11",                   /* one that ties */
    "M0 0C60 40 0 40 60 0",                               /* a cusp */
    "M-50 0L0 0L-43.75 24.206145913796356L-43.75 100"};   /* a mitre at its limit */

START_TEST(no_doubt_hides_a_spoiled_stroke)
{
    stroke_case c = butt_case(parsed(doubtful[_i]), 20, 1e-6);
    const bezier_path *right = right_stroke(c);
    site middle = site_on(c.path, bezier_path_segment_count(c.path) - 1, 0.5);
    /* Beside the pen there, along which the evolute may run. */
    middle.point = (spot){middle.point.x + 1e-3, middle.point.y - c.width / 4};
    for (spoiler how = EMPTY; how < SPOILER_COUNT; how++)
        EXPECT_TRUE(try_spoiled_stroke(c, right, how, middle));
}

START_TEST(a_slit_or_a_spike_at_a_stationary_point_fails)
{
    stroke_case c = butt_case(parsed("M0 0C100 0 0 0 100 0"), 20, 1e-6);
    EXPECT_TRUE(!stroke_fault(c, parsed("M0 -10H50V10H0ZM50 -10H100V10H50Z")));
    EXPECT_TRUE(stroke_fault(c, parsed("M0 -10H49.97V10H0ZM50.03 -10H100V10H50.03Z")));
    EXPECT_TRUE(stroke_fault(c, parsed("M0 -10H50V10H0ZM50.0000001 -10H100V10H50.0000001Z")));
    EXPECT_TRUE(stroke_fault(c, parsed("M0 -10H100V10H0ZM50 -10.01H50.01V10H50Z")));
}

/* The curve is (20 t^3, 6 t^5), so its radius is 60 t at first: the evolute starts along the pen,
 * and is 1/100 from the curve where it is under 1e-9 from the pen. */
START_TEST(the_evolute_is_found_beside_collapsed_handles)
{
    const bezier_curve *curve = PLANE_CURVE(0, 0, 0, 0, 0, 0, 1, 0, 4, 0, 10, 1, 20, 6);
    stroke_case c = butt_case(path_of(_i ? reversed(curve) : curve), 1, 1e-6);
    c.cap = BEZIER_LINE_CAP_ROUND; /* so that the pen there is no edge of its own */
    stroke_shape s = make_stroke_shape(&c, false, 0);
    EXPECT_TRUE(is_near_edge(&s, (xy){0, 0.01 * s.scale}, c.tolerance * s.scale));
    EXPECT_TRUE(!is_near_edge(&s, (xy){0, -0.01 * s.scale}, c.tolerance * s.scale));
    destroy_stroke_shape(&s);
}

/* With a tolerance that leaves space for a flaw inside the stroke, and is far over the floor. */
static stroke_scene random_stroke_scene(void)
{
    uint8_t bytes[STROKE_SCENE_BYTES];
    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = (uint8_t)random_below(256);
    stroke_scene s = decode_stroke_scene(bytes, sizeof bytes);
    s.stroke.tolerance = fmax(s.stroke.width * random_between(0x1p-12, 0x1p-8),
                              0x1p-30 * largest_of(keep_path(s.path)));
    return s;
}

START_TEST(spoiled_strokes_of_random_scenes_fail)
{
    for (int tried = 0; tried < trials(80);) {
        stroke_case c = random_stroke_scene().stroke;
        const bezier_path *right = right_stroke(c);
        tried += try_spoiled_stroke(c, right, (spoiler)_i, random_site(c.path));
    }
}

static void try_spoiled_offset(const bezier_curve *curve, double distance, double tolerance,
                               spoiler how, site (*choose)(const bezier_path *))
{
    stroke_case c = butt_case(path_of(curve), 2 * fabs(distance), tolerance);
    bezier_path *right;
    EXPECT_OK(bezier_curve_offset(curve, distance, tolerance, &right));
    const char *fault =
        fault_in_offset(&c, copysign(1, distance), keep_path(right), probes_for(right));
    EXPECT(!fault, "%s", fault);
    site s = choose(right);
    const bezier_path *wrong = spoiled_curve(right, how, s, FLAW * tolerance);
    EXPECT(fault_in_offset(&c, copysign(1, distance), wrong, probes_for(wrong)),
           "%s at (%.17g, %.17g) passes", spoiler_names[how], s.point.x, s.point.y);
}

START_TEST(no_doubt_hides_a_spoiled_offset)
{
    const bezier_path *path = parsed(doubtful[_i]);
    for (spoiler how = EMPTY; how < SPOILER_COUNT; how++)
        try_spoiled_offset(bezier_path_segment(path, bezier_path_segment_count(path) - 1),
                           how % 2 ? 10 : -10, 1e-6, how, random_site);
}

START_TEST(spoiled_offsets_of_random_curves_fail)
{
    for (int round = 0; round < trials(40); round++) {
        double points[2 * 6], distance = random_between(-1, 1);
        for (size_t i = 0; i < LENGTH(points); i++)
            points[i] = random_between(-1, 1);
        try_spoiled_offset(curve_of(2, 1 + (size_t)round % 5, points), distance,
                           pow(10, -random_between(2, 6)), (spoiler)_i, outermost_site);
    }
}

/* The curve is nearly stationary, and swings about there, so that disc is excused. */
START_TEST(an_answer_that_lives_on_excuses_fails_by_their_count)
{
    stroke_case c = butt_case(parsed("M0 0C1 0 0 1e-13 1 0"), 20, 1e-6);
    EXPECT_TRUE(!stroke_fault(c, parsed("M0 -10H1V10H0Z")));
    EXPECT_TRUE(!settle_tallies(0));
    EXPECT_TRUE(!stroke_fault(c, parsed("M0 -10H1V10H0ZM-3 -3H4V3H-3Z")));
    EXPECT_TRUE(settle_tallies(0));
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, no_doubt_hides_a_spoiled_stroke, 0, LENGTH(doubtful));
    tcase_add_test(tests, a_slit_or_a_spike_at_a_stationary_point_fails);
    tcase_add_loop_test(tests, the_evolute_is_found_beside_collapsed_handles, 0, 2);
    tcase_add_loop_test(tests, spoiled_strokes_of_random_scenes_fail, 0, SPOILER_COUNT);
    tcase_add_loop_test(tests, no_doubt_hides_a_spoiled_offset, 0, LENGTH(doubtful));
    tcase_add_loop_test(tests, spoiled_offsets_of_random_curves_fail, 0, SPOILER_COUNT);
    tcase_add_test(tests, an_answer_that_lives_on_excuses_fails_by_their_count);
}
