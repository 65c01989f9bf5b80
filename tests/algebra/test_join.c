#include "support/harness.h"

static bezier_join classify(const bezier_curve *first, const bezier_curve *second, double tolerance)
{
    bezier_join join;
    EXPECT_OK(bezier_curve_classify_join(first, second, tolerance, &join));
    return join;
}

static const bezier_curve *joined(const bezier_curve *first, const bezier_curve *second,
                                  bezier_join join)
{
    bezier_curve *result;
    EXPECT_OK(bezier_curve_join(first, second, join, &result));
    EXPECT_TRUE(classify(first, keep(result), 1e-11) >= join);
    EXPECT_SAME(point_at(result, 0), point_at(first, 1), 2);
    EXPECT_SAME(point_at(result, 1), point_at(second, 1), 2);
    return result;
}

START_TEST(each_level_is_told_from_the_next)
{
    const bezier_curve *left = side_of(ARCH, 0.5, 0); /* ends 2,6 4,6 */
    EXPECT_TRUE(classify(left, PLANE_CURVE(4, 6.1, 9, 6.1), 0.05) == BEZIER_JOIN_APART);
    EXPECT_TRUE(classify(left, PLANE_CURVE(4, 6.1, 9, 6.1), 0.2) == BEZIER_JOIN_TANGENT);
    EXPECT_TRUE(classify(left, PLANE_CURVE(4, 6, 9, 7), 0.2) == BEZIER_JOIN_CORNER);
    EXPECT_TRUE(classify(left, PLANE_CURVE(4, 6, 0, 6), 0) == BEZIER_JOIN_CORNER);
    EXPECT_TRUE(classify(left, PLANE_CURVE(4, 6), 0) == BEZIER_JOIN_CORNER);
    EXPECT_TRUE(classify(left, PLANE_CURVE(4, 6, 4, 6, 9, 6), 0) == BEZIER_JOIN_TANGENT);
    EXPECT_TRUE(classify(left, PLANE_CURVE(4, 6, 10, 6), 0) == BEZIER_JOIN_C1);
    EXPECT_TRUE(classify(left, side_of(ARCH, 0.5, 1), 0) == BEZIER_JOIN_C2);
    EXPECT_TRUE(classify(side_of(ARCH, 0.3, 0), side_of(ARCH, 0.3, 1), 0) == BEZIER_JOIN_TANGENT);
}

START_TEST(a_joined_copy_moves_only_what_it_must)
{
    const bezier_curve *left = side_of(ARCH, 0.5, 0), *edit = PLANE_CURVE(5, 5, 8, 9, 9, 1, 12, 3);
    EXPECT_POINTS(joined(left, edit, BEZIER_JOIN_CORNER), 4, 6, 8, 9, 9, 1, 12, 3);
    EXPECT_POINTS(joined(left, edit, BEZIER_JOIN_TANGENT), 4, 6, 9, 6, 9, 1, 12, 3);
    EXPECT_POINTS(joined(left, edit, BEZIER_JOIN_C1), 4, 6, 6, 6, 9, 1, 12, 3);
    EXPECT_POINTS(joined(left, edit, BEZIER_JOIN_C2), 4, 6, 6, 6, 8, 4, 12, 3);
}

START_TEST(collapsed_handles_still_join_smoothly)
{
    const bezier_curve *stopping = PLANE_CURVE(0, 0, 3, 4, 6, 4, 6, 4);
    const bezier_curve *starting = PLANE_CURVE(7, 7, 7, 7, 7, 9, 9, 9);
    EXPECT_POINTS(joined(stopping, starting, BEZIER_JOIN_TANGENT), 6, 4, 9, 4, 7, 9, 9, 9);
    EXPECT_POINTS(joined(stopping, starting, BEZIER_JOIN_C1), 6, 4, 6, 4, 8, 4, 9, 9);

    /* The same where rounding has moved a handle off its end. */
    const bezier_curve *nearly = PLANE_CURVE(0, 0, 0.3, 0, 0.1 + 0.2, 1, 0.3, 1);
    const bezier_curve *after = PLANE_CURVE(0.3, 1, 3.3, 5, 4, 5, 6, 6);
    EXPECT_NEAR(control_point(joined(nearly, after, BEZIER_JOIN_TANGENT), 1)[1], 6, 1e-14);
    joined(nearly, after, BEZIER_JOIN_C1);
    joined(ARCH, PLANE_CURVE(0.3, 0, 0.1 + 0.2, 0, 4, 5, 6, 6), BEZIER_JOIN_TANGENT);
}

START_TEST(any_kinds_and_degrees_can_be_joined)
{
    for (int round = 0; round < trials(200); round++) {
        const bezier_curve *curves[2];
        for (size_t k = 0; k < 2; k++) {
            double numbers[12];
            for (size_t i = 0; i < LENGTH(numbers); i++)
                numbers[i] = random_between(0.5, 2);
            curves[k] = curve_of(2, 1 - k + random_below(5), numbers);
            curves[k] = random_below(2) ? weighted(curves[k], numbers + 6) : curves[k];
        }
        joined(curves[0], curves[1], (bezier_join)_i);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, each_level_is_told_from_the_next);
    tcase_add_test(tests, a_joined_copy_moves_only_what_it_must);
    tcase_add_test(tests, collapsed_handles_still_join_smoothly);
    tcase_add_loop_test(tests, any_kinds_and_degrees_can_be_joined, BEZIER_JOIN_CORNER,
                        BEZIER_JOIN_C2 + 1);
}
