#include "stroke_search.h"

/* In units of n floors: a bound on how much a curve's velocity changes if a slow point of it is
 * made exactly stationary. */
#define VELOCITY_CHANGE 4

static bool is_in_wedge(const corner *c, xy point)
{
    xy local = xy_minus(point, c->centre);
    return xy_dot(local, c->from) >= 0 && xy_dot(local, c->to) <= 0;
}

static bool corner_holds(const corner *c, double half_width, xy point)
{
    bool inside = is_in_wedge(c, point);
    if (c->corner_count == 0)
        return inside && xy_length(xy_minus(point, c->centre)) <= half_width;
    for (size_t i = 0; i + 1 < c->corner_count; i++)
        inside &= xy_dot(xy_left(xy_minus(c->corners[i + 1], c->corners[i])),
                         xy_minus(point, c->corners[i])) >= 0;
    return inside;
}

static double ahead_of(xy point, xy centre, xy tangent)
{
    return xy_dot(xy_minus(point, centre), tangent);
}

/* A point that is ahead of the pen on one side, and behind it on the other, has been passed over.
 */
static bool stationary_point_holds(const stationary_point *p, double half_width, xy point)
{
    double before = ahead_of(point, p->point, p->before),
           after = ahead_of(point, p->point, p->after);
    return xy_length(xy_minus(point, p->point)) <= half_width && fmin(before, after) <= p->length &&
           fmax(before, after) >= -p->length;
}

bool shape_holds(const stroke_shape *s, xy point)
{
    for (size_t i = 0; i < s->corner_count; i++)
        if (corner_holds(s->corners + i, s->half_width, point))
            return true;
    for (size_t i = 0; i < s->stationary_count; i++)
        if (stationary_point_holds(s->stationary + i, s->half_width, point))
            return true;
    for (size_t i = 0; i < s->spans.count; i++)
        if (span_holds(s->spans.at + i, s->half_width, point))
            return true;
    return false;
}

/* In radians: how far the pen turns if the velocity changes by that of a stationary point. */
static double wobble_of(const span *s)
{
    return VELOCITY_CHANGE / s->slowest[0];
}

enum { AHEAD = 1, BEHIND = 2 };

/* The sides of the pen on which a point surely is, at the spans from `from` towards `to`, for as
 * long as it stays within the half-width. */
static int sure_sides(const stroke_shape *s, xy point, size_t from, size_t to)
{
    int sides = 0;
    for (size_t i = from; i != to;) {
        const span *p = s->spans.at + (from < to ? i++ : --i);
        double distance = xy_length(xy_minus(point, p->start)),
               ahead = ahead_of(point, p->start, pen_at(p, 0).tangent);
        if (distance + p->extent > s->half_width)
            break;
        if (fabs(ahead) > distance * wobble_of(p))
            sides |= ahead > 0 ? AHEAD : BEHIND;
    }
    return sides;
}

bool shape_surely_holds(const stroke_shape *s, xy point, double slack)
{
    for (size_t i = 0; i < s->stationary_count; i++) {
        const stationary_point *p = s->stationary + i;
        if ((sure_sides(s, point, p->spans[1], p->spans[0]) |
             sure_sides(s, point, p->spans[1], p->spans[2])) == (AHEAD | BEHIND))
            return true;
    }
    for (size_t i = 0; i < s->corner_count; i++)
        if (corner_holds(s->corners + i, s->half_width, point))
            return true;
    for (size_t i = 0; i < s->spans.count; i++)
        if (wobble_of(s->spans.at + i) * s->half_width <= slack &&
            span_holds(s->spans.at + i, s->half_width, point))
            return true;
    return false;
}

bool is_in_blur(const stroke_shape *s, xy point, double from, double slack)
{
    for (size_t i = 0; i < s->stationary_count; i++) {
        const stationary_point *p = s->stationary + i;
        double distance = xy_length(xy_minus(point, p->point)), near = p->length + slack;
        if (distance >= from - near && distance <= s->half_width + near &&
            fabs(ahead_of(point, p->point, p->before)) <= distance * p->blur + near)
            return true;
    }
    return false;
}

double drift_at(const stroke_shape *s, xy point, double slack)
{
    double drift = 0;
    for (size_t i = 0; i < s->stationary_count; i++) {
        const stationary_point *p = s->stationary + i;
        if (fabs(xy_length(xy_minus(point, p->point)) - s->half_width) <= p->length + slack)
            drift = fmax(drift, p->length);
    }
    return drift;
}

double distance_to_line(xy point, xy start, xy end)
{
    xy along = xy_unit(xy_minus(end, start)), local = xy_minus(point, start);
    double nearest = fmin(fmax(xy_dot(local, along), 0), xy_length(xy_minus(end, start)));
    return xy_length(xy_step(local, along, -nearest));
}

/* The searches for offset curves and evolutes find only true points of them. Giving up too soon
 * could raise a false alarm, but never hide a fault. Below this width, what varies is taken to
 * stray from its middle value by at most twice the steps to its end values. */
#define ALWAYS_HALVED (1.0 / 16)
#define FINEST 0x1p-50

typedef struct {
    const span *span;
    double half_width, side;
    xy point;
    double slack;
} search;

static xy offset_at(const search *s, double t)
{
    pen p = pen_at(s->span, t);
    return xy_step(p.point, xy_left(p.tangent), s->side * s->half_width);
}

