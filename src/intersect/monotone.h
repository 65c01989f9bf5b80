/* A plane curve cut into arcs on which both x and y are monotonic.
 *
 * Nearness is judged by the larger of the two coordinates' differences. By that measure the nearest
 * point of an arc lies on the diagonal that runs across it, and the near points form one interval.
 */
#ifndef BZR_INTERSECT_MONOTONE_H
#define BZR_INTERSECT_MONOTONE_H

#include "kernels/formulas/binomial.h"
#include "measure/measure.h"
#include "measure/roots.h"

typedef struct {
    double t, x, y;
} bzr_place;

/* An arc's least and greatest cross product of its chord with the offset from its start. */
typedef struct {
    double low, high; /* low is NaN until the strip is first needed */
} bzr_strip;

/* Coordinates are scaled to below 2. */
typedef struct {
    size_t degree;
    bool rational;
    double x[BEZIER_MAX_MEASURE_DEGREE + 1], y[BEZIER_MAX_MEASURE_DEGREE + 1]; /* times w */
    double w[BEZIER_MAX_MEASURE_DEGREE + 1];
    size_t arcs;
    bzr_place stops[4 * BEZIER_MAX_MEASURE_DEGREE]; /* the arcs' ends */
    bzr_strip strips[4 * BEZIER_MAX_MEASURE_DEGREE];
} bzr_chain;

/* Any stretch of one arc, in either direction. */
typedef struct {
    const bzr_chain *chain;
    bzr_place from, to;
} bzr_arc;

/* A whole arc. */
typedef struct {
    bzr_arc arc;
    bzr_strip strip;
} bzr_bounded;

/* A power of two that brings a magnitude into [1, 2), as the margins for rounding here assume. It
 * is in two factors, since that of a subnormal number is too large for one. */
typedef struct {
    double first, second;
} bzr_scaling;

BZR_INLINE bzr_scaling bzr_scaling_for(double magnitude)
{
    double first = magnitude < DBL_MIN ? 0x1p52 : 1;
    return (bzr_scaling){first, 1 / bzr_binade(magnitude * first)};
}

BZR_INLINE double bzr_scaled(bzr_scaling scaling, double x)
{
    return x * scaling.first * scaling.second;
}

void bzr_chain_make(const bezier_curve *curve, bzr_scaling scaling, bzr_chain *chain);

bzr_place bzr_any_place_at(const bzr_chain *chain, double t, double *velocity);

/* For a degree of at least 1. `velocity` may be NULL. */
BZR_INLINE bzr_place bzr_place_at(const bzr_chain *chain, double t, double *velocity)
{
    if (chain->degree != 3 || chain->rational)
        return bzr_any_place_at(chain, t, velocity);
    double unused[2], *v = velocity ? velocity : unused;
    const double *row = bzr_binomials(2, NULL);
    return (bzr_place){t, bzr_value_by_row(3, row, chain->x, t, v),
                       bzr_value_by_row(3, row, chain->y, t, v + 1)};
}

BZR_INLINE bzr_arc bzr_arc_of(const bzr_chain *chain, size_t index)
{
    return (bzr_arc){chain, chain->stops[index], chain->stops[index + 1]};
}

bzr_bounded bzr_bound_arc(bzr_chain *chain, size_t index);

/* 1 or -1 if p is clear of the strip on the chord's left or right, and otherwise 0. */
BZR_INLINE int bzr_side_of(const bzr_bounded *b, bzr_place p, double reach)
{
    double dx = b->arc.to.x - b->arc.from.x, dy = b->arc.to.y - b->arc.from.y;
    double cross = dx * (p.y - b->arc.from.y) - dy * (p.x - b->arc.from.x);
    double margin = (fabs(dx) + fabs(dy)) * (reach + BZR_FLOOR / 4);
    return (cross > b->strip.high + margin) - (cross < b->strip.low - margin);
}

/* Whether one arc's strip keeps clear of the other arc. */
bool bzr_strips_part(const bzr_bounded *a, const bzr_bounded *b, double reach);

/* 1 if y rises with x, -1 if it falls, and 0 for a level or upright arc. */
BZR_INLINE double bzr_tilt(const bzr_arc *arc)
{
    double dx = arc->to.x - arc->from.x, dy = arc->to.y - arc->from.y;
    return dx == 0 || dy == 0 ? 0 : (dx > 0) == (dy > 0) ? 1 : -1;
}

/* Diagonal coordinates, in which an arc of this tilt is a graph with slopes within 1. */
BZR_INLINE double bzr_along(bzr_place p, double tilt)
{
    return p.x + tilt * p.y;
}

BZR_INLINE double bzr_across(bzr_place p, double tilt)
{
    return p.y - tilt * p.x;
}

BZR_INLINE double bzr_apart(bzr_place p, bzr_place q)
{
    return bzr_max(fabs(p.x - q.x), fabs(p.y - q.y));
}

BZR_INLINE bool bzr_boxes_meet(const bzr_arc *a, const bzr_arc *b, double reach)
{
    return bzr_min(a->from.x, a->to.x) - reach <= bzr_max(b->from.x, b->to.x) &&
           bzr_min(b->from.x, b->to.x) - reach <= bzr_max(a->from.x, a->to.x) &&
           bzr_min(a->from.y, a->to.y) - reach <= bzr_max(b->from.y, b->to.y) &&
           bzr_min(b->from.y, b->to.y) - reach <= bzr_max(a->from.y, a->to.y);
}

/* The place on an arc with the `along` coordinate of p, or else its nearer end. */
bzr_place bzr_abreast(const bzr_arc *arc, bzr_place p, double tilt);

/* Whether stretches a and b of two arcs cross an odd number of times. */
bool bzr_cross_oddly(const bzr_bounded *whole_a, const bzr_arc *a, const bzr_bounded *whole_b,
                     const bzr_arc *b);

#endif
