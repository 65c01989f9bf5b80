/* Gauss-Legendre integration of a curve's speed, with a node to each lane. */
#ifndef BZR_KERNELS_QUADRATURE_H
#define BZR_KERNELS_QUADRATURE_H

#include "kernels.h"

/* The rules of 8 and of 16 nodes on [0, 1], each starting at its count less 8. */
static const double gauss_nodes[] = {
    0.019855071751231884, 0.10166676129318664, 0.2372337950418355,  0.4082826787521751,
    0.591717321247825,    0.7627662049581645,  0.8983332387068134,  0.9801449282487681,
    0.005299532504175033, 0.02771248846338371, 0.06718439880608412, 0.12229779582249849,
    0.19106187779867811,  0.2709916111713863,  0.35919822461037054, 0.4524937450811813,
    0.5475062549188188,   0.6408017753896295,  0.7290083888286137,  0.8089381222013219,
    0.8777022041775016,   0.9328156011939158,  0.9722875115366163,  0.994700467495825};
static const double gauss_weights[] = {
    0.05061426814518813,  0.11119051722668724,  0.15685332293894363,  0.181341891689181,
    0.181341891689181,    0.15685332293894363,  0.11119051722668724,  0.05061426814518813,
    0.013576229705877048, 0.031126761969323947, 0.04757925584124639,  0.06231448562776694,
    0.07479799440828837,  0.08457825969750127,  0.09130170752246179,  0.09472530522753425,
    0.09472530522753425,  0.09130170752246179,  0.08457825969750127,  0.07479799440828837,
    0.06231448562776694,  0.04757925584124639,  0.031126761969323947, 0.013576229705877048};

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
            vec sum = weighted_speeds(v, nodes - 8 + k, edges[i], edges[i + 1]);
            if (nodes == 16)
                sum += weighted_speeds(v, 16 + k, edges[i], edges[i + 1]);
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
