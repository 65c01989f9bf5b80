#include "graph.h"

bzr_shape_view bzr_scale_source(const bzr_graph *g, const bzr_source *source, double *numbers)
{
    size_t n = source->degree;
    bzr_shape_view shape = bzr_view(n, source->rational, numbers);
    for (size_t i = 0; i <= n; i++) {
        const double *point = i == n ? source->end : source->start + 2 * i;
        shape.x[i] = bzr_scaled(g->scaling, point[0]);
        shape.y[i] = bzr_scaled(g->scaling, point[1]);
    }
    if (shape.w) {
        const double *weights = bzr_source_weights(source);
        double scale = 1 / bzr_binade(weights[0]);
        for (size_t i = 0; i <= n; i++)
            shape.w[i] = weights[i] * scale;
    }
    return shape;
}

void bzr_reverse_edge(bzr_graph *g, bzr_edge *edge)
{
    bzr_edge old = *edge;
    bzr_reverse_shape(bzr_shape_of_edge(g, edge));
    edge->from = old.to;
    edge->to = old.from;
    for (size_t i = 0; i < 2; i++) {
        edge->t[i] = old.t[1 - i];
        edge->winding[i] = -old.winding[i];
    }
}
