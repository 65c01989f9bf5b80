#include "fit_judge.h"

#include "tally.h"

#include <complex.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define PI 3.14159265358979323846
/* In tolerances: how far a curve may be from the polyline that stands for it. */
#define FLAT 0x1p-8
/* Radians within which two turns may be ranked either way. */
#define DOUBT 0x1p-32
/* In tolerances: a run no longer than this is as near to a point as to a line. */
#define SHORTEST_RUN 2
/* Radians: the header's bound on a kink. */
#define SMOOTH 1e-6
/* Of a contour's extent: the judge's own rounding. */
#define ROUNDING 0x1p-47
/* Halvings of a curve. No sound one needs so many, but one that has overflowed would go on. */
enum { MOST_DEPTH = 200 };
/* Halvings of a curve that is only sampled. */
enum { SAMPLE_DEPTH = 5 };

typedef double complex spot;

typedef struct {
    size_t count, capacity;
    spot *at;
} spots;

static void *resized(void *memory, size_t bytes)
{
    void *other = realloc(memory, bytes);
    if (!other)
        abort();
    return other;
}

static void push(spots *list, spot z)
{
    if (list->count == list->capacity) {
        list->capacity = 2 * list->capacity + 64;
        list->at = resized(list->at, list->capacity * sizeof(spot));
    }
    list->at[list->count++] = z;
}

static double dot(spot a, spot b)
{
    return creal(a) * creal(b) + cimag(a) * cimag(b);
}

static double cross(spot a, spot b)
{
    return creal(a) * cimag(b) - cimag(a) * creal(b);
}

static double squared(spot z)
{
    return dot(z, z);
}

static double larger_coordinate(spot z)
{
    return fmax(fabs(creal(z)), fabs(cimag(z)));
}

/* From a to b, over a positive unit. The difference comes first, which is exact for close points,
 * unless it overflows. */
static spot leg_in(double unit, spot a, spot b)
{
    return isfinite(larger_coordinate(b - a)) ? (b - a) / unit : (b / 2 - a / 2) / unit * 2;
}

/* Between distinct points, of a size near 1. */
static spot direction(spot a, spot b)
{
    return leg_in(fmin(larger_coordinate(b - a), 0x1p1023), a, b);
}

static double angle_between(spot a, spot b)
{
    return atan2(fabs(cross(a, b)), dot(a, b));
}

/* Counts a probe, and gives whether it passes. */
static bool passes(bool kept, bool excused)
{
    count_probe(FIT_JUDGE, !kept && excused);
    return kept || excused;
}

typedef struct {
    const bezier_path *path;
    size_t first, count;
    int32_t closed;
} contour;

static contour contour_of(const bezier_path *path, size_t index)
{
    contour c = {.path = path};
    if (bezier_path_contour(path, index, &c.first, &c.count, &c.closed))
        abort();
    return c;
}

static const bezier_curve *segment_of(contour c, size_t i)
{
    return bezier_path_segment(c.path, c.first + i);
}

static spot control(const bezier_curve *curve, size_t i)
{
    spot z;
    memcpy(&z, bezier_curve_points(curve) + 2 * i, sizeof z);
    return z;
}

static spot end_of(const bezier_curve *curve)
{
    return control(curve, bezier_curve_degree(curve));
}

/* ---- The Fréchet distance, in tolerances from the contour's start ---- */

/* Whether a curve with these control points follows its chord, in order, within FLAT. */
static bool is_flat(size_t n, const spot *p)
{
    spot chord = p[n] - p[0];
    double fraction = 0;
    for (size_t i = 1; i < n; i++) {
        if (squared(chord) > 0)
            fraction = fmin(fmax(fraction, dot(p[i] - p[0], chord) / squared(chord)), 1);
        if (!(squared(p[i] - p[0] - chord * fraction) <= FLAT * FLAT))
            return false;
    }
    return true;
}

/* The control points and weights of a piece of a curve, in its caller's memory. */
typedef struct {
    size_t n;
    spot *p;
    double *w;
} piece;

