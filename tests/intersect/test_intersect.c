#include "support/awkward.h"
#include "support/reference.h"

enum {
    ROOM = 640,
    CROSSING = BEZIER_CONTACT_CROSSING,
    TOUCH = BEZIER_CONTACT_TOUCH,
    OVERLAP = BEZIER_CONTACT_OVERLAP
};

typedef struct {
    size_t count;
    bezier_contact *at;
} contacts;

static contacts room(void)
{
    return (contacts){0, (bezier_contact *)doubles(ROOM * sizeof(bezier_contact) / sizeof(double))};
}

/* With `b` NULL, self intersection. Checks what must hold of every answer. */
static contacts meet(const bezier_curve *a, const bezier_curve *b, double tolerance)
{
    contacts c = room();
    EXPECT_OK(b ? bezier_curve_intersect(a, b, tolerance, ROOM, c.at, &c.count)
                : bezier_curve_self_intersect(a, tolerance, ROOM, c.at, &c.count));
    const bezier_curve *other = b ? b : a;
    tolerance = fmax(tolerance, fmax(reference_floor(a), reference_floor(other)));
    for (size_t i = 0; i < c.count; i++) {
        bezier_contact k = c.at[i];
        EXPECT_TRUE(i == 0 || c.at[i - 1].a0 <= k.a0);
        EXPECT_TRUE(k.kind == OVERLAP ? k.a0 < k.a1 : k.a0 == k.a1 && k.b0 == k.b1);
        EXPECT_TRUE(k.reserved == 0 && (b || k.a0 < k.b0));
        EXPECT_TRUE(reference_distance(a, k.a0, point_at(other, k.b0)) <= tolerance);
        EXPECT_TRUE(reference_distance(a, k.a1, point_at(other, k.b1)) <= tolerance);
    }
    return c;
}

/* One letter for each contact: Crossing, Touch or Overlap. */
#define EXPECT_KINDS(c, letters) expect_kinds(__LINE__, c, letters)
static contacts expect_kinds(int line, contacts c, const char *letters)
{
    char got[ROOM + 1] = {0};
    for (size_t i = 0; i < c.count; i++)
        got[i] = "?CTO"[c.at[i].kind];
    if (strcmp(got, letters) != 0)
        fail_at(__FILE__, line, "contacts \"%s\", not \"%s\"", got, letters);
    return c;
}

static const bezier_curve *level(double y)
{
    return PLANE_CURVE(-4, y, 12, y);
}

static const bezier_curve *mapped(const bezier_curve *curve, double cosine, double sine,
                                  double shift)
{
    bezier_curve *result;
    EXPECT_OK(bezier_curve_transform(curve, 2, (double[]){cosine, -sine, sine, cosine},
                                     (double[]){shift, shift}, &result));
    return keep(result);
}

static const bezier_curve *in_unit_square(size_t degree, bool rational)
{
    double numbers[75];
    for (size_t i = 0; i < LENGTH(numbers); i++)
        numbers[i] = random_between(0.25, 1.25);
    const bezier_curve *curve = curve_of(2, degree, numbers);
    return rational ? weighted(curve, numbers + 50) : curve;
}

START_TEST(crossings_and_near_tangencies_follow_the_tolerance)
{
    contacts c = EXPECT_KINDS(meet(ARCH, level(4.5), 0), "CC");
    EXPECT_NEAR(c.at[0].a0, 0.25, 1e-14);
    EXPECT_NEAR(c.at[1].b0, 10.75 / 16, 1e-14);
    EXPECT_KINDS(meet(ARCH, level(6), 0), "T");
    EXPECT_KINDS(meet(ARCH, level(6 + 1e-10), 0), "");
    EXPECT_KINDS(meet(ARCH, level(6 - 1e-10), 0), "CC");
    EXPECT_KINDS(meet(ARCH, level(6 + 1e-10), 1e-9), "T");
    EXPECT_KINDS(meet(ARCH, level(6 - 1e-10), 1e-9), "T");
    /* Half the tolerance is a contact and twice it is none, from either side. */
    EXPECT_KINDS(meet(level(6), level(6 + 0.499e-3), 1e-3), "O");
    EXPECT_KINDS(meet(ARCH, level(6 + 0.499e-3), 1e-3), "T");
    EXPECT_KINDS(meet(ARCH, level(6 - 0.499e-3), 1e-3), "T");
    EXPECT_KINDS(meet(ARCH, level(6 + 2.001e-3), 1e-3), "");
    EXPECT_KINDS(meet(ARCH, level(6 - 2.001e-3), 1e-3), "CC");
    EXPECT_KINDS(meet(ARCH, level(3), 1e300), "T");
    /* Lines stored as curves, collapsed handles, and a narrow spike. */
    EXPECT_KINDS(meet(elevated(level(1), 3), PLANE_CURVE(1, 0, 1, 0, 1, 5, 1, 5), 0), "C");
    EXPECT_KINDS(meet(elevated(PLANE_CURVE(0, 0, 1e-4, 9, 2e-4, 0), 3), level(1), 0), "CC");
}

