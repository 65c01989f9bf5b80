#include "spans.h"

#include "double_double.h"
#include "reference.h"

#include <stdlib.h>

/* Of the least speed that may be stationary: below this the hodograph is left as a gap. A handle
 * that is off by a floor makes a loop whose speed is about the square of one, which must show. */
#define GAP_SPEED 0x1p-45
/* A part is steady, and so a span, if its hodograph's coefficients are this close in direction and
 * in length, and its weights within this fraction of the first. */
#define LEAST_COSINE 0.9
#define MOST_SPEED_RATIO 4
#define MOST_WEIGHT_CHANGE 0.5
/* For each degree: how many roundings of its terms a hodograph in doubles may be off by. */
enum { ROUNDINGS = 24 };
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
static void halve(size_t n, dd *c, dd *first)
{
    for (size_t level = 0; level <= n; level++) {
        first[level] = c[0];
        for (size_t i = 0; i + level < n; i++) {
            dd sum = plus(c[i], c[i + 1]);
            c[i] = (dd){sum.high / 2, sum.low / 2};
        }
    }
}

/* Cutting a segment into spans. */

void *with_capacity(void *list, size_t count, size_t size)
{
    if (count & (count - 1))
        return list;
    void *larger = realloc(list, (count ? 2 * count : 1) * size);
    if (!larger)
        abort();
    return larger;
}

/* In double-double, since near a stationary point the velocity is a small difference. */
typedef struct {
    dd points[3][SHAPE_DEGREE + 1]; /* homogeneous */
    dd hodograph[2][2 * SHAPE_DEGREE];
    double before, width, after;
} part;

typedef struct {
    span_list *list;
    span form;                      /* what the next span starts from */
    double stationary;              /* n floors */
    double terms[2 * SHAPE_DEGREE]; /* the sizes of the hodograph's, with binomials */
    double gap;                     /* the length of hodograph under which a part is left out */
} cutter;

static xy hodograph_of(const part *p, size_t i)
{
    return (xy){p->hodograph[0][i].high, p->hodograph[1][i].high};
}

static void add_span(const cutter *c, const part *p, const double *slowest)
{
    span s = c->form;
    size_t n = s.degree, m = s.hodograph_degree;
    s.slowest[0] = slowest[0];
    s.slowest[1] = slowest[1];
    s.before = p->before;
    s.width = p->width;
    s.after = p->after;
    s.start = (xy){p->points[0][0].high / p->points[2][0].high,
                   p->points[1][0].high / p->points[2][0].high};
    for (size_t i = 0; i <= n; i++) {
        dd weight = p->points[2][i];
        xy local = {minus(p->points[0][i], times(weight, dd_of(s.start.x))).high,
                    minus(p->points[1][i], times(weight, dd_of(s.start.y))).high};
        double factor = binomial(n, i);
        s.extent = fmax(s.extent, xy_length(local) / weight.high);
        s.points[0][i] = local.x * factor;
        s.points[1][i] = local.y * factor;
        s.weights[i] = weight.high * factor;
    }
    for (size_t j = 0; j <= m; j++) {
        s.turn = fmax(
            s.turn, xy_length(xy_minus(xy_unit(hodograph_of(p, j)), xy_unit(hodograph_of(p, 0)))));
        for (size_t axis = 0; axis < 2; axis++)
            s.hodograph[axis][j] = p->hodograph[axis][j].high * binomial(m, j);
        for (size_t i = 0; i < j; i++)
            s.turning[i + j - 1] += (double)(j - i) * (s.hodograph[0][i] * s.hodograph[1][j] -
                                                       s.hodograph[1][i] * s.hodograph[0][j]);
    }
    APPEND(c->list->at, c->list->count, s);
}

/* What doubles cannot tell from a hodograph of 0. Only very unequal weights lift it to a floor. */
static double rounding_at(const cutter *c, double t)
{
    size_t m = c->form.hodograph_degree;
    return ROUNDINGS * 0x1p-53 * (double)c->form.degree * value_at(m, c->terms, t);
}

