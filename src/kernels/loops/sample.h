/* The loop that evaluates one curve at many parameters, one to each lane. */
#ifndef BZR_KERNELS_LOOPS_SAMPLE_H
#define BZR_KERNELS_LOOPS_SAMPLE_H

#include "loops.h"

typedef struct {
    bzr_shape shape;
    const double *points;
    bool rational;
    const double *weights, *binomials;
    vec *basis; /* room for degree + 1 */
    bool fixed; /* the shape is known when compiling */
} sampler;

/* Stores some axes of a block's points, as run_block does. */
BZR_INLINE bool sample_axes(sampler s, parameter at, size_t first, size_t axes, double *out,
                            vec *zeros)
{
    vec values[BZR_LOW_DIMENSION] = {0};
    UNROLL
    for (size_t i = 0; i < axes; i++) {
        controls p = controls_shared(s.points + first + i, s.shape.dimension);
        values[i] = s.rational ? weighted_mean(s.shape.degree, p, s.basis, at.upper)
                               : evaluate_prepared(s.shape.degree, p, at, s.basis);
        if (zeros)
            zeros[i] *= values[i];
    }
    if (!zeros && UNLIKELY(!vec_all_finite(sum_lanes(axes - 1, values))))
        return false;
    store_lanes(out + first, (layout){1, 1, axes, 1, s.shape.dimension, s.fixed}, values);
    return true;
}

BZR_INLINE size_t sampled_axes(sampler s, size_t first)
{
    size_t left = s.shape.dimension - first;
    return left < BZR_LOW_DIMENSION ? left : BZR_LOW_DIMENSION;
}

BZR_INLINE void rational_basis(sampler s, const double *t, vec *basis)
{
    weighted_basis(s.shape.degree, s.binomials, s.weights, vec_load(t), basis);
    normalise_basis(s.shape.degree, basis);
}

/* Poles lie outside [0, 1], so such blocks, and those with a NaN, are left to the careful path. */
BZR_INLINE bool sample_rational_block(sampler s, parameter at, double *out)
{
    if (UNLIKELY(vec_any((vec_mask)~vec_greater(vec_splat(DBL_MIN), at.parabola))))
        return false;
    for (size_t axis = 0; axis < s.shape.dimension; axis += BZR_LOW_DIMENSION)
        if (!sample_axes(s, at, axis, sampled_axes(s, axis), out, NULL))
            return false;
    return true;
}

static void sample_rational_singly(const bzr_batch *batch, const double *weights, size_t item,
                                   size_t end, bzr_outcome *outcome)
{
    for (; item < end; item++) {
        double *out = batch->out + item * batch->shape.dimension;
        bzr_note_fault(
            outcome, bzr_rational_point(batch->shape, batch->points, weights, batch->t0[item], out),
            item);
    }
}

/* The careful path gets the caller's `weights`, so that the sampler's copy stays out of any store's
 * reach. */
BZR_INLINE bzr_outcome sample_loop(sampler s, const bzr_batch *batch, const double *weights)
{
    const bzr_batch b = *batch; /* a copy that no store can alias */
    bzr_outcome outcome = {BZR_FINE, 0};
    size_t end = b.count - b.count % LANES;
    bool late = checks_late(BZR_EVALUATE, s.shape, s.fixed);
    vec zeros[BZR_LOW_DIMENSION] = {0};
    /* The division is slow to finish. With registers to spare, it starts a block ahead. */
    bool ahead = s.rational && s.fixed && LANES > MAX_GROUP;
    vec next[BZR_LOW_DEGREE + 1];
    if (ahead && end > 0)
        rational_basis(s, b.t0, next);
    for (size_t item = 0; item < end; item += LANES) {
        parameter at = parameter_at(vec_load(b.t0 + item));
        double *out = b.out + item * s.shape.dimension;
        if (ahead) {
            UNROLL
            for (size_t i = 0; i <= s.shape.degree; i++)
                s.basis[i] = next[i];
            rational_basis(s, b.t0 + (item + LANES < end ? item + LANES : item), next);
        } else if (s.rational) {
            rational_basis(s, b.t0 + item, s.basis);
        }
        if (s.rational) {
            if (UNLIKELY(!sample_rational_block(s, at, out)))
                sample_rational_singly(batch, weights, item, item + LANES, &outcome);
            continue;
        }
        prepare_basis(s.shape.degree, s.binomials, at, s.basis);
        for (size_t axis = 0; axis < s.shape.dimension; axis += BZR_LOW_DIMENSION) {
            size_t axes = sampled_axes(s, axis);
            if (UNLIKELY(!sample_axes(s, at, axis, axes, out, late ? zeros : NULL)))
                bzr_rescue(BZR_EVALUATE, batch, (bzr_block){item, LANES, axis, axes, true},
                           &outcome);
        }
    }
    if (UNLIKELY(!vec_all_finite(sum_lanes(BZR_LOW_DIMENSION - 1, zeros))))
        bzr_rescue_points(batch, end, true, &outcome);
    if (!s.rational)
        return finish(BZR_EVALUATE, batch, b.count - end, 0, outcome);
    sample_rational_singly(batch, weights, end, b.count, &outcome);
    return outcome;
}

#endif
