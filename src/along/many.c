/* Many queries of a path's ruler: loops over the single calls. */
#include "core/many.h"

bezier_status bezier_path_ruler_locate_many(const bezier_path_ruler *ruler, size_t count,
                                            const double *lengths, size_t *segments, double *t)
{
    REQUIRE(ruler);
    REQUIRE_COLUMNS(__func__, count, BZR_IN(lengths, 1), BZR_OUT(segments, 1), BZR_OUT(t, 1));
    bzr_first_failure first = {.status = BEZIER_OK};
    for (size_t i = 0; i < count; i++)
        if (bzr_item_fails(&first, i,
                           bezier_path_ruler_locate(ruler, lengths[i], segments + i, t + i))) {
            segments[i] = SIZE_MAX;
            bzr_mark_failed(t, i, 1);
        }
    return bzr_report_items(__func__, &first);
}

bezier_status bezier_path_ruler_point_many(const bezier_path_ruler *ruler, size_t count,
                                           const double *lengths, double *points, double *tangents)
{
    REQUIRE(ruler);
    REQUIRE_COLUMNS(__func__, count, BZR_IN(lengths, 1), BZR_OUT(points, 2),
                    BZR_OPTIONAL_OUT(tangents, 2));
    bzr_first_failure first = {.status = BEZIER_OK};
    for (size_t i = 0; i < count; i++)
        if (bzr_item_fails(&first, i,
                           bezier_path_ruler_point(ruler, lengths[i], points + 2 * i,
                                                   BZR_ENTRY(tangents, i, 2)))) {
            bzr_mark_failed(points, i, 2);
            bzr_mark_failed(tangents, i, 2);
        }
    return bzr_report_items(__func__, &first);
}

bezier_status bezier_path_ruler_length_at_many(const bezier_path_ruler *ruler, size_t count,
                                               const size_t *segments, const double *t,
                                               double *lengths)
{
    REQUIRE(ruler);
    REQUIRE_COLUMNS(__func__, count, BZR_IN(segments, 1), BZR_IN(t, 1), BZR_OUT(lengths, 1));
    bzr_first_failure first = {.status = BEZIER_OK};
    for (size_t i = 0; i < count; i++)
        if (bzr_item_fails(&first, i,
                           bezier_path_ruler_length_at(ruler, segments[i], t[i], lengths + i)))
            bzr_mark_failed(lengths, i, 1);
    return bzr_report_items(__func__, &first);
}
