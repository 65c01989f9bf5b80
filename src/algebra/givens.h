/* Linear least squares by Givens rotations. Equations are rotated one at a time into an upper
 * triangle, so memory does not grow with their number, and unlike the normal equations this does
 * not square the condition number. Each equation has a value for each of several right sides. */
#ifndef BZR_ALGEBRA_GIVENS_H
#define BZR_ALGEBRA_GIVENS_H

#include "base/status.h"

typedef struct {
    size_t unknowns;
    size_t band;  /* the most unknowns in one equation */
    size_t sides; /* values in each equation, and so in each unknown */
    double *rows; /* for each unknown, `band` entries from the diagonal and then its values */
} bzr_givens;

/* Allocates the rows for the sizes in `fit`. The caller frees them. */
bezier_status bzr_givens_allocate(const char *call, bzr_givens *fit);

/* Forgets all equations. This comes before the first. */
void bzr_givens_clear(const bzr_givens *fit);

/* Adds an equation in the unknowns from `first` up to `end`, whose factors are at those places in
 * `factors`. Neither bound may fall from one equation to the next. It overwrites both arrays. */
void bzr_givens_add(const bzr_givens *fit, size_t first, size_t end, double *factors,
                    double *values);

/* Writes `[unknown][side]`. An unknown that the equations leave free is 0. */
void bzr_givens_solve(const bzr_givens *fit, double *solution);

#endif
