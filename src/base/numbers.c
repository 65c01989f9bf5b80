#include "numbers.h"

double bzr_scaled_distance(const double *a, const double *b, size_t dimension)
{
    double largest = 0, sum = 0;
    for (size_t axis = 0; axis < dimension; axis++)
        largest = bzr_max(fabs(b ? a[axis] - b[axis] : a[axis]), largest);
    if (largest == 0)
        return 0;
    double unit = bzr_binade(bzr_min(largest, DBL_MAX));
    for (size_t axis = 0; axis < dimension; axis++) {
        double x = (b ? a[axis] - b[axis] : a[axis]) / unit;
        sum += x * x;
    }
    return sqrt(sum) * unit;
}
