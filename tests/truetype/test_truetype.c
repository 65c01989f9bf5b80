#include "support/paths.h"
#include "support/truetype_judge.h"

enum { MOST_MASTERS = 3 };

/* A small grid makes collapsed, level, parallel and collinear handles, cusps and loops. */
static const double *random_cubics(size_t masters, bool on_grid, double size)
{
    double *cubics = doubles(8 * masters);
    for (size_t i = 0; i < 8 * masters; i++)
        cubics[i] = size * (on_grid ? (double)random_below(3) * 0.7 - 0.3 : random_between(-1, 1));
    return cubics;
}

static void expect_on_tangent(const double *end, const double *handle, const double *control,
                              double size)
{
    double x = (handle[0] - end[0]) / size, y = (handle[1] - end[1]) / size;
    double cross =
        (control[0] / size - end[0] / size) * y - (control[1] / size - end[1] / size) * x;
    EXPECT_NEAR(cross, 0, 1e-13 + 8 * DBL_TRUE_MIN / size);
    EXPECT_TRUE(x != 0 || y == 0 || control[0] == end[0]);
    EXPECT_TRUE(y != 0 || x == 0 || control[1] == end[1]);
}

START_TEST(every_master_is_within_the_tolerance_and_keeps_its_tangents)
{
    static const double sizes[] = {1000, 0x1p-1040, 0x1p1018};
    size_t seen[6] = {0};
    double size = sizes[_i];
    for (int round = 0; round < trials(_i == 1 ? 400 : 2000); round++) {
        size_t masters = 1 + random_below(MOST_MASTERS);
        double tolerance = size * pow(2, random_between(-11, 1));
        spline q = converted(masters, random_cubics(masters, round % 2, size), tolerance);
        double worst = worst_gap(&q, tolerance), n = (double)q.size;
        EXPECT(worst <= 1, "%zu quadratics use %g of the tolerance", q.size, worst);
        /* The gap goes as 1 / n³ and a factor within 3/2, so one point fewer would not do. */
        EXPECT_TRUE(q.size < 3 || 1.5 * worst * pow(n / (n - 1), 3) > 1);
        seen[q.size < 5 ? q.size : 5]++;
        for (size_t m = 0; m < masters; m++) {
            const double *c = q.cubics + 8 * m;
            expect_on_tangent(c, c + 2, q.points + 2 * (masters + m), size);
            expect_on_tangent(c + 6, c + 4, q.points + 2 * (q.size * masters + m), size);
        }
    }
    for (size_t n = 1; n < LENGTH(seen); n++)
        EXPECT_TRUE(seen[n] > 0);
}

START_TEST(the_bound_is_sharp_for_each_size)
{
    /* Narrows down the tolerance at which a quarter circle takes one more point. */
    const double cubic[] = {100, 0, 100, 55, 55, 100, 0, 100};
    double enough = 50, short_of = 1e-4;
    for (int i = 0; i < 60; i++) {
        double middle = (enough + short_of) / 2;
        *(converted(1, cubic, middle).size <= (size_t)_i ? &enough : &short_of) = middle;
    }
    spline q = converted(1, cubic, enough);
    double worst = worst_gap(&q, enough);
    EXPECT(q.size == (size_t)_i && worst <= 1 && worst > 0.998, "it uses %g", worst);
}

START_TEST(the_floor_can_be_met)
{
    const double cubic[] = {-1.99, 1.99, 1.99, -1.99, -1.99, 1.9, 1.99, -1.99};
    spline q = converted(1, cubic, 0x1p-41);
    EXPECT_TRUE(worst_gap(&q, 0x1p-41) <= 1);
}

