/* A sweep from left to right, as Bentley and Ottmann's, in which the status is the truth.
 *
 * The status changes only at a vertex, where some neighbours leave it and others take their place.
 * Winding numbers are sums along the status, and a border is an edge across which the choice
 * changes. So at each vertex the borders arrive and leave in turn, whatever the geometry said.
 * Geometry only proposes the changes, and keeps the status close to that of the heights. */
#include "steps.h"

#include "crossing.h"
#include "sweep_status.h"

/* Edges that leave a vertex in directions closer than this are told apart by their heights. */
#define SAME_DIRECTION 0x1p-20
/* Those heights are compared from this fraction of their common width on, at steps of 4 times.
 */
#define FIRST_FRACTION 0x1p-12
/* Sorts a vertical edge past all directions, which lie between -1 and 1. */
#define VERTICAL 2
/* In radii: the farthest that a crossing moves in merging with others. */
#define MOST_SPREAD 2

/* Bounds on an edge's heights, which settle most questions without finding one: its box, and the
 * band about its chord. */
typedef struct {
    double left, right, bottom, top;
    double slope, under, over; /* the last two are the band's heights at `left` */
} bounds;

/* What the sweep knows of an *active edge*, one in the status. An `id` is the number of such a
 * record. */
typedef struct {
    uint32_t edge;
    uint32_t slot;    /* of a spare record, the next one */
    int32_t above[2]; /* the winding numbers just above it */
    uint32_t vertex;  /* the last that it passed */
    uint32_t border;  /* the one that it has been since then, if any */
    uint32_t partner; /* the edge above it that `crossing` is with */
    double t;         /* its parameter at `vertex`, or NaN until that is needed */
    bzr_controls shape;
    bounds bounds;
    bzr_crossing crossing;
} active_edge;

typedef struct {
    double column;
    uint32_t lower;
} due_crossing;

typedef struct {
    uint32_t count, id; /* the edges that end at a vertex, and one of them */
} arrivals;

typedef struct {
    bzr_graph *g;
    bzr_choice choice;
    double now;
    BZR_LIST(active_edge) active;
    uint32_t spare; /* a record that is free */
    arrivals *arriving;
    bzr_sweep_status status;
    BZR_LIST(due_crossing) crossings; /* a heap, with the earliest first */
    bzr_keys fan;     /* the edges that leave the present vertex, from the bottom up */
    size_t climbing;  /* the vertical edges in the status, which are neighbours */
    uint32_t climber; /* the highest of them */
} sweep;

BZR_INLINE bzr_slot *slot_at(const sweep *s, uint32_t slot)
{
    return &s->status.slots.at[slot];
}

BZR_INLINE bzr_controls shape_of(const sweep *s, uint32_t id)
{
    return s->active.at[id].shape;
}

BZR_INLINE const bzr_edge *edge_of(const sweep *s, uint32_t id)
{
    return &s->g->edges.at[s->active.at[id].edge];
}

BZR_INLINE bool is_vertical(const sweep *s, uint32_t id)
{
    return s->active.at[id].bounds.left == s->active.at[id].bounds.right;
}

static bounds bounds_of(bzr_controls shape)
{
    vec2 start = shape.points[0], end = bzr_shape_end(shape);
    double inverse = 1 / bzr_max(end[X] - start[X], BZR_COLUMN_STEP);
    bzr_fat_line band = bzr_fat_line_of(shape, start, end - start);
    return (bounds){.left = start[X],
                    .right = end[X],
                    .bottom = bzr_min(start[Y], end[Y]),
                    .top = bzr_max(start[Y], end[Y]),
                    .slope = (end[Y] - start[Y]) * inverse,
                    .under = start[Y] + band.low * inverse,
                    .over = start[Y] + band.high * inverse};
}

BZR_INLINE double band_bottom(const bounds *b, double x)
{
    return b->under + b->slope * (x - b->left);
}

BZR_INLINE double band_top(const bounds *b, double x)
{
    return b->over + b->slope * (x - b->left);
}

/* Whether the bounds alone keep two edges in order from a column on. Each edge keeps to one side of
 * a horizontal line and of a sloping one, and any pair of those may part them. */
BZR_INLINE bool stay_apart(const bounds *lower, const bounds *upper, double now)
{
    double end = bzr_min(lower->right, upper->right);
    double top[2] = {band_top(lower, now), band_top(lower, end)},
           bottom[2] = {band_bottom(upper, now), band_bottom(upper, end)};
    return ((top[0] <= bottom[0]) & (top[1] <= bottom[1])) |
           (bzr_min(lower->top, bzr_max(top[0], top[1])) <=
            bzr_max(upper->bottom, bzr_min(bottom[0], bottom[1])));
}

