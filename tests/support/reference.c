/* All arithmetic is in twofolds, and in a unit near the largest coordinate, so that nothing
 * overflows. Only the results are long doubles. */
#include "reference.h"

#include "double_double.h"

#include <float.h>

enum { GRID = 512 };

double reference_floor(const bezier_curve *curve)
{
    return 0x1p-42 * largest_coordinate(curve);
}

/* Asks for a unit for each axis, where they are not mixed. */
#define OWN_UNITS 0

/* A power of two that brings a magnitude below 2: the bits of its exponent. */
static double unit_for(double magnitude)
{
    union {
        double value;
        uint64_t bits;
    } unit = {magnitude};
    unit.bits &= UINT64_C(0x7ff) << 52;
    return unit.bits ? unit.value : DBL_MIN;
}

static double largest_of(const double *x, size_t count, size_t stride)
{
    double largest = 0;
    for (size_t i = 0; i < count; i++)
        largest = fabs(x[i * stride]) > largest ? fabs(x[i * stride]) : largest;
    return largest;
}

static long double in_world(dd x, double unit)
{
    return ((long double)x.high + x.low) * unit;
}

/* The half of a curve that lies beside one end. At a fraction s of the way from there, the curve is
 * that end plus a quotient of two polynomials in s / (1 - s), whose terms these are. */
typedef struct {
    size_t degree, dimension;
    bool back; /* the end is t = 1 */
    double units[REFERENCE_AXES], end[REFERENCE_AXES];
    dd *terms; /* for each power, those of the axes and then the denominator's */
} half;

static size_t term_count(const bezier_curve *curve)
{
    return (bezier_curve_degree(curve) + 1) * (bezier_curve_dimension(curve) + 1);
}

/* From C(n, i) to C(n, i + 1). Up to degree 50, doubles do that exactly. */
static dd next_binomial(dd binomial, size_t n, size_t i)
{
    double above = (double)(n - i), below = (double)(i + 1);
    return n <= 50 ? dd_of(binomial.high * above / below)
                   : over(times(binomial, dd_of(above)), dd_of(below));
}

static half expand(const bezier_curve *curve, bool back, double unit, dd *terms)
{
    size_t n = bezier_curve_degree(curve), d = bezier_curve_dimension(curve);
    const double *p = bezier_curve_points(curve), *w = bezier_curve_weights(curve);
    half h = {.degree = n, .dimension = d, .back = back, .terms = terms};
    for (size_t k = 0; k < d; k++) {
        h.units[k] = unit == OWN_UNITS ? unit_for(largest_of(p + k, n + 1, d)) : unit;
        h.end[k] = p[(back ? n : 0) * d + k] / h.units[k];
    }
    /* Common factors cancel. These keep the weights, and binomials of up to 2^n, in range. */
    double weight_unit = w ? unit_for(largest_of(w, n + 1, 1)) : 1;
    dd binomial = dd_of(n > 512 ? 0x1p-512 : 1);
    for (size_t i = 0; i <= n; i++, terms += d + 1) {
        size_t index = back ? n - i : i;
        terms[d] = w ? times(binomial, dd_of(w[index] / weight_unit)) : binomial;
        for (size_t k = 0; k < d; k++)
            terms[k] = times(terms[d], two_sum(p[index * d + k] / h.units[k], -h.end[k]));
        binomial = next_binomial(binomial, n, i);
    }
    return h;
}

/* Horner's rule for the axes from `first` to before `end`, and the quotient rule unless `velocity`
 * is NULL. */
static void move_on(const half *h, dd t, size_t first, size_t end, dd *point, dd *velocity)
{
    size_t n = h->degree, d = h->dimension;
    dd one = dd_of(1), rest = h->back ? t : minus(one, t);
    dd ratio = over(h->back ? minus(one, t) : t, rest);
    dd value[REFERENCE_AXES + 1], rate[REFERENCE_AXES + 1];
    for (size_t j = first; j <= end; j++) {
        size_t k = j < end ? j : d;
        dd sum = h->terms[n * (d + 1) + k], derivative = dd_of(0);
        for (size_t i = n; i-- > 0;) {
            if (velocity)
                derivative = i + 1 == n ? sum : plus(times(derivative, ratio), sum);
            sum = plus(times(sum, ratio), h->terms[i * (d + 1) + k]);
        }
        value[j] = sum;
        rate[j] = derivative;
    }
    dd divisor = times(times(rest, rest), value[end]);
    for (size_t k = first; k < end; k++) {
        dd offset = over(value[k], value[end]);
        point[k] = plus(dd_of(h->end[k]), offset);
        if (!velocity)
            continue;
        dd drift = times(offset, rate[end]);
        velocity[k] = over(h->back ? minus(drift, rate[k]) : minus(rate[k], drift), divisor);
    }
}

