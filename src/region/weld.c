/* The weld removes seams. It decides nothing about inside and outside: each of its moves takes
 * closed contours to closed contours nearby, so any mixture of them is sound.
 *
 * Edges that coincide must not be bent apart. So there are two rounds: a fine one that makes them
 * one edge, and then one at the graph's radius. And each choice takes all that is within a limit,
 * which is put in the first gap among the distances that is wider than theirs can differ by.
 *
 * A *stack* is many edges along one curve, with their ends in different places. Cutting each at the
 * ends of all the others would take quadratic time and memory, so stacks are thinned first. */
#include "steps.h"

#include "plane/box_tree.h"

/* In floors: more than distances to coincident things differ by, and the fine round's radius, which
 * leaves room for such a gap in each range below. */
#define GAP 1.5
#define FINE_RADIUS 8
/* In radii: the farthest that a vertex moves to another, and that an edge bends to a vertex. An
 * edge must reach a vertex that an edge along it ended near, so the second range starts past the
 * first. */
#define MOST_MERGED 1.5
#define MOST_BENT 2.0

/* Above so many vertices, testing their box against an edge is cheaper than testing each. */
enum { CROWD = 32 };
/* Up to so many vertices in the columns of an edge, it is quicker to try each than to use a tree.
 */
enum { MOST_SCANNED = 400 };

/* Stacks are thinned if the average edge has more vertices on it than this; with fewer edges than
 * the second number, they cost too little to look for. */
enum { STACKED = 16, FEWEST_STACKED = 256 };
/* Each round of thinning sees 2 to this power times as many vertices as the one before. */
enum { THINNING_BITS = 3 };
/* In floors: the radius for thinning. It is over the rounding of a cut, and the moves of all rounds
 * together stay within what GAP has to spare. */
#define THINNING_RADIUS 0x1p-6

/* A vertex near an edge. */
typedef struct {
    double t;
    uint32_t vertex, edge;
} touch;

typedef struct {
    bzr_graph *g;
    double radius, gap; /* of this round */
    int sparseness;     /* the round cuts at about one in 2 to this power of the vertices */
    /* The radius to search with. It is the graph's until something is left for the second round,
     * so that most input needs none. */
    double sight;
    uint32_t *ranks;   /* each vertex's place among the graph's events */
    bzr_box_tree tree; /* of vertices; empty until it is needed */
    bzr_keys keys, others;
    BZR_LIST(touch) touches;
} welder;

/* Of keys sorted by the distances in `minor`, counts those to merge with, or else to bend to. */
static size_t count_near(welder *w, const bzr_key *keys, size_t count, bool bending)
{
    double gap = w->gap, merged = MOST_MERGED * w->radius;
    double least = bending ? merged + gap : w->radius,
           most = bending ? MOST_BENT * w->radius : merged;
    size_t taken = 0;
    for (double limit = least; taken < count && keys[taken].minor <= limit; taken++)
        limit = bzr_clamp(keys[taken].minor + gap, least, most);
    w->sight = taken < count ? w->radius : w->sight;
    return taken;
}

BZR_INLINE bool is_picked(uint32_t index, int sparseness)
{
    return bzr_scramble(index) <= UINT32_MAX >> sparseness;
}

/* Builds the tree if there is none, of the round's vertices that have not merged. */
static bezier_status plant_tree(welder *w)
{
    if (w->tree.count > 0)
        return BEZIER_OK;
    if (!w->tree.items)
        TRY(bzr_box_tree_open(w->g->call, w->g->welded, &w->tree));
    for (uint32_t i = 0; i < w->g->welded; i++) {
        const bzr_vertex *v = &w->g->vertices.at[i];
        if ((v->parent == i || v->parent == BZR_NONE) && is_picked(i, w->sparseness))
            bzr_box_tree_add(&w->tree, (bzr_box){v->point, v->point}, i);
    }
    bzr_box_tree_build(&w->tree);
    return BEZIER_OK;
}

/* Finds the events from `first` up to `end` that hold two vertices and all in a window's columns.
 * Fails if they are too many to scan. */
