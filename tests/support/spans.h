/* A segment cut into spans, over each of which doubles are enough to follow the *pen*: the line of
 * the stroke's width that is held perpendicular to the curve. */
#ifndef TESTS_SPANS_H
#define TESTS_SPANS_H

#include <bezier/bezier.h>

#include <math.h>
#include <stdbool.h>

#define FLOOR 0x1p-42       /* of the largest coordinate */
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

/* A part of a segment over which its velocity changes little. Polynomials have their binomials
 * multiplied in, and points count from `start`. The hodograph is the velocity times the denominator
 * squared, reduced by the zeros that collapsed handles give it. */
typedef struct {
    size_t degree, hodograph_degree;
    xy start;
    double points[2][SHAPE_DEGREE + 1], weights[SHAPE_DEGREE + 1];
    double hodograph[2][2 * SHAPE_DEGREE], turning[4 * SHAPE_DEGREE];
    double before, width, after; /* fractions of the segment's parameter */
    size_t zeros[2];             /* that the hodograph lacks at the segment's ends */
    double speed_unit;
    double extent, turn; /* bounds on how far the point and the unit tangent move */
    double slowest[2];   /* bounds on its least speed, in units of n of the segment's floors */
    bool follows_gap;
} span;

typedef struct {
    size_t count;
    span *at;
} span_list;

typedef struct {
    xy point, tangent;
    double radius; /* of curvature, to the left; perhaps infinite */
} pen;

/* The power of two that brings a magnitude into [1, 2). */
double scale_for(double magnitude);

/* Appends the spans of a curve, whose coordinates are multiplied by `scale`. The handles before
 * control point `first` and after `last` count as collapsed. The spans reach both ends, and leave
 * gaps only where the speed is far below that of a stationary point. */
void add_spans(span_list *list, const bezier_curve *curve, size_t first, size_t last, double scale);

pen pen_at(const span *s, double t);

/* Whether the pen may come within `slack` of a point; false only if it surely does not. */
bool pen_comes_near(const span *s, double half_width, xy point, double slack);

/* Whether the pen passes over a point. */
bool span_holds(const span *s, double half_width, xy point);

/* Doubles a list's memory whenever its count is a power of two. */
void *with_capacity(void *list, size_t count, size_t size);

#define APPEND(list, count, item)                            \
    do {                                                     \
        (list) = with_capacity(list, count, sizeof *(list)); \
        (list)[(count)++] = (item);                          \
    } while (0)

#endif
