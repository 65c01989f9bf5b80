/* Draws the sides of one segment. */
#ifndef BZR_STROKE_SIDES_H
#define BZR_STROKE_SIDES_H

#include "arcs.h"
#include "branches.h"

/* Continues the trails, which end at or close by the segment's start. No swallowtail stays open. */
bezier_status bzr_draw_curved_sides(bzr_outline *o, const bzr_segment_ends *segment);

BZR_INLINE bezier_status bzr_draw_sides(bzr_outline *o, const bzr_segment_ends *segment)
{
    if (!bzr_is_line(segment))
        return bzr_draw_curved_sides(o, segment);
    return bzr_draw_line_sides(o, bzr_end_point(segment->curve) * o->frame.scale,
                               segment->tangents[1]);
}

/* Starts the trails at a segment and draws its sides, with no cap or join. */
bezier_status bzr_draw_alone(bzr_outline *o, const bzr_segment_ends *segment);

/* Refuses a path whose sides would take too many segments. `o` is empty, and stays so. */
bezier_status bzr_estimate_sides(bzr_outline *o, const bezier_path *path);

#endif
