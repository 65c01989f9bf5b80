/* Where a segment stops, and the legs between. */
#ifndef BZR_STROKE_BRANCHES_H
#define BZR_STROKE_BRANCHES_H

#include "measure/hodograph.h"
#include "piece.h"

/* What a segment's control points tell at a glance. Directions are found in a unit of its own,
 * since beside the width or the rest of the path it may be too small to square. */
typedef struct {
    const bezier_curve *curve;
    vec tangents[2];     /* at the ends: those of the first and last handles that have a length */
    double scale;        /* into its own unit */
    double floor;        /* in that unit */
    size_t collapsed[2]; /* how many control points at each end add no length */
} bzr_segment_ends;

BZR_INLINE vec bzr_own_leg(const bzr_segment_ends *s, size_t i)
{
    const double *points = s->curve->points + 2 * i;
    return vec_load(points + 2) * s->scale - vec_load(points) * s->scale;
}

/* False for a segment of no length. */
BZR_INLINE bool bzr_find_ends(const bezier_curve *curve, bzr_segment_ends *s)
{
    size_t n = curve->degree, first = 0, last = n;
    vec most = vec_abs(vec_load(curve->points));
    for (size_t i = 1; i <= n; i++) {
        vec size = vec_abs(vec_load(curve->points + 2 * i));
        most = bzr_larger(most, size);
    }
    double magnitude = bzr_max(most[0], most[1]);
    s->curve = curve;
    s->scale = 1 / bzr_binade(magnitude);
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

enum { BZR_MOST_SLOPES = 2 * BEZIER_MAX_MEASURE_DEGREE - 1 };

/* A segment's velocity in its own unit, times its denominator squared, and the ends of its legs. */
typedef struct {
    const bzr_segment_ends *segment;
    size_t degree;
    double slopes[2][BZR_MOST_SLOPES];
    double weight_scale; /* brings the weights under 2 */
    double still;        /* n floors, as a slope */
    double slow;         /* as bzr_outline has it */
    size_t count;        /* of legs */
    double cuts[BZR_MOST_SLOPES + 2];
} bzr_branches;

void bzr_find_branches(const bzr_segment_ends *segment, double slow, bzr_branches *branches);

/* A form that takes at least as much room as that of any leg. */
bzr_form bzr_largest_form(const bezier_curve *curve);

/* Writes a leg, in the frame of `scale`, as the first piece in `room`. False if it never moves. */
bool bzr_make_branch(const bzr_branches *branches, size_t index, double scale, vec *room,
                     bzr_form *form);

#endif
