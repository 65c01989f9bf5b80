/* From a closed chain of borders to a contour of the result, cut from the sources. */
#ifndef BZR_REGION_RUNS_H
#define BZR_REGION_RUNS_H

#include "graph.h"
#include "path/builder.h"

typedef struct {
    double t[2]; /* the source's parameters at its start and end */
    uint32_t source;
    uint32_t vertex; /* at its start; BZR_NONE for the source's own point there */
} bzr_run;

/* Joins the runs round a contour wherever they continue each other, in place. Where slivers
 * go, so do cracks. Gives the new count, which is 0 if the contour is only a small loop or a
 * sliver. */
size_t bzr_join_runs(const bzr_graph *g, bzr_run *runs, size_t count);

bezier_status bzr_draw_runs(const bzr_graph *g, const bzr_run *runs, size_t count,
                            bezier_builder *b);

#endif
