/* Approximations are judged by a dense search in both directions, on the reference's points. */
#include "support/awkward.h"
#include "support/paths.h"

#define PI 3.14159265358979323846

typedef struct {
    const bezier_curve *curve;
    double t, point[2];
} sample;

typedef struct {
    size_t count, capacity;
    sample *samples;
} trace;

static sample sample_at(const bezier_curve *curve, double t)
{
    long double point[2];
    reference_motion(curve, t, point, NULL);
    return (sample){curve, t, {(double)point[0], (double)point[1]}};
}

static double apart(const double *p, const double *q)
{
    return hypot(p[0] - q[0], p[1] - q[1]);
}

static void append(trace *line, sample next)
{
    if (line->count == line->capacity) {
        line->capacity = 2 * line->capacity + 64;
        sample *larger = realloc(line->samples, line->capacity * sizeof(sample));
        EXPECT_TRUE(larger);
        line->samples = larger;
    }
    line->samples[line->count++] = next;
}

/* Equal steps of the parameter, made shorter where unequal weights make the curve rush. */
static void follow(trace *line, const bezier_curve *curve, size_t steps)
{
    double size = 0;
    for (size_t i = 1; i <= bezier_curve_degree(curve); i++)
        size = fmax(size, apart(control_point(curve, i), control_point(curve, 0)));
    double longest = fmax(size / (double)steps * 8, reference_floor(curve));
    sample at = sample_at(curve, 0);
    for (double step = 1; at.t < 1;) {
        append(line, at);
        step = fmin(2 * step, 1 / (double)steps);
        sample next = sample_at(curve, fmin(at.t + step, 1));
        while (apart(at.point, next.point) > longest) {
            step /= 2;
            next = sample_at(curve, fmin(at.t + step, 1));
        }
        at = next;
    }
    append(line, at);
}

/* Whether halving finds a point of the curve between two samples that is within reach. */
static bool passes_near(sample a, sample b, const double *point, double reach)
{
    sample waiting[128][2] = {{a, b}};
    for (size_t count = 1; count > 0;) {
        count--;
        a = waiting[count][0];
        b = waiting[count][1];
        sample middle = sample_at(a.curve, (a.t + b.t) / 2);
        double gap = apart(middle.point, point);
        double radius = 1.5 * fmax(apart(middle.point, a.point), apart(middle.point, b.point));
        if (gap <= reach || apart(a.point, point) <= reach || apart(b.point, point) <= reach)
            return true;
        if (gap - radius > reach || radius < reach / 256 || middle.t == a.t || middle.t == b.t ||
            count + 2 > LENGTH(waiting))
            continue;
        bool first_nearer = apart(a.point, point) < apart(b.point, point);
        waiting[count + first_nearer][0] = a;
        waiting[count + first_nearer][1] = waiting[count + !first_nearer][0] = middle;
        waiting[count + !first_nearer][1] = b;
        count += 2;
    }
    return false;
}

/* Each search goes on from the last find, so the whole is about linear. */
static bool stays_near(const trace *from, const trace *to, double reach)
{
    for (size_t i = 0, j = 0; i < from->count; i++)
        for (size_t tried = 0;; tried++, j = j + 2 < to->count ? j + 1 : 0) {
            if (tried == to->count)
                return false;
            if (to->samples[j].t < 1 &&
                passes_near(to->samples[j], to->samples[j + 1], from->samples[i].point, reach))
                break;
        }
    return true;
}

static bool are_within(const bezier_curve *curve, const bezier_path *path, double reach)
{
    size_t count = bezier_path_segment_count(path);
    trace given = {0}, made = {0};
    follow(&given, curve, 128 + 4 * bezier_curve_degree(curve) + 12 * count);
    for (size_t i = 0; i < count; i++)
        follow(&made, bezier_path_segment(path, i), 12 + 128 / count);
    bool within = stays_near(&given, &made, reach) && stays_near(&made, &given, reach);
    free(given.samples);
    free(made.samples);
    return within;
}

