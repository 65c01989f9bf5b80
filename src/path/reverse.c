/* The path that runs the other way. */
#include "builder.h"

static bezier_status draw_reversed(bezier_builder *b, const bezier_path *path)
{
    for (size_t k = path->contour_count; k-- > 0;) {
        size_t first = bzr_contour_start(path, k), end = path->contours[k].end;
        for (size_t i = end; i-- > first;) {
            bezier_curve *made;
            bezier_status status = bezier_curve_reverse(bzr_segment(path, i), &made);
            TRY(bzr_draw_made(b, status, made, i + 1 == end));
        }
        if (path->contours[k].closed)
            TRY(bzr_close(b));
    }
    return BEZIER_OK;
}

bezier_status bezier_path_reverse(const bezier_path *path, bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(path);
    bezier_builder b;
    bzr_builder_open(__func__, &b);
    return bzr_builder_conclude(&b, draw_reversed(&b, path), out);
}
