#include "givens.h"

#include "base/numbers.h"

#include <stdlib.h>

static double *row_of(const bzr_givens *fit, size_t unknown)
{
    return fit->rows + unknown * (fit->band + fit->sides);
}

static size_t bytes_of(const bzr_givens *fit)
{
    return fit->unknowns * (fit->band + fit->sides) * sizeof(double);
}

bezier_status bzr_givens_allocate(const char *call, bzr_givens *fit)
{
    fit->rows = malloc(bytes_of(fit) + 1); /* malloc(0) may give NULL */
    return fit->rows ? BEZIER_OK : FAIL(call, BEZIER_ERROR_NO_MEMORY, "no memory for the fit");
}

void bzr_givens_clear(const bzr_givens *fit)
{
    memset(fit->rows, 0, bytes_of(fit));
}

BZR_INLINE void rotate(double cosine, double sine, size_t count, double *above, double *below)
{
    for (size_t k = 0; k < count; k++) {
        double old = above[k];
        above[k] = cosine * old + sine * below[k];
        below[k] = cosine * below[k] - sine * old;
    }
}

void bzr_givens_add(const bzr_givens *fit, size_t first, size_t end, double *factors,
                    double *values)
{
    for (size_t i = first; i < end; i++) {
        double *row = row_of(fit, i);
        /* A subnormal norm has too few digits to make a rotation. */
        if (fabs(factors[i]) < DBL_MIN)
            continue;
        double norm = bzr_norm((double[]){row[0], factors[i]}, 2);
        double cosine = row[0] / norm, sine = factors[i] / norm;
        rotate(cosine, sine, end - i, row, factors + i);
        rotate(cosine, sine, fit->sides, row + fit->band, values);
    }
}

void bzr_givens_solve(const bzr_givens *fit, double *solution)
{
    size_t sides = fit->sides;
    for (size_t i = fit->unknowns; i-- > 0;) {
        const double *row = row_of(fit, i);
        for (size_t side = 0; side < sides; side++) {
            double value = row[fit->band + side];
            for (size_t k = 1; k < fit->band && i + k < fit->unknowns; k++)
                value -= row[k] * solution[(i + k) * sides + side];
            solution[i * sides + side] = row[0] != 0 ? value / row[0] : 0;
        }
    }
}
