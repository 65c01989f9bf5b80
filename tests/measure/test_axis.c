/* Bounds, extrema and solving for a coordinate. */
#include "support/awkward.h"

static void expect_tight(const bezier_curve *curve)
{
    double low[REFERENCE_AXES], high[REFERENCE_AXES];
    EXPECT_OK(bezier_curve_bounds(curve, low, high));
    for (size_t axis = 0; axis < bezier_curve_dimension(curve); axis++) {
        EXPECT_NEAR_REFERENCE(low[axis], reference_extreme(curve, axis, 1),
                              2048 * roundoff(curve, axis));
        EXPECT_NEAR_REFERENCE(high[axis], reference_extreme(curve, axis, -1),
                              2048 * roundoff(curve, axis));
    }
}

START_TEST(bounds_are_tight)
{
    for (int round = 0; round < trials(2 * AWKWARD_FRAMES); round++)
        expect_tight(awkward_in_turn(_i, round));
}

START_TEST(a_vanishing_or_noisy_leading_term_does_not_spoil_bounds)
{
    double low[2], high[2];
    EXPECT_OK(bezier_curve_bounds(ARCH, low, high));
    EXPECT_SAME(((double[]){low[0], low[1], high[0], high[1]}), ((double[]){0, 0, 8, 6}), 4);
    expect_tight(PLANE_CURVE(0, 7e5, 1, 7e5 + 300, 2, 7e5 + 300 + 2e-10, 3, 7e5 - 4e-10));
    expect_tight(PLANE_CURVE(-DBL_MAX, 0, DBL_MAX, 1e-300, -DBL_MAX, 0));
    expect_tight(weighted(ARCH, (double[]){1, 1e5, 1e-2, 1}));
}

static void expect_roots(const bezier_curve *curve, double value, size_t count, const double *want,
                         double slack)
{
    double t[8];
    size_t found;
    EXPECT_OK(bezier_curve_solve(curve, bezier_curve_dimension(curve) - 1, value, 8, t, &found));
    EXPECT_TRUE(found == count);
    for (size_t i = 0; i < count; i++)
        EXPECT_NEAR(t[i], want[i], slack);
}

START_TEST(touches_and_multiple_roots_come_once)
{
    expect_roots(ARCH, 4.5, 2, (double[]){0.25, 0.75}, 1e-15);
    expect_roots(ARCH, 0, 2, (double[]){0, 1}, 0);
    expect_roots(ARCH, 6 + 1e-12, 1, (double[]){0.5}, 1e-15);
    expect_roots(ARCH, 6 - 1e-12, 1, (double[]){0.5}, 1e-15);
    expect_roots(ARCH, 6 + 1e-11, 0, NULL, 0);
    expect_roots(ARCH, 1e308, 0, NULL, 0);
    expect_roots(ARCH, 24e-15, 2, (double[]){1e-15, 1 - 1e-15}, 2e-16);
    const bezier_curve *seventh = curve_of(1, 7, (double[]){-1, 3, -9, 27, -81, 243, -729, 2187});
    expect_roots(elevated(seventh, 40), 0, 1, (double[]){0.25}, 0.01);
    expect_roots(PLANE_CURVE(0, 1e-320, 1e300, 1e-320), 1e290, 0, NULL, 0);
}

START_TEST(solutions_are_right_and_none_is_missed)
{
    for (int round = 0; round < trials(4 * AWKWARD_FRAMES); round++) {
        const bezier_curve *curve = awkward_in_turn(_i, round);
        double value = point_at(curve, random_parameter())[0], t[64],
               floor = reference_floor(curve);
        long double p[REFERENCE_AXES], v[REFERENCE_AXES], last = 0;
        size_t count, crossings = 0;
        EXPECT_OK(bezier_curve_solve(curve, 0, value, 64, t, &count));
        for (size_t i = 0; i < count; i++) {
            reference_motion(curve, t[i], p, v);
            EXPECT_NEAR_REFERENCE(value, p[0], 2 * floor);
            EXPECT_TRUE(i == 0 || t[i] > t[i - 1]);
        }
        for (int i = 0; i <= 256; i++) {
            reference_motion(curve, i / 256.0, p, v);
            if (fabsl(p[0] - value) > 2 * floor) {
                crossings += last * (p[0] - value) < 0;
                last = p[0] - value;
            }
        }
        EXPECT_TRUE(count >= 1 && count >= crossings);
    }
}

START_TEST(extrema_are_turns_and_not_pauses)
{
    double t[8];
    size_t count;
    EXPECT_OK(bezier_curve_extrema(ARCH, 1, 8, t, &count));
    EXPECT_TRUE(count == 1 && t[0] == 0.5);
    EXPECT_OK(bezier_curve_extrema(ARCH, 0, 0, NULL, &count));
    EXPECT_OK(bezier_curve_extrema(elevated(curve_of(1, 3, (double[]){-0.1, 0.2, -0.4, 0.8}), 9), 0,
                                   0, NULL, &count));

    /* Chebyshev's quartic on [-1, 1], which turns at cosines. */
    const bezier_curve *quartic = curve_of(1, 4, (double[]){3, -21, 35, -21, 3});
    t[2] = 9;
    EXPECT_STATUS(bezier_curve_extrema(quartic, 0, 2, t, &count), BEZIER_ERROR_CAPACITY);
    EXPECT_TRUE(count == 3 && t[2] == 9);
    EXPECT_OK(bezier_curve_extrema(quartic, 0, 3, t, &count));
    for (int i = 0; i < 3; i++)
        EXPECT_NEAR(t[i], 0.5 + (i - 1) * sqrt(0.125), 1e-15);
}

void add_tests(TCase *tests)
{
    ADD_AWKWARD_TEST(tests, bounds_are_tight);
    tcase_add_test(tests, a_vanishing_or_noisy_leading_term_does_not_spoil_bounds);
    tcase_add_test(tests, touches_and_multiple_roots_come_once);
    ADD_AWKWARD_TEST(tests, solutions_are_right_and_none_is_missed);
    tcase_add_test(tests, extrema_are_turns_and_not_pauses);
}