static void move_once(const bezier_curve *curve, double t, double unit, dd *point, dd *velocity)
{
    dd terms[term_count(curve)];
    half h = expand(curve, t > 0.5, unit, terms);
    move_on(&h, dd_of(t), 0, h.dimension, point, velocity);
}

void reference_motion(const bezier_curve *curve, long double t, long double *point,
                      long double *velocity)
{
    dd terms[term_count(curve)], p[REFERENCE_AXES], v[REFERENCE_AXES];
    half h = expand(curve, t > 0.5, OWN_UNITS, terms);
    move_on(&h, (dd){(double)t, (double)(t - (double)t)}, 0, h.dimension, p, velocity ? v : NULL);
    for (size_t k = 0; k < h.dimension; k++) {
        point[k] = in_world(p[k], h.units[k]);
        if (velocity)
            velocity[k] = in_world(v[k], h.units[k]);
    }
}

void reference_velocity(const bezier_curve *curve, double t, double size, double *velocity)
{
    double unit = unit_for(size);
    dd p[REFERENCE_AXES], v[REFERENCE_AXES] = {0};
    move_once(curve, t, unit, p, v);
    for (size_t k = 0; k < bezier_curve_dimension(curve); k++)
        velocity[k] = size > 0 ? v[k].high / (size / unit) : 0;
}

static dd dot(size_t dimension, const dd *a, const dd *b)
{
    dd sum = dd_of(0);
    for (size_t k = 0; k < dimension; k++)
        sum = plus(sum, times(a[k], b[k]));
    return sum;
}

long double reference_separation(const bezier_curve *a, double s, const bezier_curve *b, double t)
{
    size_t d = bezier_curve_dimension(a);
    double unit = unit_for(fmax(largest_coordinate(a), largest_coordinate(b)));
    dd p[REFERENCE_AXES] = {0}, q[REFERENCE_AXES] = {0};
    move_once(a, s, unit, p, NULL);
    move_once(b, t, unit, q, NULL);
    for (size_t k = 0; k < d; k++)
        p[k] = minus(p[k], q[k]);
    return in_world(square_root(dot(d, p, p)), unit);
}

/* A function along a curve: the squared speed, or else the squared distance to `point`, or else a
 * coordinate times `sign`. */
typedef struct {
    const double *point;
    size_t axis;
    int sign;
    double unit;
    half halves[2];
} quantity;

/* `terms` is a buffer for both halves. */
static void prepare(quantity *q, const bezier_curve *curve, double magnitude, dd *terms)
{
    q->unit = q->sign ? OWN_UNITS : unit_for(fmax(largest_coordinate(curve), magnitude));
    q->halves[0] = expand(curve, false, q->unit, terms);
    q->halves[1] = expand(curve, true, q->unit, terms + term_count(curve));
}

static dd value_of(const quantity *q, dd t)
{
    const half *h = &q->halves[t.high > 0.5];
    dd p[REFERENCE_AXES], v[REFERENCE_AXES];
    if (q->sign) {
        move_on(h, t, q->axis, q->axis + 1, p, NULL);
        return (dd){q->sign * p[q->axis].high, q->sign * p[q->axis].low};
    }
    move_on(h, t, 0, h->dimension, p, q->point ? NULL : v);
    for (size_t k = 0; q->point && k < h->dimension; k++)
        v[k] = minus(p[k], dd_of(q->point[k] / q->unit));
    return dot(h->dimension, v, v);
}

static dd between(dd low, dd high, double fraction)
{
    return plus(low, times(minus(high, low), dd_of(fraction)));
}

/* The golden section search, until the bracket has shrunk by 2^-55. */
static dd narrow_down(const quantity *q, dd low, dd high)
{
    const double golden = 0.3819660112501051;
    dd best = between(low, high, golden), least = value_of(q, best);
    for (int step = 0; step < 80; step++) {
        bool rightwards = minus(best, low).high < minus(high, best).high;
        dd t = between(best, rightwards ? high : low, golden), value = value_of(q, t);
        if (is_below(value, least)) {
            *(rightwards ? &low : &high) = best;
            best = t;
            least = value;
        } else {
            *(rightwards ? &high : &low) = t;
        }
    }
    return best;
}

/* Each local minimum that shows on the grid, in order. A dip that doubles cannot see is none. */
static size_t local_minima(const quantity *q, double from, double to, dd *t)
{
    size_t count = 0;
    dd low = dd_of(from), high = dd_of(to), here = value_of(q, low);
    bool fell = true;
    for (int i = 0; i <= GRID; i++) {
        dd next = between(low, high, (double)(i + (i < GRID)) / GRID);
        dd after = value_of(q, next);
        if (fell && !is_below(after, here))
            t[count++] = narrow_down(q, between(low, high, (double)(i - (i > 0)) / GRID), next);
        fell = minus(here, after).high > 1e-17 * fabs(here.high);
        here = after;
    }
    return count;
}

