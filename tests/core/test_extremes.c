/* The ends of the range of doubles, and the largest curves on the smallest promised stack. */
#include "support/exact.h"
#include "support/operations.h"
#include "support/promises.h"

#include <pthread.h>

START_TEST(huge_coordinates_keep_bounds_and_promises)
{
    static const double values[] = {DBL_MAX, -DBL_MAX, 0x1.ffffffffffffep1023, -1e308, 1, 5e-324};
    size_t degree = (size_t)_i;
    for (int round = 0; round < trials(100); round++) {
        double points[8] = {0}, a = random_parameter(), b = random_parameter();
        for (size_t i = 0; i <= degree; i++)
            points[i] = values[random_below(LENGTH(values))];
        points[random_below(degree + 1)] = -DBL_MAX;
        const bezier_curve *curve = curve_of(1, degree, points);
        if (round % 2)
            curve = weighted(curve, (double[]){1, 3, 0.3, 2, 0.5, 4, 1, 0.25});
        const bezier_curve *piece = piece_of(curve, a, b);
        expect_ends(curve, curve, 0, 1);
        expect_true_piece(piece, curve, a, b);
        expect_true_piece(side_of(curve, a, 0), curve, 0, a);
        expect_ends(piece, curve, a, b);
        expect_ends(side_of(curve, a, 1), curve, a, 1);
        expect_ends(elevated(curve, degree + 2), curve, 0, 1);
        expect_meeting(elevated(curve, degree + 2), a, curve, a, 32 * (double)(degree + 3));
        EXPECT_SAME(bezier_curve_points(piece_of(curve, 0, 1)), points, degree + 1);
        EXPECT_SAME(bezier_curve_points(piece_of(curve, b, a)),
                    bezier_curve_points(reversed(piece)), degree + 1);
        EXPECT_SAME(control_point(piece_of(curve, a, a), degree / 2), point_at(curve, a), 1);
    }
}

START_TEST(subnormal_coordinates_lose_only_a_few_of_the_smallest_steps)
{
    size_t degree = (size_t)_i;
    double points[8] = {0}, a = random_between(0, 1), b = random_between(0, 1);
    for (size_t i = 0; i <= degree; i++)
        points[i] = random_between(-1, 1) * 1e-318;
    const bezier_curve *curve = curve_of(1, degree, points);
    expect_ends(curve, curve, 0, 1);
    EXPECT_EXACT(bezier_curve_points(piece_of(curve, a, b)), 1,
                 exact_subinterval(exact_axis(curve, 0), a, b), (double)(degree + 1) * 0x1p-1073);
}

START_TEST(every_call_keeps_its_promises_at_any_scale)
{
    static const int exponents[] = {-1074, -1066, -1050, -1022, -540, 0, 512, 1000, 1022, 1024};
    for (int round = 0; round < trials(40); round++) {
        /* Each test starts from the same seed, so each exponent skips to scenes of its own. */
        for (int i = 0; i < _i; i++)
            random_below(2);
        scene *s = random_scene(exponents[_i], true);
        take_tour(s, NULL);
        check_promises(s);
        destroy_scene(s);
    }
}

START_TEST(the_floor_is_never_finer_than_the_subnormal_numbers)
{
    const double step = DBL_TRUE_MIN;
    const bezier_curve *curve =
        weighted(PLANE_CURVE(0, 0, 0, 0, 0, step, 0, -step), (double[]){0.75, 0.875, 3.5, 1});
    double distance;
    size_t count;
    bezier_path *path;
    EXPECT_OK(bezier_curve_nearest(curve, (double[]){-step, step}, NULL, &distance));
    EXPECT_TRUE(distance == step);
    EXPECT_STATUS(bezier_curve_flatten(curve, step, 9, NULL, NULL, &count), BEZIER_ERROR_TOLERANCE);
    EXPECT_TRUE(strstr(bezier_last_error(), "floor"));
    EXPECT_STATUS(bezier_curve_approximate(curve, 3, step, &path), BEZIER_ERROR_TOLERANCE);
    EXPECT_TRUE(strstr(bezier_last_error(), "floor"));
    EXPECT_OK(bezier_curve_flatten(curve, 0x1p-1064, 2, NULL, NULL, &count));
}

static void run_largest_algebra(int rational)
{
    shape s = {3, BEZIER_MAX_DEGREE};
    const bezier_curve *few = random_of_kind(s, rational);
    double *out = doubles(3 * s.dimension), error;
    bezier_curve *made;
    EXPECT_OK(bezier_curve_derivatives(few, 0.3, 2, out));
    EXPECT_OK(bezier_curve_evaluate_precise(few, 0.3, out));
    expect_meeting(piece_of(few, 0.25, 0.75), 0.5, few, 0.5, 128 * 1025);
    EXPECT_OK(bezier_curve_compose(few, curve_of(1, 1, (double[]){1, 0}), &made));
    expect_meeting(keep(made), 0.25, few, 0.75, 128 * 1025);
    EXPECT_OK(bezier_curve_reduce(few, 1, &made, &error));
    expect_ends(keep(made), few, 0, 1);
    EXPECT_OK(
        bezier_curve_compose(PLANE_CURVE(0, 0, 1, 2), random_curve((shape){1, s.degree}), &made));
    EXPECT_TRUE(bezier_curve_degree(keep(made)) == s.degree);

    /* This order takes the most room for denominators, and overflows into the deepest path. */
    double *all = doubles(2 * shape_size(s));
    EXPECT_STATUS(bezier_curve_derivatives_many(few, 2, (double[]){0.3, 0.6}, s.degree - 3, all),
                  BEZIER_ERROR_NOT_FINITE);
}

