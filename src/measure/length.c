/* The length between two parameters. */
#include "panels.h"

static BZR_APART bool measure_by_plan(const bezier_curve *curve, double from, double end,
                                      double tolerance, double *length)
{
    bzr_plan_request request = {bzr_plain(curve), 1, from, end, tolerance};
    bzr_panel_plan plan;
    bzr_plan_panels(&request, &plan);
    if (UNLIKELY(plan.count == 0))
        return false;
    *length = bzr_planned_length(request.curve, &plan);
    return true;
}

BZR_INLINE bool measure_directly(const bezier_curve *curve, double from, double end,
                                 double tolerance, double *length)
{
    if (bzr_is_steady_line(curve))
        return bzr_line_length(curve, end - from, length);
    double whole = bzr_one_panel(bzr_plain(curve), from, end, tolerance, true);
    if (UNLIKELY(isnan(whole)))
        return measure_by_plan(curve, from, end, tolerance, length);
    *length = whole;
    return true;
}

bool bzr_direct_length(const bezier_curve *curve, double tolerance, double *length)
{
    return measure_directly(curve, 0, 1, tolerance, length);
}

static BZR_APART bezier_status measure(const char *call, const bezier_curve *curve, double from,
                                       double end, double tolerance, double *length)
{
    double buffer[bzr_panels_size(curve)];
    bzr_panels panels;
    TRY(bzr_panels_open(call, curve, tolerance, buffer, &panels));
    bzr_walk walk = bzr_walk_from(from);
    bezier_status status = BEZIER_OK;
    while (walk.to < end && status == BEZIER_OK)
        status = bzr_walk_on(call, &panels, end, &walk);
    double total = walk.total * panels.hodograph.unit;
    bzr_panels_close(&panels);
    TRY(status);
    return bzr_deliver_number(call, "length", total, length);
}

bezier_status bezier_curve_length(const bezier_curve *curve, double t0, double t1, double tolerance,
                                  double *length)
{
    TRY(bzr_check_measurable(__func__, curve));
    TRY(bzr_check_parameter(__func__, "t0", t0));
    TRY(bzr_check_parameter(__func__, "t1", t1));
    TRY(bzr_check_tolerance(__func__, tolerance));
    REQUIRE(length);
    double from = bzr_min(t0, t1), end = bzr_max(t0, t1);
    if (LIKELY(measure_directly(curve, from, end, tolerance, length)))
        return BEZIER_OK;
    return measure(__func__, curve, from, end, tolerance, length);
}
