#include "curve.h"

#include <string.h>

bezier_status bezier_curve_create(size_t dimension, size_t degree, const double *points,
                                  bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    TRY(bzr_check_dimension(__func__, dimension));
    TRY(bzr_check_degree(__func__, "degree", degree));
    size_t size = bzr_size(dimension, degree);
    TRY(bzr_check_numbers(__func__, "points", points, size));
    TRY(bzr_curve_allocate(__func__, dimension, degree, out));
    memcpy((*out)->points, points, size * sizeof(double));
    return BEZIER_OK;
}

bezier_status bezier_curve_copy(const bezier_curve *curve, bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(curve);
    TRY(bzr_curve_allocate(__func__, curve->dimension, curve->degree, out));
    memcpy(*out, curve, bzr_curve_bytes(curve->dimension, curve->degree));
    return BEZIER_OK;
}

void bezier_curve_destroy(bezier_curve *curve)
{
    free(curve);
}

void bzr_curve_discard(bezier_curve **curve)
{
    if (curve) {
        free(*curve);
        *curve = NULL;
    }
}

size_t bezier_curve_dimension(const bezier_curve *curve)
{
    return curve ? curve->dimension : 0;
}

size_t bezier_curve_degree(const bezier_curve *curve)
{
    return curve ? curve->degree : 0;
}

const double *bezier_curve_points(const bezier_curve *curve)
{
    return curve ? curve->points : NULL;
}
