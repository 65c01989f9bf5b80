/* Each vertex is matched with a parameter of the cubic, never going back, and each edge is held
 * against the cubic between its vertices' matches. As in approximate/frechet.c, a poor match can
 * lose a proof, but never make a false one. So several ways to match may be tried in turn. */
#include "follow.h"

#include "approximate/frechet.h"

typedef enum {
    IN_STEP, /* at the parameters that the edges would have if cut from the cubic; right even at its
                cusps */
    AT_NEAREST,
    /* Where the input steps back, the match must wait, and may be left too far ahead. This keeps
     * behind the nearest parameters, but so cuts the tips off hairpins. */
    LAGGING
} matching;

/* Of what the limit allows: how far to lag. All of it would leave no margin for the edges. */
#define LAG 0.8
/* A match is found once a step would move it by under this fraction of the limit. */
#define MATCH_SLACK 0x1p-3
/* Of the limit: how far a vertex may fall behind before the cubic is searched for a way back. */
#define PATIENCE 0.5
enum { MATCH_STEPS = 24 }; /* at most; from a short handle, each only doubles the speed */

typedef struct {
    const bzr_input *input;
    size_t from, to;
    const vec2 *cubic;
    double acceleration; /* the cubic's greatest */
    double glide;        /* a step over which the cubic leaves its tangent by at most the slack */
    double *matches;
    bool waited; /* the last match could not advance, since its vertex lay behind it */
} walk;

BZR_INLINE double squared_distance(vec2 a, vec2 b)
{
    return bzr_dot(a - b, a - b);
}

/* How far the match for a vertex is ahead of a point of the cubic, times the speed, whose square is
 * given. */
BZR_INLINE double lead(const walk *w, matching how, vec2 vertex, bzr_moving_point at, double square)
{
    double ahead = bzr_dot(vertex - at.point, at.velocity), limit = w->input->limit;
    if (how != LAGGING)
        return ahead;
    double across = bzr_cross(vertex - at.point, at.velocity);
    return ahead - LAG * sqrt(bzr_max(limit * limit * square - across * across, 0));
}

/* Moves a point of the cubic towards a vertex, though not to a parameter before `least`. */
BZR_INLINE bzr_moving_point approach(const walk *w, matching how, vec2 vertex, double least,
                                     bzr_moving_point at)
{
    double slack = MATCH_SLACK * w->input->limit;
    for (int i = 0; i < MATCH_STEPS; i++) {
        double square = bzr_dot(at.velocity, at.velocity) + DBL_MIN;
        double ahead = lead(w, how, vertex, at, square);
        if (ahead * ahead <= slack * slack * square || (ahead < 0 && at.t == least))
            break;
        /* A step that could reverse the velocity might leap a hairpin, so it is kept short. */
        double step = ahead / square, bend = w->acceleration;
        if (step * step * bend * bend > square)
            step = copysign(bzr_min(fabs(step), sqrt(square + slack * bend) / bend), step);
        at = bzr_moving_point_at(3, w->cubic, bzr_clamp(at.t + step, least, 1));
    }
    return at;
}

/* For a vertex beyond a cusp or a loop: tries again from places that are ever farther on, for one
 * that is much closer than the best so far. */
static BZR_APART bzr_moving_point approach_from_afar(const walk *w, matching how, vec2 vertex,
                                                     double least, bzr_moving_point best)
{
    static const double fractions[] = {0x1p-6, 0x1p-3, 0.5, 0.875};
    for (size_t i = 0; i < sizeof fractions / sizeof *fractions; i++) {
        bzr_moving_point at =
            approach(w, how, vertex, least,
                     bzr_moving_point_at(3, w->cubic, least + (1 - least) * fractions[i]));
        if (4 * squared_distance(vertex, at.point) < squared_distance(vertex, best.point))
            return at;
    }
    return best;
}

BZR_INLINE bzr_moving_point find_match(walk *w, matching how, vec2 vertex, bzr_moving_point last)
{
    bzr_moving_point at = approach(w, how, vertex, last.t, last);
    w->waited = at.t == last.t;
    double near = w->input->limit * (w->waited && how == AT_NEAREST ? PATIENCE : 1);
    return squared_distance(vertex, at.point) <= near * near
               ? at
               : approach_from_afar(w, how, vertex, last.t, at);
}

/* Two cubics are no farther apart than their control points. This tries that on an edge that can be
 * written as a cubic. A line's inner points may lie anywhere on it in order, so they go near the
 * piece's. */
static bool controls_are_within(bzr_controls edge, const vec2 *piece, double limit)
{
    if (edge.degree > 3 || edge.weights)
        return false;
    vec2 cubic[4], start = edge.points[0], chord = edge.points[edge.degree] - start;
    double fraction = 0;
    for (size_t i = 1; edge.degree == 1 && i <= 2; i++) {
        fraction = bzr_clamp(bzr_step_to_nearest(piece[i] - start, chord), fraction, 1);
        cubic[i] = start + chord * fraction;
    }
    if (edge.degree > 1) {
        memcpy(cubic, edge.points, 3 * sizeof(vec2));
        bzr_raise_vectors(edge.degree, cubic, 3);
    }
    return bzr_within(cubic[1] - piece[1], limit) && bzr_within(cubic[2] - piece[2], limit);
}

