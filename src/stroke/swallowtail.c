#include "swallowtail.h"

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