/* The graph of (2 t - 1)^n against its tangent, turned so that rounding blurs the contact. */
START_TEST(a_tangency_of_any_order_is_one_contact)
{
    size_t n = (size_t)_i;
    double *points = doubles(2 * (n + 1));
    for (size_t i = 0; i <= n; i++) {
        points[2 * i] = (double)i / (double)n;
        points[2 * i + 1] = (n - i) % 2 ? -1 : 1;
    }
    for (int round = 0; round < trials(40); round++) {
        double angle = round < 8 ? round * atan(1) : random_between(0, 7), c = cos(angle),
               s = sin(angle), shift = round % 3 * 500.0;
        const bezier_curve *a = mapped(curve_of(2, n, points), c, s, shift),
                           *b = mapped(level(0), c, s, shift);
        EXPECT_KINDS(meet(a, b, 0), n % 2 ? "C" : "T");
        EXPECT_KINDS(meet(b, a, 0), n % 2 ? "C" : "T");
    }
}

START_TEST(end_points_are_exact_touches)
{
    contacts c = EXPECT_KINDS(meet(ARCH, level(0), 0), "TT");
    EXPECT_TRUE(c.at[0].a0 == 0 && c.at[1].a0 == 1);
    c = EXPECT_KINDS(meet(ARCH, PLANE_CURVE(8 + 1e-13, 1e-13, 8 + 1e-9, -1e-9, 9, -3), 0), "T");
    EXPECT_TRUE(c.at[0].a0 == 1 && c.at[0].b0 == 0);
    EXPECT_KINDS(meet(ARCH, PLANE_CURVE(4, 6, 5, 6, 9, 9), 0), "T");
    EXPECT_KINDS(meet(ARCH, PLANE_CURVE(4, 6), 0), "T");
    EXPECT_KINDS(meet(PLANE_CURVE(4, 5), ARCH, 0), "");
    /* Both are upright where they meet, so x says nothing about sides. */
    const bezier_curve *upright = PLANE_CURVE(1, 2, 0, 1, 1, 0, 0, 1),
                       *bow = PLANE_CURVE(0, 2, 1, 0, 0, 1);
    EXPECT_TRUE(meet(upright, bow, 0).at[0].kind == meet(bow, reversed(upright), 0).at[0].kind);
    EXPECT_KINDS(meet(PLANE_CURVE(0, 0, 0, 0), PLANE_CURVE(0, 0), 0), "T");
    EXPECT_KINDS(meet(PLANE_CURVE(0, 0, 8, 8, 0, 8, 8, 0), level(6), 0), "T"); /* a cusp's tip */
}

START_TEST(overlaps_run_between_end_points)
{
    contacts c =
        EXPECT_KINDS(meet(piece_of(ARCH, 0, 0.75), elevated(piece_of(ARCH, 1, 0.375), 6), 0), "O");
    EXPECT_TRUE(c.at[0].a1 == 1 && c.at[0].b0 == 1);
    EXPECT_NEAR(c.at[0].a0, 0.5, 1e-12);
    EXPECT_NEAR(c.at[0].b1, 0.4, 1e-12);
    const bezier_curve *loop = PLANE_CURVE(0, 0, 9, 6, -3, 6, 6, 0);
    EXPECT_KINDS(meet(loop, loop, 0), "OCC");
    EXPECT_KINDS(meet(ARCH, mapped(ARCH, 1, 0, 1e-9), 0), "C");
    EXPECT_KINDS(meet(ARCH, mapped(ARCH, 1, 0, 1e-9), 1e-8), "O");
    EXPECT_KINDS(meet(PLANE_CURVE(0, 0, 9, 9, 0, 0), PLANE_CURVE(1, 1, 2, 2), 0), "OO");

    /* One shape under different timings. */
    bezier_curve *eased, *wide, *narrow;
    EXPECT_OK(bezier_curve_compose(ARCH, curve_of(1, 2, (double[]){0, 0, 1}), &eased));
    EXPECT_KINDS(meet(ARCH, keep(eased), 0), "O");
    EXPECT_OK(bezier_curve_create_arc((double[]){1, 1}, 2, 2, 0, 0, 4, &wide));
    EXPECT_OK(bezier_curve_create_arc((double[]){1, 1}, 2, 2, 0, 3, 2, &narrow));
    EXPECT_KINDS(meet(keep(wide), keep(narrow), 0), "O");
}

