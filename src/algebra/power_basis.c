/* To and from the power basis: the coefficient of t^k is C(n, k) times the k-th forward difference
 * of the control points. */
#define BZR_UNROLL_NOTHING /* unrolling by force would swell the loops for any degree */
#include "variants.h"

/* Sums the differences up again. */
BZR_INLINE void from_powers(size_t degree, const double *row, vec *c)
{
    for (size_t k = 1; k < degree; k++)
        c[k] /= row[k];
    for (size_t k = degree; k > 0; k--)
        for (size_t i = k; i <= degree; i++)
            c[i] += c[i - 1];
}

/* Writes the coefficients of some points times `weights`, which may be NULL. With `checking`, it
 * only says whether they are finite. */
BZR_INLINE bool write_powers(size_t dimension, size_t degree, const double *points,
                             const double *weights, bool checking, double *out)
{
    double scratch[degree + 1];
    const double *row = bzr_binomials(degree, scratch);
    vec c[degree + 1];
    for (size_t axis = 0; axis < dimension; axis += 2) {
        bzr_axis_pair pair = bzr_pair_at(dimension, axis);
        bzr_get_pairs(degree, pair, points, c);
        for (size_t i = 0; weights && i <= degree; i++)
            c[i] *= weights[i];
        bzr_to_powers_pairs(degree, row, c);
        for (size_t k = 0; k <= degree; k++) {
            if (!checking)
                bzr_set_pair(pair, out, k, c[k]);
            else if (!vec_all_finite(c[k]))
                return false;
        }
    }
    return true;
}

static BZR_APART bezier_status write_with_care(const char *call, const bezier_curve *curve,
                                               double *coefficients, double *denominator)
{
    const double *weights = bzr_weights(curve);
    size_t degree = curve->degree;
    for (int pass = 0; pass < 2; pass++)
        for (int part = 0; part < 1 + curve->rational; part++)
            if (!write_powers(part ? 1 : curve->dimension, degree, part ? weights : curve->points,
                              part ? NULL : weights, pass == 0, part ? denominator : coefficients))
                return FAIL(call, BEZIER_ERROR_NOT_FINITE, "a coefficient overflows");
    return BEZIER_OK;
}

/* False where a coefficient might overflow: they are at most 3^n times a coordinate and a weight.
 */
BZR_INLINE bool write_plainly(size_t dimension, size_t degree, const double *points,
                              const double *weights, double *out)
{
    size_t count = bzr_size(dimension, degree);
    vec size = vec_abs(vec_splat(points[count - 1]));
    for (size_t i = 0; i + 1 < count; i += 2)
        size += vec_abs(vec_load(points + i));
    return !vec_any(vec_greater(size, vec_splat(BZR_MODERATE))) &&
           write_powers(dimension, degree, points, weights, false, out);
}

BZR_INLINE bool polynomial_powers(size_t dimension, size_t degree, const double *points,
                                  const double *unused, double *out)
{
    (void)unused;
    return write_plainly(dimension, degree, points, NULL, out);
}
BZR_DEFINE_VARIANTS(polynomial_powers)

BZR_INLINE bool rational_powers(size_t dimension, size_t degree, const double *points,
                                double *numerator, double *denominator)
{
    const double *weights = points + bzr_size(dimension, degree);
    return write_plainly(dimension, degree, points, weights, numerator) &&
           write_powers(1, degree, weights, NULL, false, denominator);
}

static BZR_APART bool rational_powers_by_shape(const bezier_curve *curve, double *numerator,
                                               double *denominator)
{
    return curve->degree <= BZR_PAIRS_DEGREE &&
           BZR_BY_LOW_SHAPE(rational_powers, curve->dimension, curve->degree, curve->points,
                            numerator, denominator);
}

bezier_status bezier_curve_to_power_basis(const bezier_curve *curve, double *coefficients,
                                          double *denominator)
{
    REQUIRE(curve);
    REQUIRE(coefficients);
    if (curve->rational)
        REQUIRE(denominator);
    if (UNLIKELY(!(curve->rational ? rational_powers_by_shape(curve, coefficients, denominator)
                                   : polynomial_powers_by_shape(curve, NULL, coefficients))))
        TRY(write_with_care(__func__, curve, coefficients, denominator));
    for (size_t k = 0; denominator && !curve->rational && k <= curve->degree; k++)
        denominator[k] = k == 0;
    return BEZIER_OK;
}

/* Writes control points, divided by `weights` unless that is NULL. */
BZR_INLINE void write_controls(size_t degree, size_t dimension, const double *coefficients,
                               const double *weights, double *out)
{
    double scratch[degree + 1];
    const double *row = bzr_binomials(degree, scratch);
    vec c[degree + 1];
    for (size_t axis = 0; axis < dimension; axis += 2) {
        bzr_axis_pair pair = bzr_pair_at(dimension, axis);
        bzr_get_pairs(degree, pair, coefficients, c);
        from_powers(degree, row, c);
        for (size_t i = 0; weights && i <= degree; i++)
            c[i] /= weights[i];
        for (size_t i = 0; i <= degree; i++)
            bzr_set_pair(pair, out, i, c[i]);
    }
}

static BZR_APART void convert(size_t dimension, size_t degree, const double *coefficients,
                              const double *weights, double *out)
{
    BZR_BY_DEGREE(write_controls, degree, dimension, coefficients, weights, out);
}

bezier_status bezier_curve_from_power_basis(size_t dimension, size_t degree,
                                            const double *coefficients, const double *denominator,
                                            bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    TRY(bzr_check_controls(__func__, "coefficients", dimension, degree, coefficients));
    if (denominator)
        TRY(bzr_check_numbers(__func__, "denominator", denominator, degree + 1));
    TRY(bzr_curve_allocate(__func__, dimension, degree, denominator != NULL, out));
    if (denominator)
        convert(1, degree, denominator, NULL, bzr_weights(*out));
    convert(dimension, degree, coefficients, bzr_weights(*out), (*out)->points);
    return bzr_curve_settle(__func__, out);
}
