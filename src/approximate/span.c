#include "span.h"

#include "core/homogeneous.h"
#include "cusps.h"
#include "fit_cubic.h"
#include "plane/vector.h"

/* Past this magnitude a difference of coordinates may overflow, so they are first made smaller. */
#define HUGE_MAGNITUDE 0x1p1000
#define HUGE_SHRINK 0x1p-4
/* In the subject's frame, more than any distance. It keeps a huge tolerance finite when squared. */
#define COARSEST 0x1p10
/* Of the extent: the fastest stop, for a curve so far from 0 that it is little more than floors. */
#define FASTEST_STOP 0x1p-16
/* Of the extent, for each degree: a computed velocity under this is mostly rounding. */
#define VELOCITY_NOISE 0x1p-44
/* Of the floor: how far rounding may have moved a control point, in the making of a straight curve
 * or in our own arithmetic. */
#define ROUNDING 0x1p-3
/* However short a handle is, a line may differ from it by no more than this angle. */
#define MOST_PLAY 0x1p-21
/* Of a chord: a handle that can be seen. In floors: one whose direction rounds by under 1e-8. */
#define VISIBLE_HANDLE 0x1p-10
#define STURDY_HANDLE 0x1p16
/* Of a chord: the shortest leg of a quadratic at a new joint, which would else look like a kink. */
#define LEAST_LEG 0x1p-5
/* Of the limit: a fit to samples that is this close needs no more work. */
#define CLOSE_FIT 0.25
enum {
    SAMPLES = 9,    /* for a cubic's fit; its error has at most three humps, and each gets some */
    JOINT_STEPS = 6 /* towards the foot of two quadratics' joint, which starts near its place */
};

void bzr_subject_place(const bezier_curve *curve, size_t degree, double tolerance, bzr_subject *s)
{
    size_t size = bzr_size(2, curve->degree);
    const double *p = curve->points;
    double magnitude = bzr_largest(p, size, 1), extent = 0;
    double shrink = magnitude > HUGE_MAGNITUDE ? HUGE_SHRINK : 1;
    for (size_t i = 2; i < size; i++)
        extent = bzr_max(extent, fabs(p[i] * shrink - p[i % 2] * shrink));
    s->curve = curve;
    s->degree = degree;
    s->shrink = shrink;
    s->unit = bzr_binade(extent);
    /* Only an axis far from 0 is moved, which is exact. So a level tangent comes back level. */
    for (size_t k = 0; k < 2; k++)
        s->origin[k] = fabs(p[k] * shrink) > 4 * extent ? p[k] * shrink : 0;
    double scale = 1 / s->unit, floor = bzr_point_floor(magnitude);
    for (size_t i = 0; i < size; i++)
        s->points[i] = (p[i] * shrink - s->origin[i % 2]) * scale;
    s->extent = extent * scale;
    s->floor = bzr_min(floor * shrink * scale, COARSEST);
    /* Half the floor is kept back for the rounding of the fits and of their proofs. */
    s->limit = bzr_min((tolerance - floor / 2) * shrink * scale, COARSEST);
    s->stop = bzr_min(curve->degree * s->floor, FASTEST_STOP * s->extent);
}

void bzr_subject_lift(bzr_subject *s)
{
    size_t n = s->curve->degree;
    double weights[n + 1];
    if (s->curve->rational) {
        /* Weights in geometric progression only change the timing. These make the end weights
         * equal, which evens it out, and finds a polynomial that was retimed so. */
        bzr_homogeneous_weights(s->curve, weights);
        double ratio = bzr_nth_root(weights[0] / weights[n], n), power = 1;
        for (size_t i = 1; i <= n; i++) {
            power *= ratio;
            weights[i] *= power;
        }
    }
    bzr_lift_plane(n, s->points, s->curve->rational ? weights : NULL, &s->lifted);
}

bool bzr_subject_project(const bzr_subject *s, size_t count, const double *local, double *points)
{
    bool finite = true;
    for (size_t i = 0; i < 2 * count; i++) {
        double x = s->origin[i % 2] + local[i] * s->unit;
        if (UNLIKELY(s->shrink != 1)) {
            /* A point that only rounding has carried past the largest double is brought back. */
            finite &= fabs(x) <= DBL_MAX * HUGE_SHRINK * (1 + ROUNDING * BZR_FLOOR);
            x = bzr_clamp(x / HUGE_SHRINK, -DBL_MAX, DBL_MAX);
        }
        points[i] = x;
        finite &= fabs(x) <= DBL_MAX;
    }
    return finite;
}

static double play_of(const bzr_subject *s, double leg)
{
    return bzr_min(ROUNDING * s->floor / leg, MOST_PLAY);
}

