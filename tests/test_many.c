/* The calls on many items give the single calls' bits, mark what fails and name the first. */
#include "support/paths.h"

#include <stdio.h>

/* Several vectors of any width, and odd. */
enum { COUNT = 71 };

/* What the single calls say of the whole: the first failure, in the words of the call on many. */
typedef struct {
    bezier_status status;
    char message[300];
} verdict;

/* Takes a single call's status, and marks its doubles if it failed. */
static bool fails(verdict *v, size_t item, bezier_status status, double *out, size_t width)
{
    if (status == BEZIER_OK)
        return false;
    if (v->status == BEZIER_OK) {
        v->status = status;
        snprintf(v->message, sizeof v->message, ": item %zu%s", item,
                 strchr(bezier_last_error(), ':'));
    }
    for (size_t i = 0; i < width; i++)
        out[i] = NAN;
    return true;
}

static void expect_verdict(const verdict *v, bezier_status status)
{
    EXPECT_STATUS(status, v->status);
    EXPECT(status == BEZIER_OK || strcmp(strchr(bezier_last_error(), ':'), v->message) == 0,
           "\"%s\", not \"%s\"", bezier_last_error(), v->message);
}

static bool same_bytes(const void *a, const void *b, size_t size)
{
    return memcmp(a, b, size) == 0;
}

#define EXPECT_BITS(got, want, count) EXPECT_TRUE(same_bytes(got, want, (count) * sizeof *(got)))

/* Random numbers; if `spoilt`, with two that no call takes. */
static double *numbers_between(double low, double high, size_t count, bool spoilt)
{
    double *x = doubles(count);
    for (size_t i = 0; i < count; i++)
        x[i] = low + (high - low) * random_parameter();
    if (spoilt) {
        x[count / 3] = NAN;
        x[count - 1] = -INFINITY;
    }
    return x;
}

typedef bezier_status single_call(const bezier_curve *, double, double *);
typedef bezier_status many_call(const bezier_curve *, size_t, const double *, double *);

static void compare(single_call *single, many_call *many, size_t width, const bezier_curve *curve,
                    const double *t)
{
    double *got = doubles(COUNT * width), *want = doubles(COUNT * width);
    verdict v = {.status = BEZIER_OK};
    for (size_t i = 0; i < COUNT; i++)
        fails(&v, i, single(curve, t[i], want + i * width), want + i * width, width);
    expect_verdict(&v, many(curve, COUNT, t, got));
    EXPECT_BITS(got, want, COUNT * width);
    if (width == 1) {
        memcpy(got, t, COUNT * sizeof *t);
        expect_verdict(&v, many(curve, COUNT, got, got));
        EXPECT_BITS(got, want, COUNT);
    }
}

static void compare_frames(const bezier_curve *curve, const double *t)
{
    size_t dimension = bezier_curve_dimension(curve);
    compare(bezier_curve_tangent, bezier_curve_tangent_many, dimension, curve, t);
    compare(bezier_curve_curvature, bezier_curve_curvature_many, 1, curve, t);
    if (dimension == 2)
        compare(bezier_curve_normal, bezier_curve_normal_many, 2, curve, t);
}

static shape measurable(shape s)
{
    return (shape){s.dimension, s.degree % 24};
}

START_TEST(tangents_normals_and_curvatures)
{
    for (int kind = 0; kind < 4; kind++)
        compare_frames(random_of_kind(measurable(shapes[_i]), kind % 2),
                       numbers_between(0, 1, COUNT, kind / 2));
}

/* The last is straight only by the looser test that holds at a stop. */
START_TEST(stops_and_parameters_outside_the_curve)
{
    const double cubics[][8] = {{0, 0, 8, 8, 0, 8, 8, 0},
                                {0, 0, 0, 0, 8, 8, 8, 8},
                                {1, 1, 1, 1, 1, 1, 1, 1},
                                {0, 0, 0, 0, 4, 1e-17, 8, 0}};
    double *t = numbers_between(0, 1, COUNT, false);
    memcpy(t, (double[]){0.25, 0, 0.5, 1, 1.5}, 5 * sizeof *t);
    for (size_t i = 0; i < LENGTH(cubics); i++)
        compare_frames(curve_of(2, 3, cubics[i]), t);
}

