#include "promises.h"

#include "reference.h"
#include "tally.h"

#include <float.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>

typedef long double real;

enum { AXES = REFERENCE_AXES, CAPACITY = 2048, SAMPLES = 32, STRAY_SAMPLES = 16 };

/* Doubles are never closer than 2^-1074, whatever the curve's size. */
#define GRAIN 0x1p-1064L

/* Relative: what the reference's length may lose by missing a second cusp beside the first. */
#define LENGTH_DOUBT 1e-7L
/* Past this ratio of weights, the reference's grid may step over a whole turn of the curve. */
enum { GRID_WEIGHT_RATIO = 16 };

static char fault[200];

/* Counts a probe, notes the first fault, and gives whether the promise is kept. */
__attribute__((format(printf, 2, 3))) static bool hold(bool kept, const char *format, ...)
{
    count_probe(VALUE_JUDGE, false);
    if (kept || fault[0])
        return kept;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fault, sizeof fault, format, arguments);
    va_end(arguments);
    return false;
}

/* Counts a probe that is let off, if it is. */
static bool excuse(bool excused)
{
    if (excused)
        count_probe(VALUE_JUDGE, true);
    return excused;
}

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

/* Whether a length, a distance or a control point of a result could pass the largest double. */
static bool may_overflow(const bezier_curve *curve)
{
    size_t legs = bezier_curve_degree(curve) + 1;
    return largest_coordinate(curve) > DBL_MAX / (double)(2 * legs * bezier_curve_dimension(curve));
}

/* Whether a call has rightly refused, for a true result that is about the largest double or more.
 */
static bool overflows(bezier_status status, real truth)
{
    return status == BEZIER_ERROR_NOT_FINITE && truth > DBL_MAX * (1 - LENGTH_DOUBT);
}

/* Whether a call with valid arguments answered. Only an extreme curve gives it leave not to. */
static bool answered(const bezier_curve *curve, bezier_status status)
{
    return !excuse((status == BEZIER_ERROR_NOT_FINITE && may_overflow(curve)) ||
                   (status == BEZIER_ERROR_TOLERANCE && may_rush(curve))) &&
           hold(status == BEZIER_OK, "status %d for no reason", status);
}

static void check_end(const bezier_curve *piece, size_t index, const bezier_curve *curve, double t)
{
    size_t d = bezier_curve_dimension(curve);
    double point[AXES];
    if (!hold(!bezier_curve_evaluate(curve, t, point), "a piece ends where there is no point"))
        return;
    for (size_t k = 0; k < d; k++)
        hold(bezier_curve_points(piece)[index * d + k] == point[k], "a crack at %.17g", t);
    size_t n = bezier_curve_degree(curve), beside = index ? n - 1 : 1, handle = t == 0 ? 1 : n - 1;
    for (size_t k = 0; n > 1 && (t == 0 || t == 1) && k < d; k++)
        hold(bezier_curve_points(curve)[handle * d + k] != point[k] ||
                 bezier_curve_points(piece)[beside * d + k] == point[k],
             "a handle along an axis has tilted");
}

/* The bound is that of a rational piece's control points, and as much again for its weights. The
 * middle parameter may have been rounded, so the curve is taken on both sides of it. */
static void check_middle(const bezier_curve *piece, const bezier_curve *curve, double t0, double t1)
{
    real bound = 3 * (64 * 0x1p-53L * largest_coordinate(curve) + GRAIN) *
                 (real)(bezier_curve_degree(curve) + 1);
    real p[AXES], before[AXES], after[AXES];
    reference_motion(piece, 0.5L, p, NULL);
    reference_motion(curve, nextafter((t0 + t1) / 2, 0), before, NULL);
    reference_motion(curve, nextafter((t0 + t1) / 2, 1), after, NULL);
    for (size_t k = 0; k < bezier_curve_dimension(curve); k++)
        hold(p[k] - fmaxl(before[k], after[k]) <= bound &&
                 fminl(before[k], after[k]) - p[k] <= bound,
             "a piece strays by %Lg", p[k] - before[k]);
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
    if (is_parameter(t0) && is_parameter(t1) &&
        !excuse((status != BEZIER_OK || !sides[0]) && weight_ratio(curve) >= 0x1p100) &&
        hold(status == BEZIER_OK && sides[0], "no piece from %.17g to %.17g", t0, t1))
        check_middle(piece, curve, t0, t1);
    bezier_curve_destroy(piece);
    bezier_curve_destroy(sides[0]);
    bezier_curve_destroy(sides[1]);
}