/* An edge's height at the present column; or, if that is clearly above `y`, some height that is. */
BZR_INLINE double height_up_to(const sweep *s, uint32_t id, double y)
{
    const bounds *b = &s->active.at[id].bounds;
    double least = bzr_max(b->bottom, band_bottom(b, s->now) - BZR_FLOOR);
    return least > y ? least : bzr_place_on(shape_of(s, id), s->now).point[Y];
}

BZR_INLINE bool includes(bzr_choice choice, const int32_t *winding)
{
    /* For each operation, bit a + 2 b says whether it includes a point. */
    static const unsigned tables[] = {[BEZIER_BOOLEAN_UNION] = 0xe,
                                      [BEZIER_BOOLEAN_INTERSECTION] = 0x8,
                                      [BEZIER_BOOLEAN_DIFFERENCE] = 0x2,
                                      [BEZIER_BOOLEAN_XOR] = 0x6};
    bool a = winding[0] & (choice.rules[0] == BEZIER_FILL_EVEN_ODD ? 1 : -1),
         b = winding[1] & (choice.rules[1] == BEZIER_FILL_EVEN_ODD ? 1 : -1);
    return tables[choice.operation] >> (a + 2 * b) & 1;
}

/* ---- Crossings to come ---- */

static bezier_status push_crossing(sweep *s, due_crossing added)
{
    TRY(BZR_RESERVE(s->g->call, s->crossings, 1));
    due_crossing *heap = s->crossings.at;
    size_t i = s->crossings.count++;
    for (; i > 0 && added.column < heap[(i - 1) / 2].column; i = (i - 1) / 2)
        heap[i] = heap[(i - 1) / 2];
    heap[i] = added;
    return BEZIER_OK;
}

static due_crossing pop_crossing(sweep *s)
{
    due_crossing *heap = s->crossings.at, first = heap[0], last = heap[--s->crossings.count];
    size_t i = 0;
    for (size_t child = 1; child < s->crossings.count; i = child, child = 2 * i + 1) {
        child += child + 1 < s->crossings.count && heap[child + 1].column < heap[child].column;
        if (heap[child].column >= last.column)
            break;
        heap[i] = heap[child];
    }
    heap[i] = last;
    return first;
}

/* Looks for the crossing of the edge in a slot with the one above, unless it is known. */
static bezier_status watch(sweep *s, uint32_t slot)
{
    uint32_t lower = slot_at(s, slot)->item, upper = slot_at(s, slot_at(s, slot)->above)->item;
    if (lower == BZR_NONE || upper == BZR_NONE ||
        s->active.at[lower].partner == s->active.at[upper].edge)
        return BEZIER_OK;
    active_edge *t = &s->active.at[lower];
    if (stay_apart(&t->bounds, &s->active.at[upper].bounds, s->now) || is_vertical(s, lower) ||
        is_vertical(s, upper))
        return BEZIER_OK;
    t->partner = s->active.at[upper].edge;
    if (bzr_find_crossing(shape_of(s, lower), shape_of(s, upper), s->now, &t->crossing))
        return push_crossing(s, (due_crossing){.column = t->crossing.column, .lower = lower});
    t->crossing.column = INFINITY;
    return BEZIER_OK;
}

/* ---- Passing a vertex ---- */

/* Merges the ends of a very short stretch, one of them a crossing. So many edges through one point
 * make one vertex. Shrinking a stretch to a point leaves every face in its place. */
static void contract(bzr_graph *g, uint32_t one, uint32_t other)
{
    if (bzr_vertices_apart(&g->vertices.at[one], &g->vertices.at[other]) > g->radius)
        return;
    one = bzr_root_of(g, one);
    other = bzr_root_of(g, other);
    uint32_t older = one < other ? one : other, newer = one < other ? other : one;
    bzr_vertex *stays = &g->vertices.at[older], *goes = &g->vertices.at[newer];
    double spread = bzr_vertices_apart(stays, goes) + goes->spread;
    if (older != newer && newer >= g->welded && spread <= MOST_SPREAD * g->radius) {
        goes->parent = older;
        stays->spread = (float)bzr_max(stays->spread, spread);
    }
}

BZR_INLINE double parameter_of(sweep *s, uint32_t id)
{
    active_edge *t = &s->active.at[id];
    const bzr_vertex *v = &s->g->vertices.at[t->vertex];
    if (isnan(t->t))
        bzr_face(shape_of(s, id), v->point, &t->t);
    return t->t;
}

