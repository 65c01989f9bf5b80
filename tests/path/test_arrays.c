#include "support/paths.h"

enum {
    CLOSE = BEZIER_VERB_CLOSE,
    MOVE = BEZIER_VERB_MOVE,
    LINE = BEZIER_VERB_LINE,
    QUADRATIC = BEZIER_VERB_QUADRATIC,
    CUBIC = BEZIER_VERB_CUBIC,
    CONIC = BEZIER_VERB_CONIC
};

typedef struct {
    size_t verb_count, point_count, weight_count;
    int32_t *verbs;
    double *points, *weights;
} arrays;

static arrays arrays_of(const bezier_path *path)
{
    arrays a;
    EXPECT_STATUS(bezier_path_to_arrays(path, 0, NULL, &a.verb_count, 0, NULL, &a.point_count, 0,
                                        NULL, &a.weight_count),
                  BEZIER_ERROR_CAPACITY);
    a.verbs = (int32_t *)doubles((a.verb_count + 1) / 2);
    a.points = doubles(2 * a.point_count);
    a.weights = a.weight_count ? doubles(a.weight_count) : NULL;
    EXPECT_OK(bezier_path_to_arrays(path, a.verb_count, a.verbs, &a.verb_count, a.point_count,
                                    a.points, &a.point_count, a.weight_count, a.weights,
                                    &a.weight_count));
    return a;
}

START_TEST(verbs_draw_as_path_data_does)
{
    const int32_t verbs[] = {MOVE, MOVE,  CUBIC, CLOSE,     CLOSE, LINE,
                             MOVE, CLOSE, MOVE,  QUADRATIC, MOVE};
    const double points[] = {9, 9, 0, 0, 0, 8, 8, 8, 8, 0, 1, 2, 5, 5, 3, 3, 4, 4, 5, 3, 7, 7};
    bezier_path *path;
    EXPECT_OK(
        bezier_path_from_arrays(LENGTH(verbs), verbs, LENGTH(points) / 2, points, 0, NULL, &path));
    EXPECT_PATH(keep_path(path),
                written(parsed("M9 9M0 0C0 8 8 8 8 0ZZL1 2M5 5ZM3 3Q4 4 5 3M7 7")));
    EXPECT_TRUE(bezier_path_contour_count(path) == 4 && bezier_path_segment_count(path) == 5);
}

START_TEST(each_segment_has_a_verb)
{
    const int32_t verbs[] = {MOVE, QUADRATIC, LINE, CLOSE, MOVE, CUBIC};
    const double points[] = {0, 0, 1, 1, 2, 0, 0, 0, 5, 5, 1, 2, 3, 4, 5, 6};
    arrays a = arrays_of(parsed("M0 0Q1 1 2 0ZM5 5C1 2 3 4 5 6"));
    EXPECT_TRUE(a.verb_count == 6 && a.point_count == 8 && a.weight_count == 0);
    EXPECT_TRUE(memcmp(a.verbs, verbs, sizeof verbs) == 0);
    EXPECT_SAME(a.points, points, LENGTH(points));
}

START_TEST(empty_arrays_are_the_empty_path)
{
    bezier_path *path;
    size_t n[] = {9, 9, 9};
    EXPECT_OK(bezier_path_from_arrays(0, NULL, 0, NULL, 0, NULL, &path));
    EXPECT_OK(bezier_path_to_arrays(keep_path(path), 0, NULL, n, 0, NULL, n + 1, 0, NULL, n + 2));
    EXPECT_TRUE(n[0] == 0 && n[1] == 0 && n[2] == 0 && bezier_path_contour_count(path) == 0);
}

/* The weights (1, 1, 2) make a quarter of the unit circle, in any unit. */
START_TEST(a_conic_is_the_same_at_any_scale_of_weights)
{
    for (int exponent = -1074; exponent < 1023; exponent += 131) {
        double w = ldexp(1, exponent), area;
        bezier_path *path;
        EXPECT_OK(bezier_path_from_arrays(3, (int32_t[]){MOVE, LINE, CONIC}, 4,
                                          (double[]){0, 0, 1, 0, 1, 1, 0, 1}, 3,
                                          (double[]){w, w, 2 * w}, &path));
        EXPECT_OK(bezier_path_area(keep_path(path), &area));
        EXPECT_NEAR(area, atan(1), 1e-14);
    }
}

