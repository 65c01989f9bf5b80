/* path/cusps.h finds only the stops that turn back, and directions near them. A pen needs every
 * stop, and the direction at it to the last digit: so each is located as a multiple root, and
 * divided out. Where a curve nearly stops, its velocity is a small difference of large terms, and
 * rounding would swing the pen. So a leg ends there too, and is cut in twice the precision. */
#include "branches.h"

#include "algebra/double_double.h"
#include "kernels/formulas/bernstein.h"
#include "measure/roots.h"

/* A stop is found as a root of one axis, where the speed is up to sqrt(2) times its least. */
#define LEEWAY 1.5
/* As a share of t: how far the double that stands for a stop may be from it. */
#define GRAIN (4 * BZR_ROUNDOFF)
enum { CENTRING_STEPS = 8 }; /* each doubles the digits, once the root's multiplicity shows */

static vec slope_at(const bzr_legs *legs, double t)
{
    return (vec){bzr_value(legs->degree, legs->slopes[0], t, NULL),
                 bzr_value(legs->degree, legs->slopes[1], t, NULL)};
}

/* About the size of the terms whose sum is the slope. */
static double terms_at(const bzr_legs *legs, double t)
{
    size_t m = legs->degree;
    double sizes[m + 1];
    for (size_t i = 0; i <= m; i++)
        sizes[i] = fabs(legs->slopes[0][i]) + fabs(legs->slopes[1][i]);
    return bzr_value(m, sizes, t, NULL);
}

/* The slope under which the curve has stopped at t. Beside a collapsed handle any curve is slow,
 * but the next handle must still sweep its fan: so the zeros that it gives do not count. Under very
 * unequal weights, the rounding of the slope's own terms can be more than n floors. */
static double stillness(const bzr_legs *legs, double t)
{
    double still = legs->still;
    for (size_t end = 0; end < 2; end++)
        for (size_t i = 0; i < legs->segment->collapsed[end]; i++)
            still *= end ? 1 - t : t;
    if (!legs->segment->curve->rational)
        return still;
    return still + 8 * (double)legs->degree * BZR_ROUNDOFF * terms_at(legs, t);
}

/* Under very unequal weights the curve can stop and start again between two doubles. So the slope
 * is taken where it is least, within a grain of t; but not for running into a collapsed handle. */
static bool is_stop(const bzr_legs *legs, double t)
{
    if (!(t > 0 && t < 1))
        return false;
    double x, y;
    vec slope = {bzr_value(legs->degree, legs->slopes[0], t, &x),
                 bzr_value(legs->degree, legs->slopes[1], t, &y)};
    double slowing = (double)legs->segment->collapsed[1] / (1 - t);
    vec change = ((vec){x, y} + slope * slowing) * (GRAIN * t);
    double back = bzr_dot(slope, change) / bzr_max(bzr_dot(change, change), DBL_MIN);
    return bzr_within(slope - change * bzr_clamp(back, -1, 1), LEEWAY * stillness(legs, t));
}

static void restrict_slopes(const bzr_legs *legs, double low, double high, vec *out)
{
    size_t m = legs->degree;
    double c[m + 1];
    for (size_t axis = 0; axis < 2; axis++) {
        memcpy(c, legs->slopes[axis], sizeof c);
        bzr_restrict(m, c, low, high);
        for (size_t i = 0; i <= m; i++)
            out[i][axis] = c[i];
    }
}

/* A step from t to the middle of the roots that make its stop. Rounding scatters a root of
 * multiplicity k by the k-th root of a roundoff, but hardly moves their mean, which is the ratio of
 * two terms of the series about t. And k is the order of the first term to outgrow a stop. */
