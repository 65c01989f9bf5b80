/* A proof that a fit stays close to a curve, whatever the parametrisation of either.
 *
 * Their *Fréchet distance* is the shortest leash with which both can be walked from start to end
 * without going back. Each lies within it of the other, and neither skips or repeats a stretch. */
#ifndef BZR_APPROXIMATE_FRECHET_H
#define BZR_APPROXIMATE_FRECHET_H

#include "parabola.h"

/* Whether the piece of `curve` over [from, to] is within `limit` of a polynomial of degree 1 to 3
 * with the control points `fit`. Their ends need not meet. The proof is exact but for rounding,
 * which is that of cutting one piece from each; the caller keeps that back from the limit. */
bzr_verdict bzr_frechet_within(const bzr_homogeneous *curve, double from, double to, size_t degree,
                               const vec2 *fit, double limit);

#endif
