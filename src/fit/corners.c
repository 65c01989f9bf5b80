#include "corners.h"

#include "plane/box_tree.h"

/* Turns closer than this are equal. It is far over their rounding, and far under any real turn. */
#define SAME_TURN 0x1p-34
/* So many points are tried one by one for a far point, before the search through a tree takes over.
 * Many more would cost more than the tree does where a pen rests, and many fewer would send
 * ordinary input there. */
enum { MOST_SCANNED = 128 };
enum { SERIES_TERMS = 30 }; /* pi^n / n! is then below rounding */
enum { BACK, FORTH };

/* A joint whose narrow turn exceeds the corner angle. */
typedef struct {
    size_t at;
    size_t far[2]; /* the steps BACK and FORTH to its far points, or 0 for none */
    double turn;   /* the wide one */
} bend;

static vec2 scaled(const bzr_polygon *p, size_t i)
{
    return p->points[i] * p->scale;
}

/* For at most a lap. */
static size_t step(const bzr_polygon *p, size_t at, size_t way, size_t steps)
{
    size_t to = way == FORTH ? at + steps : at + p->count - steps;
    return to < p->count ? to : to - p->count;
}

static size_t steps_left(const bzr_polygon *p, size_t at, size_t way)
{
    return p->closed ? p->count - 1 : way == FORTH ? p->count - 1 - at : at;
}

static bool is_far(const bzr_polygon *p, vec2 gap)
{
    return bzr_dot(gap, gap) >= p->radius * p->radius;
}

/* Stands in for the angle between two directions, without an arc tangent. It rises from 0 to 2 over
 * half a turn, at a rate between 1/2 and 1. */
static double turn_between(vec2 a, vec2 b)
{
    double along = bzr_dot(a, b), across = fabs(bzr_cross(a, b));
    double fraction = across / (fabs(along) + across);
    return along < 0 ? 2 - fraction : fraction;
}

/* The direction at an angle in radians, by the series of e^(i angle). */
static vec2 direction_at(double angle)
{
    vec2 term = {1, 0}, sum = term;
    for (int n = 1; n < SERIES_TERMS; n++) {
        term = bzr_left(term) * (angle / n);
        sum += term;
    }
    return sum;
}

/* Whether the angle between two legs exceeds that of `least`, which is inside (0, pi): whether the
 * sine of the difference is positive. */
static bool turns_beyond(vec2 a, vec2 b, vec2 least)
{
    return fabs(bzr_cross(a, b)) * least[0] > bzr_dot(a, b) * least[1];
}

static bool turns_narrowly(const bzr_polygon *p, size_t at, vec2 least)
{
    size_t before = step(p, at, BACK, 1), after = step(p, at, FORTH, 1);
    vec2 in = scaled(p, at) - scaled(p, before), out = scaled(p, after) - scaled(p, at);
    if (bzr_dot(in, in) * bzr_dot(out, out) > 0x1p-800) /* so nothing that matters underflows */
        return turns_beyond(in, out, least);
    /* Scaling might have merged two of the points, so this takes them as they were given. */
    double distance;
    return turns_beyond(bzr_direction(p->points[before], p->points[at], &distance),
                        bzr_direction(p->points[at], p->points[after], &distance), least);
}

/* The leg to a far point, in the direction of travel. It is at least the radius long, and so safe
 * from underflow. */
static vec2 far_leg(const bzr_polygon *p, const bend *b, size_t way)
{
    vec2 leg = scaled(p, step(p, b->at, way, b->far[way])) - scaled(p, b->at);
    return way == FORTH ? leg : -leg;
}

static bool turns_widely(const bzr_polygon *p, const bend *b, vec2 least)
{
    return b->far[BACK] && b->far[FORTH] &&
           turns_beyond(far_leg(p, b, BACK), far_leg(p, b, FORTH), least);
}

/* ---- Far points ---- */

BZR_INLINE size_t scan(const bzr_polygon *p, size_t at, size_t way)
{
    size_t most = steps_left(p, at, way);
    vec2 point = scaled(p, at);
    most = most < MOST_SCANNED ? most : MOST_SCANNED;
    for (size_t steps = 1; steps <= most; steps++)
        if (is_far(p, scaled(p, step(p, at, way, steps)) - point))
            return steps;
    return 0;
}

