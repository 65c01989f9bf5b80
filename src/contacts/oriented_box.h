/* Oriented boxes round the nodes of a tree of pieces.
 *
 * Boxes along the axes cannot part long diagonal pieces, as in hatching: most pairs of them overlap
 * though no pieces meet. A rectangle along the longest piece of each node does part them. */
#ifndef BZR_CONTACTS_ORIENTED_BOX_H
#define BZR_CONTACTS_ORIENTED_BOX_H

#include "pieces.h"

typedef struct {
    vec2 centre, axis; /* the axis is a unit vector */
    double half_length, half_width;
} bzr_oriented_box;

/* Writes one for each node, in n log n time. */
void bzr_orient_tree(const bzr_pieces *all, const bzr_box_tree *tree, bzr_oriented_box *rectangles);

/* Whether a gap wider than `margin` runs along a side of either. */
bool bzr_oriented_boxes_part(const bzr_oriented_box *a, const bzr_oriented_box *b, double margin);

#endif
