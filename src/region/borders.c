/* Follows the borders that the sweep has linked, and parts them into contours. */
#include "runs.h"
#include "steps.h"

typedef struct {
    bzr_graph *g;
    /* For each vertex, a border or a place in `open`. After them, one more for each border. */
    uint32_t *marks;
    BZR_LIST(bzr_run) open; /* the chain that is being followed */
    BZR_LIST(bzr_run) runs; /* those of finished contours, back to back */
    bzr_keys contours;      /* each one's first source, count of runs, and first run */
} follower;

static bool coincide(const bzr_graph *g, const bzr_border *a, const bzr_border *b)
{
    return bzr_stray(bzr_shape_of_edge(g, &g->edges.at[a->edge]), a->t[0], a->t[1],
                     bzr_shape_of_edge(g, &g->edges.at[b->edge]), g->radius) <= g->radius;
}

/* Edges that part elsewhere, and so were not welded, may still coincide between two crossings. If
 * both are borders there, they run opposite ways, and both go. A border that is gone is passed
 * over, so exchanging their successors sends each chain on along the other. */
static void cancel_seams(follower *t)
{
    bzr_graph *g = t->g;
    bzr_border *borders = g->borders.at;
    uint32_t *leaving = t->marks, *siblings = t->marks + g->vertices.count;
    for (uint32_t i = 0; i < g->borders.count; i++) {
        borders[i].from = bzr_root_of(g, borders[i].from);
        siblings[i] = leaving[borders[i].from];
        leaving[borders[i].from] = i;
    }
    for (bzr_border *a = borders; a < borders + g->borders.count; a++) {
        bool at_crossing = a->to >= g->welded;
        a->to = bzr_root_of(g, a->to);
        a->edge = a->from == a->to ? BZR_NONE : a->edge;
        for (uint32_t i = leaving[a->to]; at_crossing && i != BZR_NONE && a->edge != BZR_NONE;
             i = siblings[i]) {
            bzr_border *b = &borders[i];
            if (b->edge != BZR_NONE && bzr_root_of(g, b->to) == a->from && coincide(g, a, b)) {
                uint32_t next = a->next;
                a->next = b->next;
                b->next = next;
                a->edge = b->edge = BZR_NONE;
            }
        }
    }
}

/* The open chain has come back to the vertex at one of its places: that part is a contour. */
static bezier_status close_contour(follower *t, size_t first)
{
    bzr_run *runs = t->open.at + first;
    size_t count = t->open.count - first;
    uint32_t source = BZR_NONE;
    for (size_t i = 0; i < count; i++) {
        t->marks[runs[i].vertex] = BZR_NONE;
        source = runs[i].source < source ? runs[i].source : source;
    }
    t->open.count = first;
    count = bzr_join_runs(t->g, runs, count);
    if (count == 0)
        return BEZIER_OK;
    TRY(bzr_add_key(t->g->call, &t->contours, source, (double)count, t->runs.count));
    memcpy(t->runs.at + t->runs.count, runs, count * sizeof *runs);
    t->runs.count += count;
    return BEZIER_OK;
}

/* Goes round one face. Where it touches itself, as when a hole touches its outline, the chain falls
 * into separate contours. */
static bezier_status follow(follower *t, bzr_border *border)
{
    const bzr_graph *g = t->g;
    while (border->next != BZR_NONE) {
        if (border->edge != BZR_NONE) {
            const bzr_edge *edge = &g->edges.at[border->edge];
            TRY(BZR_RESERVE(g->call, t->open, 1));
            t->marks[border->from] = (uint32_t)t->open.count;
            t->open.at[t->open.count++] = (bzr_run){.t = {bzr_source_parameter(edge, border->t[0]),
                                                          bzr_source_parameter(edge, border->t[1])},
                                                    .source = edge->source,
                                                    .vertex = border->from};
            if (t->marks[border->to] != BZR_NONE)
                TRY(close_contour(t, t->marks[border->to]));
        }
        uint32_t next = border->next;
        border->next = BZR_NONE;
        border = &g->borders.at[next];
    }
    return BEZIER_OK;
}

static bezier_status draw_contours(follower *t, bezier_builder *b)
{
    bzr_graph *g = t->g;
    size_t vertex_bytes = g->vertices.count * sizeof *t->marks;
    TRY(BZR_ALLOCATE(g->call, t->marks, g->vertices.count + g->borders.count, sizeof *t->marks));
    memset(t->marks, 0xff, vertex_bytes);
    cancel_seams(t);
    memset(t->marks, 0xff, vertex_bytes);
    TRY(BZR_RESERVE(g->call, t->runs, g->borders.count));
    for (size_t i = 0; i < g->borders.count; i++)
        TRY(follow(t, &g->borders.at[i]));
    TRY(bzr_sort(g->call, &t->contours));
    size_t bytes = 0;
    for (size_t i = 0; i < t->runs.count; i++) {
        const bzr_source *source = &g->sources.at[t->runs.at[i].source];
        bytes += bzr_curve_bytes(2, source->degree, source->rational);
    }
    TRY(bzr_reserve(b, t->runs.count, bytes));
    for (size_t i = 0; i < t->contours.count; i++) {
        const bzr_key *contour = &t->contours.at[i];
        TRY(bzr_draw_runs(g, t->runs.at + contour->id, (size_t)contour->minor, b));
    }
    return BEZIER_OK;
}

bezier_status bzr_follow_borders(bzr_graph *g, bezier_builder *b)
{
    follower t = {.g = g};
    bezier_status status = draw_contours(&t, b);
    free(t.marks);
    BZR_FREE(t.open);
    BZR_FREE(t.runs);
    BZR_FREE(t.contours);
    return status;
}