static double centre_stop(const bzr_legs *legs, double t)
{
    size_t m = legs->degree, k = 0;
    bool forwards = t < 0.5;
    vec piece[m + 1], terms[m + 1];
    restrict_slopes(legs, forwards ? t : 0, forwards ? 1 : t, piece);
    bzr_scale_pairs(m, piece, piece);
    double soonest = INFINITY, still = stillness(legs, t);
    for (size_t i = 0; i <= m; i++) {
        terms[i] = piece[forwards ? i : m - i];
        double size = bzr_length_of(terms[i]);
        double distance = i > 0 && size > still ? bzr_nth_root(still / size, i) : INFINITY;
        k = distance < soonest ? i : k;
        soonest = bzr_min(distance, soonest);
    }
    if (k == 0)
        return t;
    /* The series is in u = s / (1 - s), where s runs from t to the farther end. */
    double u = -bzr_dot(terms[k - 1], terms[k]) / ((double)k * bzr_dot(terms[k], terms[k]));
    return t + u / (1 + u) * (forwards ? 1 - t : -t);
}

/* The index of the first cut at or after t. */
static size_t place_of(const bzr_legs *legs, double t)
{
    size_t at = 1;
    while (at < legs->count && legs->cuts[at] < t)
        at++;
    return at;
}

static void insert_cut(bzr_legs *legs, size_t at, double t)
{
    memmove(legs->cuts + at + 1, legs->cuts + at, (++legs->count - at) * sizeof(double));
    legs->cuts[at] = t;
}

static void add_stop(bzr_legs *legs, double t)
{
    if (!is_stop(legs, t) || legs->count > legs->degree)
        return;
    for (int step = 0; step < CENTRING_STEPS; step++) {
        double next = centre_stop(legs, t);
        if (next == t || !is_stop(legs, next))
            break;
        t = next;
    }
    /* Both axes find the same stop, and rounding may add more while the curve is at rest. */
    size_t at = place_of(legs, t);
    if ((at > 1 && is_stop(legs, (legs->cuts[at - 1] + t) / 2)) ||
        (at < legs->count && is_stop(legs, (legs->cuts[at] + t) / 2)))
        return;
    insert_cut(legs, at, t);
}

static void add_near_stop(bzr_legs *legs, double t)
{
    vec slope = slope_at(legs, t);
    double speed = bzr_length_of(slope);
    if (speed > legs->slow * (double)legs->degree * terms_at(legs, t) || is_stop(legs, t) ||
        legs->count > BZR_MOST_SLOPES)
        return;
    /* A cut at which the slope is much the same serves for this one too. */
    size_t at = place_of(legs, t);
    for (size_t i = at - 1; i <= at; i++)
        if (bzr_within(slope_at(legs, legs->cuts[i]) - slope, speed / 2) &&
            bzr_within(slope_at(legs, (legs->cuts[i] + t) / 2) - slope, speed / 2))
            return;
    insert_cut(legs, at, t);
}

/* At a stop, an axis changes sign if the multiplicity is odd, and its derivative does if it is
 * even. */
static void find_cuts(bzr_legs *legs)
{
    size_t m = legs->degree, count = 0;
    double roots[4 * m + 2], derivative[m + 1];
    for (size_t order = 0; order < 2 && order < m; order++)
        for (size_t axis = 0; axis < 2; axis++) {
            if (order > 0)
                bzr_slope(m, legs->slopes[axis], NULL, derivative);
            count +=
                bzr_roots(m - order, order ? derivative : legs->slopes[axis], false, roots + count);
        }
    for (size_t i = 0; i < count; i++)
        add_stop(legs, roots[i]);
    for (size_t i = 0; i < count; i++)
        add_near_stop(legs, roots[i]);
}

/* In the segment's own unit. Handles of no length become exactly so, and their slopes exactly 0. */
static vec own_point(const bzr_segment_ends *segment, size_t i)
{
    size_t first = segment->collapsed[0], last = segment->curve->degree - segment->collapsed[1];
    return vec_load(bzr_point(segment->curve, i < first  ? first
                                              : i > last ? last
                                                         : i)) *
           segment->scale;
}

