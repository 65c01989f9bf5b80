#include "piece.h"

#include "follow.h"

/* Of the limit: a fit to samples that is this close needs no more work. A looser one would leave
 * the next piece a poor tangent. */
#define CLOSE_FIT 0x1p-3
/* Of the limit: how far the handles of a bridge over many edges stray. The rest is for those. */
#define BRIDGE_MARGIN 0.5
/* The sine of the angle by which a line may miss a tangent: half of the promised 1e-6. */
#define PLAY 0x1p-21

/* The edge that ends at a vertex, going round a closed input. */
static size_t edge_before(const bzr_input *in, size_t vertex)
{
    return (vertex > 0 ? vertex : in->count) - 1;
}

bzr_node bzr_node_on(const bzr_input *input, size_t vertex, bzr_hold hold)
{
    bzr_node node = {.vertex = vertex, .hold = hold, .point = bzr_input_vertex(input, vertex)};
    if (hold == BZR_KEPT) {
        node.arriving = input->edges[edge_before(input, vertex)].arriving;
        node.leaving = input->edges[vertex % input->count].leaving;
    }
    return node;
}

bool bzr_fitted_is_finite(const bzr_input *input, const bzr_fitted *piece)
{
    const vec2 *p = piece->points;
    return vec_all_finite(p[1] * input->frame.unit) && vec_all_finite(p[2] * input->frame.unit) &&
           vec_all_finite(p[3] * input->frame.unit);
}

static bool points_along(vec2 tangent, vec2 direction)
{
    return bzr_is_zero(tangent) ||
           (bzr_dot(tangent, direction) > 0 && fabs(bzr_cross(tangent, direction)) <= PLAY);
}

static bool try_line(const bzr_input *in, const bzr_node *from, const bzr_node *to, bzr_fitted *p)
{
    vec2 chord = to->point - from->point, direction = bzr_direction_of(in, chord);
    if (!points_along(from->leaving, direction) || !points_along(to->arriving, direction))
        return false;
    *p = (bzr_fitted){.degree = 1, .points = {from->point, to->point}, .end = *to};
    bzr_raise_vectors(1, p->points, 3);
    return bzr_follows(in, from->vertex, to->vertex, p->points, NULL);
}

/* A *bridge* is a cubic with any tangents, whose handles are so short that they stray by at most
 * `margin` from the line between the vertices. */
static bzr_fitted build_bridge(const bzr_input *in, const bzr_node *from, const bzr_node *to,
                               double margin)
{
    vec2 chord = to->point - bzr_input_vertex(in, from->vertex),
         direction = bzr_direction_of(in, chord);
    vec2 handles[2] = {from->leaving, to->arriving};
    double third = bzr_length_of(chord) / 3;
    for (size_t end = 0; end < 2; end++) {
        vec2 tangent = !bzr_is_zero(handles[end]) ? handles[end]
                       : !bzr_is_zero(direction)  ? direction
                                                  : (vec2){1, 0};
        double stray = bzr_dot(tangent, direction) > 0 ? fabs(bzr_cross(tangent, direction)) : 1;
        handles[end] =
            tangent * bzr_max(bzr_min(margin / (stray + DBL_MIN), third), in->least_handle);
    }
    return (bzr_fitted){
        .degree = 3,
        .points = {from->point, from->point + handles[0], to->point - handles[1], to->point},
        .end = *to};
}

static bool is_proven(const bzr_input *in, const bzr_node *from, const bzr_fitted *p)
{
    return bzr_fitted_is_finite(in, p) &&
           bzr_follows(in, from->vertex, p->end.vertex, p->points, NULL);
}

