/* The plain paths of the measures: at each shape that has a variant and at those beside them, and
 * on both sides of each test by which they decline. */
#include "support/awkward.h"

enum { DEGREES = 13, DIMENSIONS = 4, CASES = 2 * DEGREES * DIMENSIONS, MOST_POINTS = 16 * 33 };

static shape shape_at(int index)
{
    return (shape){1 + (size_t)index / 2 % DIMENSIONS, 1 + (size_t)index / 2 / DIMENSIONS};
}

enum { GENTLE, WILD, FROM_REST, REST_TO_REST, NEARLY_AT_REST, STRAIGHT, MANNERS };

/* Points that advance along the first axis, each moved at random. */
static void write_points(shape s, int manner, double *p)
{
    size_t d = s.dimension, n = s.degree;
    double jitter = manner == GENTLE ? 20 : 150;
    for (size_t i = 0; i < shape_size(s); i++) {
        size_t point = i / d;
        double along = 300 * (double)point / (double)n + random_between(-jitter, jitter);
        p[i] = i % d == 0           ? along
               : manner == STRAIGHT ? 0.75 * p[i - 1]
                                    : random_between(-jitter, jitter);
    }
    size_t resting = manner >= FROM_REST && manner <= NEARLY_AT_REST ? n / 2 : 0;
    for (size_t i = d; i < (1 + resting) * d; i++)
        p[i] = p[i % d] + (manner == NEARLY_AT_REST ? 1e-7 * p[i] : 0);
    for (size_t i = 0; manner == REST_TO_REST && n > 2 && i < (n - 1) / 2 * d; i++)
        p[n * d - 1 - i] = p[n * d + d - 1 - i % d];
}

static const bezier_curve *curve_in(shape s, int manner, bool rational, int exponent)
{
    double p[MOST_POINTS] = {0}, weights[DEGREES + 1];
    write_points(s, manner, p);
    for (size_t i = 0; i < shape_size(s); i++)
        p[i] = ldexp(p[i], exponent);
    for (size_t i = 0; i <= s.degree; i++)
        weights[i] = random_between(0.5, 2);
    const bezier_curve *curve = curve_of(s.dimension, s.degree, p);
    return rational ? weighted(curve, weights) : curve;
}

/* Sizes on each side of the ends of the plain paths' ranges. */
static int exponent_in_turn(int round)
{
    static const int exponents[] = {0, 0, 0, 90, 94, -107, -111, 189, 194, -207, -211};
    return exponents[(size_t)round % LENGTH(exponents)];
}

START_TEST(lengths_are_within_each_tolerance)
{
    for (int round = 0; round < trials(MANNERS); round++) {
        const bezier_curve *curve =
            curve_in(shape_at(_i), (round + _i) % MANNERS, _i % 2, exponent_in_turn(round + _i));
        double from = round % 3 ? 0 : random_parameter(), to = round % 3 ? 1 : random_parameter();
        long double want = reference_length(curve, from, to);
        for (int doublings = 0; doublings < 44; doublings += 4) {
            double tolerance = ldexp(reference_floor(curve), doublings), length;
            EXPECT_OK(bezier_curve_length(curve, from, to, doublings ? tolerance : 0, &length));
            EXPECT_NEAR_REFERENCE(length, want, tolerance);
        }
    }
}

/* The speed of (t - r)^2, as a complex number, is a quadratic. Moving its double root r towards the
 * curve goes through each rule on one panel, and then through many panels. */
START_TEST(a_length_is_right_however_near_its_singularity)
{
    for (int round = 0; round < trials(3000); round++) {
        double x = (double)random_below(96) / 64 - 0.25,
               y = ldexp((double)(16 + random_below(16)), -4 - (int)random_below(12));
        double real[] = {x * x - y * y, x * x - y * y - x, (1 - x) * (1 - x) - y * y};
        double imaginary[] = {2 * x * y, 2 * x * y - y, 2 * (x - 1) * y}, p[12] = {0}, length;
        size_t d = 2 + (size_t)round % 2;
        for (size_t i = 0; i < 3; i++) {
            p[(i + 1) * d] = p[i * d] + real[i];
            p[(i + 2) * d - 1] = p[(i + 1) * d - 1] + imaginary[i];
        }
        const bezier_curve *curve = curve_of(d, 3, p);
        double tolerance = ldexp(reference_floor(curve), (int)random_below(40));
        EXPECT_OK(bezier_curve_length(curve, 0, 1, tolerance, &length));
        EXPECT_NEAR(length, 1 - 3 * x + 3 * (x * x + y * y), tolerance);
    }
}

