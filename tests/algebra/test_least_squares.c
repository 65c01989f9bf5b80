#include "support/exact.h"

static const bezier_curve *fitted(size_t count, shape s, const double *points, const double *t,
                                  bool keep_ends, double *error)
{
    bezier_curve *curve;
    EXPECT_OK(bezier_curve_least_squares(count, s.dimension, s.degree, points, t, keep_ends, &curve,
                                         error));
    return keep(curve);
}

static double *random_numbers(size_t count, double low, double high)
{
    double *numbers = doubles(count);
    for (size_t i = 0; i < count; i++)
        numbers[i] = random_between(low, high);
    return numbers;
}

/* One axis by the normal equations, with Gauss-Jordan elimination. */
static exact exact_fit(size_t count, shape s, const double *x, const double *t, bool keep_ends)
{
    size_t n = s.degree;
    exact rows[n + 1], basis = exact_zero(n + 1), work = exact_zero(1), solution = exact_zero(n);
    for (size_t i = 0; i <= n; i++)
        rows[i] = exact_zero(n + 1);
    for (size_t k = 0; k < count; k++) {
        for (size_t i = 0; i <= n; i++) {
            exact unit = exact_zero(n);
            mpq_set_ui(unit.c[i], 1, 1);
            mpq_set(basis.c[i], exact_evaluate(unit, exact_number(t[k])).c[0]);
        }
        mpq_set_d(basis.c[n + 1], x[k * s.dimension]);
        for (size_t i = 0; i <= n; i++)
            for (size_t j = 0; j <= n + 1; j++) {
                mpq_mul(work.c[0], basis.c[i], basis.c[j]);
                mpq_add(rows[i].c[j], rows[i].c[j], work.c[0]);
            }
    }
    for (size_t i = 0; keep_ends && i <= n; i += n) {
        rows[i] = exact_zero(n + 1);
        mpq_set_ui(rows[i].c[i], 1, 1);
        mpq_set_d(rows[i].c[n + 1], x[i ? (count - 1) * s.dimension : 0]);
    }
    for (size_t pivot = 0; pivot <= n; pivot++)
        for (size_t i = 0; i <= n; i++) {
            mpq_div(work.c[1], rows[i].c[pivot], rows[pivot].c[pivot]);
            for (size_t j = 0; i != pivot && j <= n + 1; j++) {
                mpq_mul(work.c[0], work.c[1], rows[pivot].c[j]);
                mpq_sub(rows[i].c[j], rows[i].c[j], work.c[0]);
            }
        }
    for (size_t i = 0; i <= n; i++)
        mpq_div(solution.c[i], rows[i].c[n + 1], rows[i].c[i]);
    return solution;
}

START_TEST(the_fit_solves_the_normal_equations)
{
    shape s = {1 + random_below(3), (size_t)_i / 2};
    size_t count = 4 * s.degree + 3, d = s.dimension;
    bool keep_ends = _i % 2 && s.degree > 0;
    double *points = random_numbers(count * d, -1, 1), *t = doubles(count), error, worst = 0;
    for (size_t i = 0; i < count; i++) /* spread out, but falling */
        t[i] = round(1024 * (1 - ((double)i + random_between(0, 1)) / (double)count)) / 1024;
    const bezier_curve *curve = fitted(count, s, points, t, keep_ends, &error);
    for (size_t axis = 0; axis < d; axis++)
        EXPECT_EXACT(bezier_curve_points(curve) + axis, d,
                     exact_fit(count, s, points + axis, t, keep_ends), ldexp(64e-16, _i / 2 + 2));
    exact_release();
    if (keep_ends) {
        EXPECT_SAME(control_point(curve, 0), points, d);
        EXPECT_SAME(control_point(curve, s.degree), points + (count - 1) * d, d);
    }
    for (size_t i = 0; i < count; i++) {
        double distance = 0;
        for (size_t axis = 0; axis < d; axis++)
            distance = hypot(distance, point_at(curve, t[i])[axis] - points[i * d + axis]);
        worst = fmax(worst, distance);
    }
    EXPECT_NEAR(error, worst, 1e-14);
}

