/* Draws marks.svg: normals at equal steps of the parameter, and at equal lengths. */
#include "drawing.h"

enum { MARKS = 25 };

static void draw_marks(drawing *d, const char *caption, const bezier_curve *curve, const double *t)
{
    double box[4];
    check(bezier_curve_bounds(curve, box, box + 2));
    drawing_panel(d, caption, 2, box);
    draw_curve(d, curve, BLUE, 2);
    for (size_t i = 0; i < MARKS; i++) {
        double stroke[4], normal[2];
        check(bezier_curve_evaluate(curve, t[i], stroke));
        check(bezier_curve_normal(curve, t[i], normal));
        stroke[2] = stroke[0] + 0.5 * normal[0];
        stroke[3] = stroke[1] + 0.5 * normal[1];
        draw_polyline(d, 2, stroke, ORANGE, 1.5);
        draw_dot(d, stroke, ORANGE, 2.5);
    }
}

int main(void)
{
    /* The first handle is collapsed, so the curve starts from rest. */
    const double controls[] = {0, 0, 0, 0, 2, 14, 9, -6, 12, 5};
    bezier_curve *curve;
    bezier_ruler *ruler;
    check(bezier_curve_create(2, 4, controls, &curve));
    check(bezier_ruler_create(curve, 1e-6, &ruler));

    double t[MARKS];
    drawing d = drawing_open("marks.svg", 2, 380, 200);
    for (size_t i = 0; i < MARKS; i++)
        t[i] = (double)i / (MARKS - 1);
    draw_marks(&d, "equal steps of t", curve, t);
    check(bezier_ruler_space_evenly(ruler, MARKS, t));
    draw_marks(&d, "equal lengths", curve, t);
    drawing_close(&d);

    bezier_ruler_destroy(ruler);
    bezier_curve_destroy(curve);
    return 0;
}
