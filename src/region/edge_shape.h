/* The geometry of one edge: a curve whose control points are monotone in x and in y.
 *
 * Such a curve crosses each vertical line once, and finding where is well conditioned even beside
 * an vertical tangent. The coefficients of x(t) - x change sign once, so the sum of the absolute
 * terms, which bounds the rounding, is at most x'(t) / 2. A height is therefore right to a few
 * roundings in y, however steep the edge is. The sweep rests on that. */
#ifndef BZR_REGION_EDGE_SHAPE_H
#define BZR_REGION_EDGE_SHAPE_H

#include "plane/segment.h"

/* The doubles that hold a shape: its points, and then any weights. They are ordinary control
 * points, since the weld moves them. */
BZR_INLINE size_t bzr_shape_size(size_t degree, bool rational)
{
    return (degree + 1) * (2U + rational);
}

BZR_INLINE bzr_controls bzr_shape_in(size_t degree, bool rational, double *numbers)
{
    return (bzr_controls){degree, bzr_as_vectors(numbers),
                          rational ? numbers + 2 * (degree + 1) : NULL};
}

BZR_INLINE vec2 bzr_shape_end(bzr_controls shape)
{
    return shape.points[shape.degree];
}

BZR_INLINE vec2 bzr_shape_chord(bzr_controls shape)
{
    return bzr_shape_end(shape) - shape.points[0];
}

/* Writes the piece over [low, high], which may be a single point, to a shape of the same kind, or
 * in place. An end that is kept stays exactly, and so does a coordinate that equals that end's. */
void bzr_cut_shape(bzr_controls shape, double low, double high, bzr_controls piece);

/* Makes both axes monotone. If they were within some distance of that, nothing moves farther. */
BZR_INLINE void bzr_make_monotone(size_t degree, vec2 *p)
{
    for (size_t i = 1; i < degree; i++) {
        bzr_box rest = bzr_box_between(p[i - 1], p[degree]);
        p[i] = vec_min(vec_max(p[i], rest.low), rest.high);
    }
}

/* For an x strictly between those of the ends, the first of which is the smaller. */
bzr_place bzr_place_at_x(bzr_controls shape, double x);

/* -1 for a shape that falls to the right, and otherwise 1. It counts as horizontal or vertical
 * within a few floors, so that lines which coincide along an axis agree. */
BZR_INLINE double bzr_diagonal_of(bzr_controls shape)
{
    vec2 chord = bzr_shape_chord(shape);
    return chord[X] * chord[Y] < 0 && bzr_min(fabs(chord[X]), fabs(chord[Y])) > 8 * BZR_FLOOR ? -1
                                                                                              : 1;
}

/* Finds the parameter that faces a point across the diagonal, as in intersect/intersect.h, or else
 * the nearer end. Gives the distance across, which is positive above the shape. */
double bzr_face(bzr_controls shape, vec2 point, double *t);

/* How far the stretch of `a` between two parameters strays from `b`, or else some distance over
 * `enough`. It samples more often than curves of low degree can cross. */
double bzr_stray(bzr_controls a, double from, double to, bzr_controls b, double enough);

#endif
