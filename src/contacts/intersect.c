/* Contacts of whole paths. A contour is taken as one long curve, and intersect/intersect.h has the
 * words. A joint is then no different from any other break between monotone pieces: a component
 * runs on across it, and the crossings in the cells on either side add up to the right kind.
 *
 * 1. pieces.h cuts the paths, and box trees give the pairs of pieces that come close: the cells.
 * 2. A component that meets no side of its cell is a whole contact. Any other is a *patch*, with a
 *    *gate* on each side that it meets.
 * 3. patches.h joins the patches through their gates.
 *
 * A *vertex* is where an overlap can end: a joint, an end point, or where a segment turns back. */
#include "oriented_box.h"
#include "patches.h"

#include "base/work_limits.h"

/* What a piece adds to the limits on work, so that a path of any size may meet its own copy, which
 * takes 8 gates a piece. Findings are contacts and gates. */
enum { FINDINGS_FOR_A_PIECE = 16, STEPS_FOR_A_PIECE = 64 };
/* So many pairs can be set aside by their fat lines in the time of one step in a cell. */
enum { PAIRS_IN_A_STEP = 16 };
/* After so many such pairs for each piece, oriented boxes are worth the time to make them. */
enum { IDLE_PAIRS_FOR_A_PIECE = 16 };

typedef struct {
    bzr_findings findings;
    bzr_box_tree trees[2];      /* the second is empty for a path with itself */
    bzr_oriented_box *oriented; /* NULL, or for the nodes of both trees in turn */
    uint64_t steps, idle_pairs;
} meeting;

/* The buffers to search one cell at a time. */
typedef struct {
    bzr_search search;
    bzr_homogeneous curves[2];
    bzr_segment_buffer buffers[2];
} workshop;

static bezier_status search_cell(meeting *m, bzr_search *search, const bzr_fat_piece *a,
                                 const bzr_fat_piece *b, bzr_side sides[BZR_SIDES])
{
    search->steps = 0;
    search->components.all.count = 0;
    TRY(bzr_search_cell(search, a, b, sides));
    m->steps += 1 + search->steps;
    return BEZIER_OK;
}

/* A bit for each side that a component meets. */
static unsigned sides_of(size_t component, const bzr_side sides[BZR_SIDES])
{
    unsigned met = 0;
    for (unsigned k = 0; k < BZR_SIDES; k++)
        met |= (unsigned)(sides[k].component == component) << k;
    return met;
}

/* Whether those sides are only the two at the joint of neighbouring pieces. */
static bool is_own_joint(const bzr_pieces *all, const uint32_t pieces[2], unsigned met)
{
    const uint32_t *neighbours = bzr_path_piece_at(all, pieces[0])->neighbours;
    return (neighbours[1] == pieces[1] && met == (1U << BZR_A_TO | 1U << BZR_B_FROM)) ||
           (neighbours[0] == pieces[1] && met == (1U << BZR_A_FROM | 1U << BZR_B_TO));
}

static bezier_status add_component(bzr_findings *f, const uint32_t pieces[2],
                                   const bzr_component *component, const bzr_side *sides,
                                   unsigned met)
{
    bzr_patch patch = {.pieces = {pieces[0], pieces[1]},
                       .first_gate = (uint32_t)f->gates.count,
                       .best = {component->best.a, component->best.b},
                       .odd = {component->odd}};
    if (!met)
        return bzr_add_point_contact(f, pieces, patch.best, component->odd);
    TRY(BZR_RESERVE(f->call, f->patches, 1));
    TRY(BZR_RESERVE(f->call, f->gates, BZR_SIDES));
    for (uint32_t k = 0; k < BZR_SIDES; k++)
        if (met >> k & 1)
            f->gates.at[f->gates.count++] = (bzr_gate){.places = {sides[k].pair.a, sides[k].pair.b},
                                                       .patch = (uint32_t)f->patches.count,
                                                       .side = k};
    patch.gate_count = (uint32_t)f->gates.count - patch.first_gate;
    f->patches.at[f->patches.count++] = patch;
    return BEZIER_OK;
}

/* Searches a cell again with its pieces swapped, for the gates from `first` on. Each component
 * gives its crossings to the patch at one of its sides. */