/* The leg from an end to the first control point that differs, as a unit vector and a length. */
static double leg_at(const bezier_curve *curve, bool last, double *unit)
{
    size_t n = bezier_curve_degree(curve);
    const double *end = control_point(curve, last ? n : 0), *next = end;
    for (size_t i = 1; i <= n && apart(next, end) == 0; i++)
        next = control_point(curve, last ? n - i : i);
    for (size_t k = 0; k < 2; k++)
        unit[k] = (last ? end[k] - next[k] : next[k] - end[k]) / apart(next, end);
    return apart(next, end);
}

/* Within 1e-6, or what rounding does to a leg of a sixteenth of the tolerance if that is more. */
static bool tangents_agree(const bezier_curve *a, bool a_last, const bezier_curve *b, bool b_last,
                           double tolerance)
{
    double first[2], second[2];
    double leg = fmin(leg_at(a, a_last, first), leg_at(b, b_last, second));
    double rounding = fmax(DBL_EPSILON * largest_coordinate(a), DBL_TRUE_MIN);
    return apart(first, second) <= 1e-6 + 4 * rounding / fmax(leg, tolerance / 16);
}

/* Holds an approximation to every promise, and returns its number of segments. */
static size_t judged(const bezier_curve *curve, size_t degree, double tolerance, size_t cusps)
{
    bezier_path *path;
    EXPECT_OK(bezier_curve_approximate(curve, degree, tolerance, &path));
    size_t count = bezier_path_segment_count(keep_path(path)), kinks = 0;
    const bezier_curve *first = bezier_path_segment(path, 0),
                       *last = bezier_path_segment(path, count - 1);
    EXPECT_SAME(control_point(first, 0), control_point(curve, 0), 2);
    EXPECT_SAME(point_at(last, 1), point_at(curve, 1), 2);
    EXPECT_TRUE(tangents_agree(curve, false, first, false, tolerance));
    EXPECT_TRUE(tangents_agree(curve, true, last, true, tolerance));
    for (size_t i = 0; i < count; i++) {
        const bezier_curve *piece = bezier_path_segment(path, i);
        EXPECT_TRUE(bezier_curve_degree(piece) <= degree && !bezier_curve_weights(piece));
        kinks += i > 0 &&
                 !tangents_agree(bezier_path_segment(path, i - 1), true, piece, false, tolerance);
    }
    EXPECT(kinks <= cusps, "%zu kinks", kinks);
    EXPECT(are_within(curve, path, tolerance), "%zu segments of degree %zu stray past %g", count,
           degree, tolerance);
    return count;
}

#define EXPECT_AT_MOST(count, most)                                                  \
    do {                                                                             \
        size_t counted = (count);                                                    \
        EXPECT(counted <= (most), "%zu segments, not %zu", counted, (size_t)(most)); \
    } while (0)

static const bezier_curve *composed(const bezier_curve *curve, size_t degree, const double *timing)
{
    bezier_curve *made;
    EXPECT_OK(bezier_curve_compose(curve, curve_of(1, degree, timing), &made));
    return keep(made);
}

static const bezier_curve *arc_of(double radius_x, double radius_y, double start, double sweep)
{
    bezier_curve *arc;
    EXPECT_OK(
        bezier_curve_create_arc((double[]){30, -20}, radius_x, radius_y, 0.4, start, sweep, &arc));
    return keep(arc);
}

/* The equal pieces that the usual formulas need, where h is a quarter of a piece's sweep. */
static size_t classic_count(size_t degree, double radius, double sweep, double tolerance)
{
    for (size_t count = (size_t)ceil(sweep / 3);; count++) {
        double h = sweep / 4 / (double)count;
        double error = degree == 2 ? 2 * pow(sin(h), 4) / cos(2 * h)
                                   : 2 * pow(sin(h), 6) / (27 * cos(h) * cos(h));
        if (radius * error <= tolerance)
            return count;
    }
}

START_TEST(the_judge_sees_a_stray_in_either_direction)
{
    const bezier_curve *line = PLANE_CURVE(0, 0, 8, 0), *bow = PLANE_CURVE(0, 0, 3, 2, 8, 0);
    EXPECT_TRUE(are_within(bow, parsed("M0 0H8"), 1.001) &&
                !are_within(bow, parsed("M0 0H8"), 0.999));
    EXPECT_TRUE(!are_within(line, parsed("M0 0H9H8"), 0.9));
    EXPECT_TRUE(!are_within(line, parsed("M0 0H7"), 0.9));
}

