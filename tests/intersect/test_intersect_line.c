/* Lines and rays at the ends of the range of doubles. */
#include "support/harness.h"

enum { ROOM = 8 };

static size_t meet(const bezier_curve *curve, const double *origin, const double *direction,
                   bool ray, bezier_contact *contacts)
{
    size_t count;
    EXPECT_OK((ray ? bezier_curve_intersect_ray : bezier_curve_intersect_line)(
        curve, origin, direction, 0, ROOM, contacts, &count));
    return count;
}

START_TEST(a_crossing_near_overflow_is_found)
{
    bezier_contact c[ROOM];
    const bezier_curve *steep = PLANE_CURVE(0, 1.2e308, 1e307, -1.2e308);
    EXPECT_TRUE(meet(steep, (double[]){0, -6e307}, (double[]){1, 0}, _i, c) == 1);
    EXPECT_TRUE(c[0].kind == BEZIER_CONTACT_CROSSING);
    EXPECT_NEAR(c[0].a0, 0.75, 1e-14);
    EXPECT_NEAR(c[0].b0, 7.5e306, 1e295);

    const bezier_curve *wide = PLANE_CURVE(-DBL_MAX, 0, DBL_MAX, 0);
    EXPECT_TRUE(meet(wide, (double[]){-DBL_MAX, 0}, (double[]){4, 0}, _i, c) == 1);
    EXPECT_TRUE(c[0].kind == BEZIER_CONTACT_OVERLAP);
    EXPECT_NEAR(c[0].b1 / DBL_MAX, 0.5, 1e-12);
}

/* Coordinates are sixteenths, so that they scale exactly even to subnormal numbers. */
START_TEST(contacts_do_not_depend_on_the_scale)
{
    static const int powers[][2] = {
        {1023, 1023}, {1023, 9}, {999, 0}, {-1070, -1070}, {-1010, -40}};
    for (int round = 0; round < trials(300); round++) {
        double p[12], q[12];
        const int *power = powers[round % 5];
        for (size_t i = 0; i < 12; i++) {
            p[i] = (2 * (double)random_below(32) - 31) / 16;
            q[i] = ldexp(p[i], power[i >= 10]);
        }
        const bezier_curve *plain = curve_of(2, 3, p), *scaled = curve_of(2, 3, q);
        if (round % 2) {
            plain = weighted(plain, (double[]){1, 2, 5, 3});
            scaled = weighted(scaled, (double[]){1, 2, 5, 3});
        }
        bezier_contact want[ROOM], got[ROOM];
        size_t count = meet(plain, p + 8, p + 10, _i, want);
        EXPECT_TRUE(meet(scaled, q + 8, q + 10, _i, got) == count);
        for (size_t i = 0; i < count; i++) {
            EXPECT_TRUE(got[i].kind == want[i].kind);
            EXPECT_NEAR(got[i].a0, want[i].a0, 1e-12);
            EXPECT_NEAR(ldexp(got[i].b0, power[1] - power[0]), want[i].b0, 1e-11);
        }
    }
}

START_TEST(only_a_parameter_at_a_contact_can_overflow)
{
    bezier_contact c[ROOM] = {0};
    size_t count;
    const double slow[] = {1e-308, 0};
    EXPECT_STATUS(bezier_curve_intersect_line(ARCH, (double[]){0, 4.5}, slow, 0, ROOM, c, &count),
                  BEZIER_ERROR_NOT_FINITE);
    EXPECT_TRUE(c[0].kind == 0);
    EXPECT_TRUE(meet(ARCH, (double[]){0, 7}, slow, false, c) == 0);
    EXPECT_TRUE(meet(PLANE_CURVE(-9, -9, 11, 9), (double[]){0, 0}, slow, false, c) == 1);
    EXPECT_NEAR(c[0].b0 / 1e308, 1, 1e-12);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_crossing_near_overflow_is_found, 0, 2);
    tcase_add_loop_test(tests, contacts_do_not_depend_on_the_scale, 0, 2);
    tcase_add_test(tests, only_a_parameter_at_a_contact_can_overflow);
}
