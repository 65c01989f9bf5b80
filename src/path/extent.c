/* Where a path lies: its box, its nearest point and its polylines. */
#include "path.h"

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
                TRY(bzr_blame(__func__, bezier_curve_bounds(curve, low, high)));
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
        TRY(bzr_blame(__func__, bezier_curve_nearest(bzr_segment(path, i), point, &at, &gap)));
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

/* Each segment's first vertex overwrites the last one's last, which is the same point. */
static bezier_status flatten_segments(const char *call, const bezier_path *path, size_t first,
                                      size_t count, double tolerance, size_t capacity,
                                      double *points, size_t *total)
{
    *total = 1;
    for (size_t i = first; i < first + count; i++) {
        size_t at = *total - 1, made = 0, room = at < capacity ? capacity - at : 0;
        TRY(bzr_flatten(call, bzr_segment(path, i), tolerance, room, NULL,
                        room ? points + 2 * at : NULL, &made));
        *total = at + made;
        if (*total > BZR_MOST_MADE + count)
            return FAIL(call, BEZIER_ERROR_LIMIT, "tolerance would take more than 2^24 vertices");
    }
    return BEZIER_OK;
}

bezier_status bezier_path_flatten(const bezier_path *path, size_t contour, double tolerance,
                                  size_t capacity, double *points, size_t *count)
{
    size_t first = 0, segments = 0, total;
    TRY(bzr_blame(__func__, bezier_path_contour(path, contour, &first, &segments, NULL)));
    TRY(bzr_check_positive_tolerance(__func__, tolerance));
    REQUIRE(count);
    if (capacity > 0)
        REQUIRE(points);
    /* Vertices go as one over the tolerance's root, so a coarse count foretells a hopeless one. */
    if (tolerance < 0x1p-24 * bzr_magnitude(bzr_segment(path, first))) {
        TRY(flatten_segments(__func__, path, first, segments, tolerance * 0x1p16, 0, NULL, &total));
        if (total > 4 * segments + BZR_MOST_MADE / 256)
            return FAIL(__func__, BEZIER_ERROR_LIMIT,
                        "tolerance would take more than 2^24 vertices");
    }
    TRY(flatten_segments(__func__, path, first, segments, tolerance, capacity, points, &total));
    return bzr_report_count(__func__, total, capacity, count);
}
