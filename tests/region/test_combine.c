/* Results are judged by winding numbers and distances, which share no code with the sweep. */
#include "support/regions.h"

#define UNION BEZIER_BOOLEAN_UNION
#define INTERSECTION BEZIER_BOOLEAN_INTERSECTION
#define DIFFERENCE BEZIER_BOOLEAN_DIFFERENCE
#define XOR BEZIER_BOOLEAN_XOR
#define NONZERO BEZIER_FILL_NONZERO
#define EVEN_ODD BEZIER_FILL_EVEN_ODD

#define BOX "M0 0L4 0L4 4L0 4Z"
#define BLOB "M0 0C3 -2 7 -1 8 2Q9 6 4 7L1 5A4 3 20 0 1 0 0Z"

static const bezier_path *judged(boolean_task t)
{
    bezier_path *result;
    EXPECT_OK(do_boolean(&t, &result));
    const char *fault = boolean_fault(&t, keep_path(result));
    EXPECT(!fault, "%s", fault);
    return result;
}

static boolean_task random_task(const bezier_path *a, const bezier_path *b)
{
    static const double tolerances[] = {0, 0, 0, 1e-7, 1e-3, 0.03, 0.5};
    boolean_task t = {.a = a, .b = b};
    t.rule_a = (bezier_fill_rule)random_below(2);
    t.rule_b = (bezier_fill_rule)random_below(2);
    t.operation = (bezier_boolean)random_below(4);
    t.tolerance = tolerances[random_below(LENGTH(tolerances))] * largest_of(a) / 4;
    return t;
}

static const bezier_path *random_grid_path(int round)
{
    static const size_t tops[] = {1, 1, 2, 3, 3, 3, 6};
    return grid_path(2 + (size_t)round % 4, tops[(size_t)round % LENGTH(tops)]);
}

/* The same outline in other segments: cut at random, and some raised in degree. */
static const bezier_path *redrawn(const bezier_path *path)
{
    bezier_builder *builder = new_builder();
    for (size_t k = 0, first, count; k < bezier_path_contour_count(path); k++) {
        EXPECT_OK(bezier_path_contour(path, k, &first, &count, NULL));
        EXPECT_OK(bezier_builder_move_to(builder, 0, 0));
        for (size_t i = first; i < first + count; i++) {
            const bezier_curve *segment = bezier_path_segment(path, i);
            double t = random_parameter();
            segment = elevated(segment, bezier_curve_degree(segment) + (random_below(4) == 0));
            EXPECT_OK(bezier_builder_add_curve(builder, side_of(segment, t, 0)));
            EXPECT_OK(bezier_builder_add_curve(builder, side_of(segment, t, 1)));
        }
        EXPECT_OK(bezier_builder_close(builder));
    }
    return built(builder);
}

/* Often 0, and otherwise of either sign and any size down to a rounding. */
static double random_trifle(void)
{
    double size = ldexp(random_below(2) ? 1 : random_between(1, 2), -8 - (int)random_below(46));
    return size * ((double)random_below(3) - 1);
}

static const bezier_path *nudged(const bezier_path *path)
{
    double turn = random_trifle(), growth = 1 + random_trifle(), x = random_trifle();
    return mapped(path, (double[]){growth, -turn, turn, growth}, x, random_trifle());
}

/* Turned, or squeezed until every edge is almost upright or almost level. */
static void random_matrix(double *matrix)
{
    size_t kind = random_below(4);
    double angle = kind == 0 ? random_between(0, 7) : random_trifle();
    double x = kind == 1 ? ldexp(1, -(int)random_below(36)) : 1;
    double y = kind == 2 ? ldexp(1, -(int)random_below(36)) : 1;
    memcpy(matrix, (double[]){x * cos(angle), -y * sin(angle), x * sin(angle), y * cos(angle)},
           4 * sizeof(double));
}

START_TEST(regions_on_small_grids_combine_rightly)
{
    for (int round = 0; round < trials(700); round++) {
        const bezier_path *a = random_grid_path(round), *b = random_grid_path(round);
        judged(random_task(a, b));
    }
}

