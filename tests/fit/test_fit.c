/* Each set of points is fitted, and also simplified as a path of lines. */
#include "fits.h"

#include <complex.h>

typedef struct {
    size_t count;
    double *points;
    bool closed;
} trace;

#define TRACE(closed, ...)                                                                    \
    ((trace){sizeof((double[]){__VA_ARGS__}) / (2 * sizeof(double)), (double[]){__VA_ARGS__}, \
             closed})

static const bezier_path *polyline(trace t)
{
    bezier_builder *builder = start_at(t.points[0], t.points[1]);
    for (size_t i = t.count > 1; i < t.count; i++)
        EXPECT_OK(bezier_builder_line_to(builder, t.points[2 * i], t.points[2 * i + 1]));
    return finish(builder, t.closed);
}

static const bezier_path *fitted(trace t, double corner_angle, double tolerance)
{
    bezier_path *fit;
    EXPECT_OK(bezier_path_fit(t.count, t.points, t.closed, corner_angle, tolerance, &fit));
    expect_fit(polyline(t), keep_path(fit), corner_angle, tolerance, false);
    return fit;
}

/* The greater count of segments of both calls. */
static size_t segments(trace t, double corner_angle, double tolerance)
{
    size_t fit = bezier_path_segment_count(fitted(t, corner_angle, tolerance)),
           simple = bezier_path_segment_count(simplified(polyline(t), corner_angle, tolerance));
    return fit > simple ? fit : simple;
}

#define EXPECT_AT_MOST(count, most) expect_near(__FILE__, __LINE__, (double)(count), 0, most)

static trace trace_of(size_t count, bool closed)
{
    return (trace){.count = count, .points = doubles(2 * count), .closed = closed};
}

static void put(trace t, size_t i, double complex z)
{
    t.points[2 * i] = creal(z);
    t.points[2 * i + 1] = cimag(z);
}

static double complex polar(double radius, double angle)
{
    return radius * (cos(angle) + sin(angle) * I);
}

static trace with_noise(trace t, double noise)
{
    for (size_t i = 0; i < t.count; i++)
        put(t, i,
            t.points[2 * i] + t.points[2 * i + 1] * I +
                polar(noise * random_between(0, 1), random_between(0, 2 * PI)));
    return t;
}

static double complex cubic_at(const double complex *c, double t)
{
    double s = 1 - t;
    return s * s * (s * c[0] + 3 * t * c[1]) + t * t * (3 * s * c[2] + t * c[3]);
}

/* Cubics of a length near 100, whose tangents meet and whose curvatures do not. */
static trace smooth_chain(size_t cubics, size_t each)
{
    trace t = trace_of(cubics * each + 1, false);
    double complex c[4] = {0};
    double heading = random_between(0, 2 * PI);
    for (size_t k = 0; k < cubics; k++) {
        double length = random_between(60, 140), aim = heading + random_between(-1, 1);
        c[0] = c[3];
        c[1] = c[0] + polar(length * random_between(0.25, 0.45), heading);
        c[3] = c[0] + polar(length, aim);
        heading = aim + random_between(-1, 1);
        c[2] = c[3] - polar(length * random_between(0.25, 0.45), heading);
        for (size_t i = 0; i <= each; i++)
            put(t, k * each + i, cubic_at(c, (double)i / (double)each));
    }
    return t;
}

static trace circle(size_t count, double radius, double laps, bool closed)
{
    trace t = trace_of(count, closed);
    for (size_t i = 0; i < count; i++)
        put(t, i, polar(radius, 2 * PI * laps * (double)i / (double)count));
    return t;
}

/* Steps of one pixel along the axes, through the pixels of a trace's points. */
static trace staircase(trace smooth)
{
    trace t = trace_of(2 * smooth.count, smooth.closed);
    for (size_t i = 0; i < t.count; i++)
        put(t, i,
            round(smooth.points[i / 2 * 2]) +
                round(smooth.points[(i ? i - 1 : 0) / 2 * 2 + 1]) * I);
    return t;
}

static bool judged_close(const char *a, const char *b, double tolerance)
{
    fit_case c = {.given = parsed(a), .tolerance = tolerance, .most_vertices = SIZE_MAX};
    return !fault_of_distance(&c, parsed(b));
}

