/* Arcs that tilt opposite ways have at most one region of contact. Arcs that tilt alike are graphs
 * over one diagonal, and their regions are the intervals on which the gap between them is small. */
#include "cell.h"

#include "gap.h"

enum { MOST_STEPS = 1 << 21, DEPTH = 128 };

typedef struct {
    bzr_search *search;
    const bzr_bounded *a, *b;
    double tilt;
} cell;

static bool is_near(const cell *c, bzr_pair pair)
{
    return bzr_apart(pair.a, pair.b) <= c->search->reach;
}

/* Twice the distance, for a pair that is abreast. */
static double gap_at(const cell *c, bzr_pair pair)
{
    return bzr_across(pair.a, c->tilt) - bzr_across(pair.b, c->tilt);
}

static double clamp_to(double t, const bzr_arc *arc)
{
    return bzr_clamp(t, bzr_min(arc->from.t, arc->to.t), bzr_max(arc->from.t, arc->to.t));
}

/* Newton's method from the chords' crossing; false if it keeps leaving the stretches, or stalls. */
static bool refine(const bzr_arc *a, const bzr_arc *b, double noise, bzr_pair *pair)
{
    double span_a = a->to.t - a->from.t, span_b = b->to.t - b->from.t;
    double u[] = {(a->to.x - a->from.x) / span_a, (a->to.y - a->from.y) / span_a};
    double v[] = {(b->to.x - b->from.x) / span_b, (b->to.y - b->from.y) / span_b};
    *pair = (bzr_pair){a->from, b->from};
    for (int step = 0, strays = 0; step < 10; step++) {
        double dx = pair->b.x - pair->a.x, dy = pair->b.y - pair->a.y,
               cross = u[0] * v[1] - u[1] * v[0];
        double s = pair->a.t + (dx * v[1] - dy * v[0]) / cross,
               t = pair->b.t + (dx * u[1] - dy * u[0]) / cross;
        double on_a = clamp_to(s, a), on_b = clamp_to(t, b);
        if ((on_a != s || on_b != t) && ++strays > 2)
            return false;
        *pair = (bzr_pair){bzr_place_at(a->chain, on_a, u), bzr_place_at(b->chain, on_b, v)};
        if (bzr_apart(pair->a, pair->b) <= noise)
            return true;
    }
    return false;
}

/* The crossing of two stretches over which the gap changes sign once. They are halved until
 * Newton's method holds; beside a tangency it may never. */
static bzr_pair find_crossing(const cell *c, bzr_arc a, bzr_arc b)
{
    enum { NEWTON_TRIES = 6 };
    double noise = bzr_min(c->search->reach / 8, 16 * BZR_ROUNDOFF);
    bzr_pair pair;
    if (refine(&a, &b, noise, &pair))
        return pair;
    bool starts_above = gap_at(c, (bzr_pair){a.from, bzr_abreast(&b, a.from, c->tilt)}) > 0;
    /* Only where both tilt alike does b keep step with a, so that it can be halved too. */
    bool in_step = bzr_tilt(&c->a->arc) * bzr_tilt(&c->b->arc) > 0 &&
                   (a.from.x < a.to.x) == (b.from.x < b.to.x);
    for (int step = 0; step < DEPTH; step++) {
        double middle = (a.from.t + a.to.t) / 2;
        pair.a = bzr_place_at(a.chain, middle, NULL);
        pair.b = bzr_abreast(&b, pair.a, c->tilt);
        if (middle == a.from.t || middle == a.to.t || bzr_apart(pair.a, pair.b) <= noise)
            break;
        bool before = (gap_at(c, pair) > 0) == starts_above;
        *(before ? &a.from : &a.to) = pair.a;
        if (in_step)
            *(before ? &b.from : &b.to) = pair.b;
        if (step < NEWTON_TRIES && refine(&a, &b, noise, &pair))
            break;
    }
    return pair;
}

static bezier_status add_crossing(const cell *c, const bzr_arc *a, const bzr_arc *b, size_t *region)
{
    bzr_pair pair = find_crossing(c, *a, *b);
    if (is_near(c, pair))
        return bzr_region_add(c->search->call, &c->search->regions, region, pair);
    return *region == BZR_NO_REGION ? bzr_too_coarse(c->search->call, pair.a.t) : BEZIER_OK;
}

