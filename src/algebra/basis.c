/* The Bernstein basis, as evaluation computes it. */
#include "kernels/backends/vector_baseline.h"

#include "base/checks.h"
#include "kernels/formulas/binomial.h"
#include "kernels/formulas/evaluate.inc"

bezier_status bezier_basis(size_t degree, double t, double *values)
{
    TRY(bzr_check_degree(__func__, "degree", degree));
    REQUIRE_FINITE(t);
    REQUIRE(values);
    vec basis[degree + 1];
    double row[degree + 1];
    bernstein_basis(degree, bzr_binomials(degree, row), vec_splat(t), basis);
    for (size_t i = 0; i <= degree; i++)
        if (!isfinite(basis[i][0]))
            return FAIL(__func__, BEZIER_ERROR_NOT_FINITE, "the basis at t = %g overflows", t);
    for (size_t i = 0; i <= degree; i++)
        values[i] = basis[i][0];
    return BEZIER_OK;
}
