/* The plane graph that the steps of an operation hand on to each other. region.h has the words. */
#ifndef BZR_REGION_GRAPH_H
#define BZR_REGION_GRAPH_H

#include "edge_shape.h"
#include "intersect/monotone.h"
#include "keys.h"
#include "region.h"

#include "base/work_limits.h"

/* Columns are a few roundings apart, and their sums and differences are exact. */
#define BZR_COLUMN_STEP 0x1p-50

BZR_INLINE double bzr_nearest_column(double x)
{
    const double shift = 6; /* doubles from 4 to 8 are one step apart */
    return (x + shift) - shift;
}

typedef struct {
    const vec2 *start, *end; /* a segment's other points, and its weights, follow these */
    uint32_t next;           /* the source that follows it round its contour */
    uint16_t degree;
    bool rational;
} bzr_source;

typedef struct {
    vec2 point;
    const vec2 *joint; /* the input's own point, if it is one */
    uint32_t parent;   /* the vertex that it has merged into, or else itself */
    float spread;      /* how far the crossings that have merged into it may lie */
} bzr_vertex;

typedef struct {
    size_t numbers;     /* where its control points start in the pool */
    double t[2];        /* the source's parameters at `from` and `to` */
    uint32_t from, to;  /* after the weld, in the order of the sweep */
    uint32_t source;    /* of coincident edges, the first */
    uint32_t sibling;   /* after the weld, the next edge that leaves `from` */
    int32_t winding[2]; /* how often each operand runs along it; 0 and 0 if it is gone */
    uint16_t degree;
    bool rational;
} bzr_edge;

typedef struct {
    double t[2];       /* the edge's parameters at `from` and `to` */
    uint32_t from, to; /* vertices, in the direction of the result */
    uint32_t edge;     /* BZR_NONE once it is gone */
    uint32_t next;     /* the border that follows it round the same face */
} bzr_border;

typedef struct {
    const char *call;
    bzr_frame frame;
    double magnitude; /* not scaled */
    double floor, tolerance, sliver;
    double radius; /* vertices so near each other, or an edge, are welded */
    BZR_LIST(bzr_source) sources;
    BZR_LIST(bzr_vertex) vertices;
    BZR_LIST(bzr_edge) edges;
    BZR_LIST(double) pool;
    size_t welded;     /* the vertices from here on are crossings */
    uint32_t *leaving; /* for each of those before, the first edge that leaves it */
    bzr_keys events;   /* those same vertices, by column and then y */
    BZR_LIST(bzr_border) borders;
} bzr_graph;

BZR_INLINE bzr_controls bzr_shape_of_edge(const bzr_graph *g, const bzr_edge *edge)
{
    return bzr_shape_in(edge->degree, edge->rational, g->pool.at + edge->numbers);
}

/* The source's parameter for an edge's own. It is exact at the ends. */
BZR_INLINE double bzr_source_parameter(const bzr_edge *edge, double t)
{
    return t == 1 ? edge->t[1] : edge->t[0] + (edge->t[1] - edge->t[0]) * t;
}

BZR_INLINE bool bzr_is_gone(const bzr_edge *edge)
{
    return edge->winding[0] == 0 && edge->winding[1] == 0;
}

BZR_INLINE double bzr_vertices_apart(const bzr_vertex *a, const bzr_vertex *b)
{
    return bzr_max_norm(a->point - b->point);
}

/* The vertex that stands for all that have merged with this one. */
BZR_INLINE uint32_t bzr_root_of(bzr_graph *g, uint32_t vertex)
{
    bzr_vertex *v = g->vertices.at;
    while (v[vertex].parent != vertex)
        vertex = v[vertex].parent = v[v[vertex].parent].parent;
    return vertex;
}

BZR_INLINE bezier_status bzr_check_vertex_count(const bzr_graph *g, size_t count)
{
    return count <= bzr_most.region_vertices
               ? BEZIER_OK
               : FAIL(g->call, BEZIER_ERROR_LIMIT,
                      "the joints, turns and crossings pass the limit of %d vertices",
                      BEZIER_MAX_REGION_VERTICES);
}

BZR_INLINE bezier_status bzr_add_vertex(bzr_graph *g, vec2 point, const vec2 *joint,
                                        uint32_t *index)
{
    TRY(bzr_check_vertex_count(g, g->vertices.count + 1));
    TRY(BZR_RESERVE(g->call, g->vertices, 1));
    *index = (uint32_t)g->vertices.count++;
    g->vertices.at[*index] = (bzr_vertex){.point = point, .joint = joint, .parent = *index};
    return BEZIER_OK;
}

BZR_INLINE const double *bzr_source_weights(const bzr_source *source)
{
    return source->rational ? (const double *)(source->end + 1) : NULL;
}

/* Writes a source in the frame. */
bzr_controls bzr_local_source(const bzr_graph *g, const bzr_source *source, double *numbers);

/* Turns an edge round, without changing what it adds to any winding number. */
void bzr_reverse_edge(bzr_graph *g, bzr_edge *edge);

#endif
