#define BZR_UNROLL_NOTHING
#include "sides.h"

#include "march.inc"
#include "path/estimate.h"
#include "plane/conic.h"

static BZR_APART bezier_status with_swallowtails(bzr_outline *o, bzr_form f, bzr_stroke_piece piece,
                                                 const bzr_offset_fit *fit, vec2 *buffer)
{
    return bzr_draw_with_swallowtails(o, f, piece, fit, buffer);
}

static bezier_status draw_branches(bzr_outline *o, const bzr_segment_ends *segment, vec2 *buffer)
{
    bzr_branches branches;
    bzr_find_branches(segment, o->slow, &branches);
    for (size_t i = 0; i < branches.count; i++) {
        bzr_form f;
        if (bzr_make_branch(&branches, i, &o->frame, buffer, &f))
            TRY(bzr_is_cubic_form(f) ? bzr_march_cubic(o, buffer)
                                     : bzr_march(o, with_swallowtails, f, buffer));
    }
    /* The pen must still turn to the last leg's direction, even if the curve is at rest all along
     * that leg. */
    return bzr_turn_on_the_spot(o, bzr_end_point(segment->curve) * o->frame.scale,
                                segment->tangents[1]);
}

static BZR_APART bezier_status draw_any_kind(bzr_outline *o, const bzr_segment_ends *segment)
{
    vec2 buffer[BZR_PIECES * 32]; /* enough for any cubic */
    BZR_LIST(vec2) pieces;
    BZR_START_IN(pieces, buffer);
    TRY(BZR_RESERVE(o->builder.call, pieces,
                    BZR_PIECES * bzr_piece_size(bzr_largest_form(segment->curve))));
    bezier_status status = draw_branches(o, segment, pieces.at);
    BZR_FREE(pieces);
    return status;
}

/* Whether a quadratic hodograph is surely longer than `least` all over. */
BZR_INLINE bool keeps_moving(const vec2 *h, const vec2 *tangents, double least)
{
    vec2 onward = tangents[0] + tangents[1];
    if (bzr_min(bzr_min(bzr_dot(h[0], onward), bzr_dot(h[1], onward)), bzr_dot(h[2], onward)) >
        2 * least)
        return true;
    /* The resultant of its two axes is 0 if they have a common root. Moving each coefficient by
     * `least` changes it by less than this bound, so beyond that no such move could make a root. */
    double across = bzr_cross(h[0], h[2]),
           resultant = across * across - 4 * bzr_cross(h[0], h[1]) * bzr_cross(h[1], h[2]),
           size = bzr_length_of(vec_abs(h[0]) + vec_abs(h[1]) + vec_abs(h[2])) + least;
    return fabs(resultant) > 40 * least * size * size * size;
}

/* Writes a polynomial quadratic or cubic with one collapsed handle at most as a branch. False if it
 * may have a stationary point inside, or nearly. */
BZR_INLINE bool is_one_branch(const bzr_outline *o, const bzr_segment_ends *segment,
                              bzr_stroke_piece branch)
{
    size_t n = segment->curve->degree, early = segment->collapsed[0], late = segment->collapsed[1];
    double factor = (double)n * (o->frame.scale / segment->scale);
    vec2 *h = branch.hodograph, *points = branch.points;
    h[0] = bzr_own_leg(segment, early) * (double)(1 + early);
    h[2] = bzr_own_leg(segment, n - 1 - late) * (double)(1 + late);
    h[1] = n - early - late == 3 ? bzr_own_leg(segment, 1) : (h[0] + h[2]) / 2;
    const vec2 *given = bzr_points(segment->curve);
    EACH (i, 3)
        points[i] = given[i < n ? i : n] * o->frame.scale;
    if (n == 2)
        bzr_raise_vectors(2, points, 3);
    branch.weights[0] = 1;
    branch.factor[0] = early ? 0 : factor;
    branch.factor[1] = late ? 0 : factor;
    /* In the segment's own frame, the terms of the hodograph are under 8. */
    return keeps_moving(h, segment->tangents, 2 * segment->floor + 8 * o->slow);
}

