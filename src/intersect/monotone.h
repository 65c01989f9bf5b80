/* A plane curve cut into monotone pieces. intersect.h defines the words.
 *
 * Nearness is judged by the larger of the two coordinates' differences. By that measure the nearest
 * place on a piece is the one that faces the point, and the near places form one interval. */
#ifndef BZR_INTERSECT_MONOTONE_H
#define BZR_INTERSECT_MONOTONE_H

#include "measure/measure.h"
#include "plane/segment.h"

/* What rounding may move a place by, with room to spare: coordinates are scaled to below 2. */
#define BZR_PLACE_ROUNDING (BZR_FLOOR / 4)

/* A curve and its pieces. Each axis of a rational curve turns fewer than 2 n times. */
typedef struct {
    bzr_homogeneous curve;
    bzr_segment_buffer buffer;
    size_t pieces;
    bzr_place breaks[4 * BEZIER_MAX_MEASURE_DEGREE]; /* the pieces' ends */
} bzr_monotone;

/* Any stretch of one piece, in either direction. */
typedef struct {
    const bzr_homogeneous *curve;
    bzr_place from, to;
} bzr_piece;

/* A whole piece, with its fat line. */
typedef struct {
    bzr_piece piece;
    bzr_fat_line fat_line;
} bzr_fat_piece;

/* The frame is that of the magnitude, as the margins for rounding here assume. */
void bzr_cut_monotone(const bezier_curve *curve, const bzr_frame *frame, bzr_monotone *cut);

BZR_INLINE bzr_piece bzr_piece_of(const bzr_monotone *cut, size_t index)
{
    return (bzr_piece){&cut->curve, cut->breaks[index], cut->breaks[index + 1]};
}

BZR_INLINE vec2 bzr_chord_of(const bzr_piece *piece)
{
    return piece->to.point - piece->from.point;
}

/* A monotone piece stays in the box of its ends. */
BZR_INLINE bzr_box bzr_box_of_piece(const bzr_piece *piece)
{
    return bzr_box_between(piece->from.point, piece->to.point);
}

BZR_INLINE bool bzr_box_is_near(const bzr_piece *piece, bzr_place p, double radius)
{
    return bzr_box_gap(bzr_box_of_piece(piece), (bzr_box){p.point, p.point}) <= radius;
}

bzr_fat_piece bzr_fatten(const bzr_monotone *cut, size_t index);

/* 1 or -1 if p is clear of a fat line on the chord's left or right, and otherwise 0. */
BZR_INLINE int bzr_side_of(const bzr_piece *piece, bzr_fat_line band, bzr_place p, double radius)
{
    vec2 chord = bzr_chord_of(piece);
    double cross = bzr_cross(chord, p.point - piece->from.point);
    double margin = (fabs(chord[X]) + fabs(chord[Y])) * (radius + BZR_PLACE_ROUNDING);
    return (cross > band.high + margin) - (cross < band.low - margin);
}

/* Whether one piece's fat line keeps clear of the other piece. */
bool bzr_fat_lines_part(const bzr_fat_piece *a, const bzr_fat_piece *b, double radius);

/* 1 if y rises with x, -1 if it falls, and 0 for a horizontal or vertical piece. */
BZR_INLINE double bzr_slope_sign(const bzr_piece *piece)
{
    vec2 chord = bzr_chord_of(piece);
    return chord[X] == 0 || chord[Y] == 0 ? 0 : (chord[X] > 0) == (chord[Y] > 0) ? 1 : -1;
}

/* A horizontal or vertical piece is a graph over either diagonal. */
BZR_INLINE double bzr_diagonal(const bzr_piece *piece)
{
    return bzr_slope_sign(piece) < 0 ? -1 : 1;
}

/* Diagonal coordinates, in which a piece with this diagonal is a graph with slopes within 1. */
BZR_INLINE double bzr_along(vec2 p, double diagonal)
{
    return p[X] + diagonal * p[Y];
}

BZR_INLINE double bzr_across(vec2 p, double diagonal)
{
    return p[Y] - diagonal * p[X];
}

/* The distance by which nearness is judged. */
BZR_INLINE double bzr_apart(bzr_place p, bzr_place q)
{
    return bzr_max_norm(p.point - q.point);
}

/* By the ordinary distance, in which tolerances are given. */
BZR_INLINE bool bzr_lie_within(double distance, bzr_place p, bzr_place q)
{
    return bzr_within(p.point - q.point, distance);
}

/* The place on a piece that faces p, or else its nearer end. A diagonal of 0 matches x alone. */
bzr_place bzr_facing(const bzr_piece *piece, bzr_place p, double diagonal);

/* Whether stretches a and b of two pieces cross an odd number of times. */
bool bzr_cross_oddly(const bzr_fat_piece *whole_a, const bzr_piece *a, const bzr_fat_piece *whole_b,
                     const bzr_piece *b);

#endif
