/* The parameter at a length, and the piece between two. */
#include "core/subinterval.h"
#include "odometer.h"

/* Whether a length is at least bezier_curve_length's, where the walk's own total may be a little
 * more: by the tolerance if that call takes its plain path, and by rounding if it is subnormal.
 * Only a length so near the end of a panel pays for the answer. */
static bool reaches_end(const bzr_odometer *o, const bezier_curve *curve, double length,
                        double tolerance)
{
    double unit = o->panels.hodograph.unit, whole = o->walk.total * unit;
    return (o->walk.total - length / unit <= o->panels.tolerance || length >= whole) &&
           (bzr_direct_length(curve, tolerance, &whole) || o->walk.to == 1) && length >= whole;
}

static BZR_APART bezier_status search(const char *call, const bezier_curve *curve, double length,
                                      double tolerance, double *t)
{
    double buffer[bzr_panels_size(curve)];
    bzr_odometer odometer;
    TRY(bzr_odometer_open(call, curve, tolerance, buffer, &odometer));
    bezier_status status = bzr_odometer_advance(call, &odometer, length, t);
    if (status == BEZIER_OK && *t < 1 && reaches_end(&odometer, curve, length, tolerance))
        *t = 1;
    bzr_odometer_close(&odometer);
    return status;
}

BZR_INLINE bezier_status parameter_at(const char *call, const bezier_curve *curve, double length,
                                      double tolerance, double *t)
{
    double whole;
    if (length <= 0)
        *t = 0;
    else if (bzr_is_steady_line(curve) && bzr_line_length(curve, 1, &whole))
        *t = bzr_steady_parameter(length, whole);
    else
        return search(call, curve, length, tolerance, t);
    return BEZIER_OK;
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