/* The plain paths must give way beside a stop. Points on
 * a small grid make stops and straight curves common, and the parameters close in on them. */
START_TEST(beside_stops_and_at_every_size)
{
    static const int exponents[] = {0, 0, 0, -1074, -1040, -500, 500, 1000, 1021};
    for (size_t trial = 0; trial < 400; trial++) {
        size_t degree = 1 + random_below(3);
        int exponent = exponents[trial % LENGTH(exponents)];
        double points[8], weights[4], t[COUNT];
        for (size_t i = 0; i < LENGTH(points); i++) {
            double nudge = random_below(4) ? 0 : ldexp(1, -(int)random_below(600));
            points[i] = ldexp(2 * (double)random_below(3) - 2 + nudge, exponent);
            weights[i / 2] = ldexp(random_between(1, 2), (int)random_below(22));
        }
        for (size_t i = 0; i < COUNT; i++)
            t[i] = fabs((double)random_below(3) / 2 - ldexp(random_between(0, 1), -(int)i));
        const bezier_curve *curve = curve_of(2, degree, points);
        compare_frames(random_below(3) ? curve : weighted(curve, weights), t);
    }
}

START_TEST(nearest_points_of_a_curve)
{
    shape s = measurable(shapes[_i]);
    const bezier_curve *curve = random_of_kind(s, _i % 2);
    const double *points = numbers_between(-9, 9, COUNT * s.dimension, _i % 3);
    double got[2][COUNT], want[2][COUNT];
    verdict v = {.status = BEZIER_OK};
    for (size_t i = 0; i < COUNT; i++)
        if (fails(&v, i,
                  bezier_curve_nearest(curve, points + i * s.dimension, want[0] + i, want[1] + i),
                  want[0] + i, 1))
            want[1][i] = NAN;
    expect_verdict(&v, bezier_curve_nearest_many(curve, COUNT, points, got[0], NULL));
    expect_verdict(&v, bezier_curve_nearest_many(curve, COUNT, points, NULL, got[1]));
    EXPECT_BITS(got, want, 2);
}

START_TEST(lengths_and_boxes_of_a_batch)
{
    enum { CURVES = 7 };
    shape s = _i < SHAPE_COUNT ? measurable(shapes[_i]) : (shape){100, 3};
    size_t size = shape_size(s), d = s.dimension;
    double *points = numbers_between(-9, 9, CURVES * size, _i % 2), tolerance = _i % 3 ? 1e-3 : 0;
    double *got = doubles(CURVES * (2 * d + 1)), *want = doubles(CURVES * (2 * d + 1));
    double *lengths = want + 2 * CURVES * d;
    bezier_status status = BEZIER_OK;
    for (size_t i = 0; i < CURVES; i++) {
        double *min = want + i * d, *max = min + CURVES * d;
        bezier_curve *curve;
        if (bezier_curve_create(d, s.degree, points + i * size, &curve) == BEZIER_OK) {
            EXPECT_OK(bezier_curve_bounds(keep(curve), min, max));
            EXPECT_OK(bezier_curve_length(curve, 0, 1, tolerance, lengths + i));
            continue;
        }
        status = BEZIER_ERROR_NOT_FINITE;
        for (size_t axis = 0; axis < d; axis++)
            min[axis] = max[axis] = lengths[i] = NAN;
    }
    EXPECT_STATUS(bezier_batch_bounds(CURVES, d, s.degree, points, got, got + CURVES * d), status);
    EXPECT_STATUS(bezier_batch_length(CURVES, d, s.degree, points, tolerance, got + 2 * CURVES * d),
                  status);
    EXPECT_BITS(got, want, CURVES * (2 * d + 1));
}

