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

static vec slope_at(const bzr_branches *branches, double t)
{
    return (vec){bzr_value(branches->degree, branches->slopes[0], t, NULL),
                 bzr_value(branches->degree, branches->slopes[1], t, NULL)};
}

/* About the size of the terms whose sum is the slope. */
static double terms_at(const bzr_branches *branches, double t)
{
    size_t m = branches->degree;
    double sizes[m + 1];
    for (size_t i = 0; i <= m; i++)
        sizes[i] = fabs(branches->slopes[0][i]) + fabs(branches->slopes[1][i]);
    return bzr_value(m, sizes, t, NULL);
}

/* The slope under which the curve has stopped at t. Beside a collapsed handle any curve is slow,
 * but the next handle must still sweep its fan: so the zeros that it gives do not count. Under very
 * unequal weights, the rounding of the slope's own terms can be more than n floors. */
static double stillness(const bzr_branches *branches, double t)
{
    double still = branches->still;
    for (size_t end = 0; end < 2; end++)
        for (size_t i = 0; i < branches->segment->collapsed[end]; i++)
            still *= end ? 1 - t : t;
    if (!branches->segment->curve->rational)
        return still;
    return still + 8 * (double)branches->degree * BZR_ROUNDOFF * terms_at(branches, t);
}

/* Under very unequal weights the curve can stop and start again between two doubles. So the slope
 * is taken where it is least, within a grain of t; but not for running into a collapsed handle. */
static bool is_stop(const bzr_branches *branches, double t)
{
    if (!(t > 0 && t < 1))
        return false;
    double x, y;
    vec slope = {bzr_value(branches->degree, branches->slopes[0], t, &x),
                 bzr_value(branches->degree, branches->slopes[1], t, &y)};
    double slowing = (double)branches->segment->collapsed[1] / (1 - t);
    vec change = ((vec){x, y} + slope * slowing) * (GRAIN * t);
    double back = bzr_dot(slope, change) / bzr_max(bzr_dot(change, change), DBL_MIN);
    return bzr_within(slope - change * bzr_clamp(back, -1, 1), LEEWAY * stillness(branches, t));
}

static void restrict_slopes(const bzr_branches *branches, double low, double high, vec *out)
{
    size_t m = branches->degree;
    double c[m + 1];
    for (size_t axis = 0; axis < 2; axis++) {
        memcpy(c, branches->slopes[axis], sizeof c);
        bzr_restrict(m, c, low, high);
        for (size_t i = 0; i <= m; i++)
            out[i][axis] = c[i];
    }
}

/* A step from t to the middle of the roots that make its stop. Rounding scatters a root of
 * multiplicity k by the k-th root of a roundoff, but hardly moves their mean, which is the ratio of
 * two terms of the series about t. And k is the order of the first term to outgrow a stop. */
