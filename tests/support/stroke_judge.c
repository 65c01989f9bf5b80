#include "stroke_judge.h"

#include "stroke_search.h"
#include "tally.h"

#include <stdio.h>

/* Of the tolerance: how finely the searches find distances. */
#define PRECISION (1.0 / 64)
/* What is promised for lines and circular arcs, and for the ends of an offset. */
enum { EXACT_FLOORS = 16 };
/* In the shape's frame, where no size is over 4: a coarser tolerance excuses nothing more. */
enum { COARSEST = 1024 };
/* Scenes have a handful of ties. Past this many, the rest are read only one way. */
enum { MOST_TIES = 10 };

typedef struct {
    stroke_shape shape;
    const bezier_path *result;
    double tolerance, slack; /* in the shape's frame; the slack allows for the judge's own errors */
    double total_length;     /* of the spans, as span_length has it */
    uint64_t state;
    tally count;
} judge;

static char message[200];

static const char *fault_at(const judge *j, xy point, const char *what)
{
    snprintf(message, sizeof message, "(%.17g, %.17g) %s", point.x / j->shape.scale,
             point.y / j->shape.scale, what);
    return message;
}

/* About how far the pen's ends move. */
static double span_length(const judge *j, const span *s)
{
    return s->extent + j->shape.half_width * s->turn;
}

static judge open_judge(const stroke_case *c, const bezier_path *result, bool one_sided,
                        uint64_t reading)
{
    judge j = {.shape = make_stroke_shape(c, one_sided, reading), .result = result};
    j.tolerance =
        fmin(c->tolerance * j.shape.scale, c->exact ? EXACT_FLOORS * j.shape.floor : COARSEST);
    j.slack = j.tolerance * (1 + PRECISION) + j.shape.floor;
    for (size_t i = 0; i < j.shape.spans.count; i++)
        j.total_length += span_length(&j, j.shape.spans.at + i);
    return j;
}

/* The probes have a generator of their own, so that a verdict depends on nothing but the case. */
static double between(judge *j, double low, double high)
{
    j->state = j->state * 6364136223846793005U + 1442695040888963407U;
    return low + (high - low) * (double)(j->state >> 11) * 0x1p-53;
}

static size_t below(judge *j, size_t limit)
{
    return (size_t)between(j, 0, (double)limit);
}

static double either_way(judge *j)
{
    return below(j, 2) ? 1 : -1;
}

static xy any_direction(judge *j)
{
    double x = between(j, -1, 1);
    return xy_unit((xy){x, between(j, -1, 1)});
}

static pen any_pen(judge *j)
{
    if (j->shape.spans.count == 0)
        return j->shape.ends[below(j, j->shape.end_count)];
    const span *s = j->shape.spans.at, *last = s + j->shape.spans.count - 1;
    for (double left = between(j, 0, j->total_length); s < last && left > span_length(j, s); s++)
        left -= span_length(j, s);
    return pen_at(s, between(j, 0, 1));
}

static xy result_point(const judge *j, size_t segment, double t)
{
    double p[2] = {0, 0};
    bezier_curve_evaluate(bezier_path_segment(j->result, segment), t, p);
    return (xy){p[0] * j->shape.scale, p[1] * j->shape.scale};
}

/* Call `index` of `count` picks from its own part of the segments, so that none is left out unless
 * there are more segments than calls. It keeps a margin of the parameter from the segment's ends.
 */
static xy any_result_point(judge *j, size_t index, size_t count, double margin)
{
    size_t segments = bezier_path_segment_count(j->result), first = index * segments / count,
           segment = first + below(j, (index + 1) * segments / count - first);
    return result_point(j, segment, between(j, margin, 1 - margin));
}

/* Counts a mismatch as excused, if it is. */
static bool excuse(judge *j, bool excused)
{
    j->count.excused += excused;
    return excused;
}

/* The kinds and the number of segments. */

static const char *fault_in_segment(const judge *j, const bezier_curve *segment, bool exact)
{
    const double *w = bezier_curve_weights(segment), *p = bezier_curve_points(segment),
                 scale = j->shape.scale;
    size_t degree = bezier_curve_degree(segment);
    if (!w)
        return degree == 1 || (degree == 3 && !exact) ? NULL : "a segment is of the wrong degree";
    if (degree != 2 || w[0] != w[2])
        return "a rational segment is no symmetric conic";
    xy start = {p[0] * scale, p[1] * scale}, handle = {p[2] * scale, p[3] * scale},
       end = {p[4] * scale, p[5] * scale};
    double half_chord = xy_length(xy_minus(end, start)) / 2, cosine = w[1] / w[0];
    return fabs(xy_length(xy_minus(handle, start)) * cosine - half_chord) <= j->shape.floor &&
                   fabs(xy_length(xy_minus(handle, end)) * cosine - half_chord) <= j->shape.floor
               ? NULL
               : fault_at(j, start, "starts a conic that is not circular");
}

