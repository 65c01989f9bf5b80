/* The kernels that apply Gauss's rule. A back end includes this twice, for the variants and for any
 * shape, and defines each with a macro at the end. */
#ifndef BZR_KERNELS_LOOPS_LENGTHS_INC
#define BZR_KERNELS_LOOPS_LENGTHS_INC

#include "kernels/formulas/one_panel.inc"
#include "lanes.inc"

/* One curve fills all lanes. */
BZR_INLINE double one_panel(bzr_plain_curve curve, double from, double to, double tolerance,
                            bool may_double)
{
    size_t d = curve.dimension, m = curve.degree - 1;
    vec terms[CENTRED_TERMS * BZR_COMMON_DIMENSION];
    double rule = test_one_panel(curve, controls_shared(curve.points, 1), from, to, tolerance,
                                 may_double, terms)[0];
    if (UNLIKELY(rule == 0))
        return NAN;
    /* A branch for each rule lets the sums start before the test has ended. */
    return (to - from) * sum_slots(rule == BZR_LONG_RULE ? centred_sums(d, m, terms, BZR_LONG_RULE)
                                   : rule == BZR_MIDDLE_RULE
                                       ? centred_sums(d, m, terms, BZR_MIDDLE_RULE)
                                       : centred_sums(d, m, terms, BZR_DOUBLE_RULE));
}

/* A curve in each lane is tested, and then a node in each is summed. */
BZR_INLINE void one_panel_loop(bzr_plain_curve curve, size_t count, double tolerance,
                               double *lengths)
{
    size_t d = curve.dimension, size = bzr_size(d, curve.degree), passed = 0;
    double terms[CENTRED_TERMS * BZR_COMMON_DIMENSION][BZR_LENGTH_BLOCK], rules[BZR_LENGTH_BLOCK];
    size_t gentle[BZR_LENGTH_BLOCK];
    KEEP_ROLLED
    for (size_t item = 0; item < count; item += LANES) {
        vec points[(BZR_LOW_DEGREE + 1) * BZR_COMMON_DIMENSION],
            own[CENTRED_TERMS * BZR_COMMON_DIMENSION];
        move_rows(LOAD, (double *)curve.points + item * size, packed_rows(size, 1), points);
        vec_store(rules + item,
                  test_one_panel(curve, controls_in_lanes(points), 0, 1, tolerance, true, own));
        vec_store(lengths + item, vec_splat(NAN));
        EACH_FROM (i, 0, CENTRED_TERMS * d)
            vec_store(terms[i] + item, own[i]);
    }
    KEEP_ROLLED
    for (size_t item = 0; item < count; item++) {
        gentle[passed] = item;
        passed += rules[item] > 0;
    }
    KEEP_ROLLED
    for (size_t k = 0; k < passed; k++) {
        vec own[CENTRED_TERMS * BZR_COMMON_DIMENSION];
        EACH_FROM (i, 0, CENTRED_TERMS * d)
            own[i] = vec_splat(terms[i][gentle[k]]);
        lengths[gentle[k]] =
            sum_slots(centred_sums(d, curve.degree - 1, own, (size_t)(int)rules[gentle[k]]));
    }
}

/* For a velocity of degree m. */
#define DEFINE_INTEGRAL(name, is_rational, m, d)                                                \
    static double name(const bzr_speed *speed, size_t rule, size_t count, const double *edges)  \
    {                                                                                           \
        return integrate((bzr_speed){d, m, speed->numerators, speed->denominator}, is_rational, \
                         rule, count, edges);                                                   \
    }
#define DEFINE_ANY_INTEGRAL(name) \
    DEFINE_INTEGRAL(name, speed->denominator != NULL, speed->degree, speed->dimension)

#define POLYNOMIAL_LENGTHS(unused, n, d)                                                         \
    DEFINE_INTEGRAL(integrate_##n##_##d, false, (n)-1, d)                                        \
    static double one_panel_##n##_##d(const double *points, double from, double to,              \
                                      double tolerance, bool may_double)                         \
    {                                                                                            \
        return one_panel((bzr_plain_curve){d, n, false, points, NULL}, from, to, tolerance,      \
                         may_double);                                                            \
    }                                                                                            \
    static void one_panel_each_##n##_##d(const double *points, size_t count, double tolerance,   \
                                         double *lengths)                                        \
    {                                                                                            \
        one_panel_loop((bzr_plain_curve){d, n, false, points, NULL}, count, tolerance, lengths); \
    }
#define POLYNOMIAL_LENGTH_ROW(unused, n, d) \
    [BZR_ROW_OF(0, n, d)] = {integrate_##n##_##d, one_panel_##n##_##d, one_panel_each_##n##_##d},

#define DEFINE_LENGTH_VARIANTS(table)            \
    BZR_LOW_SHAPES(POLYNOMIAL_LENGTHS, 0)        \
    DEFINE_INTEGRAL(integrate_conic, true, 2, 2) \
    const bzr_length_row table[BZR_ROWS] = {     \
        BZR_LOW_SHAPES(POLYNOMIAL_LENGTH_ROW,    \
                       0)[BZR_ROW_OF(1, 2, 2)] = {.integrate = integrate_conic}}

#endif
