/* The parameter at a length, and the piece between two: a walk along panels, then a search in one.
 */
#include "core/subinterval.h"
#include "panels.h"
#include "roots.h"

/* The speed, and half the rate at which its logarithm changes. */
static double speed_at(const bzr_hodograph *h, double t, double *growth)
{
    double square = 0, along = 0, w = 1, w_slope = 0;
    for (size_t axis = 0; axis < h->dimension; axis++) {
        double a, v = bzr_value(h->degree, bzr_numerator(h, axis), t, &a);
        square += v * v;
        along += v * a;
    }
    if (h->denominator)
        w = bzr_value(h->degree / 2 + 1, h->denominator, t, &w_slope);
    *growth = along / (2 * square) - w_slope / w;
    return sqrt(square) / (w * w);
}

/* Halley's method within one panel, in a bracket that halving would close in the steps allowed. */
static bezier_status invert_panel(const char *call, const bzr_panels *p, bzr_walk walk,
                                  double wanted, double *result)
{
    /* Halley's method needs a few steps where it works. 80 halvings close any bracket. */
    enum { FAST_STEPS = 30, STEPS = FAST_STEPS + 80 };
    double low = walk.from, high = walk.to;
    double t = low + (high - low) * bzr_min(wanted / walk.length, 1);
    for (int i = 0; i < STEPS; i++) {
        double excess = bzr_panel_length(p, BZR_LONG_RULE, walk.from, t) - wanted;
        /* The panels take half of the tolerance, and a quarter is left for rounding. */
        if (fabs(excess) <= p->tolerance / 4) {
            *result = t;
            return BEZIER_OK;
        }
        *(excess > 0 ? &high : &low) = t;
        double growth, speed = speed_at(&p->hodograph, t, &growth);
        double next = t - excess / (speed - excess * growth);
        t = next > low && next < high && i < FAST_STEPS ? next : (low + high) / 2;
    }
    return bzr_too_coarse(call, t);
}

static bezier_status parameter_at(const char *call, const bezier_curve *curve, double length,
                                  double tolerance, double *t)
{
    if (length <= 0) {
        *t = 0;
        return BEZIER_OK;
    }
    bzr_panels panels;
    TRY(bzr_panels_open(call, curve, tolerance, &panels));
    double wanted = bzr_to_local(&panels.hodograph, length);
    bzr_walk walk = bzr_walk_from(0);
    bezier_status status = BEZIER_OK;
    while (walk.to < 1 && walk.total <= wanted && status == BEZIER_OK)
        status = bzr_walk_on(call, &panels, 1, &walk);
    if (status == BEZIER_OK && walk.total <= wanted)
        *t = 1;
    else if (status == BEZIER_OK)
        status = invert_panel(call, &panels, walk, wanted - walk.before, t);
    bzr_panels_close(&panels);
    return status;
}

bezier_status bezier_curve_parameter_at_length(const bezier_curve *curve, double length,
                                               double tolerance, double *t)
{
    TRY(bzr_check_measurable(__func__, curve));
    REQUIRE_FINITE(length);
    TRY(bzr_check_tolerance(__func__, tolerance));
    REQUIRE(t);
    return parameter_at(__func__, curve, length, tolerance, t);
}

bezier_status bezier_curve_trim(const bezier_curve *curve, double from, double to, double tolerance,
                                bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    TRY(bzr_check_measurable(__func__, curve));
    REQUIRE_FINITE(from);
    REQUIRE_FINITE(to);
    TRY(bzr_check_tolerance(__func__, tolerance));
    double t0 = 0, t1 = 0;
    TRY(parameter_at(__func__, curve, from, tolerance, &t0));
    TRY(parameter_at(__func__, curve, to, tolerance, &t1));
    /* Lengths within the tolerance of each other may come back in the wrong order. */
    t1 = from <= to ? bzr_max(t0, t1) : bzr_min(t0, t1);
    return bzr_subinterval(__func__, curve, t0, t1, out);
}
