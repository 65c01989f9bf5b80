/* The search halves the columns from left to right. Each slab is proved clear, or proved to hold
 * just one crossing, which Newton's method finds, or it is halved again. A slab between two
 * neighbouring columns needs no proof, since the sweep never stands inside it.
 *
 * The *gap* is the height of the upper edge less that of the lower. */
#include "crossing.h"

#include "kernels/formulas/bernstein.h"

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
    bzr_spot on[2];
} section;

typedef struct {
    bzr_shape_view shapes[2];
    double play;
    bool cubic; /* each is a polynomial cubic or line */
} pair;

/* An edge over a slab, from an origin at the slab's left side. */
typedef struct {
    size_t degree;
    double x[BEZIER_MAX_MEASURE_DEGREE + 1], y[BEZIER_MAX_MEASURE_DEGREE + 1];
    /* Unless the pair is cubic: x and y times the weights, and the weights. */
    double lifted[3][BEZIER_MAX_MEASURE_DEGREE + 1];
    double least_slope, most_slope;
} span;

/* A crossing, and the larger of the edges' slopes there. */
typedef struct {
    double x, y, steepness;
} meeting;

typedef enum { CLEAR, CROSSED, UNKNOWN } verdict;

BZR_INLINE bool is_line(bzr_shape_view shape)
{
    return shape.degree == 1 && !shape.w;
}

BZR_INLINE double rise_of(bzr_shape_view shape)
{
    return shape.y[shape.degree] - shape.y[0];
}

BZR_INLINE section section_at(const pair *p, double column)
{
    bzr_spot lower = bzr_spot_on(p->shapes[LOWER], column),
             upper = bzr_spot_on(p->shapes[UPPER], column);
    return (section){.x = column, .gap = upper.y - lower.y, .on = {lower, upper}};
}

/* Half of the play is kept for what a proof over a whole slab cannot resolve. */
BZR_INLINE bool in_order(const pair *p, const section *s)
{
    return s->gap >= -p->play / 2;
}

/* ---- Spans ---- */

/* Makes the end weights equal, which changes only the timing. Arcs of one conic then agree. */
static void even_out(size_t n, double *w)
{
    double ratio = bzr_nth_root(w[0] / w[n], n), factor = 1 / w[0];
    for (size_t i = 0; i <= n; i++) {
        w[i] *= factor;
        factor *= ratio;
    }
}

/* x is taken from the slab's side before it is cut, so that its rounding shrinks with the slab. */
BZR_INLINE void make_span(bool cubic, bzr_shape_view shape, bzr_spot left, bzr_spot right,
                          double base, span *s)
{
    size_t n = s->degree = cubic ? 3 : shape.degree;
    double *w = s->lifted[2], low = bzr_min(left.t, right.t);
    if (cubic && shape.degree == 1) {
        for (size_t i = 1; i < 3; i++) {
            s->x[i] = (right.x - left.x) * ((double)i / 3);
            s->y[i] = left.y - base + (right.y - left.y) * ((double)i / 3);
        }
    } else {
        for (size_t i = 0; i <= n; i++) {
            w[i] = !cubic && shape.w ? shape.w[i] : 1;
            s->x[i] = (shape.x[i] - left.x) * w[i];
            s->y[i] = (shape.y[i] - base) * w[i];
        }
        if (low > 0 || right.t < 1) {
            bzr_restrict(n, s->x, low, right.t);
            bzr_restrict(n, s->y, low, right.t);
        }
    }
    if (!cubic && shape.w) {
        bzr_restrict(n, w, low, right.t);
        for (size_t i = 1; i < n; i++) {
            s->x[i] /= w[i];
            s->y[i] /= w[i];
        }
        even_out(n, w);
    }
    s->x[0] = 0;
    s->y[0] = left.y - base;
    s->x[n] = right.x - left.x;
    s->y[n] = right.y - base;
    bzr_make_monotone(n, s->x);

    /* Every chord of a curve lies among the legs of its control polygon. */
    const double least_run = 0x1p-200; /* stands for 0, and keeps products of slopes finite */
    s->least_slope = INFINITY;
    s->most_slope = -(double)INFINITY;
    for (size_t i = 0; i < n; i++) {
        double run = s->x[i + 1] - s->x[i], rise = s->y[i + 1] - s->y[i];
        if (run == 0 && rise == 0)
            continue;
        double slope = rise / bzr_max(run, least_run);
        s->least_slope = bzr_min(s->least_slope, slope);
        s->most_slope = bzr_max(s->most_slope, slope);
    }
    for (size_t i = 0; !cubic && i <= n; i++) {
        s->lifted[0][i] = s->x[i] * w[i];
        s->lifted[1][i] = s->y[i] * w[i];
    }
}

