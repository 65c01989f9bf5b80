/* The textbook definitions in exact rationals, one axis at a time. */
#ifndef TESTS_EXACT_H
#define TESTS_EXACT_H

#include "harness.h"

#include <gmp.h>

/* Bernstein coefficients. A number is the polynomial of degree 0. */
typedef struct {
    size_t degree;
    mpq_t *c;
} exact;

/* Results live until exact_release. */
void exact_release(void);

exact exact_zero(size_t degree);
exact exact_number(double x);
exact exact_values(size_t degree, const double *values, size_t stride);
exact exact_axis(const bezier_curve *curve, size_t axis);

/* One level of de Casteljau's triangle. */
exact exact_step(exact p, exact t);

/* By the sum over the Bernstein basis, so independent of exact_step. */
exact exact_evaluate(exact p, exact t);

exact exact_subinterval(exact p, double t0, double t1);
exact exact_elevate(exact p, size_t degree);

exact exact_blossom(exact p, const double *t);
exact exact_derivative(exact p);
exact exact_product(exact a, exact b);

/* These two go coefficient by coefficient. */
exact exact_sum(exact a, double factor, exact b); /* a + factor b */
exact exact_ratio(exact a, exact b);

/* The homogeneous form; a polynomial curve's weights are 1. */
exact exact_weights(const bezier_curve *curve);
exact exact_numerator(const bezier_curve *curve, size_t axis);
exact exact_coordinate(const bezier_curve *curve, size_t axis, exact t);

/* That got[0], got[stride], ... are each within `slack` of the coefficients. */
#define EXPECT_EXACT(got, stride, want, slack) \
    expect_exact(__FILE__, __LINE__, got, stride, want, slack)
void expect_exact(const char *file, int line, const double *got, size_t stride, exact want,
                  double slack);

/* That a piece's control points are within the promised bound of the true ones. */
void expect_true_piece(const bezier_curve *piece, const bezier_curve *parent, double t0, double t1);

#endif
