/* Least squares at fixed parameters gives a start. From there the Levenberg-Marquardt method
 * minimises the squares of the points' distances perpendicular to the cubic. Each unknown moves a
 * control point in one direction: each handle along itself and, if it is free, across; and the end
 * across.
 *
 * As in approximate/fit_cubic.c, the best fits lie along a flat, curved valley. A step that leaves
 * it is followed by a stiffer one, which only leads back, before it is judged. */
#include "loose_cubic.h"

enum { FIRST_ALONG, FIRST_ACROSS, LAST_ALONG, LAST_ACROSS, END_ACROSS, UNKNOWNS };
enum {
    MOST_STEPS = 24, /* beyond these, a shorter piece is the cheaper way to a close fit */
    MOST_MISSES = 3  /* steps that made things worse; each stiffens the later ones */
};
/* Added to the normal equations' diagonal, whose entries are near 1. It starts where the first step
 * stays near the guess, and falls after each good step until it hides only rounding. */
#define FIRST_DAMPING 0x1p-8
#define LEAST_DAMPING 0x1p-44
#define DAMPING_FACTOR 16
/* A step must promise to leave less than this fraction of the squares, or the descent ends. */
#define WORTHWHILE 0.875
/* A guess at the parameters that leaves a wider gap without points lets the cubic run wild there.
 * The true ones leave up to about half, around a stationary point. */
#define WIDEST_GAP 0.625

/* Two points or directions as their bzr_xs and bzr_ys, so that products need no shuffles. */
typedef struct {
    vec2 x, y;
} twin;

enum { TWINS = BZR_MOST_FITTED_POINTS / 2 };

typedef struct {
    const bzr_cubic_task *task;
    twin points[TWINS]; /* the task's, from its start */
    bool free[2], loose_end;
} problem;

typedef struct {
    vec2 cubic[4];
    double parameters[BZR_MOST_FITTED_POINTS];
    double squares, worst; /* of the distances: their sum, and the largest */
    vec2 along[2];         /* the handles' unit directions, both that of travel */
    double normal[UNKNOWNS][UNKNOWNS], pull[UNKNOWNS]; /* the equations, below the diagonal */
} state;

/* Gives the cubic these handles, or the nearest that have the task's tangents and least length. */
static void set_handles(const problem *p, const vec2 *handles, state *s)
{
    double lengths[2];
    for (size_t end = 0; end < 2; end++) {
        double length = bzr_length_of(handles[end]);
        if (!p->free[end])
            s->along[end] = p->task->tangents[end];
        else if (length > 0x1p-200) /* so its square has not underflowed */
            s->along[end] = handles[end] / length;
        lengths[end] = bzr_max(bzr_dot(handles[end], s->along[end]), p->task->least_handle);
    }
    s->cubic[1] = s->cubic[0] + s->along[0] * lengths[0];
    s->cubic[2] = s->cubic[3] - s->along[1] * lengths[1];
}

BZR_INLINE twin twice(vec2 v)
{
    return (twin){.x = vec_splat(v[0]), .y = vec_splat(v[1])};
}

BZR_INLINE vec2 dots(twin a, twin b)
{
    return a.x * b.x + a.y * b.y;
}

BZR_INLINE vec2 crosses(twin a, twin b)
{
    return a.x * b.y - a.y * b.x;
}

BZR_INLINE vec2 within_unit(vec2 t)
{
    return vec_min(vec_splat(1), vec_max(vec_splat(0), t));
}

/* By Horner's rule on the coefficients of t, t^2 and t^3: a value, and its derivative. */
BZR_INLINE vec2 horner(vec2 c1, vec2 c2, vec2 c3, vec2 t, vec2 *derivative)
{
    vec2 top = c3 * t, middle = top + c2, low = middle * t + c1;
    *derivative = low + (middle + top) * t;
    return low * t;
}

/* The gaps from the cubic at `t` to two points, and its velocities. */
BZR_INLINE twin gaps_at(const twin *c, twin points, vec2 t, twin *velocity)
{
    return (twin){.x = points.x - horner(c[0].x, c[1].x, c[2].x, t, &velocity->x),
                  .y = points.y - horner(c[0].y, c[1].y, c[2].y, t, &velocity->y)};
}

BZR_INLINE double sum_of_products(const vec2 *a, const vec2 *b)
{
    vec2 sum = a[0] * b[0];
    UNROLL
    for (size_t i = 1; i < TWINS; i++)
        sum += a[i] * b[i];
    return sum[0] + sum[1];
}

/* Moves each point's parameter to the nearest on the cubic, and sets up the equations for the next
 * step. */
