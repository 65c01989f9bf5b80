#include "support/outlines.h"

START_TEST(a_contour_becomes_a_polyline)
{
    const bezier_path *square = parsed("M0 0H8V8H0Z");
    double points[10] = {0};
    size_t count;
    EXPECT_STATUS(bezier_path_flatten(square, 0, 1, 2, points, &count), BEZIER_ERROR_CAPACITY);
    EXPECT_TRUE(count == 5 && points[4] == 0);
    EXPECT_OK(bezier_path_flatten(square, 0, 1, 5, points, &count));
    EXPECT_SAME(points, ((double[]){0, 0, 8, 0, 8, 8, 0, 8, 0, 0}), 10);
}

START_TEST(a_whole_path_gives_each_contours_polyline)
{
    const bezier_path *path = random_outline(5);
    size_t ends[5], total, count;
    EXPECT_STATUS(bezier_path_flatten_all(path, 0.01, ends, 0, NULL, &total),
                  BEZIER_ERROR_CAPACITY);
    double *all = doubles(2 * total), *one = doubles(2 * total);
    EXPECT_OK(bezier_path_flatten_all(path, 0.01, NULL, total, all, &count));
    EXPECT_TRUE(count == total && ends[4] == total);
    for (size_t k = 0, start = 0; k < 5; start = ends[k++]) {
        EXPECT_OK(bezier_path_flatten(path, k, 0.01, total, one, &count));
        EXPECT_TRUE(count == ends[k] - start);
        EXPECT_SAME(all + 2 * start, one, 2 * count);
    }
    EXPECT_OK(bezier_path_flatten_all(parsed(""), 1, ends, 0, NULL, &count));
    EXPECT_TRUE(count == 0);
}

/* A refusal that came late would have written the first vertex. */
static void expect_early(const bezier_path *path, double tolerance, const char *words)
{
    double first[] = {-1, -1};
    size_t count;
    EXPECT_STATUS(bezier_path_flatten_all(path, tolerance, NULL, 1, first, &count),
                  BEZIER_ERROR_LIMIT);
    EXPECT_TRUE(strstr(bezier_last_error(), words) && first[0] == -1);
    if (bezier_path_contour_count(path) > 1)
        return;
    EXPECT_STATUS(bezier_path_flatten(path, 0, tolerance, 1, first, &count), BEZIER_ERROR_LIMIT);
    EXPECT_TRUE(first[0] == -1);
}

START_TEST(too_many_vertices_are_refused_before_any_is_made)
{
    const char *circle = "A1 1 0 1 1 0 1A1 1 0 1 1 0 0";
    expect_early(repeated("M0 0h0", circle, 30), 1e-11, "2^24");
    expect_early(repeated("M9 9h1M0 0Q0 1e-9 1e-9 0", circle, 30), 1e-11, "2^24");
    expect_early(repeated("", "M0 0Q0 1 1 0", 400), 1e-11, "2^24");
    /* No segment is fine by itself: each takes about 600 vertices. */
    expect_early(repeated("M0 0", "Q1 1 2 0Q1 1 0 0", 20000), 1e-6, "2^24");
    /* Only the last segment is past its own limit. */
    expect_early(parsed("M0 0h1C-1 -1 -1 1 1 -1"), 3e-13, "2^20");
}

START_TEST(a_fine_tolerance_on_straight_curves_is_not_refused)
{
    size_t count;
    EXPECT_STATUS(bezier_path_flatten(repeated("M0 0", "C0 0 9 9 9 9C3 3 1 1 0 0", 500), 0, 1e-10,
                                      0, NULL, &count),
                  BEZIER_ERROR_CAPACITY);
    EXPECT_TRUE(count < 2000);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_contour_becomes_a_polyline);
    tcase_add_test(tests, a_whole_path_gives_each_contours_polyline);
    tcase_add_test(tests, too_many_vertices_are_refused_before_any_is_made);
    tcase_add_test(tests, a_fine_tolerance_on_straight_curves_is_not_refused);
}
