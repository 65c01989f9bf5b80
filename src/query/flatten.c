/* Contours as polylines. */
#include "path/estimate.h"

/* Vertices go as one over the tolerance's root, so those of a segment are counted at a coarser
 * tolerance at which its bound is only this. With fewer, the count would be mostly that of its
 * turns. */
#define COUNTED_VERTICES 1024

typedef struct {
    const char *call;
    double tolerance;
} request;

/* A bound on the vertices that a segment adds. Their number is near the integral of the root of
 * curvature over 8 tolerances, so at most the root of length times turning over that. The control
 * polygon bounds both: each leg is under 3 extents long, and turns by at most pi. That gives a
 * factor of 1.1, and the rest is for chords that are shorter than they could be. */
static double bound_vertices(const void *context, const bezier_curve *curve)
{
    if (curve->degree == 1)
        return 0;
    vec2 extent = {0, 0};
    for (size_t i = 1; i <= curve->degree; i++)
        extent = vec_max(extent, vec_abs(bzr_points(curve)[i] - bzr_start_point(curve)));
    const double factor = 1.5, finest = 2 / BZR_FLOOR; /* a finer tolerance is refused */
    return factor * curve->degree *
           sqrt(bzr_min(bzr_max_norm(extent) / ((const request *)context)->tolerance, finest));
}

static bezier_status count_vertices(void *context, const bezier_curve *curve, double *count)
{
    const request *r = context;
    double floor = bzr_point_floor(bzr_magnitude(curve)),
           saving = bound_vertices(r, curve) / COUNTED_VERTICES;
    TRY(bzr_check_floor(r->call, r->tolerance, floor));
    /* Flattening keeps half the floor back, which matters only at the true tolerance. */
    double coarser = (r->tolerance - floor / 2) * saving * saving;
    size_t found = 0;
    TRY(bzr_flatten(r->call, curve, bzr_max(coarser, r->tolerance), 0, NULL, NULL, &found));
    /* The ends, and up to two for each sharp turn, are there at any tolerance. */
    *count =
        saving > 1 ? bzr_max((double)found - 2.0 * curve->degree, 0) * saving : (double)found - 2;
    return *count > (double)bzr_most.curve_vertices ? bzr_too_many_vertices(r->call) : BEZIER_OK;
}

/* Writes a line's ends. */
BZR_INLINE void flatten_line(const bezier_curve *line, size_t capacity, double *points)
{
    for (size_t i = 0; i < 2 && i < capacity; i++)
        bzr_as_vectors(points)[i] = bzr_points(line)[i];
}

/* Flattens the contours from `first` up to `end`, one after another. `ends` may be NULL. */
static bezier_status flatten(const char *call, const bezier_path *path, size_t first, size_t end,
                             double tolerance, size_t capacity, double *points, size_t *ends,
                             size_t *count)
{
    TRY(bzr_check_positive_tolerance(call, tolerance));
    TRY(bzr_check_buffer(call, "points", capacity, points, count));
    size_t i = bzr_contour_start(path, first), total = 0, added = 0;
    bzr_counter counter = {bound_vertices, count_vertices, &(request){call, tolerance}, "vertices"};
    TRY(bzr_estimate(call, path, i, bzr_contour_start(path, end), counter,
                     bzr_most.curve_vertices));
    for (size_t k = first; k < end; k++) {
        /* Each segment's first vertex overwrites the last one's last, which is the same point. */
        for (total++; i < path->contours[k].end; i++) {
            size_t at = total - 1, made = 2, capacity_left = at < capacity ? capacity - at : 0;
            double *place = capacity_left ? points + 2 * at : NULL;
            const bezier_curve *curve = bzr_segment(path, i);
            if (curve->degree == 1)
                flatten_line(curve, capacity_left, place);
            else
                TRY(bzr_flatten(call, curve, tolerance, capacity_left, NULL, place, &made));
            total = at + made;
            added += made - 2;
            if (added > bzr_most.made)
                return bzr_too_many(call, "vertices");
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
