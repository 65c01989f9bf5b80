/* Slanted rectangles round the nodes of a tree of pieces.
 *
 * Upright boxes cannot part long diagonal pieces, as in hatching: most pairs of them overlap though
 * no pieces meet. A rectangle along the longest piece of each node does part them. */
#ifndef BZR_CONTACTS_ORIENTED_BOX_H
#define BZR_CONTACTS_ORIENTED_BOX_H

#include "pieces.h"

typedef struct {
    double centre[2], axis[2]; /* the axis is a unit vector */
    double half_length, half_width;
} bzr_slanted;

/* Writes one for each node, in n log n time. */
void bzr_slant_tree(const bzr_pieces *all, const bzr_box_tree *tree, bzr_slanted *rectangles);

/* Whether a gap wider than `margin` runs along a side of either. */
bool bzr_slanted_apart(const bzr_slanted *a, const bzr_slanted *b, double margin);

#endif
