#include "monotone.h"

#include "core/homogeneous.h"
#include "kernels/formulas/bernstein.h"
#include "kernels/formulas/binomial.h"
#include "measure/hodograph.h"
#include "measure/roots.h"

bzr_place bzr_any_place_at(const bzr_chain *chain, double t, double *velocity)
{
    size_t n = chain->degree;
    bool rational = chain->rational;
    double scratch[n + 1], dx, dy, dw = 0;
    const double *row = bzr_binomials(n - 1, scratch);
    double w = rational ? bzr_value_by_row(n, row, chain->w, t, &dw) : 1;
    bzr_place p = {t, bzr_value_by_row(n, row, chain->x, t, &dx) / w,
                   bzr_value_by_row(n, row, chain->y, t, &dy) / w};
    if (velocity) {
        velocity[0] = (dx - p.x * dw) / w;
        velocity[1] = (dy - p.y * dw) / w;
    }
    return p;
}

bzr_bounded bzr_bound_arc(bzr_chain *chain, size_t index)
{
    bzr_arc arc = bzr_arc_of(chain, index);
    bzr_strip *strip = &chain->strips[index];
    if (!isnan(strip->low))
        return (bzr_bounded){arc, *strip};
    size_t n = chain->degree;
    double dx = arc.to.x - arc.from.x, dy = arc.to.y - arc.from.y, cross[n + 1], w[n + 1];
    for (size_t i = 0; i <= n; i++) {
        w[i] = chain->w[i];
        cross[i] = dx * (chain->y[i] - arc.from.y * w[i]) - dy * (chain->x[i] - arc.from.x * w[i]);
    }
    bzr_restrict(n, cross, arc.from.t, arc.to.t);
    if (chain->rational)
        bzr_restrict(n, w, arc.from.t, arc.to.t);
    /* The inner points of a quadratic or a cubic have at most 3/4 of the weight. */
    double share = n <= 3 && !chain->rational ? 0.75 : 1;
    *strip = (bzr_strip){0, 0};
    for (size_t i = 1; i < n; i++)
        *strip = (bzr_strip){bzr_min(strip->low, share * cross[i] / w[i]),
                             bzr_max(strip->high, share * cross[i] / w[i])};
    return (bzr_bounded){arc, *strip};
}

/* A monotonic arc never passes the ends of its chord, so its strip makes a rectangle. */
static bool keeps_clear(const bzr_bounded *a, const bzr_bounded *b, double reach)
{
    bzr_place from = b->arc.from, to = b->arc.to;
    double dx = to.x - from.x, dy = to.y - from.y;
    double lean = ((a->arc.to.x - a->arc.from.x) * dx + (a->arc.to.y - a->arc.from.y) * dy) /
                  (dx * dx + dy * dy + DBL_MIN);
    bzr_bounded wider = *a;
    wider.strip.low -= bzr_max(lean * b->strip.low, lean * b->strip.high);
    wider.strip.high -= bzr_min(lean * b->strip.low, lean * b->strip.high);
    return bzr_side_of(&wider, from, 2 * reach) * bzr_side_of(&wider, to, 2 * reach) > 0;
}

bool bzr_strips_part(const bzr_bounded *a, const bzr_bounded *b, double reach)
{
    return keeps_clear(a, b, reach) || keeps_clear(b, a, reach);
}

void bzr_chain_make(const bezier_curve *curve, bzr_scaling scaling, bzr_chain *chain)
{
    size_t n = curve->degree, m = bzr_slope_degree(n, curve->rational), counts[2];
    double slope[m + 1], turns[2][m + 1];
    chain->degree = n;
    chain->rational = curve->rational;
    bzr_lift_weights(curve, chain->w);
    for (size_t axis = 0; axis < 2; axis++) {
        double *values = axis ? chain->y : chain->x;
        for (size_t i = 0; i <= n; i++)
            values[i] = bzr_scaled(scaling, curve->points[2 * i + axis]);
        bzr_slope(n, values, chain->rational ? chain->w : NULL, slope);
        counts[axis] = bzr_roots(m, slope, false, turns[axis]);
    }
    bzr_place last = {1, chain->x[n], chain->y[n]};
    chain->stops[0] = (bzr_place){0, chain->x[0], chain->y[0]};
    for (size_t i = 0; chain->rational && i <= n; i++) {
        chain->x[i] *= chain->w[i];
        chain->y[i] *= chain->w[i];
    }
    size_t stops = 1;
    for (size_t i = 0, j = 0; i < counts[0] || j < counts[1];) {
        double t = j == counts[1] || (i < counts[0] && turns[0][i] < turns[1][j]) ? turns[0][i++]
                                                                                  : turns[1][j++];
        if (t > chain->stops[stops - 1].t && t < 1)
            chain->stops[stops++] = bzr_place_at(chain, t, NULL);
    }
    chain->stops[stops] = last;
    chain->arcs = stops;
    for (size_t i = 0; i < stops; i++)
        chain->strips[i].low = NAN;
}