/* Whether a line that slopes midway between the chords parts the control polygons. */
BZR_INLINE bool line_parts(bool cubic, const span *a, const span *b, double play)
{
    size_t n = cubic ? 3 : a->degree, m = cubic ? 3 : b->degree;
    double slope = (a->y[n] - a->y[0] + b->y[m] - b->y[0]) / (2 * a->x[n]);
    double top = a->y[0], bottom = b->y[0];
    for (size_t i = 1; i <= n; i++)
        top = bzr_max(top, a->y[i] - slope * a->x[i]);
    for (size_t i = 1; i <= m; i++)
        bottom = bzr_min(bottom, b->y[i] - slope * b->x[i]);
    return bottom - top >= -play;
}

/* The control points of b - a, both taken at the same parameter. */
static void subtract(const span *a, const span *b, double *dx, double *dy)
{
    size_t n = a->degree, m = b->degree;
    double w[n + m + 1], other[n + m + 1];
    bzr_multiply(n, a->lifted[2], m, b->lifted[2], w);
    for (size_t axis = 0; axis < 2; axis++) {
        double *d = axis ? dy : dx;
        bzr_multiply(n, a->lifted[2], m, b->lifted[axis], d);
        bzr_multiply(n, a->lifted[axis], m, b->lifted[2], other);
        for (size_t i = 0; i <= n + m; i++)
            d[i] = (d[i] - other[i]) / w[i];
    }
}

/* For edges that run side by side. If b - a is (dx, dy) at some parameter, the gap there is
 * dy - slope dx, with the slope of a chord of either edge. The bound is exact against a line, and
 * otherwise tightens as the cube of the slab's width. */
BZR_INLINE bool stays_above(bool cubic, const span *a, const span *b, double play)
{
    size_t n = cubic ? 3 : a->degree + b->degree;
    double dx[2 * BEZIER_MAX_MEASURE_DEGREE + 1], dy[2 * BEZIER_MAX_MEASURE_DEGREE + 1];
    for (size_t i = 0; cubic && i <= n; i++) {
        dx[i] = b->x[i] - a->x[i];
        dy[i] = b->y[i] - a->y[i];
    }
    if (!cubic)
        subtract(a, b, dx, dy);
    const span *flat = a->most_slope - a->least_slope < b->most_slope - b->least_slope ? a : b;
    double least = 0;
    for (size_t i = 1; i < n; i++)
        least =
            bzr_min(least, dy[i] - bzr_max(flat->least_slope * dx[i], flat->most_slope * dx[i]));
    return least >= -play;
}

/* ---- The one crossing in a slab ---- */

/* Writes the point and then the velocity. */
BZR_INLINE void motion_of(bool cubic, const span *s, double t, double *motion)
{
    if (cubic) {
        const double row[3] = {1, 2, 1};
        motion[0] = bzr_value_by_row(3, row, s->x, t, motion + 2);
        motion[1] = bzr_value_by_row(3, row, s->y, t, motion + 3);
        return;
    }
    double growth, w = bzr_value(s->degree, s->lifted[2], t, &growth);
    for (size_t axis = 0; axis < 2; axis++) {
        motion[axis] = bzr_value(s->degree, s->lifted[axis], t, motion + 2 + axis) / w;
        motion[2 + axis] = (motion[2 + axis] - motion[axis] * growth) / w;
    }
}

