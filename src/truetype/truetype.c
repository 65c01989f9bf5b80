/* Masters of a font to TrueType points: bezier_spline_truetype for arrays of cubics, and
 * bezier_path_truetype for glyphs. Each cubic takes the most points that any master needs. */
#include "base/results.h"
#include "core/batch.h"
#include "path/path.h"
#include "plane/frame.h"
#include "quadratic_spline.h"

/* The fraction of the floor that is kept back from the tolerance: 512 roundoffs. A control point
 * takes under 200, and a reader's midpoint one more. */
#define ROUNDING 0.25
/* In the frame, a larger limit would allow control points so far off that they round by more. */
#define MOST_LIMIT 4
/* Under that limit no control point is farther out than this, in the frame. */
#define MOST_REACH 32

typedef struct {
    size_t masters;
    /* The input: `count` cubics for each master, or else a path for each. */
    size_t count;
    const double *cubics;
    const bezier_path *const *paths;
    bzr_frame frame;
    double limit; /* of the gap, in the frame */
} source;

typedef struct {
    size_t *ends;
    size_t capacity;
    double *points;
    uint8_t *on_curve;
    size_t count; /* so far, whether or not they fit */
} sink;

static size_t degree_in(const source *s, size_t master, size_t segment)
{
    return s->paths ? bzr_segment(s->paths[master], segment)->degree : 3;
}

static const vec2 *points_in(const source *s, size_t master, size_t segment)
{
    return s->paths ? bzr_points(bzr_segment(s->paths[master], segment))
                    : bzr_as_vectors(s->cubics) + 4 * (master * s->count + segment);
}

/* A master's segment in the frame, raised to a degree of 2 or 3. */
BZR_INLINE void load(const source *s, size_t master, size_t segment, size_t degree, vec2 p[4])
{
    size_t own = degree_in(s, master, segment);
    const vec2 *points = points_in(s, master, segment);
    for (size_t i = 0; i < 4; i++)
        p[i] = points[i < own ? i : own] * s->frame.scale;
    bzr_raise_vectors(own, p, degree);
}

static void put(const source *s, sink *out, size_t index, size_t master, vec2 point, bool on_curve)
{
    if (index >= out->capacity)
        return;
    bzr_as_vectors(out->points)[index * s->masters + master] = point;
    if (out->on_curve)
        out->on_curve[index] = on_curve;
}

static void put_end(const source *s, sink *out, size_t segment, bool last)
{
    for (size_t master = 0; master < s->masters; master++) {
        size_t point = last ? degree_in(s, master, segment) : 0;
        put(s, out, out->count, master, points_in(s, master, segment)[point], true);
    }
    out->count++;
}

/* The start of a segment and its off-curve points. */
static bezier_status put_segment(const char *call, const source *s, sink *out, size_t segment)
{
    size_t degree = 0, n = 1;
    vec2 p[4];
    put_end(s, out, segment, false);
    for (size_t master = 0; master < s->masters; master++)
        degree = degree_in(s, master, segment) > degree ? degree_in(s, master, segment) : degree;
    if (degree < 2)
        return BEZIER_OK;
    for (size_t master = 0; degree == 3 && master < s->masters; master++) {
        load(s, master, segment, degree, p);
        size_t needed = bzr_quadratic_spline_size(p, s->limit);
        n = needed > n ? needed : n;
    }
    for (size_t master = 0; master < s->masters; master++) {
        load(s, master, segment, degree, p);
        for (size_t i = 0; i < n; i++) {
            vec2 point =
                (degree == 3 ? bzr_quadratic_spline_control(p, n, i) : p[1]) * s->frame.unit;
            if (!vec_all_finite(point))
                return FAIL(call, BEZIER_ERROR_NOT_FINITE, "spline %zu of master %zu overflows",
                            segment, master);
            put(s, out, out->count + i, master, point, false);
        }
    }
    if (__builtin_add_overflow(out->count, n + 2, &(size_t){0})) /* room for two more ends */
        return FAIL(call, BEZIER_ERROR_LIMIT, "there are more points than memory can hold");
    out->count += n;
    return BEZIER_OK;
}

/* In an array, each cubic is an open contour of its own. */
static bezier_status put_contours(const char *call, const source *s, sink *out)
{
    size_t contours = s->paths ? s->paths[0]->contour_count : s->count;
    for (size_t k = 0, segment = 0; k < contours; k++) {
        bzr_contour contour = s->paths ? s->paths[0]->contours[k] : (bzr_contour){.end = k + 1};
        for (; segment < contour.end; segment++)
            TRY(put_segment(call, s, out, segment));
        if (!contour.closed)
            put_end(s, out, segment - 1, true);
        if (out->ends)
            out->ends[k] = out->count;
    }
    return BEZIER_OK;
}

