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

exact exact_blossom(exact p, const double *t)
{
    while (p.degree > 0)
        p = exact_step(p, exact_number(*t++));
    return p;
}

exact exact_derivative(exact p)
{
    exact q = exact_zero(p.degree - (p.degree > 0)), n = exact_number((double)p.degree);
    for (size_t i = 0; i < p.degree; i++) {
        mpq_sub(q.c[i], p.c[i + 1], p.c[i]);
        mpq_mul(q.c[i], q.c[i], n.c[0]);
    }
    return q;
}

static exact binomials(size_t degree)
{
    exact row = exact_zero(degree);
    for (size_t i = 0; i <= degree; i++)
        mpz_bin_uiui(mpq_numref(row.c[i]), degree, i);
    return row;
}

static exact termwise(void (*operation)(mpq_ptr, mpq_srcptr, mpq_srcptr), exact a, exact b)
{
    exact result = exact_zero(a.degree);
    for (size_t i = 0; i <= a.degree; i++)
        operation(result.c[i], a.c[i], b.c[b.degree ? i : 0]);
    return result;
}

exact exact_product(exact a, exact b)
{
    exact product = exact_zero(a.degree + b.degree), term = exact_zero(0);
    a = termwise(mpq_mul, a, binomials(a.degree));
    b = termwise(mpq_mul, b, binomials(b.degree));
    for (size_t i = 0; i <= a.degree; i++)
        for (size_t j = 0; j <= b.degree; j++) {
            mpq_mul(term.c[0], a.c[i], b.c[j]);
            mpq_add(product.c[i + j], product.c[i + j], term.c[0]);
        }
    return exact_ratio(product, binomials(product.degree));
}

exact exact_sum(exact a, double factor, exact b)
{
    return termwise(mpq_add, a, termwise(mpq_mul, b, exact_number(factor)));
}

exact exact_ratio(exact a, exact b)
{
    return termwise(mpq_div, a, b);
}

exact exact_weights(const bezier_curve *curve)
{
    const double *weights = bezier_curve_weights(curve), one = 1;
    return exact_values(bezier_curve_degree(curve), weights ? weights : &one, weights != NULL);
}

exact exact_numerator(const bezier_curve *curve, size_t axis)
{
    return termwise(mpq_mul, exact_axis(curve, axis), exact_weights(curve));
}

exact exact_coordinate(const bezier_curve *curve, size_t axis, exact t)
{
    return exact_ratio(exact_evaluate(exact_numerator(curve, axis), t),
                       exact_evaluate(exact_weights(curve), t));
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
    exact weights = exact_subinterval(exact_weights(parent), t0, t1);
    for (size_t axis = 0; axis < dimension; axis++)
        EXPECT_EXACT(bezier_curve_points(piece) + axis, dimension,
                     exact_ratio(exact_subinterval(exact_numerator(parent, axis), t0, t1), weights),
                     units * (bezier_curve_weights(parent) ? 4 : 1) * roundoff(parent, axis));
    exact_release();
}
