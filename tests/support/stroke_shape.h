/* SVG 2's stroke shape, straight from its definition: a point is in it if the pen passes over it,
 * or a cap, a join or the disc at a cusp holds it. It has no method in common with the library, and
 * draws nothing. Coordinates are multiplied by `scale`.
 *
 * A handle, a speed or a mitre may be too close to its threshold in bezier/strokes.h to tell on
 * which side it is. Each such *tie* has two shapes, and a *reading* has a bit to choose for each.
 */
#ifndef TESTS_STROKE_SHAPE_H
#define TESTS_STROKE_SHAPE_H

#include "spans.h"

/* What lies ahead of the pen with the tangent `from` and behind that with `to`, and within either
 * the half-width or a polygon. */
typedef struct {
    xy centre, from, to;
    size_t corner_count; /* 0 if it is round */
    xy corners[4];
} corner;

/* A slow stretch of a segment that counts as one stationary point. Its spans are left out. */
typedef struct {
    xy point, before, after; /* the tangents on either side */
    double length;           /* a bound on how far the stretch is from the point */
    double blur;             /* radians by which the pen may be off there; 0 if it is straight */
    size_t spans[3];         /* the segment's first, the first after it, and the segment's end */
} stationary_point;

typedef struct {
    const bezier_path *path;
    double width;
    bezier_line_cap cap;
    bezier_line_join join;
    double miter_limit, tolerance;
    bool exact; /* all segments are lines or circular arcs */
} stroke_case;

typedef struct {
    double scale, half_width, floor;
    uint64_t reading;
    size_t ties;
    span_list spans;
    size_t corner_count, stationary_count, end_count;
    corner *corners;
    stationary_point *stationary;
    pen *ends; /* of segments */
} stroke_shape;

/* For an offset, `one_sided` leaves only the outer half of the disc at a cusp. */
stroke_shape make_stroke_shape(const stroke_case *c, bool one_sided, uint64_t reading);
void destroy_stroke_shape(stroke_shape *s);

#endif
