/* Flattening, as polyline.h describes it. */
#include "polyline_plan.h"

#include "base/work_limits.h"

/* A tolerance under the first, in the gauge's unit, could ask for too many vertices. A count at
 * the second takes some hundreds. */
#define ESTIMATED_BELOW 0x1p-28
#define COARSE_TOLERANCE 0x1p-18
/* In that unit, more than any distance. It keeps a huge tolerance finite when squared. */
#define COARSEST 0x1p10

/* Vertices go as one over the tolerance's root, so a coarse count reveals a hopeless one. */
static BZR_APART bezier_status cover_all(bzr_polyline *line)
{
    if (line->limit < ESTIMATED_BELOW) {
        bzr_polyline coarse = {.call = line->call, .gauge = line->gauge};
        bzr_start_polyline(&coarse, COARSE_TOLERANCE, 0, NULL, NULL);
        TRY(bzr_cover_with_chords(&coarse, 0, 1));
        if (((double)coarse.count - 2 * line->gauge->curve->degree) *
                sqrt(COARSE_TOLERANCE / line->limit) >
            (double)bzr_most.curve_vertices)
            return bzr_too_many_vertices(line->call);
    }
    return bzr_cover_with_chords(line, 0, 1);
}

static bezier_status flatten(bzr_polyline *line)
{
    bzr_power_form form;
    if (line->gauge->curve->degree <= 1)
        bzr_extend_polyline(line, 1);
    else
        TRY(bzr_can_plan_polyline(line, &form) ? bzr_plan_polyline(line, &form) : cover_all(line));
    bzr_flush_vertices(line);
    return BEZIER_OK;
}

bezier_status bzr_flatten(const char *call, const bezier_curve *curve, double tolerance,
                          size_t capacity, double *t, double *points, size_t *count)
{
    double magnitude = bzr_magnitude(curve), scale = 1 / bzr_binade(magnitude);
    double floor = bzr_point_floor(magnitude), wanted = bzr_min(tolerance * scale, COARSEST);
    if (curve->degree > 1)
        TRY(bzr_check_floor(call, tolerance, floor));

    double buffer[bzr_gauge_size(curve)];
    bzr_gauge gauge;
    TRY(bzr_gauge_open(call, curve, scale, buffer, &gauge));
    bzr_polyline line;
    line.call = call;
    line.gauge = &gauge;
    /* Half the floor is kept back for the rounding of vertices and bounds. */
    bzr_start_polyline(&line, wanted - floor * scale / 2, capacity, t, points);
    bezier_status status = flatten(&line);
    bzr_scratch_close(&gauge.piece);
    *count = status == BEZIER_OK ? line.count : 0;
    return status;
}

bezier_status bezier_curve_flatten(const bezier_curve *curve, double tolerance, size_t capacity,
                                   double *t, double *points, size_t *count)
{
    TRY(bzr_check_measurable(__func__, curve));
    TRY(bzr_check_positive_tolerance(__func__, tolerance));
    REQUIRE(count);
    size_t found = 0;
    TRY(bzr_flatten(__func__, curve, tolerance, capacity, t, points, &found));
    return bzr_report_count(__func__, found, capacity, count);
}
