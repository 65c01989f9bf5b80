/* Regions in which things coincide. */
#ifndef TESTS_REGIONS_H
#define TESTS_REGIONS_H

#include "outlines.h"
#include "region_judge.h"

/* Draws a closed copy of each contour. */
static inline void draw_contours(bezier_builder *builder, const bezier_path *path)
{
    for (size_t k = 0, first, count; k < bezier_path_contour_count(path); k++) {
        EXPECT_OK(bezier_path_contour(path, k, &first, &count, NULL));
        EXPECT_OK(bezier_builder_move_to(builder, 0, 0));
        for (size_t i = first; i < first + count; i++)
            EXPECT_OK(bezier_builder_add_curve(builder, bezier_path_segment(path, i)));
        EXPECT_OK(bezier_builder_close(builder));
    }
}

static inline bezier_builder *new_builder(void)
{
    bezier_builder *builder;
    EXPECT_OK(bezier_builder_create(&builder));
    return builder;
}

static inline const bezier_path *built(bezier_builder *builder)
{
    bezier_path *path;
    EXPECT_OK(bezier_builder_make_path(builder, &path));
    bezier_builder_destroy(builder);
    return keep_path(path);
}

static inline const bezier_path *both(const bezier_path *a, const bezier_path *b)
{
    bezier_builder *builder = new_builder();
    draw_contours(builder, a);
    draw_contours(builder, b);
    return built(builder);
}

static inline const bezier_path *mapped(const bezier_path *path, const double *matrix, double x,
                                        double y)
{
    bezier_path *image;
    EXPECT_OK(bezier_path_transform(path, matrix, (double[]){x, y}, &image));
    return keep_path(image);
}

static inline const bezier_path *moved(const bezier_path *path, double x, double y)
{
    return mapped(path, (double[]){1, 0, 0, 1}, x, y);
}

static inline const bezier_path *backwards(const bezier_path *path)
{
    bezier_path *made;
    EXPECT_OK(bezier_path_reverse(path, &made));
    return keep_path(made);
}

static inline double area_of(const bezier_path *path)
{
    double area;
    EXPECT_OK(bezier_path_area(path, &area));
    return area;
}

static inline const bezier_path *cleaned(const bezier_path *path, bezier_fill_rule rule,
                                         double tolerance)
{
    bezier_path *made;
    EXPECT_OK(bezier_path_remove_overlaps(path, rule, tolerance, &made));
    return keep_path(made);
}

/* Under the non-zero rule. */
static inline const bezier_path *combined(const bezier_path *a, bezier_boolean operation,
                                          const bezier_path *b, double tolerance)
{
    bezier_path *made;
    EXPECT_OK(bezier_path_combine(a, BEZIER_FILL_NONZERO, b, BEZIER_FILL_NONZERO, operation,
                                  tolerance, &made));
    return keep_path(made);
}

/* Closed contours with all their control points on a small grid, so that edges share points, lines
 * and tangents. Of the degrees up to `top`, a quarter have weights. */
static inline const bezier_path *grid_path(size_t size, size_t top)
{
    static const double choices[] = {0.5, 0.7071067811865476, 1, 2, 1, 100};
    bezier_builder *builder = new_builder();
    for (size_t contours = 1 + random_below(2); contours > 0; contours--) {
        double points[2 * 8], weights[8], *end = points;
        end[0] = (double)random_below(size + 1);
        end[1] = (double)random_below(size + 1);
        EXPECT_OK(bezier_builder_move_to(builder, end[0], end[1]));
        for (size_t left = 2 + random_below(top == 1 ? 6 : 3); left > 0; left--) {
            size_t degree = 1 + random_below(top);
            memmove(points, end, 2 * sizeof(double));
            end = points + 2 * degree;
            for (size_t i = 2; i < 2 * degree + 2; i++)
                points[i] = (double)random_below(size + 1);
            for (size_t i = 0; i <= degree; i++)
                weights[i] = i % degree ? choices[random_below(LENGTH(choices))] : 1;
            const bezier_curve *curve = curve_of(2, degree, points);
            EXPECT_OK(bezier_builder_add_curve(
                builder, degree > 1 && random_below(4) == 0 ? weighted(curve, weights) : curve));
        }
        EXPECT_OK(bezier_builder_close(builder));
    }
    return built(builder);
}

#endif
