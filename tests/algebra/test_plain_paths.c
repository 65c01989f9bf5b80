/* Both sides of each boundary between a plain and a careful path. Those lie at sizes of 2^512 and
 * 2^-512 and where differences overflow, above degrees 7, 16 and 32, above dimension 8, and at the
 * ends of [0, 1]. */
#include "support/exact.h"

static const int exponents[] = {-900, -516, -513, -510, 0, 508, 510, 513, 900, 1024};
static const shape edges[] = {{2, 2}, {3, 3}, {2, 5},  {3, 7},  {2, 8},  {1, 3},
                              {8, 3}, {9, 3}, {2, 16}, {2, 17}, {2, 32}, {2, 33}};

/* The last axis is below 2^exponent, and the others below 1. */
static const bezier_curve *sized(shape s, int exponent, bool rational)
{
    double *points = doubles(shape_size(s)), *weights = doubles(s.degree + 1);
    for (size_t i = 0; i < shape_size(s); i++) {
        points[i] = ldexp(random_between(-0.99, 0.99), (i + 1) % s.dimension ? 0 : exponent);
        weights[i / s.dimension] = random_between(0.5, 2);
    }
    const bezier_curve *curve = curve_of(s.dimension, s.degree, points);
    return rational ? weighted(curve, weights) : curve;
}

START_TEST(blossoms_and_triangles_are_within_their_bounds)
{
    shape s = edges[_i];
    size_t n = s.degree, d = s.dimension;
    double *t = doubles(n), *point = doubles(d), *triangle = doubles((n + 1) * (n + 2) / 2 * d);
    for (size_t k = 0; k < 2 * LENGTH(exponents); k++) {
        const bezier_curve *curve = sized(s, exponents[k / 2], k % 2);
        for (size_t i = 0; i < n; i++)
            t[i] = (double)random_below(9) / 8;
        EXPECT_OK(bezier_curve_blossom(curve, t, point));
        EXPECT_OK(bezier_curve_de_casteljau(curve, t[0], triangle, NULL));
        for (size_t axis = 0; axis < d; axis++) {
            double slack = (k % 2 ? 32 : 8) * (double)(n + 1) * roundoff(curve, axis);
            exact x = exact_numerator(curve, axis), w = exact_weights(curve);
            EXPECT_EXACT(point + axis, 1, exact_ratio(exact_blossom(x, t), exact_blossom(w, t)),
                         slack);
            for (size_t entry = 0; w.degree > 0;) {
                entry += w.degree + 1;
                x = exact_step(x, exact_number(t[0]));
                w = exact_step(w, exact_number(t[0]));
                EXPECT_EXACT(triangle + entry * d + axis, d, exact_ratio(x, w), slack);
            }
        }
        exact_release();
    }
}

START_TEST(a_constant_axis_is_kept_and_hides_no_bad_parameter)
{
    const bezier_curve *line = PLANE_CURVE(0.1, 0.7, 0.9, 0.7, 0.4, 0.7, 1.3, 0.7),
                       *dot = PLANE_CURVE(0.1, 0.7, 0.1, 0.7, 0.1, 0.7, 0.1, 0.7);
    line = _i ? weighted(line, (double[]){1, 3, 0.7, 2}) : line;
    double point[2], triangle[20];
    for (int round = 0; round < trials(50); round++) {
        double t[] = {random_between(0, 1), random_between(0, 1), random_between(-0.1, 1.1)};
        EXPECT_OK(bezier_curve_blossom(line, t, point));
        EXPECT_OK(bezier_curve_de_casteljau(line, t[2], triangle, NULL));
        for (size_t i = 0; i < 10; i++)
            EXPECT_TRUE(point[1] == 0.7 && triangle[2 * i + 1] == 0.7);
    }
    point[0] = 5;
    EXPECT_STATUS(bezier_curve_blossom(dot, (double[]){0.5, NAN, 1}, point),
                  BEZIER_ERROR_NOT_FINITE);
    EXPECT_TRUE(point[0] == 5);
}

START_TEST(the_basis_sums_to_one_and_reproduces_its_parameter)
{
    const double parameters[] = {-DBL_EPSILON, 0, 0.3, 1, 1 + DBL_EPSILON};
    double values[9];
    for (size_t n = 1; n <= 8; n++)
        for (size_t k = 0; k < LENGTH(parameters); k++) {
            double sum = 0, mean = 0;
            EXPECT_OK(bezier_basis(n, parameters[k], values));
            for (size_t i = 0; i <= n; i++) {
                sum += values[i];
                mean += values[i] * (double)i / (double)n;
            }
            EXPECT_NEAR(sum, 1, 2e-15);
            EXPECT_NEAR(mean, parameters[k], 2e-15);
        }
}

