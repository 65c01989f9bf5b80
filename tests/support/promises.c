#include "promises.h"

#include "reference.h"

#include <float.h>
#include <math.h>
#include <string.h>

typedef long double real;

enum { AXES = REFERENCE_AXES, ROOM = 2048, SAMPLES = 32 };

/* Doubles are never closer than 2^-1074, whatever the curve's size. */
#define GRAIN 0x1p-1064L

static real floor_of(const bezier_curve *curve)
{
    return 0x1p-42L * largest_coordinate(curve) + GRAIN;
}

/* Whether a step between neighbouring parameters could come near the floor. */
static bool may_rush(const bezier_curve *curve)
{
    return bezier_curve_weights(curve) &&
           weight_ratio(curve) * (double)bezier_curve_degree(curve) > 64;
}

static bool is_parameter(double t)
{
    return t >= 0 && t <= 1;
}

static bool is_tolerance(double tolerance)
{
    return tolerance >= 0 && isfinite(tolerance);
}

/* Whether a call with valid arguments answered. Only an extreme curve gives it leave not to. */
static bool answered(const bezier_curve *curve, bezier_status status)
{
    bool excused = (status == BEZIER_ERROR_NOT_FINITE && largest_coordinate(curve) > 0x1p1000L) ||
                   (status == BEZIER_ERROR_TOLERANCE && may_rush(curve));
    PROMISE(status == BEZIER_OK || excused, "status %d for no reason", status);
    return status == BEZIER_OK;
}

static void check_end(const bezier_curve *piece, size_t index, const bezier_curve *curve, double t)
{
    size_t d = bezier_curve_dimension(curve);
    double point[AXES];
    PROMISE(!bezier_curve_evaluate(curve, t, point), "a piece ends where there is no point");
    for (size_t k = 0; k < d; k++)
        PROMISE(bezier_curve_points(piece)[index * d + k] == point[k], "a crack at %.17g", t);
    size_t n = bezier_curve_degree(curve), beside = index ? n - 1 : 1, handle = t == 0 ? 1 : n - 1;
    for (size_t k = 0; n > 1 && (t == 0 || t == 1) && k < d; k++)
        PROMISE(bezier_curve_points(curve)[handle * d + k] != point[k] ||
                    bezier_curve_points(piece)[beside * d + k] == point[k],
                "a level handle has tilted");
}

static void check_pieces(const bezier_curve *curve, double t0, double t1)
{
    size_t n = bezier_curve_degree(curve);
    bezier_curve *piece, *sides[2];
    if (!bezier_curve_split(curve, t0, sides, sides + 1)) {
        check_end(sides[0], 0, curve, 0);
        check_end(sides[1], n, curve, 1);
        check_end(sides[0], n, curve, t0);
        check_end(sides[1], 0, curve, t0);
    }
    bezier_status status = bezier_curve_subinterval(curve, t0, t1, &piece);
    if (status == BEZIER_OK) {
        check_end(piece, 0, curve, t0);
        check_end(piece, n, curve, t1);
    }
    if (is_parameter(t0) && is_parameter(t1) && weight_ratio(curve) < 0x1p100) {
        PROMISE(status == BEZIER_OK && sides[0], "no piece from %.17g to %.17g", t0, t1);
        real bound = 3 * (64 * 0x1p-53L * largest_coordinate(curve) + GRAIN) * (real)(n + 1);
        real p[AXES], q[AXES], velocity[AXES];
        reference_motion(piece, 0.5L, p, velocity);
        reference_motion(curve, ((real)t0 + t1) / 2, q, velocity);
        for (size_t k = 0; weight_ratio(curve) < 256 && k < bezier_curve_dimension(curve); k++)
            PROMISE(fabsl(p[k] - q[k]) <= bound, "a piece strays by %Lg", p[k] - q[k]);
    }
    bezier_curve_destroy(piece);
    bezier_curve_destroy(sides[0]);
    bezier_curve_destroy(sides[1]);
}

static void check_reduction(const bezier_curve *curve, size_t degree)
{
    bezier_curve *reduced;
    double error;
    if (bezier_curve_reduce(curve, degree, &reduced, &error) != BEZIER_OK)
        return;
    for (int i = 0; i <= SAMPLES; i++)
        PROMISE(reference_separation(curve, (double)i / SAMPLES, reduced, (double)i / SAMPLES) <=
                    error + floor_of(curve) / 1024,
                "a reduction errs by more than its %g", error);
    bezier_curve_destroy(reduced);
}

