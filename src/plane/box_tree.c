/* The tree is built from the top, by parting the boxes of each node by their centres on one axis.
 */
#include "box_tree.h"

/* Each child gets at least 1 / LEAST_FRACTION of a node's boxes. A larger fraction would cut
 * through more clusters and take more passes; a smaller one would deepen the tree past
 * BZR_TREE_DEPTH. */
enum { LEAST_FRACTION = 4 };
/* So many tries at parting halve the range of the centres, which suits all but wild input. The rest
 * halve the count of doubles in that range, which can be done only 64 times. */
enum { PLAIN_TRIES = 4 };

bezier_status bzr_box_tree_open(const char *call, size_t capacity, bzr_box_tree *tree)
{
    *tree = (bzr_box_tree){0};
    if (capacity == 0)
        return BEZIER_OK;
    void *buffer;
    TRY(BZR_ALLOCATE(call, buffer, capacity < UINT32_MAX ? capacity : UINT64_MAX,
                     BZR_BYTES_FOR_A_BOX));
    *tree = bzr_box_tree_in(buffer, capacity);
    return BEZIER_OK;
}

void bzr_box_tree_close(bzr_box_tree *tree)
{
    free(tree->items);
}

/* Half of the centre, so that even differences of these cannot overflow. */
BZR_INLINE vec2 key_of(bzr_box box)
{
    return box.low / 4 + box.high / 4;
}

typedef struct {
    bzr_box box;  /* around the boxes */
    bzr_box keys; /* around their keys */
    vec2 size;    /* their mean, halved as keys are */
} survey;

static survey survey_of(const bzr_box_item *items, size_t count)
{
    survey s = {.box = BZR_NO_BOX, .keys = BZR_NO_BOX};
    double fraction = 2 / (double)count;
    for (size_t i = 0; i < count; i++) {
        bzr_box box = items[i].box;
        s.box = bzr_box_around(s.box, box);
        s.keys = bzr_box_around(s.keys, (bzr_box){key_of(box), key_of(box)});
        s.size += (box.high / 4 - box.low / 4) * fraction;
    }
    return s;
}

/* How far apart a cut on this axis could set the boxes. Long ones are best parted side by side. */
static double spread_along(const survey *s, size_t axis)
{
    double range = s->keys.high[axis] - s->keys.low[axis];
    return range > 0 ? range - s->size[axis] : -(double)INFINITY;
}

/* The double that has as many others between it and `low` as between it and `high`. */
static double middle_double(double low, double high)
{
    if (low < 0 && high > 0)
        return 0;
    double sizes[2] = {fabs(low), fabs(high)}, middle;
    uint64_t bits[2];
    memcpy(bits, sizes, sizeof bits);
    bits[0] = (bits[0] + bits[1]) / 2;
    memcpy(&middle, bits, sizeof middle);
    return low < 0 ? -middle : middle;
}

/* Moves to the front the items whose keys are at most `pivot`, and counts them. It swaps always,
 * since a branch here could not be predicted. */
static size_t partition(bzr_box_item *items, size_t count, size_t axis, double pivot)
{
    size_t front = 0;
    for (size_t i = 0; i < count; i++) {
        bzr_box_item item = items[i];
        bool below = key_of(item.box)[axis] <= pivot;
        items[i] = items[front];
        items[front] = item;
        front += below;
    }
    return front;
}

/* Parts a node's items between its children, and gives the first child's count. While a cut is too
 * lopsided, the side that holds the median is cut again. */
static size_t part(bzr_box_item *items, size_t count, survey s)
{
    size_t axis = spread_along(&s, 1) > spread_along(&s, 0), least = count / LEAST_FRACTION;
    for (size_t first = 0, end = count, tries = 0; s.keys.low[axis] < s.keys.high[axis]; tries++) {
        double low = s.keys.low[axis], high = s.keys.high[axis],
               pivot = tries < PLAIN_TRIES ? (low + high) / 2 : middle_double(low, high);
        size_t cut =
            first + partition(items + first, end - first, axis, pivot < high ? pivot : low);
        if (cut < least)
            first = cut;
        else if (count - cut < least)
            end = cut;
        else
            return cut;
        s = survey_of(items + first, end - first);
    }
    return count / 2; /* among equal keys */
}

void bzr_box_tree_build(bzr_box_tree *tree)
{
    /* The nodes above the present one, each with the start of its second child's items. */
    struct {
        bzr_box_node *node;
        size_t cut;
    } above[BZR_TREE_DEPTH];
    tree->node_count = 0;
    for (size_t first = 0, end = tree->count, depth = 0; first < end;) {
        size_t count = end - first;
        survey s = survey_of(tree->items + first, count);
        bzr_box_node *node = &tree->nodes[tree->node_count++];
        *node = (bzr_box_node){.box = s.box,
                               .first = (uint32_t)first,
                               .count = (uint32_t)count,
                               .after = (uint32_t)tree->node_count};
        if (count > BZR_LEAF_SIZE) {
            end = first + part(tree->items + first, count, s);
            above[depth].node = node;
            above[depth++].cut = end;
            continue;
        }
        while (depth > 0 && above[depth - 1].cut != end)
            above[--depth].node->after = (uint32_t)tree->node_count;
        first = end;
        if (depth > 0)
            end = (size_t)above[depth - 1].node->first + above[depth - 1].node->count;
    }
}

