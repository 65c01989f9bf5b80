#include "support/harness.h"

static const double PI = 3.14159265358979323846;

START_TEST(an_arc_sweeps_its_ellipse_in_one_direction)
{
    const double sweeps[] = {0, 1e-9, 1, -2.6, 2.7, PI, -PI, 5, 2 * PI, -2 * PI};
    double sweep = sweeps[_i], start = 0.7, tilt = 0.4, centre[] = {3, -1}, angle = start;
    bezier_curve *arc;
    EXPECT_OK(bezier_curve_create_arc(centre, 5, 2, tilt, start, sweep, &arc));
    EXPECT_TRUE(bezier_curve_degree(keep(arc)) == (fabs(sweep) < 2.61 ? 2 : 5));
    for (int i = 0; i <= 64; i++) {
        const double *p = point_at(arc, i / 64.0);
        double dx = p[0] - centre[0], dy = p[1] - centre[1];
        double x = (cos(tilt) * dx + sin(tilt) * dy) / 5, y = (cos(tilt) * dy - sin(tilt) * dx) / 2;
        EXPECT_NEAR(hypot(x, y), 1, 1e-14);
        double step = remainder(atan2(y, x) - angle, 2 * PI);
        EXPECT_TRUE(i == 0 ? fabs(step) < 1e-14 : step * sweep >= 0);
        angle += step;
    }
    EXPECT_NEAR(angle, start + sweep, 1e-13);
    if (fabs(sweep) == 2 * PI)
        EXPECT_SAME(point_at(arc, 0), point_at(arc, 1), 2);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, an_arc_sweeps_its_ellipse_in_one_direction, 0, 10);
}
