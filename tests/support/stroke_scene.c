#include "stroke_scene.h"

#include "curves.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_SEGMENTS = 6, TOP_DEGREE = 6 };

typedef struct {
    size_t degree;
    xy points[TOP_DEGREE + 1];
    double weights[TOP_DEGREE + 1];
    bool rational, exact;
} sketch;

typedef struct {
    const uint8_t *bytes;
    size_t left;
    xy seen[MOST_SEGMENTS * (TOP_DEGREE + 2) + 1]; /* the points so far */
    size_t seen_count;
    xy axis, origin;    /* of the frame that sketches are placed in */
    double unit, width; /* the pen's is in that unit */
} reader;

/* After the last byte come zeros, which choose what is plainest. */
static size_t choose(reader *r, size_t choices)
{
    if (r->left == 0 || choices == 0)
        return 0;
    r->left--;
    return *r->bytes++ % choices;
}

#define CHOOSE_FROM(r, ...) \
    ((const double[]){__VA_ARGS__})[choose(r, LENGTH(((const double[]){__VA_ARGS__})))]

static xy grid_step(reader *r)
{
    size_t cell = choose(r, 81), row = cell / 9;
    return (xy){(double)(cell % 9) - 4, (double)row - 4};
}

static xy point_beside(reader *r, xy point)
{
    int digits = (int)choose(r, 50);
    return xy_step(point, grid_step(r), ldexp(1, -digits));
}

static xy next_point(reader *r)
{
    xy last = r->seen[r->seen_count - 1], before = r->seen[r->seen_count - 1 - (r->seen_count > 1)],
       point = last;
    size_t kind = choose(r, 12);
    if (kind < 4)
        point = grid_step(r);
    else if (kind < 6)
        point = point_beside(r, kind == 4 ? last : r->seen[choose(r, r->seen_count)]);
    else if (kind == 6)
        point = r->seen[choose(r, r->seen_count)];
    else if (kind < 9)
        point = xy_step(last, xy_minus(last, before), CHOOSE_FROM(r, 1, 0.5, 0.3, -0.5, -1, -2));
    else if (kind < 11)
        for (int axis = 0; axis < 2; axis++)
            point = (xy){point.y, (double)choose(r, 256) / 31 - 4};
    return r->seen[r->seen_count++] = point;
}

/* A circular arc that leaves along its handle, and turns by a rational point of the circle. */
static void sketch_arc(reader *r, sketch *s)
{
    s->points[1] = next_point(r);
    xy handle = xy_minus(s->points[1], s->points[0]);
    double tangent = CHOOSE_FROM(r, 1, -1, 0.5, -0.5, 3, -3, 0.0625),
           square = 1 + tangent * tangent;
    s->points[2] = xy_step(xy_step(s->points[1], handle, (2 - square) / square), xy_left(handle),
                           2 * tangent / square);
    s->weights[1] = 1 / sqrt(square);
    s->rational = true;
    /* Rounding bends a small arc out of round. Far from the origin, a wide pen magnifies that past
     * the floor. */
    s->exact = xy_length(handle) >= fmax(0.25, fmin(r->width, r->origin.x) / 512);
}

/* A cubic that is stationary at its middle, to turn back or to go on, or that nearly is.
 * Weights that are the powers of a number keep that shape, and move that point towards an end. */
static void sketch_stationary(reader *r, sketch *s)
{
    s->points[1] = next_point(r);
    s->points[2] = choose(r, 2) ? s->points[0] : next_point(r);
    s->points[3] = xy_step(s->points[0], xy_minus(s->points[1], s->points[2]), 1);
    if (choose(r, 2))
        s->points[2] = point_beside(r, s->points[2]);
    double ratio = CHOOSE_FROM(r, 1, 1, 1, 3, 40, 255);
    s->rational = ratio > 1;
    for (size_t i = 0, from = 3 * choose(r, 2); i <= 3; i++)
        s->weights[i] = pow(ratio, fabs((double)i - (double)from));
}

static sketch next_sketch(reader *r, const sketch *last)
{
    enum { LINE, ARC = 4, STATIONARY = 6, BACK = 8, WEIGHTED, HIGH = 11, QUADRATIC, KINDS = 18 };
    size_t kind = choose(r, KINDS);
    sketch s = {.degree = 3, .points = {r->seen[r->seen_count - 1]}};
    for (size_t i = 0; i <= TOP_DEGREE; i++)
        s.weights[i] = 1;
    if (kind == BACK && last->degree > 0) {
        s = *last;
        for (size_t i = 0; i <= s.degree; i++) {
            s.points[i] = last->points[s.degree - i];
            s.weights[i] = last->weights[s.degree - i];
        }
    } else if (kind >= ARC && kind < STATIONARY) {
        s.degree = 2;
        sketch_arc(r, &s);
    } else if (kind >= STATIONARY && kind < BACK) {
        sketch_stationary(r, &s);
    } else {
        s.exact = kind < ARC;
        s.rational = kind >= WEIGHTED && kind < HIGH;
        s.degree = s.exact             ? 1
                   : s.rational        ? 1 + choose(r, 4)
                   : kind == HIGH      ? 4 + choose(r, TOP_DEGREE - 3)
                   : kind == QUADRATIC ? 2
                                       : 3;
        for (size_t i = 1; i <= s.degree; i++) {
            s.points[i] = next_point(r);
            s.weights[i] = s.rational ? CHOOSE_FROM(r, 1, 1, 0.5, 2, 0.7, 30, 0.01, 1000) : 1;
        }
    }
    r->seen[r->seen_count++] = s.points[s.degree];
    return s;
}