bzr_loose_fit bzr_propose(const bzr_input *input, const bzr_node *from, const bzr_node *to)
{
    bzr_cubic_task task;
    task.least_handle = 2 * input->least_handle; /* which is still enough once it is cut back */
    task.enough = CLOSE_FIT * input->limit;
    task.ends[0] = from->point;
    task.ends[1] = to->point;
    task.tangents[0] = from->leaving;
    task.tangents[1] = to->arriving;
    double guess[BZR_MOST_FITTED_POINTS];
    bzr_sample_input(input, from->vertex, to->vertex, &task, guess);
    bzr_loose_fit fit = bzr_fit_loose_cubic(&task, to->hold == BZR_LOOSE, guess);
    fit.error /= input->limit;
    return fit;
}

bool bzr_try_piece(const bzr_input *input, const bzr_node *from, const bzr_node *to,
                   bzr_fitted *piece, double *error)
{
    *error = 0;
    if (to->hold != BZR_LOOSE && try_line(input, from, to, piece))
        return true;
    bzr_loose_fit fit = bzr_propose(input, from, to);
    *error = fit.error;
    piece->degree = 3;
    piece->end = *to;
    memcpy(piece->points, fit.cubic, sizeof fit.cubic);
    if (fit.error <= 1 && is_proven(input, from, piece))
        return true;
    /* Samples miss what happens close to the ends, as on a polygon with points in bursts. */
    *piece = build_bridge(input, from, to, BRIDGE_MARGIN * input->limit);
    return is_proven(input, from, piece);
}

/* ---- One edge alone ---- */

static vec2 edge_direction(const bzr_input *in, size_t edge)
{
    return bzr_direction_of(in, bzr_input_vertex(in, edge + 1) - bzr_input_vertex(in, edge));
}

vec2 bzr_bisector(const bzr_input *input, size_t vertex)
{
    vec2 in = edge_direction(input, edge_before(input, vertex)),
         out = edge_direction(input, vertex);
    vec2 way = in + out;
    if (bzr_dot(in, out) < 0) /* then the sum cancels, and the difference does not */
        way = bzr_cross(in, out) < 0 ? bzr_left(out - in) : bzr_left(in - out);
    return bzr_is_zero(way) ? (vec2){1, 0} : way / bzr_length_of(way);
}

/* A bridge over one line needs no other proof. Match each handle's end with the nearest point of
 * the line. Those are in order, so the distance is at most the start's own, plus 3/4 of what a
 * handle strays. That is within the margin that the start leaves of the limit. A start on its
 * vertex needs no margin: 3/4 of the least handle is always within the tolerance. */
static bool bridge_line(const bzr_input *in, const bzr_node *from, const bzr_node *to,
                        bzr_fitted *p)
{
    double margin = in->limit - bzr_length_of(from->point - bzr_input_vertex(in, from->vertex));
    *p = build_bridge(in, from, to, margin);
    return from->hold != BZR_LOOSE || margin >= in->least_handle;
}

static bool may_stay(const bzr_input *in, const bzr_node *from, const bzr_node *to)
{
    return in->edges && from->hold != BZR_LOOSE &&
           (bzr_is_zero(to->arriving) ||
            bzr_is_zero(to->arriving - in->edges[from->vertex].arriving));
}

bool bzr_cross_edge(const bzr_remainder *rest, bzr_fitted *piece)
{
    const bzr_input *in = rest->input;
    const bzr_node *from = &rest->from;
    bzr_node to = bzr_aim_at(rest, from->vertex + 1, in->edges ? BZR_KEPT : BZR_PINNED);
    if (!in->edges && to.vertex < rest->goal.vertex)
        to.arriving = to.leaving = bzr_bisector(in, to.vertex);
    bool line = bzr_edge_is_line(in, from->vertex), stays = may_stay(in, from, &to);
    double error;
    if (!stays && !line)
        return bzr_try_piece(in, from, &to, piece, &error);
    if (!stays)
        return try_line(in, from, &to, piece) || bridge_line(in, from, &to, piece);
    if (line || bzr_is_degenerate(in, from->vertex) || !try_line(in, from, &to, piece))
        *piece = (bzr_fitted){.degree = 0, .end = to};
    return true;
}
