/* Visits every cell, joins components across the sides that cells share, and reports each
 * component. */
#include "intersect.h"

#include "cell.h"

typedef struct {
    bzr_search search;
    const bzr_monotone *a, *b; /* the same for self intersection */
    double tolerance;
} meeting;

/* Moves a place on a piece to an end of the curve there, if that too meets `other`. */
static bzr_place snap(const meeting *m, const bzr_piece *piece, bzr_place place, bzr_place other)
{
    double near = BZR_SNAP_FRACTION * m->tolerance;
    if (piece->from.t == 0 && bzr_lie_within(near, piece->from, other))
        return place.t == 1 ? place : piece->from;
    return piece->to.t == 1 && bzr_lie_within(near, piece->to, other) ? piece->to : place;
}

/* Tells each component of the curves' end points that it holds. */
static void note_ends(meeting *m, const bzr_piece *a, const bzr_piece *b, const bzr_side *sides)
{
    for (int k = 0; k < BZR_SIDES; k++) {
        if (sides[k].component == BZR_NO_COMPONENT)
            continue;
        bzr_pair pair = sides[k].pair;
        double t = k <= BZR_A_TO ? pair.a.t : pair.b.t;
        if (t != 0 && t != 1)
            continue;
        bzr_component_add_end(bzr_component_root(&m->search.components, sides[k].component), k,
                              k <= BZR_A_TO ? snap(m, b, pair.b, pair.a)
                                            : snap(m, a, pair.a, pair.b));
    }
}

static void join(bzr_components *components, size_t earlier, size_t component)
{
    if (earlier != BZR_NO_COMPONENT && component != BZR_NO_COMPONENT)
        bzr_components_merge(components, earlier, component);
}

/* `known` keeps the piece's fat line. Its `low` is NaN until that is first needed. */
BZR_INLINE bzr_fat_piece fatten_once(const bzr_monotone *cut, size_t index, bzr_fat_line *known)
{
    if (isnan(known->low))
        *known = bzr_fatten(cut, index).fat_line;
    return (bzr_fat_piece){bzr_piece_of(cut, index), *known};
}

/* Row by row. A curve against itself takes only the cells above the square's diagonal, and there
 * neighbouring pieces always meet, at their joint. */
static bezier_status visit_cells(meeting *m)
{
    bzr_components *components = &m->search.components;
    bool self = m->a == m->b;
    size_t previous_row[m->b->pieces];
    bzr_fat_line columns[m->b->pieces];
    for (size_t j = 0; j < m->b->pieces; j++) {
        previous_row[j] = BZR_NO_COMPONENT;
        columns[j].low = NAN;
    }
    for (size_t i = 0; i < m->a->pieces; i++) {
        bzr_piece a = bzr_piece_of(m->a, i);
        bzr_fat_line own = {.low = NAN}, *row = self ? &columns[i] : &own;
        size_t previous = BZR_NO_COMPONENT;
        for (size_t j = self ? i + 1 : 0; j < m->b->pieces; j++) {
            bzr_piece b = bzr_piece_of(m->b, j);
            bzr_side sides[BZR_SIDES];
            for (int k = 0; k < BZR_SIDES; k++)
                sides[k].component = BZR_NO_COMPONENT;
            if (bzr_box_gap(bzr_box_of_piece(&a), bzr_box_of_piece(&b)) <= m->search.radius) {
                bzr_fat_piece whole_a = fatten_once(m->a, i, row),
                              whole_b = fatten_once(m->b, j, &columns[j]);
                if (!bzr_fat_lines_part(&whole_a, &whole_b, m->search.radius))
                    TRY(bzr_search_cell(&m->search, &whole_a, &whole_b, sides));
            }
            note_ends(m, &a, &b, sides);
            join(components, previous_row[j], sides[BZR_A_FROM].component);
            join(components, previous, sides[BZR_B_FROM].component);
            previous_row[j] = sides[BZR_A_TO].component;
            previous = sides[BZR_B_TO].component;
            if (self && j == i + 1)
                bzr_component_root(components, sides[BZR_A_TO].component)->trivial = true;
        }
    }
    return BEZIER_OK;
}

/* Whether a curve goes further than the tolerance between two places. Pieces end at their furthest.
 */
static bool travels(const meeting *m, const bzr_monotone *cut, bzr_place from, bzr_place to)
{
    for (size_t i = 1; i < cut->pieces; i++) {
        bzr_place turn = cut->breaks[i];
        if ((turn.t > from.t) == (turn.t < to.t) && !bzr_lie_within(m->tolerance, from, turn))
            return true;
    }
    return !bzr_lie_within(m->tolerance, from, to);
}

static int ends_in(const bzr_pair *pair)
{
    return (pair->a.t == 0 || pair->a.t == 1) + (pair->b.t == 0 || pair->b.t == 1);
}