/* The tangent at an end leads to the first control point that differs, however little. */
static bzr_station end_station(const bzr_subject *s, bool last)
{
    size_t n = s->curve->degree, end = last ? n : 0, next = last ? n - 1 : 1;
    const double *p = s->curve->points, *w = s->lifted.c[2];
    vec first_leg = vec_load(s->points + 2 * next) - vec_load(s->points + 2 * end);
    bzr_station at = {.t = last, .speed = (double)n * w[next] / w[end] * bzr_length_of(first_leg)};
    while (bzr_same_point(p + 2 * next, p + 2 * end))
        next = last ? next - 1 : next + 1;
    vec from = vec_load(p + 2 * (last ? next : end)), to = vec_load(p + 2 * (last ? end : next));
    double shrink = vec_all_finite(to - from) ? 1 : HUGE_SHRINK;
    vec leg = to * shrink - from * shrink;
    double unit = bzr_binade(bzr_max(fabs(leg[0]), fabs(leg[1])));
    leg /= unit;
    double length = bzr_length_of(leg);
    vec_store(at.point, vec_load(s->points + 2 * end));
    vec_store(at.tangent, leg / length);
    at.play = play_of(s, length * (unit / s->unit) * (s->shrink / shrink));
    return at;
}

/* Takes the tangent from where the curve moves again. */
static void look_towards(const bzr_subject *s, double end, bzr_station *at)
{
    if (bzr_resume(&s->lifted, at->t, end, s->stop, at->tangent) == end)
        memcpy(at->tangent, end_station(s, end == 1).tangent, sizeof at->tangent);
}

bzr_station bzr_station_at(const bzr_subject *s, double t)
{
    if (t == 0 || t == 1)
        return end_station(s, t == 1);
    double motion[4];
    bzr_lifted_motion(&s->lifted, t, motion);
    bzr_station at = {
        .t = t, .point = {motion[0], motion[1]}, .speed = bzr_length_of(vec_load(motion + 2))};
    at.play = play_of(s, at.speed / s->curve->degree);
    if (at.speed > VELOCITY_NOISE * s->curve->degree * s->extent)
        vec_store(at.tangent, vec_load(motion + 2) / at.speed);
    else
        look_towards(s, 1, &at);
    return at;
}

bzr_station bzr_station_at_cusp(const bzr_subject *s, double t, double end)
{
    bzr_station at = bzr_station_at(s, t);
    look_towards(s, end, &at);
    at.play = 1; /* no tangent is promised here */
    return at;
}

/* A handle should be visible, cost little of the limit, and keep its direction through rounding. It
 * can always do two of the three, at the median of those lengths. */
static double least_handle(const bzr_subject *s, double chord)
{
    double visible = VISIBLE_HANDLE * chord, harmless = s->limit / 4,
           sturdy = bzr_min(STURDY_HANDLE * s->floor, VISIBLE_HANDLE * s->extent);
    return bzr_clamp(sturdy, bzr_min(visible, harmless), bzr_max(visible, harmless));
}

static bool points_along(const bzr_station *at, vec chord, double length)
{
    vec tangent = vec_load(at->tangent);
    return bzr_dot(tangent, chord) > 0 && fabs(bzr_cross(tangent, chord)) <= at->play * length;
}

/* A quadratic with both tangents has its middle point where they cross, if that lies between. */
static bool cross_tangents(const bzr_subject *s, const bzr_station *from, const bzr_station *to,
                           double chord, double *middle)
{
    vec start = vec_load(from->point), end = vec_load(to->point);
    vec leaving = vec_load(from->tangent), arriving = vec_load(to->tangent);
    double first = bzr_cross(end - start, arriving) / bzr_cross(leaving, arriving);
    double least = least_handle(s, chord), at_joint = bzr_max(least, LEAST_LEG * chord);
    vec crossing = start + leaving * first;
    for (size_t k = 0; k < 2; k++)
        middle[k] = arriving[k] == 0 ? end[k] : crossing[k];
    return first <= COARSEST && first >= (from->t == 0 ? least : at_joint) &&
           bzr_dot(end - crossing, arriving) >= (to->t == 1 ? least : at_joint);
}

