/* How far the next piece goes. */
#ifndef BZR_FIT_LONGEST_H
#define BZR_FIT_LONGEST_H

#include "piece.h"

/* The size of the last piece, at which the search for the next one starts. */
typedef struct {
    double length; /* as progress */
    size_t edges;
} bzr_stride;

/* Finds a nearly longest piece of two edges or more, which ends at the vertex `last` or before.
 * Short of the goal, its end has this hold. False if none is found. */
bool bzr_find_longest(const bzr_remainder *rest, bzr_stride stride, size_t last, bzr_hold hold,
                      bzr_fitted *piece);

/* A longest piece uses all of the limit near its end, so its last tangent is a poor start for the
 * next. This cuts one with a loose end back to where the next piece starts best. False if it finds
 * no cut from which the next edge can be crossed. */
bool bzr_cut_back(const bzr_remainder *rest, const bzr_fitted *whole, bzr_fitted *piece);

/* The progress from the start of what remains to a vertex. */
BZR_INLINE double bzr_length_to(const bzr_remainder *rest, size_t vertex)
{
    return rest->input->progress[vertex] - rest->input->progress[rest->from.vertex];
}

#endif
