/* What is drawn of one contour so far: a *trail* of edges for each side, which become closed
 * contours once the contour ends. All is in a frame in which coordinates and the width are under 2.
 */
#ifndef BZR_STROKE_OUTLINE_H
#define BZR_STROKE_OUTLINE_H

#include "path/builder.h"
#include "plane/segment.h"

/* It starts where the edge before it ends. An arc is a rational quadratic. */
typedef struct {
    vec2 handles[2], end;
    double weight; /* of an arc's handle */
    size_t degree;
} bzr_trail_edge;

/* Its first edge has only an end, which is the trail's start. */
typedef struct {
    BZR_LIST(bzr_trail_edge) edges; /* counted only when they grow, since pointers are quicker */
    bzr_trail_edge *last, *full;    /* `last` may advance as far as `full` */
    bzr_trail_edge buffer[64];      /* most contours of glyphs and icons, in 4 KB of stack */
} bzr_trail;

typedef struct {
    bool present;
    vec2 point, inward; /* the unit tangent that leads from it into the curve */
} bzr_blunt_end;

enum { BZR_RIGHT, BZR_LEFT, BZR_NO_SIDE };

typedef struct {
    bzr_frame frame;
    double half_width;
    size_t side_count;   /* 2 for a stroke; 1 for an offset, whose distance may have either sign */
    double distances[2]; /* of each side, to the left */

    /* Distances that are set from the tolerance. */
    double limit; /* for the error of a piece */
    double spare; /* beside that, for moving a piece's end, or for an evolute's overshoot */
    double exact; /* for the error of what is drawn as a line or an arc */
    double seam;  /* a gap that is only rounding */

    /* A velocity that cancels to under this fraction of its terms is too rough to steer the pen. */
    double slow;

    vec2 tangent;            /* of the curve, where the trails end */
    bzr_blunt_end blunt[2];  /* the nearest one behind, and ahead */
    bool solid;              /* as in bzr_stroke_style */
    size_t swallowtail_side; /* the side whose swallowtail is being isolated, if any */
    size_t evolute_start;    /* the edge of that side at whose end the evolute starts */
    bzr_trail sides[2];
    bzr_trail swallowtail; /* the offset curve of that swallowtail */
    bezier_builder builder;
} bzr_outline;

/* Sets up all but the sides' count and distances. `size` is the width or the distance, and the
 * half-width is `fraction` of it. Fails, with nothing to free, if the tolerance is too fine. */
bezier_status bzr_outline_open(const char *call, const bezier_path *path, double size,
                               double fraction, double tolerance, bzr_outline *o);

/* Makes the path if `status` is BEZIER_OK, and frees the scratch either way. */
bezier_status bzr_outline_conclude(bzr_outline *o, bezier_status status, bezier_path **out);

BZR_INLINE void bzr_trail_start(bzr_trail *trail, vec2 point)
{
    trail->last = trail->edges.at;
    trail->last->end = point;
    trail->last->degree = 0;
}

BZR_COLD bezier_status bzr_trail_grow(const char *call, bzr_trail *trail);

BZR_INLINE bezier_status bzr_trail_add(bzr_outline *o, bzr_trail *trail, size_t degree, vec2 end)
{
    if (UNLIKELY(trail->last == trail->full))
        TRY(bzr_trail_grow(o->builder.call, trail));
    trail->last++;
    trail->last->degree = degree;
    trail->last->end = end;
    return BEZIER_OK;
}

BZR_INLINE bezier_status bzr_trail_line(bzr_outline *o, bzr_trail *trail, vec2 end)
{
    return bzr_trail_add(o, trail, 1, end);
}

BZR_INLINE bezier_status bzr_trail_cubic(bzr_outline *o, bzr_trail *trail, vec2 first, vec2 second,
                                         vec2 end)
{
    TRY(bzr_trail_add(o, trail, 3, end));
    trail->last->handles[0] = first;
    trail->last->handles[1] = second;
    return BEZIER_OK;
}

/* The circular arc that turns as far as from one unit vector to another: a third of a turn at most.
 */
bezier_status bzr_trail_arc(bzr_outline *o, bzr_trail *trail, vec2 from, vec2 to, vec2 end);

/* Whether a way from a through b to c encloses nothing, so that b can be left out. */
BZR_INLINE bool bzr_in_line(const bzr_outline *o, vec2 a, vec2 b, vec2 c)
{
    double area = bzr_cross(b - a, c - b),
           longer = bzr_max(bzr_dot(b - a, b - a), bzr_dot(c - b, c - b));
    return area * area <= o->seam * o->seam * longer;
}

/* A line along the pen. It replaces one that came the other way, and so leaves no spike. */
bezier_status bzr_trail_across(bzr_outline *o, bzr_trail *trail, vec2 end);

/* The point of a side, for a point of the curve and its unit tangent. */
BZR_INLINE vec2 bzr_beside(const bzr_outline *o, size_t side, vec2 point, vec2 tangent)
{
    return point + bzr_left(tangent) * o->distances[side];
}

/* The edges of a trail that follow `first`, as far as `last`. */
typedef struct {
    const bzr_trail_edge *first, *last;
} bzr_trail_range;

BZR_INLINE bzr_trail_range bzr_whole_trail(const bzr_trail *trail)
{
    return (bzr_trail_range){trail->edges.at, trail->last};
}

/* Draws a contour: one range forwards, then another backwards, with a line between where they do
 * not meet. Either may be NULL. */
bezier_status bzr_draw_ranges(bzr_outline *o, const bzr_trail_range *forwards,
                              const bzr_trail_range *backwards, bool closed);

/* Draws an open contour. */
bezier_status bzr_draw_range(bzr_outline *o, bzr_trail_range range);

/* Draws a disc as a contour. No swallowtail may be open. */
bezier_status bzr_draw_disc(bzr_outline *o, vec2 centre, double radius);

#endif
