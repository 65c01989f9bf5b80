/* Gauss-Legendre integration of a curve's speed, with a node to each lane. */
#ifndef BZR_KERNELS_QUADRATURE_H
#define BZR_KERNELS_QUADRATURE_H

#include "kernels.h"

/* The short rule on [0, 1], and then the long one. */
static const double gauss_nodes[] = {
    0.019855071751231884, 0.10166676129318664,  0.2372337950418355,   0.4082826787521751,
    0.591717321247825,    0.7627662049581645,   0.8983332387068134,   0.9801449282487681,
    0.00240639000148932,  0.012635722014345251, 0.030862723998633622, 0.056792236497799485,
    0.08999900701304854,  0.12993790421072282,  0.17595317403151223,  0.22728926430558022,
    0.2831032461869774,   0.3424786601519183,   0.40444056626319186,  0.4679715535686972,
    0.5320284464313028,   0.5955594337368082,   0.6575213398480817,   0.7168967538130225,
    0.7727107356944197,   0.8240468259684878,   0.8700620957892772,   0.9100009929869515,
    0.9432077635022005,   0.9691372760013663,   0.9873642779856547,   0.9975936099985107};
static const double gauss_weights[] = {
    0.05061426814518813, 0.11119051722668724,  0.15685332293894363,  0.181341891689181,
    0.181341891689181,   0.15685332293894363,  0.11119051722668724,  0.05061426814518813,
    0.0061706148999936,  0.014265694314466832, 0.022138719408709904, 0.02964929245771839,
    0.03667324070554015, 0.04309508076597664,  0.04880932605205694,  0.05372213505798282,
    0.0577528340268628,  0.060835236463901696, 0.06291872817341415,  0.06396909767337608,
    0.06396909767337608, 0.06291872817341415,  0.060835236463901696, 0.0577528340268628,
    0.05372213505798282, 0.04880932605205694,  0.04309508076597664,  0.03667324070554015,
    0.02964929245771839, 0.022138719408709904, 0.014265694314466832, 0.0061706148999936};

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