START_TEST(pieces_of_awkward_curves_overlap_once)
{
    for (int round = 0; round < 2 * AWKWARD_FRAMES; round++) {
        const bezier_curve *curve = awkward_curve(_i, round % AWKWARD_FRAMES);
        double from = random_between(0, 0.4), to = random_between(0.6, 1);
        contacts c = meet(curve, piece_of(curve, round % 2 ? from : to, round % 2 ? to : from), 0);
        size_t overlaps = 0;
        for (size_t i = 0; i < c.count; i++)
            overlaps += c.at[i].kind == OVERLAP;
        /* Those that may double back along themselves can give more. */
        EXPECT_TRUE(overlaps == 1 ||
                    (overlaps > 1 && (_i == COLLINEAR || _i == ALMOST_STRAIGHT ||
                                      round % AWKWARD_FRAMES == 3 || round % AWKWARD_FRAMES == 5)));
        meet(curve, NULL, 0);
    }
}

START_TEST(a_curve_meets_itself_only_away_from_equal_parameters)
{
    contacts c = EXPECT_KINDS(meet(PLANE_CURVE(0, 0, 9, 6, -3, 6, 6, 0), NULL, 0), "C");
    EXPECT_NEAR(c.at[0].a0, 0.5 - sqrt(3.0 / 28), 1e-14);
    EXPECT_KINDS(meet(ARCH, NULL, 0), "");
    EXPECT_KINDS(meet(PLANE_CURVE(0, 0, 8.001, 8, -0.001, 8, 8, 0), NULL, 0), "C");
    EXPECT_KINDS(meet(PLANE_CURVE(0, 0, 8.001, 8, -0.001, 8, 8, 0), NULL, 0.01), "");
    c = EXPECT_KINDS(meet(PLANE_CURVE(0, 0, 9, 6, -3, 6, 0, 0), NULL, 0), "T");
    EXPECT_TRUE(c.at[0].a0 == 0 && c.at[0].b0 == 1);
    for (int round = 0; round < trials(200); round++)
        EXPECT_KINDS(meet(awkward_curve(CUSP, round % 5), NULL, 0), "");
    /* A turn straight back is joined to equal parameters; a second pass the same way is not. */
    EXPECT_KINDS(meet(PLANE_CURVE(0, 0, 9, 3, 3, 1), NULL, 0), "");
    EXPECT_KINDS(meet(PLANE_CURVE(0, 0, 27, 9, -24, -8, 3, 1), NULL, 0), "O");
}

/* A graph that swings n times across the square, against its mirror image in the diagonal. */
START_TEST(chebyshev_graphs_cross_as_often_as_degrees_allow)
{
    size_t n = (size_t)_i;
    double *points = doubles(2 * (n + 1)), *mirrored = doubles(2 * (n + 1)), y = 1;
    for (size_t i = 0; i <= n; i++) {
        points[2 * i] = mirrored[2 * i + 1] = 2 * (double)i / (double)n - 1;
        points[2 * i + 1] = mirrored[2 * i] = 1.1 * y;
        y *= -(double)(2 * (n - i) - (i < n)) / (double)(2 * i + 1);
    }
    contacts c = meet(curve_of(2, n, points), curve_of(2, n, mirrored), 0);
    EXPECT_TRUE(c.count == n * n);
    for (size_t i = 0; i < c.count; i++)
        EXPECT_TRUE(c.at[i].kind == CROSSING);
}

/* That each of `got` is among `want`, once its parameter on a is mapped by start + scale t. */
static void expect_among(contacts got, contacts want, bool swapped, double start, double scale)
{
    for (size_t i = 0; i < got.count; i++) {
        double a = start + scale * (swapped ? got.at[i].b0 : got.at[i].a0),
               b = swapped ? got.at[i].a0 : got.at[i].b0;
        size_t matches = 0;
        for (size_t k = 0; k < want.count; k++)
            matches += want.at[k].kind == got.at[i].kind &&
                       fabs(want.at[k].a0 - a) + fabs(want.at[k].b0 - b) < 1e-6;
        EXPECT_TRUE(matches == 1);
    }
}

static void expect_same_contacts(contacts got, contacts want, bool swapped, double start,
                                 double scale)
{
    EXPECT(got.count == want.count, "%zu contacts, not %zu", got.count, want.count);
    expect_among(got, want, swapped, start, scale);
}

