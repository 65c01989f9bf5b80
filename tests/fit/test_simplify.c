/* Paths with curves. test_fit.c has those of lines alone. */
#include "fits.h"

static size_t segments(const bezier_path *path, double corner_angle, double tolerance)
{
    return bezier_path_segment_count(simplified(path, corner_angle, tolerance));
}

/* Adds a curve in `count` pieces, which are equal or of random sizes. */
static void add_cut_up(bezier_builder *builder, const bezier_curve *curve, size_t count, bool even)
{
    double t = 0;
    for (size_t i = 1; i <= count; i++) {
        double next =
            ((double)i - (even || i == count ? 0 : random_between(0, 0.99))) / (double)count;
        EXPECT_OK(bezier_builder_add_curve(builder, piece_of(curve, t, next)));
        t = next;
    }
}

/* For one closed contour. */
static const bezier_path *cut_up(const bezier_path *path, size_t count, bool even)
{
    const double *start = control_point(bezier_path_segment(path, 0), 0);
    bezier_builder *builder = start_at(start[0], start[1]);
    for (size_t i = 0; i < bezier_path_segment_count(path); i++)
        add_cut_up(builder, bezier_path_segment(path, i), count, even);
    return finish(builder, true);
}

/* Points on a coarse grid give cusps, collapsed handles and curves that double back. */
START_TEST(a_cubic_that_was_cut_up_is_one_again)
{
    for (int round = 0; round < trials(200); round++) {
        double p[8];
        for (size_t i = 0; i < 8; i++)
            p[i] = round % 2 ? (double)random_below(4) : random_between(0, 3);
        bezier_builder *builder = start_at(p[0], p[1]);
        add_cut_up(builder, curve_of(2, round % 5 ? 3 : 2, p), 2 + random_below(14),
                   round % 3 == 0);
        const bezier_path *path = finish(builder, false);
        EXPECT_TRUE(segments(path, PI, pow(10, random_between(-3, -1))) == 1);
        bezier_path *fine; /* too fine for the judge, which has just passed a coarser one */
        EXPECT_OK(bezier_path_simplify(path, PI, 1e-10, &fine));
        EXPECT_TRUE(bezier_path_segment_count(keep_path(fine)) == 1);
    }
}

START_TEST(an_outline_that_was_cut_up_gets_its_nodes_back)
{
    const bezier_path *outline =
        parsed("M0 0L40 0C70 0 90 10 90 40C90 50 80 90 50 90C30 90 40 60 20 60C10 60 0 70 0 80z");
    for (size_t count = 1; count <= 12; count++) {
        const bezier_path *simple = simplified(cut_up(outline, count, true), 0.5, 0.001);
        EXPECT_TRUE(bezier_path_segment_count(simple) == 6);
        for (size_t i = 0; i < 6; i++) {
            const bezier_curve *old = bezier_path_segment(outline, i);
            EXPECT_TRUE(size_of(bezier_path_segment(simple, i)) == size_of(old));
            EXPECT_SAME(control_point(bezier_path_segment(simple, i), 0), control_point(old, 0), 2);
        }
    }
    EXPECT_TRUE(segments(cut_up(outline, 100, false), 0.5, 0.002) <= 8);
}

START_TEST(what_cannot_be_bettered_stays)
{
    static const char *const texts[] = {"", "M0 0Q5 9 10 0", "M0 0L10 1L20 0L30 1",
                                        "M0 0C3 5 7 5 10 0C13 -4 17 -4 20 0M1 1L1 1M5 5L9 5L9 9Z"};
    for (size_t i = 0; i < LENGTH(texts); i++)
        EXPECT_PATH(simplified(parsed(texts[i]), 1, 0.001), texts[i]);
    const bezier_path *ring = parsed("M9 0A9 9 0 0 1 -9 0A9 9 0 0 1 9 0z");
    EXPECT_TRUE(segments(ring, 1, 1e-4) == bezier_path_segment_count(ring));
    EXPECT_TRUE(segments(cut_up(ring, 8, true), 1, 0.01) <= 4);
}

START_TEST(straight_curves_become_lines)
{
    EXPECT_PATH(simplified(parsed("M0 0C9 0 1 0 10 0Q12 0 20 0L30 0C30 5 30 5 30 5"), 1, 0.01),
                "M0 0L30 0L30 5");
    EXPECT_TRUE(bezier_curve_degree(bezier_path_segment(
                    simplified(parsed("M0 0C30 0 -20 0 10 0"), 1, 0.01), 0)) == 3);
}

/* As relative path data leaves them, where the last point misses the first by rounding. */
START_TEST(specks_go)
{
    EXPECT_PATH(simplified(parsed("M1 1H9V9H1L1.000000000000001 1z"), 1, 0.01),
                "M1 1L9 1L9 9L1 9Z");
    EXPECT_TRUE(segments(parsed("M1 1C1 5 3 7 5 7L5 7L5 7.000000000000001C7 7 9 5 9 1"), 1, 0.5) ==
                1);
}

