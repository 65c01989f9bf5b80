/* Holds a fit to its promises by plain geometry in long double. It asks the library only for
 * control points and weights. */
#ifndef TESTS_FIT_JUDGE_H
#define TESTS_FIT_JUDGE_H

#include "support/paths.h"

#include <complex.h>

#define PI 3.14159265358979323846
/* In tolerances: how far a curve may be from the polyline that stands for it. */
#define FLAT (1.0L / 256)
/* Radians within which two turns may be ranked either way. */
#define DOUBT 1e-9L

typedef long double complex spot;

typedef struct {
    size_t count, capacity;
    spot *at;
} spots;

static inline void push(spots *list, spot z)
{
    if (list->count == list->capacity) {
        list->capacity = 2 * list->capacity + 64;
        spot *larger = realloc(list->at, list->capacity * sizeof(spot));
        EXPECT_TRUE(larger);
        list->at = larger;
    }
    list->at[list->count++] = z;
}

typedef struct {
    const bezier_path *path;
    size_t first, count;
    int32_t closed;
} contour;

static inline contour contour_of(const bezier_path *path, size_t index)
{
    contour c = {.path = path};
    EXPECT_OK(bezier_path_contour(path, index, &c.first, &c.count, &c.closed));
    return c;
}

static inline const bezier_curve *segment_of(contour c, size_t i)
{
    return bezier_path_segment(c.path, c.first + i);
}

static inline spot control(const bezier_curve *curve, size_t i)
{
    return control_point(curve, i)[0] + (long double)control_point(curve, i)[1] * I;
}

static inline spot end_of(const bezier_curve *curve)
{
    return control(curve, bezier_curve_degree(curve));
}

static inline long double squared(spot z)
{
    return creall(z) * creall(z) + cimagl(z) * cimagl(z);
}

/* ---- The Fréchet distance, in tolerances ---- */

/* Whether a curve with these control points follows its chord, in order, within FLAT. */
static inline bool is_flat(size_t n, const spot *p)
{
    spot chord = p[n] - p[0];
    long double share = 0;
    for (size_t i = 1; i < n; i++) {
        if (squared(chord) > 0)
            share = fminl(fmaxl(share, creall((p[i] - p[0]) * conjl(chord)) / squared(chord)), 1);
        if (squared(p[i] - p[0] - chord * share) > FLAT * FLAT)
            return false;
    }
    return true;
}

// NOLINTNEXTLINE(misc-no-recursion): each level halves the curve.
static inline void flatten_into(spots *line, size_t n, const spot *p, const long double *w)
{
    if (is_flat(n, p)) {
        push(line, p[n]);
        return;
    }
    spot left[n + 1], right[n + 1];
    long double left_w[n + 1], right_w[n + 1];
    memcpy(right, p, sizeof right);
    memcpy(right_w, w, sizeof right_w);
    for (size_t level = 0; level <= n; level++) {
        left[level] = right[0];
        left_w[level] = right_w[0];
        for (size_t i = 0; i + level < n; i++) {
            long double sum = right_w[i] + right_w[i + 1];
            right[i] += (right[i + 1] - right[i]) * (right_w[i + 1] / sum);
            right_w[i] = sum / 2;
        }
    }
    flatten_into(line, n, left, left_w);
    flatten_into(line, n, right, right_w);
}

static inline spots flattened(contour c, double tolerance)
{
    spots line = {0};
    push(&line, control(segment_of(c, 0), 0) / tolerance);
    for (size_t k = 0; k < c.count; k++) {
        const bezier_curve *curve = segment_of(c, k);
        size_t n = bezier_curve_degree(curve);
        spot p[n + 1];
        long double w[n + 1];
        for (size_t i = 0; i <= n; i++) {
            p[i] = control(curve, i) / tolerance;
            w[i] = bezier_curve_weights(curve) ? bezier_curve_weights(curve)[i] : 1;
        }
        flatten_into(&line, n, p, w);
    }
    return line;
}

