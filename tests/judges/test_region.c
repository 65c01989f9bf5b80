/* The judges of regions pass the library's answers, and fail spoiled ones. */
#include "support/regions.h"
#include "support/spoilers.h"
#include "support/tally.h"

#define TOLERANCE 1e-3
/* The judges sample the input's edges, and so may miss the loss of a smaller region. */
#define LEAST_PERIMETER 4
#define BLOB "M0 0C3 -2 7 -1 8 2Q9 6 4 7L1 5A4 3 20 0 1 0 0Z"

/* NULL if the result is small, or not deep enough for a flaw at a random site. */
static const bezier_path *spoiled(const bezier_path *right, spoiler how)
{
    const double size = FLAW * TOLERANCE;
    if (path_length(right, 0) < LEAST_PERIMETER)
        return NULL;
    site inside = random_site(right);
    spot centre = left_of(inside, size);
    double depth;
    EXPECT_OK(bezier_path_nearest(right, (double[]){centre.x, centre.y}, NULL, NULL, &depth));
    int64_t winding;
    EXPECT_OK(bezier_path_winding(right, (double[]){centre.x, centre.y}, &winding));
    return winding == 0 || depth < size - TOLERANCE / 2
               ? NULL
               : spoiled_region(right, how,
                                how == SLIT || how == HOLED ? inside : outermost_site(right), size);
}

/* Either task is NULL. */
static const char *fault_of(const boolean_task *b, const offset_task *o, const bezier_path *result)
{
    return b ? boolean_fault(b, result) : offset_fault(o, result);
}

static const bezier_path *right_answer(const boolean_task *b, const offset_task *o)
{
    bezier_path *right;
    EXPECT_OK(b ? do_boolean(b, &right) : do_offset(o, &right));
    const char *fault = fault_of(b, o, keep_path(right));
    EXPECT(!fault, "%s", fault);
    return right;
}

/* Gives whether the answer could be spoiled. */
static bool try_spoiled(const boolean_task *b, const offset_task *o, spoiler how)
{
    const bezier_path *wrong = spoiled(right_answer(b, o), how);
    EXPECT(!wrong || fault_of(b, o, wrong), "%s passes", spoiler_names[how]);
    return wrong;
}

static bool try_offset(offset_task t, spoiler how)
{
    return try_spoiled(NULL, &t, how);
}

static offset_task offset_of(const bezier_path *path, double distance, int join)
{
    return (offset_task){.path = path,
                         .distance = distance,
                         .join = (bezier_line_join)join,
                         .miter_limit = 4,
                         .tolerance = TOLERANCE};
}

START_TEST(each_spoiled_region_of_a_blob_fails)
{
    boolean_task t = {.a = parsed(BLOB), .tolerance = TOLERANCE};
    EXPECT_TRUE(try_spoiled(&t, NULL, (spoiler)_i));
    t.b = moved(t.a, 3, 1);
    for (t.operation = 0; t.operation <= BEZIER_BOOLEAN_XOR; t.operation++)
        EXPECT_TRUE(try_spoiled(&t, NULL, (spoiler)_i));
    for (int style = 0; style < 6; style++)
        EXPECT_TRUE(try_offset(offset_of(t.a, style % 2 ? 1 : -1, style / 2), (spoiler)_i));
}

START_TEST(so_do_spoiled_booleans_on_small_grids)
{
    for (int tried = 0; tried < trials(40);) {
        boolean_task t = {.a = grid_path(4, 3), .tolerance = TOLERANCE};
        t.rule_a = (bezier_fill_rule)random_below(2);
        t.b = random_below(4) ? grid_path(4, 3) : NULL;
        t.operation = (bezier_boolean)(t.b ? random_below(4) : 0);
        tried += try_spoiled(&t, NULL, (spoiler)_i);
    }
}

START_TEST(so_do_spoiled_offsets)
{
    for (int tried = 0; tried < trials(24);) {
        const bezier_path *path = grid_path(4, 3);
        tried += try_offset(offset_of(path, random_between(-0.3, 1), tried % 3), (spoiler)_i);
    }
}

