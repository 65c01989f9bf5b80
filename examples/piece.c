/* Cuts a piece out of a curve, prints its control points and draws both. */
#include "drawing.h"

#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "usage: piece [--from T0] [--to T1] [--output FILE] [X,Y[,Z...] ...]\n"
    "Cuts the piece from T0 (0.25) to T1 (0.75) out of the curve with these control points\n"
    "(0,0 2,8 10,6 14,-2 18,6), prints it, and writes a picture of both to FILE (piece.svg).\n";

typedef struct {
    double from, to;
    const char *output;
    size_t dimension, count;
    double *points;
} request;

static void add_point(request *r, const char *text)
{
    size_t dimension = 1;
    for (const char *c = text; *c; c++)
        dimension += *c == ',';
    if (r->count > 0 && dimension != r->dimension)
        die(text, "every point needs the same number of coordinates");
    r->dimension = dimension;
    double *points = realloc(r->points, (r->count + 1) * dimension * sizeof(double));
    if (!points)
        die(text, "out of memory");
    r->points = points;

    const char *next = text;
    for (size_t axis = 0; axis < dimension; axis++) {
        char *end;
        points[r->count * dimension + axis] = strtod(next, &end);
        if (end == next || *end != (axis + 1 < dimension ? ',' : '\0'))
            die(text, "expected a point such as 3,4.5, or an option; try --help");
        next = end + 1;
    }
    r->count++;
}

static request read_request(int argc, char **argv)
{
    request r = {0.25, 0.75, "piece.svg", 0, 0, NULL};
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--help") == 0) {
            fputs(usage, stdout);
            exit(EXIT_SUCCESS);
        }
        if (i + 1 < argc && strcmp(argv[i], "--from") == 0)
            r.from = read_number(argv[++i]);
        else if (i + 1 < argc && strcmp(argv[i], "--to") == 0)
            r.to = read_number(argv[++i]);
        else if (i + 1 < argc && strcmp(argv[i], "--output") == 0)
            r.output = argv[++i];
        else if (strncmp(argv[i], "--", 2) == 0)
            die(argv[i], "unknown option, or its value is missing; try --help");
        else
            add_point(&r, argv[i]);
    }
    static const char *const defaults[] = {"0,0", "2,8", "10,6", "14,-2", "18,6"};
    if (r.count == 0)
        for (size_t i = 0; i < sizeof defaults / sizeof *defaults; i++)
            add_point(&r, defaults[i]);
    return r;
}

static void draw(const char *name, const bezier_curve *curve, const bezier_curve *piece)
{
    static double both[4 * (BEZIER_MAX_DEGREE + 1)];
    size_t count = bezier_curve_degree(curve) + 1;
    plane_controls(curve, both);
    plane_controls(piece, both + 2 * count);
    drawing d = drawing_open(name, 1, 460, 260);
    drawing_panel(&d, NULL, 2 * count, both);
    draw_controls(&d, curve, GREY);
    draw_curve(&d, curve, BLUE, 2);
    draw_curve(&d, piece, ORANGE, 4);
    draw_controls(&d, piece, ORANGE);
    drawing_close(&d);
}

int main(int argc, char **argv)
{
    request r = read_request(argc, argv);
    bezier_curve *curve, *piece;
    check(bezier_curve_create(r.dimension, r.count - 1, r.points, &curve));
    check(bezier_curve_subinterval(curve, r.from, r.to, &piece));

    printf("The piece from %g to %g, on the %s back end:\n", r.from, r.to, bezier_backend());
    for (size_t i = 0; i < r.count * r.dimension; i++)
        printf("%.17g%c", bezier_curve_points(piece)[i], (i + 1) % r.dimension ? ',' : '\n');
    draw(r.output, curve, piece);
    printf("Drawn in %s\n", r.output);

    bezier_curve_destroy(piece);
    bezier_curve_destroy(curve);
    free(r.points);
    return 0;
}
