#include "support/exact.h"

START_TEST(halving_a_cubic_gives_the_six_midpoints)
{
    const bezier_curve *curve = PLANE_CURVE(1, 2, 9, 34, 57, -6, 25, 10);
    bezier_curve *left, *right;
    EXPECT_OK(bezier_curve_split(curve, 0.5, &left, &right));
    /* The legs' midpoints are (5, 18), (33, 14) and (41, 2). */
    EXPECT_POINTS(keep(left), 1, 2, 5, 18, 19, 16, 28, 12);
    EXPECT_POINTS(keep(right), 28, 12, 37, 8, 41, 2, 25, 10);
}

START_TEST(sides_are_within_the_bound)
{
    for (int round = 0; round < trials(shapes[_i].degree > 10 ? 3 : 30); round++) {
        const bezier_curve *curve = random_curve(shapes[_i]);
        double t = round % 3 == 2 ? random_between(-2, 3) : random_parameter();
        expect_true_piece(side_of(curve, t, 0), curve, 0, t);
        expect_true_piece(side_of(curve, t, 1), curve, t, 1);
        expect_ends(side_of(curve, t, 0), curve, 0, t);
        expect_ends(side_of(curve, t, 1), curve, t, 1);
    }
}

START_TEST(a_cut_at_an_end_gives_a_copy_and_a_point)
{
    const bezier_curve *curve = random_curve(shapes[_i]);
    for (int end = 0; end <= 1; end++) {
        EXPECT_SAME(bezier_curve_points(side_of(curve, end, !end)), bezier_curve_points(curve),
                    size_of(curve));
        EXPECT_SAME(bezier_curve_points(side_of(curve, end, end)),
                    bezier_curve_points(piece_of(curve, end, end)), size_of(curve));
    }
}

START_TEST(the_legs_beside_the_joint_are_collinear)
{
    size_t degree = shapes[_i].degree + 1;
    const bezier_curve *curve = random_curve((shape){shapes[_i].dimension, degree});
    double t = random_between(0, 1);
    const double *before = control_point(side_of(curve, t, 0), degree - 1);
    const double *after = control_point(side_of(curve, t, 1), 1), *joint = point_at(curve, t);
    for (size_t axis = 0; axis < shapes[_i].dimension; axis++)
        EXPECT_NEAR(joint[axis], (1 - t) * before[axis] + t * after[axis],
                    28 * (double)(degree + 1) * roundoff(curve, axis));
}

START_TEST(sides_retrace_the_highest_degree)
{
    const bezier_curve *curve = random_curve((shape){3, BEZIER_MAX_DEGREE});
    expect_meeting(side_of(curve, 0.625, 0), 0.25, curve, 0.15625, 32 * 1025);
    expect_meeting(side_of(curve, 0.625, 1), 0.5, curve, 0.8125, 32 * 1025);
}

START_TEST(many_cuts_give_the_subintervals)
{
    const double ends[] = {0, 0, 0.1, 0.5, 0.5, 0.7, 1, 1};
    const bezier_curve *curve = random_curve(shapes[_i]);
    for (size_t count = 0; count <= 6; count++) {
        bezier_curve *pieces[7];
        EXPECT_OK(bezier_curve_split_many(curve, count, count ? ends + 1 : NULL, pieces));
        for (size_t i = 0; i <= count; i++) {
            double to = i == count ? 1 : ends[i + 1];
            expect_ends(keep(pieces[i]), curve, ends[i], to);
            EXPECT_SAME(bezier_curve_points(pieces[i]),
                        bezier_curve_points(piece_of(curve, ends[i], to)), size_of(curve));
        }
    }
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, halving_a_cubic_gives_the_six_midpoints);
    ADD_SHAPE_TEST(tests, sides_are_within_the_bound);
    ADD_SHAPE_TEST(tests, a_cut_at_an_end_gives_a_copy_and_a_point);
    ADD_SHAPE_TEST(tests, the_legs_beside_the_joint_are_collinear);
    tcase_add_test(tests, sides_retrace_the_highest_degree);
    ADD_SHAPE_TEST(tests, many_cuts_give_the_subintervals);
}