START_TEST(the_judge_knows_some_distances)
{
    static const struct {
        const char *a, *b;
        double distance;
    } pairs[] = {{"M0 0H8", "M0 0C0 8 8 8 8 0", 6},
                 {"M0 0H10", "M0 0H8H2H10", 3}, /* the same points in another order */
                 {"M0 0H9", "M9 0H0", 9},
                 {"M-5 0H5", "M-5 0A5 5 0 0 0 5 0", 5}};
    for (size_t i = 0; i < LENGTH(pairs); i++)
        for (int swap = 0; swap < 2; swap++) {
            const char *a = swap ? pairs[i].b : pairs[i].a, *b = swap ? pairs[i].a : pairs[i].b;
            EXPECT(judged_close(a, b, pairs[i].distance), "pair %zu", i);
            EXPECT(!judged_close(a, b, pairs[i].distance / 1.02), "pair %zu", i);
        }
}

START_TEST(the_judge_finds_each_fault)
{
    static const struct {
        const char *given, *made, *fault;
    } rows[] = {{"M0 0H9", "M0 0H9M0 0H9", "count of contours"},
                {"M0 0H9H0", "M0 0H9z", "opened or closed"},
                {"M0 0H9", "M0 0H4H9", "more segments"},
                {"M0 0H9", "M0 0H9.1", "end has moved"},
                {"M0 0H9", "M0 0Q4 0 9 0", "neither"},
                {"M0 0H9V9", "M0 0H9.1L9 9", "corner"},
                {"M0 0L9 1L18 0", "M0 0L9 1.1L18 0", "kink"},
                {"M0 0H4H9", "M0 0H5H9", "straight run"},
                {"M0 0L9 2L18 0", "M0 0H18", "leaves the tolerance"}};
    for (size_t i = 0; i < LENGTH(rows); i++) {
        fit_case c = {.given = parsed(rows[i].given),
                      .corner_angle = 1,
                      .tolerance = 1,
                      .most_vertices = SIZE_MAX};
        const char *fault = fault_of_fit(&c, parsed(rows[i].made));
        EXPECT(fault && strstr(fault, rows[i].fault), "row %zu", i);
    }
}

START_TEST(few_points)
{
    bezier_path *empty;
    EXPECT_OK(bezier_path_fit(0, NULL, 1, 1, 1, &empty));
    EXPECT_PATH(keep_path(empty), "");
    EXPECT_PATH(fitted(TRACE(false, 3, 4), 1, 0.1), "M3 4L3 4");
    EXPECT_PATH(fitted(TRACE(false, 0, 0, 0, 0), 1, DBL_TRUE_MIN), "M0 0L0 0");
    EXPECT_TRUE(segments(TRACE(true, 3, 4, 3, 4, 3, 4), 1, 0.1) == 1);
    EXPECT_PATH(fitted(TRACE(false, 3, 4, 3, 4, 9, 1, 9, 1), 1, 0.1), "M3 4L9 1");
    EXPECT_PATH(fitted(TRACE(true, 3, 4, 9, 1), 1, 0.1), "M3 4L9 1Z");
    EXPECT_TRUE(segments(TRACE(true, 3, 4, 9, 1), PI, 0.1) == 2);
    EXPECT_PATH(fitted(TRACE(false, 0, 0, 5, 7, 9, 1), 1, DBL_MAX), "M0 0L9 1");
}

START_TEST(corners_stay_and_straight_runs_are_lines)
{
    trace box = trace_of(160, true);
    for (size_t i = 0; i < box.count; i++) {
        static const double complex turns[] = {1, I, -1, -I};
        size_t at = (i + 10) % box.count;
        put(box, i, ((double)(at % 40) - 20 - 20 * I) * turns[at / 40]);
    }
    const char *sides = "M-10 -20L20 -20L20 20L-20 20L-20 -20Z";
    EXPECT_PATH(fitted(box, 1.5707, 0.5), sides);
    EXPECT_PATH(simplified(polyline(box), 1.5707, 0.5), sides);
    EXPECT_PATH(fitted(box, 0, 1e-9), sides);
    EXPECT_AT_MOST(segments(box, 1.5708, 0.5), 9); /* the judge sees that it has no kink */

    EXPECT_PATH(fitted(TRACE(false, 0, 0, 3, 1, 9, 3, 30, 10, 12, 4, 6, 2, 60, 20), 1, 0.1),
                "M0 0L30 10L6 2L60 20");
    /* Steps back by 1.5 tolerances are no corners, and a line can wait them out. */
    EXPECT_PATH(fitted(TRACE(false, 0, 0, 10, 0, 8.5, 0, 20, 0, 18.5, 0, 30, 0), 1, 1),
                "M0 0L30 0");
    segments(TRACE(false, 0, 0, 10, 0, 7.5, 0, 20, 0), 1, 1); /* this it cannot, the judge knows */
}