static void load(piece out, const bezier_curve *curve, spot origin, double tolerance)
{
    for (size_t i = 0; i <= out.n; i++) {
        out.p[i] = leg_in(tolerance, origin, control(curve, i));
        out.w[i] = bezier_curve_weights(curve) ? bezier_curve_weights(curve)[i] : 1;
    }
}

/* Leaves the second half in `whole`. */
static void halve(piece whole, piece first)
{
    for (size_t level = 0; level <= whole.n; level++) {
        first.p[level] = whole.p[0];
        first.w[level] = whole.w[0];
        for (size_t i = 0; i + level < whole.n; i++) {
            double sum = whole.w[i] + whole.w[i + 1];
            whole.p[i] += (whole.p[i + 1] - whole.p[i]) * (whole.w[i + 1] / sum);
            whole.w[i] = sum / 2;
        }
    }
}

// NOLINTNEXTLINE(misc-no-recursion): each level halves the curve.
static bool flatten_into(spots *line, size_t most, int halvings, piece c)
{
    if (halvings == 0 || is_flat(c.n, c.p)) {
        push(line, c.p[c.n]);
        return line->count <= most;
    }
    spot p[c.n + 1];
    double w[c.n + 1];
    piece first = {c.n, p, w};
    halve(c, first);
    return flatten_into(line, most, halvings - 1, first) &&
           flatten_into(line, most, halvings - 1, c);
}

typedef struct {
    spot origin;
    double tolerance;
} frame;

/* False if that takes over `most` vertices. */
static bool flatten(frame f, contour whole, size_t most, int halvings, spots *line)
{
    push(line, leg_in(f.tolerance, f.origin, control(segment_of(whole, 0), 0)));
    for (size_t k = 0; k < whole.count; k++) {
        size_t n = bezier_curve_degree(segment_of(whole, k));
        spot p[n + 1];
        double w[n + 1];
        load((piece){n, p, w}, segment_of(whole, k), f.origin, f.tolerance);
        if (!flatten_into(line, most, halvings, (piece){n, p, w}))
            return false;
    }
    return true;
}

/* The least fraction of a line, from `least` on, at which it is within the leash of a point; or 2.
 */
static double first_within(const spot *line, spot point, double leash, double least)
{
    spot leg = line[1] - line[0], gap = point - line[0];
    if (squared(leg * least - gap) <= leash * leash)
        return least;
    double discriminant = leash * leash * squared(leg) - cross(leg, gap) * cross(leg, gap);
    if (!(discriminant > 0) || dot(leg, gap) < least * squared(leg))
        return 2;
    double entry = fmax((dot(leg, gap) - sqrt(discriminant)) / squared(leg), least);
    return entry <= 1 ? entry : 2;
}

/* Alt and Godau's test. `reached[j]` is the earliest that the second walker can be on its edge j
 * while the first is on its present vertex, or 2; all others are between `low` and `high`. */
static bool within_leash(spots a, spots b, double leash)
{
    if (a.count < 2 || b.count < 2)
        abort(); /* every contour has a segment */
    size_t low = 0, high = 0, edges = b.count - 1;
    double *reached = resized(NULL, b.count * sizeof *reached);
    reached[0] = squared(a.at[0] - b.at[0]) <= leash * leash ? 0 : 2;
    for (size_t i = 0; i + 1 < a.count && low <= high; i++) {
        double beside = 2; /* the same for the first walker, with the second on vertex j */
        size_t j = low;
        for (; j < edges && (j <= high || beside <= 1); j++) {
            double before = j <= high ? reached[j] : 2;
            bool open = before <= 1 || beside <= 1;
            reached[j] =
                open ? first_within(b.at + j, a.at[i + 1], leash, beside <= 1 ? 0 : before) : 2;
            beside =
                open ? first_within(a.at + i, b.at[j + 1], leash, before <= 1 ? 0 : beside) : 2;
        }
        for (high = j - 1; high > low && reached[high] > 1;)
            high--;
        while (low <= high && reached[low] > 1)
            low++;
    }
    free(reached);
    return low <= high && high + 1 == edges &&
           squared(a.at[a.count - 1] - b.at[edges]) <= leash * leash;
}