static bezier_status count_swapped(meeting *m, bzr_search *search, const bzr_fat_piece fat[2],
                                   size_t first)
{
    bzr_side sides[BZR_SIDES];
    TRY(search_cell(m, search, &fat[1], &fat[0], sides));
    for (size_t i = first; i < m->findings.gates.count; i++) {
        const bzr_gate *gate = m->findings.gates.at + i;
        size_t component = sides[(gate->side + BZR_B_FROM) % BZR_SIDES].component;
        if (component == BZR_NO_COMPONENT)
            continue;
        m->findings.patches.at[gate->patch].odd[1] ^= search->components.all.at[component].odd;
        search->components.all.at[component].odd = false;
    }
    return BEZIER_OK;
}

/* Neighbours that both go one way on an axis, each by more than the tolerance, are near only about
 * their joint. That is most cells of a path with itself. */
static bool lead_apart(const bzr_piece *a, const bzr_piece *b, double tolerance)
{
    vec2 u = bzr_chord_of(a), v = bzr_chord_of(b), shared = vec_max(vec_min(u, v), vec_min(-u, -v));
    return bzr_max(shared[X], shared[Y]) > tolerance;
}

static bezier_status visit_cell(meeting *m, workshop *w, const uint32_t pieces[2])
{
    bzr_findings *f = &m->findings;
    const bzr_path_piece *a = bzr_path_piece_at(&f->all, pieces[0]),
                         *b = bzr_path_piece_at(&f->all, pieces[1]);
    bzr_fat_piece fat[] = {bzr_fat_piece_in(a, &w->curves[0]), bzr_fat_piece_in(b, &w->curves[1])};
    if (a->neighbours[0] == pieces[1] || a->neighbours[1] == pieces[1]) {
        if (lead_apart(&fat[0].piece, &fat[1].piece, f->tolerance))
            return BEZIER_OK;
    } else if (bzr_fat_lines_part(&fat[0], &fat[1], w->search.radius)) {
        m->idle_pairs++;
        return BEZIER_OK;
    }
    for (size_t k = 0; k < 2; k++)
        w->curves[k] = bzr_homogeneous_of((k ? b : a)->curve, &f->all.frame, w->buffers[k].points,
                                          w->buffers[k].weights);
    bzr_side sides[BZR_SIDES];
    TRY(search_cell(m, &w->search, &fat[0], &fat[1], sides));
    size_t first = f->gates.count;
    for (size_t k = 0; k < w->search.components.all.count; k++) {
        unsigned met = sides_of(k, sides);
        if (!is_own_joint(&f->all, pieces, met))
            TRY(add_component(f, pieces, &w->search.components.all.at[k], sides, met));
    }
    return f->self && f->gates.count > first ? count_swapped(m, &w->search, fat, first) : BEZIER_OK;
}

/* Near places are within the tolerance, and a second one covers the rectangles' rounding. */
static bool nodes_apart(const void *context, size_t a, size_t b)
{
    const meeting *m = context;
    size_t second_tree = m->findings.self ? 0 : m->trees[0].node_count;
    return bzr_oriented_boxes_part(&m->oriented[a], &m->oriented[second_tree + b],
                                   2 * m->findings.tolerance);
}

static bezier_status orient_boxes(meeting *m, bzr_pair_walk *walk)
{
    size_t count = m->trees[0].node_count + m->trees[1].node_count;
    TRY(BZR_ALLOCATE(m->findings.call, m->oriented, count, sizeof *m->oriented));
    bzr_orient_tree(&m->findings.all, &m->trees[0], m->oriented);
    bzr_orient_tree(&m->findings.all, &m->trees[1], m->oriented + m->trees[0].node_count);
    walk->apart = nodes_apart;
    walk->context = m;
    return BEZIER_OK;
}

