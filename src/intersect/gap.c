/* Subtracting the two stretches parameter by parameter leaves a curve that is small wherever they
 * are alike. So overlapping and almost coincident curves are settled without cutting them flat. */
#include "gap.h"

enum { ALONG, ACROSS };

/* A stretch in diagonal coordinates. */
typedef struct {
    bzr_homogeneous curve;
    double least_slope, most_slope;
} stretch;

/* Each tangent is a positive sum of legs. A leg that is only rounding shifts the curve by no more,
 * and is passed over. */
static void bound_slopes(bzr_controls c, double noise, stretch *s)
{
    vec2 reached = c.points[0];
    s->least_slope = 1;
    s->most_slope = -1;
    for (size_t i = 1; i <= c.degree; i++) {
        vec2 leg = c.points[i] - reached;
        double run = leg[ALONG], rise = leg[ACROSS];
        if (fabs(run) + fabs(rise) <= noise)
            continue;
        s->least_slope = bzr_min(s->least_slope, run > 0 ? rise / run : -1);
        s->most_slope = bzr_max(s->most_slope, run > 0 ? rise / run : 1);
        reached += leg;
    }
    s->least_slope = bzr_max(s->least_slope, -1);
    s->most_slope = bzr_min(s->most_slope, 1);
}

static stretch take_stretch(const bzr_piece *piece, double diagonal, double noise, vec2 *points,
                            double *weights)
{
    bzr_homogeneous h = bzr_copy_of(*piece->curve, points, weights);
    for (size_t i = 0; i <= h.degree; i++)
        points[i] = bzr_parts((vec2){1, diagonal}, points[i]);
    double from = piece->from.t, to = piece->to.t;
    bzr_controls c = bzr_dehomogenise(bzr_cut(h, bzr_min(from, to), bzr_max(from, to)));
    if (from > to)
        bzr_reverse_controls(c);
    stretch s;
    bound_slopes(c, noise, &s);
    bzr_even_weights(c);
    s.curve = bzr_homogenise(c, c.points);
    return s;
}

bzr_gap bzr_bound_gap(const bzr_piece *a, const bzr_piece *b, double diagonal, double noise)
{
    size_t n = a->curve->degree, m = b->curve->degree;
    vec2 points[n + m + 2], difference[n + m + 1];
    double weights[n + m + 2];
    stretch p = take_stretch(a, diagonal, noise, points, weights),
            q = take_stretch(b, diagonal, noise, points + n + 1, weights + n + 1);
    bzr_gap gap = {.monotone = p.least_slope > q.most_slope || q.least_slope > p.most_slope,
                   .low = INFINITY,
                   .high = -INFINITY};
    if (gap.monotone)
        return gap;
    /* At one parameter the points do not quite face each other; b's slopes bound what that adds. */
    for (size_t i = 0, degree = bzr_difference(&p.curve, &q.curve, difference); i <= degree; i++) {
        double run = difference[i][ALONG], rise = difference[i][ACROSS];
        double one = rise - q.least_slope * run, other = rise - q.most_slope * run;
        gap.low = bzr_min(gap.low, bzr_min(one, other));
        gap.high = bzr_max(gap.high, bzr_max(one, other));
    }
    return gap;
}