START_TEST(chord_length_is_the_share_of_the_polyline_at_any_size)
{
    /* Chords of 5, 0, 13, 1 and 13. */
    static const double points[] = {-9, -9, -6, -5, -6, -5, -1, 7, 0, 7, 12, 2};
    static const double t[] = {0, 5.0 / 32, 5.0 / 32, 18.0 / 32, 19.0 / 32, 1};
    static const int exponents[] = {0, -1060, -600, 600, 1019};
    double scaled[12];
    int exponent = exponents[_i / 2];
    for (size_t i = 0; i < 12; i++)
        scaled[i] = ldexp(points[i], exponent);
    const double *want = bezier_curve_points(fitted(6, (shape){2, 3}, points, t, _i % 2, NULL));
    const double *got = bezier_curve_points(fitted(6, (shape){2, 3}, scaled, NULL, _i % 2, NULL));
    for (size_t i = 0; i < 8; i++)
        EXPECT_NEAR(got[i], ldexp(want[i], exponent), DBL_TRUE_MIN);
}

/* The normal equations in doubles would have no digits left from about degree 28. */
START_TEST(samples_of_a_curve_give_it_back_at_any_degree)
{
    static const size_t degrees[] = {5, 12, 30, 60, 200};
    enum { COUNT = 900 };
    shape s = {2, degrees[_i]};
    const bezier_curve *curve = elevated(curve_of(2, 5, random_numbers(12, -1, 1)), s.degree);
    double *t = doubles(COUNT), *points = doubles(2 * COUNT), error;
    for (size_t i = 0; i < COUNT; i++)
        t[i] = (1 - cos(acos(-1) * (double)i / (COUNT - 1))) / 2;
    EXPECT_OK(bezier_curve_evaluate_many(curve, COUNT, t, points));
    const bezier_curve *fit = fitted(COUNT, s, points, t, _i % 2, &error);
    EXPECT_NEAR(error, 0, 1e-12);
    EXPECT_NEAR(point_at(fit, 0.123)[0], point_at(curve, 0.123)[0], 1e-12);
    for (size_t i = 0; s.degree <= 30 && i < size_of(curve); i++)
        EXPECT_NEAR(bezier_curve_points(fit)[i], bezier_curve_points(curve)[i],
                    ldexp(1e-14, (int)s.degree));
}

START_TEST(too_few_different_parameters_give_the_lowest_degree)
{
    const shape cubic = {1, 3};
    const double *same = (double[]){0.1, 0.1, 0.1, 0.1}, *two = (double[]){0, 0, 9, 9};
    for (int keep_ends = 0; keep_ends < 2; keep_ends++) {
        EXPECT_POINTS(fitted(4, cubic, same, NULL, keep_ends, NULL), 0.1, 0.1, 0.1, 0.1);
        EXPECT_POINTS(fitted(4, cubic, two, NULL, keep_ends, NULL), 0, 3, 6, 9);
    }
    EXPECT_POINTS(fitted(4, (shape){1, 0}, same, NULL, true, NULL), 0.1);
    /* All at one parameter: their mean, or the parabola through it and the ends. */
    const double points[] = {0, 5, 7, 0}, t[] = {0.5, 0.5, 0.5, 0.5}, arch[] = {0, 4, 4, 0};
    for (size_t i = 0; i < 4; i++) {
        EXPECT_NEAR(*control_point(fitted(4, cubic, points, t, false, NULL), i), 3, 1e-14);
        EXPECT_NEAR(*control_point(fitted(4, cubic, points, t, true, NULL), i), arch[i], 1e-14);
    }
}

START_TEST(many_points_far_from_the_origin_lose_nothing)
{
    enum { COUNT = 1 << 17 };
    double *points = doubles(2 * COUNT), error;
    for (size_t i = 0; i < COUNT; i++) {
        points[2 * i] = 0x1p45 + 3 * (double)i;
        points[2 * i + 1] = 0.1;
    }
    EXPECT_POINTS(fitted(COUNT, (shape){2, 3}, points, NULL, false, &error), 0x1p45, 0.1,
                  0x1p45 + (COUNT - 1), 0.1, 0x1p45 + 2 * (COUNT - 1), 0.1,
                  0x1p45 + 3 * (COUNT - 1), 0.1);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_fit_solves_the_normal_equations, 0, 18);
    tcase_add_loop_test(tests, chord_length_is_the_share_of_the_polyline_at_any_size, 0, 10);
    tcase_add_loop_test(tests, samples_of_a_curve_give_it_back_at_any_degree, 0, 5);
    tcase_add_test(tests, too_few_different_parameters_give_the_lowest_degree);
    tcase_add_test(tests, many_points_far_from_the_origin_lose_nothing);
}
