#include "span.h"

#include "cusps.h"
#include "fit_cubic.h"

/* In the subject's frame. Tangents that cross farther off make no quadratic worth trying. */
#define FARTHEST_CROSSING 0x1p10
/* Of the extent: the most speed that counts as rest, for a curve so far from 0 that it is little
 * more than floors. */
#define FASTEST_REST 0x1p-16
/* Of the extent, for each degree: a computed velocity under this is mostly rounding. */
#define VELOCITY_NOISE 0x1p-44
/* Of the floor: how far rounding may have moved a control point, in the making of a straight curve
 * or in our own arithmetic. */
#define ROUNDING 0x1p-3
/* A longer handle loses nothing to underflow, in the frame or when squared. */
#define PLAIN_HANDLE 0x1p-400
/* Under this magnitude, no control point of a fit that is near its curve can overflow. */
#define HUGE_MAGNITUDE 0x1p960
/* However short a handle is, a line may differ from it by no more than this angle. */
#define MOST_PLAY 0x1p-21
/* Of a chord: a handle that can be seen. In floors: one whose direction rounds by under 1e-8. */
#define VISIBLE_HANDLE 0x1p-10
#define STURDY_HANDLE 0x1p16
/* Of a chord: the shortest leg of a quadratic at a new joint, which would else look like a kink. */
#define LEAST_LEG 0x1p-5
/* Of the limit: a fit to samples that is this close needs no more work. */
#define CLOSE_FIT 0.25
/* Of the limit: a joint's parameter that is this near costs the proofs beside it under 0.1%. */
#define JOINT_SLACK 0x1p-6
enum {
    SAMPLES = 9,    /* for a cubic's fit; its error has at most three humps, and each gets some */
    JOINT_STEPS = 6 /* towards the parameter nearest to two quadratics' joint; the start is close */
};

void bzr_subject_place(const bezier_curve *curve, size_t degree, double tolerance, double floor,
                       bzr_subject *s)
{
    s->curve = curve;
    s->degree = degree;
    s->frame = bzr_frame_around(curve, &s->extent);
    s->controls =
        bzr_localise(bzr_controls_of(curve), &s->frame, s->buffer.points, s->buffer.weights);
    s->floor = bzr_min(bzr_local_length(&s->frame, floor), BZR_COARSEST);
    s->limit = bzr_local_limit(&s->frame, tolerance, floor);
    s->at_rest = bzr_min(curve->degree * s->floor, FASTEST_REST * s->extent);
    s->huge = floor > HUGE_MAGNITUDE * BZR_FLOOR;
}

/* Even weights also find a polynomial curve that was given a rational parametrisation. */
void bzr_subject_homogenise(bzr_subject *s)
{
    bzr_even_weights(s->controls);
    s->homogeneous = bzr_homogenise(s->controls, s->homogeneous_points);
}

/* A point that only rounding has carried past the largest double is brought back. */
static BZR_COLD bool bring_back(const bzr_frame *frame, vec2 local, vec2 *point)
{
    vec2 half = frame->origin / 2 + local * (frame->unit / 2), most = vec_splat(DBL_MAX);
    *point = vec_min(
        vec_max(vec_select(vec_equal(*point * 0, vec_splat(0)), *point, half * 2), -most), most);
    return !vec_any(~vec_greater(most / 2 * (1 + ROUNDING * BZR_FLOOR), vec_abs(half)));
}

