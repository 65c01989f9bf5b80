/* Draws overview.svg into the current folder: a cut, a stroke, a boolean operation and a fit. */
#include "drawing.h"

static const double frame[] = {0, 0, 100, 80}, tolerance = 0.01;

static void draw_cut(drawing *d)
{
    const double points[] = {0, 10, 11, 80, 56, 62, 78, -8, 100, 62};
    bezier_curve *curve, *piece;
    check(bezier_curve_create(2, 4, points, &curve));
    check(bezier_curve_subinterval(curve, 0.25, 0.75, &piece));
    drawing_panel(d, "cut", 2, frame);
    draw_curve(d, curve, BLUE, 2);
    draw_curve(d, piece, ORANGE, 4);
    draw_controls(d, piece, ORANGE);
    bezier_curve_destroy(piece);
    bezier_curve_destroy(curve);
}

/* Fills and outlines a region, and frees it. */
static void draw_result(drawing *d, bezier_path *region)
{
    draw_fill(d, region, ORANGE);
    draw_path(d, region, ORANGE, 2);
    bezier_path_destroy(region);
}

static void draw_stroke(drawing *d)
{
    bezier_path *line = read_path_data("M8 12C95 15 75 95 38 62C5 30 60 25 78 42L92 12");
    bezier_path *stroke, *outline;
    check(bezier_path_stroke(line, 11, BEZIER_LINE_CAP_ROUND, BEZIER_LINE_JOIN_MITER, 4, tolerance,
                             &stroke));
    check(bezier_path_remove_overlaps(stroke, BEZIER_FILL_NONZERO, tolerance, &outline));
    drawing_panel(d, "stroke", 2, frame);
    draw_result(d, outline);
    draw_path(d, line, BLUE, 1);
    bezier_path_destroy(stroke);
    bezier_path_destroy(line);
}

static void draw_boolean(drawing *d)
{
    bezier_path *heart = read_path_data("M42 2C-25 50 15 100 42 62C69 100 109 50 42 2z");
    bezier_path *ring = read_path_data("M42 30a26 26 0 0 0 52 0 26 26 0 0 0-52 0z"
                                       "m10 0a16 16 0 0 0 32 0 16 16 0 0 0-32 0z");
    bezier_path *rest;
    check(bezier_path_combine(heart, BEZIER_FILL_NONZERO, ring, BEZIER_FILL_EVEN_ODD,
                              BEZIER_BOOLEAN_DIFFERENCE, tolerance, &rest));
    drawing_panel(d, "subtract", 2, frame);
    draw_path(d, ring, BLUE, 1);
    draw_result(d, rest);
    bezier_path_destroy(ring);
    bezier_path_destroy(heart);
}

static void draw_fit(drawing *d)
{
    enum { COUNT = 70 };
    bezier_path *written = read_path_data("M2 12C30 22 52 60 41 76S14 68 20 32S48-2 62 44"
                                          "C60 10 78 0 98 22");
    double points[COUNT][2], length;
    check(bezier_path_length(written, tolerance, &length));
    drawing_panel(d, "fit", 2, frame);
    for (int i = 0; i < COUNT; i++) {
        check(bezier_path_point_at_length(written, length * i / (COUNT - 1), 0, points[i], NULL));
        points[i][i % 2] += (i * 7 % 5 - 2) * 0.5; /* a shaky hand */
        draw_dot(d, points[i], BLUE, 1.8);
    }
    bezier_path *fit;
    check(bezier_path_fit(COUNT, *points, 0, 1.2, 2, &fit));
    draw_path(d, fit, ORANGE, 2);
    bezier_path_destroy(fit);
    bezier_path_destroy(written);
}

int main(void)
{
    drawing d = drawing_open("overview.svg", 4, 220, 190);
    draw_cut(&d);
    draw_stroke(&d);
    draw_boolean(&d);
    draw_fit(&d);
    drawing_close(&d);
    return 0;
}
