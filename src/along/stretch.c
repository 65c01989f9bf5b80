#include "stretch.h"

#include "core/subinterval.h"

double bzr_rounding_at(const bzr_tape *tape, size_t joint)
{
    vec2 point = joint < tape->end ? bzr_start_point(bzr_segment(tape->path, joint))
                                   : bzr_end_point(bzr_segment(tape->path, joint - 1));
    /* The coordinates of each joint so far were rounded too, which adds up as a random walk. */
    double joints = (double)(joint - tape->first + 1);
    return BZR_LENGTH_ROUNDING * tape->starts[joint] +
           BZR_LENGTH_ROUNDING * sqrt(joints) * bzr_max_norm(point);
}

/* Moves a length that lies between two joints onto the nearer, if that is near enough. */
BZR_INLINE bool snap_between(const bzr_tape *tape, size_t before, size_t after, double rounding,
                             double *length)
{
    double low = tape->starts[before], high = tape->starts[after];
    double gap = bzr_min(*length - low, high - *length);
    if (gap > BZR_MOST_SNAPPED * (high - low))
        return false;
    size_t joint = gap == *length - low ? before : after;
    if (gap > rounding + bzr_rounding_at(tape, joint))
        return false;
    *length = tape->starts[joint];
    return true;
}

double bzr_snap(const bzr_tape *tape, double length, double rounding)
{
    if (length <= tape->starts[tape->first] || length >= tape->starts[tape->end])
        return length;
    /* The contour's ends come first, since a sliver of a segment may lie beside one. */
    if (!snap_between(tape, tape->first, tape->end, rounding, &length)) {
        size_t i = bzr_segment_at(tape->starts, tape->first, tape->end, length);
        snap_between(tape, i, i + 1, rounding, &length);
    }
    return length;
}

void bzr_cutter_close(bzr_cutter *cutter)
{
    if (cutter->measuring)
        bzr_odometer_close(&cutter->odometer);
    cutter->measuring = false;
}

static bezier_status parameter_in(const char *call, bzr_cutter *cutter, size_t segment,
                                  double length, double *t)
{
    const bzr_tape *tape = cutter->tape;
    double start = tape->starts[segment], end = tape->starts[segment + 1];
    if (length <= start || length >= end) {
        *t = length >= end ? 1 : 0;
        return BEZIER_OK;
    }
    if (!cutter->measuring || cutter->segment != segment || length < cutter->latest) {
        bzr_cutter_close(cutter);
        TRY(bzr_odometer_open(call, bzr_segment(tape->path, segment), tape->tolerance, NULL,
                              &cutter->odometer));
        cutter->measuring = true;
        cutter->segment = segment;
    }
    cutter->latest = length;
    return bzr_odometer_advance(call, &cutter->odometer, length - start, t);
}

static bezier_status draw_piece(bezier_builder *b, const bezier_curve *curve, double t0, double t1,
                                bool move)
{
    if (curve->rational) {
        bezier_curve *piece = NULL;
        bezier_status status = bzr_subinterval(b->call, curve, t0, t1, &piece);
        return bzr_draw_made(b, status, piece, move);
    }
    /* This needs no handle, and cannot fail within [0, 1]. */
    vec2 points[BEZIER_MAX_MEASURE_DEGREE + 1];
    bzr_run_single(BZR_SUBINTERVAL, bzr_shape_of(curve, curve->degree), curve->points, t0, t1,
                   (double *)points, NULL);
    if (move)
        bzr_move(b, points[0]);
    return bzr_draw(b, curve->degree, points + 1, NULL);
}

bezier_status bzr_draw_stretch(bezier_builder *b, bzr_cutter *cutter, double from, double to,
                               bool move)
{
    const bzr_tape *tape = cutter->tape;
    size_t first = bzr_segment_at(tape->starts, tape->first, tape->end, from);
    for (size_t i = first; i < tape->end && (i == first || tape->starts[i] < to); i++) {
        double t0 = 0, t1 = 1;
        if (i == first)
            TRY(parameter_in(b->call, cutter, i, from, &t0));
        TRY(parameter_in(b->call, cutter, i, to, &t1));
        /* Lengths within the tolerance of each other may come back in the wrong order. */
        TRY(draw_piece(b, bzr_segment(tape->path, i), t0, bzr_max(t0, t1), move && i == first));
    }
    return BEZIER_OK;
}
