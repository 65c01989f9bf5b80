#include "ruler.h"

#include "base/list.h"

bezier_status bzr_path_ruler_create(const char *call, const bezier_path *path, double tolerance,
                                    bezier_path_ruler **out)
{
    TRY(bzr_check_pointer(call, "path", path));
    TRY(bzr_check_tolerance(call, tolerance));
    size_t count = path->segment_count;
    bezier_path_ruler *ruler;
    TRY(BZR_ALLOCATE(call, ruler, sizeof *ruler + (count + 1) * sizeof(double), 1));
    ruler->path = path;
    ruler->tolerance = tolerance * BZR_SEGMENT_FRACTION;
    bezier_status status =
        bzr_sum_lengths(call, path, 0, count, tolerance, ruler->starts, &ruler->starts[count]);
    if (status == BEZIER_OK)
        *out = ruler;
    else
        free(ruler);
    return status;
}

bezier_status bezier_path_ruler_create(const bezier_path *path, double tolerance,
                                       bezier_path_ruler **out)
{
    REQUIRE_OUTPUT(out);
    return bzr_path_ruler_create(__func__, path, tolerance, out);
}

void bezier_path_ruler_destroy(bezier_path_ruler *ruler)
{
    free(ruler);
}

double bezier_path_ruler_length(const bezier_path_ruler *ruler)
{
    return ruler ? ruler->starts[ruler->path->segment_count] : 0;
}

bezier_status bzr_locate(const char *call, const bezier_path_ruler *ruler, double length,
                         size_t *segment, double *t)
{
    TRY(bzr_check_pointer(call, "ruler", ruler));
    TRY(bzr_check_finite(call, "length", length));
    if (ruler->path->segment_count == 0)
        return FAIL(call, BEZIER_ERROR_DEGENERATE, "path has no segments");
    length = bzr_max(length, 0);
    size_t i = bzr_segment_at(ruler->starts, 0, ruler->path->segment_count, length);
    double at = 1;
    if (length < ruler->starts[i + 1])
        TRY(bzr_on_behalf(call, bezier_curve_parameter_at_length(bzr_segment(ruler->path, i),
                                                                 length - ruler->starts[i],
                                                                 ruler->tolerance, &at)));
    *segment = i;
    *t = at;
    return BEZIER_OK;
}

bezier_status bezier_path_ruler_locate(const bezier_path_ruler *ruler, double length,
                                       size_t *segment, double *t)
{
    REQUIRE(segment);
    REQUIRE(t);
    return bzr_locate(__func__, ruler, length, segment, t);
}
