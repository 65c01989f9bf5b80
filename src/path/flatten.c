/* A contour as a polyline. */
#include "path.h"

/* A tolerance under this share of the magnitude could ask for too many vertices. A rehearsal then
 * makes REHEARSAL_SAVING times fewer, at that factor squared times the tolerance. */
#define REHEARSED_BELOW 0x1p-24
enum { REHEARSAL_SAVING = 256 };
/* What a segment may take at any tolerance, for its turns: a rehearsal does not multiply these. */
enum { FIXED_VERTICES = 4 };

/* Each segment's first vertex overwrites the last one's last, which is the same point. */
static bezier_status flatten_segments(const char *call, const bezier_path *path, size_t first,
                                      size_t count, double tolerance, size_t capacity,
                                      double *points, size_t *total)
{
    *total = 1;
    for (size_t i = first; i < first + count; i++) {
        size_t at = *total - 1, made = 0, room = at < capacity ? capacity - at : 0;
        TRY(bzr_flatten(call, bzr_segment(path, i), tolerance, room, NULL,
                        room ? points + 2 * at : NULL, &made));
        *total = at + made;
        if (*total > BZR_MOST_MADE + count)
            return FAIL(call, BEZIER_ERROR_LIMIT, "tolerance would take more than 2^24 vertices");
    }
    return BEZIER_OK;
}

bezier_status bezier_path_flatten(const bezier_path *path, size_t contour, double tolerance,
                                  size_t capacity, double *points, size_t *count)
{
    size_t first = 0, segments = 0, total;
    TRY(bzr_on_behalf(__func__, bezier_path_contour(path, contour, &first, &segments, NULL)));
    TRY(bzr_check_positive_tolerance(__func__, tolerance));
    REQUIRE(count);
    if (capacity > 0)
        REQUIRE(points);
    /* Vertices go as one over the tolerance's root, so a coarse count foretells a hopeless one. */
    if (tolerance < REHEARSED_BELOW * bzr_magnitude(bzr_segment(path, first))) {
        TRY(flatten_segments(__func__, path, first, segments,
                             tolerance * (REHEARSAL_SAVING * REHEARSAL_SAVING), 0, NULL, &total));
        if (total > FIXED_VERTICES * segments + BZR_MOST_MADE / REHEARSAL_SAVING)
            return FAIL(__func__, BEZIER_ERROR_LIMIT,
                        "tolerance would take more than 2^24 vertices");
    }
    TRY(flatten_segments(__func__, path, first, segments, tolerance, capacity, points, &total));
    return bzr_report_count(__func__, total, capacity, count);
}
