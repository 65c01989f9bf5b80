/* Approximation by quadratics or cubics, for the floors above. */
#ifndef BZR_APPROXIMATE_APPROXIMATE_H
#define BZR_APPROXIMATE_APPROXIMATE_H

#include "path/path.h"

/* bezier_path_approximate, for checked arguments and on behalf of another call. */
bezier_status bzr_approximate(const char *call, const bezier_path *path, size_t degree,
                              double tolerance, bezier_path **out);

#endif