START_TEST(so_do_they_when_turned_or_squeezed)
{
    for (int round = 0; round < trials(500); round++) {
        double matrix[4], x = random_below(2) ? 0 : random_between(-9, 9);
        random_matrix(matrix);
        const bezier_path *a = mapped(random_grid_path(round), matrix, x, 0.1);
        judged(random_task(a, mapped(random_grid_path(round), matrix, x, 0.1)));
    }
}

START_TEST(so_do_stacks_of_copies_that_almost_coincide)
{
    for (int round = 0; round < trials(120); round++) {
        const bezier_path *first = random_grid_path(round), *a = first, *b = nudged(redrawn(first));
        for (size_t more = random_below(4); more > 0; more--)
            a = both(a, nudged(random_below(2) ? backwards(first) : first));
        judged(random_task(a, random_below(2) ? b : both(b, random_grid_path(round))));
    }
}

START_TEST(so_do_results_that_are_fed_back)
{
    for (int round = 0; round < trials(50); round++) {
        const bezier_path *first = random_grid_path(round), *a = first;
        for (int step = 0; step < 5 && bezier_path_segment_count(a) < 60; step++) {
            size_t kind = random_below(3);
            a = judged(random_task(a, kind == 0   ? first
                                      : kind == 1 ? nudged(a)
                                                  : random_grid_path(round)));
        }
    }
}

START_TEST(the_areas_of_union_and_intersection_add_up)
{
    for (int round = 0; round < trials(700); round++) {
        const bezier_path *a = random_grid_path(round), *b = random_grid_path(round);
        a = round % 3 ? a : combined(a, XOR, b, 0);
        double one = area_of(cleaned(a, NONZERO, 0)), other = area_of(cleaned(b, NONZERO, 0));
        double common = area_of(combined(a, INTERSECTION, b, 0));
        EXPECT_NEAR(area_of(combined(a, UNION, b, 0)) + common, one + other, 1e-8);
        EXPECT_NEAR(area_of(combined(a, DIFFERENCE, b, 0)), one - common, 1e-8);
        EXPECT_NEAR(area_of(combined(a, XOR, b, 0)), one + other - 2 * common, 1e-8);
    }
}

START_TEST(an_outline_drawn_twice_counts_as_one)
{
    for (int round = 0; round < trials(700); round++) {
        double matrix[4];
        random_matrix(matrix);
        const bezier_path *a = mapped(random_grid_path(round), matrix, 0, 0);
        double shift = random_between(-0x1p-44, 0x1p-44) * largest_of(a);
        const bezier_path *b = moved(redrawn(round % 2 ? a : backwards(a)), shift, -shift);
        EXPECT_PATH(combined(a, XOR, b, random_task(a, b).tolerance), "");
    }
}

START_TEST(boxes_give_exact_outlines)
{
    const bezier_path *a = parsed(BOX), *b = parsed("M2 0.1L6 0.1L6 3L2 3Z");
    EXPECT_PATH(combined(a, UNION, b, 0), "M0 0L4 0L4 0.1L6 0.1L6 3L4 3L4 4L0 4Z");
    EXPECT_PATH(combined(a, INTERSECTION, b, 0), "M4 0.1L4 3L2 3L2 0.1Z");
    EXPECT_PATH(combined(a, DIFFERENCE, b, 0), "M0 0L4 0L4 0.1L2 0.1L2 3L4 3L4 4L0 4Z");
    EXPECT_PATH(combined(a, UNION, moved(a, 4, 0), 0), "M0 0L4 0L8 0L8 4L4 4L0 4Z");
    EXPECT_PATH(combined(a, INTERSECTION, moved(a, 4, 0), 0), "");
    EXPECT_PATH(cleaned(parsed("M0 0L6 6L6 0L0 6"), NONZERO, 0), "M0 0L3 3L0 6ZM3 3L6 0L6 6Z");
}

