/* Each run is covered from its start, by pieces that are each about as long as the limit allows.
 *
 * A piece takes its start and tangent from the last one. Its end is a loose node, which averages
 * noise out, or for a path may be a kept one, which leaves a designer's nodes alone. This cannot
 * get stuck, since a node is taken only if some piece is proven for the one edge after it. */
#include "cover.h"

#include "longest.h"

/* A piece that ends on a kept node wins if it has this fraction of the length of one that ends
 * loose. */
#define WORTH_KEEPING 0.75

typedef struct {
    bezier_builder *builder;
    bzr_remainder rest;
    bzr_node finish;  /* where the last run ends */
    bool seam_is_due; /* the finish is to get the tangent with which the first piece leaves */
} cover;

static bzr_fitted next_piece(const cover *c, bzr_stride stride)
{
    bzr_remainder rest = c->rest;
    const bzr_input *in = rest.input;
    size_t goal = rest.goal.vertex, last = goal - (c->seam_is_due && goal == in->count);
    /* A kept node leaves with the tangent of the next edge that has one, so degenerate edges before
     * that stay as they are. */
    bool stays = rest.from.hold == BZR_KEPT && bzr_is_degenerate(in, rest.from.vertex);
    bzr_fitted plain, whole, cut;
    if (stays || !in->edges || !bzr_find_longest(&rest, stride, last, BZR_KEPT, &plain)) {
        if (c->seam_is_due && !in->edges)
            rest.from.leaving = bzr_bisector(in, 0);
        (void)bzr_cross_edge(&rest, &plain); /* that succeeded when the node was taken */
    }
    if (stays || plain.end.vertex == goal ||
        !bzr_find_longest(&c->rest, stride, last, BZR_LOOSE, &whole))
        return plain;
    if (whole.end.vertex == goal)
        return whole;
    if (!bzr_cut_back(&c->rest, &whole, &cut))
        return plain;
    return in->edges && bzr_length_to(&rest, plain.end.vertex) >=
                            WORTH_KEEPING * bzr_length_to(&rest, cut.end.vertex)
               ? plain
               : cut;
}

static bezier_status draw(const cover *c, const bzr_fitted *p)
{
    const bzr_input *in = c->rest.input;
    if (p->degree == 0)
        return bzr_draw_curve(c->builder, in->edges[c->rest.from.vertex].curve);
    if (!bzr_fitted_is_finite(in, p))
        return FAIL(c->builder->call, BEZIER_ERROR_NOT_FINITE,
                    "a smooth joint needs a handle past the largest double");
    vec2 points[3];
    for (size_t i = 0; i < 3; i++)
        points[i] = p->points[i + 1] * in->frame.unit;
    if (p->end.hold != BZR_LOOSE) /* scaling may have lost a tiny coordinate's last bits */
        points[2] = in->vertices[p->end.vertex];
    return bzr_draw(c->builder, p->degree, points + 3 - p->degree, NULL);
}

/* Gives the contour's finish the tangent with which its first piece leaves. If that piece is the
 * first edge as it was given, the joint is kept as it was too. */
static void close_seam(cover *c, const bzr_fitted *first)
{
    const bzr_input *in = c->rest.input;
    if (first->degree == 0)
        c->finish = bzr_node_on(in, in->count, BZR_KEPT);
    else
        c->finish.arriving =
            bzr_direction_of(in, first->points[first->degree == 1 ? 3 : 1] - first->points[0]);
    if (c->rest.goal.vertex == in->count)
        c->rest.goal = c->finish;
    c->seam_is_due = false;
}

static bezier_status draw_run(cover *c)
{
    bzr_remainder *rest = &c->rest;
    /* The first try is at all of it, so that one line or cubic is never missed. */
    bzr_stride stride = {.length = INFINITY, .edges = rest->goal.vertex - rest->from.vertex};
    while (rest->from.vertex < rest->goal.vertex) {
        bzr_fitted p = next_piece(c, stride);
        TRY(draw(c, &p));
        if (c->seam_is_due)
            close_seam(c, &p);
        stride = (bzr_stride){.length = bzr_length_to(rest, p.end.vertex),
                              .edges = p.end.vertex - rest->from.vertex};
        rest->from = p.end;
    }
    return BEZIER_OK;
}

/* Any tangents will do at a corner. But a degenerate edge after it may stay, and then the piece
 * that arrives meets the edge beyond, at a joint that need not be sharp. So there it keeps its
 * tangent. */
static bzr_node corner_on(const bzr_input *in, size_t vertex)
{
    bzr_node node = bzr_node_on(in, vertex, BZR_PINNED);
    if (bzr_is_degenerate(in, vertex % in->count))
        node.arriving = bzr_node_on(in, vertex, BZR_KEPT).arriving;
    return node;
}

/* A closed contour's start, the *seam*, is a joint like any other, except that it cannot move. */
static void plan_ends(cover *c)
{
    const bzr_input *in = c->rest.input;
    size_t last = in->count - 1;
    c->rest.from = bzr_node_on(in, 0, BZR_PINNED);
    c->finish = bzr_node_on(in, in->count, BZR_PINNED);
    if (!in->closed)
        return;
    if (in->kinds[0] >= BZR_SHARP) {
        c->finish = corner_on(in, in->count);
    } else if (bzr_edge_is_line(in, last) && !bzr_is_degenerate(in, last) &&
               !bzr_is_degenerate(in, 0)) {
        c->seam_is_due = true; /* a bridge over the last line can end with any tangent */
    } else {
        c->rest.from = bzr_node_on(in, 0, BZR_KEPT);
        c->finish = bzr_node_on(in, in->count, BZR_KEPT);
    }
}

static bezier_status draw_runs(bezier_builder *b, const bzr_input *in)
{
    cover c = {.builder = b, .rest = {.input = in}};
    plan_ends(&c);
    for (size_t end = 1; end <= in->count; end++)
        if (end == in->count || in->kinds[end] == BZR_CORNER) {
            c.rest.goal = end < in->count ? corner_on(in, end) : c.finish;
            TRY(draw_run(&c));
        }
    return BEZIER_OK;
}

bezier_status bzr_cover(bezier_builder *b, const bzr_input *input)
{
    bzr_move(b, input->vertices[0]);
    TRY(input->count > 0 ? draw_runs(b, input) : bzr_draw_line(b, input->vertices[0]));
    return input->closed ? bzr_close(b) : BEZIER_OK;
}
