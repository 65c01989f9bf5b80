#include "support/paths.h"

START_TEST(a_builder_draws_every_kind_of_segment)
{
    bezier_builder *b;
    bezier_path *path;
    EXPECT_OK(bezier_builder_create(&b));
    EXPECT_OK(bezier_builder_add_curve(b, ARCH));
    EXPECT_OK(bezier_builder_add_curve(b, PLANE_CURVE(9, 0)));
    EXPECT_OK(bezier_builder_close(b));
    EXPECT_OK(bezier_builder_line_to(b, 1, 2));
    EXPECT_OK(bezier_builder_move_to(b, 5, 5));
    EXPECT_OK(bezier_builder_quadratic_to(b, 1, 2, 3, 4));
    EXPECT_OK(bezier_builder_cubic_to(b, 1, 2, 3, 4, 5, 6));
    EXPECT_STATUS(bezier_builder_arc_to(b, 1e308, 1e308, 0, 1, 1, 9, 9), BEZIER_ERROR_NOT_FINITE);
    EXPECT_OK(bezier_builder_make_path(b, &path));
    EXPECT_PATH(keep_path(path), "M0 0C0 8 8 8 8 0L9 0L9 0ZM0 0L1 2M5 5Q1 2 3 4C1 2 3 4 5 6");
    size_t first, count;
    int32_t closed;
    EXPECT_OK(bezier_path_contour(path, 2, &first, &count, &closed));
    EXPECT_TRUE(bezier_path_contour_count(path) == 3 && first == 5 && count == 2 && !closed);

    EXPECT_OK(bezier_builder_arc_to(b, 2, 1, acos(0), 0, 1, 5, 10));
    EXPECT_OK(bezier_builder_make_path(b, &path));
    bezier_builder_destroy(b);
    EXPECT_NEAR(point_at(bezier_path_segment(keep_path(path), 7), 1)[0], 6, 1e-7);
    EXPECT_TRUE(bezier_path_segment_count(path) == 9 && !bezier_path_segment(path, 9));
}

START_TEST(measures_cover_all_contours)
{
    const bezier_path *path = parsed("M0 0C0 8 8 8 8 0M99 99M1e9 0h3v4z");
    double box[4], value, t;
    size_t segment;
    EXPECT_OK(bezier_path_bounds(path, box, box + 2));
    EXPECT_SAME(box, ((double[]){0, 0, 1e9 + 3, 6}), 4);
    EXPECT_OK(bezier_path_length(path, 0, &value));
    EXPECT_NEAR(value, 28, 1e-12);
    EXPECT_OK(bezier_path_area(path, &value));
    EXPECT_NEAR(value, 6 - 38.4, 1e-12);
    EXPECT_OK(bezier_path_nearest(path, (double[]){1e9 + 5, 1}, &segment, &t, &value));
    EXPECT_TRUE(segment == 2 && fabs(t - 0.25) < 1e-12 && value == 2);
}

START_TEST(reversal_and_maps_keep_the_structure)
{
    bezier_path *made;
    EXPECT_OK(bezier_path_reverse(parsed("M0 0Q1 1 2 0ZM5 5L6 6"), &made));
    EXPECT_PATH(keep_path(made), "M6 6L5 5M0 0L2 0Q1 1 0 0Z");
    EXPECT_OK(bezier_path_transform(parsed("M0 0Q1 1 2 0Z"), (double[]){0, 2, 3, 0},
                                    (double[]){1, 1}, &made));
    EXPECT_PATH(keep_path(made), "M1 1Q3 4 1 7Z");
}

