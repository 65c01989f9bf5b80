/* One piece between two nodes. */
#ifndef BZR_FIT_PIECE_H
#define BZR_FIT_PIECE_H

#include "input.h"
#include "loose_cubic.h"

typedef enum {
    BZR_PINNED, /* on its vertex */
    BZR_KEPT,   /* on its vertex, with the tangents that the path had there */
    BZR_LOOSE   /* near its vertex, wherever fits best */
} bzr_hold;

typedef struct {
    size_t vertex;
    bzr_hold hold;
    vec2 point;
    vec2 arriving, leaving; /* unit tangents, or 0 where any will do */
} bzr_node;

typedef struct {
    size_t degree;  /* 1 or 3; or 0 for one edge as it was given */
    vec2 points[4]; /* of a line too, as a cubic */
    bzr_node end;
} bzr_fitted;

/* What is still to be covered of a run. */
typedef struct {
    const bzr_input *input;
    bzr_node from, goal;
} bzr_remainder;

/* With free tangents, unless it is kept. */
bzr_node bzr_node_on(const bzr_input *input, size_t vertex, bzr_hold hold);

BZR_INLINE bzr_node bzr_aim_at(const bzr_remainder *rest, size_t vertex, bzr_hold hold)
{
    return vertex == rest->goal.vertex ? rest->goal : bzr_node_on(rest->input, vertex, hold);
}

/* A cubic that is close to samples, and not yet proven. Its error is in limits. */
bzr_loose_fit bzr_propose(const bzr_input *input, const bzr_node *from, const bzr_node *to);

/* Whether a line or a cubic is proven. `error` gets an estimate, in limits. */
bool bzr_try_piece(const bzr_input *input, const bzr_node *from, const bzr_node *to,
                   bzr_fitted *piece, double *error);

/* *Crosses* the next edge: makes a piece for it alone. It can fail only from a loose node. */
bool bzr_cross_edge(const bzr_remainder *rest, bzr_fitted *piece);

/* A tangent halfway between the edges at a vertex, or perpendicular to them if they are opposed. */
vec2 bzr_bisector(const bzr_input *input, size_t vertex);

/* Whether a piece's points are finite in the world. */
bool bzr_fitted_is_finite(const bzr_input *input, const bzr_fitted *piece);

#endif
