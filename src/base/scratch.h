/* Working memory: on the stack if it fits, and otherwise on the heap. */
#ifndef BZR_BASE_SCRATCH_H
#define BZR_BASE_SCRATCH_H

#include "status.h"

#include <stdbool.h>
#include <stdlib.h>

/* Holds a plane polynomial of any measurable degree. The plane's calls nest deeply and hold several
 * of these at once, so more would soon fill a small stack. */
enum { BZR_LOCAL_SCRATCH = 2 * (BEZIER_MAX_MEASURE_DEGREE + 1) };

typedef struct {
    double *start;
    bool allocated;
    double local[BZR_LOCAL_SCRATCH];
} bzr_scratch;

/* A call that promises not to allocate in any dimension lends `buffer`, an array of `buffer_count`
 * doubles that it sizes by the dimension. Others pass NULL. */
BZR_INLINE bezier_status bzr_scratch_open_in(const char *call, size_t count, double *buffer,
                                             size_t buffer_count, bzr_scratch *scratch)
{
    scratch->allocated = count > BZR_LOCAL_SCRATCH && (!buffer || count > buffer_count);
    scratch->start = scratch->allocated          ? malloc(count * sizeof(double))
                     : count > BZR_LOCAL_SCRATCH ? buffer
                                                 : scratch->local;
    return scratch->start
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_NO_MEMORY, "no memory for %zu doubles of scratch", count);
}

BZR_INLINE bezier_status bzr_scratch_open(const char *call, size_t count, bzr_scratch *scratch)
{
    return bzr_scratch_open_in(call, count, NULL, 0, scratch);
}

BZR_INLINE void bzr_scratch_close(bzr_scratch *scratch)
{
    if (scratch->allocated)
        free(scratch->start);
}

#endif