/* The least share of a line, from `least` on, at which it is within the leash of a point; or 2. */
static inline long double first_within(const spot *line, spot point, long double leash,
                                       long double least)
{
    spot leg = line[1] - line[0], seen = (point - line[0]) * conjl(leg);
    if (squared(line[0] + leg * least - point) <= leash * leash)
        return least;
    long double room = leash * leash * squared(leg) - cimagl(seen) * cimagl(seen);
    long double entry = room > 0 ? (creall(seen) - sqrtl(room)) / squared(leg) : 2;
    return entry >= least - 1e-12L && entry <= 1 ? entry : 2;
}

/* Alt and Godau's test. `reached[j]` is the earliest that the second walker can be on its edge j
 * while the first is on its present vertex, or 2; all others are between `low` and `high`. */
static inline bool within_leash(spots a, spots b, long double leash)
{
    size_t low = 0, high = 0, edges = b.count - 1;
    long double *reached = malloc(edges * sizeof *reached);
    EXPECT_TRUE(reached);
    reached[0] = squared(a.at[0] - b.at[0]) <= leash * leash ? 0 : 2;
    for (size_t i = 0; i + 1 < a.count && low <= high; i++) {
        long double beside = 2; /* the same for the first walker, with the second on vertex j */
        size_t j = low;
        for (; j < edges && (j <= high || beside <= 1); j++) {
            long double before = j <= high ? reached[j] : 2;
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

/* True for any two within the tolerance, and for none that are 2% beyond it. */
static inline bool follows(contour given, contour made, double tolerance)
{
    spots a = flattened(given, tolerance), b = flattened(made, tolerance);
    bool within = within_leash(a, b, 1 + 2 * FLAT);
    free(a.at);
    free(b.at);
    return within;
}

/* ---- Joints ---- */

static inline long double angle_between(spot a, spot b)
{
    return fabsl(cargl(b * conjl(a)));
}

typedef struct {
    spots points;   /* the distinct control points; a closed contour's first is not repeated */
    double *turn;   /* for each: its wide turn if it may be sharp, or -1 */
    double *narrow; /* and its narrow one */
    double *back, *forth; /* the steps to its far points */
} polygon;

static inline size_t far_steps(spots p, bool closed, size_t i, bool forth, long double reach)
{
    size_t most = closed ? p.count - 1 : forth ? p.count - 1 - i : i;
    for (size_t steps = 1; steps <= most; steps++)
        if (squared(p.at[(forth ? i + steps : i + p.count - steps) % p.count] - p.at[i]) >=
            reach * reach)
            return steps;
    return 0;
}

static inline long double turn_over(spots p, size_t i, size_t back, size_t forth)
{
    return angle_between(p.at[i] - p.at[(i + p.count - back) % p.count],
                         p.at[(i + forth) % p.count] - p.at[i]);
}

static inline polygon polygon_of(contour c, double corner_angle, double tolerance)
{
    spots p = {0};
    double *joints = doubles(c.count + 1);
    push(&p, control(segment_of(c, 0), 0));
    for (size_t k = 0; k < c.count; k++) {
        for (size_t i = 1; i <= bezier_curve_degree(segment_of(c, k)); i++)
            if (control(segment_of(c, k), i) != p.at[p.count - 1])
                push(&p, control(segment_of(c, k), i));
        joints[k + 1] = (double)(p.count - 1);
    }
    p.count -= c.closed && p.count > 1;
    polygon made = {p, doubles(p.count), doubles(p.count), doubles(p.count), doubles(p.count)};
    for (size_t i = 0; i < p.count; i++)
        made.turn[i] = -1;
    for (size_t k = 0; k < c.count && corner_angle < PI; k++) {
        size_t i = (size_t)joints[k] % p.count;
        if (turn_over(p, i, 1, 1) <= corner_angle - DOUBT)
            continue;
        size_t back = far_steps(p, c.closed, i, false, 4.0L * tolerance),
               forth = far_steps(p, c.closed, i, true, 4.0L * tolerance);
        if (back && forth && turn_over(p, i, back, forth) > corner_angle - DOUBT)
            made.turn[i] = (double)turn_over(p, i, back, forth);
        made.narrow[i] = (double)turn_over(p, i, 1, 1);
        made.back[i] = (double)back;
        made.forth[i] = (double)forth;
    }
    return made;
}

static inline bool is_corner(const polygon *p, size_t i, double corner_angle)
{
    size_t count = p->points.count, back = (size_t)p->back[i];
    bool most = fmin(p->turn[i], p->narrow[i]) > corner_angle + DOUBT;
    for (size_t k = 1; most && k < back + (size_t)p->forth[i]; k++) {
        size_t j = (i + count - back + k) % count;
        most = j == i || p->turn[j] < p->turn[i] - DOUBT;
    }
    return most;
}

/* The handle at an end, to the first control point that is over a floor away; or 0. */
static inline spot handle_of(const bezier_curve *curve, bool last, long double floor)
{
    size_t n = bezier_curve_degree(curve);
    for (size_t i = 1; i <= n; i++) {
        spot leg =
            last ? end_of(curve) - control(curve, n - i) : control(curve, i) - control(curve, 0);
        if (squared(leg) > floor * floor)
            return leg;
    }
    return 0;
}

/* Threes of a joint and the handles into it and out of it, passing over segments that have none. */
static inline spots joints_of(contour c, long double floor)
{
    spots joints = {0};
    spot into = 0;
    for (size_t k = c.closed ? 0 : c.count; k < 2 * c.count; k++) {
        const bezier_curve *curve = segment_of(c, k % c.count);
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
static inline bool aligned(spot a, spot b, long double rounding)
{
    return angle_between(a, b) <= 1e-6L + rounding / cabsl(a) + rounding / cabsl(b);
}

static inline void expect_joints(contour given, contour made, double corner_angle, double tolerance,
                                 bool may_keep)
{
    polygon p = polygon_of(given, corner_angle, tolerance);
    long double size = 0;
    for (size_t i = 0, k = 0; i < p.points.count; i++) {
        size = fmaxl(size, fmaxl(fabsl(creall(p.points.at[i])), fabsl(cimagl(p.points.at[i]))));
        if (!is_corner(&p, i, corner_angle))
            continue;
        while (k < made.count && control(segment_of(made, k), 0) != p.points.at[i])
            k++;
        EXPECT(k++ < made.count, "the corner at point %zu is lost", i);
    }
    long double floor = fmaxl(size * 0x1p-42L, 0x1p-1064L);
    long double rounding = tolerance < size * 0x1p-28L || size < 0x1p-1022L ? floor / 256 : 0;
    spots old = joints_of(given, floor), new = joints_of(made, floor);
    for (size_t k = 0; k < new.count; k += 3) {
        const spot *joint = new.at + k;
        bool fine = aligned(joint[1], joint[2], rounding);
        for (size_t i = 0; !fine && i < p.points.count; i++)
            fine = p.turn[i] > -1 && p.points.at[i] == joint[0];
        for (size_t i = 0; !fine && may_keep && i < old.count; i += 3)
            fine = old.at[i] == joint[0] && aligned(old.at[i + 1], joint[1], rounding) &&
                   aligned(old.at[i + 2], joint[2], rounding);
        EXPECT(fine, "a kink of %Lg at joint %zu", angle_between(joint[1], joint[2]), k / 3);
    }
    free(p.points.at);
    free(old.at);
    free(new.at);
}

/* ---- All promises ---- */

static inline bool holds_segment(contour c, const bezier_curve *curve)
{
    const double *weights = bezier_curve_weights(curve);
    size_t bytes = (bezier_curve_degree(curve) + 1) * sizeof(double);
    for (size_t k = 0; k < c.count; k++) {
        const bezier_curve *other = segment_of(c, k);
        if (size_of(other) == size_of(curve) && !weights == !bezier_curve_weights(other) &&
            !memcmp(bezier_curve_points(other), bezier_curve_points(curve), 2 * bytes) &&
            (!weights || !memcmp(bezier_curve_weights(other), weights, bytes)))
            return true;
    }
    return false;
}

static inline void expect_fit(const bezier_path *path, const bezier_path *fit, double corner_angle,
                              double tolerance, bool may_keep)
{
    EXPECT_TRUE(bezier_path_contour_count(fit) == bezier_path_contour_count(path));
    for (size_t k = 0; k < bezier_path_contour_count(path); k++) {
        contour given = contour_of(path, k), made = contour_of(fit, k);
        EXPECT_TRUE(made.closed == given.closed && made.count <= given.count);
        EXPECT_TRUE(control(segment_of(made, 0), 0) == control(segment_of(given, 0), 0));
        EXPECT_TRUE(end_of(segment_of(made, made.count - 1)) ==
                    end_of(segment_of(given, given.count - 1)));
        for (size_t i = 0; i < made.count; i++) {
            const bezier_curve *curve = segment_of(made, i);
            size_t degree = bezier_curve_degree(curve);
            EXPECT_TRUE(((degree == 1 || degree == 3) && !bezier_curve_weights(curve)) ||
                        (may_keep && holds_segment(given, curve)));
            for (size_t j = 0; j < size_of(curve); j++)
                EXPECT_TRUE(isfinite(bezier_curve_points(curve)[j]));
        }
        EXPECT(follows(given, made, tolerance), "contour %zu leaves the tolerance", k);
        expect_joints(given, made, corner_angle, tolerance, may_keep);
    }
}

static inline const bezier_path *simplified(const bezier_path *path, double corner_angle,
                                            double tolerance)
{
    bezier_path *fit;
    EXPECT_OK(bezier_path_simplify(path, corner_angle, tolerance, &fit));
    expect_fit(path, keep_path(fit), corner_angle, tolerance, true);
    return fit;
}

static inline bezier_builder *start_at(double x, double y)
{
    bezier_builder *builder;
    EXPECT_OK(bezier_builder_create(&builder));
    EXPECT_OK(bezier_builder_move_to(builder, x, y));
    return builder;
}

static inline const bezier_path *finish(bezier_builder *builder, bool closed)
{
    bezier_path *path;
    if (closed)
        EXPECT_OK(bezier_builder_close(builder));
    EXPECT_OK(bezier_builder_make_path(builder, &path));
    bezier_builder_destroy(builder);
    return keep_path(path);
}

static inline double random_angle(void)
{
    static const double angles[] = {0, 0.3, 1, 1.2, 2.5, PI, PI};
    return angles[random_below(LENGTH(angles))];
}

/* Points with steps of every size, down to rounding, and with repeats and reversals. */
static inline double *scribble(size_t count)
{
    double *p = doubles(2 * count), step[2] = {1, 0};
    for (size_t i = 0; i < 2 * count; i += 2) {
        size_t kind = random_below(8);
        double size = pow(10, random_between(-3, 2)), x = step[0], y = step[1];
        double turn = kind == 0 ? random_between(-0.5, 0.5) : 0, sign = kind == 1 ? -1 : 1;
        step[0] = kind < 5 ? sign * (x - turn * y) : size * random_between(-1, 1);
        step[1] = kind < 5 ? sign * (y + turn * x) : size * random_between(-1, 1);
        for (size_t k = 0; k < 2; k++)
            p[i + k] = i == 0      ? (double)random_below(9)
                       : kind == 2 ? p[i + k - 2] * (1 + (double)random_below(3) * DBL_EPSILON)
                                   : p[i + k - 2] + step[k];
    }
    return p;
}

#endif