/* The borders at a vertex, met anticlockwise. Each that leaves follows the next that arrives, so a
 * contour keeps to one face. */
typedef struct {
    uint32_t first_arriving, last_leaving;
} junction;

BZR_INLINE void link_border(bzr_graph *g, junction *j, uint32_t border, bool leaves)
{
    if (leaves) {
        j->last_leaving = border;
    } else if (j->last_leaving == BZR_NONE) {
        j->first_arriving = border;
    } else {
        g->borders.at[border].next = j->last_leaving;
    }
}

BZR_INLINE void close_junction(bzr_graph *g, const junction *j)
{
    if (j->first_arriving != BZR_NONE)
        g->borders.at[j->first_arriving].next = j->last_leaving;
}

/* An edge comes to a vertex from the left. */
BZR_INLINE void arrive(sweep *s, uint32_t id, uint32_t vertex, junction *j)
{
    bzr_graph *g = s->g;
    active_edge *t = &s->active.at[id];
    if (vertex >= g->welded || t->vertex >= g->welded)
        contract(g, t->vertex, vertex);
    t->vertex = vertex;
    t->t = edge_of(s, id)->to == vertex ? 1 : (double)NAN;
    if (t->border == BZR_NONE)
        return;
    bzr_border *border = &g->borders.at[t->border];
    bool rightwards = border->to == BZR_NONE;
    *(rightwards ? &border->to : &border->from) = vertex;
    border->t[rightwards] = parameter_of(s, id);
    link_border(g, j, t->border, !rightwards);
}

/* An edge takes a slot, and goes on from its vertex to the right. There is room for a border. */
BZR_INLINE void depart(sweep *s, uint32_t id, uint32_t slot, junction *j)
{
    static const int32_t outside[2] = {0, 0};
    bzr_graph *g = s->g;
    active_edge *t = &s->active.at[id];
    uint32_t under = slot_at(s, slot_at(s, slot)->below)->item;
    const int32_t *below = under == BZR_NONE ? outside : s->active.at[under].above;
    slot_at(s, slot)->item = id;
    t->slot = slot;
    t->above[0] = below[X] + edge_of(s, id)->winding[0];
    t->above[1] = below[Y] + edge_of(s, id)->winding[1];
    t->border = BZR_NONE;
    bool rightwards = includes(s->choice, t->above);
    if (rightwards == includes(s->choice, below))
        return;
    t->border = (uint32_t)g->borders.count++;
    bzr_border *border = &g->borders.at[t->border];
    *border = (bzr_border){.from = rightwards ? t->vertex : BZR_NONE,
                           .to = rightwards ? BZR_NONE : t->vertex,
                           .edge = t->edge};
    border->t[!rightwards] = parameter_of(s, id);
    link_border(g, j, t->border, rightwards);
}

/* The edge in a slot and the one above change places, at a new vertex. */
static bezier_status swap(sweep *s, uint32_t slot, vec2 point)
{
    uint32_t vertex, above = slot_at(s, slot)->above;
    uint32_t lower = slot_at(s, slot)->item, upper = slot_at(s, above)->item;
    TRY(bzr_add_vertex(s->g, point, NULL, &vertex));
    TRY(BZR_RESERVE(s->g->call, s->g->borders, 2));
    junction j = {BZR_NONE, BZR_NONE};
    arrive(s, upper, vertex, &j);
    arrive(s, lower, vertex, &j);
    depart(s, upper, slot, &j);
    depart(s, lower, above, &j);
    close_junction(s->g, &j);
    TRY(watch(s, slot_at(s, slot)->below));
    if (!(s->active.at[upper].bounds.slope <= 0 && s->active.at[lower].bounds.slope >= 0))
        TRY(watch(s, slot)); /* unless one falls away and the other rises */
    return watch(s, above);
}

/* Moves on to a column, by way of the crossings that are due. */
static bezier_status advance(sweep *s, double column)
{
    while (s->crossings.count > 0 && s->crossings.at[0].column <= column) {
        due_crossing due = pop_crossing(s);
        active_edge *t = &s->active.at[due.lower];
        if (t->partner == BZR_NONE || t->crossing.column != due.column)
            continue;
        uint32_t partner = t->partner, upper = slot_at(s, slot_at(s, t->slot)->above)->item;
        t->partner = BZR_NONE;
        if (upper == BZR_NONE || s->active.at[upper].edge != partner)
            continue;
        s->now = due.column;
        s->active.at[upper].partner = BZR_NONE;
        TRY(swap(s, t->slot, t->crossing.point));
    }
    s->now = column;
    return BEZIER_OK;
}

