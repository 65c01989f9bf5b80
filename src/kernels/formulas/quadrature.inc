/* Gauss-Legendre integration of a curve's speed, with a node to each lane. */
#ifndef BZR_KERNELS_FORMULAS_QUADRATURE_INC
#define BZR_KERNELS_FORMULAS_QUADRATURE_INC

#include "gauss.h"
#include "kernels/kernels.h"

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
BZR_INLINE vec any_speeds(const bzr_speed *v, double from, vec along)
{
    vec t = from + along, rest = (1 - from) - along, square = vec_splat(0);
    for (size_t axis = 0; axis < v->dimension; axis++) {
        vec x = scaled_value(v->degree, v->numerators + axis * (v->degree + 1), t, rest);
        square += x * x;
    }
    if (!v->denominator)
        return vec_sqrt(square);
    vec w = scaled_value(v->degree / 2 + 1, v->denominator, t, rest);
    return vec_sqrt(square) / (w * w);
}

BZR_INLINE vec plane_speeds(const double *v, vec t)
{
    vec x = (v[0] * t + v[2]) * t + v[4], y = (v[1] * t + v[3]) * t + v[5];
    return vec_sqrt(x * x + y * y);
}

typedef struct {
    bool plane;
    const bzr_speed *speed;
    const double *velocity;
    double from, width;
} panel;

BZR_INLINE vec weighted_speeds(panel p, size_t node)
{
    vec along = vec_load(gauss_nodes + node) * p.width;
    return vec_load(gauss_weights + node) * (p.plane ? plane_speeds(p.velocity, p.from + along)
                                                     : any_speeds(p.speed, p.from, along));
}

/* Sums through eight slots in one fixed order, whatever the vector width. */
BZR_INLINE double apply_rule(panel p, size_t nodes)
{
    double slots[8];
    UNROLL
    for (size_t k = 0; k < 8; k += LANES) {
        size_t node = nodes == BZR_SHORT_RULE ? k : BZR_SHORT_RULE + k;
        vec sum = weighted_speeds(p, node);
        if (nodes == BZR_LONG_RULE)
            sum += weighted_speeds(p, node + 8) + weighted_speeds(p, node + 16);
        vec_store(slots + k, sum);
    }
    double even = (slots[0] + slots[4]) + (slots[2] + slots[6]);
    double odd = (slots[1] + slots[5]) + (slots[3] + slots[7]);
    return (even + odd) * p.width;
}

static double integrate(const bzr_speed *speed, size_t nodes, double from, double to)
{
    return apply_rule((panel){false, speed, NULL, from, to - from}, nodes);
}

static double integrate_plane(const double *velocity, size_t nodes, double from, double to)
{
    return apply_rule((panel){true, NULL, velocity, from, to - from}, nodes);
}

#endif