/* A walker on a segment: on the flat piece that starts at `low`, so far along its chord. */
typedef struct {
    double leash, low, fraction;
} walker;

static bool box_is_near(piece c, spot point, double leash)
{
    bool left = false, right = false, below = false, above = false;
    for (size_t i = 0; i <= c.n; i++) {
        left |= creal(c.p[i] - point) <= leash;
        right |= creal(c.p[i] - point) >= -leash;
        below |= cimag(c.p[i] - point) <= leash;
        above |= cimag(c.p[i] - point) >= -leash;
    }
    return left && right && below && above;
}

/* Moves a walker on to where it is first within the leash of a point, if that is in this piece.
 * NOLINTNEXTLINE(misc-no-recursion): each level halves the curve. */
static bool catch_up(walker *k, spot point, piece c, double low, int depth)
{
    if ((low < k->low && low + ldexp(1, -depth) <= k->low) || !box_is_near(c, point, k->leash))
        return false;
    if (depth == MOST_DEPTH || is_flat(c.n, c.p)) {
        /* Past a double's digits, pieces share their `low`, and the walker may go back in them. */
        double least = low == k->low && depth < DBL_MANT_DIG ? k->fraction : 0,
               fraction = first_within((spot[]){c.p[0], c.p[c.n]}, point, k->leash, least);
        if (fraction <= 1)
            *k = (walker){.leash = k->leash, .low = low, .fraction = fraction};
        return fraction <= 1;
    }
    spot p[c.n + 1];
    double w[c.n + 1];
    piece first = {c.n, p, w};
    halve(c, first);
    return catch_up(k, point, first, low, depth + 1) ||
           catch_up(k, point, c, low + ldexp(1, -depth - 1), depth + 1);
}

/* Whether a walker on one contour can come within the leash of samples of another, in turn. */
static bool follows_samples(frame f, contour walked, contour sampled, double leash)
{
    spots samples = {0};
    flatten(f, sampled, SIZE_MAX, SAMPLE_DEPTH, &samples);
    walker k = {.leash = leash};
    size_t reached = 0;
    for (size_t i = 0; i < walked.count && reached < samples.count;) {
        size_t n = bezier_curve_degree(segment_of(walked, i));
        spot p[n + 1];
        double w[n + 1];
        load((piece){n, p, w}, segment_of(walked, i), f.origin, f.tolerance);
        if (catch_up(&k, samples.at[reached], (piece){n, p, w}, 0, 0)) {
            reached++;
        } else {
            k = (walker){.leash = leash};
            i++;
        }
    }
    free(samples.at);
    return reached == samples.count;
}

static double extent_of(frame f, contour c)
{
    spots samples = {0};
    flatten(f, c, SIZE_MAX, SAMPLE_DEPTH, &samples);
    double extent = 0;
    for (size_t i = 0; i < samples.count; i++)
        extent = fmax(extent, larger_coordinate(samples.at[i]));
    free(samples.at);
    return extent;
}

static bool is_within_tolerance(const fit_case *c, contour given, contour made)
{
    frame f = {.origin = control(segment_of(given, 0), 0), .tolerance = c->tolerance};
    double leash = 1 + 2 * FLAT + ROUNDING * extent_of(f, given);
    spots a = {0}, b = {0};
    bool within =
        flatten(f, given, c->most_vertices, MOST_DEPTH, &a) &&
                flatten(f, made, c->most_vertices, MOST_DEPTH, &b)
            ? within_leash(a, b, leash)
            : follows_samples(f, made, given, leash) && follows_samples(f, given, made, leash);
    free(a.at);
    free(b.at);
    add_tally(FIT_JUDGE, (tally){.probes = given.count});
    return within;
}

