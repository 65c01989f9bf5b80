/* The second step: what nearly coincides is made to coincide exactly. */
#ifndef BZR_REGION_WELD_H
#define BZR_REGION_WELD_H

#include "graph.h"

/* Also sets the graph's `welded`, `leaving` and `events`, and puts each edge's ends on columns. */
bezier_status bzr_weld(bzr_graph *g);

#endif
