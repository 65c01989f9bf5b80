#include "outline.h"

#include "path/estimate.h"

/* The spare's fraction of the tolerance. More would hide more near-smooth joints, and take more
 * pieces. */
#define SPARE 0.0625
/* In floors. Together they stay well under the 16 that are promised for lines and arcs, and far
 * over the rounding of control points that were meant to be on a circle or in line. */
#define EXACT 4
#define SEAM 2
/* Where the velocity is a fraction f of the terms that cancel in it, rounding turns the pen by a
 * few roundoffs over f. This number sets the f at which the pen's end moves by about a sixteenth of
 * the limit. */
#define SLOW (64 * BZR_ROUNDOFF)

static void open_trail(bzr_trail *trail)
{
    BZR_START_IN(trail->edges, trail->buffer);
    trail->last = trail->buffer;
    trail->full = trail->buffer + trail->edges.capacity - 1;
}

bezier_status bzr_outline_open(const char *call, const bezier_path *path, double size,
                               double fraction, double tolerance, bzr_outline *o)
{
    double magnitude = bzr_max(bzr_path_magnitude(path), size), floor = bzr_point_floor(magnitude);
    TRY(bzr_check_floor(call, tolerance, floor));
    o->frame = bzr_drawing_frame(magnitude);
    o->half_width = bzr_local_length(&o->frame, size) * fraction;
    double usable = bzr_local_limit(&o->frame, tolerance, floor);
    floor = bzr_local_length(&o->frame, floor);
    o->spare = SPARE * usable;
    o->limit = usable - o->spare;
    o->exact = bzr_min(EXACT * floor, o->limit / 2);
    o->seam = bzr_min(SEAM * floor, o->spare);
    o->slow = SLOW * o->half_width / o->limit;
    o->blunt[0].present = o->blunt[1].present = false;
    o->solid = false;
    o->swallowtail_side = BZR_NO_SIDE;
    open_trail(&o->sides[0]);
    open_trail(&o->sides[1]);
    open_trail(&o->swallowtail);
    bzr_builder_open(call, &o->builder);
    return BEZIER_OK;
}

bezier_status bzr_outline_conclude(bzr_outline *o, bezier_status status, bezier_path **out)
{
    BZR_FREE(o->sides[0].edges);
    BZR_FREE(o->sides[1].edges);
    BZR_FREE(o->swallowtail.edges);
    return bzr_builder_conclude(&o->builder, status, out);
}

bezier_status bzr_trail_grow(const char *call, bzr_trail *trail)
{
    size_t count = trail->edges.count = trail->edges.capacity;
    if (count >= bzr_most.made)
        return bzr_too_many(call, "segments");
    TRY(BZR_RESERVE(call, trail->edges, 1));
    trail->last = trail->edges.at + count - 1;
    trail->full = trail->edges.at + trail->edges.capacity - 1;
    return BEZIER_OK;
}

/* The handle comes from the chord, so the arc is circular wherever rounding has put its ends. */
bezier_status bzr_trail_arc(bzr_outline *o, bzr_trail *trail, vec2 from, vec2 to, vec2 end)
{
    vec2 start = trail->last->end, turn = bzr_parts(from, to);
    TRY(bzr_trail_add(o, trail, 2, end));
    trail->last->handles[0] = (start + end - bzr_left(end - start) * (turn[1] / (1 + turn[0]))) / 2;
    trail->last->weight = sqrt((1 + turn[0]) / 2);
    return BEZIER_OK;
}

bezier_status bzr_trail_across(bzr_outline *o, bzr_trail *trail, vec2 end)
{
    bzr_trail_edge *last = trail->last;
    /* A line no longer than a seam is in line with anything. But if it is the first edge it must
     * stay, since the mitre that closes the contour may yet move its start. */
    if (last->degree != 1 || !bzr_in_line(o, last[-1].end, last->end, end) ||
        (last == trail->edges.at + 1 && bzr_within(last->end - trail->edges.at->end, o->seam)))
        return bzr_trail_line(o, trail, end);
    last->end = end;
    return BEZIER_OK;
}

/* Draws an edge as far as `end`, into reserved space, unless it is a single point. Gives NaN
 * if it overflows, and otherwise 0. */
BZR_INLINE vec2 draw_edge(bzr_outline *o, const bzr_trail_edge *edge, size_t degree, bool backwards,
                          vec2 end)
{
    vec2 points[3], start = o->builder.point, zero = start * 0;
    vec_mask same = {-1, -1};
    EACH (i, degree - 1) {
        points[i] =
            (i == degree - 1 ? end : edge->handles[backwards ? degree - 2 - i : i]) * o->frame.unit;
        same &= vec_equal(points[i], start);
        zero += points[i] * 0;
    }
    if (vec_any(~same))
        bzr_draw_reserved(&o->builder, degree, points,
                          degree == 2 ? (double[]){1, edge->weight, 1} : NULL);
    return zero;
}

/* Draws a line to the start of a range, and then the range. */
BZR_INLINE bezier_status draw_edges(bzr_outline *o, bzr_trail_range range, bool backwards)
{
    size_t count = (size_t)(range.last - range.first);
    if (o->builder.offsets.count + count > bzr_most.made)
        return bzr_too_many(o->builder.call, "segments");
    TRY(bzr_reserve(&o->builder, count + 1, (count + 1) * bzr_curve_bytes(2, 2, true)));
    vec2 zero = draw_edge(o, NULL, 1, false, backwards ? range.last->end : range.first->end);
    for (size_t i = 0; i < count; i++) {
        const bzr_trail_edge *edge = backwards ? range.last - i : range.first + i + 1;
        vec2 end = backwards ? edge[-1].end : edge->end;
        zero += edge->degree == 3   ? draw_edge(o, edge, 3, backwards, end)
                : edge->degree == 1 ? draw_edge(o, edge, 1, backwards, end)
                                    : draw_edge(o, edge, 2, backwards, end);
    }
    return vec_all_finite(zero)
               ? BEZIER_OK
               : FAIL(o->builder.call, BEZIER_ERROR_NOT_FINITE, "the result overflows");
}

static bezier_status draw_forwards(bzr_outline *o, bzr_trail_range range)
{
    return draw_edges(o, range, false);
}

bezier_status bzr_draw_ranges(bzr_outline *o, const bzr_trail_range *forwards,
                              const bzr_trail_range *backwards, bool closed)
{
    bzr_move(&o->builder, (forwards ? forwards->first->end : backwards->last->end) * o->frame.unit);
    if (forwards)
        TRY(draw_forwards(o, *forwards));
    if (backwards)
        TRY(draw_edges(o, *backwards, true));
    return closed && o->builder.drawing ? bzr_close(&o->builder) : BEZIER_OK;
}

bezier_status bzr_draw_range(bzr_outline *o, bzr_trail_range range)
{
    bzr_move(&o->builder, (range.first->end) * o->frame.unit);
    TRY(draw_forwards(o, range));
    return o->builder.drawing ? BEZIER_OK : bzr_draw_line(&o->builder, o->builder.point);
}

bezier_status bzr_draw_disc(bzr_outline *o, vec2 centre, double radius)
{
    vec2 spoke = {1, 0};
    bzr_trail_start(&o->swallowtail, centre + spoke * radius);
    for (int quarter = 0; quarter < 4; quarter++) {
        vec2 next = bzr_left(spoke);
        TRY(bzr_trail_arc(o, &o->swallowtail, spoke, next, centre + next * radius));
        spoke = next;
    }
    bzr_trail_range circle = bzr_whole_trail(&o->swallowtail);
    return bzr_draw_ranges(o, &circle, NULL, true);
}