static bezier_status visit_cells(meeting *m, workshop *w)
{
    const bzr_findings *f = &m->findings;
    uint64_t pieces = f->all.list.count;
    bzr_pair_walk walk;
    bzr_walk_pairs(&m->trees[0], &m->trees[!f->self], f->tolerance, &walk);
    for (size_t i, j; bzr_next_pair(&walk, &i, &j);) {
        TRY(visit_cell(m, w, (uint32_t[]){(uint32_t)(i < j ? i : j), (uint32_t)(i < j ? j : i)}));
        size_t found = f->contacts.count + f->gates.count;
        if (found > bzr_most.path_findings + FINDINGS_FOR_A_PIECE * pieces || found > INT32_MAX)
            return FAIL(f->call, BEZIER_ERROR_LIMIT, "there are more than about 2^22 contacts");
        if (m->steps + m->idle_pairs / PAIRS_IN_A_STEP >
            bzr_most.path_steps + STEPS_FOR_A_PIECE * pieces)
            return FAIL(f->call, BEZIER_ERROR_LIMIT,
                        "the segments take more than about 2^25 steps to tell apart");
        if (!m->oriented && m->idle_pairs > IDLE_PAIRS_FOR_A_PIECE * pieces)
            TRY(orient_boxes(m, &walk));
    }
    return BEZIER_OK;
}

/* Apart, so that the workshop is not on the stack while the paths are cut. */
static BZR_APART bezier_status find_patches(meeting *m)
{
    workshop w;
    w.search.call = m->findings.call;
    w.search.radius = BZR_RADIUS_FRACTION * m->findings.tolerance;
    BZR_START_IN(w.search.components.all, w.search.components.buffer);
    bezier_status status = visit_cells(m, &w);
    BZR_FREE(w.search.components.all);
    return status;
}

static bezier_status find_contacts(meeting *m, const bezier_path *paths[2], double tolerance)
{
    bzr_findings *f = &m->findings;
    if (paths[0]->segment_count == 0 || paths[1]->segment_count == 0)
        return BEZIER_OK;
    bzr_box boxes[2] = {bzr_box_of_segments(paths[0], 0, paths[0]->segment_count)};
    boxes[1] = f->self ? boxes[0] : bzr_box_of_segments(paths[1], 0, paths[1]->segment_count);
    double magnitude = bzr_box_magnitude(bzr_box_around(boxes[0], boxes[1]));
    f->all.frame = bzr_frame_for(magnitude);
    f->tolerance = bzr_contact_tolerance(&f->all.frame, tolerance, magnitude);
    /* Twice over, since a place may move to a vertex that is a tolerance further. */
    double margin = 2 * bzr_max(tolerance, magnitude * BZR_FLOOR);
    for (size_t k = 0; k < (f->self ? 1 : 2); k++) {
        size_t first = f->all.list.count;
        TRY(bzr_add_pieces(f->call, paths[k], bzr_widen_box(boxes[!k], margin), &f->all));
        TRY(bzr_tree_of_pieces(f->call, &f->all, first, f->all.list.count, &m->trees[k]));
    }
    TRY(find_patches(m));
    return bzr_join_patches(f);
}

/* With `b` NULL, finds where `a` meets itself. */
static bezier_status intersect(const char *call, const bezier_path *a, const bezier_path *b,
                               double tolerance, size_t capacity, bezier_path_contact *contacts,
                               size_t *count)
{
    TRY(bzr_check_tolerance(call, tolerance));
    TRY(bzr_check_buffer(call, "contacts", capacity, contacts, count));
    meeting m = {.findings = {.call = call, .self = !b, .contacts = {.capacity = capacity}}};
    bezier_status status = find_contacts(&m, (const bezier_path *[]){a, b ? b : a}, tolerance);
    if (status == BEZIER_OK)
        status = bzr_deliver_contacts(call, &m.findings.contacts, contacts, count);
    BZR_FREE(m.findings.contacts.kept);
    BZR_FREE(m.findings.patches);
    BZR_FREE(m.findings.gates);
    free(m.oriented);
    BZR_FREE(m.findings.all.list);
    bzr_box_tree_close(&m.trees[0]);
    bzr_box_tree_close(&m.trees[1]);
    return status;
}

bezier_status bezier_path_intersect(const bezier_path *a, const bezier_path *b, double tolerance,
                                    size_t capacity, bezier_path_contact *contacts, size_t *count)
{
    REQUIRE(a);
    REQUIRE(b);
    return intersect(__func__, a, b, tolerance, capacity, contacts, count);
}

bezier_status bezier_path_self_intersect(const bezier_path *path, double tolerance, size_t capacity,
                                         bezier_path_contact *contacts, size_t *count)
{
    REQUIRE(path);
    return intersect(__func__, path, NULL, tolerance, capacity, contacts, count);
}
