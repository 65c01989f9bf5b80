/* Queries of whole paths: each call has the file of its name, and this is their one shared part,
 * the index. Its queries are beside the plain calls, in nearest.c and winding.c.
 *
 * A *run* is a whole contour's segments, or either half of a longer run. */
#ifndef BZR_QUERY_INDEX_H
#define BZR_QUERY_INDEX_H

#include "path/path.h"
#include "plane/box_tree.h"

/* Halving under 2^32 segments leaves one within so many runs. */
enum { BZR_RUN_DEPTH = 33 };

/* One allocation: these fields, the runs, and the buffer of the two trees. */
struct bezier_path_index {
    const bezier_path *path;
    bzr_box_tree segments, contours; /* the boxes of their control points */
    bzr_box runs[];                  /* that of each run of two or more, at its middle */
};

/* The first segment of a run's second half. No two runs of two or more have the same. */
BZR_INLINE size_t bzr_run_middle(size_t first, size_t end)
{
    return first + (end - first) / 2;
}

#endif