/* `edges` is how many offset curves and evolutes a segment may give. */
static const char *fault_in_form(const judge *j, const stroke_case *c, double edges)
{
    /* In the frame no size is over 4. Each degree may bring another turn. */
    const double for_a_corner = 8, for_a_turn = 8 + sqrt(sqrt(4 / j->tolerance));
    double most = for_a_corner;
    for (size_t i = 0; i < bezier_path_segment_count(c->path); i++) {
        const bezier_curve *given = bezier_path_segment(c->path, i);
        double turns = (double)bezier_curve_degree(given) * (bezier_curve_weights(given) ? 2 : 1);
        most += edges * (for_a_corner + (c->exact ? 0 : turns * for_a_turn));
    }
    if ((double)bezier_path_segment_count(j->result) > most)
        return "there are too many segments";
    const char *fault = NULL;
    for (size_t i = 0; i < bezier_path_segment_count(j->result) && !fault; i++)
        fault = fault_in_segment(j, bezier_path_segment(j->result, i), c->exact);
    return fault;
}

static size_t closed_contours(const bezier_path *path)
{
    size_t count = 0;
    for (size_t k = 0; k < bezier_path_contour_count(path); k++) {
        int32_t closed = 0;
        bezier_path_contour(path, k, NULL, NULL, &closed);
        count += closed != 0;
    }
    return count;
}

/* Strokes. */

static xy probe_about_corner(judge *j)
{
    const corner *c = j->shape.corners + below(j, j->shape.corner_count);
    xy way = any_direction(j);
    if (below(j, 2))
        return xy_step(c->centre, way, j->shape.half_width * between(j, 0, 1.5));
    if (c->corner_count == 0)
        return xy_step(c->centre, way, j->shape.half_width + 1.1 * j->slack * either_way(j));
    size_t i = below(j, c->corner_count - 1);
    xy on = xy_step(c->corners[i], xy_minus(c->corners[i + 1], c->corners[i]), between(j, 0, 1));
    return xy_step(on, way, 2 * j->slack);
}

static pen pen_at_stationary_point(judge *j)
{
    const stationary_point *p = j->shape.stationary + below(j, j->shape.stationary_count);
    return (pen){.point = p->point, .tangent = p->before, .radius = INFINITY};
}

/* A point of one of the kinds at which strokers go wrong. */
static xy next_probe(judge *j)
{
    enum { CORNER, OFFSET_CURVE, EVOLUTE, SWALLOWTAIL, SWEEP, JOINT, KINDS };
    const stroke_shape *s = &j->shape;
    size_t kind = below(j, s->end_count ? KINDS : OFFSET_CURVE);
    if (kind == CORNER)
        return s->corner_count ? probe_about_corner(j) : any_direction(j);
    pen p = kind != JOINT                        ? any_pen(j)
            : s->stationary_count && below(j, 2) ? pen_at_stationary_point(j)
                                                 : s->ends[below(j, s->end_count)];
    double clear = j->slack * either_way(j), along = 0,
           across = s->half_width * between(j, -1.1, 1.1);
    if (kind == OFFSET_CURVE)
        across = s->half_width * either_way(j) + clear * 1.01;
    if (kind == EVOLUTE && fabs(p.radius) < s->half_width) {
        across = p.radius;
        along = clear * 1.01;
    }
    if (kind == SWALLOWTAIL && fabs(p.radius) < s->half_width)
        across = between(j, p.radius, copysign(s->half_width, p.radius));
    if (kind == JOINT)
        along = ldexp(clear, 1 - (int)below(j, 8));
    return xy_step(xy_step(p.point, xy_left(p.tangent), across), p.tangent, along);
}

static bool is_filled(const judge *j, xy point)
{
    int64_t winding = 0;
    bezier_path_winding(j->result, (double[]){point.x / j->shape.scale, point.y / j->shape.scale},
                        &winding);
    return winding != 0;
}

static bool is_near_pen(const judge *j, xy point, xy centre, xy tangent, double slack)
{
    return distance_to_line(point, xy_step(centre, xy_left(tangent), j->shape.half_width),
                            xy_step(centre, xy_left(tangent), -j->shape.half_width)) <= slack;
}

