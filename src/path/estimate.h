/* Refuses a tolerance that would make too large a result, long before that is made.
 *
 * No formula knows which segments are simpler curves in disguise, so a formula gives only a
 * generous bound. Where the bounds sum to too much, a sample of the segments is worked on and
 * counted. */
#ifndef BZR_PATH_ESTIMATE_H
#define BZR_PATH_ESTIMATE_H

#include "base/work_limits.h"
#include "path.h"

/* How many vertices or segments a call makes of one segment. */
typedef struct {
    /* Quick, finite, and seldom too low. A segment with a bound of 0 is never counted. */
    double (*bound)(const void *context, const bezier_curve *segment);
    /* The true number, or a little less. */
    bezier_status (*count)(void *context, const bezier_curve *segment, double *count);
    void *context;
    const char *what; /* the plural for messages */
} bzr_counter;

BZR_COLD bezier_status bzr_too_many(const char *call, const char *what);

/* For bzr_estimate. `total` is the sum of the bounds. */
BZR_COLD bezier_status bzr_sample_segments(const char *call, const bezier_path *path, size_t first,
                                           size_t end, const bzr_counter *counter, double total);

/* Fails if the segments from `first` up to `end` would surely make more than the limit, or if
 * counting one fails. It counts none while the bounds sum to at most `safe`. The call must still
 * keep to the limit as it works, since a doubtful case passes here. */
BZR_INLINE bezier_status bzr_estimate(const char *call, const bezier_path *path, size_t first,
                                      size_t end, bzr_counter counter, size_t safe)
{
    double total = 0;
    for (size_t i = first; i < end; i++)
        total += counter.bound(counter.context, bzr_segment(path, i));
    if (total <= (double)safe)
        return BEZIER_OK;
    const bzr_counter copy = counter; /* so that the loop above still knows its function */
    return bzr_sample_segments(call, path, first, end, &copy, total);
}

#endif
