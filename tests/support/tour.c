#include "tour.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A batch fills a vector of any width and leaves some over. */
enum { ITEMS = 9, CAPACITY = 300, PIECES = 3 };
enum { MOST_CALLS = 8 }; /* different ones in one step */

typedef struct {
    const scene *scene;
    tour_guide *guide;
    tour_recorder *record;
    const char *step;
    const char *calls[MOST_CALLS]; /* the text of each that the step has made */
    size_t call_count;
    uint64_t hash, total; /* of the step, and of those before it */
    size_t dimension, degree;
    double *batch, t[2][ITEMS];
    /* Outputs. */
    double *out, *other;
    size_t count;
    bezier_curve *made[PIECES];
    bezier_path *path;
    bezier_contact contacts[CAPACITY];
    bezier_path_contact path_contacts[CAPACITY];
    int32_t verbs[CAPACITY];
} tour;

void broken(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fprintf(stderr, "\nlast error: %s\n", bezier_last_error());
    abort();
}

uint64_t hash_numbers(uint64_t hash, const double *values, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        uint64_t bits;
        memcpy(&bits, &values[i], sizeof bits);
        for (int shift = 0; shift < 64; shift += 8)
            hash = (hash ^ (bits >> shift & 0xff)) * 0x100000001b3U;
    }
    return hash;
}

static void absorb(tour *t, const double *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        PROMISE(isfinite(values[i]), "%s gave %g as number %zu", t->step, values[i], i);
    t->hash = hash_numbers(t->hash, values, count);
}

static void absorb_one(tour *t, double value)
{
    absorb(t, &value, 1);
}

static void absorb_curve(tour *t, const bezier_curve *curve)
{
    size_t count = bezier_curve_degree(curve) + 1;
    const double *weights = bezier_curve_weights(curve);
    absorb(t, bezier_curve_points(curve), count * bezier_curve_dimension(curve));
    absorb(t, weights, weights ? count : 0);
    for (size_t i = 0; weights && i < count; i++)
        PROMISE(weights[i] > 0, "%s gave a weight of %g", t->step, weights[i]);
}

/* Each of these takes a call's status, and deals with its outputs. */

static bezier_status numbers(tour *t, size_t count, size_t others, bezier_status status)
{
    if (status == BEZIER_OK) {
        absorb(t, t->out, count);
        absorb(t, t->other, others);
    }
    return status;
}

static bezier_status list(tour *t, size_t width, size_t other_width, bezier_status status)
{
    if (status != BEZIER_OK && status != BEZIER_ERROR_CAPACITY)
        return status;
    PROMISE((t->count > CAPACITY) == (status != BEZIER_OK), "%s miscounts", t->step);
    size_t written = t->count < CAPACITY ? t->count : CAPACITY;
    absorb_one(t, (double)t->count);
    numbers(t, written * width, written * other_width, BEZIER_OK);
    return status;
}

static bezier_status contacts(tour *t, bezier_status status)
{
    for (size_t i = 0; status == BEZIER_OK && i < t->count; i++) {
        bezier_contact c = t->contacts[i];
        absorb(t, (double[]){c.a0, c.a1, c.b0, c.b1, c.kind, c.reserved}, 6);
    }
    return list(t, 0, 0, status);
}

static bezier_status curves(tour *t, size_t count, bezier_status status)
{
    for (size_t i = 0; i < count; i++) {
        PROMISE(!t->made[i] == (status != BEZIER_OK), "%s left a wrong handle", t->step);
        if (t->made[i])
            absorb_curve(t, t->made[i]);
        bezier_curve_destroy(t->made[i]);
    }
    return status;
}

static void absorb_contour(tour *t, size_t first, size_t count, bool closed)
{
    PROMISE(count > 0, "%s made an empty contour", t->step);
    absorb_one(t, closed ? -(double)count : (double)count);
    for (size_t i = 0; i < count; i++) {
        const bezier_curve *segment = bezier_path_segment(t->path, first + i);
        const double *end = bezier_curve_points(segment) + 2 * bezier_curve_degree(segment);
        const double *next =
            bezier_curve_points(bezier_path_segment(t->path, first + (i + 1) % count));
        absorb_curve(t, segment);
        PROMISE((i + 1 == count && !closed) || (end[0] == next[0] && end[1] == next[1]),
                "%s left a crack", t->step);
    }
}

