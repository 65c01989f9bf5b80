/* The length of a quadratic or cubic that is gentle enough for one panel, as nine in ten of a
 * font's are. A plan would cost more than the rule itself, so here the test and the rule share
 * their terms. Rounding those moves the speed by a few roundoffs, and the test is of the speed so
 * moved.
 */
#ifndef BZR_KERNELS_FORMULAS_ONE_PANEL_INC
#define BZR_KERNELS_FORMULAS_ONE_PANEL_INC

#include "ellipses.inc"
#include "quadrature.inc"

/* Term 0 is under 12 times the magnitude, and on so wide an ellipse the error's factor is under 8
 * and not 17. So these bits reach the floor. */
#define FLOOR_BITS 49.6
/* A curve that fails gets a second chance with the double rule, whose ellipse is thinner still. The
 * error's factor there is at most 79, so it must gain this much more. */
#define THIN_BITS 2.3

/* Whether term 0 outweighs the others. Squaring twice leaves the square roots to the rule. */
BZR_INLINE vec_mask outweighs_swings(size_t dimension, size_t m, const vec *c, vec mean, vec girth)
{
    vec girths[CENTRED_TERMS];
    girths_of_terms(m, girth, girths);
    vec first = squared_swing(dimension, m, c, 1, mean, girths[1]);
    vec second = m == 2 ? squared_swing(dimension, m, c, 2, mean, girths[2]) : vec_splat(0);
    vec rest = MOST_SWING * MOST_SWING * (mean * mean) - first - second;
    return vec_greater(rest * vec_abs(rest), 4.0 * first * second) & is_ordinary(mean);
}

/* Writes the centred terms of a curve in each lane, and returns its rule, or else 0. */
BZR_INLINE vec test_one_panel(bzr_plain_curve curve, controls points, double from, double to,
                              double tolerance, bool may_double, vec *terms)
{
    size_t d = curve.dimension, m = curve.degree - 1;
    velocity v;
    find_velocity(curve, points, &v);
    EACH_AXIS (axis, d)
        centre_terms(m, controls_in_lanes(v.numerators + axis * (m + 1)),
                     terms + axis * CENTRED_TERMS);
    if (UNLIKELY(from > 0 || to < 1))
        move_terms(d, m, from, to, terms);

    vec c[CENTRED_TERMS * BZR_COMMON_DIMENSION];
    EACH_AXIS (axis, d) {
        const vec *y = terms + axis * CENTRED_TERMS;
        vec *own = c + axis * (m + 1);
        own[1] = 0.5 * y[1];
        if (m == 2)
            own[2] = 0.125 * y[2];
        own[0] = m == 2 ? y[0] + own[2] : y[0];
    }
    vec mean = dot_of_terms(d, m, c, 0, 0), allowed = vec_splat(tolerance * (1 / ERROR_FACTOR));
    vec bits = vec_min(bits_between(mean, allowed * allowed, 2), vec_splat(FLOOR_BITS));
    vec girth, rule = choose_rule(bits, &girth);
    vec_mask passes = outweighs_swings(d, m, c, mean, girth);
    if (LIKELY(vec_all(passes)))
        return rule;
    if (!may_double)
        return vec_select(passes, rule, vec_splat(0));
    girth = girth_for(vec_max(bits, vec_splat(FEWEST_BITS)) + THIN_BITS,
                      vec_splat(1.0 / BZR_DOUBLE_RULE));
    vec_mask at_last = outweighs_swings(d, m, c, mean, girth);
    return vec_select(passes, rule, vec_select(at_last, vec_splat(BZR_DOUBLE_RULE), vec_splat(0)));
}

#endif
