#include "graph.h"

#include "core/homogeneous.h"

bzr_shape_view bzr_scale_source(const bzr_graph *g, const bzr_source *source, double *numbers)
{
    size_t n = bzr_source_degree(source);
    bzr_shape_view shape = bzr_view(n, bzr_is_rational(source), numbers);
    for (size_t i = 0; i <= n; i++) {
        const double *point = i == n ? source->end : source->start + 2 * i;
        shape.x[i] = bzr_scaled(g->scaling, point[0]);
        shape.y[i] = bzr_scaled(g->scaling, point[1]);
    }
    if (shape.w)
        bzr_lift_weights(source->curve, shape.w);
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
