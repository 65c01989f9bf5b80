#include "region_judge.h"

#include <math.h>
#include <stdio.h>

/* In tolerances: how finely distances are found. The library has the benefit of twice that. */
#define PRECISION 0x1p-6
#define MARGIN (1 + 2 * PRECISION)
/* Of a figure with more sides, about so many are looked at. */
enum { MOST_SIDES = 40 };

/* All lengths here are scaled, so that the largest is about 1. */
typedef struct {
    int exponent;
    double tolerance, reach, precision;
    uint64_t random;
    const boolean_task *task; /* for an offset, how the stroke combines with the outline */
    double distance;          /* of a round offset, which is judged without a stroke; or else 0 */
    figure inputs[2], result;
    const char *fault;
} judge;

bezier_status do_boolean(const boolean_task *t, bezier_path **result)
{
    return t->b ? bezier_path_combine(t->a, t->rule_a, t->b, t->rule_b, t->operation, t->tolerance,
                                      result)
                : bezier_path_remove_overlaps(t->a, t->rule_a, t->tolerance, result);
}

bezier_status do_offset(const offset_task *t, bezier_path **result)
{
    return bezier_path_offset(t->path, t->rule, t->distance, t->join, t->miter_limit, t->tolerance,
                              result);
}

static void expect(judge *j, bool kept, const char *fault, spot where)
{
    static char text[200];
    if (kept || j->fault)
        return;
    (void)snprintf(text, sizeof text, "%s, at (%.17g, %.17g)", fault, ldexp(where.x, -j->exponent),
                   ldexp(where.y, -j->exponent));
    j->fault = text;
}

/* From 0 up to 1, by Knuth's generator. */
static double chance(judge *j)
{
    j->random = j->random * 6364136223846793005U + 1442695040888963407U;
    return (double)(j->random >> 11) * 0x1p-53;
}

static bool is_sampled(judge *j, const figure *f)
{
    return !j->fault && chance(j) * (double)f->count < MOST_SIDES;
}

static spot stepped(spot from, spot direction, double distance)
{
    return (spot){from.x + direction.x * distance, from.y + direction.y * distance};
}

static spot around(judge *j, spot centre, double distance)
{
    spot way = {chance(j) - 0.5, chance(j) - 0.5};
    return stepped(centre, way, distance / sqrt(way.x * way.x + way.y * way.y));
}

/* ---- Right and clean ---- */

typedef struct {
    bool included;
    bool certain; /* the point is over the tolerance from the edges that the promise excuses */
} truth;

static bool fills(bezier_fill_rule rule, int winding)
{
    return rule == BEZIER_FILL_NONZERO ? winding != 0 : winding % 2 != 0;
}

static truth truth_at(const judge *j, spot p)
{
    double reach = j->distance == 0 ? j->reach : fabs(j->distance) + 2 * j->reach;
    sighting one = sight_figure(&j->inputs[0], p, reach, j->precision);
    if (j->distance != 0) {
        double depth = j->distance + (one.winding ? one.distance : -one.distance);
        return (truth){.included = depth > 0, .certain = fabs(depth) > j->reach};
    }
    sighting other = sight_figure(&j->inputs[1], p, reach, j->precision);
    bool a = fills(j->task->rule_a, one.winding), b = fills(j->task->rule_b, other.winding);
    return (truth){.included = (bool[]){a || b, a && b, a && !b, a != b}[j->task->operation],
                   .certain = one.distance >= reach && other.distance >= reach};
}

static void probe(judge *j, spot p)
{
    truth wanted = truth_at(j, p);
    sighting seen = sight_figure(&j->result, p, j->reach, j->precision);
    expect(j, !wanted.certain || seen.winding == wanted.included, "a wrong winding number", p);
    expect(j, seen.distance < j->reach || seen.winding == 0 || seen.winding == 1,
           "a winding number other than 0 or 1", p);
}

/* Tries points just past the tolerance from edges and joints, and some at any distance. With an
 * `offset`, they are that far from the edges to begin with. */
static void probe_along(judge *j, const figure *f, double offset)
{
    for (const side *s = f->sides; s < f->sides + f->count; s++) {
        if (!is_sampled(j, f))
            continue;
        spot normal, p = spot_on(s, chance(j), &normal), joint = spot_on(s, 0, NULL);
        double far = ldexp(1, (int)(chance(j) * ilogb(j->tolerance)));
        probe(j, stepped(p, normal, 1.1 * j->tolerance - offset));
        probe(j, stepped(p, normal, -1.1 * j->tolerance - offset));
        probe(j, around(j, joint, fabs(offset) + 2.5 * j->tolerance));
        probe(j, around(j, chance(j) < 0.5 ? p : joint, far));
    }
}