static bezier_status path(tour *t, bezier_status status)
{
    PROMISE(!t->path == (status != BEZIER_OK), "%s left a wrong handle", t->step);
    for (size_t k = 0; k < bezier_path_contour_count(t->path); k++) {
        size_t first = 0, count = 0;
        int32_t closed = 0;
        bezier_path_contour(t->path, k, &first, &count, &closed);
        absorb_contour(t, first, count, closed);
    }
    bezier_path_destroy(t->path);
    return status;
}

static void note_call(tour *t, const char *text)
{
    for (size_t i = 0; i < t->call_count; i++)
        if (t->calls[i] == text)
            return;
    PROMISE(t->call_count < MOST_CALLS, "%s makes too many calls", t->step);
    t->calls[t->call_count++] = text;
}

/* For the calls that a step makes inside a function of ours. Each gets the whole step's hash. */
#define CALL(call) (note_call(t, #call), call)

/* Handle outputs start as rubbish, which a call must replace. */
static void begin(tour *t, const char *step)
{
    t->step = t->calls[0] = step;
    t->call_count = 1;
    t->hash = EMPTY_HASH;
    t->path = (bezier_path *)t;
    for (size_t i = 0; i < PIECES; i++)
        t->made[i] = (bezier_curve *)t;
}

static bool repeats(tour *t, bezier_status status)
{
    absorb_one(t, status);
    t->total = t->total * 3 + t->hash;
    char call[80] = "";
    for (size_t i = 0; t->record && i < t->call_count; i++) {
        const char *name = strstr(t->calls[i], "bezier_");
        if (name && sscanf(name, "%70[^(]", call) == 1)
            t->record(call, t->hash);
    }
    call[0] = '\0';
    sscanf(bezier_last_error(), "%70[^:]", call);
    bool named = strstr(t->step, call) || !strstr(t->step, "bezier_");
    PROMISE(status == BEZIER_OK || (call[0] && named), "%s failed under another name", t->step);
    return t->guide && t->guide(t->step, status);
}

