#define BZR_UNROLL_NOTHING /* unrolling by force would swell the loops for any degree */
#include "plain_roots.h"

/* From the first guess, so many of Halley's steps bring nearly every cubic's root to within this
 * fraction of its largest coefficient, which is the rounding of the power basis. */
enum { HALLEY_STEPS = 3 };
#define SETTLED 0x1p-48
/* Between two turns a cubic starts as a parabola, and reaches its middle in this much of the time.
 */
#define BETWEEN_TURNS 0.7

/* As if the stretch were a parabola from whichever end is a turn, or else a line. */
BZR_INLINE double first_guess(double low, double high, double before, double after)
{
    double fraction = before / (before - after), rest = 1 - fraction;
    if (low == 0 && high == 1)
        return fraction;
    bool between = (low > 0) & (high < 1), from_low = (low > 0) & (!between | (fraction < rest));
    double part = sqrt(from_low ? fraction : rest) * (between ? BETWEEN_TURNS : 1);
    return low + (high - low) * (from_low ? part : 1 - part);
}

/* A fixed number of steps costs less than the branches of a bracketed search, which takes over if
 * they have not settled. */
static double cubic_root(const double *c, double low, double high, bool rising, double guess)
{
    double first = c[1] - c[0], second = c[2] - c[1], t = guess;
    const double p[] = {c[0], 3 * first, 3 * (second - first),
                        ((c[3] - c[2]) - second) - (second - first)};
    for (int step = 0; step < HALLEY_STEPS; step++) {
        double lead = p[3] * t, value = (p[0] + p[1] * t) + (p[2] + lead) * (t * t);
        double bend = p[2] + 3 * lead, slope = p[1] + (p[2] + bend) * t;
        t -= value * slope / (slope * slope - value * bend);
    }
    double value = (p[0] + p[1] * t) + (p[2] + p[3] * t) * (t * t);
    return LIKELY((t > low) & (t < high) & (fabs(value) <= SETTLED * bzr_largest(c, 4, 1)))
               ? t
               : bzr_root_between(3, c, low, high, rising, t > low && t < high ? t : guess);
}

BZR_INLINE double root_between(size_t n, const double *c, double low, double high, bool rising,
                               double guess)
{
    return n == 3 ? cubic_root(c, low, high, rising, guess)
                  : bzr_root_between(n, c, low, high, rising, guess);
}

BZR_INLINE size_t cross_between_turns(size_t n, const double *c, double clearance, double *roots)
{
    size_t changes = 0, last_change = 1;
    double nearest = fabs(c[0]);
    for (size_t i = 1; i <= n; i++) {
        bool changed = (c[i] < 0) != (c[i - 1] < 0);
        changes += changed;
        last_change = changed ? i : last_change;
        nearest = bzr_min(nearest, fabs(c[i]));
    }
    /* A curve passes each level within the clearance no more often than its control points do. */
    if (changes <= 1 && LIKELY(nearest > clearance)) {
        double above = c[last_change], below = c[last_change - 1];
        if (changes == 1)
            roots[0] = root_between(n, c, 0, 1, c[0] < 0,
                                    ((double)(int)last_change - above / (above - below)) *
                                        (1 / (double)n));
        return changes;
    }

    double legs[BZR_VARIANT_DEGREE], t[BZR_VARIANT_DEGREE + 2] = {0}, before = c[0];
    bzr_differentiate(n, c, NULL, legs);
    size_t turns = bzr_turns_of(n, legs, t + 1), count = 0;
    t[turns + 1] = 1;
    for (size_t i = 0; i <= turns; i++) {
        double after = bzr_value_inline(n, c, t[i + 1], NULL);
        if (UNLIKELY(!(fabs(after) > clearance)))
            return BZR_DECLINED;
        if ((before < 0) != (after < 0)) {
            double guess = first_guess(t[i], t[i + 1], before, after);
            roots[count++] = root_between(n, c, t[i], t[i + 1], before < 0, guess);
        }
        before = after;
    }
    return count;
}

size_t bzr_cross_between_turns(size_t degree, const double *c, double clearance, double *roots)
{
    return degree == 3 ? cross_between_turns(3, c, clearance, roots)
                       : cross_between_turns(degree, c, clearance, roots);
}