/* Whether the control points that are a multiple of `stride` from the first are all equal. */
static bool is_point(const bezier_curve *curve, size_t stride)
{
    const double *p = bezier_curve_points(curve);
    size_t d = bezier_curve_dimension(curve);
    for (size_t i = stride; i > 0 && i <= bezier_curve_degree(curve); i += stride)
        for (size_t k = 0; k < d; k++)
            if (p[i * d + k] != p[k])
                return false;
    return true;
}

static void check_reduction(const bezier_curve *curve, size_t degree)
{
    bezier_curve *reduced;
    double error;
    if (degree > bezier_curve_degree(curve))
        return;
    bezier_status status = bezier_curve_reduce(curve, degree, &reduced, &error);
    /* A fit's control points may lie far outside the curve's, by up to about 2^n. */
    bool is_huge = largest_coordinate(curve) * weight_ratio(curve) >
                   ldexp(DBL_MAX, -4 - (int)bezier_curve_degree(curve));
    if ((status == BEZIER_ERROR_DEGENERATE && degree == 0 &&
         !is_point(curve, bezier_curve_degree(curve))) ||
        excuse((status == BEZIER_ERROR_DEGENERATE && bezier_curve_weights(curve)) ||
               (status == BEZIER_ERROR_NOT_FINITE && is_huge)) ||
        !answered(curve, status))
        return;
    for (int i = 0; i <= SAMPLES; i++)
        hold(reference_separation(curve, (double)i / SAMPLES, reduced, (double)i / SAMPLES) <=
                 error + floor_of(curve) / 1024,
             "a reduction errs by more than its %g", error);
    bezier_curve_destroy(reduced);
}

/* The least and the greatest of a coordinate. The grid may miss a narrow peak, so the curve is also
 * tried where the library says that it turns: any parameter gives a true point. */
static void find_range(const bezier_curve *curve, size_t axis, real *range)
{
    double t[CAPACITY];
    size_t count = 0;
    range[0] = reference_extreme(curve, axis, 1);
    range[1] = reference_extreme(curve, axis, -1);
    if (!answered(curve, bezier_curve_extrema(curve, axis, CAPACITY, t, &count)))
        return;
    for (size_t i = 0; i < count; i++) {
        real p[AXES];
        reference_motion(curve, t[i], p, NULL);
        range[0] = fminl(range[0], p[axis]);
        range[1] = fmaxl(range[1], p[axis]);
    }
}

/* Wherever the curve is clearly on one side of the value and then on the other. */
static void check_crossings(const bezier_curve *curve, size_t axis, double value, const double *t,
                            size_t count)
{
    int last_side = 0;
    double last = 0;
    for (size_t i = 0, next = 0; i <= SAMPLES; i++) {
        real p[AXES], clear = 2 * floor_of(curve);
        double here = (double)i / SAMPLES;
        reference_motion(curve, here, p, NULL);
        int side = (p[axis] - value > clear) - (value - p[axis] > clear);
        while (next < count && t[next] < last)
            next++;
        if (side * last_side < 0)
            hold(next < count && t[next] <= here, "solve missed a root before %g", here);
        last = side ? here : last;
        last_side = side ? side : last_side;
    }
}

static void check_axis(const bezier_curve *curve, size_t axis, double value)
{
    double low[AXES], high[AXES], t[CAPACITY];
    real floor = floor_of(curve), range[2];
    if (!answered(curve, bezier_curve_bounds(curve, low, high)))
        return;
    find_range(curve, axis, range);
    real least = range[0], most = range[1];
    hold(low[axis] - least <= floor && most - high[axis] <= floor, "the box is too small");
    /* A turn of under a floor is not among the extrema, which makes the second floor. */
    hold(least - low[axis] <= 2 * floor && high[axis] - most <= 2 * floor, "the box is too large");
    size_t count;
    bezier_status status = bezier_curve_solve(curve, axis, value, CAPACITY, t, &count);
    if (status == BEZIER_ERROR_DEGENERATE) {
        hold(value - least <= 2 * floor && most - value <= 2 * floor, "not always %g", value);
        return;
    }
    if (!answered(curve, status))
        return;
    check_crossings(curve, axis, value, t, count);
    hold(count > 0 || value < least + floor || value > most - floor, "solve missed %g", value);
    for (size_t i = 0; i < count; i++) {
        real p[AXES], velocity[AXES];
        reference_motion(curve, t[i], p, velocity);
        hold(fabsl(p[axis] - value) <= 2 * floor && is_parameter(t[i]), "%.17g is no root", t[i]);
        hold(i == 0 || t[i] > t[i - 1], "roots do not rise");
    }
}

