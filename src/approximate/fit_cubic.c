/* The unknowns are the two handles' lengths. The Gauss-Newton method minimises the squares of the
 * points' distances perpendicular to the cubic, so sliding along it costs nothing.
 *
 * Lengthening both handles swells the cubic, which is almost linear. Trading one for the other
 * mostly reparametrises it, so the best fits lie along a flat, curved valley, which a straight step
 * leaves. Each step is therefore followed by a swelling back into the valley, and only then
 * judged. */
#include "fit_cubic.h"

enum {
    MOST_STEPS = 12,  /* beyond these, a shorter piece is the cheaper way to a close fit */
    MOST_MISSES = 2,  /* steps that made things worse; each shortens the later ones */
    NEAREST_STEPS = 2 /* for each point after each change; they add up as the changes shrink */
};
/* Of the handles' mean: the most that a step changes one by. After a longer step, the nearest
 * parameters are lost. */
#define LONGEST_STEP 0.5
#define STEP_AFTER_MISS 0.25
/* A step must promise to leave less than this fraction of the squares, or the descent ends. */
#define WORTHWHILE 0.9
/* Of the normal equations' diagonal. It keeps them solvable where the points do not tell the
 * handles apart, as on a line. */
#define DAMPING 0x1p-44

typedef struct {
    bzr_cubic_guess at;
    double squares, worst; /* of the distances: their sum, and the largest */
    vec2 diagonal, pull;   /* the normal equations: their diagonal and right side, */
    double coupling;       /* and their other entry */
} state;

static void place(const bzr_cubic_task *task, const double *handles, vec2 *cubic)
{
    cubic[0] = task->ends[0];
    cubic[3] = task->ends[1];
    cubic[1] = cubic[0] + task->tangents[0] * handles[0];
    cubic[2] = cubic[3] - task->tangents[1] * handles[1];
}

/* Two points or vectors side by side, so that dot and cross products need no shuffles. */
typedef struct {
    vec2 x, y;
} twins;

BZR_INLINE twins twins_of(vec2 a, vec2 b)
{
    return (twins){bzr_xs(a, b), bzr_ys(a, b)};
}

BZR_INLINE vec2 dots(twins a, twins b)
{
    return a.x * b.x + a.y * b.y;
}

BZR_INLINE vec2 crosses(twins a, twins b)
{
    return a.x * b.y - a.y * b.x;
}

/* Horner's rule for a cubic from 0, whose coefficients of t, t^2 and t^3 are `c`. */
BZR_INLINE twins gaps_at(const twins *c, twins points, vec2 t, twins *velocity)
{
    twins top = {c[2].x * t, c[2].y * t}, inner = {c[1].x + top.x, c[1].y + top.y};
    twins mean = {c[0].x + inner.x * t, c[0].y + inner.y * t};
    *velocity = (twins){mean.x + (inner.x + top.x) * t, mean.y + (inner.y + top.y) * t};
    return (twins){points.x - mean.x * t, points.y - mean.y * t};
}

/* Sums the squares and the normal equations, each in two lanes and then across them. */
BZR_INLINE void measure(const bzr_cubic_task *task, const twins *c, const twins *points, state *s)
{
    twins first = twins_of(task->tangents[0], task->tangents[0]),
          last = twins_of(task->tangents[1], task->tangents[1]), velocity;
    vec2 squares = {0, 0}, worst = {0, 0}, coupling = {0, 0}, diagonal[2] = {{0}}, pull[2] = {{0}};
    for (size_t i = 0; 2 * i < task->count; i++) {
        vec2 t = bzr_as_vectors(s->at.parameters)[i], rest = 1 - t;
        twins gap = gaps_at(c, points[i], t, &velocity);
        /* How far each handle moves the cubic there along its normal, times the speed. */
        vec2 effect[] = {3 * t * rest * rest * crosses(first, velocity),
                         3 * t * rest * t * crosses(velocity, last)};
        vec2 scale = 1 / (dots(velocity, velocity) + DBL_MIN);
        for (size_t end = 0; end < 2; end++) {
            diagonal[end] += effect[end] * scale * effect[end];
            pull[end] += effect[end] * scale * crosses(gap, velocity);
        }
        coupling += effect[0] * scale * effect[1];
        squares += dots(gap, gap);
        worst = vec_max(worst, dots(gap, gap));
    }
    s->diagonal = bzr_xs(diagonal[0], diagonal[1]) + bzr_ys(diagonal[0], diagonal[1]);
    s->pull = bzr_xs(pull[0], pull[1]) + bzr_ys(pull[0], pull[1]);
    s->coupling = coupling[0] + coupling[1];
    s->squares = squares[0] + squares[1];
    s->worst = bzr_max(worst[0], worst[1]);
}

/* Changes the handles, follows with the nearest parameters, and measures the result. An odd point
 * is paired with the cubic's start, which adds nothing. */