static void require(bezier_status status)
{
    if (status != BEZIER_OK)
        abort();
}

static bezier_curve *place(reader *r, const sketch *s)
{
    double points[2 * (TOP_DEGREE + 1)];
    for (size_t i = 0; i <= s->degree; i++) {
        xy p =
            xy_step(xy_step(r->origin, r->axis, s->points[i].x), xy_left(r->axis), s->points[i].y);
        points[2 * i] = p.x * r->unit;
        points[2 * i + 1] = p.y * r->unit;
    }
    bezier_curve *curve;
    require(s->rational ? bezier_curve_create_rational(2, s->degree, points, s->weights, &curve)
                        : bezier_curve_create(2, s->degree, points, &curve));
    return curve;
}

static bezier_path *finished(bezier_builder *builder)
{
    bezier_path *path;
    require(bezier_builder_make_path(builder, &path));
    bezier_builder_destroy(builder);
    return path;
}

static bezier_path *read_path(reader *r, bool *exact)
{
    bezier_builder *builder;
    require(bezier_builder_create(&builder));
    sketch s = {0};
    xy start = r->seen[r->seen_count++] = grid_step(r);
    *exact = true;
    for (size_t left = 1 + choose(r, MOST_SEGMENTS); left > 0; left--) {
        s = next_sketch(r, &s);
        *exact &= s.exact;
        bezier_curve *curve = place(r, &s);
        require(bezier_builder_add_curve(builder, curve));
        bezier_curve_destroy(curve);
        if (choose(r, left == 1 ? 3 : 16) == 1) {
            require(bezier_builder_close(builder));
            r->seen[r->seen_count - 1] = start;
            s.degree = 0;
        }
    }
    return finished(builder);
}

static const char *described(const char *fault, const char *call, const stroke_case *c)
{
    static char text[4096];
    size_t at = (size_t)snprintf(
        text, sizeof text, "%s: %s\nwidth %.17g cap %d join %d limit %g tolerance %.17g\n", call,
        fault, c->width, (int)c->cap, (int)c->join, c->miter_limit, c->tolerance);
    for (size_t k = 0, first = 0, count = 0; k < bezier_path_contour_count(c->path); k++) {
        int32_t closed = 0;
        require(bezier_path_contour(c->path, k, &first, &count, &closed));
        for (size_t i = first; i < first + count; i++) {
            const bezier_curve *segment = bezier_path_segment(c->path, i);
            const double *p = bezier_curve_points(segment), *w = bezier_curve_weights(segment);
            size_t n = bezier_curve_degree(segment);
            for (size_t j = 0; j <= n && at < sizeof text; j++)
                at += (size_t)snprintf(text + at, sizeof text - at, "%.17g,%.17g,%.17g%s", p[2 * j],
                                       p[2 * j + 1], w ? w[j] : 1,
                                       j < n                   ? " "
                                       : i + 1 < first + count ? "\n"
                                       : closed                ? "\nclosed\n"
                                                               : "\nopen\n");
        }
    }
    return text;
}

static const char *fault_in_last_offset(stroke_case c, double side, size_t probes)
{
    bezier_builder *builder;
    require(bezier_builder_create(&builder));
    require(bezier_builder_add_curve(
        builder, bezier_path_segment(c.path, bezier_path_segment_count(c.path) - 1)));
    bezier_path *alone = finished(builder);
    c.path = alone;
    const char *fault = fault_in_offsetting(&c, side, probes);
    fault = fault ? described(fault, side > 0 ? "left offset" : "right offset", &c) : NULL;
    bezier_path_destroy(alone);
    return fault;
}

stroke_scene decode_stroke_scene(const uint8_t *bytes, size_t count)
{
    reader r = {.bytes = bytes, .left = count};
    r.axis = choose(&r, 3) == 1 ? (xy){0.6, 0.8} : (xy){1, 0};
    r.origin.x = CHOOSE_FROM(&r, 0, 0, 0, 0, 0, 0.1, 1000, 1e7);
    r.unit = CHOOSE_FROM(&r, 1, 1, 1, 1, 1, 0.1, 0x1p-900, 0x1p900);
    stroke_case c = {.cap = (bezier_line_cap)(choose(&r, 4) % 3)};
    c.join = (bezier_line_join)choose(&r, 3);
    c.miter_limit = CHOOSE_FROM(&r, 4, 1, 1.5, 10, 1000);
    r.width = CHOOSE_FROM(&r, 1, 2, 4, 8, 0.5, 0.01, 30, 1000);
    r.width *= choose(&r, 2) ? 1 + (double)choose(&r, 256) / 256 : 1;
    c.width = r.unit * r.width;
    c.tolerance =
        ldexp(r.unit, choose(&r, 4) == 1 ? 3 - (int)choose(&r, 42) : -2 - (int)choose(&r, 16));
    double side = choose(&r, 2) ? 1 : -1;
    bezier_path *path = read_path(&r, &c.exact);
    c.path = path;
    return (stroke_scene){.path = path, .stroke = c, .side = side};
}

const char *fault_in_stroke_scene(const uint8_t *bytes, size_t count, size_t probes)
{
    stroke_scene s = decode_stroke_scene(bytes, count);
    const char *fault = fault_in_stroking(&s.stroke, probes);
    fault = fault ? described(fault, "stroke", &s.stroke)
                  : fault_in_last_offset(s.stroke, s.side, probes / 4);
    bezier_path_destroy(s.path);
    return fault;
}
