/* Shares out the parameters of a plain path between the vector kernel and the scalar one. */
#include "kernels/plain.h"

size_t bzr_next_declined(const bzr_motions *all, size_t first)
{
    bzr_plain_curve curve = all->curve;
    bzr_motion_kernel *vectors = BZR_KERNEL(measure, curve, motion[all->kind]);
    /* Items that are declined come in runs, so the vectors start only after one that is not. */
    for (size_t singly = first > 0; first < all->count; singly = BZR_NARROW_LANES) {
        for (; singly > 0 && first < all->count; singly--, first++)
            if (!bzr_plain_motion(all->kind, curve, all->t[first], all->order,
                                  all->out + first * all->size))
                return first;
        bzr_batch rest = {.count = all->count - first,
                          .shape = {curve.dimension, curve.degree, all->order},
                          .points = curve.points,
                          .weights = curve.weights,
                          .t0 = all->t + first,
                          .out = all->out + first * all->size};
        if (rest.count >= BZR_NARROW_LANES)
            first += vectors(&rest);
    }
    return all->count;
}
