/* The geometry of one edge: a curve whose control points are monotone in x and in y.
 *
 * Such a curve crosses each upright line once, and finding where is well conditioned even beside an
 * upright tangent. The coefficients of x(t) - x change sign once, so the sum of the absolute terms,
 * which bounds the rounding, is at most x'(t) / 2. A height is therefore right to a few roundings
 * in y, however steep the edge is. The sweep rests on that. */
#ifndef BZR_REGION_EDGE_SHAPE_H
#define BZR_REGION_EDGE_SHAPE_H

#include "base/numbers.h"

/* A view of control points that are stored as all x, all y, and then any weights. */
typedef struct {
    size_t degree;
    double *x, *y, *w; /* `w` is NULL for a polynomial curve */
} bzr_shape_view;

BZR_INLINE size_t bzr_shape_size(size_t degree, bool rational)
{
    return (degree + 1) * (2U + rational);
}

BZR_INLINE bzr_shape_view bzr_view(size_t degree, bool rational, double *numbers)
{
    return (bzr_shape_view){.degree = degree,
                            .x = numbers,
                            .y = numbers + degree + 1,
                            .w = rational ? numbers + 2 * (degree + 1) : NULL};
}

/* A parameter and its point. */
typedef struct {
    double t, x, y;
} bzr_spot;

/* Writes the piece over [low, high], which may be a single point, to a shape of the same kind. An
 * end that is kept, and the coordinates that are level with it, stay exactly. */
void bzr_cut_shape(bzr_shape_view shape, double low, double high, bzr_shape_view piece);

void bzr_reverse_shape(bzr_shape_view shape);

/* Makes one axis monotone. If it was within some distance of that, nothing moves farther. */
BZR_INLINE void bzr_make_monotone(size_t degree, double *c)
{
    double low = bzr_min(c[0], c[degree]), high = bzr_max(c[0], c[degree]);
    for (size_t i = 1; i < degree; i++)
        c[i] = c[0] <= c[degree] ? bzr_clamp(c[i], c[i - 1], high) : bzr_clamp(c[i], low, c[i - 1]);
}

/* The least and the greatest cross product of a shape's chord with the way from its start to one of
 * its points, or bounds on them: its fat line. */
BZR_INLINE void bzr_bound_bulge(bzr_shape_view shape, double *low, double *high)
{
    size_t n = shape.degree;
    double dx = shape.x[n] - shape.x[0], dy = shape.y[n] - shape.y[0];
    double share = n == 3 && !shape.w ? 0.75 : 1; /* of the weight, for the inner points */
    *low = *high = 0;
    for (size_t i = 1; i < n; i++) {
        double cross = share * (dx * (shape.y[i] - shape.y[0]) - dy * (shape.x[i] - shape.x[0]));
        *low = bzr_min(*low, cross);
        *high = bzr_max(*high, cross);
    }
}

bzr_spot bzr_spot_at(bzr_shape_view shape, double t);

/* For an x strictly between those of the ends, the first of which is the smaller. */
bzr_spot bzr_spot_at_x(bzr_shape_view shape, double x);

/* -1 for a shape that falls to the right, and otherwise 1. It counts as level or upright within a
 * few floors, so that lines which coincide along an axis agree. */
BZR_INLINE double bzr_diagonal_of(bzr_shape_view shape)
{
    double dx = shape.x[shape.degree] - shape.x[0], dy = shape.y[shape.degree] - shape.y[0];
    return dx * dy < 0 && bzr_min(fabs(dx), fabs(dy)) > 8 * BZR_FLOOR ? -1 : 1;
}

/* Finds the parameter that faces a point across the diagonal, as in intersect/intersect.h, or else
 * the nearer end. Gives the distance across, which is positive above the shape. */
double bzr_face(bzr_shape_view shape, double x, double y, double *t);

/* How far the stretch of `a` between two parameters strays from `b`, or else some distance over
 * `enough`. It samples more often than curves of low degree can cross. */
double bzr_stray(bzr_shape_view a, double from, double to, bzr_shape_view b, double enough);

#endif
