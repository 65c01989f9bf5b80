/* A libFuzzer target: boolean operations, overlap removal and offsets must keep their promises.
 *
 * The input is a small program that draws two paths, and then names the calls, each of which works
 * on the last one's result. Coincidence is the rule: points lie on a small grid or on earlier
 * segments, segments retrace earlier ones, and any of that may be off by a trifle. */
#include "support/region_judge.h"
#include "support/tally.h"
#include "support/tour.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* These keep an input to some milliseconds under the sanitizers. */
enum { MOST_SEGMENTS = 20, TOP_DEGREE = 6, MOST_CALLS = 3, MOST_FED_BACK = 40, MOST_OFFSET = 24 };
/* Of a clean outline that is offset. The offset curves of all its segments may cross each other. */
enum { MOST_OUTLINE = 160 };

typedef struct {
    const uint8_t *data, *end;
    unsigned grid;
    bezier_builder *builder;
    double pen[2];
    size_t count, contour; /* the segments so far, and the first of the present contour */
    bezier_curve *segments[MOST_SEGMENTS];
} program;

#define MUST(call) PROMISE((call) == BEZIER_OK, "%s", bezier_last_error())

/* Past the end of the input, every choice is the first. */
static unsigned choose(program *p, size_t choices)
{
    return p->data < p->end ? (unsigned)(*p->data++ % choices) : 0;
}

#define ONE_OF(p, ...) \
    ((const double[]){__VA_ARGS__})[choose(p, sizeof((double[]){__VA_ARGS__}) / sizeof(double))]

/* 0, or of any size down to a rounding, so that some are near each limit of the weld. */
static double trifle(program *p)
{
    double digits = ONE_OF(p, 0, 1, -1, 0, 1.25, -1.25, 1.5, -1.5, 1.75, -1.75);
    return digits == 0 ? 0 : ldexp(digits, -4 - (int)choose(p, 50));
}

static double parameter(program *p)
{
    return ONE_OF(p, 0, 1, 0.5, 0.25, 0.75, 1.0 / 3, 0.9, 0x1p-12, 1 - 0x1p-30, 0.5 + 0x1p-33);
}

static void read_point(program *p, double *point)
{
    unsigned code = choose(p, 256), kind = code / 64;
    point[0] = code % 8 % p->grid;
    point[1] = code / 8 % 8 % p->grid;
    if (kind == 3 && p->count > 0)
        MUST(bezier_curve_evaluate(p->segments[code % p->count], parameter(p), point));
    for (size_t axis = 0; kind == 2 && axis < 2; axis++)
        point[axis] += trifle(p);
}

static void start_contour(program *p, const double *point)
{
    memcpy(p->pen, point, sizeof p->pen);
    p->contour = p->count;
    MUST(bezier_builder_move_to(p->builder, point[0], point[1]));
}

/* Draws from the pen, which takes the place of the first point. */
static void draw(program *p, size_t degree, double *points, const double *weights)
{
    if (p->count == MOST_SEGMENTS)
        return;
    bezier_curve **made = &p->segments[p->count++];
    memcpy(points, p->pen, sizeof p->pen);
    memcpy(p->pen, points + 2 * degree, sizeof p->pen);
    MUST(weights ? bezier_curve_create_rational(2, degree, points, weights, made)
                 : bezier_curve_create(2, degree, points, made));
    MUST(bezier_builder_add_curve(p->builder, *made));
}

static void draw_new(program *p, size_t degree, bool rational)
{
    double points[2 * (TOP_DEGREE + 1)], weights[TOP_DEGREE + 1] = {1};
    for (size_t i = 1; i <= degree; i++) {
        read_point(p, points + 2 * i);
        weights[i] = rational ? ONE_OF(p, 1, sqrt(0.5), 0.5, 2, 100, 1e-3) : 1;
    }
    draw(p, degree, points, rational ? weights : NULL);
}

/* Draws a piece of an earlier segment, moved, after a line to its start or in a new contour. */
static void retrace(program *p, size_t segment, const double *range, const double *shift,
                    bool joined)
{
    bezier_curve *piece, *raised;
    MUST(bezier_curve_subinterval(p->segments[segment], range[0], range[1], &piece));
    size_t degree = bezier_curve_degree(piece);
    degree += degree < TOP_DEGREE && choose(p, 4) == 3;
    MUST(bezier_curve_elevate(piece, degree, &raised));
    double points[2 * (TOP_DEGREE + 1)] = {0};
    for (size_t i = 0; i < 2 * (degree + 1); i++)
        points[i] = bezier_curve_points(raised)[i] + shift[i % 2];
    if (!joined)
        start_contour(p, points);
    else if (points[0] != p->pen[0] || points[1] != p->pen[1])
        draw(p, 1, (double[]){0, 0, points[0], points[1]}, NULL);
    draw(p, degree, points, bezier_curve_weights(raised));
    bezier_curve_destroy(raised);
    bezier_curve_destroy(piece);
}

