/* The box tree against brute force. It is no part of the interface, so this links statically. */
#include "plane/box_tree.h"
#include "support/harness.h"

enum { SCATTERED, LATTICE, EQUAL, EVERY_SCALE, SUBNORMAL, HUGE_RANGE, STRIPES, KINDS };
enum { MOST = 300 };

static double whole(size_t below)
{
    return (double)random_below(below);
}

static double coordinate(int kind)
{
    switch (kind) {
    case LATTICE:
        return whole(9) - 4;
    case EQUAL:
        return 1;
    case EVERY_SCALE:
        return ldexp(random_between(-1, 1), (int)whole(2090) - 1070);
    case SUBNORMAL:
        return (whole(41) - 20) * DBL_TRUE_MIN;
    case HUGE_RANGE:
        return random_between(-1, 1) * DBL_MAX;
    default:
        return random_between(-100, 100);
    }
}

static bzr_box random_box(int kind)
{
    bzr_box box;
    for (size_t axis = 0; axis < 2; axis++) {
        double a = coordinate(kind), b = coordinate(kind);
        if (kind == SCATTERED || (kind == STRIPES && axis == 1))
            b = a + b / 10;
        box.low[axis] = fmin(a, b);
        box.high[axis] = fmax(a, b);
    }
    return box;
}

static bzr_box_tree random_tree(int kind, size_t count, bzr_box *boxes)
{
    bzr_box_tree tree;
    EXPECT_OK(bzr_box_tree_open("test", count, &tree));
    for (size_t i = 0; i < count; i++) {
        boxes[i] = random_box(kind);
        bzr_box_tree_add(&tree, boxes[i], i);
    }
    bzr_box_tree_build(&tree);
    return tree;
}

static bool meet(bzr_box a, bzr_box b, double margin)
{
    for (size_t axis = 0; axis < 2; axis++)
        if (a.low[axis] - b.high[axis] > margin || b.low[axis] - a.high[axis] > margin)
            return false;
    return true;
}

static const size_t counts[] = {0, 1, 2, 8, 9, 17, 60, MOST};
enum { COUNTS = LENGTH(counts) };

static void expect_pairs(const bzr_box_tree *a, const bzr_box *in_a, const bzr_box_tree *b,
                         const bzr_box *in_b, double margin)
{
    static int seen[MOST][MOST];
    memset(seen, 0, sizeof seen);
    bzr_pair_walk walk;
    bzr_walk_pairs(a, b, margin, &walk);
    for (size_t i, j; bzr_next_pair(&walk, &i, &j);) {
        seen[i][j]++;
        seen[j][i] += a == b;
    }
    for (size_t i = 0; i < a->count; i++)
        for (size_t j = 0; j < b->count; j++)
            EXPECT_TRUE(seen[i][j] == ((a != b || i != j) && meet(in_a[i], in_b[j], margin)));
}

START_TEST(each_pair_comes_once)
{
    for (size_t k = 0; k < 2 * (size_t)COUNTS; k++) {
        bzr_box in_a[MOST], in_b[MOST];
        bzr_box_tree a = random_tree(_i, counts[k / 2], in_a),
                     b = random_tree(_i, counts[random_below(COUNTS)], in_b);
        double margin = k % 2 ? fabs(coordinate(_i)) / 4 : 0;
        expect_pairs(&a, in_a, &a, in_a, margin);
        expect_pairs(&a, in_a, &b, in_b, margin);
        bzr_box_tree_close(&a);
        bzr_box_tree_close(&b);
    }
}
END_TEST

START_TEST(windows_and_rays_find_what_they_meet)
{
    for (size_t k = 0; k < COUNTS; k++) {
        bzr_box boxes[MOST];
        bzr_box_tree tree = random_tree(_i, counts[k], boxes);
        for (size_t round = 0; round < 50; round++) {
            bzr_box window = random_box(_i);
            if (round % 5 < 4) { /* a ray in each direction */
                window.high = window.low;
                if (round % 5 % 2)
                    window.high[round % 5 / 2] = INFINITY;
                else
                    window.low[round % 5 / 2] = -INFINITY;
            }
            int seen[MOST] = {0};
            bzr_window_walk walk = bzr_walk_window(&tree, window);
            for (size_t i; bzr_next_in_window(&walk, &i);)
                seen[i]++;
            for (size_t i = 0; i < tree.count; i++)
                EXPECT_TRUE(seen[i] == meet(boxes[i], window, 0));
        }
        bzr_box_tree_close(&tree);
    }
}
END_TEST

START_TEST(a_shrinking_radius_misses_nothing)
{
    for (size_t k = 0; k < COUNTS; k++) {
        bzr_box boxes[MOST];
        bzr_box_tree tree = random_tree(_i, counts[k], boxes);
        for (size_t round = 0; round < 50; round++) {
            double p[] = {coordinate(_i), coordinate(_i)}, radius = INFINITY;
            int seen[MOST] = {0};
            bzr_near_walk walk;
            bzr_walk_near(&tree, vec_load(p), &walk);
            for (size_t i; bzr_next_near(&walk, radius, &i);) {
                EXPECT_TRUE(!seen[i]++ && bzr_box_distance(boxes[i], vec_load(p)) <= radius);
                radius = fmin(radius, 2 * bzr_box_distance(boxes[i], vec_load(p)));
            }
            for (size_t i = 0; i < tree.count; i++) {
                const bzr_box *b = &boxes[i];
                double distance = bzr_box_distance(*b, vec_load(p)),
                       truth = hypot(fmax(fmax(b->low[0] - p[0], p[0] - b->high[0]), 0),
                                     fmax(fmax(b->low[1] - p[1], p[1] - b->high[1]), 0));
                EXPECT_TRUE(seen[i] || distance > radius);
                EXPECT_TRUE(distance <= truth * (1 + 4 * DBL_EPSILON));
                EXPECT_TRUE(distance >= truth / 2 || isinf(truth));
            }
        }
        bzr_box_tree_close(&tree);
    }
}
END_TEST

/* This is what bounds the time of building, and the stacks of the walks. */
START_TEST(no_input_unbalances_the_tree)
{
    enum { COUNT = 20000 };
    static bzr_box boxes[COUNT];
    bzr_box_tree tree = random_tree(_i, COUNT, boxes);
    EXPECT_TRUE(tree.node_count <= COUNT && tree.nodes[0].after == tree.node_count);
    for (const bzr_box_node *node = tree.nodes; node < tree.nodes + tree.node_count; node++) {
        if (node->count <= BZR_LEAF_SIZE)
            continue;
        uint32_t one = node[1].count, other = tree.nodes[node[1].after].count;
        EXPECT_TRUE(one + other == node->count);
        EXPECT_TRUE(one >= node->count / 4 && other >= node->count / 4);
    }
    bzr_box_tree_close(&tree);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_pair_comes_once, 0, KINDS);
    tcase_add_loop_test(tests, windows_and_rays_find_what_they_meet, 0, KINDS);
    tcase_add_loop_test(tests, a_shrinking_radius_misses_nothing, 0, KINDS);
    tcase_add_loop_test(tests, no_input_unbalances_the_tree, 0, KINDS);
}