static void measure(const problem *p, state *s)
{
    const vec2 *b = s->cubic;
    const twin along[2] = {twice(s->along[0]), twice(s->along[1])};
    const twin powers[3] = {twice(3 * (b[1] - b[0])), twice(3 * (b[2] - b[1] - (b[1] - b[0]))),
                            twice(b[3] - b[0] - 3 * (b[2] - b[1]))};
    twin velocity;
    vec2 parameters[TWINS], effects[UNKNOWNS][TWINS], misses[TWINS], squares = {0}, worst = {0};
    for (size_t i = 0; i < TWINS; i++) {
        vec2 t = vec_load(s->parameters + 2 * i);
        twin gap = gaps_at(powers, p->points[i], t, &velocity);
        parameters[i] = within_unit(t + dots(gap, velocity) / (dots(velocity, velocity) + DBL_MIN));
    }
    for (size_t i = 0; i < TWINS; i++) {
        vec2 t = parameters[i], rest = 1 - t;
        twin gap = gaps_at(powers, p->points[i], t, &velocity);
        vec2 slowness = 1 / vec_sqrt(dots(velocity, velocity) + DBL_MIN);
        twin tangent = {.x = velocity.x * slowness, .y = velocity.y * slowness};
        vec2 nearest = within_unit(t + dots(gap, tangent) * slowness);
        vec_store(s->parameters + 2 * i, nearest);
        gap.x -= velocity.x * (nearest - t);
        gap.y -= velocity.y * (nearest - t);
        squares += dots(gap, gap);
        worst = vec_max(worst, dots(gap, gap));
        misses[i] = crosses(tangent, gap);
        /* How far each unknown moves the cubic there, along its normal. */
        vec2 first = 3 * t * rest * rest, second = 3 * t * t * rest;
        effects[FIRST_ALONG][i] = first * crosses(tangent, along[0]);
        effects[FIRST_ACROSS][i] = first * dots(tangent, along[0]);
        effects[LAST_ALONG][i] = second * crosses(along[1], tangent);
        effects[LAST_ACROSS][i] = -second * dots(tangent, along[1]);
        effects[END_ACROSS][i] = (second + t * t * t) * dots(tangent, along[1]);
    }
    UNROLL
    for (size_t j = 0; j < UNKNOWNS; j++) {
        s->pull[j] = sum_of_products(effects[j], misses);
        UNROLL
        for (size_t k = 0; k <= j; k++)
            s->normal[j][k] = sum_of_products(effects[j], effects[k]);
    }
    vec2 miss = p->task->ends[1] - b[3]; /* the task's end counts as one more point */
    s->normal[END_ACROSS][END_ACROSS] += 1;
    s->pull[END_ACROSS] += bzr_cross(s->along[1], miss);
    s->squares = squares[0] + squares[1] + bzr_dot(miss, miss);
    s->worst = bzr_max(bzr_max(worst[0], worst[1]), bzr_dot(miss, miss));
}

/* Solves the damped equations for the unknowns that may move, by Gauss's elimination, which needs
 * no pivots as they are positive definite. Returns the fall in the squares that this promises. */
static double solve(const problem *p, const state *s, double damping, double *change)
{
    double shortest = 2 * p->task->least_handle, a[UNKNOWNS][UNKNOWNS], inverse[UNKNOWNS], fall = 0;
    /* A handle that is about as short as it may be only grows. */
    bool moves[UNKNOWNS] = {
        s->pull[FIRST_ALONG] > 0 || bzr_dot(s->cubic[1] - s->cubic[0], s->along[0]) > shortest,
        p->free[0],
        s->pull[LAST_ALONG] > 0 || bzr_dot(s->cubic[3] - s->cubic[2], s->along[1]) > shortest,
        p->free[1], p->loose_end};
    memcpy(a, s->normal, sizeof a);
    memcpy(change, s->pull, sizeof s->pull);
    UNROLL
    for (size_t j = 0; j < UNKNOWNS; j++) {
        inverse[j] = moves[j] ? 1 / (bzr_max(a[j][j], 0) + damping) : 0;
        fall += change[j] * change[j] * inverse[j];
        UNROLL
        for (size_t i = j + 1; i < UNKNOWNS; i++) {
            change[i] -= a[i][j] * inverse[j] * change[j];
            UNROLL
            for (size_t k = j + 1; k <= i; k++)
                a[i][k] -= a[i][j] * inverse[j] * a[k][j];
        }
    }
    UNROLL
    for (size_t left = 1; left <= UNKNOWNS; left++) {
        size_t j = UNKNOWNS - left;
        UNROLL
        for (size_t i = j + 1; i < UNKNOWNS; i++)
            change[j] -= a[i][j] * change[i];
        change[j] *= inverse[j];
    }
    return fall;
}

static void move(const problem *p, const double *change, state *s)
{
    vec2 handles[2] = {s->cubic[1] - s->cubic[0], s->cubic[3] - s->cubic[2]};
    handles[0] += s->along[0] * change[FIRST_ALONG] + bzr_left(s->along[0]) * change[FIRST_ACROSS];
    handles[1] += s->along[1] * change[LAST_ALONG] + bzr_left(s->along[1]) * change[LAST_ACROSS];
    s->cubic[3] += bzr_left(s->along[1]) * change[END_ACROSS];
    set_handles(p, handles, s);
    measure(p, s);
}