/* Vertical edges rise to the next vertex of their column, across the edges in between. */
static bezier_status climb(sweep *s, double y)
{
    const bzr_graph *g = s->g;
    for (;;) {
        uint32_t slot = s->active.at[s->climber].slot;
        uint32_t crossed = slot_at(s, slot_at(s, slot)->above)->item;
        double height = crossed == BZR_NONE ? y : height_up_to(s, crossed, y);
        if (height >= y)
            return BEZIER_OK;
        for (size_t i = 0; i < s->climbing; i++, slot = slot_at(s, slot)->below)
            TRY(swap(
                s, slot,
                (vec2){g->vertices.at[edge_of(s, slot_at(s, slot)->item)->from].point[X], height}));
    }
}

/* ---- The vertices of the input ---- */

/* A measure of the tangent's direction that rises from -1, straight down, to 1. */
static double direction_from(const sweep *s, uint32_t id, const bzr_key *event)
{
    bzr_controls shape = shape_of(s, id);
    size_t n = shape.degree, i = shape.points[0][X] == event->major ? 1 : n;
    if (is_vertical(s, id))
        return VERTICAL;
    while (i < n &&
           shape.points[i][X] - event->major + fabs(shape.points[i][Y] - event->minor) <= BZR_FLOOR)
        i++;
    /* The least double keeps 0 / 0 away from an edge that ends just above, in this column. */
    double dx = shape.points[i][X] - event->major + DBL_MIN, dy = shape.points[i][Y] - event->minor;
    return dy / (dx + fabs(dy));
}

/* Whether, of two edges that leave a vertex together, the first is above where they part. */
static bool parts_above(const sweep *s, bzr_controls a, bzr_controls b)
{
    double width = bzr_min(bzr_shape_end(a)[X], bzr_shape_end(b)[X]) - s->now, gap = 0;
    for (double fraction = FIRST_FRACTION; fraction <= 1 && fabs(gap) <= bzr_play(a, b);
         fraction *= 4) {
        double column = bzr_nearest_column(s->now + width * fraction);
        gap = bzr_place_on(a, column).point[Y] - bzr_place_on(b, column).point[Y];
    }
    return gap > 0;
}

static bool leaves_below(const void *context, const bzr_key *a, const bzr_key *b)
{
    const sweep *s = context;
    return fabs(a->major - b->major) > SAME_DIRECTION || a->major == VERTICAL
               ? a->major < b->major
               : parts_above(s, shape_of(s, b->id), shape_of(s, a->id));
}

/* Any order would be sound here, but a wrong one costs a crossing just past the vertex. */
static bezier_status sort_fan(sweep *s, const bzr_key *event)
{
    for (size_t i = 0; i < s->fan.count; i++)
        s->fan.at[i].major = direction_from(s, s->fan.at[i].id, event);
    return bzr_sort_by(s->g->call, &s->fan, leaves_below, s);
}

/* The slot just below a point that no edge comes to. */
static uint32_t locate(const sweep *s, double y)
{
    uint32_t below = 0;
    for (uint32_t slot = slot_at(s, 0)->children[1]; slot;) {
        uint32_t id = slot_at(s, slot)->item;
        const bounds *b = &s->active.at[id].bounds;
        bool over = y > bzr_min(b->top, band_top(b, s->now)) || y >= height_up_to(s, id, y);
        below = over ? slot : below;
        slot = slot_at(s, slot)->children[over];
    }
    return below;
}

BZR_INLINE bool comes_to(const sweep *s, uint32_t id, uint32_t vertex)
{
    return edge_of(s, id)->to == vertex || (s->climbing && is_vertical(s, id));
}

/* Finds the slots just below and above all edges that come to a vertex. Any other edge among those
 * is as near to the vertex as the status is to the heights, and is taken through it. */
static void enclose(const sweep *s, const bzr_key *event, uint32_t *below, uint32_t *above)
{
    arrivals arriving = s->arriving[event->id];
    size_t count = arriving.count + s->climbing;
    if (count == 0) {
        *below = locate(s, event->minor);
        *above = slot_at(s, *below)->above;
        return;
    }
    uint32_t lowest = s->active.at[s->climbing ? s->climber : arriving.id].slot, highest = lowest;
    for (uint32_t down = lowest, up = lowest; count > 1;) {
        down = down ? slot_at(s, down)->below : 0;
        up = up ? slot_at(s, up)->above : 0;
        if (down && comes_to(s, slot_at(s, down)->item, event->id)) {
            lowest = down;
            count--;
        }
        if (up && comes_to(s, slot_at(s, up)->item, event->id)) {
            highest = up;
            count--;
        }
    }
    *below = slot_at(s, lowest)->below;
    *above = slot_at(s, highest)->above;
}