static void check_tangent(const bezier_curve *curve, double t)
{
    const double least_cosine = 0.999;
    double unit[AXES], v[AXES], speed = 0, along = 0;
    real square = 0;
    bezier_status status = bezier_curve_tangent(curve, t, unit);
    if (is_point(curve, 1)) {
        hold(status == BEZIER_ERROR_DEGENERATE, "a point has a tangent");
        return;
    }
    if (!answered(curve, status))
        return;
    reference_velocity(curve, t, largest_coordinate(curve), v);
    for (size_t k = 0; k < bezier_curve_dimension(curve); k++) {
        speed = hypot(speed, v[k]);
        square += (real)unit[k] * unit[k];
        along += unit[k] * v[k];
    }
    hold(fabsl(square - 1) < 1e-14L, "the tangent is no unit vector");
    /* Over n floors, the velocity's rounding turns it by far less than the cosine allows. */
    bool aligned = along > least_cosine * speed,
         vanishes = speed <= 0x1p-42 * (double)bezier_curve_degree(curve) * weight_ratio(curve);
    if (!excuse(!aligned && vanishes))
        hold(aligned, "the tangent at %.17g points elsewhere", t);
}

static void check_nearest(const bezier_curve *curve, const double *point)
{
    double t, gap;
    real floor = floor_of(curve);
    for (size_t k = 0; k < bezier_curve_dimension(curve); k++)
        floor = fmaxl(floor, 0x1p-42L * fabsl(point[k]));
    bezier_status status = bezier_curve_nearest(curve, point, &t, &gap);
    real best = reference_nearest(curve, point);
    if (overflows(status, best) || !answered(curve, status))
        return;
    hold(fabsl(reference_distance(curve, t, point) - gap) <= floor, "not the distance at t");
    hold(gap <= best + floor, "nearest gave %.17g, not %.17Lg", gap, best);
}

static void check_mark(const scene *s, double t, real within)
{
    double reached, whole;
    if (!answered(s->a, bezier_curve_length(s->a, 0, t, 0, &reached)) ||
        !answered(s->a, bezier_curve_length(s->a, 0, 1, 0, &whole)))
        return;
    hold(fabsl(reached - fminl(fmaxl(s->length, 0), whole)) <= within + 2 * floor_of(s->a),
         "%.17g lies at %.17g, not %.17g", t, reached, s->length);
}

static void check_lengths(const scene *s)
{
    const bezier_curve *a = s->a;
    real within = fmaxl(s->tolerance, floor_of(a)), chords = 0;
    double whole, before, after, t, cut = is_parameter(s->t0) ? s->t0 : 0.3;
    real truth = reference_length(a, 0, 1);
    bezier_status status = bezier_curve_length(a, 0, 1, s->tolerance, &whole);
    if (overflows(status, truth) || !answered(a, status) ||
        !answered(a, bezier_curve_length(a, cut, 0, 0, &before)) ||
        !answered(a, bezier_curve_length(a, cut, 1, 0, &after)))
        return;
    hold(fabsl((real)before + after - whole) <= within + 2 * floor_of(a), "lengths do not add");
    for (int i = 0; i < SAMPLES; i++)
        chords += reference_separation(a, (double)i / SAMPLES, a, (i + 1.0) / SAMPLES);
    hold(whole >= chords - within, "the length %.17g is below its chords'", whole);
    real error = fabsl(truth - whole);
    if (!excuse(error > within &&
                (error <= within + LENGTH_DOUBT * whole || weight_ratio(a) > GRID_WEIGHT_RATIO)))
        hold(error <= within, "the length is not %.17g", whole);
    if (!isfinite(s->length))
        return;
    if (answered(a, bezier_curve_parameter_at_length(a, s->length, s->tolerance, &t)))
        check_mark(s, t, within);
    if (!excuse(!s->ruler && (may_rush(a) || whole > DBL_MAX / 2)))
        hold(s->ruler, "no ruler");
    if (s->ruler && answered(a, bezier_ruler_parameter_at_length(s->ruler, s->length, &t)))
        check_mark(s, t, within);
}

