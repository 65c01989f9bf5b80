/* SVG 2's stroke shape, straight from its definition: a point is in it if a normal reaches it, or a
 * cap, a join or the disc at a cusp holds it. It shares no method with the library, and draws
 * nothing. Coordinates are multiplied by `scale`. */
#ifndef TESTS_STROKE_SHAPE_H
#define TESTS_STROKE_SHAPE_H

#include <bezier/bezier.h>

#include <math.h>
#include <stdbool.h>

enum { SHAPE_DEGREE = 10 }; /* the highest that a segment may have */

typedef struct {
    double x, y;
} xy;

static inline xy xy_step(xy from, xy direction, double distance)
{
    return (xy){from.x + direction.x * distance, from.y + direction.y * distance};
}

static inline xy xy_minus(xy a, xy b)
{
    return xy_step(a, b, -1);
}

static inline xy xy_left(xy a)
{
    return (xy){-a.y, a.x};
}

static inline double xy_dot(xy a, xy b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double xy_length(xy a)
{
    return sqrt(xy_dot(a, a));
}

static inline xy xy_unit(xy a)
{
    return xy_step((xy){0, 0}, a, 1 / (xy_length(a) + 0x1p-1000));
}

/* A part of a segment over which its velocity changes little, so that doubles are enough for it.
 * Polynomials have their binomials multiplied in, and points count from `start`. */
typedef struct {
    size_t degree, heading_degree;
    xy start;
    double points[2][SHAPE_DEGREE + 1], weights[SHAPE_DEGREE + 1];
    double heading[2][2 * SHAPE_DEGREE], turning[4 * SHAPE_DEGREE];
    double before, width, after; /* shares of the segment's parameter */
    size_t zeros[2]; /* of the velocity at the segment's ends, which the heading lacks */
    double speed_unit;
    double extent, turn; /* bounds on how far the point and the unit tangent move */
} span;

typedef struct {
    xy point, tangent;
    double radius; /* of curvature, to the left; perhaps infinite */
} pen;

/* What lies ahead of the pen with the tangent `from` and behind that with `to`, and within either
 * the reach or a polygon. */
typedef struct {
    xy centre, from, to;
    size_t corner_count; /* 0 if it is round */
    xy corners[4];
} corner;

/* Where a curve rests inside a segment. Rounding decides its direction there, so nothing is known
 * within `blur` of the pen. */
typedef struct {
    xy point, tangent;
    double blur;
} rest;

typedef struct {
    const bezier_path *path;
    double width;
    bezier_line_cap cap;
    bezier_line_join join;
    double miter_limit, tolerance;
    bool exact; /* all segments are lines or circular arcs */
} stroke_case;

typedef struct {
    double scale, reach, floor;
    /* How far a segment may move in one rest, and so how far a cusp may be from where it is put
     * here. It nears a floor only on a curve that is slow all over. */
    double creep;
    bool doubtful; /* a small change of the floor or the mitre limit would change the shape */
    size_t span_count, corner_count, rest_count, end_count;
    span *spans;
    corner *corners;
    rest *rests;
    pen *ends; /* of segments */
} stroke_shape;

/* For an offset, `one_sided` leaves only the outer half of the disc at a cusp. */
stroke_shape make_stroke_shape(const stroke_case *c, bool one_sided);
void destroy_stroke_shape(stroke_shape *s);

pen pen_at(const span *s, double t);

bool shape_holds(const stroke_shape *s, xy point);

double distance_to_line(xy point, xy start, xy end);

/* These find what is within `slack`, less a hundredth. `side` is 1 for the left and -1 for the
 * right.
 */
bool is_near_parallel(const stroke_shape *s, double side, xy point, double slack);
bool is_near_evolute(const stroke_shape *s, xy point, double slack);
bool is_near_corner(const stroke_shape *s, xy point, double slack);

#endif