void bzr_find_legs(const bzr_segment_ends *segment, double slow, bzr_legs *legs)
{
    const bezier_curve *curve = segment->curve;
    const double *given = bzr_weights(curve);
    size_t n = curve->degree;
    double values[n + 1], weights[n + 1], least = 2;
    legs->segment = segment;
    legs->degree = bzr_slope_degree(n, curve->rational);
    legs->weight_scale = given ? 1 / bzr_binade(bzr_largest(given, n + 1, 1)) : 1;
    for (size_t i = 0; i <= n; i++) {
        weights[i] = given ? given[i] * legs->weight_scale : 1;
        least = bzr_min(least, weights[i]);
    }
    legs->still = (double)n * segment->floor * least * least;
    legs->slow = slow;
    for (size_t axis = 0; axis < 2; axis++) {
        for (size_t i = 0; i <= n; i++)
            values[i] = own_point(segment, i)[axis];
        bzr_slope(n, values, given ? weights : NULL, legs->slopes[axis]);
    }
    legs->cuts[0] = 0;
    legs->cuts[1] = 1;
    legs->count = 1;
    find_cuts(legs);
}

bzr_form bzr_largest_form(const bezier_curve *curve)
{
    size_t m = bzr_slope_degree(curve->degree, curve->rational);
    return (bzr_form){.points = (uint16_t)(curve->degree + 1),
                      .heading = (uint16_t)(m + 2),
                      .pace = (uint16_t)(m + 1),
                      .rational = curve->rational};
}

/* Raises the degree of a polynomial by one, in place. */
static void elevate(size_t n, vec *c)
{
    c[n + 1] = c[n];
    for (size_t i = n; i > 0; i--)
        c[i] += (c[i - 1] - c[i]) * ((double)i / (double)(n + 1));
}

static void place_points(const bzr_legs *legs, double low, double high, double scale, bzr_form f,
                         bzr_piece leg)
{
    const bezier_curve *curve = legs->segment->curve;
    size_t n = curve->degree;
    double c[3][n + 1];
    for (size_t i = 0; i <= n; i++) {
        c[2][i] = f.rational ? bzr_weights(curve)[i] * legs->weight_scale : 1;
        c[0][i] = curve->points[2 * i] * scale * c[2][i];
        c[1][i] = curve->points[2 * i + 1] * scale * c[2][i];
    }
    for (size_t k = 0; k < 3 && legs->count > 1; k++)
        bzr_restrict(n, c[k], low, high);
    for (size_t i = 0; i <= n; i++) {
        leg.points[i] = (vec){c[0][i], c[1][i]};
        leg.weights[f.rational ? i : 0] = f.rational ? c[2][i] : 1;
    }
    if (f.points > n)
        elevate(n, leg.points);
}

static void restrict_precisely(size_t n, twofold *c, double low, double high)
{
    twofold end = {.value = vec_splat(high)},
            start = quotient((twofold){.value = vec_splat(low)}, end);
    for (size_t level = 1; level <= n && high < 1; level++)
        for (size_t i = n; i >= level; i--)
            c[i] = blend(c[i - 1], c[i], end);
    for (size_t level = n; level > 0 && low > 0; level--)
        for (size_t i = 0; i < level; i++)
            c[i] = blend(c[i], c[i + 1], start);
}

/* The slopes of a leg. Each half of them comes from the control points as seen from its own end, so
 * it keeps its digits however slow that end is. */
