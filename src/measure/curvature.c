/* The curvature. */
#include "core/many.h"
#include "roots.h"
#include "tangent.h"

/* What rounding may have moved a coordinate by, as a fraction of it: once in reading it, and three
 * times in the test of straightness. More would take slight bends far from the origin for none. */
#define COORDINATE_ROUNDING (4 * BZR_ROUNDOFF)
/* Coordinates of a magnitude past the first are scaled by the second, so that sums stay finite. */
#define HUGE_MAGNITUDE 0x1p1000
#define HUGE_SHRINK 0x1p-5

/* The length of the part of a vector that lies across a unit direction; signed in the plane. */
static double across(const double *direction, const double *v, size_t stride, size_t dimension)
{
    if (dimension == 2)
        return direction[0] * v[stride] - direction[1] * v[0];
    double along = 0, rest[dimension];
    for (size_t axis = 0; axis < dimension; axis++)
        along += direction[axis] * v[axis * stride];
    for (size_t axis = 0; axis < dimension; axis++)
        rest[axis] = v[axis * stride] - along * direction[axis];
    return bzr_norm(rest, dimension);
}

/* One axis of a leg of the control polygon, and the size of the numbers that it is rounded at. */
typedef struct {
    double step, size;
} leg;

static leg leg_of(const bezier_curve *curve, size_t index, size_t axis, double scale, double least)
{
    double from = bzr_point(curve, index)[axis] * scale;
    double to = bzr_point(curve, index + 1)[axis] * scale;
    return (leg){.step = to - from, .size = fabs(from) + fabs(to) + least};
}

/* Whether each leg is parallel to the longest, to within the rounding of the control points. Beside
 * a stationary point, that rounding would otherwise pass for a sharp turn. A single point
 * is not straight.
 *
 * Where it moves, a slight bend or a tiny handle has a curvature that must be given, so each
 * coordinate is taken as rounded at its own size. At a stationary point the other answer is a
 * refusal, so each is taken as rounded at the magnitude, as after a rotation. */
static bool is_straight(const bezier_curve *curve, bool stationary)
{
    double magnitude = bzr_magnitude(curve), scale = magnitude > HUGE_MAGNITUDE ? HUGE_SHRINK : 1;
    double least = stationary ? 2 * scale * magnitude + DBL_MIN : DBL_MIN;
    size_t longest = 0, main_axis = 0;
    leg run = {0};
    for (size_t i = 0; i < curve->degree; i++)
        for (size_t axis = 0; axis < curve->dimension; axis++) {
            leg l = leg_of(curve, i, axis, scale, least);
            if (fabs(l.step) > fabs(run.step)) {
                run = l;
                longest = i;
                main_axis = axis;
            }
        }
    if (run.step == 0)
        return false;
    /* Both quotients are at most 1, so nothing overflows, and no two small numbers multiply. */
    for (size_t axis = 0; axis < curve->dimension; axis++) {
        if (axis == main_axis)
            continue;
        leg rise = leg_of(curve, longest, axis, scale, least);
        double slope = rise.step / run.step, slope_size = rise.size + fabs(slope) * run.size;
        for (size_t i = 0; i < curve->degree; i++) {
            leg x = leg_of(curve, i, main_axis, scale, least);
            leg y = leg_of(curve, i, axis, scale, least);
            double size = y.size + fabs(slope) * x.size + fabs(x.step / run.step) * slope_size;
            if (fabs(y.step - slope * x.step) / COORDINATE_ROUNDING > size)
                return false;
        }
    }
    return true;
}

/* For a curve that is not straight where it moves. */
static bezier_status find_curvature(const char *call, const bezier_curve *curve,
                                    const bzr_hodograph *h, double t, double *curvature)
{
    size_t dimension = h->dimension, m = h->degree;
    double direction[dimension], v[dimension], a[dimension];
    bool stationary = !bzr_derivative_stands(h, 0, t, v);
    if (stationary) {
        TRY(bzr_find_tangent(call, h, t, direction)); /* this refuses a single point */
        if (is_straight(curve, true))
            return bzr_deliver_number(call, "curvature", 0, curvature);
        return FAIL(call, BEZIER_ERROR_DEGENERATE,
                    "curve stops at t = %g, so has no curvature there", t);
    }
    double speed = bzr_norm(v, dimension);
    for (size_t axis = 0; axis < dimension; axis++) {
        direction[axis] = v[axis] / speed;
        bzr_value(m, bzr_numerator(h, axis), t, &a[axis]);
    }
    /* The denominator's derivative only adds to the acceleration along the tangent. */
    double slowness = bzr_denominator_at(h, t) / speed;
    return bzr_deliver_number(call, "curvature",
                              across(direction, a, 1, dimension) * slowness * slowness / h->unit,
                              curvature);
}

static BZR_APART bezier_status careful_curvature(const char *call, const bezier_curve *curve,
                                                 double t, double *curvature)
{
    TRY(bzr_check_parameter(call, "t", t));
    if (is_straight(curve, false))
        return bzr_deliver_number(call, "curvature", 0, curvature);
    double buffer[bzr_hodograph_size(curve)];
    bzr_hodograph h;
    TRY(bzr_hodograph_open_in(call, curve, buffer, &h));
    bezier_status status = find_curvature(call, curve, &h, t, curvature);
    bzr_scratch_close(&h.scratch);
    return status;
}

bezier_status bezier_curve_curvature(const bezier_curve *curve, double t, double *curvature)
{
    TRY(bzr_check_measurable(__func__, curve));
    REQUIRE(curvature);
    return LIKELY(bzr_plain_motion(BZR_CURVATURE, bzr_plain(curve), t, 0, curvature))
               ? BEZIER_OK
               : careful_curvature(__func__, curve, t, curvature);
}

bezier_status bezier_curve_curvature_many(const bezier_curve *curve, size_t count, const double *t,
                                          double *curvatures)
{
    TRY(bzr_check_measurable(__func__, curve));
    REQUIRE_COLUMNS(__func__, count, BZR_IN(t, 1), BZR_OUT(curvatures, 1));
    double buffer[bzr_hodograph_size(curve)];
    bzr_hodograph h;
    TRY(bzr_hodograph_open_in(__func__, curve, buffer, &h));
    bzr_first_failure first = {.status = BEZIER_OK};
    bzr_motions all = {BZR_CURVATURE, bzr_plain(curve), count, t, 0, 1, curvatures};
    size_t i = bzr_next_declined(&all, 0);
    /* The plain path declines all of a straight curve. */
    bool straight = i < count && is_straight(curve, false);
    for (; i < count; i = straight ? i + 1 : bzr_next_declined(&all, i + 1))
        if (bzr_item_fails(&first, i, bzr_check_parameter(__func__, "t", t[i])) ||
            (!straight &&
             bzr_item_fails(&first, i, find_curvature(__func__, curve, &h, t[i], curvatures + i))))
            bzr_mark_failed(curvatures, i, 1);
        else if (straight)
            curvatures[i] = 0;
    bzr_scratch_close(&h.scratch);
    return bzr_report_items(__func__, &first);
}
