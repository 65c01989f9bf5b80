/* The first step: from segments to monotone edges. */
#ifndef BZR_REGION_CUT_H
#define BZR_REGION_CUT_H

#include "graph.h"

/* Adds the sources, edges and vertices of operand 0 or 1. */
bezier_status bzr_add_edges(bzr_graph *g, bzr_region region, size_t operand);

#endif
