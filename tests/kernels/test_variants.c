/* Each shape up to degree 12 has loops of its own, which hand anything unusual to slower ones. */
#include "support/exact.h"
#include "support/operations.h"

enum { DEGREES = 13, DIMENSIONS = 5, COUNT = 43 };

static shape shape_at(int index)
{
    return (shape){1 + (size_t)index % DIMENSIONS, 1 + (size_t)index / DIMENSIONS};
}

static double *random_batch(shape s, size_t count)
{
    double *points = doubles(count * shape_size(s));
    for (size_t i = 0; i < count; i++)
        random_points(s, points + i * shape_size(s));
    return points;
}

/* Parameters that stay in the variant; that it mends; and that it hands on, half way through. */
enum { INSIDE, TO_THE_END, ANYWHERE, KINDS };

static double parameter_of(int kind, size_t item)
{
    if (kind == TO_THE_END && random_below(3) == 0)
        return 1;
    if (kind == ANYWHERE && item > COUNT / 2)
        return random_below(2) ? random_parameter() : random_between(-1, 2);
    return random_between(0, 1);
}

static void expect_as_alone(operation op, shape s, size_t count, const double *points,
                            const double *t0, const double *t1)
{
    size_t size = shape_size(s), out_size = shape_size(result_shape(op, s));
    double *all = doubles(count * out_size), *one = doubles(out_size);
    EXPECT_OK(run_batch(op, count, s, points, t0, t1, all, doubles(count * size)));
    for (size_t i = 0; i < count; i++) {
        EXPECT_OK(run_batch(op, 1, s, points + i * size, t0 + i, t1 + i, one, NULL));
        EXPECT_SAME(all + i * out_size, one, out_size);
    }
    if (size != out_size)
        return;
    double *in_place = memcpy(doubles(count * size), points, count * size * sizeof(double));
    EXPECT_OK(run_batch(op, count, s, in_place, t0, t1, in_place, NULL));
    EXPECT_SAME(in_place, all, count * size);
}

START_TEST(batches_equal_single_curves)
{
    shape s = shape_at(_i);
    double *points = random_batch(s, COUNT), t0[COUNT], t1[COUNT];
    const bezier_curve *curve = curve_of(s.dimension, s.degree, points);
    for (int kind = 0; kind < KINDS; kind++) {
        for (size_t i = 0; i < COUNT; i++) {
            t0[i] = parameter_of(kind == TO_THE_END ? INSIDE : kind, i);
            t1[i] = parameter_of(kind, i);
        }
        for (operation op = EVALUATE; op < OPERATION_COUNT; op++)
            expect_as_alone(op, s, COUNT, points, t1, t0);
        double *many = doubles(COUNT * s.dimension);
        EXPECT_OK(bezier_curve_evaluate_many(curve, COUNT, t1, many));
        for (size_t i = 0; i < COUNT; i++)
            EXPECT_SAME(many + i * s.dimension, point_at(curve, t1[i]), s.dimension);
    }
}

START_TEST(single_curves_are_within_their_bounds)
{
    shape s = shape_at(_i);
    const bezier_curve *curve = random_curve(s), *raised = elevated(curve, s.degree + 1);
    double a = random_between(0, 1), b = random_between(0, 1);
    const double intervals[][2] = {{a, b}, {b, a}, {0, a}, {a, 1}, {1, a}, {a, a}, {1, 1}, {0, 0}};
    for (size_t i = 0; i < LENGTH(intervals); i++) {
        const bezier_curve *piece = piece_of(curve, intervals[i][0], intervals[i][1]);
        expect_true_piece(piece, curve, intervals[i][0], intervals[i][1]);
        expect_ends(piece, curve, intervals[i][0], intervals[i][1]);
    }
    expect_true_piece(side_of(curve, a, 0), curve, 0, a);
    expect_true_piece(side_of(curve, a, 1), curve, a, 1);
    EXPECT_SAME(bezier_curve_points(side_of(curve, 1, 0)), bezier_curve_points(curve),
                shape_size(s));
    for (size_t i = 0; i <= s.degree; i++) {
        EXPECT_SAME(control_point(side_of(curve, 1, 1), i), point_at(curve, 1), s.dimension);
        EXPECT_SAME(control_point(reversed(curve), i), control_point(curve, s.degree - i),
                    s.dimension);
    }
    for (size_t axis = 0; axis < s.dimension; axis++)
        EXPECT_EXACT(bezier_curve_points(raised) + axis, s.dimension,
                     exact_elevate(exact_axis(curve, axis), s.degree + 1),
                     16 * (double)(s.degree + 2) * roundoff(curve, axis));
}

