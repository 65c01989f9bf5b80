/* Whether anything comes near an edge of a region, in the terms of bezier/regions.h: only then may
 * the edge be cut or moved. */
#ifndef TESTS_ISOLATION_H
#define TESTS_ISOLATION_H

#include "figure.h"

/* In tolerances: how finely distances are found. The library has the benefit of twice that. */
#define PRECISION 0x1p-6
#define MARGIN (1 + 2 * PRECISION)

/* Whether all of two figures that is within so many tolerances of a point is one stretch of one
 * side, which does not turn back there. */
bool is_in_the_open(const figure *inputs, spot p, double tolerances, double tolerance);

/* APART if a side of `own`, one of the two figures, does not turn back, and has nothing within 4
 * tolerances but the nearest 16 of its neighbours, which make no loop. */
separation isolation_of(const figure *inputs, const figure *own, const side *s, double tolerance);

#endif