START_TEST(a_quadratic_or_a_line_takes_one_control_point)
{
    for (int round = 0; round < trials(300); round++) {
        const bezier_curve *low = curve_of(2, (size_t)round % 3, random_cubics(1, false, 1000));
        spline q = converted(1, bezier_curve_points(elevated(low, 3)), 1e-6);
        EXPECT_TRUE(q.size == 1);
        for (size_t axis = 0; axis < 2; axis++)
            EXPECT_NEAR(q.points[2 + axis], control_point(elevated(low, 2), 1)[axis], 1e-6);
    }
    /* Two level tangents share no point, however near they are. */
    EXPECT_TRUE(converted(1, (double[]){0, 0, 1, 0, 2, 1e-20, 3, 1e-20}, 1).size == 2);
}

START_TEST(a_batch_is_its_cubics_in_turn_even_in_a_short_buffer)
{
    enum { COUNT = 5, CAPACITY = 17 };
    const double *cubics = random_cubics(2 * COUNT, false, 1000);
    double *points = doubles(4 * CAPACITY), pair[16];
    size_t ends[COUNT], count, start = 0;
    EXPECT_STATUS(bezier_spline_truetype(2, COUNT, cubics, 0.1, ends, CAPACITY, points, &count),
                  BEZIER_ERROR_CAPACITY);
    for (size_t i = 0; i < COUNT; start = ends[i++]) {
        memcpy(pair, cubics + 8 * i, sizeof pair / 2);
        memcpy(pair + 8, cubics + 8 * (COUNT + i), sizeof pair / 2);
        spline q = converted(2, pair, 0.1);
        EXPECT_TRUE(ends[i] == start + q.size + 2);
        for (size_t k = start; k < ends[i] && k < CAPACITY; k++)
            EXPECT_SAME(points + 4 * k, q.points + 4 * (k - start), 4);
    }
    EXPECT_TRUE(count == start);
    EXPECT_OK(bezier_spline_truetype(2, 0, NULL, 1, NULL, 0, NULL, &count));
    EXPECT_TRUE(count == 0);
}

START_TEST(a_glyph_raises_each_segment_to_the_highest_degree_of_its_masters)
{
    const bezier_path *paths[] = {parsed("M0 0L8 0Q9 4 8 8C8 12 0 12 0 8zM20 0L26 3"),
                                  parsed("M0 0L9 0L9 6L-3 6zM20 0C22 2 24 2 26 0")};
    /* clang-format off */
    const double want[][4] = {
        {0, 0, 0, 0}, {8, 0, 9, 0}, {9, 4, 9, 3},
        {8, 8, 9, 6}, {8, 11, 6, 6}, {0, 11, 0, 6}, {0, 8, -3, 6},
        {20, 0, 20, 0}, {23, 1.5, 23, 3}, {26, 3, 26, 0}};
    /* clang-format on */
    double points[LENGTH(want)][4];
    uint8_t on_curve[LENGTH(want)];
    size_t ends[2], count;
    EXPECT_OK(bezier_path_truetype(2, paths, 0.5, ends, LENGTH(want), *points, on_curve, &count));
    EXPECT_TRUE(count == LENGTH(want) && ends[0] == 7 && ends[1] == count);
    EXPECT_TRUE(memcmp(on_curve, (uint8_t[]){1, 1, 0, 1, 0, 0, 1, 1, 0, 1}, count) == 0);
    for (size_t i = 0; i < count; i++)
        EXPECT_SAME(points[i], want[i], 4);

    paths[0] = paths[1] = parsed("");
    EXPECT_OK(bezier_path_truetype(2, paths, 1, NULL, 0, NULL, NULL, &count));
    EXPECT_TRUE(count == 0);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_master_is_within_the_tolerance_and_keeps_its_tangents, 0, 3);
    tcase_add_loop_test(tests, the_bound_is_sharp_for_each_size, 1, 10);
    tcase_add_test(tests, the_floor_can_be_met);
    tcase_add_test(tests, a_quadratic_or_a_line_takes_one_control_point);
    tcase_add_test(tests, a_batch_is_its_cubics_in_turn_even_in_a_short_buffer);
    tcase_add_test(tests, a_glyph_raises_each_segment_to_the_highest_degree_of_its_masters);
}