static bezier_status attach(const cell *c, bzr_side *side, size_t *region)
{
    if (!is_near(c, side->pair))
        return BEZIER_OK;
    TRY(bzr_region_add(c->search->call, &c->search->regions, region, side->pair));
    side->region = *region;
    return BEZIER_OK;
}

static bezier_status search_one_region(const cell *c, bzr_side *sides)
{
    size_t region = BZR_NO_REGION;
    for (int k = 0; k < BZR_SIDES; k++)
        TRY(attach(c, &sides[k], &region));
    if (!bzr_cross_oddly(c->a, &c->a->arc, c->b, &c->b->arc))
        return BEZIER_OK;
    bzr_regions *regions = &c->search->regions;
    if (region == BZR_NO_REGION ||
        bzr_apart(regions->all[region].best.a, regions->all[region].best.b) > 0)
        TRY(add_crossing(c, &c->a->arc, &c->b->arc, &region));
    regions->all[region].odd = true;
    return BEZIER_OK;
}

/* A walk along two arcs that tilt alike, from one pair that is abreast to the next. */
typedef struct {
    bzr_pair at;
    bzr_pair outside; /* the last pair that was not near, or the cell's corner */
    size_t region;    /* that the walk is in */
} sweep;

static void close_region(const cell *c, sweep *s, bzr_pair outside)
{
    if (s->region != BZR_NO_REGION) {
        bzr_arc a = {c->a->arc.chain, s->outside.a, outside.a},
                b = {c->b->arc.chain, s->outside.b, outside.b};
        c->search->regions.all[s->region].odd = bzr_cross_oddly(c->a, &a, c->b, &b);
    }
    s->region = BZR_NO_REGION;
    s->outside = outside;
}

/* Whether the ends of a step tell all that happens on it. The thresholds overlap, so a gap that
 * hovers at the reach is settled once it is known to a quarter of that. */
static bool is_settled(const cell *c, const bzr_arc *a, const bzr_arc *b)
{
    double band = 2 * c->search->reach;
    if (a->from.t == a->to.t || b->from.t == b->to.t || bzr_apart(a->from, a->to) <= band / 16)
        return true;
    bzr_gap gap = bzr_bound_gap(a, b, c->tilt, 64 * BZR_ROUNDOFF);
    if (gap.monotonic || gap.high - gap.low <= band / 4)
        return true;
    bool near =
        is_near(c, (bzr_pair){a->from, b->from}) + is_near(c, (bzr_pair){a->to, b->to}) == 2;
    return near ? bzr_max(gap.high, -gap.low) <= 1.25 * band : bzr_max(gap.low, -gap.high) > band;
}

static bezier_status sweep_to(const cell *c, sweep *s, bzr_pair end)
{
    bzr_pair ends[DEPTH];
    ends[0] = end;
    for (size_t depth = 1; depth > 0;) {
        if (++c->search->steps > MOST_STEPS)
            return FAIL(c->search->call, BEZIER_ERROR_LIMIT,
                        "the curves take more than 2^21 steps to tell apart");
        bzr_pair next = ends[depth - 1];
        bzr_arc a = {c->a->arc.chain, s->at.a, next.a}, b = {c->b->arc.chain, s->at.b, next.b};
        if (!is_settled(c, &a, &b)) {
            double middle = (a.from.t + a.to.t) / 2;
            if (depth == DEPTH || middle == a.from.t || middle == a.to.t)
                return bzr_too_coarse(c->search->call, middle);
            bzr_place place = bzr_place_at(a.chain, middle, NULL);
            ends[depth++] = (bzr_pair){place, bzr_abreast(&b, place, c->tilt)};
            continue;
        }
        bool near = is_near(c, next), clear = !near || !is_near(c, s->at);
        if (near)
            TRY(bzr_region_add(c->search->call, &c->search->regions, &s->region, next));
        /* Between near pairs, a change of sign may be only rounding, and is not worth finding. */
        double before = gap_at(c, s->at), after = gap_at(c, next);
        if (before * after < 0 && (clear || fabs(before - after) > 0x1p-40))
            TRY(add_crossing(c, &a, &b, &s->region));
        if (!near)
            close_region(c, s, next);
        s->at = next;
        depth--;
    }
    return BEZIER_OK;
}

