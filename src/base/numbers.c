#include "numbers.h"

double bzr_scaled_norm(const double *v, size_t dimension)
{
    double unit = bzr_binade(bzr_min(bzr_largest(v, dimension, 1), DBL_MAX)), sum = 0;
    for (size_t axis = 0; axis < dimension; axis++)
        sum += (v[axis] / unit) * (v[axis] / unit);
    return sqrt(sum) * unit;
}