/* The joints of a spline through noise have tangents that are not worth keeping. */
START_TEST(noisy_curves_are_smoothed)
{
    enum { COUNT = 300 };
    double points[COUNT][2], cubics[COUNT][8];
    for (size_t i = 0; i < COUNT; i++) {
        points[i][0] = 100 * cos(2 * PI * (double)i / COUNT) + random_between(-0.3, 0.3);
        points[i][1] = 100 * sin(2 * PI * (double)i / COUNT) + random_between(-0.3, 0.3);
    }
    EXPECT_OK(bezier_spline_catmull_rom(COUNT, 2, *points, 1, BEZIER_SPACING_UNIFORM, *cubics));
    bezier_builder *builder = start_at(points[0][0], points[0][1]);
    for (size_t i = 0; i < COUNT; i++)
        EXPECT_OK(bezier_builder_add_curve(builder, curve_of(2, 3, cubics[i])));
    EXPECT_TRUE(segments(finish(builder, true), 1, 1) <= 8);
}

/* Segments of any degree, some with weights and some specks, on a scribble. */
static void add_scribbled(bezier_builder *builder, int exponent, double shift)
{
    enum { MOST = 8, HIGHEST = 7 };
    double *p = scribble(MOST * HIGHEST + 1), weights[HIGHEST + 1];
    for (size_t i = 0; i < 2 * (MOST * HIGHEST + 1); i++)
        p[i] = ldexp(p[i], exponent) + shift;
    EXPECT_OK(bezier_builder_move_to(builder, p[0], p[1]));
    for (size_t left = 1 + random_below(MOST); left > 0; left--) {
        size_t degree = 1 + random_below(random_below(4) ? 3 : HIGHEST);
        for (size_t i = 0; i <= degree; i++)
            weights[i] = exp(random_between(-3, 3));
        const bezier_curve *curve = curve_of(2, degree, p);
        add_cut_up(builder, random_below(4) ? curve : weighted(curve, weights),
                   random_below(4) ? 1 : 3, false);
        p += 2 * degree;
    }
    if (random_below(2))
        EXPECT_OK(bezier_builder_close(builder));
}

START_TEST(scribbles_at_all_scales)
{
    static const struct {
        int exponent;
        double shift;
    } frames[] = {{0, 0}, {0, 0}, {0, 0}, {0, 0x1p38}, {-1060, 0}, {1005, 0}};
    for (size_t round = 0; round < (size_t)trials(500); round++) {
        int exponent = frames[round % LENGTH(frames)].exponent;
        double shift = frames[round % LENGTH(frames)].shift;
        bezier_builder *builder = start_at(0, 0);
        for (size_t k = 0; k <= round % 2; k++)
            add_scribbled(builder, exponent, shift);
        segments(finish(builder, false), random_angle(),
                 ldexp(pow(10, random_between(-1.2, 1.5)), exponent));
    }
}

/* At a tolerance of one floor, a stretch of this curl is within rounding of the limit from a fit.
 */
START_TEST(a_proof_that_rounding_decides_is_given_up)
{
    const double far = 0x1p39, grain = 0x1p-13;
    static const double curl[][2] = {
        {0, 0},      {4096, 0},   {6144, 0},   {7168, 0},   {7680, 0},   {7680, 461},
        {7265, 461}, {7265, 88},  {7601, 88},  {7601, 390}, {7329, 390}, {7329, 145},
        {7550, 145}, {7660, 145}, {7715, 145}, {7742, 145}, {7756, 145}, {7763, 145}};
    double points[LENGTH(curl) + 31][2];
    for (size_t i = 0; i < LENGTH(points); i++)
        for (size_t k = 0; k < 2; k++)
            points[i][k] = i < LENGTH(curl) ? far + curl[i][k] * grain : points[i - 1][k] - 4;
    bezier_builder *builder = start_at(far, far);
    for (size_t i = 0; i + 3 < LENGTH(points); i += 3) {
        const bezier_curve *curve = curve_of(2, 3, points[i]);
        EXPECT_OK(bezier_builder_add_curve(
            builder, i == 15 ? weighted(curve, (double[]){2, 2, sqrt(0.5), 1}) : curve));
    }
    const bezier_path *path = finish(builder, false);
    EXPECT_TRUE(segments(path, PI / 4, 0.125 + 2 * grain) < bezier_path_segment_count(path));
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_cubic_that_was_cut_up_is_one_again);
    tcase_add_test(tests, an_outline_that_was_cut_up_gets_its_nodes_back);
    tcase_add_test(tests, what_cannot_be_bettered_stays);
    tcase_add_test(tests, straight_curves_become_lines);
    tcase_add_test(tests, specks_go);
    tcase_add_test(tests, noisy_curves_are_smoothed);
    tcase_add_test(tests, scribbles_at_all_scales);
    tcase_add_test(tests, a_proof_that_rounding_decides_is_given_up);
}