#define STEP(action)       \
    do                     \
        begin(t, #action); \
    while (repeats(t, action))

static void visit_core(tour *t, const scene *s)
{
    size_t d = t->dimension, n = t->degree, size = (n + 1) * d, m = n + s->degree;
    const double *p = bezier_curve_points(s->a), *t0 = t->t[0], *t1 = t->t[1];
    double *out = t->out, cuts[] = {s->t0, s->t1};
    STEP(curves(t, 1, bezier_curve_create(d, n, p, t->made)));
    STEP(curves(t, 1, bezier_curve_copy(s->a, t->made)));
    STEP(numbers(t, d, 0, bezier_curve_evaluate(s->a, s->t0, out)));
    STEP(numbers(t, ITEMS * d, 0, bezier_curve_evaluate_many(s->a, ITEMS, t0, out)));
    STEP(curves(t, 2, bezier_curve_split(s->a, s->t0, t->made, t->made + 1)));
    STEP(curves(t, PIECES, bezier_curve_split_many(s->a, PIECES - 1, cuts, t->made)));
    STEP(curves(t, 1, bezier_curve_subinterval(s->a, s->t0, s->t1, t->made)));
    STEP(curves(t, 1, bezier_curve_reverse(s->a, t->made)));
    STEP(curves(t, 1, bezier_curve_elevate(s->a, m, t->made)));
    STEP(numbers(t, ITEMS * d, 0, bezier_batch_evaluate(ITEMS, d, n, t->batch, t0, out)));
    STEP(numbers(t, ITEMS * size, ITEMS * size,
                 bezier_batch_split(ITEMS, d, n, t->batch, t0, out, t->other)));
    STEP(numbers(t, ITEMS * size, 0, bezier_batch_subinterval(ITEMS, d, n, t->batch, t0, t1, out)));
    STEP(numbers(t, ITEMS * size, 0, bezier_batch_reverse(ITEMS, d, n, t->batch, out)));
    STEP(numbers(t, ITEMS * (m + 1) * d, 0, bezier_batch_elevate(ITEMS, d, n, t->batch, m, out)));
}

static bezier_status classify(tour *t, const scene *s)
{
    bezier_join join = BEZIER_JOIN_APART;
    bezier_status status = CALL(bezier_curve_classify_join(s->a, s->b, s->tolerance, &join));
    absorb_one(t, join);
    return status;
}

static void visit_algebra(tour *t, const scene *s)
{
    size_t d = t->dimension, n = t->degree, triangle = (n + 1) * (n + 2) / 2, m = s->degree;
    const double *p = bezier_curve_points(s->a), *w = bezier_curve_weights(s->a), *x = s->numbers;
    double *out = t->out, *other = t->other;
    STEP(curves(t, 1, bezier_curve_create_rational(d, n, p, w ? w : x, t->made)));
    if (s->angles)
        STEP(curves(t, 1, bezier_curve_create_arc(x, x[2], x[3], x[4], s->t0, 6 * s->t1, t->made)));
    STEP(numbers(t, n + 1, 0, bezier_basis(n, s->t0, out)));
    STEP(numbers(t, d, 0, bezier_curve_evaluate_precise(s->a, s->t0, out)));
    for (size_t i = 0; i < n; i++)
        other[i] = t->t[0][i % ITEMS];
    STEP(numbers(t, d, 0, bezier_curve_blossom(s->a, other, out)));
    STEP(numbers(t, triangle * d, triangle, bezier_curve_de_casteljau(s->a, s->t0, out, other)));
    STEP(curves(t, 1, bezier_curve_compose(s->a, s->inner, t->made)));
    STEP(curves(t, 1, bezier_curve_derivative(s->a, t->made)));
    STEP(numbers(t, (m + 1) * d, 0, bezier_curve_derivatives(s->a, s->t0, m, out)));
    STEP(numbers(t, ITEMS * (m + 1) * d, 0,
                 bezier_curve_derivatives_many(s->a, ITEMS, t->t[1], m, out)));
    STEP(numbers(t, 1, 0, curves(t, 1, bezier_curve_reduce(s->a, m, t->made, out))));
    STEP(numbers(t, (n + 1) * d, n + 1, bezier_curve_to_power_basis(s->a, out, other)));
    STEP(curves(t, 1, bezier_curve_from_power_basis(d, n, p, w, t->made)));
    STEP(curves(t, 1, bezier_curve_transform(s->a, 2, x, x + 2, t->made)));
    STEP(classify(t, s));
    STEP(curves(t, 1, bezier_curve_join(s->a, s->b, (bezier_join)m, t->made)));
}

static bezier_status make_rulers(tour *t, const scene *s, bool of_path)
{
    bezier_ruler *ruler = NULL;
    bezier_path_ruler *tape = NULL;
    bezier_status status = of_path ? CALL(bezier_path_ruler_create(s->path, s->tolerance, &tape))
                                   : CALL(bezier_ruler_create(s->a, s->tolerance, &ruler));
    PROMISE((!ruler && !tape) == (status != BEZIER_OK), "%s left a wrong handle", t->step);
    absorb_one(t, bezier_ruler_length(ruler) + bezier_path_ruler_length(tape));
    bezier_ruler_destroy(ruler);
    bezier_path_ruler_destroy(tape);
    return status;
}

static void visit_measures(tour *t, const scene *s)
{
    size_t d = t->dimension, *count = &t->count;
    double *out = t->out, *other = t->other, within = s->tolerance;
    const bezier_curve *a = s->a;
    STEP(numbers(t, d, 0, bezier_curve_tangent(a, s->t0, out)));
    STEP(numbers(t, d, 0, bezier_curve_normal(a, s->t1, out)));
    STEP(numbers(t, 1, 0, bezier_curve_curvature(a, s->t0, out)));
    STEP(numbers(t, d, d, bezier_curve_bounds(a, out, other)));
    STEP(list(t, 1, 0, bezier_curve_extrema(a, d - 1, CAPACITY, out, count)));
    STEP(list(t, 1, 0, bezier_curve_inflections(a, CAPACITY, out, count)));
    STEP(list(t, 1, 0, bezier_curve_solve(a, 0, s->numbers[0], CAPACITY, out, count)));
    STEP(numbers(t, 1, 0, bezier_curve_length(a, s->t0, s->t1, within, out)));
    STEP(numbers(t, 1, 0, bezier_curve_parameter_at_length(a, s->length, within, out)));
    STEP(curves(t, 1, bezier_curve_trim(a, s->length, s->length / 3, within, t->made)));
    STEP(numbers(t, 1, 1, bezier_curve_nearest(a, s->numbers, out, other)));
    STEP(list(t, d, 1, bezier_curve_flatten(a, s->coarse, CAPACITY, other, out, count)));
    STEP(make_rulers(t, s, false));
    STEP(numbers(t, 1, 0, bezier_ruler_parameter_at_length(s->ruler, s->length, out)));
    STEP(numbers(t, ITEMS, 0, bezier_ruler_space_evenly(s->ruler, ITEMS, out)));
}

static void visit_intersection(tour *t, const scene *s)
{
    const double *x = s->numbers, within = s->tolerance;
    bezier_contact *out = t->contacts;
    size_t *count = &t->count;
    STEP(contacts(t, bezier_curve_intersect(s->a, s->b, within, CAPACITY, out, count)));
    STEP(contacts(t, bezier_curve_self_intersect(s->a, within, CAPACITY, out, count)));
    STEP(contacts(t, bezier_curve_intersect_line(s->a, x, x + 2, within, CAPACITY, out, count)));
    STEP(contacts(t, bezier_curve_intersect_ray(s->a, x, x + 2, within, CAPACITY, out, count)));
}

static bezier_status fill(tour *t, const scene *s)
{
    int64_t winding = 0;
    int32_t inside = 0;
    bezier_status status = CALL(bezier_path_winding(s->path, s->numbers, &winding));
    if (status == BEZIER_OK)
        status = CALL(bezier_path_contains(s->path, s->numbers, BEZIER_FILL_EVEN_ODD, &inside));
    PROMISE(inside == (winding % 2 != 0), "the fill rule disagrees with the winding");
    absorb_one(t, (double)winding);
    return status;
}

static bezier_status text(tour *t, bezier_status status)
{
    for (const char *c = (const char *)t->out; status == BEZIER_OK && *c; c++)
        absorb_one(t, *c);
    return status;
}

static bezier_status through_arrays(tour *t, const bezier_path *p)
{
    size_t n[3];
    bezier_status status = CALL(bezier_path_to_arrays(p, CAPACITY, t->verbs, n, CAPACITY, t->out,
                                                      n + 1, CAPACITY, t->other, n + 2));
    if (status != BEZIER_OK)
        return status;
    return path(
        t, CALL(bezier_path_from_arrays(n[0], t->verbs, n[1], t->out, n[2], t->other, &t->path)));
}

static bezier_status to_batch(tour *t, const bezier_path *p)
{
    enum { CUBIC_SIZE = 8 };
    bezier_status status =
        CALL(bezier_path_to_batch(p, 3, CAPACITY / CUBIC_SIZE, t->out, &t->count));
    absorb(t, t->out, status == BEZIER_OK ? t->count * CUBIC_SIZE : 0);
    return status;
}

static void visit_paths(tour *t, const scene *s)
{
    const bezier_path *p = s->path;
    const double *x = s->numbers, within = s->tolerance;
    double *out = t->out, *other = t->other;
    size_t *count = &t->count, degree = 2 + s->degree % 2;
    STEP(path(t, bezier_path_parse_svg(s->text, strlen(s->text), &t->path, count)));
    STEP(text(t, bezier_path_write_svg(p, s->coarse, 16 * CAPACITY, (char *)out, count)));
    STEP(path(t, bezier_path_parse_svg_prefix(s->text, strlen(s->text) * 3 / 4, &t->path, count)));
    STEP(text(t, bezier_path_write_svg_compact(p, s->degree, s->coarse, 16 * CAPACITY, (char *)out,
                                               count)));
    STEP(bezier_path_contour(p, s->degree, count, NULL, NULL));
    STEP(numbers(t, 2, 2, bezier_path_bounds(p, out, other)));
    STEP(numbers(t, 1, 0, bezier_path_length(p, within, out)));
    STEP(numbers(t, 1, 0, bezier_path_area(p, out)));
    STEP(numbers(t, 1, 1, bezier_path_nearest(p, x, count, out, other)));
    STEP(fill(t, s));
    STEP(through_arrays(t, p));
    STEP(path(t, bezier_path_from_batch(ITEMS / 2, t->degree, t->batch, s->degree > 1, &t->path)));
    STEP(to_batch(t, p));
    STEP(list(t, 2, 0, bezier_path_flatten(p, 0, s->coarse, CAPACITY, out, count)));
    STEP(path(t, bezier_path_reverse(p, &t->path)));
    STEP(path(t, bezier_path_transform(p, x, x + 4, &t->path)));
    STEP(path(t, bezier_path_trim(p, s->length, 150 * s->pattern[0], within, &t->path)));
    STEP(path(t, bezier_path_dash(p, s->degree % 4, s->pattern, s->length, within, &t->path)));
    STEP(path(t, bezier_path_approximate(p, degree, s->coarse, &t->path)));
    STEP(path(t, bezier_curve_approximate(s->a, degree, s->coarse, &t->path)));
    STEP(numbers(t, 2, 2, bezier_path_point_at_length(p, s->length, within, out, other)));
    STEP(make_rulers(t, s, true));
    STEP(numbers(t, 1, 0, bezier_path_ruler_locate(s->tape, s->length, count, out)));
    STEP(numbers(t, 2, 2, bezier_path_ruler_point(s->tape, s->length, out, other)));
    STEP(numbers(t, 1, 0, bezier_path_length_at(p, s->degree % 4, s->t0, within, out)));
    STEP(numbers(t, 1, 0, bezier_path_ruler_length_at(s->tape, s->degree % 3, s->t1, out)));
    STEP(path(t, bezier_path_trim_around(p, 0, s->length, s->pattern[0], within, &t->path)));
    STEP(list(t, 2, 0, bezier_path_flatten_all(p, s->coarse, NULL, CAPACITY, out, count)));
}

static void visit_strokes(tour *t, const scene *s)
{
    bezier_line_cap cap = (bezier_line_cap)(s->degree % 3);
    bezier_line_join join = (bezier_line_join)(s->degree / 3 % 3);
    STEP(path(t, bezier_curve_offset(s->a, s->length, s->coarse, &t->path)));
    STEP(path(t, bezier_path_stroke(s->path, 32 * s->coarse, cap, join, 4, s->coarse, &t->path)));
}

static void visit_regions(tour *t, const scene *s)
{
    const bezier_path *p = s->path;
    bezier_fill_rule rule = (bezier_fill_rule)(s->degree % 2);
    STEP(path(t, bezier_path_remove_overlaps(p, rule, s->tolerance, &t->path)));
    STEP(path(t, bezier_path_combine(p, BEZIER_FILL_NONZERO, p, rule,
                                     (bezier_boolean)(s->degree % 4), s->coarse, &t->path)));
    STEP(path(t, bezier_path_offset(p, rule, s->pattern[0] - s->pattern[1],
                                    (bezier_line_join)(s->degree % 3), 4, s->coarse, &t->path)));
}

/* The points are samples of the path's first segments, after which the pen trembles for long. */
static void visit_fitting(tour *t, const scene *s)
{
    enum { SAMPLES = 48, EACH = 8, POINTS = 200 };
    double points[POINTS][2] = {{0}}, angle = 0.75 * (double)(s->degree % 5);
    for (size_t i = 0; i < POINTS; i++)
        if (i < SAMPLES && i / EACH < bezier_path_segment_count(s->path)) {
            bezier_curve_evaluate(bezier_path_segment(s->path, i / EACH), (double)(i % EACH) / EACH,
                                  points[i]);
        } else if (i > 0) {
            points[i][0] = points[i - 1][0] + (i % 2 ? s->coarse : -s->coarse) / 2;
            points[i][1] = points[i - 1][1];
        }
    STEP(path(t, bezier_path_fit(POINTS, *points, s->degree % 2 != 0, angle, s->coarse, &t->path)));
    STEP(path(t, bezier_path_simplify(s->path, angle, s->coarse, &t->path)));
}

/* The scene's path may hold curves that TrueType cannot, so it is mostly made into cubics. */
static bezier_status glyph(tour *t, const scene *s)
{
    bezier_path *cubic;
    bezier_status status = bezier_path_approximate(s->path, 3, s->coarse, &cubic);
    const bezier_path *masters[] = {cubic, s->degree ? cubic : s->path};
    if (status == BEZIER_OK)
        status = CALL(bezier_path_truetype(2, masters, s->coarse, NULL, CAPACITY / 2, t->out, NULL,
                                           &t->count));
    bezier_path_destroy(cubic);
    if (status == BEZIER_OK || status == BEZIER_ERROR_CAPACITY)
        absorb(t, t->out, 4 * (t->count < CAPACITY / 2 ? t->count : CAPACITY / 2));
    return status;
}

/* The points are the batch's first ITEMS, which repeat if the curve is short. */
static void visit_splines(tour *t, const scene *s)
{
    size_t d = t->dimension, m = s->degree % ITEMS, *count = &t->count;
    const double *p = t->batch, *x = s->numbers, *w = bezier_curve_weights(s->a);
    double *out = t->out, *other = t->other, knots[2 * ITEMS], weights[ITEMS];
    bezier_spacing spacing = (bezier_spacing)((m + t->degree) % 3);
    STEP(numbers(t, 1, 0,
                 curves(t, 1, bezier_curve_least_squares(ITEMS, d, m, p, NULL, 1, t->made, out))));
    STEP(curves(t, 1, bezier_curve_least_squares(ITEMS, d, m, p, t->t[0], 0, t->made, NULL)));
    STEP(numbers(t, 4 * ITEMS * d, 0, bezier_spline_catmull_rom(ITEMS, d, p, 1, spacing, out)));
    STEP(numbers(t, 4 * ITEMS * d, 0, bezier_spline_c2(ITEMS, d, p, 1, spacing, NULL, NULL, out)));
    STEP(numbers(t, 4 * (ITEMS - 1) * d, 0,
                 bezier_spline_c2(ITEMS, d, p, 0, spacing, x, NULL, out)));
    for (size_t i = 0; i < 2 * ITEMS; i++) {
        knots[i] = i ? knots[i - 1] + fabs(t->t[1][i % ITEMS]) : s->t0;
        weights[i % ITEMS] = w ? w[i % (t->degree + 1)] : 1;
    }
    STEP(list(t, (m + 1) * d, m + 1,
              bezier_spline_decompose(ITEMS, d, m, p, w ? weights : NULL, ITEMS + m + 1, knots,
                                      CAPACITY, out, other, NULL, count)));
    STEP(list(t, 2, 0, bezier_spline_truetype(1, 1, p, s->coarse, NULL, CAPACITY, out, count)));
    STEP(glyph(t, s));
}

/* The index must answer as the plain calls do. */
static bezier_status ask_index(tour *t, const scene *s)
{
    bezier_path_index *index = (bezier_path_index *)t;
    bezier_status status = CALL(bezier_path_index_create(s->path, &index));
    PROMISE(!index == (status != BEZIER_OK), "%s left a wrong handle", t->step);
    if (status != BEZIER_OK)
        return status;
    const double *x = s->numbers;
    size_t segment[2] = {0};
    double at[2] = {0}, distance[2] = {0};
    int64_t winding[2] = {0};
    int32_t inside = 0;
    status = CALL(bezier_path_index_nearest(index, x, segment, at, distance));
    PROMISE(status == bezier_path_nearest(s->path, x, segment + 1, at + 1, distance + 1) &&
                segment[0] == segment[1] && at[0] == at[1] && distance[0] == distance[1],
            "the index has another nearest point");
    PROMISE(CALL(bezier_path_index_winding(index, x, winding)) ==
                    bezier_path_winding(s->path, x, winding + 1) &&
                winding[0] == winding[1],
            "the index has another winding");
    CALL(bezier_path_index_contains(index, x, BEZIER_FILL_NONZERO, &inside));
    PROMISE(inside == (winding[0] != 0), "the index's fill disagrees with its winding");
    absorb(t, (double[]){(double)segment[0], at[0], distance[0], (double)winding[0]}, 4);
    bezier_path_index_destroy(index);
    return status;
}

/* Enough points that a path's calls make an index of their own. */
enum { PROBES = 24 };

static bezier_status hit_many(tour *t, const scene *s, const double *points, bool indexed)
{
    const bezier_fill_rule rule = BEZIER_FILL_EVEN_ODD;
    bezier_path_index *index = NULL;
    int64_t windings[PROBES];
    int32_t inside[PROBES];
    bezier_status status = indexed ? bezier_path_index_create(s->path, &index) : BEZIER_OK;
    if (status == BEZIER_OK)
        status = indexed ? CALL(bezier_path_index_winding_many(index, PROBES, points, windings))
                         : CALL(bezier_path_winding_many(s->path, PROBES, points, windings));
    if (status == BEZIER_OK)
        status = indexed
                     ? CALL(bezier_path_index_contains_many(index, PROBES, points, rule, inside))
                     : CALL(bezier_path_contains_many(s->path, PROBES, points, rule, inside));
    for (size_t i = 0; status == BEZIER_OK && i < PROBES; i++) {
        PROMISE(inside[i] == (windings[i] % 2 != 0), "many fills disagree with their windings");
        absorb_one(t, (double)windings[i]);
    }
    if (status == BEZIER_OK)
        status = numbers(
            t, 2, 2,
            indexed ? CALL(bezier_path_index_nearest_many(index, 2, points, NULL, t->out, t->other))
                    : CALL(bezier_path_nearest_many(s->path, 2, points, NULL, t->out, t->other)));
    bezier_path_index_destroy(index);
    return status;
}

static void visit_many(tour *t, const scene *s)
{
    size_t d = t->dimension, n = t->degree, segments[] = {0, s->degree % 3};
    const double *at = t->t[1], lengths[] = {s->length, s->length / 3}, *p = t->batch;
    double *out = t->out, *other = t->other, points[2 * PROBES];
    for (size_t i = 0; i < 2 * PROBES; i++)
        points[i] = s->numbers[i % 7];
    STEP(numbers(t, 2 * d, 0, bezier_curve_tangent_many(s->a, 2, at, out)));
    STEP(numbers(t, 2 * d, 0, bezier_curve_normal_many(s->a, 2, at, out)));
    STEP(numbers(t, 2, 0, bezier_curve_curvature_many(s->a, 2, at, out)));
    STEP(numbers(t, 2, 2, bezier_curve_nearest_many(s->a, 2, s->numbers, out, other)));
    STEP(numbers(t, 2, 0, bezier_ruler_parameter_at_length_many(s->ruler, 2, lengths, out)));
    STEP(numbers(t, 2, 0, bezier_batch_length(2, d, n, p, s->tolerance, out)));
    STEP(numbers(t, 2 * d, 2 * d, bezier_batch_bounds(2, d, n, p, out, other)));
    STEP(numbers(t, 2, 0, bezier_path_ruler_length_at_many(s->tape, 2, segments, at, out)));
    STEP(numbers(t, 2, 0, bezier_path_ruler_locate_many(s->tape, 2, lengths, segments, out)));
    STEP(numbers(t, 4, 4, bezier_path_ruler_point_many(s->tape, 2, lengths, out, other)));
    STEP(hit_many(t, s, points, false));
    STEP(hit_many(t, s, points, true));
}

static bezier_status path_contacts(tour *t, bezier_status status)
{
    bool written = status == BEZIER_OK || status == BEZIER_ERROR_CAPACITY;
    for (size_t i = 0; written && i < t->count && i < CAPACITY; i++) {
        const bezier_path_contact *c = &t->path_contacts[i];
        absorb(t, (double[]){c->a0, c->a1, c->b0, c->b1, c->kind, c->direction}, 6);
        absorb_one(t, (double)(c->segment_a0 + 3 * c->segment_a1));
        absorb_one(t, (double)(c->segment_b0 + 3 * c->segment_b1));
    }
    return list(t, 0, 0, status);
}

static void visit_box_trees(tour *t, const scene *s)
{
    const bezier_path *p = s->path;
    bezier_path_contact *out = t->path_contacts;
    STEP(ask_index(t, s));
    STEP(path_contacts(t, bezier_path_intersect(p, p, s->tolerance, CAPACITY, out, &t->count)));
    STEP(path_contacts(t, bezier_path_self_intersect(p, s->tolerance, CAPACITY, out, &t->count)));
}

enum { LINE, QUADRATIC, CUBIC, CURVE, CLOSE, ARC };

static bezier_status draw_one(tour *t, bezier_builder *builder, const scene *s, int kind)
{
    const double *x = s->numbers;
    switch (kind) {
    case LINE:
        return CALL(bezier_builder_line_to(builder, x[2], x[3]));
    case QUADRATIC:
        return CALL(bezier_builder_quadratic_to(builder, x[2], x[3], x[4], x[5]));
    case CUBIC:
        return CALL(bezier_builder_cubic_to(builder, x[2], x[3], x[4], x[5], x[6], x[7]));
    case CURVE:
        return CALL(bezier_builder_add_curve(builder, s->a));
    case ARC:
        return CALL(bezier_builder_arc_to(builder, x[2], x[3], s->t0, s->degree % 2 != 0,
                                          s->degree > 1, x[4], x[5]));
    default: {
        bezier_status status = bezier_builder_line_to(builder, x[2], x[3]);
        return status == BEZIER_OK ? CALL(bezier_builder_close(builder)) : status;
    }
    }
}

/* With a guide, draws enough for each kind of call to outgrow the builder's own room. */
static bezier_status draw(tour *t, const scene *s, int kind)
{
    bezier_builder *builder;
    t->path = NULL;
    bezier_status status = CALL(bezier_builder_create(&builder));
    for (int i = 0; i < (t->guide ? 140 : 2) && status == BEZIER_OK; i++) {
        status = CALL(bezier_builder_move_to(builder, s->numbers[0], s->numbers[1]));
        if (status == BEZIER_OK)
            status = draw_one(t, builder, s, i == 0 && kind == CLOSE ? LINE : kind);
    }
    if (status == BEZIER_OK)
        status = CALL(bezier_builder_make_path(builder, &t->path));
    bezier_builder_destroy(builder);
    return path(t, status);
}

static uint64_t go_round(const scene *s, tour_guide *guide, tour_recorder *record)
{
    size_t d = bezier_curve_dimension(s->a), n = bezier_curve_degree(s->a), size = (n + 1) * d;
    size_t room = ((n + 1) * (n + 2) / 2 + ITEMS * (n + 1 + s->degree) + 2 * CAPACITY) * d;
    tour *t = calloc(1, sizeof *t);
    double *memory = calloc(2 * room + ITEMS * size, sizeof *memory);
    PROMISE(t && memory, "no memory for the tour");
    *t = (tour){
        s, guide, record, .dimension = d, .degree = n, .out = memory, .other = memory + room};
    t->batch = memory + 2 * room;
    for (size_t i = 0; i < ITEMS * size; i++)
        t->batch[i] = bezier_curve_points(s->a)[(i + i / size) % size];
    for (size_t i = 0; i < ITEMS; i++) {
        t->t[0][i] = i % 2 ? (double)i / (ITEMS - 2) : s->t0;
        t->t[1][i] = i % 3 ? s->t1 : (double)i / ITEMS;
    }
    visit_core(t, s);
    visit_algebra(t, s);
    visit_measures(t, s);
    visit_intersection(t, s);
    visit_paths(t, s);
    visit_strokes(t, s);
    visit_fitting(t, s);
    visit_regions(t, s);
    visit_splines(t, s);
    visit_box_trees(t, s);
    visit_many(t, s);
    for (int kind = LINE; kind < ARC + s->angles; kind++)
        STEP(draw(t, s, kind));
    uint64_t hash = t->total;
    free(memory);
    free(t);
    return hash;
}

uint64_t take_tour(const scene *s, tour_guide *guide)
{
    return go_round(s, guide, NULL);
}

void record_tour(const scene *s, tour_recorder *record)
{
    go_round(s, NULL, record);
}
