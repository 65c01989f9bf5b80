#include "segment.h"

#include "kernels/formulas/binomial.h"
#include "measure/roots.h"

void bzr_lift_plane(size_t degree, const double *points, const double *weights, bzr_lifted *curve)
{
    double scratch[degree];
    const double *row = bzr_binomials(degree - 1, scratch);
    curve->degree = degree;
    curve->rational = weights != NULL;
    for (size_t i = 0; i <= degree; i++) {
        double weight = weights ? weights[i] : 1;
        curve->c[0][i] = points[2 * i] * weight;
        curve->c[1][i] = points[2 * i + 1] * weight;
        curve->c[2][i] = weight;
        if (i < degree)
            curve->row[i] = row[i];
    }
}

BZR_INLINE void move(const bzr_lifted *curve, size_t degree, double t, double motion[4])
{
    for (size_t k = 0; k < 2; k++)
        motion[k] = bzr_value_by_row(degree, curve->row, curve->c[k], t, motion + 2 + k);
    if (!curve->rational)
        return;
    double slope, weight = bzr_value_by_row(degree, curve->row, curve->c[2], t, &slope);
    for (size_t k = 0; k < 2; k++) {
        motion[k] /= weight;
        motion[2 + k] = (motion[2 + k] - motion[k] * slope) / weight;
    }
}

void bzr_lifted_motion(const bzr_lifted *curve, double t, double motion[4])
{
    if (curve->degree == 3)
        move(curve, 3, t, motion);
    else
        move(curve, curve->degree, t, motion);
}
