/* The judges of fits and of TrueType splines pass the library's answers, and fail spoiled ones. */
#include "fit/fits.h"
#include "support/spoilers.h"
#include "support/truetype_judge.h"

enum { POINTS = 24 };

static void try_spoiled(fit_case c, const bezier_path *right, spoiler how)
{
    const bezier_path *wrong = spoiled_curve(right, how, outermost_site(right), FLAW * c.tolerance);
    for (int sampled = 0; sampled < 2; sampled++) {
        c.most_vertices = sampled ? 0 : SIZE_MAX;
        const char *fault = fault_of_fit(&c, right);
        EXPECT(!fault, "%s", fault);
        /* The distance alone must show it, though a flaw also breaks other promises. */
        EXPECT(fault_of_fit(&c, wrong) && fault_of_distance(&c, wrong), "%s passes",
               spoiler_names[how]);
    }
}

static void try_points(const double *points, bool closed, double tolerance, spoiler how)
{
    bezier_builder *builder = start_at(points[0], points[1]);
    for (size_t i = 1; i < POINTS; i++)
        EXPECT_OK(bezier_builder_line_to(builder, points[2 * i], points[2 * i + 1]));
    fit_case c = {
        .given = finish(builder, closed), .corner_angle = random_angle(), .tolerance = tolerance};
    bezier_path *fit;
    EXPECT_OK(bezier_path_fit(POINTS, points, closed, c.corner_angle, tolerance, &fit));
    try_spoiled(c, keep_path(fit), how);
    c.simplified = true;
    try_spoiled(c, simplified(c.given, c.corner_angle, tolerance), how);
}

START_TEST(spoiled_fits_of_scribbles_fail)
{
    for (int round = 0; round < trials(40); round++) {
        const double *points = scribble(POINTS);
        try_points(points, round % 2, pow(10, random_between(-2, 0)), (spoiler)_i);
    }
}

START_TEST(so_does_a_spoiled_outline_that_was_simplified)
{
    fit_case c = {.given = parsed("M0 0L2 0L4 0C7 0 9 1 9 4Q9 9 5 9A3 2 0 0 1 0 8Z"),
                  .corner_angle = 0.5,
                  .tolerance = 0.01,
                  .simplified = true};
    try_spoiled(c, simplified(c.given, c.corner_angle, c.tolerance), (spoiler)_i);
}

/* A polyline within this tolerance would have millions of vertices. */
START_TEST(the_finest_tolerance_is_still_judged)
{
    fit_case c = {.given = parsed("M0 0C0 4 2 6 4 6C6 6 8 4 8 0"),
                  .tolerance = 0x1p-38,
                  .most_vertices = 1000};
    EXPECT_TRUE(!fault_of_distance(&c, parsed("M0 0C0 8 8 8 8 0")));
    EXPECT_TRUE(fault_of_distance(&c, parsed("M0 0C0 8.00000000002 8 8 8 0")));
    EXPECT_TRUE(fault_of_distance(&c, parsed("M0 0C0 8 8 8 8 0C8 8 0 8 0 0C0 8 8 8 8 0")));
}

START_TEST(a_straight_joint_is_not_sharp_even_at_an_angle_of_0)
{
    fit_case c = {.given = parsed("M0 0H10H20"), .tolerance = 1, .most_vertices = SIZE_MAX};
    EXPECT_TRUE(!fault_of_fit(&c, parsed("M0 0H20")));
    EXPECT_TRUE(fault_of_fit(&c, parsed("M0 0H10H20")));
    EXPECT_TRUE(fault_of_fit(&c, parsed("M0 0C3 0 7 1 10 0L20 0")));
}

/* Of one master. A slit leaves out an off-curve point, and a hole leaves one unset. */
static spline spoiled_spline(spline q, spoiler how, double size)
{
    size_t count = 2 * (q.size + 2), at = 2 * (1 + random_below(q.size));
    double *p = doubles(count);
    memcpy(p, q.points, count * sizeof *p);
    if (how == EMPTY || how == SLIT) {
        size_t first = how == EMPTY ? 2 : at, lost = how == EMPTY ? q.size : 1;
        memmove(p + first, p + first + 2 * lost, (count - first - 2 * lost) * sizeof *p);
        q.size -= lost;
    }
    /* A quadratic follows its control point by a half or more. */
    p[at] += how == HOLED ? NAN : how == SPIKED ? 2 * size : 0;
    for (size_t i = 0; how == MOVED && i < count; i += 2)
        p[i] += size;
    q.points = p;
    return q;
}

START_TEST(spoiled_truetype_splines_fail)
{
    for (int round = 0; round < trials(100); round++) {
        double cubic[] = {100, 0, 100, 55, 55, 100, 0, 100},
               tolerance = pow(10, -random_between(0, 2));
        for (size_t i = 0; round > 0 && i < LENGTH(cubic); i++)
            cubic[i] = random_between(-1000, 1000);
        spline right = converted(1, cubic, tolerance),
               wrong = spoiled_spline(right, (spoiler)_i, FLAW * tolerance);
        EXPECT_TRUE(worst_gap(&right, tolerance) <= 1);
        EXPECT(worst_gap(&wrong, tolerance) > 1, "%s passes", spoiler_names[_i]);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, spoiled_fits_of_scribbles_fail, 0, SPOILER_COUNT);
    tcase_add_loop_test(tests, so_does_a_spoiled_outline_that_was_simplified, 0, SPOILER_COUNT);
    tcase_add_test(tests, the_finest_tolerance_is_still_judged);
    tcase_add_test(tests, a_straight_joint_is_not_sharp_even_at_an_angle_of_0);
    tcase_add_loop_test(tests, spoiled_truetype_splines_fail, 0, SPOILER_COUNT);
}
