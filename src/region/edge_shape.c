#include "edge_shape.h"

#include "intersect/monotone.h"
#include "measure/roots.h"

void bzr_cut_shape(bzr_controls shape, double low, double high, bzr_controls piece)
{
    vec2 first = shape.points[0], origin = high == 1 ? bzr_shape_end(shape) : first;
    bzr_cut_controls(bzr_seen_from(shape, origin, piece.points, piece.weights), low, high);
    for (size_t i = 0; i <= shape.degree; i++)
        piece.points[i] += origin;
    piece.points[0] = low == 0 ? first : piece.points[0];
}

/* Taken from the first point, so that a constant axis is exact. */
BZR_INLINE vec2 point_from_start(bzr_controls shape, double t, vec2 *buffer)
{
    bzr_homogeneous h =
        bzr_homogenise(bzr_seen_from(shape, shape.points[0], buffer, shape.weights), buffer);
    return shape.points[0] + bzr_place_at(&h, t).point;
}

static BZR_APART vec2 any_point_at(bzr_controls shape, double t)
{
    vec2 buffer[shape.degree + 1];
    return point_from_start(shape, t, buffer);
}

/* For the copies of a function that know their shape. */
BZR_INLINE bzr_controls as_cubic(bzr_controls shape)
{
    return (bzr_controls){3, shape.points, NULL};
}

BZR_INLINE vec2 point_at(bzr_controls shape, double t)
{
    vec2 buffer[4];
    if (shape.weights || (shape.degree != 1 && shape.degree != 3))
        return any_point_at(shape, t);
    return shape.degree == 1 ? shape.points[0] + bzr_shape_chord(shape) * t
                             : point_from_start(as_cubic(shape), t, buffer);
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
        double derivative = c1 + t * (c2 + bend),
               step = value * derivative / (derivative * derivative - value * bend);
        t -= step;
        if (i > 0 && fabs(step) <= settled * t && t <= 1) {
            *root = t;
            return true;
        }
    }
    return false;
}

/* The root of coefficients that rise through 0. The first guess is from the parabola that shares
 * the ends, and the derivative at the nearer one, which is good even where that derivative is 0.
 */
BZR_INLINE double rising_root(size_t n, bool rational, const double *c)
{
    size_t late = c[n] < -c[0];
    // NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): no edge has degree 0
    double legs[2] = {c[1] - c[0], c[n] - c[n - 1]}, rise = bzr_min(c[n], -c[0]);
    double derivative = (double)n * legs[late], from = (double)late, towards = 1 - 2 * from;
    double root = sqrt(bzr_max(derivative * derivative + 4 * (c[n] - c[0] - derivative) * rise, 0));
    double t = bzr_clamp(2 * rise / (derivative + root), 0, 1);
    if (n == 3 && !rational && halley(rise, legs[late], c[2] - c[1], legs[!late], &t))
        return from + towards * t;
    return bzr_root_between(n, c, 0, 1, true, from + towards * t);
}

BZR_INLINE bzr_place place_at_x(bzr_controls shape, double x)
{
    double c[BEZIER_MAX_MEASURE_DEGREE + 1];
    for (size_t i = 0; i <= shape.degree; i++)
        c[i] = (shape.points[i][X] - x) * (shape.weights ? shape.weights[i] : 1);
    double t = rising_root(shape.degree, shape.weights, c);
    return (bzr_place){t, {x, point_at(shape, t)[Y]}};
}

bzr_place bzr_place_at_x(bzr_controls shape, double x)
{
    if (shape.degree == 1 && !shape.weights) {
        /* The product comes first, so that small whole numbers give an exact height. */
        vec2 start = shape.points[0], chord = shape.points[1] - start;
        double run = x - start[X];
        return (bzr_place){run / chord[X], {x, start[Y] + chord[Y] * run / chord[X]}};
    }
    return shape.degree == 3 && !shape.weights ? place_at_x(as_cubic(shape), x)
                                               : place_at_x(shape, x);
}

BZR_INLINE double face(bzr_controls shape, vec2 point, double *t)
{
    size_t n = shape.degree;
    double diagonal = bzr_diagonal_of(shape), c[BEZIER_MAX_MEASURE_DEGREE + 1];
    double sign = copysign(1, bzr_along(bzr_shape_chord(shape), diagonal));
    for (size_t i = 0; i <= n; i++)
        c[i] = sign * bzr_along(shape.points[i] - point, diagonal) *
               (shape.weights ? shape.weights[i] : 1);
    *t = c[0] >= 0   ? 0
         : c[n] <= 0 ? 1
         : n == 1    ? c[0] / (c[0] - c[1])
                     : rising_root(n, shape.weights, c);
    return bzr_across(point - point_at(shape, *t), diagonal) / 2;
}

double bzr_face(bzr_controls shape, vec2 point, double *t)
{
    return shape.degree == 3 && !shape.weights ? face(as_cubic(shape), point, t)
                                               : face(shape, point, t);
}

double bzr_stray(bzr_controls a, double from, double to, bzr_controls b, double enough)
{
    size_t samples = 2 * (a.degree + b.degree) - 1;
    double farthest = 0, t;
    /* The middle goes first, since that is where most edges part. */
    for (size_t i = 0; i < samples && farthest <= enough; i++) {
        double fraction = (double)((i + samples / 2) % samples + 1) / (double)(samples + 1);
        farthest =
            bzr_max(farthest, fabs(bzr_face(b, point_at(a, from + (to - from) * fraction), &t)));
    }
    return farthest;
}