START_TEST(contacts_do_not_depend_on_accidents)
{
    static const size_t degrees[][2] = {{1, 3}, {2, 2}, {3, 3}, {3, 5}, {8, 6}, {24, 24}};
    for (int round = 0; round < trials(150); round++) {
        const bezier_curve *a = in_unit_square(degrees[_i][0], round % 4 == 1),
                           *b = in_unit_square(degrees[_i][1], round % 3 == 1);
        /* Every third pair has an end point on the other curve. */
        if (round % 3 == 2) {
            bezier_curve *moved;
            EXPECT_OK(bezier_curve_join(piece_of(a, 0, random_between(0.1, 1)), b,
                                        BEZIER_JOIN_CORNER, &moved));
            b = keep(moved);
        }
        contacts want = meet(a, b, 0);
        EXPECT_TRUE(round % 3 != 2 || want.count > 0);
        expect_same_contacts(meet(b, a, 0), want, true, 0, 1);
        expect_same_contacts(meet(reversed(a), b, 0), want, false, 1, -1);
        expect_same_contacts(meet(elevated(a, degrees[_i][0] + 2), b, 0), want, false, 0, 1);
        double factor = round % 2 ? 0x1p-700 : 0x1p900, cut = random_between(0, 1);
        expect_same_contacts(meet(mapped(a, factor, 0, 0), mapped(b, factor, 0, 0), 0), want, false,
                             0, 1);
        expect_same_contacts(meet(mapped(a, 0.6, 0.8, 9), mapped(b, 0.6, 0.8, 9), 0), want, false,
                             0, 1);
        contacts left = meet(side_of(a, cut, 0), b, 0), right = meet(side_of(a, cut, 1), b, 0);
        EXPECT_TRUE(left.count + right.count == want.count);
        expect_among(left, want, false, 0, cut);
        expect_among(right, want, false, cut, 1 - cut);
    }
}

static const bezier_curve *on_a_grid(void)
{
    double points[8];
    for (size_t i = 0; i < LENGTH(points); i++)
        points[i] = (double)random_below(3);
    return curve_of(2, 1 + random_below(3), points);
}

/* A digit for the number of each kind. */
static size_t tally(contacts c)
{
    size_t sum = 0;
    for (size_t i = 0; i < c.count; i++)
        sum += c.at[i].kind == CROSSING ? 1 : c.at[i].kind == TOUCH ? 10 : 100;
    return sum;
}

/* On so coarse a grid, most pairs have a shared end, a tangency, a cusp or an overlap. */
START_TEST(degenerate_contacts_do_not_depend_on_accidents)
{
    for (int round = 0; round < trials(1000); round++) {
        const bezier_curve *a = on_a_grid(), *b = on_a_grid();
        double angle = random_between(0, 7), c = cos(angle), s = sin(angle);
        size_t want = tally(meet(a, b, 0));
        size_t got[] = {tally(meet(b, a, 0)), tally(meet(reversed(a), b, 0)),
                        tally(meet(a, elevated(b, 5), 0)),
                        tally(meet(mapped(a, c, s, 3), mapped(b, c, s, 3), 0)),
                        tally(meet(weighted(a, (double[]){1, 2, 4, 8}), b, 0))};
        for (size_t i = 0; i < LENGTH(got); i++) {
            EXPECT(got[i] == want, "variant %zu: %zu, not %zu", i, got[i], want);
        }
        EXPECT_TRUE(tally(meet(a, NULL, 0)) == tally(meet(mapped(reversed(a), c, s, 3), NULL, 0)));
    }
}

