#include "swallowtail.h"

/* Only a point whose distance from the curve falls all the way to a blunt end can be left in a
 * hole. That cannot be if the swallowtail is over two half-widths from that end, or if all of it
 * lies ahead of the end, where the distance rises again before it gets there. */
bool bzr_is_covered(const bzr_outline *o, size_t count, const vec2 *points, const vec2 *normals)
{
    double margin = 2 * (o->limit + o->spare); /* the hull is a fit's, and so is what is drawn */
    for (size_t k = 0; k < 2; k++) {
        const bzr_blunt_end *end = &o->blunt[k];
        if (!end->present ||
            !bzr_within(points[k ? count - 1 : 0] - end->point, 2 * o->half_width + margin))
            continue;
        for (size_t i = 0; i < count; i++)
            if (bzr_dot(points[i] - end->point, end->inward) <
                o->half_width * fabs(bzr_dot(normals[i], end->inward)) + margin)
                return false;
    }
    /* A solid stroke isolates every swallowtail. An inner corner, which has two points, is cut off
     * by a chord, and that runs along no other offset curve. */
    return !o->solid || count == 2;
}

bezier_status bzr_begin_swallowtail(bzr_outline *o, size_t side, vec2 offset, vec2 centre)
{
    TRY(bzr_end_swallowtail(o));
    bzr_trail *trail = &o->sides[side];
    /* A join may have left a gap, which must not tilt the line along the pen. */
    if (!bzr_within(trail->last->end - offset, o->seam))
        TRY(bzr_trail_line(o, trail, offset));
    bzr_trail_start(&o->swallowtail, trail->last->end);
    if (!bzr_within(centre - offset, 0))
        TRY(bzr_trail_across(o, trail, centre));
    o->swallowtail_side = side;
    o->evolute_start = (size_t)(trail->last - trail->edges.at);
    return BEZIER_OK;
}

bezier_status bzr_end_swallowtail(bzr_outline *o)
{
    size_t side = o->swallowtail_side;
    if (side == BZR_NO_SIDE)
        return BEZIER_OK;
    o->swallowtail_side = BZR_NO_SIDE;
    bzr_trail *trail = &o->sides[side];
    bzr_trail_range evolute = {trail->edges.at + o->evolute_start, trail->last},
                    offset = bzr_whole_trail(&o->swallowtail);
    TRY(side == BZR_RIGHT ? bzr_draw_ranges(o, &evolute, &offset, !o->solid)
                          : bzr_draw_ranges(o, &offset, &evolute, !o->solid));
    return bzr_trail_line(o, trail, o->swallowtail.last->end);
}

bezier_status bzr_draw_offset_to(bzr_outline *o, bzr_offset_curves *r, size_t side, double t)
{
    if (side == BZR_NO_SIDE || t == r->drawn[side])
        return BEZIER_OK;
    vec2 part[4];
    bzr_cut_small(3, r->cubics[side], r->drawn[side], t, part);
    r->drawn[side] = t;
    return bzr_trail_cubic(o, side == o->swallowtail_side ? &o->swallowtail : &o->sides[side],
                           part[1], part[2], part[3]);
}

bezier_status bzr_leave_swallowtail(bzr_outline *o, bzr_offset_curves *r, double t)
{
    TRY(bzr_draw_offset_to(o, r, o->swallowtail_side, t));
    return bzr_end_swallowtail(o);
}

static bool stays_near(const vec2 *cubic, vec2 point, double leeway)
{
    bool stays = leeway > 0;
    for (size_t i = 0; i <= 3; i++)
        stays &= bzr_within(cubic[i] - point, leeway);
    return stays;
}

bezier_status bzr_draw_evolute(bzr_outline *o, bzr_offset_curves *r, size_t side, double t,
                               vec2 offset, const vec2 *cubic, double leeway)
{
    bzr_trail *trail = &o->sides[side];
    if (o->swallowtail_side != side) {
        TRY(bzr_leave_swallowtail(o, r, t));
        TRY(bzr_draw_offset_to(o, r, side, t));
        TRY(bzr_begin_swallowtail(o, side, offset, cubic[0]));
    } else if (!bzr_within(trail->last->end - cubic[0], 0)) {
        TRY(bzr_trail_line(o, trail, cubic[0]));
    }
    if (trail->last > trail->edges.at + o->evolute_start && trail->last->degree == 1 &&
        stays_near(cubic, trail->last[-1].end, leeway)) {
        trail->last->end = cubic[3];
        return BEZIER_OK;
    }
    return stays_near(cubic, cubic[0], leeway)
               ? bzr_trail_line(o, trail, cubic[3])
               : bzr_trail_cubic(o, trail, cubic[1], cubic[2], cubic[3]);
}