/* `start` and `end` are the matches of the edge's ends, and within the limit of them. */
static BZR_APART bool edge_is_within(const bzr_input *in, size_t edge, bzr_moving_point start,
                                     bzr_moving_point end)
{
    vec2 piece[4];
    bzr_segment_buffer buffer;
    bzr_cut_between(3, start, end, piece);
    bzr_controls controls = bzr_edge_controls(in, edge, &buffer);
    if (controls_are_within(controls, piece, in->limit))
        return true;
    bzr_homogeneous curve = bzr_homogenise(controls, controls.points);
    return bzr_frechet_within(&curve, 0, 1, 3, piece, in->limit).within;
}

/* The cubic sags from its chord by at most an eighth of the acceleration times the square of the
 * step. A line is no farther from that chord than at one of their ends. So this proves a line,
 * given the greater squared distance at its ends. */
BZR_INLINE bool line_is_within(const walk *w, double step, double square)
{
    double margin = w->input->limit - w->acceleration / 8 * step * step;
    return margin > 0 && square <= margin * margin;
}

/* The short path for dense lines, from the vertex `i` on. While the cubic stays close to its
 * tangent at the last match, each match is a projection onto that tangent. So no step depends on
 * the one before, and noise causes no unpredictable jump. Returns the first vertex that it leaves
 * undone, and updates the last match and its squared distance. */
BZR_INLINE size_t glide(walk *w, matching how, size_t i, bzr_moving_point *last,
                        double *last_square)
{
    const bzr_input *in = w->input;
    const bzr_moving_point base = *last;
    const size_t first = i;
    double speed_square = bzr_dot(base.velocity, base.velocity) + DBL_MIN,
           inverse = 1 / speed_square;
    double s = base.t, end = bzr_min(s + w->glide, 1), previous = *last_square;
    for (; i < w->to && bzr_edge_is_line(in, i - 1); i++) {
        vec2 vertex = bzr_input_vertex(in, i);
        double next = bzr_max(base.t + lead(w, how, vertex, base, speed_square) * inverse, s);
        if (!(next <= end))
            break;
        double square = squared_distance(vertex, bzr_moving_point_at(3, w->cubic, next).point);
        if (!line_is_within(w, next - s, bzr_max(previous, square)))
            break;
        w->waited = next == s;
        s = next;
        previous = square;
        if (w->matches)
            w->matches[i - w->from - 1] = s;
    }
    if (i > first) {
        *last = bzr_moving_point_at(3, w->cubic, s);
        *last_square = previous;
    }
    return i;
}

BZR_INLINE bool walk_along(walk *w, matching how)
{
    const bzr_input *in = w->input;
    bzr_moving_point last = bzr_moving_point_at(3, w->cubic, 0);
    double most = in->limit * in->limit;
    double last_square = squared_distance(bzr_input_vertex(in, w->from), last.point);
    double passed = 0, span = 1, whole_span = how == IN_STEP ? bzr_span_of(in, w->from, w->to) : 0;
    if (!(last_square <= most))
        return false;
    for (size_t i = w->from + 1; i <= w->to; i++) {
        if (how != IN_STEP)
            i = glide(w, how, i, &last, &last_square);
        vec2 vertex = bzr_input_vertex(in, i);
        passed += span;
        bzr_moving_point at =
            i == w->to       ? bzr_moving_point_at(3, w->cubic, 1)
            : how == IN_STEP ? bzr_moving_point_at(3, w->cubic, bzr_min(passed / whole_span, 1))
                             : find_match(w, how, vertex, last);
        if (how == IN_STEP && i < w->to)
            span = bzr_next_span(in, i, span);
        double square = squared_distance(vertex, at.point);
        bool plain = bzr_edge_is_line(in, i - 1) &&
                     line_is_within(w, at.t - last.t, bzr_max(last_square, square));
        if (!plain && !(square <= most && edge_is_within(in, i - 1, last, at)))
            return false;
        if (w->matches)
            w->matches[i - w->from - 1] = at.t;
        last = at;
        last_square = square;
    }
    return true;
}

bool bzr_follows(const bzr_input *input, size_t from, size_t to, const vec2 cubic[4],
                 double *matches)
{
    /* The second derivative is linear, and so greatest at an end. */
    vec2 first = cubic[0] - 2 * cubic[1] + cubic[2], second = cubic[1] - 2 * cubic[2] + cubic[3];
    walk w = {.input = input,
              .from = from,
              .to = to,
              .cubic = cubic,
              .acceleration = 6 * sqrt(bzr_max(bzr_dot(first, first), bzr_dot(second, second))),
              .matches = matches};
    w.glide = sqrt(2 * MATCH_SLACK * input->limit / (w.acceleration + DBL_MIN));
    return (!bzr_edge_is_line(input, from) && walk_along(&w, IN_STEP)) ||
           walk_along(&w, AT_NEAREST) || (w.waited && walk_along(&w, LAGGING));
}
