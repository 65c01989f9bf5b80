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

/* The first segment's offset: room for those fields, with a double's alignment. */
enum { BZR_PATH_HEADER = (sizeof(bezier_path) + 7) / 8 * 8 };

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

/* The arrays of a path that is still to be filled. */
typedef struct {
    char *segments;
    size_t *offsets;
    bzr_contour *contours;
} bzr_path_arrays;

/* Allocates a path with the counts and sizes of `model`, for a call that maps each segment to one
 * of the same shape and so needs no builder. */
bezier_status bzr_path_allocate_like(const char *call, const bezier_path *model, bezier_path **out,
                                     bzr_path_arrays *arrays);

/* That of the control points of the segments from `first` up to `end`. */
bzr_box bzr_box_of_segments(const bezier_path *path, size_t first, size_t end);

/* The largest absolute control coordinate; 0 for no segments. */
double bzr_path_magnitude(const bezier_path *path);

#endif
