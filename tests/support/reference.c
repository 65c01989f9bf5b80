#include "reference.h"

#include <math.h>

typedef long double real;

enum { GRID = 512 };

double reference_floor(const bezier_curve *curve)
{
    return 0x1p-42 * largest_coordinate(curve);
}

/* Sums the basis, term by term from the nearer end, and applies the quotient rule. */
void reference_motion(const bezier_curve *curve, real t, real *point, real *velocity)
{
    size_t n = bezier_curve_degree(curve), d = bezier_curve_dimension(curve);
    const double *p = bezier_curve_points(curve), *weights = bezier_curve_weights(curve);
    int back = t > 0.5L;
    real s = back ? 1 - t : t, ratio = s / (1 - s), basis = 1;
    for (size_t i = 1; i < n; i++)
        basis *= 1 - s;
    real value[REFERENCE_AXES + 1] = {0}, slope[REFERENCE_AXES + 1] = {0};
    for (size_t i = 0; i < n; i++) {
        size_t a = back ? n - i : i, b = back ? a - 1 : a + 1;
        for (size_t k = 0; k <= d; k++) {
            real x = (k < d ? (real)p[a * d + k] - p[k] : 1) * (weights ? weights[a] : 1);
            real y = (k < d ? (real)p[b * d + k] - p[k] : 1) * (weights ? weights[b] : 1);
            value[k] += basis * ((1 - s) * x + s * y);
            slope[k] += basis * (real)n * (back ? x - y : y - x);
        }
        basis *= ratio * (real)(n - 1 - i) / (real)(i + 1);
    }
    for (size_t k = 0; k < d; k++) {
        point[k] = n ? p[k] + value[k] / value[d] : p[k];
        velocity[k] = n ? (slope[k] - value[k] / value[d] * slope[d]) / value[d] : 0;
    }
}

/* The speed, or else the distance to `point`, or else a signed coordinate. */
typedef struct {
    const bezier_curve *curve;
    const double *point;
    size_t axis;
    int sign;
} quantity;

static real value_of(quantity q, real t)
{
    real p[REFERENCE_AXES] = {0}, v[REFERENCE_AXES] = {0}, square = 0;
    reference_motion(q.curve, t, p, v);
    for (size_t k = 0; k < bezier_curve_dimension(q.curve); k++) {
        real x = q.point ? p[k] - q.point[k] : v[k];
        square += x * x;
    }
    return q.sign ? q.sign * p[q.axis] : sqrtl(square);
}

static real trisect(quantity q, real low, real high)
{
    for (int step = 0; step < 90; step++) {
        real third = (high - low) / 3;
        if (value_of(q, low + third) < value_of(q, high - third))
            high -= third;
        else
            low += third;
    }
    return low;
}

/* Each local minimum that shows on the grid, in order. */
static size_t local_minima(quantity q, real low, real high, real *t)
{
    size_t count = 0;
    real step = (high - low) / GRID, before = INFINITY, here = value_of(q, low);
    for (int i = 0; i <= GRID; i++) {
        real at = low + i * step, after = i < GRID ? value_of(q, at + step) : INFINITY;
        if (here < before * (1 - copysignl(1e-17L, before)) && here <= after)
            t[count++] = trisect(q, fmaxl(low, at - step), fminl(high, at + step));
        before = here;
        here = after;
    }
    return count;
}

static real least(quantity q)
{
    real t[GRID + 1], best = fminl(value_of(q, 0), value_of(q, 1));
    for (size_t i = local_minima(q, 0, 1, t); i-- > 0;)
        best = fminl(best, value_of(q, t[i]));
    return best;
}

/* The tanh-sinh rule, whose nodes crowd towards the ends, where the cusps have been put. */
static real integral(quantity q, real low, real high)
{
    enum { STEPS = 64, NODES = 7 * STEPS / 2 };
    static real offsets[NODES], weights[NODES];
    for (int i = weights[0] == 0 ? 0 : NODES; i < NODES; i++) {
        real x = (i + 0.5L) / STEPS, y = 2 * sinhl(x);
        offsets[i] = 1 / (1 + expl(2 * y));
        weights[i] = coshl(x) / (coshl(y) * coshl(y) * STEPS);
    }
    real sum = 0, width = high - low;
    for (int i = 0; i < NODES; i++)
        sum += weights[i] *
               (value_of(q, low + width * offsets[i]) + value_of(q, high - width * offsets[i]));
    return sum * width;
}

real reference_length(const bezier_curve *curve, double t0, double t1)
{
    quantity speed = {curve, NULL, 0, 0};
    real t[GRID + 1], low = fmin(t0, t1), high = fmax(t0, t1), sum = 0;
    size_t count = local_minima(speed, low, high, t);
    for (size_t i = 0; i <= count; i++)
        sum += integral(speed, i > 0 ? t[i - 1] : low, i < count ? t[i] : high);
    return sum;
}

real reference_distance(const bezier_curve *curve, double t, const double *point)
{
    return value_of((quantity){curve, point, 0, 0}, t);
}

real reference_nearest(const bezier_curve *curve, const double *point)
{
    return least((quantity){curve, point, 0, 0});
}

real reference_extreme(const bezier_curve *curve, size_t axis, int sign)
{
    return sign * least((quantity){curve, NULL, axis, sign});
}

real reference_deviation(const bezier_curve *curve, double t0, double t1, const double *start,
                         const double *end)
{
    size_t d = bezier_curve_dimension(curve);
    real worst = 0;
    for (int i = 1; i < 64; i++) {
        real p[REFERENCE_AXES] = {0}, v[REFERENCE_AXES], along = 0, chord = 0, square = 0;
        reference_motion(curve, t0 + ((real)t1 - t0) * i / 64, p, v);
        for (size_t k = 0; k < d; k++) {
            v[k] = (real)end[k] - start[k];
            along += (p[k] - start[k]) * v[k];
            chord += v[k] * v[k];
        }
        along = chord > 0 ? fminl(fmaxl(along / chord, 0), 1) : 0;
        for (size_t k = 0; k < d; k++) {
            real gap = p[k] - start[k] - along * v[k];
            square += gap * gap;
        }
        worst = fmaxl(worst, square);
    }
    return sqrtl(worst);
}