BZR_INLINE bool find_events(const welder *w, uint32_t one, uint32_t other, const bzr_box *window,
                            size_t *first, size_t *end)
{
    const bzr_keys *events = &w->g->events;
    size_t a = w->ranks[one], b = w->ranks[other], low = a < b ? a : b, high = a + b - low + 1;
    while (high - low <= MOST_SCANNED && low > 0 &&
           events->at[low - 1].major >= window->low[X] - BZR_COLUMN_STEP)
        low--;
    while (high - low <= MOST_SCANNED && high < events->count &&
           events->at[high].major <= window->high[X] + BZR_COLUMN_STEP)
        high++;
    *first = low;
    *end = high;
    return high - low <= MOST_SCANNED;
}

/* ---- Near vertices merge ---- */

BZR_INLINE bezier_status try_merge(welder *w, uint32_t centre, size_t other)
{
    const bzr_vertex *v = w->g->vertices.at;
    double distance = bzr_vertices_apart(&v[centre], &v[other]);
    bool near = (distance <= MOST_MERGED * w->sight) & (v[other].parent == BZR_NONE);
    return near ? bzr_add_key(w->g->call, &w->keys, 0, distance, other) : BEZIER_OK;
}

/* A vertex takes in the free ones near it, and counts them. */
static bezier_status gather(welder *w, uint32_t centre, size_t *count)
{
    bzr_graph *g = w->g;
    bzr_vertex *v = g->vertices.at, *c = &v[centre];
    c->parent = centre;
    w->keys.count = 0;
    bzr_box window = bzr_widen_box((bzr_box){c->point, c->point}, MOST_MERGED * w->sight);
    size_t first, end;
    if (find_events(w, centre, centre, &window, &first, &end)) {
        for (size_t i = first; i < end; i++)
            TRY(try_merge(w, centre, g->events.at[i].id));
    } else {
        TRY(plant_tree(w));
        bzr_window_walk walk = bzr_walk_window(&w->tree, window);
        for (size_t i; bzr_next_in_window(&walk, &i);)
            TRY(try_merge(w, centre, i));
    }
    if (w->keys.count == 0)
        return BEZIER_OK;
    TRY(bzr_sort(g->call, &w->keys));
    *count = count_near(w, w->keys.at, w->keys.count, false);
    for (size_t i = 0; i < *count; i++)
        v[w->keys.at[i].id].parent = centre;
    return BEZIER_OK;
}

/* Only a vertex that stays takes in others, so moves do not add up. Joints go first, so that a turn
 * beside one does not move it. */
static bezier_status merge_vertices(welder *w)
{
    bzr_vertex *v = w->g->vertices.at;
    size_t count = w->g->vertices.count, largest = 0;
    for (size_t i = 0; i < count; i++)
        v[i].parent = v[i].parent == i ? BZR_NONE : v[i].parent;
    for (int joints = 1; joints >= 0; joints--)
        for (uint32_t i = 0; i < count; i++) {
            size_t taken = 0;
            if (v[i].parent == BZR_NONE && (v[i].joint != NULL) == joints)
                TRY(gather(w, i, &taken));
            largest = taken > largest ? taken : largest;
        }
    if (largest > BZR_LEAF_SIZE)
        w->tree.count = 0; /* else each edge of a crowd would look at all of it */
    return BEZIER_OK;
}

/* ---- Edges are cut at near vertices ---- */

/* Where a vertex comes along a diagonal. Coincident edges order their cuts alike by this. */
static bzr_key place_along(const bzr_graph *g, uint32_t vertex, double diagonal)
{
    const bzr_vertex *v = &g->vertices.at[vertex];
    return (bzr_key){.major = bzr_along(v->point, diagonal), .minor = vertex};
}

/* Whether a box lies wholly on one side of a shape, and over a distance from it. */
static bool keeps_clear(bzr_controls shape, const bzr_box *box, double distance)
{
    bool rising = bzr_diagonal_of(shape) > 0;
    double t, left = box->low[X], right = box->high[X];
    return bzr_face(shape, (vec2){rising ? right : left, box->low[Y]}, &t) > distance ||
           bzr_face(shape, (vec2){rising ? left : right, box->high[Y]}, &t) < -distance;
}

