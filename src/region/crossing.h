/* When two neighbours in the sweep must change places. */
#ifndef BZR_REGION_CROSSING_H
#define BZR_REGION_CROSSING_H

#include "graph.h"

typedef struct {
    double column; /* the first at which they have changed places */
    vec2 point;    /* on both, to within their play and a column */
} bzr_crossing;

/* How far two edges may be out of order: several times the rounding of their heights. With less,
 * edges that touch would change places for noise. A stack of edges may be out of order by the sum,
 * which for 4,096 cubics is still under the least tolerance. */
BZR_INLINE double bzr_play(bzr_controls a, bzr_controls b)
{
    return 0x1p-47 * (double)(a.degree + b.degree);
}

/* The place on an edge that is not vertical, at one of its columns. */
BZR_INLINE bzr_place bzr_place_on(bzr_controls shape, double column)
{
    vec2 start = shape.points[0], end = bzr_shape_end(shape);
    return column == start[X] ? (bzr_place){0, start}
           : column == end[X] ? (bzr_place){1, end}
                              : bzr_place_at_x(shape, column);
}

/* Looks from the column `now` to where one of two edges ends. Up to the crossing, or that end if
 * there is none, `lower` is at no column above `upper` by more than their play.
 *
 * A crossing is due at `now` only if the heights there are out of order. So at any one column the
 * sweep only sorts by height, which ends. */
bool bzr_find_crossing(bzr_controls lower, bzr_controls upper, double now, bzr_crossing *crossing);

#endif
