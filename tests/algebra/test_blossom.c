/* The basis, the blossom and the triangle. */
#include "support/exact.h"

START_TEST(the_basis_is_within_its_bound)
{
    static const size_t degrees[] = {0, 1, 2, 3, 7, 33, 1024};
    size_t n = degrees[_i];
    double t = random_between(0, 1) / 1.5, *values = doubles(n + 1);
    EXPECT_OK(bezier_basis(n, t, values));
    for (size_t i = 0; i <= n; i += 1 + n / 40) {
        exact unit = exact_zero(n);
        mpq_set_ui(unit.c[i], 1, 1);
        EXPECT_EXACT(values + i, 1, exact_evaluate(unit, exact_number(t)),
                     8 * (double)(n + 1) * 0x1p-53 * fmax(values[i], 0x1p-100));
    }
    exact_release();
}

START_TEST(the_blossom_is_within_its_bound)
{
    shape s = shapes[_i];
    for (int round = 0; round < 8; round++) {
        const bezier_curve *curve = random_of_kind(s, round % 2);
        double *t = doubles(s.degree), *point = doubles(s.dimension);
        for (size_t i = 0; i < s.degree; i++)
            t[i] = random_parameter();
        EXPECT_OK(bezier_curve_blossom(curve, s.degree ? t : NULL, point));
        for (size_t axis = 0; axis < s.dimension; axis++)
            EXPECT_EXACT(point + axis, 1,
                         exact_ratio(exact_blossom(exact_numerator(curve, axis), t),
                                     exact_blossom(exact_weights(curve), t)),
                         (round % 2 ? 32 : 8) * (double)(s.degree + 1) * roundoff(curve, axis));
        exact_release();
    }
}

START_TEST(the_triangle_holds_every_level)
{
    shape s = shapes[_i];
    size_t entries = (s.degree + 1) * (s.degree + 2) / 2;
    const bezier_curve *curve = random_of_kind(s, _i % 2);
    double t = random_between(0, 1), count = (double)s.degree + 1;
    double *points = doubles(entries * s.dimension), *weights = doubles(entries);
    EXPECT_OK(bezier_curve_de_casteljau(curve, t, points, weights));
    EXPECT_SAME(points, bezier_curve_points(curve), size_of(curve));
    EXPECT_SAME(points + (entries - 1) * s.dimension, point_at(curve, t), s.dimension);
    for (size_t axis = 0; axis < s.dimension; axis++) {
        exact x = exact_numerator(curve, axis), w = exact_weights(curve);
        for (size_t entry = 0; w.degree > 0;) {
            entry += w.degree + 1;
            x = exact_step(x, exact_number(t));
            w = exact_step(w, exact_number(t));
            EXPECT_EXACT(points + entry * s.dimension + axis, s.dimension, exact_ratio(x, w),
                         (_i % 2 ? 32 : 8) * count * roundoff(curve, axis));
            EXPECT_EXACT(weights + entry, 1, w, 16 * count * 0x1p-53);
        }
        exact_release();
    }
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_basis_is_within_its_bound, 0, 7);
    ADD_SHAPE_TEST(tests, the_blossom_is_within_its_bound);
    ADD_SHAPE_TEST(tests, the_triangle_holds_every_level);
}