static void check_axes(const bezier_curve *curve, double value)
{
    double low[AXES], high[AXES], t[ROOM];
    real floor = floor_of(curve);
    if (!answered(curve, bezier_curve_bounds(curve, low, high)))
        return;
    real least = reference_extreme(curve, 0, 1), most = reference_extreme(curve, 0, -1);
    PROMISE(low[0] <= least + floor && high[0] >= most - floor, "the box is too small");
    PROMISE(weight_ratio(curve) > 16 ||
                (low[0] >= least - 0x1p30L * floor && high[0] <= most + 0x1p30L * floor),
            "the box is too large");
    size_t count;
    bezier_status status = bezier_curve_solve(curve, 0, value, ROOM, t, &count);
    if (status == BEZIER_ERROR_DEGENERATE || !answered(curve, status))
        return;
    PROMISE(count > 0 || value < least + floor || value > most - floor, "solve missed %g", value);
    for (size_t i = 0; i < count; i++) {
        real p[AXES], velocity[AXES];
        reference_motion(curve, t[i], p, velocity);
        PROMISE(fabsl(p[0] - value) <= 2 * floor && is_parameter(t[i]), "%.17g is no root", t[i]);
        PROMISE(i == 0 || t[i] > t[i - 1], "roots do not rise");
    }
}

static void check_tangent(const bezier_curve *curve, double t)
{
    double unit[AXES], v[AXES], speed = 0, along = 0;
    real square = 0;
    bezier_status status = bezier_curve_tangent(curve, t, unit);
    reference_velocity(curve, t, largest_coordinate(curve), v);
    for (size_t k = 0; k < bezier_curve_dimension(curve); k++) {
        speed = hypot(speed, v[k]);
        square += status == BEZIER_OK ? (real)unit[k] * unit[k] : 0;
        along += status == BEZIER_OK ? unit[k] * v[k] : 0;
    }
    PROMISE(status != BEZIER_OK || fabsl(square - 1) < 1e-14L, "the tangent is no unit vector");
    PROMISE(speed <= 0x1p-20 * weight_ratio(curve) || along > 0.999 * speed,
            "the tangent at %.17g points elsewhere", t);
}

static void check_nearest(const bezier_curve *curve, const double *point)
{
    double t, gap;
    real floor = floor_of(curve);
    for (size_t k = 0; k < bezier_curve_dimension(curve); k++)
        floor = fmaxl(floor, 0x1p-42L * fabsl(point[k]));
    bezier_status status = bezier_curve_nearest(curve, point, &t, &gap);
    real best = reference_nearest(curve, point);
    if (best > DBL_MAX / 2 || !answered(curve, status))
        return;
    PROMISE(fabsl(reference_distance(curve, t, point) - gap) <= floor, "not the distance at t");
    PROMISE(gap <= best + floor, "nearest gave %.17g, not %.17Lg", gap, best);
}

static void check_mark(const scene *s, double t, real within)
{
    double reached, whole;
    if (bezier_curve_length(s->a, 0, t, 0, &reached) || bezier_curve_length(s->a, 0, 1, 0, &whole))
        return;
    PROMISE(fabsl(reached - fminl(fmaxl(s->length, 0), whole)) <= within + 2 * floor_of(s->a),
            "%.17g lies at %.17g, not %.17g", t, reached, s->length);
}

static void check_lengths(const scene *s)
{
    const bezier_curve *a = s->a;
    real within = fmaxl(s->tolerance, floor_of(a)), chords = 0;
    double whole, before, after, t, cut = is_parameter(s->t0) ? s->t0 : 0.3;
    if (!answered(a, bezier_curve_length(a, 0, 1, s->tolerance, &whole)) ||
        !answered(a, bezier_curve_length(a, cut, 0, 0, &before)) ||
        !answered(a, bezier_curve_length(a, cut, 1, 0, &after)))
        return;
    PROMISE(fabsl((real)before + after - whole) <= within + 2 * floor_of(a), "lengths do not add");
    for (int i = 0; i < SAMPLES; i++)
        chords += reference_separation(a, (double)i / SAMPLES, a, (i + 1.0) / SAMPLES);
    PROMISE(whole >= chords - within, "the length %.17g is below its chords'", whole);
    /* Brute force can miss a second cusp beside the first, which costs it some digits. */
    PROMISE(weight_ratio(a) > 16 || bezier_curve_degree(a) > 4 ||
                fabsl(reference_length(a, 0, 1) - whole) <= within + 1e-7L * whole,
            "the length is not %.17g", whole);
    if (!isfinite(s->length))
        return;
    if (answered(a, bezier_curve_parameter_at_length(a, s->length, s->tolerance, &t)))
        check_mark(s, t, within);
    PROMISE(s->ruler || may_rush(a) || whole > DBL_MAX / 2, "no ruler");
    if (s->ruler && answered(a, bezier_ruler_parameter_at_length(s->ruler, s->length, &t)))
        check_mark(s, t, within);
}

