/* One point of a rational curve with every check, by the formula that the vector loop uses. */
#include "kernels/formulas/huge.h"

#include "kernels/formulas/bernstein.h"
#include "kernels/formulas/binomial.h"
#include "kernels/formulas/evaluate.inc"
#include "kernels/plain.h"

BZR_INLINE vec mean_at(size_t degree, controls p, const vec *basis, vec t)
{
    return land_on_last(control(p, degree), t, weighted_mean(degree, p, basis));
}

static bzr_fault rational_axes(bzr_shape shape, const double *points, const vec *basis, vec t,
                               double *out)
{
    for (size_t axis = 0; axis < shape.dimension; axis++) {
        controls p = controls_shared(points + axis, shape.dimension);
        out[axis] = mean_at(shape.degree, p, basis, t)[0];
        if (isfinite(out[axis]))
            continue;
        vec parts[shape.degree + 1];
        for (size_t i = 0; i <= shape.degree; i++)
            parts[i] = take_apart(points[i * shape.dimension + axis]);
        out[axis] = put_together(mean_at(shape.degree, controls_in_lanes(parts), basis, t));
        if (!isfinite(out[axis]))
            return BZR_OVERFLOW;
    }
    return BZR_FINE;
}

static BZR_APART bzr_fault careful_point(bzr_shape shape, const double *points,
                                         const double *weights, double t, double *out)
{
    vec basis[shape.degree + 1];
    double row[shape.degree + 1], size = 0;
    weighted_basis(shape.degree, bzr_binomials(shape.degree, row), weights, vec_splat(t), basis);
    for (size_t i = 0; i <= shape.degree; i++)
        size += fabs(basis[i][0]);
    double denominator = normalise_basis(shape.degree, basis)[0];

    bzr_fault fault = !isfinite(t)      ? BZR_BAD_T0
                      : !isfinite(size) ? BZR_OVERFLOW
                      : bzr_is_pole(shape.degree, denominator, size)
                          ? BZR_POLE
                          : rational_axes(shape, points, basis, vec_splat(t), out);
    for (size_t axis = 0; fault != BZR_FINE && axis < shape.dimension; axis++)
        out[axis] = NAN;
    return fault;
}

bzr_fault bzr_rational_point(bzr_shape shape, const double *points, const double *weights, double t,
                             double *out)
{
    bzr_plain_curve curve = {shape.dimension, shape.degree, true, points, weights};
    return LIKELY(bzr_plain_motion(BZR_POINT, curve, t, 0, out))
               ? BZR_FINE
               : careful_point(shape, points, weights, t, out);
}
