#include "hodograph.h"

#include "core/homogeneous.h"
#include "roots.h"

BZR_INLINE void fill(size_t dimension, size_t n, const bezier_curve *curve, bzr_hodograph *h)
{
    const double *p = curve->points;
    double extent = 0;
    for (size_t i = 1; i <= n; i++)
        for (size_t axis = 0; axis < dimension; axis++)
            extent = bzr_max(extent, fabs(p[i * dimension + axis] - p[axis]));
    /* An extent that overflows is under 4 of the largest unit. */
    h->unit = bzr_binade(bzr_min(extent, DBL_MAX));
    double scale = 1 / h->unit, values[n + 1];
    h->floor = bzr_largest(p, bzr_size(dimension, n), 1) * scale * BZR_FLOOR;

    for (size_t axis = 0; axis < dimension; axis++) {
        /* Legs are taken from the given points, so that a tiny one keeps all its digits. Only an
         * axis far from 0 is moved first, which is exact, and keeps it finite when scaled. */
        double origin = fabs(p[axis]) > 4 * extent ? p[axis] : 0;
        for (size_t i = 0; i <= n; i++)
            values[i] = (p[i * dimension + axis] - origin) * scale;
        bzr_differentiate(n, values, h->denominator, bzr_numerator(h, axis));
    }
}

bezier_status bzr_hodograph_open_in(const char *call, const bezier_curve *curve, double *buffer,
                                    bzr_hodograph *h)
{
    bool rational = curve->rational && curve->degree > 0;
    h->dimension = curve->dimension;
    h->degree = bzr_derivative_degree(curve->degree, rational);
    size_t size = bzr_size(h->dimension, h->degree);
    TRY(bzr_scratch_open_in(call, size + (rational ? curve->degree + 1U : 0), buffer,
                            bzr_hodograph_size(curve), &h->scratch));
    h->numerators = h->scratch.start;
    h->denominator = rational ? h->numerators + size : NULL;
    if (rational)
        bzr_homogeneous_weights(curve, h->denominator);
    BZR_BY_PLANE_SHAPE(fill, curve->dimension, curve->degree, curve, h);
    return BEZIER_OK;
}

double bzr_denominator_at(const bzr_hodograph *h, double t)
{
    return h->denominator ? bzr_value(h->degree / 2 + 1, h->denominator, t, NULL) : 1;
}
