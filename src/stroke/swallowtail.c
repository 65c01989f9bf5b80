#include "swallowtail.h"

void bzr_cut_cubic(const vec *cubic, double low, double high, vec *out)
{
    vec velocity;
    out[0] = low > 0 ? bzr_small_motion(3, cubic, low, &velocity) : cubic[0];
    out[1] = out[0] + (low > 0 ? velocity / 3 : cubic[1] - cubic[0]) * (high - low);
    out[3] = high < 1 ? bzr_small_motion(3, cubic, high, &velocity) : cubic[3];
    out[2] = out[3] - (high < 1 ? velocity / 3 : cubic[3] - cubic[2]) * (high - low);
}

bezier_status bzr_draw_offset_to(bzr_outline *o, bzr_offset_curves *r, size_t side, double t)
{
    if (side == BZR_NO_SIDE || t == r->drawn[side])
        return BEZIER_OK;
    vec part[4];
    bzr_cut_cubic(r->cubics[side], r->drawn[side], t, part);
    r->drawn[side] = t;
    return bzr_trail_cubic(o, side == o->swallowtail_side ? &o->swallowtail : &o->sides[side],
                           part[1], part[2], part[3]);
}

bezier_status bzr_leave_swallowtail(bzr_outline *o, bzr_offset_curves *r, double t)
{
    TRY(bzr_draw_offset_to(o, r, o->swallowtail_side, t));
    return bzr_end_swallowtail(o);
}

static bool stays_near(const vec *cubic, vec point, double leeway)
{
    bool stays = leeway > 0;
    for (size_t i = 0; i <= 3; i++)
        stays &= bzr_within(cubic[i] - point, leeway);
    return stays;
}

bezier_status bzr_draw_evolute(bzr_outline *o, bzr_offset_curves *r, size_t side, double t,
                               vec offset, const vec *cubic, double leeway)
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