START_TEST(awkward_curves_are_close_and_smooth)
{
    if (_i == ONE_AXIS || _i == SPACE)
        return;
    size_t cusps = _i == COLLINEAR || _i == ALMOST_STRAIGHT                                    ? 2
                   : _i == CUSP || _i == NEAR_CUSP || _i == RAISED_CUSP || _i == RATIONAL_CUSP ? 1
                                                                                               : 0;
    for (int round = 0; round < trials(2 * AWKWARD_FRAMES); round++) {
        int frame = (_i + round / 2) % AWKWARD_FRAMES;
        const bezier_curve *curve = awkward_curve(_i, frame);
        double size = apart(control_point(curve, 0), point_at(curve, 0.5));
        double tolerance = fmax(size * pow(10, random_between(-7, 0)), reference_floor(curve));
        /* On axes that differ by 1e7, any turn may be as sharp as a cusp. */
        judged(curve, 2 + (size_t)round % 2, tolerance, frame == 5 ? 16 : cusps);
    }
}

static void expect_no_kink(const bezier_curve *curve, size_t degree)
{
    for (int digits = -1; digits <= 7; digits += 2)
        EXPECT_AT_MOST(judged(curve, degree, pow(10, -digits), 0),
                       12 + (size_t)(6 * pow(10, digits / 4.0)));
}

START_TEST(loops_inflections_and_near_cusps_have_no_kink)
{
    size_t degree = 2 + (size_t)_i;
    const double cubics[][8] = {{0, 0, 12, 8, -4, 8, 8, 0},   {0, 0, 8, 8, -8, 8, 0, 0},
                                {0, 0, 4, 4, 4, -4, 8, 0},    {0, 0, 8, 8, 1e-4, 8, 8, 0},
                                {0, 0, 8, 8, -1e-7, 8, 8, 0}, {0, 0, 0, 1e-30, 4, -4, 8, 0}};
    /* Weights keep a cubic from qualifying as it is. */
    for (size_t i = 0; i < LENGTH(cubics); i++) {
        const bezier_curve *cubic = curve_of(2, 3, cubics[i]);
        expect_no_kink(degree == 2 ? cubic : weighted(cubic, (double[]){1, 1.001, 1.001, 1}),
                       degree);
    }
    expect_no_kink(PLANE_CURVE(0, 0, 0, 0, 0, 0, 4, 4, 8, 0, 8, 0), degree);
    expect_no_kink(composed(ARCH, 3, (double[]){0, 1, 0, 1}), degree); /* it stops, and goes on */
}

/* Points on a small grid repeat and line up, which makes every exact degeneracy. */
START_TEST(curves_on_a_grid_are_close)
{
    for (int round = 0; round < trials(150); round++) {
        size_t n = 2 + random_below(5);
        double points[14], weights[7];
        for (size_t i = 0; i <= 2 * n + 1; i++) {
            points[i] = (double)random_below(3);
            weights[i / 2] = (double)(1 + random_below(3));
        }
        points[2] = points[0] + 1; /* so that it is no point */
        const bezier_curve *curve = curve_of(2, n, points);
        curve = round % 3 ? curve : weighted(curve, weights);
        double tolerance = pow(10, random_between(-6, 1));
        EXPECT_AT_MOST(
            judged(round % 2 ? reversed(curve) : curve, 2 + (size_t)_i, tolerance, n - 1),
            n * (size_t)(3 + 2 * pow(tolerance, -0.25)));
    }
}

