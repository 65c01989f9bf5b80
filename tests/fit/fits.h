/* What the suites of fitting and of simplifying share. */
#ifndef TESTS_FIT_FITS_H
#define TESTS_FIT_FITS_H

#include "support/fit_judge.h"
#include "support/paths.h"

#define PI 3.14159265358979323846

static inline void expect_fit(const bezier_path *path, const bezier_path *fit, double corner_angle,
                              double tolerance, bool simplified)
{
    fit_case c = {.given = path,
                  .corner_angle = corner_angle,
                  .tolerance = tolerance,
                  .simplified = simplified,
                  .most_vertices = SIZE_MAX};
    const char *fault = fault_of_fit(&c, fit);
    EXPECT(!fault, "%s, at angle %g and tolerance %g", fault, corner_angle, tolerance);
}

static inline const bezier_path *simplified(const bezier_path *path, double corner_angle,
                                            double tolerance)
{
    bezier_path *fit;
    EXPECT_OK(bezier_path_simplify(path, corner_angle, tolerance, &fit));
    expect_fit(path, keep_path(fit), corner_angle, tolerance, true);
    return fit;
}

static inline bezier_builder *start_at(double x, double y)
{
    bezier_builder *builder;
    EXPECT_OK(bezier_builder_create(&builder));
    EXPECT_OK(bezier_builder_move_to(builder, x, y));
    return builder;
}

static inline const bezier_path *finish(bezier_builder *builder, bool closed)
{
    bezier_path *path;
    if (closed)
        EXPECT_OK(bezier_builder_close(builder));
    EXPECT_OK(bezier_builder_make_path(builder, &path));
    bezier_builder_destroy(builder);
    return keep_path(path);
}

static inline double random_angle(void)
{
    static const double angles[] = {0, 0.3, 1, 1.2, 2.5, PI, PI};
    return angles[random_below(LENGTH(angles))];
}

/* Points with steps of every size, down to rounding, and with repeats and reversals. */
static inline double *scribble(size_t count)
{
    double *p = doubles(2 * count), step[2] = {1, 0};
    for (size_t i = 0; i < 2 * count; i += 2) {
        size_t kind = random_below(8);
        double size = pow(10, random_between(-3, 2)), x = step[0], y = step[1];
        double turn = kind == 0 ? random_between(-0.5, 0.5) : 0, sign = kind == 1 ? -1 : 1;
        step[0] = kind < 5 ? sign * (x - turn * y) : size * random_between(-1, 1);
        step[1] = kind < 5 ? sign * (y + turn * x) : size * random_between(-1, 1);
        for (size_t k = 0; k < 2; k++)
            p[i + k] = i == 0      ? (double)random_below(9)
                       : kind == 2 ? p[i + k - 2] * (1 + (double)random_below(3) * DBL_EPSILON)
                                   : p[i + k - 2] + step[k];
    }
    return p;
}

#endif