static void check_flattening(const bezier_curve *curve, double tolerance)
{
    static double t[ROOM], points[ROOM * AXES];
    size_t d = bezier_curve_dimension(curve), count;
    bezier_status status = bezier_curve_flatten(curve, tolerance, ROOM, t, points, &count);
    if (status == BEZIER_ERROR_CAPACITY || !answered(curve, status))
        return;
    PROMISE(count >= 2 && t[0] == 0 && t[count - 1] == 1, "the polyline misses an end");
    for (size_t i = 1; i < count; i += 1 + count / 16) {
        real stray =
            reference_deviation(curve, t[i - 1], t[i], points + (i - 1) * d, points + i * d);
        PROMISE(t[i] > t[i - 1] && stray <= tolerance, "a segment strays by %Lg", stray);
    }
}

static void check_approximation(const bezier_curve *curve, size_t degree, double tolerance)
{
    bezier_path *path;
    if (!answered(curve, bezier_curve_approximate(curve, degree, tolerance, &path)))
        return;
    for (int i = 0; i <= 8; i++) {
        double point[2], gap;
        bezier_curve_evaluate(curve, i / 8.0, point);
        if (!bezier_path_nearest(path, point, NULL, NULL, &gap))
            PROMISE(gap <= tolerance + 4 * floor_of(curve), "an approximation errs by %g", gap);
    }
    bezier_path_destroy(path);
}

static bezier_contact found[ROOM];

/* With b NULL, a against itself. Returns the count in `found`, or ROOM for no answer. */
static size_t check_contacts(const bezier_curve *a, const bezier_curve *b, double tolerance)
{
    size_t count;
    bezier_status status = b ? bezier_curve_intersect(a, b, tolerance, ROOM, found, &count)
                             : bezier_curve_self_intersect(a, tolerance, ROOM, found, &count);
    const bezier_curve *other = b ? b : a;
    if (status == BEZIER_ERROR_LIMIT || !answered(may_rush(a) ? a : other, status))
        return ROOM;
    real within = fmaxl(tolerance, fmaxl(floor_of(a), floor_of(other)));
    for (size_t i = 0; i < count; i++) {
        bezier_contact c = found[i];
        PROMISE(is_parameter(c.a0) && is_parameter(c.a1) && is_parameter(c.b0) &&
                    is_parameter(c.b1) && (b || c.a0 < c.b0),
                "a contact's parameters are out of range");
        PROMISE(reference_separation(a, c.a0, other, c.b0) <= within &&
                    reference_separation(a, c.a1, other, c.b1) <= within,
                "the contact at %.17g, %.17g is apart", c.a0, c.b0);
        PROMISE(c.kind == BEZIER_CONTACT_OVERLAP ? c.a0 < c.a1 : c.a0 == c.a1 && c.b0 == c.b1,
                "a contact of kind %d has the wrong extent", c.kind);
        PROMISE(i == 0 || found[i - 1].a0 < c.a0 ||
                    (found[i - 1].a0 == c.a0 && found[i - 1].b0 <= c.b0),
                "contacts are out of order");
    }
    return count;
}