START_TEST(every_degree_comes_back_bit_for_bit)
{
    bezier_builder *b;
    bezier_path *path, *copy;
    EXPECT_OK(bezier_builder_create(&b));
    for (size_t i = 0; i <= 2 * BEZIER_MAX_MEASURE_DEGREE + 1; i++) {
        EXPECT_OK(bezier_builder_add_curve(b, random_of_kind((shape){2, i / 2}, i % 2 != 0)));
        if (i % 7 == 0)
            EXPECT_OK(bezier_builder_close(b));
    }
    EXPECT_OK(bezier_builder_make_path(b, &path));
    bezier_builder_destroy(b);
    arrays a = arrays_of(keep_path(path));
    EXPECT_OK(bezier_path_from_arrays(a.verb_count, a.verbs, a.point_count, a.points,
                                      a.weight_count, a.weights, &copy));
    EXPECT_TRUE(bezier_path_segment_count(keep_path(copy)) == bezier_path_segment_count(path));
    for (size_t i = 0; i < bezier_path_segment_count(path); i++) {
        const bezier_curve *got = bezier_path_segment(copy, i),
                           *want = bezier_path_segment(path, i);
        EXPECT_TRUE(size_of(got) == size_of(want));
        EXPECT_TRUE(!bezier_curve_weights(got) == !bezier_curve_weights(want));
        EXPECT_SAME(bezier_curve_points(got), bezier_curve_points(want), size_of(want));
        if (bezier_curve_weights(want))
            EXPECT_SAME(bezier_curve_weights(got), bezier_curve_weights(want), size_of(want) / 2);
    }
    arrays again = arrays_of(copy);
    EXPECT_TRUE(again.verb_count == a.verb_count);
    EXPECT_TRUE(memcmp(again.verbs, a.verbs, a.verb_count * sizeof *a.verbs) == 0);
}

START_TEST(a_batch_breaks_at_its_gaps)
{
    const double lines[][4] = {
        {0, 0, 1, 0}, {1, 0, 1, 1}, {1, 2, 3, 3}, {3, 3, 1, 2}, {5, 5, 5, 5}};
    bezier_path *path;
    EXPECT_OK(bezier_path_from_batch(LENGTH(lines), 1, (const double *)lines, 0, &path));
    EXPECT_PATH(keep_path(path), written(parsed("M0 0H1V1M1 2L3 3L1 2M5 5H5")));
    EXPECT_OK(bezier_path_from_batch(LENGTH(lines), 1, (const double *)lines, 1, &path));
    EXPECT_PATH(keep_path(path), written(parsed("M0 0H1V1ZM1 2L3 3ZM5 5Z")));
    EXPECT_TRUE(bezier_path_segment_count(path) == 6);
    EXPECT_OK(bezier_path_from_batch(0, 3, NULL, 1, &path));
    EXPECT_TRUE(bezier_path_contour_count(keep_path(path)) == 0);
}

START_TEST(a_batch_comes_back_bit_for_bit)
{
    enum { COUNT = 200 };
    for (size_t degree = 1; degree <= BEZIER_MAX_MEASURE_DEGREE; degree = 2 * degree + 1) {
        size_t size = 2 * (degree + 1), count;
        double *points = doubles(COUNT * size), *back = doubles(COUNT * size);
        for (size_t i = 0; i < COUNT * size; i++)
            points[i] = i > size && i % (3 * size) < 2 ? points[i - 2] : random_between(-9, 9);
        bezier_path *path;
        EXPECT_OK(bezier_path_from_batch(COUNT, degree, points, 0, &path));
        EXPECT_TRUE(bezier_path_contour_count(keep_path(path)) == COUNT - COUNT / 3);
        EXPECT_OK(bezier_path_to_batch(path, degree, COUNT, back, &count));
        EXPECT_TRUE(count == COUNT);
        EXPECT_SAME(back, points, COUNT * size);
    }
}

START_TEST(a_batch_elevates_lower_degrees_as_far_as_it_has_room)
{
    const double want[] = {0, 0, 1, 0, 2, 0, 3, 0, 3, 0, 5, 2, 5, 4, 3, 6};
    double *got = doubles(LENGTH(want));
    size_t count;
    EXPECT_STATUS(bezier_path_to_batch(parsed("M0 0H3Q6 3 3 6Z"), 3, 2, got, &count),
                  BEZIER_ERROR_CAPACITY);
    EXPECT_TRUE(count == 3);
    for (size_t i = 0; i < LENGTH(want); i++)
        EXPECT_NEAR(got[i], want[i], 1e-14);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, verbs_draw_as_path_data_does);
    tcase_add_test(tests, each_segment_has_a_verb);
    tcase_add_test(tests, empty_arrays_are_the_empty_path);
    tcase_add_test(tests, a_conic_is_the_same_at_any_scale_of_weights);
    tcase_add_test(tests, every_degree_comes_back_bit_for_bit);
    tcase_add_test(tests, a_batch_breaks_at_its_gaps);
    tcase_add_test(tests, a_batch_comes_back_bit_for_bit);
    tcase_add_test(tests, a_batch_elevates_lower_degrees_as_far_as_it_has_room);
}
