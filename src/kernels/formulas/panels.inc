/* Cuts a curve in each lane into panels that pass the test of ellipses.inc. Each panel's swing
 * tells how wide the next may be. */
#ifndef BZR_KERNELS_FORMULAS_PANELS_INC
#define BZR_KERNELS_FORMULAS_PANELS_INC

#include "ellipses.inc"
#include "singularities.inc"

/* Rounding moves the terms by at most 2^-23 of the velocity's size on an ellipse of up to so many
 * bits. Term 0 must be over this fraction of that size, so that MOST_SWING covers it. */
#define MOST_BITS 64.0
#define LEAST_MEAN 0x1p-16
/* A denominator that swings by no more magnifies the speed on the ellipse at most 4 times. */
#define MOST_WEIGHT_SWING 0.5
/* The next panel aims at so much of the swing that is allowed, within these factors of the last. */
#define AIMED_SWING 0.8
#define MOST_SHRINKING 0.3
#define MOST_WIDENING 2.0
/* A panel that must be narrower is beside a cusp, where only the careful path makes headway. */
#define LEAST_PANEL 0x1p-14

typedef struct {
    /* In the power basis, which only the test uses. */
    vec numerators[BZR_PLAIN_COEFFICIENTS], denominator[BZR_VARIANT_DEGREE + 1];
    vec size, fraction; /* the velocity's, and the tolerance over it */
    vec girths[BZR_VARIANT_DEGREE + 1];
    bzr_plain_curve curve;
    bzr_panel_plan *plans;
    size_t lanes; /* that have a plan to fill */
} planner;

#define EACH_LANE(lane, p) \
    KEEP_ROLLED            \
    for (size_t lane = 0; lane < (p)->lanes; lane++)

BZR_INLINE vec_mask is_collapsed(size_t dimension, size_t m, const vec *handle)
{
    vec sum = vec_splat(-0.0);
    EACH_AXIS (axis, dimension)
        sum += vec_abs(handle[axis * (m + 1)]);
    return vec_equal(sum, vec_splat(0));
}

/* A collapsed handle is a factor t or 1 - t of the velocity, and so of the speed, where it is no
 * singularity. This takes those out and raises the degree again. The new size covers the factors
 * too, none of which passes 2 on an ellipse. */
BZR_INLINE void divide_out_handles(size_t dimension, size_t m, velocity *v)
{
    vec growth = vec_splat(1);
    EACH_FROM (round, 0, 2 * m) {
        ptrdiff_t inwards = round < m ? 1 : -1;
        vec *handle = v->numerators + (round < m ? 0 : m);
        vec_mask collapsed = is_collapsed(dimension, m, handle);
        if (!vec_any(collapsed))
            continue;
        EACH_AXIS (axis, dimension) {
            vec *c = handle + axis * (m + 1);
            for (size_t k = 0; k < m; k++, c += inwards)
                *c = vec_select(collapsed, *c + c[inwards], *c);
        }
        growth = vec_select(collapsed, growth + growth, growth);
    }
    v->size = growth * size_of(dimension, m, v->numerators);
}

BZR_INLINE void to_power_basis(size_t degree, const vec *scaled, vec *power)
{
    power[0] = scaled[0];
    EACH_FROM (i, 1, degree + 1) {
        power[i] = scaled[i] - power[i - 1];
        EACH_FROM (k, 1, i)
            power[i - k] -= power[i - k - 1];
    }
}

BZR_INLINE bool has_closed_form(bzr_plain_curve curve)
{
    return curve.dimension == 2 && !curve.rational && curve.degree - 2 <= 1;
}

/* Spoils the velocity, and returns the lanes that are plain. A variant leaves collapsed handles to
 * the kernel for any shape, which keeps it small. */
