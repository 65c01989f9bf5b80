/* Lengths along a path, and the places that they mark. Each call has the file of its name. length.h
 * sums the lengths, this ruler keeps them, and stretch.h cuts out a *stretch*: what lies between
 * two lengths along a contour. */
#ifndef BZR_ALONG_RULER_H
#define BZR_ALONG_RULER_H

#include "length.h"

/* The starts take half of the tolerance, which leaves this fraction for work within one segment. */
#define BZR_SEGMENT_FRACTION 0.5

struct bezier_path_ruler {
    const bezier_path *path;
    double tolerance; /* for work within one segment */
    double starts[];  /* the length before each segment, and then the whole */
};

bezier_status bzr_path_ruler_create(const char *call, const bezier_path *path, double tolerance,
                                    bezier_path_ruler **out);

/* The segment from `first` up to `end` that leaves from a length, or the last with any length. So
 * it has some length itself, unless none has. */
BZR_INLINE size_t bzr_segment_at(const double *starts, size_t first, size_t end, double length)
{
    for (size_t count = end - first; count > 1; count -= count / 2) {
        double start = starts[first + count / 2];
        first += start <= length && start < starts[end] ? count / 2 : 0;
    }
    return first;
}

/* bezier_path_ruler_locate on behalf of another call, for outputs that are there. */
bezier_status bzr_locate(const char *call, const bezier_path_ruler *ruler, double length,
                         size_t *segment, double *t);

#endif
