/* A path's tight box. */
#include "path/path.h"

bezier_status bezier_path_bounds(const bezier_path *path, double *min, double *max)
{
    REQUIRE(path);
    REQUIRE(min);
    REQUIRE(max);
    if (path->segment_count == 0)
        return FAIL(__func__, BEZIER_ERROR_DEGENERATE, "path has no segments");
    /* The joints go first, since few segments reach past them and only those need solving. */
    bzr_box box = BZR_NO_BOX;
    for (size_t i = 0; i < path->segment_count; i++) {
        const bezier_curve *curve = bzr_segment(path, i);
        box = bzr_box_around(box, bzr_box_between(bzr_start_point(curve), bzr_end_point(curve)));
    }
    for (size_t i = 0; i < path->segment_count; i++) {
        bzr_box hull = bzr_box_of_curve(bzr_segment(path, i));
        if (!vec_any(vec_greater(box.low, hull.low) | vec_greater(hull.high, box.high)))
            continue;
        double low[2], high[2];
        TRY(bzr_on_behalf(__func__, bezier_curve_bounds(bzr_segment(path, i), low, high)));
        box = bzr_box_around(box, (bzr_box){{low[X], low[Y]}, {high[X], high[Y]}});
    }
    vec_store(min, box.low);
    vec_store(max, box.high);
    return BEZIER_OK;
}
