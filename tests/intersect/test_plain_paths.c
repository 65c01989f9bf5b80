/* The plain paths of lines, rays and loops, on both sides of each test by which they decline. The
 * general search, which shares nothing with them, is the reference. */
#include "support/awkward.h"

enum { ROOM = 16 };

typedef struct {
    bezier_contact at[ROOM];
    size_t count;
} contacts;

static const bezier_curve *scattered(size_t degree, bool rational)
{
    double p[2 * ROOM], weights[ROOM];
    for (size_t i = 0; i <= degree; i++) {
        p[2 * i] = random_between(-100, 100);
        p[2 * i + 1] = random_between(-100, 100);
        weights[i] = random_between(0.4, 2);
    }
    return rational ? weighted(curve_of(2, degree, p), weights) : curve_of(2, degree, p);
}

START_TEST(a_line_or_a_ray_meets_what_a_long_segment_does)
{
    for (int round = 0; round < trials(2600); round++) {
        const bezier_curve *curve = scattered(1 + (size_t)round % 13, round % 3 == 0);
        double origin[] = {random_between(-50, 50), random_between(-50, 50)},
               angle = random_between(0, 7);
        double x = cos(angle), y = sin(angle), back = _i ? 0 : 300;
        const bezier_curve *segment = PLANE_CURVE(origin[0] - back * x, origin[1] - back * y,
                                                  origin[0] + 300 * x, origin[1] + 300 * y);
        contacts got, want;
        EXPECT_OK((_i ? bezier_curve_intersect_ray : bezier_curve_intersect_line)(
            curve, origin, (double[]){4 * x, 4 * y}, 1e-9, ROOM, got.at, &got.count));
        EXPECT_OK(bezier_curve_intersect(curve, segment, 1e-9, ROOM, want.at, &want.count));
        EXPECT_TRUE(got.count == want.count);
        for (size_t i = 0; i < got.count; i++) {
            EXPECT_TRUE(got.at[i].kind == want.at[i].kind);
            EXPECT_NEAR(got.at[i].a0, want.at[i].a0, 1e-8);
            EXPECT_NEAR(4 * got.at[i].b0, want.at[i].b0 * (300 + back) - back, 1e-6);
        }
    }
}

static contacts on_ray(const bezier_curve *curve, double x, double y, double tolerance)
{
    contacts found;
    EXPECT_OK(bezier_curve_intersect_ray(curve, (double[]){x, y}, (double[]){1, 0}, tolerance, ROOM,
                                         found.at, &found.count));
    return found;
}

START_TEST(what_comes_within_the_tolerance_is_no_plain_crossing)
{
    const bezier_curve *arches[] = {ARCH, PLANE_CURVE(0, 0, 4, 12, 8, 0)};
    for (size_t i = 0; i < 2; i++) {
        contacts c = on_ray(arches[i], -9, 6 - 0.004, 0.01);
        EXPECT_TRUE(c.count == 1 && c.at[0].kind == BEZIER_CONTACT_TOUCH);
        c = on_ray(arches[i], -9, 6 + 0.004, 0.01);
        EXPECT_TRUE(c.count == 1 && c.at[0].kind == BEZIER_CONTACT_TOUCH);
        c = on_ray(arches[i], -9, 0.003, 0.01);
        EXPECT_TRUE(c.count == 2 && c.at[0].kind == BEZIER_CONTACT_TOUCH && c.at[1].a0 == 1);
        EXPECT_TRUE(on_ray(arches[i], -9, 6 - 0.04, 0.01).count == 2);
        EXPECT_TRUE(on_ray(arches[i], -9, 6 + 0.04, 0.01).count == 0);
    }
    /* It crosses the ray's line far from the origin, but at so low an angle that it touches that.
     */
    const bezier_curve *shallow = PLANE_CURVE(-100, -0.1, 100, 0.1);
    for (int side = -1; side <= 1; side += 2) {
        contacts c = on_ray(shallow, 3 * side, 0, 0.01);
        EXPECT_TRUE(c.count == 1 && c.at[0].kind == BEZIER_CONTACT_TOUCH && c.at[0].b0 == 0);
    }
    EXPECT_TRUE(on_ray(shallow, 30, 0, 0.01).count == 0);
    EXPECT_TRUE(on_ray(shallow, -30, 0, 0.01).at[0].kind == BEZIER_CONTACT_CROSSING);
}

static contacts with_itself(const bezier_curve *curve, double tolerance)
{
    contacts found;
    EXPECT_OK(bezier_curve_self_intersect(curve, tolerance, ROOM, found.at, &found.count));
    return found;
}

START_TEST(a_cubics_loop_is_that_of_its_elevation)
{
    size_t loops = 0;
    for (int round = 0; round < trials(4000); round++) {
        const bezier_curve *curve = scattered(3, false);
        contacts got = with_itself(curve, 0), want = with_itself(elevated(curve, 4), 0);
        EXPECT_TRUE(got.count == want.count);
        if (got.count == 0)
            continue;
        loops++;
        EXPECT_TRUE(got.at[0].kind == want.at[0].kind);
        EXPECT_NEAR(got.at[0].a0, want.at[0].a0, 1e-8);
        EXPECT_TRUE(reference_separation(curve, got.at[0].a0, curve, got.at[0].b0) <=
                    reference_floor(curve));
    }
    EXPECT_TRUE(loops >= (size_t)trials(4000) / 50);
}

START_TEST(a_loop_that_is_small_or_nearly_closed_is_judged_by_the_tolerance)
{
    const bezier_curve *open = PLANE_CURVE(0, 0, -9, 6, 9, 6, 0.001, 0),
                       *small = PLANE_CURVE(0, 0, 6.01, 6, -0.01, 6, 6, 0);
    EXPECT_TRUE(with_itself(open, 1e-4).count == 0);
    EXPECT_TRUE(with_itself(open, 0.01).count == 1 &&
                with_itself(open, 0.01).at[0].kind == BEZIER_CONTACT_TOUCH);
    EXPECT_TRUE(with_itself(small, 1e-9).count == 1 && with_itself(small, 0.1).count == 0);
    /* A conic's branches only part, however narrow it is. */
    EXPECT_TRUE(
        with_itself(weighted(PLANE_CURVE(0, 0, 9, 9, 0.001, 0), (double[]){1, 0.3, 1}), 0.01)
            .count == 0);
    size_t count;
    EXPECT_STATUS(
        bezier_curve_self_intersect(PLANE_CURVE(0, 0, 9, 6, -3, 6, 6, 0), 0, 0, NULL, &count),
        BEZIER_ERROR_CAPACITY);
    EXPECT_TRUE(count == 1);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_line_or_a_ray_meets_what_a_long_segment_does, 0, 2);
    tcase_add_test(tests, what_comes_within_the_tolerance_is_no_plain_crossing);
    tcase_add_test(tests, a_cubics_loop_is_that_of_its_elevation);
    tcase_add_test(tests, a_loop_that_is_small_or_nearly_closed_is_judged_by_the_tolerance);
}
