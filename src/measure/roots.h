/* The root finder, for polynomials in the Bernstein basis of degree up to 512. */
#ifndef BZR_MEASURE_ROOTS_H
#define BZR_MEASURE_ROOTS_H

#include "kernels/formulas/bernstein.h"
#include "kernels/formulas/binomial.h"

/* The value at t in [0, 1], and the `derivative` unless that is NULL. */
double bzr_value(size_t degree, const double *c, double t, double *derivative);

/* The same, inline where the degree is a constant. */
BZR_INLINE double bzr_value_inline(size_t degree, const double *c, double t, double *derivative)
{
    if (!__builtin_constant_p(degree) || degree == 0)
        return bzr_value(degree, c, t, derivative);
    double scratch[degree], unused;
    return bzr_value_by_row(degree, bzr_binomials(degree - 1, scratch), c, t,
                            derivative ? derivative : &unused);
}

/* The root between two parameters at which the signs differ, found from `guess`. */
double bzr_root_between(size_t degree, const double *c, double low, double high, bool rising,
                        double guess);

/* The sorted parameters inside (0, 1) where the sign changes, at most `degree` of them. Beside a
 * multiple root, rounding may add a close pair. With `rising_only` it may skip the falling ones. */
size_t bzr_roots(size_t degree, const double *c, bool rising_only, double *roots);

/* The same for a quadratic whose coefficients can be squared. It writes two numbers in any case.
 *
 * In u = t / (1 - t) it is first + 2 middle u + last u^2, whose roots are -first / q and -q / last.
 * Where they are positive, no step from there to t cancels. */
BZR_INLINE size_t bzr_quadratic_roots(double first, double middle, double last, double *roots)
{
    double discriminant = middle * middle - first * last, sign = copysign(1, middle);
    double q = fabs(middle) + sqrt(fabs(discriminant));
    first *= sign;
    last *= sign;
    double early = bzr_min(first / (first - q) + DBL_MIN, 1 - BZR_ROUNDOFF);
    double late = bzr_min(q / (q - last), 1 - BZR_ROUNDOFF);
    roots[0] = first < 0 ? early : late;
    roots[1] = bzr_max(early, late);
    return (discriminant > 0) * ((size_t)(first < 0) + (last < 0));
}

/* The turns of a polynomial of at least degree 1, from its derivative, whose coefficients can be
 * squared. It writes at least two numbers. */
BZR_INLINE size_t bzr_turns_of(size_t degree, const double *derivative, double *t)
{
    if (degree == 3)
        return bzr_quadratic_roots(derivative[0], derivative[1], derivative[2], t);
    if (degree != 2)
        return bzr_roots(degree - 1, derivative, false, t);
    t[0] = t[1] =
        bzr_min(derivative[0] / (derivative[0] - derivative[1]) + DBL_MIN, 1 - BZR_ROUNDOFF);
    return bzr_min(-bzr_min(derivative[0], derivative[1]), bzr_max(derivative[0], derivative[1])) >
           0;
}

#endif