bool bzr_huge_to_world(const bzr_subject *s, size_t count, const vec2 *local, vec2 *points)
{
    bool finite = true;
    for (size_t i = 0; i < count; i++) {
        points[i] = bzr_to_world(&s->frame, local[i]);
        if (UNLIKELY(!vec_all_finite(points[i])))
            finite &= bring_back(&s->frame, local[i], points + i);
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
    const vec2 *p = s->controls.points;
    vec2 leg = last ? p[end] - p[next] : p[next] - p[end], tangent;
    double length = bzr_length_of(leg), handle = length, speed = (double)n * length;
    if (LIKELY(length > PLAIN_HANDLE)) {
        tangent = leg / length;
    } else {
        tangent = bzr_end_tangent(s->curve, last, 0, &handle);
        handle = bzr_local_length(&s->frame, bzr_min(handle, DBL_MAX));
    }
    if (s->homogeneous.weights)
        speed *= s->homogeneous.weights[next] / s->homogeneous.weights[end];
    return (bzr_station){
        .t = last, .point = p[end], .tangent = tangent, .speed = speed, .play = play_of(s, handle)};
}

/* Takes the tangent from where the curve moves again. */
static BZR_APART vec2 look_towards(const bzr_subject *s, double t, double end)
{
    vec2 tangent;
    return bzr_resume(&s->homogeneous, t, end, s->at_rest, &tangent) == end
               ? end_station(s, end == 1).tangent
               : tangent;
}

bzr_station bzr_station_at(const bzr_subject *s, double t)
{
    if (t == 0 || t == 1)
        return end_station(s, t == 1);
    vec2 velocity, point = bzr_motion(&s->homogeneous, t, &velocity);
    double speed = bzr_length_of(velocity), n = s->curve->degree;
    vec2 tangent =
        speed > VELOCITY_NOISE * n * s->extent ? velocity / speed : look_towards(s, t, 1);
    return (bzr_station){.point = point,
                         .tangent = tangent,
                         .t = t,
                         .speed = speed,
                         .play = play_of(s, speed * (1 / n))};
}

bzr_station bzr_station_at_cusp(const bzr_subject *s, double t, double end)
{
    bzr_station at = bzr_station_at(s, t);
    at.tangent = look_towards(s, t, end);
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

static bool points_along(const bzr_station *at, vec2 chord, double length)
{
    vec2 tangent = at->tangent;
    return fabs(bzr_cross(tangent, chord)) <= at->play * length && bzr_dot(tangent, chord) > 0;
}

/* A quadratic with both tangents has its middle point where they cross, if that lies between. */
static bool cross_tangents(const bzr_subject *s, const bzr_station *from, const bzr_station *to,
                           double chord, vec2 *middle)
{
    vec2 start = from->point, end = to->point;
    vec2 leaving = from->tangent, arriving = to->tangent;
    double first = bzr_cross(end - start, arriving) / bzr_cross(leaving, arriving);
    double least = least_handle(s, chord), at_joint = bzr_max(least, LEAST_LEG * chord);
    vec2 crossing = start + leaving * first;
    *middle = vec_select(vec_equal(arriving, vec_splat(0)), end, crossing);
    return first <= FARTHEST_CROSSING && first >= (from->t == 0 ? least : at_joint) &&
           bzr_dot(end - crossing, arriving) >= (to->t == 1 ? least : at_joint);
}

/* Samples evenly along the shape, by halving the parameters of the longest chord each time. */
static void take_samples(const bzr_subject *s, const bzr_station *from, const bzr_station *to,
                         bzr_cubic_task *task, double *fractions)
{
    /* A list in order of making, with the squared chord from each point to the `next`. */
    double t[SAMPLES + 2] = {from->t, to->t}, squares[SAMPLES + 2] = {0};
    vec2 points[SAMPLES + 2] = {from->point, to->point};
    size_t next[SAMPLES + 2] = {1};
    for (size_t made = 2; made < SAMPLES + 2; made++) {
        size_t before = 0;
        double longest = squares[0];
        for (size_t i = 2; i < made; i++) {
            before = squares[i] > longest ? i : before;
            longest = bzr_max(squares[i], longest);
        }
        size_t after = next[made] = next[before];
        next[before] = made;
        t[made] = (t[before] + t[after]) / 2;
        points[made] = bzr_place_at(&s->homogeneous, t[made]).point;
        vec2 back = points[made] - points[before], ahead = points[after] - points[made];
        squares[before] = bzr_dot(back, back);
        squares[made] = bzr_dot(ahead, ahead);
    }
    task->count = SAMPLES;
    for (size_t i = 0, at = next[0]; i < SAMPLES; i++, at = next[at]) {
        task->points[i] = points[at];
        fractions[i] = (t[at] - from->t) / (to->t - from->t);
    }
}

/* Returns the distance of the farthest sample. */
static double fit_cubic(const bzr_subject *s, const bzr_station *from, const bzr_station *to,
                        double chord, vec2 *cubic)
{
    /* The curve's own parametrisation is the answer if it is a cubic, openly or in disguise. */
    double third = (to->t - from->t) / 3, least = least_handle(s, chord);
    double leaving = from->speed * third, arriving = to->speed * third;
    if (s->curve->degree == 3 && !s->curve->rational && bzr_min(leaving, arriving) >= least) {
        cubic[0] = from->point;
        cubic[1] = from->point + from->tangent * leaving;
        cubic[2] = to->point - to->tangent * arriving;
        cubic[3] = to->point;
        return 0;
    }
    bzr_cubic_task task = {.ends = {from->point, to->point},
                           .tangents = {from->tangent, to->tangent},
                           .least_handle = least,
                           .enough = CLOSE_FIT * s->limit};
    bzr_cubic_guess by_parameter = {.handles = {leaving, arriving}};
    take_samples(s, from, to, &task, by_parameter.parameters);
    return bzr_fit_cubic(&task, &by_parameter, cubic);
}

/* Replaces a cubic by the two quadratics that have its ends, their tangents, and its middle. */
static void halve_into_quadratics(vec2 *p)
{
    p[4] = p[3];
    p[3] += 0.75 * (p[2] - p[3]);
    p[1] = p[0] + 0.75 * (p[1] - p[0]);
    p[2] = (p[1] + p[3]) / 2;
}

/* The parameter that splits a span between two quadratics. Any would make a sound proof. */
static double parameter_of_joint(const bzr_subject *s, double from, double to, vec2 joint)
{
    double t = (from + to) / 2;
    for (int i = 0; i < JOINT_STEPS; i++) {
        vec2 velocity, point = bzr_motion(&s->homogeneous, t, &velocity);
        double step = bzr_step_to_nearest(joint - point, velocity);
        if (bzr_within(velocity * step, JOINT_SLACK * s->limit))
            break;
        t = bzr_clamp(t + step, (from + t) / 2, (t + to) / 2);
    }
    return t;
}

/* Gives a span whose inner points are written its ends and its verdict. */
BZR_INLINE void judge(const bzr_subject *s, const bzr_station *from, const bzr_station *to,
                      size_t degree, size_t count, bzr_span *span)
{
    vec2 *p = span->points, in_world[5];
    double t[] = {from->t, to->t, to->t};
    span->degree = degree;
    span->count = count;
    p[0] = from->point;
    p[degree * count] = to->point;
    if (count == 2)
        t[1] = parameter_of_joint(s, t[0], t[2], p[2]);
    span->within = t[0] < t[1] && t[count - 1] < t[count] &&
                   (!s->huge || bzr_huge_to_world(s, degree * count + 1, p, in_world));
    span->fraction = span->within ? 0 : INFINITY;
    for (size_t i = 0; i < count && span->within; i++) {
        bzr_verdict verdict =
            bzr_frechet_within(&s->homogeneous, t[i], t[i + 1], degree, p + degree * i, s->limit);
        span->within = verdict.within;
        span->fraction = bzr_max(span->fraction, verdict.estimate * (1 / s->limit));
    }
}

static BZR_APART void fit_by_cubic(const bzr_subject *s, const bzr_station *from,
                                   const bzr_station *to, double chord, bzr_span *span)
{
    double sampled = fit_cubic(s, from, to, chord, span->points) / s->limit;
    if (s->degree == 2) {
        /* Across an inflection or a loop, no one quadratic has both tangents. */
        halve_into_quadratics(span->points);
        judge(s, from, to, 2, 2, span);
    } else if (sampled <= 1) {
        judge(s, from, to, 3, 1, span);
        span->fraction = bzr_max(span->fraction, sampled);
    } else {
        span->within = false;
        span->fraction = sampled;
    }
}

void bzr_fit_span(const bzr_subject *s, const bzr_station *from, const bzr_station *to,
                  bzr_span *span)
{
    vec2 chord = to->point - from->point;
    double length = bzr_length_of(chord);
    span->within = false;
    if (UNLIKELY(points_along(from, chord, length) && points_along(to, chord, length)))
        judge(s, from, to, 1, 1, span);
    if (!span->within) {
        if (s->degree == 2 && cross_tangents(s, from, to, length, span->points + 1))
            judge(s, from, to, 2, 1, span);
        else
            fit_by_cubic(s, from, to, length, span);
    }
    span->end = *to; /* last, since copying a station that was just written stalls */
}
