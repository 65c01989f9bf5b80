/* A path as plain geometry: winding numbers and distances by halving alone, with no root finding
 * and none of the library's arithmetic. Halving only averages, so doubles lose a few roundings,
 * which is far below the least tolerance of a region. */
#ifndef TESTS_FIGURE_H
#define TESTS_FIGURE_H

#include <bezier/bezier.h>

#include <stdbool.h>

typedef struct {
    double x, y;
} spot;

typedef struct {
    double x, y, w; /* x and y are not multiplied by the weight */
} control;

/* A segment that is more than a point, or the line that closes a contour. */
typedef struct {
    const bezier_curve *curve; /* NULL for a closing line */
    size_t degree;
    bool rational;
    control *controls;
    spot low, high; /* their box */
    size_t next;    /* the side that follows it round its contour */
} side;

typedef struct {
    size_t count;
    side *sides;
    control *controls;
} figure;

/* Coordinates are multiplied by 2^`exponent`. `path` may be NULL, and must outlive the figure. */
figure figure_of(const bezier_path *path, int exponent);
void free_figure(figure *f);

/* The largest absolute coordinate. */
double largest_of(const bezier_path *path);

/* Gives the point at a parameter, and writes the unit normal, which is 0 at a stop. */
spot spot_on(const side *s, double t, spot *normal);

typedef struct {
    int winding;     /* exact if the distance is over the precision */
    double distance; /* within the precision, or else the reach if it is more than that */
} sighting;

sighting sight_figure(const figure *f, spot from, double reach, double precision);
bool side_is_near(const side *s, spot from, double reach, double precision);

/* Whether two sides are certainly more than `reach` apart, but for a stretch of `b` that starts at
 * a joint between them and stays within `excused` of it. */
bool sides_keep_apart(const side *a, const side *b, double reach, double excused);

#endif
