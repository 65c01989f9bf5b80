#include "rims.h"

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

bezier_status bzr_draw_evolute(bzr_outline *o, bzr_rims *r, size_t side, double t, vec rim,
                               const vec *cubic)
{
    if (o->folded != side) {
        TRY(bzr_leave_fold(o, r, t));
        TRY(bzr_draw_rim(o, r, side, t));
        TRY(bzr_begin_fold(o, side, rim, cubic[0]));
    } else {
        TRY(bzr_trail_line(o, &o->sides[side], cubic[0]));
    }
    return bzr_trail_cubic(o, &o->sides[side], cubic[1], cubic[2], cubic[3]);
}
