/* The contacts between one arc of each curve: a cell of the square of parameters. */
#ifndef BZR_INTERSECT_CELL_H
#define BZR_INTERSECT_CELL_H

#include "components.h"

typedef struct {
    const char *call;
    double reach; /* places are near when bzr_apart is at most this */
    size_t steps;
    bzr_regions regions;
} bzr_search;

/* A side of a cell is an end of one arc against the whole of the other. At most one region meets
 * it. */
enum { BZR_A_FROM, BZR_A_TO, BZR_B_FROM, BZR_B_TO, BZR_SIDES };

typedef struct {
    bzr_pair pair; /* the nearest */
    size_t region; /* or BZR_NO_REGION */
} bzr_side;

bezier_status bzr_search_cell(bzr_search *search, const bzr_bounded *whole_a,
                              const bzr_bounded *whole_b, bzr_side sides[BZR_SIDES]);

#endif
