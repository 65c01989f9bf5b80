/* A segment's ends, and the branches between its stationary points. */
#ifndef BZR_STROKE_BRANCHES_H
#define BZR_STROKE_BRANCHES_H

#include "outline.h"
#include "piece.h"
#include "plane/stationary.h"

/* What a segment's control points tell at a glance. It has a frame of its own for that, since
 * beside the width or the rest of the path it may be too small to square. */
typedef struct {
    const bezier_curve *curve;
    vec2 tangents[2];    /* unit vectors along the first and the last leg that have a length */
    double scale;        /* into its own frame */
    double floor;        /* in that frame */
    size_t collapsed[2]; /* how many legs at each end are under the floor */
} bzr_segment_ends;

BZR_INLINE vec2 bzr_own_leg(const bzr_segment_ends *s, size_t i)
{
    return bzr_points(s->curve)[i + 1] * s->scale - bzr_points(s->curve)[i] * s->scale;
}

/* False for a segment of no length. Unlike bzr_end_tangent, this measures each leg by itself: short
 * ones are then collapsed, and the tangent must be that of the leg which remains. */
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

/* Whether only one leg of the control polygon has a length. */
BZR_INLINE bool bzr_is_line(const bzr_segment_ends *s)
{
    return s->collapsed[0] + s->collapsed[1] + 1 == s->curve->degree;
}

typedef struct {
    const bzr_segment_ends *segment;
    bzr_controls controls; /* in its own frame, with the legs of no length exactly collapsed */
    bzr_velocity velocity;
    size_t count;                             /* of branches */
    double cuts[BZR_MOST_VELOCITY_TERMS + 2]; /* their ends */
    bzr_segment_buffer buffer;
} bzr_branches;

/* `slow` is as bzr_outline has it. */
void bzr_find_branches(const bzr_segment_ends *segment, double slow, bzr_branches *branches);

/* A form that takes at least as much memory as that of any branch. */
bzr_form bzr_largest_form(const bezier_curve *curve);

/* Writes a branch in the outline's frame, as the first piece in `buffer`. False if it never
 * moves. */
bool bzr_make_branch(const bzr_branches *branches, size_t index, const bzr_frame *frame,
                     vec2 *buffer, bzr_form *form);

/* Draws a branch of BZR_CUBIC_FORM, the first piece in `buffer`. */
bezier_status bzr_march_cubic(bzr_outline *o, vec2 *buffer);

#endif
