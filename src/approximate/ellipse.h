/* The classic quadratics and cubics for an arc of an ellipse, whose error has a closed form. */
#ifndef BZR_APPROXIMATE_ELLIPSE_H
#define BZR_APPROXIMATE_ELLIPSE_H

#include "plane/conic.h"

/* An arc cut into pieces of equal angle, on the circle of which the ellipse is an affine image. */
typedef struct {
    size_t degree, count; /* of the pieces */
    const vec2 *points;   /* the arc's three control points, which are local */
    double weight;        /* of the middle one, when the others' are 1 */
    double tangent,
        angle; /* of a quarter of the arc's sweep angle; the angle only for several pieces */
    double piece_tangent; /* of a quarter of a piece's sweep angle */
} bzr_ellipse_plan;

/* Plans the fewest such pieces within `limit` of a rational quadratic. False if that is no
 * ellipse's arc, or one for which a search would do much better. */
bool bzr_plan_ellipse(const bzr_controls *arc, size_t degree, double limit, bzr_ellipse_plan *plan);

/* Writes the control points of one piece after its first, which ends the piece before. */
void bzr_ellipse_piece(const bzr_ellipse_plan *plan, size_t index, vec2 *points);

#endif