bzr_place bzr_abreast(const bzr_arc *arc, bzr_place p, double tilt)
{
    bool forwards = arc->from.t <= arc->to.t;
    bzr_place low = forwards ? arc->from : arc->to, high = forwards ? arc->to : arc->from;
    double wanted = bzr_along(p, tilt), before = bzr_along(low, tilt) - wanted,
           after = bzr_along(high, tilt) - wanted;
    if (!((before < 0 && after > 0) || (before > 0 && after < 0)))
        return fabs(before) <= fabs(after) ? low : high;
    const bzr_chain *chain = arc->chain;
    double c[chain->degree + 1], guess = low.t + (high.t - low.t) * (before / (before - after));
    for (size_t i = 0; i <= chain->degree; i++)
        c[i] = chain->x[i] + tilt * chain->y[i] - wanted * chain->w[i];
    return bzr_place_at(chain, bzr_root_between(chain->degree, c, low.t, high.t, before < 0, guess),
                        NULL);
}

static bool straddles(bzr_place p, double sign, bzr_place one, bzr_place other)
{
    return (sign * (p.x - one.x) >= 0) != (sign * (p.x - other.x) >= 0);
}

/* Whether a - b crosses the +y axis an odd number of times as one curve runs over `part` and the
 * other rests at p. */
static bool crosses_ray(bzr_place p, bool p_on_a, const bzr_bounded *bounded, const bzr_arc *part)
{
    const bzr_arc *whole = &bounded->arc;
    double sign = p_on_a ? 1 : -1;
    if (!bzr_boxes_meet(whole, &(bzr_arc){NULL, p, p}, BZR_FLOOR / 4))
        return straddles(p, sign, part->from, part->to) && sign * (p.y - whole->from.y) > 0;
    int side = bzr_side_of(bounded, p, 0);
    if (side != 0)
        return straddles(p, sign, part->from, part->to) &&
               sign * side * (whole->to.x - whole->from.x) > 0;

    /* Close by, x may be all rounding. But on each side of the whole arc's nearest place the sign
     * of `along` is sure, and gives that of y where x is 0. So any parts of an arc count alike. */
    double tilt = bzr_tilt(whole) < 0 ? -1 : 1;
    bzr_place low = part->from.t <= part->to.t ? part->from : part->to;
    bzr_place high = part->from.t <= part->to.t ? part->to : part->from;
    bzr_place nearest = bzr_abreast(whole, p, tilt);
    nearest = nearest.t <= low.t ? low : nearest.t >= high.t ? high : nearest;
    bool above_before = sign * tilt * (bzr_along(p, tilt) - bzr_along(whole->from, tilt)) > 0;
    bool above_after = sign * tilt * (bzr_along(p, tilt) - bzr_along(whole->to, tilt)) > 0;
    return (above_before && straddles(p, sign, low, nearest)) !=
           (above_after && straddles(p, sign, nearest, high));
}

/* The winding of a - b around the cell of parameters. Where rounding decides one side, the next
 * cell counts the same, so the sum over a region of contact is right. */
bool bzr_cross_oddly(const bzr_bounded *whole_a, const bzr_arc *a, const bzr_bounded *whole_b,
                     const bzr_arc *b)
{
    return crosses_ray(a->from, true, whole_b, b) ^ crosses_ray(a->to, true, whole_b, b) ^
           crosses_ray(b->from, false, whole_a, a) ^ crosses_ray(b->to, false, whole_a, a);
}
