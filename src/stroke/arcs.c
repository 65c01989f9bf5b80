#include "arcs.h"

bezier_status bzr_sweep_line(bzr_outline *o, vec end, vec tangent)
{
    TRY(bzr_end_fold(o));
    for (size_t side = 0; side < o->side_count; side++)
        TRY(bzr_trail_line(o, &o->sides[side], bzr_beside(o, side, end, tangent)));
    return BEZIER_OK;
}

bezier_status bzr_sweep_arc(bzr_outline *o, vec start, vec end, vec from, vec to)
{
    vec turn = bzr_parts(from, to);
    size_t inner = turn[1] > 0 ? BZR_LEFT : BZR_RIGHT;
    double radius = bzr_length_of(end - start) / bzr_length_of(to - from);
    bool traced = o->side_count == 2 && radius < o->reach - o->seam;
    if (traced) {
        vec points[3] = {start, start + from * (radius * fabs(turn[1]) / (1 + turn[0])), end},
            normals[3] = {bzr_left(from), bzr_left(from + to) / (1 + turn[0]), bzr_left(to)};
        traced = !bzr_fold_is_covered(o, 3, points, normals);
    }
    if (traced) {
        vec centre = start + bzr_left(from) * copysign(radius, turn[1]);
        if (o->folded != inner)
            TRY(bzr_begin_fold(o, inner, bzr_beside(o, inner, start, from), centre));
        else if (!bzr_within(o->sides[inner].last->end - centre, o->seam))
            TRY(bzr_trail_line(o, &o->sides[inner], centre));
    } else {
        TRY(bzr_end_fold(o));
    }
    for (size_t side = 0; side < o->side_count; side++)
        TRY(bzr_trail_arc(o, side == o->folded ? &o->fold : &o->sides[side], from, to,
                          bzr_beside(o, side, end, to)));
    return BEZIER_OK;
}

/* Turns the pen about a point, the short way, to a new tangent. */
static bezier_status turn_pen(bzr_outline *o, vec point, vec to)
{
    vec from = o->tangent;
    o->tangent = to;
    if (bzr_within((to - from) * o->reach, o->seam))
        return BEZIER_OK;
    if (bzr_dot(from, to) < BZR_WIDEST_ARC) {
        vec middle = bzr_unit(bzr_left(from - to)) * (bzr_cross(from, to) < 0 ? -1 : 1);
        TRY(bzr_sweep_arc(o, point, point, from, middle));
        from = middle;
    }
    return bzr_sweep_arc(o, point, point, from, to);
}

bezier_status bzr_pass_stop(bzr_outline *o, vec point, vec to)
{
    vec from = o->tangent;
    if (bzr_dot(from, to) < 0 && o->side_count == 1)
        TRY(turn_pen(o, point, bzr_left(from) * (o->distances[0] < 0 ? 1 : -1)));
    TRY(turn_pen(o, point, to));
    if (bzr_dot(from, to) >= 0 || o->side_count == 1 || bzr_within((from + to) * o->reach, o->seam))
        return BEZIER_OK;
    TRY(bzr_end_fold(o));
    return bzr_draw_disc(o, point, o->reach);
}
