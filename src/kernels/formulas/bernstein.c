#include "bernstein.h"

#include "binomial.h"

void bzr_restrict(size_t degree, double *c, double low, double high)
{
    bzr_restrict_by_degree(degree, c, low, high);
}

void bzr_multiply(size_t n, const double *a, size_t m, const double *b, double *out)
{
    double scratch[2 * (n + m) + 3];
    const double *row_a = bzr_binomials(n, scratch), *row_b = bzr_binomials(m, scratch + n + 1);
    const double *row = bzr_binomials(n + m, scratch + n + m + 2);
    for (size_t k = 0; k <= n + m; k++) {
        /* The fractions sum to 1, so their numerators are finite. */
        double sum = 0, reciprocal = 1 / row[k];
        for (size_t i = k > m ? k - m : 0; i <= n && i <= k; i++)
            sum += row_a[i] * row_b[k - i] * reciprocal * (a[i] * b[k - i]);
        out[k] = sum;
    }
}

void bzr_raise(size_t degree, double *c, size_t out_degree)
{
    size_t rise = out_degree - degree;
    double copy[degree + 1], one[rise + 1];
    memcpy(copy, c, sizeof copy);
    for (size_t i = 0; i <= rise; i++)
        one[i] = 1;
    bzr_multiply(degree, copy, rise, one, c);
}