START_TEST(a_level_handle_stays_level_in_each_piece_with_its_end)
{
    shape s = {2, 2 + (size_t)_i};
    for (int round = 0; round < trials(40); round++) {
        double *p = random_batch(s, 1),
               t = round % 2 ? random_between(0, 1) : random_between(-1, 2);
        p[2] = p[0];
        p[2 * s.degree - 1] = p[2 * s.degree + 1];
        const bezier_curve *curve = curve_of(2, s.degree, p);
        EXPECT_TRUE(control_point(piece_of(curve, 0, t), 1)[0] == p[0]);
        EXPECT_TRUE(control_point(piece_of(curve, t, 0), s.degree - 1)[0] == p[0]);
        EXPECT_TRUE(control_point(side_of(curve, t, 0), 1)[0] == p[0]);
        double y = p[2 * s.degree + 1];
        EXPECT_TRUE(control_point(piece_of(curve, 1, t), 1)[1] == y);
        EXPECT_TRUE(control_point(piece_of(curve, t, 1), s.degree - 1)[1] == y);
        EXPECT_TRUE(control_point(side_of(curve, t, 1), s.degree - 1)[1] == y);
    }
}

/* A long batch goes in runs, and an item's number must count from the start of them all. */
START_TEST(a_bad_item_far_into_a_batch_spoils_only_itself)
{
    enum { LONG = 9001, BAD = 5003 };
    shape s = {1 + (size_t)_i % 3, 3 + 3 * ((size_t)_i / 3)};
    size_t size = shape_size(s);
    double *points = random_batch(s, LONG), *t = doubles(LONG + 1);
    for (size_t i = 0; i <= LONG; i++)
        t[i] = random_between(0, 1);
    for (operation op = EVALUATE; op <= RAISE_ONE; op++) {
        size_t out_size = shape_size(result_shape(op, s));
        double *good = doubles(LONG * out_size), *got = doubles(LONG * out_size);
        points[BAD * size + size - 1] = 1;
        EXPECT_OK(run_batch(op, LONG, s, points, t, t + 1, good, NULL));
        points[BAD * size + size - 1] = INFINITY;
        EXPECT_STATUS(run_batch(op, LONG, s, points, t, t + 1, got, NULL), BEZIER_ERROR_NOT_FINITE);
        EXPECT_TRUE(strstr(bezier_last_error(), "curve 5003") &&
                    isnan(got[(BAD + 1) * out_size - 1]));
        EXPECT_SAME(got, good, BAD * out_size);
        EXPECT_SAME(got + (BAD + 1) * out_size, good + (BAD + 1) * out_size,
                    (LONG - BAD - 1) * out_size);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, batches_equal_single_curves, 0, DEGREES * DIMENSIONS);
    tcase_add_loop_test(tests, single_curves_are_within_their_bounds, 0, DEGREES * DIMENSIONS);
    tcase_add_loop_test(tests, a_level_handle_stays_level_in_each_piece_with_its_end, 0, DEGREES);
    tcase_add_loop_test(tests, a_bad_item_far_into_a_batch_spoils_only_itself, 0, 9);
}
