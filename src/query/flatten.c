/* Contours as polylines.
 *
 * Vertices go as one over the tolerance's root. So a *rehearsal*, which only counts them at a
 * coarser tolerance, foretells too many at a small share of their cost. */
#include "path/path.h"

#include "base/work_limits.h"

/* The first rehearsal makes so many times fewer vertices. While the outcome is in doubt, the next
 * saves so many times less; together they add under a third to the work. */
enum { FIRST_SAVING = 256, SAVING_STEP = 8 };
/* A segment is rehearsed only if the bound on its vertices is still this large. That bound is some
 * times too high, so below it the count would be mostly that of its turns. */
enum { LEAST_REHEARSED = 32 };

/* A bound on the vertices that a segment adds. Their number is near the integral of the root of
 * curvature over 8 tolerances, so at most the root of length times turning over that. The control
 * polygon bounds both: each leg is under 3 reaches long, and turns by at most pi. That gives a
 * factor of 1.1, and the rest is for chords that are shorter than they could be. */
static double most_vertices(const bezier_curve *curve, double tolerance)
{
    if (curve->degree == 1)
        return 0;
    const double *p = curve->points;
    double reach = 0;
    for (size_t i = 1; i <= curve->degree; i++)
        reach = bzr_max(reach, bzr_max(fabs(p[2 * i] - p[0]), fabs(p[2 * i + 1] - p[1])));
    const double factor = 1.5;
    return factor * curve->degree * sqrt(reach / tolerance);
}

static bezier_status too_many(const char *call)
{
    return FAIL(call, BEZIER_ERROR_LIMIT, "tolerance would take more than 2^24 vertices");
}

/* The range in which a number of added vertices is expected. */
typedef struct {
    double least, most;
} forecast;

static bezier_status rehearse(const char *call, const bezier_curve *curve, double tolerance,
                              double saving, forecast *f)
{
    *f = (forecast){.least = 0, .most = most_vertices(curve, tolerance)};
    if (f->most < LEAST_REHEARSED * saving)
        return BEZIER_OK;
    size_t count = 0;
    double floor = bzr_point_floor(bzr_magnitude(curve));
    TRY(bzr_check_floor(call, tolerance, floor));
    /* Flattening keeps half the floor back, which matters only at the true tolerance. */
    TRY(bzr_flatten(call, curve, (tolerance - floor / 2) * saving * saving, 0, NULL, NULL, &count));
    /* The ends, and up to two for each sharp turn, are there at any tolerance. */
    double fixed = 2.0 * curve->degree;
    *f = (forecast){.least = bzr_max((double)count - fixed, 0) * saving,
                    .most = ((double)count + fixed) * saving};
    return f->least > (double)bzr_most.curve_vertices ? bzr_too_many_vertices(call) : BEZIER_OK;
}

/* Refuses a tolerance that is hopeless for the segments from `first` up to `end`, or for one. */
static bezier_status foresee(const char *call, const bezier_path *path, size_t first, size_t end,
                             double tolerance)
{
    double most = 0;
    for (size_t i = first; i < end; i++)
        most += most_vertices(bzr_segment(path, i), tolerance);
    bool in_doubt = most > (double)bzr_most.curve_vertices;
    for (int saving = FIRST_SAVING; in_doubt && saving > 1; saving /= SAVING_STEP) {
        forecast all = {0}, one;
        for (size_t i = first; i < end; i++) {
            TRY(rehearse(call, bzr_segment(path, i), tolerance, saving, &one));
            all.least += one.least;
            all.most += one.most;
            if (all.least > (double)bzr_most.made)
                return too_many(call);
        }
        in_doubt = all.most > (double)bzr_most.made;
    }
    return BEZIER_OK;
}

/* Flattens the contours from `first` up to `end`, one after another. `ends` may be NULL. */
static bezier_status flatten(const char *call, const bezier_path *path, size_t first, size_t end,
                             double tolerance, size_t capacity, double *points, size_t *ends,
                             size_t *count)
{
    TRY(bzr_check_positive_tolerance(call, tolerance));
    TRY(bzr_check_pointer(call, "count", count));
    if (capacity > 0)
        TRY(bzr_check_pointer(call, "points", points));
    size_t i = bzr_contour_start(path, first), total = 0, added = 0;
    TRY(foresee(call, path, i, bzr_contour_start(path, end), tolerance));
    for (size_t k = first; k < end; k++) {
        /* Each segment's first vertex overwrites the last one's last, which is the same point. */
        for (total++; i < path->contours[k].end; i++) {
            size_t at = total - 1, made = 0, room = at < capacity ? capacity - at : 0;
            TRY(bzr_flatten(call, bzr_segment(path, i), tolerance, room, NULL,
                            room ? points + 2 * at : NULL, &made));
            total = at + made;
            added += made - 2;
            if (added > bzr_most.made)
                return too_many(call);
        }
        if (ends)
            ends[k - first] = total;
    }
    return bzr_report_count(call, total, capacity, count);
}

bezier_status bezier_path_flatten(const bezier_path *path, size_t contour, double tolerance,
                                  size_t capacity, double *points, size_t *count)
{
    TRY(bzr_on_behalf(__func__, bezier_path_contour(path, contour, NULL, NULL, NULL)));
    return flatten(__func__, path, contour, contour + 1, tolerance, capacity, points, NULL, count);
}

bezier_status bezier_path_flatten_all(const bezier_path *path, double tolerance, size_t *ends,
                                      size_t capacity, double *points, size_t *count)
{
    REQUIRE(path);
    return flatten(__func__, path, 0, path->contour_count, tolerance, capacity, points, ends,
                   count);
}
