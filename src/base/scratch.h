/* Doubles on the stack while they would hold a cubic in any dimension, else on the heap. */
#ifndef BZR_BASE_SCRATCH_H
#define BZR_BASE_SCRATCH_H

#include "status.h"

#include <stdlib.h>

typedef struct {
    double *start;
    double local[4 * BEZIER_MAX_DIMENSION];
} bzr_scratch;

BZR_INLINE bezier_status bzr_scratch_open(const char *call, size_t count, bzr_scratch *scratch)
{
    scratch->start = count * sizeof(double) <= sizeof scratch->local
                         ? scratch->local
                         : malloc(count * sizeof(double));
    return scratch->start
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_NO_MEMORY, "no memory for %zu doubles of scratch", count);
}

BZR_INLINE void bzr_scratch_close(bzr_scratch *scratch)
{
    if (scratch->start != scratch->local)
        free(scratch->start);
}

#endif
