/* Gauss-Legendre integration of a curve's speed, with a node to each lane. */
#ifndef BZR_KERNELS_QUADRATURE_H
#define BZR_KERNELS_QUADRATURE_H

#include "gauss.h"
#include "kernels.h"

/* Horner's rule on coefficients that already hold their binomials. */
BZR_INLINE vec scaled_value(size_t degree, const double *c, vec t, vec rest)
{
    vec sum = vec_splat(c[0]), power = t;
    UNROLL
    for (size_t i = 1; i <= degree; i++) {
        sum = sum * rest + c[i] * power;
        power *= t;
    }
    return sum;
}

/* 1 - t is measured from the far end, where t alone is too coarse for a curve that rushes there. */
BZR_INLINE vec weighted_speeds(bzr_speed v, size_t node, double from, double to)
{
    vec along = vec_load(gauss_nodes + node) * (to - from);
    vec t = from + along, rest = (1 - from) - along, square = vec_splat(0);
    for (size_t axis = 0; axis < v.dimension; axis++) {
        vec x = scaled_value(v.degree, v.numerators + axis * (v.degree + 1), t, rest);
        square += x * x;
    }
    vec result = vec_sqrt(square) * vec_load(gauss_weights + node);
    if (!v.denominator)
        return result;
    vec w = scaled_value(v.degree / 2 + 1, v.denominator, t, rest);
    return result / (w * w);
}

/* Sums through eight slots in one fixed order, whatever the vector width. */
BZR_INLINE void integrate_shape(bzr_speed v, size_t nodes, size_t count, const double *edges,
                                double *lengths)
{
    for (size_t i = 0; i < count; i++) {
        double slots[8];
        UNROLL
        for (size_t k = 0; k < 8; k += LANES) {
            size_t node = nodes == BZR_SHORT_RULE ? k : BZR_SHORT_RULE + k;
            vec sum = weighted_speeds(v, node, edges[i], edges[i + 1]);
            if (nodes == BZR_LONG_RULE)
                sum += weighted_speeds(v, node + 8, edges[i], edges[i + 1]) +
                       weighted_speeds(v, node + 16, edges[i], edges[i + 1]);
            vec_store(slots + k, sum);
        }
        double even = (slots[0] + slots[4]) + (slots[2] + slots[6]);
        double odd = (slots[1] + slots[5]) + (slots[3] + slots[7]);
        lengths[i] = (even + odd) * (edges[i + 1] - edges[i]);
    }
}

static void integrate(const bzr_speed *v, size_t nodes, size_t count, const double *edges,
                      double *lengths)
{
    if (v->dimension == 2 && v->degree == 2 && !v->denominator)
        integrate_shape((bzr_speed){2, 2, v->numerators, NULL}, nodes, count, edges, lengths);
    else
        integrate_shape(*v, nodes, count, edges, lengths);
}

#endif