/* Lists the pairs of a component that hold an end point, and returns their count. */
static size_t list_end_pairs(const meeting *m, const bzr_component *r, bzr_pair *pairs)
{
    size_t count = 0;
    for (int k = 0; k < BZR_SIDES; k++) {
        if (!(r->held >> k & 1))
            continue;
        const bzr_monotone *cut = k <= BZR_A_TO ? m->a : m->b;
        bzr_place end = cut->breaks[k == BZR_A_TO || k == BZR_B_TO ? cut->pieces : 0];
        for (int i = 0; i < 2; i++)
            pairs[count++] = k <= BZR_A_TO ? (bzr_pair){end, r->partners[k][i]}
                                           : (bzr_pair){r->partners[k][i], end};
    }
    return count;
}

/* An overlap runs between the two end points that are furthest apart on a. Pairs that are an end of
 * both curves count first, since the others beside them differ only by the tolerance. */
static bezier_contact describe(const meeting *m, const bzr_component *r)
{
    const bzr_pair *at = &r->best, *first = NULL, *last = NULL;
    double widest = 0;
    bzr_pair pairs[2 * BZR_SIDES];
    size_t count = list_end_pairs(m, r, pairs);
    for (const bzr_pair *p = pairs; p < pairs + count; p++) {
        at = at == &r->best || ends_in(p) > ends_in(at) ? p : at;
        for (const bzr_pair *q = pairs; q < pairs + count; q++) {
            if (p->a.t >= q->a.t)
                continue;
            double width = ends_in(p) + ends_in(q) + (q->a.t - p->a.t);
            if (width > widest && travels(m, m->a, p->a, q->a) && travels(m, m->b, p->b, q->b)) {
                widest = width;
                first = p;
                last = q;
            }
        }
    }
    if (first)
        return (bezier_contact){.a0 = first->a.t,
                                .a1 = last->a.t,
                                .b0 = first->b.t,
                                .b1 = last->b.t,
                                .kind = BEZIER_CONTACT_OVERLAP};
    int32_t kind = r->odd && !r->held ? BEZIER_CONTACT_CROSSING : BEZIER_CONTACT_TOUCH;
    return (bezier_contact){
        .a0 = at->a.t, .a1 = at->a.t, .b0 = at->b.t, .b1 = at->b.t, .kind = kind};
}

/* Keeps the first `capacity` in order, by insertion: components were found nearly sorted. */
static bezier_status report(meeting *m, bzr_request request)
{
    const bzr_components *components = &m->search.components;
    bezier_contact *out = request.contacts;
    size_t found = 0;
    for (size_t k = 0; k < components->all.count; k++) {
        if (components->all.at[k].parent != k || components->all.at[k].trivial)
            continue;
        bezier_contact c = describe(m, &components->all.at[k]);
        size_t i = found < request.capacity ? found : request.capacity;
        for (; i > 0 && (out[i - 1].a0 > c.a0 || (out[i - 1].a0 == c.a0 && out[i - 1].b0 > c.b0));
             i--)
            if (i < request.capacity)
                out[i] = out[i - 1];
        if (i < request.capacity)
            out[i] = c;
        found++;
    }
    return bzr_report_count(m->search.call, found, request.capacity, request.count);
}

/* Apart, so that the components are not on the stack while the root finder cuts the curves. */
static BZR_APART bezier_status meet(const char *call, const bzr_monotone *a, const bzr_monotone *b,
                                    double tolerance, bzr_request request)
{
    meeting m; /* an initialiser would clear all the components */
    m.a = a;
    m.b = b;
    m.tolerance = tolerance;
    m.search.radius = BZR_RADIUS_FRACTION * tolerance;
    m.search.call = call;
    m.search.steps = 0;
    BZR_START_IN(m.search.components.all, m.search.components.buffer);
    bezier_status status = visit_cells(&m);
    if (status == BEZIER_OK)
        status = report(&m, request);
    BZR_FREE(m.search.components.all);
    return status;
}

bezier_status bzr_intersect(const char *call, const bezier_curve *a, const bezier_curve *b,
                            bzr_request request)
{
    bzr_box box_a = bzr_box_of_curve(a), box_b = bzr_box_of_curve(b ? b : a);
    double magnitude = bzr_box_magnitude(bzr_box_around(box_a, box_b));
    if (bzr_box_gap(box_a, box_b) > bzr_max(request.tolerance, magnitude * BZR_FLOOR))
        return bzr_report_count(call, 0, request.capacity, request.count);

    bzr_frame frame = bzr_frame_for(magnitude);
    bzr_monotone cuts[2];
    bzr_cut_monotone(a, &frame, &cuts[0]);
    if (b)
        bzr_cut_monotone(b, &frame, &cuts[1]);
    double tolerance = bzr_contact_tolerance(&frame, request.tolerance, magnitude);
    return meet(call, &cuts[0], &cuts[b != NULL], tolerance, request);
}

bezier_status bezier_curve_intersect(const bezier_curve *a, const bezier_curve *b, double tolerance,
                                     size_t capacity, bezier_contact *contacts, size_t *count)
{
    bzr_request request = {
        .tolerance = tolerance, .capacity = capacity, .contacts = contacts, .count = count};
    REQUIRE(a);
    REQUIRE(b);
    TRY(bzr_check_plane(__func__, a));
    TRY(bzr_check_plane(__func__, b));
    TRY(bzr_check_request(__func__, request));
    return bzr_intersect(__func__, a, b, request);
}
