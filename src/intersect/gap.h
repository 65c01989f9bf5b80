/* Bounds on the gap between two stretches whose ends face each other: a's `across` less b's. */
#ifndef BZR_INTERSECT_GAP_H
#define BZR_INTERSECT_GAP_H

#include "monotone.h"

typedef struct {
    bool monotone; /* if so, the bounds are not set */
    double low, high;
} bzr_gap;

/* Legs of the control polygons that are shorter than `noise` count as rounding. */
bzr_gap bzr_bound_gap(const bzr_piece *a, const bzr_piece *b, double diagonal, double noise);

#endif
