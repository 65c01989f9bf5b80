#include "harness.h"
#include "paths.h"
#include "tally.h"

#include <stdarg.h>
#include <stdio.h>

void fail_at(const char *file, int line, const char *format, ...)
{
    char message[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    ck_abort_msg("%s:%d: %s", file, line, message);
    abort();
}

void expect_status(const char *file, int line, bezier_status got, bezier_status want)
{
    if (got != want)
        fail_at(file, line, "status %d, not %d; last error: %s", got, want, bezier_last_error());
}

void expect_near(const char *file, int line, double got, double want, double slack)
{
    if (!(fabs(got - want) <= slack))
        fail_at(file, line, "%.17g, not %.17g within %.3g", got, want, slack);
}

void expect_same(const char *file, int line, const double *got, const double *want, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (got[i] != want[i])
            fail_at(file, line, "number %zu is %.17g, not %.17g", i, got[i], want[i]);
}

void expect_points(const char *file, int line, const bezier_curve *curve, const double *want,
                   size_t count)
{
    if (size_of(curve) != count)
        fail_at(file, line, "%zu coordinates, not %zu", size_of(curve), count);
    expect_same(file, line, bezier_curve_points(curve), want, count);
}

int trials(int usual)
{
    const char *setting = getenv("BEZIER_TEST_PERCENT");
    char *end = NULL;
    long percent = setting ? strtol(setting, &end, 10) : 100;
    /* Check cannot report this, since add_tests may ask before any test runs. */
    if (percent < 1 || percent > 100 || (end && *end)) {
        fputs("BEZIER_TEST_PERCENT must be a whole number from 1 to 100\n", stderr);
        exit(EXIT_FAILURE);
    }
    int scaled = (int)((usual * percent + 99) / 100);
    return scaled < 2 && usual >= 2 ? 2 : scaled;
}

typedef struct possession {
    struct possession *next;
    bezier_curve *curve;
    bezier_path *path;
    double numbers[];
} possession;

static possession *possessions;

static possession *possess(bezier_curve *curve, size_t count)
{
    possession *item = calloc(1, sizeof *item + count * sizeof(double));
    EXPECT_TRUE(item);
    item->next = possessions;
    item->curve = curve;
    return possessions = item;
}

static void release_all(void)
{
    while (possessions) {
        possession *item = possessions;
        possessions = item->next;
        bezier_curve_destroy(item->curve);
        bezier_path_destroy(item->path);
        free(item);
    }
}

static void end_test(void)
{
    release_all();
    if (getenv("BEZIER_TEST_TALLY"))
        print_tallies();
    const char *fault = settle_tallies(0);
    EXPECT(!fault, "%s", fault);
}

const bezier_curve *keep(bezier_curve *curve)
{
    return possess(curve, 0)->curve;
}

const bezier_path *keep_path(bezier_path *path)
{
    return possess(NULL, 0)->path = path;
}

double *doubles(size_t count)
{
    return possess(NULL, count)->numbers;
}

const bezier_curve *curve_of(size_t dimension, size_t degree, const double *points)
{
    bezier_curve *curve;
    EXPECT_OK(bezier_curve_create(dimension, degree, points, &curve));
    return keep(curve);
}

const bezier_curve *random_curve(shape s)
{
    double *points = doubles(shape_size(s));
    random_points(s, points);
    return curve_of(s.dimension, s.degree, points);
}

const bezier_curve *weighted(const bezier_curve *curve, const double *weights)
{
    bezier_curve *result;
    EXPECT_OK(bezier_curve_create_rational(bezier_curve_dimension(curve),
                                           bezier_curve_degree(curve), bezier_curve_points(curve),
                                           weights, &result));
    return keep(result);
}

const bezier_curve *random_rational(shape s, double spread)
{
    double *weights = doubles(s.degree + 1);
    for (size_t i = 0; i <= s.degree; i++)
        weights[i] = pow(spread, random_between(-1, 1));
    return weighted(random_curve(s), weights);
}

const bezier_curve *random_of_kind(shape s, int rational)
{
    return rational ? random_rational(s, 4) : random_curve(s);
}

const bezier_curve *piece_of(const bezier_curve *curve, double t0, double t1)
{
    bezier_curve *piece;
    EXPECT_OK(bezier_curve_subinterval(curve, t0, t1, &piece));
    return keep(piece);
}

const bezier_curve *side_of(const bezier_curve *curve, double t, int right)
{
    bezier_curve *side;
    EXPECT_OK(bezier_curve_split(curve, t, right ? NULL : &side, right ? &side : NULL));
    return keep(side);
}

const bezier_curve *reversed(const bezier_curve *curve)
{
    bezier_curve *result;
    EXPECT_OK(bezier_curve_reverse(curve, &result));
    return keep(result);
}

const bezier_curve *elevated(const bezier_curve *curve, size_t degree)
{
    bezier_curve *result;
    EXPECT_OK(bezier_curve_elevate(curve, degree, &result));
    return keep(result);
}

size_t size_of(const bezier_curve *curve)
{
    return (bezier_curve_degree(curve) + 1) * bezier_curve_dimension(curve);
}

const double *control_point(const bezier_curve *curve, size_t index)
{
    return bezier_curve_points(curve) + index * bezier_curve_dimension(curve);
}

const double *point_at(const bezier_curve *curve, double t)
{
    double *point = doubles(bezier_curve_dimension(curve));
    EXPECT_OK(bezier_curve_evaluate(curve, t, point));
    return point;
}

double roundoff(const bezier_curve *curve, size_t axis)
{
    double largest = 0;
    for (size_t i = 0; i <= bezier_curve_degree(curve); i++)
        largest = fmax(largest, fabs(control_point(curve, i)[axis]));
    return largest * 0x1p-53;
}

void expect_meeting(const bezier_curve *a, double s, const bezier_curve *b, double t, double units)
{
    const double *p = point_at(a, s), *q = point_at(b, t);
    for (size_t axis = 0; axis < bezier_curve_dimension(b); axis++)
        EXPECT_NEAR(p[axis], q[axis], units * roundoff(b, axis));
}

void expect_ends(const bezier_curve *piece, const bezier_curve *parent, double t0, double t1)
{
    size_t dimension = bezier_curve_dimension(parent);
    EXPECT_SAME(control_point(piece, 0), point_at(parent, t0), dimension);
    EXPECT_SAME(control_point(piece, bezier_curve_degree(piece)), point_at(parent, t1), dimension);
}

int main(int argc, char **argv)
{
    enum { SKIPPED = 77, SECONDS = 300 };
    const char *wanted = getenv("BEZIER_BACKEND");
    if (wanted && strcmp(wanted, bezier_backend()) != 0)
        return SKIPPED;

    Suite *suite = suite_create(argc > 0 ? argv[0] : "libbezier");
    TCase *tests = tcase_create(bezier_backend());
    tcase_set_timeout(tests, SECONDS);
    /* So a test has the same inputs with CK_FORK=no, where it has no process of its own. */
    tcase_add_checked_fixture(tests, restart_random, end_test);
    add_tests(tests);
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    int passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
