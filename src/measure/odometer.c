#include "odometer.h"

#include "roots.h"

/* Halley's method needs a few steps where it works. 80 halvings close any bracket. */
enum { FAST_STEPS = 30, STEPS = FAST_STEPS + 80 };
/* On so small a part of a panel, even at its end, the short rule is as good as the long one on the
 * whole. The first few steps are measured so, since their errors add up. */
#define SHORT_STEP 0x1p-4
enum { ADDED_STEPS = 4 };

bezier_status bzr_odometer_open(const char *call, const bezier_curve *curve, double tolerance,
                                double *buffer, bzr_odometer *o)
{
    o->steady = bzr_is_steady_line(curve) && bzr_line_length(curve, 1, &o->whole);
    o->walk = bzr_walk_from(0);
    o->searched = false;
    return o->steady ? BEZIER_OK : bzr_panels_open(call, curve, tolerance, buffer, &o->panels);
}

/* Halley's step from a parameter whose length is too great by `excess`. */
BZR_INLINE double halley_step(size_t m, const bzr_hodograph *h, double t, double excess)
{
    double square = 0, along = 0, w = 1, w_derivative = 0;
    for (size_t axis = 0; axis < h->dimension; axis++) {
        double a, v = bzr_value_inline(m, bzr_numerator(h, axis), t, &a);
        square += v * v;
        along += v * a;
    }
    if (h->denominator)
        w = bzr_value(h->degree / 2 + 1, h->denominator, t, &w_derivative);
    /* Half the rate at which the speed's logarithm changes. */
    double growth = along / (2 * square) - w_derivative / w;
    return t - excess / (sqrt(square) / (w * w) - excess * growth);
}

static double improve(const bzr_hodograph *h, double t, double excess)
{
    return h->degree == 2 ? halley_step(2, h, t, excess) : halley_step(h->degree, h, t, excess);
}

/* A step from the last answer, if there is one and that stays in the panel, and otherwise the
 * parameter that a constant speed would give. */
static double first_guess(const bzr_odometer *o, double wanted)
{
    const bzr_walk *walk = &o->walk;
    if (o->searched) {
        double t = improve(&o->panels.hodograph, o->t, o->reached - wanted);
        if (t > walk->from && t < walk->to)
            return t;
    }
    return walk->from + (walk->to - walk->from) * bzr_min(wanted / walk->length, 1);
}

/* Each search integrates from the panel's start, so errors do not pass from answer to answer. */
static bezier_status search_panel(const char *call, bzr_odometer *o, double wanted)
{
    const bzr_panels *p = &o->panels;
    double low = o->walk.from, high = o->walk.to, t = first_guess(o, wanted);
    double short_step = SHORT_STEP * (high - low), last = t, reached = 0;
    for (int i = 0; i < STEPS; i++) {
        reached = i > 0 && i <= ADDED_STEPS && fabs(t - last) <= short_step
                      ? reached + bzr_panel_length(p, BZR_SHORT_RULE, last, t)
                      : bzr_panel_length(p, BZR_LONG_RULE, o->walk.from, t);
        last = t;
        double excess = reached - wanted;
        /* The panels take half of the tolerance, and a quarter is left for rounding. */
        if (fabs(excess) <= p->tolerance / 4) {
            o->searched = true;
            o->wanted = wanted;
            o->t = t;
            o->reached = reached;
            return BEZIER_OK;
        }
        *(excess > 0 ? &high : &low) = t;
        double next = improve(&p->hodograph, t, excess);
        t = next > low && next < high && i < FAST_STEPS ? next : (low + high) / 2;
    }
    return bzr_too_coarse(call, t);
}

bezier_status bzr_odometer_advance(const char *call, bzr_odometer *o, double length, double *t)
{
    if (o->steady) {
        *t = bzr_steady_parameter(length, o->whole);
        return BEZIER_OK;
    }
    double wanted = length / o->panels.hodograph.unit;
    while (o->walk.total <= wanted) {
        if (o->walk.to == 1) {
            *t = 1;
            return BEZIER_OK;
        }
        o->searched = false;
        TRY(bzr_walk_on(call, &o->panels, 1, &o->walk));
    }
    /* An equal length gets the very same parameter, so that what lies between has no length. */
    if (!o->searched || wanted - o->walk.before != o->wanted)
        TRY(search_panel(call, o, wanted - o->walk.before));
    *t = o->t;
    return BEZIER_OK;
}
