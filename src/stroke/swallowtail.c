#include "swallowtail.h"

void bzr_cut_cubic(const vec *cubic, double low, double high, vec *out)
{
    vec velocity;
    out[0] = low > 0 ? bzr_small_motion(3, cubic, low, &velocity) : cubic[0];
    out[1] = out[0] + (low > 0 ? velocity / 3 : cubic[1] - cubic[0]) * (high - low);
    out[3] = high < 1 ? bzr_small_motion(3, cubic, high, &velocity) : cubic[3];
    out[2] = out[3] - (high < 1 ? velocity / 3 : cubic[3] - cubic[2]) * (high - low);
}

bezier_status bzr_draw_rim(bzr_outline *o, bzr_rims *r, size_t side, double t)
{
    if (side == BZR_NO_SIDE || t == r->drawn[side])
        return BEZIER_OK;
    vec part[4];
    bzr_cut_cubic(r->cubics[side], r->drawn[side], t, part);
    r->drawn[side] = t;
    return bzr_trail_cubic(o, side == o->folded ? &o->fold : &o->sides[side], part[1], part[2],
                           part[3]);
}

bezier_status bzr_leave_fold(bzr_outline *o, bzr_rims *r, double t)
{
    TRY(bzr_draw_rim(o, r, o->folded, t));
    return bzr_end_fold(o);
}

static bool stays_near(const vec *cubic, vec point, double leeway)
{
    bool stays = leeway > 0;
    for (size_t i = 0; i <= 3; i++)
        stays &= bzr_within(cubic[i] - point, leeway);
    return stays;
}

bezier_status bzr_draw_evolute(bzr_outline *o, bzr_rims *r, size_t side, double t, vec rim,
                               const vec *cubic, double leeway)
{
    bzr_trail *trail = &o->sides[side];
    if (o->folded != side) {
        TRY(bzr_leave_fold(o, r, t));
        TRY(bzr_draw_rim(o, r, side, t));
        TRY(bzr_begin_fold(o, side, rim, cubic[0]));
    } else if (!bzr_within(trail->last->end - cubic[0], 0)) {
        TRY(bzr_trail_line(o, trail, cubic[0]));
    }
    if (trail->last > trail->first + o->fold_start && trail->last->degree == 1 &&
        stays_near(cubic, trail->last[-1].end, leeway)) {
        trail->last->end = cubic[3];
        return BEZIER_OK;
    }
    return stays_near(cubic, cubic[0], leeway)
               ? bzr_trail_line(o, trail, cubic[3])
               : bzr_trail_cubic(o, trail, cubic[1], cubic[2], cubic[3]);
}
