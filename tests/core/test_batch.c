/* Batches give exactly what handles give. */
#include "support/harness.h"
#include "support/operations.h"

enum { MOST = 19 }; /* past two of the widest vectors */

typedef struct {
    operation op;
    shape s;
    size_t count, size, result_size;
    double *points, *t0, *t1, *expected;
} workload;

static const double *by_handle(operation op, const bezier_curve *curve, double t0, double t1)
{
    if (op == EVALUATE)
        return point_at(curve, t0);
    size_t degree = result_shape(op, (shape){1, bezier_curve_degree(curve)}).degree;
    return bezier_curve_points(op == LEFT || op == RIGHT ? side_of(curve, t0, op == RIGHT)
                               : op == SUBINTERVAL       ? piece_of(curve, t0, t1)
                               : op == REVERSE           ? reversed(curve)
                                                         : elevated(curve, degree));
}

static double *unaligned(size_t count)
{
    size_t shift = random_below(8);
    return doubles(shift + count) + shift;
}

static workload make_workload(operation op, shape s, size_t count)
{
    size_t size = shape_size(s), result_size = shape_size(result_shape(op, s));
    workload w = {op,
                  s,
                  count,
                  size,
                  result_size,
                  unaligned(count * size),
                  unaligned(count),
                  unaligned(count),
                  doubles(count * result_size)};
    for (size_t i = 0; i < count; i++) {
        double *points = w.points + i * size;
        random_points(s, points);
        /* Some need the path for huge numbers, which must not change their neighbours. */
        bool huge = random_below(16) == 0;
        for (size_t k = 0; huge && k < size; k++)
            points[k] = DBL_MAX * random_between(-1, 1);
        w.t0[i] = !huge && i % 7 == 6 ? random_between(-1, 2) : random_parameter();
        w.t1[i] = random_parameter();
        memcpy(w.expected + i * result_size,
               by_handle(op, curve_of(s.dimension, s.degree, points), w.t0[i], w.t1[i]),
               result_size * sizeof(double));
    }
    return w;
}

static bezier_status run(workload w, double *out, double *spare)
{
    return run_batch(w.op, w.count, w.s, w.points, w.t0, w.t1, out, spare);
}

START_TEST(batches_equal_handles_at_every_count)
{
    for (operation op = EVALUATE; op < OPERATION_COUNT; op++)
        for (size_t count = 0; count <= MOST; count++) {
            workload w = make_workload(op, shapes[_i], count);
            size_t total = count * w.result_size;
            double *out = unaligned(total + 2) + 1;
            EXPECT_OK(run(w, out, count % 2 ? NULL : unaligned(total)));
            EXPECT_SAME(out, w.expected, total);
            EXPECT(out[-1] == 0 && out[total] == 0, "wrote outside the output");
            if (w.result_size == w.size) {
                EXPECT_OK(run(w, w.points, count % 2 ? unaligned(total) : NULL));
                EXPECT_SAME(w.points, w.expected, total);
            }
        }
}

static void expect_only_failure(workload w, size_t bad, const char *cause)
{
    double *out = w.result_size == w.size && bad % 2 ? w.points : doubles(MOST * w.result_size);
    EXPECT_STATUS(run(w, out, NULL), BEZIER_ERROR_NOT_FINITE);
    const char *named = strstr(bezier_last_error(), cause);
    EXPECT(named && strtoul(named + strlen(cause), NULL, 10) == bad, "%s", bezier_last_error());
    size_t start = bad * w.result_size, end = start + w.result_size;
    EXPECT_SAME(out, w.expected, start);
    EXPECT_SAME(out + end, w.expected + end, MOST * w.result_size - end);
    bool marked = false;
    for (size_t axis = 0; axis < w.s.dimension; axis++)
        marked = marked || isnan(out[start + axis]);
    EXPECT_TRUE(marked);
}

START_TEST(a_bad_number_anywhere_spoils_only_its_own_item)
{
    static const double poisons[] = {NAN, INFINITY, -INFINITY};
    for (operation op = EVALUATE; op < OPERATION_COUNT; op++)
        for (size_t round = 0; round < 24; round++) {
            size_t bad = round % MOST;
            workload w = make_workload(op, shapes[_i], MOST);
            w.points[bad * w.size + (round < 16 ? round % w.size : random_below(w.size))] =
                poisons[round % 3];
            expect_only_failure(w, bad, "points of curve ");
            if (op > SUBINTERVAL)
                continue;
            w = make_workload(op, shapes[_i], MOST);
            bool second = op == SUBINTERVAL && round % 2;
            (second ? w.t1 : w.t0)[bad] = poisons[round % 3];
            expect_only_failure(w, bad, second ? "t1[" : op == SUBINTERVAL ? "t0[" : "t[");
        }
}

START_TEST(an_overflow_spoils_only_its_own_item)
{
    shape s = {shapes[_i].dimension, shapes[_i].degree + 1};
    for (operation op = EVALUATE; op <= SUBINTERVAL; op++) {
        workload w = make_workload(op, s, MOST);
        w.points[6 * w.size - 1] = 1e300;
        w.t0[5] = -1e100;
        expect_only_failure(w, 5, op == SUBINTERVAL ? "result for t0[" : "result for t[");
    }
}

START_TEST(an_empty_batch_needs_no_arrays)
{
    for (operation op = EVALUATE; op < OPERATION_COUNT; op++)
        EXPECT_OK(run_batch(op, 0, (shape){2, 3}, NULL, NULL, NULL, NULL, NULL));
    EXPECT_OK(bezier_curve_evaluate_many(ARCH, 0, NULL, NULL));
}

void add_tests(TCase *tests)
{
    ADD_SHAPE_TEST(tests, batches_equal_handles_at_every_count);
    ADD_SHAPE_TEST(tests, a_bad_number_anywhere_spoils_only_its_own_item);
    ADD_SHAPE_TEST(tests, an_overflow_spoils_only_its_own_item);
    tcase_add_test(tests, an_empty_batch_needs_no_arrays);
}
