/* Gates form a graph: each is linked to the others of its patch, and to its *twin*, which is the
 * same side as seen from the next cell. Three searches of that graph give the contacts.
 *
 * - One leaves out the links along which the paths run against each other, and finds the overlaps
 *   in which they run the same way. The second does the opposite.
 * - The third follows all links. A component without an overlap is one crossing or touch.
 *
 * A path with itself has each cell only one way round. Across a closed contour's start the next
 * cell may be the other way round, so a search notes at each gate whether it has *swapped*. */
#include "patches.h"

#define NO_GATE UINT32_MAX
/* An overlap is longer than so many tolerances. Paths that cross at 30 degrees are near for less,
 * so joints that happen to lie beside such a crossing cannot make an overlap of it. */
#define LEAST_OVERLAP 4

/* What the searches know of a gate. */
typedef struct {
    uint32_t twin;
    int32_t
        steps[2]; /* the pieces passed on each path since the search began, less any gone back */
    int8_t direction; /* of the last search to reach it */
    bool swapped, in_overlap;
} visit;

/* The directions of the three searches are 1, -1 and ANY. */
enum { ANY = 0, UNSEEN = 2 };

typedef struct {
    bzr_findings *findings;
    const bzr_patch *patches;
    const bzr_gate *gates;
    visit *visits;
    /* The latest component. */
    uint32_t *members;
    size_t count;
    double
        agreement; /* the distance that the paths run the same way, less that which they do not */
    bool loops;    /* it goes right round a closed contour */
    bool twists;   /* and comes back swapped, as where one contour goes round twice */
} graph;

/* A place on a path, with its piece. */
typedef struct {
    const bzr_path_piece *piece;
    bzr_place place;
} spot;

/* ---- Places, as the caller gets them ---- */

static bool is_at(spot s, int end)
{
    return s.place.t == s.piece->ends[end].t;
}

static bool is_vertex(spot s)
{
    return (is_at(s, 0) && s.piece->vertex[0]) || (is_at(s, 1) && s.piece->vertex[1]);
}

static bool is_open_end(spot s)
{
    return (is_at(s, 0) && s.piece->neighbours[0] == BZR_NO_PIECE) ||
           (is_at(s, 1) && s.piece->neighbours[1] == BZR_NO_PIECE);
}

/* A place between two pieces, as on the later one or the earlier one. */
static spot on_side(const bzr_findings *f, spot s, bool later)
{
    if (!is_at(s, later) || s.piece->neighbours[later] == BZR_NO_PIECE)
        return s;
    const bzr_path_piece *next = bzr_path_piece_at(&f->all, s.piece->neighbours[later]);
    return (spot){.piece = next, .place = next->ends[!later]};
}

static bool precedes(spot one, spot other)
{
    return one.piece->segment < other.piece->segment ||
           (one.piece->segment == other.piece->segment && one.place.t < other.place.t);
}

/* Where a contact starts and ends: `from` and `to` have a place on each path. */
typedef struct {
    spot from[2], to[2];
} extent;

static bezier_status add_contact(bzr_findings *f, const extent *e, int kind, int direction)
{
    bezier_path_contact c = {.segment_a0 = e->from[0].piece->segment,
                             .segment_a1 = e->to[0].piece->segment,
                             .segment_b0 = e->from[1].piece->segment,
                             .segment_b1 = e->to[1].piece->segment,
                             .a0 = e->from[0].place.t,
                             .a1 = e->to[0].place.t,
                             .b0 = e->from[1].place.t,
                             .b1 = e->to[1].place.t,
                             .kind = kind,
                             .direction = direction};
    return bzr_add_contact(f->call, &f->contacts, &c);
}

static bezier_status add_point(bzr_findings *f, spot a, spot b, bool crossing)
{
    a = on_side(f, a, true);
    b = on_side(f, b, true);
    extent e = f->self && precedes(b, a) ? (extent){.from = {b, a}, .to = {b, a}}
                                         : (extent){.from = {a, b}, .to = {a, b}};
    return add_contact(f, &e, crossing ? BEZIER_CONTACT_CROSSING : BEZIER_CONTACT_TOUCH, 0);
}

