/* The four steps of an operation, in order. Each has the file that region.h names. */
#ifndef BZR_REGION_STEPS_H
#define BZR_REGION_STEPS_H

#include "graph.h"
#include "path/builder.h"

/* Adds the sources, monotone edges and vertices of operand 0 or 1. */
bezier_status bzr_add_edges(bzr_graph *g, bzr_region region, size_t operand);

/* Makes what nearly coincides coincide exactly, and puts each edge's ends on columns. It also sets
 * the graph's `welded`, `leaving` and `events`. */
bezier_status bzr_weld(bzr_graph *g);

/* Which winding numbers the result includes. */
typedef struct {
    bezier_fill_rule rules[2];
    bezier_boolean operation;
} bzr_choice;

/* Adds the crossings and the borders to the graph. */
bezier_status bzr_sweep(bzr_graph *g, bzr_choice choice);

/* Draws the contours in the order of their first sources. None passes a vertex twice. */
bezier_status bzr_follow_borders(bzr_graph *g, bezier_builder *b);

#endif