const char *fault_of_distance(const fit_case *c, const bezier_path *fit)
{
    if (bezier_path_contour_count(fit) != bezier_path_contour_count(c->given))
        return "the count of contours has changed";
    for (size_t k = 0; k < bezier_path_contour_count(fit); k++)
        if (!is_within_tolerance(c, contour_of(c->given, k), contour_of(fit, k)))
            return "the fit leaves the tolerance, or the order";
    return NULL;
}

/* ---- Corners ---- */

typedef struct {
    spot at;
    double narrow, wide; /* its turns; the wide one is -1 unless it may be sharp */
    size_t back, forth;  /* the steps to its far points */
    bool joint;
} vertex;

/* The distinct control points. A closed contour's first is not repeated. */
typedef struct {
    size_t count;
    vertex *v;
    bool closed;
    double size, floor;
} polygon;

static size_t far_steps(const polygon *p, size_t i, bool forth, double tolerance)
{
    size_t most = p->closed ? p->count - 1 : forth ? p->count - 1 - i : i;
    /* A power of two, so that a point at just that distance is not rounded away from it. */
    double unit = ldexp(1, ilogb(tolerance)), far = 4 * (tolerance / unit);
    for (size_t steps = 1; steps <= most; steps++) {
        size_t j = (forth ? i + steps : i + p->count - steps) % p->count;
        if (squared(leg_in(unit, p->v[i].at, p->v[j].at)) >= far * far)
            return steps;
    }
    return 0;
}

static double turn_over(const polygon *p, size_t i, size_t back, size_t forth)
{
    return angle_between(direction(p->v[(i + p->count - back) % p->count].at, p->v[i].at),
                         direction(p->v[i].at, p->v[(i + forth) % p->count].at));
}

static void measure_turns(const fit_case *c, polygon *p)
{
    for (size_t i = 0; i < p->count; i++) {
        vertex *v = p->v + i;
        v->wide = -1;
        if (!v->joint || c->corner_angle >= PI || p->count < 2)
            continue;
        v->back = far_steps(p, i, false, c->tolerance);
        v->forth = far_steps(p, i, true, c->tolerance);
        if (!v->back || !v->forth)
            continue;
        v->narrow = turn_over(p, i, 1, 1);
        double wide = turn_over(p, i, v->back, v->forth);
        if (fmin(v->narrow, wide) > fmax(c->corner_angle - DOUBT, 0))
            v->wide = wide;
    }
}

static polygon polygon_of(const fit_case *c, contour given)
{
    size_t most = 1;
    for (size_t k = 0; k < given.count; k++)
        most += bezier_curve_degree(segment_of(given, k));
    polygon p = {.count = 1, .v = resized(NULL, most * sizeof(vertex)), .closed = given.closed};
    p.v[0] = (vertex){.at = control(segment_of(given, 0), 0), .joint = true};
    for (size_t k = 0; k < given.count; k++) {
        const bezier_curve *curve = segment_of(given, k);
        for (size_t i = 0; i <= bezier_curve_degree(curve); i++) {
            p.size = fmax(p.size, larger_coordinate(control(curve, i)));
            if (control(curve, i) != p.v[p.count - 1].at)
                p.v[p.count++] = (vertex){.at = control(curve, i)};
        }
        p.v[p.count - 1].joint = true;
    }
    p.count -= p.closed && p.count > 1;
    p.floor = fmax(p.size * 0x1p-42, 0x1p-1064);
    measure_turns(c, &p);
    return p;
}

static bool is_sharp(const fit_case *c, const vertex *v, double doubt)
{
    return fmin(v->wide, v->narrow) > c->corner_angle + doubt;
}

/* Whether it is one even if each turn is off by the doubt. */
static bool is_corner(const fit_case *c, const polygon *p, size_t i, double doubt)
{
    const vertex *v = p->v + i;
    bool most = is_sharp(c, v, doubt);
    for (size_t k = 1; most && k < v->back + v->forth; k++) {
        size_t j = (i + p->count - v->back + k) % p->count;
        most = j == i || p->v[j].wide < v->wide - doubt;
    }
    return most;
}

