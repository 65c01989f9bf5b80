/* A stationary point is a common root of both axes of the velocity. Rounding may leave it a root of
 * only one, or scatter it into several. So the roots of each axis are only candidates: those near
 * which the speed is small enough are moved to the middle of their cluster, and kept once. */
#include "stationary.h"

#include "measure/roots.h"

/* Times the resting speed. If the root of one axis is faster than this, the least speed nearby is
 * within a thousandth of that at a root of the other, or of its derivative. */
#define LEEWAY 32
/* For each degree: the rounding of a rational curve's velocity, as a fraction of its terms. */
#define TERM_ROUNDING (12 * BZR_ROUNDOFF)
/* Each step of centring doubles the digits, and each of descent divides the excess by e. */
enum { STEPS = 8 };

void bzr_find_velocity(const bzr_controls *c, double floor, const size_t collapsed[2],
                       bzr_velocity *v)
{
    double least = c->weights ? c->weights[0] : 1;
    for (size_t i = 1; c->weights && i <= c->degree; i++)
        least = bzr_min(least, c->weights[i]);
    v->degree = bzr_velocity_degree(c);
    v->rational = c->weights != NULL;
    v->at_rest = (double)c->degree * floor * least * least;
    for (size_t k = 0; k < 2; k++) {
        v->collapsed[k] = collapsed[k];
        bzr_axis_velocity(c, k, v->axes[k]);
    }
}

/* Also its `rate` of change, unless that is NULL. */
static vec2 value_at(const bzr_velocity *v, double t, vec2 *rate)
{
    double x, y;
    vec2 value = {bzr_value(v->degree, v->axes[X], t, &x), bzr_value(v->degree, v->axes[Y], t, &y)};
    if (rate)
        *rate = (vec2){x, y};
    return value;
}

/* About the size of the terms whose sum is that value. */
static double terms_at(const bzr_velocity *v, double t)
{
    double sizes[v->degree + 1];
    for (size_t i = 0; i <= v->degree; i++)
        sizes[i] = fabs(v->axes[X][i]) + fabs(v->axes[Y][i]);
    return bzr_value(v->degree, sizes, t, NULL);
}

/* Beside a collapsed handle any curve is slow, yet it has a direction there. So the threshold falls
 * as the speed does, and those zeros do not count. Under very unequal weights, the rounding of the
 * velocity's own terms can be more than the floor's effect. */
double bzr_resting_speed(const bzr_velocity *v, double t)
{
    double speed = v->at_rest;
    for (size_t end = 0; end < 2; end++)
        for (size_t i = 0; i < v->collapsed[end]; i++)
            speed *= end ? 1 - t : t;
    return v->rational ? speed + (double)v->degree * TERM_ROUNDING * terms_at(v, t) : speed;
}

/* Under very unequal weights the curve can stop and start again between two doubles. So the
 * velocity is taken where it is least within the error of t, apart from its fall towards a
 * collapsed end. */
bool bzr_is_stationary(const bzr_velocity *v, double t)
{
    if (!(t > 0 && t < 1))
        return false;
    vec2 rate, value = value_at(v, t, &rate);
    double slowing = (double)v->collapsed[1] / (1 - t);
    vec2 change = (rate + value * slowing) * (BZR_STATIONARY_ERROR * t);
    double back = bzr_step_to_nearest(value, change);
    return bzr_within(value - change * bzr_clamp(back, -1, 1), bzr_resting_speed(v, t));
}

/* A step from t to the middle of the roots that make its stationary point. Rounding scatters a root
 * of multiplicity k by the k-th root of a roundoff, but hardly moves their mean, which is the ratio
 * of two terms of the series about t. And k is the order of the first term to outgrow the
 * threshold. */
static double centre(const bzr_velocity *v, double t)
{
    size_t m = v->degree, k = 0;
    bool forwards = t < 0.5;
    vec2 terms[m + 1];
    for (size_t i = 0; i <= m; i++)
        terms[i] = (vec2){v->axes[X][i], v->axes[Y][i]};
    bzr_restrict_vectors(m, terms, forwards ? t : 0, forwards ? 1 : t);
    bzr_to_scaled_vectors(m, terms, terms);
    if (!forwards)
        bzr_reverse_vectors(m, terms);
    double soonest = INFINITY, least = bzr_resting_speed(v, t);
    for (size_t i = 1; i <= m; i++) {
        double size = bzr_length_of(terms[i]);
        double distance = size > least ? bzr_nth_root(least / size, i) : INFINITY;
        k = distance < soonest ? i : k;
        soonest = bzr_min(distance, soonest);
    }
    if (k == 0)
        return t;
    /* The series is in u = s / (1 - s), where s runs from t to the farther end. */
    double u = -bzr_dot(terms[k - 1], terms[k]) / ((double)k * bzr_dot(terms[k], terms[k]));
    return t + u / (1 + u) * (forwards ? 1 - t : -t);
}