START_TEST(samples_of_a_cubic_give_that_cubic)
{
    for (int round = 0; round < trials(60); round++) {
        double complex c[4];
        for (size_t i = 0; i < 4; i++)
            c[i] = polar(random_between(0, 60), random_between(0, 2 * PI));
        trace t = trace_of(200, false);
        for (size_t i = 0; i < t.count; i++)
            put(t, i, cubic_at(c, (double)i / 199));
        EXPECT_TRUE(segments(t, PI, 0.1) == 1);
    }
}

START_TEST(chains_take_about_their_own_cubics)
{
    EXPECT_AT_MOST(segments(smooth_chain(40, 60), 1, 0.5), 46);
    EXPECT_AT_MOST(segments(with_noise(smooth_chain(40, 40), 0.5), 1, 1), 46);
    EXPECT_AT_MOST(segments(with_noise(smooth_chain(10, 600), 0.5), 1, 1), 14);
    EXPECT_AT_MOST(segments(smooth_chain(12, 1000), 1, 0.001), 40);
}

/* A pen that reports in bursts leaves long sides, each of which one cubic can follow. */
START_TEST(bursts_of_points_take_about_a_segment_each)
{
    enum { BURSTS = 6, EACH = 12, ROUNDS = 20 };
    size_t total = 0;
    for (int round = 0; round < ROUNDS; round++) {
        trace t = trace_of((size_t)BURSTS * EACH, false);
        for (size_t burst = 0, i = 0; burst < BURSTS; burst++) {
            double angle = 0.6 * (double)burst + random_between(0, 0.3);
            for (size_t k = 0; k < EACH; k++)
                put(t, i++, polar(100, angle += random_between(0, 0.0015)));
        }
        total += segments(t, 1.2, 0.5);
    }
    EXPECT_AT_MOST(total, ROUNDS * BURSTS);
}

START_TEST(closed_loops_have_no_seam)
{
    /* Four classic arcs are within 0.027 of this circle, and eight within 0.0005. */
    EXPECT_AT_MOST(segments(circle(500, 100, 1, true), 1, 0.04), 5);
    EXPECT_AT_MOST(segments(circle(4000, 100, 1, true), 1, 0.001), 9);
    EXPECT_AT_MOST(segments(circle(600, 100, 3, true), 1, 0.5), 12);
    EXPECT_AT_MOST(segments(with_noise(circle(400, 100, 1, true), 0.5), 1, 1), 6);
    for (size_t sides = 2; sides < 12; sides++)
        EXPECT_AT_MOST(segments(circle(sides, 100, 1, true), PI, 1), (double)sides);
}

START_TEST(pixel_steps_are_no_corners)
{
    EXPECT_AT_MOST(segments(staircase(circle(1000, 60, 1, true)), 1.2, 1.3), 5);
    EXPECT_AT_MOST(segments(staircase(smooth_chain(20, 400)), 1.2, 1.3), 24);
    for (int round = 0; round < trials(20); round++) {
        trace line = trace_of(200, false);
        double complex step = polar(0.5, random_between(0, 2 * PI));
        for (size_t i = 0; i < line.count; i++)
            put(line, i, step * (double)i);
        EXPECT_TRUE(segments(staircase(line), 1.2, 1.5) == 1);
        segments(staircase(line), random_angle(), random_between(0.05, 1));
    }
}

