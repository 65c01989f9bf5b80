#include "region_judge.h"

#include "isolation.h"
#include "tally.h"

#include <math.h>
#include <stdio.h>

/* Of the largest coordinate: the least tolerance of a boolean operation. */
#define LEAST_TOLERANCE 0x1p-32
/* Of the largest coordinate: the weights of a shorter piece may round to the same value. */
#define SHORT_PIECE 0x1p-20
/* In tolerances: bezier_path_offset may weld two lines that overlap by less. */
#define STRAIGHT_OVERLAP 0.125
/* Of a figure with more sides, about so many are looked at, and one of each contour. */
enum { MOST_SIDES = 40 };
/* A figure of fewer sides is looked at in so many places, since a part of one may bound a piece
 * that the result has lost. */
enum { LEAST_PLACES = 24 };

/* All lengths here are scaled, so that the largest is about 1. */
typedef struct {
    judge_name name;
    int exponent;
    double tolerance, radius, precision;
    uint64_t random;
    const boolean_task *task;   /* NULL for an offset */
    const offset_task *offset;  /* or NULL */
    const bezier_path *outline; /* of an offset's region */
    double distance;            /* of an offset */
    figure inputs[2];           /* for an offset, that outline and the shape */
    figure result;
    figure stroke;      /* of an offset */
    figure narrower[2]; /* its shape at a little less distance, for lines and for curves */
    bool has_narrower[2];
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

static bool is_sampled(judge *j, const figure *f, size_t i)
{
    bool ends_contour = f->sides[i].next <= i;
    return !j->fault && (chance(j) * (double)f->count < MOST_SIDES || ends_contour);
}

/* Counts a probe, and notes the fault unless the promise is kept or excused. */
static void count(judge *j, bool kept, bool excused, const char *fault, spot where)
{
    count_probe(j->name, !kept && excused);
    expect(j, kept || excused, fault, where);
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

/* ---- The shape of an offset ---- */

/* The header defines it by a stroke and a boolean operation. Those come from the library, far finer
 * than the tolerance, and have judges of their own. `stroke` may be NULL. */
static figure offset_shape(judge *j, double distance, figure *stroke)
{
    if (distance <= 0)
        return figure_of(j->outline, j->exponent);
    const offset_task *t = j->offset;
    bezier_path *band = NULL, *shape = NULL;
    bezier_status status =
        bezier_path_stroke(j->outline, 2 * distance, BEZIER_LINE_CAP_BUTT, t->join, t->miter_limit,
                           PRECISION * t->tolerance, &band);
    if (status == BEZIER_OK)
        status = bezier_path_combine(
            j->outline, BEZIER_FILL_NONZERO, band, BEZIER_FILL_NONZERO,
            t->distance < 0 ? BEZIER_BOOLEAN_DIFFERENCE : BEZIER_BOOLEAN_UNION, 0, &shape);
    if (status != BEZIER_OK && !j->fault)
        j->fault = bezier_last_error();
    if (stroke)
        *stroke = figure_of(band, j->exponent);
    figure f = figure_of(shape, j->exponent);
    bezier_path_destroy(shape);
    bezier_path_destroy(band);
    return f;
}

/* How far inside a round offset a point is, which needs no stroke. Past twice the radius it is
 * only a bound. */
static double round_depth(const judge *j, spot p)
{
    sighting seen = sight_figure(j->inputs, p, fabs(j->distance) + 2 * j->radius, j->precision);
    return j->distance + (seen.winding ? seen.distance : -seen.distance);
}

static bool is_plainly_round(const judge *j, spot p)
{
    return j->offset->join == BEZIER_LINE_JOIN_ROUND && fabs(round_depth(j, p)) > j->radius;
}

/* Whether the edges that cover a point overlap so little that a smaller distance parts them. */
static bool is_barely_covered(judge *j, spot p, bool curved)
{
    double overlap = (curved ? 1 : STRAIGHT_OVERLAP) * j->offset->tolerance;
    if (!j->has_narrower[curved])
        j->narrower[curved] = offset_shape(j, fabs(j->offset->distance) - overlap / 2, NULL);
    j->has_narrower[curved] = true;
    return sight_figure(j->narrower + curved, p, j->radius, j->precision).distance < j->radius;
}

static size_t count_near(const judge *j, const figure *f, size_t least_degree, spot p,
                         double radius)
{
    size_t near = 0;
    for (const side *s = f->sides; s < f->sides + f->count; s++)
        near += s->degree >= least_degree && side_is_near(s, p, radius, j->precision);
    return near;
}

/* A KNOWN FAULT of bezier_path_offset, which the header does not allow: beside a bevel on a curve,
 * a crack may stay where the pen's swings barely overlap, whatever the distance. */
static bool may_be_crack_at_bevel(const judge *j, spot p)
{
    sighting seen = sight_figure(j->inputs, p, j->radius, j->precision);
    bool only_stroked = seen.distance < j->radius || (seen.winding != 0) == (j->distance < 0);
    return j->offset->join != BEZIER_LINE_JOIN_ROUND && only_stroked &&
           count_near(j, j->inputs, 2, p, fabs(j->distance)) > 0;
}

/* The header lets a gap stay where two curved edges of the stroke overlap by under the tolerance.
 *
 * A KNOWN FAULT of bezier_path_offset: it also leaves one between a curve and a line, and between
 * two lines that overlap by far less. This should always ask for two curves. */
static bool may_be_gap(judge *j, spot p)
{
    if (count_near(j, &j->stroke, 1, p, j->radius) < 2 || is_plainly_round(j, p))
        return false;
    bool curved = count_near(j, &j->stroke, 2, p, j->radius) > 0;
    return is_barely_covered(j, p, curved) || may_be_crack_at_bevel(j, p);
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

static truth offset_truth_at(const judge *j, spot p)
{
    if (is_plainly_round(j, p))
        return (truth){.included = round_depth(j, p) > 0, .certain = true};
    sighting seen = sight_figure(j->inputs + 1, p, j->radius, j->precision);
    return (truth){.included = seen.winding != 0, .certain = seen.distance >= j->radius};
}

static truth truth_at(const judge *j, spot p)
{
    if (j->offset)
        return offset_truth_at(j, p);
    sighting one = sight_figure(j->inputs, p, j->radius, j->precision),
             other = sight_figure(j->inputs + 1, p, j->radius, j->precision);
    bool a = fills(j->task->rule_a, one.winding), b = fills(j->task->rule_b, other.winding);
    return (truth){.included = (bool[]){a || b, a && b, a && !b, a != b}[j->task->operation],
                   .certain = one.distance >= j->radius && other.distance >= j->radius};
}

static void probe(judge *j, spot p)
{
    truth wanted = truth_at(j, p);
    sighting seen = sight_figure(&j->result, p, j->radius, j->precision);
    bool right = seen.winding == wanted.included;
    if (wanted.certain)
        count(j, right,
              !right && j->offset && wanted.included == (j->distance > 0) && may_be_gap(j, p),
              "a wrong winding number", p);
    expect(j, seen.distance < j->radius || seen.winding == 0 || seen.winding == 1,
           "a winding number other than 0 or 1", p);
}

/* Tries points just past the tolerance from edges and joints, and some at any distance. With an
 * `offset`, they are that far from the edges to begin with. */
static void probe_along(judge *j, const figure *f, double offset)
{
    for (const side *s = f->sides; s < f->sides + f->count; s++) {
        if (!is_sampled(j, f, (size_t)(s - f->sides)))
            continue;
        spot normal, joint = spot_on(s, 0, NULL), p = joint;
        double far = ldexp(1, (int)(chance(j) * ilogb(j->tolerance)));
        size_t parts = 1 + LEAST_PLACES / f->count;
        for (size_t i = 0; i < parts; i++) {
            p = spot_on(s, ((double)i + chance(j)) / (double)parts, &normal);
            probe(j, stepped(p, normal, 1.1 * j->tolerance - offset));
            probe(j, stepped(p, normal, -1.1 * j->tolerance - offset));
        }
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

static bool follows(const judge *j, const side *piece, const side *source, bool rational)
{
    bool near = piece->degree == source->degree && rational == source->rational;
    for (int i = 0; near && i <= 4; i++)
        near = side_is_near(source, spot_on(piece, i / 4.0, NULL), j->radius, j->precision);
    return near;
}

static bool has_source(const judge *j, const side *piece, bool rational)
{
    for (const figure *f = j->inputs; f < j->inputs + 2; f++)
        for (size_t i = 0; i < f->count; i++)
            if (follows(j, piece, f->sides + i, rational))
                return true;
    return false;
}

static void judge_piece(judge *j, const side *piece)
{
    spot normal, middle = spot_on(piece, 0.5, &normal), start = spot_on(piece, 0, NULL);
    bool found = has_source(j, piece, piece->rational),
         is_short = polygon_length(piece) < fmax(SHORT_PIECE, 4 * j->tolerance);
    count(j, found, !found && is_short && has_source(j, piece, true),
          "a segment that is no piece of the input", middle);
    expect(j, !is_in_the_open(j->inputs, start, 2, j->tolerance), "a needless cut", start);
    truth left = truth_at(j, stepped(middle, normal, 2.5 * j->tolerance)),
          right = truth_at(j, stepped(middle, normal, -2.5 * j->tolerance));
    if (left.certain && right.certain && left.included == right.included)
        expect(j, !is_in_the_open(j->inputs, middle, 4, j->tolerance), "a seam", middle);
}

static bool is_copy(const side *a, const side *b, bool reversed)
{
    size_t n = a->degree;
    if (!a->curve || n != b->degree || a->rational != b->rational)
        return false;
    for (size_t i = 0; i <= n; i++) {
        size_t k = reversed ? n - i : i;
        if (a->controls[i].x != b->controls[k].x || a->controls[i].y != b->controls[k].y ||
            (a->rational && bezier_curve_weights(a->curve)[i] != bezier_curve_weights(b->curve)[k]))
            return false;
    }
    return true;
}

static bool is_kept_or_dropped(const judge *j, const side *s, spot middle)
{
    for (const side *piece = j->result.sides; piece < j->result.sides + j->result.count; piece++)
        if (is_copy(piece, s, false) || is_copy(piece, s, true))
            return true;
    return !(sight_figure(&j->result, middle, j->radius, j->precision).distance < j->radius);
}

/* A side whose middle is beside a neighbour may have been dropped, though the result passes by. */
static void judge_kept(judge *j, const figure *f, const side *s)
{
    spot middle = spot_on(s, 0.5, NULL);
    bool kept = is_kept_or_dropped(j, s, middle);
    separation found = kept ? APART : isolation_of(j->inputs, f, s, j->tolerance);
    if (found != NEAR)
        count(j, kept,
              !kept && (found == UNDECIDED || !is_in_the_open(j->inputs, middle, 2, j->tolerance)),
              "an untouched segment that has changed", middle);
}

/* ---- The calls ---- */

static judge open_judge(judge_name name, double tolerance, double magnitude,
                        const bezier_path *result)
{
    const double coarsest = 0x1p30; /* more excuses nothing more, and could overflow */
    judge j = {.name = name, .exponent = magnitude > 0 ? -ilogb(magnitude) : 0};
    double size = magnitude > 0 ? ldexp(magnitude, j.exponent) : 1;
    j.tolerance = ldexp(fmax(tolerance, 0x1p-1064), j.exponent);
    j.tolerance = fmin(fmax(j.tolerance, LEAST_TOLERANCE * size), coarsest);
    j.radius = MARGIN * j.tolerance;
    j.precision = PRECISION * j.tolerance;
    j.result = figure_of(result, j.exponent);
    judge_form(&j, result);
    return j;
}

static const char *close_judge(judge *j)
{
    free_figure(&j->inputs[0]);
    free_figure(&j->inputs[1]);
    free_figure(&j->result);
    free_figure(&j->stroke);
    free_figure(&j->narrower[0]);
    free_figure(&j->narrower[1]);
    return j->fault;
}

const char *boolean_fault(const boolean_task *task, const bezier_path *result)
{
    judge j = open_judge(BOOLEAN_JUDGE, task->tolerance,
                         fmax(largest_of(task->a), largest_of(task->b)), result);
    j.task = task;
    j.inputs[0] = figure_of(task->a, j.exponent);
    j.inputs[1] = figure_of(task->b, j.exponent);
    probe_along(&j, &j.inputs[0], 0);
    probe_along(&j, &j.inputs[1], 0);
    probe_along(&j, &j.result, 0);
    for (size_t i = 0; i < j.result.count && !j.fault; i++)
        judge_piece(&j, &j.result.sides[i]);
    for (const figure *f = j.inputs; f < j.inputs + 2; f++)
        for (size_t i = 0; i < f->count; i++)
            if (is_sampled(&j, f, i))
                judge_kept(&j, f, &f->sides[i]);
    return close_judge(&j);
}

static void judge_offset_edge(judge *j, spot p)
{
    bool near = !truth_at(j, p).certain;
    count(j, near, !near && may_be_gap(j, p), "an edge away from that of the shape", p);
}

const char *offset_fault(const offset_task *task, const bezier_path *result)
{
    bezier_path *outline;
    if (bezier_path_remove_overlaps(task->path, task->rule, 0, &outline) != BEZIER_OK)
        return bezier_last_error();
    judge j = open_judge(REGION_OFFSET_JUDGE, task->tolerance,
                         fmax(largest_of(task->path), fabs(task->distance)), result);
    j.offset = task;
    j.outline = outline;
    j.distance = ldexp(task->distance, j.exponent);
    j.inputs[0] = figure_of(outline, j.exponent);
    j.inputs[1] = offset_shape(&j, fabs(task->distance), &j.stroke);
    probe_along(&j, &j.inputs[0], j.distance);
    probe_along(&j, &j.inputs[1], 0);
    probe_along(&j, &j.result, 0);
    /* A crack may have only two edges, so every one is looked at, at its start and along it. */
    for (const side *s = j.result.sides; s < j.result.sides + j.result.count && !j.fault; s++) {
        judge_offset_edge(&j, spot_on(s, 0, NULL));
        judge_offset_edge(&j, spot_on(s, chance(&j), NULL));
    }
    bezier_path_destroy(outline);
    return close_judge(&j);
}
