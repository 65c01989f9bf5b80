#include "axis.h"

#include "hodograph.h"
#include "roots.h"

double bzr_axis_value(const bzr_axis *a, double t)
{
    double x = bzr_value(a->degree, a->numerator, t, NULL);
    return a->rational ? x / bzr_value(a->degree, a->denominator, t, NULL) : x;
}

void bzr_axis_survey(const bezier_curve *curve, size_t axis, bzr_axis *a)
{
    size_t n = curve->degree, m = bzr_derivative_degree(n, curve->rational);
    double derivative[m + 1];
    a->degree = n;
    a->rational = curve->rational;
    bzr_homogeneous_weights(curve, a->denominator);
    a->frame = bzr_homogeneous_axis(curve, axis, NULL, a->numerator);
    bzr_differentiate(n, a->numerator, a->rational ? a->denominator : NULL, derivative);
    a->breaks = 2 + bzr_roots(m, derivative, false, a->t + 1);
    a->t[0] = 0;
    a->t[a->breaks - 1] = 1;
    a->x[0] = a->numerator[0];
    a->x[a->breaks - 1] = a->numerator[n];
    for (size_t i = 0; i <= n; i++)
        a->numerator[i] *= a->denominator[i];
    for (size_t i = 1; i + 1 < a->breaks; i++)
        a->x[i] = bzr_axis_value(a, a->t[i]);
}

double bzr_axis_floor(const bezier_curve *curve, const bzr_axis *a)
{
    const double cap = 0x1p900; /* more than any distance in the frame, and finite when added to */
    return bzr_min(bzr_magnitude(curve) / a->frame.unit * BZR_FLOOR, cap);
}