/* A rest has too many points to scan for the far ones, which the judge does all the same. */
START_TEST(a_pen_may_rest)
{
    static const double radii[] = {0.4, 0.9, 1.9, 2.1, 3};
    for (size_t k = 0; k < 2 * LENGTH(radii); k++) {
        trace t = trace_of(640, k % 2);
        for (size_t i = 0; i < t.count; i++) {
            double along = i < 20 ? (double)i - 20 : i < 620 ? 0 : (double)i - 620;
            put(t, i,
                along != 0 ? 3 * along * (along < 0 ? 1 : I)
                           : polar(radii[k / 2] * random_between(0, 1), random_between(0, 7)));
        }
        size_t count = segments(t, 1, 1);
        EXPECT(k >= 2 || count <= 8, "%zu segments", count);
    }
    EXPECT_AT_MOST(segments(circle(2000, 0.45, 20, false), 1, 1), 1);
    EXPECT_AT_MOST(segments(circle(2000, 0.9, 20, false), 1, 1), 40);
}

START_TEST(scribbles)
{
    for (int round = 0; round < trials(400); round++) {
        size_t count = 2 + random_below(round % 8 ? 12 : 100);
        segments((trace){count, scribble(count), round % 2}, random_angle(),
                 pow(10, random_between(-2, 1.5)));
    }
}

START_TEST(noise_beyond_the_tolerance)
{
    for (int round = 0; round < trials(20); round++) {
        trace t = with_noise(smooth_chain(2, 20 + random_below(100)), random_between(0.5, 4));
        t.closed = round % 2;
        segments(t, random_angle(), 1);
    }
}

static trace moved(trace t, int exponent, double shift)
{
    trace other = trace_of(t.count, t.closed);
    for (size_t i = 0; i < 2 * t.count; i++)
        other.points[i] = ldexp(t.points[i], exponent) + shift;
    return other;
}

START_TEST(a_power_of_two_scales_the_fit_exactly)
{
    trace t = with_noise(smooth_chain(4, 30), 0.3);
    const bezier_path *plain = fitted(t, 1, 0.5);
    for (int exponent = -1000; exponent <= 1000; exponent += 250) {
        const bezier_path *fit = fitted(moved(t, exponent, 0), 1, ldexp(0.5, exponent));
        EXPECT_TRUE(bezier_path_segment_count(fit) == bezier_path_segment_count(plain));
        for (size_t k = 0; k < bezier_path_segment_count(plain); k++) {
            const bezier_curve *a = bezier_path_segment(plain, k), *b = bezier_path_segment(fit, k);
            for (size_t i = 0; i < size_of(a); i++)
                EXPECT_TRUE(ldexp(bezier_curve_points(a)[i], exponent) ==
                            bezier_curve_points(b)[i]);
        }
    }
}

START_TEST(at_the_floor_and_at_both_ends_of_the_range)
{
    for (int round = 0; round < trials(60); round++) {
        size_t count = 2 + random_below(20);
        trace t = {count, scribble(count), round % 2};
        double floors = round % 3 ? 1 : random_between(1, 30);
        /* The scribble is some floors across: far from 0, or among the subnormal numbers. */
        segments(moved(t, -42 - (int)random_below(4), 1.5), random_angle(), floors * 0x1.81p-42);
        segments(moved(t, -1064, 0), random_angle(), floors * 0x1p-1064);
        segments(moved(t, 1011, 0), random_angle(), 0x1p1011 * floors);
    }
    const double big = 0.9 * DBL_MAX;
    trace box = TRACE(true, -big, -big, big, -big, big, DBL_TRUE_MIN, big, big, -big, big);
    EXPECT_TRUE(segments(box, 1, 1e300) == 4);
    segments(box, PI, 1e306);
    segments(TRACE(false, 0, 0, 0.5, 0.1, 0.7, 0.9, 1, 0), PI, 0x1p-28);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_judge_knows_some_distances);
    tcase_add_test(tests, the_judge_finds_each_fault);
    tcase_add_test(tests, few_points);
    tcase_add_test(tests, corners_stay_and_straight_runs_are_lines);
    tcase_add_test(tests, samples_of_a_cubic_give_that_cubic);
    tcase_add_test(tests, chains_take_about_their_own_cubics);
    tcase_add_test(tests, bursts_of_points_take_about_a_segment_each);
    tcase_add_test(tests, closed_loops_have_no_seam);
    tcase_add_test(tests, pixel_steps_are_no_corners);
    tcase_add_test(tests, a_pen_may_rest);
    tcase_add_test(tests, scribbles);
    tcase_add_test(tests, noise_beyond_the_tolerance);
    tcase_add_test(tests, a_power_of_two_scales_the_fit_exactly);
    tcase_add_test(tests, at_the_floor_and_at_both_ends_of_the_range);
}
