#include "segment.h"

void bzr_restrict_vectors(size_t degree, vec2 *c, double low, double high)
{
    bzr_restrict_by_degree_vectors(degree, c, low, high);
}

vec2 bzr_any_motion(const bzr_homogeneous *h, double t, vec2 *velocity)
{
    size_t n = h->degree;
    double scratch[n], growth;
    const double *row = bzr_binomials(n - 1, scratch);
    vec2 point = bzr_value_by_row_vectors(n, row, h->points, t, velocity);
    if (!h->weights)
        return point;
    double weight = bzr_value_by_row(n, row, h->weights, t, &growth);
    point /= weight;
    *velocity = (*velocity - point * growth) / weight;
    return point;
}

void bzr_even_weights(bzr_controls c)
{
    if (!c.weights)
        return;
    double *w = c.weights, ratio = bzr_nth_root(w[0] / w[c.degree], c.degree), factor = 1 / w[0];
    for (size_t i = 0; i <= c.degree; i++) {
        w[i] *= factor;
        factor *= ratio;
    }
}

/* Two polynomials need no common denominator, and so only the higher of their degrees. */
static size_t polynomial_difference(const bzr_homogeneous *a, const bzr_homogeneous *b, vec2 *out)
{
    const bzr_homogeneous *lower = a->degree < b->degree ? a : b;
    size_t n = a->degree + b->degree - lower->degree;
    for (size_t i = 0; i <= lower->degree; i++)
        out[i] = lower->points[i];
    bzr_raise_vectors(lower->degree, out, n);
    for (size_t i = 0; i <= n; i++)
        out[i] = lower == a ? out[i] - b->points[i] : a->points[i] - out[i];
    return n;
}

size_t bzr_difference(const bzr_homogeneous *a, const bzr_homogeneous *b, vec2 *out)
{
    if (!a->weights && !b->weights)
        return polynomial_difference(a, b, out);
    size_t n = a->degree, m = b->degree;
    vec2 points_a[n + 1], points_b[m + 1];
    double weights_a[n + 1], weights_b[m + 1], weights[n + m + 1];
    bzr_scaled_difference(bzr_scaled_copy(*a, points_a, weights_a),
                          bzr_scaled_copy(*b, points_b, weights_b), out, weights);
    return bzr_dehomogenise((bzr_homogeneous){n + m, out, weights}).degree;
}
