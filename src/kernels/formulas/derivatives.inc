/* A point and its first derivatives, at a parameter in each lane. The point is evaluation's own.
 * Each order after it is the curve of the differences before, evaluated by the same formula, so a
 * polynomial's constant derivative is exact, and so are those at its ends. */
#ifndef BZR_KERNELS_FORMULAS_DERIVATIVES_INC
#define BZR_KERNELS_FORMULAS_DERIVATIVES_INC

#include "base/numbers.h"
#include "binomial.h"
#include "evaluate.inc"
#include "kernels/plain.h"

/* Unless an axis of a rational curve is constant, its extent times a weight must reach this. Then
 * what underflows in its numerator is negligible, even beside the least weight's terms. */
#define LEAST_NUMERATOR 0x1p-570

/* Each order's control values, as `[point][axis]`. A rational curve has its denominator as a last
 * axis, and its numerators count from the first point, so that being far from 0 costs no digits. */
typedef double differences[BZR_PLAIN_ORDER + 1][BZR_PLAIN_COEFFICIENTS];

/* Declines an order that is too high, and a rational axis that is too small. */
BZR_INLINE bool find_differences(bzr_plain_curve curve, size_t order, differences c)
{
    size_t n = curve.degree, d = curve.dimension, columns = d + curve.rational;
    bool plain = order <= BZR_PLAIN_ORDER;
    EACH_AXIS (axis, d) {
        double extent = 0;
        EACH (i, n) {
            double x = curve.points[i * d + axis];
            if (curve.rational && i > 0) {
                x -= curve.points[axis];
                extent = i > 1 ? bzr_max(extent, fabs(x)) : fabs(x);
            }
            c[0][i * columns + axis] = !curve.rational ? x : i > 0 ? curve.weights[i] * x : 0;
        }
        if (curve.rational && order > 0 && UNLIKELY(extent * curve.weights[0] < LEAST_NUMERATOR))
            plain &= extent == 0;
    }
    if (curve.rational)
        EACH (i, n)
            c[0][i * columns + d] = curve.weights[i];
    EACH_FROM (k, 1, BZR_PLAIN_ORDER + 1)
        if (k <= n)
            EACH_AXIS (axis, columns) {
                double before = c[k - 1][axis]; /* carried, as in bzr_to_powers */
                EACH_FROM (i, k, n + 1) {
                    double own = c[k - 1][(i - k + 1) * columns + axis];
                    c[k][(i - k) * columns + axis] = (double)(n - k + 1) * (own - before);
                    before = own;
                }
            }
    return plain;
}

/* Evaluates all columns of one order, which share a basis. */
BZR_SHAPED void evaluate_columns(size_t degree, size_t columns, const double *c, vec t, vec *values)
{
    double row[BZR_VARIANT_DEGREE + 1];
    vec basis[BZR_VARIANT_DEGREE + 1];
    prepare_basis(degree, bzr_binomials(degree, row), t, basis);
    EACH_AXIS (axis, columns)
        values[axis] =
            degree == 0 ? vec_splat(c[axis])
                        : evaluate_prepared(degree, controls_shared(c + axis, columns), t, basis);
    if (degree > 0 && UNLIKELY(vec_may_equal(t, vec_splat(1))))
        EACH_AXIS (axis, columns)
            values[axis] = vec_select(is_at(t, 1), c[degree * columns + axis] + 0.0 * values[axis],
                                      values[axis]);
}

/* What a rational curve's orders need from the ones before. */
typedef struct {
    vec x[BZR_PLAIN_ORDER + 1][BZR_PLAIN_DIMENSION + 1]; /* with the denominator's as a last axis */
    vec reciprocal;                                      /* of the denominator */
} orders;

/* Poles lie outside [0, 1]. */
BZR_INLINE bool is_clear_of_poles(bzr_plain_curve curve, vec t)
{
    return !curve.rational || vec_all(is_inside(t));
}

/* Writes the point, and returns a checksum that is finite unless some lane has overflowed. Every
 * loop must add the later orders' to it in turn, so that all decline alike. */
BZR_INLINE vec point_at(bzr_plain_curve curve, differences c, vec t, orders *o, vec *point)
{
    size_t n = curve.degree, d = curve.dimension;
    BZR_ASSUME(d > 0);
    if (!curve.rational) {
        evaluate_columns(n, d, c[0], t, point);
        return sum_lanes(d - 1, point);
    }
    double row[BZR_VARIANT_DEGREE + 1];
    vec basis[BZR_VARIANT_DEGREE + 1];
    weighted_basis(n, bzr_binomials(n, row), curve.weights, t, basis);
    o->reciprocal = 1.0 / normalise_basis(n, basis);
    EACH_AXIS (axis, d) {
        controls p = controls_shared(curve.points + axis, d);
        weighted_offsets(n, 1, &p, basis, &o->x[0][axis]);
        point[axis] = land_on_last(control(p, n), t, o->x[0][axis] + control(p, 0));
    }
    return sum_lanes(d - 1, point);
}

/* Writes order k, after those before it, and returns its checksum. */
BZR_INLINE vec derivative_at(bzr_plain_curve curve, differences c, vec t, size_t k, orders *o)
{
    size_t d = curve.dimension, columns = d + curve.rational;
    vec *x = o->x[k];
    if (k <= curve.degree)
        evaluate_columns(curve.degree - k, columns, c[k], t, x);
    else
        EACH_AXIS (axis, columns)
            x[axis] = vec_splat(0);
    /* Leibniz's rule for numerator = denominator * x, solved for order k of x. */
    double scratch[BZR_PLAIN_ORDER + 1];
    const double *row = bzr_binomials(k, scratch);
    if (curve.rational)
        EACH_AXIS (axis, d) {
            EACH_FROM (j, 1, k + 1)
                x[axis] -= row[j] * o->x[j][d] * o->x[k - j][axis];
            x[axis] *= o->reciprocal;
        }
    return sum_lanes(d - 1, x);
}

#endif
