/* Affine maps, which act on control points alone and leave weights as they are. */
#include "core/curve.h"

#include <string.h>

BZR_INLINE void map_points(size_t rows, size_t columns, size_t count, const double *matrix,
                           const double *offset, const double *points, double *restrict out)
{
    for (size_t i = 0; i < count; i++)
        for (size_t row = 0; row < rows; row++) {
            double sum = 0;
            for (size_t column = 0; column < columns; column++)
                sum += matrix[row * columns + column] * points[i * columns + column];
            out[i * rows + row] = sum + (offset ? offset[row] : 0);
        }
}

bezier_status bezier_curve_transform(const bezier_curve *curve, size_t dimension,
                                     const double *matrix, const double *offset, bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(curve);
    TRY(bzr_check_dimension(__func__, dimension));
    size_t columns = curve->dimension, count = curve->degree + 1U;
    TRY(bzr_check_numbers(__func__, "matrix", matrix, dimension * columns));
    TRY(bzr_check_numbers(__func__, "offset", offset, offset ? dimension : 0));
    TRY(bzr_curve_allocate(__func__, dimension, curve->degree, curve->rational, out));
    if (dimension == 2 && columns == 2)
        map_points(2, 2, count, matrix, offset, curve->points, (*out)->points);
    else if (dimension == 3 && columns == 3)
        map_points(3, 3, count, matrix, offset, curve->points, (*out)->points);
    else
        map_points(dimension, columns, count, matrix, offset, curve->points, (*out)->points);
    if (curve->rational)
        memcpy(bzr_weights(*out), bzr_weights(curve), count * sizeof(double));
    return bzr_curve_settle(__func__, out);
}
