/* The point and tangent at a length along a path, with the caller's ruler or one of its own. */
#include "ruler.h"

static bezier_status point_at(const char *call, const bezier_path_ruler *ruler, double length,
                              double *point, double *tangent)
{
    size_t index = 0;
    double t = 0;
    TRY(bzr_check_pointer(call, "point", point));
    TRY(bzr_locate(call, ruler, length, &index, &t));
    if (tangent)
        TRY(bzr_on_behalf(call, bezier_curve_tangent(bzr_segment(ruler->path, index), t, tangent)));
    return bezier_curve_evaluate(bzr_segment(ruler->path, index), t, point);
}

bezier_status bezier_path_ruler_point(const bezier_path_ruler *ruler, double length, double *point,
                                      double *tangent)
{
    return point_at(__func__, ruler, length, point, tangent);
}

bezier_status bezier_path_point_at_length(const bezier_path *path, double length, double tolerance,
                                          double *point, double *tangent)
{
    bezier_path_ruler *ruler = NULL;
    TRY(bzr_path_ruler_create(__func__, path, tolerance, &ruler));
    bezier_status status = point_at(__func__, ruler, length, point, tangent);
    free(ruler);
    return status;
}