static bezier_status convert(const char *call, source s, double magnitude, double tolerance,
                             sink out, size_t *point_count)
{
    double floor = bzr_point_floor(magnitude);
    TRY(bzr_check_positive_tolerance(call, tolerance));
    TRY(bzr_check_floor(call, tolerance, floor));
    TRY(bzr_check_pointer(call, "point_count", point_count));
    if (out.capacity > 0)
        TRY(bzr_check_pointer(call, "points", out.points));
    s.frame = bzr_drawing_frame(magnitude);
    s.limit = bzr_min((tolerance - ROUNDING * floor) * s.frame.scale, MOST_LIMIT);
    /* If a point might overflow, a dry run finds out before anything is written. */
    if (isinf(MOST_REACH * s.frame.unit))
        TRY(put_contours(call, &s, &(sink){.capacity = 0}));
    TRY(put_contours(call, &s, &out));
    return bzr_report_count(call, out.count, out.capacity, point_count);
}

static bezier_status check_masters(const char *call, size_t masters, size_t bytes)
{
    if (masters == 0)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "masters is 0");
    return masters <= PTRDIFF_MAX / bytes
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_LIMIT, "masters is %zu, more than memory can hold",
                      masters);
}

bezier_status bezier_spline_truetype(size_t masters, size_t count, const double *cubics,
                                     double tolerance, size_t *ends, size_t capacity,
                                     double *points, size_t *point_count)
{
    const size_t point_bytes = 2 * sizeof(double), cubic_bytes = 4 * point_bytes;
    TRY(check_masters(__func__, masters, cubic_bytes));
    TRY(bzr_check_count(__func__, count, masters * cubic_bytes));
    if (count > 0)
        REQUIRE(cubics);
    double magnitude = 0;
    for (size_t i = 0; i < masters * count; i++) {
        if (!bzr_all_finite(cubics + 8 * i, 8))
            return FAIL(__func__, BEZIER_ERROR_NOT_FINITE, "cubic %zu of master %zu is not finite",
                        i % count, i / count);
        magnitude = bzr_max(magnitude, bzr_largest(cubics + 8 * i, 8, 1));
    }
    if (count > 0 && capacity > 0)
        TRY(bzr_check_apart(__func__,
                            (bzr_array){"points", points, capacity * masters * point_bytes},
                            (bzr_array){"cubics", cubics, count * masters * cubic_bytes}, false));
    return convert(__func__, (source){.masters = masters, .count = count, .cubics = cubics},
                   magnitude, tolerance,
                   (sink){.ends = ends, .capacity = capacity, .points = points}, point_count);
}

/* That a master has the contours of the first. */
static bezier_status check_compatible(const char *call, const bezier_path *first,
                                      const bezier_path *path, size_t master)
{
    if (path->contour_count != first->contour_count)
        return FAIL(call, BEZIER_ERROR_ARGUMENT,
                    "paths[%zu] has %zu contours, and paths[0] has %zu", master,
                    path->contour_count, first->contour_count);
    for (size_t k = 0; k < path->contour_count; k++) {
        bzr_contour own = path->contours[k], other = first->contours[k];
        size_t start = bzr_contour_start(path, k);
        if (own.end != other.end)
            return FAIL(call, BEZIER_ERROR_ARGUMENT,
                        "contour %zu has %zu segments in paths[%zu], and %zu in paths[0]", k,
                        own.end - start, master, other.end - start);
        if (own.closed != other.closed)
            return FAIL(call, BEZIER_ERROR_ARGUMENT,
                        "contour %zu is closed in only one of paths[0] and paths[%zu]", k, master);
    }
    return BEZIER_OK;
}

bezier_status bezier_path_truetype(size_t masters, const bezier_path *const *paths,
                                   double tolerance, size_t *ends, size_t capacity, double *points,
                                   uint8_t *on_curve, size_t *point_count)
{
    TRY(check_masters(__func__, masters, sizeof(void *)));
    REQUIRE(paths);
    double magnitude = 0;
    for (size_t master = 0; master < masters; master++) {
        if (!paths[master])
            return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "paths[%zu] is NULL", master);
        TRY(check_compatible(__func__, paths[0], paths[master], master));
        for (size_t i = 0; i < paths[master]->segment_count; i++) {
            const bezier_curve *segment = bzr_segment(paths[master], i);
            if (segment->rational || segment->degree > 3)
                return FAIL(__func__, BEZIER_ERROR_ARGUMENT,
                            "segment %zu of paths[%zu] is rational or above degree 3", i, master);
            magnitude = bzr_max(magnitude, bzr_magnitude(segment));
        }
    }
    sink out = {.ends = ends, .capacity = capacity, .points = points, .on_curve = on_curve};
    return convert(__func__, (source){.masters = masters, .paths = paths}, magnitude, tolerance,
                   out, point_count);
}
