/* Measures: questions about one curve whose answers are within a tolerance. Each call has the file
 * of its name, and stands on one of four tools:
 *
 * - roots.h finds the roots of a polynomial in the Bernstein basis.
 * - axis.h cuts one coordinate at its *turns*, the roots of its derivative, into monotone
 *   stretches.
 * - hodograph.h holds the *hodograph*, the derivative as a curve. Its norm is the *speed*, and a
 *   *stationary point* is a parameter at which that vanishes: a cusp, or the end of a collapsed
 *   handle.
 * - panels.h integrates the speed, and odometer.h inverts that. deviation.h bounds a piece's
 *   distance from its chord. */
#ifndef BZR_MEASURE_MEASURE_H
#define BZR_MEASURE_MEASURE_H

#include "base/results.h"
#include "core/measurable.h"

/* The whole length as bezier_curve_length gives it, if that call takes a short cut for this curve,
 * as for lines and plane cubics. For any other it gives the total of a walk along the panels. */
bool bzr_direct_length(const bezier_curve *curve, double tolerance, double *length);

BZR_INLINE bezier_status bzr_too_many_vertices(const char *call)
{
    return FAIL(call, BEZIER_ERROR_LIMIT, "tolerance would take more than 2^20 vertices");
}

/* bezier_curve_flatten for the floors above. Counts all vertices and writes the first `capacity`,
 * for checked arguments. */
bezier_status bzr_flatten(const char *call, const bezier_curve *curve, double tolerance,
                          size_t capacity, double *t, double *points, size_t *count);

#endif
