/* Approximation of paths by quadratics or cubics. approximate.c chooses where to cut. span.h makes
 * one try, with fit_cubic.h to propose a cubic and frechet.h to prove it, by parabola.h if it can.
 * ellipse.h has the closed
 * forms for arcs, and cusps.h the places where no tangent is kept. */
#ifndef BZR_APPROXIMATE_APPROXIMATE_H
#define BZR_APPROXIMATE_APPROXIMATE_H

#include "path/path.h"

/* bezier_path_approximate, for checked arguments and on behalf of another call. */
bezier_status bzr_approximate(const char *call, const bezier_path *path, size_t degree,
                              double tolerance, bezier_path **out);

#endif