BZR_INLINE bool is_leaf(const bzr_box_node *node)
{
    return node->count <= BZR_LEAF_SIZE;
}

BZR_INLINE void push_pair(bzr_pair_walk *walk, uint32_t a, uint32_t b)
{
    walk->stack[walk->waiting].a = a;
    walk->stack[walk->waiting].b = b;
    walk->waiting += bzr_box_gap(walk->a->nodes[a].box, walk->b->nodes[b].box) <= walk->margin;
}

void bzr_walk_pairs(const bzr_box_tree *a, const bzr_box_tree *b, double margin,
                    bzr_pair_walk *walk)
{
    walk->a = a;
    walk->b = b;
    walk->margin = margin;
    walk->apart = NULL;
    walk->found = 0;
    walk->waiting = 0;
    if (a->node_count > 0 && b->node_count > 0)
        push_pair(walk, 0, 0);
}

static uint64_t pairs_of_leaves(const bzr_pair_walk *walk, const bzr_box_node *a,
                                const bzr_box_node *b)
{
    uint64_t found = 0;
    for (size_t i = 0; i < a->count; i++) {
        bzr_box box = walk->leaf_a[i].box;
        if (bzr_box_gap(box, b->box) > walk->margin)
            continue;
        for (size_t j = a == b ? i + 1 : 0; j < b->count; j++)
            found |= (uint64_t)(bzr_box_gap(box, walk->leaf_b[j].box) <= walk->margin)
                     << (BZR_LEAF_SIZE * i + j);
    }
    return found;
}

bool bzr_next_leaves(bzr_pair_walk *walk)
{
    while (walk->waiting > 0) {
        walk->waiting--;
        uint32_t i = walk->stack[walk->waiting].a, j = walk->stack[walk->waiting].b;
        const bzr_box_node *a = &walk->a->nodes[i], *b = &walk->b->nodes[j];
        if (walk->apart && walk->apart(walk->context, i, j))
            continue;
        if (is_leaf(a) && is_leaf(b)) {
            walk->leaf_a = walk->a->items + a->first;
            walk->leaf_b = walk->b->items + b->first;
            walk->found = pairs_of_leaves(walk, a, b);
            if (walk->found)
                return true;
        } else if (a == b) {
            push_pair(walk, a[1].after, a[1].after);
            push_pair(walk, i + 1, a[1].after);
            push_pair(walk, i + 1, i + 1);
        } else if (a->count >= b->count) {
            push_pair(walk, a[1].after, j);
            push_pair(walk, i + 1, j);
        } else {
            push_pair(walk, i, b[1].after);
            push_pair(walk, i, j + 1);
        }
    }
    return false;
}

BZR_INLINE void push_near(bzr_near_walk *walk, size_t node, double distance)
{
    walk->stack[walk->waiting].node = node;
    walk->stack[walk->waiting++].distance = distance;
}

void bzr_walk_near(const bzr_box_tree *tree, vec2 point, bzr_near_walk *walk)
{
    walk->tree = tree;
    walk->point = point;
    walk->left = 0;
    walk->waiting = 0;
    if (tree->node_count > 0)
        push_near(walk, 0, 0);
}

/* Goes down from a node by the nearer children, to a leaf unless that lies outside the radius. */
static void descend(bzr_near_walk *walk, size_t index, double radius)
{
    const bzr_box_node *nodes = walk->tree->nodes;
    while (!is_leaf(&nodes[index])) {
        size_t one = index + 1, other = nodes[one].after;
        double to_one = bzr_box_distance(nodes[one].box, walk->point),
               to_other = bzr_box_distance(nodes[other].box, walk->point);
        if (bzr_min(to_one, to_other) > radius)
            return;
        index = to_other < to_one ? other : one;
        push_near(walk, one + other - index, bzr_max(to_one, to_other));
    }
    walk->leaf = walk->tree->items + nodes[index].first;
    for (size_t i = 0; i < nodes[index].count; i++) {
        walk->distances[i] = bzr_box_distance(walk->leaf[i].box, walk->point);
        walk->left |= (unsigned)(walk->distances[i] <= radius) << i;
    }
}

bool bzr_next_near(bzr_near_walk *walk, double radius, size_t *id)
{
    for (;;) {
        if (walk->left) {
            int best = __builtin_ctz(walk->left);
            for (unsigned rest = walk->left; rest; rest &= rest - 1) {
                int i = __builtin_ctz(rest);
                best = walk->distances[i] < walk->distances[best] ? i : best;
            }
            if (walk->distances[best] <= radius) {
                walk->left &= ~(1U << best);
                *id = walk->leaf[best].id;
                return true;
            }
            walk->left = 0;
        }
        if (walk->waiting == 0)
            return false;
        walk->waiting--;
        if (walk->stack[walk->waiting].distance <= radius)
            descend(walk, walk->stack[walk->waiting].node, radius);
    }
}