static bezier_status try_touch(welder *w, uint32_t index, uint32_t vertex)
{
    bzr_graph *g = w->g;
    const bzr_edge *edge = &g->edges.at[index];
    const bzr_vertex *v = &g->vertices.at[vertex];
    bzr_controls shape = bzr_shape_of_edge(g, edge);
    vec2 chord = bzr_shape_chord(shape);
    double cross = bzr_cross(chord, v->point - shape.points[0]);
    double margin = MOST_BENT * w->sight * (fabs(chord[X]) + fabs(chord[Y]));
    bzr_fat_line band = bzr_fat_line_of(shape, shape.points[0], chord);
    if (((cross < band.low - margin) | (cross > band.high + margin) | (v->parent != vertex)) ||
        !is_picked(vertex, w->sparseness))
        return BEZIER_OK;
    double t, distance = fabs(bzr_face(shape, v->point, &t)), diagonal = bzr_diagonal_of(shape);
    if (distance > MOST_BENT * w->sight)
        return BEZIER_OK;
    bzr_key from = place_along(g, edge->from, diagonal), to = place_along(g, edge->to, diagonal);
    bzr_key here = place_along(g, vertex, diagonal);
    if (!bzr_precedes(&from, &here) || !bzr_precedes(&here, &to))
        return BEZIER_OK;
    if (distance > MOST_BENT * w->radius) {
        w->sight = w->radius;
        return BEZIER_OK;
    }
    /* Two edges side by side must not each bend to the other's end, which would turn their overlap
     * into a crack. The last round is free to refuse, as no edges coincide any more. */
    if (w->radius == g->radius &&
        bzr_min(bzr_vertices_apart(v, &g->vertices.at[edge->from]),
                bzr_vertices_apart(v, &g->vertices.at[edge->to])) < 2 * distance)
        return BEZIER_OK;
    TRY(bzr_check_vertex_count(g, g->vertices.count + w->touches.count + 1));
    TRY(bzr_add_key(g->call, &w->keys, vertex, distance, w->touches.count));
    TRY(BZR_RESERVE(g->call, w->touches, 1));
    w->touches.at[w->touches.count++] = (touch){.t = t, .vertex = vertex, .edge = index};
    return BEZIER_OK;
}

BZR_INLINE double girth_of(const bzr_box *box)
{
    return box->high[X] - box->low[X] + box->high[Y] - box->low[Y];
}

/* Walks the tree by the edge's own course and not only its box, which for a long diagonal edge may
 * hold most of the vertices. */
static bezier_status walk_along(welder *w, uint32_t index, const bzr_box *window)
{
    const bzr_edge *edge = &w->g->edges.at[index];
    bzr_controls shape = bzr_shape_of_edge(w->g, edge);
    TRY(plant_tree(w));
    for (size_t at = 0; at < w->tree.node_count;) {
        const bzr_box_node *node = &w->tree.nodes[at];
        if (bzr_box_gap(node->box, *window) > 0 ||
            (node->count > CROWD && girth_of(&node->box) < girth_of(window) &&
             keeps_clear(shape, &node->box, MOST_BENT * w->sight))) {
            at = node->after;
            continue;
        }
        at++;
        for (size_t i = 0; node->count <= BZR_LEAF_SIZE && i < node->count; i++) {
            const bzr_box_item *item = &w->tree.items[node->first + i];
            if ((bzr_box_gap(item->box, *window) <= 0) & (item->id != edge->from) &
                (item->id != edge->to))
                TRY(try_touch(w, index, (uint32_t)item->id));
        }
    }
    return BEZIER_OK;
}

/* Also turns the edge to run along its diagonal. */
static bezier_status find_touches(welder *w, uint32_t index)
{
    bzr_edge *edge = &w->g->edges.at[index];
    bzr_controls shape = bzr_shape_of_edge(w->g, edge);
    double diagonal = bzr_diagonal_of(shape);
    bzr_key from = place_along(w->g, edge->from, diagonal),
            to = place_along(w->g, edge->to, diagonal);
    if (bzr_precedes(&to, &from))
        bzr_reverse_edge(w->g, edge);
    bzr_box window =
        bzr_widen_box(bzr_box_between(shape.points[0], bzr_shape_end(shape)), MOST_BENT * w->sight);
    size_t first, end, count = 0;
    if (!find_events(w, edge->from, edge->to, &window, &first, &end))
        return walk_along(w, index, &window);
    double middle = (window.low[Y] + window.high[Y]) / 2, half = window.high[Y] - middle;
    const bzr_key *events = w->g->events.at;
    uint32_t found[MOST_SCANNED + 1];
    for (size_t i = first; i < end; i++) {
        uint32_t vertex = found[count] = events[i].id;
        count += (size_t)((fabs(events[i].minor - middle) <= half) & (vertex != edge->from) &
                          (vertex != edge->to));
    }
    for (size_t i = 0; i < count; i++)
        // NOLINTNEXTLINE(clang-analyzer-core.CallAndMessage): `count` grows only past a write
        TRY(try_touch(w, index, found[i]));
    return BEZIER_OK;
}

