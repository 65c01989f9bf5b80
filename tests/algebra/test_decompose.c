#include "support/exact.h"

enum { MOST_KNOTS = 64 };

typedef struct {
    size_t count, dimension, degree;
    double *points, *weights, knots[MOST_KNOTS];
    size_t found;
    double *pieces, *piece_weights, *ranges;
} spline;

static void decompose(spline *s)
{
    size_t n = s->degree, most = s->count - n;
    s->pieces = doubles(most * (n + 1) * s->dimension);
    s->piece_weights = doubles(most * (n + 1));
    s->ranges = doubles(2 * most);
    EXPECT_OK(bezier_spline_decompose(s->count, s->dimension, n, s->points, s->weights,
                                      s->count + n + 1, s->knots, most, s->pieces, s->piece_weights,
                                      s->ranges, &s->found));
}

/* Knots repeat up to well past the degree, and their gaps differ by up to 2^40. */
static spline random_spline(size_t degree, bool clamped, double spread)
{
    spline s = {.count = degree + 1 + random_below(9), .dimension = 1 + random_below(3)};
    s.degree = degree;
    s.points = doubles(s.count * s.dimension);
    random_points((shape){s.dimension, s.count - 1}, s.points);
    s.weights = spread > 1 ? doubles(s.count) : NULL;
    for (size_t i = 0; s.weights && i < s.count; i++)
        s.weights[i] = pow(spread, random_between(-1, 1));
    do {
        size_t odds = 2 + random_below(3);
        s.knots[0] = random_between(-3, 3);
        for (size_t i = 1; i <= s.count + degree; i++) {
            bool repeats = clamped && (i <= degree || i > s.count);
            repeats |= random_below(odds) > 0 && !(clamped && (i == degree + 1 || i == s.count));
            double gap = ldexp(random_between(0.1, 1), random_below(5) ? 0 : -40);
            s.knots[i] = s.knots[i - 1] + (repeats ? 0 : gap);
        }
    } while (s.knots[degree] == s.knots[s.count]);
    return s;
}

/* De Boor's algorithm on the span from knot j, with a parameter for each level. It gives an axis'
 * numerator, or the denominator for the axis past the last. */
static exact de_boor(const spline *s, size_t j, size_t axis, const double *t)
{
    size_t n = s->degree;
    exact c = exact_zero(n), work = exact_zero(3);
    mpq_ptr share = work.c[0], low = work.c[1], high = work.c[2], other = work.c[3];
    for (size_t i = 0, k = j - n; i <= n; i++, k++) {
        mpq_set_d(c.c[i], axis < s->dimension ? s->points[k * s->dimension + axis] : 1);
        mpq_set_d(other, s->weights ? s->weights[k] : 1);
        mpq_mul(c.c[i], c.c[i], other);
    }
    for (size_t level = 1; level <= n; level++) {
        for (size_t i = n; i >= level; i--) {
            mpq_set_d(low, s->knots[j - n + i]);
            mpq_set_d(high, s->knots[j + 1 + i - level]);
            mpq_set_d(share, t[level - 1]);
            mpq_sub(share, share, low);
            mpq_sub(high, high, low);
            mpq_div(share, share, high);
            mpq_sub(other, c.c[i], c.c[i - 1]);
            mpq_mul(other, other, share);
            mpq_add(c.c[i], c.c[i - 1], other);
        }
    }
    return (exact){0, c.c + n};
}

static void expect_piece(const spline *s, size_t piece, size_t j, double weight_unit)
{
    size_t n = s->degree, d = s->dimension;
    const double *points = s->pieces + piece * (n + 1) * d, *w = s->piece_weights + piece * (n + 1);
    double t[MOST_KNOTS], largest = 0, units = (s->weights ? 64 : 16) * (double)n;
    for (size_t i = 0; i < s->count * d; i++)
        largest = fmax(largest, fabs(s->points[i]));
    double slack = units * (0x1p-53 * largest + DBL_TRUE_MIN);
    EXPECT_SAME(s->ranges + 2 * piece, s->knots + j, 2);
    for (size_t i = 0; i <= n; i++) {
        for (size_t k = 0; k < n; k++)
            t[k] = s->knots[j + (k < i)];
        exact weight = de_boor(s, j, d, t);
        EXPECT_EXACT(w + i, 1, exact_ratio(weight, exact_number(weight_unit)),
                     units * 0x1p-53 * w[i]);
        for (size_t axis = 0; axis < d; axis++)
            EXPECT_EXACT(points + i * d + axis, 1, exact_ratio(de_boor(s, j, axis, t), weight),
                         slack);
    }

    /* The piece as a curve is the spline, at a parameter inside. */
    double inside = 0.625 * s->knots[j] + 0.375 * s->knots[j + 1];
    for (size_t k = 0; k < n; k++)
        t[k] = inside;
    exact start = exact_number(s->knots[j]);
    exact share = exact_ratio(exact_sum(exact_number(inside), -1, start),
                              exact_sum(exact_number(s->knots[j + 1]), -1, start));
    exact got = exact_coordinate(weighted(curve_of(d, n, points), w), 0, share);
    exact want = exact_ratio(de_boor(s, j, 0, t), de_boor(s, j, d, t));
    EXPECT_EXACT((double[]){0}, 1, exact_sum(got, -1, want), 4 * slack);
    exact_release();
}

