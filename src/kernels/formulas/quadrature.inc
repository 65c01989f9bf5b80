/* Gauss-Legendre integration of a curve's speed, with a node to each lane. */
#ifndef BZR_KERNELS_FORMULAS_QUADRATURE_INC
#define BZR_KERNELS_FORMULAS_QUADRATURE_INC

#include "gauss.h"
#include "velocity.inc"

/* Sums go through so many slots in one fixed order, whatever the vector width. */
enum { SLOTS = BZR_SHORT_RULE };

typedef struct {
    vec at[SLOTS / LANES];
} slots;

BZR_INLINE double sum_slots(slots sums)
{
    double s[SLOTS];
    REPEAT(k, SLOTS / LANES, vec_store(s + k * LANES, sums.at[k]));
    return ((s[0] + s[4]) + (s[2] + s[6])) + ((s[1] + s[5]) + (s[3] + s[7]));
}

/* ---- Up to cubics ---- */

/* There the power basis loses no digits. A velocity's *centred terms* are those in y, which runs
 * from -1/2 to 1/2 over a panel: three for each axis. */
enum { CENTRED_TERMS = 3 };

/* From one axis' scaled coefficients, for the panel from 0 to 1. */
BZR_INLINE void centre_terms(size_t m, controls c, vec *terms)
{
    vec ends = control(c, 0) + control(c, m);
    terms[0] = m == 1 ? 0.5 * ends : 0.25 * (ends + control(c, 1));
    terms[1] = control(c, m) - control(c, 0);
    terms[2] = m == 1 ? vec_splat(0) : ends - control(c, 1);
}

/* From there to any other panel. */
BZR_INLINE void move_terms(size_t dimension, size_t m, double from, double to, vec *terms)
{
    double width = to - from, middle = (from - 0.5) + 0.5 * width;
    EACH_AXIS (axis, dimension) {
        vec *y = terms + axis * CENTRED_TERMS, slope = m == 1 ? y[1] : y[1] + middle * y[2];
        y[0] += middle * slope;
        y[1] = (m == 1 ? slope : slope + middle * y[2]) * width;
        y[2] *= width * width;
    }
}

/* A rule is symmetric, so the even terms serve two nodes: y in the first four slots, and -y in the
 * others. Eight lanes take both at once. */
BZR_INLINE slots centred_sums(size_t dimension, size_t m, const vec *terms, size_t rule)
{
    static const double signs[SLOTS] = {1, 1, 1, 1, -1, -1, -1, -1};
    enum { PAIRS = SLOTS / 2, VECTORS = (PAIRS + LANES - 1) / LANES };
    slots sums = {0};
    size_t end = bzr_first_node(rule) + rule;
    KEEP_ROLLED
    for (size_t node = end - rule / 2; node < end; node += PAIRS) {
        UNROLL_KNOWN
        for (size_t k = 0; k < VECTORS; k++) {
            const size_t group = LANES > PAIRS ? PAIRS : LANES;
            vec y = vec_gather(gauss_nodes + node + k * LANES, 0, group, group) - 0.5;
            vec weight = vec_gather(gauss_weights + node + k * LANES, 0, group, group);
            vec ahead = vec_splat(-0.0), behind = ahead, square = y * y;
            y = LANES > PAIRS ? y * vec_load(signs) : y;
            EACH_AXIS (axis, dimension) {
                const vec *c = terms + axis * CENTRED_TERMS;
                vec even = m == 1 ? c[0] : c[0] + c[2] * square, odd = c[1] * y;
                ahead += (even + odd) * (even + odd);
                behind += (even - odd) * (even - odd);
            }
            sums.at[k] += weight * vec_sqrt(ahead);
            if (LANES <= PAIRS)
                sums.at[(VECTORS + k) % (SLOTS / LANES)] += weight * vec_sqrt(behind);
        }
    }
    return sums;
}

BZR_INLINE slots low_sums(bzr_speed v, size_t rule, double from, double to)
{
    vec terms[CENTRED_TERMS * BZR_COMMON_DIMENSION];
    EACH_AXIS (axis, v.dimension)
        centre_terms(v.degree, controls_shared(v.numerators + axis * (v.degree + 1), 1),
                     terms + axis * CENTRED_TERMS);
    move_terms(v.dimension, v.degree, from, to, terms);
    return centred_sums(v.dimension, v.degree, terms, rule);
}

/* ---- Any curve ---- */

/* 1 - t is measured from the far end, where t alone is too coarse for a curve that rushes there. */
BZR_INLINE vec speeds_at(bzr_speed v, bool rational, double from, vec along)
{
    vec t = from + along, rest = (1 - from) - along, square = vec_splat(-0.0);
    EACH_AXIS (axis, v.dimension) {
        vec x = scaled_value(v.degree, controls_shared(v.numerators + axis * (v.degree + 1), 1), t,
                             rest);
        square += x * x;
    }
    if (!rational)
        return vec_sqrt(square);
    vec w = scaled_value(v.degree / 2 + 1, controls_shared(v.denominator, 1), t, rest);
    return vec_sqrt(square) / (w * w);
}

BZR_INLINE slots any_sums(bzr_speed v, bool rational, size_t rule, double from, double to)
{
    slots sums = {0};
    size_t first = bzr_first_node(rule);
    KEEP_ROLLED
    for (size_t node = first; node < first + rule; node += SLOTS) {
        UNROLL_KNOWN
        for (size_t k = 0; k < SLOTS / LANES; k++)
            sums.at[k] += vec_load(gauss_weights + node + k * LANES) *
                          speeds_at(v, rational, from,
                                    vec_load(gauss_nodes + node + k * LANES) * (to - from));
    }
    return sums;
}

BZR_INLINE double integrate(bzr_speed v, bool rational, size_t rule, size_t count,
                            const double *edges)
{
    slots total = {0};
    KEEP_ROLLED
    for (size_t i = 0; i < count; i++) {
        slots sums =
            BZR_IN_VARIANT &&
                    bzr_is_low_polynomial((bzr_plain_curve){
                        .dimension = v.dimension, .degree = v.degree + 1, .rational = rational})
                ? low_sums(v, rule, edges[i], edges[i + 1])
                : any_sums(v, rational, rule, edges[i], edges[i + 1]);
        REPEAT(k, SLOTS / LANES, total.at[k] += sums.at[k] * (edges[i + 1] - edges[i]));
    }
    return sum_slots(total);
}

#endif
