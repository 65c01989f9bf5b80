/* A cubic differs from a quadratic only by its third difference D, which on each of n equal pieces
 * is D / n³. The quadratic through a piece's ends and middle leaves a gap of that times
 * t (1 - t) (1/2 - t), and those quadratics meet at the midpoints of their control points. Only the
 * end tangents are wrong, and a *shift* of the outer control points by D / (4 n³) rights them.
 *
 * So the gap is D / n³ times a function of the shifts alone, and n follows without a trial. With
 * shifts e and e' on the first two points, and j = (e + e') / 2 on their joint, the first piece's
 * gap is t² (1 + j - t), which peaks at 4 (1 + j)³ / 27. No other piece's is larger.
 *
 * A single quadratic has only one point for both tangents, and needs a trial. */
#include "quadratic_spline.h"

#define END_SHIFT 0.25
/* From four pieces up, the second point goes the other way, which takes a quarter off the gap. At
 * -1/4 the second piece would have the larger one. */
#define SECOND_SHIFT (-7.0 / 32)
/* Just under the peak of t (1 - t) (1/2 - t). No quadratic with the same ends does better. */
#define LEAST_GAP 0.048
/* A point this near a tangent is on it, for all that rounding in the frame can tell. */
#define ON_TANGENT 0x1p-48
/* Each halving brings a gap's control points four times nearer, so after these only a tie is left.
 */
enum { MOST_HALVINGS = 24 };

static vec2 third_difference(const vec2 *p)
{
    return (p[3] - p[0]) - 3 * (p[2] - p[1]);
}

/* Of control point i, for 2 or more. Shifts are odd about the middle. */
static double shift(size_t n, size_t i)
{
    size_t from_end = n - 1 - i, nearer = i < from_end ? i : from_end;
    double size = nearer == 0 ? END_SHIFT : nearer == 1 && n >= 4 ? SECOND_SHIFT : 0;
    return i < from_end ? size : -size;
}

/* Whether the gap of n pieces is within the limit. */
static bool spline_is_within(size_t n, double difference, double limit)
{
    double ratio = (1 + (shift(n, 0) + shift(n, 1)) / 2) / (double)n;
    return difference * (4.0 / 27) * ratio * ratio * ratio <= limit;
}

/* The control point of one quadratic with the cubic's end tangents. If they fix none, it is NaN or
 * infinite. */
static vec2 single_control(const vec2 *p)
{
    vec2 out = p[1] - p[0], in = p[2] - p[3], chord = p[3] - p[0];
    /* The best control point comes first. On a straight cubic the tangents meet anywhere. */
    vec2 best = 0.75 * (out + in) + 0.5 * chord;
    vec2 control = p[0] + best;
    if (fabs(bzr_cross(best, out)) > ON_TANGENT * bzr_length_of(out) ||
        fabs(bzr_cross(best - chord, in)) > ON_TANGENT * bzr_length_of(in))
        control = p[0] + out * (bzr_cross(chord, in) / bzr_cross(out, in));
    /* A horizontal or vertical handle stays exactly so. */
    for (int axis = 0; axis < 2; axis++) {
        bool by_start = out[axis] == 0 && out[!axis] != 0, by_end = in[axis] == 0 && in[!axis] != 0;
        if (by_start && by_end && chord[axis] != 0)
            control[axis] = INFINITY;
        else if (by_start || by_end)
            control[axis] = p[by_start ? 0 : 3][axis];
    }
    return control;
}

/* Whether a cubic whose ends are within a limit of the origin stays so. NaN does not. It spoils the
 * cubic. */
/* NOLINTNEXTLINE(misc-no-recursion): `halvings` bounds it. */
static bool gap_is_within(vec2 gap[4], double limit, int halvings)
{
    if (bzr_within(gap[1], limit) && bzr_within(gap[2], limit))
        return true;
    vec2 first[4];
    bzr_halve_vectors(3, gap, first);
    return halvings > 0 && bzr_within(gap[0], limit) && gap_is_within(first, limit, halvings - 1) &&
           gap_is_within(gap, limit, halvings - 1);
}

/* The quadratic is raised to a cubic from each end, so that the gap has none of the points' size.
 */
static bool single_is_within(const vec2 *p, double limit)
{
    vec2 control = single_control(p);
    vec2 gap[4] = {[1] = (control - p[0]) * (2.0 / 3) - (p[1] - p[0]),
                   [2] = (control - p[3]) * (2.0 / 3) - (p[2] - p[3])};
    return gap_is_within(gap, limit, MOST_HALVINGS);
}

size_t bzr_quadratic_spline_size(const vec2 cubic[4], double limit)
{
    double difference = bzr_length_of(third_difference(cubic));
    if (difference * LEAST_GAP <= limit && single_is_within(cubic, limit))
        return 1;
    size_t n = 2;
    while (!spline_is_within(n, difference, limit))
        n++;
    return n;
}

vec2 bzr_quadratic_spline_control(const vec2 cubic[4], size_t n, size_t i)
{
    if (n == 1)
        return single_control(cubic);
    double step = 1 / (double)n;
    /* These equal the general formula, and keep a horizontal handle exactly so. */
    if (i == 0)
        return cubic[0] + (cubic[1] - cubic[0]) * (1.5 * step);
    if (i == n - 1)
        return cubic[3] + (cubic[2] - cubic[3]) * (1.5 * step);
    /* The point at the piece's middle, less an eighth of the piece's second derivative there. */
    vec2 linear = 3 * (cubic[1] - cubic[0]), square = 3 * (cubic[2] - cubic[1]) - linear;
    vec2 cube = third_difference(cubic);
    double t = ((double)i + 0.5) * step;
    vec2 bend = (square + cube * (3 * t)) / 4 - cube * (shift(n, i) * step);
    return cubic[0] + ((linear + (square + cube * t) * t) * t - bend * (step * step));
}