/* Both arcs run the way of `along`, and each pair of sides is a's and then b's. */
static bezier_status search_abreast(const cell *c, const bzr_arc *a, const bzr_arc *b,
                                    bzr_side *starts[2], bzr_side *ends[2])
{
    /* The later start and the earlier end lie abreast of the other arc. */
    bool a_starts = bzr_along(a->from, c->tilt) >= bzr_along(b->from, c->tilt);
    bool a_ends = bzr_along(a->to, c->tilt) <= bzr_along(b->to, c->tilt);
    bzr_pair first = {a_starts ? a->from : bzr_abreast(a, b->from, c->tilt),
                      a_starts ? bzr_abreast(b, a->from, c->tilt) : b->from};
    bzr_pair last = {a_ends ? a->to : bzr_abreast(a, b->to, c->tilt),
                     a_ends ? bzr_abreast(b, a->to, c->tilt) : b->to};
    sweep s = {first, {a->from, b->from}, BZR_NO_REGION};
    for (int k = 0; k < 2; k++)
        TRY(attach(c, starts[k], &s.region));
    TRY(sweep_to(c, &s, last));
    for (int k = 0; k < 2; k++)
        TRY(attach(c, ends[k], &s.region));
    close_region(c, &s, (bzr_pair){a->to, b->to});
    return BEZIER_OK;
}

/* Outside an arc's box or strip any of its places will do, since none is near. */
BZR_INLINE bzr_place nearest_on(const bzr_bounded *whole, bzr_place p, double reach)
{
    const bzr_arc *arc = &whole->arc;
    if (bzr_side_of(whole, p, reach) != 0 || !bzr_boxes_meet(arc, &(bzr_arc){NULL, p, p}, reach))
        return arc->from;
    return bzr_abreast(arc, p, bzr_tilt(arc) < 0 ? -1 : 1);
}

bezier_status bzr_search_cell(bzr_search *search, const bzr_bounded *whole_a,
                              const bzr_bounded *whole_b, bzr_side sides[BZR_SIDES])
{
    const bzr_arc *a = &whole_a->arc, *b = &whole_b->arc;
    double reach = search->reach, tilt_a = bzr_tilt(a), tilt_b = bzr_tilt(b);
    sides[BZR_A_FROM] = (bzr_side){{a->from, nearest_on(whole_b, a->from, reach)}, BZR_NO_REGION};
    sides[BZR_A_TO] = (bzr_side){{a->to, nearest_on(whole_b, a->to, reach)}, BZR_NO_REGION};
    sides[BZR_B_FROM] = (bzr_side){{nearest_on(whole_a, b->from, reach), b->from}, BZR_NO_REGION};
    sides[BZR_B_TO] = (bzr_side){{nearest_on(whole_a, b->to, reach), b->to}, BZR_NO_REGION};
    cell c = {search, whole_a, whole_b, tilt_b != 0 ? tilt_b : tilt_a > 0 ? -1 : 1};
    if (tilt_a * tilt_b <= 0)
        return search_one_region(&c, sides);

    bool a_back = a->to.x < a->from.x, b_back = b->to.x < b->from.x;
    bzr_arc p = a_back ? (bzr_arc){a->chain, a->to, a->from} : *a,
            q = b_back ? (bzr_arc){b->chain, b->to, b->from} : *b;
    double shared = bzr_min(bzr_along(p.to, c.tilt), bzr_along(q.to, c.tilt)) -
                    bzr_max(bzr_along(p.from, c.tilt), bzr_along(q.from, c.tilt));
    if (shared <= reach / 8)
        return search_one_region(&c, sides);
    return search_abreast(&c, &p, &q,
                          (bzr_side *[]){&sides[BZR_A_FROM + a_back], &sides[BZR_B_FROM + b_back]},
                          (bzr_side *[]){&sides[BZR_A_TO - a_back], &sides[BZR_B_TO - b_back]});
}
