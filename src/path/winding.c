/* A path's winding about a point. Open contours close by a line. */
#include "intersect/monotone.h"
#include "path.h"

/* Signed crossings of the ray from the point towards +y. A place exactly in line with the ray
 * counts as right of it, the same for both pieces that share it, so vertices and edges on the ray
 * are safe. */
static int64_t crossings(const bezier_curve *curve, const double *point)
{
    double low[2], high[2];
    bzr_control_box(curve, low, high);
    if (high[0] < point[0] || low[0] >= point[0] || high[1] <= point[1])
        return 0;
    int starts_right = curve->points[0] >= point[0],
        ends_right = bzr_end_point(curve)[0] >= point[0];
    if (low[1] > point[1])
        return starts_right - ends_right;
    bzr_scaling scaling = bzr_scaling_for(bzr_magnitude(curve));
    bzr_place p = {0, bzr_scaled(scaling, point[0]), bzr_scaled(scaling, point[1])};
    bzr_monotone cut;
    bzr_cut_monotone(curve, scaling, &cut);
    int64_t sum = 0;
    for (size_t i = 0; i < cut.pieces; i++) {
        bzr_piece piece = bzr_piece_of(&cut, i);
        int right = i + 1 == cut.pieces ? ends_right : piece.to.x >= p.x;
        if (right != starts_right && bzr_facing(&piece, p, 0).y > p.y)
            sum += starts_right - right;
        starts_right = right;
    }
    return sum;
}

static bezier_status find_winding(const char *call, const bezier_path *path, const double *point,
                                  int64_t *winding)
{
    TRY(bzr_check_pointer(call, "path", path));
    TRY(bzr_check_numbers(call, "point", point, 2));
    *winding = 0;
    for (size_t k = 0, i = 0; k < path->contour_count; k++) {
        bzr_line_room closing;
        const double *end = bzr_end_point(bzr_segment(path, path->contours[k].end - 1));
        *winding += crossings(bzr_line_in(&closing, end, bzr_segment(path, i)->points), point);
        for (; i < path->contours[k].end; i++)
            *winding += crossings(bzr_segment(path, i), point);
    }
    return BEZIER_OK;
}

bezier_status bezier_path_winding(const bezier_path *path, const double *point, int64_t *winding)
{
    REQUIRE(winding);
    return find_winding(__func__, path, point, winding);
}

bezier_status bezier_path_contains(const bezier_path *path, const double *point,
                                   bezier_fill_rule rule, int32_t *inside)
{
    REQUIRE(inside);
    if (rule != BEZIER_FILL_NONZERO && rule != BEZIER_FILL_EVEN_ODD)
        return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "rule is %d, not a fill rule", (int)rule);
    int64_t winding = 0;
    TRY(find_winding(__func__, path, point, &winding));
    *inside = (rule == BEZIER_FILL_NONZERO ? winding : winding % 2) != 0;
    return BEZIER_OK;
}
