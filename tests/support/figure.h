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

/* Coordinates are multiplied by 2^`exponent`. `path` may be NULL. A side's `curve` is borrowed
 * from it. */
figure figure_of(const bezier_path *path, int exponent);
void free_figure(figure *f);

/* The largest absolute coordinate. */
double largest_of(const bezier_path *path);

/* Gives the point at a parameter, and writes the unit normal, which is 0 at a stationary point. */
spot spot_on(const side *s, double t, spot *normal);

typedef struct {
    int winding;     /* exact if the distance is over the precision */
    double distance; /* within the precision, or else the radius if it is more than that */
} sighting;

sighting sight_figure(const figure *f, spot from, double radius, double precision);

/* Likewise the radius, if it is more than that. */
double distance_to_side(const side *s, spot from, double radius, double precision);
bool side_is_near(const side *s, spot from, double radius, double precision);

/* The part from t0 to t1, which runs backwards if t0 is the larger. `buffer` takes its controls,
 * and may be those of `s`. */
side part_of(const side *s, double t0, double t1, control *buffer);

/* The length of the control polygon, which is at least the side's own. */
double polygon_length(const side *s);

/* In the order of how much they show. */
typedef enum { NEAR, UNDECIDED, APART } separation;

/* Whether two sides are more than `radius` apart. NEAR means within 1.5 times that. */
separation separation_of(const side *a, const side *b, double radius);

#endif
