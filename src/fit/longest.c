/* Nothing here is trusted: estimates only choose which pieces to prove. */
#include "longest.h"

#include "follow.h"

/* A piece is long enough once one that is longer by this fraction has failed. Less slack costs
 * tries for a length that is cut off anyway. */
#define SLACK 0x1p-3
/* But an error that grows by this factor within the slack marks a *wall*: a jump in curvature, or a
 * corner too blunt to be marked. That is located to the vertex, since a piece that started just
 * before it could not get past it, and would be tiny. */
#define WALL 3
/* A try changes the length by a factor between these. The least is raised at each further try. */
#define LEAST_CHANGE 1.12
#define MOST_CHANGE 3
/* Nor does a try have over this many times the edges of the last success. A pen at rest makes
 * little progress, so otherwise piece after piece could try all of its points. */
enum { MOST_GROWTH = 8 };

/* To judge a cut, a next piece is proposed that goes LOOK_AHEAD of this one's length past its end.
 * An error of LOST limits means a wall in between, and halves that distance, at most MOST_RETREATS
 * times. */
#define LOOK_AHEAD 0.9
#define LOST 24
enum { MOST_RETREATS = 2 };
/* In limits: a next piece with this error has started as well as it can. */
#define GOOD_START 0x1p-3
/* Of a piece's length: the most that the first cut takes off, and that any does. Each takes
 * CUT_GROWTH times the last. The bisection between two cuts ends at FINEST_CUT of the first. */
#define MOST_FIRST_CUT 0.12
#define MOST_CUT 0.4
#define CUT_GROWTH 3
#define FINEST_CUT 0x1p-3

static size_t vertex_after(const bzr_remainder *rest, double length, size_t low, size_t high)
{
    const bzr_input *in = rest->input;
    return bzr_vertex_at(in, low, high, in->progress[rest->from.vertex] + length);
}

static size_t farthest_try(size_t first, size_t edges, size_t last)
{
    return edges <= (last - first) / MOST_GROWTH ? first + edges * MOST_GROWTH : last;
}

bool bzr_find_longest(const bzr_remainder *rest, bzr_stride stride, size_t last, bzr_hold hold,
                      bzr_fitted *piece)
{
    size_t first = rest->from.vertex, good = first + 1, bad = last + 1;
    bool found = false;
    double good_error = 0, bad_error = 0;
    for (double least = LEAST_CHANGE; good + 1 < bad;) {
        size_t vertex = vertex_after(rest, stride.length, good + 1,
                                     bad <= last ? bad : farthest_try(first, stride.edges, last));
        vertex = vertex < bad ? vertex : good + (bad - good) / 2;
        bzr_node to = bzr_aim_at(rest, vertex, hold);
        bzr_fitted tried;
        double error;
        bool within = bzr_try_piece(rest->input, &rest->from, &to, &tried, &error);
        if (within) {
            *piece = tried;
            found = true;
            good = vertex;
            good_error = error;
            stride.edges = vertex - first;
        } else {
            bad = vertex;
            bad_error = error;
        }
        if (found && bad <= last) {
            if (bad_error <= WALL * good_error &&
                bzr_length_to(rest, bad) <= (1 + SLACK) * bzr_length_to(rest, good))
                break;
            stride.length = (bzr_length_to(rest, good) + bzr_length_to(rest, bad)) / 2;
        } else {
            /* The error goes as about the fourth power of the length. */
            double change = 1 / sqrt(sqrt(error + DBL_MIN));
            stride.length = bzr_length_to(rest, vertex) *
                            (within ? bzr_clamp(change, least, MOST_CHANGE)
                                    : bzr_clamp(change, 1.0 / MOST_CHANGE, 1 / least));
            least *= LEAST_CHANGE;
        }
    }
    return found;
}

/* ---- Cutting back ---- */