static void judge_form(judge *j, const bezier_path *result)
{
    const spot nowhere = {NAN, NAN};
    for (size_t k = 0; k < bezier_path_contour_count(result); k++) {
        int32_t closed = 0;
        bezier_path_contour(result, k, NULL, NULL, &closed);
        expect(j, closed, "an open contour", nowhere);
    }
    expect(j, j->result.count == bezier_path_segment_count(result), "a segment that is a point",
           nowhere);
}

/* ---- Curves stay curves ---- */

/* Whether each leg of the control polygon is within 45 degrees of the chord, so that the side
 * neither turns back nor comes near itself. */
static bool is_plain(const side *s)
{
    const control *c = s->controls;
    double dx = c[s->degree].x - c[0].x, dy = c[s->degree].y - c[0].y;
    for (size_t i = 0; i < s->degree; i++) {
        double x = c[i + 1].x - c[i].x, y = c[i + 1].y - c[i].y;
        if (x * dx + y * dy < fabs(x * dy - y * dx))
            return false;
    }
    return dx != 0 || dy != 0;
}

static size_t source_count(const judge *j)
{
    return j->inputs[0].count + j->inputs[1].count;
}

static const side *source_at(const judge *j, size_t i)
{
    return i < j->inputs[0].count ? &j->inputs[0].sides[i]
                                  : &j->inputs[1].sides[i - j->inputs[0].count];
}

static bool follows(const judge *j, const side *piece, const side *source)
{
    /* The weights of a very short piece may round to the same value. */
    double size = piece->high.x - piece->low.x + piece->high.y - piece->low.y;
    bool may_be_even = source->rational && size < fmax(0x1p-20, 4 * j->tolerance);
    bool near =
        piece->degree == source->degree && (piece->rational == source->rational || may_be_even);
    for (int i = 0; near && i <= 4; i++)
        near = side_is_near(source, spot_on(piece, i / 4.0, NULL), j->reach, j->precision);
    return near;
}

/* Whether all that is within some tolerances of a point is one stretch of one source. */
static bool is_in_the_open(const judge *j, spot p, double tolerances)
{
    size_t near = 0;
    for (size_t i = 0; i < source_count(j) && near < 2; i++)
        if (side_is_near(source_at(j, i), p, tolerances * j->reach, j->precision))
            near += is_plain(source_at(j, i)) ? 1 : 2;
    return near < 2;
}

static void judge_piece(judge *j, const side *piece)
{
    spot normal, middle = spot_on(piece, 0.5, &normal), start = spot_on(piece, 0, NULL);
    bool found = false;
    for (size_t i = 0; i < source_count(j) && !found; i++)
        found = follows(j, piece, source_at(j, i));
    expect(j, found, "a segment that is no piece of the input", middle);
    expect(j, !is_in_the_open(j, start, 2), "a needless cut", start);
    truth left = truth_at(j, stepped(middle, normal, 2.5 * j->tolerance)),
          right = truth_at(j, stepped(middle, normal, -2.5 * j->tolerance));
    if (left.certain && right.certain && left.included == right.included)
        expect(j, !is_in_the_open(j, middle, 4), "a seam", middle);
}

static bool is_untouched(const judge *j, const figure *f, const side *s)
{
    bool alone =
        s->curve && is_plain(s) && s->high.x - s->low.x + s->high.y - s->low.y > 64 * j->tolerance;
    for (const side *other = f->sides; alone && other < f->sides + f->count; other++) {
        /* A neighbour that is not plain may loop wider than the tolerance, and then does cut. */
        bool neighbour =
            (other == &f->sides[s->next] || s == &f->sides[other->next]) && is_plain(other);
        alone = other == s ||
                sides_keep_apart(s, other, 4 * j->reach, neighbour ? 12 * j->tolerance : 0);
    }
    const figure *rest = &j->inputs[f == j->inputs];
    for (size_t i = 0; alone && i < rest->count; i++)
        alone = sides_keep_apart(s, &rest->sides[i], 4 * j->reach, 0);
    return alone;
}

