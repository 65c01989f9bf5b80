/* The proof that a rule is good enough on a panel. measure/panels.h defines the words.
 *
 * If the speed is analytic within a panel's ellipse and at most K there, a rule of N nodes errs by
 * under 32/15 K rho^-2N / (1 - rho^-2) of the panel's width, since the speed's Chebyshev
 * coefficient of degree k is at most 2 K rho^-k. So the tolerance fixes a rule and an ellipse, and
 * it is left to show that the ellipse holds no singularity.
 *
 * The squared speed vanishes where the velocity's real and imaginary parts are perpendicular and
 * equally long. That cannot be while the real part along some direction exceeds the imaginary part
 * across it, in any dimension. In Chebyshev's basis on the panel, term k traces an ellipse of half
 * axes cosh k x and sinh k x, where rho is e^x. So we take the direction of term 0, and each other
 * term can *swing* the balance by the hypotenuse of its part along that times the first axis, and
 * its part across times the second. Term 0 must outweigh all the swings.
 *
 * An ellipse is held as its *girth*, sinh^2 x. */
#ifndef BZR_KERNELS_FORMULAS_ELLIPSES_INC
#define BZR_KERNELS_FORMULAS_ELLIPSES_INC

#include "gauss.h"
#include "velocity.inc"

#include <string.h>

/* That test also bounds K, by 4 times term 0 on the thinnest ellipse. The error is then under 17
 * times that term times rho^-2N, and may take half of the tolerance. */
#define ERROR_FACTOR 34.0
/* The *bits* are those that a rule must gain: rho^2N is 2 to their power. Fewer than the first
 * would make an ellipse thinner than rho = sqrt(2). Past the second, the middle rule would need so
 * many panels that the long one costs less. */
#define FEWEST_BITS 16.0
#define LONG_RULE_BITS 27.0
/* A swing must stay under this fraction of term 0, which leaves room for rounding. */
#define MOST_SWING (1 - 0x1p-6)

/* The logarithm to base 2 of a normal number over 2^12, but for a constant and under 0.09 bits: its
 * own bits, read as a fraction. */
BZR_INLINE vec rough_logarithm(vec x)
{
    typedef uint64_t bits_of_lanes __attribute__((vector_size(sizeof(vec))));
    bits_of_lanes bits;
    memcpy(&bits, &x, sizeof bits);
    bits = bits >> 12 | UINT64_C(0x3ff) << 52;
    memcpy(&x, &bits, sizeof bits);
    return x;
}

/* At least the logarithm to base 2 of `top` over `bottom`, divided by `root`. */
BZR_INLINE vec bits_between(vec top, vec bottom, double root)
{
    return (rough_logarithm(top) - rough_logarithm(bottom)) * (0x1p12 / root) + 0.09 / root;
}

/* The girth for a rule to gain so many bits, rounded up. The last term of the series is enlarged to
 * cover the rest, as far as 64 bits with the long rule. */
BZR_INLINE vec girth_for(vec bits, vec per_node)
{
    const double half_ln_2 = 0.34658;
    vec x = bits * (per_node * half_ln_2), square = x * x;
    return square + square * square * (1 / 2.6);
}

/* Returns the rule for so many bits, and writes its girth. */
BZR_INLINE vec choose_rule(vec bits, vec *girth)
{
    vec_mask fine = vec_greater(bits, vec_splat(LONG_RULE_BITS));
    *girth = girth_for(
        vec_max(bits, vec_splat(FEWEST_BITS)),
        vec_select(fine, vec_splat(1.0 / BZR_LONG_RULE), vec_splat(1.0 / BZR_MIDDLE_RULE)));
    return vec_select(fine, vec_splat(BZR_LONG_RULE), vec_splat(BZR_MIDDLE_RULE));
}

/* Those of the terms up to `degree`, by Chebyshev's recurrence for cosh 2 k x. */
BZR_INLINE void girths_of_terms(size_t degree, vec girth, vec *girths)
{
    girths[0] = vec_splat(0);
    girths[1] = girth;
    EACH_FROM (k, 2, degree + 1)
        girths[k] = k == 2 ? 4.0 * girth * (1.0 + girth)
                           : (2.0 + 4.0 * girth) * girths[k - 1] - girths[k - 2] + 2.0 * girth;
}

/* For a velocity's Chebyshev terms, an axis at a time. */
BZR_INLINE vec dot_of_terms(size_t dimension, size_t m, const vec *c, size_t j, size_t k)
{
    vec dot = vec_splat(-0.0);
    EACH_AXIS (axis, dimension)
        dot += c[axis * (m + 1) + j] * c[axis * (m + 1) + k];
    return dot;
}

/* The square of term k's swing, times `mean`, which is the square of term 0. */
BZR_INLINE vec squared_swing(size_t dimension, size_t m, const vec *c, size_t k, vec mean,
                             vec girth)
{
    vec along = dot_of_terms(dimension, m, c, 0, k);
    return along * along + dot_of_terms(dimension, m, c, k, k) * mean * girth;
}

#endif