/* Parameters in order, from 0 to 1. */
typedef struct {
    size_t intervals;
    double *t;
} partition;

/* The index of the first cut at or after t. */
static size_t place_of(const partition *cuts, double t)
{
    size_t at = 1;
    while (at < cuts->intervals && cuts->t[at] < t)
        at++;
    return at;
}

static void insert(partition *cuts, size_t at, double t)
{
    memmove(cuts->t + at + 1, cuts->t + at, (++cuts->intervals - at) * sizeof(double));
    cuts->t[at] = t;
}

static void add_if_stationary(const bzr_velocity *v, double t, partition *cuts)
{
    /* Gauss-Newton steps descend from a candidate that is only a little too fast. */
    for (int step = 0; !bzr_is_stationary(v, t); step++) {
        vec2 rate, value = value_at(v, t, &rate);
        if (step == STEPS || !(t > 0 && t < 1) ||
            !bzr_within(value, LEEWAY * bzr_resting_speed(v, t)))
            return;
        t -= bzr_step_to_nearest(value, rate);
    }
    for (int step = 0; step < STEPS; step++) {
        double next = centre(v, t);
        if (next == t || !bzr_is_stationary(v, next))
            break;
        t = next;
    }
    /* It is one that is already known if the curve is at rest between them too. */
    size_t at = place_of(cuts, t);
    if (cuts->intervals > v->degree ||
        (at > 1 && bzr_is_stationary(v, (cuts->t[at - 1] + t) / 2)) ||
        (at < cuts->intervals && bzr_is_stationary(v, (cuts->t[at] + t) / 2)))
        return;
    insert(cuts, at, t);
}

static void add_if_slow(const bzr_velocity *v, double t, double slow, partition *cuts)
{
    vec2 value = value_at(v, t, NULL);
    double speed = bzr_length_of(value);
    if (speed > slow * (double)v->degree * terms_at(v, t) || bzr_is_stationary(v, t) ||
        cuts->intervals > BZR_MOST_VELOCITY_TERMS)
        return;
    /* A cut at which the velocity is much the same serves for this one too. So does a stationary
     * point towards which the curve only slows down. */
    size_t at = place_of(cuts, t);
    for (size_t i = at - 1; i <= at; i++) {
        vec2 between = value_at(v, (cuts->t[i] + t) / 2, NULL);
        if (bzr_is_stationary(v, cuts->t[i])
                ? bzr_within(between, speed)
                : bzr_within(value_at(v, cuts->t[i], NULL) - value, speed / 2) &&
                      bzr_within(between - value, speed / 2))
            return;
    }
    insert(cuts, at, t);
}

/* Whether all coefficients lead one way, by more than any threshold above. Most curves' do. */
static bool keeps_moving(const bzr_velocity *v, double slow)
{
    size_t m = v->degree;
    vec2 way = bzr_unit((vec2){v->axes[X][0] + v->axes[X][m], v->axes[Y][0] + v->axes[Y][m]});
    double least = INFINITY, terms = 0;
    for (size_t i = 0; i <= m; i++) {
        least = bzr_min(least, v->axes[X][i] * way[X] + v->axes[Y][i] * way[Y]);
        terms = bzr_max(terms, fabs(v->axes[X][i]) + fabs(v->axes[Y][i]));
    }
    return least > 2 * (v->at_rest + (slow + 2 * TERM_ROUNDING) * (double)m * terms);
}

/* An axis changes sign at a root of odd multiplicity, and its derivative at one of even. */
size_t bzr_find_stationary_points(const bzr_velocity *v, double slow,
                                  double cuts[BZR_MOST_VELOCITY_TERMS + 2])
{
    partition found = {.intervals = 1, .t = cuts};
    cuts[0] = 0;
    cuts[1] = 1;
    if (keeps_moving(v, slow))
        return 1;
    size_t m = v->degree, count = 0;
    double roots[4 * m + 2], derivative[m + 1];
    for (size_t order = 0; order < 2 && order < m; order++)
        for (size_t axis = 0; axis < 2; axis++) {
            if (order > 0)
                bzr_differentiate(m, v->axes[axis], NULL, derivative);
            count += bzr_roots(m - order, order ? derivative : v->axes[axis], false, roots + count);
        }
    for (size_t i = 0; i < count; i++)
        add_if_stationary(v, roots[i], &found);
    for (size_t i = 0; slow > 0 && i < count; i++)
        add_if_slow(v, roots[i], slow, &found);
    return found.intervals;
}
