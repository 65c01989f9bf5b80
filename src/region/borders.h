/* The last step: from borders to contours. */
#ifndef BZR_REGION_BORDERS_H
#define BZR_REGION_BORDERS_H

#include "graph.h"
#include "path/builder.h"

/* Draws the contours in the order of their first sources. None passes a vertex twice. */
bezier_status bzr_follow_borders(bzr_graph *g, bezier_builder *b);

#endif
