/* The length between two parameters. */
#include "panels.h"

/* A plane cubic of ordinary size needs no scaling and no scratch, which would be most of its cost.
 */
BZR_INLINE bool measure_plain_cubic(const double *p, double from, double end, double tolerance,
                                    double *length)
{
    vec v[3];
    for (size_t i = 0; i < 3; i++)
        v[i] = 3 * (vec_load(p + 2 * i + 2) - vec_load(p + 2 * i));
    /* The size bounds each coefficient's norm. It is at most 36 M, so in a unit of at most an
     * eighth of it, an error of half of 2^-44 is below the floor. */
    vec sizes = vec_abs(v[0]) + vec_abs(v[1]) + vec_abs(v[2]);
    int unit = bzr_exponent(sizes[0] + sizes[1]) - 3;
    if (abs(unit) > BZR_MOST_UNIT_EXPONENT)
        return false;
    bzr_singularities s;
    bzr_find_singularities((v[2] - v[1]) - (v[1] - v[0]), v[1] - v[0], v[0],
                           bzr_exponent(fabs(tolerance)) - unit, &s);
    double total = 0;
    while (from < end) {
        double to = bzr_clear_end(&s, from, end);
        total += bzr_kernels()->integrate_plane(s.velocity, BZR_LONG_RULE, from, to);
        from = to;
    }
    *length = total;
    return true;
}

BZR_INLINE bool is_plain_cubic(const bezier_curve *curve)
{
    return curve->dimension == 2 && curve->degree == 3 && !curve->rational;
}

/* A line whose whole length overflows is left to the panels, since a part of it may not. */
static bool measure_line(const bezier_curve *curve, double from, double end, double *length)
{
    if (curve->degree != 1 || curve->rational)
        return false;
    double whole = bzr_distance(bzr_point(curve, 0), bzr_point(curve, 1), curve->dimension);
    if (!isfinite(whole))
        return false;
    *length = whole * (end - from);
    return true;
}

bool bzr_direct_length(const bezier_curve *curve, double tolerance, double *length)
{
    return is_plain_cubic(curve) ? measure_plain_cubic(curve->points, 0, 1, tolerance, length)
                                 : measure_line(curve, 0, 1, length);
}

static BZR_APART bezier_status measure(const char *call, const bezier_curve *curve, double from,
                                       double end, double tolerance, double *length)
{
    if (measure_line(curve, from, end, length))
        return BEZIER_OK;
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
    if (is_plain_cubic(curve) && measure_plain_cubic(curve->points, from, end, tolerance, length))
        return BEZIER_OK;
    return measure(__func__, curve, from, end, tolerance, length);
}
