#include "support/outlines.h"

static bezier_path_index *index_of(const bezier_path *path)
{
    bezier_path_index *index;
    EXPECT_OK(bezier_path_index_create(path, &index));
    return index;
}

static void expect_plain_answers(const bezier_path *path, const bezier_path_index *index,
                                 const double *point)
{
    size_t segment[2] = {0};
    double t[2] = {0}, distance[2] = {0};
    int64_t winding[2];
    int32_t inside[2];
    EXPECT_STATUS(bezier_path_index_nearest(index, point, segment, t, distance),
                  bezier_path_nearest(path, point, segment + 1, t + 1, distance + 1));
    EXPECT_TRUE(segment[0] == segment[1] && t[0] == t[1] && distance[0] == distance[1]);
    EXPECT_OK(bezier_path_index_winding(index, point, winding));
    EXPECT_OK(bezier_path_winding(path, point, winding + 1));
    EXPECT_TRUE(winding[0] == winding[1]);
    EXPECT_OK(bezier_path_index_contains(index, point, BEZIER_FILL_NONZERO, inside));
    EXPECT_OK(bezier_path_index_contains(index, point, BEZIER_FILL_EVEN_ODD, inside + 1));
    EXPECT_TRUE(inside[0] == (winding[0] != 0) && inside[1] == (winding[0] % 2 != 0));
}

static const double scales[] = {1, 0x1p-1065, 1e-160, 1e160, 1e305};

/* Points are anywhere, on the path, at a joint or in line with one. Trimming opens contours. */
START_TEST(answers_are_those_of_the_plain_calls)
{
    double scale = scales[_i];
    for (size_t round = 0; round < 20; round++) {
        bezier_path *open, *path;
        const bezier_path *whole = random_outline(1 + round);
        EXPECT_OK(bezier_path_trim(whole, 20, path_length(whole, 0) * 0.9, 0, &open));
        EXPECT_OK(
            bezier_path_transform(keep_path(open), (double[]){scale, 0, 0, scale}, NULL, &path));
        bezier_path_index *index = index_of(keep_path(path));
        for (size_t k = 0; k < 60; k++) {
            size_t segment = random_below(bezier_path_segment_count(path));
            const double *on = point_at(bezier_path_segment(path, segment), random_parameter());
            double point[] = {k % 3 ? on[0] : random_between(-50, 150) * scale,
                              k % 2 ? on[1] : random_between(-50, 150) * scale};
            expect_plain_answers(path, index, point);
        }
        bezier_path_index_destroy(index);
    }
}
END_TEST

/* On a lattice ties are the rule, and integers give the answers. */
START_TEST(a_long_walk_matches_integers)
{
    enum { STEPS = 1500 };
    static int at[STEPS + 1][2];
    bezier_builder *b;
    bezier_path *path;
    EXPECT_OK(bezier_builder_create(&b));
    EXPECT_OK(bezier_builder_move_to(b, 0, 0));
    for (size_t i = 1; i <= STEPS; i++) {
        memcpy(at[i], at[i - 1], sizeof *at);
        at[i][random_below(2)] += random_below(2) ? 2 : -2;
        EXPECT_OK(bezier_builder_line_to(b, at[i][0], at[i][1]));
    }
    EXPECT_OK(bezier_builder_make_path(b, &path));
    bezier_builder_destroy(b);
    bezier_path_index *index = index_of(keep_path(path));
    for (int round = 0; round < trials(500); round++) {
        const int *near = at[random_below(STEPS)];
        int x = near[0] + 2 * (int)random_below(6) - 5, y = near[1] + 2 * (int)random_below(6) - 5;
        int least = INT32_MAX, turns = 0, on_closing_line = x * at[STEPS][1] == y * at[STEPS][0];
        size_t first = 0, segment;
        for (size_t i = 0; i <= STEPS; i++) {
            const int *p = at[i], *q = at[i < STEPS ? i + 1 : 0];
            int left = (q[0] - p[0]) * (y - p[1]) - (q[1] - p[1]) * (x - p[0]);
            turns += (p[1] < y && q[1] > y && left > 0) - (p[1] > y && q[1] < y && left < 0);
            int dx = abs(x - (p[0] + q[0]) / 2) - abs(p[0] - q[0]) / 2,
                dy = abs(y - (p[1] + q[1]) / 2) - abs(p[1] - q[1]) / 2,
                square = (dx > 0) * dx * dx + (dy > 0) * dy * dy;
            if (i < STEPS && square < least) {
                least = square;
                first = i;
            }
        }
        double point[] = {x, y}, distance;
        int64_t winding;
        EXPECT_OK(bezier_path_index_nearest(index, point, &segment, NULL, &distance));
        EXPECT_OK(bezier_path_index_winding(index, point, &winding));
        EXPECT_TRUE(segment == first && distance == sqrt(least));
        EXPECT_TRUE(winding == turns || on_closing_line);
        expect_plain_answers(path, index, point);
    }
    bezier_path_index_destroy(index);
}
END_TEST

START_TEST(a_far_segment_cannot_spoil_a_near_answer)
{
    const bezier_path *path = parsed("M-1.7e308 0v1M1.7e308 0v1");
    bezier_path_index *index = index_of(path);
    size_t segment;
    EXPECT_OK(bezier_path_nearest(path, (double[]){1.6e308, 0}, &segment, NULL, NULL));
    EXPECT_TRUE(segment == 1);
    expect_plain_answers(path, index, (double[]){1.6e308, 0});
    EXPECT_STATUS(bezier_path_index_nearest(index, (double[]){0, 1.7e308}, NULL, NULL, NULL),
                  BEZIER_ERROR_NOT_FINITE);
    expect_plain_answers(path, index, (double[]){0, 1.7e308});
    bezier_path_index_destroy(index);
}
END_TEST

START_TEST(the_least_paths_have_an_index)
{
    static const char *texts[] = {"", "M1 1Z", "M0 0L2 2", "M0 0C4 0 0 4 0 0Z"};
    for (size_t i = 0; i < LENGTH(texts); i++) {
        const bezier_path *path = parsed(texts[i]);
        bezier_path_index *index = index_of(path);
        expect_plain_answers(path, index, (double[]){1, 1});
        bezier_path_index_destroy(index);
    }
    bezier_path_index_destroy(NULL);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, answers_are_those_of_the_plain_calls, 0, LENGTH(scales));
    tcase_add_test(tests, a_long_walk_matches_integers);
    tcase_add_test(tests, a_far_segment_cannot_spoil_a_near_answer);
    tcase_add_test(tests, the_least_paths_have_an_index);
}
