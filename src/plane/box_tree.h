/* A static tree over boxes in the plane, which finds those that meet or lie near something.
 *
 * Open a tree, add each box with a number of your own, and build it. It never changes after that.
 * A query is a *walk*: a loop that takes one answer at a time, and may be left at any point, as
 * with TRY, since a walk owns nothing. Answers come in the same order on every platform.
 *
 *     bzr_pair_walk walk;
 *     bzr_walk_pairs(&tree, &tree, margin, &walk);
 *     for (size_t i, j; bzr_next_pair(&walk, &i, &j);)
 *         TRY(cross(i, j));
 *
 * Boxes in a tree are finite. */
#ifndef BZR_PLANE_BOX_TREE_H
#define BZR_PLANE_BOX_TREE_H

#include "base/list.h"
#include "box.h"

enum {
    /* The most boxes in a leaf, so that the pairs of two leaves are the bits of one word. */
    BZR_LEAF_SIZE = 8,
    /* A child has at most about 3/4 of its parent's boxes, and the root under 2^32. */
    BZR_TREE_DEPTH = 80
};

typedef struct {
    bzr_box box;
    size_t id;
} bzr_box_item;

/* A node's first child follows it, and its second child comes `after` the first. */
typedef struct {
    bzr_box box;
    uint32_t first, count; /* the items under it; a leaf has at most BZR_LEAF_SIZE */
    uint32_t after;        /* the next node that is not under it */
} bzr_box_node;

typedef struct {
    size_t count, node_count;
    bzr_box_item *items; /* building puts neighbours in the plane near each other here */
    bzr_box_node *nodes; /* the root, whose box holds all others, is first unless there are none */
} bzr_box_tree;

/* Only a root can be a leaf of one box, so there are no more nodes than boxes. */
enum { BZR_BYTES_FOR_A_BOX = sizeof(bzr_box_item) + sizeof(bzr_box_node) };

/* An empty tree in the caller's memory, for under 2^32 boxes. It is not to be closed. */
BZR_INLINE bzr_box_tree bzr_box_tree_in(void *buffer, size_t capacity)
{
    return (bzr_box_tree){.items = buffer, .nodes = (void *)((bzr_box_item *)buffer + capacity)};
}

/* Makes room for `capacity` boxes, in one allocation. The tree may be closed even if this fails. */
bezier_status bzr_box_tree_open(const char *call, size_t capacity, bzr_box_tree *tree);

BZR_INLINE void bzr_box_tree_add(bzr_box_tree *tree, bzr_box box, size_t id)
{
    tree->items[tree->count++] = (bzr_box_item){.box = box, .id = id};
}

/* Takes n log n time, whatever the boxes. Setting `count` to 0 lets the tree serve again. */
void bzr_box_tree_build(bzr_box_tree *tree);

void bzr_box_tree_close(bzr_box_tree *tree);

/* ---- Pairs of boxes ---- */

typedef struct {
    const bzr_box_tree *a, *b;
    double margin;
    /* NULL, or a closer test that the caller may set at any step: whether no pair that it wants is
     * under these two nodes. */
    bool (*apart)(const void *context, size_t node_a, size_t node_b);
    const void *context;
    const bzr_box_item *leaf_a, *leaf_b;
    uint64_t found; /* bit BZR_LEAF_SIZE i + j stands for leaf_a[i] and leaf_b[j] */
    size_t waiting;
    struct {
        uint32_t a, b;
    } stack[2 * BZR_TREE_DEPTH + 1]; /* pairs of nodes within the margin */
} bzr_pair_walk;

/* The pairs of a box of `a` and one of `b` whose gap is at most `margin`, which is not negative. If
 * `a` and `b` are one tree, each pair of different boxes comes once, either way round. */
void bzr_walk_pairs(const bzr_box_tree *a, const bzr_box_tree *b, double margin,
                    bzr_pair_walk *walk);

/* For bzr_next_pair: goes on to the next two leaves that have a pair, if there are any. */
bool bzr_next_leaves(bzr_pair_walk *walk);

BZR_INLINE bool bzr_next_pair(bzr_pair_walk *walk, size_t *id_a, size_t *id_b)
{
    if (!walk->found && !bzr_next_leaves(walk))
        return false;
    size_t bit = (size_t)__builtin_ctzll(walk->found);
    walk->found &= walk->found - 1;
    *id_a = walk->leaf_a[bit / BZR_LEAF_SIZE].id;
    *id_b = walk->leaf_b[bit % BZR_LEAF_SIZE].id;
    return true;
}

/* ---- Boxes that meet a box ---- */

typedef struct {
    const bzr_box_tree *tree;
    bzr_box window;
    size_t node; /* the next to look at */
    const bzr_box_item *leaf;
    unsigned found; /* bit i stands for leaf[i] */
} bzr_window_walk;

/* The window's sides may be infinite. */
BZR_INLINE bzr_window_walk bzr_walk_window(const bzr_box_tree *tree, bzr_box window)
{
    return (bzr_window_walk){.tree = tree, .window = window};
}

BZR_INLINE bool bzr_next_in_window(bzr_window_walk *walk, size_t *id)
{
    while (!walk->found) {
        if (walk->node == walk->tree->node_count)
            return false;
        const bzr_box_node *node = &walk->tree->nodes[walk->node];
        if (bzr_box_gap(node->box, walk->window) > 0) {
            walk->node = node->after;
            continue;
        }
        walk->node++;
        walk->leaf = walk->tree->items + node->first;
        for (size_t i = 0; node->count <= BZR_LEAF_SIZE && i < node->count; i++)
            walk->found |= (unsigned)(bzr_box_gap(walk->leaf[i].box, walk->window) <= 0) << i;
    }
    *id = walk->leaf[__builtin_ctz(walk->found)].id;
    walk->found &= walk->found - 1;
    return true;
}

/* ---- Boxes near a point ---- */

typedef struct {
    const bzr_box_tree *tree;
    vec2 point;
    const bzr_box_item *leaf;
    unsigned left; /* bit i stands for leaf[i], which has not been given yet */
    double distances[BZR_LEAF_SIZE];
    size_t waiting;
    struct {
        double distance;
        size_t node;
    } stack[BZR_TREE_DEPTH + 1];
} bzr_near_walk;

void bzr_walk_near(const bzr_box_tree *tree, vec2 point, bzr_near_walk *walk);

/* Gives a further box whose bzr_box_distance is at most `radius`, which may shrink from step to
 * step. The nearer child of each node goes first, and the nearer box of each leaf, so that a search
 * for the nearest thing soon has a small radius. The order as a whole is not sorted. */
bool bzr_next_near(bzr_near_walk *walk, double radius, size_t *id);

#endif