/* The first segment from `k` on that starts at a point, or else the count. */
static size_t segment_from(contour c, size_t k, spot start)
{
    while (k < c.count && control(segment_of(c, k), 0) != start)
        k++;
    return k;
}

static bool keeps_corners(const fit_case *c, const polygon *p, contour made)
{
    for (size_t i = 0, next = 0; i < p->count; i++) {
        if (!is_corner(c, p, i, 0))
            continue;
        size_t k = segment_from(made, next, p->v[i].at);
        bool sure = is_corner(c, p, i, DOUBT);
        if (!passes(k < made.count, !sure))
            return false;
        next = sure ? k + 1 : next;
    }
    return true;
}

static bool holds_line(contour c, spot from, spot to)
{
    for (size_t k = 0; k < c.count; k++) {
        const bezier_curve *curve = segment_of(c, k);
        if (bezier_curve_degree(curve) == 1 && control(curve, 0) == from && end_of(curve) == to)
            return true;
    }
    return false;
}

/* Looks at each run from an end or corner to the next that has no sharp joint inside. A path may
 * keep a segment under the floor after a corner, and with it the tangent that arrives there. */
static bool straight_runs_are_lines(const fit_case *c, const polygon *p, contour made)
{
    spots run = {0}; /* in tolerances from its start; empty while there is none */
    spot start = 0;
    bool fine = true;
    for (size_t k = 0; fine && k < p->count + p->closed; k++) {
        size_t i = k % p->count;
        bool bounds = (!p->closed && (i == 0 || i + 1 == p->count)) || is_corner(c, p, i, DOUBT);
        if (run.count > 0) {
            push(&run, leg_in(c->tolerance, start, p->v[i].at));
            bool kept = c->simplified && (p->closed || i + 1 < p->count) &&
                        squared(leg_in(p->floor, p->v[i].at, p->v[(i + 1) % p->count].at)) <= 1;
            if (bounds && is_flat(run.count - 1, run.at))
                fine = passes(holds_line(made, start, p->v[i].at),
                              kept || cabs(run.at[run.count - 1]) <= SHORTEST_RUN);
        }
        if (bounds || p->v[i].wide > -1)
            run.count = 0;
        if (bounds) {
            start = p->v[i].at;
            push(&run, 0);
        }
    }
    free(run.at);
    return fine;
}

/* ---- Tangents ---- */

/* In floors: the handle at an end, to the first control point that is over a floor away; or 0. */
static spot handle_of(const bezier_curve *curve, bool last, double floor)
{
    size_t n = bezier_curve_degree(curve);
    for (size_t i = 1; i <= n; i++) {
        spot leg = last ? leg_in(floor, control(curve, n - i), end_of(curve))
                        : leg_in(floor, control(curve, 0), control(curve, i));
        if (squared(leg) > 1)
            return leg;
    }
    return 0;
}

/* Threes of a joint and the handles into it and out of it, passing over segments that have none. */
static spots joints_of(contour c, double floor)
{
    spots joints = {0};
    spot into = 0;
    for (size_t k = c.closed ? 0 : c.count; k < 2 * c.count; k++) {
        const bezier_curve *curve = segment_of(c, k < c.count ? k : k - c.count);
        spot first = handle_of(curve, false, floor), last = handle_of(curve, true, floor);
        if (first == 0 || last == 0)
            continue;
        if (k >= c.count && into != 0) {
            push(&joints, control(curve, 0));
            push(&joints, into);
            push(&joints, first);
        }
        into = last;
    }
    return joints;
}

/* `rounding` is how far that may have moved a handle's end. */
static bool aligned(spot a, spot b, double rounding)
{
    return angle_between(a, b) <= SMOOTH + rounding / cabs(a) + rounding / cabs(b);
}

