/* Reaches each limit on work. The linker takes these low limits in place of the library's own, so
 * the messages name larger numbers than apply here. */
#include "support/paths.h"

#include "base/work_limits.h"

#include <stdio.h>

const bzr_work_limits bzr_most = {.length_steps = 200,
                                  .ruler_spans = 64,
                                  .curve_vertices = 1000,
                                  .curve_steps = 2000,
                                  .path_steps = 2000,
                                  .path_findings = 100,
                                  .made = 4000,
                                  .region_vertices = 500};

#define EXPECT_LIMIT(call, words)             \
    (EXPECT_STATUS(call, BEZIER_ERROR_LIMIT), \
     EXPECT(strstr(bezier_last_error(), words), "the message: %s", bezier_last_error()))

/* The path data `start`, and then `unit` so many times, with 1, 2, 3 and so on in place of each %d.
 */
static const bezier_path *repeated(const char *start, const char *unit, int times)
{
    size_t room = (strlen(unit) + 16) * (size_t)times + strlen(start);
    char *text = (char *)doubles(room / sizeof(double) + 1);
    size_t used = (size_t)snprintf(text, room, "%s", start);
    for (int i = 1; i <= times; i++)
        used += (size_t)snprintf(text + used, room - used, unit, i, i);
    return parsed(text);
}

static const bezier_path *copies(const bezier_curve *curve, int times)
{
    bezier_builder *builder;
    bezier_path *path;
    EXPECT_OK(bezier_builder_create(&builder));
    for (int i = 0; i < times; i++) {
        EXPECT_OK(bezier_builder_move_to(builder, 0, 0));
        EXPECT_OK(bezier_builder_add_curve(builder, curve));
    }
    EXPECT_OK(bezier_builder_make_path(builder, &path));
    bezier_builder_destroy(builder);
    return keep_path(path);
}

/* The arch under another timing, which only many steps can tell from it. */
static const bezier_curve *retimed_arch(void)
{
    bezier_curve *curve;
    EXPECT_OK(bezier_curve_compose(ARCH, curve_of(1, 2, (double[]){0, 0.2, 1}), &curve));
    return keep(curve);
}

START_TEST(a_length_and_a_ruler_stop)
{
    /* Each stop in a line that runs to and fro takes dozens of halvings. */
    const bezier_curve *shuttle =
        PLANE_CURVE(0, 0, 9, 0, -30, 0, 70, 0, -70, 0, 30, 0, -9, 0, 0, 0);
    const bezier_curve *sharp = PLANE_CURVE(0, 0, 8, 8, 0, 8.01, 8, 0);
    double length;
    bezier_ruler *ruler;
    EXPECT_OK(bezier_curve_length(ARCH, 0, 1, 0, &length));
    EXPECT_LIMIT(bezier_curve_length(shuttle, 0, 1, 0, &length), "the length takes");
    EXPECT_LIMIT(bezier_ruler_create(sharp, 0, &ruler), "the ruler takes");
    EXPECT_TRUE(!ruler);
}

/* Closes in on the finest tolerance that is allowed. Forecasts refuse those far past it, and the
 * count itself those just past it. */
static void expect_polylines_up_to(const bezier_path *path, size_t limit)
{
    size_t count, added = 0;
    double allowed = 1, refused = 1e-11;
    for (int step = 0; step < 16; step++) {
        double tolerance = step ? sqrt(allowed * refused) : refused;
        bezier_status status = bezier_path_flatten_all(path, tolerance, NULL, 0, NULL, &count);
        if (status == BEZIER_ERROR_CAPACITY) {
            allowed = tolerance;
            added = count - 2 * bezier_path_segment_count(path);
        } else {
            EXPECT_LIMIT(status, "vertices");
            refused = tolerance;
        }
    }
    EXPECT(added <= limit && added > limit - limit / 10, "%zu vertices of %zu", added, limit);
}

START_TEST(polylines_are_made_up_to_the_limit_and_no_further)
{
    size_t count;
    const bezier_curve *curves[] = {ARCH, retimed_arch()};
    EXPECT_LIMIT(bezier_curve_flatten(curves[_i], 1e-11, 0, NULL, NULL, &count), "2^20 vertices");
    expect_polylines_up_to(copies(curves[_i], 1), bzr_most.curve_vertices);
    expect_polylines_up_to(copies(curves[_i], 9), bzr_most.made);
}

START_TEST(contacts_stop)
{
    size_t count;
    EXPECT_LIMIT(bezier_curve_intersect(ARCH, retimed_arch(), 0, 0, NULL, &count), "2^21 steps");
    const bezier_path *grid = repeated("", "M0 %dH99M%d 0V99", 90);
    EXPECT_LIMIT(bezier_path_self_intersect(grid, 0, 0, NULL, &count), "2^22 contacts");
    EXPECT_LIMIT(
        bezier_path_intersect(copies(ARCH, 3), copies(retimed_arch(), 3), 1e-7, 0, NULL, &count),
        "2^25 steps");
}

