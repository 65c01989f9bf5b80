/* What lies between two lengths along a path. */
#include "stretch.h"

static bezier_status draw_trim(bezier_builder *b, const bezier_path_ruler *ruler, double from,
                               double to)
{
    const bezier_path *path = ruler->path;
    for (size_t k = 0; k < path->contour_count; k++) {
        bzr_tape tape = bzr_tape_of(path, k, ruler->starts, ruler->tolerance);
        from = bzr_snap(&tape, from, 0);
        to = bzr_snap(&tape, to, 0);
    }
    for (size_t k = 0; k < path->contour_count && from < to; k++) {
        bzr_tape tape = bzr_tape_of(path, k, ruler->starts, ruler->tolerance);
        double start = tape.starts[tape.first], end = tape.starts[tape.end];
        if (from <= start && to >= end) {
            TRY(bzr_draw_contour(b, path, k));
        } else if (from < end && to > start) {
            bzr_cutter cutter;
            bzr_cutter_open(&tape, &cutter);
            bezier_status status =
                bzr_draw_stretch(b, &cutter, bzr_max(from, start), bzr_min(to, end), true);
            bzr_cutter_close(&cutter);
            TRY(status);
        }
    }
    return BEZIER_OK;
}

bezier_status bezier_path_trim(const bezier_path *path, double from, double to, double tolerance,
                               bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE_FINITE(from);
    REQUIRE_FINITE(to);
    bezier_path_ruler *ruler = NULL;
    TRY(bzr_path_ruler_create(__func__, path, tolerance, &ruler));
    bezier_builder b;
    bzr_builder_open(__func__, &b);
    bezier_status status = draw_trim(&b, ruler, bzr_min(from, to), bzr_max(from, to));
    free(ruler);
    return bzr_builder_conclude(&b, status, out);
}
