/* The tight box. */
#include "axis.h"
#include "roots.h"

/* The closed form squares the legs, so extents further than this from 1 go to the root finder. */
#define CLOSED_FORM_RANGE 0x1p400

typedef struct {
    double low, high;
} range;

BZR_INLINE range widen(range r, double x)
{
    return (range){bzr_min(r.low, x), bzr_max(r.high, x)};
}

static BZR_APART range surveyed_range(const bezier_curve *curve, size_t axis, range r)
{
    bzr_axis a;
    bzr_axis_survey(curve, axis, &a);
    for (size_t i = 1; i + 1 < a.breaks; i++)
        r = widen(r, bzr_project(a.frame, a.x[i]));
    return r;
}

/* For a cubic with these legs. A value is flat at a turn, so the turn's rounding is harmless. */
BZR_INLINE range cubic_range(double start, const double legs[3], range r)
{
    double b = legs[1] - legs[0], a = (legs[2] - legs[1]) - b, turns[2];
    size_t count = bzr_quadratic_roots(legs[0], legs[1], legs[2], turns);
    for (size_t i = 0; i < 2; i++) {
        double t = i < count ? turns[i] : 0;
        r = widen(r, start + t * (3 * legs[0] + t * (3 * b + t * a)));
    }
    return r;
}

BZR_INLINE range axis_range(const bezier_curve *curve, size_t n, size_t axis)
{
    const double *x = curve->points + axis;
    size_t stride = curve->dimension;
    range ends = widen((range){x[0], x[0]}, x[n * stride]), hull = ends;
    for (size_t i = 1; i < n; i++)
        hull = widen(hull, x[i * stride]);
    if (hull.low == ends.low && hull.high == ends.high)
        return ends;

    double extent = hull.high - hull.low;
    if (n > 3 || curve->rational || extent > CLOSED_FORM_RANGE || extent < 1 / CLOSED_FORM_RANGE)
        return surveyed_range(curve, axis, ends);
    double first = x[stride] - x[0], second = x[2 * stride] - x[stride];
    if (n == 2)
        return widen(ends, x[0] + first * (first / (first - second)));
    return cubic_range(x[0], (double[]){first, second, x[3 * stride] - x[2 * stride]}, ends);
}

bezier_status bezier_curve_bounds(const bezier_curve *curve, double *min, double *max)
{
    TRY(bzr_check_measurable(__func__, curve));
    REQUIRE(min);
    REQUIRE(max);
    for (size_t axis = 0; axis < curve->dimension; axis++) {
        range r = curve->degree == 3 ? axis_range(curve, 3, axis)
                                     : axis_range(curve, curve->degree, axis);
        min[axis] = r.low;
        max[axis] = r.high;
    }
    return BEZIER_OK;
}