/* Lists in `others` the touches that become cuts, by edge and then along it. */
static bezier_status choose_cuts(welder *w)
{
    const bzr_graph *g = w->g;
    TRY(bzr_sort(g->call, &w->keys));
    for (size_t first = 0, end = 0; first < w->keys.count; first = end) {
        const bzr_key *keys = w->keys.at + first;
        while (end < w->keys.count && w->keys.at[end].major == keys->major)
            end++;
        size_t count = count_near(w, keys, end - first, true);
        for (size_t i = 0; i < count; i++) {
            const touch *cut = &w->touches.at[keys[i].id];
            double diagonal = bzr_diagonal_of(bzr_shape_of_edge(g, &g->edges.at[cut->edge]));
            TRY(bzr_add_key(g->call, &w->others, cut->edge,
                            place_along(g, cut->vertex, diagonal).major, keys[i].id));
        }
    }
    return bzr_sort(g->call, &w->others);
}

/* Adds the part of an edge between two cuts. */
static bezier_status add_part(bzr_graph *g, touch from, touch to)
{
    bzr_edge whole = g->edges.at[from.edge], part = whole;
    size_t size = bzr_shape_size(whole.degree, whole.rational);
    TRY(BZR_RESERVE(g->call, g->edges, 1));
    TRY(BZR_RESERVE(g->call, g->pool, size));
    part.numbers = g->pool.count;
    part.from = from.vertex;
    part.to = to.vertex;
    part.t[0] = bzr_source_parameter(&whole, from.t);
    part.t[1] = bzr_source_parameter(&whole, to.t);
    bzr_cut_shape(bzr_shape_of_edge(g, &whole), bzr_min(from.t, to.t), to.t,
                  bzr_shape_of_edge(g, &part));
    g->pool.count += size;
    g->edges.at[g->edges.count++] = part;
    return BEZIER_OK;
}

static void remove_edge(bzr_edge *edge)
{
    edge->winding[0] = edge->winding[1] = 0;
}

static bezier_status cut_edges(welder *w)
{
    bzr_graph *g = w->g;
    w->keys.count = w->others.count = w->touches.count = 0;
    for (uint32_t i = 0; i < g->edges.count; i++) {
        bzr_edge *edge = &g->edges.at[i];
        edge->from = g->vertices.at[edge->from].parent;
        edge->to = g->vertices.at[edge->to].parent;
        if (edge->from == edge->to || bzr_is_gone(edge))
            remove_edge(edge);
        else
            TRY(find_touches(w, i));
    }
    TRY(choose_cuts(w));
    for (size_t i = 0; i < w->others.count;) {
        uint32_t index = (uint32_t)w->others.at[i].major;
        touch last = {.t = 0, .vertex = g->edges.at[index].from, .edge = index};
        for (; i < w->others.count && w->others.at[i].major == index; i++) {
            TRY(add_part(g, last, w->touches.at[w->others.at[i].id]));
            last = w->touches.at[w->others.at[i].id];
        }
        TRY(add_part(g, last, (touch){.t = 1, .vertex = g->edges.at[index].to}));
        remove_edge(&g->edges.at[index]);
    }
    return BEZIER_OK;
}

/* ---- Edges move to their vertices, and coincident ones merge ---- */

/* The handles move with the ends, so that edges which were tangent stay so. */
BZR_INLINE void move_ends(size_t n, vec2 *c, vec2 first, vec2 last)
{
    if (n >= 3) {
        c[1] = first + (c[1] - c[0]);
        c[n - 1] = last + (c[n - 1] - c[n]);
    }
    c[0] = first;
    c[n] = last;
    bzr_make_monotone(n, c);
}