START_TEST(a_length_that_overflows_fails_alone)
{
    double lengths[2];
    EXPECT_STATUS(bezier_batch_length(2, 1, 1, (double[]){-1e308, 1e308, 1, 4}, 0, lengths),
                  BEZIER_ERROR_NOT_FINITE);
    EXPECT_TRUE(isnan(lengths[0]) && lengths[1] == 3);
}

START_TEST(parameters_from_a_ruler)
{
    bezier_ruler *ruler;
    EXPECT_OK(bezier_ruler_create(ARCH, 1e-9, &ruler));
    double *lengths = numbers_between(-1, 17, COUNT, _i), want[COUNT];
    verdict v = {.status = BEZIER_OK};
    for (size_t i = 0; i < COUNT; i++)
        fails(&v, i, bezier_ruler_parameter_at_length(ruler, lengths[i], want + i), want + i, 1);
    expect_verdict(&v, bezier_ruler_parameter_at_length_many(ruler, COUNT, lengths, lengths));
    EXPECT_BITS(lengths, want, COUNT);
    bezier_ruler_destroy(ruler);
}

static const char *const outlines[] = {
    "M0 0C0 8 8 8 8 0ZM1 1Q9 2 3 7L3 7A3 2 30 1 0 6 1M2 2H7V7H2ZM0 0C8 8 0 8 8 0", "M5 5Z", ""};

START_TEST(places_along_a_path)
{
    bezier_path_ruler *ruler;
    EXPECT_OK(bezier_path_ruler_create(parsed(outlines[_i / 2]), 1e-9, &ruler));
    const double *lengths = numbers_between(-1, bezier_path_ruler_length(ruler) + 1, COUNT, _i % 2);
    size_t segments[2][COUNT];
    double t[2][COUNT], points[2][2 * COUNT], tangents[2][2 * COUNT], back[2][COUNT];
    verdict located = {.status = BEZIER_OK}, placed = located, measured = located;
    for (size_t i = 0; i < COUNT; i++) {
        double *point = points[0] + 2 * i, *tangent = tangents[0] + 2 * i;
        if (fails(&located, i,
                  bezier_path_ruler_locate(ruler, lengths[i], segments[0] + i, t[0] + i), t[0] + i,
                  1))
            segments[0][i] = SIZE_MAX;
        if (fails(&placed, i, bezier_path_ruler_point(ruler, lengths[i], point, tangent), point, 2))
            tangent[0] = tangent[1] = NAN;
        fails(&measured, i,
              bezier_path_ruler_length_at(ruler, segments[0][i], t[0][i], back[0] + i), back[0] + i,
              1);
    }
    expect_verdict(&located,
                   bezier_path_ruler_locate_many(ruler, COUNT, lengths, segments[1], t[1]));
    expect_verdict(&placed,
                   bezier_path_ruler_point_many(ruler, COUNT, lengths, points[1], tangents[1]));
    expect_verdict(&measured,
                   bezier_path_ruler_length_at_many(ruler, COUNT, segments[1], t[1], back[1]));
    EXPECT_BITS(segments, segments + 1, 1);
    EXPECT_BITS(t, t + 1, 1);
    EXPECT_BITS(points, points + 1, 1);
    EXPECT_BITS(tangents, tangents + 1, 1);
    EXPECT_BITS(back, back + 1, 1);
    /* Without tangents, a path of no length has points too. */
    expect_verdict(&located, bezier_path_ruler_point_many(ruler, COUNT, lengths, points[1], NULL));
    bezier_path_ruler_destroy(ruler);
}

typedef struct {
    size_t segments[COUNT];
    double t[COUNT], distances[COUNT];
    int64_t windings[COUNT];
    int32_t inside[COUNT];
} hits;