static void descend(const problem *p, state *best)
{
    double damping = FIRST_DAMPING, change[UNKNOWNS], enough = p->task->enough;
    measure(p, best);
    for (int steps = 0, misses = 0;
         steps < MOST_STEPS && misses < MOST_MISSES && best->worst > enough * enough; steps++) {
        if (!(best->squares - solve(p, best, LEAST_DAMPING, change) < WORTHWHILE * best->squares))
            return;
        solve(p, best, damping, change);
        state next = *best;
        move(p, change, &next);
        if (!(next.squares < best->squares)) {
            solve(p, &next, FIRST_DAMPING, change);
            move(p, change, &next);
        }
        if (next.squares < best->squares) {
            *best = next;
            damping = bzr_max(damping / DAMPING_FACTOR, LEAST_DAMPING);
        } else {
            damping *= DAMPING_FACTOR;
            misses++;
        }
    }
}

/* The handles that bring the cubic closest to the points at these parameters, whatever their
 * directions. Returns the sum of the squared distances. */
static double fit_at(const bzr_cubic_task *task, const double *parameters, vec2 *handles)
{
    vec2 start = task->ends[0], chord = task->ends[1] - start;
    vec2 effects[BZR_MOST_FITTED_POINTS], gaps[BZR_MOST_FITTED_POINTS];
    vec2 diagonal = {LEAST_DAMPING, LEAST_DAMPING}, pulls[2] = {{0}};
    double coupling = 0, squares = 0;
    for (size_t i = 0; i < task->count; i++) {
        double t = parameters[i], rest = 1 - t;
        effects[i] = (vec2){rest, -t} * (3 * t * rest);
        gaps[i] = task->points[i] - start - chord * (t * t * (3 - 2 * t));
        diagonal += effects[i] * effects[i];
        coupling += effects[i][0] * effects[i][1];
        pulls[0] += gaps[i] * effects[i][0];
        pulls[1] += gaps[i] * effects[i][1];
    }
    double determinant = diagonal[0] * diagonal[1] - coupling * coupling;
    handles[0] = (pulls[0] * diagonal[1] - pulls[1] * coupling) / determinant;
    handles[1] = (pulls[1] * diagonal[0] - pulls[0] * coupling) / determinant;
    for (size_t i = 0; i < task->count; i++) {
        vec2 gap = gaps[i] - handles[0] * effects[i][0] - handles[1] * effects[i][1];
        squares += bzr_dot(gap, gap);
    }
    return squares;
}

static bool is_spread(size_t count, const double *parameters)
{
    double widest = bzr_max(parameters[0], 1 - parameters[count - 1]);
    for (size_t i = 1; i < count; i++)
        widest = bzr_max(widest, parameters[i] - parameters[i - 1]);
    return widest <= WIDEST_GAP;
}

bzr_loose_fit bzr_fit_loose_cubic(const bzr_cubic_task *task, bool loose_end, const double *guess)
{
    problem p = {.task = task,
                 .free = {bzr_is_zero(task->tangents[0]), bzr_is_zero(task->tangents[1])},
                 .loose_end = loose_end};
    bzr_loose_fit fit = {0};
    state s;
    vec2 handles[2], by_parameter[2];
    bzr_chord_parameters(task, s.parameters);
    double by_chords = fit_at(task, s.parameters, handles);
    /* Where both are close the guess wins, since it knows of turns back between the points. */
    if (is_spread(task->count, guess) &&
        fit_at(task, guess, by_parameter) <= by_chords + task->enough * task->enough) {
        memcpy(handles, by_parameter, sizeof by_parameter);
        memcpy(s.parameters, guess, task->count * sizeof(double));
    }
    s.cubic[0] = task->ends[0];
    s.cubic[3] = task->ends[1];
    s.along[0] = s.along[1] = (vec2){1, 0};
    set_handles(&p, handles, &s);
    if (!p.free[0] && !p.free[1] && !loose_end) { /* only the handles' lengths are left */
        bzr_cubic_guess hint = {.handles = {bzr_length_of(s.cubic[1] - s.cubic[0]),
                                            bzr_length_of(s.cubic[3] - s.cubic[2])}};
        memcpy(hint.parameters, s.parameters, sizeof s.parameters);
        fit.error = bzr_fit_cubic(task, &hint, fit.cubic);
        return fit;
    }
    for (size_t i = 0; i < TWINS; i++) {
        vec2 a = task->points[2 * i] - s.cubic[0], b = task->points[2 * i + 1] - s.cubic[0];
        p.points[i] = (twin){.x = bzr_xs(a, b), .y = bzr_ys(a, b)};
    }
    descend(&p, &s);
    memcpy(fit.cubic, s.cubic, sizeof s.cubic);
    fit.error = sqrt(s.worst);
    fit.leftward = s.pull[FIRST_ACROSS] > 0;
    return fit;
}
