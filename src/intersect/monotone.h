/* A plane curve cut into monotone pieces. intersect.h defines the words.
 *
 * Nearness is judged by the larger of the two coordinates' differences. By that measure the nearest
 * place on a piece is the one that faces the point, and the near places form one interval. */
#ifndef BZR_INTERSECT_MONOTONE_H
#define BZR_INTERSECT_MONOTONE_H

#include "kernels/formulas/binomial.h"
#include "measure/measure.h"
#include "measure/roots.h"

/* What rounding may move a place by, with room to spare: coordinates are scaled to below 2. */
#define BZR_PLACE_ROUNDING (BZR_FLOOR / 4)

typedef struct {
    double t, x, y;
} bzr_place;

/* A piece's least and greatest cross product of its chord with the offset from its start. */
typedef struct {
    double low, high;
} bzr_fat_line;

/* A curve and its pieces. Each axis of a rational curve turns fewer than 2 n times. */
typedef struct {
    size_t degree;
    bool rational;
    double x[BEZIER_MAX_MEASURE_DEGREE + 1], y[BEZIER_MAX_MEASURE_DEGREE + 1]; /* times w */
    double w[BEZIER_MAX_MEASURE_DEGREE + 1];
    size_t pieces;
    bzr_place breaks[4 * BEZIER_MAX_MEASURE_DEGREE]; /* the pieces' ends */
} bzr_monotone;

/* Any stretch of one piece, in either direction. */
typedef struct {
    const bzr_monotone *cut; /* NULL where it only stands for the box of its ends */
    bzr_place from, to;
} bzr_piece;

/* A whole piece, with its fat line. */
typedef struct {
    bzr_piece piece;
    bzr_fat_line fat_line;
} bzr_fat_piece;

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

void bzr_cut_monotone(const bezier_curve *curve, bzr_scaling scaling, bzr_monotone *cut);

bzr_place bzr_any_place_at(const bzr_monotone *cut, double t, double *velocity);

/* For a degree of at least 1. `velocity` may be NULL. */
BZR_INLINE bzr_place bzr_place_at(const bzr_monotone *cut, double t, double *velocity)
{
    if (cut->degree != 3 || cut->rational)
        return bzr_any_place_at(cut, t, velocity);
    double scratch[3], unused[2], *v = velocity ? velocity : unused;
    const double *row = bzr_binomials(2, scratch);
    return (bzr_place){t, bzr_value_by_row(3, row, cut->x, t, v),
                       bzr_value_by_row(3, row, cut->y, t, v + 1)};
}

BZR_INLINE bzr_piece bzr_piece_of(const bzr_monotone *cut, size_t index)
{
    return (bzr_piece){cut, cut->breaks[index], cut->breaks[index + 1]};
}

bzr_fat_piece bzr_fatten(const bzr_monotone *cut, size_t index);

/* 1 or -1 if p is clear of the fat line on the chord's left or right, and otherwise 0. */
BZR_INLINE int bzr_side_of(const bzr_fat_piece *b, bzr_place p, double radius)
{
    double dx = b->piece.to.x - b->piece.from.x, dy = b->piece.to.y - b->piece.from.y;
    double cross = dx * (p.y - b->piece.from.y) - dy * (p.x - b->piece.from.x);
    double margin = (fabs(dx) + fabs(dy)) * (radius + BZR_PLACE_ROUNDING);
    return (cross > b->fat_line.high + margin) - (cross < b->fat_line.low - margin);
}

/* Whether one piece's fat line keeps clear of the other piece. */
bool bzr_fat_lines_part(const bzr_fat_piece *a, const bzr_fat_piece *b, double radius);

/* 1 if y rises with x, -1 if it falls, and 0 for a level or upright piece. */
BZR_INLINE double bzr_slope_sign(const bzr_piece *piece)
{
    double dx = piece->to.x - piece->from.x, dy = piece->to.y - piece->from.y;
    return dx == 0 || dy == 0 ? 0 : (dx > 0) == (dy > 0) ? 1 : -1;
}

/* A level or upright piece is a graph over either diagonal. */
BZR_INLINE double bzr_diagonal(const bzr_piece *piece)
{
    return bzr_slope_sign(piece) < 0 ? -1 : 1;
}

/* Diagonal coordinates, in which a piece with this diagonal is a graph with slopes within 1. */
BZR_INLINE double bzr_along(bzr_place p, double diagonal)
{
    return p.x + diagonal * p.y;
}

BZR_INLINE double bzr_across(bzr_place p, double diagonal)
{
    return p.y - diagonal * p.x;
}

/* The distance by which nearness is judged. */
BZR_INLINE double bzr_apart(bzr_place p, bzr_place q)
{
    return bzr_max(fabs(p.x - q.x), fabs(p.y - q.y));
}

/* By the ordinary distance, in which tolerances are given. */
BZR_INLINE bool bzr_lie_within(double distance, bzr_place p, bzr_place q)
{
    return (p.x - q.x) * (p.x - q.x) + (p.y - q.y) * (p.y - q.y) <= distance * distance;
}

BZR_INLINE bool bzr_boxes_meet(const bzr_piece *a, const bzr_piece *b, double radius)
{
    return bzr_min(a->from.x, a->to.x) - radius <= bzr_max(b->from.x, b->to.x) &&
           bzr_min(b->from.x, b->to.x) - radius <= bzr_max(a->from.x, a->to.x) &&
           bzr_min(a->from.y, a->to.y) - radius <= bzr_max(b->from.y, b->to.y) &&
           bzr_min(b->from.y, b->to.y) - radius <= bzr_max(a->from.y, a->to.y);
}

/* The place on a piece that faces p, or else its nearer end. A diagonal of 0 matches x alone. */
bzr_place bzr_facing(const bzr_piece *piece, bzr_place p, double diagonal);

/* Whether stretches a and b of two pieces cross an odd number of times. */
bool bzr_cross_oddly(const bzr_fat_piece *whole_a, const bzr_piece *a, const bzr_fat_piece *whole_b,
                     const bzr_piece *b);

#endif
