/* Fits a shaky pen stroke and an outline of pixels, and simplifies a path of many small curves. */
#include "drawing.h"

#include <math.h>

enum { MOST = 1024 };
static const double corner_angle = 1.2;

/* Writes points a step apart along path data, and returns their count. */
static size_t sample(const char *data, double step, double (*points)[2])
{
    bezier_path *path = read_path_data(data);
    bezier_path_ruler *ruler;
    check(bezier_path_ruler_create(path, 1e-6, &ruler));
    size_t count = (size_t)fmin(bezier_path_ruler_length(ruler) / step, MOST);
    for (size_t i = 0; i < count; i++)
        check(bezier_path_ruler_point(ruler, step * (double)i, points[i], NULL));
    bezier_path_ruler_destroy(ruler);
    bezier_path_destroy(path);
    return count;
}

/* Between -1 and 1, and the same on every machine. */
static double tremor(void)
{
    static uint32_t state = 1;
    state = state * 1664525 + 1013904223;
    return state / 2147483648.0 - 1;
}

/* Starts a panel with what was given, draws the fit over it, and frees that. */
static void show(drawing *d, size_t count, const double *points, const bezier_path *given,
                 bezier_path *fit)
{
    char caption[64];
    size_t segments = bezier_path_segment_count(fit);
    snprintf(caption, sizeof caption, "%zu %s, %zu segments",
             given ? bezier_path_segment_count(given) : count, given ? "curves" : "points",
             segments);
    drawing_panel(d, caption, count, points);
    if (given)
        draw_path(d, given, GREY, 1);
    else
        draw_polyline(d, count, points, GREY, 1);
    draw_path(d, fit, ORANGE, 1.5);
    for (size_t i = 0; i < segments; i++) {
        const bezier_curve *segment = bezier_path_segment(fit, i);
        draw_dot(d, bezier_curve_points(segment), BLUE, 3);
        draw_dot(d, bezier_curve_points(segment) + 2 * bezier_curve_degree(segment), BLUE, 3);
    }
    bezier_path_destroy(fit);
}

static void pen(drawing *d)
{
    double points[MOST][2];
    size_t count =
        sample("M0 10C25 20 45 60 35 78S10 70 15 30S40 -5 52 38C50 10 62 0 80 18", 1.2, points);
    for (size_t i = 0; i < 2 * count; i++)
        points[i / 2][i % 2] += 0.6 * tremor();
    bezier_path *fit;
    check(bezier_path_fit(count, *points, 0, corner_angle, 1.5, &fit));
    show(d, count, *points, NULL, fit);
}

static void pixels(drawing *d)
{
    double smooth[MOST][2], steps[2 * MOST][2];
    size_t count = 0,
           samples = sample("M0 0L30 6C48 10 50 44 24 44C26 30 14 22 4 28z", 0.25, smooth);
    for (size_t i = 0; i < 2 * samples; i++) {
        steps[count][0] = round(smooth[i / 2][0]);
        steps[count][1] = round(smooth[i > 0 ? (i - 1) / 2 : 0][1]);
        count += count == 0 || steps[count][0] != steps[count - 1][0] ||
                 steps[count][1] != steps[count - 1][1];
    }
    bezier_path *fit;
    check(bezier_path_fit(count, *steps, 1, corner_angle, 1.3, &fit));
    show(d, count, *steps, NULL, fit);
}

static void curves(drawing *d)
{
    double points[MOST][2] = {{0}};
    size_t count = sample("M40 0C70 0 85 25 75 50S50 55 40 75S0 70 0 40S15 0 40 0", 4, points);
    bezier_builder *builder;
    check(bezier_builder_create(&builder));
    check(bezier_builder_move_to(builder, points[0][0], points[0][1]));
    for (size_t i = 0; i < count; i++) {
        const double *from = points[i], *to = points[(i + 1) % count];
        double x = (from[0] + to[0]) / 2 + tremor(), y = (from[1] + to[1]) / 2 + tremor();
        check(bezier_builder_quadratic_to(builder, x, y, to[0], to[1]));
    }
    check(bezier_builder_close(builder));
    bezier_path *path, *simple;
    check(bezier_builder_make_path(builder, &path));
    check(bezier_path_simplify(path, corner_angle, 1.5, &simple));
    show(d, count, *points, path, simple);
    bezier_path_destroy(path);
    bezier_builder_destroy(builder);
}

int main(void)
{
    drawing d = drawing_open("fitting.svg", 3, 280, 280);
    pen(&d);
    pixels(&d);
    curves(&d);
    drawing_close(&d);
    return 0;
}
