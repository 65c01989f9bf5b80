#include "support/exact.h"

enum { ORDER = 5 };

/* The k-th derivative of x / w is top / w^(k + 1), by the quotient rule. */
static exact true_derivative(const bezier_curve *curve, size_t axis, size_t order, double t)
{
    exact top = exact_numerator(curve, axis), w = exact_weights(curve), at = exact_number(t);
    exact bottom = exact_evaluate(w, at);
    for (size_t k = 1; k <= order; k++) {
        top = exact_sum(exact_product(exact_derivative(top), w), -(double)k,
                        exact_product(top, exact_derivative(w)));
        bottom = exact_product(bottom, exact_evaluate(w, at));
    }
    return exact_ratio(exact_evaluate(top, at), bottom);
}

START_TEST(derivatives_of_every_order_are_right)
{
    shape s = {1 + (size_t)_i % 3, (size_t)_i / 2};
    const bezier_curve *curve = random_of_kind(s, _i % 2);
    double t = random_between(0, 1), *out = doubles((ORDER + 1) * s.dimension);
    bezier_curve *velocity;
    EXPECT_OK(bezier_curve_derivatives(curve, t, ORDER, out));
    EXPECT_OK(bezier_curve_derivative(curve, &velocity));
    keep(velocity);
    EXPECT_SAME(out, point_at(curve, t), s.dimension);
    for (size_t axis = 0; axis < s.dimension; axis++) {
        /* Each order magnifies rounding by the degree, and by the weights' spread. */
        double slack = 16 * (double)(s.degree + 1) * roundoff(curve, axis);
        for (size_t k = 1; k <= ORDER; k++) {
            slack *= (double)s.degree * (_i % 2 ? 16 : 2);
            exact want = true_derivative(curve, axis, k, t);
            EXPECT_EXACT(out + k * s.dimension + axis, 1, want, slack);
            if (k == 1)
                EXPECT_EXACT(point_at(velocity, t) + axis, 1, want, slack);
        }
        exact_release();
    }
}

START_TEST(the_derivative_of_a_cubic_is_three_times_its_legs)
{
    bezier_curve *velocity;
    EXPECT_OK(bezier_curve_derivative(ARCH, &velocity));
    EXPECT_POINTS(keep(velocity), 0, 24, 24, 0, 0, -24);
}

START_TEST(many_equal_single)
{
    enum { COUNT = 139 }; /* past one run */
    size_t size = 3 * shapes[_i].dimension;
    const bezier_curve *curve = random_of_kind(shapes[_i], _i % 2);
    double t[COUNT], *many = doubles(COUNT * size), *single = doubles(size);
    for (size_t i = 0; i < COUNT; i++)
        t[i] = random_parameter();
    t[130] = NAN;
    EXPECT_STATUS(bezier_curve_derivatives_many(curve, COUNT, t, 2, many), BEZIER_ERROR_NOT_FINITE);
    EXPECT_TRUE(strstr(bezier_last_error(), "t[130] is not finite") && isnan(many[130 * size]));
    for (size_t i = 0; i < COUNT; i++)
        if (i != 130) {
            EXPECT_OK(bezier_curve_derivatives(curve, t[i], 2, single));
            EXPECT_SAME(many + i * size, single, size);
        }
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, derivatives_of_every_order_are_right, 0, 16);
    tcase_add_test(tests, the_derivative_of_a_cubic_is_three_times_its_legs);
    ADD_SHAPE_TEST(tests, many_equal_single);
}
