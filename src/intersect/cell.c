/* Pieces that slope opposite ways have at most one component of contact. Pieces that slope alike
 * are graphs over one diagonal, and their components are the intervals on which the gap between
 * them is small. */
#include "cell.h"

#include "gap.h"

#include "base/work_limits.h"

enum {
    DEPTH = 128,       /* of halving; only beside t = 0 do doubles allow more than 53 */
    NEWTON_STEPS = 10, /* it doubles its digits each step, so more mean a tangency */
    MOST_STRAYS = 2,   /* steps that leave the stretches, before the start counts as bad */
    NEWTON_TRIES = 6   /* halvings after which it is tried again; beside a tangency none helps */
};

/* A crossing is found to within rounding, or to this fraction of the radius if that is less. Pieces
 * that face each other for no longer than that fraction have no room for two components. */
#define CROSSING_NOISE (16 * BZR_ROUNDOFF)
#define SMALL_FRACTION (1.0 / 8)
/* The rounding of a stretch's control points, which bzr_bound_gap must not take for a slope. */
#define LEG_NOISE (64 * BZR_ROUNDOFF)
/* A change of the gap's sign by less than this, between near pairs, may be only rounding. */
#define GAP_NOISE 0x1p-40

/* The promise lets a gap near the tolerance go either way, and these fractions of the largest near
 * gap use that slack. Without them, a gap that hovers at the limit would be halved for ever. A step
 * is settled if it is shorter than SHORT_STEP, or its gap varies by less than STEADY_GAP; and a
 * component goes on while its gap may pass the limit by no more than that. */
#define SHORT_STEP (1.0 / 16)
#define STEADY_GAP (1.0 / 4)

typedef struct {
    bzr_search *search;
    const bzr_fat_piece *a, *b;
    double diagonal; /* b's, or if either would do for b, the one that a crosses */
} cell;

static bool is_near(const cell *c, bzr_pair pair)
{
    return bzr_apart(pair.a, pair.b) <= c->search->radius;
}

/* Twice the distance, for places that face each other. */
static double gap_at(const cell *c, bzr_pair pair)
{
    return bzr_across(pair.a.point, c->diagonal) - bzr_across(pair.b.point, c->diagonal);
}

static double clamp_to(double t, const bzr_piece *piece)
{
    return bzr_clamp(t, bzr_min(piece->from.t, piece->to.t), bzr_max(piece->from.t, piece->to.t));
}

/* Newton's method from the chords' crossing; false if it keeps leaving the stretches, or stalls. */
static bool refine(const bzr_piece *a, const bzr_piece *b, double noise, bzr_pair *pair)
{
    vec2 u = bzr_chord_of(a) / (a->to.t - a->from.t), v = bzr_chord_of(b) / (b->to.t - b->from.t);
    *pair = (bzr_pair){a->from, b->from};
    for (int step = 0, strays = 0; step < NEWTON_STEPS; step++) {
        vec2 gap = pair->b.point - pair->a.point;
        double s = pair->a.t + bzr_cross(gap, v) / bzr_cross(u, v),
               t = pair->b.t + bzr_cross(gap, u) / bzr_cross(u, v);
        double on_a = clamp_to(s, a), on_b = clamp_to(t, b);
        if ((on_a != s || on_b != t) && ++strays > MOST_STRAYS)
            return false;
        *pair = (bzr_pair){{on_a, bzr_motion(a->curve, on_a, &u)},
                           {on_b, bzr_motion(b->curve, on_b, &v)}};
        if (bzr_apart(pair->a, pair->b) <= noise)
            return true;
    }
    return false;
}

/* The crossing of two stretches over which the gap changes sign once. They are halved until
 * Newton's method holds; beside a tangency it may never. */
