/* The unknowns are the two handles' lengths. The Gauss-Newton method minimises the squares of the
 * points' distances perpendicular to the cubic, so sliding along it costs nothing.
 *
 * Lengthening both handles swells the cubic, which is almost linear. Trading one for the other
 * mostly reparametrises it, so the best fits lie along a flat, curved valley, which a straight step
 * leaves. Each step is therefore followed by a swelling back into the valley, and only then
 * judged. */
#include "fit_cubic.h"

#include "plane/polynomial.h"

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

/* Changes the handles, follows with the nearest parameters, and measures the result. */
static void move(const bzr_cubic_task *task, vec2 change, state *s)
{
    vec2 cubic[4];
    double *parameters = s->at.parameters;
    for (size_t end = 0; end < 2; end++)
        s->at.handles[end] = bzr_max(s->at.handles[end] + change[end], task->least_handle);
    place(task, s->at.handles, cubic);
    for (int step = 0; step < NEAREST_STEPS; step++)
        for (size_t i = 0; i < task->count; i++) {
            bzr_moving_point at = bzr_moving_point_at(3, cubic, parameters[i]);
            parameters[i] = bzr_clamp(
                at.t + bzr_step_to_nearest(task->points[i] - at.point, at.velocity), 0, 1);
        }
    s->squares = s->worst = s->coupling = 0;
    s->diagonal = s->pull = (vec2){0, 0};
    for (size_t i = 0; i < task->count; i++) {
        double t = parameters[i], rest = 1 - t;
        bzr_moving_point at = bzr_moving_point_at(3, cubic, t);
        vec2 gap = task->points[i] - at.point, velocity = at.velocity;
        /* How far each handle moves the cubic there along its normal, times the speed. */
        vec2 effect = (vec2){rest * bzr_cross(task->tangents[0], velocity),
                             -t * bzr_cross(task->tangents[1], velocity)} *
                      (3 * t * rest);
        vec2 weighted = effect / (bzr_dot(velocity, velocity) + DBL_MIN);
        s->diagonal += weighted * effect;
        s->coupling += weighted[0] * effect[1];
        s->pull += weighted * bzr_cross(gap, velocity);
        s->squares += bzr_dot(gap, gap);
        s->worst = bzr_max(s->worst, bzr_dot(gap, gap));
    }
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