START_TEST(a_tolerance_closes_a_thinner_seam)
{
    const bezier_path *a = parsed(BOX), *b = moved(a, 4.0001, 0);
    EXPECT_TRUE(bezier_path_contour_count(combined(a, UNION, b, 0)) == 2);
    EXPECT_TRUE(bezier_path_contour_count(combined(a, UNION, b, 0.01)) == 1);
    EXPECT_PATH(cleaned(a, NONZERO, DBL_MAX), "");
}

START_TEST(a_thin_overlap_does_not_become_a_crack)
{
    for (int i = 1; i < 40; i++) {
        char text[100];
        snprintf(text, sizeof text, "M-1 -1L%de-5 -1L0 0L0 -1L1 -1L1 1L-1 1Z", 3 * i);
        const bezier_path *square = cleaned(parsed(text), NONZERO, 0.01);
        EXPECT_NEAR(path_length(square, 0), 8, 0.01);
    }
}

START_TEST(edges_that_coincide_only_between_two_crossings_leave_no_seam)
{
    /* The wedge between them is 2^-30 wide at the right, and under the floor where it is kept. */
    const bezier_path *wedge = parsed("M0 0L1 0L1 -1ZM0 0L1 9.3e-10L1 1Z");
    const bezier_path *kept = combined(wedge, INTERSECTION, parsed("M1e-4 -1H2e-4V1H1e-4Z"), 0);
    EXPECT_TRUE(bezier_path_contour_count(kept) == 1);
}

static void expect_same_segments(const bezier_path *got, const bezier_path *want)
{
    EXPECT_TRUE(bezier_path_segment_count(got) == bezier_path_segment_count(want));
    for (size_t i = 0; i < bezier_path_segment_count(want); i++) {
        const bezier_curve *a = bezier_path_segment(got, i), *b = bezier_path_segment(want, i);
        EXPECT_TRUE(size_of(a) == size_of(b));
        EXPECT_SAME(bezier_curve_points(a), bezier_curve_points(b), size_of(b));
        if (bezier_curve_weights(b))
            EXPECT_SAME(bezier_curve_weights(a), bezier_curve_weights(b), size_of(b) / 2);
    }
}

START_TEST(an_untouched_contour_is_kept_bit_for_bit_at_any_scale)
{
    for (int exponent = -1040; exponent < 1020; exponent += 103) {
        double c = ldexp(cos(exponent), exponent), s = ldexp(sin(exponent), exponent);
        const bezier_path *blob = mapped(parsed(BLOB), (double[]){c, -s, s, c}, 0, 0);
        double tolerance = exponent % 2 ? ldexp(0.01, exponent) : 0;
        expect_same_segments(cleaned(blob, NONZERO, tolerance), blob);
        expect_same_segments(cleaned(backwards(blob), EVEN_ODD, tolerance), blob);
        expect_same_segments(combined(blob, UNION, blob, tolerance), blob);
    }
}

START_TEST(subnormal_regions_are_right_to_their_last_digits)
{
    for (int round = 0; round < 60; round++) {
        double unit = ldexp(1, -1074 + round), matrix[4] = {unit, 0, 0, unit};
        const bezier_path *a = mapped(random_grid_path(round), matrix, 0, 0);
        judged(random_task(a, mapped(random_grid_path(round), matrix, 0, 0)));
    }
}

START_TEST(a_small_loop_at_a_joint_leaves_its_segments_whole)
{
    const bezier_path *path = parsed("M0 0L4 0C3.9 -0.02 3.9 0 0 4Z");
    expect_same_segments(cleaned(path, NONZERO, 0.05), path);
    expect_same_segments(cleaned(path, EVEN_ODD, 0.05), path);
    EXPECT_TRUE(bezier_path_contour_count(cleaned(path, NONZERO, 0)) == 2);
}