START_TEST(a_circle_takes_four_cubics)
{
    const bezier_path *circle = parsed("M100 0A100 100 0 0 1-100 0A100 100 0 0 1 100 0Z");
    bezier_path *made;
    EXPECT_OK(bezier_path_approximate(circle, 3, 0.0273, &made));
    EXPECT_TRUE(bezier_path_segment_count(keep_path(made)) == 4);
    const double *handle = control_point(bezier_path_segment(made, 0), 1);
    EXPECT_NEAR(handle[0], 100, 1e-12);
    EXPECT_NEAR(handle[1], 400 * (sqrt(2) - 1) / 3, 1e-12);
    EXPECT_AT_MOST(judged(arc_of(100, 100, 1, 2 * PI), 3, 0.0273, 0), 4);
}

START_TEST(arcs_take_no_more_than_the_classic_pieces)
{
    for (int round = 0; round < trials(40); round++) {
        size_t degree = 2 + (size_t)_i;
        double sweep = random_between(0.05, round % 4 < 2 ? 2.6 : 2 * PI);
        double minor = round % 2 ? 100 : 100 * pow(10, random_between(-2, 0));
        double tolerance = pow(10, random_between(-5, 0));
        /* A wide arc's quadratics come from a search, which may leave a little unused. */
        size_t classic =
            classic_count(degree, 100, sweep, tolerance * (degree == 2 && sweep > 2.6 ? 0.995 : 1));
        EXPECT_AT_MOST(
            judged(arc_of(100, minor, random_between(0, 7), sweep), degree, tolerance, 0), classic);
    }
}

START_TEST(straight_segments_take_a_line_for_each_run)
{
    for (int round = 0; round < trials(40); round++) {
        /* Decimal steps along a slope, some of them 0, which rounding leaves slightly crooked. */
        size_t n = round == 0 ? 128 : 4 + random_below(12);
        double points[2 * 129], weights[129], along = 0;
        for (size_t i = 0; i <= n; i++) {
            along += 0.1 * (double)(i == n / 2 ? 1 : random_below(3));
            points[2 * i] = 5.3 + 0.7 * along;
            points[2 * i + 1] = -1.1 - 0.3 * along;
            weights[i] = pow(2, random_between(-12, 12));
        }
        const bezier_curve *line = curve_of(2, n, points);
        EXPECT_AT_MOST(judged(round % 2 ? weighted(line, weights) : line, 2 + (size_t)_i, 1e-9, 0),
                       1);
    }
    size_t degree = 2 + (size_t)_i;
    const bezier_curve *line = PLANE_CURVE(1, 2, 301, 102);
    EXPECT_AT_MOST(judged(PLANE_CURVE(0, 0, 0, 0, 300, 300, 300, 300), degree, 0.01, 0), 1);
    EXPECT_AT_MOST(judged(composed(line, 5, (double[]){0, 1, 0, 1, 0, 1}), degree, 1e-9, 0), 1);
    EXPECT_AT_MOST(judged(composed(line, 4, (double[]){0, 3, 0, -2, 1}), degree, 1e-9, 2), 3);
    /* This one turns back between its ends, where only the order of its points shows it. */
    EXPECT_TRUE(judged(composed(line, 3, (double[]){0, 2, -1, 1}), 2, 1e-9, 2) == 3);
    EXPECT_AT_MOST(
        judged(weighted(PLANE_CURVE(0, 0, 9, 3, 3, 1), (double[]){1, 1e6, 3}), degree, 1e-9, 1), 2);
}

START_TEST(a_curve_in_disguise_takes_few_segments)
{
    const bezier_curve *bow = PLANE_CURVE(0, 0, 3, 7, 8, 1),
                       *loop = PLANE_CURVE(0, 0, 12, 8, -4, 8, 8, 0),
                       *cusp = PLANE_CURVE(0, 0, 8, 8, 0, 8, 8, 0),
                       *hook = PLANE_CURVE(0, 0, 1, 5, 6, 7, 9, 2);
    for (size_t n = 4; n <= 128; n *= 2) {
        EXPECT_AT_MOST(judged(elevated(bow, n), 2, 1e-10, 0), 1);
        EXPECT_AT_MOST(judged(elevated(loop, n), 3, 1e-10, 0), 1);
        EXPECT_AT_MOST(judged(elevated(cusp, n), 3, 1e-10, 0), 1);
    }
    EXPECT_AT_MOST(judged(weighted(bow, (double[]){1, 4e3, 16e6}), 2, 1e-10, 0), 1);
    EXPECT_AT_MOST(judged(weighted(loop, (double[]){8e6, 4e4, 200, 1}), 3, 1e-10, 0), 1);
    const double timings[][4] = {{0, 0, 1, 1}, {0, 0, 0, 1}, {0, 0.9, 0.95, 1}, {0, 1, 0, 1}};
    for (size_t i = 0; i < LENGTH(timings); i++)
        for (int digits = 2; digits <= 8; digits += 3) {
            EXPECT_AT_MOST(judged(composed(bow, 3, timings[i]), 2, pow(10, -digits), 0), 1);
            EXPECT_AT_MOST(judged(composed(hook, 3, timings[i]), 3, pow(10, -digits), 0), 2);
            EXPECT_AT_MOST(judged(composed(loop, 3, timings[i]), 3, pow(10, -digits), 0), 4);
        }
}

