/* The tight box. */
#include "kernels/backends/vector_baseline.h"

#include "axis.h"
#include "kernels/formulas/range.inc"

static BZR_APART void surveyed_range(const bezier_curve *curve, size_t axis, double *low,
                                     double *high)
{
    double start = curve->points[axis], end = bzr_point(curve, curve->degree)[axis];
    bzr_axis a;
    bzr_axis_survey(curve, axis, &a);
    *low = bzr_min(start, end);
    *high = bzr_max(start, end);
    for (size_t i = 1; i + 1 < a.breaks; i++) {
        double x = bzr_project(a.frame, a.x[i]);
        *low = bzr_min(*low, x);
        *high = bzr_max(*high, x);
    }
}

/* One or two axes side by side. A rational curve gets only the test of its control points. */
BZR_INLINE bool plain_ranges(size_t n, const bezier_curve *curve, size_t axis, size_t width,
                             double *min, double *max)
{
    vec x[BEZIER_MAX_MEASURE_DEGREE + 1];
    range r;
    for (size_t i = 0; i <= n; i++)
        x[i] = vec_load_point(bzr_point(curve, i) + axis, width);
    if (!range_of(n, x, curve->rational, &r))
        return false;
    vec_store_point(min + axis, width, r.low);
    vec_store_point(max + axis, width, r.high);
    return true;
}

static BZR_APART bezier_status bounds_by_axes(const bezier_curve *curve, double *min, double *max)
{
    for (size_t axis = 0; axis < curve->dimension; axis++)
        if (!BZR_BY_LOW_DEGREE(plain_ranges, curve->degree, curve, axis, 1, min, max))
            surveyed_range(curve, axis, min + axis, max + axis);
    return BEZIER_OK;
}

bezier_status bezier_curve_bounds(const bezier_curve *curve, double *min, double *max)
{
    TRY(bzr_check_measurable(__func__, curve));
    REQUIRE(min);
    REQUIRE(max);
    size_t n = curve->dimension == 2 ? curve->degree : 0;
    bool found = n == 3   ? plain_ranges(3, curve, 0, 2, min, max)
                 : n == 2 ? plain_ranges(2, curve, 0, 2, min, max)
                          : n == 1 && plain_ranges(1, curve, 0, 2, min, max);
    return LIKELY(found) ? BEZIER_OK : bounds_by_axes(curve, min, max);
}
