#include "stroke_shape.h"

#include "reference.h"
#include "twofold.h"

#include <stdlib.h>

#define FLOOR 0x1p-42
/* A handle or a speed within this factor of its floor might be read either way. */
#define DOUBT 32.0
/* Of the reach: how far rounding can swing the pen at a speed of DOUBT floors, with a margin. */
#define BLUR 0x1p-8
enum { MOST_TERMS = 4 * SHAPE_DEGREE };

/* Polynomials. */

static double binomial(size_t n, size_t k)
{
    double value = 1;
    for (size_t i = 0; i < k; i++)
        value = value * (double)(n - i) / (double)(i + 1);
    return value;
}

static double value_at(size_t n, const double *c, double t)
{
    double sum = c[0], power = 1;
    for (size_t i = 1; i <= n; i++) {
        power *= t;
        sum = sum * (1 - t) + c[i] * power;
    }
    return sum;
}

/* Leaves the second half in `c`. */
static void halve(size_t n, twofold *c, twofold *first)
{
    for (size_t level = 0; level <= n; level++) {
        first[level] = c[0];
        for (size_t i = 0; i + level < n; i++) {
            twofold sum = plus(c[i], c[i + 1]);
            c[i] = (twofold){sum.high / 2, sum.low / 2};
        }
    }
}

/* Cutting a segment into spans. */

static void *with_room(void *list, size_t count, size_t size)
{
    if (count & (count - 1))
        return list;
    void *larger = realloc(list, (count ? 2 * count : 1) * size);
    if (!larger)
        abort();
    return larger;
}

#define APPEND(list, count, item)                        \
    do {                                                 \
        (list) = with_room(list, count, sizeof *(list)); \
        (list)[(count)++] = (item);                      \
    } while (0)

/* In twice the precision, since near a stop the velocity is a small difference. */
typedef struct {
    twofold points[3][SHAPE_DEGREE + 1],
        heading[2][2 * SHAPE_DEGREE]; /* the third is the weights */
    double before, width, after;
} part;

typedef struct {
    stroke_shape *shape; /* NULL only to find the rests and the swing */
    bool one_sided;
    span form;    /* what all its spans share */
    double still; /* the speed under which it rests; with no shape, that times the denominator
                     squared */
    bool resting;
    double creep; /* how far it may have moved in this rest */
    size_t rests, first_span;
    xy tangent;   /* at the end of the last steady part */
    double swing; /* how far that has turned, to and fro */
} cutter;

static xy heading_of(const part *p, size_t i)
{
    return (xy){p->heading[0][i].high, p->heading[1][i].high};
}

static double angle_between(xy a, xy b)
{
    return atan2(fabs(xy_dot(xy_left(a), b)), xy_dot(a, b) + 0.0);
}

static void add_round(stroke_shape *s, xy centre, xy from, xy to)
{
    APPEND(s->corners, s->corner_count, ((corner){.centre = centre, .from = from, .to = to}));
}

static void add_rest(const cutter *c, pen before, pen after)
{
    stroke_shape *s = c->shape;
    bool cusp = xy_dot(before.tangent, after.tangent) < 0;
    if (cusp && !c->one_sided) {
        add_round(s, before.point, (xy){0, 0}, (xy){0, 0});
        return;
    }
    if (cusp)
        add_round(s, before.point, before.tangent, after.tangent);
    double blur = s->reach * (BLUR + 2 * fabs(xy_dot(xy_left(before.tangent), after.tangent)));
    APPEND(s->rests, s->rest_count, ((rest){before.point, before.tangent, blur}));
}

static void add_span(const cutter *c, const part *p)
{
    span s = c->form;
    size_t n = s.degree, m = s.heading_degree;
    s.before = p->before;
    s.width = p->width;
    s.after = p->after;
    s.start = (xy){p->points[0][0].high / p->points[2][0].high,
                   p->points[1][0].high / p->points[2][0].high};
    for (size_t i = 0; i <= n; i++) {
        twofold weight = p->points[2][i];
        xy local = {minus(p->points[0][i], times(weight, twofold_of(s.start.x))).high,
                    minus(p->points[1][i], times(weight, twofold_of(s.start.y))).high};
        double factor = binomial(n, i);
        s.extent = fmax(s.extent, xy_length(local) / weight.high);
        s.points[0][i] = local.x * factor;
        s.points[1][i] = local.y * factor;
        s.weights[i] = weight.high * factor;
    }
    for (size_t j = 0; j <= m; j++) {
        s.turn =
            fmax(s.turn, xy_length(xy_minus(xy_unit(heading_of(p, j)), xy_unit(heading_of(p, 0)))));
        for (size_t axis = 0; axis < 2; axis++)
            s.heading[axis][j] = p->heading[axis][j].high * binomial(m, j);
        for (size_t i = 0; i < j; i++)
            s.turning[i + j - 1] += (double)(j - i) * (s.heading[0][i] * s.heading[1][j] -
                                                       s.heading[1][i] * s.heading[0][j]);
    }
    stroke_shape *shape = c->shape;
    if (c->resting && shape->span_count > c->first_span)
        add_rest(c, pen_at(shape->spans + shape->span_count - 1, 1), pen_at(&s, 0));
    APPEND(shape->spans, shape->span_count, s);
}