START_TEST(so_does_a_hook_that_runs_back_along_the_neighbour)
{
    /* The conic ends by going 5e-7 down the line that follows it, and coming back. */
    const bezier_curve *hook = weighted(PLANE_CURVE(1, 4, 0, -14, 0, 0), (double[]){100, 0.001, 1});
    for (int round = 0; round < trials(60); round++) {
        bezier_builder *builder = new_builder();
        EXPECT_OK(bezier_builder_add_curve(builder, hook));
        EXPECT_OK(bezier_builder_line_to(builder, 0, -14));
        EXPECT_OK(bezier_builder_line_to(builder, 9, 0));
        double c = cos(round), s = sin(round),
               tolerance = ldexp(random_between(1, 2), -21 + round % 6);
        const bezier_path *path = mapped(built(builder), (double[]){c, -s, s, c}, 0, 0);
        judged((boolean_task){.a = round % 5 ? path : backwards(path), .tolerance = tolerance});
    }
}

START_TEST(regions_that_touch_at_a_point_get_a_contour_each)
{
    const bezier_path *box = parsed(BOX);
    EXPECT_PATH(combined(box, UNION, moved(box, 4, 4), 0), BOX "M4 4L8 4L8 8L4 8Z");
    EXPECT_PATH(combined(box, DIFFERENCE, parsed("M2 0L3 2L1 2Z"), 0), BOX "M2 0L1 2L3 2Z");
}

START_TEST(many_edges_through_one_point_meet_in_one_vertex)
{
    enum { BLADES = 60 };
    bezier_builder *builder = new_builder();
    for (int i = 0; i < BLADES; i++) {
        double c = cos(acos(-1) * i / BLADES), s = sin(acos(-1) * i / BLADES);
        draw_contours(builder, mapped(parsed("M-1 -0.01L1 0.01L1 -0.01L-1 0.01Z"),
                                      (double[]){c, -s, s, c}, 0.1, 0.3));
    }
    const bezier_path *fan = cleaned(built(builder), NONZERO, 0);
    EXPECT_TRUE(bezier_path_contour_count(fan) == 2 * BLADES);
    EXPECT_TRUE(bezier_path_segment_count(fan) == 6 * BLADES);
    EXPECT_NEAR(area_of(fan), 0.02 * BLADES, 1e-12);
}

START_TEST(a_stack_of_staggered_edges_stays_under_the_limit)
{
    /* Each long side holds the corners of 2,500 other boxes: 12.5 million meetings. */
    const bezier_path *row = repeated("M0 0", "m1 0h2500v1h-2500z", 2500);
    const bezier_path *bar =
        cleaned(mapped(row, (double[]){0.6, -0.8, 0.8, 0.6}, 0, 0), NONZERO, 0);
    EXPECT_TRUE(bezier_path_contour_count(bar) == 1);
    EXPECT_NEAR(area_of(bar), 4999, 1e-6);
}

START_TEST(a_circle_drawn_from_many_starts_counts_as_one)
{
    enum { COPIES = 65 };
    const bezier_path *circle = parsed("M2 0A2 2 0 0 1 -2 0A2 2 0 0 1 2 0");
    bezier_builder *builder = new_builder();
    for (int i = 0; i < COPIES; i++) {
        double c = cos(i), s = sin(i), error = i % 8 ? 0 : 0x1p-43;
        draw_contours(builder, mapped(circle, (double[]){c, -s, s, c}, error, 0));
    }
    const bezier_path *disc = judged((boolean_task){.a = built(builder), .rule_a = EVEN_ODD});
    EXPECT_TRUE(bezier_path_contour_count(disc) == 1);
    EXPECT_NEAR(area_of(disc), 4 * acos(-1), 1e-11);
}

START_TEST(the_highest_degree_and_the_most_unequal_weights_are_ordinary)
{
    double points[2 * (BEZIER_MAX_MEASURE_DEGREE + 1)];
    for (size_t i = 0; i < LENGTH(points); i++)
        points[i] = random_between(0, 4);
    const bezier_path *wild = path_of(curve_of(2, BEZIER_MAX_MEASURE_DEGREE, points));
    judged((boolean_task){
        .a = both(wild, parsed("")), .b = parsed("M2 0L4 2L1 3Z"), .operation = XOR});
    for (int round = 0; round < trials(30); round++) {
        double weights[4] = {1, 1, 1, 1};
        weights[random_below(4)] = round % 2 ? 0x1p24 : 0x1p-24;
        const bezier_path *a = path_of(weighted(curve_of(2, 3, points + 8 * round), weights));
        const bezier_path *b = cleaned(random_grid_path(round), NONZERO, 0);
        double whole = area_of(cleaned(a, NONZERO, 0));
        EXPECT_NEAR(area_of(combined(a, INTERSECTION, b, 0)) +
                        area_of(combined(a, DIFFERENCE, b, 0)),
                    whole, 1e-8);
    }
}

