/* A path's area. Open contours close by a line.
 *
 * A segment's *moment* about an origin is twice the area of the sector between: the integral of x
 * y' - y x'. It is its chord's moment, plus its *bulge*: the moment about its own start. */
#include "core/homogeneous.h"
#include "kernels/formulas/binomial.h"
#include "kernels/formulas/gauss.h"
#include "measure/panels.h"
#include "path/path.h"
#include "plane/conic.h"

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
        double along = (to - from) * gauss_nodes[bzr_first_node(BZR_LONG_RULE) + i];
        t[i] = from + along;
        rest[i] = (1 - from) - along;
    }
    sample(2 * n - 2, numerator, t, rest, top);
    sample(n, denominator, t, rest, w);
    for (size_t i = 0; i < BZR_LONG_RULE; i++)
        sum += gauss_weights[bzr_first_node(BZR_LONG_RULE) + i] * top[i] / (w[i] * w[i]);
    return sum * (to - from);
}

/* The integral over [0, 1] of such a quotient. */
static double integrate_quotient(size_t n, const double *numerator, const double *denominator,
                                 const double *weights)
{
    /* The numerator grows little on the ellipse of a panel this narrow. Within the limit on the
     * weights, the poles keep about 2^-24 / n from [0, 1], so the halving ends. */
    double widest = 1 / (double)(n - 1), width = widest, sum = 0;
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

/* The integral of a polynomial is the mean of its Bernstein coefficients. */
static double integrate_polynomial(size_t degree, const double *scaled)
{
    double scratch[degree + 1], sum = 0;
    const double *row = bzr_binomials(degree, scratch);
    for (size_t i = 0; i <= degree; i++)
        sum += scaled[i] / row[i];
    return sum / (double)(degree + 1);
}

/* For any degree from 2. Each axis is scaled to below 2, which leaves room for the binomials.
 * Pairing the terms (i, j) and (j, i) leaves each pair's cross product with a positive factor, so
 * the weights never cancel, however unequal they are. */
static BZR_APART double any_bulge(size_t n, const bezier_curve *curve)
{
    vec2 points[n + 1], most = {0, 0};
    for (size_t i = 0; i <= n; i++) {
        points[i] = bzr_points(curve)[i] - bzr_start_point(curve);
        most = vec_max(vec_abs(points[i]), most);
    }
    vec2 units = {bzr_binade(most[X]), bzr_binade(most[Y])}, scales = 1 / units;
    double weights[n + 1], scratch[n + 1], denominator[n + 1], numerator[2 * n - 1];
    const double *row = bzr_binomials(n, scratch);
    bzr_homogeneous_weights(curve, weights);
    memset(numerator, 0, sizeof numerator);
    for (size_t j = 0; j <= n; j++) {
        points[j] *= scales;
        denominator[j] = row[j] * weights[j];
        for (size_t i = 1; i < j; i++)
            numerator[i + j - 1] += (double)(j - i) * (denominator[i] * denominator[j]) *
                                    bzr_cross(points[i], points[j]);
    }
    return (curve->rational ? integrate_quotient(n, numerator, denominator, weights)
                            : integrate_polynomial(2 * n - 2, numerator)) *
           (units[X] * units[Y]);
}

/* With a, b and c leading from a cubic's start to its other points, the bulge is
 * 3/10 (a x b + a x c + 2 b x c), which factors into one cross product. */
BZR_INLINE double moment(const bezier_curve *curve, vec2 origin)
{
    const vec2 *p = bzr_points(curve);
    size_t n = curve->degree;
    vec2 chord = p[n] - p[0], handle = p[1] - p[0];
    double of_chord = bzr_cross(p[0] - origin, chord);
    if (n == 3 && !curve->rational)
        return of_chord + bzr_cross(handle / 2 - chord, (p[2] - p[0]) + chord) * 0.6;
    if (n == 2)
        return of_chord + bzr_cross(handle, chord) *
                              (curve->rational
                                   ? bzr_conic_area_fraction(bzr_middle_weight(bzr_weights(curve)))
                                   : 2.0 / 3);
    return n < 2 ? of_chord : of_chord + any_bulge(n, curve);
}

bezier_status bezier_path_area(const bezier_path *path, double *area)
{
    REQUIRE(path);
    REQUIRE(area);
    double twice = 0;
    for (size_t k = 0, i = 0; k < path->contour_count; k++) {
        /* Seen from the contour's start, its closing line adds nothing. */
        vec2 origin = bzr_start_point(bzr_segment(path, i));
        for (; i < path->contours[k].end; i++)
            twice += moment(bzr_segment(path, i), origin);
    }
    return bzr_deliver_number(__func__, "area", twice / 2, area);
}