/* Gives a record to each edge that starts at a vertex, and counts it at its other end. */
static bezier_status start_edges(sweep *s, uint32_t vertex)
{
    const bzr_graph *g = s->g;
    for (uint32_t i = g->leaving[vertex]; i != BZR_NONE; i = g->edges.at[i].sibling) {
        const bzr_edge *edge = &g->edges.at[i];
        TRY(BZR_RESERVE(g->call, s->active, 1));
        uint32_t id = s->spare == BZR_NONE ? (uint32_t)s->active.count++ : s->spare;
        active_edge *t = &s->active.at[id];
        s->spare = s->spare == BZR_NONE ? BZR_NONE : t->slot;
        t->edge = i;
        t->shape = bzr_shape_of_edge(g, edge);
        t->bounds = bounds_of(t->shape);
        t->vertex = vertex;
        t->t = 0;
        t->partner = BZR_NONE;
        if (!is_vertical(s, id))
            s->arriving[edge->to] = (arrivals){.count = s->arriving[edge->to].count + 1, .id = id};
        TRY(bzr_add_key(g->call, &s->fan, 0, 0, id));
    }
    return BEZIER_OK;
}

/* An edge that has come to a vertex goes on from it, or gives up its record. */
BZR_INLINE bezier_status go_on(sweep *s, uint32_t id, uint32_t vertex)
{
    if (edge_of(s, id)->to != vertex)
        return bzr_add_key(s->g->call, &s->fan, 0, 0, id);
    s->active.at[id].partner = BZR_NONE;
    s->active.at[id].slot = s->spare;
    s->spare = id;
    return BEZIER_OK;
}

static bezier_status pass_event(sweep *s, const bzr_key *event)
{
    bzr_graph *g = s->g;
    uint32_t below, above;
    enclose(s, event, &below, &above);
    junction j = {BZR_NONE, BZR_NONE};
    s->fan.count = 0;
    for (uint32_t slot = slot_at(s, above)->below; slot != below; slot = slot_at(s, slot)->below) {
        arrive(s, slot_at(s, slot)->item, event->id, &j);
        TRY(go_on(s, slot_at(s, slot)->item, event->id));
    }
    TRY(start_edges(s, event->id));
    if (s->fan.count > 1)
        TRY(sort_fan(s, event));

    TRY(BZR_RESERVE(g->call, g->borders, s->fan.count));
    uint32_t slot = below;
    s->climbing = 0;
    for (size_t i = 0; i < s->fan.count; i++) {
        if (slot_at(s, slot)->above == above)
            TRY(bzr_insert_slot(g->call, &s->status, slot, &slot));
        else
            slot = slot_at(s, slot)->above;
        s->climber = s->fan.at[i].id;
        s->climbing += is_vertical(s, s->climber);
        depart(s, s->fan.at[i].id, slot, &j);
    }
    close_junction(g, &j);
    while (slot_at(s, slot)->above != above)
        bzr_remove_slot(&s->status, slot_at(s, slot)->above);
    slot = below;
    for (size_t i = 0; i <= s->fan.count; i++, slot = slot_at(s, slot)->above)
        TRY(watch(s, slot));
    return BEZIER_OK;
}

static bezier_status run(sweep *s)
{
    bzr_graph *g = s->g;
    TRY(BZR_ALLOCATE(g->call, s->arriving, g->welded, sizeof *s->arriving));
    for (size_t i = 0; i < g->welded; i++)
        s->arriving[i] = (arrivals){.count = 0, .id = BZR_NONE};
    TRY(bzr_sweep_status_open(g->call, &s->status));
    TRY(BZR_RESERVE(g->call, g->borders, 2 * g->edges.count));
    for (size_t i = 0; i < g->events.count; i++) {
        const bzr_key *event = &g->events.at[i];
        if (g->vertices.at[event->id].parent != event->id)
            continue;
        if (event->major > s->now)
            TRY(advance(s, event->major));
        else if (s->climbing)
            TRY(climb(s, event->minor));
        TRY(pass_event(s, event));
    }
    return BEZIER_OK;
}

bezier_status bzr_sweep(bzr_graph *g, bzr_choice choice)
{
    sweep s = {.g = g, .choice = choice, .now = -(double)INFINITY, .spare = BZR_NONE};
    bezier_status outcome = run(&s);
    BZR_FREE(s.active);
    free(s.arriving);
    BZR_FREE(s.status.slots);
    BZR_FREE(s.crossings);
    BZR_FREE(s.fan);
    return outcome;
}
