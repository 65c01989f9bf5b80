#include "bernstein.h"

#include "binomial.h"

BZR_INLINE void keep_after(size_t degree, double *c, double rest, double t)
{
    if (t == 0)
        return;
    UNROLL
    for (size_t level = degree; level > 0; level--)
        bzr_casteljau_step(level, c, rest, t);
}

BZR_INLINE void keep_before(size_t degree, double *c, double rest, double t)
{
    if (rest == 0)
        return;
    UNROLL
    for (size_t level = 1; level <= degree; level++)
        for (size_t i = degree; i >= level; i--)
            c[i] = rest * c[i - 1] + t * c[i];
}

BZR_INLINE void restrict_by_degree(size_t degree, double *c, double low, double high)
{
    /* The first cut leaves a length of at least 1/2. The second's two shares are each a quotient,
     * since 1 - t would lose a small one. */
    if (low + high <= 1) {
        keep_after(degree, c, 1 - low, low);
        keep_before(degree, c, (1 - high) / (1 - low), (high - low) / (1 - low));
    } else {
        keep_before(degree, c, 1 - high, high);
        keep_after(degree, c, (high - low) / high, low / high);
    }
}

void bzr_restrict(size_t degree, double *c, double low, double high)
{
    if (degree == 3)
        restrict_by_degree(3, c, low, high);
    else if (degree == 2)
        restrict_by_degree(2, c, low, high);
    else
        restrict_by_degree(degree, c, low, high);
}

void bzr_multiply(size_t n, const double *a, size_t m, const double *b, double *out)
{
    double scratch[2 * (n + m) + 3];
    const double *row_a = bzr_binomials(n, scratch), *row_b = bzr_binomials(m, scratch + n + 1);
    const double *row = bzr_binomials(n + m, scratch + n + m + 2);
    for (size_t k = 0; k <= n + m; k++) {
        /* The shares sum to 1, so their numerators are finite. */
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
