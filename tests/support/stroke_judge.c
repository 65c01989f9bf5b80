#include "stroke_judge.h"

#include <stdio.h>

typedef struct {
    stroke_shape shape;
    const bezier_path *result;
    double tolerance, slack; /* in the shape's frame; the slack allows for the judge's own errors */
    double total_length;     /* of the spans, as span_length has it */
    uint64_t state;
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
    return s->extent + j->shape.reach * s->turn;
}

static judge open_judge(const stroke_case *c, const bezier_path *result, bool one_sided)
{
    judge j = {.shape = make_stroke_shape(c, one_sided), .result = result};
    j.tolerance = fmin(c->tolerance * j.shape.scale, c->exact ? 16 * j.shape.floor : 1024);
    j.slack = j.tolerance * (1 + 1.0 / 64) + j.shape.floor + j.shape.creep;
    for (size_t i = 0; i < j.shape.span_count; i++)
        j.total_length += span_length(&j, j.shape.spans + i);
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
    const span *s = j->shape.spans, *last = s + j->shape.span_count - 1;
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

static xy any_result_point(judge *j)
{
    size_t segment = below(j, bezier_path_segment_count(j->result));
    return result_point(j, segment, between(j, 0, 1));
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

static const char *fault_in_form(const judge *j, const stroke_case *c, double rims)
{
    /* In the frame no size is over 4. Each degree may bring another turn. */
    const double for_a_corner = 8, for_a_turn = 8 + sqrt(sqrt(4 / j->tolerance));
    double most = for_a_corner;
    for (size_t i = 0; i < bezier_path_segment_count(c->path); i++) {
        const bezier_curve *given = bezier_path_segment(c->path, i);
        double turns = (double)bezier_curve_degree(given) * (bezier_curve_weights(given) ? 2 : 1);
        most += rims * (for_a_corner + (c->exact ? 0 : turns * for_a_turn));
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
        return xy_step(c->centre, way, j->shape.reach * between(j, 0, 1.5));
    if (c->corner_count == 0)
        return xy_step(c->centre, way, j->shape.reach + 1.1 * j->slack * either_way(j));
    size_t i = below(j, c->corner_count - 1);
    xy on = xy_step(c->corners[i], xy_minus(c->corners[i + 1], c->corners[i]), between(j, 0, 1));
    return xy_step(on, way, 2 * j->slack);
}

/* A point of one of the kinds at which strokers go wrong. */
static xy next_probe(judge *j)
{
    enum { CORNER, RESULT, PARALLEL, EVOLUTE, FOLD, SWEEP, JOINT, KINDS };
    const stroke_shape *s = &j->shape;
    size_t kind = below(j, s->span_count ? KINDS : PARALLEL);
    if (kind == RESULT && bezier_path_segment_count(j->result) > 0) {
        xy on = any_result_point(j);
        return xy_step(on, any_direction(j), j->tolerance / 32 + 8 * s->floor);
    }
    if (kind < PARALLEL)
        return s->corner_count ? probe_about_corner(j) : any_direction(j);
    pen p = kind == JOINT ? s->ends[below(j, s->end_count)] : any_pen(j);
    double clear = j->slack * either_way(j), along = 0, across = s->reach * between(j, -1.1, 1.1);
    if (kind == PARALLEL)
        across = s->reach * either_way(j) + clear * 1.01;
    if (kind == EVOLUTE && fabs(p.radius) < s->reach) {
        across = p.radius;
        along = clear * 1.01;
    }
    if (kind == FOLD && fabs(p.radius) < s->reach)
        across = between(j, p.radius, copysign(s->reach, p.radius));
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
    return distance_to_line(point, xy_step(centre, xy_left(tangent), j->shape.reach),
                            xy_step(centre, xy_left(tangent), -j->shape.reach)) <= slack;
}

/* The pen at a joint is a rim only where it is an edge of the shape. Elsewhere a hole is a crack.
 */
static bool is_near_open_joint(const judge *j, xy point)
{
    const stroke_shape *s = &j->shape;
    for (size_t i = 0; i < s->end_count; i++) {
        pen p = s->ends[i];
        if (!is_near_pen(j, point, p.point, p.tangent, j->slack))
            continue;
        xy foot = xy_step(point, p.tangent, xy_dot(xy_minus(p.point, point), p.tangent));
        for (int k = -4; k <= 4; k++)
            for (int way = -1; way <= 1; way += 2) {
                xy on = xy_step(foot, xy_left(p.tangent), j->slack * k / 4);
                if (!shape_holds(s, xy_step(on, p.tangent, way * s->floor)))
                    return true;
            }
    }
    return false;
}

static bool is_near_rim(const stroke_shape *s, xy point, double slack)
{
    return is_near_corner(s, point, slack) || is_near_parallel(s, 1, point, slack) ||
           is_near_parallel(s, -1, point, slack) || is_near_evolute(s, point, slack);
}

static const char *fault_at_probe(const judge *j, xy point)
{
    const stroke_shape *s = &j->shape;
    bool inside = shape_holds(s, point);
    if (is_filled(j, point) == inside)
        return NULL;
    xy step = {2 * s->floor, s->floor}; /* a fault must be broader than rounding */
    for (int quarter = 0; quarter < 4; quarter++, step = xy_left(step))
        if (is_filled(j, xy_step(point, step, 1)) == inside ||
            shape_holds(s, xy_step(point, step, 1)) != inside)
            return NULL;
    for (size_t i = 0; i < s->rest_count; i++)
        if (is_near_pen(j, point, s->rests[i].point, s->rests[i].tangent,
                        s->rests[i].blur + j->slack))
            return NULL;
    if (is_near_rim(s, point, j->slack) || is_near_open_joint(j, point))
        return NULL;
    double depth = 1;
    while (depth < 1e6 && !is_near_rim(s, point, 2 * depth * j->slack))
        depth *= 2;
    char what[100];
    snprintf(what, sizeof what, "is %s, over %g tolerances from any rim",
             inside ? "in the shape but not filled" : "filled but not in the shape", depth);
    return fault_at(j, point, what);
}

const char *fault_in_stroke(const stroke_case *c, const bezier_path *result, size_t probes)
{
    if (closed_contours(result) != bezier_path_contour_count(result))
        return "a contour is open";
    judge j = open_judge(c, result, false);
    const char *fault = fault_in_form(&j, c, 4);
    for (size_t i = 0; i < probes && !fault && !j.shape.doubtful; i++)
        fault = fault_at_probe(&j, next_probe(&j));
    destroy_stroke_shape(&j.shape);
    return fault;
}

/* Offsets. */

static bool is_blurred(const judge *j, xy point)
{
    for (const rest *r = j->shape.rests; r && r < j->shape.rests + j->shape.rest_count; r++)
        for (int side = -1; side <= 1; side += 2)
            if (xy_length(xy_minus(point, xy_step(r->point, xy_left(r->tangent),
                                                  side * j->shape.reach))) <= r->blur + j->slack)
                return true;
    return false;
}

static xy beside(const judge *j, pen p, double side)
{
    return xy_step(p.point, xy_left(p.tangent), side * j->shape.reach);
}

/* A point of the parallel curve, or of the half circle round a tip. */
static xy any_true_point(judge *j, double side)
{
    if (j->shape.corner_count == 0 || below(j, 4))
        return beside(j, any_pen(j), side);
    const corner *tip = j->shape.corners + below(j, j->shape.corner_count);
    xy way = any_direction(j);
    return xy_step(tip->centre, way, copysign(j->shape.reach, xy_dot(way, tip->from)));
}

static const char *fault_in_course(judge *j, double side, size_t probes)
{
    const stroke_shape *s = &j->shape;
    for (size_t end = 0; end < 2; end++) {
        xy point = result_point(j, end * (bezier_path_segment_count(j->result) - 1), (double)end);
        if (xy_length(xy_minus(point, beside(j, s->ends[end], side))) > s->floor * 16 + s->creep)
            return fault_at(j, point, "is not where the parallel curve starts or ends");
    }
    for (size_t i = 0; i < probes; i += 2) {
        xy point = any_result_point(j);
        if (!is_near_parallel(s, side, point, j->slack) && !is_near_corner(s, point, j->slack) &&
            !is_blurred(j, point))
            return fault_at(j, point, "is on the result, but far from the parallel curve");
        point = any_true_point(j, side);
        double distance = INFINITY;
        bezier_path_nearest(j->result, (double[]){point.x / s->scale, point.y / s->scale}, NULL,
                            NULL, &distance);
        if (distance * s->scale > j->slack && !is_blurred(j, point))
            return fault_at(j, point, "is on the parallel curve, but far from the result");
    }
    return NULL;
}

const char *fault_in_offset(const stroke_case *c, double side, const bezier_path *result,
                            size_t probes)
{
    if (bezier_path_contour_count(result) != 1 || closed_contours(result) != 0)
        return "the result is not one open contour";
    judge j = open_judge(c, result, true);
    const char *fault = fault_in_form(&j, c, 1);
    if (!fault && !j.shape.doubtful)
        fault = j.shape.span_count ? fault_in_course(&j, side, probes) : "a point has an offset";
    destroy_stroke_shape(&j.shape);
    return fault;
}

/* Making the result. */

static const char *fault_in_refusal(const stroke_case *c, bezier_status status, bool one_sided)
{
    stroke_shape s = make_stroke_shape(c, one_sided);
    bool promised = status == BEZIER_ERROR_TOLERANCE
                        ? c->tolerance * s.scale < s.floor
                        : status == BEZIER_ERROR_DEGENERATE && (s.span_count == 0 || s.doubtful);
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