static void draw_again(program *p, bool whole_contour)
{
    double shift[2], range[2];
    for (size_t i = 0; i < 2; i++) {
        shift[i] = trifle(p);
        range[i] = parameter(p);
    }
    if (!whole_contour) {
        retrace(p, choose(p, p->count), range, shift, true);
        return;
    }
    bool back = range[0] > range[1];
    for (size_t i = 0, first = p->contour, count = p->count - first; i < count; i++)
        retrace(p, first + (back ? count - 1 - i : i), (double[]){back, !back}, shift, i > 0);
}

static void draw_circle(program *p)
{
    double c[2], x = (1 + choose(p, 4)) / 2.0, y = 0, way = ONE_OF(p, 1, -1);
    read_point(p, c);
    x += trifle(p);
    start_contour(p, (double[]){c[0] + x, c[1]});
    for (int i = 0; i < 4; i++) {
        double u = -way * y, v = way * x;
        draw(p, 2, (double[]){0, 0, c[0] + x + u, c[1] + y + v, c[0] + u, c[1] + v},
             (double[]){1, sqrt(0.5), 1});
        x = u;
        y = v;
    }
}

static bezier_path *read_path(program *p, const double *matrix, const double *shift)
{
    enum { END, LINE, QUADRATIC, CUBIC, ANY, CONIC, CIRCLE, PIECE, CONTOUR, MOVE, COMMANDS };
    double point[2];
    MUST(bezier_builder_create(&p->builder));
    read_point(p, point);
    size_t last_contour = p->contour; /* stays, so that one path can copy the other's */
    start_contour(p, point);
    p->contour = last_contour;
    for (unsigned command; p->count < MOST_SEGMENTS && (command = choose(p, COMMANDS)) != END;) {
        if (command <= CUBIC) {
            draw_new(p, command, false);
        } else if (command <= CONIC) {
            size_t degree = command == CONIC ? 2 : 1 + choose(p, TOP_DEGREE);
            draw_new(p, degree, command == CONIC || choose(p, 2));
        } else if (command == CIRCLE) {
            draw_circle(p);
        } else if (command == MOVE) {
            read_point(p, point);
            start_contour(p, point);
        } else if (p->count > 0) {
            draw_again(p, command == CONTOUR);
        }
    }
    bezier_path *drawn, *path;
    MUST(bezier_builder_make_path(p->builder, &drawn));
    MUST(bezier_path_transform(drawn, matrix, shift, &path));
    bezier_path_destroy(drawn);
    bezier_builder_destroy(p->builder);
    return path;
}

/* Each control point as x, y and weight, in digits that read back exactly. */
static void print_path(const char *name, const bezier_path *path)
{
    for (size_t i = 0; i < bezier_path_segment_count(path); i++) {
        const bezier_curve *segment = bezier_path_segment(path, i);
        const double *points = bezier_curve_points(segment), *w = bezier_curve_weights(segment);
        fprintf(stderr, "%s:", name);
        for (size_t k = 0; k <= bezier_curve_degree(segment); k++)
            fprintf(stderr, " %.17g,%.17g,%.17g", points[2 * k], points[2 * k + 1], w ? w[k] : 1);
        fprintf(stderr, "\n");
    }
}

static bezier_path *try_boolean(const boolean_task *t)
{
    bezier_path *result;
    const char *fault = do_boolean(t, &result) ? bezier_last_error() : boolean_fault(t, result);
    if (fault) {
        print_path("a", t->a);
        print_path("b", t->b);
        print_path("result", result);
        broken("operation %d, rules %d and %d, tolerance %.17g: %s", t->operation, t->rule_a,
               t->rule_b, t->tolerance, fault);
    }
    return result;
}

static bezier_path *try_offset(const offset_task *t)
{
    bezier_path *result;
    const char *fault = do_offset(t, &result) ? bezier_last_error() : offset_fault(t, result);
    if (fault) {
        print_path("a", t->path);
        print_path("result", result);
        broken("offset by %.17g, rule %d, join %d, mitre limit %g, tolerance %.17g: %s",
               t->distance, t->rule, t->join, t->miter_limit, t->tolerance, fault);
    }
    return result;
}

