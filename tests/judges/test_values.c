/* The judge of values makes its own calls, so the linker hands them to these, which spoil one. */
#include "support/paths.h"
#include "support/promises.h"
#include "support/reference.h"
#include "support/spoilers.h"

typedef enum {
    APPROXIMATE,
    BOUNDS,
    FLATTEN,
    INTERSECT,
    LENGTH_OF,
    NEAREST,
    PARAMETER,
    SOLVE,
    TANGENT,
    CALL_COUNT
} call;

static call victim = CALL_COUNT;
static spoiler how;

/* Errors in a parameter or a direction, which move a point by more than the scene's tolerance. */
#define PARAMETER_FLAW 1e-4
#define DIRECTION_FLAW 0.1

/* An empty answer is a refusal. A slit halves the last number, a hole leaves it unset, a spike
 * raises it by `size`, and a move lowers all by that. */
static bezier_status spoil(call which, bezier_status status, double *values, size_t count,
                           double size)
{
    if (which != victim || status != BEZIER_OK || count == 0)
        return status;
    double *last = values + count - 1;
    *last = how == SLIT ? *last / 2 : how == HOLED ? NAN : how == SPIKED ? *last + size : *last;
    for (size_t i = 0; how == MOVED && i < count; i++)
        values[i] -= size;
    return how == EMPTY ? BEZIER_ERROR_NOT_FINITE : BEZIER_OK;
}

/* In a list, an empty answer has no entries, and a slit loses the last. Gives whether that is all.
 */
static bool shorten(call which, size_t *count)
{
    if (which != victim || (how != EMPTY && how != SLIT))
        return false;
    *count = how == SLIT && *count > 0 ? *count - 1 : 0;
    return true;
}

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names
#define WRAP(name, ...)                                    \
    bezier_status __real_bezier_curve_##name(__VA_ARGS__); \
    bezier_status __wrap_bezier_curve_##name(__VA_ARGS__); \
    bezier_status __wrap_bezier_curve_##name(__VA_ARGS__)

WRAP(approximate, const bezier_curve *c, size_t degree, double tolerance, bezier_path **out)
{
    bezier_status status = __real_bezier_curve_approximate(c, degree, tolerance, out);
    if (victim != APPROXIMATE || status != BEZIER_OK)
        return status;
    const bezier_path *right = keep_path(*out),
                      *wrong = spoiled_curve(right, how, outermost_site(right), FLAW * tolerance);
    return bezier_path_transform(wrong, (double[]){1, 0, 0, 1}, NULL, out);
}

WRAP(bounds, const bezier_curve *c, double *low, double *high)
{
    return spoil(BOUNDS, __real_bezier_curve_bounds(c, low, high), high, 2,
                 FLAW * reference_floor(c));
}

WRAP(flatten, const bezier_curve *c, double tolerance, size_t capacity, double *t, double *points,
     size_t *count)
{
    bezier_status status = __real_bezier_curve_flatten(c, tolerance, capacity, t, points, count);
    return shorten(FLATTEN, count) ? status
                                   : spoil(FLATTEN, status, points, 2 * *count, FLAW * tolerance);
}

WRAP(intersect, const bezier_curve *a, const bezier_curve *b, double tolerance, size_t capacity,
     bezier_contact *found, size_t *count)
{
    bezier_status status = __real_bezier_curve_intersect(a, b, tolerance, capacity, found, count);
    return shorten(INTERSECT, count) || *count == 0
               ? status
               : spoil(INTERSECT, status, &found->a0, 1, PARAMETER_FLAW);
}

WRAP(length, const bezier_curve *c, double t0, double t1, double tolerance, double *length)
{
    return spoil(LENGTH_OF, __real_bezier_curve_length(c, t0, t1, tolerance, length), length, 1,
                 FLAW * tolerance);
}

WRAP(nearest, const bezier_curve *c, const double *point, double *t, double *distance)
{
    return spoil(NEAREST, __real_bezier_curve_nearest(c, point, t, distance), distance, 1,
                 FLAW * 0x1p-42);
}

WRAP(parameter_at_length, const bezier_curve *c, double length, double tolerance, double *t)
{
    return spoil(PARAMETER, __real_bezier_curve_parameter_at_length(c, length, tolerance, t), t, 1,
                 PARAMETER_FLAW);
}

WRAP(solve, const bezier_curve *c, size_t axis, double value, size_t capacity, double *t,
     size_t *count)
{
    bezier_status status = __real_bezier_curve_solve(c, axis, value, capacity, t, count);
    return shorten(SOLVE, count) ? status : spoil(SOLVE, status, t, *count, PARAMETER_FLAW);
}

WRAP(tangent, const bezier_curve *c, double t, double *unit)
{
    return spoil(TANGENT, __real_bezier_curve_tangent(c, t, unit), unit, 2, DIRECTION_FLAW);
}
// NOLINTEND(bugprone-reserved-identifier)

/* Moves control points a little, but for the first round. */
static bezier_curve *near_to(const double *given, int round)
{
    double points[8], weights[4];
    for (size_t i = 0; i < LENGTH(points); i++) {
        points[i] = given[i] + (round > 0 ? random_between(-0.05, 0.05) : 0);
        weights[i / 2] = round > 0 ? random_between(0.9, 1.1) : 1;
    }
    bezier_curve *curve;
    EXPECT_OK(bezier_curve_create_rational(2, 3, points, weights, &curve));
    return curve;
}

/* An arch that passes its value of y twice, and a stem that crosses it once. */
static scene *arch_scene(int round)
{
    scene *s = plain_scene((shape){2, 3}, false);
    bezier_curve_destroy(s->a);
    bezier_curve_destroy(s->b);
    bezier_ruler_destroy(s->ruler);
    s->a = near_to((double[]){-0.9, 0, -0.3, 0.9, 0.3, 0.9, 0.9, 0}, round);
    s->b = near_to((double[]){0, 0.9, 0, 0.6, 0, 0.3, 0, 0}, round);
    EXPECT_OK(bezier_ruler_create(s->a, s->tolerance, &s->ruler));
    s->coarse = 0.01;
    return s;
}

START_TEST(each_spoiled_value_breaks_a_promise)
{
    for (int round = 0; round < trials(4); round++) {
        victim = CALL_COUNT;
        scene *s = arch_scene(round);
        const char *fault = broken_promise(s);
        EXPECT(!fault, "%s", fault);
        victim = (call)_i;
        for (how = EMPTY; how < SPOILER_COUNT; how++)
            EXPECT(broken_promise(s), "call %d, %s, passes", _i, spoiler_names[how]);
        destroy_scene(s);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_spoiled_value_breaks_a_promise, 0, CALL_COUNT);
}