static void check_flattening(const bezier_curve *curve, double tolerance)
{
    static double t[CAPACITY], points[CAPACITY * AXES];
    size_t d = bezier_curve_dimension(curve), count;
    bezier_status status = bezier_curve_flatten(curve, tolerance, CAPACITY, t, points, &count);
    bool whole = status != BEZIER_ERROR_CAPACITY;
    if (whole && !answered(curve, status))
        return;
    count = whole ? count : CAPACITY;
    hold(count >= 2 && t[0] == 0 && (!whole || t[count - 1] == 1), "the polyline misses an end");
    bool on_curve = true;
    for (size_t i = 0; i < count; i++) {
        double point[AXES];
        on_curve &= !bezier_curve_evaluate(curve, t[i], point);
        for (size_t k = 0; on_curve && k < d; k++)
            on_curve = point[k] == points[i * d + k];
    }
    hold(on_curve, "a vertex is not the point at its parameter");
    for (size_t i = 1; i < count; i += 1 + count / STRAY_SAMPLES) {
        real stray =
            reference_deviation(curve, t[i - 1], t[i], points + (i - 1) * d, points + i * d);
        hold(t[i] > t[i - 1] && stray <= tolerance, "a segment strays by %Lg", stray);
    }
}

static void check_approximation(const bezier_curve *curve, size_t degree, double tolerance)
{
    bezier_path *path;
    if (!answered(curve, bezier_curve_approximate(curve, degree, tolerance, &path)))
        return;
    /* A floor for each of the point and the distance, which come from calls that are judged here.
     */
    real within = tolerance + 2 * floor_of(curve);
    size_t count = bezier_path_segment_count(path);
    double point[2], gap;
    hold(bezier_path_contour_count(path) == 1, "an approximation is not one contour");
    for (int i = 0; count > 0 && i <= STRAY_SAMPLES; i++) {
        bezier_curve_evaluate(curve, (double)i / STRAY_SAMPLES, point);
        if (answered(curve, bezier_path_nearest(path, point, NULL, NULL, &gap)))
            hold(gap <= within, "an approximation misses the curve by %g", gap);
    }
    for (size_t i = 0; i < count; i += 1 + count / STRAY_SAMPLES) {
        bezier_curve_evaluate(bezier_path_segment(path, i), 0.5, point);
        if (answered(curve, bezier_curve_nearest(curve, point, NULL, &gap)))
            hold(gap <= within, "an approximation strays by %g", gap);
    }
    bezier_path_destroy(path);
}

static bezier_contact found[CAPACITY];

