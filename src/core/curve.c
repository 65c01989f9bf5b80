#include "curve.h"

#include "base/numbers.h"

#include <string.h>

bezier_status bezier_curve_create(size_t dimension, size_t degree, const double *points,
                                  bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    TRY(bzr_check_controls(__func__, "points", dimension, degree, points));
    TRY(bzr_curve_allocate(__func__, dimension, degree, false, out));
    memcpy((*out)->points, points, bzr_size(dimension, degree) * sizeof(double));
    return BEZIER_OK;
}

bezier_status bezier_curve_copy(const bezier_curve *curve, bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(curve);
    TRY(bzr_curve_allocate(__func__, curve->dimension, curve->degree, curve->rational, out));
    memcpy(*out, curve, bzr_curve_bytes(curve->dimension, curve->degree, curve->rational));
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

const double *bezier_curve_weights(const bezier_curve *curve)
{
    return curve ? bzr_weights(curve) : NULL;
}

double bzr_weight_unit(double largest)
{
    return largest > BZR_WEIGHT_RANGE || largest < 1 / BZR_WEIGHT_RANGE ? bzr_binade(largest) : 1;
}

static bezier_status settle_weights(const char *call, bezier_curve *made)
{
    double *weights = bzr_weights(made);
    if (!weights || bzr_weights_are_settled(made->degree, weights))
        return BEZIER_OK;
    size_t count = made->degree + 1U;
    if (!bzr_all_finite(weights, count))
        return FAIL(call, BEZIER_ERROR_NOT_FINITE, "a weight of the result overflows");
    double sign = copysign(1, weights[0]), largest = bzr_largest(weights, count, 1);
    for (size_t i = 0; i < count; i++)
        if (!(sign * weights[i] > 0))
            return FAIL(call, BEZIER_ERROR_DEGENERATE,
                        "the result needs a weight that is not positive, as near or across a pole");

    double unit = bzr_weight_unit(largest);
    for (size_t i = 0; i < count; i++) {
        weights[i] = sign * weights[i] / unit;
        if (weights[i] < largest / unit / BZR_WEIGHT_SPREAD)
            return FAIL(call, BEZIER_ERROR_LIMIT,
                        "weights differ by a factor past the limit of 2^128");
    }
    return BEZIER_OK;
}

bezier_status bzr_check_result(const char *call, bezier_curve *made)
{
    TRY(settle_weights(call, made));
    return bzr_all_finite(made->points, bzr_size(made->dimension, made->degree))
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_NOT_FINITE, "a control point of the result overflows");
}

double bzr_magnitude(const bezier_curve *curve)
{
    return bzr_largest(curve->points, bzr_size(curve->dimension, curve->degree), 1);
}
