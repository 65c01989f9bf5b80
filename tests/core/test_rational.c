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

/* Both sides of one split, a piece, and an elevation by one. */
static void expect_true_cuts(const bezier_curve *curve)
{
    size_t n = bezier_curve_degree(curve), dimension = bezier_curve_dimension(curve);
    double t = random_between(0, 1), later = random_between(t, 1);
    bezier_curve *left, *right;
    EXPECT_OK(bezier_curve_split(curve, t, &left, &right));
    const bezier_curve *pieces[] = {keep(left), piece_of(curve, t, later), keep(right)};
    const double from[] = {0, t, t}, to[] = {t, later, 1};
    for (size_t i = 0; i < LENGTH(from); i++) {
        expect_ends(pieces[i], curve, from[i], to[i]);
        expect_true_piece(pieces[i], curve, from[i], to[i]);
    }
    for (size_t axis = 0; axis < dimension; axis++)
        EXPECT_EXACT(bezier_curve_points(elevated(curve, n + 1)) + axis, dimension,
                     exact_ratio(exact_elevate(exact_numerator(curve, axis), n + 1),
                                 exact_elevate(exact_weights(curve), n + 1)),
                     64 * (double)(n + 2) * roundoff(curve, axis));
    exact_release();
}

/* The plain path ends at sizes of 2^512 and 2^-512, on any one axis. The weights are at the ends of
 * their range, where products with them come nearest to overflow and underflow. */
START_TEST(cuts_hold_on_both_sides_of_a_moderate_size)
{
    static const int exponents[] = {-900, -700, -516, -513, -512, -510,
                                    0,    508,  510,  512,  800,  1020};
    size_t n = 2 + (size_t)_i, dimension = 2 + (size_t)_i % 2;
    for (size_t k = 0; k < 2 * LENGTH(exponents); k++) {
        double points[18], weights[6];
        size_t odd_axis = random_below(dimension), heaviest = random_below(n + 1);
        for (size_t i = 0; i < (n + 1) * dimension; i++)
            points[i] =
                ldexp(random_between(-1, 1), i % dimension == odd_axis ? exponents[k / 2] : 0);
        for (size_t i = 0; i <= n; i++)
            weights[i] =
                ldexp(random_between(1, 2), (k % 2 ? 255 : -256) - (i == heaviest ? 0 : 126));
        expect_true_cuts(weighted(curve_of(dimension, n, points), weights));
    }
}

START_TEST(cuts_hold_on_both_sides_of_the_highest_plain_degree)
{
    expect_true_cuts(random_rational((shape){.dimension = 3, .degree = 31 + (size_t)_i}, 1e15));
}

START_TEST(both_sides_of_a_split_keep_handles_and_constant_axes)
{
    const double points[] = {0.1, 0.7, 0.3, 0.1, 5.3, 0.3, 3.3, 9.9, 0.3, 7.7, 9.9, 0.3};
    for (int round = 0; round < trials(50); round++) {
        double weights[4];
        for (size_t i = 0; i < 4; i++)
            weights[i] = random_between(0.1, 10);
        bezier_curve *left, *right;
        EXPECT_OK(bezier_curve_split(weighted(curve_of(3, 3, points), weights),
                                     random_between(0, 1), &left, &right));
        EXPECT_TRUE(control_point(keep(left), 1)[0] == 0.1);
        EXPECT_TRUE(control_point(keep(right), 2)[1] == 9.9);
        for (size_t i = 0; i < 4; i++)
            EXPECT_TRUE(control_point(left, i)[2] == 0.3 && control_point(right, i)[2] == 0.3);
    }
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
    tcase_add_loop_test(tests, cuts_hold_on_both_sides_of_a_moderate_size, 0, 4);
    tcase_add_loop_test(tests, cuts_hold_on_both_sides_of_the_highest_plain_degree, 0, 3);
    tcase_add_test(tests, both_sides_of_a_split_keep_handles_and_constant_axes);
    tcase_add_loop_test(tests, only_the_ratios_of_weights_matter, 0, 4);
    tcase_add_test(tests, weights_are_kept_and_copied);
    tcase_add_test(tests, a_piece_beyond_a_pole_has_positive_weights);
}
