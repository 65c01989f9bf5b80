/* Tangents and curvatures at a block of parameters, in loops that the compiler vectorises.
 *
 * They serve plane quadratics, conics and cubics where these move *briskly*: so far from a
 * stationary point that the single calls' tests of rounding must pass. There they give those calls'
 * bits. Any other parameter or curve gets NaN, and is left to the single calls' code. */
#ifndef BZR_MEASURE_BRISK_H
#define BZR_MEASURE_BRISK_H

#include "hodograph.h"

/* Parameters in a block: enough to hide the loops' starts, in a kilobyte of stack. */
enum { BZR_BRISK_BLOCK = 64 };

/* How many of `count` parameters are in the block that starts at `first`. */
BZR_INLINE size_t bzr_brisk_count(size_t first, size_t count)
{
    return count - first < BZR_BRISK_BLOCK ? count - first : BZR_BRISK_BLOCK;
}

/* Writes the two coordinates of each unit tangent. The NaN is in x. */
void bzr_brisk_tangents(const bzr_hodograph *h, size_t count, const double *t, double *restrict x,
                        double *restrict y);

/* Does not ask whether the curve is straight. A result may have overflowed. */
void bzr_brisk_curvatures(const bzr_hodograph *h, size_t count, const double *t,
                          double *restrict curvatures);

#endif
