/* How two curves meet, and making them meet smoothly. */
#include "algebra.h"
#include "base/numbers.h"
#include "core/elevate.h"

/* From a curve's end to the first control point that is further away than the tolerance. */
typedef struct {
    size_t steps; /* 0 if there is none */
    double length;
} leg;

/* Writes its unit vector in the direction of travel. Halves keep the differences finite. */
static leg find_leg(const bezier_curve *curve, bool at_end, double tolerance, double *direction)
{
    size_t n = curve->degree, dimension = curve->dimension;
    for (size_t steps = 1; steps <= n; steps++) {
        const double *from = bzr_point(curve, at_end ? n - steps : 0),
                     *to = bzr_point(curve, at_end ? n : steps);
        for (size_t axis = 0; axis < dimension; axis++)
            direction[axis] = to[axis] / 2 - from[axis] / 2;
        double norm = bzr_norm(direction, dimension), length = 2 * norm;
        /* A norm that is subnormal or has overflowed would make no unit vector. */
        if (UNLIKELY(!isnormal(norm)) && norm > 0) {
            double largest = bzr_largest(direction, dimension, 1);
            for (size_t axis = 0; axis < dimension; axis++)
                direction[axis] /= largest;
            norm = bzr_norm(direction, dimension);
        }
        if (length <= tolerance)
            continue;
        for (size_t axis = 0; axis < dimension; axis++)
            direction[axis] /= norm;
        return (leg){steps, length};
    }
    return (leg){0, 0};
}

static bool is_tangent(const bezier_curve *first, const bezier_curve *second, double tolerance)
{
    size_t dimension = first->dimension;
    double arriving[dimension], leaving[dimension];
    leg in = find_leg(first, true, tolerance, arriving),
        out = find_leg(second, false, tolerance, leaving);
    if (in.steps == 0 || out.steps == 0)
        return false;
    /* The chord between unit vectors measures small angles well, and is 2 for a reversal. */
    double shorter = bzr_min(bzr_min(in.length, out.length), DBL_MAX);
    return shorter * bzr_distance(arriving, leaving, dimension) <= tolerance;
}

static bezier_status check_pair(const char *call, const bezier_curve *first,
                                const bezier_curve *second)
{
    TRY(bzr_check_pointer(call, "first", first));
    TRY(bzr_check_pointer(call, "second", second));
    if (first->dimension != second->dimension)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "first has dimension %d and second has %d",
                    first->dimension, second->dimension);
    return BEZIER_OK;
}

static double floor_of(const bezier_curve *first, const bezier_curve *second)
{
    return BZR_FLOOR * bzr_max(bzr_magnitude(first), bzr_magnitude(second));
}

static bezier_status end_derivatives(const char *call, const bezier_curve *curve, double t,
                                     size_t order, double *out)
{
    return bzr_end_derivatives(curve, t, order, out)
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_NOT_FINITE, "a derivative at the joint overflows");
}

bezier_status bezier_curve_classify_join(const bezier_curve *first, const bezier_curve *second,
                                         double tolerance, bezier_join *join)
{
    TRY(check_pair(__func__, first, second));
    TRY(bzr_check_tolerance(__func__, tolerance));
    REQUIRE(join);
    size_t d = first->dimension;
    tolerance = bzr_max(tolerance, floor_of(first, second));
    bool meet = bzr_distance(bzr_point(first, first->degree), second->points, d) <= tolerance;
    if (!meet || !is_tangent(first, second, tolerance)) {
        *join = meet ? BEZIER_JOIN_CORNER : BEZIER_JOIN_APART;
        return BEZIER_OK;
    }
    double a[3 * d], b[3 * d], n = bzr_max(first->degree, second->degree);
    TRY(end_derivatives(__func__, first, 1, 2, a));
    TRY(end_derivatives(__func__, second, 0, 2, b));
    *join = bzr_distance(a + d, b + d, d) > n * tolerance ? BEZIER_JOIN_TANGENT
            : bzr_distance(a + 2 * d, b + 2 * d, d) > n * bzr_max(n - 1, 1) * tolerance
                ? BEZIER_JOIN_C1
                : BEZIER_JOIN_C2;
    return BEZIER_OK;
}

/* Places control points 1 to `order` so that the curve starts with these derivatives, by the
 * quotient rule with the joint as the origin. */
static void match_derivatives(bezier_curve *made, size_t order, const double *derivatives)
{
    static const double ones[] = {1, 1, 1};
    const double *w = made->rational ? bzr_weights(made) : ones;
    size_t d = made->dimension;
    double n = made->degree;
    for (size_t axis = 0; order > 0 && axis < d; axis++) {
        double velocity = derivatives[d + axis], step = velocity / n * (w[0] / w[1]);
        bzr_point(made, 1)[axis] = derivatives[axis] + step;
        if (order < 2)
            continue;
        double bend =
            (derivatives[2 * d + axis] * w[0] + 2 * n * (w[1] - w[0]) * velocity) / (n * (n - 1));
        bzr_point(made, 2)[axis] = derivatives[axis] + (bend + 2 * w[1] * step) / w[2];
    }
}

/* Turns a control point onto the tangent. One that sat on the curve's start borrows the length of
 * the arriving leg, since only a leg of some length sets a direction. */
static void align(bezier_curve *made, size_t index, const double *old_start,
                  const double *direction, leg arriving, double floor)
{
    double *point = bzr_point(made, index),
           length = bzr_distance(point, old_start, made->dimension);
    for (size_t axis = 0; axis < made->dimension; axis++)
        point[axis] =
            made->points[axis] + (length > 2 * floor ? length : arriving.length) * direction[axis];
}

bezier_status bezier_curve_join(const bezier_curve *first, const bezier_curve *second,
                                bezier_join join, bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    TRY(check_pair(__func__, first, second));
    if (join < BEZIER_JOIN_CORNER || join > BEZIER_JOIN_C2)
        return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "join is %d, not a way to meet", (int)join);
    size_t d = first->dimension,
           order = join > BEZIER_JOIN_TANGENT ? join - BEZIER_JOIN_TANGENT : 0;
    double direction[d], derivatives[3 * d];
    memset(direction, 0, sizeof direction);
    /* A handle within the floor is collapsed, as for bezier_curve_classify_join, unless all are. */
    double floor = floor_of(first, second);
    leg arriving = find_leg(first, true, floor, direction);
    if (arriving.steps == 0)
        arriving = find_leg(first, true, 0, direction);
    if (join >= BEZIER_JOIN_TANGENT && arriving.steps == 0)
        return FAIL(__func__, BEZIER_ERROR_DEGENERATE,
                    "first is a single point, with no direction");
    if (order == 2 && arriving.steps == 2)
        return FAIL(__func__, BEZIER_ERROR_DEGENERATE,
                    "first slows to a stop, so C2 would turn back");
    TRY(end_derivatives(__func__, first, 1, order, derivatives));

    /* Where the matched derivatives are all zero, the next control point gives the direction. */
    bool aligning = join >= BEZIER_JOIN_TANGENT && arriving.steps > order;
    size_t least = order + aligning + 1;
    TRY(second->degree < least ? bzr_elevate(__func__, second, least, out)
                               : bzr_on_behalf(__func__, bezier_curve_copy(second, out)));
    memcpy((*out)->points, derivatives, d * sizeof(double));
    match_derivatives(*out, order, derivatives);
    if (aligning)
        align(*out, order + 1, second->points, direction, arriving, floor);
    return bzr_curve_settle(__func__, out);
}
