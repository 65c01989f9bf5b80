/* Regions: overlap removal, boolean operations and offsets. Every call ends in bzr_combine.
 * docs/region-design.md gives the design, and why its decisions cannot contradict each other.
 *
 * 1. cut.c cuts the segments into monotone edges.
 * 2. weld.c merges near vertices, cuts edges at near vertices, and merges coincident edges.
 * 3. sweep.c keeps the edges that the sweep line meets in one list from bottom to top, the *sweep
 *    status*, and reads winding numbers off that. crossing.c says when neighbours change places.
 * 4. borders.c follows the borders that the sweep found, and runs.c draws them as pieces of the
 *    input.
 *
 * - A *source* is an input segment that is more than a point, or the line that closes a contour.
 * - An *edge* is a piece of a source whose control points are monotone in x and in y. It only
 *   stands in for the source: the result is cut from the sources themselves.
 * - A *column* is an x at which the sweep can stand: a multiple of BZR_COLUMN_STEP. An edge's
 *   *height* is its y at a column.
 * - An *event* is a vertex of the welded edges, at which the sweep line stops.
 * - A *border* is a stretch of an edge between two vertices, with the result on its left only.
 * - A *run* is a stretch of a source that becomes one segment of the result.
 *
 * Coordinates are local, and distances are the larger of the differences in x and y. */
#ifndef BZR_REGION_REGION_H
#define BZR_REGION_REGION_H

#include "path/path.h"

/* The least tolerance, as a fraction of the magnitude: 10 bits above the floor, for welding. */
#define BZR_LEAST_REGION_TOLERANCE 0x1p-32
/* The least at which the weld's two rounds still fit. */
#define BZR_LEAST_OWN_TOLERANCE 0x1p-34

/* The second operand's `path` may be NULL, for no region. */
typedef struct {
    const bezier_path *path;
    bezier_fill_rule rule;
    bool solid; /* it is a solid stroke, whose open contours no other may cancel */
} bzr_region;

/* What is to become of details near the tolerance. */
typedef struct {
    double tolerance;
    /* 0 keeps the promises of the boolean calls. Otherwise the input is of our own making: its
     * small loops go, as do contours and cracks that fit in a strip this wide, and the least
     * tolerance is BZR_LEAST_OWN_TOLERANCE. */
    double sliver;
} bzr_detail;

/* The arguments have been checked. */
bezier_status bzr_combine(const char *call, bzr_region a, bzr_region b, bezier_boolean operation,
                          bzr_detail detail, bezier_path **out);

#endif
