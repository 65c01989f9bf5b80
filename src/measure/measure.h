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
 *   distance from its chord.
 *
 * Those are the careful paths. Most calls first try a plain one: from kernels/plain.h, or
 * plain_roots.h, or polyline_plan.h. */
#ifndef BZR_MEASURE_MEASURE_H
#define BZR_MEASURE_MEASURE_H

#include "base/results.h"
#include "core/measurable.h"

/* Weights would vary its speed. */
BZR_INLINE bool bzr_is_steady_line(const bezier_curve *curve)
{
    return curve->degree == 1 && !curve->rational;
}

/* The length of a fraction of a line. It declines if the whole overflows, since a part may not. */
BZR_INLINE bool bzr_line_length(const bezier_curve *line, double fraction, double *length)
{
    const double *p = line->points;
    double whole = line->dimension == 2 ? bzr_distance(p, p + 2, 2)
                                        : bzr_distance(p, p + line->dimension, line->dimension);
    if (UNLIKELY(!isfinite(whole)))
        return false;
    *length = whole * fraction;
    return true;
}

/* The whole length as bezier_curve_length gives it, if that call takes its plain path for this
 * curve. For any other it gives the total of a walk along the panels. */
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
