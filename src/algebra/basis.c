/* The Bernstein basis, as evaluation computes it. */
#define BZR_UNROLL_NOTHING /* unrolling by force would swell the loops for any degree */
#include "kernels/backends/vector_baseline.h"

#include "base/checks.h"
#include "kernels/common_shapes.h"
#include "kernels/formulas/binomial.h"
#include "kernels/formulas/evaluate.inc"

/* With `checking`, it writes nothing unless all are finite. In [0, 1] they are. */
BZR_INLINE bool write_basis(size_t degree, double t, bool checking, double *values)
{
    vec basis[degree + 1];
    double row[degree + 1];
    bernstein_basis(degree, bzr_binomials(degree, row), vec_splat(t), basis);
    for (size_t i = 0; checking && i <= degree; i++)
        if (!isfinite(basis[i][0]))
            return false;
    for (size_t i = 0; i <= degree; i++)
        values[i] = basis[i][0];
    return true;
}

static BZR_APART bezier_status any_basis(const char *call, size_t degree, double t, double *values)
{
    TRY(bzr_check_degree(call, "degree", degree));
    TRY(bzr_check_finite(call, "t", t));
    TRY(bzr_check_pointer(call, "values", values));
    return write_basis(degree, t, true, values)
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_NOT_FINITE, "the basis at t = %g overflows", t);
}

bezier_status bezier_basis(size_t degree, double t, double *values)
{
    if (UNLIKELY(degree < 2 || degree > BZR_COMMON_DEGREE || !(t >= 0 && t <= 1) || !values))
        return any_basis(__func__, degree, t, values);
    BZR_BY_DEGREE(write_basis, degree, t, false, values);
    return BEZIER_OK;
}
