/* The sides of lines and circular arcs, which are exact, and of a pen that turns on the spot. */
#ifndef BZR_STROKE_ARCS_H
#define BZR_STROKE_ARCS_H

#include "swallowtail.h"

/* The cosine of the widest turn that is drawn as one arc: a third of a circle. */
#define BZR_WIDEST_ARC (-0.5)

/* Whether a piece whose normals are within the angle `tilt` of a circle's may be drawn as an arc.
 * The piece strays from the circle by at most its length times that angle, and an offset curve
 * strays by the half-width times that angle more. */
BZR_INLINE bool bzr_is_round_enough(const bzr_outline *o, double tilt, double chord)
{
    return tilt * chord <= o->exact && tilt * (chord + o->half_width) <= o->limit / 2;
}

/* No swallowtail may be open. */
BZR_INLINE bezier_status bzr_draw_line_sides(bzr_outline *o, vec2 end, vec2 tangent)
{
    for (size_t side = 0; side < o->side_count; side++)
        TRY(bzr_trail_line(o, &o->sides[side], bzr_beside(o, side, end, tangent)));
    return BEZIER_OK;
}

/* Draws the sides of a circular arc whose unit tangents are `from` and `to`. Its radius may be 0.
 * Its evolute is its centre. */
bezier_status bzr_draw_arc_sides(bzr_outline *o, vec2 start, vec2 end, vec2 from, vec2 to);

/* Turns the pen at a stationary point, to a new unit tangent. At a cusp, a single offset curve goes
 * round the tip. A stroke is to cover the whole disc there: half a turn of the pen does that, and
 * after a smaller turn the disc is drawn by itself. */
bezier_status bzr_turn_on_the_spot(bzr_outline *o, vec2 point, vec2 to);

#endif
