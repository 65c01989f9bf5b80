#include "stroke_shape.h"

#include "reference.h"

#include <stdlib.h>
#include <string.h>

/* Relative: a length or a cosine this close to its threshold is a tie. */
#define ROUNDING 0x1p-48
/* In units of n floors, which are 2048 n roundoffs: speeds within this factor of the threshold are
 * ties, since doubles may give a velocity that is off by 4 n² of them. */
#define SPEED_TIE (1 + 4.0 * SHAPE_DEGREE / 2048)
/* Likewise: a stretch is slow under this. Outside it, making the stretch exactly stationary turns
 * the pen by only a few degrees. */
#define SLOW_SPEED 32
/* Tangents whose dot product is under this turn back, even if each is off by those few degrees. */
#define CUSP_COSINE (-0.9)
/* A sine between the tangents on either side of a slow stretch that goes on. It is over what
 * rounding gives, and under what a handle that is a floor out of line gives. */
#define OUT_OF_LINE 0x1p-30
/* A blur that takes in the whole disc. */
#define ANY_DIRECTION 2

static bool read_tie(stroke_shape *s)
{
    return s->ties++ < 64 && (s->reading >> (s->ties - 1) & 1);
}

/* Stationary points. */

static double angle_between(xy a, xy b)
{
    return atan2(fabs(xy_dot(xy_left(a), b)), xy_dot(a, b) + 0.0);
}

static void add_round(stroke_shape *s, xy centre, xy from, xy to)
{
    APPEND(s->corners, s->corner_count, ((corner){.centre = centre, .from = from, .to = to}));
}

static const span *slowest_of(const span *first, const span *end, size_t bound)
{
    const span *slowest = first;
    for (const span *p = first; p < end; p++)
        slowest = p->slowest[bound] < slowest->slowest[bound] ? p : slowest;
    return slowest;
}

/* Unequal weights may lower the threshold by up to the square of their `ratio`. */
static bool is_stationary(stroke_shape *s, const span *first, const span *end, double ratio)
{
    if (slowest_of(first, end, 0)->slowest[0] > SPEED_TIE)
        return false;
    return slowest_of(first, end, 1)->slowest[1] * ratio * ratio * SPEED_TIE < 1 || !read_tie(s);
}

static double sine_between(xy a, xy b)
{
    return fabs(xy_dot(xy_left(a), b));
}

/* The blur is the pen's swing to and fro in the stretch, and how far it leans where it is fast
 * enough that the library may follow it. A curve that is nearly stationary and goes on, out of
 * line, has a cusp once its least velocity is taken as 0. */
static stationary_point stationary_point_of(const span *first, const span *end, double ratio)
{
    stationary_point p = {.point = slowest_of(first, end, 1)->start,
                          .before = pen_at(first, 0).tangent};
    double swing = 0, lean = 0;
    bool exact = false;
    p.after = p.before;
    for (const span *s = first; s < end; s++) {
        xy start = pen_at(s, 0).tangent, finish = pen_at(s, 1).tangent;
        swing += angle_between(p.after, start) + angle_between(start, finish);
        p.after = finish;
        exact |= s->follows_gap;
        if (s->slowest[1] * ratio * ratio * SPEED_TIE >= 1)
            lean = fmax(lean, sine_between(p.before, start) + s->turn);
        p.length = fmax(p.length, xy_length(xy_minus(s->start, p.point)) + s->extent);
    }
    p.blur =
        fabs(swing - angle_between(p.before, p.after)) + 2 * sine_between(p.before, p.after) + lean;
    if (!exact && xy_dot(p.before, p.after) > 0 && sine_between(p.before, p.after) > OUT_OF_LINE)
        p.blur = ANY_DIRECTION;
    return p;
}

static void add_stationary_point(stroke_shape *s, stationary_point p, bool one_sided)
{
    const xy any = {0, 0};
    if (xy_dot(p.before, p.after) < CUSP_COSINE)
        add_round(s, p.point, one_sided ? p.before : any, one_sided ? p.after : any);
    APPEND(s->stationary, s->stationary_count, p);
}

/* Replaces slow stretches among the last segment's spans, which start at `first`. */
static void find_stationary_points(stroke_shape *s, size_t first, double ratio, bool one_sided)
{
    span *spans = s->spans.at;
    size_t earlier = s->stationary_count;
    for (size_t i = first; i < s->spans.count;) {
        size_t end = i;
        while (end < s->spans.count && spans[end].slowest[0] < SLOW_SPEED)
            end++;
        if (end == i || !is_stationary(s, spans + i, spans + end, ratio)) {
            i = end + 1;
            continue;
        }
        stationary_point p = stationary_point_of(spans + i, spans + end, ratio);
        p.spans[0] = first;
        p.spans[1] = i;
        add_stationary_point(s, p, one_sided);
        memmove(spans + i, spans + end, (s->spans.count - end) * sizeof *spans);
        s->spans.count -= end - i;
    }
    for (size_t i = earlier; i < s->stationary_count; i++)
        s->stationary[i].spans[2] = s->spans.count;
}

/* Segments. */