BZR_INLINE vec_mask start_planner(velocity *v, double tolerance, planner *p)
{
    size_t d = p->curve.dimension, n = p->curve.degree, m = bzr_velocity_degree_of(p->curve);
    double lightest = 1, heaviest = 1;
    if (p->curve.rational)
        EACH (i, n) {
            lightest = i ? bzr_min(lightest, p->curve.weights[i]) : p->curve.weights[0];
            heaviest = i ? bzr_max(heaviest, p->curve.weights[i]) : lightest;
        }
    /* The size is at most 2 n d times the magnitude, so this is at most the floor. */
    vec floor = v->size * (BZR_FLOOR / 2 / (double)(n * d) / (heaviest * heaviest));
    vec allowed = vec_max(vec_splat(tolerance), floor), growth = vec_splat(ERROR_FACTOR);
    if (p->curve.rational) {
        double least = (1 - MOST_WEIGHT_SWING) * lightest;
        growth *= 1 / (least * least);
        to_power_basis(n, v->denominator, p->denominator);
    }
    vec_mask plain = is_ordinary(v->size);
    if (!has_closed_form(p->curve)) {
        vec_mask collapsed =
            is_collapsed(d, m, v->numerators) | is_collapsed(d, m, v->numerators + m);
        if (BZR_IN_VARIANT)
            plain &= vec_not(collapsed);
        else if (vec_any(collapsed))
            divide_out_handles(d, m, v);
    }
    EACH_AXIS (axis, d)
        to_power_basis(m, v->numerators + axis * (m + 1), p->numerators + axis * (m + 1));

    vec bits = bits_between(v->size * growth, allowed, 1);
    double rules[LANES];
    vec girth;
    vec_store(rules, choose_rule(bits, &girth));
    girths_of_terms(m > n || !p->curve.rational ? m : n, girth, p->girths);
    EACH_LANE (lane, p)
        p->plans[lane].rule = (size_t)(int)rules[lane];
    p->size = v->size;
    p->fraction = allowed / v->size;
    return plain & vec_greater(vec_splat(MOST_BITS), bits);
}

/* Horner's rule in Chebyshev's basis, in which x T_k is the mean of its two neighbours. */
BZR_SHAPED void to_chebyshev(size_t degree, const vec *power, vec middle, vec radius, vec *c)
{
    vec half = 0.5 * radius;
    c[0] = power[degree];
    EACH_FROM (top, 0, degree) {
        vec from_below = power[degree - 1 - top];
        EACH (k, top) {
            vec own = c[k];
            c[k] =
                k < top ? middle * own + from_below + half * c[k + 1] : middle * own + from_below;
            from_below = (k == 0 ? radius : half) * own;
        }
        c[top + 1] = from_below;
    }
}

/* A panel's swing over what is allowed. */
BZR_INLINE vec load_of(const planner *p, vec from, vec to)
{
    size_t n = p->curve.degree, m = bzr_velocity_degree_of(p->curve), d = p->curve.dimension;
    vec radius = 0.5 * (to - from), middle = from + radius, c[BZR_PLAIN_COEFFICIENTS];
    BZR_ASSUME(d > 0);
    EACH_AXIS (axis, d)
        to_chebyshev(m, p->numerators + axis * (m + 1), middle, radius, c + axis * (m + 1));
    vec mean = dot_of_terms(d, m, c, 0, 0), least = LEAST_MEAN * p->size;
    vec swing = least * least;
    EACH_FROM (k, 1, m + 1)
        swing += vec_sqrt(squared_swing(d, m, c, k, mean, p->girths[k]));
    vec load = swing / (MOST_SWING * mean);
    if (!p->curve.rational)
        return load;
    to_chebyshev(n, p->denominator, middle, radius, c);
    swing = vec_splat(-0.0);
    EACH_FROM (k, 1, n + 1)
        swing += vec_abs(c[k]) * vec_sqrt(1.0 + p->girths[k]);
    return vec_max(swing / (MOST_WEIGHT_SWING * c[0]), load);
}

