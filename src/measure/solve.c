/* Where a coordinate has a given value. Each monotone stretch holds at most one such place. */
#define BZR_UNROLL_NOTHING /* unrolling by force would swell the loops for any degree */
#include "axis.h"
#include "plain_roots.h"
#include "roots.h"

/* A floor past this, in the frame, means that the whole axis is far inside the floor of 0. */
#define NEGLIGIBLE_AXIS 0x1p60
/* More than any value in the frame, so that nothing overflows beside such a floor. */
#define BEYOND_FRAME 8
/* The promise is two floors, and half of one is kept back for the rounding of this test. */
#define ALLOWED_FLOORS 1.5

/* An axis less the wanted value. */
typedef struct {
    const bzr_axis *axis;
    const double *gaps;       /* at the breaks */
    const double *polynomial; /* whose roots are the answers */
    double floor;
} equation;

static bool touches(equation e, size_t place)
{
    return fabs(e.gaps[place]) <= e.floor;
}

static bool crosses(equation e, size_t place)
{
    return (e.gaps[place] < 0 && e.gaps[place + 1] > 0) ||
           (e.gaps[place] > 0 && e.gaps[place + 1] < 0);
}

static double crossing(equation e, size_t place)
{
    double low = e.axis->t[place], high = e.axis->t[place + 1], before = e.gaps[place];
    double guess = low + (high - low) * (before / (before - e.gaps[place + 1]));
    return bzr_root_between(e.axis->degree, e.polynomial, low, high, before < 0, guess);
}

/* One root for a run of breaks within the floor: the closest, or the true crossing beside an end.
 */
static double touch(equation e, size_t first, size_t last)
{
    if (last == 0 && crosses(e, 0))
        return crossing(e, 0);
    if (first + 1 == e.axis->breaks && crosses(e, first - 1))
        return crossing(e, first - 1);
    size_t best = first;
    for (size_t i = first + 1; i <= last; i++)
        best = fabs(e.gaps[i]) < fabs(e.gaps[best]) ? i : best;
    return e.axis->t[best];
}

static size_t find_solutions(equation e, double *roots)
{
    size_t found = 0, breaks = e.axis->breaks;
    for (size_t i = 0; i < breaks; i++) {
        if (touches(e, i)) {
            size_t first = i;
            while (i + 1 < breaks && touches(e, i + 1))
                i++;
            roots[found++] = touch(e, first, i);
        } else if (i + 1 < breaks && !touches(e, i + 1) && crosses(e, i)) {
            roots[found++] = crossing(e, i);
        }
    }
    return found;
}

static BZR_APART bezier_status solve_carefully(const char *call, const bezier_curve *curve,
                                               size_t axis, double value, size_t capacity,
                                               double *t, size_t *count)
{
    bool constant = true;
    for (size_t i = 0; i <= curve->degree; i++)
        constant = constant && bzr_point(curve, i)[axis] == value;
    if (constant)
        return FAIL(call, BEZIER_ERROR_DEGENERATE, "axis %zu is always %g", axis, value);

    bzr_axis a;
    bzr_axis_survey(curve, axis, &a);
    double floor = bzr_axis_floor(curve, &a), wanted = value / a.frame.unit - a.frame.origin;
    /* An axis that is all within the floor of 0 touches whatever else is. */
    if (floor > NEGLIGIBLE_AXIS)
        wanted = fabs(value) <= BZR_FLOOR * bzr_magnitude(curve)
                     ? bzr_clamp(wanted, -BEYOND_FRAME, BEYOND_FRAME)
                     : INFINITY;
    double gaps[2 * BEZIER_MAX_MEASURE_DEGREE] = {0}, polynomial[a.degree + 1], roots[a.breaks];
    for (size_t i = 0; i < a.breaks; i++)
        gaps[i] = a.x[i] - wanted;
    for (size_t i = 0; i <= a.degree; i++)
        polynomial[i] = a.numerator[i] - wanted * a.denominator[i];
    size_t found = find_solutions(
        (equation){.axis = &a, .gaps = gaps, .polynomial = polynomial, .floor = floor}, roots);
    for (size_t i = 0; i < found; i++)
        if (fabs(bzr_axis_value(&a, roots[i]) - wanted) > ALLOWED_FLOORS * floor)
            return bzr_too_coarse(call, roots[i]);
    return bzr_deliver(call, roots, found, capacity, t, count);
}

/* Where no break is within two floors of the value, rounding and all, none touches it. */
BZR_INLINE bezier_status solve(size_t d, size_t n, const char *call, const bezier_curve *curve,
                               size_t axis, double value, size_t capacity, double *t, size_t *count)
{
    double magnitude = bzr_largest(curve->points, bzr_size(d, n), 1);
    double gaps[BZR_VARIANT_DEGREE + 1], roots[BZR_VARIANT_DEGREE];
    size_t found = BZR_DECLINED;
    if (LIKELY(bzr_has_plain_roots(n, curve, magnitude))) {
        for (size_t i = 0; i <= n; i++)
            gaps[i] = curve->points[i * d + axis] - value;
        found = bzr_find_crossings(n, curve, gaps, 2 * BZR_FLOOR * magnitude, roots);
    }
    if (UNLIKELY(found == BZR_DECLINED))
        return solve_carefully(call, curve, axis, value, capacity, t, count);
    return n == 2 ? bzr_deliver_few(call, roots, 2, found, capacity, t, count)
                  : bzr_deliver(call, roots, found, capacity, t, count);
}

bezier_status bezier_curve_solve(const bezier_curve *curve, size_t axis, double value,
                                 size_t capacity, double *t, size_t *count)
{
    TRY(bzr_check_axis(__func__, curve, axis));
    REQUIRE_FINITE(value);
    TRY(bzr_check_buffer(__func__, "t", capacity, t, count));
    return BZR_BY_PLANE_SHAPE(solve, curve->dimension, curve->degree, __func__, curve, axis, value,
                              capacity, t, count);
}