/* Moving b(t1) onto a(t0) makes a contact that must be found. */
static void check_planted_contact(const scene *s)
{
    double p[2], q[2];
    bezier_curve *moved;
    if (bezier_curve_evaluate(s->a, s->t0, p) || bezier_curve_evaluate(s->b, s->t1, q) ||
        bezier_curve_transform(s->b, 2, (double[]){1, 0, 0, 1},
                               (double[]){p[0] - q[0], p[1] - q[1]}, &moved))
        return;
    double size = fmax(largest_coordinate(s->a), largest_coordinate(moved)), u[AXES], v[AXES];
    real within = fmaxl(s->tolerance, 0x1p-42L * size);
    size_t count = check_contacts(s->a, moved, s->tolerance), matches = 0;
    bool planted = count < ROOM && reference_separation(s->a, s->t0, moved, s->t1) < within / 2;
    PROMISE(count > 0 || !planted, "a contact was missed");

    /* Where both move briskly and across each other, it is alone in its neighbourhood. */
    reference_velocity(s->a, s->t0, size, u);
    reference_velocity(moved, s->t1, size, v);
    if (planted && within < 1e-9L * size && fabs(u[0] * v[1] - u[1] * v[0]) > 1.0 / 64 &&
        weight_ratio(s->a) <= 16 && weight_ratio(moved) <= 16) {
        bool inner = fabs(s->t0 - 0.5) < 0.499 && fabs(s->t1 - 0.5) < 0.499;
        for (size_t i = 0; i < count; i++)
            matches += fabs(found[i].a0 - s->t0) < 1e-5 && fabs(found[i].b0 - s->t1) < 1e-5 &&
                       (!inner || found[i].kind == BEZIER_CONTACT_CROSSING);
        PROMISE(matches == 1, "a plain crossing was found %zu times", matches);
    }
    bezier_curve_destroy(moved);
}

static void check_path(const scene *s)
{
    real size = 0, count = (real)bezier_path_segment_count(s->path);
    for (size_t i = 0; i < bezier_path_segment_count(s->path); i++) {
        size = fmaxl(size, largest_coordinate(bezier_path_segment(s->path, i)));
        if (weight_ratio(bezier_path_segment(s->path, i)) > 16)
            return;
    }
    real floor = 0x1p-42L * size + GRAIN;
    bezier_path *back, *trimmed = NULL;
    double areas[2], gap, length, whole = bezier_path_ruler_length(s->tape);
    int64_t turns[2];
    PROMISE(!bezier_path_reverse(s->path, &back), "no reversal");
    if (!bezier_path_area(s->path, areas) && !bezier_path_area(back, areas + 1))
        PROMISE(fabsl((real)areas[0] + areas[1]) <= count * (floor * size + GRAIN),
                "areas of %g and %g", areas[0], areas[1]);
    PROMISE(!bezier_path_winding(s->path, s->numbers, turns) &&
                !bezier_path_winding(back, s->numbers, turns + 1),
            "no winding");
    /* The lines that close open contours are not measured, so the point may be on one of them. */
    int32_t closed = 0;
    if (bezier_path_contour_count(back) == 1 &&
        !bezier_path_contour(back, 0, NULL, NULL, &closed) && closed &&
        !bezier_path_nearest(back, s->numbers, NULL, NULL, &gap) && gap > 4 * floor)
        PROMISE(turns[0] == -turns[1], "windings of %d and %d", (int)turns[0], (int)turns[1]);
    if (s->tape && !bezier_path_trim(s->path, 0, s->length, s->tolerance, &trimmed) &&
        !bezier_path_length(trimmed, 0, &length))
        PROMISE(fabsl(length - fminl(fmaxl(s->length, 0), whole)) <=
                    2 * (real)s->tolerance + 4 * count * floor,
                "a trim to %.17g has length %.17g", s->length, length);
    bezier_path_destroy(trimmed);
    bezier_path_destroy(back);
}

static bool is_measurable(const bezier_curve *curve)
{
    return bezier_curve_degree(curve) <= BEZIER_MAX_MEASURE_DEGREE && weight_ratio(curve) <= 0x1p24;
}

void check_promises(const scene *s)
{
    check_pieces(s->a, s->t0, s->t1);
    check_path(s);
    if (!is_measurable(s->a))
        return;
    bool plane = bezier_curve_dimension(s->a) == 2;
    check_reduction(s->a, s->degree);
    check_axes(s->a, s->numbers[0]);
    check_nearest(s->a, s->numbers);
    if (is_parameter(s->t0))
        check_tangent(s->a, s->t0);
    if (is_tolerance(s->coarse) && s->coarse >= floor_of(s->a)) {
        check_flattening(s->a, s->coarse);
        if (plane)
            check_approximation(s->a, 2 + s->degree % 2, s->coarse);
    }
    if (!is_tolerance(s->tolerance))
        return;
    check_lengths(s);
    if (plane)
        check_contacts(s->a, NULL, s->tolerance);
    if (plane && is_measurable(s->b)) {
        check_contacts(s->a, s->b, s->tolerance);
        if (is_parameter(s->t0) && is_parameter(s->t1))
            check_planted_contact(s);
    }
}