/* Samples evenly along the shape, by halving the parameters of the longest chord each time. */
static void take_samples(const bzr_subject *s, const bzr_station *from, const bzr_station *to,
                         bzr_cubic_task *task, double *shares)
{
    double t[SAMPLES + 2] = {from->t, to->t}, motion[4];
    vec points[SAMPLES + 2] = {vec_load(from->point), vec_load(to->point)};
    for (size_t count = 2; count < SAMPLES + 2; count++) {
        size_t place = 1;
        double longest = 0;
        for (size_t i = 1; i < count; i++) {
            double square = bzr_dot(points[i] - points[i - 1], points[i] - points[i - 1]);
            place = square > longest ? i : place;
            longest = bzr_max(square, longest);
        }
        for (size_t i = count; i > place; i--) {
            t[i] = t[i - 1];
            points[i] = points[i - 1];
        }
        t[place] = (t[place - 1] + t[place]) / 2;
        bzr_lifted_motion(&s->lifted, t[place], motion);
        points[place] = vec_load(motion);
    }
    task->count = SAMPLES;
    for (size_t i = 0; i < SAMPLES; i++) {
        vec_store(task->points[i], points[i + 1]);
        shares[i] = (t[i + 1] - from->t) / (to->t - from->t);
    }
}

/* Returns the distance of the farthest sample. */
static double fit_cubic(const bzr_subject *s, const bzr_station *from, const bzr_station *to,
                        double chord, double *cubic)
{
    double third = (to->t - from->t) / 3;
    bzr_cubic_task task = {
        .ends = {{from->point[0], from->point[1]}, {to->point[0], to->point[1]}},
        .tangents = {{from->tangent[0], from->tangent[1]}, {to->tangent[0], to->tangent[1]}},
        .least_handle = least_handle(s, chord),
        .enough = CLOSE_FIT * s->limit};
    /* The curve's own timing is the answer if it is a cubic in disguise. */
    bzr_cubic_guess timed = {.handles = {from->speed * third, to->speed * third}};
    take_samples(s, from, to, &task, timed.feet);
    return bzr_fit_cubic(&task, &timed, cubic);
}

/* Replaces a cubic by the two quadratics that have its ends, their tangents, and its middle. */
static void halve_into_quadratics(double *p)
{
    for (size_t k = 0; k < 2; k++) {
        p[8 + k] = p[6 + k];
        p[6 + k] += 0.75 * (p[4 + k] - p[6 + k]);
        p[2 + k] = p[k] + 0.75 * (p[2 + k] - p[k]);
        p[4 + k] = (p[2 + k] + p[6 + k]) / 2;
    }
}

/* The parameter that splits a span between two quadratics. Any would make a sound proof. */
static double foot_of_joint(const bzr_subject *s, double from, double to, const double *joint)
{
    double t = (from + to) / 2, motion[4];
    for (int i = 0; i < JOINT_STEPS; i++) {
        bzr_lifted_motion(&s->lifted, t, motion);
        double step = bzr_step_to_foot(vec_load(joint) - vec_load(motion), vec_load(motion + 2));
        t = bzr_clamp(t + step, (from + t) / 2, (t + to) / 2);
    }
    return t;
}

/* Gives a span whose inner points are written its ends and its verdict. */
static void judge(const bzr_subject *s, const bzr_station *from, size_t degree, size_t count,
                  bzr_span *span)
{
    double *p = span->points, projected[10], t[] = {from->t, span->end.t, span->end.t};
    span->degree = degree;
    span->count = count;
    memcpy(p, from->point, sizeof from->point);
    memcpy(p + 2 * degree * count, span->end.point, sizeof from->point);
    if (count == 2)
        t[1] = foot_of_joint(s, t[0], t[2], p + 4);
    span->within = t[0] < t[1] && t[count - 1] < t[count] &&
                   bzr_subject_project(s, degree * count + 1, p, projected);
    span->share = span->within ? 0 : INFINITY;
    for (size_t i = 0; i < count && span->within; i++) {
        bzr_verdict verdict =
            bzr_frechet_within(&s->lifted, t[i], t[i + 1], degree, p + 2 * degree * i, s->limit);
        span->within = verdict.within;
        span->share = bzr_max(span->share, verdict.estimate / s->limit);
    }
}

void bzr_fit_span(const bzr_subject *s, const bzr_station *from, const bzr_station *to,
                  bzr_span *span)
{
    vec chord = vec_load(to->point) - vec_load(from->point);
    double length = bzr_length_of(chord);
    span->end = *to;
    if (points_along(from, chord, length) && points_along(to, chord, length)) {
        judge(s, from, 1, 1, span);
        if (span->within)
            return;
    }
    if (s->degree == 2 && cross_tangents(s, from, to, length, span->points + 2)) {
        judge(s, from, 2, 1, span);
        return;
    }
    double sampled = fit_cubic(s, from, to, length, span->points) / s->limit;
    if (s->degree == 2) {
        /* Across an inflection or a loop, no one quadratic has both tangents. */
        halve_into_quadratics(span->points);
        judge(s, from, 2, 2, span);
    } else if (sampled <= 1) {
        judge(s, from, 3, 1, span);
        span->share = bzr_max(span->share, sampled);
    } else {
        span->within = false;
        span->share = sampled;
    }
}