/* More than a block, and no multiple of a vector, with every kind of curve beside every other. */
START_TEST(a_batch_gives_the_single_calls_bits)
{
    enum { CURVES = 83, SPOILT = 70 };
    shape s = shape_at(2 * _i);
    size_t size = shape_size(s), d = s.dimension;
    double *points = doubles(CURVES * size), *boxes = doubles(2 * d * CURVES), lengths[CURVES];
    for (size_t i = 0; i < CURVES; i++) {
        int manner = s.degree > 7 || random_below(2) ? GENTLE : (int)random_below(MANNERS);
        const bezier_curve *curve =
            curve_in(s, manner, false, exponent_in_turn((int)random_below(11)));
        memcpy(points + i * size, bezier_curve_points(curve), size * sizeof *points);
    }
    points[SPOILT * size + size / 2] = _i % 2 ? NAN : INFINITY;
    double tolerance = _i % 3 ? 1e-5 : 0;
    EXPECT_STATUS(bezier_batch_length(CURVES, d, s.degree, points, tolerance, lengths),
                  BEZIER_ERROR_NOT_FINITE);
    EXPECT_STATUS(bezier_batch_bounds(CURVES, d, s.degree, points, boxes, boxes + CURVES * d),
                  BEZIER_ERROR_NOT_FINITE);
    EXPECT_TRUE(isnan(lengths[SPOILT]) && isnan(boxes[SPOILT * d]));
    for (size_t i = 0; i < CURVES; i++) {
        if (i == SPOILT)
            continue;
        const bezier_curve *curve = curve_of(d, s.degree, points + i * size);
        double length, low[DIMENSIONS], high[DIMENSIONS];
        EXPECT_OK(bezier_curve_length(curve, 0, 1, tolerance, &length));
        EXPECT_OK(bezier_curve_bounds(curve, low, high));
        EXPECT_SAME(lengths + i, &length, 1);
        EXPECT_SAME(boxes + i * d, low, d);
        EXPECT_SAME(boxes + (CURVES + i) * d, high, d);
    }
}

START_TEST(polylines_are_within_the_tolerance)
{
    enum { ROOM = 4000 };
    double *t = doubles(ROOM), *points = doubles(ROOM * DIMENSIONS);
    for (int round = 0; round < trials(3); round++) {
        const bezier_curve *curve = curve_in(shape_at(_i), (2 * round + _i / 2) % MANNERS, _i % 2,
                                             exponent_in_turn(round + _i));
        double tolerance = largest_coordinate(curve) * pow(10, random_between(-4, 0));
        size_t count, d = bezier_curve_dimension(curve);
        EXPECT_OK(bezier_curve_flatten(curve, tolerance, ROOM, t, points, &count));
        EXPECT_TRUE(t[0] == 0 && t[count - 1] == 1);
        for (size_t i = 1; i < count; i++)
            EXPECT_TRUE(t[i] > t[i - 1] &&
                        reference_deviation(curve, t[i - 1], t[i], points + (i - 1) * d,
                                            points + i * d) <= tolerance);
    }
}

/* A chord of a circle may span twice the angle whose cosine is 1 less the tolerance over the
 * radius. */
START_TEST(an_arc_takes_few_more_chords_than_it_must)
{
    for (int round = 0; round < trials(200); round++) {
        double sweep = random_between(0.2, 2.6), tolerance = pow(10, random_between(-7, -1));
        bezier_curve *arc;
        size_t count;
        EXPECT_OK(
            bezier_curve_create_arc((double[]){3, 4}, 1, 1, 0, random_between(0, 6), sweep, &arc));
        EXPECT_STATUS(bezier_curve_flatten(keep(arc), tolerance, 0, NULL, NULL, &count),
                      BEZIER_ERROR_CAPACITY);
        double fewest = ceil(sweep / (2 * acos(1 - tolerance)));
        EXPECT((double)count - 1 >= fewest && (double)count - 1 <= 1.1 * fewest + 2,
               "%zu vertices for %g chords", count, fewest);
    }
}

