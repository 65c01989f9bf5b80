/* The checks and the error report that all calls on arrays share. */
#ifndef BZR_CORE_BATCH_H
#define BZR_CORE_BATCH_H

#include "base/checks.h"
#include "kernels/kernels.h"

/* What a public call names a batch's arrays; NULL for those it does not have. */
typedef struct {
    const char *call;
    const char *points, *t0, *t1, *out, *right;
} bzr_batch_names;

/* Checks a batch's sizes and arrays. A call without `points` in its names has just one curve. */
bezier_status bzr_batch_check(const bzr_batch_names *names, const bzr_batch *batch);

bezier_status bzr_batch_report(const bzr_batch_names *names, bzr_outcome outcome);

/* Checks, runs and reports. */
bezier_status bzr_batch_run(const bzr_batch_names *names, bzr_operation operation,
                            const bzr_batch *batch);

#endif
