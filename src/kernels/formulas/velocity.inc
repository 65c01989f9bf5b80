/* A curve's velocity as polynomials, and its tangent and curvature where it is plainly moving.
 *
 * Coefficients are *scaled*: Bernstein ones times their binomials. Horner's rule on those has only
 * sums of products, so each value is accurate relative to its own terms. */
#ifndef BZR_KERNELS_FORMULAS_VELOCITY_INC
#define BZR_KERNELS_FORMULAS_VELOCITY_INC

#include "base/numbers.h"
#include "binomial.h"
#include "evaluate.inc"
#include "kernels/plain.h"

/* A curve is plainly moving above this fraction of its velocity's largest coefficient. That is 2^6
 * times the rounding of Horner's rule at the highest plain degree. */
#define LEAST_MOTION 0x1p-41
/* Rounding the control points of a straight curve leaves under m n^2 d times this, in the unit that
 * least_bend names: 2^6 roundoffs across each leg, twice for each derivative, and 2 to spare. */
#define STRAIGHT_ROUNDING 0x1p-44

enum { MOST_VELOCITY_DEGREE = 2 * BZR_VARIANT_DEGREE - 2 };

/* The numerators, over the denominator squared if the curve is rational. */
typedef struct {
    vec numerators[BZR_PLAIN_COEFFICIENTS]; /* an axis at a time */
    vec denominator[BZR_VARIANT_DEGREE + 1];
    vec size; /* the sum over the axes of the largest Bernstein coefficient, which bounds the norm
               */
} velocity;

/* Horner's rule; `rest` is 1 - t. */
BZR_INLINE vec scaled_value(size_t degree, controls c, vec t, vec rest)
{
    vec sum = control(c, 0), power = t;
    EACH_FROM (i, 1, degree + 1) {
        sum = sum * rest + control(c, i) * power;
        power *= t;
    }
    return sum;
}

BZR_INLINE vec size_of(size_t dimension, size_t m, const vec *numerators)
{
    double scratch[MOST_VELOCITY_DEGREE + 1];
    const double *row = bzr_binomials(m, scratch);
    vec size = vec_splat(-0.0);
    EACH_AXIS (axis, dimension) {
        const vec *c = numerators + axis * (m + 1);
        vec largest = vec_max(vec_abs(c[0]), vec_abs(c[m]));
        EACH_FROM (i, 1, m)
            largest = vec_max(largest, vec_abs(c[i]) * (1 / row[i]));
        size += largest;
    }
    return size;
}

/* One axis of the quotient rule. Pairing the terms (i, j) and (j, i) leaves only differences of
 * points, so the distance from the origin costs no digits. */
BZR_INLINE void quotient_numerator(size_t n, controls p, size_t stride, const vec *w, vec *c)
{
    EACH_FROM (i, 0, n)
        EACH_FROM (j, i + 1, n + 1) {
            vec term =
                (double)(j - i) * (w[i] * w[j]) * (control(p, j * stride) - control(p, i * stride));
            c[i + j - 1] = i == 0 || j == n ? term : c[i + j - 1] + term;
        }
}

/* `points` has the coordinates of `curve`, or those of another of its shape in each lane. */
BZR_INLINE void find_velocity(bzr_plain_curve curve, controls points, velocity *v)
{
    size_t n = curve.degree, m = bzr_velocity_degree_of(curve), d = curve.dimension;
    double scratch[BZR_VARIANT_DEGREE + 1];
    const double *row = bzr_binomials(curve.rational ? n : m, scratch);
    if (curve.rational)
        EACH (i, n)
            v->denominator[i] = vec_splat(row[i] * curve.weights[i]);
    EACH_AXIS (axis, d) {
        controls p = controls_from(points, axis);
        vec *c = v->numerators + axis * (m + 1);
        if (curve.rational)
            quotient_numerator(n, p, d, v->denominator, c);
        else
            EACH (i, m)
                c[i] = (double)n * row[i] * (control(p, (i + 1) * d) - control(p, i * d));
    }
    v->size = size_of(d, m, v->numerators);
}

/* Whether fourth powers of a size neither overflow nor underflow. */
BZR_INLINE vec_mask is_ordinary(vec size)
{
    vec_mask large_enough = vec_greater(size, vec_splat(1 / BZR_PLAIN_RANGE));
    vec_mask small_enough = vec_greater(vec_splat(BZR_PLAIN_RANGE), size);
    return large_enough & small_enough;
}

