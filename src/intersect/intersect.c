/* Visits every cell, joins regions across the sides that cells share, and reports each region. */
#include "intersect.h"

#include "cell.h"

typedef struct {
    bzr_search search;
    const bzr_chain *a, *b; /* the same chain for self intersection */
    double tolerance;
} meeting;

static bool coincide(const meeting *m, bzr_place p, bzr_place q)
{
    return (p.x - q.x) * (p.x - q.x) + (p.y - q.y) * (p.y - q.y) <= m->tolerance * m->tolerance;
}

/* Moves a place on an arc to an end of the curve there, if that too meets `other`. */
static bzr_place snap(const meeting *m, const bzr_arc *arc, bzr_place place, bzr_place other)
{
    if (arc->from.t == 0 && coincide(m, arc->from, other))
        return place.t == 1 ? place : arc->from;
    return arc->to.t == 1 && coincide(m, arc->to, other) ? arc->to : place;
}

static void note_ends(meeting *m, const bzr_arc *a, const bzr_arc *b, const bzr_side *sides)
{
    for (int k = 0; k < BZR_SIDES; k++) {
        bzr_pair pair = sides[k].pair;
        double t = k <= BZR_A_TO ? pair.a.t : pair.b.t;
        if (sides[k].region == BZR_NO_REGION || (t != 0 && t != 1))
            continue;
        if (k <= BZR_A_TO)
            pair.b = snap(m, b, pair.b, pair.a);
        else
            pair.a = snap(m, a, pair.a, pair.b);
        bzr_region_add_end(bzr_region_root(&m->search.regions, sides[k].region), pair);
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
            if (!bzr_boxes_meet(&a, &b, m->search.reach)) {
                previous = previous_row[j] = BZR_NO_REGION;
                continue;
            }
            bzr_side sides[BZR_SIDES];
            TRY(bzr_search_cell(&m->search, &a, &b, sides));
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
        if ((stop.t > from.t) == (stop.t < to.t) && !coincide(m, from, stop))
            return true;
    }
    return !coincide(m, from, to);
}

static bezier_contact describe(const meeting *m, const bzr_region *r)
{
    bzr_pair at = r->has_end ? r->first : r->best;
    if (r->has_end && r->first.a.t < r->last.a.t && travels(m, m->a, r->first.a, r->last.a) &&
        travels(m, m->b, r->first.b, r->last.b))
        return (bezier_contact){at.a.t, r->last.a.t, at.b.t, r->last.b.t, BEZIER_CONTACT_OVERLAP,
                                0};
    int32_t kind = r->odd && !r->has_end ? BEZIER_CONTACT_CROSSING : BEZIER_CONTACT_TOUCH;
    return (bezier_contact){at.a.t, at.a.t, at.b.t, at.b.t, kind, 0};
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
    bzr_arc box = {NULL, {0, INFINITY, INFINITY}, {0, -INFINITY, -INFINITY}};
    for (const double *p = curve->points; p <= bzr_point(curve, curve->degree); p += 2) {
        box.from = (bzr_place){0, bzr_min(box.from.x, p[0]), bzr_min(box.from.y, p[1])};
        box.to = (bzr_place){0, bzr_max(box.to.x, p[0]), bzr_max(box.to.y, p[1])};
    }
    return box;
}

static double box_magnitude(const bzr_arc *box)
{
    return bzr_max(bzr_max(-box->from.x, -box->from.y), bzr_max(box->to.x, box->to.y));
}

bezier_status bzr_intersect(const char *call, const bezier_curve *a, const bezier_curve *b,
                            bzr_request request)
{
    bzr_arc box_a = control_box(a), box_b = control_box(b ? b : a);
    double magnitude = bzr_max(box_magnitude(&box_a), box_magnitude(&box_b)),
           scale = 1 / bzr_binade(magnitude);
    if (!bzr_boxes_meet(&box_a, &box_b, bzr_max(request.tolerance, magnitude * BZR_FLOOR)))
        return bzr_report_count(call, 0, request.capacity, request.count);

    bzr_chain chains[2];
    bzr_chain_make(a, scale, &chains[0]);
    if (b)
        bzr_chain_make(b, scale, &chains[1]);
    meeting m;
    m.a = &chains[0];
    m.b = &chains[b != NULL];
    m.tolerance = bzr_clamp(request.tolerance * scale, magnitude * scale * BZR_FLOOR, 16);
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