static void expect_hits(const hits *got, const hits *want, size_t count)
{
    EXPECT_BITS(got->segments, want->segments, count);
    EXPECT_BITS(got->t, want->t, count);
    EXPECT_BITS(got->distances, want->distances, count);
    EXPECT_BITS(got->windings, want->windings, count);
    EXPECT_BITS(got->inside, want->inside, count);
}

/* The counts lie on both sides of those at which the path's calls make an index. */
START_TEST(hit_tests)
{
    const bezier_path *path = parsed(outlines[_i / 2]);
    bezier_path_index *index;
    EXPECT_OK(bezier_path_index_create(path, &index));
    for (size_t n = 1; n <= COUNT; n += 3) {
        const double *p = numbers_between(-1, 9, 2 * n, _i % 2);
        bezier_fill_rule rule = (bezier_fill_rule)(n % 2);
        hits want, a, b;
        verdict near = {.status = BEZIER_OK}, wound = near;
        for (size_t i = 0; i < n; i++) {
            want.segments[i] = SIZE_MAX;
            want.t[i] = want.distances[i] = NAN;
            want.windings[i] = INT64_MIN;
            want.inside[i] = -1;
            fails(&near, i,
                  bezier_path_nearest(path, p + 2 * i, want.segments + i, want.t + i,
                                      want.distances + i),
                  NULL, 0);
            if (!fails(&wound, i, bezier_path_winding(path, p + 2 * i, want.windings + i), NULL, 0))
                EXPECT_OK(bezier_path_contains(path, p + 2 * i, rule, want.inside + i));
        }
        expect_verdict(&near, bezier_path_nearest_many(path, n, p, a.segments, a.t, a.distances));
        expect_verdict(&wound, bezier_path_winding_many(path, n, p, a.windings));
        expect_verdict(&wound, bezier_path_contains_many(path, n, p, rule, a.inside));
        expect_hits(&a, &want, n);
        expect_verdict(&near, bezier_path_index_nearest_many(index, n, p, b.segments, NULL, NULL));
        expect_verdict(&near, bezier_path_index_nearest_many(index, n, p, NULL, b.t, b.distances));
        expect_verdict(&wound, bezier_path_index_winding_many(index, n, p, b.windings));
        expect_verdict(&wound, bezier_path_index_contains_many(index, n, p, rule, b.inside));
        expect_hits(&b, &want, n);
    }
    bezier_path_index_destroy(index);
}

START_TEST(no_items_need_no_arrays)
{
    EXPECT_OK(bezier_curve_tangent_many(ARCH, 0, NULL, NULL));
    EXPECT_OK(bezier_curve_curvature_many(ARCH, 0, NULL, NULL));
    EXPECT_OK(bezier_curve_nearest_many(ARCH, 0, NULL, NULL, NULL));
    EXPECT_OK(bezier_batch_length(0, 2, 3, NULL, 0, NULL));
    EXPECT_OK(bezier_batch_bounds(0, 2, 3, NULL, NULL, NULL));
    EXPECT_OK(bezier_path_nearest_many(parsed(""), 0, NULL, NULL, NULL, NULL));
    EXPECT_OK(bezier_path_winding_many(parsed(""), 0, NULL, NULL));
}

void add_tests(TCase *tests)
{
    ADD_SHAPE_TEST(tests, tangents_normals_and_curvatures);
    tcase_add_test(tests, stops_and_parameters_outside_the_curve);
    tcase_add_test(tests, beside_stops_and_at_every_size);
    ADD_SHAPE_TEST(tests, nearest_points_of_a_curve);
    tcase_add_loop_test(tests, lengths_and_boxes_of_a_batch, 0, SHAPE_COUNT + 1);
    tcase_add_test(tests, a_length_that_overflows_fails_alone);
    tcase_add_loop_test(tests, parameters_from_a_ruler, 0, 2);
    tcase_add_loop_test(tests, places_along_a_path, 0, 2 * LENGTH(outlines));
    tcase_add_loop_test(tests, hit_tests, 0, 2 * LENGTH(outlines));
    tcase_add_test(tests, no_items_need_no_arrays);
}