static double speed_at_end(const cutter *c, const part *p, size_t end)
{
    double weight = p->points[2][end * c->form.degree].high;
    return xy_length(hodograph_of(p, end * c->form.hodograph_degree)) / (weight * weight);
}

/* NOLINTNEXTLINE(misc-no-recursion): each call halves a part, until it is steady or a gap */
static void cut(cutter *c, part *p)
{
    double shortest = INFINITY, longest = 0, heaviest = 0;
    bool steady = true;
    xy first = xy_unit(hodograph_of(p, 0));
    for (size_t i = 0; i <= c->form.hodograph_degree; i++) {
        double length = xy_length(hodograph_of(p, i));
        shortest = fmin(shortest, length);
        longest = fmax(longest, length);
        steady &= xy_dot(hodograph_of(p, i), first) >= LEAST_COSINE * length;
    }
    for (size_t i = 0; i <= c->form.degree; i++) {
        steady &= fabs(p->points[2][i].high / p->points[2][0].high - 1) <= MOST_WEIGHT_CHANGE;
        heaviest = fmax(heaviest, p->points[2][i].high);
    }
    if (longest <= c->gap) {
        c->form.follows_gap = true;
        return;
    }
    if (steady && longest <= MOST_SPEED_RATIO * shortest) {
        double threshold = c->stationary * heaviest * heaviest + rounding_at(c, p->before);
        add_span(c, p,
                 (double[]){LEAST_COSINE * shortest / threshold,
                            fmin(speed_at_end(c, p, 0), speed_at_end(c, p, 1)) / c->stationary});
        c->form.follows_gap = false;
        return;
    }
    p->width /= 2;
    part head = {.before = p->before, .width = p->width, .after = p->after + p->width};
    p->before += p->width;
    for (size_t k = 0; k < 3; k++)
        halve(c->form.degree, p->points[k], head.points[k]);
    for (size_t k = 0; k < 2; k++)
        halve(c->form.hodograph_degree, p->hodograph[k], head.hodograph[k]);
    cut(c, &head);
    cut(c, p);
}

static void find_hodograph(const xy *points, const double *weights, span *form, part *p)
{
    size_t n = form->degree, m = weights ? 2 * n - 2 : n - 1;
    dd terms[2][2 * SHAPE_DEGREE] = {0};
    for (size_t j = 1; j <= n; j++)
        for (size_t i = weights ? 0 : j - 1; i < j; i++)
            for (size_t axis = 0; axis < 2; axis++) {
                dd leg = axis ? two_sum(points[j].y, -points[i].y)
                              : two_sum(points[j].x, -points[i].x),
                   *term = terms[axis] + (weights ? i + j - 1 : i);
                if (weights)
                    leg = times(times(leg, dd_of(weights[i])), dd_of(weights[j]));
                double factor = weights ? (double)(j - i) * binomial(n, i) * binomial(n, j)
                                        : (double)n * binomial(m, i);
                *term = plus(*term, times(leg, dd_of(factor)));
            }
    m = form->hodograph_degree = m - form->zeros[0] - form->zeros[1];
    for (size_t i = 0; i <= m; i++)
        for (size_t axis = 0; axis < 2; axis++)
            p->hodograph[axis][i] = over(terms[axis][i + form->zeros[0]], dd_of(binomial(m, i)));
}

double scale_for(double magnitude)
{
    return magnitude > 0 ? ldexp(1, -ilogb(fmax(magnitude, 0x1p-1000))) : 1;
}