/* Whether a conic is a circular arc that is narrow enough to draw as one. A misfit tilts its
 * normals by at most 16 times as much. A very flat one, and any other that is in doubt, is left to
 * march.inc. */
static bool is_one_arc(const bzr_outline *o, const bzr_segment_ends *segment)
{
    const double flat = 1 - 0x1p-20;
    bzr_conic conic = {.legs = {bzr_own_leg(segment, 0), bzr_own_leg(segment, 1)},
                       .weight = bzr_middle_weight(bzr_weights(segment->curve))};
    double chord, misfit = bzr_circle_misfit(&conic, &chord);
    return conic.weight < flat && 2 * conic.weight * conic.weight - 1 > BZR_WIDEST_ARC &&
           bzr_is_round_enough(o, 16 * (misfit + BZR_ROUNDOFF),
                               chord * (o->frame.scale / segment->scale));
}

BZR_INLINE bezier_status draw_by_kind(bzr_outline *o, const bzr_segment_ends *segment)
{
    const bezier_curve *curve = segment->curve;
    vec2 buffer[BZR_PIECES * BZR_CUBIC_PIECE_SIZE];
    if (curve->degree <= 3 && !curve->rational &&
        is_one_branch(o, segment, bzr_piece_in(BZR_CUBIC_FORM, buffer, 0)))
        return bzr_march_cubic(o, buffer);
    if (curve->degree == 2 && curve->rational && is_one_arc(o, segment))
        return bzr_draw_arc_sides(o, bzr_start_point(curve) * o->frame.scale,
                                  bzr_end_point(curve) * o->frame.scale, segment->tangents[0],
                                  segment->tangents[1]);
    return draw_any_kind(o, segment);
}

bezier_status bzr_draw_curved_sides(bzr_outline *o, const bzr_segment_ends *segment)
{
    o->tangent = segment->tangents[0];
    TRY(draw_by_kind(o, segment));
    return o->swallowtail_side == BZR_NO_SIDE ? BEZIER_OK : bzr_end_swallowtail(o);
}

bezier_status bzr_draw_alone(bzr_outline *o, const bzr_segment_ends *segment)
{
    vec2 start = bzr_start_point(segment->curve) * o->frame.scale;
    for (size_t side = 0; side < o->side_count; side++)
        bzr_trail_start(&o->sides[side], bzr_beside(o, side, start, segment->tangents[0]));
    return bzr_draw_sides(o, segment);
}

/* For each degree: generous, by the fourth root of size over tolerance. */
static double most_edges(const bzr_outline *o)
{
    return 4 + 2 / sqrt(sqrt(o->limit));
}

static double bound_edges(const void *context, const bezier_curve *curve)
{
    return curve->degree == 1 ? 2 : most_edges(context) * curve->degree;
}

static bezier_status count_edges(void *context, const bezier_curve *curve, double *count)
{
    bzr_outline *o = context;
    bzr_segment_ends segment;
    *count = 0;
    if (!bzr_find_ends(curve, &segment))
        return BEZIER_OK;
    TRY(bzr_draw_alone(o, &segment));
    for (size_t side = 0; side < o->side_count; side++)
        *count += (double)(o->sides[side].last - o->sides[side].edges.at);
    bzr_builder_clear(&o->builder); /* of the discs at cusps */
    return BEZIER_OK;
}

bezier_status bzr_estimate_sides(bzr_outline *o, const bezier_path *path)
{
    /* Most paths are too short to be worth even a pass over their segments. */
    if ((double)path->segment_count * BEZIER_MAX_MEASURE_DEGREE * most_edges(o) <=
        (double)bzr_most.made)
        return BEZIER_OK;
    return bzr_estimate(o->builder.call, path, 0, path->segment_count,
                        (bzr_counter){bound_edges, count_edges, o, "segments"}, bzr_most.made);
}
