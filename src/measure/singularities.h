/* The panels of a plane quadratic or cubic, in closed form. Its speed is |x' + i y'|, so it is
 * analytic except at the roots of a complex quadratic. A `vec` here is one complex number. */
#ifndef BZR_MEASURE_SINGULARITIES_H
#define BZR_MEASURE_SINGULARITIES_H

#include "base/numbers.h"
#include "kernels/backends/vector_baseline.h"

typedef struct {
    double velocity[6]; /* as the kernel integrate_plane takes it */
    size_t count;
    double real[2], imaginary[2];
    double major; /* the major axis of a panel's ellipse, over the panel */
} bzr_singularities;

/* The real and imaginary parts of p times the conjugate of q. */
BZR_INLINE vec bzr_times_conjugate(vec p, vec q)
{
    return p * q[0] + (vec){p[1], -p[0]} * q[1];
}

/* Whether a t^2 + 2 b t + c keeps to one half plane on the ellipse about [0, 1], as gentle curves
 * do. In Chebyshev's basis there, term k traces an ellipse of half axes (rho^k +- rho^-k) / 2. */
BZR_INLINE bool bzr_is_one_panel(vec a, vec b, vec c, double major, double minor)
{
    vec mean = 0.375 * a + (b + c), square = mean * mean;
    vec swing = vec_abs(bzr_times_conjugate(0.5 * a + b, mean)) * (vec){major, minor} +
                vec_abs(bzr_times_conjugate(a, mean)) *
                    ((vec){major, minor} * (major / 4) - (vec){0.125, 0});
    return swing[0] + swing[1] < square[0] + square[1];
}

/* Finds both roots. `fraction` is the tolerance over the velocity's size. */
void bzr_note_roots(vec a, vec b, vec c, double fraction, bzr_singularities *s);

/* Within these powers of two, fourth powers of the velocity neither overflow nor underflow. */
enum { BZR_MOST_UNIT_EXPONENT = 200 };

/* For the velocity a t^2 + 2 b t + c. Its Bernstein coefficients' norms are below 16 times some
 * unit in that range, and the tolerance is 2^`exponent` of that unit, or 2^-44 if that
 * is more. */
BZR_INLINE void bzr_find_singularities(vec a, vec b, vec c, int exponent, bzr_singularities *s)
{
    /* On the ellipse the speed is at most 4 times the largest coefficient, so the error is below
     * 8 size rho^-48. The quadratic in `bits` is above 2^(bits / 48) as far as the floor. */
#define RHO(bits) (1 + (bits) * (0.01445 + 0.00015 * (bits)))
#define AXES(bits)                                                       \
    {                                                                    \
        (RHO(bits) + 1 / RHO(bits)) / 2, (RHO(bits) - 1 / RHO(bits)) / 2 \
    }
#define SIX(bits) \
    AXES(bits), AXES(bits + 1), AXES(bits + 2), AXES(bits + 3), AXES(bits + 4), AXES(bits + 5)
    static const double ellipses[][2] = {SIX(24), SIX(30), SIX(36), SIX(42), SIX(48)};
    /* The rule must gain the tolerance's bits, 7 for that 8 times 16, and 2 so that it takes only a
     * quarter. Below FEWEST_BITS the ellipse is so thin that the panels grow no longer. */
    enum { SPARE_BITS = 9, FEWEST_BITS = 24 };
    int bits = SPARE_BITS - exponent;
    bits = bits > DBL_MANT_DIG ? DBL_MANT_DIG : bits < FEWEST_BITS ? FEWEST_BITS : bits;
    const double *axes = ellipses[bits - FEWEST_BITS];
    vec_store(s->velocity, a);
    vec_store(s->velocity + 2, 2 * b);
    vec_store(s->velocity + 4, c);
    s->major = axes[0];
    s->count = 0;
    if (!bzr_is_one_panel(a, b, c, axes[0], axes[1]))
        bzr_note_roots(a, b, c, 32 / (double)(INT64_C(1) << bits), s);
}

/* The furthest end whose ellipse, with foci at the panel's ends, leaves out every singularity. */
BZR_INLINE double bzr_clear_end(const bzr_singularities *s, double from, double end)
{
    for (size_t i = 0; i < s->count; i++) {
        double ahead = s->real[i] - from, aside = s->imaginary[i];
        if (aside != 0)
            end = bzr_min(end, from + (s->major * sqrt(ahead * ahead + aside * aside) - ahead) *
                                          (2 / (s->major * s->major - 1)));
        else if (ahead > 0)
            end = bzr_min(end, s->real[i]);
    }
    return end;
}

#endif