/* It is narrower than two tolerances, and lies along the region's own edge. */
START_TEST(a_thin_hole_along_a_hidden_edge_fails)
{
    offset_task t = offset_of(parsed("M0 0H100V100H0Z"), 10, _i);
    t.tolerance = 0.1;
    const bezier_path *right = right_answer(NULL, &t);
    EXPECT_TRUE(offset_fault(&t, both(right, parsed("M10 -0.09V0.09H90V-0.09Z"))));
}

/* Each pair grows until it overlaps by a fifth of the tolerance. */
START_TEST(a_gap_may_stay_between_curves_but_not_between_lines)
{
    offset_task boxes = offset_of(parsed("M0 0H4V4H0ZM5.98 0H10V4H5.98Z"), 1, _i);
    boxes.tolerance = 0.1;
    const bezier_path *right = right_answer(NULL, &boxes);
    EXPECT_TRUE(offset_fault(&boxes, holed(right, (spot){4.99, 2}, (spot){0, 1}, 2, 0.01)));

    const bezier_path *disc = parsed("M20 0A20 20 0 0 1 -20 0A20 20 0 0 1 20 0Z");
    offset_task discs = boxes;
    discs.path = both(disc, moved(disc, 41.98, 0));
    right = right_answer(NULL, &discs);
    EXPECT_TRUE(!offset_fault(&discs, holed(right, (spot){20.99, 0}, (spot){0, 1}, 0.2, 0.01)));
    EXPECT_TRUE(offset_fault(&discs, holed(right, (spot){20.7, 0}, (spot){0, 1}, 0.2, 0.01)));
    EXPECT_TRUE(tally_of(REGION_OFFSET_JUDGE).excused > 0);
    settle_tallies(0); /* that answer was made to need them */
}

/* By half a tolerance: a line beside a curve that bends far, that curve, and a short line. */
START_TEST(an_untouched_segment_may_not_move)
{
    static const char *const pairs[][2] = {
        {"M0 0L10 0C12 8 -2 8 0 0Z", "M0 0.005L10 0.005C12 8 -2 8 0 0.005Z"},
        {"M0 0L10 0C12 8 -2 8 0 0Z", "M0 0L10 0C12 8.005 -2 8.005 0 0Z"},
        {"M0 0H10V0.3H0Z", "M0 0H10.005V0.3H0Z"}};
    boolean_task t = {.a = parsed(pairs[_i][0]), .tolerance = 0.01};
    EXPECT_TRUE(!boolean_fault(&t, t.a));
    const char *fault = boolean_fault(&t, parsed(pairs[_i][1]));
    EXPECT(fault && strstr(fault, "untouched"), "%s", fault ? fault : "no fault");
}

START_TEST(nor_may_a_curve_be_cut_where_it_only_bends)
{
    boolean_task t = {.a = parsed("M8 0C8 8 0 8 0 0Z"),
                      .b = parsed("M-1 -1H9V1H-1Z"),
                      .operation = BEZIER_BOOLEAN_DIFFERENCE,
                      .tolerance = 0.01};
    const bezier_path *right = right_answer(&t, NULL);
    bezier_builder *builder = new_builder();
    for (size_t i = 0; i < bezier_path_segment_count(right); i++) {
        const bezier_curve *segment = bezier_path_segment(right, i);
        bool curved = bezier_curve_degree(segment) > 1;
        for (int half = 0; half <= curved; half++)
            EXPECT_OK(
                bezier_builder_add_curve(builder, curved ? side_of(segment, 0.5, half) : segment));
    }
    EXPECT_OK(bezier_builder_close(builder));
    const char *fault = boolean_fault(&t, built(builder));
    EXPECT(fault && strstr(fault, "needless cut"), "%s", fault ? fault : "no fault");
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_spoiled_region_of_a_blob_fails, 0, SPOILER_COUNT);
    tcase_add_loop_test(tests, so_do_spoiled_booleans_on_small_grids, 0, SPOILER_COUNT);
    tcase_add_loop_test(tests, so_do_spoiled_offsets, 0, SPOILER_COUNT);
    tcase_add_loop_test(tests, a_thin_hole_along_a_hidden_edge_fails, 0, 3);
    tcase_add_loop_test(tests, a_gap_may_stay_between_curves_but_not_between_lines, 0, 3);
    tcase_add_loop_test(tests, an_untouched_segment_may_not_move, 0, 3);
    tcase_add_test(tests, nor_may_a_curve_be_cut_where_it_only_bends);
}