/* The calls that are quick enough for the largest degree and dimension at once. */
static void run_largest_in_both(int rational)
{
    shape s = {BEZIER_MAX_DIMENSION, BEZIER_MAX_DEGREE};
    double *points = doubles(shape_size(s)), *weights = doubles(s.degree + 1);
    for (size_t i = 0; i < shape_size(s); i++)
        points[i] = weights[i / s.dimension] = random_between(0.5, 1);
    const bezier_curve *curve = curve_of(s.dimension, s.degree, points);
    curve = rational ? weighted(curve, weights) : curve;
    bezier_curve *joined;
    bezier_join join;
    EXPECT_OK(bezier_curve_join(curve, curve, BEZIER_JOIN_C2, &joined));
    EXPECT_OK(bezier_curve_classify_join(curve, keep(joined), 1e-6, &join));
    EXPECT_TRUE(join == BEZIER_JOIN_C2);
    EXPECT_OK(bezier_curve_derivatives_many(curve, 2, (double[]){0.3, 0.6}, 1, points));

    curve = random_of_kind((shape){s.dimension, BEZIER_MAX_MEASURE_DEGREE}, rational);
    EXPECT_OK(bezier_curve_curvature(curve, 0.3, points));
    EXPECT_OK(bezier_curve_parameter_at_length(curve, 1e-300, 1e300, points));
}

static void tour_largest(shape s, bool rational)
{
    scene *largest = plain_scene(s, rational);
    take_tour(largest, NULL);
    destroy_scene(largest);
}

static void run_largest_core(void)
{
    enum { COUNT = 9 };
    shape s = {1, BEZIER_MAX_DEGREE};
    double *points = doubles(COUNT * shape_size(s)), *out = doubles(COUNT * shape_size(s));
    double t0[COUNT], t1[COUNT];
    /* Huge numbers take the deepest path. */
    for (size_t i = 0; i < COUNT * shape_size(s); i++)
        points[i] = DBL_MAX * random_between(-1, 1);
    for (size_t i = 0; i < COUNT; i++) {
        t0[i] = random_between(0, 1);
        t1[i] = random_between(0, 1);
    }
    for (operation op = EVALUATE; op < OPERATION_COUNT; op++) {
        shape from = {1, op >= RAISE_ONE ? s.degree - 3 : s.degree};
        EXPECT_OK(run_batch(op, COUNT, from, points, t0, t1, out, NULL));
    }
    const bezier_curve *curve = curve_of(1, s.degree, points);
    EXPECT_OK(bezier_curve_evaluate_many(curve, COUNT, t0, out));
    EXPECT_SAME(control_point(piece_of(curve, t0[0], t1[0]), 0), out, 1);
    expect_ends(side_of(curve, t0[0], 1), curve, t0[0], 1);
    for (int rational = 0; rational < 2; rational++) {
        const bezier_curve *wide =
            random_of_kind((shape){rational ? 5 : BEZIER_MAX_DIMENSION, s.degree - 1}, rational);
        double *many = doubles(COUNT * bezier_curve_dimension(wide));
        EXPECT_OK(bezier_curve_evaluate_many(wide, COUNT, t0, many));
        EXPECT_SAME(point_at(reversed(reversed(wide)), t0[0]), many, bezier_curve_dimension(wide));
        expect_ends(piece_of(wide, 0, t0[0]), wide, 0, t0[0]);
        expect_ends(elevated(wide, s.degree), wide, 0, 1);
    }
}

/* The header promises that a call leaves its caller a quarter of musl's stack for a thread. That
 * quarter is here this array, and what the C library and the tests' own frames take. */
enum { STACK = 128 * 1024, CALLERS_SHARE = 26 * 1024 };

static void *run_largest(void *unused)
{
    volatile char callers[CALLERS_SHARE];
    callers[0] = 1;
    run_largest_core();
    for (int rational = 0; rational < 2; rational++) {
        run_largest_algebra(rational);
        run_largest_in_both(rational);
        tour_largest((shape){1, BEZIER_MAX_DEGREE - 3}, rational); /* which it elevates by 3 */
        tour_largest((shape){2, BEZIER_MAX_MEASURE_DEGREE}, rational);
        tour_largest((shape){BEZIER_MAX_DIMENSION, 5}, rational);
    }
    tour_largest((shape){1, BEZIER_MAX_DEGREE / 2}, true); /* the last with a derivative */
    EXPECT_TRUE(callers[0] == 1);
    return unused;
}

START_TEST(the_largest_curves_run_on_a_small_stack)
{
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    EXPECT_TRUE(pthread_attr_setstacksize(&attributes, STACK) == 0);
    /* No frame is large enough to step over this. */
    EXPECT_TRUE(pthread_attr_setguardsize(&attributes, (size_t)8 * STACK) == 0);
    EXPECT_TRUE(pthread_create(&thread, &attributes, run_largest, NULL) == 0);
    pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, huge_coordinates_keep_bounds_and_promises, 0, 8);
    tcase_add_loop_test(tests, subnormal_coordinates_lose_only_a_few_of_the_smallest_steps, 0, 8);
    tcase_add_loop_test(tests, every_call_keeps_its_promises_at_any_scale, 0, 10);
    tcase_add_test(tests, the_floor_is_never_finer_than_the_subnormal_numbers);
    tcase_add_test(tests, the_largest_curves_run_on_a_small_stack);
}