/* Asking for a fourth order takes the careful path, which finds the lower ones its own way. */
START_TEST(derivatives_tangents_and_curvatures_agree)
{
    shape s = _i < CASES ? shape_at(_i) : (shape){32 + (size_t)_i / 2 % 2, 3};
    size_t d = s.dimension;
    for (int round = 0; round < trials(22); round++) {
        int exponent = exponent_in_turn(round);
        const bezier_curve *curve = curve_in(s, round % 2, _i % 2, exponent);
        double t = random_parameter(), plain[4 * 33], careful[5 * 33], unit[33], curvature;
        EXPECT_OK(bezier_curve_derivatives(curve, t, 3, plain));
        EXPECT_OK(bezier_curve_derivatives(curve, t, 4, careful));
        EXPECT_OK(bezier_curve_tangent(curve, t, unit));
        EXPECT_OK(bezier_curve_curvature(curve, t, &curvature));
        EXPECT_SAME(plain, point_at(curve, t), d);
        double speed = 0, along = 0, across = 0, size = largest_coordinate(curve),
               growth = 8 * (double)s.degree;
        for (size_t i = d; i < 4 * d; i++) {
            size_t order = i / d;
            EXPECT_NEAR(plain[i], careful[i], 1e-15 * size * pow(growth, (double)order));
        }
        const double *v = careful + d, *a = v + d;
        for (size_t axis = 0; axis < d; axis++)
            speed = hypot(speed, v[axis]);
        for (size_t axis = 0; axis < d; axis++) {
            EXPECT_NEAR(unit[axis], v[axis] / speed, 1e-15 * growth * size / speed);
            along += a[axis] * v[axis] / speed;
        }
        for (size_t axis = 0; axis < d; axis++)
            across = hypot(across, a[axis] - along * v[axis] / speed);
        EXPECT_NEAR(fabs(curvature) * speed * speed, across,
                    1e-14 * growth * growth * size * (1 + size / speed));
    }
}

START_TEST(many_parameters_give_the_single_calls_bits)
{
    enum { COUNT = 37, MOST_SIZE = 5 * DIMENSIONS };
    shape s = shape_at(_i);
    size_t d = s.dimension;
    double t[COUNT], all[COUNT * MOST_SIZE], one[MOST_SIZE];
    for (int manner = 0; manner < MANNERS; manner++) {
        const bezier_curve *curve = curve_in(s, manner, _i % 2, exponent_in_turn(manner + _i));
        size_t order = (size_t)manner % 5, size = (order + 1) * d;
        for (size_t i = 0; i < COUNT; i++)
            t[i] = i < COUNT / 2 ? random_between(0, 1) : random_parameter();
        EXPECT_OK(bezier_curve_derivatives_many(curve, COUNT, t, order, all));
        for (size_t i = 0; i < COUNT; i++) {
            EXPECT_OK(bezier_curve_derivatives(curve, t[i], order, one));
            EXPECT_SAME(all + i * size, one, size);
        }
        EXPECT_OK(bezier_curve_tangent_many(curve, COUNT, t, all));
        for (size_t i = 0; i < COUNT; i++) {
            EXPECT_OK(bezier_curve_tangent(curve, t[i], one));
            EXPECT_SAME(all + i * d, one, d);
        }
        (void)bezier_curve_curvature_many(curve, COUNT, t, all);
        for (size_t i = 0; i < COUNT; i++)
            EXPECT_TRUE(bezier_curve_curvature(curve, t[i], one) == BEZIER_OK ? all[i] == *one
                                                                              : isnan(all[i]));
    }
}

START_TEST(derivatives_agree_near_overflow_and_outside_the_curve)
{
    enum { COUNT = 12 };
    for (int round = 0; round < trials(2000); round++) {
        double p[] = {random_between(-2, 0), random_between(0, 2)}, t[COUNT], all[3 * COUNT],
               one[3];
        const bezier_curve *line = curve_of(1, 1, (double[]){0x1p1022 * p[0], 0x1p1022 * p[1]});
        line = weighted(line, (double[]){1, random_between(0.7, 1)});
        for (size_t i = 0; i < COUNT; i++)
            t[i] = random_between(0, round % 2 ? 1 : 1.5);
        (void)bezier_curve_derivatives_many(line, COUNT, t, 2, all);
        for (size_t i = 0; i < COUNT; i++)
            if (bezier_curve_derivatives(line, t[i], 2, one) == BEZIER_OK)
                EXPECT_SAME(all + 3 * i, one, 3);
            else
                EXPECT_TRUE(isnan(all[3 * i]));
    }
}

START_TEST(a_tiny_axis_keeps_its_derivative_under_tiny_weights)
{
    double out[4];
    EXPECT_OK(bezier_curve_derivatives(
        weighted(PLANE_CURVE(0, 0, 1, 0x1p-900), (double[]){0x1p-200, 0x1p-200}), 0.5, 1, out));
    EXPECT_SAME(out, ((double[]){0.5, 0x1p-901, 1, 0x1p-900}), 4);
}

/* y is u^3 - 3 r^2 u for u = 6 t - 3, so it turns at u = -r and r, and moves by 4 r^3 between. */
static const bezier_curve *wiggle(double r)
{
    double s = r * r;
    return PLANE_CURVE(0, 9 * s - 27, 1, 27 + 3 * s, 2, -27 - 3 * s, 3, 27 - 9 * s);
}

