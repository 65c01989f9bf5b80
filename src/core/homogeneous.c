#include "homogeneous.h"

#include "evaluate.h"

double bzr_homogeneous_weights(const bezier_curve *curve, double *denominator)
{
    const double *weights = bzr_weights(curve);
    double unit = weights ? bzr_binade(bzr_largest(weights, curve->degree + 1U, 1)) : 1;
    for (size_t i = 0; i <= curve->degree; i++)
        denominator[i] = weights ? weights[i] / unit : 1;
    return unit;
}

bzr_axis_frame bzr_frame_of_axis(const bezier_curve *curve, size_t axis)
{
    size_t count = curve->degree + 1U, stride = curve->dimension;
    const double *x = curve->points + axis;
    double low = x[0], high = x[0];
    for (size_t i = 1; i < count; i++) {
        low = bzr_min(low, x[i * stride]);
        high = bzr_max(high, x[i * stride]);
    }
    double largest = bzr_max(high, -low);
    double unit = bzr_binade(largest);
    bzr_axis_frame frame = {0, unit, 1 / unit};

    /* Numbers within a factor of two subtract exactly. So an axis far from 0 is taken from its
     * first point at no loss, and a constant one vanishes. */
    frame.origin = 2 * (high - low) < largest ? x[0] * frame.scale : 0;
    return frame;
}

bzr_axis_frame bzr_homogeneous_axis(const bezier_curve *curve, size_t axis,
                                    const double *denominator, double *numerator)
{
    bzr_axis_frame frame = bzr_frame_of_axis(curve, axis);
    bzr_homogeneous_piece(curve, curve->degree, axis, frame, denominator, 0, 1, numerator);
    return frame;
}

/* Apart, so that its arrays are not on the stack beneath those of the kernels. */
static BZR_APART void map_inner_points(const bezier_curve *curve, bzr_linear_map *map,
                                       const void *context, bezier_curve *made)
{
    size_t degree = curve->degree, out_degree = made->degree;
    double denominator[degree + 1], c[1 + (degree > out_degree ? degree : out_degree)];
    double weight_unit = bzr_homogeneous_weights(curve, denominator), *weights = bzr_weights(made);
    if (weights) {
        memcpy(c, denominator, sizeof denominator);
        map(degree, c, out_degree, context);
        memcpy(weights, c, (out_degree + 1) * sizeof(double));
    }
    for (size_t axis = 0; axis < curve->dimension; axis++) {
        bzr_axis_frame frame = bzr_homogeneous_axis(curve, axis, denominator, c);
        map(degree, c, out_degree, context);
        for (size_t i = 1; i < out_degree; i++)
            bzr_point(made, i)[axis] = bzr_project(frame, weights ? c[i] / weights[i] : c[i]);
    }
    for (size_t i = 0; weights && i <= out_degree; i++)
        weights[i] *= weight_unit;
}

bezier_status bzr_map_curve(const char *call, const bezier_curve *curve, bzr_linear_map *map,
                            const void *context, double t0, double t1, bezier_curve *made)
{
    TRY(bzr_evaluate(call, curve, t0, bzr_point(made, 0)));
    TRY(bzr_evaluate(call, curve, t1, bzr_point(made, made->degree)));
    map_inner_points(curve, map, context, made);
    return bzr_check_result(call, made);
}
