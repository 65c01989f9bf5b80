/* The third step: from welded edges to the borders of the result. */
#ifndef BZR_REGION_SWEEP_H
#define BZR_REGION_SWEEP_H

#include "graph.h"

/* Which winding numbers the result includes. */
typedef struct {
    bezier_fill_rule rules[2];
    bezier_boolean operation;
} bzr_choice;

/* Adds the crossings and the borders to the graph. */
bezier_status bzr_sweep(bzr_graph *g, bzr_choice choice);

#endif
