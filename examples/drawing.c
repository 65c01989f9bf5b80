#include "drawing.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MARGIN = 28, SAMPLES = 128 };

void die(const char *subject, const char *problem)
{
    fprintf(stderr, "%s: %s\n", subject, problem);
    exit(EXIT_FAILURE);
}

void check(bezier_status status)
{
    if (status != BEZIER_OK)
        die(bezier_status_string(status), bezier_last_error());
}

double read_number(const char *text)
{
    char *end;
    double number = strtod(text, &end);
    if (end == text || *end)
        die(text, "expected a number");
    return number;
}

bezier_path *read_path_data(const char *text)
{
    bezier_path *path;
    check(bezier_path_parse_svg(text, strlen(text), &path, NULL));
    return path;
}

drawing drawing_open(const char *name, int panels, double panel_width, double panel_height)
{
    drawing d = {fopen(name, "w"), name, panel_width, panel_height, 0, {0, 0}, 1};
    if (!d.file)
        die(name, strerror(errno));
    fprintf(d.file,
            "<svg xmlns='http://www.w3.org/2000/svg' width='%g' height='%g' fill='none'"
            " stroke-linecap='round' stroke-linejoin='round' font-family='sans-serif'"
            " font-size='13'>\n<rect width='100%%' height='100%%' fill='white'/>\n",
            panels * panel_width, panel_height);
    return d;
}

void drawing_close(drawing *d)
{
    fputs("</svg>\n", d->file);
    if (ferror(d->file) || fclose(d->file) != 0)
        die(d->name, strerror(errno));
}

void drawing_panel(drawing *d, const char *caption, size_t count, const double *points)
{
    double half[2];
    for (size_t axis = 0; axis < 2; axis++) {
        double low = points[axis], high = low;
        for (size_t i = 1; i < count; i++) {
            low = fmin(low, points[2 * i + axis]);
            high = fmax(high, points[2 * i + axis]);
        }
        d->centre[axis] = low / 2 + high / 2;
        half[axis] = high / 2 - low / 2;
    }
    double aspect = (d->panel_height - 2 * MARGIN) / (d->panel_width - 2 * MARGIN);
    d->reach = fmax(half[0] * aspect, half[1]);
    if (d->reach == 0)
        d->reach = 1;
    d->panels_begun++;
    if (caption)
        fprintf(d->file, "<text x='%g' y='%g' fill='black' text-anchor='middle'>%s</text>\n",
                (d->panels_begun - 0.5) * d->panel_width, d->panel_height - 6, caption);
}

static double pixel(const drawing *d, const double *point, size_t axis)
{
    double offset = (point[axis] - d->centre[axis]) / d->reach * (d->panel_height / 2 - MARGIN);
    return axis == 0 ? (d->panels_begun - 0.5) * d->panel_width + offset
                     : d->panel_height / 2 - offset;
}

void draw_polyline(drawing *d, size_t count, const double *points, const char *colour, double width)
{
    fprintf(d->file, "<polyline stroke='%s' stroke-width='%g' points='", colour, width);
    for (size_t i = 0; i < count; i++)
        fprintf(d->file, "%.1f,%.1f ", pixel(d, points + 2 * i, 0), pixel(d, points + 2 * i, 1));
    fputs("'/>\n", d->file);
}

void draw_dot(drawing *d, const double *point, const char *colour, double radius)
{
    fprintf(d->file, "<circle cx='%.1f' cy='%.1f' r='%g' fill='%s'/>\n", pixel(d, point, 0),
            pixel(d, point, 1), radius, colour);
}

void draw_label(drawing *d, const double *point, const char *text, const char *colour)
{
    fprintf(d->file, "<text x='%.1f' y='%.1f' fill='%s' text-anchor='middle'>%s</text>\n",
            pixel(d, point, 0), pixel(d, point, 1) - 9, colour, text);
}

static void project(size_t dimension, const double *point, double *plane)
{
    plane[0] = point[0];
    plane[1] = dimension > 1 ? point[1] : 0;
}

void plane_controls(const bezier_curve *curve, double *points)
{
    size_t dimension = bezier_curve_dimension(curve), degree = bezier_curve_degree(curve);
    for (size_t i = 0; i <= degree; i++)
        project(dimension, bezier_curve_points(curve) + i * dimension, points + 2 * i);
}

void draw_curve(drawing *d, const bezier_curve *curve, const char *colour, double width)
{
    double points[2 * (SAMPLES + 1)], point[BEZIER_MAX_DIMENSION];
    for (size_t i = 0; i <= SAMPLES; i++) {
        check(bezier_curve_evaluate(curve, (double)i / SAMPLES, point));
        project(bezier_curve_dimension(curve), point, points + 2 * i);
    }
    draw_polyline(d, SAMPLES + 1, points, colour, width);
}

void draw_controls(drawing *d, const bezier_curve *curve, const char *colour)
{
    double points[2 * (BEZIER_MAX_DEGREE + 1)] = {0};
    size_t count = bezier_curve_degree(curve) + 1;
    plane_controls(curve, points);
    draw_polyline(d, count, points, colour, 1);
    for (size_t i = 0; i < count; i++)
        draw_dot(d, points + 2 * i, colour, 3.5);
}

/* A contour's polyline, within about a quarter of a pixel. The caller frees it. */
static double *flatten(const drawing *d, const bezier_path *path, size_t contour, size_t *count)
{
    double tolerance = d->reach / d->panel_height / 2;
    *count = 1;
    bezier_path_flatten(path, contour, tolerance, 0, NULL, count);
    double *points = calloc(*count, 2 * sizeof(double));
    check(bezier_path_flatten(path, contour, tolerance, *count, points, count));
    return points;
}

void draw_path(drawing *d, const bezier_path *path, const char *colour, double width)
{
    for (size_t k = 0, count; k < bezier_path_contour_count(path); k++) {
        double *points = flatten(d, path, k, &count);
        draw_polyline(d, count, points, colour, width);
        free(points);
    }
}

void draw_fill(drawing *d, const bezier_path *path, const char *colour)
{
    fprintf(d->file, "<path fill='%s' fill-opacity='0.2' d='", colour);
    for (size_t k = 0, count; k < bezier_path_contour_count(path); k++) {
        double *points = flatten(d, path, k, &count);
        for (size_t i = 0; i < count; i++)
            fprintf(d->file, "%c%.1f,%.1f", i ? ' ' : 'M', pixel(d, points + 2 * i, 0),
                    pixel(d, points + 2 * i, 1));
        free(points);
    }
    fputs("'/>\n", d->file);
}
