/* The contacts between one piece of each curve: a cell of the square of parameters. */
#ifndef BZR_INTERSECT_CELL_H
#define BZR_INTERSECT_CELL_H

#include "components.h"

/* Fractions of the tolerance. Near places are within it in every direction if the radius is under
 * 1 / sqrt(2), and a place that moves to an end must be within it after rounding too. */
#define BZR_RADIUS_FRACTION 0.68
#define BZR_SNAP_FRACTION 0.97

/* A tolerance of at least the floor, in the frame of this magnitude. */
BZR_INLINE double bzr_contact_tolerance(const bzr_frame *frame, double tolerance, double magnitude)
{
    return bzr_clamp(bzr_local_length(frame, tolerance),
                     bzr_local_length(frame, magnitude) * BZR_FLOOR, BZR_COARSEST);
}

typedef struct {
    const char *call;
    double radius; /* places are near when bzr_apart is at most this */
    size_t steps;  /* so far, against the limit on work */
    bzr_components components;
} bzr_search;

/* A side of a cell is an end of one piece against the whole of the other. At most one component
 * meets it. */
enum { BZR_A_FROM, BZR_A_TO, BZR_B_FROM, BZR_B_TO, BZR_SIDES };

typedef struct {
    bzr_pair pair;    /* the nearest */
    size_t component; /* or BZR_NO_COMPONENT */
} bzr_side;

/* Adds the cell's components to the search, and says which of them meets each side. */
bezier_status bzr_search_cell(bzr_search *search, const bzr_fat_piece *whole_a,
                              const bzr_fat_piece *whole_b, bzr_side sides[BZR_SIDES]);

#endif