/* With b NULL, a against itself. Returns the count in `found`, or CAPACITY for no answer. */
static size_t check_contacts(const bezier_curve *a, const bezier_curve *b, double tolerance)
{
    size_t count;
    bezier_status status = b ? bezier_curve_intersect(a, b, tolerance, CAPACITY, found, &count)
                             : bezier_curve_self_intersect(a, tolerance, CAPACITY, found, &count);
    const bezier_curve *other = b ? b : a;
    if (excuse(status == BEZIER_ERROR_LIMIT) || !answered(may_rush(a) ? a : other, status))
        return CAPACITY;
    real within = fmaxl(tolerance, fmaxl(floor_of(a), floor_of(other)));
    for (size_t i = 0; i < count; i++) {
        bezier_contact c = found[i];
        hold(is_parameter(c.a0) && is_parameter(c.a1) && is_parameter(c.b0) && is_parameter(c.b1) &&
                 (b || c.a0 < c.b0),
             "a contact's parameters are out of range");
        hold(reference_separation(a, c.a0, other, c.b0) <= within &&
                 reference_separation(a, c.a1, other, c.b1) <= within,
             "the contact at %.17g, %.17g is apart", c.a0, c.b0);
        hold(c.kind == BEZIER_CONTACT_OVERLAP ? c.a0 < c.a1 : c.a0 == c.a1 && c.b0 == c.b1,
             "a contact of kind %d has the wrong extent", c.kind);
        hold(i == 0 || found[i - 1].a0 < c.a0 ||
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
    bool planted = count < CAPACITY && reference_separation(s->a, s->t0, moved, s->t1) < within / 2;
    hold(count > 0 || !planted, "a contact was missed");

    /* Where both move briskly and across each other, it is alone in its neighbourhood. */
    reference_velocity(s->a, s->t0, size, u);
    reference_velocity(moved, s->t1, size, v);
    if (planted && within < 1e-9L * size && fabs(u[0] * v[1] - u[1] * v[0]) > 1.0 / 64 &&
        weight_ratio(s->a) <= 16 && weight_ratio(moved) <= 16) {
        bool inner = fabs(s->t0 - 0.5) < 0.499 && fabs(s->t1 - 0.5) < 0.499;
        for (size_t i = 0; i < count; i++)
            matches += fabs(found[i].a0 - s->t0) < 1e-5 && fabs(found[i].b0 - s->t1) < 1e-5 &&
                       (!inner || found[i].kind == BEZIER_CONTACT_CROSSING);
        hold(matches == 1, "a plain crossing was found %zu times", matches);
    }
    bezier_curve_destroy(moved);
}

static void check_path(const scene *s)
{
    real size = 0, count = (real)bezier_path_segment_count(s->path);
    const bezier_curve *extreme = s->inner; /* a segment that may be refused, if there is one */
    for (size_t i = 0; i < bezier_path_segment_count(s->path); i++) {
        const bezier_curve *segment = bezier_path_segment(s->path, i);
        size = fmaxl(size, largest_coordinate(segment));
        extreme =
            may_rush(segment) || (!may_rush(extreme) && may_overflow(segment)) ? segment : extreme;
    }
    real floor = 0x1p-42L * size + GRAIN;
    bezier_path *back, *trimmed = NULL;
    double areas[2], gap, length, whole = bezier_path_ruler_length(s->tape);
    int64_t turns[2] = {0, 0};
    if (!hold(!bezier_path_reverse(s->path, &back), "no reversal"))
        return;
    bool measured = !bezier_path_area(s->path, areas) && !bezier_path_area(back, areas + 1);
    /* A product of coordinates may overflow. */
    if (!excuse(!measured && 8 * count * size > DBL_MAX / size) && hold(measured, "no area"))
        hold(fabsl((real)areas[0] + areas[1]) <= count * (floor * size + GRAIN),
             "areas of %g and %g", areas[0], areas[1]);
    hold(!bezier_path_winding(s->path, s->numbers, turns) &&
             !bezier_path_winding(back, s->numbers, turns + 1),
         "no winding");
    /* The lines that close open contours are not measured, so the point may be on one of them. */
    int32_t closed = 0;
    if (bezier_path_contour_count(back) == 1 &&
        !bezier_path_contour(back, 0, NULL, NULL, &closed) && closed &&
        !bezier_path_nearest(back, s->numbers, NULL, NULL, &gap) && gap > 4 * floor)
        hold(turns[0] == -turns[1], "windings of %d and %d", (int)turns[0], (int)turns[1]);
    if (s->tape && isfinite(s->length) &&
        answered(extreme, bezier_path_trim(s->path, 0, s->length, s->tolerance, &trimmed)) &&
        answered(extreme, bezier_path_length(trimmed, 0, &length)))
        hold(fabsl(length - fminl(fmaxl(s->length, 0), whole)) <=
                 2 * (real)s->tolerance + 4 * count * floor,
             "a trim to %.17g has length %.17g", s->length, length);
    bezier_path_destroy(trimmed);
    bezier_path_destroy(back);
}

static bool is_measurable(const bezier_curve *curve)
{
    return bezier_curve_degree(curve) <= BEZIER_MAX_MEASURE_DEGREE && weight_ratio(curve) <= 0x1p24;
}

static void check_scene(const scene *s)
{
    check_pieces(s->a, s->t0, s->t1);
    check_path(s);
    if (!is_measurable(s->a))
        return;
    bool plane = bezier_curve_dimension(s->a) == 2;
    check_reduction(s->a, s->degree);
    check_axis(s->a, s->degree % bezier_curve_dimension(s->a), s->numbers[0]);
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

const char *broken_promise(const scene *s)
{
    fault[0] = '\0';
    check_scene(s);
    return fault[0] ? fault : NULL;
}

void check_promises(const scene *s)
{
    PROMISE(!broken_promise(s), "%s", fault);
}
