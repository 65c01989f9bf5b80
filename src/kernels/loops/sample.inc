/* Evaluates one curve at a block of parameters, one to each lane. */
#ifndef BZR_KERNELS_LOOPS_SAMPLE_INC
#define BZR_KERNELS_LOOPS_SAMPLE_INC

#include "kernels/formulas/binomial.h"
#include "kernels/formulas/evaluate.inc"
#include "lanes.inc"

typedef struct {
    bzr_shape shape;
    const double *points;
    bool rational;
    const double *weights, *binomials;
    vec *basis; /* room for degree + 1 */
} sampler;

BZR_INLINE void prepare_sampler(sampler s, vec t)
{
    if (s.rational) {
        weighted_basis(s.shape.degree, s.binomials, s.weights, t, s.basis);
        normalise_basis(s.shape.degree, s.basis);
    } else {
        prepare_basis(s.shape.degree, s.binomials, t, s.basis);
    }
}

/* Poles lie outside [0, 1], so a block with such a parameter is left to the careful path. */
BZR_INLINE bool may_meet_pole(sampler s, vec t)
{
    return s.rational && !vec_all(is_inside(t));
}

/* Writes a vector of values for each of `count` axes from `first`. */
BZR_INLINE void sample_axes(sampler s, vec t, size_t first, size_t count, vec *values)
{
    size_t degree = s.shape.degree;
    controls p[BZR_LOW_DIMENSION];
    REPEAT(k, count, p[k] = controls_shared(s.points + first + k, s.shape.dimension));
    if (s.rational || degree > BZR_LOW_DEGREE)
        weighted_means(degree, count, p, s.basis, values);
    else
        REPEAT(k, count, values[k] = evaluate_prepared(degree, p[k], t, NULL));
    REPEAT(k, count, values[k] = land_on_last(control(p[k], degree), t, values[k]));
}

#endif
