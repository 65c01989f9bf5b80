/* Visits every cell, joins regions across the sides that cells share, and reports each region. */
#include "intersect.h"

#include "cell.h"

typedef struct {
    bzr_search search;
    bzr_chain *a, *b; /* the same chain for self intersection */
    double tolerance;
} meeting;

static bool lie_within(double distance, bzr_place p, bzr_place q)
{
    return (p.x - q.x) * (p.x - q.x) + (p.y - q.y) * (p.y - q.y) <= distance * distance;
}

/* Moves a place on an arc to an end of the curve there, if that too meets `other`. */
static bzr_place snap(const meeting *m, const bzr_arc *arc, bzr_place place, bzr_place other)
{
    double near = 0.97 * m->tolerance; /* what is reported must be within it after rounding too */
    if (arc->from.t == 0 && lie_within(near, arc->from, other))
        return place.t == 1 ? place : arc->from;
    return arc->to.t == 1 && lie_within(near, arc->to, other) ? arc->to : place;
}

static void note_ends(meeting *m, const bzr_arc *a, const bzr_arc *b, const bzr_side *sides)
{
    for (int k = 0; k < BZR_SIDES; k++) {
        if (sides[k].region == BZR_NO_REGION)
            continue;
        bzr_pair pair = sides[k].pair;
        double t = k <= BZR_A_TO ? pair.a.t : pair.b.t;
        if (t != 0 && t != 1)
            continue;
        if (k <= BZR_A_TO)
            pair.b = snap(m, b, pair.b, pair.a);
        else
            pair.a = snap(m, a, pair.a, pair.b);
        bzr_region_add_end(bzr_region_root(&m->search.regions, sides[k].region), k, pair);
    }
}

static void join(bzr_regions *regions, size_t earlier, size_t region)
{
    if (earlier != BZR_NO_REGION && region != BZR_NO_REGION)
        bzr_regions_merge(regions, earlier, region);
}

static bezier_status visit_cells(meeting *m)
{
    bzr_regions *regions = &m->search.regions;
    bool self = m->a == m->b;
    size_t previous_row[m->b->arcs];
    memset(previous_row, 0xff, sizeof previous_row); /* BZR_NO_REGION */
    for (size_t i = 0; i < m->a->arcs; i++) {
        bzr_arc a = bzr_arc_of(m->a, i);
        size_t previous = BZR_NO_REGION;
        for (size_t j = self ? i + 1 : 0; j < m->b->arcs; j++) {
            bzr_arc b = bzr_arc_of(m->b, j);
            bzr_side sides[BZR_SIDES];
            for (int k = 0; k < BZR_SIDES; k++)
                sides[k].region = BZR_NO_REGION;
            if (bzr_boxes_meet(&a, &b, m->search.reach)) {
                bzr_bounded whole_a = bzr_bound_arc(m->a, i), whole_b = bzr_bound_arc(m->b, j);
                if (!bzr_strips_part(&whole_a, &whole_b, m->search.reach))
                    TRY(bzr_search_cell(&m->search, &whole_a, &whole_b, sides));
            }
            note_ends(m, &a, &b, sides);
            join(regions, previous_row[j], sides[BZR_A_FROM].region);
            join(regions, previous, sides[BZR_B_FROM].region);
            previous_row[j] = sides[BZR_A_TO].region;
            previous = sides[BZR_B_TO].region;
            if (self && j == i + 1)
                bzr_region_root(regions, sides[BZR_A_TO].region)->diagonal = true;
        }
    }
    return BEZIER_OK;
}

/* Whether a curve goes further than the tolerance between two places. Arcs end at their furthest.
 */
static bool travels(const meeting *m, const bzr_chain *chain, bzr_place from, bzr_place to)
{
    for (size_t i = 1; i < chain->arcs; i++) {
        bzr_place stop = chain->stops[i];
        if ((stop.t > from.t) == (stop.t < to.t) && !lie_within(m->tolerance, from, stop))
            return true;
    }
    return !lie_within(m->tolerance, from, to);
}

static int ends_in(const bzr_pair *pair)
{
    return (pair->a.t == 0 || pair->a.t == 1) + (pair->b.t == 0 || pair->b.t == 1);
}

/* An overlap runs between the two end points that are furthest apart on a. Pairs that are an end of
 * both curves count first, since the others beside them differ only by the tolerance. */
