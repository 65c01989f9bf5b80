/* Finding the elliptical arcs among a path's segments, which no longer know that they were arcs.
 *
 * What is found here is only a guess, for arc_command.h to check. */
#ifndef BZR_SVG_ARC_PIECES_H
#define BZR_SVG_ARC_PIECES_H

#include "path/path.h"

/* The highest degree that is looked at: that of bezier_curve_create_arc's wide arcs. */
enum { BZR_MOST_ARC_DEGREE = 5 };

/* A rational plane curve as three polynomials: the numerators of x and y, and the denominator. */
typedef struct {
    size_t degree;
    double c[3][BZR_MOST_ARC_DEGREE + 1];
} bzr_lifted;

/* In terms that stay steady as an ellipse nears a circle, where its axes swing freely. */
typedef struct {
    double centre[2];
    double radius;  /* the mean of the two */
    double skew[2]; /* half their difference, at twice the angle of the major axis */
} bzr_ellipse;

/* Part of a segment that is about a quarter of an ellipse, or less. */
typedef struct {
    const bezier_curve *segment;
    double from, to; /* parameters */
    double end[2];
    bzr_ellipse ellipse;
    double
        turn[2]; /* the cosine and sine of half the sweep, on the circle that maps to the ellipse */
    bool positive;
    double noise; /* lengths on the ellipse that differ by less are taken as equal */
} bzr_arc_piece;

/* Cuts a segment into up to BZR_MOST_ARC_PIECES, and counts them: none if it is no arc. */
size_t bzr_find_arc_pieces(const bezier_curve *segment, bzr_arc_piece *pieces);

/* Cuts a piece at equal steps of its parameter. `count` is a power of two, so those are exact.
 * False if some part is too small to show its ellipse. */
bool bzr_cut_arc_piece(const bzr_arc_piece *whole, size_t count, bzr_arc_piece *pieces);

/* Whether two pieces run the same way round the same ellipse. */
bool bzr_share_ellipse(const bzr_arc_piece *a, const bzr_arc_piece *b);

/* The `turn` of pieces that follow each other. Its sine is negative past a whole turn. */
void bzr_total_turn(const bzr_arc_piece *pieces, size_t count, double *turn);

/* A piece in the frame with this origin and scale. The scale is a power of two. */
bzr_lifted bzr_lift_arc_piece(const bzr_arc_piece *piece, const double *origin, double scale);

/* Leaves the second half in `curve`, and returns the first. */
bzr_lifted bzr_halve_lifted(bzr_lifted *curve);

BZR_INLINE void bzr_lifted_point(const bzr_lifted *curve, size_t index, double *point)
{
    for (size_t k = 0; k < 2; k++)
        point[k] = curve->c[k][index] / curve->c[2][index];
}

BZR_INLINE double bzr_cross_product(const double *u, const double *v)
{
    return u[0] * v[1] - u[1] * v[0];
}

#endif