static double centre_stop(const bzr_branches *branches, double t)
{
    size_t m = branches->degree, k = 0;
    bool forwards = t < 0.5;
    vec piece[m + 1], terms[m + 1];
    restrict_slopes(branches, forwards ? t : 0, forwards ? 1 : t, piece);
    bzr_scale_pairs(m, piece, piece);
    double soonest = INFINITY, still = stillness(branches, t);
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
static size_t place_of(const bzr_branches *branches, double t)
{
    size_t at = 1;
    while (at < branches->count && branches->cuts[at] < t)
        at++;
    return at;
}

static void insert_cut(bzr_branches *branches, size_t at, double t)
{
    memmove(branches->cuts + at + 1, branches->cuts + at,
            (++branches->count - at) * sizeof(double));
    branches->cuts[at] = t;
}

static void add_stop(bzr_branches *branches, double t)
{
    if (!is_stop(branches, t) || branches->count > branches->degree)
        return;
    for (int step = 0; step < CENTRING_STEPS; step++) {
        double next = centre_stop(branches, t);
        if (next == t || !is_stop(branches, next))
            break;
        t = next;
    }
    /* Both axes find the same stop, and rounding may add more while the curve is at rest. */
    size_t at = place_of(branches, t);
    if ((at > 1 && is_stop(branches, (branches->cuts[at - 1] + t) / 2)) ||
        (at < branches->count && is_stop(branches, (branches->cuts[at] + t) / 2)))
        return;
    insert_cut(branches, at, t);
}

static void add_near_stop(bzr_branches *branches, double t)
{
    vec slope = slope_at(branches, t);
    double speed = bzr_length_of(slope);
    if (speed > branches->slow * (double)branches->degree * terms_at(branches, t) ||
        is_stop(branches, t) || branches->count > BZR_MOST_SLOPES)
        return;
    /* A cut at which the slope is much the same serves for this one too. */
    size_t at = place_of(branches, t);
    for (size_t i = at - 1; i <= at; i++)
        if (bzr_within(slope_at(branches, branches->cuts[i]) - slope, speed / 2) &&
            bzr_within(slope_at(branches, (branches->cuts[i] + t) / 2) - slope, speed / 2))
            return;
    insert_cut(branches, at, t);
}

/* At a stop, an axis changes sign if the multiplicity is odd, and its derivative does if it is
 * even. */
static void find_cuts(bzr_branches *branches)
{
    size_t m = branches->degree, count = 0;
    double roots[4 * m + 2], derivative[m + 1];
    for (size_t order = 0; order < 2 && order < m; order++)
        for (size_t axis = 0; axis < 2; axis++) {
            if (order > 0)
                bzr_differentiate(m, branches->slopes[axis], NULL, derivative);
            count += bzr_roots(m - order, order ? derivative : branches->slopes[axis], false,
                               roots + count);
        }
    for (size_t i = 0; i < count; i++)
        add_stop(branches, roots[i]);
    for (size_t i = 0; i < count; i++)
        add_near_stop(branches, roots[i]);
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

void bzr_find_branches(const bzr_segment_ends *segment, double slow, bzr_branches *branches)
{
    const bezier_curve *curve = segment->curve;
    const double *given = bzr_weights(curve);
    size_t n = curve->degree;
    double values[n + 1], weights[n + 1], least = 2;
    branches->segment = segment;
    branches->degree = bzr_derivative_degree(n, curve->rational);
    branches->weight_scale = given ? 1 / bzr_binade(bzr_largest(given, n + 1, 1)) : 1;
    for (size_t i = 0; i <= n; i++) {
        weights[i] = given ? given[i] * branches->weight_scale : 1;
        least = bzr_min(least, weights[i]);
    }
    branches->still = (double)n * segment->floor * least * least;
    branches->slow = slow;
    for (size_t axis = 0; axis < 2; axis++) {
        for (size_t i = 0; i <= n; i++)
            values[i] = own_point(segment, i)[axis];
        bzr_differentiate(n, values, given ? weights : NULL, branches->slopes[axis]);
    }
    branches->cuts[0] = 0;
    branches->cuts[1] = 1;
    branches->count = 1;
    find_cuts(branches);
}

bzr_form bzr_largest_form(const bezier_curve *curve)
{
    size_t m = bzr_derivative_degree(curve->degree, curve->rational);
    return (bzr_form){.points = (uint16_t)(curve->degree + 1),
                      .hodograph = (uint16_t)(m + 2),
                      .factor = (uint16_t)(m + 1),
                      .rational = curve->rational};
}

/* Raises the degree of a polynomial by one, in place. */
static void elevate(size_t n, vec *c)
{
    c[n + 1] = c[n];
    for (size_t i = n; i > 0; i--)
        c[i] += (c[i - 1] - c[i]) * ((double)i / (double)(n + 1));
}

static void place_points(const bzr_branches *branches, double low, double high, double scale,
                         bzr_form f, bzr_stroke_piece branch)
{
    const bezier_curve *curve = branches->segment->curve;
    size_t n = curve->degree;
    double c[3][n + 1];
    for (size_t i = 0; i <= n; i++) {
        c[2][i] = f.rational ? bzr_weights(curve)[i] * branches->weight_scale : 1;
        c[0][i] = curve->points[2 * i] * scale * c[2][i];
        c[1][i] = curve->points[2 * i + 1] * scale * c[2][i];
    }
    for (size_t k = 0; k < 3 && branches->count > 1; k++)
        bzr_restrict(n, c[k], low, high);
    for (size_t i = 0; i <= n; i++) {
        branch.points[i] = (vec){c[0][i], c[1][i]};
        branch.weights[f.rational ? i : 0] = f.rational ? c[2][i] : 1;
    }
    if (f.points > n)
        elevate(n, branch.points);
}

static void restrict_precisely(size_t n, bzr_double_double *c, double low, double high)
{
    bzr_double_double end = {.value = vec_splat(high)},
                      start = bzr_dd_quotient((bzr_double_double){.value = vec_splat(low)}, end);
    for (size_t level = 1; level <= n && high < 1; level++)
        for (size_t i = n; i >= level; i--)
            c[i] = bzr_dd_blend(c[i - 1], c[i], end);
    for (size_t level = n; level > 0 && low > 0; level--)
        for (size_t i = 0; i < level; i++)
            c[i] = bzr_dd_blend(c[i], c[i + 1], start);
}

/* The slopes of a leg. Each half of them comes from the control points as seen from its own end, so
 * it keeps its digits however slow that end is. */
static BZR_COLD void cut_slopes(const bzr_branches *branches, double low, double high, vec *slopes)
{
    const double *given = bzr_weights(branches->segment->curve);
    size_t n = branches->segment->curve->degree, m = branches->degree;
    bzr_double_double points[n + 1], lifts[n + 1];
    double values[n + 1], weights[n + 1], slope[m + 1];
    memset(slope, 0, sizeof slope); /* the analyser cannot see that bzr_differentiate fills it */
    for (size_t i = 0; i <= n; i++) {
        lifts[i] =
            (bzr_double_double){.value = vec_splat(given ? given[i] * branches->weight_scale : 1)};
        points[i] = bzr_exact_product(own_point(branches->segment, i), lifts[i].value);
    }
    restrict_precisely(n, points, low, high);
    if (given)
        restrict_precisely(n, lifts, low, high);
    for (size_t i = 0; i <= n; i++) {
        points[i] = bzr_dd_quotient(points[i], lifts[i]);
        weights[i] = lifts[i].value[0];
    }
    for (size_t end = 0; end < 2; end++)
        for (size_t axis = 0; axis < 2; axis++) {
            for (size_t i = 0; i <= n; i++)
                values[i] = bzr_dd_difference(points[i], points[end * n]).value[axis];
            bzr_differentiate(n, values, given ? weights : NULL, slope);
            for (size_t i = end * (m / 2 + 1); i <= m; i++)
                slopes[i][axis] = slope[i] / (high - low);
        }
}

/* If a leg ends in a stop at t, clears the slopes there that are only rounding. That includes the
 * grain of t: moving the end moves a slope by at most m times that share of the next one. */
static void clear_stop(const bzr_branches *branches, double t, double width, bool at_start,
                       vec *slopes)
{
    if (!is_stop(branches, t))
        return;
    size_t m = branches->degree;
    double still = LEEWAY * stillness(branches, t), share = (double)m * GRAIN * t / width;
    for (size_t i = 0; i <= m; i++) {
        vec *slope = slopes + (at_start ? i : m - i);
        double next = i < m ? bzr_length_of(slope[at_start ? 1 : -1]) : 0;
        if (i > 0 && !bzr_within(*slope, still + share * next))
            return;
        *slope = (vec){0, 0};
    }
}

bool bzr_make_branch(const bzr_branches *branches, size_t index, double scale, vec *room,
                     bzr_form *form)
{
    const bezier_curve *curve = branches->segment->curve;
    double low = branches->cuts[index], high = branches->cuts[index + 1];
    size_t m = branches->degree, first = low > 0 ? 0 : branches->segment->collapsed[0],
           last = high < 1 ? m : m - branches->segment->collapsed[1];
    vec slopes[m + 1];
    if (branches->count > 1) {
        cut_slopes(branches, low, high, slopes);
        clear_stop(branches, low, high - low, true, slopes);
        clear_stop(branches, high, high - low, false, slopes);
    } else {
        restrict_slopes(branches, 0, 1, slopes);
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
                   .hodograph = (uint16_t)(kept < 2 ? 2 : kept),
                   .factor = (uint16_t)(m > kept || curve->rational ? m - kept : 1),
                   .rational = curve->rational};
    bzr_stroke_piece branch = bzr_piece_in(f, room, 0);
    place_points(branches, low, high, scale, f, branch);

    /* Scaled, dividing by t^first (1 - t)^(m - last) only drops the coefficients that are 0. */
    bzr_scale_pairs(m, slopes, slopes);
    bzr_unscale_pairs(kept, slopes + first);
    double size = bzr_binade(bzr_largest((const double *)(slopes + first), 2 * kept + 2, 1));
    for (size_t i = 0; i <= kept; i++)
        branch.hodograph[i] = slopes[first + i] / size;
    for (size_t n = kept; n < f.hodograph; n++)
        elevate(n, branch.hodograph);
    for (size_t i = 0; i <= f.factor; i++)
        branch.factor[i] =
            i == first || kept == m ? scale / branches->segment->scale * (high - low) * size : 0;
    bzr_unscale_numbers(f.factor, branch.factor);
    return true;
}
