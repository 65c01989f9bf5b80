/* Paths as people type them, for the tests of lengths, trims and dashes. */
#ifndef TESTS_OUTLINES_H
#define TESTS_OUTLINES_H

#include "paths.h"

#include <stdio.h>

static inline double path_length(const bezier_path *path, double tolerance)
{
    double length;
    EXPECT_OK(bezier_path_length(path, tolerance, &length));
    return length;
}

static inline double length_at(const bezier_path *path, size_t segment, double t, double tolerance)
{
    double length;
    EXPECT_OK(bezier_path_length_at(path, segment, t, tolerance, &length));
    return length;
}

static inline bool is_closed(const bezier_path *path, size_t contour)
{
    int32_t closed;
    EXPECT_OK(bezier_path_contour(path, contour, NULL, NULL, &closed));
    return closed;
}

/* 0, or from fine to coarse for an outline. */
static inline double random_tolerance(void)
{
    static const double tolerances[] = {0, 1e-9, 1e-5, 0.01, 1};
    return tolerances[random_below(LENGTH(tolerances))];
}

/* Closed contours of lines, quadratics, cubics and arcs in tenths, often with repeated points. */
static inline const bezier_path *random_outline(size_t contours)
{
    bezier_builder *b;
    bezier_path *path;
    EXPECT_OK(bezier_builder_create(&b));
    for (size_t k = 0; k < contours; k++) {
        EXPECT_OK(bezier_builder_move_to(b, -0.1, (double)random_below(1000) / 10));
        for (size_t left = 1 + random_below(6); left > 0; left--) {
            double p[6];
            for (size_t i = 0; i < LENGTH(p); i++)
                p[i] = (double)(1 + random_below(1000)) / 10;
            size_t kind = random_below(4);
            EXPECT_OK(kind == 0   ? bezier_builder_line_to(b, p[4], p[5])
                      : kind == 1 ? bezier_builder_quadratic_to(b, p[2], p[3], p[4], p[5])
                      : kind == 2
                          ? bezier_builder_cubic_to(b, p[0], p[1], p[2], p[3], p[4], p[5])
                          : bezier_builder_arc_to(b, 9 + p[0], 9 + p[1], 0, 0, 1, p[4], p[5]));
            if (random_below(3) == 0)
                EXPECT_OK(bezier_builder_line_to(b, p[4], p[5]));
        }
        EXPECT_OK(bezier_builder_close(b));
    }
    EXPECT_OK(bezier_builder_make_path(b, &path));
    bezier_builder_destroy(b);
    return keep_path(path);
}

/* A square whose corner and size are so many tenths. */
static inline const bezier_path *square_in_tenths(size_t corner, size_t size)
{
    char text[200];
    snprintf(text, sizeof text, "M%zue-1 %zue-1H%zue-1V%zue-1H%zue-1Z", corner, corner,
             corner + size, corner + size, corner);
    return parsed(text);
}

static inline const bezier_path *path_of(const bezier_curve *curve)
{
    bezier_builder *b;
    bezier_path *path;
    EXPECT_OK(bezier_builder_create(&b));
    EXPECT_OK(bezier_builder_add_curve(b, curve));
    EXPECT_OK(bezier_builder_make_path(b, &path));
    bezier_builder_destroy(b);
    return keep_path(path);
}

/* `head`, and then `body` so many times. */
static inline const bezier_path *repeated(const char *head, const char *body, size_t times)
{
    size_t size = strlen(head) + times * strlen(body) + 1;
    char *text = (char *)doubles(size / sizeof(double) + 1);
    size_t at = (size_t)snprintf(text, size, "%s", head);
    for (size_t i = 0; i < times; i++)
        at += (size_t)snprintf(text + at, size - at, "%s", body);
    return parsed(text);
}

#endif