static bool needs_pass(const bzr_polygon *p, const bend *b, size_t way)
{
    return b->far[way] == 0 && steps_left(p, b->at, way) > MOST_SCANNED;
}

static bool is_undecided(const bzr_polygon *p, const bend *b)
{
    return needs_pass(p, b, BACK) || needs_pass(p, b, FORTH);
}

/* Scanning on would take quadratic time where a pen rests. So one *pass* goes along the polygon,
 * and the bends that it has left behind *wait* in a tree until it gets far from them. */
typedef struct {
    const bzr_polygon *polygon;
    bend *bends;
    bzr_box_tree tree;
    uint32_t *slots;   /* for each bend, its place among the tree's items */
    uint32_t *waiting; /* for each node, how many bends wait under it */
    bool *waits;       /* for each item */
} pass;

static void set_waiting(pass *s, uint32_t slot, bool waits)
{
    const bzr_box_node *nodes = s->tree.nodes;
    s->waits[slot] = waits;
    for (uint32_t n = 0;;
         n = slot < nodes[n + 1].first + nodes[n + 1].count ? n + 1 : nodes[n + 1].after) {
        s->waiting[n] = waits ? s->waiting[n] + 1 : s->waiting[n] - 1;
        if (nodes[n].count <= BZR_LEAF_SIZE)
            return;
    }
}

/* Rounding is monotone, so no point in the box is far unless this says so. */
static bool holds_far(const bzr_polygon *p, const bzr_box *box, vec2 point)
{
    return is_far(p, vec_max(point - box->low, box->high - point));
}

static size_t steps_between(const bzr_polygon *p, size_t from, size_t to, size_t way)
{
    return way == FORTH ? step(p, to, BACK, from) : step(p, from, BACK, to);
}

/* Makes this the far point of each waiting bend that it is far from. */
static void release(pass *s, size_t at, size_t way)
{
    const bzr_polygon *p = s->polygon;
    vec2 point = scaled(p, at);
    for (size_t n = 0; n < s->tree.node_count;) {
        const bzr_box_node *node = s->tree.nodes + n;
        bool enter = s->waiting[n] > 0 && holds_far(p, &node->box, point);
        n = enter ? n + 1 : node->after;
        if (!enter || node->count > BZR_LEAF_SIZE)
            continue;
        for (uint32_t slot = node->first; slot < node->first + node->count; slot++) {
            const bzr_box_item *item = s->tree.items + slot;
            if (s->waits[slot] && holds_far(p, &item->box, point)) {
                s->bends[item->id].far[way] = steps_between(p, s->bends[item->id].at, at, way);
                set_waiting(s, slot, false);
            }
        }
    }
}

static void pass_along(pass *s, size_t count, size_t way)
{
    const bzr_polygon *p = s->polygon;
    memset(s->waiting, 0, s->tree.node_count * sizeof *s->waiting);
    memset(s->waits, 0, s->tree.count * sizeof *s->waits);
    size_t at = way == FORTH ? 0 : p->count - 1, passed = 0;
    for (size_t left = p->closed ? 2 * p->count : p->count; left > 0; left--) {
        release(s, at, way);
        size_t next = way == FORTH ? passed : count - 1 - passed;
        if (passed < count && s->bends[next].at == at) {
            if (needs_pass(p, s->bends + next, way))
                set_waiting(s, s->slots[next], true);
            passed++;
        }
        at = step(p, at, way, 1);
    }
}

static bezier_status pass_both_ways(const char *call, pass *s, size_t count)
{
    TRY(BZR_ALLOCATE(call, s->slots, count, 2 * sizeof(uint32_t) + sizeof(bool)));
    s->waiting = s->slots + count;
    s->waits = (bool *)(s->waiting + count);
    for (size_t i = 0; i < count; i++) {
        vec2 at = scaled(s->polygon, s->bends[i].at);
        bzr_box_tree_add(&s->tree, (bzr_box){at, at}, i);
    }
    bzr_box_tree_build(&s->tree);
    for (uint32_t slot = 0; slot < count; slot++)
        s->slots[s->tree.items[slot].id] = slot;
    pass_along(s, count, BACK);
    pass_along(s, count, FORTH);
    free(s->slots);
    return BEZIER_OK;
}

