#include "figure.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* After so many halvings, two sides are left undecided. */
enum { MOST_PAIR_HALVINGS = 4000 };

static double larger(double a, double b)
{
    return a > b ? a : b;
}

static double smaller(double a, double b)
{
    return a < b ? a : b;
}

static spot spot_of(control c)
{
    return (spot){c.x, c.y};
}

double largest_of(const bezier_path *path)
{
    double largest = 0;
    for (size_t i = 0; i < bezier_path_segment_count(path); i++) {
        const bezier_curve *segment = bezier_path_segment(path, i);
        for (size_t k = 0; k < 2 * (bezier_curve_degree(segment) + 1); k++)
            largest = larger(largest, fabs(bezier_curve_points(segment)[k]));
    }
    return largest;
}

static void find_box(side *s)
{
    s->low = s->high = spot_of(s->controls[0]);
    for (const control *c = s->controls + 1; c <= s->controls + s->degree; c++) {
        s->low = (spot){smaller(s->low.x, c->x), smaller(s->low.y, c->y)};
        s->high = (spot){larger(s->high.x, c->x), larger(s->high.y, c->y)};
    }
}

/* Adds a side whose control points go to `buffer`, unless it is a point. Gives the rest of it. */
static control *add_side(figure *f, side s, const double *points, int exponent, control *buffer)
{
    const double *weights = s.curve ? bezier_curve_weights(s.curve) : NULL;
    s.rational = weights != NULL;
    s.controls = buffer;
    s.next = f->count + 1;
    bool is_point = true;
    for (size_t i = 0; i <= s.degree; i++) {
        buffer[i] = (control){.x = ldexp(points[2 * i], exponent),
                              .y = ldexp(points[2 * i + 1], exponent),
                              .w = weights ? weights[i] / weights[0] : 1};
        is_point = is_point && points[2 * i] == points[0] && points[2 * i + 1] == points[1];
    }
    find_box(&s);
    if (!is_point)
        f->sides[f->count++] = s;
    return buffer + s.degree + 1;
}

figure figure_of(const bezier_path *path, int exponent)
{
    size_t segments = bezier_path_segment_count(path), contours = bezier_path_contour_count(path);
    size_t controls = 2 * contours;
    for (size_t i = 0; i < segments; i++)
        controls += bezier_curve_degree(bezier_path_segment(path, i)) + 1;
    figure f = {.sides = malloc((segments + contours + 1) * sizeof(side)),
                .controls = malloc((controls + 1) * sizeof(control))};
    if (!f.sides || !f.controls)
        abort();
    control *buffer = f.controls;
    for (size_t k = 0, first, count; k < contours; k++) {
        if (bezier_path_contour(path, k, &first, &count, NULL) != BEZIER_OK)
            abort();
        size_t first_side = f.count;
        const double *start = bezier_curve_points(bezier_path_segment(path, first)), *end = start;
        for (size_t i = first; i < first + count; i++) {
            const bezier_curve *curve = bezier_path_segment(path, i);
            side s = {.curve = curve, .degree = bezier_curve_degree(curve)};
            buffer = add_side(&f, s, bezier_curve_points(curve), exponent, buffer);
            end = bezier_curve_points(curve) + 2 * s.degree;
        }
        const double closing[] = {end[0], end[1], start[0], start[1]};
        buffer = add_side(&f, (side){.degree = 1}, closing, exponent, buffer);
        if (f.count > first_side)
            f.sides[f.count - 1].next = first_side;
    }
    return f;
}

void free_figure(figure *f)
{
    free(f->sides);
    free(f->controls);
}

/* De Casteljau's algorithm. */
static void split(size_t n, const control *whole, double t, control *left, control *right)
{
    memcpy(right, whole, (n + 1) * sizeof *whole);
    left[0] = right[0];
    for (size_t row = 1; row <= n; row++) {
        for (size_t i = 0; i + row <= n; i++) {
            control a = right[i], b = right[i + 1];
            double w = (1 - t) * a.w + t * b.w, fraction = t * b.w / w;
            right[i] = (control){a.x + (b.x - a.x) * fraction, a.y + (b.y - a.y) * fraction, w};
        }
        left[row] = right[0];
    }
}

spot spot_on(const side *s, double t, spot *normal)
{
    size_t n = s->degree;
    control left[n + 1], right[n + 1];
    split(n, s->controls, t, left, right);
    double dx = right[1].x - left[n - 1].x, dy = right[1].y - left[n - 1].y;
    double length = sqrt(dx * dx + dy * dy);
    if (normal)
        *normal = length > 0 ? (spot){-dy / length, dx / length} : (spot){0, 0};
    return spot_of(right[0]);
}

side part_of(const side *s, double t0, double t1, control *buffer)
{
    size_t n = s->degree;
    double low = smaller(t0, t1), high = larger(t0, t1);
    control head[n + 1], rest[n + 1], middle[n + 1];
    split(n, s->controls, high, head, rest);
    split(n, head, high > 0 ? low / high : 0, rest, middle);
    for (size_t i = 0; i <= n; i++)
        buffer[i] = middle[t0 > t1 ? n - i : i];
    side part = {.degree = n, .rational = s->rational, .controls = buffer};
    find_box(&part);
    return part;
}