BZR_INLINE bool newton(bool cubic, const span *lower, const span *upper, double guess, double play,
                       meeting *m)
{
    double s = guess, t = guess, width = lower->x[cubic ? 3 : lower->degree];
    for (int step = 0; step < NEWTON_STEPS; step++) {
        double a[4], b[4];
        motion_of(cubic, lower, s, a);
        motion_of(cubic, upper, t, b);
        double dx = b[0] - a[0], dy = b[1] - a[1], inverse = 1 / (a[2] * b[3] - a[3] * b[2]);
        double ds = (dx * b[3] - dy * b[2]) * inverse, dt = (dx * a[3] - dy * a[2]) * inverse;
        bool settled = fabs(ds) + fabs(dt) <= SETTLED;
        /* At a shallow crossing the steps are all rounding, and any point on both will do. */
        if (settled || bzr_max(fabs(dx) / width, fabs(dy)) <= play / 32) {
            *m = (meeting){.x = a[0] + (settled ? a[2] * ds : 0),
                           .y = a[1] + (settled ? a[3] * ds : 0),
                           .steepness = bzr_max(fabs(a[3] / a[2]), fabs(b[3] / b[2]))};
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
    double x = m.x, y = m.y;
    if (!(x >= left->x && x <= right->x))
        return UNKNOWN;
    for (size_t side = 0; side < 2; side++)
        y = rise_of(p->shapes[side]) == 0 ? p->shapes[side].y[0] : y;
    double column = bzr_nearest_column(x);
    if (m.steepness <= GENTLE && column > left->x) {
        *crossing = (bzr_crossing){.column = column, .x = x, .y = y};
        return CROSSED;
    }
    bool past = section_at(p, column).gap < 0;
    double other = section_at(p, column + (past ? -BZR_COLUMN_STEP : BZR_COLUMN_STEP)).gap;
    *crossing = (bzr_crossing){.column = past ? column : column + BZR_COLUMN_STEP, .x = x, .y = y};
    return (past ? other >= -p->play / 2 : other <= p->play / 4) ? CROSSED : UNKNOWN;
}

/* The products come first, so that small whole numbers give an exact point. */
static verdict cross_lines(const pair *p, const section *left, const section *right,
                           bzr_crossing *crossing)
{
    bzr_shape_view a = p->shapes[LOWER], b = p->shapes[UPPER];
    double ax = a.x[1] - a.x[0], ay = rise_of(a), bx = b.x[1] - b.x[0], by = rise_of(b);
    double share = (b.x[0] - a.x[0]) * by - (b.y[0] - a.y[0]) * bx, whole = ax * by - ay * bx;
    meeting m = {.x = a.x[0] + ax * share / whole,
                 .y = a.y[0] + ay * share / whole,
                 .steepness = bzr_max(fabs(ay / ax), fabs(by / bx))};
    return schedule(p, left, right, m, crossing);
}

/* Where the chords cross, or are nearest: for a slab in which the edges are as good as those. */
static verdict cross_chords(const section *left, const section *right, double column,
                            bzr_crossing *crossing)
{
    double share =
        left->gap > 0 ? left->gap / (left->gap - right->gap) : fabs(right->gap) < -left->gap;
    double rises[2] = {right->on[0].y - left->on[0].y, right->on[1].y - left->on[1].y};
    size_t flatter = fabs(rises[1]) < fabs(rises[0]);
    *crossing = (bzr_crossing){.column = column,
                               .x = left->x + (right->x - left->x) * share,
                               .y = left->on[flatter].y + rises[flatter] * share};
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
    double base = left->on[LOWER].y;
    make_span(cubic, p->shapes[LOWER], left->on[LOWER], right->on[LOWER], base, &a);
    make_span(cubic, p->shapes[UPPER], left->on[UPPER], right->on[UPPER], base, &b);
    narrows = narrows || a.least_slope >= b.most_slope;
    if (in_order(p, right))
        return narrows || a.most_slope <= b.least_slope || line_parts(cubic, &a, &b, p->play) ||
                       stays_above(cubic, &a, &b, p->play)
                   ? CLEAR
                   : UNKNOWN;
    if (!narrows)
        return UNKNOWN;
    if (left->gap <= 0)
        return cross_at(left, crossing);
    meeting m;
    if (!newton(cubic, &a, &b, left->gap / (left->gap - right->gap), p->play, &m))
        return UNKNOWN;
    m.x += left->x;
    m.y += base;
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
    if (in_order(p, right) && (lines || narrows || widens ||
                               bzr_max(left->on[LOWER].y, right->on[LOWER].y) <=
                                   bzr_min(left->on[UPPER].y, right->on[UPPER].y) + p->play))
        return CLEAR;
    if (lines)
        return left->gap <= 0 ? cross_at(left, crossing) : cross_lines(p, left, right, crossing);
    return p->cubic ? judge_spans(true, p, left, right, narrows, crossing)
                    : judge_spans(false, p, left, right, narrows, crossing);
}

BZR_INLINE bool is_cubic(bzr_shape_view shape)
{
    return !shape.w && shape.degree <= 3;
}

bool bzr_find_crossing(bzr_shape_view lower, bzr_shape_view upper, double now,
                       bzr_crossing *crossing)
{
    pair p = {.shapes = {lower, upper},
              .play = bzr_play(lower, upper),
              .cubic = is_cubic(lower) && is_cubic(upper)};
    section left = section_at(&p, now), waiting[MOST_HALVINGS + 1];
    if (!in_order(&p, &left)) {
        /* They became neighbours only after they had crossed, in the slab that ends here. */
        bool both = now > lower.x[0] && now > upper.x[0];
        section before = both ? section_at(&p, now - BZR_COLUMN_STEP) : left;
        return cross_chords(&before, &left, now, crossing) == CROSSED;
    }
    waiting[0] = section_at(&p, bzr_min(lower.x[lower.degree], upper.x[upper.degree]));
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
