/* One plane cubic as a TrueType spline: n *control points*, which with the cubic's ends and the
 * midpoints between them make n quadratics, each for an equal fraction of t.
 *
 * The *gap* is the spline less the cubic at the same t. It is linear in the points of both, so a
 * bound on it also holds for every blend of masters, which one on the Fréchet distance would not.
 * The caller scales coordinates to below 2, and keeps rounding back from `limit`. */
#ifndef BZR_TRUETYPE_QUADRATIC_SPLINE_H
#define BZR_TRUETYPE_QUADRATIC_SPLINE_H

#include "plane/polynomial.h"

/* The least n whose gap is within `limit`. That of any greater n is too. */
size_t bzr_quadratic_spline_size(const vec2 cubic[4], double limit);

/* Control point i of n, for such an n. */
vec2 bzr_quadratic_spline_control(const vec2 cubic[4], size_t n, size_t i);

#endif