double polygon_length(const side *s)
{
    double length = 0;
    for (const control *c = s->controls; c < s->controls + s->degree; c++)
        length += hypot(c[1].x - c[0].x, c[1].y - c[0].y);
    return length;
}

static double square_from_line(spot p, control a, control b)
{
    double dx = b.x - a.x, dy = b.y - a.y, x = p.x - a.x, y = p.y - a.y;
    double along = x * dx + y * dy, square = dx * dx + dy * dy;
    double fraction = along <= 0 ? 0 : along >= square ? 1 : along / square;
    x -= fraction * dx;
    y -= fraction * dy;
    return x * x + y * y;
}

/* A curve and its chord each lie within this of the other. */
static double bulge_of(size_t n, const control *c)
{
    double square = 0;
    for (size_t i = 1; i < n; i++)
        square = larger(square, square_from_line(spot_of(c[i]), c[0], c[n]));
    return sqrt(square);
}

/* Positive if a point is left of the line from a to b. */
static double leftness(spot p, control a, control b)
{
    return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
}

/* A piece gives way to its chord once that move cannot pass over the point, or come nearer to it
 * than what has been seen. */
// NOLINTNEXTLINE(misc-no-recursion): a piece is flat within a hundred halvings
static void sight_piece(size_t n, const control *c, spot p, double precision, sighting *seen)
{
    double gap = sqrt(square_from_line(p, c[0], c[n])), bulge = bulge_of(n, c);
    if (bulge > precision && gap - bulge <= seen->distance) {
        control left[n + 1], right[n + 1];
        seen->distance = smaller(seen->distance, gap + bulge);
        split(n, c, 0.5, left, right);
        sight_piece(n, left, p, precision, seen);
        sight_piece(n, right, p, precision, seen);
        return;
    }
    seen->distance = smaller(seen->distance, gap);
    bool rises = c[n].y > p.y;
    if (rises != (c[0].y > p.y) && rises == (leftness(p, c[0], c[n]) > 0))
        seen->winding += rises ? 1 : -1;
}

/* Whether a side may come within radius of a point, or cross the ray from it to the right. */
static bool is_in_view(const side *s, spot p, double radius)
{
    return p.y + radius >= s->low.y && p.y - radius <= s->high.y && p.x - radius <= s->high.x;
}

sighting sight_figure(const figure *f, spot from, double radius, double precision)
{
    sighting seen = {.distance = radius};
    for (const side *s = f->sides; s < f->sides + f->count; s++)
        if (is_in_view(s, from, seen.distance))
            sight_piece(s->degree, s->controls, from, precision, &seen);
    return seen;
}

double distance_to_side(const side *s, spot from, double radius, double precision)
{
    sighting seen = {.distance = radius};
    if (is_in_view(s, from, radius) && from.x + radius >= s->low.x)
        sight_piece(s->degree, s->controls, from, precision, &seen);
    return seen.distance;
}

bool side_is_near(const side *s, spot from, double radius, double precision)
{
    return distance_to_side(s, from, radius, precision) < radius;
}

typedef struct {
    size_t degrees[2], halvings;
    double radius;
} pairing;

static double between_chords(control a, control b, control c, control d)
{
    if (leftness(spot_of(a), c, d) * leftness(spot_of(b), c, d) < 0 &&
        leftness(spot_of(c), a, b) * leftness(spot_of(d), a, b) < 0)
        return 0;
    return sqrt(
        smaller(smaller(square_from_line(spot_of(a), c, d), square_from_line(spot_of(b), c, d)),
                smaller(square_from_line(spot_of(c), a, b), square_from_line(spot_of(d), a, b))));
}

// NOLINTNEXTLINE(misc-no-recursion): MOST_PAIR_HALVINGS bounds it
static separation separation_of_pieces(pairing *p, const control *a, const control *b)
{
    size_t n = p->degrees[0], m = p->degrees[1];
    double gap = between_chords(a[0], a[n], b[0], b[m]), bulges = bulge_of(n, a) + bulge_of(m, b);
    if (gap - bulges > p->radius)
        return APART;
    if (gap + bulges <= 1.5 * p->radius)
        return NEAR;
    if (p->halvings++ >= MOST_PAIR_HALVINGS)
        return UNDECIDED;
    bool second = bulge_of(m, b) > bulge_of(n, a);
    control left[p->degrees[second] + 1], right[p->degrees[second] + 1];
    split(p->degrees[second], second ? b : a, 0.5, left, right);
    separation head = separation_of_pieces(p, second ? a : left, second ? left : b);
    return head != APART ? head : separation_of_pieces(p, second ? a : right, second ? right : b);
}

separation separation_of(const side *a, const side *b, double radius)
{
    if (larger(larger(a->low.x - b->high.x, b->low.x - a->high.x),
               larger(a->low.y - b->high.y, b->low.y - a->high.y)) > radius)
        return APART;
    pairing p = {.degrees = {a->degree, b->degree}, .radius = radius};
    return separation_of_pieces(&p, a->controls, b->controls);
}
