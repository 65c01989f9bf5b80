/* A path from verbs, points and weights. One pass checks and measures them, and a second draws. */
#include "builder.h"

typedef struct {
    size_t verb_count, point_count, weight_count;
    const int32_t *verbs;
    const vec2 *points;
    const double *weights;
} arrays;

/* What a verb takes from the other two arrays. For a segment, the points are its degree. */
typedef struct {
    size_t points, weights;
} operands;

static operands operands_of(int32_t verb)
{
    if (verb <= BEZIER_VERB_MOVE)
        return (operands){.points = verb == BEZIER_VERB_MOVE};
    if (verb <= BEZIER_VERB_RATIONAL)
        return (operands){.points = (size_t)verb};
    size_t degree = (size_t)verb - BEZIER_VERB_RATIONAL;
    return (operands){.points = degree, .weights = degree + 1};
}

static bezier_status check_numbers(const char *call, const arrays *in)
{
    TRY(bzr_check_count(call, in->verb_count, sizeof *in->verbs));
    TRY(bzr_check_count(call, in->point_count, sizeof *in->points));
    TRY(bzr_check_count(call, in->weight_count, sizeof *in->weights));
    if (in->verb_count > 0)
        TRY(bzr_check_pointer(call, "verbs", in->verbs));
    if (in->point_count > 0)
        TRY(bzr_check_pointer(call, "points", in->points));
    for (size_t i = 0; i < in->point_count; i++)
        if (!vec_all_finite(in->points[i]))
            return FAIL(call, BEZIER_ERROR_NOT_FINITE, "point %zu is not finite", i);
    return bzr_check_weights(call, in->weights, in->weight_count);
}

/* That verb i is known, and finds what it takes after those before it have taken `used`. */
static bezier_status check_verb(const char *call, const arrays *in, size_t i, operands used)
{
    int verb = in->verbs[i];
    operands takes = operands_of(verb);
    if (verb < BEZIER_VERB_CLOSE || takes.points > BEZIER_MAX_MEASURE_DEGREE)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "verbs[%zu] is %d, not a verb", i, verb);
    if (i == 0 && verb != BEZIER_VERB_MOVE)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "verbs[0] is %d, not a move", verb);
    if (takes.points > in->point_count - used.points)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "verbs[%zu] runs past the %zu points", i,
                    in->point_count);
    if (takes.weights > in->weight_count - used.weights)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "verbs[%zu] runs past the %zu weights", i,
                    in->weight_count);
    if (takes.weights > 0 &&
        bzr_spread(in->weights + used.weights, takes.weights) > BZR_MOST_MEASURED_SPREAD)
        return FAIL(call, BEZIER_ERROR_LIMIT,
                    "the weights of verbs[%zu] differ by a factor past the limit of 2^24", i);
    return BEZIER_OK;
}

/* Whether a close draws a line, given the points that its contour has taken so far. */
static bool needs_line(const arrays *in, size_t start, size_t end)
{
    return end == start + 1 || !bzr_same_point(in->points[start], in->points[end - 1]);
}

/* Also finds the path's size, exactly unless a move is idle or a close is not followed by one. */
static bezier_status check_verbs(const char *call, const arrays *in, bzr_path_size *size)
{
    operands used = {0};
    for (size_t i = 0, start = 0; i < in->verb_count; i++) {
        TRY(check_verb(call, in, i, used));
        operands takes = operands_of(in->verbs[i]);
        size_t degree =
            in->verbs[i] == BEZIER_VERB_CLOSE ? needs_line(in, start, used.points) : takes.points;
        if (in->verbs[i] == BEZIER_VERB_MOVE) {
            start = used.points;
            size->contours++;
        } else if (degree > 0) {
            size->segments++;
            size->bytes += bzr_curve_bytes(2, degree, takes.weights > 0);
        }
        used.points += takes.points;
        used.weights += takes.weights;
    }
    if (used.points < in->point_count)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "point_count is %zu, and the verbs take %zu",
                    in->point_count, used.points);
    if (used.weights < in->weight_count)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "weight_count is %zu, and the verbs take %zu",
                    in->weight_count, used.weights);
    return BEZIER_OK;
}

/* Brings the weights into the range that every curve keeps, by an exact power of two. */
static bezier_status draw_rational(bezier_builder *b, size_t degree, const vec2 *points,
                                   const double *weights)
{
    double scaled[BEZIER_MAX_MEASURE_DEGREE + 1];
    double unit = bzr_weight_unit(bzr_largest(weights, degree + 1, 1));
    for (size_t i = 0; i <= degree; i++)
        scaled[i] = weights[i] / unit;
    return bzr_draw(b, degree, points, scaled);
}

static bezier_status draw(bezier_builder *b, const arrays *in, bzr_path_size size)
{
    TRY(bzr_expect(b, size));
    operands used = {0};
    for (size_t i = 0; i < in->verb_count; i++) {
        operands takes = operands_of(in->verbs[i]);
        const vec2 *points = in->points + used.points;
        if (in->verbs[i] == BEZIER_VERB_MOVE)
            bzr_move(b, *points);
        else if (in->verbs[i] == BEZIER_VERB_CLOSE)
            TRY(bzr_close(b));
        else if (takes.weights > 0)
            TRY(draw_rational(b, takes.points, points, in->weights + used.weights));
        else
            TRY(bzr_draw(b, takes.points, points, NULL));
        used.points += takes.points;
        used.weights += takes.weights;
    }
    return BEZIER_OK;
}

bezier_status bezier_path_from_arrays(size_t verb_count, const int32_t *verbs, size_t point_count,
                                      const double *points, size_t weight_count,
                                      const double *weights, bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    const arrays in = {.verb_count = verb_count,
                       .point_count = point_count,
                       .weight_count = weight_count,
                       .verbs = verbs,
                       .points = bzr_as_vectors(points),
                       .weights = weights};
    bzr_path_size size = {0};
    TRY(check_numbers(__func__, &in));
    TRY(check_verbs(__func__, &in, &size));
    bezier_builder b;
    bzr_builder_open(__func__, &b);
    return bzr_builder_conclude(&b, draw(&b, &in, size), out);
}
