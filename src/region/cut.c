/* An edge is cut where an axis turns, and otherwise in half, until its control points are monotone.
 * Most segments of fonts and icons are so already. */
#include "steps.h"

#include "plane/turning.h"

/* Control points that fall back by no more than this are moved, not cut. It is over the rounding of
 * the cuts, so that halving always ends, and too little to part edges that coincide. */
#define SLACK (BZR_FLOOR / 4)
/* The most by which an edge's weights differ. A curve can race where they differ more, and then
 * neighbouring parameters would have points far apart. */
#define MOST_SPREAD 16
/* A turn nearer than this to an end is rounding, and a cut there would not shorten the edge. */
#define LEAST_CUT 0x1p-46
/* How often a solid stroke's swallowtail counts. Where it is thinner than the tolerance it may wind
 * backwards, and must not cancel the layers beneath. Within the limit on vertices, sums still fit.
 */
enum { FOLD_WINDING = 256 };

BZR_INLINE bool is_monotone(bzr_controls shape, size_t axis)
{
    double sign = bzr_shape_chord(shape)[axis] >= 0 ? 1 : -1,
           reached = sign * shape.points[0][axis], fall = 0;
    for (size_t i = 1; i <= shape.degree; i++) {
        reached = bzr_max(reached, sign * shape.points[i][axis]);
        fall = bzr_max(fall, reached - sign * shape.points[i][axis]);
    }
    return fall <= SLACK;
}

/* Finds the turn of an axis that is nearest to the middle, if it has one. */
static bool find_turn(bzr_controls shape, size_t axis, double *turn)
{
    double roots[bzr_velocity_degree(&shape) + 2], best = 0;
    size_t count = bzr_axis_turning_points(&shape, axis, roots);
    for (size_t i = 0; i < count; i++)
        best = fabs(roots[i] - 0.5) < fabs(best - 0.5) ? roots[i] : best;
    *turn = bzr_min(best, 1 - best) >= LEAST_CUT ? best : 0.5;
    return *turn == best;
}

/* Cuts an edge in two, and adds the second part. `axis` is the one that turns there, or NULL. */
static bezier_status cut_edge(bzr_graph *g, size_t index, double t, const size_t *axis)
{
    bzr_edge whole = g->edges.at[index];
    size_t n = whole.degree, size = bzr_shape_size(n, whole.rational);
    TRY(BZR_RESERVE(g->call, g->edges, 1));
    TRY(BZR_RESERVE(g->call, g->pool, size));
    bzr_edge *before = &g->edges.at[index], *after = &g->edges.at[g->edges.count++];
    *after = whole;
    after->numbers = g->pool.count;
    g->pool.count += size;
    before->t[1] = after->t[0] = bzr_source_parameter(&whole, t);

    bzr_controls first = bzr_shape_of_edge(g, before), second = bzr_shape_of_edge(g, after);
    bzr_cut_shape(first, t, 1, second);
    bzr_cut_shape(first, 0, t, first);
    vec2 joint = second.points[0] = first.points[n];
    if (axis)
        first.points[n - 1][*axis] = second.points[1][*axis] = joint[*axis];
    TRY(bzr_add_vertex(g, joint, NULL, &before->to));
    after->from = before->to;
    return BEZIER_OK;
}

/* Cuts an edge until it is monotone itself. The parts that are cut off join the list. */
static bezier_status make_monotone(bzr_graph *g, size_t index)
{
    for (;;) {
        bzr_controls shape = bzr_shape_of_edge(g, &g->edges.at[index]);
        size_t n = shape.degree, axis = is_monotone(shape, X) ? Y : X;
        double t = 0.5;
        bool turns = false;
        if (axis == X || !is_monotone(shape, Y))
            turns = find_turn(shape, axis, &t);
        else if (!shape.weights || bzr_spread(shape.weights, n + 1) <= MOST_SPREAD)
            return BEZIER_OK;
        TRY(cut_edge(g, index, t, turns ? &axis : NULL));
    }
}

/* Adds a source with its start and its one edge, which ends on the vertex that is added next. */
static bezier_status add_source(bzr_graph *g, bzr_source source, const int32_t *winding)
{
    size_t n = source.degree;
    TRY(BZR_RESERVE(g->call, g->sources, 1));
    TRY(BZR_RESERVE(g->call, g->edges, 1));
    TRY(BZR_RESERVE(g->call, g->pool, bzr_shape_size(n, true)));
    bzr_controls shape = bzr_local_source(g, &source, g->pool.at + g->pool.count);
    if (n == 2 && !shape.weights) { /* so that one short path serves quadratics and cubics */
        bzr_raise_vectors(2, shape.points, 3);
        shape.degree = 3;
    }
    uint32_t vertex, index = (uint32_t)g->sources.count++;
    source.next = index + 1;
    g->sources.at[index] = source;
    TRY(bzr_add_vertex(g, shape.points[0], source.start, &vertex));
    g->edges.at[g->edges.count++] = (bzr_edge){.numbers = g->pool.count,
                                               .t = {0, 1},
                                               .from = vertex,
                                               .to = vertex + 1,
                                               .source = index,
                                               .winding = {winding[0], winding[1]},
                                               .degree = (uint16_t)shape.degree,
                                               .rational = shape.weights != NULL};
    g->pool.count += bzr_shape_size(shape.degree, shape.weights != NULL);
    return BEZIER_OK;
}

static bezier_status add_contour(bzr_graph *g, bzr_region region, size_t contour, size_t operand)
{
    const bezier_path *path = region.path;
    int32_t winding[2] = {0, 0};
    winding[operand] = region.solid && !path->contours[contour].closed ? FOLD_WINDING : 1;
    size_t first = bzr_contour_start(path, contour), end = path->contours[contour].end;
    uint32_t first_source = (uint32_t)g->sources.count, first_vertex = (uint32_t)g->vertices.count;
    for (size_t i = first; i < end; i++) {
        const bezier_curve *curve = bzr_segment(path, i);
        bzr_source source = {.start = bzr_points(curve),
                             .end = bzr_points(curve) + curve->degree,
                             .degree = curve->degree,
                             .rational = curve->rational};
        if (!bzr_is_point(curve))
            TRY(add_source(g, source, winding));
    }
    const bezier_curve *last = bzr_segment(path, end - 1);
    bzr_source closing = {.start = bzr_points(last) + last->degree,
                          .end = bzr_points(bzr_segment(path, first)),
                          .degree = 1};
    if (!bzr_same_point(*closing.start, *closing.end))
        TRY(add_source(g, closing, winding));
    if (g->sources.count > first_source) {
        g->sources.at[g->sources.count - 1].next = first_source;
        g->edges.at[g->edges.count - 1].to = first_vertex;
    }
    return BEZIER_OK;
}

bezier_status bzr_add_edges(bzr_graph *g, bzr_region region, size_t operand)
{
    size_t first = g->edges.count;
    for (size_t contour = 0; contour < region.path->contour_count; contour++)
        TRY(add_contour(g, region, contour, operand));
    for (size_t i = first; i < g->edges.count; i++)
        if (g->edges.at[i].degree > 1 || g->edges.at[i].rational)
            TRY(make_monotone(g, i));
    return BEZIER_OK;
}