static BZR_COLD void cut_slopes(const bzr_legs *legs, double low, double high, vec *slopes)
{
    const double *given = bzr_weights(legs->segment->curve);
    size_t n = legs->segment->curve->degree, m = legs->degree;
    twofold points[n + 1], lifts[n + 1];
    double values[n + 1], weights[n + 1], slope[m + 1];
    memset(slope, 0, sizeof slope); /* the analyser cannot see that bzr_slope fills it */
    for (size_t i = 0; i <= n; i++) {
        lifts[i] = (twofold){.value = vec_splat(given ? given[i] * legs->weight_scale : 1)};
        points[i] = exact_product(own_point(legs->segment, i), lifts[i].value);
    }
    restrict_precisely(n, points, low, high);
    if (given)
        restrict_precisely(n, lifts, low, high);
    for (size_t i = 0; i <= n; i++) {
        points[i] = quotient(points[i], lifts[i]);
        weights[i] = lifts[i].value[0];
    }
    for (size_t end = 0; end < 2; end++)
        for (size_t axis = 0; axis < 2; axis++) {
            for (size_t i = 0; i <= n; i++)
                values[i] = difference(points[i], points[end * n]).value[axis];
            bzr_slope(n, values, given ? weights : NULL, slope);
            for (size_t i = end * (m / 2 + 1); i <= m; i++)
                slopes[i][axis] = slope[i] / (high - low);
        }
}

/* If a leg ends in a stop at t, clears the slopes there that are only rounding. That includes the
 * grain of t: moving the end moves a slope by at most m times that share of the next one. */
static void clear_stop(const bzr_legs *legs, double t, double width, bool at_start, vec *slopes)
{
    if (!is_stop(legs, t))
        return;
    size_t m = legs->degree;
    double still = LEEWAY * stillness(legs, t), share = (double)m * GRAIN * t / width;
    for (size_t i = 0; i <= m; i++) {
        vec *slope = slopes + (at_start ? i : m - i);
        double next = i < m ? bzr_length_of(slope[at_start ? 1 : -1]) : 0;
        if (i > 0 && !bzr_within(*slope, still + share * next))
            return;
        *slope = (vec){0, 0};
    }
}

bool bzr_make_leg(const bzr_legs *legs, size_t index, double scale, vec *room, bzr_form *form)
{
    const bezier_curve *curve = legs->segment->curve;
    double low = legs->cuts[index], high = legs->cuts[index + 1];
    size_t m = legs->degree, first = low > 0 ? 0 : legs->segment->collapsed[0],
           last = high < 1 ? m : m - legs->segment->collapsed[1];
    vec slopes[m + 1];
    if (legs->count > 1) {
        cut_slopes(legs, low, high, slopes);
        clear_stop(legs, low, high - low, true, slopes);
        clear_stop(legs, high, high - low, false, slopes);
    } else {
        restrict_slopes(legs, 0, 1, slopes);
    }
    while (first <= last && bzr_within(slopes[first], 0))
        first++;
    while (last > first && bzr_within(slopes[last], 0))
        last--;
    if (first > last)
        return false;

    size_t kept = last - first;
    bzr_form f = *form =
        (bzr_form){.points = curve->degree == 2 && !curve->rational ? 3 : curve->degree,
                   .heading = (uint16_t)(kept < 2 ? 2 : kept),
                   .pace = (uint16_t)(m > kept || curve->rational ? m - kept : 1),
                   .rational = curve->rational};
    bzr_piece leg = bzr_piece_in(f, room, 0);
    place_points(legs, low, high, scale, f, leg);

    /* Scaled, dividing by t^first (1 - t)^(m - last) only drops the coefficients that are 0. */
    bzr_scale_pairs(m, slopes, slopes);
    bzr_unscale_pairs(kept, slopes + first);
    double size = bzr_binade(bzr_largest((const double *)(slopes + first), 2 * kept + 2, 1));
    for (size_t i = 0; i <= kept; i++)
        leg.heading[i] = slopes[first + i] / size;
    for (size_t n = kept; n < f.heading; n++)
        elevate(n, leg.heading);
    for (size_t i = 0; i <= f.pace; i++)
        leg.pace[i] =
            i == first || kept == m ? scale / legs->segment->scale * (high - low) * size : 0;
    bzr_unscale_numbers(f.pace, leg.pace);
    return true;
}
