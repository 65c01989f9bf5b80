/* The identities of docs/how-it-works.md, by their numbers there. Each is shown in exact rationals,
 * and the library's result is then held to it. */
#include "support/exact.h"

enum { MOST = 8 };

static void expect_equal(exact a, exact b)
{
    EXPECT_TRUE(a.degree == b.degree);
    for (size_t i = 0; i <= a.degree; i++)
        EXPECT_TRUE(mpq_equal(a.c[i], b.c[i]));
}

static exact bernstein(size_t i, size_t n, exact t)
{
    exact unit = exact_zero(n);
    mpq_set_ui(unit.c[i], 1, 1);
    return exact_evaluate(unit, t);
}

static exact coefficient(exact p, size_t i)
{
    return (exact){0, p.c + i};
}

static exact complement(exact t)
{
    return exact_sum(exact_number(1), -1, t);
}

static void expect_controls(const bezier_curve *got, exact want, const bezier_curve *source)
{
    EXPECT_EXACT(bezier_curve_points(got), 1, want,
                 16 * (double)(want.degree + 1) * roundoff(source, 0));
}

/* The two edges of the triangle. */
static exact edge(exact p, exact t, bool right)
{
    exact side = exact_zero(p.degree);
    for (size_t level = 0; level <= side.degree; level++) {
        mpq_set(side.c[right ? side.degree - level : level], p.c[right ? p.degree : 0]);
        if (p.degree > 0)
            p = exact_step(p, t);
    }
    return side;
}

START_TEST(identity_1_symmetry_gives_reversal)
{
    size_t n = (size_t)_i;
    exact t = exact_number(random_between(0, 1));
    for (size_t i = 0; i <= n; i++)
        expect_equal(bernstein(i, n, complement(t)), bernstein(n - i, n, t));
    const bezier_curve *curve = random_curve((shape){1, n});
    expect_equal(exact_coordinate(reversed(curve), 0, t),
                 exact_coordinate(curve, 0, complement(t)));
    exact_release();
}

START_TEST(identity_2_scaling)
{
    size_t n = (size_t)_i;
    exact c = exact_number(random_between(0, 1)), s = exact_number(random_between(0, 1));
    for (size_t i = 0; i <= n; i++) {
        exact sum = exact_number(0);
        for (size_t j = i; j <= n; j++)
            sum = exact_sum(sum, 1, exact_product(bernstein(i, j, c), bernstein(j, n, s)));
        expect_equal(bernstein(i, n, exact_product(c, s)), sum);
    }
    exact_release();
}

START_TEST(identity_3_the_closed_form_of_the_triangle)
{
    size_t n = (size_t)_i, entry = 0;
    const bezier_curve *curve = random_curve((shape){1, n});
    double c = random_between(0, 1), triangle[(MOST + 1) * (MOST + 2) / 2];
    EXPECT_OK(bezier_curve_de_casteljau(curve, c, triangle, NULL));
    exact p = exact_axis(curve, 0), level = p;
    for (size_t r = 0; r <= n; r++) {
        level = r ? exact_step(level, exact_number(c)) : p;
        for (size_t i = 0; i + r <= n; i++) {
            exact closed = exact_evaluate((exact){r, p.c + i}, exact_number(c));
            expect_equal(coefficient(level, i), closed);
            EXPECT_EXACT(&triangle[entry++], 1, closed, 8 * (double)(n + 1) * roundoff(curve, 0));
        }
    }
    exact_release();
}

START_TEST(identity_4_the_edges_are_the_pieces)
{
    const bezier_curve *curve = random_curve((shape){1, (size_t)_i});
    double cut = random_between(0, 1);
    exact p = exact_axis(curve, 0), c = exact_number(cut), s = exact_number(random_between(0, 1));
    expect_equal(exact_evaluate(edge(p, c, false), s), exact_evaluate(p, exact_product(c, s)));
    expect_equal(exact_evaluate(edge(p, c, true), s),
                 exact_evaluate(p, exact_sum(c, 1, exact_product(complement(c), s))));
    expect_controls(side_of(curve, cut, 0), edge(p, c, false), curve);
    expect_controls(side_of(curve, cut, 1), edge(p, c, true), curve);
    exact_release();
}

START_TEST(identities_5_to_7_three_ways_to_one_subinterval)
{
    size_t n = (size_t)_i;
    const bezier_curve *curve = random_curve((shape){1, n});
    double ends[] = {random_between(0, 0.5), random_between(0.5, 1)}, t[MOST], point;
    exact p = exact_axis(curve, 0), a = exact_number(ends[0]), b = exact_number(ends[1]);
    exact twice_split = edge(edge(p, b, false), exact_ratio(a, b), true);
    expect_controls(piece_of(curve, ends[0], ends[1]), twice_split, curve);

    for (size_t i = 0; i <= n; i++) {
        for (size_t k = 0; k < n; k++)
            t[k] = ends[k >= n - i];
        expect_equal(exact_blossom(p, t), coefficient(twice_split, i));
        EXPECT_OK(bezier_curve_blossom(curve, t, &point));
        EXPECT_EXACT(&point, 1, coefficient(twice_split, i),
                     8 * (double)(n + 1) * roundoff(curve, 0));
    }

    /* Polynomials of degree n that agree at n + 1 parameters are one. */
    for (size_t k = 0; k <= n; k++) {
        exact s = exact_number((double)k), line = exact_evaluate(exact_values(1, ends, 1), s);
        expect_equal(exact_evaluate(twice_split, s), exact_evaluate(p, line));
    }
    bezier_curve *composed;
    EXPECT_OK(bezier_curve_compose(curve, curve_of(1, 1, ends), &composed));
    expect_controls(keep(composed), twice_split, curve);
    exact_release();
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, identity_1_symmetry_gives_reversal, 0, MOST + 1);
    tcase_add_loop_test(tests, identity_2_scaling, 0, MOST + 1);
    tcase_add_loop_test(tests, identity_3_the_closed_form_of_the_triangle, 0, MOST + 1);
    tcase_add_loop_test(tests, identity_4_the_edges_are_the_pieces, 0, MOST + 1);
    tcase_add_loop_test(tests, identities_5_to_7_three_ways_to_one_subinterval, 0, MOST + 1);
}
