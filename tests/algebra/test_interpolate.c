#include "support/harness.h"

typedef struct {
    size_t count, dimension;
    double *points;
    bool closed;
    bezier_spacing spacing;
    const double *start, *end;
} chain;

enum { KINDS = 6 }; /* each spacing, open and closed */

static chain random_chain(int kind, size_t count)
{
    chain c = {.count = count, .dimension = 1 + random_below(4), .closed = kind % 2};
    c.spacing = (bezier_spacing)(kind / 2 % 3);
    c.points = doubles(count * c.dimension);
    for (size_t i = 0; i < count * c.dimension; i++)
        c.points[i] = random_between(-1, 1);
    return c;
}

static const double *point_of(const chain *c, size_t i)
{
    return c->points + i % c->count * c->dimension;
}

static double step_of(const chain *c, size_t i)
{
    double distance = 0;
    for (size_t axis = 0; axis < c->dimension; axis++)
        distance = hypot(distance, point_of(c, i + 1)[axis] - point_of(c, i)[axis]);
    return pow(distance, (double)c->spacing / 2);
}

static const double *cubics_of(const chain *c, bool c2)
{
    size_t d = c->dimension, count = c->count - !c->closed;
    double *cubics = doubles(4 * count * d);
    EXPECT_OK(
        c2 ? bezier_spline_c2(c->count, d, c->points, c->closed, c->spacing, c->start, c->end,
                              cubics)
           : bezier_spline_catmull_rom(c->count, d, c->points, c->closed, c->spacing, cubics));
    for (size_t i = 0; i < count; i++) {
        EXPECT_SAME(cubics + 4 * i * d, point_of(c, i), d);
        EXPECT_SAME(cubics + (4 * i + 3) * d, point_of(c, i + 1), d);
    }
    return cubics;
}

/* Barry and Goldman's pyramid on four values at four knots. */
static long double pyramid(long double *x, const long double *knots, long double t)
{
    static const int low[] = {0, 1, 2, 0, 1, 1}, high[] = {1, 2, 3, 2, 3, 2};
    for (int level = 0, k = 0; level < 3; level++)
        for (int i = 0; i < 3 - level; i++, k++)
            x[i] += (x[i + 1] - x[i]) * (t - knots[low[k]]) / (knots[high[k]] - knots[low[k]]);
    return x[0];
}

START_TEST(catmull_rom_is_the_pyramid_with_mirrored_ends)
{
    chain c = random_chain(_i, 2 + (size_t)_i / KINDS);
    size_t d = c.dimension, n = c.count;
    const double *cubics = cubics_of(&c, false);
    for (size_t i = 0; i < n - !c.closed; i++) {
        bool first = !c.closed && i == 0, last = !c.closed && i == n - 2;
        long double step = step_of(&c, i), before = first ? step : step_of(&c, i + n - 1);
        long double knots[] = {-before, 0, step, step + (last ? step : step_of(&c, i + 1))};
        for (size_t k = 0; k < 2 * d; k++) {
            double t = k < d ? 0.25 : 0.625;
            long double x[4];
            for (size_t j = 0; j < 4; j++)
                x[j] = point_of(&c, i + n - 1 + j)[k % d];
            x[0] = first ? 2 * x[1] - x[2] : x[0];
            x[3] = last ? 2 * x[2] - x[1] : x[3];
            EXPECT_NEAR(point_at(curve_of(d, 3, cubics + 4 * i * d), t)[k % d],
                        (double)pyramid(x, knots, t * step), 1e-13);
        }
    }
}

/* The derivative of an order at a cubic's start or end, by the spline's parameter. */
static double derivative(const chain *c, const double *cubics, size_t i, size_t axis, int order,
                         bool at_end)
{
    size_t d = c->dimension;
    const double *x = cubics + 4 * i * d + axis;
    double step = step_of(c, i);
    if (order == 1)
        return 3 * (at_end ? x[3 * d] - x[2 * d] : x[d] - x[0]) / step;
    x += at_end ? d : 0;
    return 6 * (x[0] - 2 * x[d] + x[2 * d]) / (step * step);
}