/* NOLINTNEXTLINE(misc-no-recursion): each call halves a part, until it is steady or at rest */
static void cut(cutter *c, part *p)
{
    const double least_cosine = 0.9, most_speed_ratio = 4, most_weight_change = 0.5;
    double slowest = INFINITY, fastest = 0;
    bool steady = true;
    xy first = xy_unit(heading_of(p, 0));
    for (size_t i = 0; i <= c->form.heading_degree; i++) {
        double speed = xy_length(heading_of(p, i));
        slowest = fmin(slowest, speed);
        fastest = fmax(fastest, speed);
        steady &= xy_dot(heading_of(p, i), first) >= least_cosine * speed;
    }
    double weight = c->shape ? p->points[2][0].high : 1, lightest = weight;
    for (size_t i = 1; i <= c->form.degree && c->shape; i++) {
        steady &= fabs(p->points[2][i].high / weight - 1) <= most_weight_change;
        lightest = fmin(lightest, p->points[2][i].high);
    }
    if (fastest <= c->still * weight * weight) {
        c->rests += !c->resting;
        c->creep = (c->resting ? c->creep : 0) +
                   fastest / (lightest * lightest) * c->form.speed_unit * p->width;
        if (c->shape)
            c->shape->creep = fmax(c->shape->creep, c->creep);
        c->resting = true;
    } else if (steady && fastest <= most_speed_ratio * slowest) {
        if (c->shape)
            add_span(c, p);
        c->resting = false;
        xy last = xy_unit(heading_of(p, c->form.heading_degree));
        c->swing += angle_between(c->tangent, first) + angle_between(first, last);
        c->tangent = last;
    } else {
        p->width /= 2;
        part head = {.before = p->before, .width = p->width, .after = p->after + p->width};
        p->before += p->width;
        for (size_t k = 0; k < 3 && c->shape; k++)
            halve(c->form.degree, p->points[k], head.points[k]);
        for (size_t k = 0; k < 2; k++)
            halve(c->form.heading_degree, p->heading[k], head.heading[k]);
        cut(c, &head);
        cut(c, p);
    }
}

/* Writes the velocity times the denominator squared, less the zeros that collapsed handles give. */
static void find_heading(const xy *points, const double *weights, span *form, part *p)
{
    size_t n = form->degree, m = weights ? 2 * n - 2 : n - 1;
    twofold terms[2][2 * SHAPE_DEGREE] = {0};
    for (size_t j = 1; j <= n; j++)
        for (size_t i = weights ? 0 : j - 1; i < j; i++)
            for (size_t axis = 0; axis < 2; axis++) {
                twofold leg = axis ? two_sum(points[j].y, -points[i].y)
                                   : two_sum(points[j].x, -points[i].x),
                        *term = terms[axis] + (weights ? i + j - 1 : i);
                if (weights)
                    leg = times(times(leg, twofold_of(weights[i])), twofold_of(weights[j]));
                double factor = weights ? (double)(j - i) * binomial(n, i) * binomial(n, j)
                                        : (double)n * binomial(m, i);
                *term = plus(*term, times(leg, twofold_of(factor)));
            }
    m = form->heading_degree = m - form->zeros[0] - form->zeros[1];
    for (size_t i = 0; i <= m; i++)
        for (size_t axis = 0; axis < 2; axis++)
            p->heading[axis][i] = over(terms[axis][i + form->zeros[0]], twofold_of(binomial(m, i)));
}

/* Blurs a segment's rests, from `first` on, by any swing of the pen that they hide. The shape is in
 * doubt if that is wide, or if a rest is none under a `lower` threshold. */
