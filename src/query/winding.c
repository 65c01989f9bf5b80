/* A path's winding about a point, with or without an index. Open contours close by a line. */
#include "index.h"
#include "intersect/monotone.h"

BZR_INLINE bool misses_ray(const bzr_box *box, vec2 point)
{
    return box->high[X] < point[X] || box->low[X] >= point[X] || box->high[Y] <= point[Y];
}

/* For a point inside the curve's box. */
static BZR_APART int64_t crossings_of_pieces(const bezier_curve *curve, vec2 point,
                                             int starts_right, int ends_right)
{
    bzr_frame frame = bzr_frame_for(bzr_magnitude(curve));
    bzr_place p = {0, bzr_to_local(&frame, point)};
    bzr_monotone cut;
    bzr_cut_monotone(curve, &frame, &cut);
    int64_t sum = 0;
    for (size_t i = 0; i < cut.pieces; i++) {
        bzr_piece piece = bzr_piece_of(&cut, i);
        int right = i + 1 == cut.pieces ? ends_right : piece.to.point[X] >= p.point[X];
        if (right != starts_right && bzr_facing(&piece, p, 0).point[Y] > p.point[Y])
            sum += starts_right - right;
        starts_right = right;
    }
    return sum;
}

/* Signed crossings of the ray from the point towards +y. A place exactly in line with the ray
 * counts as right of it, the same for both pieces that share it, so vertices and edges on the
 * ray are safe. */
BZR_INLINE int64_t crossings(const bezier_curve *curve, vec2 point)
{
    bzr_box box = bzr_box_of_curve(curve);
    if (misses_ray(&box, point))
        return 0;
    int starts_right = bzr_start_point(curve)[X] >= point[X],
        ends_right = bzr_end_point(curve)[X] >= point[X];
    if (box.low[Y] > point[Y])
        return starts_right - ends_right;
    if (curve->degree == 1) {
        /* Rounding can change this sign only within the floor of the line. */
        vec2 start = bzr_start_point(curve);
        double side = bzr_cross(bzr_end_point(curve) - start, point - start);
        if (LIKELY(bzr_is_safe_square(fabs(side))))
            return (side < 0) == ends_right ? starts_right - ends_right : 0;
    }
    return crossings_of_pieces(curve, point, starts_right, ends_right);
}

static int64_t closing_crossings(const bezier_path *path, size_t contour, vec2 point)
{
    bzr_line_buffer buffer;
    const bezier_curve *first = bzr_segment(path, bzr_contour_start(path, contour)),
                       *last = bzr_segment(path, path->contours[contour].end - 1);
    return crossings(bzr_line_in(&buffer, bzr_end_point(last), bzr_start_point(first)), point);
}

static int64_t plain_winding(const bezier_path *path, vec2 point)
{
    int64_t sum = 0;
    for (size_t k = 0, i = 0; k < path->contour_count; k++) {
        sum += closing_crossings(path, k, point);
        for (; i < path->contours[k].end; i++)
            sum += crossings(bzr_segment(path, i), point);
    }
    return sum;
}

/* Over a run that lies wholly above the point, the terms of the inner joints cancel. So only the
 * runs whose boxes hold the point are opened, however many segments the ray meets. */
static int64_t contour_crossings(const bezier_path_index *index, size_t contour, vec2 point)
{
    const bezier_path *path = index->path;
    size_t first = bzr_contour_start(path, contour), ends[BZR_RUN_DEPTH];
    ends[0] = path->contours[contour].end;
    int64_t sum = 0;
    for (size_t depth = 1; depth > 0;) {
        size_t end = ends[depth - 1], middle = bzr_run_middle(first, end);
        const bzr_box *box = &index->runs[middle];
        if (end - first == 1) {
            sum += crossings(bzr_segment(path, first), point);
        } else if (!misses_ray(box, point)) {
            if (box->low[Y] <= point[Y]) {
                ends[depth++] = middle;
                continue;
            }
            sum += (bzr_start_point(bzr_segment(path, first))[X] >= point[X]) -
                   (bzr_end_point(bzr_segment(path, end - 1))[X] >= point[X]);
        }
        first = ends[--depth];
    }
    return sum;
}

/* By the same cancelling, a contour adds nothing unless its box holds the point. */
static int64_t indexed_winding(const bezier_path_index *index, vec2 point)
{
    bzr_box window = {point, point};
    bzr_window_walk walk = bzr_walk_window(&index->contours, window);
    int64_t sum = 0;
    for (size_t k; bzr_next_in_window(&walk, &k);)
        sum += closing_crossings(index->path, k, point) + contour_crossings(index, k, point);
    return sum;
}

static bezier_status fill(const char *call, int64_t winding, bezier_fill_rule rule, int32_t *inside)
{
    TRY(bzr_check_pointer(call, "inside", inside));
    TRY(bzr_check_fill_rule(call, "rule", rule));
    *inside = (rule == BEZIER_FILL_NONZERO ? winding : winding % 2) != 0;
    return BEZIER_OK;
}

bezier_status bezier_path_winding(const bezier_path *path, const double *point, int64_t *winding)
{
    REQUIRE(winding);
    REQUIRE(path);
    TRY(bzr_check_numbers(__func__, "point", point, 2));
    *winding = plain_winding(path, vec_load(point));
    return BEZIER_OK;
}

bezier_status bezier_path_contains(const bezier_path *path, const double *point,
                                   bezier_fill_rule rule, int32_t *inside)
{
    REQUIRE(path);
    TRY(bzr_check_numbers(__func__, "point", point, 2));
    return fill(__func__, plain_winding(path, vec_load(point)), rule, inside);
}

bezier_status bezier_path_index_winding(const bezier_path_index *index, const double *point,
                                        int64_t *winding)
{
    REQUIRE(winding);
    REQUIRE(index);
    TRY(bzr_check_numbers(__func__, "point", point, 2));
    *winding = indexed_winding(index, vec_load(point));
    return BEZIER_OK;
}

bezier_status bezier_path_index_contains(const bezier_path_index *index, const double *point,
                                         bezier_fill_rule rule, int32_t *inside)
{
    REQUIRE(index);
    TRY(bzr_check_numbers(__func__, "point", point, 2));
    return fill(__func__, indexed_winding(index, vec_load(point)), rule, inside);
}