/* Edges that coincide count as one, so a region and its reverse differ in nothing. */
static void try_cancelling(boolean_task t)
{
    bezier_path *reverse;
    MUST(bezier_path_reverse(t.a, &reverse));
    t.b = reverse;
    t.rule_b = t.rule_a;
    t.operation = BEZIER_BOOLEAN_XOR;
    bezier_path *rest = try_boolean(&t);
    if (bezier_path_segment_count(rest) > 0) {
        print_path("a", t.a);
        broken("a seam is left of a region less itself, at tolerance %.17g", t.tolerance);
    }
    bezier_path_destroy(rest);
    bezier_path_destroy(reverse);
}

static bool is_quick_to_offset(const bezier_path *path, bezier_fill_rule rule)
{
    bezier_path *outline;
    MUST(bezier_path_remove_overlaps(path, rule, 0, &outline));
    size_t count = bezier_path_segment_count(outline);
    bezier_path_destroy(outline);
    return bezier_path_segment_count(path) <= MOST_OFFSET && count <= MOST_OUTLINE;
}

/* `call` holds the kind of call, the operation and the two rules in its bits. */
static bezier_path *try_call(program *p, unsigned call, const bezier_path *a, const bezier_path *b,
                             double unit)
{
    enum { COMBINE, CLEAN, OFFSET, CANCEL };
    unsigned kind = (unsigned[]){
        COMBINE, COMBINE, COMBINE, COMBINE, CLEAN, OFFSET, OFFSET, CANCEL}[call / 16 % 8];
    boolean_task t = {.a = a,
                      .b = kind == COMBINE ? b : NULL,
                      .rule_a = (bezier_fill_rule)(call % 2),
                      .rule_b = (bezier_fill_rule)(call / 2 % 2),
                      .operation = (bezier_boolean)(kind == COMBINE ? call / 4 % 4 : 0),
                      .tolerance = unit * ONE_OF(p, 0, 0, 0, 1e-7, 1e-5, 1e-3, 0.03, 0.25, 2)};
    if (kind == CANCEL)
        try_cancelling(t);
    if (kind != OFFSET || !is_quick_to_offset(a, t.rule_a))
        return try_boolean(&t);
    offset_task o = {.path = a, .rule = t.rule_a, .join = (bezier_line_join)choose(p, 3)};
    o.distance = unit * ONE_OF(p, 1, -0.5, 0.5, -1, 0.125, -0.125, sqrt(0.5), 3, 1e-3, -1e-5, 0);
    o.distance *= 1 + trifle(p);
    o.miter_limit = ONE_OF(p, 4, 1, sqrt(2), 100);
    o.tolerance = fmax(t.tolerance, unit * ONE_OF(p, 1e-2, 1e-3, 1e-4, 1e-6));
    o.tolerance = fmax(o.tolerance, 0x1p-30 * largest_of(a));
    return try_offset(&o);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    settle_tallies_at_exit();
    /* The calls' choices come first, so that a longer drawing does not shift them. */
    enum { CALL_BYTES = 8, HEAD = MOST_CALLS * CALL_BYTES };
    if (size < HEAD)
        return 0;
    program p = {.data = data + HEAD, .end = data + size}, calls = {0};
    p.grid = 3 + choose(&p, 6);
    double unit = ONE_OF(&p, 1, 1, 1, 0.1, 0x1p-1000, 1e290), sine = ONE_OF(&p, 0, 0, 0, 0.6, 1);
    sine += trifle(&p);
    double cosine = sqrt(fabs(1 - sine * sine)), wide = ONE_OF(&p, 1, 1, 1, 1, 0x1p-12, 0x1p-28);
    double tall = ONE_OF(&p, 1, 1, 1, 1, 1, 0x1p-20), away = unit * ONE_OF(&p, 0, 0, -2, 1000);
    const double matrix[] = {unit * wide * cosine, -unit * wide * sine, unit * tall * sine,
                             unit * tall * cosine},
                 shift[] = {away, away};
    bezier_path *a = read_path(&p, matrix, shift), *b = read_path(&p, matrix, shift);
    for (size_t i = 0; i < MOST_CALLS && bezier_path_segment_count(a) <= MOST_FED_BACK; i++) {
        calls.data = data + i * CALL_BYTES;
        calls.end = calls.data + CALL_BYTES;
        unsigned call = choose(&calls, 256);
        bezier_path *result = try_call(&calls, call, a, b, unit);
        bezier_path_destroy(a);
        a = result;
        if (call < 128)
            break;
    }
    bezier_path_destroy(a);
    bezier_path_destroy(b);
    for (size_t i = 0; i < p.count; i++)
        bezier_curve_destroy(p.segments[i]);
    return 0;
}
