#include "fit.h"

#include "cover.h"

static bezier_status draw_fit(bezier_builder *b, size_t count, const double *points, bool closed,
                              double corner_angle, double tolerance)
{
    if (count == 0)
        return BEZIER_OK;
    bzr_input input;
    bezier_status status = bzr_read_points(b->call, count, bzr_as_vectors(points), closed,
                                           corner_angle, tolerance, &input);
    if (status == BEZIER_OK)
        status = bzr_cover(b, &input);
    bzr_input_close(&input);
    return status;
}

bezier_status bezier_path_fit(size_t count, const double *points, int32_t closed,
                              double corner_angle, double tolerance, bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    TRY(bzr_check_count(__func__, count, 2 * sizeof(double)));
    TRY(bzr_check_numbers(__func__, "points", points, 2 * count));
    TRY(bzr_check_fit(__func__, corner_angle, tolerance, bzr_largest(points, 2 * count, 1)));
    bezier_builder b;
    bzr_builder_open(__func__, &b);
    return bzr_builder_conclude(
        &b, draw_fit(&b, count, points, closed != 0, corner_angle, tolerance), out);
}
