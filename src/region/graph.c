#include "graph.h"

bzr_controls bzr_local_source(const bzr_graph *g, const bzr_source *source, double *numbers)
{
    size_t n = source->degree;
    vec2 line[2] = {*source->start, *source->end}; /* those of a closing line are not neighbours */
    bzr_controls given = {n, n == 1 ? line : (vec2 *)source->start,
                          (double *)bzr_source_weights(source)};
    return bzr_localise(given, &g->frame, bzr_as_vectors(numbers), numbers + 2 * (n + 1));
}

void bzr_reverse_edge(bzr_graph *g, bzr_edge *edge)
{
    bzr_edge old = *edge;
    bzr_reverse_controls(bzr_shape_of_edge(g, edge));
    edge->from = old.to;
    edge->to = old.from;
    for (size_t i = 0; i < 2; i++) {
        edge->t[i] = old.t[1 - i];
        edge->winding[i] = -old.winding[i];
    }
}