bezier_status bzr_add_point_contact(bzr_findings *f, const uint32_t pieces[2],
                                    const bzr_place places[2], bool crossing)
{
    return add_point(f, (spot){.piece = bzr_path_piece_at(&f->all, pieces[0]), .place = places[0]},
                     (spot){.piece = bzr_path_piece_at(&f->all, pieces[1]), .place = places[1]},
                     crossing);
}

/* ---- The graph ---- */

static const bzr_path_piece *piece_at(const graph *g, const bzr_gate *gate, size_t which)
{
    return bzr_path_piece_at(&g->findings->all, g->patches[gate->patch].pieces[which]);
}

/* The piece beyond a gate's side, and the one that the side lies along. */
static uint32_t beyond(const graph *g, const bzr_gate *gate)
{
    return piece_at(g, gate, gate->side / 2)->neighbours[gate->side % 2];
}

static uint32_t alongside(const graph *g, const bzr_gate *gate)
{
    return g->patches[gate->patch].pieces[1 - gate->side / 2];
}

/* A side is named by the piece that starts at it, and the one that it lies along. */
typedef struct {
    uint64_t name;
    uint32_t gate;
} named_side;

static int compare_names(const void *one, const void *other)
{
    uint64_t a = ((const named_side *)one)->name, b = ((const named_side *)other)->name;
    return (a > b) - (a < b);
}

/* At most two gates have one name, so it does not matter how a sort orders them. */
static void find_twins(graph *g, named_side *sides)
{
    size_t count = 0;
    for (uint32_t i = 0; i < g->findings->gates.count; i++) {
        const bzr_gate *gate = &g->gates[i];
        g->visits[i] = (visit){.twin = NO_GATE, .direction = UNSEEN};
        uint64_t starting =
            gate->side % 2 ? beyond(g, gate) : g->patches[gate->patch].pieces[gate->side / 2];
        if (beyond(g, gate) != BZR_NO_PIECE)
            sides[count++] = (named_side){.name = starting << 32 | alongside(g, gate), .gate = i};
    }
    qsort(sides, count, sizeof *sides, compare_names);
    for (size_t i = 1; i < count; i++)
        if (sides[i - 1].name == sides[i].name) {
            g->visits[sides[i - 1].gate].twin = sides[i].gate;
            g->visits[sides[i].gate].twin = sides[i - 1].gate;
        }
}

/* How far both paths go between two gates of a patch; negative if they go opposite ways. */
static double shared_run(const bzr_gate *one, const bzr_gate *other)
{
    const bzr_place *p = one->places, *q = other->places;
    double run = bzr_min(bzr_apart(p[0], q[0]), bzr_apart(p[1], q[1]));
    return (p[0].t < q[0].t) == (p[1].t < q[1].t) ? run : -run;
}

static void reach(graph *g, uint32_t gate, const visit *as)
{
    visit *v = &g->visits[gate];
    if (v->direction == as->direction) {
        g->loops |= v->swapped != as->swapped || v->steps[0] != as->steps[0];
        g->twists |= v->swapped != as->swapped;
        return;
    }
    memcpy(v->steps, as->steps, sizeof v->steps);
    v->direction = as->direction;
    v->swapped = as->swapped;
    g->members[g->count++] = gate;
}

/* Gathers the component of a gate, breadth first. */
static void gather(graph *g, uint32_t seed, int direction)
{
    g->count = 0;
    g->agreement = 0;
    g->loops = g->twists = false;
    reach(g, seed, &(visit){.direction = (int8_t)direction});
    for (size_t k = 0; k < g->count; k++) {
        const bzr_gate *gate = &g->gates[g->members[k]];
        const bzr_patch *patch = &g->patches[gate->patch];
        visit v = g->visits[g->members[k]];
        for (uint32_t i = patch->first_gate; i < patch->first_gate + patch->gate_count; i++) {
            /* Within the tolerance, as round a corner, a link may seem to run either way. */
            double run = shared_run(gate, &g->gates[i]);
            if (run * direction >= -g->findings->tolerance) {
                g->agreement += run;
                reach(g, i, &v);
            }
        }
        if (v.twin != NO_GATE) {
            size_t path = gate->side / 2 ^ v.swapped;
            v.steps[path] += gate->side % 2 ? 1 : -1;
            v.swapped = path != g->gates[v.twin].side / 2;
            reach(g, v.twin, &v);
        }
    }
}

