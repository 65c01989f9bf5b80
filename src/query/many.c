/* Many queries of a path or its index: loops over the single calls. */
#include "core/many.h"
#include "index.h"

/* Making an index takes about as long as this many plain queries for each halving of the segments,
 * as measured from 8 to 100,000 of them, on one long contour and on scattered circles. A plain
 * search for the nearest point is the slower. Too small a number wastes an index on a few points,
 * and too large a one searches the whole path for each of many. */
#define WINDINGS_FOR_A_HALVING 1.2
#define NEAREST_POINTS_FOR_A_HALVING 0.5

/* Queries go to the index if there is one, and otherwise to the path. */
typedef struct {
    const char *call;
    const bezier_path *path;
    const bezier_path_index *index;
    bezier_path_index *made; /* the index, if it is this call's to free */
} source;

static bezier_status index_if_it_pays(size_t count, double queries_for_a_halving, source *s)
{
    if (s->index ||
        (double)count <= queries_for_a_halving * bzr_exponent((double)s->path->segment_count + 1))
        return BEZIER_OK;
    TRY(bzr_on_behalf(s->call, bezier_path_index_create(s->path, &s->made)));
    s->index = s->made;
    return BEZIER_OK;
}

static bezier_status nearest_many(source s, size_t count, const double *points, size_t *segments,
                                  double *t, double *distances)
{
    REQUIRE_COLUMNS(s.call, count, BZR_IN(points, 2), BZR_OPTIONAL_OUT(segments, 1),
                    BZR_OPTIONAL_OUT(t, 1), BZR_OPTIONAL_OUT(distances, 1));
    TRY(index_if_it_pays(count, NEAREST_POINTS_FOR_A_HALVING, &s));
    bzr_first_failure first = {.status = BEZIER_OK};
    for (size_t i = 0; i < count; i++) {
        const double *point = points + 2 * i;
        size_t segment = SIZE_MAX;
        double at = NAN, distance = NAN; /* a failure leaves these marks */
        bzr_item_fails(&first, i,
                       s.index ? bezier_path_index_nearest(s.index, point, &segment, &at, &distance)
                               : bezier_path_nearest(s.path, point, &segment, &at, &distance));
        if (segments)
            segments[i] = segment;
        if (t)
            t[i] = at;
        if (distances)
            distances[i] = distance;
    }
    bezier_path_index_destroy(s.made);
    return bzr_report_items(s.call, &first);
}

static bezier_status winding_many(source s, size_t count, const double *points, int64_t *windings)
{
    REQUIRE_COLUMNS(s.call, count, BZR_IN(points, 2), BZR_OUT(windings, 1));
    TRY(index_if_it_pays(count, WINDINGS_FOR_A_HALVING, &s));
    bzr_first_failure first = {.status = BEZIER_OK};
    for (size_t i = 0; i < count; i++)
        if (bzr_item_fails(&first, i,
                           s.index
                               ? bezier_path_index_winding(s.index, points + 2 * i, windings + i)
                               : bezier_path_winding(s.path, points + 2 * i, windings + i)))
            windings[i] = INT64_MIN;
    bezier_path_index_destroy(s.made);
    return bzr_report_items(s.call, &first);
}

static bezier_status contains_many(source s, size_t count, const double *points,
                                   bezier_fill_rule rule, int32_t *inside)
{
    TRY(bzr_check_fill_rule(s.call, "rule", rule));
    REQUIRE_COLUMNS(s.call, count, BZR_IN(points, 2), BZR_OUT(inside, 1));
    TRY(index_if_it_pays(count, WINDINGS_FOR_A_HALVING, &s));
    bzr_first_failure first = {.status = BEZIER_OK};
    for (size_t i = 0; i < count; i++) {
        const double *point = points + 2 * i;
        if (bzr_item_fails(&first, i,
                           s.index ? bezier_path_index_contains(s.index, point, rule, inside + i)
                                   : bezier_path_contains(s.path, point, rule, inside + i)))
            inside[i] = -1;
    }
    bezier_path_index_destroy(s.made);
    return bzr_report_items(s.call, &first);
}

bezier_status bezier_path_nearest_many(const bezier_path *path, size_t count, const double *points,
                                       size_t *segments, double *t, double *distances)
{
    REQUIRE(path);
    return nearest_many((source){.call = __func__, .path = path}, count, points, segments, t,
                        distances);
}

bezier_status bezier_path_index_nearest_many(const bezier_path_index *index, size_t count,
                                             const double *points, size_t *segments, double *t,
                                             double *distances)
{
    REQUIRE(index);
    return nearest_many((source){.call = __func__, .index = index}, count, points, segments, t,
                        distances);
}

bezier_status bezier_path_winding_many(const bezier_path *path, size_t count, const double *points,
                                       int64_t *windings)
{
    REQUIRE(path);
    return winding_many((source){.call = __func__, .path = path}, count, points, windings);
}

bezier_status bezier_path_index_winding_many(const bezier_path_index *index, size_t count,
                                             const double *points, int64_t *windings)
{
    REQUIRE(index);
    return winding_many((source){.call = __func__, .index = index}, count, points, windings);
}

bezier_status bezier_path_contains_many(const bezier_path *path, size_t count, const double *points,
                                        bezier_fill_rule rule, int32_t *inside)
{
    REQUIRE(path);
    return contains_many((source){.call = __func__, .path = path}, count, points, rule, inside);
}

bezier_status bezier_path_index_contains_many(const bezier_path_index *index, size_t count,
                                              const double *points, bezier_fill_rule rule,
                                              int32_t *inside)
{
    REQUIRE(index);
    return contains_many((source){.call = __func__, .index = index}, count, points, rule, inside);
}
