/* One cubic close to some points, where less is known of its ends than approximate/fit_cubic.h
 * needs. */
#ifndef BZR_FIT_LOOSE_CUBIC_H
#define BZR_FIT_LOOSE_CUBIC_H

#include "approximate/fit_cubic.h"
#include "plane/vector.h"

typedef struct {
    vec2 cubic[4];
    double error;  /* the distance of the farthest point */
    bool leftward; /* with a loose end: the way that the points would turn the first tangent */
} bzr_loose_fit;

/* As bzr_fit_cubic, but a tangent of 0 is free, and with `loose_end` the last point may move across
 * the curve. The task has as many points as it can hold, and `guess` has a parameter for each. */
bzr_loose_fit bzr_fit_loose_cubic(const bzr_cubic_task *task, bool loose_end, const double *guess);

#endif
