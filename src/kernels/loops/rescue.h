/* The slow path, for a block in which a kernel met a NaN or an infinity. */
#ifndef BZR_KERNELS_LOOPS_RESCUE_H
#define BZR_KERNELS_LOOPS_RESCUE_H

#include "kernels/kernels.h"

/* Some axes of some items, of which nothing has been stored yet. */
typedef struct {
    size_t first_item, items;
    size_t first_axis, axes;
    bool one_curve; /* the items are parameters on a single curve */
} bzr_block;

/* Stores each result that exists and NaN for the rest, and notes the earliest fault. */
BZR_COLD void bzr_rescue(bzr_operation operation, const bzr_batch *batch, bzr_block block,
                         bzr_outcome *outcome);

/* Rescues those of the first `count` evaluated points that are not finite. */
BZR_COLD void bzr_rescue_points(const bzr_batch *batch, size_t count, bool one_curve,
                                bzr_outcome *outcome);

#endif
