#include "path.h"

void bezier_path_destroy(bezier_path *path)
{
    free(path);
}

size_t bezier_path_segment_count(const bezier_path *path)
{
    return path ? path->segment_count : 0;
}

const bezier_curve *bezier_path_segment(const bezier_path *path, size_t index)
{
    return path && index < path->segment_count ? bzr_segment(path, index) : NULL;
}

size_t bezier_path_contour_count(const bezier_path *path)
{
    return path ? path->contour_count : 0;
}

bezier_status bezier_path_contour(const bezier_path *path, size_t contour, size_t *first,
                                  size_t *count, int32_t *closed)
{
    REQUIRE(path);
    if (contour >= path->contour_count)
        return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "contour is %zu, and path has %zu", contour,
                    path->contour_count);
    if (first)
        *first = bzr_contour_start(path, contour);
    if (count)
        *count = path->contours[contour].end - bzr_contour_start(path, contour);
    if (closed)
        *closed = path->contours[contour].closed;
    return BEZIER_OK;
}

double bzr_path_magnitude(const bezier_path *path)
{
    double largest[2] = {0, 0};
    for (size_t i = 0; i < path->segment_count; i++) {
        const bezier_curve *segment = bzr_segment(path, i);
        for (size_t k = 0; k <= segment->degree; k++)
            for (size_t axis = 0; axis < 2; axis++)
                largest[axis] = bzr_max(largest[axis], fabs(segment->points[2 * k + axis]));
    }
    return bzr_max(largest[0], largest[1]);
}