/* Finds those that scanning did not. */
static bezier_status find_far_points(const char *call, const bzr_polygon *p, bend *bends,
                                     size_t count)
{
    bool done = true;
    for (size_t i = 0; done && i < count; i++)
        done = !is_undecided(p, bends + i);
    if (done)
        return BEZIER_OK;
    pass s = {.polygon = p, .bends = bends};
    bezier_status status = bzr_box_tree_open(call, count, &s.tree);
    if (status == BEZIER_OK)
        status = pass_both_ways(call, &s, count);
    bzr_box_tree_close(&s.tree);
    return status;
}

/* ---- Corners ---- */

/* Looks both ways in step, so that all the looks together take n log n time. */
static bool turns_most(const bzr_polygon *p, const bend *sharp, size_t count, size_t i)
{
    bool looking[2] = {true, true};
    for (size_t apart = 1; apart < count && (looking[BACK] || looking[FORTH]); apart++)
        for (size_t way = BACK; way <= FORTH; way++) {
            const bend *other = sharp + (way == FORTH ? i + apart : i + count - apart) % count;
            looking[way] &= steps_between(p, sharp[i].at, other->at, way) < sharp[i].far[way];
            if (looking[way] && other->turn > sharp[i].turn + (way == BACK ? 1 : -1) * SAME_TURN)
                return false;
        }
    return true;
}

static void promote(const bzr_polygon *p, vec2 least, bend *bends, size_t count,
                    unsigned char *kinds)
{
    size_t sharp = 0;
    for (size_t i = 0; i < count; i++)
        if (turns_widely(p, bends + i, least)) {
            bends[i].turn = turn_between(far_leg(p, bends + i, BACK), far_leg(p, bends + i, FORTH));
            bends[sharp++] = bends[i];
        }
    for (size_t i = 0; i < sharp; i++)
        kinds[bends[i].at] = turns_most(p, bends, sharp, i) ? BZR_CORNER : BZR_SHARP;
}

/* Unmarks the bends, and lists those whose wide turn is large or still unknown. */
static size_t list_bends(const bzr_polygon *p, vec2 least, unsigned char *kinds, bend *bends)
{
    size_t listed = 0, resting = 0; /* before this vertex the pen is at rest, and a scan would
                                       likely fail as the last did */
    for (size_t i = 0; i < p->count; i++) {
        if (kinds[i] != BZR_SHARP)
            continue;
        kinds[i] = BZR_JOINT;
        bend b = {.at = i};
        if (i >= resting || !needs_pass(p, &b, BACK) || !needs_pass(p, &b, FORTH)) {
            b.far[BACK] = scan(p, i, BACK);
            b.far[FORTH] = scan(p, i, FORTH);
            resting = needs_pass(p, &b, FORTH) ? i + MOST_SCANNED / 4 : 0;
        }
        if (is_undecided(p, &b) || turns_widely(p, &b, least))
            bends[listed++] = b;
    }
    return listed;
}

bezier_status bzr_find_corners(const char *call, const bzr_polygon *polygon, double corner_angle,
                               unsigned char *kinds)
{
    if (corner_angle + SAME_TURN >= BZR_PI)
        return BEZIER_OK;
    /* The bends are marked as sharp for now, to count them. */
    vec2 least = direction_at(corner_angle + SAME_TURN);
    size_t count = 0;
    for (size_t i = !polygon->closed; i + !polygon->closed < polygon->count; i++) {
        bool bent =
            kinds[i] == BZR_JOINT && polygon->count > 1 && turns_narrowly(polygon, i, least);
        kinds[i] =
            (unsigned char)(kinds[i] + bent); /* noise would make a jump here unpredictable */
        count += bent;
    }
    if (count == 0)
        return BEZIER_OK;
    bend *bends;
    TRY(BZR_ALLOCATE(call, bends, count, sizeof *bends));
    size_t listed = list_bends(polygon, least, kinds, bends);
    bezier_status status = find_far_points(call, polygon, bends, listed);
    if (status == BEZIER_OK)
        promote(polygon, least, bends, listed, kinds);
    free(bends);
    return status;
}