START_TEST(dashes_stop_exactly)
{
    bezier_path *dashes;
    const double pattern[] = {1, 1};
    EXPECT_OK(bezier_path_dash(parsed("M0 0H8001"), 2, pattern, 0, 0, &dashes));
    EXPECT_TRUE(bezier_path_contour_count(keep_path(dashes)) == bzr_most.made + 1);
    EXPECT_LIMIT(bezier_path_dash(parsed("M0 0H8003"), 2, pattern, 0, 0, &dashes), "dashes");
}

START_TEST(approximations_stop)
{
    bezier_path *out;
    size_t count;
    const bezier_path *arches = copies(retimed_arch(), 300);
    EXPECT_LIMIT(bezier_path_approximate(arches, 2, 1e-9, &out), "segments");
    const bezier_path *wild = copies(PLANE_CURVE(0, 0, 9, 1, -3, 7, 8, 9, 1, -4, 6, 2), 300);
    EXPECT_LIMIT(bezier_path_write_svg_compact(wild, 9, 0, 0, NULL, &count), "segments");
}

/* Each is a parabola, and so one quadratic, however much its size and degree suggest. */
START_TEST(curves_in_disguise_are_not_refused)
{
    bezier_path *out;
    EXPECT_OK(bezier_path_approximate(repeated("", "M0 0C2 6 4 6 6 0", 3000), 2, 1e-9, &out));
    EXPECT_TRUE(bezier_path_segment_count(keep_path(out)) == 3000);
}

/* One costly segment comes first or last among many that cost nothing, and look just as costly. */
START_TEST(an_estimate_takes_no_segment_for_typical)
{
    const char *costly = "M0 0C0 8 8 8 8 0", *cheap = "M0 0C2 2 4 4 8 8";
    size_t count;
    bezier_path *made;
    const bezier_path *path = repeated(costly, cheap, 500);
    if (_i) {
        EXPECT_OK(bezier_path_reverse(path, &made));
        path = keep_path(made);
    }
    EXPECT_STATUS(bezier_path_flatten_all(path, 1e-5, NULL, 0, NULL, &count),
                  BEZIER_ERROR_CAPACITY);
    EXPECT_OK(bezier_path_approximate(path, 2, 1e-10, &made));
    EXPECT_TRUE(bezier_path_segment_count(keep_path(made)) > 700);
}

/* One segment to either side of the limit, on a path that is long enough to be sampled. */
START_TEST(approximations_are_made_up_to_the_limit_and_no_further)
{
    bezier_path *out;
    EXPECT_OK(bezier_curve_approximate(ARCH, 2, 1e-3, &out));
    int at_limit = (int)(bzr_most.made / (bezier_path_segment_count(keep_path(out)) - 1));
    EXPECT_OK(bezier_path_approximate(copies(ARCH, at_limit), 2, 1e-3, &out));
    keep_path(out);
    EXPECT_LIMIT(bezier_path_approximate(copies(ARCH, at_limit + 1), 2, 1e-3, &out), "segments");
}

START_TEST(strokes_stop)
{
    const struct {
        const bezier_path *path;
        double tolerance;
    } cases[] = {{copies(ARCH, 300), 1e-10},                 /* foreseen */
                 {repeated("", "M0 %dh1", 3000), 0.1},       /* in many contours */
                 {repeated("M0 0", "l1 1 1-1", 3000), 0.1}}; /* in one */
    bezier_path *out;
    for (size_t i = 0; i < LENGTH(cases); i++) {
        EXPECT_LIMIT(bezier_path_stroke(cases[i].path, 1, BEZIER_LINE_CAP_BUTT,
                                        BEZIER_LINE_JOIN_BEVEL, 4, cases[i].tolerance, &out),
                     "segments");
        EXPECT_TRUE(!out);
    }
}

START_TEST(regions_stop)
{
    bezier_path *out;
    const char *bars = "M0 %dh99v.5H0zM%d 0v99h.5V0z";
    EXPECT_OK(bezier_path_remove_overlaps(repeated("", bars, 4), BEZIER_FILL_NONZERO, 0, &out));
    keep_path(out);
    EXPECT_LIMIT(bezier_path_remove_overlaps(repeated("", bars, 20), BEZIER_FILL_NONZERO, 0, &out),
                 "vertices");
    EXPECT_LIMIT(
        bezier_path_remove_overlaps(repeated("", "M0 %dh1v.5z", 200), BEZIER_FILL_NONZERO, 0, &out),
        "vertices");
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_length_and_a_ruler_stop);
    tcase_add_loop_test(tests, polylines_are_made_up_to_the_limit_and_no_further, 0, 2);
    tcase_add_test(tests, contacts_stop);
    tcase_add_test(tests, dashes_stop_exactly);
    tcase_add_test(tests, approximations_stop);
    tcase_add_test(tests, curves_in_disguise_are_not_refused);
    tcase_add_loop_test(tests, an_estimate_takes_no_segment_for_typical, 0, 2);
    tcase_add_test(tests, approximations_are_made_up_to_the_limit_and_no_further);
    tcase_add_test(tests, strokes_stop);
    tcase_add_test(tests, regions_stop);
}