static bool is_copy(const side *a, const side *b, bool reversed)
{
    size_t n = a->degree;
    if (!a->curve || n != b->degree || a->rational != b->rational)
        return false;
    for (size_t i = 0; i <= n; i++) {
        size_t k = reversed ? n - i : i;
        const double *p = bezier_curve_points(a->curve) + 2 * i,
                     *q = bezier_curve_points(b->curve) + 2 * k;
        if (p[0] != q[0] || p[1] != q[1] ||
            (a->rational && bezier_curve_weights(a->curve)[i] != bezier_curve_weights(b->curve)[k]))
            return false;
    }
    return true;
}

static void judge_kept(judge *j, const figure *f, const side *s)
{
    for (const side *piece = j->result.sides; piece < j->result.sides + j->result.count; piece++)
        if (s->curve && (is_copy(piece, s, false) || is_copy(piece, s, true)))
            return;
    spot middle = spot_on(s, 0.5, NULL);
    if (sight_figure(&j->result, middle, j->reach, j->precision).distance < j->reach)
        expect(j, !is_untouched(j, f, s), "an untouched segment that has changed", middle);
}

/* ---- The calls ---- */

static judge open_judge(const boolean_task *task, double magnitude, const bezier_path *result)
{
    judge j = {.task = task, .exponent = magnitude > 0 ? -ilogb(magnitude) : 0};
    double size = magnitude > 0 ? ldexp(magnitude, j.exponent) : 1;
    j.tolerance = ldexp(fmax(task->tolerance, 0x1p-1064), j.exponent);
    j.tolerance = fmin(fmax(j.tolerance, 0x1p-32 * size), 0x1p30);
    j.reach = MARGIN * j.tolerance;
    j.precision = PRECISION * j.tolerance;
    j.inputs[0] = figure_of(task->a, j.exponent);
    j.inputs[1] = figure_of(task->b, j.exponent);
    j.result = figure_of(result, j.exponent);
    judge_form(&j, result);
    return j;
}

static const char *close_judge(judge *j)
{
    free_figure(&j->inputs[0]);
    free_figure(&j->inputs[1]);
    free_figure(&j->result);
    return j->fault;
}

const char *boolean_fault(const boolean_task *task, const bezier_path *result)
{
    judge j = open_judge(task, fmax(largest_of(task->a), largest_of(task->b)), result);
    for (const figure *f = j.inputs; f < j.inputs + 2; f++) {
        probe_along(&j, f, 0);
        for (size_t i = 0; i < f->count; i++)
            if (is_sampled(&j, f))
                judge_kept(&j, f, &f->sides[i]);
    }
    probe_along(&j, &j.result, 0);
    for (size_t i = 0; i < j.result.count; i++)
        if (is_sampled(&j, &j.result))
            judge_piece(&j, &j.result.sides[i]);
    return close_judge(&j);
}

static const char *rim_fault(const offset_task *task, const bezier_path *outline,
                             const bezier_path *stroke, const bezier_path *result)
{
    boolean_task shape = {.a = outline,
                          .b = stroke,
                          .operation =
                              task->distance < 0 ? BEZIER_BOOLEAN_DIFFERENCE : BEZIER_BOOLEAN_UNION,
                          .tolerance = task->tolerance};
    judge j = open_judge(&shape, fmax(largest_of(task->path), fabs(task->distance)), result);
    j.distance = stroke ? 0 : ldexp(task->distance, j.exponent);
    probe_along(&j, &j.inputs[0], j.distance);
    probe_along(&j, &j.inputs[1], 0);
    probe_along(&j, &j.result, 0);
    for (size_t i = 0; i < j.result.count; i++) {
        if (!is_sampled(&j, &j.result))
            continue;
        spot p = spot_on(&j.result.sides[i], chance(&j), NULL);
        expect(&j, !truth_at(&j, p).certain, "an edge away from that of the shape", p);
    }
    return close_judge(&j);
}

/* The shape is defined by the clean outline, and but for round joins by its stroke. Those two come
 * from the library, and are judged elsewhere. */
const char *offset_fault(const offset_task *task, const bezier_path *result)
{
    bezier_path *outline = NULL, *stroke = NULL;
    bezier_status status = bezier_path_remove_overlaps(task->path, task->rule, 0, &outline);
    if (status == BEZIER_OK && task->join != BEZIER_LINE_JOIN_ROUND)
        status =
            bezier_path_stroke(outline, 2 * fabs(task->distance), BEZIER_LINE_CAP_BUTT, task->join,
                               task->miter_limit, PRECISION * task->tolerance, &stroke);
    const char *fault =
        status == BEZIER_OK ? rim_fault(task, outline, stroke, result) : bezier_last_error();
    bezier_path_destroy(stroke);
    bezier_path_destroy(outline);
    return fault;
}
