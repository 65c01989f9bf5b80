/* The plain path of solving: the roots of a polynomial that clearly crosses 0 at each of them. Its
 * *breaks* are 0, its turns and 1. */
#ifndef BZR_MEASURE_PLAIN_ROOTS_H
#define BZR_MEASURE_PLAIN_ROOTS_H

#include "hodograph.h"
#include "roots.h"

/* Weights that differ by more could make a curve come close and leave again, with no turn of its
 * numerator between. */
#define BZR_PLAIN_SPREAD 4

enum { BZR_DECLINED = BZR_VARIANT_DEGREE + 1 }; /* in place of a count */

/* Whether a curve's coordinates may come here, given its magnitude. */
BZR_INLINE bool bzr_has_plain_roots(size_t degree, const bezier_curve *curve, double magnitude)
{
    return degree - 1 < BZR_VARIANT_DEGREE && bzr_is_ordinary(magnitude) &&
           (!curve->rational || bzr_spread(bzr_weights(curve), degree + 1) <= BZR_PLAIN_SPREAD);
}

/* bzr_find_crossings from degree 3 on. */
size_t bzr_cross_between_turns(size_t degree, const double *c, double clearance, double *roots);

/* `gaps` has a number for each control point, and is left as the numerator of their curve, under
 * weights of at most 1. Writes where that curve crosses 0 and returns the count, or declines if it
 * may come within `clearance` of 0 at a break. `roots` has room for the degree, and at least 2. */
BZR_INLINE size_t bzr_find_crossings(size_t degree, const bezier_curve *curve, double *gaps,
                                     double clearance, double *roots)
{
    if (curve->rational) {
        const double *weights = bzr_weights(curve);
        double per_heaviest = 1 / bzr_largest(weights, degree + 1, 1);
        for (size_t i = 0; i <= degree; i++)
            gaps[i] *= weights[i] * per_heaviest;
    }
    double first = gaps[0], last = gaps[degree];
    if (UNLIKELY(!(bzr_min(fabs(first), fabs(last)) > clearance)))
        return BZR_DECLINED;
    if (degree > 2)
        return bzr_cross_between_turns(degree, gaps, clearance, roots);
    if (degree == 1) {
        roots[0] = first / (first - last);
        return (first < 0) != (last < 0);
    }
    /* A quadratic's value at its turn is its discriminant over its leading coefficient. */
    double middle = gaps[1], discriminant = middle * middle - first * last;
    return LIKELY(fabs(discriminant) > clearance * fabs(first - 2 * middle + last)) &&
                   LIKELY(fabs(discriminant) < DBL_MAX)
               ? bzr_quadratic_roots(first, middle, last, roots)
               : BZR_DECLINED;
}

#endif