static dd least(const quantity *q)
{
    dd t[GRID + 3] = {{0, 0}, {1, 0}}, best = value_of(q, t[0]);
    for (size_t i = 2 + local_minima(q, 0, 1, t + 2); i-- > 1;) {
        dd value = value_of(q, t[i]);
        best = is_below(value, best) ? value : best;
    }
    return best;
}

/* The tanh-sinh rule, whose nodes crowd towards the ends, where the cusps have been put. Its nodes
 * and weights are doubles, whose roundings mostly average out. */
static dd integral(const quantity *q, dd low, dd high)
{
    enum { STEPS = 64, NODES = 7 * STEPS / 2 };
    static double offsets[NODES], weights[NODES];
    for (int i = weights[0] == 0 ? 0 : NODES; i < NODES; i++) {
        double x = (i + 0.5) / STEPS, y = 2 * sinh(x);
        offsets[i] = 1 / (1 + exp(2 * y));
        weights[i] = cosh(x) / (cosh(y) * cosh(y) * STEPS);
    }
    dd sum = dd_of(0);
    for (int i = 0; i < NODES; i++) {
        dd both = plus(square_root(value_of(q, between(low, high, offsets[i]))),
                       square_root(value_of(q, between(high, low, offsets[i]))));
        sum = plus(sum, times(both, dd_of(weights[i])));
    }
    return times(sum, minus(high, low));
}

long double reference_length(const bezier_curve *curve, double t0, double t1)
{
    dd terms[2 * term_count(curve)], t[GRID + 3], sum = dd_of(0);
    quantity speed = {0};
    prepare(&speed, curve, 0, terms);
    size_t count = local_minima(&speed, fmin(t0, t1), fmax(t0, t1), t + 1);
    t[0] = dd_of(fmin(t0, t1));
    t[count + 1] = dd_of(fmax(t0, t1));
    for (size_t i = 0; i <= count; i++)
        sum = plus(sum, integral(&speed, t[i], t[i + 1]));
    return in_world(sum, speed.unit);
}

long double reference_distance(const bezier_curve *curve, double t, const double *point)
{
    dd terms[2 * term_count(curve)];
    quantity q = {.point = point};
    prepare(&q, curve, largest_of(point, bezier_curve_dimension(curve), 1), terms);
    return in_world(square_root(value_of(&q, dd_of(t))), q.unit);
}

long double reference_nearest(const bezier_curve *curve, const double *point)
{
    dd terms[2 * term_count(curve)];
    quantity q = {.point = point};
    prepare(&q, curve, largest_of(point, bezier_curve_dimension(curve), 1), terms);
    return in_world(square_root(least(&q)), q.unit);
}

long double reference_extreme(const bezier_curve *curve, size_t axis, int sign)
{
    dd terms[2 * term_count(curve)];
    quantity q = {.axis = axis, .sign = sign};
    prepare(&q, curve, 0, terms);
    return sign * in_world(least(&q), q.halves[0].units[axis]);
}

long double reference_deviation(const bezier_curve *curve, double t0, double t1,
                                const double *start, const double *end)
{
    size_t d = bezier_curve_dimension(curve);
    dd terms[2 * term_count(curve)], chord[REFERENCE_AXES] = {0}, worst = dd_of(0);
    quantity q = {0};
    prepare(&q, curve, fmax(largest_of(start, d, 1), largest_of(end, d, 1)), terms);
    for (size_t k = 0; k < d; k++)
        chord[k] = two_sum(end[k] / q.unit, -start[k] / q.unit);
    dd chord_square = dot(d, chord, chord);
    for (int i = 1; i < 64; i++) {
        dd t = between(dd_of(t0), dd_of(t1), i / 64.0), p[REFERENCE_AXES] = {0};
        move_on(&q.halves[t.high > 0.5], t, 0, d, p, NULL);
        for (size_t k = 0; k < d; k++)
            p[k] = minus(p[k], dd_of(start[k] / q.unit));
        dd along = dot(d, p, chord);
        dd fraction = along.high <= 0                 ? dd_of(0)
                      : is_below(along, chord_square) ? over(along, chord_square)
                                                      : dd_of(1);
        for (size_t k = 0; k < d; k++)
            p[k] = minus(p[k], times(fraction, chord[k]));
        dd square = dot(d, p, p);
        worst = is_below(worst, square) ? square : worst;
    }
    return in_world(square_root(worst), q.unit);
}
