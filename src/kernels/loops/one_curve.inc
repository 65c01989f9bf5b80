/* The plain paths for one curve at one parameter, over the scalar layer. */
#ifndef BZR_KERNELS_LOOPS_ONE_CURVE_INC
#define BZR_KERNELS_LOOPS_ONE_CURVE_INC

#include "kernels/formulas/derivatives.inc"
#include "kernels/formulas/velocity.inc"

BZR_INLINE bool one_derivatives(bzr_plain_curve curve, double t, size_t order, double *out)
{
    differences c;
    orders o;
    vec point[BZR_PLAIN_DIMENSION];
    if (UNLIKELY(!find_differences(curve, order, c) || !is_clear_of_poles(curve, t)))
        return false;
    vec checksum = point_at(curve, c, t, &o, point);
    if (UNLIKELY(!isfinite(checksum)))
        return false;
    EACH_AXIS (axis, curve.dimension)
        out[axis] = point[axis];
    EACH_FROM (k, 1, BZR_PLAIN_ORDER + 1) {
        if (k > order)
            break;
        checksum += derivative_at(curve, c, t, k, &o);
        EACH_AXIS (axis, curve.dimension)
            out[k * curve.dimension + axis] = o.x[k][axis];
    }
    return isfinite(checksum);
}

/* These three take an order only so that all have one type. */
BZR_INLINE bool one_point(bzr_plain_curve curve, double t, size_t order, double *out)
{
    (void)order;
    return one_derivatives(curve, t, 0, out);
}

BZR_INLINE bool one_tangent(bzr_plain_curve curve, double t, size_t order, double *out)
{
    (void)order;
    velocity v;
    double unit[BZR_PLAIN_DIMENSION];
    find_velocity(curve, controls_shared(curve.points, 1), &v);
    if (UNLIKELY(!tangent_at(curve, &v, t, unit)))
        return false;
    EACH_AXIS (axis, curve.dimension)
        out[axis] = unit[axis];
    return true;
}

BZR_INLINE bool one_curvature(bzr_plain_curve curve, double t, size_t order, double *out)
{
    (void)order;
    velocity v;
    double curvature;
    find_velocity(curve, controls_shared(curve.points, 1), &v);
    if (UNLIKELY(!curvature_at(curve, &v, least_bend(curve, &v), t, &curvature)))
        return false;
    *out = curvature;
    return true;
}

/* These define the kernels of a row, whose curve is `rational` and has degree n and dimension d. */
#define ONE_MOTION(kind, row, rational, n, d)                                           \
    static bool kind##_##row(BZR_CURVE_PARAMETERS, double t, size_t order, double *out) \
    {                                                                                   \
        (void)dimension, (void)degree;                                                  \
        bzr_plain_curve curve = {d, n, rational, points, weights};                      \
        return bzr_is_plain_shape(curve) && one_##kind(curve, t, order, out);           \
    }
#define ONE_CURVE_KERNELS(...)           \
    ONE_MOTION(derivatives, __VA_ARGS__) \
    ONE_MOTION(tangent, __VA_ARGS__) ONE_MOTION(curvature, __VA_ARGS__)
#define ONE_CURVE_ROW(row, point)                                \
    {                                                            \
        point, derivatives_##row, tangent_##row, curvature_##row \
    }

#endif