static void expect_pieces(spline *s, double weight_unit)
{
    size_t n = s->degree, d = s->dimension, piece = 0, previous = 0;
    decompose(s);
    for (size_t j = n; j < s->count; j++) {
        if (s->knots[j] == s->knots[j + 1])
            continue;
        expect_piece(s, piece, j, weight_unit);
        const double *start = s->pieces + piece * (n + 1) * d;
        if (piece > 0 && j - previous <= n) {
            EXPECT_SAME(start, start - d, d);
            EXPECT_SAME(s->piece_weights + piece * (n + 1), s->piece_weights + piece * (n + 1) - 1,
                        1);
        } else if (piece > 0) {
            EXPECT_SAME(start - d, s->points + previous * d, d);
            EXPECT_SAME(start, s->points + (j - n) * d, d);
        }
        previous = j;
        piece++;
    }
    EXPECT_TRUE(piece == s->found);
}

START_TEST(pieces_are_de_boors_and_meet_exactly)
{
    static const double spreads[] = {1, 3, 0x1p60};
    for (int round = 0; round < trials(_i < 6 ? 60 : 6); round++) {
        spline s = random_spline((size_t)_i, round % 2, spreads[round % 3]);
        expect_pieces(&s, 1);
        size_t d = s.dimension;
        if (round % 2) {
            EXPECT_SAME(s.pieces, s.points, d);
            EXPECT_SAME(s.pieces + (s.found * (s.degree + 1) - 1) * d, s.points + (s.count - 1) * d,
                        d);
        }
    }
}

START_TEST(points_knots_and_weights_may_have_any_size)
{
    static const double sizes[] = {0x1p-1060, 1, 0x1p1023};
    double points[7], weights[7], weight_size = sizes[_i / 9 % 3];
    spline s = {.count = 7, .dimension = 1, .degree = 3, .points = points};
    s.weights = _i < 27 ? weights : NULL;
    for (size_t i = 0; i < 7; i++) {
        points[i] = (i % 2 ? 1 : -1) * random_between(1.5, 1.99) * sizes[_i % 3];
        weights[i] = (i ? random_between(0.1, 1) : 1) * weight_size;
    }
    static const double knots[] = {-1.9, -1.8, -1.7, -1.5, -1.25, 1.25, 1.25, 1.5, 1.7, 1.8, 1.9};
    for (size_t i = 0; i < LENGTH(knots); i++)
        s.knots[i] = knots[i] * sizes[_i / 3 % 3];
    expect_pieces(&s, s.weights ? fmax(weight_size, DBL_MIN) : 1);
}

START_TEST(a_periodic_spline_closes_exactly_and_a_level_axis_stays_level)
{
    for (size_t n = 1; n < 9; n++) {
        spline s = {.count = 9 + n, .dimension = 2, .degree = n};
        s.points = doubles(2 * s.count);
        s.weights = doubles(s.count);
        for (size_t i = 0; i < s.count; i++) {
            s.points[2 * i] = i < 9 ? random_between(-1, 1) : s.points[2 * (i - 9)];
            s.points[2 * i + 1] = 0.1;
            s.weights[i] = i < 9 ? random_between(1, 2) : s.weights[i - 9];
        }
        for (size_t i = 0; i <= s.count + n; i++)
            s.knots[i] = (double)(3 * i + i % 3);
        decompose(&s);
        EXPECT_SAME(s.pieces + 2 * (9 * (n + 1) - 1), s.pieces, 2);
        for (size_t i = 0; i < 9 * (n + 1); i++)
            EXPECT_TRUE(s.pieces[2 * i + 1] == 0.1);
    }
}

START_TEST(a_short_buffer_gets_the_first_pieces_and_the_full_count)
{
    const double points[] = {0, 6, 12, 0, 6}, knots[] = {0, 1, 2, 3, 4, 5, 6, 7};
    double *pieces = doubles(3);
    size_t found = 0;
    for (size_t capacity = 0; capacity < 2; capacity++) {
        EXPECT_STATUS(bezier_spline_decompose(5, 1, 2, points, NULL, 8, knots, capacity,
                                              capacity ? pieces : NULL, NULL, NULL, &found),
                      BEZIER_ERROR_CAPACITY);
        EXPECT_TRUE(found == 3);
    }
    EXPECT_SAME(pieces, ((double[]){3, 6, 9}), 3);
}

START_TEST(one_clamped_span_of_the_highest_degree_is_its_own_piece)
{
    enum { COUNT = BEZIER_MAX_DEGREE + 1 };
    double *points = doubles(COUNT), *knots = doubles(2 * COUNT), *piece = doubles(COUNT);
    random_points((shape){1, COUNT - 1}, points);
    for (size_t i = COUNT; i < 2 * COUNT; i++)
        knots[i] = 0.3;
    size_t found;
    EXPECT_OK(bezier_spline_decompose(COUNT, 1, COUNT - 1, points, NULL, 2 * COUNT, knots, 1, piece,
                                      NULL, NULL, &found));
    EXPECT_SAME(piece, points, COUNT);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, pieces_are_de_boors_and_meet_exactly, 0, 11);
    tcase_add_loop_test(tests, points_knots_and_weights_may_have_any_size, 0, 36);
    tcase_add_test(tests, a_periodic_spline_closes_exactly_and_a_level_axis_stays_level);
    tcase_add_test(tests, a_short_buffer_gets_the_first_pieces_and_the_full_count);
    tcase_add_test(tests, one_clamped_span_of_the_highest_degree_is_its_own_piece);
}
