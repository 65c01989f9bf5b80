/* What a path holds, and the paths that have the same structure. */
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

/* With no matrix, reverses. Equal points have equal images, so the segments still join. */
static bezier_status redraw(bezier_builder *b, const bezier_path *path, const double *matrix,
                            const double *offset)
{
    for (size_t k = 0; k < path->contour_count; k++) {
        size_t contour = matrix ? k : path->contour_count - 1 - k;
        size_t first = bzr_contour_start(path, contour), end = path->contours[contour].end;
        for (size_t i = 0; i < end - first; i++) {
            bezier_curve *made;
            bezier_status status =
                matrix
                    ? bezier_curve_transform(bzr_segment(path, first + i), 2, matrix, offset, &made)
                    : bezier_curve_reverse(bzr_segment(path, end - 1 - i), &made);
            TRY(bzr_draw_made(b, status, made, i == 0));
        }
        if (path->contours[contour].closed)
            TRY(bzr_close(b));
    }
    return BEZIER_OK;
}

bezier_status bezier_path_reverse(const bezier_path *path, bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(path);
    bezier_builder b;
    bzr_builder_open(__func__, &b);
    return bzr_builder_conclude(&b, redraw(&b, path, NULL, NULL), out);
}

bezier_status bezier_path_transform(const bezier_path *path, const double *matrix,
                                    const double *offset, bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(path);
    TRY(bzr_check_numbers(__func__, "matrix", matrix, 4));
    TRY(bzr_check_numbers(__func__, "offset", offset, offset ? 2 : 0));
    bezier_builder b;
    bzr_builder_open(__func__, &b);
    return bzr_builder_conclude(&b, redraw(&b, path, matrix, offset), out);
}