/* NOLINTNEXTLINE(misc-no-recursion): each call halves the width */
static bool finds_offset_curve(const search *s, double low, double width, xy start, xy end)
{
    xy middle = offset_at(s, low + width / 2);
    double distance = xy_length(xy_minus(middle, s->point)),
           stray = 2 * (xy_length(xy_minus(middle, start)) + xy_length(xy_minus(end, middle)));
    if (distance <= s->slack)
        return true;
    if (width < ALWAYS_HALVED &&
        (distance > s->slack + stray || stray < s->slack / 64 || width < FINEST))
        return false;
    return finds_offset_curve(s, low, width / 2, start, middle) ||
           finds_offset_curve(s, low + width / 2, width / 2, middle, end);
}

bool is_near_offset_curve(const stroke_shape *s, double side, xy point, double slack)
{
    for (size_t i = 0; i < s->spans.count; i++) {
        const span *p = s->spans.at + i;
        search look = {
            .span = p, .half_width = s->half_width, .side = side, .point = point, .slack = slack};
        xy start = offset_at(&look, 0);
        if (xy_length(xy_minus(point, start)) <= p->extent + s->half_width * p->turn + slack &&
            finds_offset_curve(&look, 0, 1, start, offset_at(&look, 1)))
            return true;
    }
    return false;
}

/* The point as the pen sees it. The evolute may dart off at an inflection, but the curvature is
 * smooth there. */
typedef struct {
    double ahead, across, curvature;
} view;

static view view_at(const search *s, double t)
{
    pen p = pen_at(s->span, t);
    xy local = xy_minus(s->point, p.point);
    return (view){xy_dot(local, p.tangent), xy_dot(local, xy_left(p.tangent)), 1 / p.radius};
}

static double stray_of(double start, double middle, double end)
{
    return 2 * (fabs(middle - start) + fabs(end - middle));
}

/* There the curvature may be 0 / 0, and grow without bound beside it. */
static bool ends_at_collapsed_handle(const span *s, double low, double width)
{
    return (s->zeros[0] > 0 && s->before == 0 && low == 0) ||
           (s->zeros[1] > 0 && s->after == 0 && low + width == 1);
}

/* NOLINTNEXTLINE(misc-no-recursion): each call halves the width */
static bool finds_evolute(const search *s, double low, double width, view start, view end)
{
    view middle = view_at(s, low + width / 2);
    double radius = 1 / middle.curvature, slack = s->slack;
    view stray = {stray_of(start.ahead, middle.ahead, end.ahead),
                  stray_of(start.across, middle.across, end.across),
                  stray_of(start.curvature, middle.curvature, end.curvature)};
    if (ends_at_collapsed_handle(s->span, low, width))
        stray.curvature = INFINITY;
    bool passes_centre = (start.across * start.curvature < 1) != (end.across * end.curvature < 1);
    if (fabs(middle.across) <= s->half_width + slack &&
        (xy_length((xy){middle.ahead, middle.across - radius}) <= slack ||
         (passes_centre && fabs(middle.ahead) + stray.ahead <= slack)))
        return true;
    if (width < ALWAYS_HALVED) {
        double gap = fmax(fabs(middle.ahead) - stray.ahead, 0);
        if (gap > slack || fabs(middle.across) - stray.across > s->half_width + slack ||
            width < FINEST)
            return false;
        double leeway = sqrt(slack * slack - gap * gap) + stray.across,
               doubt = leeway * (fabs(middle.curvature) + stray.curvature) +
                       fabs(middle.across) * stray.curvature;
        bool may_dart = stray.curvature >= fabs(middle.curvature);
        if (!(fabs(middle.across * middle.curvature - 1) <= doubt) ||
            (!may_dart &&
             stray.ahead + stray.across + stray.curvature * radius * radius < slack / 64))
            return false;
    }
    return finds_evolute(s, low, width / 2, start, middle) ||
           finds_evolute(s, low + width / 2, width / 2, middle, end);
}

static bool is_near_evolute(const stroke_shape *s, xy point, double slack)
{
    for (size_t i = 0; i < s->spans.count; i++) {
        search look = {
            .span = s->spans.at + i, .half_width = s->half_width, .point = point, .slack = slack};
        if (pen_comes_near(look.span, s->half_width, point, slack) &&
            finds_evolute(&look, 0, 1, view_at(&look, 0), view_at(&look, 1)))
            return true;
    }
    return false;
}

bool is_near_corner(const stroke_shape *s, xy point, double slack)
{
    for (const corner *c = s->corners; c && c < s->corners + s->corner_count; c++) {
        if (c->corner_count == 0 && is_in_wedge(c, point) &&
            fabs(xy_length(xy_minus(point, c->centre)) - s->half_width) <= slack)
            return true;
        for (size_t i = 0; i + 1 < c->corner_count; i++)
            if (distance_to_line(point, c->corners[i], c->corners[i + 1]) <= slack)
                return true;
    }
    return false;
}

bool is_near_edge(const stroke_shape *s, xy point, double slack)
{
    return is_near_corner(s, point, slack) || is_near_offset_curve(s, 1, point, slack) ||
           is_near_offset_curve(s, -1, point, slack) || is_near_evolute(s, point, slack);
}