/* These conditions have only one solution. */
static void expect_c2(const chain *c)
{
    const double *cubics = cubics_of(c, true);
    size_t count = c->count - !c->closed;
    for (size_t axis = 0; axis < c->dimension; axis++) {
        for (size_t i = 0; i + !c->closed < count; i++) {
            size_t next = (i + 1) % count;
            double least = fmin(1, fmin(step_of(c, i), step_of(c, next)));
            for (int order = 1; order <= 2; order++)
                EXPECT_NEAR(derivative(c, cubics, i, axis, order, true),
                            derivative(c, cubics, next, axis, order, false),
                            1e-13 / pow(least, order));
        }
        for (int at_end = 0; !c->closed && at_end < 2; at_end++) {
            const double *given = at_end ? c->end : c->start;
            size_t i = at_end ? count - 1 : 0;
            EXPECT_NEAR(derivative(c, cubics, i, axis, given ? 1 : 2, at_end),
                        given ? given[axis] : 0, 1e-13 / pow(fmin(1, step_of(c, i)), 2));
        }
    }
}

static const double velocities[] = {0.5, -1, 2, 0, -0.25, 3, 1, 1};

START_TEST(the_c2_spline_meets_its_conditions)
{
    const size_t counts[] = {2, 3, 4, 5, 11, (size_t)trials(20000)};
    chain c = random_chain(_i, counts[_i / KINDS]);
    for (int given = 0; given < (c.closed ? 1 : 4); given++) {
        c.start = given & 1 ? velocities : NULL;
        c.end = given & 2 ? velocities + 4 : NULL;
        expect_c2(&c);
    }
}

START_TEST(a_repeat_adds_only_a_single_point_unless_steps_are_uniform)
{
    static const size_t order[] = {0, 0, 1, 2, 2, 2, 3, 4, 4, 0};
    chain plain = random_chain(_i, 5), c = plain;
    size_t d = c.dimension;
    c.count = LENGTH(order) - !c.closed;
    c.points = doubles(c.count * d);
    for (size_t i = 0; i < c.count; i++)
        memcpy(c.points + i * d, point_of(&plain, order[i]), d * sizeof(double));
    plain.start = c.start = c.closed ? NULL : velocities;
    if (c.spacing == BEZIER_SPACING_UNIFORM) {
        expect_c2(&c);
        return;
    }
    for (int c2 = 0; c2 < 2; c2++) {
        const double *got = cubics_of(&c, c2), *want = cubics_of(&plain, c2);
        for (size_t i = 0; i < c.count - !c.closed; i++)
            for (size_t k = 0; k < 4; k++)
                EXPECT_SAME(got + (4 * i + k) * d,
                            step_of(&c, i) > 0 ? want + (4 * order[i] + k) * d : point_of(&c, i),
                            d);
    }
}

START_TEST(equal_points_give_only_that_point)
{
    chain c = random_chain(_i, 4);
    for (size_t i = 0; i < 4 * c.dimension; i++)
        c.points[i] = 0.1;
    for (int c2 = 0; c2 < 2; c2++)
        for (size_t i = 0; i < 4 * (c.count - !c.closed) * c.dimension; i++)
            EXPECT_TRUE(cubics_of(&c, c2)[i] == 0.1);
}

START_TEST(size_changes_nothing)
{
    static const int exponents[] = {-1060, -600, 600, 1020};
    static const double points[] = {-9, -9, 9, -8, 8, 7, 7, 9, -8, 8}, start[] = {1, -1};
    int exponent = exponents[_i / KINDS];
    chain plain = random_chain(_i, 5);
    plain.dimension = 2;
    plain.points = (double *)points;
    plain.start = plain.closed ? NULL : start;
    chain c = plain;
    double scaled[10], scaled_start[2];
    for (size_t i = 0; i < 10; i++)
        scaled[i] = ldexp(points[i], exponent);
    for (size_t i = 0; i < 2; i++)
        scaled_start[i] = ldexp(start[i], exponent * (2 - (int)c.spacing) / 2);
    c.points = scaled;
    c.start = c.closed ? NULL : scaled_start;
    for (int c2 = 0; c2 < 2; c2++) {
        const double *got = cubics_of(&c, c2), *want = cubics_of(&plain, c2);
        for (size_t i = 0; i < 8 * (c.count - !c.closed); i++)
            EXPECT_NEAR(got[i], ldexp(want[i], exponent), DBL_TRUE_MIN);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, catmull_rom_is_the_pyramid_with_mirrored_ends, 0, 6 * KINDS);
    tcase_add_loop_test(tests, the_c2_spline_meets_its_conditions, 0, 6 * KINDS);
    tcase_add_loop_test(tests, a_repeat_adds_only_a_single_point_unless_steps_are_uniform, 0,
                        KINDS);
    tcase_add_loop_test(tests, equal_points_give_only_that_point, 0, KINDS);
    tcase_add_loop_test(tests, size_changes_nothing, 0, 4 * KINDS);
}