static void review_rests(const cutter *c, size_t first, part whole, double lower)
{
    cutter strict = {.form = c->form, .still = lower},
           exact = {.form = c->form, .still = lower * 0x1p-40};
    part copy = whole;
    cut(&strict, &copy);
    cut(&exact, &whole);
    stroke_shape *s = c->shape;
    double hidden = fabs(exact.swing - c->swing);
    for (size_t i = first; i < s->rest_count; i++)
        s->rests[i].blur += s->reach * hidden;
    s->doubtful |= strict.rests != c->rests || hidden > 0.125;
}

static bool has_length(stroke_shape *s, xy from, xy to, double floor)
{
    double length = xy_length(xy_minus(to, from));
    s->doubtful |= length > floor / DOUBT && length < floor * DOUBT;
    return length > floor;
}

static double scale_for(double magnitude)
{
    return magnitude > 0 ? ldexp(1, -ilogb(fmax(magnitude, 0x1p-1000))) : 1;
}

/* False for a segment of no length. Its heading is in a unit of its own, since it may be tiny. */
static bool add_segment(stroke_shape *s, const bezier_curve *curve, bool one_sided)
{
    size_t n = bezier_curve_degree(curve), first = 0, last = n;
    const double *given = bezier_curve_points(curve), *weights = bezier_curve_weights(curve);
    double own = scale_for(largest_coordinate(curve)), lightest = INFINITY,
           floor = FLOOR * (largest_coordinate(curve) * own);
    if (n > SHAPE_DEGREE)
        abort();
    xy points[SHAPE_DEGREE + 1] = {0};
    part whole = {.width = 1};
    for (size_t i = 0; i <= n; i++) {
        double weight = weights ? weights[i] : 1;
        lightest = fmin(lightest, weight);
        points[i] = (xy){given[2 * i] * own, given[2 * i + 1] * own};
        for (size_t k = 0; k < 3; k++)
            whole.points[k][i] =
                times(twofold_of(k < 2 ? given[2 * i + k] * s->scale : 1), twofold_of(weight));
    }
    while (first < n && !has_length(s, points[first], points[first + 1], floor))
        first++;
    if (first == n)
        return false;
    while (last - 1 > first && !has_length(s, points[last - 1], points[last], floor))
        last--;
    for (size_t i = 0; i <= n; i++)
        points[i] = points[i < first ? first : i > last ? last : i];

    cutter c = {.shape = s,
                .one_sided = one_sided,
                .form = {.degree = n, .zeros = {first, n - last}, .speed_unit = s->scale / own},
                .still = (double)n * floor * DOUBT,
                .first_span = s->span_count};
    find_heading(points, weights, &c.form, &whole);
    part copy = whole;
    size_t first_rest = s->rest_count;
    cut(&c, &copy);
    if (c.rests > 0)
        review_rests(&c, first_rest, whole, (double)n * floor / DOUBT * lightest * lightest);
    if (s->span_count == c.first_span) {
        s->doubtful = true; /* it has a length, but is too slow to follow here */
        return false;
    }
    APPEND(s->ends, s->end_count, pen_at(s->spans + c.first_span, 0));
    APPEND(s->ends, s->end_count, pen_at(s->spans + s->span_count - 1, 1));
    return true;
}

/* Caps and joins. */