static bzr_pair find_crossing(const cell *c, bzr_piece a, bzr_piece b)
{
    double noise = bzr_min(c->search->radius * SMALL_FRACTION, CROSSING_NOISE);
    bzr_pair pair;
    if (refine(&a, &b, noise, &pair))
        return pair;
    bool starts_above = gap_at(c, (bzr_pair){a.from, bzr_facing(&b, a.from, c->diagonal)}) > 0;
    /* Only where both slope alike does b keep step with a, so that it can be halved too. */
    bool in_step = bzr_slope_sign(&c->a->piece) * bzr_slope_sign(&c->b->piece) > 0 &&
                   (a.from.point[X] < a.to.point[X]) == (b.from.point[X] < b.to.point[X]);
    for (int step = 0; step < DEPTH; step++) {
        double middle = (a.from.t + a.to.t) / 2;
        pair.a = bzr_place_at(a.curve, middle);
        pair.b = bzr_facing(&b, pair.a, c->diagonal);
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

static bezier_status add_crossing(const cell *c, const bzr_piece *a, const bzr_piece *b,
                                  size_t *component)
{
    bzr_pair pair = find_crossing(c, *a, *b);
    if (is_near(c, pair))
        return bzr_component_add(c->search->call, &c->search->components, component, pair);
    return *component == BZR_NO_COMPONENT ? bzr_too_coarse(c->search->call, pair.a.t) : BEZIER_OK;
}

/* Puts a side into a component, which may be new, if its nearest pair is near. */
static bezier_status attach(const cell *c, bzr_side *side, size_t *component)
{
    if (!is_near(c, side->pair))
        return BEZIER_OK;
    TRY(bzr_component_add(c->search->call, &c->search->components, component, side->pair));
    side->component = *component;
    return BEZIER_OK;
}

/* For a cell that can hold only one. It touches a side, or else surrounds a crossing. */
static bezier_status search_one_component(const cell *c, bzr_side *sides)
{
    size_t component = BZR_NO_COMPONENT;
    for (int k = 0; k < BZR_SIDES; k++)
        TRY(attach(c, &sides[k], &component));
    if (!bzr_cross_oddly(c->a, &c->a->piece, c->b, &c->b->piece))
        return BEZIER_OK;
    bzr_components *components = &c->search->components;
    if (component == BZR_NO_COMPONENT ||
        bzr_apart(components->all.at[component].best.a, components->all.at[component].best.b) > 0)
        TRY(add_crossing(c, &c->a->piece, &c->b->piece, &component));
    components->all.at[component].odd = true;
    return BEZIER_OK;
}

/* A walk along two pieces that slope alike, from one facing pair to the next. */
typedef struct {
    bzr_pair at;
    bzr_pair outside; /* the last pair that was not near, or the cell's corner */
    size_t component; /* that the walk is in */
} walk;

/* Leaves the present component, and notes whether the curves changed sides on the way through. */
static void close_component(const cell *c, walk *s, bzr_pair outside)
{
    if (s->component != BZR_NO_COMPONENT) {
        bzr_piece a = {c->a->piece.curve, s->outside.a, outside.a},
                  b = {c->b->piece.curve, s->outside.b, outside.b};
        c->search->components.all.at[s->component].odd = bzr_cross_oddly(c->a, &a, c->b, &b);
    }
    s->component = BZR_NO_COMPONENT;
    s->outside = outside;
}

/* Whether the ends of a step tell all that happens on it. */
static bool is_settled(const cell *c, const bzr_piece *a, const bzr_piece *b)
{
    double limit = 2 * c->search->radius;
    if (a->from.t == a->to.t || b->from.t == b->to.t ||
        bzr_apart(a->from, a->to) <= limit * SHORT_STEP)
        return true;
    bzr_gap gap = bzr_bound_gap(a, b, c->diagonal, LEG_NOISE);
    if (gap.monotone || gap.high - gap.low <= limit * STEADY_GAP)
        return true;
    bool near =
        is_near(c, (bzr_pair){a->from, b->from}) + is_near(c, (bzr_pair){a->to, b->to}) == 2;
    return near ? bzr_max(gap.high, -gap.low) <= (1 + STEADY_GAP) * limit
                : bzr_max(gap.low, -gap.high) > limit;
}

/* Walks on to `end`, halving each step until it is settled. The ends of the halves wait on a stack.
 */
static bezier_status walk_to(const cell *c, walk *s, bzr_pair end)
{
    bzr_pair ends[DEPTH];
    ends[0] = end;
    for (size_t depth = 1; depth > 0;) {
        if (++c->search->steps > bzr_most.curve_steps)
            return FAIL(c->search->call, BEZIER_ERROR_LIMIT,
                        "the curves take more than 2^21 steps to tell apart");
        bzr_pair next = ends[depth - 1];
        bzr_piece a = {c->a->piece.curve, s->at.a, next.a},
                  b = {c->b->piece.curve, s->at.b, next.b};
        if (!is_settled(c, &a, &b)) {
            double middle = (a.from.t + a.to.t) / 2;
            if (depth == DEPTH || middle == a.from.t || middle == a.to.t)
                return bzr_too_coarse(c->search->call, middle);
            bzr_place place = bzr_place_at(a.curve, middle);
            ends[depth++] = (bzr_pair){place, bzr_facing(&b, place, c->diagonal)};
            continue;
        }
        bool near = is_near(c, next), clear = !near || !is_near(c, s->at);
        if (near)
            TRY(bzr_component_add(c->search->call, &c->search->components, &s->component, next));
        double before = gap_at(c, s->at), after = gap_at(c, next);
        if (before * after < 0 && (clear || fabs(before - after) > GAP_NOISE))
            TRY(add_crossing(c, &a, &b, &s->component));
        if (!near)
            close_component(c, s, next);
        s->at = next;
        depth--;
    }
    return BEZIER_OK;
}

/* Both pieces run the way of `along`, and each pair of sides is a's and then b's. */
static bezier_status search_side_by_side(const cell *c, const bzr_piece *a, const bzr_piece *b,
                                         bzr_side *starts[2], bzr_side *ends[2])
{
    /* The later start and the earlier end face the other piece. */
    bool a_starts = bzr_along(a->from.point, c->diagonal) >= bzr_along(b->from.point, c->diagonal);
    bool a_ends = bzr_along(a->to.point, c->diagonal) <= bzr_along(b->to.point, c->diagonal);
    bzr_pair first = {a_starts ? a->from : bzr_facing(a, b->from, c->diagonal),
                      a_starts ? bzr_facing(b, a->from, c->diagonal) : b->from};
    bzr_pair last = {a_ends ? a->to : bzr_facing(a, b->to, c->diagonal),
                     a_ends ? bzr_facing(b, a->to, c->diagonal) : b->to};
    walk s = {first, {a->from, b->from}, BZR_NO_COMPONENT};
    for (int k = 0; k < 2; k++)
        TRY(attach(c, starts[k], &s.component));
    TRY(walk_to(c, &s, last));
    for (int k = 0; k < 2; k++)
        TRY(attach(c, ends[k], &s.component));
    close_component(c, &s, (bzr_pair){a->to, b->to});
    return BEZIER_OK;
}

/* Outside a piece's box or fat line any of its places will do, since none is near. */
BZR_INLINE bzr_place nearest_on(const bzr_fat_piece *whole, bzr_place p, double radius)
{
    const bzr_piece *piece = &whole->piece;
    if (bzr_side_of(piece, whole->fat_line, p, radius) != 0 || !bzr_box_is_near(piece, p, radius))
        return piece->from;
    return bzr_facing(piece, p, bzr_diagonal(piece));
}

bezier_status bzr_search_cell(bzr_search *search, const bzr_fat_piece *whole_a,
                              const bzr_fat_piece *whole_b, bzr_side sides[BZR_SIDES])
{
    const bzr_piece *a = &whole_a->piece, *b = &whole_b->piece;
    double radius = search->radius, sign_a = bzr_slope_sign(a), sign_b = bzr_slope_sign(b);
    sides[BZR_A_FROM] =
        (bzr_side){{a->from, nearest_on(whole_b, a->from, radius)}, BZR_NO_COMPONENT};
    sides[BZR_A_TO] = (bzr_side){{a->to, nearest_on(whole_b, a->to, radius)}, BZR_NO_COMPONENT};
    sides[BZR_B_FROM] =
        (bzr_side){{nearest_on(whole_a, b->from, radius), b->from}, BZR_NO_COMPONENT};
    sides[BZR_B_TO] = (bzr_side){{nearest_on(whole_a, b->to, radius), b->to}, BZR_NO_COMPONENT};
    cell c = {.search = search,
              .a = whole_a,
              .b = whole_b,
              .diagonal = sign_b != 0  ? sign_b
                          : sign_a > 0 ? -1
                                       : 1};
    if (sign_a * sign_b <= 0)
        return search_one_component(&c, sides);

    bool a_back = a->to.point[X] < a->from.point[X], b_back = b->to.point[X] < b->from.point[X];
    bzr_piece p = a_back ? (bzr_piece){a->curve, a->to, a->from} : *a,
              q = b_back ? (bzr_piece){b->curve, b->to, b->from} : *b;
    double shared =
        bzr_min(bzr_along(p.to.point, c.diagonal), bzr_along(q.to.point, c.diagonal)) -
        bzr_max(bzr_along(p.from.point, c.diagonal), bzr_along(q.from.point, c.diagonal));
    if (shared <= radius * SMALL_FRACTION)
        return search_one_component(&c, sides);
    return search_side_by_side(
        &c, &p, &q, (bzr_side *[]){&sides[BZR_A_FROM + a_back], &sides[BZR_B_FROM + b_back]},
        (bzr_side *[]){&sides[BZR_A_TO - a_back], &sides[BZR_B_TO - b_back]});
}