/* Points of the grid are in line with every vertex, upright edge and tangent of these shapes. */
START_TEST(winding_is_right_in_line_with_vertices_and_edges)
{
    const bezier_path *rings = parsed("M-4 -4H4V4H-4ZM2 0L0 2L-2 0L0 -2");
    const bezier_path *disc = parsed("M3 0A3 3 0 0 0 -3 0A3 3 0 0 0 3 0");
    const bezier_path *bowl = parsed("M-3 4Q0 -14 3 4");
    for (int x = -5; x <= 5; x++)
        for (int y = -6; y <= 5; y++) {
            double p[] = {x, y};
            int64_t winding;
            int32_t odd, nonzero;
            int box = abs(x) > abs(y) ? abs(x) : abs(y), diamond = abs(x) + abs(y);
            EXPECT_OK(bezier_path_winding(rings, p, &winding));
            EXPECT_TRUE(box == 4 || diamond == 2 || winding == (box < 4) + (diamond < 2));
            EXPECT_OK(bezier_path_contains(rings, p, BEZIER_FILL_EVEN_ODD, &odd));
            EXPECT_OK(bezier_path_contains(rings, p, BEZIER_FILL_NONZERO, &nonzero));
            EXPECT_TRUE(odd == (winding == 1) && nonzero == (winding > 0));
            EXPECT_OK(bezier_path_winding(disc, p, &winding));
            EXPECT_TRUE(x * x + y * y == 9 || winding == -(x * x + y * y < 9));
            EXPECT_OK(bezier_path_winding(bowl, p, &winding));
            EXPECT_TRUE(y == 4 || y == x * x - 5 || winding == (y < 4 && y > x * x - 5));
        }
}

static void expect_same_curve(const bezier_curve *got, const bezier_curve *want)
{
    size_t n = bezier_curve_degree(want);
    EXPECT_TRUE(bezier_curve_degree(got) == n &&
                !bezier_curve_weights(got) == !bezier_curve_weights(want));
    EXPECT_SAME(bezier_curve_points(got), bezier_curve_points(want), 2 * n + 2);
    if (bezier_curve_weights(want))
        EXPECT_SAME(bezier_curve_weights(got), bezier_curve_weights(want), n + 1);
}

START_TEST(segments_of_every_shape_are_reversed_and_mapped_as_curves_are)
{
    enum { COUNT = 12 };
    int32_t verbs[COUNT + 1] = {BEZIER_VERB_MOVE};
    double points[86], weights[27];
    for (int i = 0; i < COUNT; i++)
        verbs[i + 1] = 1 + i / 2 + (i % 2 ? BEZIER_VERB_RATIONAL : 0);
    for (size_t i = 0; i < LENGTH(points); i++)
        points[i] = weights[i % LENGTH(weights)] = random_between(1, 2);
    const double matrix[] = {0.3, -1.7, 2.1, 0.9}, offset[] = {5.5, -0.1};
    bezier_path *path, *back, *image;
    EXPECT_OK(bezier_path_from_arrays(LENGTH(verbs), verbs, LENGTH(points) / 2, points,
                                      LENGTH(weights), weights, &path));
    EXPECT_OK(bezier_path_reverse(keep_path(path), &back));
    EXPECT_OK(bezier_path_transform(keep_path(back), matrix, offset, &image));
    keep_path(image);
    for (size_t i = 0; i < COUNT; i++) {
        const bezier_curve *turned = reversed(bezier_path_segment(path, COUNT - 1 - i));
        bezier_curve *mapped;
        EXPECT_OK(bezier_curve_transform(turned, 2, matrix, offset, &mapped));
        expect_same_curve(bezier_path_segment(back, i), turned);
        expect_same_curve(bezier_path_segment(image, i), keep(mapped));
    }
}

START_TEST(an_image_fails_only_if_a_coordinate_overflows)
{
    const double stretch[] = {1, 0, 0, 1e308};
    bezier_path *image;
    EXPECT_OK(bezier_path_transform(parsed("M0 1C1 1.7 2 1.7 3 1H4"), stretch, NULL, &image));
    keep_path(image);
    EXPECT_STATUS(bezier_path_transform(parsed("M0 1C1 1.8 2 1.7 3 1H4"), stretch, NULL, &image),
                  BEZIER_ERROR_NOT_FINITE);
    EXPECT_TRUE(!image);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, segments_of_every_shape_are_reversed_and_mapped_as_curves_are);
    tcase_add_test(tests, an_image_fails_only_if_a_coordinate_overflows);
    tcase_add_test(tests, a_builder_draws_every_kind_of_segment);
    tcase_add_test(tests, measures_cover_all_contours);
    tcase_add_test(tests, reversal_and_maps_keep_the_structure);
    tcase_add_test(tests, winding_is_right_in_line_with_vertices_and_edges);
}
