/* The blossom, and de Casteljau's triangle, whose entries are blossoms of 0, 1 and t. */
#include "core/evaluate.h"
#include "core/homogeneous.h"
#include "kernels/formulas/bernstein.h"

/* A level of the denominator's triangle, beside the sizes of its entries' terms. */
typedef struct {
    size_t degree;
    double *values, *sizes;
} denominator;

static denominator start_denominator(const bezier_curve *curve, double *values, double *sizes)
{
    bzr_homogeneous_weights(curve, values);
    memcpy(sizes, values, (curve->degree + 1U) * sizeof(double));
    return (denominator){curve->degree, values, sizes};
}

static void step_denominator(const bezier_curve *curve, denominator *w, double t)
{
    if (curve->rational) {
        bzr_casteljau_step(w->degree, w->values, 1 - t, t);
        bzr_casteljau_step(w->degree, w->sizes, fabs(1 - t), fabs(t));
    }
    w->degree--;
}

static bzr_fault divide(const bezier_curve *curve, bzr_axis_frame frame, double numerator,
                        denominator w, size_t i, double *x)
{
    if (isfinite(w.sizes[i]) && bzr_is_pole(curve->degree, w.values[i], w.sizes[i]))
        return BZR_POLE;
    *x = bzr_project(frame, numerator / w.values[i]);
    return isfinite(*x) && isfinite(w.sizes[i]) ? BZR_FINE : BZR_OVERFLOW;
}

bezier_status bezier_curve_blossom(const bezier_curve *curve, const double *t, double *point)
{
    REQUIRE(curve);
    REQUIRE(point);
    size_t degree = curve->degree;
    TRY(bzr_check_numbers(__func__, "t", t, degree));
    double weights[degree + 1], values[degree + 1], c[degree + 1], sizes[degree + 1];
    double result[curve->dimension];
    bzr_homogeneous_weights(curve, weights);
    denominator w = start_denominator(curve, values, sizes);
    for (size_t i = 0; i < degree; i++)
        step_denominator(curve, &w, t[i]);
    for (size_t axis = 0; axis < curve->dimension; axis++) {
        bzr_axis_frame frame = bzr_homogeneous_axis(curve, axis, weights, c);
        for (size_t i = 0; i < degree; i++)
            bzr_casteljau_step(degree - i, c, 1 - t[i], t[i]);
        bzr_fault fault = divide(curve, frame, c[0], w, 0, &result[axis]);
        if (fault != BZR_FINE)
            return FAIL(__func__, BEZIER_ERROR_NOT_FINITE, "the blossom at t %s",
                        fault == BZR_POLE ? "is at a pole" : "overflows");
    }
    memcpy(point, result, sizeof result);
    return BEZIER_OK;
}

/* The levels below the control points, for one axis. With NULL arrays it only looks for faults. */
static bzr_fault triangle_axis(const bezier_curve *curve, size_t axis, double t, double *points,
                               double *weights)
{
    size_t degree = curve->degree, entry = degree + 1;
    double values[degree + 1], sizes[degree + 1], c[degree + 1];
    double weight_unit = bzr_homogeneous_weights(curve, values);
    bzr_axis_frame frame = bzr_homogeneous_axis(curve, axis, values, c);
    denominator w = start_denominator(curve, values, sizes);
    while (w.degree > 0) {
        bzr_casteljau_step(w.degree, c, 1 - t, t);
        step_denominator(curve, &w, t);
        for (size_t i = 0; i <= w.degree; i++, entry++) {
            double x, weight = values[i] * weight_unit;
            bzr_fault fault =
                isfinite(weight) ? divide(curve, frame, c[i], w, i, &x) : BZR_OVERFLOW;
            if (fault != BZR_FINE)
                return fault;
            if (points)
                points[entry * curve->dimension + axis] = x;
            if (weights)
                weights[entry] = weight;
        }
    }
    return BZR_FINE;
}

bezier_status bezier_curve_de_casteljau(const bezier_curve *curve, double t, double *points,
                                        double *weights)
{
    REQUIRE(curve);
    REQUIRE(points);
    size_t degree = curve->degree, dimension = curve->dimension;
    double apex[dimension];
    TRY(bzr_evaluate(__func__, curve, t, apex));
    for (size_t axis = 0; (t < 0 || t > 1) && axis < dimension; axis++)
        TRY(bzr_report_point(__func__, triangle_axis(curve, axis, t, NULL, NULL), t));

    memcpy(points, curve->points, bzr_size(dimension, degree) * sizeof(double));
    for (size_t i = 0; weights && i <= degree; i++)
        weights[i] = curve->rational ? bzr_weights(curve)[i] : 1;
    for (size_t axis = 0; axis < dimension; axis++)
        triangle_axis(curve, axis, t, points, weights);
    memcpy(points + degree * (degree + 3) / 2 * dimension, apex, sizeof apex);
    return BEZIER_OK;
}