static void add_cap(stroke_shape *s, bezier_line_cap cap, xy point, xy outward)
{
    xy right = xy_step(point, xy_left(outward), -s->reach),
       left = xy_step(point, xy_left(outward), s->reach);
    double depth = cap == BEZIER_LINE_CAP_SQUARE ? s->reach : 0;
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
        c.corners[c.corner_count++] = xy_step(c.centre, xy_left(c.from), -s->reach);
    if (style->join == BEZIER_LINE_JOIN_MITER) {
        s->doubtful |= fabs(cosine - 1 / limit) < 0x1p-48 && sine * sine > FLOOR;
        if (limit * cosine >= 1)
            c.corners[c.corner_count++] = xy_step(c.corners[0], c.from, s->reach * sine / cosine);
    }
    if (style->join != BEZIER_LINE_JOIN_ROUND)
        c.corners[c.corner_count++] = xy_step(c.centre, xy_left(c.to), -s->reach);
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

stroke_shape make_stroke_shape(const stroke_case *c, bool one_sided)
{
    double magnitude = one_sided ? c->width / 2 : c->width;
    for (size_t i = 0; i < bezier_path_segment_count(c->path); i++)
        magnitude = fmax(magnitude, largest_coordinate(bezier_path_segment(c->path, i)));
    double scale = scale_for(magnitude);
    stroke_shape s = {
        .scale = scale, .reach = c->width * scale / 2, .floor = magnitude * scale * FLOOR};
    for (size_t k = 0; k < bezier_path_contour_count(c->path); k++)
        add_contour(&s, c, k, one_sided);
    return s;
}

void destroy_stroke_shape(stroke_shape *s)
{
    free(s->spans);
    free(s->corners);
    free(s->rests);
    free(s->ends);
}

/* Questions about a point. */

pen pen_at(const span *s, double t)
{
    size_t n = s->degree, m = s->heading_degree;
    double weight = value_at(n, s->weights, t), pace = s->speed_unit * s->width / (weight * weight);
    xy local = {value_at(n, s->points[0], t), value_at(n, s->points[1], t)},
       heading = {value_at(m, s->heading[0], t), value_at(m, s->heading[1], t)};
    for (size_t i = 0; i < s->zeros[0]; i++)
        pace *= s->before + t * s->width;
    for (size_t i = 0; i < s->zeros[1]; i++)
        pace *= s->after + (1 - t) * s->width;
    double length = xy_length(heading), turning = m ? value_at(2 * m - 2, s->turning, t) : 0;
    return (pen){.point = xy_step(s->start, local, 1 / weight),
                 .tangent = xy_unit(heading),
                 .radius = turning != 0 ? pace * length * length * length / turning : INFINITY};
}

/* Whether the pen passes over a point in [low, low + width], where `c` is the polynomial of how far
 * ahead of the pen the point lies.
 * NOLINTNEXTLINE(misc-no-recursion): each call halves the width */
static bool passes_over(const span *s, double reach, xy point, double *c, double low, double width)
{
    size_t n = s->degree + s->heading_degree;
    bool ahead = false, behind = false;
    for (size_t i = 0; i <= n; i++) {
        ahead |= c[i] >= 0;
        behind |= c[i] <= 0;
    }
    if (!ahead || !behind)
        return false;
    /* A span is steady, so its speed is never many times its extent. */
    double excess = xy_length(xy_minus(pen_at(s, low + width / 2).point, point)) - reach,
           doubt = 32 * s->extent * width;
    bool crosses = (c[0] < 0) != (c[n] < 0);
    if (excess > doubt || (crosses && excess < -doubt) || width < 0x1p-48)
        return excess <= 0;
    double head[MOST_TERMS];
    for (size_t level = 0; level <= n; level++) {
        head[level] = c[0];
        for (size_t i = 0; i + level < n; i++)
            c[i] = (c[i] + c[i + 1]) / 2;
    }
    return passes_over(s, reach, point, head, low, width / 2) ||
           passes_over(s, reach, point, c, low + width / 2, width / 2);
}

/* False only if it surely does not. */
static bool pen_comes_near(const span *s, double reach, xy point, double slack)
{
    xy local = xy_minus(point, s->start), first = xy_unit((xy){s->heading[0][0], s->heading[1][0]});
    double distance = xy_length(local);
    return distance <= reach + s->extent + slack &&
           fabs(xy_dot(local, first)) <= s->extent + distance * (s->turn + FLOOR) + slack;
}

static bool span_holds(const span *s, double reach, xy point)
{
    if (!pen_comes_near(s, reach, point, 0))
        return false;
    xy local = xy_minus(point, s->start);
    size_t n = s->degree + s->heading_degree;
    double c[MOST_TERMS] = {0};
    for (size_t i = 0; i <= s->degree; i++)
        for (size_t j = 0; j <= s->heading_degree; j++)
            c[i + j] += (local.x * s->weights[i] - s->points[0][i]) * s->heading[0][j] +
                        (local.y * s->weights[i] - s->points[1][i]) * s->heading[1][j];
    for (size_t i = 0; i <= n; i++)
        c[i] /= binomial(n, i);
    return passes_over(s, reach, point, c, 0, 1);
}

static bool is_in_wedge(const corner *c, xy point)
{
    xy local = xy_minus(point, c->centre);
    return xy_dot(local, c->from) >= 0 && xy_dot(local, c->to) <= 0;
}

static bool corner_holds(const corner *c, double reach, xy point)
{
    bool inside = is_in_wedge(c, point);
    if (c->corner_count == 0)
        return inside && xy_length(xy_minus(point, c->centre)) <= reach;
    for (size_t i = 0; i + 1 < c->corner_count; i++)
        inside &= xy_dot(xy_left(xy_minus(c->corners[i + 1], c->corners[i])),
                         xy_minus(point, c->corners[i])) >= 0;
    return inside;
}

bool shape_holds(const stroke_shape *s, xy point)
{
    for (size_t i = 0; i < s->corner_count; i++)
        if (corner_holds(s->corners + i, s->reach, point))
            return true;
    for (size_t i = 0; i < s->span_count; i++)
        if (span_holds(s->spans + i, s->reach, point))
            return true;
    return false;
}

double distance_to_line(xy point, xy start, xy end)
{
    xy along = xy_unit(xy_minus(end, start)), local = xy_minus(point, start);
    double foot = fmin(fmax(xy_dot(local, along), 0), xy_length(xy_minus(end, start)));
    return xy_length(xy_step(local, along, -foot));
}

/* The searches for rims find only true points of them. Giving up too soon could raise a false
 * alarm, but never hide a fault. Below this width, what varies is taken to stray from its middle
 * value by at most twice the steps to its end values. */
#define ALWAYS_HALVED (1.0 / 16)
#define FINEST 0x1p-50

typedef struct {
    const span *span;
    double reach, side;
    xy point;
    double slack;
} search;

static xy parallel_at(const search *s, double t)
{
    pen p = pen_at(s->span, t);
    return xy_step(p.point, xy_left(p.tangent), s->side * s->reach);
}

/* NOLINTNEXTLINE(misc-no-recursion): each call halves the width */
static bool finds_parallel(const search *s, double low, double width, xy start, xy end)
{
    xy middle = parallel_at(s, low + width / 2);
    double distance = xy_length(xy_minus(middle, s->point)),
           stray = 2 * (xy_length(xy_minus(middle, start)) + xy_length(xy_minus(end, middle)));
    if (distance <= s->slack)
        return true;
    if (width < ALWAYS_HALVED &&
        (distance > s->slack + stray || stray < s->slack / 64 || width < FINEST))
        return false;
    return finds_parallel(s, low, width / 2, start, middle) ||
           finds_parallel(s, low + width / 2, width / 2, middle, end);
}

bool is_near_parallel(const stroke_shape *s, double side, xy point, double slack)
{
    for (size_t i = 0; i < s->span_count; i++) {
        const span *p = s->spans + i;
        search look = {.span = p, .reach = s->reach, .side = side, .point = point, .slack = slack};
        xy start = parallel_at(&look, 0);
        if (xy_length(xy_minus(point, start)) <= p->extent + s->reach * p->turn + slack &&
            finds_parallel(&look, 0, 1, start, parallel_at(&look, 1)))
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

/* NOLINTNEXTLINE(misc-no-recursion): each call halves the width */
static bool finds_evolute(const search *s, double low, double width, view start, view end)
{
    view middle = view_at(s, low + width / 2);
    double radius = 1 / middle.curvature, slack = s->slack;
    view stray = {stray_of(start.ahead, middle.ahead, end.ahead),
                  stray_of(start.across, middle.across, end.across),
                  stray_of(start.curvature, middle.curvature, end.curvature)};
    bool passes_centre = (start.across * start.curvature < 1) != (end.across * end.curvature < 1);
    if (fabs(middle.across) <= s->reach + slack &&
        (xy_length((xy){middle.ahead, middle.across - radius}) <= slack ||
         (passes_centre && fabs(middle.ahead) + stray.ahead <= slack)))
        return true;
    if (width < ALWAYS_HALVED) {
        double gap = fmax(fabs(middle.ahead) - stray.ahead, 0);
        if (gap > slack || fabs(middle.across) - stray.across > s->reach + slack || width < FINEST)
            return false;
        double room = sqrt(slack * slack - gap * gap) + stray.across,
               doubt = room * (fabs(middle.curvature) + stray.curvature) +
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

bool is_near_evolute(const stroke_shape *s, xy point, double slack)
{
    for (size_t i = 0; i < s->span_count; i++) {
        search look = {.span = s->spans + i, .reach = s->reach, .point = point, .slack = slack};
        if (pen_comes_near(look.span, s->reach, point, slack) &&
            finds_evolute(&look, 0, 1, view_at(&look, 0), view_at(&look, 1)))
            return true;
    }
    return false;
}

bool is_near_corner(const stroke_shape *s, xy point, double slack)
{
    for (const corner *c = s->corners; c && c < s->corners + s->corner_count; c++) {
        if (c->corner_count == 0 && is_in_wedge(c, point) &&
            fabs(xy_length(xy_minus(point, c->centre)) - s->reach) <= slack)
            return true;
        for (size_t i = 0; i + 1 < c->corner_count; i++)
            if (distance_to_line(point, c->corners[i], c->corners[i + 1]) <= slack)
                return true;
    }
    return false;
}
