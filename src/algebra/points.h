/* What the calls that start from a caller's list of points share. */
#ifndef BZR_ALGEBRA_POINTS_H
#define BZR_ALGEBRA_POINTS_H

#include "base/checks.h"
#include "base/numbers.h"

/* That there are enough points for a degree, and all finite. */
BZR_INLINE bezier_status bzr_check_points(const char *call, size_t count, size_t dimension,
                                          size_t degree, const double *points)
{
    TRY(bzr_check_dimension(call, dimension));
    TRY(bzr_check_degree(call, "degree", degree));
    if (count <= degree)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "count is %zu, and it takes at least %zu points",
                    count, degree + 1);
    TRY(bzr_check_count(call, count, dimension * sizeof(double)));
    return bzr_check_numbers(call, "points", points, count * dimension);
}

/* A factor for coordinates that keeps sums of any number of their differences from overflow, and
 * gives subnormal ones all their digits. It is a power of two with an exact square root. */
BZR_INLINE double bzr_safe_scale(double magnitude)
{
    return magnitude > 0x1p900 ? 0x1p-100 : magnitude < 0x1p-500 ? 0x1p100 : 1;
}

/* Writes the chord from one point to another, at such a scale. */
BZR_INLINE void bzr_chord(size_t dimension, double scale, const double *from, const double *to,
                          double *chord)
{
    for (size_t axis = 0; axis < dimension; axis++)
        chord[axis] = to[axis] * scale - from[axis] * scale;
}

/* A coordinate moved by a scaled offset. It overflows only if the sum does. */
BZR_INLINE double bzr_displace(double x, double offset, double scale)
{
    return offset == 0 ? x : (x * scale + offset) * (1 / scale);
}

#endif
