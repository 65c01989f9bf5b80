/* The one way in which lengths along a path are summed, so that all calls agree to the last bit. */
#ifndef BZR_ALONG_LENGTH_H
#define BZR_ALONG_LENGTH_H

#include "path/path.h"

/* A sum of lengths that carries its rounding error, and never falls. */
typedef struct {
    double total;
    double lost; /* by rounding the total, and added to the next length */
} bzr_length_sum;

BZR_INLINE void bzr_add_length(bzr_length_sum *sum, double length)
{
    /* What has no length must not get some from the rounding of what came before it. */
    if (length == 0)
        return;
    double addend = length + sum->lost, total = sum->total + bzr_max(addend, 0);
    *sum = (bzr_length_sum){.total = total, .lost = addend - (total - sum->total)};
}

/* A segment's length from 0 to t, as bezier_curve_length gives it. A line's takes less than a call.
 */
BZR_INLINE bezier_status bzr_segment_length(const char *call, const bezier_curve *segment, double t,
                                            double tolerance, double *length)
{
    return bzr_is_steady_line(segment) && bzr_line_length(segment, t, length)
               ? BEZIER_OK
               : bzr_on_behalf(call, bezier_curve_length(segment, 0, t, tolerance, length));
}

/* Finds the length of the segments from `first` up to `end`, within half of the path's tolerance.
 * Unless `starts` is NULL, starts[i] gets the length of those before segment i. */
bezier_status bzr_sum_lengths(const char *call, const bezier_path *path, size_t first, size_t end,
                              double tolerance, double *starts, double *length);

#endif