typedef struct {
    const bzr_remainder *rest;
    const bzr_fitted *whole;
    const double
        *matches; /* from the whole piece's proof, which so holds for its part up to each of them */
    bzr_node ahead;
    bzr_fitted *best;
    double error; /* of the fit from the best cut to `ahead`; infinite until there is one */
} choice;

/* Judges a cut at a vertex, and keeps it if it is the best so far. Returns the side to which the
 * input ahead would turn the tangent there: 1, -1, or 0 if no cut can be made. */
static int try_cut(choice *c, size_t vertex)
{
    const bzr_input *in = c->rest->input;
    double s = c->matches[vertex - c->rest->from.vertex - 1];
    vec2 cut[4];
    bzr_cut_small(3, c->whole->points, 0, s, cut);
    vec2 first = cut[1] - cut[0], last = cut[3] - cut[2];
    if (bzr_min(bzr_length_of(first), bzr_length_of(last)) < in->least_handle)
        return 0;
    bzr_remainder after = {.input = in,
                           .from = {.vertex = vertex,
                                    .hold = BZR_LOOSE,
                                    .point = cut[3],
                                    .leaving = bzr_direction_of(in, last)},
                           .goal = c->rest->goal};
    bzr_loose_fit next = bzr_propose(in, &after.from, &c->ahead);
    bzr_fitted crossing;
    if (next.error < c->error && bzr_cross_edge(&after, &crossing)) {
        *c->best = (bzr_fitted){
            .degree = 3, .points = {cut[0], cut[1], cut[2], cut[3]}, .end = after.from};
        c->error = next.error;
    }
    return next.leftward ? 1 : -1;
}

/* Chooses how far to look ahead, and tries the piece uncut. */
static int try_whole(choice *c)
{
    const bzr_remainder *rest = c->rest;
    size_t end = c->whole->end.vertex;
    size_t ahead = vertex_after(rest, (1 + LOOK_AHEAD) * bzr_length_to(rest, end), end + 1,
                                farthest_try(end, end - rest->from.vertex, rest->goal.vertex));
    for (int retreats = 0;; retreats++, ahead -= (ahead - end) / 2) {
        c->ahead = bzr_node_on(rest->input, ahead, BZR_LOOSE);
        c->error = INFINITY;
        int wish = try_cut(c, end);
        if (c->error <= LOST || c->error == INFINITY || retreats == MOST_RETREATS)
            return wish;
    }
}

/* The best cut is where the input ahead would not turn the tangent at all. So this steps back until
 * the side changes, and then bisects. */
bool bzr_cut_back(const bzr_remainder *rest, const bzr_fitted *whole, bzr_fitted *piece)
{
    const bzr_input *in = rest->input;
    size_t high = whole->end.vertex, low = high;
    choice c = {.rest = rest, .whole = whole, .matches = in->scratch, .best = piece};
    if (!bzr_follows(in, rest->from.vertex, high, whole->points, in->scratch))
        return false;
    /* Past a wall the error grows as the square of the overshoot, which is therefore about this
     * root. */
    double length = bzr_length_to(rest, high),
           first_cut = bzr_min(sqrt(in->limit * length), MOST_FIRST_CUT * length), cut = first_cut;
    /* The earliest cut. Where edges are long, the vertex before it would lose most of the piece. */
    size_t first = vertex_after(rest, (1 - MOST_CUT) * length, rest->from.vertex, high - 1) + 1;
    int at_high = try_whole(&c), at_low = at_high;
    while (at_high * at_low >= 0 && low > first && cut < MOST_CUT * length &&
           c.error > GOOD_START) {
        high = low;
        at_high = at_low;
        low = vertex_after(rest, length - cut, first, high - 1);
        at_low = try_cut(&c, low);
        cut *= CUT_GROWTH;
    }
    while (at_high * at_low < 0 && high - low > 1 && c.error > GOOD_START &&
           in->progress[high] - in->progress[low] > FINEST_CUT * first_cut) {
        size_t middle = low + (high - low) / 2;
        *(try_cut(&c, middle) == at_high ? &high : &low) = middle;
    }
    return c.error < INFINITY;
}