static bzr_key event_at(const bzr_graph *g, uint32_t vertex)
{
    const bzr_vertex *v = &g->vertices.at[vertex];
    return (bzr_key){.major = bzr_nearest_column(v->point[X]), .minor = v->point[Y], .id = vertex};
}

static void attach(bzr_graph *g, uint32_t index)
{
    bzr_edge *edge = &g->edges.at[index];
    bzr_key from = event_at(g, edge->from), to = event_at(g, edge->to);
    bzr_controls shape = bzr_shape_of_edge(g, edge);
    move_ends(shape.degree, shape.points, (vec2){from.major, from.minor},
              (vec2){to.major, to.minor});
    if (bzr_precedes(&to, &from))
        bzr_reverse_edge(g, edge);
    edge->sibling = g->leaving[edge->from];
    g->leaving[edge->from] = index;
}

/* The edge of the earlier source stays, so that a shared stretch is drawn from one contour. */
static void absorb(bzr_graph *g, uint32_t *kept, uint32_t other)
{
    bzr_edge *a = &g->edges.at[*kept], *b = &g->edges.at[other];
    bzr_edge *stays = a->source <= b->source ? a : b, *goes = stays == a ? b : a;
    stays->winding[0] += goes->winding[0];
    stays->winding[1] += goes->winding[1];
    remove_edge(goes);
    *kept = stays == a ? *kept : other;
}

static bool are_equal(bzr_controls a, bzr_controls b)
{
    bool equal = a.degree == b.degree && !a.weights == !b.weights;
    for (size_t i = 0; equal && i <= a.degree; i++)
        equal = bzr_same_point(a.points[i], b.points[i]) &&
                (!a.weights || a.weights[i] == b.weights[i]);
    return equal;
}

/* The first of some edges with the same ends takes in those that coincide with it. They are sorted
 * by their middles, and one that has been taken has no id. */
static bezier_status absorb_near(welder *w, bzr_key *keys, size_t count)
{
    bzr_graph *g = w->g;
    double most = MOST_MERGED * w->sight;
    bzr_controls shape = bzr_shape_of_edge(g, &g->edges.at[keys->id]);
    w->others.count = 0;
    for (size_t i = 1; i < count && keys[i].major == keys->major; i++) {
        if (keys[i].minor - keys->minor > 2 * most)
            break;
        if (keys[i].id == BZR_NONE)
            continue;
        bzr_controls other = bzr_shape_of_edge(g, &g->edges.at[keys[i].id]);
        double distance = are_equal(shape, other) ? 0 : bzr_stray(shape, 0, 1, other, most);
        if (distance <= most)
            TRY(bzr_add_key(g->call, &w->others, 0, distance, i));
    }
    TRY(bzr_sort(g->call, &w->others));
    for (size_t i = 0, n = count_near(w, w->others.at, w->others.count, false); i < n; i++) {
        absorb(g, &keys->id, keys[w->others.at[i].id].id);
        keys[w->others.at[i].id].id = BZR_NONE;
    }
    return BEZIER_OK;
}

static bezier_status merge_edges(welder *w, uint32_t vertex)
{
    bzr_graph *g = w->g;
    bzr_edge *edges = g->edges.at;
    uint32_t first = g->leaving[vertex], second = first == BZR_NONE ? first : edges[first].sibling;
    if (second == BZR_NONE ||
        (edges[second].sibling == BZR_NONE && edges[first].to != edges[second].to))
        return BEZIER_OK;
    w->keys.count = 0;
    for (uint32_t i = first; i != BZR_NONE; i = edges[i].sibling) {
        const bzr_vertex *from = &g->vertices.at[vertex], *to = &g->vertices.at[edges[i].to];
        double t,
            middle = bzr_face(bzr_shape_of_edge(g, &edges[i]), (from->point + to->point) / 2, &t);
        TRY(bzr_add_key(g->call, &w->keys, edges[i].to, middle, i));
    }
    TRY(bzr_sort(g->call, &w->keys));
    g->leaving[vertex] = BZR_NONE;
    for (size_t i = 0; i < w->keys.count; i++) {
        bzr_key *key = &w->keys.at[i];
        if (key->id == BZR_NONE)
            continue;
        TRY(absorb_near(w, key, w->keys.count - i));
        if (!bzr_is_gone(&edges[key->id])) {
            edges[key->id].sibling = g->leaving[vertex];
            g->leaving[vertex] = key->id;
        }
    }
    return BEZIER_OK;
}

