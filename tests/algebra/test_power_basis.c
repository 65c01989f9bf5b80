#include "support/exact.h"

START_TEST(coefficients_are_the_taylor_series_at_0)
{
    shape s = shapes[_i];
    const bezier_curve *curve = random_of_kind(s, _i % 2);
    double *powers = doubles(shape_size(s)), *denominator = doubles(s.degree + 1);
    double growth = 4 * (double)(s.degree + 1) * pow(3, (double)s.degree);
    EXPECT_OK(bezier_curve_to_power_basis(curve, powers, denominator));
    for (size_t axis = 0; axis <= s.dimension; axis++) {
        bool last = axis == s.dimension;
        exact p = last ? exact_weights(curve) : exact_numerator(curve, axis);
        for (size_t k = 0; k <= s.degree; k++) {
            EXPECT_EXACT(last ? denominator + k : powers + k * s.dimension + axis, 1,
                         ((exact){0, p.c}), growth * (last ? 0x1p-53 : roundoff(curve, axis)));
            p = exact_ratio(exact_derivative(p), exact_number((double)k + 1));
        }
    }
    exact_release();

    if (s.degree > 24)
        return;
    bezier_curve *back;
    EXPECT_OK(bezier_curve_from_power_basis(s.dimension, s.degree, powers,
                                            _i % 2 ? denominator : NULL, &back));
    keep(back);
    for (size_t i = 0; i <= s.degree; i++)
        for (size_t axis = 0; axis < s.dimension; axis++)
            EXPECT_NEAR(control_point(back, i)[axis], control_point(curve, i)[axis],
                        (_i % 2 ? 8 : 1) * growth * roundoff(curve, axis));
}

START_TEST(the_circle_comes_from_its_familiar_fractions)
{
    bezier_curve *arc; /* (1 - t^2, 2 t) / (1 + t^2) */
    EXPECT_OK(bezier_curve_from_power_basis(2, 2, (double[]){1, 0, 0, 2, -1, 0},
                                            (double[]){1, 0, 1}, &arc));
    EXPECT_POINTS(keep(arc), 1, 0, 1, 1, 0, 1);
    EXPECT_SAME(bezier_curve_weights(arc), ((double[]){1, 1, 2}), 3);
}

void add_tests(TCase *tests)
{
    ADD_SHAPE_TEST(tests, coefficients_are_the_taylor_series_at_0);
    tcase_add_test(tests, the_circle_comes_from_its_familiar_fractions);
}
