/* Curves from data. docs/fit-design.md gives the design, and why the result is within the
 * tolerance.
 *
 * 1. fit.c and simplify.c read each contour into input.h, and corners.h marks its corners.
 * 2. cover.h draws it as one piece after another, and longest.h searches for how far each can go.
 * 3. piece.h makes one try: loose_cubic.h proposes a cubic from a few samples, and follow.h proves
 *    it against every edge.
 *
 * - The *input* is the contour that was given: a chain of *edges*, which are lines or curves,
 *   between *vertices*.
 * - A *run* is the input from one corner or end to the next.
 * - A *piece* is a line or cubic that stands for one or more whole edges.
 * - A *node* is where two pieces meet: on or near a vertex, with the tangent that they share.
 * - The *limit* is the tolerance, less what is kept back for rounding. */
#ifndef BZR_FIT_FIT_H
#define BZR_FIT_FIT_H

#include "base/checks.h"
#include "base/numbers.h"

/* The options of both calls, for input whose largest coordinate is `magnitude`. */
BZR_INLINE bezier_status bzr_check_fit(const char *call, double corner_angle, double tolerance,
                                       double magnitude)
{
    TRY(bzr_check_finite(call, "corner_angle", corner_angle));
    if (corner_angle < 0 || corner_angle > BZR_PI)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "corner_angle is %.17g, outside [0, pi] radians",
                    corner_angle);
    TRY(bzr_check_positive_tolerance(call, tolerance));
    return bzr_check_floor(call, tolerance, bzr_point_floor(magnitude));
}

#endif
