/* A path's tight box. */
#include "path/path.h"

bezier_status bezier_path_bounds(const bezier_path *path, double *min, double *max)
{
    REQUIRE(path);
    REQUIRE(min);
    REQUIRE(max);
    if (path->segment_count == 0)
        return FAIL(__func__, BEZIER_ERROR_DEGENERATE, "path has no segments");
    double least[] = {INFINITY, INFINITY}, most[] = {-INFINITY, -INFINITY};
    /* The joints go first, since few segments reach past them and only those need solving. */
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < path->segment_count; i++) {
            const bezier_curve *curve = bzr_segment(path, i);
            double low[2], high[2];
            if (pass == 0) {
                memcpy(low, curve->points, sizeof low);
                memcpy(high, bzr_end_point(curve), sizeof high);
            } else {
                bzr_control_box(curve, low, high);
                if (low[0] >= least[0] && low[1] >= least[1] && high[0] <= most[0] &&
                    high[1] <= most[1])
                    continue;
                TRY(bzr_on_behalf(__func__, bezier_curve_bounds(curve, low, high)));
            }
            for (size_t k = 0; k < 2; k++) {
                least[k] = bzr_min(least[k], bzr_min(low[k], high[k]));
                most[k] = bzr_max(most[k], bzr_max(low[k], high[k]));
            }
        }
    memcpy(min, least, sizeof least);
    memcpy(max, most, sizeof most);
    return BEZIER_OK;
}