static void move(const bzr_cubic_task *task, vec2 change, state *s)
{
    for (size_t end = 0; end < 2; end++)
        s->at.handles[end] = bzr_max(s->at.handles[end] + change[end], task->least_handle);
    vec2 start = task->ends[0], chord = task->ends[1] - start;
    vec2 leaving = task->tangents[0] * (3 * s->at.handles[0]),
         arriving = task->tangents[1] * (3 * s->at.handles[1]);
    vec2 cube = (leaving - chord) + (arriving - chord), square = (chord - leaving) - cube;
    const twins c[] = {twins_of(leaving, leaving), twins_of(square, square), twins_of(cube, cube)};
    size_t pairs = (task->count + 1) / 2;
    twins points[BZR_MOST_FITTED_POINTS / 2], velocity;
    vec2 *t = bzr_as_vectors(s->at.parameters);
    for (size_t i = 0; i < pairs; i++) {
        bool both = 2 * i + 1 < task->count;
        points[i] =
            twins_of(task->points[2 * i] - start, (both ? task->points[2 * i + 1] : start) - start);
    }
    if (task->count % 2 == 1)
        t[pairs - 1] = (vec2){s->at.parameters[task->count - 1], 0};
    for (int step = 0; step < NEAREST_STEPS; step++)
        for (size_t i = 0; i < pairs; i++) {
            twins gap = gaps_at(c, points[i], t[i], &velocity);
            vec2 next = t[i] + dots(gap, velocity) / (dots(velocity, velocity) + DBL_MIN);
            t[i] = vec_min(vec_max(next, vec_splat(0)), vec_splat(1));
        }
    measure(task, c, points, s);
}

static vec2 shortened(const state *s, vec2 change, double fraction)
{
    double most = fraction * (s->at.handles[0] + s->at.handles[1]) / 2,
           size = bzr_max(fabs(change[0]), fabs(change[1]));
    return size > most ? change * (most / size) : change;
}

/* The best step in the direction that the points fix most firmly, a row of the equations. */
static void swell(const bzr_cubic_task *task, state *s)
{
    vec2 way = s->diagonal[0] > s->diagonal[1] ? (vec2){s->diagonal[0], s->coupling}
                                               : (vec2){s->coupling, s->diagonal[1]};
    double stiffness = bzr_dot(way * way, s->diagonal) + 2 * s->coupling * way[0] * way[1];
    if (stiffness > DBL_MIN)
        move(task, shortened(s, way * (bzr_dot(way, s->pull) / stiffness), LONGEST_STEP), s);
}

double bzr_chord_parameters(const bzr_cubic_task *task, double *parameters)
{
    vec2 previous = task->ends[0];
    double length = 0;
    for (size_t i = 0; i < task->count; i++) {
        length += bzr_length_of(task->points[i] - previous);
        parameters[i] = length;
        previous = task->points[i];
    }
    length += bzr_length_of(task->ends[1] - previous) + DBL_MIN;
    for (size_t i = 0; i < task->count; i++)
        parameters[i] /= length;
    return length;
}

/* Handles that are about right for a conic's arc, and parameters by chord length. */
static void guess_from_shape(const bzr_cubic_task *task, bzr_cubic_guess *guess)
{
    vec2 start = task->ends[0], end = task->ends[1];
    double length = bzr_chord_parameters(task, guess->parameters);
    /* The handles share two thirds of the length as the legs to the tangents' crossing do. Those
     * are as the sines of the opposite angles. Without a crossing ahead, they share it equally. */
    double first = bzr_cross(end - start, task->tangents[1]),
           second = bzr_cross(task->tangents[0], end - start);
    double fraction = first * second > 0 ? first / (first + second) : 0.5;
    guess->handles[0] = length * (2.0 / 3) * fraction;
    guess->handles[1] = length * (2.0 / 3) * (1 - fraction);
}

static void settle(const bzr_cubic_task *task, state *s)
{
    move(task, (vec2){0, 0}, s);
    if (s->worst > task->enough * task->enough)
        swell(task, s);
}

static void descend(const bzr_cubic_task *task, state *best)
{
    double stride = 1;
    for (int steps = 0, misses = 0; steps < MOST_STEPS && misses < MOST_MISSES; steps++) {
        vec2 diagonal = best->diagonal + DAMPING * (best->diagonal[0] + best->diagonal[1]);
        double determinant = diagonal[0] * diagonal[1] - best->coupling * best->coupling;
        if (best->worst <= task->enough * task->enough || !(determinant > DBL_MIN))
            return;
        vec2 change = (vec2){diagonal[1] * best->pull[0] - best->coupling * best->pull[1],
                             diagonal[0] * best->pull[1] - best->coupling * best->pull[0]} /
                      determinant;
        if (best->squares - bzr_dot(change, best->pull) > WORTHWHILE * best->squares)
            return;
        state next = *best;
        move(task, shortened(best, change, LONGEST_STEP) * stride, &next);
        swell(task, &next);
        if (next.squares < best->squares) {
            *best = next;
        } else {
            stride *= STEP_AFTER_MISS;
            misses++;
        }
    }
}

double bzr_fit_cubic(const bzr_cubic_task *task, const bzr_cubic_guess *hint, vec2 cubic[4])
{
    state best, other;
    if (hint) {
        best.at = *hint;
        settle(task, &best);
    }
    if (!hint || best.worst > task->enough * task->enough) {
        guess_from_shape(task, &other.at);
        settle(task, &other);
        if (!hint || other.squares < best.squares)
            best = other;
        descend(task, &best);
    }
    place(task, best.at.handles, cubic);
    return sqrt(best.worst);
}