START_TEST(a_turn_counts_once_it_passes_the_floor)
{
    for (int halvings = 0; halvings < 20; halvings++) {
        double r = ldexp(1, -halvings), t[3], move = 4 * r * r * r,
               floor = reference_floor(wiggle(r));
        size_t count;
        EXPECT_OK(bezier_curve_extrema(wiggle(r), 1, 3, t, &count));
        EXPECT_TRUE(count == (move > floor ? 2 : 0));
        for (size_t i = 0; i < count; i++)
            EXPECT_NEAR(t[i], 0.5 + (i ? r : -r) / 6, 1e-15 / r);
        EXPECT_OK(bezier_curve_solve(wiggle(r), 1, 0, 3, t, &count));
        EXPECT_TRUE(count == (move / 2 > floor ? 3 : 1));
        for (size_t i = 0; count == 3 && i < count; i++)
            EXPECT_NEAR(t[i], 0.5 + ((double)i - 1) * r * sqrt(3) / 6, 1e-14 / (r * r));
    }
}

/* The same curve, a few degrees higher, has no closed form. */
START_TEST(closed_forms_find_what_the_root_finder_does)
{
    for (int round = 0; round < trials(3000); round++) {
        shape s = {2, 2 + (size_t)round % 2};
        const bezier_curve *curve =
            curve_in(s, round % 3 ? WILD : FROM_REST, round % 4 == 0, exponent_in_turn(round));
        const bezier_curve *both[] = {curve, elevated(curve, DEGREES)};
        double t[2][3][4] = {0}, value = point_at(curve, random_between(0.01, 0.99))[1];
        size_t counts[2][3];
        for (size_t k = 0; k < 2; k++) {
            EXPECT_OK(bezier_curve_extrema(both[k], 1, 3, t[k][0], &counts[k][0]));
            EXPECT_OK(bezier_curve_inflections(both[k], 3, t[k][1], &counts[k][1]));
            EXPECT_OK(bezier_curve_solve(both[k], 1, value, 3, t[k][2], &counts[k][2]));
        }
        /* This covers the places past each count too, which must stay as they were. */
        for (size_t call = 0; call < 3; call++) {
            EXPECT_TRUE(counts[0][call] == counts[1][call]);
            for (size_t i = 0; i < 4; i++)
                EXPECT_NEAR(t[0][call][i], t[1][call][i], 1e-7);
        }
    }
}

START_TEST(the_nearest_point_of_a_line_is_its_projection)
{
    static const int exponents[] = {0, 505, 515, -445, -455, -1070};
    for (size_t i = 0; i < LENGTH(exponents); i++) {
        double unit = ldexp(1, exponents[i]), t, distance;
        const bezier_curve *line = PLANE_CURVE(0, 0, 16 * unit, 12 * unit);
        EXPECT_OK(bezier_curve_nearest(line, (double[]){unit, 7 * unit}, &t, &distance));
        EXPECT_NEAR(t, 0.25, 1e-15);
        EXPECT_NEAR(distance / unit, 5, 1e-14);
        EXPECT_OK(bezier_curve_nearest(line, (double[]){19 * unit, 16 * unit}, &t, &distance));
        EXPECT_TRUE(t == 1 && distance == 5 * unit);
        EXPECT_OK(bezier_curve_nearest(line, (double[]){8 * unit, 6 * unit}, &t, &distance));
        EXPECT_TRUE(t == 0.5 && distance == 0);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, lengths_are_within_each_tolerance, 0, CASES);
    tcase_add_test(tests, a_length_is_right_however_near_its_singularity);
    tcase_add_loop_test(tests, a_batch_gives_the_single_calls_bits, 0, CASES / 2);
    tcase_add_loop_test(tests, polylines_are_within_the_tolerance, 0, CASES);
    tcase_add_test(tests, an_arc_takes_few_more_chords_than_it_must);
    tcase_add_loop_test(tests, derivatives_tangents_and_curvatures_agree, 0, CASES + 4);
    tcase_add_loop_test(tests, many_parameters_give_the_single_calls_bits, 0, CASES);
    tcase_add_test(tests, derivatives_agree_near_overflow_and_outside_the_curve);
    tcase_add_test(tests, a_tiny_axis_keeps_its_derivative_under_tiny_weights);
    tcase_add_test(tests, a_turn_counts_once_it_passes_the_floor);
    tcase_add_test(tests, closed_forms_find_what_the_root_finder_does);
    tcase_add_test(tests, the_nearest_point_of_a_line_is_its_projection);
}
