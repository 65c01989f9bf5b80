#include "support/harness.h"

START_TEST(a_map_may_add_or_drop_axes_and_keeps_weights)
{
    const double weights[] = {1, 3, 2, 5};
    bezier_curve *lifted, *shadow;
    EXPECT_OK(bezier_curve_transform(weighted(ARCH, weights), 3, (double[]){0, -1, 1, 0, 2, 3},
                                     (double[]){10, 20, 30}, &lifted));
    EXPECT_POINTS(keep(lifted), 10, 20, 30, 2, 20, 54, 2, 28, 70, 10, 28, 46);
    EXPECT_SAME(bezier_curve_weights(lifted), weights, 4);
    EXPECT_OK(bezier_curve_transform(ARCH, 1, (double[]){1, -1}, NULL, &shadow));
    EXPECT_POINTS(keep(shadow), 0, -8, 0, 8);
    EXPECT_TRUE(!bezier_curve_weights(shadow));
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_map_may_add_or_drop_axes_and_keeps_weights);
}
