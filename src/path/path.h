/* Paths: the handle here, the builder in builder.h, and a file for each call that makes or unpacks
 * one without measuring it. estimate.h serves the floors above, whose results grow with a
 * tolerance.
 *
 * - A *segment* is a plane curve, and a *contour* a chain of segments, each of which starts exactly
 *   where the last one ends. A *closed* contour also ends exactly on its start.
 * - A *joint* is the point between two segments. */
#ifndef BZR_PATH_PATH_H
#define BZR_PATH_PATH_H

#include "measure/measure.h"
#include "plane/box.h"

typedef struct {
    size_t end; /* one past its last segment */
    bool closed;
} bzr_contour;

/* One allocation: these fields, the segments back to back, the offsets and the contours. */
struct bezier_path {
    size_t segment_count, contour_count;
    const size_t *offsets;
    const bzr_contour *contours;
    const char *segments; /* what the offsets count from */
};

BZR_INLINE const bezier_curve *bzr_segment(const bezier_path *path, size_t index)
{
    return (const bezier_curve *)(const void *)(path->segments + path->offsets[index]);
}

/* A plane curve as one open contour, until the end of the block. */
#define BZR_PATH_OF(curve) \
    (&(bezier_path){1, 1, (size_t[]){0}, (bzr_contour[]){{1, false}}, (const char *)(curve)})

BZR_INLINE size_t bzr_contour_start(const bezier_path *path, size_t contour)
{
    return contour ? path->contours[contour - 1].end : 0;
}

BZR_INLINE bezier_status bzr_check_segment_degree(const char *call, size_t degree)
{
    if (degree == 0)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "degree is 0, which no segment has");
    return bzr_check_measurable_degree(call, degree);
}

/* That of the control points of the segments from `first` up to `end`. */
bzr_box bzr_box_of_segments(const bezier_path *path, size_t first, size_t end);

/* The largest absolute control coordinate; 0 for no segments. */
double bzr_path_magnitude(const bezier_path *path);

#endif
