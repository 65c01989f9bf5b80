/* Paths cut into monotone pieces, all in one frame, for intersect.c. */
#ifndef BZR_CONTACTS_PIECES_H
#define BZR_CONTACTS_PIECES_H

#include "base/list.h"
#include "intersect/monotone.h"
#include "path/path.h"
#include "plane/box_tree.h"

#define BZR_NO_PIECE UINT32_MAX

typedef struct {
    bzr_place ends[2]; /* from and to */
    bzr_fat_line fat_line;
    const bezier_curve *curve;
    size_t segment;
    uint32_t neighbours[2]; /* the pieces at its ends; BZR_NO_PIECE where an open contour ends */
    bool vertex[2]; /* whether each end is one: an end of the segment, or where that turns back */
} bzr_path_piece;

typedef struct {
    bzr_frame frame;
    BZR_LIST(bzr_path_piece) list;
} bzr_pieces;

/* Adds a path's pieces in order, without the segments of no length in contours that have others.
 * Segments outside `window` are left out too: pieces are linked across them, which does no harm if
 * nothing that they could meet lies outside. */
bezier_status bzr_add_pieces(const char *call, const bezier_path *path, bzr_box window,
                             bzr_pieces *all);

BZR_INLINE const bzr_path_piece *bzr_path_piece_at(const bzr_pieces *all, size_t index)
{
    return all->list.at + index;
}

/* The piece as intersect/ takes it. Its curve may be filled later. */
BZR_INLINE bzr_fat_piece bzr_fat_piece_in(const bzr_path_piece *piece, const bzr_homogeneous *curve)
{
    /* Field by field: a block copy would store each point in two halves, and stall its next load.
     */
    const bzr_place *ends = piece->ends;
    return (bzr_fat_piece){{curve, {ends[0].t, ends[0].point}, {ends[1].t, ends[1].point}},
                           piece->fat_line};
}

/* Opens and builds the tree of the pieces from `first` up to `end`. */
bezier_status bzr_tree_of_pieces(const char *call, const bzr_pieces *all, size_t first, size_t end,
                                 bzr_box_tree *tree);

#endif
