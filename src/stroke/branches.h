/* Where a segment stops, and the legs between. */
#ifndef BZR_STROKE_BRANCHES_H
#define BZR_STROKE_BRANCHES_H

#include "piece.h"
#include "plane/stationary.h"

/* What a segment's control points tell at a glance. Directions are found in a unit of its own,
 * since beside the width or the rest of the path it may be too small to square. */
typedef struct {
    const bezier_curve *curve;
    vec2 tangents[2];    /* at the ends: those of the first and last handles that have a length */
    double scale;        /* into its own unit */
    double floor;        /* in that unit */
    size_t collapsed[2]; /* how many control points at each end add no length */
} bzr_segment_ends;

BZR_INLINE vec2 bzr_own_leg(const bzr_segment_ends *s, size_t i)
{
    return bzr_points(s->curve)[i + 1] * s->scale - bzr_points(s->curve)[i] * s->scale;
}

/* False for a segment of no length. */
BZR_INLINE bool bzr_find_ends(const bezier_curve *curve, bzr_segment_ends *s)
{
    size_t n = curve->degree, first = 0, last = n;
    double magnitude = bzr_max_norm_of(bzr_points(curve), n + 1);
    s->curve = curve;
    s->scale = bzr_drawing_frame(magnitude).scale;
    s->floor = magnitude * s->scale * BZR_FLOOR;
    while (first < n && bzr_within(bzr_own_leg(s, first), s->floor))
        first++;
    if (first == n)
        return false;
    while (last - 1 > first && bzr_within(bzr_own_leg(s, last - 1), s->floor))
        last--;
    s->collapsed[0] = first;
    s->collapsed[1] = n - last;
    s->tangents[0] = bzr_unit(bzr_own_leg(s, first));
    s->tangents[1] = last - 1 == first ? s->tangents[0] : bzr_unit(bzr_own_leg(s, last - 1));
    return true;
}

/* Whether all that has a length is one leg of the control polygon. */
BZR_INLINE bool bzr_is_line(const bzr_segment_ends *s)
{
    return s->collapsed[0] + s->collapsed[1] + 1 == s->curve->degree;
}

typedef struct {
    const bzr_segment_ends *segment;
    bzr_controls controls; /* in its own unit, with each handle of no length exactly collapsed */
    bzr_velocity velocity;
    size_t count;                             /* of branches */
    double cuts[BZR_MOST_VELOCITY_TERMS + 2]; /* their ends */
    bzr_segment_buffer buffer;
} bzr_branches;

/* `slow` is as bzr_outline has it. */
void bzr_find_branches(const bzr_segment_ends *segment, double slow, bzr_branches *branches);

/* A form that takes at least as much room as that of any leg. */
bzr_form bzr_largest_form(const bezier_curve *curve);

/* Writes a leg, in the frame of `scale`, as the first piece in `room`. False if it never moves. */
bool bzr_make_branch(const bzr_branches *branches, size_t index, const bzr_frame *frame, vec2 *room,
                     bzr_form *form);

#endif
