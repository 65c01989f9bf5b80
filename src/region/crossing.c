/* The search halves the columns from left to right. Each slab is proved clear, or proved to hold
 * just one crossing, which Newton's method finds, or it is halved again. A slab between two
 * neighbouring columns needs no proof, since the sweep never stands inside it.
 *
 * The *gap* is the height of the upper edge less that of the lower. */
#include "crossing.h"

/* A slab is under 4 wide, so it can be halved this often. */
enum { MOST_HALVINGS = 53 };
/* From the chords' crossing, Newton's method needs about four steps. If it needs more than these,
 * a narrower slab is the quicker way. */
enum { NEWTON_STEPS = 8 };
/* After a step this short, the next would be under a rounding. */
#define SETTLED 0x1p-28
/* With slopes up to this, two edges are within half their play at the column nearest a crossing. */
#define GENTLE 4

enum { LOWER, UPPER };

/* Both edges at a column. */
typedef struct {
    double x, gap;
    bzr_place on[2];
} section;

typedef struct {
    bzr_controls shapes[2];
    double play;
    bool cubic; /* each is a polynomial cubic or line */
} pair;

/* An edge over a slab, from an origin at the slab's left side. */
typedef struct {
    bzr_controls controls;
    bzr_homogeneous curve;
    bzr_segment_buffer buffer;
    vec2 homogeneous_points[BEZIER_MAX_MEASURE_DEGREE + 1];
    double least_slope, most_slope;
} span;

/* A crossing, and the larger of the edges' slopes there. */
typedef struct {
    vec2 point;
    double steepness;
} meeting;

typedef enum { CLEAR, CROSSED, UNKNOWN } verdict;

BZR_INLINE bool is_line(bzr_controls shape)
{
    return shape.degree == 1 && !shape.weights;
}

BZR_INLINE double rise_of(bzr_controls shape)
{
    return bzr_shape_chord(shape)[Y];
}

BZR_INLINE section section_at(const pair *p, double column)
{
    bzr_place lower = bzr_place_on(p->shapes[LOWER], column),
              upper = bzr_place_on(p->shapes[UPPER], column);
    return (section){.x = column, .gap = upper.point[Y] - lower.point[Y], .on = {lower, upper}};
}

/* Half of the play is kept for what a proof over a whole slab cannot resolve. */
BZR_INLINE bool in_order(const pair *p, const section *s)
{
    return s->gap >= -p->play / 2;
}

/* ---- Spans ---- */

/* x is taken from the slab's side before it is cut, so that its rounding shrinks with the slab. */
BZR_INLINE void make_span(bool cubic, bzr_controls shape, bzr_place left, bzr_place right,
                          double base, span *s)
{
    size_t n = cubic ? 3 : shape.degree;
    vec2 *p = s->buffer.points, origin = {left.point[X], base};
    s->controls = (bzr_controls){n, p, !cubic && shape.weights ? s->buffer.weights : NULL};
    if (cubic && shape.degree == 1) {
        p[0] = left.point - origin;
        p[1] = right.point - origin;
        bzr_raise_vectors(1, p, 3);
    } else {
        bzr_controls c =
            bzr_seen_from((bzr_controls){n, shape.points, cubic ? NULL : shape.weights}, origin, p,
                          s->buffer.weights);
        if (left.t > 0 || right.t < 1)
            bzr_cut_controls(c, bzr_min(left.t, right.t), right.t);
        p[0] = left.point - origin;
        p[n] = right.point - origin;
    }
    bzr_make_monotone(n, p);

    /* Every chord of a curve lies among the legs of its control polygon. */
    const double least_run = 0x1p-200; /* stands for 0, and keeps products of slopes finite */
    s->least_slope = INFINITY;
    s->most_slope = -(double)INFINITY;
    for (size_t i = 0; i < n; i++) {
        vec2 leg = p[i + 1] - p[i];
        if (bzr_is_zero(leg))
            continue;
        double slope = leg[Y] / bzr_max(leg[X], least_run);
        s->least_slope = bzr_min(s->least_slope, slope);
        s->most_slope = bzr_max(s->most_slope, slope);
    }
    if (s->controls.weights)
        bzr_even_weights(s->controls); /* so that arcs of one conic agree */
    s->curve = bzr_homogenise(s->controls, s->homogeneous_points);
}

