/* What a path encloses: its area, and its winding about a point. Open contours close by a line. */
#include "intersect/arcs.h"
#include "kernels/bernstein.h"
#include "kernels/gauss.h"
#include "measure/panels.h"
#include "path.h"

/* The integral of a polynomial is the mean of its Bernstein coefficients. */
static double polynomial_sweep(const bezier_curve *curve, const double *origin)
{
    size_t n = curve->degree;
    double values[2][n + 1], slope[n], product[2 * n], sum = 0;
    for (size_t i = 0; i <= n; i++) {
        values[0][i] = curve->points[2 * i] - origin[0];
        values[1][i] = curve->points[2 * i + 1] - origin[1];
    }
    for (size_t k = 0; k < 2; k++) {
        bzr_slope(n, values[1 - k], NULL, slope);
        bzr_multiply(n, values[k], n - 1, slope, product);
        for (size_t i = 0; i < 2 * n; i++)
            sum += k ? -product[i] : product[i];
    }
    return sum / (double)(2 * n);
}

/* Panels on which the speed is analytic keep clear of the poles, so they serve this integrand too.
 */
static bezier_status rational_sweep(const char *call, const bezier_curve *curve,
                                    const double *origin, double *sum)
{
    bzr_panels panels;
    TRY(bzr_panels_open(call, curve, 0, &panels));
    bezier_status status = BEZIER_OK;
    for (bzr_walk walk = bzr_walk_from(0); walk.to < 1 && status == BEZIER_OK;) {
        status = bzr_walk_on(call, &panels, 1, &walk);
        double t[BZR_LONG_RULE], motion[BZR_LONG_RULE][4], width = walk.to - walk.from;
        for (size_t i = 0; i < BZR_LONG_RULE; i++)
            t[i] = walk.from + width * gauss_nodes[BZR_SHORT_RULE + i];
        bzr_derivatives(curve, BZR_LONG_RULE, t, 1, &motion[0][0]);
        for (size_t i = 0; i < BZR_LONG_RULE; i++)
            *sum += width * gauss_weights[BZR_SHORT_RULE + i] *
                    ((motion[i][0] - origin[0]) * motion[i][3] -
                     (motion[i][1] - origin[1]) * motion[i][2]);
    }
    bzr_panels_close(&panels);
    return status;
}

bezier_status bezier_path_area(const bezier_path *path, double *area)
{
    REQUIRE(path);
    REQUIRE(area);
    double twice = 0;
    for (size_t k = 0, i = 0; k < path->contour_count; k++) {
        /* Seen from the contour's start, its closing line sweeps nothing. */
        const double *origin = bzr_segment(path, i)->points;
        for (; i < path->contours[k].end; i++) {
            if (bzr_segment(path, i)->rational)
                TRY(rational_sweep(__func__, bzr_segment(path, i), origin, &twice));
            else
                twice += polynomial_sweep(bzr_segment(path, i), origin);
        }
    }
    return bzr_deliver_number(__func__, "area", twice / 2, area);
}

/* Signed crossings of the ray from the point towards +y. A place exactly in line with the ray
 * counts as right of it, the same for both arcs that share it, so vertices and edges on the ray are
 * safe. */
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
    bzr_chain chain;
    bzr_chain_make(curve, scaling, &chain);
    int64_t sum = 0;
    for (size_t i = 0; i < chain.arcs; i++) {
        bzr_arc arc = bzr_arc_of(&chain, i);
        int right = i + 1 == chain.arcs ? ends_right : arc.to.x >= p.x;
        if (right != starts_right && bzr_abreast(&arc, p, 0).y > p.y)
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
