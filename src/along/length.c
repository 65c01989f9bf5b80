#include "length.h"

bezier_status bzr_sum_lengths(const char *call, const bezier_path *path, size_t first, size_t end,
                              double tolerance, double *starts, double *length)
{
    /* Each segment gets an equal fraction, of which its panels take under half. */
    double fraction = tolerance / (double)(path->segment_count + 1);
    bzr_length_sum sum = {0};
    for (size_t i = first; i < end; i++) {
        double part = 0;
        TRY(bzr_segment_length(call, bzr_segment(path, i), 1, fraction, &part));
        if (starts)
            starts[i] = sum.total;
        bzr_add_length(&sum, part);
    }
    return bzr_deliver_number(call, "length", sum.total, length);
}

bezier_status bezier_path_length(const bezier_path *path, double tolerance, double *length)
{
    REQUIRE(path);
    TRY(bzr_check_tolerance(__func__, tolerance));
    REQUIRE(length);
    return bzr_sum_lengths(__func__, path, 0, path->segment_count, tolerance, NULL, length);
}
