/* No formula knows which segments are lines or arcs in disguise, or nearly stop. So a path that
 * might take too many has a sample of its segments drawn and counted. */
#include "estimate.h"

#include "base/work_limits.h"
#include "sides.h"

/* The sample may end once it has so many segments, if all is well. Otherwise it goes on until it
 * has made this share of the limit, so that a few costly segments cannot sway it. */
enum { LEAST_SAMPLE = 32 };
#define SHARE_TO_REFUSE (1.0 / 64)

static bezier_status count_edges(bzr_outline *o, const bezier_curve *curve, double *count)
{
    bzr_segment_ends segment;
    if (!bzr_find_ends(curve, &segment))
        return BEZIER_OK;
    vec2 start = bzr_start_point(curve) * o->frame.scale;
    for (size_t side = 0; side < 2; side++)
        bzr_trail_start(&o->sides[side], bzr_beside(o, side, start, segment.tangents[0]));
    TRY(bzr_draw_sides(o, &segment));
    for (size_t side = 0; side < 2; side++)
        *count += (double)(o->sides[side].last - o->sides[side].edges.at);
    return BEZIER_OK;
}

static BZR_COLD bezier_status take_sample(bzr_outline *o, const bezier_path *path)
{
    const double golden = 0.6180339887498949; /* steps of this share fall in with no period */
    double total = (double)path->segment_count, most = (double)bzr_most.made, made = 0, place = 0;
    for (size_t taken = 1; taken <= path->segment_count; taken++) {
        TRY(count_edges(o, bzr_segment(path, (size_t)(place * (total - 1) + 0.25)), &made));
        place += place + golden < 1 ? golden : golden - 1;
        bool too_many = made * total > most * (double)taken;
        if (taken >= LEAST_SAMPLE && !too_many)
            break;
        if (taken >= LEAST_SAMPLE && made >= SHARE_TO_REFUSE * most)
            return bzr_too_many_segments(o->builder.call);
    }
    return BEZIER_OK;
}

bezier_status bzr_foretell(bzr_outline *o, const bezier_path *path)
{
    if (path->segment_count <= LEAST_SAMPLE)
        return BEZIER_OK;
    /* A generous count, by the fourth root of size over tolerance. */
    double for_each_degree = 4 + 2 / sqrt(sqrt(o->limit)), degrees = 0,
           most_degrees = (double)bzr_most.made / for_each_degree;
    if ((double)path->segment_count * BEZIER_MAX_MEASURE_DEGREE <= most_degrees)
        return BEZIER_OK;
    for (size_t i = 0; i < path->segment_count; i++)
        degrees += bzr_segment(path, i)->degree;
    if (degrees <= most_degrees)
        return BEZIER_OK;
    bezier_status status = take_sample(o, path);
    bzr_builder_clear(&o->builder); /* of the discs at cusps */
    return status;
}