/* The coefficient of t^k is the k-th derivative at 0, over k factorial. */
START_TEST(power_coefficients_are_right_or_untouched)
{
    shape s = edges[_i];
    size_t n = s.degree, d = s.dimension;
    double *powers = doubles(shape_size(s)), *denominator = doubles(n + 1);
    for (size_t k = 0; k + 2 < 2 * LENGTH(exponents); k++) {
        const bezier_curve *curve = sized(s, exponents[k / 2], k % 2);
        EXPECT_OK(bezier_curve_to_power_basis(curve, powers, denominator));
        double slack = 4 * (double)(n + 1) * pow(3, (double)n) * roundoff(curve, d - 1);
        exact x = exact_numerator(curve, d - 1);
        for (size_t power = 0; power <= n; power++) {
            EXPECT_EXACT(powers + power * d + d - 1, 1, exact_evaluate(x, exact_number(0)), slack);
            if (power < n) {
                x = exact_derivative(x);
                for (size_t i = 0; i <= x.degree; i++)
                    mpq_div(x.c[i], x.c[i], exact_number((double)power + 1).c[0]);
            }
        }
        exact_release();
    }
    double *points = doubles(shape_size(s));
    memset(points, 0, shape_size(s) * sizeof(double));
    points[2 * d - 1] = DBL_MAX;
    powers[0] = 5;
    EXPECT_STATUS(bezier_curve_to_power_basis(curve_of(d, n, points), powers, NULL),
                  BEZIER_ERROR_NOT_FINITE);
    EXPECT_TRUE(powers[0] == 5);
}

START_TEST(a_rational_derivative_follows_the_quotient_rule)
{
    shape s = edges[_i];
    size_t n = s.degree, d = s.dimension;
    for (size_t k = 0; k + 1 < LENGTH(exponents); k++) {
        const bezier_curve *curve = sized(s, exponents[k], true);
        bezier_curve *made;
        EXPECT_OK(bezier_curve_derivative(curve, &made));
        exact x = exact_numerator(curve, d - 1), w = exact_weights(curve);
        exact top = exact_sum(exact_product(exact_derivative(x), w), -1,
                              exact_product(x, exact_derivative(w)));
        EXPECT_EXACT(bezier_curve_points(keep(made)) + d - 1, d,
                     exact_ratio(exact_elevate(top, 2 * n), exact_product(w, w)),
                     64 * (double)(n * n) * roundoff(curve, d - 1));
        exact_release();
    }
}

/* A best fit leaves an error orthogonal to each basis function that was free to move. */
START_TEST(reductions_are_best_and_their_errors_are_bounded)
{
    size_t n = 3 + (size_t)_i;
    for (size_t k = 0; k + 1 < LENGTH(exponents); k++) {
        size_t d = 1 + k % 3, m = n - 1 - k % (n - 2);
        const bezier_curve *curve = sized((shape){d, n}, exponents[k], false);
        bezier_curve *lower;
        double bound, worst = 0;
        EXPECT_OK(bezier_curve_reduce(curve, m, &lower, &bound));
        exact gap = exact_sum(exact_axis(curve, d - 1), -1,
                              exact_elevate(exact_axis(keep(lower), d - 1), n));
        for (size_t i = 1; i < m; i++) {
            exact basis = exact_zero(m), sum = exact_number(0);
            mpq_set_ui(basis.c[i], 1, 1);
            exact product = exact_product(gap, basis);
            for (size_t j = 0; j <= product.degree; j++)
                mpq_add(sum.c[0], sum.c[0], product.c[j]);
            EXPECT_EXACT((double[]){0}, 1, sum, 64 * (double)n * roundoff(curve, d - 1));
        }
        exact_release();
        for (int i = 0; i <= 128; i++) {
            const double *p = point_at(curve, i / 128.0), *q = point_at(lower, i / 128.0);
            double distance = 0;
            for (size_t axis = 0; axis < d; axis++)
                distance = hypot(distance, p[axis] - q[axis]);
            worst = fmax(worst, distance);
        }
        EXPECT(worst <= bound && bound <= 1.2 * worst, "bound %g for an error of %g", bound, worst);
    }
}

/* Lengths are plain sums of squares from 2^-450 until those overflow, and legs from 2^-1022. */
START_TEST(a_gap_and_a_turn_are_measured_at_every_scale)
{
    static const int scales[] = {-1030, -1024, -1020, -540, -454, -452, -450, 508, 510, 512, 1018};
    for (size_t k = 0; k < LENGTH(scales); k++) {
        double u = ldexp(1, scales[k]);
        const bezier_curve *first = PLANE_CURVE(-15 * u, -20 * u, 0, 0),
                           *apart = PLANE_CURVE(3 * u, 4 * u, 20 * u, -15 * u),
                           *turned = PLANE_CURVE(0, 0, -15 * u, 20 * u);
        bezier_join join;
        for (int over = 0; over < 2; over++) {
            double factor = over ? 1.001 : 0.999;
            EXPECT_OK(bezier_curve_classify_join(first, apart, 5 * u * factor, &join));
            EXPECT_TRUE((join != BEZIER_JOIN_APART) == over);
        }
        EXPECT_OK(bezier_curve_classify_join(first, turned, u, &join));
        EXPECT_TRUE(join == BEZIER_JOIN_CORNER);
        EXPECT_OK(
            bezier_curve_classify_join(first, PLANE_CURVE(0, 0, 3 * u, 4 * u), u / 1024, &join));
        EXPECT_TRUE(join == BEZIER_JOIN_TANGENT);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, blossoms_and_triangles_are_within_their_bounds, 0, LENGTH(edges));
    tcase_add_loop_test(tests, a_constant_axis_is_kept_and_hides_no_bad_parameter, 0, 2);
    tcase_add_test(tests, the_basis_sums_to_one_and_reproduces_its_parameter);
    tcase_add_loop_test(tests, power_coefficients_are_right_or_untouched, 0, LENGTH(edges));
    tcase_add_loop_test(tests, a_rational_derivative_follows_the_quotient_rule, 0, 10);
    tcase_add_loop_test(tests, reductions_are_best_and_their_errors_are_bounded, 0, 6);
    tcase_add_test(tests, a_gap_and_a_turn_are_measured_at_every_scale);
}
