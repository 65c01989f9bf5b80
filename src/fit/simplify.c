#include "cover.h"
#include "fit.h"

static bezier_status draw_simplified(bezier_builder *b, const bezier_path *path,
                                     double corner_angle, double tolerance)
{
    for (size_t k = 0; k < path->contour_count; k++) {
        bzr_input input;
        bezier_status status = bzr_read_contour(b->call, path, k, corner_angle, tolerance, &input);
        if (status == BEZIER_OK)
            status = bzr_cover(b, &input);
        bzr_input_close(&input);
        TRY(status);
    }
    return BEZIER_OK;
}

bezier_status bezier_path_simplify(const bezier_path *path, double corner_angle, double tolerance,
                                   bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(path);
    TRY(bzr_check_fit(__func__, corner_angle, tolerance, bzr_path_magnitude(path)));
    bezier_builder b;
    bzr_builder_open(__func__, &b);
    return bzr_builder_conclude(&b, draw_simplified(&b, path, corner_angle, tolerance), out);
}
