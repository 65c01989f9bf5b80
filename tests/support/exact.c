#include "exact.h"

typedef struct block {
    struct block *next;
    size_t count;
    mpq_t numbers[];
} block;

static block *blocks;

void exact_release(void)
{
    while (blocks) {
        block *b = blocks;
        blocks = b->next;
        for (size_t i = 0; i < b->count; i++)
            mpq_clear(b->numbers[i]);
        free(b);
    }
}

exact exact_zero(size_t degree)
{
    block *b = malloc(sizeof *b + (degree + 1) * sizeof(mpq_t));
    EXPECT_TRUE(b);
    b->next = blocks;
    b->count = degree + 1;
    blocks = b;
    for (size_t i = 0; i <= degree; i++)
        mpq_init(b->numbers[i]);
    return (exact){degree, b->numbers};
}

exact exact_values(size_t degree, const double *values, size_t stride)
{
    exact p = exact_zero(degree);
    for (size_t i = 0; i <= degree; i++) {
        EXPECT(isfinite(values[i * stride]), "number %zu is not finite", i);
        mpq_set_d(p.c[i], values[i * stride]);
    }
    return p;
}

exact exact_number(double x)
{
    return exact_values(0, &x, 1);
}

exact exact_axis(const bezier_curve *curve, size_t axis)
{
    return exact_values(bezier_curve_degree(curve), bezier_curve_points(curve) + axis,
                        bezier_curve_dimension(curve));
}

static void interpolate(mpq_t out, const mpq_t a, const mpq_t b, const mpq_t t)
{
    mpq_sub(out, b, a);
    mpq_mul(out, out, t);
    mpq_add(out, out, a);
}

exact exact_step(exact p, exact t)
{
    exact q = exact_zero(p.degree - 1);
    for (size_t i = 0; i <= q.degree; i++)
        interpolate(q.c[i], p.c[i], p.c[i + 1], t.c[0]);
    return q;
}

exact exact_evaluate(exact p, exact t)
{
    /* With t = a / b, the sum is taken over b^n, which keeps the fractions small. */
    exact sum = exact_zero(0), work = exact_zero(2);
    mpq_ptr power = work.c[0], rest = work.c[1], term = work.c[2];
    mpq_set_ui(power, 1, 1);
    mpz_sub(mpq_numref(rest), mpq_denref(t.c[0]), mpq_numref(t.c[0]));
    for (size_t i = 0; i <= p.degree; i++) {
        mpq_set_ui(term, 1, 1);
        mpz_bin_uiui(mpq_numref(term), p.degree, i);
        mpq_mul(term, term, power);
        mpq_mul(term, term, p.c[i]);
        mpq_mul(sum.c[0], sum.c[0], rest);
        mpq_add(sum.c[0], sum.c[0], term);
        mpz_mul(mpq_numref(power), mpq_numref(power), mpq_numref(t.c[0]));
    }
    mpz_pow_ui(mpq_numref(power), mpq_denref(t.c[0]), p.degree);
    mpq_div(sum.c[0], sum.c[0], power);
    return sum;
}

exact exact_subinterval(exact p, double t0, double t1)
{
    exact q = exact_zero(p.degree);
    for (size_t i = 0; i <= q.degree; i++) {
        mpq_set(q.c[i], exact_evaluate(p, exact_number(t0)).c[0]);
        if (i < q.degree)
            p = exact_step(p, exact_number(t1));
    }
    return q;
}

exact exact_elevate(exact p, size_t degree)
{
    while (p.degree < degree) {
        exact q = exact_zero(p.degree + 1), share = exact_zero(0);
        mpq_set(q.c[0], p.c[0]);
        mpq_set(q.c[q.degree], p.c[p.degree]);
        for (size_t i = 1; i < q.degree; i++) {
            mpq_set_ui(share.c[0], i, q.degree);
            mpq_canonicalize(share.c[0]);
            interpolate(q.c[i], p.c[i], p.c[i - 1], share.c[0]);
        }
        p = q;
    }
    return p;
}

void expect_exact(const char *file, int line, const double *got, size_t stride, exact want,
                  double slack)
{
    exact error = exact_values(want.degree, got, stride), allowed = exact_number(slack);
    for (size_t i = 0; i <= want.degree; i++) {
        mpq_sub(error.c[i], error.c[i], want.c[i]);
        mpq_abs(error.c[i], error.c[i]);
        if (mpq_cmp(error.c[i], allowed.c[0]) > 0)
            fail_at(file, line, "number %zu is %.17g, not %.17g within %.3g", i, got[i * stride],
                    mpq_get_d(want.c[i]), slack);
    }
}

void expect_true_piece(const bezier_curve *piece, const bezier_curve *parent, double t0, double t1)
{
    size_t dimension = bezier_curve_dimension(parent), degree = bezier_curve_degree(parent);
    EXPECT_TRUE(size_of(piece) == size_of(parent));
    /* Extrapolation amplifies rounding by the sum of the basis' absolute values. */
    double reach = fmax(fabs(t0) + fabs(1 - t0), fabs(t1) + fabs(1 - t1));
    double units = 16 * (double)(degree + 1) * pow(reach, (double)degree);
    for (size_t axis = 0; axis < dimension; axis++)
        EXPECT_EXACT(bezier_curve_points(piece) + axis, dimension,
                     exact_subinterval(exact_axis(parent, axis), t0, t1),
                     units * roundoff(parent, axis));
    exact_release();
}
