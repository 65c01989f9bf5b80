/* The length along a path at a segment's parameter, with the caller's ruler or one of its own. */
#include "ruler.h"

static bezier_status length_at(const char *call, const bezier_path_ruler *ruler, size_t segment,
                               double t, double *length)
{
    TRY(bzr_check_pointer(call, "ruler", ruler));
    if (segment >= ruler->path->segment_count)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "segment is %zu, and path has %zu", segment,
                    ruler->path->segment_count);
    TRY(bzr_check_parameter(call, "t", t));
    TRY(bzr_check_pointer(call, "length", length));
    /* A joint gets the ruler's own number from either side, and nothing before it gets more. */
    double start = ruler->starts[segment], end = ruler->starts[segment + 1], part = 0;
    if (t > 0 && t < 1)
        TRY(bzr_segment_length(call, bzr_segment(ruler->path, segment), t, ruler->tolerance,
                               &part));
    *length = t < 1 ? bzr_min(start + part, end) : end;
    return BEZIER_OK;
}

bezier_status bezier_path_ruler_length_at(const bezier_path_ruler *ruler, size_t segment, double t,
                                          double *length)
{
    return length_at(__func__, ruler, segment, t, length);
}

bezier_status bezier_path_length_at(const bezier_path *path, size_t segment, double t,
                                    double tolerance, double *length)
{
    bezier_path_ruler *ruler = NULL;
    TRY(bzr_path_ruler_create(__func__, path, tolerance, &ruler));
    bezier_status status = length_at(__func__, ruler, segment, t, length);
    free(ruler);
    return status;
}