START_TEST(too_many_crossings_are_refused)
{
    /* Two combs of 1,100 teeth, whose sides cross 2,200 times 2,200 times. */
    const bezier_path *comb = repeated("M0 0", "l2200 0v1h-2200v1", 1100);
    bezier_path *out;
    EXPECT_STATUS(bezier_path_combine(comb, NONZERO,
                                      mapped(comb, (double[]){0, 1, 1, 0}, 0.5, -0.5), NONZERO,
                                      INTERSECTION, 0, &out),
                  BEZIER_ERROR_LIMIT);
    EXPECT_TRUE(!out && strstr(bezier_last_error(), "4194304 vertices"));
}

static void expect_fault(const char *input, const char *result, const char *words)
{
    boolean_task t = {.a = parsed(input), .tolerance = 0.01};
    const char *fault = boolean_fault(&t, parsed(result));
    EXPECT(fault && strstr(fault, words), "%s: %s", result, fault ? fault : "no fault");
}

START_TEST(the_judge_sees_each_broken_promise)
{
    expect_fault(BOX, "", "wrong winding");
    expect_fault(BOX, "M0 0V4H4V0Z", "winding");
    expect_fault(BOX, "M0 0H4.02V4H0Z", "wrong winding");
    expect_fault(BOX, "M0 0H4V4H0V0", "open");
    expect_fault(BOX, "M0 0H4H4V4H0Z", "a point");
    expect_fault(BOX, "M0 0H4.0001V4H0Z", "untouched");
    expect_fault(BOX "M0 0H4", "M0 0Q2 0 4 0V4H0Z", "no piece");
    expect_fault("M0 0H4V4H0", "M0 0H4V4H0V1Z", "needless cut");
    expect_fault(BOX "M1 1H3V3H1Z", BOX "M1 1H3Z", "seam");
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, regions_on_small_grids_combine_rightly);
    tcase_add_test(tests, so_do_they_when_turned_or_squeezed);
    tcase_add_test(tests, so_do_stacks_of_copies_that_almost_coincide);
    tcase_add_test(tests, so_do_results_that_are_fed_back);
    tcase_add_test(tests, the_areas_of_union_and_intersection_add_up);
    tcase_add_test(tests, an_outline_drawn_twice_counts_as_one);
    tcase_add_test(tests, boxes_give_exact_outlines);
    tcase_add_test(tests, a_tolerance_closes_a_thinner_seam);
    tcase_add_test(tests, a_thin_overlap_does_not_become_a_crack);
    tcase_add_test(tests, edges_that_coincide_only_between_two_crossings_leave_no_seam);
    tcase_add_test(tests, an_untouched_contour_is_kept_bit_for_bit_at_any_scale);
    tcase_add_test(tests, subnormal_regions_are_right_to_their_last_digits);
    tcase_add_test(tests, a_small_loop_at_a_joint_leaves_its_segments_whole);
    tcase_add_test(tests, so_does_a_hook_that_runs_back_along_the_neighbour);
    tcase_add_test(tests, regions_that_touch_at_a_point_get_a_contour_each);
    tcase_add_test(tests, many_edges_through_one_point_meet_in_one_vertex);
    tcase_add_test(tests, a_stack_of_staggered_edges_stays_under_the_limit);
    tcase_add_test(tests, a_circle_drawn_from_many_starts_counts_as_one);
    tcase_add_test(tests, the_highest_degree_and_the_most_unequal_weights_are_ordinary);
    ADD_HUGE_TEST(tests, too_many_crossings_are_refused);
    tcase_add_test(tests, the_judge_sees_each_broken_promise);
}
