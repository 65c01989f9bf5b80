#include "polyline.h"

#include "base/work_limits.h"
#include "core/evaluate.h"

enum { GUESSES = 3 }; /* at a segment's end, before halving takes over */
/* A segment is long enough once it uses this fraction of the tolerance. Its next guess aims at so
 * much of the width that would use all, and grows by a bounded factor, since a line uses none. */
#define ENOUGH 0.7
#define AIM 0.96
#define MOST_GROWTH 8
/* The least first guess at a width: a few steps of a parameter near 1. */
#define LEAST_WIDTH 0x1p-50

void bzr_flush_vertices(bzr_polyline *line)
{
    size_t first = line->count - line->waiting, count = line->waiting;
    line->waiting = 0;
    if (first >= line->capacity)
        return;
    count = count < line->capacity - first ? count : line->capacity - first;
    const bezier_curve *curve = line->gauge->curve;
    if (line->t)
        memcpy(line->t + first, line->run, count * sizeof(double));
    if (line->points)
        bzr_sample(curve, count, line->run, line->points + first * curve->dimension);
}

/* The end of a nearly longest segment, or `from` if there is none. A smooth piece's deviation goes
 * as its width squared; where that guess fails, as on a line that turns back, halving takes over.
 */
static double longest_step(bzr_polyline *line, double from, double end, double width)
{
    double good = from, bad = INFINITY, to = bzr_min(from + width, end);
    for (int tries = 0; to > good && to < bad; tries++) {
        double fraction = bzr_deviation(line->gauge, from, to) / line->limit;
        if (fraction <= 1 && (fraction >= ENOUGH || to == end))
            return to;
        *(fraction <= 1 ? &good : &bad) = to;
        to = bzr_min(from + (to - from) * bzr_min(AIM / sqrt(fraction), MOST_GROWTH), end);
        if (bad <= end && (tries >= GUESSES || to <= good || to >= bad))
            to = (good + bad) / 2;
    }
    return good;
}

bezier_status bzr_cover_with_chords(bzr_polyline *line, double from, double end)
{
    for (double width = end - from; from < end;) {
        double to = longest_step(line, from, end, bzr_max(width, LEAST_WIDTH));
        if (to == from)
            return bzr_too_coarse(line->call, from);
        if (line->count >= bzr_most.curve_vertices)
            return bzr_too_many_vertices(line->call);
        bzr_extend_polyline(line, to);
        width = to - from;
        from = to;
    }
    return BEZIER_OK;
}
