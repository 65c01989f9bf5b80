#include "support/awkward.h"

static size_t expect_faithful(const bezier_curve *curve, double tolerance)
{
    size_t count, d = bezier_curve_dimension(curve);
    EXPECT_STATUS(bezier_curve_flatten(curve, tolerance, 0, NULL, NULL, &count),
                  BEZIER_ERROR_CAPACITY);
    double *t = doubles(count), *points = doubles(count * d);
    EXPECT_OK(bezier_curve_flatten(curve, tolerance, count, t, points, &count));
    EXPECT_TRUE(count >= 2 && t[0] == 0 && t[count - 1] == 1);
    for (size_t i = 1; i < count; i++) {
        const double *end = points + i * d;
        EXPECT_TRUE(t[i] > t[i - 1]);
        EXPECT_SAME(end, point_at(curve, t[i]), d);
        EXPECT_TRUE(reference_deviation(curve, t[i - 1], t[i], end - d, end) <= tolerance);
    }
    return count;
}

/* The vertices when each piece is as long as bisection can make it. */
static size_t greedy_count(const bezier_curve *curve, double tolerance)
{
    size_t count = 1;
    for (double from = 0; from < 1; count++) {
        double good = from, bad = 1, to = 1;
        for (int step = 0; step < 20 && good < 1; step++) {
            bool fits = reference_deviation(curve, from, to, point_at(curve, from),
                                            point_at(curve, to)) <= tolerance;
            *(fits ? &good : &bad) = to;
            to = (good + bad) / 2;
        }
        from = good;
    }
    return count;
}

START_TEST(polylines_are_faithful_and_short)
{
    for (int round = 0; round < trials(3 * AWKWARD_FRAMES); round++) {
        const bezier_curve *curve = awkward_in_turn(_i, round);
        double length;
        EXPECT_OK(bezier_curve_length(curve, 0, 1, 0, &length));
        double tolerance =
            fmax(length * pow(10, random_between(-5, 0)), 2 * reference_floor(curve));
        size_t count = expect_faithful(curve, tolerance);
        if (round % 4 == 1)
            EXPECT_TRUE(count <= 2 * greedy_count(curve, tolerance) + 4);
    }
}

START_TEST(overshoots_and_loops_are_not_cut_off)
{
    EXPECT_TRUE(expect_faithful(PLANE_CURVE(0, 0, 40, 0, -30, 0, 10, 0), 1e-9) <= 6);
    EXPECT_TRUE(expect_faithful(PLANE_CURVE(0, 0, 9, 9, 0, 0), 1e-3) == 3);
    EXPECT_TRUE(expect_faithful(PLANE_CURVE(0, 0, 0, 0, 5, 5, 5, 5), 1e-9) == 2);
    EXPECT_TRUE(expect_faithful(PLANE_CURVE(0, 0, 0, 0, 0, 0), 1e-300) == 2);
    EXPECT_TRUE(expect_faithful(PLANE_CURVE(3, 3), 1e-300) == 2);
    EXPECT_TRUE(expect_faithful(ARCH, 1e300) == 2);
    expect_faithful(PLANE_CURVE(0, 0, 9, 5, 9, 5, 9, 5), 0.01);
    expect_faithful(weighted(ARCH, (double[]){1, 1e6, 1, 1}), 0.01);
}

START_TEST(a_short_buffer_gets_the_first_vertices)
{
    enum { ROOM = 400 };
    double all[ROOM], some[ROOM] = {0}, points[2 * ROOM] = {0};
    size_t full, count;
    EXPECT_OK(bezier_curve_flatten(ARCH, 1e-4, ROOM, all, NULL, &full));
    EXPECT_STATUS(bezier_curve_flatten(ARCH, 1e-4, 70, some, points, &count),
                  BEZIER_ERROR_CAPACITY);
    EXPECT_TRUE(count == full && some[70] == 0 && points[140] == 0);
    EXPECT_SAME(some, all, 70);
}

void add_tests(TCase *tests)
{
    ADD_AWKWARD_TEST(tests, polylines_are_faithful_and_short);
    tcase_add_test(tests, overshoots_and_loops_are_not_cut_off);
    tcase_add_test(tests, a_short_buffer_gets_the_first_vertices);
}
