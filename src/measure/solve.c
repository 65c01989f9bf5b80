/* Where a coordinate turns, and where it has a given value. */
#include "axis.h"
#include "roots.h"

static bezier_status check_axis(const char *call, const bezier_curve *curve, size_t axis)
{
    TRY(bzr_check_measurable(call, curve));
    return axis < curve->dimension
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_ARGUMENT, "axis is %zu, and curve has dimension %d", axis,
                      curve->dimension);
}

/* Capped at more than any distance in the frame. */
static double floor_in_frame(const bezier_curve *curve, const bzr_axis *a)
{
    return bzr_min(bzr_magnitude(curve) / a->frame.unit * BZR_FLOOR, 0x1p900);
}

bezier_status bezier_curve_extrema(const bezier_curve *curve, size_t axis, size_t capacity,
                                   double *t, size_t *count)
{
    TRY(check_axis(__func__, curve, axis));
    TRY(bzr_check_buffer(__func__, capacity, t, count));
    bzr_axis a;
    bzr_axis_survey(curve, axis, &a);
    double floor = floor_in_frame(curve, &a), turns[a.stops], heading = 0;
    size_t found = 0, furthest = 0;
    /* The furthest stop so far becomes a turn once the coordinate has come back from it. */
    for (size_t i = 1; i < a.stops; i++) {
        double move = a.x[i] - a.x[furthest];
        if (move * heading <= 0 && fabs(move) <= floor)
            continue;
        if (move * heading < 0)
            turns[found++] = a.t[furthest];
        heading = copysign(1, move);
        furthest = i;
    }
    return bzr_deliver(__func__, turns, found, capacity, t, count);
}

/* An axis less the wanted value. */
typedef struct {
    const bzr_axis *axis;
    const double *gaps;       /* at the stops */
    const double *polynomial; /* whose roots are the answers */
    double floor;
} equation;

static bool touches(equation e, size_t stop)
{
    return fabs(e.gaps[stop]) <= e.floor;
}

static bool crosses(equation e, size_t stop)
{
    return (e.gaps[stop] < 0 && e.gaps[stop + 1] > 0) || (e.gaps[stop] > 0 && e.gaps[stop + 1] < 0);
}

static double crossing(equation e, size_t stop)
{
    double low = e.axis->t[stop], high = e.axis->t[stop + 1], before = e.gaps[stop];
    double guess = low + (high - low) * (before / (before - e.gaps[stop + 1]));
    return bzr_root_between(e.axis->degree, e.polynomial, low, high, before < 0, guess);
}

/* One root for a run of stops within the floor: the closest, or the true crossing beside an end. */
static double touch(equation e, size_t first, size_t last)
{
    if (last == 0 && crosses(e, 0))
        return crossing(e, 0);
    if (first + 1 == e.axis->stops && crosses(e, first - 1))
        return crossing(e, first - 1);
    size_t best = first;
    for (size_t i = first + 1; i <= last; i++)
        best = fabs(e.gaps[i]) < fabs(e.gaps[best]) ? i : best;
    return e.axis->t[best];
}

static size_t find_solutions(equation e, double *roots)
{
    size_t found = 0, stops = e.axis->stops;
    for (size_t i = 0; i < stops; i++) {
        if (touches(e, i)) {
            size_t first = i;
            while (i + 1 < stops && touches(e, i + 1))
                i++;
            roots[found++] = touch(e, first, i);
        } else if (i + 1 < stops && !touches(e, i + 1) && crosses(e, i)) {
            roots[found++] = crossing(e, i);
        }
    }
    return found;
}

bezier_status bezier_curve_solve(const bezier_curve *curve, size_t axis, double value,
                                 size_t capacity, double *t, size_t *count)
{
    TRY(check_axis(__func__, curve, axis));
    REQUIRE_FINITE(value);
    TRY(bzr_check_buffer(__func__, capacity, t, count));
    bool constant = true;
    for (size_t i = 0; i <= curve->degree; i++)
        constant = constant && bzr_point(curve, i)[axis] == value;
    if (constant)
        return FAIL(__func__, BEZIER_ERROR_DEGENERATE, "axis %zu is always %g", axis, value);

    bzr_axis a;
    bzr_axis_survey(curve, axis, &a);
    double floor = floor_in_frame(curve, &a), wanted = value / a.frame.unit - a.frame.origin;
    /* An axis that is all within the floor of 0 touches whatever else is. */
    if (floor > 0x1p60)
        wanted =
            fabs(value) <= BZR_FLOOR * bzr_magnitude(curve) ? bzr_clamp(wanted, -8, 8) : INFINITY;
    double gaps[2 * BEZIER_MAX_MEASURE_DEGREE] = {0}, polynomial[a.degree + 1], roots[a.stops];
    for (size_t i = 0; i < a.stops; i++)
        gaps[i] = a.x[i] - wanted;
    for (size_t i = 0; i <= a.degree; i++)
        polynomial[i] = a.numerator[i] - wanted * a.denominator[i];
    size_t found = find_solutions((equation){&a, gaps, polynomial, floor}, roots);
    for (size_t i = 0; i < found; i++)
        if (fabs(bzr_axis_value(&a, roots[i]) - wanted) > 1.5 * floor)
            return bzr_too_coarse(__func__, roots[i]);
    return bzr_deliver(__func__, roots, found, capacity, t, count);
}
