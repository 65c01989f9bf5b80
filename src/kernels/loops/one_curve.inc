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

BZR_INLINE bool one_motion(bzr_motion_kind kind, bzr_plain_curve curve, double t, size_t order,
                           double *out)
{
    if (kind == BZR_POINT || kind == BZR_DERIVATIVES)
        return one_derivatives(curve, t, kind == BZR_POINT ? 0 : order, out);
    velocity v;
    double results[BZR_PLAIN_DIMENSION];
    find_velocity(curve, controls_shared(curve.points, 1), &v);
    if (UNLIKELY(kind == BZR_TANGENT ? !tangent_at(curve, &v, t, results)
                                     : !curvature_at(curve, &v, least_bend(curve, &v), t, results)))
        return false;
    size_t size = kind == BZR_TANGENT ? curve.dimension : 1;
    EACH_AXIS (axis, size)
        out[axis] = results[axis];
    return true;
}

/* These define the kernels of a row, whose curve is `rational` and has degree n and dimension d. */
#define ONE_MOTION(name, kind, rational, n, d)                                      \
    static bool name(BZR_CURVE_PARAMETERS, double t, size_t order, double *out)     \
    {                                                                               \
        (void)dimension, (void)degree;                                              \
        bzr_plain_curve curve = {d, n, rational, points, weights};                  \
        return bzr_is_plain_shape(curve) && one_motion(kind, curve, t, order, out); \
    }
#define ONE_CURVE_KERNELS(row, rational, n, d)                     \
    ONE_MOTION(derivatives_##row, BZR_DERIVATIVES, rational, n, d) \
    ONE_MOTION(tangent_##row, BZR_TANGENT, rational, n, d)         \
    ONE_MOTION(curvature_##row, BZR_CURVATURE, rational, n, d)
#define ONE_CURVE_ROW(row, point)                                \
    {                                                            \
        point, derivatives_##row, tangent_##row, curvature_##row \
    }

#endif
