/* A path's nearest point, with or without an index.
 *
 * The two visit segments in different orders, so the answer must not depend on the order. A
 * segment's distance is never taken as less than its box's, which only rounding could make it. Then
 * a box that is further than the best so far holds nothing as good. */
#include "index.h"

typedef struct {
    size_t segment;
    double t, distance;
} candidate;

typedef struct {
    const bezier_path *path;
    const double *point;
    candidate best;
    candidate failed; /* of the segments that could not be measured, the one with the nearest box */
} search;

static bezier_status start(const char *call, const bezier_path *path, const double *point,
                           search *s)
{
    TRY(bzr_check_numbers(call, "point", point, 2));
    if (path->segment_count == 0)
        return FAIL(call, BEZIER_ERROR_DEGENERATE, "path has no segments");
    const candidate none = {.segment = SIZE_MAX, .distance = INFINITY};
    *s = (search){.path = path, .point = point, .best = none, .failed = none};
    return BEZIER_OK;
}

static bool beats(candidate one, candidate other)
{
    return one.distance < other.distance ||
           (one.distance == other.distance && one.segment < other.segment);
}

static void try_segment(search *s, size_t segment)
{
    const bezier_curve *curve = bzr_segment(s->path, segment);
    bzr_box box = bzr_box_of_curve(curve);
    candidate c = {.segment = segment, .distance = bzr_box_distance(box, vec_load(s->point))};
    if (!beats(c, s->best))
        return;
    double distance;
    if (bezier_curve_nearest(curve, s->point, &c.t, &distance) != BEZIER_OK) {
        s->failed = beats(c, s->failed) ? c : s->failed;
        return;
    }
    c.distance = bzr_max(distance, c.distance);
    s->best = beats(c, s->best) ? c : s->best;
}

static bezier_status conclude(const char *call, const search *s, size_t *segment, double *t,
                              double *distance)
{
    /* A failure counts only if that segment might have won. It is repeated for its message. */
    if (beats(s->failed, s->best))
        return bzr_on_behalf(call, bezier_curve_nearest(bzr_segment(s->path, s->failed.segment),
                                                        s->point, NULL, &(double){0}));
    if (segment)
        *segment = s->best.segment;
    if (t)
        *t = s->best.t;
    if (distance)
        *distance = s->best.distance;
    return BEZIER_OK;
}

bezier_status bezier_path_nearest(const bezier_path *path, const double *point, size_t *segment,
                                  double *t, double *distance)
{
    REQUIRE(path);
    search s;
    TRY(start(__func__, path, point, &s));
    bzr_box at = {vec_load(point), vec_load(point)};
    /* Trying first the segment with the nearest start leaves few others a chance. */
    size_t first = 0;
    double least = INFINITY;
    for (size_t i = 0; i < path->segment_count; i++) {
        vec2 gap = bzr_start_point(bzr_segment(path, i)) - at.low;
        double square = bzr_dot(gap, gap);
        first = square < least ? i : first;
        least = bzr_min(square, least);
    }
    try_segment(&s, first);
    for (size_t i = 0; i < path->segment_count; i++) {
        /* The gap is at most the distance, and spares most segments a square root. */
        bzr_box box = bzr_box_of_curve(bzr_segment(path, i));
        if (bzr_box_gap(box, at) <= s.best.distance && i != first)
            try_segment(&s, i);
    }
    return conclude(__func__, &s, segment, t, distance);
}

bezier_status bezier_path_index_nearest(const bezier_path_index *index, const double *point,
                                        size_t *segment, double *t, double *distance)
{
    REQUIRE(index);
    search s;
    TRY(start(__func__, index->path, point, &s));
    bzr_near_walk walk;
    bzr_walk_near(&index->segments, vec_load(point), &walk);
    for (size_t i; bzr_next_near(&walk, s.best.distance, &i);)
        try_segment(&s, i);
    return conclude(__func__, &s, segment, t, distance);
}
