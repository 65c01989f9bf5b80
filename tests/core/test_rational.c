/* What is particular to weights. The other suites run their promises on rational curves too. */
#include "support/exact.h"

static void expect_true_rational(const bezier_curve *curve)
{
    size_t n = bezier_curve_degree(curve), dimension = bezier_curve_dimension(curve);
    double t = random_parameter();
    const bezier_curve *raised = elevated(curve, n + 2);
    expect_ends(curve, curve, 0, 1);
    expect_ends(raised, curve, 0, 1);
    expect_ends(side_of(curve, t, 0), curve, 0, t);
    expect_true_piece(side_of(curve, t, 1), curve, t, 1);
    for (size_t axis = 0; axis < dimension; axis++) {
        double unit = (double)(n + 1) * roundoff(curve, axis);
        EXPECT_EXACT(point_at(curve, t) + axis, 1, exact_coordinate(curve, axis, exact_number(t)),
                     32 * unit);
        EXPECT_EXACT(bezier_curve_points(raised) + axis, dimension,
                     exact_ratio(exact_elevate(exact_numerator(curve, axis), n + 2),
                                 exact_elevate(exact_weights(curve), n + 2)),
                     64 * unit);
    }
    expect_meeting(raised, t, curve, t, 128 * (double)(n + 3));
    expect_meeting(piece_of(curve, 0.75, 0.25), 0.125, curve, 0.6875, 128 * (double)(n + 1));
    expect_meeting(reversed(curve), 0.25, curve, 0.75, 64 * (double)(n + 1));
    exact_release();
}

START_TEST(the_bounds_hold_for_mild_and_wild_weights)
{
    for (int round = 0; round < trials(shapes[_i].degree > 10 ? 2 : 20); round++)
        expect_true_rational(random_rational(shapes[_i], round % 2 ? 1e15 : 4));
}

START_TEST(only_the_ratios_of_weights_matter)
{
    static const double scales[] = {0x1p-1072, 0x1p-300, 0x1p250, 0x1p1020};
    const bezier_curve *plain = weighted(ARCH, (double[]){1, 3, 2, 5});
    double k = scales[_i];
    const bezier_curve *scaled = weighted(ARCH, (double[]){k, 3 * k, 2 * k, 5 * k});
    EXPECT_SAME(point_at(scaled, 0.3), point_at(plain, 0.3), 2);
    EXPECT_SAME(bezier_curve_points(piece_of(scaled, 0.1, 0.7)),
                bezier_curve_points(piece_of(plain, 0.1, 0.7)), 8);
}

START_TEST(weights_are_kept_and_copied)
{
    const double weights[] = {1, 3, 2, 5};
    bezier_curve *copy;
    EXPECT_OK(bezier_curve_copy(weighted(ARCH, weights), &copy));
    EXPECT_SAME(bezier_curve_weights(keep(copy)), weights, 4);
    EXPECT_SAME(bezier_curve_weights(reversed(copy)), ((double[]){5, 2, 3, 1}), 4);
    EXPECT_TRUE(!bezier_curve_weights(ARCH) && !bezier_curve_weights(NULL));
}

/* x = t / (2 - t), whose denominator is negative past the pole. */
START_TEST(a_piece_beyond_a_pole_has_positive_weights)
{
    const bezier_curve *piece =
        piece_of(weighted(curve_of(1, 1, (double[]){0, 1}), (double[]){2, 1}), 3, 4);
    EXPECT_POINTS(piece, -3, -2);
    EXPECT_TRUE(bezier_curve_weights(piece)[0] > 0);
    EXPECT_NEAR(point_at(piece, 0.5)[0], -3.5 / 1.5, 1e-14);
}

void add_tests(TCase *tests)
{
    ADD_SHAPE_TEST(tests, the_bounds_hold_for_mild_and_wild_weights);
    tcase_add_loop_test(tests, only_the_ratios_of_weights_matter, 0, 4);
    tcase_add_test(tests, weights_are_kept_and_copied);
    tcase_add_test(tests, a_piece_beyond_a_pole_has_positive_weights);
}
