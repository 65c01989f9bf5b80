/* Intersection of plane curves. Lines and loops have plain paths, and all else ends in
 * bzr_intersect.
 *
 * Picture the square of parameter pairs (s, t), with the pairs marked at which a(s) is near b(t):
 * the free-space diagram. Each connected *component* of the marked set is one contact.
 *
 * 1. monotone.h cuts each curve into *monotone pieces*, on which neither x nor y turns back. That
 *    cuts the square into *cells*, one for each pair of pieces.
 * 2. intersect.c visits the cells, and skips those whose pieces' boxes or fat lines lie apart.
 * 3. cell.c finds the components in one cell, with gap.h to bound the distance between two pieces.
 * 4. components.h joins those that meet at a cell's side, and intersect.c reports each.
 *
 * - A *place* is a parameter and its point, and a *pair* is a place on each curve.
 * - Places are *near* if neither coordinate differs by more than the search's *radius*.
 * - A piece's *diagonal* is 1 for y = x or -1 for y = -x, whichever slopes as it does. *Along* and
 *   *across* are coordinates on it, in which the piece is a graph with slopes within 1.
 * - Two places *face* each other if they are equally far along, and differ across by their
 *   *gap*. */
#ifndef BZR_INTERSECT_INTERSECT_H
#define BZR_INTERSECT_INTERSECT_H

#include "measure/measure.h"
#include "plane/plane.h"

/* The arguments that every call ends with. */
typedef struct {
    double tolerance;
    size_t capacity;
    bezier_contact *contacts;
    size_t *count;
} bzr_request;

BZR_INLINE bezier_status bzr_check_request(const char *call, bzr_request request)
{
    TRY(bzr_check_tolerance(call, request.tolerance));
    return bzr_check_buffer(call, "contacts", request.capacity, request.contacts, request.count);
}

/* With `b` NULL, finds where `a` meets itself. The arguments have been checked. */
bezier_status bzr_intersect(const char *call, const bezier_curve *a, const bezier_curve *b,
                            bzr_request request);

#endif
