/* A path as verbs, points and weights. */
#include "path.h"

typedef struct {
    size_t verbs, points, weights;
} counts;

static counts count_items(const bezier_path *path)
{
    counts total = {.verbs = path->contour_count + path->segment_count,
                    .points = path->contour_count};
    for (size_t k = 0; k < path->contour_count; k++)
        total.verbs += path->contours[k].closed;
    for (size_t i = 0; i < path->segment_count; i++) {
        const bezier_curve *segment = bzr_segment(path, i);
        total.points += segment->degree;
        total.weights += segment->rational ? segment->degree + 1U : 0;
    }
    return total;
}

static void write_items(const bezier_path *path, int32_t *verbs, vec2 *points, double *weights)
{
    for (size_t k = 0, i = 0; k < path->contour_count; k++) {
        *verbs++ = BEZIER_VERB_MOVE;
        *points++ = bzr_start_point(bzr_segment(path, i));
        for (; i < path->contours[k].end; i++) {
            const bezier_curve *segment = bzr_segment(path, i);
            *verbs++ = segment->degree + (segment->rational ? BEZIER_VERB_RATIONAL : 0);
            for (size_t j = 1; j <= segment->degree; j++)
                *points++ = bzr_points(segment)[j];
            for (size_t j = 0; segment->rational && j <= segment->degree; j++)
                *weights++ = bzr_weights(segment)[j];
        }
        if (path->contours[k].closed)
            *verbs++ = BEZIER_VERB_CLOSE;
    }
}

static bezier_status check_capacity(const char *call, const char *name, size_t capacity,
                                    const void *array, size_t count)
{
    if (capacity > 0)
        TRY(bzr_check_pointer(call, name, array));
    return count <= capacity
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_CAPACITY, "%s has a capacity of %zu, and needs %zu", name,
                      capacity, count);
}

bezier_status bezier_path_to_arrays(const bezier_path *path, size_t verb_capacity, int32_t *verbs,
                                    size_t *verb_count, size_t point_capacity, double *points,
                                    size_t *point_count, size_t weight_capacity, double *weights,
                                    size_t *weight_count)
{
    REQUIRE(path);
    REQUIRE(verb_count);
    REQUIRE(point_count);
    REQUIRE(weight_count);
    counts total = count_items(path);
    *verb_count = total.verbs;
    *point_count = total.points;
    *weight_count = total.weights;
    TRY(check_capacity(__func__, "verbs", verb_capacity, verbs, total.verbs));
    TRY(check_capacity(__func__, "points", point_capacity, points, total.points));
    TRY(check_capacity(__func__, "weights", weight_capacity, weights, total.weights));
    write_items(path, verbs, bzr_as_vectors(points), weights);
    return BEZIER_OK;
}
