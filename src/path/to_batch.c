/* A path's segments as a batch of one degree. */
#include "path.h"

static bezier_status check_segments(const char *call, const bezier_path *path, size_t degree)
{
    for (size_t i = 0; i < path->segment_count; i++) {
        const bezier_curve *segment = bzr_segment(path, i);
        if (segment->rational)
            return FAIL(call, BEZIER_ERROR_ARGUMENT,
                        "segment %zu is rational; approximate the path first", i);
        if (segment->degree > degree)
            return FAIL(call, BEZIER_ERROR_ARGUMENT,
                        "segment %zu has degree %d, above %zu; approximate the path first", i,
                        segment->degree, degree);
    }
    return BEZIER_OK;
}

BZR_INLINE void copy_points(size_t degree, const vec2 *from, vec2 *to)
{
    for (size_t i = 0; i <= degree; i++)
        to[i] = from[i];
}

bezier_status bezier_path_to_batch(const bezier_path *path, size_t degree, size_t capacity,
                                   double *points, size_t *count)
{
    REQUIRE(path);
    TRY(bzr_check_segment_degree(__func__, degree));
    TRY(bzr_check_buffer(__func__, "points", capacity, points, count));
    TRY(check_segments(__func__, path, degree));
    size_t size = bzr_size(2, degree);
    for (size_t i = 0; i < path->segment_count && i < capacity; i++) {
        const bezier_curve *segment = bzr_segment(path, i);
        if (segment->degree == degree)
            BZR_BY_LOW_DEGREE(copy_points, degree, bzr_points(segment),
                              bzr_as_vectors(points + i * size));
        else
            TRY(bzr_on_behalf(__func__, bezier_batch_elevate(1, 2, segment->degree, segment->points,
                                                             degree, points + i * size)));
    }
    return bzr_report_count(__func__, path->segment_count, capacity, count);
}
