/* A path's area. Open contours close by a line.
 *
 * A segment's *moment* about an origin is twice the area of the sector between: the integral of x
 * y' - y x'. */
#include "core/homogeneous.h"
#include "kernels/formulas/binomial.h"
#include "kernels/formulas/gauss.h"
#include "measure/panels.h"
#include "path/path.h"

/* The integral of a polynomial is the mean of its Bernstein coefficients. */
static double polynomial_moment(const bezier_curve *curve, vec2 origin)
{
    size_t n = curve->degree;
    double values[2][n + 1], derivative[n], product[2 * n], sum = 0;
    for (size_t i = 0; i <= n; i++) {
        values[X][i] = bzr_points(curve)[i][X] - origin[X];
        values[Y][i] = bzr_points(curve)[i][Y] - origin[Y];
    }
    for (size_t k = 0; k < 2; k++) {
        bzr_differentiate(n, values[1 - k], NULL, derivative);
        bzr_multiply(n, values[k], n - 1, derivative, product);
        for (size_t i = 0; i < 2 * n; i++)
            sum += k ? -product[i] : product[i];
    }
    return sum / (double)(2 * n);
}

/* Horner's rule at all nodes of a panel, on Bernstein coefficients that hold their binomials. */
static void sample(size_t degree, const double *c, const double *t, const double *rest,
                   double *restrict values)
{
    double powers[BZR_LONG_RULE];
    for (size_t i = 0; i < BZR_LONG_RULE; i++) {
        values[i] = c[0];
        powers[i] = 1;
    }
    for (size_t k = 1; k <= degree; k++)
        for (size_t i = 0; i < BZR_LONG_RULE; i++) {
            powers[i] *= t[i];
            values[i] = values[i] * rest[i] + c[k] * powers[i];
        }
}

/* Gauss's rule for a numerator of degree 2 n - 2 over the square of a denominator of degree n. */
static double integrate_panel(size_t n, const double *numerator, const double *denominator,
                              double from, double to)
{
    double t[BZR_LONG_RULE], rest[BZR_LONG_RULE], top[BZR_LONG_RULE], w[BZR_LONG_RULE], sum = 0;
    for (size_t i = 0; i < BZR_LONG_RULE; i++) {
        /* 1 - t is measured from the far end: t alone is too coarse where a curve rushes there. */
        double along = (to - from) * gauss_nodes[BZR_SHORT_RULE + i];
        t[i] = from + along;
        rest[i] = (1 - from) - along;
    }
    sample(2 * n - 2, numerator, t, rest, top);
    sample(n, denominator, t, rest, w);
    for (size_t i = 0; i < BZR_LONG_RULE; i++)
        sum += gauss_weights[BZR_SHORT_RULE + i] * top[i] / (w[i] * w[i]);
    return sum * (to - from);
}

/* The moment of points about 0. Pairing the terms (i, j) and (j, i) leaves each pair's cross
 * product with a positive factor, so the weights never cancel, however unequal they are. */
static double weighted_moment(size_t n, const vec2 *points, const double *weights)
{
    double scratch[n + 1], denominator[n + 1], numerator[2 * n - 1], sum = 0;
    const double *row = bzr_binomials(n, scratch);
    memset(numerator, 0, sizeof numerator);
    for (size_t j = 0; j <= n; j++) {
        denominator[j] = row[j] * weights[j];
        for (size_t i = 0; i < j; i++)
            numerator[i + j - 1] += (double)(j - i) * (denominator[i] * denominator[j]) *
                                    bzr_cross(points[i], points[j]);
    }
    /* The numerator grows little on the ellipse of a panel this narrow. Within the limit on the
     * weights, the poles keep about 2^-24 / n from [0, 1], so the halving ends. */
    double widest = 1 / (double)(n - 1), width = widest;
    for (double from = 0; from < 1;) {
        double to = bzr_min(from + width, 1);
        if (bzr_clears_poles(n, weights, from, to)) {
            sum += integrate_panel(n, numerator, denominator, from, to);
            from = to;
            width = bzr_min(2 * width, widest);
        } else {
            width /= 2;
        }
    }
    return sum;
}

/* The chord's moment, and the segment's about its own start. For that each axis is scaled to below
 * 2, which leaves room for the binomials. */
static double rational_moment(const bezier_curve *curve, vec2 origin)
{
    size_t n = curve->degree;
    vec2 start = bzr_start_point(curve), points[n + 1], most = {0, 0};
    double chord = bzr_cross(start - origin, bzr_end_point(curve) - start), weights[n + 1];
    if (n <= 1)
        return chord;
    for (size_t i = 0; i <= n; i++) {
        points[i] = bzr_points(curve)[i] - start;
        most = bzr_larger(vec_abs(points[i]), most);
    }
    vec2 units = {bzr_binade(most[X]), bzr_binade(most[Y])};
    for (size_t i = 0; i <= n; i++)
        points[i] /= units;
    bzr_homogeneous_weights(curve, weights);
    return chord + weighted_moment(n, points, weights) * (units[X] * units[Y]);
}

bezier_status bezier_path_area(const bezier_path *path, double *area)
{
    REQUIRE(path);
    REQUIRE(area);
    double twice = 0;
    for (size_t k = 0, i = 0; k < path->contour_count; k++) {
        /* Seen from the contour's start, its closing line adds nothing. */
        vec2 origin = bzr_start_point(bzr_segment(path, i));
        for (; i < path->contours[k].end; i++) {
            const bezier_curve *curve = bzr_segment(path, i);
            twice +=
                curve->rational ? rational_moment(curve, origin) : polynomial_moment(curve, origin);
        }
    }
    return bzr_deliver_number(__func__, "area", twice / 2, area);
}
