/* Subtracting the two stretches parameter by parameter leaves a curve that is small wherever they
 * are alike. So overlapping and almost coincident curves are settled without cutting them flat. */
#include "gap.h"

#include "kernels/formulas/bernstein.h"

enum { ALONG, ACROSS, WEIGHT };

/* A stretch in homogeneous diagonal coordinates, with room to be multiplied by another. */
typedef struct {
    size_t degree;
    double c[3][2 * BEZIER_MAX_MEASURE_DEGREE + 1];
    double least_slope, most_slope;
} stretch;

static void restrict_between(size_t n, double *c, double from, double to)
{
    bzr_restrict(n, c, bzr_min(from, to), bzr_max(from, to));
    for (size_t i = 0; from > to && 2 * i < n; i++) {
        double swapped = c[i];
        c[i] = c[n - i];
        c[n - i] = swapped;
    }
}

/* Equal end weights give every copy of a rational stretch one timing. */
static void even_out(stretch *s)
{
    double *w = s->c[WEIGHT], ratio = bzr_nth_root(w[0] / w[s->degree], s->degree),
           factor = 1 / w[0];
    for (size_t i = 0; i <= s->degree; i++) {
        for (size_t k = 0; k < 3; k++)
            s->c[k][i] *= factor;
        factor *= ratio;
    }
}

/* Each tangent is a positive sum of legs. A leg that is only rounding shifts the curve by no more,
 * and is passed over. */
static void bound_slopes(stretch *s, bool rational, double noise)
{
    const double *w = s->c[WEIGHT];
    double along = s->c[ALONG][0] / (rational ? w[0] : 1),
           across = s->c[ACROSS][0] / (rational ? w[0] : 1);
    s->least_slope = 1;
    s->most_slope = -1;
    for (size_t i = 1; i <= s->degree; i++) {
        double run = s->c[ALONG][i] / (rational ? w[i] : 1) - along,
               rise = s->c[ACROSS][i] / (rational ? w[i] : 1) - across;
        if (fabs(run) + fabs(rise) <= noise)
            continue;
        s->least_slope = bzr_min(s->least_slope, run > 0 ? rise / run : -1);
        s->most_slope = bzr_max(s->most_slope, run > 0 ? rise / run : 1);
        along += run;
        across += rise;
    }
    s->least_slope = bzr_max(s->least_slope, -1);
    s->most_slope = bzr_min(s->most_slope, 1);
}

/* The curve was lifted once, in a frame that both curves share. It is turned before it is
 * restricted, so bzr_homogeneous_piece, which starts from one axis of a handle, cannot serve. */
static void take_stretch(const bzr_piece *piece, double diagonal, double noise, stretch *s)
{
    const bzr_monotone *cut = piece->cut;
    size_t n = s->degree = cut->degree;
    for (size_t i = 0; i <= n; i++) {
        s->c[ALONG][i] = cut->x[i] + diagonal * cut->y[i];
        s->c[ACROSS][i] = cut->y[i] - diagonal * cut->x[i];
        s->c[WEIGHT][i] = cut->w[i];
    }
    for (size_t k = 0; k < (cut->rational ? 3U : 2U); k++)
        restrict_between(n, s->c[k], piece->from.t, piece->to.t);
    if (cut->rational)
        even_out(s);
    bound_slopes(s, cut->rational, noise);
}

/* Brings both to one degree and one denominator. */
static void make_alike(stretch *a, stretch *b, bool rational)
{
    size_t n = a->degree, m = b->degree;
    if (!rational) {
        stretch *lower = n < m ? a : b;
        for (size_t k = 0; n != m && k < 2; k++)
            bzr_raise(lower->degree, lower->c[k], n < m ? m : n);
        a->degree = n < m ? m : n;
        return;
    }
    double product[n + m + 1];
    for (size_t k = 0; k < 2; k++) {
        bzr_multiply(m, b->c[k], n, a->c[WEIGHT], product);
        memcpy(b->c[k], product, sizeof product);
    }
    for (size_t k = 0; k < 3; k++) {
        bzr_multiply(n, a->c[k], m, b->c[WEIGHT], product);
        memcpy(a->c[k], product, sizeof product);
    }
    a->degree = n + m;
}

bzr_gap bzr_bound_gap(const bzr_piece *a, const bzr_piece *b, double diagonal, double noise)
{
    stretch p, q;
    take_stretch(a, diagonal, noise, &p);
    take_stretch(b, diagonal, noise, &q);
    bzr_gap gap = {.monotone = p.least_slope > q.most_slope || q.least_slope > p.most_slope,
                   .low = INFINITY,
                   .high = -INFINITY};
    if (gap.monotone)
        return gap;
    bool rational = a->cut->rational || b->cut->rational;
    make_alike(&p, &q, rational);
    /* At one parameter the points do not quite face each other; b's slopes bound what that adds. */
    for (size_t i = 0; i <= p.degree; i++) {
        double w = rational ? p.c[WEIGHT][i] : 1;
        double run = (p.c[ALONG][i] - q.c[ALONG][i]) / w,
               rise = (p.c[ACROSS][i] - q.c[ACROSS][i]) / w;
        double one = rise - q.least_slope * run, other = rise - q.most_slope * run;
        gap.low = bzr_min(gap.low, bzr_min(one, other));
        gap.high = bzr_max(gap.high, bzr_max(one, other));
    }
    return gap;
}