/* The pen at a joint outlines a cap or a join only where it is an edge of the shape. Elsewhere a
 * hole is a crack. */
static bool is_near_open_joint(const judge *j, xy point)
{
    const stroke_shape *s = &j->shape;
    for (size_t i = 0; i < s->end_count; i++) {
        pen p = s->ends[i];
        if (!is_near_pen(j, point, p.point, p.tangent, j->slack))
            continue;
        xy nearest = xy_step(point, p.tangent, xy_dot(xy_minus(p.point, point), p.tangent));
        for (int k = -4; k <= 4; k++)
            for (int way = -1; way <= 1; way += 2) {
                xy on = xy_step(nearest, xy_left(p.tangent), j->slack * k / 4);
                if (!shape_holds(s, xy_step(on, p.tangent, way * s->floor)))
                    return true;
            }
    }
    return false;
}

/* bezier_path_winding may put a point that is within the floor of an edge on either side. */
static bool is_within_rounding(const judge *j, xy point, bool inside)
{
    xy step = {2 * j->shape.floor, j->shape.floor};
    for (int quarter = 0; quarter < 4; quarter++, step = xy_left(step))
        if (is_filled(j, xy_step(point, step, 1)) == inside ||
            shape_holds(&j->shape, xy_step(point, step, 1)) != inside)
            return true;
    return false;
}

static bool is_on_blurred_arc(const judge *j, xy point)
{
    const stroke_shape *s = &j->shape;
    return is_in_blur(s, point, s->half_width, j->slack) ||
           is_near_corner(s, point, j->slack + drift_at(s, point, j->slack));
}

/* The ends of a blurred pen draw offset curves, along which a sliver may stay open. */
static bool is_blurred(const judge *j, xy point, bool inside)
{
    const stroke_shape *s = &j->shape;
    return is_on_blurred_arc(j, point) || (is_in_blur(s, point, 0, j->slack) &&
                                           !(inside && shape_surely_holds(s, point, j->slack)));
}

static const char *fault_at_probe(judge *j, xy point)
{
    const stroke_shape *s = &j->shape;
    bool inside = shape_holds(s, point);
    j->count.probes++;
    if (is_filled(j, point) == inside || is_near_edge(s, point, j->slack) ||
        is_near_open_joint(j, point))
        return NULL;
    if (excuse(j, is_within_rounding(j, point, inside) || is_blurred(j, point, inside)))
        return NULL;
    double depth = 1;
    while (depth < 1e6 && !is_near_edge(s, point, 2 * depth * j->slack))
        depth *= 2;
    char what[100];
    snprintf(what, sizeof what, "is %s, over %g tolerances from any edge",
             inside ? "in the shape but not filled" : "filled but not in the shape", depth);
    return fault_at(j, point, what);
}

/* A flaw that is thinner than the tolerance shows only just beside its own edges. */
static const char *fault_beside_result(judge *j, size_t index, size_t count)
{
    xy on = any_result_point(j, index, count, 0.25), way = any_direction(j);
    double step = j->tolerance * PRECISION + 8 * j->shape.floor;
    const char *fault = fault_at_probe(j, xy_step(on, way, step));
    return fault ? fault : fault_at_probe(j, xy_step(on, way, -step));
}

static const char *fault_in_fill(judge *j, size_t probes)
{
    const char *fault = NULL;
    for (size_t i = 0; i < probes && !fault; i++)
        fault = fault_at_probe(j, next_probe(j));
    size_t segments = bezier_path_segment_count(j->result),
           count = segments < probes / 2 ? segments : probes / 2;
    for (size_t i = 0; i < count && !fault; i++)
        fault = fault_beside_result(j, i, count);
    return fault;
}

/* Offsets. */

static xy beside(const judge *j, pen p, double side)
{
    return xy_step(p.point, xy_left(p.tangent), side * j->shape.half_width);
}

/* A point of the offset curve, or of the half circle round a tip. */
static xy any_true_point(judge *j, double side)
{
    if (j->shape.corner_count == 0 || below(j, 4))
        return beside(j, any_pen(j), side);
    const corner *tip = j->shape.corners + below(j, j->shape.corner_count);
    xy way = any_direction(j);
    return xy_step(tip->centre, way, copysign(j->shape.half_width, xy_dot(way, tip->from)));
}

static double distance_to_result(const judge *j, xy point)
{
    double scale = j->shape.scale, distance = INFINITY;
    bezier_path_nearest(j->result, (double[]){point.x / scale, point.y / scale}, NULL, NULL,
                        &distance);
    return distance * scale;
}

