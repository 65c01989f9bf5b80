#include "path.h"

bezier_status bzr_path_allocate_like(const char *call, const bezier_path *model, bezier_path **out,
                                     bzr_path_arrays *arrays)
{
    size_t offsets = (size_t)((const char *)model->offsets - model->segments),
           contours = offsets + model->segment_count * sizeof(size_t),
           bytes = contours + model->contour_count * sizeof(bzr_contour);
    *out = malloc(bytes);
    if (!*out)
        return FAIL(call, BEZIER_ERROR_NO_MEMORY, "no memory for a path of %zu bytes", bytes);
    char *start = (char *)*out;
    *arrays = (bzr_path_arrays){start, (void *)(start + offsets), (void *)(start + contours)};
    **out = (bezier_path){model->segment_count, model->contour_count, arrays->offsets,
                          arrays->contours, start};
    return BEZIER_OK;
}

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

bzr_box bzr_box_of_segments(const bezier_path *path, size_t first, size_t end)
{
    bzr_box box = BZR_NO_BOX;
    for (size_t i = first; i < end; i++)
        box = bzr_box_around(box, bzr_box_of_curve(bzr_segment(path, i)));
    return box;
}

double bzr_path_magnitude(const bezier_path *path)
{
    vec2 largest = {0, 0};
    for (size_t i = 0; i < path->segment_count; i++) {
        const bezier_curve *segment = bzr_segment(path, i);
        for (size_t k = 0; k <= segment->degree; k++)
            largest = vec_max(largest, vec_abs(bzr_points(segment)[k]));
    }
    return bzr_max_norm(largest);
}