/* The hodograph is in a unit of its own, since the segment may be tiny. */
void add_spans(span_list *list, const bezier_curve *curve, size_t first, size_t last, double scale)
{
    size_t n = bezier_curve_degree(curve);
    const double *given = bezier_curve_points(curve), *weights = bezier_curve_weights(curve);
    double own = scale_for(largest_coordinate(curve)), lightest = INFINITY;
    if (n > SHAPE_DEGREE)
        abort();
    xy points[SHAPE_DEGREE + 1] = {0};
    part whole = {.width = 1};
    for (size_t i = 0; i <= n; i++) {
        double weight = weights ? weights[i] : 1;
        size_t kept = i < first ? first : i > last ? last : i;
        lightest = fmin(lightest, weight);
        points[i] = (xy){given[2 * kept] * own, given[2 * kept + 1] * own};
        for (size_t k = 0; k < 3; k++)
            whole.points[k][i] = times(dd_of(k < 2 ? given[2 * i + k] * scale : 1), dd_of(weight));
    }
    cutter c = {.list = list,
                .form = {.degree = n, .zeros = {first, n - last}, .speed_unit = scale / own},
                .stationary = (double)n * FLOOR * (largest_coordinate(curve) * own)};
    c.gap = GAP_SPEED * c.stationary * lightest * lightest;
    find_hodograph(points, weights, &c.form, &whole);
    for (size_t i = 0, m = c.form.hodograph_degree; i <= m; i++)
        c.terms[i] = xy_length(hodograph_of(&whole, i)) * binomial(m, i);
    cut(&c, &whole);
}

/* Questions about a point. */

pen pen_at(const span *s, double t)
{
    size_t n = s->degree, m = s->hodograph_degree;
    double weight = value_at(n, s->weights, t), pace = s->speed_unit * s->width / (weight * weight);
    xy local = {value_at(n, s->points[0], t), value_at(n, s->points[1], t)},
       hodograph = {value_at(m, s->hodograph[0], t), value_at(m, s->hodograph[1], t)};
    for (size_t i = 0; i < s->zeros[0]; i++)
        pace *= s->before + t * s->width;
    for (size_t i = 0; i < s->zeros[1]; i++)
        pace *= s->after + (1 - t) * s->width;
    double length = xy_length(hodograph), turning = m ? value_at(2 * m - 2, s->turning, t) : 0;
    return (pen){.point = xy_step(s->start, local, 1 / weight),
                 .tangent = xy_unit(hodograph),
                 .radius = turning != 0 ? pace * length * length * length / turning : INFINITY};
}

/* Whether the pen passes over a point in [low, low + width], where `c` is the polynomial of how far
 * ahead of the pen the point lies.
 * NOLINTNEXTLINE(misc-no-recursion): each call halves the width */
static bool passes_over(const span *s, double half_width, xy point, double *c, double low,
                        double width)
{
    size_t n = s->degree + s->hodograph_degree;
    bool ahead = false, behind = false;
    for (size_t i = 0; i <= n; i++) {
        ahead |= c[i] >= 0;
        behind |= c[i] <= 0;
    }
    if (!ahead || !behind)
        return false;
    /* A span is steady, so its speed is never many times its extent. */
    double excess = xy_length(xy_minus(pen_at(s, low + width / 2).point, point)) - half_width,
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
    return passes_over(s, half_width, point, head, low, width / 2) ||
           passes_over(s, half_width, point, c, low + width / 2, width / 2);
}

bool pen_comes_near(const span *s, double half_width, xy point, double slack)
{
    xy local = xy_minus(point, s->start),
       first = xy_unit((xy){s->hodograph[0][0], s->hodograph[1][0]});
    double distance = xy_length(local);
    return distance <= half_width + s->extent + slack &&
           fabs(xy_dot(local, first)) <= s->extent + distance * (s->turn + FLOOR) + slack;
}

bool span_holds(const span *s, double half_width, xy point)
{
    if (!pen_comes_near(s, half_width, point, 0))
        return false;
    xy local = xy_minus(point, s->start);
    size_t n = s->degree + s->hodograph_degree;
    double c[MOST_TERMS] = {0};
    for (size_t i = 0; i <= s->degree; i++)
        for (size_t j = 0; j <= s->hodograph_degree; j++)
            c[i + j] += (local.x * s->weights[i] - s->points[0][i]) * s->hodograph[0][j] +
                        (local.y * s->weights[i] - s->points[1][i]) * s->hodograph[1][j];
    for (size_t i = 0; i <= n; i++)
        c[i] /= binomial(n, i);
    return passes_over(s, half_width, point, c, 0, 1);
}