/* ---- Rounds ---- */

static bezier_status weld_edges(welder *w)
{
    bzr_graph *g = w->g;
    TRY(cut_edges(w));
    memset(g->leaving, 0xff, g->welded * sizeof *g->leaving);
    for (uint32_t i = 0; i < g->edges.count; i++)
        if (!bzr_is_gone(&g->edges.at[i]))
            attach(g, i);
    for (uint32_t i = 0; i < g->welded; i++)
        TRY(merge_edges(w, i));
    return BEZIER_OK;
}

static bezier_status weld_once(welder *w, double radius)
{
    w->radius = radius;
    w->sight = w->g->radius;
    w->gap = GAP * w->g->floor;
    TRY(merge_vertices(w));
    return weld_edges(w);
}

/* Frees the space of the edges that are gone. Edges lie in the pool in the order of their list. */
static void pack_edges(bzr_graph *g)
{
    size_t count = g->edges.count;
    g->edges.count = g->pool.count = 0;
    for (size_t i = 0; i < count; i++) {
        bzr_edge edge = g->edges.at[i];
        if (bzr_is_gone(&edge))
            continue;
        size_t size = bzr_shape_size(edge.degree, edge.rational);
        memmove(g->pool.at + g->pool.count, g->pool.at + edge.numbers, size * sizeof(double));
        edge.numbers = g->pool.count;
        g->pool.count += size;
        g->edges.at[g->edges.count++] = edge;
    }
}

/* Tries about twice the square root of the edges: a stack that escapes them is too small to matter.
 */
static bezier_status find_stacks(welder *w, bool *found)
{
    size_t count = w->g->edges.count;
    int sparseness = ilogb((double)count) / 2 - 1;
    for (uint32_t i = 0; i < count && !*found; i++) {
        if (is_picked(i, sparseness))
            TRY(find_touches(w, i));
        *found = w->touches.count > STACKED * count >> sparseness;
    }
    return BEZIER_OK;
}

/* Welds at a few vertices, and then at more and more, as in a skip list. Each round merges all of a
 * stack but the two end parts of each edge, and the next finds only a few vertices on those. */
static bezier_status thin_stacks(welder *w)
{
    bzr_graph *g = w->g;
    bool found = false;
    w->radius = w->sight = THINNING_RADIUS * g->floor;
    w->gap = GAP / FINE_RADIUS * w->radius;
    TRY(find_stacks(w, &found));
    if (!found)
        return BEZIER_OK;
    TRY(merge_vertices(w));
    w->sparseness = ilogb((double)g->welded) / THINNING_BITS * THINNING_BITS;
    for (; w->sparseness > 0; w->sparseness -= THINNING_BITS) {
        w->tree.count = 0;
        TRY(weld_edges(w));
        pack_edges(g);
    }
    w->tree.count = 0;
    return BEZIER_OK;
}

static bezier_status weld(welder *w)
{
    bzr_graph *g = w->g;
    g->welded = g->vertices.count;
    TRY(BZR_ALLOCATE(g->call, g->leaving, g->welded, 2 * sizeof *g->leaving));
    w->ranks = g->leaving + g->welded;
    TRY(BZR_RESERVE(g->call, g->events, 2 * g->welded)); /* with room for the sort */
    for (uint32_t i = 0; i < g->welded; i++)
        g->events.at[g->events.count++] = event_at(g, i);
    TRY(bzr_sort(g->call, &g->events));
    for (uint32_t i = 0; i < g->welded; i++)
        w->ranks[g->events.at[i].id] = i;

    if (g->edges.count >= FEWEST_STACKED)
        TRY(thin_stacks(w));
    TRY(weld_once(w, FINE_RADIUS * g->floor));
    return w->sight < g->radius ? weld_once(w, g->radius) : BEZIER_OK;
}

bezier_status bzr_weld(bzr_graph *g)
{
    welder w = {.g = g};
    bezier_status status = weld(&w);
    bzr_box_tree_close(&w.tree);
    BZR_FREE(w.keys);
    BZR_FREE(w.others);
    BZR_FREE(w.touches);
    return status;
}
