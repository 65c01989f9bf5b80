/* The gap between two stretches that run abreast: a's `across` less b's, at equal `along`. */
#ifndef BZR_INTERSECT_GAP_H
#define BZR_INTERSECT_GAP_H

#include "monotone.h"

typedef struct {
    bool monotonic; /* if so, the bounds are not set */
    double low, high;
} bzr_gap;

bzr_gap bzr_bound_gap(const bzr_arc *a, const bzr_arc *b, double tilt, double noise);

#endif