/* Whether a line that slopes midway between the chords parts the control polygons. */
BZR_INLINE bool line_parts(bool cubic, const span *lower, const span *upper, double play)
{
    size_t n = cubic ? 3 : lower->controls.degree, m = cubic ? 3 : upper->controls.degree;
    const vec2 *a = lower->buffer.points, *b = upper->buffer.points;
    double slope = (a[n][Y] - a[0][Y] + b[m][Y] - b[0][Y]) / (2 * a[n][X]);
    double top = a[0][Y], bottom = b[0][Y];
    for (size_t i = 1; i <= n; i++)
        top = bzr_max(top, a[i][Y] - slope * a[i][X]);
    for (size_t i = 1; i <= m; i++)
        bottom = bzr_min(bottom, b[i][Y] - slope * b[i][X]);
    return bottom - top >= -play;
}

/* For edges that run side by side. If b - a is (dx, dy) at some parameter, the gap there is
 * dy - slope dx, with the slope of a chord of either edge. The bound is exact against a line, and
 * otherwise tightens as the cube of the slab's width. */
BZR_INLINE bool stays_above(const span *a, const span *b, double play)
{
    vec2 d[2 * BEZIER_MAX_MEASURE_DEGREE + 1];
    size_t n = bzr_difference(&b->curve, &a->curve, d);
    const span *flat = a->most_slope - a->least_slope < b->most_slope - b->least_slope ? a : b;
    double least = 0;
    for (size_t i = 1; i < n; i++)
        least = bzr_min(least,
                        d[i][Y] - bzr_max(flat->least_slope * d[i][X], flat->most_slope * d[i][X]));
    return least >= -play;
}

/* ---- The one crossing in a slab ---- */

BZR_INLINE double steepness_of(vec2 u, vec2 v)
{
    return bzr_max_norm(bzr_ys(u, v) / bzr_xs(u, v));
}

BZR_INLINE bool newton(const span *lower, const span *upper, double guess, double play, meeting *m)
{
    double s = guess, t = guess, width = bzr_shape_end(lower->controls)[X];
    for (int step = 0; step < NEWTON_STEPS; step++) {
        vec2 u, v, a = bzr_motion(&lower->curve, s, &u), gap = bzr_motion(&upper->curve, t, &v) - a;
        double inverse = 1 / bzr_cross(u, v), ds = bzr_cross(gap, v) * inverse,
               dt = bzr_cross(gap, u) * inverse;
        bool settled = fabs(ds) + fabs(dt) <= SETTLED;
        /* At a shallow crossing the steps are all rounding, and any point on both will do. */
        if (settled || bzr_max(fabs(gap[X]) / width, fabs(gap[Y])) <= play / 32) {
            *m = (meeting){.point = settled ? a + u * ds : a, .steepness = steepness_of(u, v)};
            return true;
        }
        s = bzr_clamp(s + ds, 0, 1);
        t = bzr_clamp(t + dt, 0, 1);
    }
    return false;
}

/* Finds the column for a crossing. Unless the slopes are gentle, a rounding of x matters, so the
 * heights themselves decide. Fails if they disagree. */
static verdict schedule(const pair *p, const section *left, const section *right, meeting m,
                        bzr_crossing *crossing)
{
    double x = m.point[X], y = m.point[Y];
    if (!(x >= left->x && x <= right->x))
        return UNKNOWN;
    for (size_t side = 0; side < 2; side++)
        y = rise_of(p->shapes[side]) == 0 ? p->shapes[side].points[0][Y] : y;
    double column = bzr_nearest_column(x);
    if (m.steepness <= GENTLE && column > left->x) {
        *crossing = (bzr_crossing){.column = column, .point = {x, y}};
        return CROSSED;
    }
    bool past = section_at(p, column).gap < 0;
    double other = section_at(p, column + (past ? -BZR_COLUMN_STEP : BZR_COLUMN_STEP)).gap;
    *crossing = (bzr_crossing){.column = past ? column : column + BZR_COLUMN_STEP, .point = {x, y}};
    return (past ? other >= -p->play / 2 : other <= p->play / 4) ? CROSSED : UNKNOWN;
}

/* The products come first, so that small whole numbers give an exact point. */
static verdict cross_lines(const pair *p, const section *left, const section *right,
                           bzr_crossing *crossing)
{
    const vec2 *a = p->shapes[LOWER].points, *b = p->shapes[UPPER].points;
    vec2 u = a[1] - a[0], v = b[1] - b[0];
    meeting m = {.point = a[0] + u * bzr_cross(b[0] - a[0], v) / bzr_cross(u, v),
                 .steepness = steepness_of(u, v)};
    return schedule(p, left, right, m, crossing);
}

