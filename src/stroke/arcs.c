#include "arcs.h"

bezier_status bzr_draw_arc_sides(bzr_outline *o, vec2 start, vec2 end, vec2 from, vec2 to)
{
    vec2 turn = bzr_parts(from, to);
    size_t inner = turn[1] > 0 ? BZR_LEFT : BZR_RIGHT;
    double radius = bzr_length_of(end - start) / bzr_length_of(to - from);
    bool isolated = o->side_count == 2 && radius < o->half_width - o->seam;
    if (isolated) {
        vec2 points[3] = {start, start + from * (radius * fabs(turn[1]) / (1 + turn[0])), end},
             normals[3] = {bzr_left(from), bzr_left(from + to) / (1 + turn[0]), bzr_left(to)};
        isolated = !bzr_is_covered(o, 3, points, normals);
    }
    if (isolated) {
        vec2 centre = start + bzr_left(from) * copysign(radius, turn[1]);
        if (o->swallowtail_side != inner)
            TRY(bzr_begin_swallowtail(o, inner, bzr_beside(o, inner, start, from), centre));
        else if (!bzr_within(o->sides[inner].last->end - centre, o->seam))
            TRY(bzr_trail_line(o, &o->sides[inner], centre));
    } else {
        TRY(bzr_end_swallowtail(o));
    }
    for (size_t side = 0; side < o->side_count; side++)
        TRY(bzr_trail_arc(o, side == o->swallowtail_side ? &o->swallowtail : &o->sides[side], from,
                          to, bzr_beside(o, side, end, to)));
    return BEZIER_OK;
}

/* Turns the pen about a point, the short way, to a new tangent. */
static bezier_status turn_pen(bzr_outline *o, vec2 point, vec2 to)
{
    vec2 from = o->tangent;
    o->tangent = to;
    if (bzr_within((to - from) * o->half_width, o->seam))
        return BEZIER_OK;
    if (bzr_dot(from, to) < BZR_WIDEST_ARC) {
        vec2 middle = bzr_unit(bzr_left(from - to)) * (bzr_cross(from, to) < 0 ? -1 : 1);
        TRY(bzr_draw_arc_sides(o, point, point, from, middle));
        from = middle;
    }
    return bzr_draw_arc_sides(o, point, point, from, to);
}

bezier_status bzr_turn_on_the_spot(bzr_outline *o, vec2 point, vec2 to)
{
    vec2 from = o->tangent;
    if (bzr_dot(from, to) < 0 && o->side_count == 1)
        TRY(turn_pen(o, point, bzr_left(from) * (o->distances[0] < 0 ? 1 : -1)));
    TRY(turn_pen(o, point, to));
    if (bzr_dot(from, to) >= 0 || o->side_count == 1 ||
        bzr_within((from + to) * o->half_width, o->seam))
        return BEZIER_OK;
    TRY(bzr_end_swallowtail(o));
    return bzr_draw_disc(o, point, o->half_width);
}
