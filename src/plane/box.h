/* Boxes whose sides are horizontal and vertical. They include their edges, and are of any size. */
#ifndef BZR_PLANE_BOX_H
#define BZR_PLANE_BOX_H

#include "plane.h"

typedef struct {
    vec2 low, high;
} bzr_box;

/* Holds nothing, so that the box around it and another is the other. */
#define BZR_NO_BOX ((bzr_box){.low = {INFINITY, INFINITY}, .high = {-INFINITY, -INFINITY}})

BZR_INLINE bzr_box bzr_box_between(vec2 p, vec2 q)
{
    return (bzr_box){vec_min(p, q), vec_max(p, q)};
}

BZR_INLINE bzr_box bzr_box_around(bzr_box a, bzr_box b)
{
    return (bzr_box){vec_min(a.low, b.low), vec_max(a.high, b.high)};
}

/* That of the control points. */
BZR_INLINE bzr_box bzr_box_of_curve(const bezier_curve *curve)
{
    const vec2 *p = bzr_points(curve);
    bzr_box box = {p[0], p[0]};
    for (size_t i = 1; i <= curve->degree; i++)
        box = bzr_box_around(box, (bzr_box){p[i], p[i]});
    return box;
}

BZR_INLINE bzr_box bzr_widen_box(bzr_box box, double margin)
{
    return (bzr_box){box.low - margin, box.high + margin};
}

/* The largest absolute coordinate in a box that holds something. */
BZR_INLINE double bzr_box_magnitude(bzr_box box)
{
    return bzr_max_norm(vec_max(-box.low, box.high));
}

/* The wider of the gaps between two boxes along the axes; not positive if they meet. */
BZR_INLINE double bzr_box_gap(bzr_box a, bzr_box b)
{
    vec2 gaps = vec_max(a.low - b.high, b.low - a.high);
    return bzr_max(gaps[X], gaps[Y]);
}

/* The distance to a point, within 4 roundoffs; or less, where squares would leave the range of
 * doubles. It is never more for a box than for one inside it. */
BZR_INLINE double bzr_box_distance(bzr_box box, vec2 point)
{
    vec2 gap = vec_min(vec_max(point, box.low), box.high) - point;
    return bzr_max(sqrt(bzr_clamp(bzr_dot(gap, gap) - DBL_MIN, 0, DBL_MAX)), bzr_max_norm(gap));
}

#endif