static bool is_near_truth(judge *j, double side, xy point)
{
    j->count.probes++;
    return is_near_offset_curve(&j->shape, side, point, j->slack) ||
           is_near_corner(&j->shape, point, j->slack) || excuse(j, is_on_blurred_arc(j, point));
}

static bool is_near_result(judge *j, xy point)
{
    const stroke_shape *s = &j->shape;
    double distance = distance_to_result(j, point);
    j->count.probes++;
    return distance <= j->slack || excuse(j, distance <= j->slack + drift_at(s, point, j->slack) ||
                                                 is_in_blur(s, point, s->half_width, j->slack));
}

static const char *fault_in_course(judge *j, double side, size_t probes)
{
    const stroke_shape *s = &j->shape;
    if (s->end_count == 0)
        return "a point has an offset";
    for (size_t end = 0; end < 2; end++) {
        xy point = result_point(j, end * (bezier_path_segment_count(j->result) - 1), (double)end);
        if (xy_length(xy_minus(point, beside(j, s->ends[end], side))) > EXACT_FLOORS * s->floor)
            return fault_at(j, point, "is not where the offset curve starts or ends");
    }
    for (size_t i = 0; i < probes / 2; i++) {
        xy point = any_result_point(j, i, probes / 2, 0);
        if (!is_near_truth(j, side, point))
            return fault_at(j, point, "is on the result, but far from the offset curve");
        point = any_true_point(j, side);
        if (!is_near_result(j, point))
            return fault_at(j, point, "is on the offset curve, but far from the result");
    }
    return NULL;
}

/* Verdicts. */

/* A result must be right all over by one reading of the ties. `side` is 0 for a stroke. */
static const char *fault_in_every_reading(const stroke_case *c, double side,
                                          const bezier_path *result, size_t probes)
{
    const char *fault = NULL;
    tally best = {0};
    size_t ties = 0;
    for (uint64_t reading = 0; reading >> (ties < MOST_TIES ? ties : MOST_TIES) == 0; reading++) {
        judge j = open_judge(c, result, side != 0, reading);
        ties = j.shape.ties > ties ? j.shape.ties : ties;
        const char *found = fault_in_form(&j, c, side != 0 ? 1 : 4);
        if (!found)
            found = side != 0 ? fault_in_course(&j, side, probes) : fault_in_fill(&j, probes);
        destroy_stroke_shape(&j.shape);
        if (reading == 0 || fault || (!found && j.count.excused < best.excused)) {
            fault = found;
            best = j.count;
        }
        if (!fault && best.excused == 0)
            break;
    }
    if (!fault)
        add_tally(side != 0 ? CURVE_OFFSET_JUDGE : STROKE_JUDGE, best);
    return fault;
}

const char *fault_in_stroke(const stroke_case *c, const bezier_path *result, size_t probes)
{
    if (closed_contours(result) != bezier_path_contour_count(result))
        return "a contour is open";
    return fault_in_every_reading(c, 0, result, probes);
}

const char *fault_in_offset(const stroke_case *c, double side, const bezier_path *result,
                            size_t probes)
{
    if (bezier_path_contour_count(result) != 1 || closed_contours(result) != 0)
        return "the result is not one open contour";
    return fault_in_every_reading(c, side, result, probes);
}

/* Making the result. */

/* In the first reading, a handle that ties has no length. */
static const char *fault_in_refusal(const stroke_case *c, bezier_status status, bool one_sided)
{
    stroke_shape s = make_stroke_shape(c, one_sided, 0);
    bool promised = status == BEZIER_ERROR_TOLERANCE
                        ? c->tolerance * s.scale < s.floor
                        : status == BEZIER_ERROR_DEGENERATE && one_sided && s.end_count == 0;
    destroy_stroke_shape(&s);
    return promised ? NULL : bezier_last_error();
}

const char *fault_in_stroking(const stroke_case *c, size_t probes)
{
    bezier_path *result;
    bezier_status status = bezier_path_stroke(c->path, c->width, c->cap, c->join, c->miter_limit,
                                              c->tolerance, &result);
    const char *fault =
        status ? fault_in_refusal(c, status, false) : fault_in_stroke(c, result, probes);
    bezier_path_destroy(result);
    return fault;
}

const char *fault_in_offsetting(const stroke_case *c, double side, size_t probes)
{
    bezier_path *result;
    bezier_status status = bezier_curve_offset(bezier_path_segment(c->path, 0), side * c->width / 2,
                                               c->tolerance, &result);
    const char *fault =
        status ? fault_in_refusal(c, status, true) : fault_in_offset(c, side, result, probes);
    bezier_path_destroy(result);
    return fault;
}
