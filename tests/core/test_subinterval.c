#include "support/exact.h"

START_TEST(small_integers_give_an_exact_piece)
{
    EXPECT_POINTS(piece_of(ARCH, 0.25, 0.75), 1.25, 4.5, 2.75, 6.5, 5.25, 6.5, 6.75, 4.5);
    EXPECT_POINTS(piece_of(ARCH, 0.5, 0), 4, 6, 2, 6, 0, 4, 0, 0);
}

START_TEST(pieces_are_within_the_bound)
{
    for (int round = 0; round < trials(shapes[_i].degree > 10 ? 4 : 60); round++) {
        const bezier_curve *curve = random_of_kind(shapes[_i], round % 2);
        double t0 = random_parameter(), t1 = random_parameter();
        expect_true_piece(piece_of(curve, t0, t1), curve, t0, t1);
    }
}

START_TEST(intervals_that_break_the_textbook_are_ordinary)
{
    static const double intervals[][2] = {{0.5, 0}, {-1, 0},  {-1, 1e-30}, {1, 2},     {1, 0.25},
                                          {2, -1},  {-2, -1}, {2, 3},      {-0.5, 0.5}};
    const bezier_curve *curve = random_curve((shape){2, (size_t)_i});
    for (size_t i = 0; i < LENGTH(intervals); i++) {
        double t0 = intervals[i][0], t1 = intervals[i][1];
        expect_true_piece(piece_of(curve, t0, t1), curve, t0, t1);
        expect_ends(piece_of(curve, t0, t1), curve, t0, t1);
    }
}

static void expect_promises(const bezier_curve *curve)
{
    size_t size = size_of(curve), dimension = bezier_curve_dimension(curve);
    double a = random_parameter(), b = random_parameter();
    const bezier_curve *piece = piece_of(curve, a, b), *point = piece_of(curve, a, a);
    expect_ends(piece, curve, a, b);
    EXPECT_SAME(bezier_curve_points(piece_of(curve, b, a)), bezier_curve_points(reversed(piece)),
                size);
    EXPECT_SAME(bezier_curve_points(piece_of(curve, 0, 1)), bezier_curve_points(curve), size);
    for (size_t i = 0; i <= bezier_curve_degree(curve); i++)
        EXPECT_SAME(control_point(point, i), point_at(curve, a), dimension);
}

START_TEST(the_exact_promises_hold)
{
    for (int round = 0; round < trials(200); round++)
        expect_promises(random_of_kind(shapes[_i], round % 2));
}

START_TEST(a_piece_retraces_its_parent)
{
    const bezier_curve *curve = random_curve(shapes[_i]);
    for (int round = 0; round < trials(100); round++) {
        /* With so few bits, the parent's parameter is exact. */
        double a = (double)random_below(1025) / 1024, b = (double)random_below(1025) / 1024;
        double s = (double)random_below(1025) / 1024;
        expect_meeting(piece_of(curve, a, b), s, curve, a + s * (b - a),
                       32 * (double)(shapes[_i].degree + 1));
    }
}

START_TEST(the_highest_degree_keeps_bound_and_promises)
{
    const bezier_curve *curve = random_curve((shape){1, BEZIER_MAX_DEGREE});
    const bezier_curve *piece = piece_of(curve, 0.3125, 0.875);
    exact level = exact_axis(curve, 0);
    for (size_t i = 1; i <= 40; i++) {
        level = exact_step(level, exact_number(0.875));
        EXPECT_EXACT(control_point(piece, i), 1, exact_evaluate(level, exact_number(0.3125)),
                     16 * 1025 * roundoff(curve, 0));
    }
    expect_meeting(piece, 0.5, curve, 0.59375, 32 * 1025);
    expect_promises(curve);
}

START_TEST(a_level_axis_stays_level_in_every_operation)
{
    size_t degree = shapes[_i].degree;
    double level = random_between(-10, 10), *points = doubles(2 * (degree + 1));
    random_points((shape){2, degree}, points);
    for (size_t i = 0; i <= degree; i++)
        points[2 * i + 1] = level;
    const double *weights = bezier_curve_weights(random_rational((shape){1, degree}, 4));
    for (int round = 0; round < trials(50); round++) {
        const bezier_curve *curve = curve_of(2, degree, points);
        if (round % 2)
            curve = weighted(curve, weights);
        double a = round % 2 ? random_parameter() : random_between(-1, 2), b = random_parameter();
        const bezier_curve *results[] = {piece_of(curve, a, b), side_of(curve, a, 0),
                                         side_of(curve, b, 1), elevated(curve, degree + 5)};
        for (size_t r = 0; r < 4; r++)
            for (size_t i = 0; i <= bezier_curve_degree(results[r]); i++)
                EXPECT_TRUE(control_point(results[r], i)[1] == level);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, small_integers_give_an_exact_piece);
    ADD_SHAPE_TEST(tests, pieces_are_within_the_bound);
    tcase_add_loop_test(tests, intervals_that_break_the_textbook_are_ordinary, 0, 9);
    ADD_SHAPE_TEST(tests, the_exact_promises_hold);
    ADD_SHAPE_TEST(tests, a_piece_retraces_its_parent);
    tcase_add_test(tests, the_highest_degree_keeps_bound_and_promises);
    ADD_SHAPE_TEST(tests, a_level_axis_stays_level_in_every_operation);
}
