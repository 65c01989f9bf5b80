#include "edge_shape.h"

#include "kernels/formulas/bernstein.h"
#include "measure/roots.h"

#include <bezier/bezier.h>

/* The binomials for the last two entries of a cubic's triangle. */
static const double cubic_row[3] = {1, 2, 1};

static void cut_axis(bzr_shape_view shape, const double *c, double low, double high,
                     const double *weights, double *piece)
{
    size_t n = shape.degree;
    double origin = high == 1 ? c[n] : c[0], first = c[0];
    for (size_t i = 0; i <= n; i++)
        piece[i] = (c[i] - origin) * (shape.w ? shape.w[i] : 1);
    bzr_restrict(n, piece, low, high);
    for (size_t i = 0; i <= n; i++)
        piece[i] = origin + (weights ? piece[i] / weights[i] : piece[i]);
    piece[0] = low == 0 ? first : piece[0];
}

void bzr_cut_shape(bzr_shape_view shape, double low, double high, bzr_shape_view piece)
{
    if (piece.w) {
        memcpy(piece.w, shape.w, (shape.degree + 1) * sizeof(double));
        bzr_restrict(shape.degree, piece.w, low, high);
    }
    cut_axis(shape, shape.x, low, high, piece.w, piece.x);
    cut_axis(shape, shape.y, low, high, piece.w, piece.y);
}

static void reverse(size_t degree, double *c)
{
    for (size_t i = 0, j = degree; i < j; i++, j--) {
        double kept = c[i];
        c[i] = c[j];
        c[j] = kept;
    }
}

void bzr_reverse_shape(bzr_shape_view shape)
{
    reverse(shape.degree, shape.x);
    reverse(shape.degree, shape.y);
    if (shape.w)
        reverse(shape.degree, shape.w);
}

/* Taken from the first point, so that a constant axis is exact. */
static BZR_APART double any_axis_at(bzr_shape_view shape, const double *c, double t)
{
    size_t n = shape.degree;
    double lifted[n + 1];
    for (size_t i = 0; i <= n; i++)
        lifted[i] = (c[i] - c[0]) * (shape.w ? shape.w[i] : 1);
    return c[0] + bzr_value(n, lifted, t, NULL) / (shape.w ? bzr_value(n, shape.w, t, NULL) : 1);
}

BZR_INLINE double axis_at(bzr_shape_view shape, const double *c, double t)
{
    if (shape.w || (shape.degree != 1 && shape.degree != 3))
        return any_axis_at(shape, c, t);
    if (shape.degree == 1)
        return c[0] + (c[1] - c[0]) * t;
    double slope, moved[4] = {0, c[1] - c[0], c[2] - c[0], c[3] - c[0]};
    return c[0] + bzr_value_by_row(3, cubic_row, moved, t, &slope);
}

bzr_spot bzr_spot_at(bzr_shape_view shape, double t)
{
    return (bzr_spot){.t = t, .x = axis_at(shape, shape.x, t), .y = axis_at(shape, shape.y, t)};
}

/* Halley's method for a cubic that rises from -`rise` by these legs, none negative. Its powers of t
 * cancel little, as the root is in the nearer half. Fails if that does not settle at once. */
BZR_INLINE bool halley(double rise, double first, double second, double third, double *root)
{
    enum { STEPS = 4 };
    const double settled = 0x1p-18; /* the error is about the cube of the last step */
    double c1 = 3 * first, c2 = 3 * (second - first), c3 = first - 2 * second + third, t = *root;
    for (int i = 0; i < STEPS; i++) {
        double value = (c1 * t - rise) + t * t * (c2 + c3 * t), bend = c2 + 3 * c3 * t;
        double slope = c1 + t * (c2 + bend), step = value * slope / (slope * slope - value * bend);
        t -= step;
        if (i > 0 && fabs(step) <= settled * t && t <= 1) {
            *root = t;
            return true;
        }
    }
    return false;
}