START_TEST(very_unequal_weights_are_followed)
{
    for (int round = 0; round < trials(30); round++) {
        size_t n = 2 + random_below(6);
        double points[16], weights[8];
        for (size_t i = 0; i <= n; i++) {
            points[2 * i] = random_between(-1, 1);
            points[2 * i + 1] = random_between(-1, 1);
            weights[i] = round % 2 ? pow(2, random_between(0, 24)) : random_below(2) ? 0x1p24 : 1;
        }
        EXPECT_AT_MOST(judged(weighted(curve_of(2, n, points), weights), 2 + (size_t)_i,
                              pow(10, random_between(-6, -1)), 0),
                       30 * n);
    }
}

/* Seeks the least tolerance at which a curve is one quadratic. That is where a proof has no slack,
 * and the judge then holds it to that tolerance. */
static void expect_tight_proof(const bezier_curve *curve)
{
    double low = 1e-10, high = 10;
    while (high > low * 1.001) {
        double tolerance = sqrt(low * high);
        bezier_path *path;
        EXPECT_OK(bezier_curve_approximate(curve, 2, tolerance, &path));
        *(bezier_path_segment_count(path) == 1 ? &high : &low) = tolerance;
        bezier_path_destroy(path);
    }
    judged(curve, 2, high, 0);
}

/* The proof by the parabola's equation gives way at a right angle, on flat fits with unequal legs,
 * and above degree 32. */
START_TEST(one_quadratic_is_close_on_both_sides_of_the_quick_proof)
{
    static const double turns[] = {1e-6, 1e-3, 0.1, 0.8, 1.4, 1.55, PI / 2, 1.6, 2.2};
    for (int round = 0; round < trials(24); round++) {
        double leg = pow(4, random_between(-1, 1)), x = leg * cos(turns[_i]),
               y = leg * sin(turns[_i]);
        double first = random_between(0.3, 1.1), second = random_between(-0.1, 0.7), weights[4];
        const bezier_curve *curve = PLANE_CURVE(-1, 0, first - 1, 0, second * x, second * y, x, y);
        for (size_t i = 0; i < 4; i++)
            weights[i] = random_between(0.5, 2);
        curve = round % 2 ? weighted(curve, weights) : curve;
        expect_tight_proof(round % 12 < 8 ? curve : elevated(curve, 32 + (size_t)round / 2 % 2));
    }
}

/* A handle under 2^-400 of the curve, and a magnitude over 2^960, each take a careful path. */
START_TEST(tiny_handles_and_huge_curves_keep_their_tangents)
{
    for (int power = -2; power <= 2; power++) {
        double tiny = ldexp(1, power - 400), m = ldexp(1, power + 960);
        judged(PLANE_CURVE(0, 0, tiny, 0.7 * tiny, 1, -1, 1.5, 0), 2, 1e-3, 0);
        judged(PLANE_CURVE(0, 0, 0, m, m, m, m, 0), 2, 1e-3 * m, 0);
    }
}

START_TEST(the_highest_degree_is_followed)
{
    double points[2 * 129], weights[129];
    for (size_t i = 0; i < LENGTH(points); i++) {
        points[i] = random_between(-1, 1);
        weights[i / 2] = pow(2, random_between(0, 24));
    }
    const bezier_curve *curve = curve_of(2, 128, points);
    judged(_i ? weighted(curve, weights) : curve, 3, 1e-4, 0);
    judged(_i ? curve : weighted(curve, weights), 2, 1e-2, 0);
}

