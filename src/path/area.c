/* A path's area. Open contours close by a line. */
#include "kernels/formulas/bernstein.h"
#include "kernels/formulas/gauss.h"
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
