/* Helpers for curves in the plane. */
#ifndef BZR_PLANE_PLANE_H
#define BZR_PLANE_PLANE_H

#include "base/numbers.h"
#include "core/curve.h"

BZR_INLINE const double *bzr_end_point(const bezier_curve *curve)
{
    return curve->points + 2 * (size_t)curve->degree;
}

BZR_INLINE bool bzr_same_point(const double *p, const double *q)
{
    return p[0] == q[0] && p[1] == q[1];
}

/* The box of a plane curve's control points. */
BZR_INLINE void bzr_control_box(const bezier_curve *curve, double *low, double *high)
{
    for (size_t axis = 0; axis < 2; axis++) {
        low[axis] = high[axis] = curve->points[axis];
        for (size_t i = 1; i <= curve->degree; i++) {
            low[axis] = bzr_min(low[axis], curve->points[2 * i + axis]);
            high[axis] = bzr_max(high[axis], curve->points[2 * i + axis]);
        }
    }
}

/* Room for a plane line that needs no allocation. */
typedef union {
    bezier_curve curve;
    char bytes[sizeof(bezier_curve) + 4 * sizeof(double)];
} bzr_line_room;

BZR_INLINE const bezier_curve *bzr_line_in(bzr_line_room *room, const double *from,
                                           const double *to)
{
    room->curve = (bezier_curve){2, 1, false};
    memcpy(room->bytes + sizeof(bezier_curve), (double[]){from[0], from[1], to[0], to[1]},
           4 * sizeof(double));
    return &room->curve;
}

#endif