/* The root of coefficients that rise through 0. The first guess is from the parabola that shares
 * the ends, and the slope at the nearer one, which is as good beside a level end as anywhere. */
BZR_INLINE double rising_root(size_t n, bool rational, const double *c)
{
    size_t late = c[n] < -c[0];
    // NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): no edge has degree 0
    double legs[2] = {c[1] - c[0], c[n] - c[n - 1]}, rise = bzr_min(c[n], -c[0]);
    double slope = (double)n * legs[late], from = (double)late, towards = 1 - 2 * from;
    double root = sqrt(bzr_max(slope * slope + 4 * (c[n] - c[0] - slope) * rise, 0));
    double t = bzr_clamp(2 * rise / (slope + root), 0, 1);
    if (n == 3 && !rational && halley(rise, legs[late], c[2] - c[1], legs[!late], &t))
        return from + towards * t;
    return bzr_root_between(n, c, 0, 1, true, from + towards * t);
}

/* For the copies of a function that know their shape. */
BZR_INLINE bzr_shape_view as_cubic(bzr_shape_view shape)
{
    return (bzr_shape_view){.degree = 3, .x = shape.x, .y = shape.y};
}

BZR_INLINE bzr_spot spot_at_x(bzr_shape_view shape, double x)
{
    double c[BEZIER_MAX_MEASURE_DEGREE + 1];
    for (size_t i = 0; i <= shape.degree; i++)
        c[i] = (shape.x[i] - x) * (shape.w ? shape.w[i] : 1);
    double t = rising_root(shape.degree, shape.w, c);
    return (bzr_spot){.t = t, .x = x, .y = axis_at(shape, shape.y, t)};
}

bzr_spot bzr_spot_at_x(bzr_shape_view shape, double x)
{
    size_t n = shape.degree;
    if (n == 1 && !shape.w) {
        /* The product comes first, so that small whole numbers give an exact height. */
        double run = x - shape.x[0], width = shape.x[1] - shape.x[0];
        return (bzr_spot){
            .t = run / width, .x = x, .y = shape.y[0] + (shape.y[1] - shape.y[0]) * run / width};
    }
    return n == 3 && !shape.w ? spot_at_x(as_cubic(shape), x) : spot_at_x(shape, x);
}

BZR_INLINE double face(bzr_shape_view shape, double x, double y, double *t)
{
    size_t n = shape.degree;
    double diagonal = bzr_diagonal_of(shape), c[BEZIER_MAX_MEASURE_DEGREE + 1];
    double sign = copysign(1, shape.x[n] - shape.x[0] + diagonal * (shape.y[n] - shape.y[0]));
    for (size_t i = 0; i <= n; i++)
        c[i] = sign * (shape.x[i] - x + diagonal * (shape.y[i] - y)) * (shape.w ? shape.w[i] : 1);
    *t = c[0] >= 0 ? 0 : c[n] <= 0 ? 1 : n == 1 ? c[0] / (c[0] - c[1]) : rising_root(n, shape.w, c);
    return (y - axis_at(shape, shape.y, *t) - diagonal * (x - axis_at(shape, shape.x, *t))) / 2;
}

double bzr_face(bzr_shape_view shape, double x, double y, double *t)
{
    return shape.degree == 3 && !shape.w ? face(as_cubic(shape), x, y, t) : face(shape, x, y, t);
}

double bzr_stray(bzr_shape_view a, double from, double to, bzr_shape_view b, double enough)
{
    size_t samples = 2 * (a.degree + b.degree) - 1;
    double farthest = 0, t;
    /* The middle goes first, since that is where most edges part. */
    for (size_t i = 0; i < samples && farthest <= enough; i++) {
        double share = (double)((i + samples / 2) % samples + 1) / (double)(samples + 1);
        bzr_spot spot = bzr_spot_at(a, from + (to - from) * share);
        farthest = bzr_max(farthest, fabs(bzr_face(b, spot.x, spot.y, &t)));
    }
    return farthest;
}