START_TEST(lines_and_rays_give_their_own_parameter)
{
    contacts c = room();
    EXPECT_OK(bezier_curve_intersect_line(ARCH, (double[]){4, 4.5}, (double[]){-0.25, 0}, 0, ROOM,
                                          c.at, &c.count));
    EXPECT_NEAR(EXPECT_KINDS(c, "CC").at[0].b0, 11, 1e-13);
    EXPECT_NEAR(c.at[1].b0, -11, 1e-13);
    EXPECT_OK(bezier_curve_intersect_ray(ARCH, (double[]){4, 4.5}, (double[]){1, 0}, 0, ROOM, c.at,
                                         &c.count));
    EXPECT_NEAR(EXPECT_KINDS(c, "C").at[0].a0, 0.75, 1e-14);
    EXPECT_OK(bezier_curve_intersect_ray(ARCH, (double[]){4, 6}, (double[]){0, -1}, 0, ROOM, c.at,
                                         &c.count));
    EXPECT_TRUE(EXPECT_KINDS(c, "T").at[0].b0 == 0);
    EXPECT_OK(
        bezier_curve_intersect_ray(ARCH, (double[]){9, 3}, (double[]){1, 0}, 0, 0, NULL, &c.count));
    EXPECT_OK(bezier_curve_intersect_line(PLANE_CURVE(1, 1, 3, 3, 4, 4), (double[]){0, 0},
                                          (double[]){2, 2}, 0, ROOM, c.at, &c.count));
    EXPECT_NEAR(EXPECT_KINDS(c, "O").at[0].b1, 2, 1e-14);

    for (int round = 0; round < trials(200); round++) {
        const bezier_curve *curve = in_unit_square(1 + random_below(12), round % 2);
        double x = random_between(0.5, 1), t[12];
        size_t count;
        EXPECT_OK(bezier_curve_solve(curve, 0, x, 12, t, &count));
        EXPECT_OK(bezier_curve_intersect_line(curve, (double[]){x, -7}, (double[]){0, 3}, 0, ROOM,
                                              c.at, &c.count));
        EXPECT_TRUE(c.count == count);
        for (size_t i = 0; i < count; i++)
            EXPECT_NEAR(c.at[i].a0, t[i], 1e-10);
    }
}

START_TEST(a_short_buffer_gets_the_first_contacts)
{
    contacts c = room();
    EXPECT_STATUS(bezier_curve_intersect(ARCH, level(4.5), 0, 1, c.at, &c.count),
                  BEZIER_ERROR_CAPACITY);
    EXPECT_TRUE(c.count == 2 && c.at[0].a0 < 0.5 && c.at[1].kind == 0);
}

START_TEST(ends_a_hair_past_the_tolerance_are_not_reported_as_the_contact)
{
    const bezier_curve *a = PLANE_CURVE(0.5, -0x1p-29, 0, -0.14, 0, -0.17);
    const bezier_curve *b = PLANE_CURVE(0.84, -0.5, 1, -0.5, -0.5, 0, 0, 0);
    bezier_contact c;
    size_t count;
    EXPECT_OK(bezier_curve_intersect(a, b, 0.5, 1, &c, &count));
    EXPECT_TRUE(count == 1);
    EXPECT_TRUE(reference_distance(a, c.a0, point_at(b, c.b0)) <= 0.5L);
    EXPECT_TRUE(reference_distance(a, c.a1, point_at(b, c.b1)) <= 0.5L);
}

START_TEST(subnormal_curves_meet_as_large_ones_do)
{
    for (int round = 0; round < trials(300); round++) {
        const bezier_curve *pair[] = {on_a_grid(), on_a_grid()};
        const double least[] = {0x1p-1066, 0, 0, 0x1p-1066};
        bezier_curve *small[2];
        for (size_t k = 0; k < 2; k++)
            EXPECT_OK(bezier_curve_transform(pair[k], 2, least, NULL, &small[k]));
        contacts want = meet(pair[0], pair[1], 0), got = room();
        EXPECT_OK(
            bezier_curve_intersect(keep(small[0]), keep(small[1]), 0, ROOM, got.at, &got.count));
        EXPECT_TRUE(got.count == want.count);
        for (size_t i = 0; i < got.count; i++)
            EXPECT_TRUE(got.at[i].a0 == want.at[i].a0 && got.at[i].kind == want.at[i].kind);
    }
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, subnormal_curves_meet_as_large_ones_do);
    tcase_add_test(tests, ends_a_hair_past_the_tolerance_are_not_reported_as_the_contact);
    tcase_add_test(tests, crossings_and_near_tangencies_follow_the_tolerance);
    tcase_add_loop_test(tests, a_tangency_of_any_order_is_one_contact, 2, 10);
    tcase_add_test(tests, end_points_are_exact_touches);
    tcase_add_test(tests, overlaps_run_between_end_points);
    tcase_add_loop_test(tests, pieces_of_awkward_curves_overlap_once, 0, ONE_AXIS);
    tcase_add_loop_test(tests, pieces_of_awkward_curves_overlap_once, HIGH, AWKWARD_KINDS);
    tcase_add_test(tests, a_curve_meets_itself_only_away_from_equal_parameters);
    tcase_add_loop_test(tests, chebyshev_graphs_cross_as_often_as_degrees_allow, 2, 25);
    tcase_add_loop_test(tests, contacts_do_not_depend_on_accidents, 0, 6);
    tcase_add_test(tests, degenerate_contacts_do_not_depend_on_accidents);
    tcase_add_test(tests, lines_and_rays_give_their_own_parameter);
    tcase_add_test(tests, a_short_buffer_gets_the_first_contacts);
}
