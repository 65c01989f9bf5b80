/* Draws the figures of docs/how-it-works.md into the current folder. */
#include "drawing.h"

static const double controls[] = {0, 0, 1.5, 7, 9, 8, 11, 0.5};

static void start_panel(drawing *d, const char *caption, const bezier_curve *curve)
{
    drawing_panel(d, caption, 4, controls);
    draw_curve(d, curve, BLUE, 2);
}

static void draw_piece(drawing *d, const bezier_curve *curve, double from, double to,
                       const char *colour)
{
    bezier_curve *piece;
    check(bezier_curve_subinterval(curve, from, to, &piece));
    draw_curve(d, piece, colour, 4);
    draw_controls(d, piece, colour);
    bezier_curve_destroy(piece);
}

static void draw_symmetry(void)
{
    enum { STEPS = 48 };
    drawing d = drawing_open("symmetry.svg", 1, 420, 220);
    drawing_panel(&d, "the cubic basis: each function mirrors its partner", 2,
                  (double[]){0, 0, 2, 1});
    for (size_t i = 0; i < 4; i++) {
        double graph[2 * (STEPS + 1)], values[4];
        for (size_t k = 0; k <= STEPS; k++) {
            check(bezier_basis(3, (double)k / STEPS, values));
            graph[2 * k] = 2 * (double)k / STEPS;
            graph[2 * k + 1] = values[i];
        }
        const char *colour = i % 3 ? ORANGE : BLUE, name[] = {'B', (char)('0' + i), '\0'};
        draw_polyline(&d, STEPS + 1, graph, colour, 2);
        draw_label(&d, graph + 2 * (STEPS * i / 3), name, colour);
    }
    drawing_close(&d);
}

static void draw_triangle(const bezier_curve *curve)
{
    static const char *const colours[] = {GREY, GREEN, ORANGE, "black"};
    double triangle[20];
    check(bezier_curve_de_casteljau(curve, 0.4, triangle, NULL));
    drawing d = drawing_open("triangle.svg", 2, 320, 240);
    start_panel(&d, "the triangle at 0.4", curve);
    const double *point = triangle;
    for (size_t level = 0; level < 4; level++) {
        draw_polyline(&d, 4 - level, point, colours[level], 1);
        for (size_t i = level; i < 4; i++, point += 2)
            draw_dot(&d, point, colours[level], 3.5);
    }
    start_panel(&d, "its edges control the two pieces", curve);
    draw_piece(&d, curve, 0, 0.4, GREEN);
    draw_piece(&d, curve, 0.4, 1, ORANGE);
    drawing_close(&d);
}

static void draw_subinterval(const bezier_curve *curve)
{
    const double a = 0.15, b = 0.8;
    drawing d = drawing_open("subinterval.svg", 3, 290, 230);
    start_panel(&d, "cut at b", curve);
    draw_piece(&d, curve, 0, b, GREEN);
    start_panel(&d, "cut that at a / b", curve);
    draw_piece(&d, curve, a, b, ORANGE);

    start_panel(&d, "blossoms, on the composition's polygon", curve);
    bezier_curve *line, *composed;
    check(bezier_curve_create(1, 1, (double[]){a, b}, &line));
    check(bezier_curve_compose(curve, line, &composed));
    draw_controls(&d, composed, ORANGE);
    static const char *const names[] = {"f(a,a,a)", "f(a,a,b)", "f(a,b,b)", "f(b,b,b)"};
    const double parameters[] = {a, a, a, b, b, b};
    for (size_t i = 0; i < 4; i++) {
        double point[2];
        check(bezier_curve_blossom(curve, parameters + i, point));
        draw_dot(&d, point, "black", 2);
        draw_label(&d, point, names[i], "black");
    }
    bezier_curve_destroy(composed);
    bezier_curve_destroy(line);
    drawing_close(&d);
}

int main(void)
{
    bezier_curve *curve;
    check(bezier_curve_create(2, 3, controls, &curve));
    draw_symmetry();
    draw_triangle(curve);
    draw_subinterval(curve);
    bezier_curve_destroy(curve);
    return 0;
}
