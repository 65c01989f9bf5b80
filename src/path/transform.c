/* A path's image under an affine map. Equal points have equal images, so the segments still join.
 */
#include "builder.h"

static bezier_status draw_image(bezier_builder *b, const bezier_path *path, const double *matrix,
                                const double *offset)
{
    for (size_t k = 0, i = 0; k < path->contour_count; k++) {
        for (size_t first = i; i < path->contours[k].end; i++) {
            bezier_curve *made;
            bezier_status status =
                bezier_curve_transform(bzr_segment(path, i), 2, matrix, offset, &made);
            TRY(bzr_draw_made(b, status, made, i == first));
        }
        if (path->contours[k].closed)
            TRY(bzr_close(b));
    }
    return BEZIER_OK;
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
    return bzr_builder_conclude(&b, draw_image(&b, path, matrix, offset), out);
}