/* Ends a panel at `to` in the lanes where that has moved on. Writing in all spares a branch. */
BZR_INLINE void add_panels(const planner *p, vec to)
{
    double ends[LANES];
    vec_store(ends, to);
    EACH_LANE (lane, p) {
        bzr_panel_plan *plan = p->plans + lane;
        plan->edges[plan->count + 1] = ends[lane];
        plan->count += ends[lane] > plan->edges[plan->count];
    }
}

/* Both walks go on in the lanes that are `busy`, and return where each has got to. */
BZR_INLINE vec walk_past_roots(const planner *p, vec from, vec end, vec_mask busy)
{
    size_t m = p->curve.degree - 1;
    const vec *x = p->numerators, *y = x + m + 1;
    vec zero = vec_splat(0);
    complex_lanes roots[2];
    find_singularities(m == 2 ? (complex_lanes){x[2], y[2]} : (complex_lanes){zero, zero},
                       (complex_lanes){0.5 * x[1], 0.5 * y[1]}, (complex_lanes){x[0], y[0]},
                       vec_min(p->fraction, vec_splat(1)), roots);
    KEEP_ROLLED
    for (int step = 0; step < BZR_MOST_PANELS; step++) {
        if (!vec_any(busy))
            break;
        vec to = vec_min(clear_end(roots[0], p->girths[1], from, end),
                         clear_end(roots[1], p->girths[1], from, end));
        from = vec_select(busy, to, from);
        add_panels(p, from);
        busy &= vec_greater(end, from);
    }
    return from;
}

BZR_INLINE vec walk_by_tests(const planner *p, vec from, vec end, vec_mask busy)
{
    vec to = end;
    KEEP_ROLLED
    for (int step = 0; step < BZR_MOST_PANELS; step++) {
        if (!vec_any(busy))
            break;
        vec load = load_of(p, from, to);
        /* The swing goes about as the width. */
        vec width = (to - from) * vec_min(vec_max(AIMED_SWING / load, vec_splat(MOST_SHRINKING)),
                                          vec_splat(MOST_WIDENING));
        from = vec_select(busy & vec_greater(vec_splat(1), load), to, from);
        add_panels(p, from);
        busy &= vec_greater(end, from) & vec_greater(width, vec_splat(LEAST_PANEL));
        /* Two even panels are better than a wide one and a sliver. */
        vec rest = end - from;
        to = vec_select(vec_greater(rest, width), from + vec_min(width, 0.5 * rest), end);
    }
    return from;
}

/* Writes a plan for each of the first `lanes`. An empty interval gets no panels. */
BZR_INLINE void plan_panels(bzr_plain_curve curve, controls points, double from, double to,
                            double tolerance, size_t lanes, bzr_panel_plan *plans)
{
    planner p;
    p.curve = curve;
    p.plans = plans;
    p.lanes = lanes;
    velocity v;
    find_velocity(curve, points, &v);
    size_t size = bzr_size(curve.dimension, bzr_velocity_degree_of(curve));
    double numbers[BZR_PLAIN_COEFFICIENTS][LANES];
    EACH_FROM (i, 0, size)
        vec_store(numbers[i], v.numerators[i]);
    EACH_LANE (lane, &p) {
        plans[lane].count = 0;
        plans[lane].edges[0] = from;
        EACH_FROM (i, 0, size)
            plans[lane].numerators[i] = numbers[i][lane];
    }
    /* A rational curve comes alone. */
    if (curve.rational)
        EACH (i, curve.degree)
            plans->denominator[i] = v.denominator[i][0];
    vec_mask plain = start_planner(&v, tolerance, &p);
    vec start = vec_splat(from), end = vec_splat(to);
    vec_store(numbers[0], has_closed_form(curve) ? walk_past_roots(&p, start, end, plain)
                                                 : walk_by_tests(&p, start, end, plain));
    EACH_LANE (lane, &p)
        plans[lane].count = numbers[0][lane] == to ? plans[lane].count : 0;
}

#endif