/* A member's place on one path. If the other place is a vertex, this moves to a vertex of its own
 * piece that meets that too, so that joints which coincide are both given exactly. */
static spot spot_of(const graph *g, uint32_t member, size_t path)
{
    const bzr_gate *gate = &g->gates[member];
    size_t which = path ^ g->visits[member].swapped;
    spot s = {.piece = piece_at(g, gate, which), .place = gate->places[which]};
    if (which == gate->side / 2 || !piece_at(g, gate, !which)->vertex[gate->side % 2])
        return s;
    bzr_place other = gate->places[!which];
    const bzr_place *ends = s.piece->ends;
    int end = bzr_apart(ends[1], other) < bzr_apart(ends[0], other);
    if (s.piece->vertex[end] &&
        bzr_lie_within(BZR_SNAP_FRACTION * g->findings->tolerance, ends[end], other))
        s.place = ends[end];
    return s;
}

/* Whether a component of a path with itself reaches equal places, as at any joint. */
static bool is_trivial(const graph *g)
{
    for (size_t k = 0; k < g->count; k++)
        if (beyond(g, &g->gates[g->members[k]]) == alongside(g, &g->gates[g->members[k]]))
            return true;
    return false;
}

/* ---- Overlaps ---- */

static int vertices_at(const graph *g, uint32_t member)
{
    return is_vertex(spot_of(g, member, 0)) + is_vertex(spot_of(g, member, 1));
}

/* How far along a path a member is, in pieces from where the search began. */
static double progress(const graph *g, uint32_t member, size_t path)
{
    spot s = spot_of(g, member, path);
    const bzr_place *ends = s.piece->ends;
    return g->visits[member].steps[path] + (s.place.t - ends[0].t) / (ends[1].t - ends[0].t);
}

/* Whether both paths get far enough from a member for an overlap, by a later one up to `limit`. */
static bool travels(const graph *g, uint32_t from, size_t path, double limit)
{
    bzr_place a = spot_of(g, from, 0).place, b = spot_of(g, from, 1).place;
    double start = progress(g, from, path), least = LEAST_OVERLAP * g->findings->tolerance;
    for (size_t k = 0; k < g->count; k++) {
        uint32_t m = g->members[k];
        double at = progress(g, m, path);
        if ((g->loops || (at > start && at <= limit)) &&
            !bzr_lie_within(least, a, spot_of(g, m, 0).place) &&
            !bzr_lie_within(least, b, spot_of(g, m, 1).place))
            return true;
    }
    return false;
}

/* The member at a vertex that is furthest along a path, or furthest back for a `sign` of -1. */
static uint32_t outermost(const graph *g, size_t path, double sign)
{
    uint32_t best = NO_GATE;
    double furthest = -INFINITY;
    for (size_t k = 0; k < g->count; k++) {
        uint32_t m = g->members[k];
        double at = sign * progress(g, m, path);
        if (at >= furthest && vertices_at(g, m) > (at > furthest ? 0 : vertices_at(g, best))) {
            furthest = at;
            best = m;
        }
    }
    return best;
}

/* A loop has no ends, and is cut at its earliest place. */
static uint32_t earliest(const graph *g, size_t path)
{
    uint32_t best = g->members[0];
    for (size_t k = 1; k < g->count; k++)
        if (precedes(on_side(g->findings, spot_of(g, g->members[k], path), true),
                     on_side(g->findings, spot_of(g, best, path), true)))
            best = g->members[k];
    return best;
}

