/* A path's nearest point. */
#include "path.h"

bezier_status bezier_path_nearest(const bezier_path *path, const double *point, size_t *segment,
                                  double *t, double *distance)
{
    REQUIRE(path);
    TRY(bzr_check_numbers(__func__, "point", point, 2));
    if (path->segment_count == 0)
        return FAIL(__func__, BEZIER_ERROR_DEGENERATE, "path has no segments");
    double best = INFINITY, best_t = 0;
    size_t best_segment = 0;
    for (size_t i = 0; i < path->segment_count; i++) {
        double low[2], high[2], at, gap;
        bzr_control_box(bzr_segment(path, i), low, high);
        if (bzr_max(bzr_max(low[0] - point[0], point[0] - high[0]),
                    bzr_max(low[1] - point[1], point[1] - high[1])) > best)
            continue;
        TRY(bzr_on_behalf(__func__, bezier_curve_nearest(bzr_segment(path, i), point, &at, &gap)));
        if (gap < best) {
            best = gap;
            best_t = at;
            best_segment = i;
        }
    }
    if (segment)
        *segment = best_segment;
    if (t)
        *t = best_t;
    if (distance)
        *distance = best;
    return BEZIER_OK;
}
