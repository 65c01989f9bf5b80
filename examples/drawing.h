/* A small SVG writer for the examples. Any failure ends the program with a message. */
#ifndef EXAMPLES_DRAWING_H
#define EXAMPLES_DRAWING_H

#include <bezier/bezier.h>

#include <stdio.h>

#define GREY "#8c959f"
#define BLUE "#0969da"
#define ORANGE "#e8590c"
#define GREEN "#1a7f37"

/* A picture of one or more panels side by side, with y upwards. */
typedef struct {
    FILE *file;
    const char *name;
    double panel_width, panel_height;
    int panels_begun;
    double centre[2], reach; /* the panel's middle, and its half height, in the curves' units */
} drawing;

_Noreturn void die(const char *subject, const char *problem);
void check(bezier_status status);
double read_number(const char *text);
bezier_path *read_path_data(const char *text);

drawing drawing_open(const char *name, int panels, double panel_width, double panel_height);
void drawing_close(drawing *d);

/* Starts the next panel, scaled to hold `count` plane points. */
void drawing_panel(drawing *d, const char *caption, size_t count, const double *points);

void draw_polyline(drawing *d, size_t count, const double *points, const char *colour,
                   double width);
void draw_path(drawing *d, const bezier_path *path, const char *colour, double width);
void draw_fill(drawing *d, const bezier_path *path, const char *colour); /* pale, and non-zero */
void draw_dot(drawing *d, const double *point, const char *colour, double radius);
void draw_label(drawing *d, const double *point, const char *text, const char *colour);

/* These show a curve's first two axes. A curve with only one lies along x. */
void plane_controls(const bezier_curve *curve, double *points);
void draw_curve(drawing *d, const bezier_curve *curve, const char *colour, double width);
void draw_controls(drawing *d, const bezier_curve *curve, const char *colour);

#endif
