/* The plane geometry that all floors above share. This file is a curve handle seen as points.
 *
 * - vector.h has the 2-vector, box.h the box, and box_tree.h finds which boxes lie near what.
 * - frame.h scales coordinates into a range in which their products are safe. They are then
 *   *local*, and the caller's are those of the *world*.
 * - segment.h views a curve in a frame: it evaluates, cuts and subtracts curves of any degree.
 *   polynomial.h has the operations on control points, and the bounds that proofs take from them.
 * - turning.h finds where a coordinate turns back, and stationary.h where the velocity vanishes.
 * - conic.h recognises arcs of ellipses. */
#ifndef BZR_PLANE_PLANE_H
#define BZR_PLANE_PLANE_H

#include "core/curve.h"
#include "vector.h"

BZR_INLINE const vec2 *bzr_points(const bezier_curve *curve)
{
    return bzr_as_vectors(curve->points);
}

BZR_INLINE vec2 bzr_start_point(const bezier_curve *curve)
{
    return bzr_points(curve)[0];
}

BZR_INLINE vec2 bzr_end_point(const bezier_curve *curve)
{
    return bzr_points(curve)[curve->degree];
}

BZR_INLINE bool bzr_is_point(const bezier_curve *curve)
{
    for (size_t i = curve->degree; i > 0; i--)
        if (!bzr_same_point(bzr_points(curve)[i], bzr_start_point(curve)))
            return false;
    return true;
}

/* The unit tangent at the start or the end, in the direction of travel. It comes from the nearest
 * control point that is over `floor` from that end, whose distance is `*handle`. 0 if there is
 * none. */
BZR_INLINE vec2 bzr_end_tangent(const bezier_curve *curve, bool last, double floor, double *handle)
{
    const vec2 *p = bzr_points(curve);
    for (size_t n = curve->degree, i = 1; i <= n; i++) {
        vec2 from = p[last ? n - i : 0], to = p[last ? n : i];
        if (bzr_same_point(from, to))
            continue;
        vec2 tangent = bzr_direction(from, to, handle);
        if (*handle > floor)
            return tangent;
    }
    *handle = 0;
    return (vec2){0, 0};
}

/* Holds a line as a curve, without an allocation. */
typedef union {
    bezier_curve curve;
    char bytes[sizeof(bezier_curve) + 2 * sizeof(vec2)];
} bzr_line_buffer;

BZR_INLINE const bezier_curve *bzr_line_in(bzr_line_buffer *buffer, vec2 from, vec2 to)
{
    buffer->curve = (bezier_curve){2, 1, false};
    memcpy(buffer->bytes + sizeof(bezier_curve), (vec2[]){from, to}, 2 * sizeof(vec2));
    return &buffer->curve;
}

#endif
