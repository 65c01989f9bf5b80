/* The ends of the range of doubles, and the largest degree on the smallest promised stack. */
#include "support/exact.h"
#include "support/operations.h"
#include "support/promises.h"

#include <pthread.h>

START_TEST(huge_coordinates_keep_bounds_and_promises)
{
    static const double values[] = {DBL_MAX, -DBL_MAX, 0x1.ffffffffffffep1023, -1e308, 1, 5e-324};
    size_t degree = (size_t)_i;
    for (int round = 0; round < 100; round++) {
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
    for (int round = 0; round < 40; round++) {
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
    shape s = {rational ? 2 : BEZIER_MAX_DIMENSION, BEZIER_MAX_DEGREE};
    const bezier_curve *curve = random_of_kind(s, rational),
                       *few = random_of_kind((shape){2, 1024}, rational);
    double *out = doubles(3 * s.dimension), error;
    bezier_curve *made;
    EXPECT_OK(bezier_curve_derivatives(curve, 0.3, 2, out));
    EXPECT_OK(bezier_curve_evaluate_precise(few, 0.3, out));
    expect_meeting(piece_of(few, 0.25, 0.75), 0.5, few, 0.5, 128 * 1025);
    EXPECT_OK(bezier_curve_compose(few, curve_of(1, 1, (double[]){1, 0}), &made));
    expect_meeting(keep(made), 0.25, few, 0.75, 128 * 1025);
    EXPECT_OK(bezier_curve_reduce(few, 1, &made, &error));
    expect_ends(keep(made), few, 0, 1);
}

static void tour_largest(shape s, bool rational)
{
    scene *largest = plain_scene(s, rational);
    take_tour(largest, NULL);
    destroy_scene(largest);
}

static void *run_largest_core(void *unused)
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
    return unused;
}

static void *run_largest_of_the_rest(void *unused)
{
    run_largest_algebra(0);
    run_largest_algebra(1);
    for (int rational = 0; rational < 2; rational++) {
        tour_largest((shape){1, BEZIER_MAX_DEGREE - 3}, rational); /* which it elevates by 3 */
        tour_largest((shape){2, BEZIER_MAX_MEASURE_DEGREE}, rational);
        tour_largest((shape){BEZIER_MAX_DIMENSION, 5}, rational);
    }
    tour_largest((shape){1, BEZIER_MAX_DEGREE / 2}, true); /* the last with a derivative */
    return unused;
}

static void run_on_stack(size_t kibibytes, void *work(void *))
{
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    EXPECT_TRUE(pthread_attr_setstacksize(&attributes, kibibytes * 1024) == 0);
    EXPECT_TRUE(pthread_attr_setguardsize(&attributes, (size_t)1024 * 1024) == 0);
    EXPECT_TRUE(pthread_create(&thread, &attributes, work, NULL) == 0);
    pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
}

START_TEST(the_largest_degree_runs_on_a_small_stack)
{
    run_on_stack(128, run_largest_core);
    run_on_stack(256, run_largest_of_the_rest);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, huge_coordinates_keep_bounds_and_promises, 0, 8);
    tcase_add_loop_test(tests, subnormal_coordinates_lose_only_a_few_of_the_smallest_steps, 0, 8);
    tcase_add_loop_test(tests, every_call_keeps_its_promises_at_any_scale, 0, 10);
    tcase_add_test(tests, the_floor_is_never_finer_than_the_subnormal_numbers);
    tcase_add_test(tests, the_largest_degree_runs_on_a_small_stack);
}