/* Where the chords cross, or are nearest: for a slab in which the edges are as good as those. */
static verdict cross_chords(const section *left, const section *right, double column,
                            bzr_crossing *crossing)
{
    double fraction =
        left->gap > 0 ? left->gap / (left->gap - right->gap) : fabs(right->gap) < -left->gap;
    double rises[2] = {right->on[0].point[Y] - left->on[0].point[Y],
                       right->on[1].point[Y] - left->on[1].point[Y]};
    size_t flatter = fabs(rises[1]) < fabs(rises[0]);
    *crossing = (bzr_crossing){.column = column,
                               .point = {left->x + (right->x - left->x) * fraction,
                                         left->on[flatter].point[Y] + rises[flatter] * fraction}};
    return CROSSED;
}

/* For a gap that only narrows from here, and is closed already. */
static verdict cross_at(const section *left, bzr_crossing *crossing)
{
    return cross_chords(left, left, left->gap < 0 ? left->x : left->x + BZR_COLUMN_STEP, crossing);
}

/* ---- The search ---- */

BZR_INLINE verdict judge_spans(bool cubic, const pair *p, const section *left, const section *right,
                               bool narrows, bzr_crossing *crossing)
{
    span a, b;
    double base = left->on[LOWER].point[Y];
    make_span(cubic, p->shapes[LOWER], left->on[LOWER], right->on[LOWER], base, &a);
    make_span(cubic, p->shapes[UPPER], left->on[UPPER], right->on[UPPER], base, &b);
    narrows = narrows || a.least_slope >= b.most_slope;
    if (in_order(p, right))
        return narrows || a.most_slope <= b.least_slope || line_parts(cubic, &a, &b, p->play) ||
                       stays_above(&a, &b, p->play)
                   ? CLEAR
                   : UNKNOWN;
    if (!narrows)
        return UNKNOWN;
    if (left->gap <= 0)
        return cross_at(left, crossing);
    meeting m;
    if (!newton(&a, &b, left->gap / (left->gap - right->gap), p->play, &m))
        return UNKNOWN;
    m.point += (vec2){left->x, base};
    return schedule(p, left, right, m, crossing);
}

/* The edges are in order at the left side. */
static verdict judge(const pair *p, const section *left, const section *right,
                     bzr_crossing *crossing)
{
    if (right->x - left->x <= BZR_COLUMN_STEP)
        return in_order(p, right) ? CLEAR : cross_chords(left, right, right->x, crossing);
    double lower = rise_of(p->shapes[LOWER]), upper = rise_of(p->shapes[UPPER]);
    bool lines = is_line(p->shapes[LOWER]) && is_line(p->shapes[UPPER]);
    bool narrows = lower >= 0 && upper <= 0, widens = lower <= 0 && upper >= 0;
    if (in_order(p, right) &&
        (lines || narrows || widens ||
         bzr_max(left->on[LOWER].point[Y], right->on[LOWER].point[Y]) <=
             bzr_min(left->on[UPPER].point[Y], right->on[UPPER].point[Y]) + p->play))
        return CLEAR;
    if (lines)
        return left->gap <= 0 ? cross_at(left, crossing) : cross_lines(p, left, right, crossing);
    return p->cubic ? judge_spans(true, p, left, right, narrows, crossing)
                    : judge_spans(false, p, left, right, narrows, crossing);
}

BZR_INLINE bool is_cubic(bzr_controls shape)
{
    return !shape.weights && shape.degree <= 3;
}

bool bzr_find_crossing(bzr_controls lower, bzr_controls upper, double now, bzr_crossing *crossing)
{
    pair p = {.shapes = {lower, upper},
              .play = bzr_play(lower, upper),
              .cubic = is_cubic(lower) && is_cubic(upper)};
    section left = section_at(&p, now), waiting[MOST_HALVINGS + 1];
    if (!in_order(&p, &left)) {
        /* They became neighbours only after they had crossed, in the slab that ends here. */
        bool both = now > lower.points[0][X] && now > upper.points[0][X];
        section before = both ? section_at(&p, now - BZR_COLUMN_STEP) : left;
        return cross_chords(&before, &left, now, crossing) == CROSSED;
    }
    waiting[0] = section_at(&p, bzr_min(bzr_shape_end(lower)[X], bzr_shape_end(upper)[X]));
    for (size_t count = 1; count > 0;) {
        const section *right = &waiting[count - 1];
        verdict found = judge(&p, &left, right, crossing);
        if (found == CROSSED)
            return true;
        if (found == CLEAR)
            left = waiting[--count];
        else
            waiting[count++] = section_at(&p, bzr_nearest_column((left.x + right->x) / 2));
    }
    return false;
}