static bezier_contact describe(const meeting *m, const bzr_region *r)
{
    const bzr_pair *at = &r->best, *first = NULL, *last = NULL;
    double widest = 0;
    for (int i = 0; i < 8; i++) {
        const bzr_pair *p = &r->ends[i / 2][i % 2];
        if (!(r->held >> i / 2 & 1))
            continue;
        at = at == &r->best || ends_in(p) > ends_in(at) ? p : at;
        for (int j = 0; j < 8; j++) {
            const bzr_pair *q = &r->ends[j / 2][j % 2];
            if (!(r->held >> j / 2 & 1) || p->a.t >= q->a.t)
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
        return (bezier_contact){
            first->a.t, last->a.t, first->b.t, last->b.t, BEZIER_CONTACT_OVERLAP, 0};
    int32_t kind = r->odd && !r->held ? BEZIER_CONTACT_CROSSING : BEZIER_CONTACT_TOUCH;
    return (bezier_contact){at->a.t, at->a.t, at->b.t, at->b.t, kind, 0};
}

/* Keeps the first `capacity` in order, by insertion: regions were found nearly sorted. */
static bezier_status report(meeting *m, bzr_request request)
{
    const bzr_regions *regions = &m->search.regions;
    bezier_contact *out = request.contacts;
    size_t found = 0;
    for (size_t k = 0; k < regions->count; k++) {
        if (regions->all[k].parent != k || regions->all[k].diagonal)
            continue;
        bezier_contact c = describe(m, &regions->all[k]);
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

static bzr_arc control_box(const bezier_curve *curve)
{
    double low[2], high[2];
    bzr_control_box(curve, low, high);
    return (bzr_arc){NULL, {0, low[0], low[1]}, {0, high[0], high[1]}};
}

static double box_magnitude(const bzr_arc *box)
{
    return bzr_max(bzr_max(-box->from.x, -box->from.y), bzr_max(box->to.x, box->to.y));
}

bezier_status bzr_intersect(const char *call, const bezier_curve *a, const bezier_curve *b,
                            bzr_request request)
{
    bzr_arc box_a = control_box(a), box_b = control_box(b ? b : a);
    double magnitude = bzr_max(box_magnitude(&box_a), box_magnitude(&box_b));
    if (!bzr_boxes_meet(&box_a, &box_b, bzr_max(request.tolerance, magnitude * BZR_FLOOR)))
        return bzr_report_count(call, 0, request.capacity, request.count);

    bzr_scaling scaling = bzr_scaling_for(magnitude);
    bzr_chain chains[2];
    bzr_chain_make(a, scaling, &chains[0]);
    if (b)
        bzr_chain_make(b, scaling, &chains[1]);
    meeting m;
    m.a = &chains[0];
    m.b = &chains[b != NULL];
    m.tolerance = bzr_clamp(bzr_scaled(scaling, request.tolerance),
                            bzr_scaled(scaling, magnitude) * BZR_FLOOR, 16);
    /* Under 1 / sqrt(2) of it, so that near places are within the tolerance in every direction. */
    m.search.reach = 0.68 * m.tolerance;
    m.search.call = call;
    m.search.steps = 0;
    bzr_regions_open(&m.search.regions);
    bezier_status status = visit_cells(&m);
    if (status == BEZIER_OK)
        status = report(&m, request);
    bzr_regions_close(&m.search.regions);
    return status;
}

bezier_status bzr_check_request(const char *call, bzr_request request)
{
    TRY(bzr_check_tolerance(call, request.tolerance));
    TRY(bzr_check_pointer(call, "count", request.count));
    return request.capacity > 0 ? bzr_check_pointer(call, "contacts", request.contacts) : BEZIER_OK;
}

bezier_status bezier_curve_intersect(const bezier_curve *a, const bezier_curve *b, double tolerance,
                                     size_t capacity, bezier_contact *contacts, size_t *count)
{
    bzr_request request = {tolerance, capacity, contacts, count};
    REQUIRE(a);
    REQUIRE(b);
    TRY(bzr_check_plane(__func__, a));
    TRY(bzr_check_plane(__func__, b));
    TRY(bzr_check_request(__func__, request));
    return bzr_intersect(__func__, a, b, request);
}

bezier_status bezier_curve_self_intersect(const bezier_curve *curve, double tolerance,
                                          size_t capacity, bezier_contact *contacts, size_t *count)
{
    bzr_request request = {tolerance, capacity, contacts, count};
    TRY(bzr_check_plane(__func__, curve));
    TRY(bzr_check_request(__func__, request));
    return bzr_intersect(__func__, curve, NULL, request);
}