static bool leg_has_length(stroke_shape *s, const bezier_curve *curve, size_t leg)
{
    const double *p = bezier_curve_points(curve) + 2 * leg;
    double own = scale_for(largest_coordinate(curve)),
           floor = FLOOR * (largest_coordinate(curve) * own),
           length = xy_length((xy){p[2] * own - p[0] * own, p[3] * own - p[1] * own});
    return fabs(length - floor) < ROUNDING * floor ? read_tie(s) : length > floor;
}

/* False for a segment of no length. */
static bool add_segment(stroke_shape *s, const bezier_curve *curve, bool one_sided)
{
    size_t n = bezier_curve_degree(curve), first = 0, last = n, first_span = s->spans.count;
    while (first < n && !leg_has_length(s, curve, first))
        first++;
    if (first == n)
        return false;
    while (last - 1 > first && !leg_has_length(s, curve, last - 1))
        last--;
    add_spans(&s->spans, curve, first, last, s->scale);
    APPEND(s->ends, s->end_count, pen_at(s->spans.at + first_span, 0));
    APPEND(s->ends, s->end_count, pen_at(s->spans.at + s->spans.count - 1, 1));
    find_stationary_points(s, first_span, weight_ratio(curve), one_sided);
    return true;
}

/* Caps and joins. */

static void add_cap(stroke_shape *s, bezier_line_cap cap, xy point, xy outward)
{
    xy right = xy_step(point, xy_left(outward), -s->half_width),
       left = xy_step(point, xy_left(outward), s->half_width);
    double depth = cap == BEZIER_LINE_CAP_SQUARE ? s->half_width : 0;
    corner c = {
        .centre = point,
        .from = outward,
        .to = {-outward.x, -outward.y},
        .corner_count = cap == BEZIER_LINE_CAP_ROUND ? 0 : 4,
        .corners = {right, xy_step(right, outward, depth), xy_step(left, outward, depth), left}};
    APPEND(s->corners, s->corner_count, c);
}

static void add_join(stroke_shape *s, const stroke_case *style, pen before, pen after)
{
    corner c = {.centre = after.point, .from = before.tangent, .to = after.tangent};
    if (xy_dot(xy_left(c.from), c.to) < 0) { /* the same join, passed the other way, turns left */
        c.from = xy_step((xy){0, 0}, after.tangent, -1);
        c.to = xy_step((xy){0, 0}, before.tangent, -1);
    }
    double cosine = xy_length(xy_step(c.from, c.to, 1)) / 2,
           sine = xy_length(xy_minus(c.from, c.to)) / 2,
           limit = fmin(style->miter_limit, 1 / FLOOR);
    if (style->join != BEZIER_LINE_JOIN_ROUND)
        c.corners[c.corner_count++] = xy_step(c.centre, xy_left(c.from), -s->half_width);
    if (style->join == BEZIER_LINE_JOIN_MITER) {
        bool tied = fabs(cosine - 1 / limit) < ROUNDING && sine * sine > FLOOR;
        if (tied ? read_tie(s) : limit * cosine >= 1)
            c.corners[c.corner_count++] =
                xy_step(c.corners[0], c.from, s->half_width * sine / cosine);
    }
    if (style->join != BEZIER_LINE_JOIN_ROUND)
        c.corners[c.corner_count++] = xy_step(c.centre, xy_left(c.to), -s->half_width);
    APPEND(s->corners, s->corner_count, c);
}

static void add_contour(stroke_shape *s, const stroke_case *c, size_t contour, bool one_sided)
{
    size_t first = 0, count = 0, start = s->end_count;
    int32_t closed = 0;
    bezier_path_contour(c->path, contour, &first, &count, &closed);
    for (size_t i = first; i < first + count; i++)
        if (add_segment(s, bezier_path_segment(c->path, i), one_sided) && s->end_count > start + 2)
            add_join(s, c, s->ends[s->end_count - 3], s->ends[s->end_count - 2]);
    if (one_sided)
        return;
    if (s->end_count == start) {
        const double *p = bezier_curve_points(bezier_path_segment(c->path, first));
        for (int way = -1; way <= 1 && c->cap != BEZIER_LINE_CAP_BUTT; way += 2)
            add_cap(s, c->cap, (xy){p[0] * s->scale, p[1] * s->scale}, (xy){way, 0});
        return;
    }
    pen head = s->ends[start], tail = s->ends[s->end_count - 1];
    if (closed) {
        add_join(s, c, tail, head);
    } else {
        add_cap(s, c->cap, head.point, xy_step((xy){0, 0}, head.tangent, -1));
        add_cap(s, c->cap, tail.point, tail.tangent);
    }
}

stroke_shape make_stroke_shape(const stroke_case *c, bool one_sided, uint64_t reading)
{
    double magnitude = one_sided ? c->width / 2 : c->width;
    for (size_t i = 0; i < bezier_path_segment_count(c->path); i++)
        magnitude = fmax(magnitude, largest_coordinate(bezier_path_segment(c->path, i)));
    double scale = scale_for(magnitude);
    stroke_shape s = {.scale = scale,
                      .half_width = c->width * scale / 2,
                      .floor = magnitude * scale * FLOOR,
                      .reading = reading};
    for (size_t k = 0; k < bezier_path_contour_count(c->path); k++)
        add_contour(&s, c, k, one_sided);
    return s;
}

void destroy_stroke_shape(stroke_shape *s)
{
    free(s->spans.at);
    free(s->corners);
    free(s->stationary);
    free(s->ends);
}