START_TEST(the_floor_is_met_at_every_scale)
{
    const double scales[] = {0x1p-1060, 0x1p-1020, 1, DBL_MAX / 4};
    double points[] = {0, 0, 1, 1, 0, 1, 0.25, -0.5, 1, 0}, scale = scales[_i];
    for (size_t i = 0; i < LENGTH(points); i++)
        points[i] *= scale;
    double floor = fmax(0x1p-42 * scale, 0x1p-1064);
    judged(curve_of(2, 4, points), 3, floor, 0);
    judged(curve_of(2, 3, points), 2, fmax(floor, 1e-9 * scale), 1);
    judged(weighted(curve_of(2, 2, points), (double[]){1, 0.7, 1}), 3, floor, 0);
}

START_TEST(control_points_stay_finite_beside_overflow)
{
    const double m = DBL_MAX;
    const bezier_curve *curve = PLANE_CURVE(-m, -m, -m, m, m, m, m, m, m, -m);
    for (size_t degree = 2; degree <= 3; degree++) {
        bezier_path *path, *small;
        EXPECT_OK(bezier_curve_approximate(curve, degree, m / 1024, &path));
        EXPECT_OK(bezier_path_transform(keep_path(path), (double[]){0x1p-1024, 0, 0, 0x1p-1024},
                                        NULL, &small));
        EXPECT_TRUE(are_within(PLANE_CURVE(-1, -1, -1, 1, 1, 1, 1, 1, 1, -1), keep_path(small),
                               1.0 / 1024));
    }
}

START_TEST(what_qualifies_is_kept_and_level_tangents_stay_level)
{
    bezier_path *made;
    EXPECT_OK(bezier_path_approximate(parsed("M0 0L1 2Q1 2 1 2ZM5 5C5 5 5 5 5 5C5 8 8 11 14 11"), 2,
                                      1, &made));
    EXPECT_PATH(keep_path(made), "M0 0L1 2Q1 2 1 2ZM5 5L5 5Q5 11 14 11");
    EXPECT_OK(bezier_curve_approximate(PLANE_CURVE(0.1, 0.7, 0.1, 5.3, 3.3, 9.9, 7.7, 9.9), 2, 1e-3,
                                       &made));
    size_t count = bezier_path_segment_count(keep_path(made));
    EXPECT_TRUE(count > 2 && control_point(bezier_path_segment(made, 0), 1)[0] == 0.1 &&
                control_point(bezier_path_segment(made, count - 1), 1)[1] == 9.9);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_judge_sees_a_stray_in_either_direction);
    ADD_AWKWARD_TEST(tests, awkward_curves_are_close_and_smooth);
    tcase_add_loop_test(tests, loops_inflections_and_near_cusps_have_no_kink, 0, 2);
    tcase_add_loop_test(tests, curves_on_a_grid_are_close, 0, 2);
    tcase_add_test(tests, a_circle_takes_four_cubics);
    tcase_add_loop_test(tests, arcs_take_no_more_than_the_classic_pieces, 0, 2);
    tcase_add_loop_test(tests, straight_segments_take_a_line_for_each_run, 0, 2);
    tcase_add_test(tests, a_curve_in_disguise_takes_few_segments);
    tcase_add_loop_test(tests, very_unequal_weights_are_followed, 0, 2);
    tcase_add_loop_test(tests, one_quadratic_is_close_on_both_sides_of_the_quick_proof, 0, 9);
    tcase_add_test(tests, tiny_handles_and_huge_curves_keep_their_tangents);
    tcase_add_loop_test(tests, the_highest_degree_is_followed, 0, 2);
    tcase_add_loop_test(tests, the_floor_is_met_at_every_scale, 0, 4);
    tcase_add_test(tests, control_points_stay_finite_beside_overflow);
    tcase_add_test(tests, what_qualifies_is_kept_and_level_tangents_stay_level);
}
