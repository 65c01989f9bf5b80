#include "support/harness.h"

START_TEST(reversal_only_reorders)
{
    shape s = shapes[_i];
    const bezier_curve *curve = random_curve(s), *back = reversed(curve);
    for (size_t i = 0; i <= s.degree; i++)
        EXPECT_SAME(control_point(back, i), control_point(curve, s.degree - i), s.dimension);
}

START_TEST(reversal_mirrors_the_parameter)
{
    const bezier_curve *curve = random_curve(shapes[_i]), *back = reversed(curve);
    for (int round = 0; round < trials(100); round++) {
        double t = random_between(0, 1);
        expect_meeting(back, 1 - t, curve, t, 16 * (double)(shapes[_i].degree + 1));
    }
}

void add_tests(TCase *tests)
{
    ADD_SHAPE_TEST(tests, reversal_only_reorders);
    ADD_SHAPE_TEST(tests, reversal_mirrors_the_parameter);
}