/* Describes the component as an overlap that runs forwards along `path`, if it is one. */
static bool describe_overlap(const graph *g, size_t path, int direction, extent *e)
{
    uint32_t first = g->loops ? earliest(g, path) : outermost(g, path, -1),
             last = g->loops ? first : outermost(g, path, 1);
    if (first == NO_GATE || !travels(g, first, path, progress(g, last, path)))
        return false;
    const bzr_findings *f = g->findings;
    size_t path_at_end = path ^ g->twists;
    *e = (extent){.from = {on_side(f, spot_of(g, first, path), true),
                           on_side(f, spot_of(g, first, !path), direction > 0)},
                  .to = {on_side(f, spot_of(g, last, path_at_end), false),
                         on_side(f, spot_of(g, last, !path_at_end), direction < 0)}};
    return true;
}

static bezier_status add_overlap(graph *g, int direction)
{
    extent e, swapped;
    /* Beside equal places, a contour always runs the same way as itself. */
    if (g->agreement * direction <= 0 || (direction > 0 && is_trivial(g)) ||
        !describe_overlap(g, 0, direction, &e))
        return BEZIER_OK;
    if (g->findings->self && describe_overlap(g, 1, direction, &swapped) &&
        precedes(swapped.from[0], e.from[0]))
        e = swapped;
    for (size_t k = 0; k < g->count; k++)
        g->visits[g->members[k]].in_overlap = true;
    return add_contact(g->findings, &e, BEZIER_CONTACT_OVERLAP, direction);
}

/* ---- Crossings and touches ---- */

/* A pair that may stand for a component. End points come first, then vertices, then the closest. */
typedef struct {
    spot a, b;
    int rank;
} choice;

static void offer(choice *best, spot a, spot b)
{
    const int end_rank = 3; /* more than two vertices */
    int rank = end_rank * (is_open_end(a) + is_open_end(b)) + is_vertex(a) + is_vertex(b);
    if (rank > best->rank || (rank == best->rank && bzr_apart(a.place, b.place) <
                                                        bzr_apart(best->a.place, best->b.place)))
        *best = (choice){.a = a, .b = b, .rank = rank};
}

static bezier_status add_crossing_or_touch(const graph *g)
{
    if (is_trivial(g))
        return BEZIER_OK;
    choice best = {
        .a = spot_of(g, g->members[0], 0), .b = spot_of(g, g->members[0], 1), .rank = -1};
    bool odd = false;
    for (size_t k = 0; k < g->count; k++) {
        uint32_t m = g->members[k];
        const bzr_gate *gate = &g->gates[m];
        const bzr_patch *patch = &g->patches[gate->patch];
        if (g->visits[m].in_overlap)
            return BEZIER_OK;
        offer(&best, spot_of(g, m, 0), spot_of(g, m, 1));
        if (m == patch->first_gate) {
            offer(&best, (spot){.piece = piece_at(g, gate, 0), .place = patch->best[0]},
                  (spot){.piece = piece_at(g, gate, 1), .place = patch->best[1]});
            odd ^= patch->odd[g->visits[m].swapped];
        }
    }
    return add_point(g->findings, best.a, best.b,
                     odd && !is_open_end(best.a) && !is_open_end(best.b));
}

static bezier_status search(graph *g, int direction)
{
    for (uint32_t i = 0; i < g->findings->gates.count; i++) {
        if (g->visits[i].direction == direction)
            continue;
        gather(g, i, direction);
        TRY(direction == ANY ? add_crossing_or_touch(g) : add_overlap(g, direction));
    }
    return BEZIER_OK;
}

bezier_status bzr_join_patches(bzr_findings *f)
{
    size_t count = f->gates.count;
    if (count == 0)
        return BEZIER_OK;
    named_side *sides;
    TRY(BZR_ALLOCATE(f->call, sides, count, sizeof(named_side) + sizeof(visit) + sizeof(uint32_t)));
    graph g = {.findings = f,
               .patches = f->patches.at,
               .gates = f->gates.at,
               .visits = (void *)(sides + count)};
    g.members = (void *)(g.visits + count);
    find_twins(&g, sides);
    const int directions[] = {1, -1, ANY};
    bezier_status status = BEZIER_OK;
    for (size_t i = 0; i < 3 && status == BEZIER_OK; i++)
        status = search(&g, directions[i]);
    free(sides);
    return status;
}