static bool is_sound_joint(const fit_case *c, const polygon *p, spots old, const spot *joint,
                           double doubt, double rounding)
{
    bool fine = aligned(joint[1], joint[2], rounding);
    for (size_t i = 0; !fine && i < p->count; i++)
        fine = p->v[i].at == joint[0] && is_sharp(c, p->v + i, -doubt);
    for (size_t i = 0; !fine && c->simplified && i < old.count; i += 3)
        fine = old.at[i] == joint[0] && aligned(old.at[i + 1], joint[1], rounding) &&
               aligned(old.at[i + 2], joint[2], rounding);
    return fine;
}

static bool is_smooth(const fit_case *c, const polygon *p, contour given, contour made)
{
    /* Under a tolerance of 2^-28 M, the header allows for rounding: here, 8 u M. */
    double rounding = c->tolerance < p->floor * 0x1p14 ? 0x1p-8 : 0;
    spots old = joints_of(given, p->floor), new = joints_of(made, p->floor);
    bool fine = true;
    for (size_t k = 0; fine && k < new.count; k += 3) {
        bool kept = is_sound_joint(c, p, old, new.at + k, 0, rounding);
        fine = passes(kept, !kept && is_sound_joint(c, p, old, new.at + k, DOUBT, rounding));
    }
    free(old.at);
    free(new.at);
    return fine;
}

/* ---- All promises ---- */

/* By value, since a start takes the sign of a zero from the segment that is left before it. */
static bool same_segment(const bezier_curve *a, const bezier_curve *b)
{
    const double *weights = bezier_curve_weights(a), *others = bezier_curve_weights(b);
    bool same = bezier_curve_degree(a) == bezier_curve_degree(b) && !weights == !others;
    for (size_t i = 0; same && i <= bezier_curve_degree(a); i++)
        same = control(a, i) == control(b, i) && (!weights || weights[i] == others[i]);
    return same;
}

static bool holds_segment(contour c, const bezier_curve *curve)
{
    for (size_t k = 0; k < c.count; k++)
        if (same_segment(segment_of(c, k), curve))
            return true;
    return false;
}

static const char *fault_of_form(const fit_case *c, contour given, contour made)
{
    if (made.closed != given.closed)
        return "a contour was opened or closed";
    if (made.count > given.count)
        return "a contour has more segments than it was given";
    if (control(segment_of(made, 0), 0) != control(segment_of(given, 0), 0) ||
        end_of(segment_of(made, made.count - 1)) != end_of(segment_of(given, given.count - 1)))
        return "an end has moved";
    for (size_t i = 0; i < made.count; i++) {
        const bezier_curve *curve = segment_of(made, i);
        size_t degree = bezier_curve_degree(curve);
        if (((degree != 1 && degree != 3) || bezier_curve_weights(curve)) &&
            !(c->simplified && holds_segment(given, curve)))
            return "a new segment is neither a line nor a cubic";
        for (size_t j = 0; j < 2 * (degree + 1); j++)
            if (!isfinite(bezier_curve_points(curve)[j]))
                return "a control point is not finite";
    }
    return NULL;
}

static const char *fault_of_joints(const fit_case *c, contour given, contour made)
{
    polygon p = polygon_of(c, given);
    const char *fault = !keeps_corners(c, &p, made)             ? "a corner is lost"
                        : !is_smooth(c, &p, given, made)        ? "a smooth joint has a kink"
                        : !straight_runs_are_lines(c, &p, made) ? "a straight run is not one line"
                                                                : NULL;
    free(p.v);
    return fault;
}

const char *fault_of_fit(const fit_case *c, const bezier_path *fit)
{
    size_t count = bezier_path_contour_count(fit);
    for (size_t k = 0; k < count && count == bezier_path_contour_count(c->given); k++) {
        contour given = contour_of(c->given, k), made = contour_of(fit, k);
        const char *fault = fault_of_form(c, given, made);
        fault = fault ? fault : fault_of_joints(c, given, made);
        if (fault)
            return fault;
    }
    return fault_of_distance(c, fit);
}