/* Writes the numerators at t and their squared norm, and says whether every lane plainly moves. */
BZR_INLINE bool is_moving(bzr_plain_curve curve, const velocity *v, vec t, vec *values, vec *square)
{
    size_t m = bzr_velocity_degree_of(curve);
    *square = vec_splat(-0.0);
    EACH_AXIS (axis, curve.dimension) {
        values[axis] =
            scaled_value(m, controls_in_lanes(v->numerators + axis * (m + 1)), t, 1.0 - t);
        *square += values[axis] * values[axis];
    }
    vec least = LEAST_MOTION * v->size;
    vec_mask plain = is_ordinary(v->size), inside = is_inside(t),
             moving = vec_greater(*square, least * least);
    return vec_all(plain & inside & moving);
}

/* Writes the unit tangent, and says whether it is right in every lane. Dividing each axis keeps a
 * tangent along one exact. */
BZR_INLINE bool tangent_at(bzr_plain_curve curve, const velocity *v, vec t, vec *unit)
{
    vec square;
    if (UNLIKELY(!is_moving(curve, v, t, unit, &square)))
        return false;
    vec speed = vec_sqrt(square);
    EACH_AXIS (axis, curve.dimension)
        unit[axis] /= speed;
    return true;
}

/* The most that velocity times acceleration across it can be on a curve that is straight to within
 * rounding. It goes as the magnitude, the velocity's size and the squared weights. */
BZR_INLINE vec least_bend(bzr_plain_curve curve, const velocity *v)
{
    size_t n = curve.degree, d = curve.dimension;
    double magnitude = 0, heaviest = curve.rational ? 0 : 1;
    EACH_AXIS (axis, d) {
        double largest = fabs(curve.points[axis]);
        EACH_FROM (i, 1, n + 1)
            largest = bzr_max(largest, fabs(curve.points[i * d + axis]));
        magnitude = axis ? bzr_max(magnitude, largest) : largest;
    }
    if (curve.rational)
        EACH (i, n)
            heaviest = bzr_max(heaviest, curve.weights[i]);
    double rounding = STRAIGHT_ROUNDING * (double)((bzr_velocity_degree_of(curve) + 1) * n * n * d);
    return v->size * (rounding * (magnitude * (heaviest * heaviest)));
}

/* The derivative of one numerator. That of the denominator only adds to the acceleration along the
 * tangent. */
BZR_INLINE vec acceleration_at(size_t m, const vec *c, vec t)
{
    vec derivative[MOST_VELOCITY_DEGREE];
    if (m == 0)
        return vec_splat(0);
    EACH (i, m - 1)
        derivative[i] = (double)(i + 1) * c[i + 1] - (double)(m - i) * c[i];
    return scaled_value(m - 1, controls_in_lanes(derivative), t, 1.0 - t);
}

/* Writes the curvature, and says whether it is right in every lane. `least` is least_bend's. */
BZR_INLINE bool curvature_at(bzr_plain_curve curve, const velocity *v, vec least, vec t,
                             vec *curvature)
{
    size_t m = bzr_velocity_degree_of(curve);
    vec x[BZR_PLAIN_DIMENSION], a[BZR_PLAIN_DIMENSION], square, along = vec_splat(-0.0);
    bool moving = is_moving(curve, v, t, x, &square);
    EACH_AXIS (axis, curve.dimension) {
        a[axis] = acceleration_at(m, v->numerators + axis * (m + 1), t);
        along += a[axis] * x[axis];
    }
    vec_mask bent;
    if (curve.dimension == 2) {
        vec cross = x[0] * a[1] - x[1] * a[0];
        bent = vec_greater(vec_abs(cross), least);
        *curvature = cross / (square * vec_sqrt(square));
    } else {
        /* Taking away the part along the tangent loses no digits, as Lagrange's identity would. */
        vec per_square = 1.0 / square, across = vec_splat(-0.0);
        along *= per_square;
        EACH_AXIS (axis, curve.dimension)
            across += (a[axis] - along * x[axis]) * (a[axis] - along * x[axis]);
        bent = vec_greater(across * square, least * least);
        *curvature = vec_sqrt(across) * per_square;
    }
    if (curve.rational) {
        vec w = scaled_value(curve.degree, controls_in_lanes(v->denominator), t, 1.0 - t);
        *curvature *= w * w;
    }
    return moving && vec_all(bent);
}

#endif
