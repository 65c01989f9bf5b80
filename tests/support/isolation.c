#include "isolation.h"

#include <math.h>

/* In tolerances. The first two are the header's. */
#define CLEARANCE (4 * MARGIN)
#define NEIGHBOURHOOD 16
#define STEP 0.25 /* of a walk along a side */
/* A walk's steps are about half that long or more, unless the side is nearly stationary. */
enum { MOST_STEPS = 256 };
/* Halvings of a parameter, past which doubles cannot tell the halves apart. */
enum { MOST_DEPTH = 52 };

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

/* Widens a range of parameters to take in all of a part that is within the radius of a point.
 * NOLINTNEXTLINE(misc-no-recursion): MOST_DEPTH bounds it */
static void widen_range(const side *s, spot p, double radius, double low, int depth, double *range)
{
    double high = low + ldexp(1, -depth);
    control buffer[s->degree + 1];
    side part = part_of(s, low, high, buffer);
    if (!side_is_near(&part, p, radius, radius * PRECISION))
        return;
    if (depth == MOST_DEPTH || polygon_length(&part) <= radius) {
        range[0] = fmin(range[0], low);
        range[1] = fmax(range[1], high);
        return;
    }
    widen_range(s, p, radius, low, depth + 1, range);
    widen_range(s, p, radius, (low + high) / 2, depth + 1, range);
}

static bool is_plain_near(const side *s, spot p, double radius)
{
    double range[2] = {1, 0};
    control buffer[s->degree + 1];
    widen_range(s, p, radius, 0, 0, range);
    side part = part_of(s, range[0], range[1], buffer);
    return is_plain(&part);
}

bool is_in_the_open(const figure *inputs, spot p, double tolerances, double tolerance)
{
    double radius = tolerances * MARGIN * tolerance;
    const side *near = NULL;
    for (const figure *f = inputs; f < inputs + 2; f++)
        for (const side *s = f->sides; s < f->sides + f->count; s++)
            if (side_is_near(s, p, radius, PRECISION * tolerance)) {
                if (near)
                    return false;
                near = s;
            }
    return !near || is_plain(near) || is_plain_near(near, p, radius);
}

/* Points along the neighbourhood at the start of a side. */
typedef struct {
    size_t count;
    spot points[MOST_STEPS + 1];
    double end; /* the parameter of the last */
} walk;

static walk walk_along(const side *s, double tolerance)
{
    walk w = {.count = 1, .points = {spot_on(s, 0, NULL)}};
    control buffer[s->degree + 1];
    double left = (NEIGHBOURHOOD - STEP) * tolerance, stride = 1;
    while (left > 0 && w.end < 1 && w.count <= MOST_STEPS) {
        double next = fmin(w.end + stride, 1);
        side part = part_of(s, w.end, next, buffer);
        double length = polygon_length(&part);
        if (length > STEP * tolerance) {
            stride /= 2;
            continue;
        }
        left -= length;
        stride *= 2;
        w.end = next;
        w.points[w.count++] = spot_on(s, next, NULL);
    }
    return w;
}

/* Whether a walk, from step `first` on, gets away from something and comes back to within the
 * tolerance of it. Any loop that is wider than the tolerance does. */
static bool comes_back(const walk *w, size_t first, const side *thing, double tolerance)
{
    double farthest = 0;
    for (size_t i = first; i < w->count; i++) {
        double distance =
            distance_to_side(thing, w->points[i], CLEARANCE * tolerance, PRECISION * tolerance);
        farthest = fmax(farthest, distance);
        if (distance <= MARGIN * tolerance && farthest > distance + STEP * tolerance)
            return true;
    }
    return false;
}

static bool may_loop(const walk *w, const side *s, double tolerance)
{
    bool loops = comes_back(w, 0, s, tolerance);
    for (size_t i = 0; i < w->count && !loops; i++) {
        spot p = w->points[i];
        control ends[2] = {{p.x, p.y, 1}, {p.x, p.y, 1}};
        loops = comes_back(w, i, &(side){.degree = 1, .controls = ends, .low = p, .high = p},
                           tolerance);
    }
    return loops;
}

static separation least_of(separation a, separation b)
{
    return a < b ? a : b;
}

/* `joined` says which ends of the other side are joints with `s`. */
static separation separation_from(const side *s, const side *other, const bool *joined,
                                  double tolerance)
{
    if (!joined[0] && !joined[1])
        return separation_of(s, other, CLEARANCE * tolerance);
    control buffer[other->degree + 1];
    side rest = *other;
    separation found = APART;
    for (size_t end = 0; end < 2; end++) {
        walk w = joined[end] ? walk_along(&rest, tolerance) : (walk){0};
        if (may_loop(&w, s, tolerance))
            found = UNDECIDED;
        if (w.end == 1)
            return found;
        rest = part_of(&rest, 1, w.end, buffer); /* backwards, for the other end */
    }
    return least_of(found, separation_of(s, &rest, CLEARANCE * tolerance));
}

/* Of a side's stretches from each other. One that bends within a neighbourhood may turn back.
 * NOLINTNEXTLINE(misc-no-recursion): each call halves the side */
static separation separation_within(const side *s, double tolerance)
{
    if (is_plain(s))
        return APART;
    if (polygon_length(s) < NEIGHBOURHOOD * tolerance)
        return NEAR;
    control buffers[3][s->degree + 1];
    side head = part_of(s, 0.5, 0, buffers[0]), tail = part_of(s, 0.5, 1, buffers[1]),
         middle = part_of(s, (1 - walk_along(&head, tolerance).end) / 2,
                          (1 + walk_along(&tail, tolerance).end) / 2, buffers[2]);
    const bool at_start[2] = {true, false};
    separation found =
        is_plain(&middle) ? separation_from(&head, &tail, at_start, tolerance) : NEAR;
    if (found == APART)
        found = separation_within(&head, tolerance);
    return found == APART ? separation_within(&tail, tolerance) : found;
}

separation isolation_of(const figure *inputs, const figure *own, const side *s, double tolerance)
{
    separation found = APART;
    /* Strangers come first, since they are quick to try and mostly decide it. */
    for (int neighbours = 0; neighbours < 2; neighbours++)
        for (const figure *f = inputs; f < inputs + 2; f++) {
            for (const side *other = f->sides; other < f->sides + f->count && found != NEAR;
                 other++) {
                bool joined[2] = {other == own->sides + s->next,
                                  f == own && s == f->sides + other->next};
                if (other != s && (joined[0] || joined[1]) == neighbours)
                    found = least_of(found, separation_from(s, other, joined, tolerance));
            }
        }
    return found == NEAR ? NEAR : least_of(found, separation_within(s, tolerance));
}
