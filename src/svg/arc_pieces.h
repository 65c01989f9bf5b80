/* Finding the elliptical arcs among a path's segments, which no longer know that they were arcs.
 *
 * What is found here is only a guess, for arc_command.h to check. */
#ifndef BZR_SVG_ARC_PIECES_H
#define BZR_SVG_ARC_PIECES_H

#include "path/path.h"
#include "plane/conic.h"

/* The highest degree that is looked at: that of bezier_curve_create_arc's wide arcs. */
enum { BZR_MOST_ARC_DEGREE = 5 };

/* Part of a segment that is about a quarter of an ellipse, or less. */
typedef struct {
    const bezier_curve *segment;
    double from, to; /* parameters */
    vec2 end;
    bzr_ellipse ellipse;
    vec2 turn; /* the cosine and sine of half the sweep angle */
    bool positive;
    double noise; /* lengths on the ellipse that differ by less are taken as equal */
} bzr_arc_piece;

/* Cuts a segment into up to BZR_MOST_ARC_PIECES, and counts them: none if it is no arc. */
size_t bzr_find_arc_pieces(const bezier_curve *segment, bzr_arc_piece *pieces);

/* Cuts a piece at equal steps of its parameter. `count` is a power of two, so those are exact.
 * False if some part is too small to show its ellipse. */
bool bzr_cut_arc_piece(const bzr_arc_piece *whole, size_t count, bzr_arc_piece *pieces);

/* Whether two pieces run the same way round the same ellipse. */
bool bzr_on_same_ellipse(const bzr_arc_piece *a, const bzr_arc_piece *b);

/* The `turn` of pieces that follow each other. Its sine is negative past a whole turn. */
vec2 bzr_total_turn(const bzr_arc_piece *pieces, size_t count);

/* The arrays for a piece. */
typedef struct {
    vec2 points[BZR_MOST_ARC_DEGREE + 1];
    double weights[BZR_MOST_ARC_DEGREE + 1];
} bzr_arc_buffer;

bzr_homogeneous bzr_arc_piece_in(const bzr_arc_piece *piece, const bzr_frame *frame,
                                 bzr_arc_buffer *buffer);

#endif
