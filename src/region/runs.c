/* A segment that crosses only its neighbour, just by their joint, is promised back whole. So a
 * *small loop* of the input is put back where the sweep took it out, and is no contour of its own.
 * A closed loop more or less changes the winding number only inside it, and all of that is within
 * the tolerance of the loop. */
#include "runs.h"

/* In tolerances: how far a small loop may reach, and the width of a strip that holds it. Half of
 * that width, and the weld's moves, must come to less than 1. */
#define LOOP_LENGTH 16
#define LOOP_WIDTH 1.25
/* Where a segment hooks back along its neighbour, the weld makes one edge of several stretches, and
 * the contour may follow any of them. A cubic's hook makes at most so many runs. */
enum { MOST_SKIPPED = 3 };
/* In slivers: the width of a crack and of its mouth. No point in it is then more than half a sliver
 * from its sides, as for a contour that is dropped. Each side is a few fits of an evolute. */
#define CRACK_WIDTH 0.5
enum { MOST_IN_CRACK = 16 };

enum { MOST_NUMBERS = 3 * (BEZIER_MAX_MEASURE_DEGREE + 1) };

static bzr_controls shape_of_run(const bzr_graph *g, const bzr_run *run, double *numbers)
{
    bzr_controls piece = bzr_local_source(g, &g->sources.at[run->source], numbers);
    bzr_cut_shape(piece, bzr_min(run->t[0], run->t[1]), bzr_max(run->t[0], run->t[1]), piece);
    if (run->t[0] > run->t[1])
        bzr_reverse_controls(piece);
    return piece;
}

/* Whether some runs keep within a radius of their start, and in a strip of some width. That strip
 * heads for the farthest control point. */
static bool fits_in_strip(const bzr_graph *g, const bzr_run *runs, size_t count, double radius,
                          double width)
{
    double numbers[MOST_NUMBERS], length = 0, left = 0, right = 0;
    vec2 start = {0, 0}, far = {0, 0};
    for (size_t k = 0; k < count; k++) {
        bzr_controls shape = shape_of_run(g, &runs[k], numbers);
        start = k ? start : shape.points[0];
        for (size_t i = 0; i <= shape.degree; i++)
            if (!bzr_within(shape.points[i] - start, length)) {
                far = shape.points[i] - start;
                length = bzr_length_of(far);
            }
        if (length > radius)
            return false;
    }
    for (size_t k = 0; k < count && left - right <= width * length; k++) {
        bzr_controls shape = shape_of_run(g, &runs[k], numbers);
        for (size_t i = 0; i <= shape.degree; i++) {
            double side = bzr_cross(far, shape.points[i] - start);
            left = bzr_max(left, side);
            right = bzr_min(right, side);
        }
    }
    return left - right <= width * length;
}

/* For runs that close, or nearly. Where slivers go, only what the weld shrank to a point counts. */
static bool is_small_loop(const bzr_graph *g, const bzr_run *runs, size_t count)
{
    double radius = g->sliver > 0 ? g->radius : LOOP_LENGTH * g->tolerance;
    return fits_in_strip(g, runs, count, radius, LOOP_WIDTH * g->tolerance);
}

BZR_INLINE bool is_forwards(const bzr_run *run)
{
    return run->t[0] <= run->t[1];
}

/* Whether one run goes on as the next, at once or after a small loop of their source. */
static bool continues(const bzr_graph *g, const bzr_run *a, const bzr_run *b)
{
    bzr_run between = {.t = {a->t[1], b->t[0]}, .source = a->source};
    return a->source == b->source &&
           (a->t[1] == b->t[0] ||
            (is_forwards(a) == is_forwards(&between) && is_forwards(b) == is_forwards(&between) &&
             is_small_loop(g, &between, 1)));
}

/* Takes a run, and one soon after it, on to the joint of their sources, if that differs only by a
 * small loop from the way that the contour goes. Any runs between them lose their source. */
static void restore_joint(const bzr_graph *g, bzr_run *runs, size_t count, size_t at)
{
    bzr_run *a = &runs[at], loop[2 + MOST_SKIPPED];
    bool forwards = is_forwards(a);
    for (size_t skipped = 0, i = at;; skipped++) {
        i = i + 1 < count ? i + 1 : 0;
        bzr_run *b = &runs[i];
        if (b->source == BZR_NONE)
            return;
        const bzr_run *earlier = forwards ? a : b, *later = forwards ? b : a;
        bool follows = g->sources.at[earlier->source].next == later->source;
        if (follows && is_forwards(b) == forwards) {
            loop[0] = (bzr_run){.t = {a->t[1], forwards}, .source = a->source};
            loop[1] = (bzr_run){.t = {!forwards, b->t[0]}, .source = b->source};
            if ((skipped == 0 && a->t[1] == forwards && b->t[0] == !forwards) ||
                is_small_loop(g, loop, 2 + skipped)) {
                a->t[1] = forwards;
                b->t[0] = !forwards;
                b->vertex = BZR_NONE;
                for (; skipped > 0; skipped--)
                    runs[(at + skipped) % count].source = BZR_NONE;
                return;
            }
        }
        if (b == a || skipped == MOST_SKIPPED || (!follows && b->source != a->source))
            return;
        loop[2 + skipped] = *b;
    }
}

/* No point of the result lies outside the input's box, but rounding could take it to infinity. */
BZR_INLINE vec2 to_world(const bzr_graph *g, vec2 local)
{
    vec2 most = vec_splat(g->magnitude);
    return vec_min(vec_max(bzr_to_world(&g->frame, local), -most), most);
}

BZR_INLINE vec2 start_of(const bzr_graph *g, const bzr_run *run)
{
    const bzr_source *source = &g->sources.at[run->source];
    if (run->vertex == BZR_NONE)
        return *(run->t[0] == 0 ? source->start : source->end);
    const bzr_vertex *v = &g->vertices.at[run->vertex];
    return v->joint ? *v->joint : to_world(g, v->point);
}

/* Closes the longest crack that starts with a run: a sliver that opens onto the edge. The first run
 * is left with no length, which stands for a line across the mouth, and the rest lose their source.
 */
static void close_crack(const bzr_graph *g, bzr_run *runs, size_t count, size_t at)
{
    bzr_run crack[MOST_IN_CRACK];
    double width = CRACK_WIDTH * g->sliver;
    size_t found = 0;
    vec2 start = bzr_to_local(&g->frame, start_of(g, &runs[at]));
    for (size_t n = 1; n <= MOST_IN_CRACK && n + 1 < count; n++) {
        const bzr_run *next = &runs[(at + n) % count];
        if (next->source == BZR_NONE)
            break;
        crack[n - 1] = runs[(at + n - 1) % count];
        if (bzr_within(bzr_to_local(&g->frame, start_of(g, next)) - start, width) &&
            fits_in_strip(g, crack, n, INFINITY, width) &&
            !fits_in_strip(g, crack, n, width, width))
            found = n;
    }
    if (found > 0)
        runs[at].t[1] = runs[at].t[0];
    for (size_t n = 1; n < found; n++)
        runs[(at + n) % count].source = BZR_NONE;
}

static size_t pack_runs(bzr_run *runs, size_t count)
{
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (runs[i].source != BZR_NONE)
            runs[kept++] = runs[i];
    return kept;
}

size_t bzr_join_runs(const bzr_graph *g, bzr_run *runs, size_t count)
{
    size_t kept = 1;
    for (size_t i = 1; i < count; i++)
        if (continues(g, &runs[kept - 1], &runs[i]))
            runs[kept - 1].t[1] = runs[i].t[1];
        else
            runs[kept++] = runs[i];
    if (kept > 1 && continues(g, &runs[kept - 1], &runs[0])) {
        runs[0].t[0] = runs[--kept].t[0];
        runs[0].vertex = runs[kept].vertex;
    }
    if (g->sliver > 0 ? fits_in_strip(g, runs, kept, INFINITY, g->sliver)
                      : kept <= 2 && is_small_loop(g, runs, kept))
        return 0;
    for (size_t i = 0; i < kept; i++)
        if (runs[i].source != BZR_NONE)
            restore_joint(g, runs, kept, i);
    kept = pack_runs(runs, kept);
    for (size_t i = 0; g->sliver > 0 && i < kept; i++)
        if (runs[i].source != BZR_NONE)
            close_crack(g, runs, kept, i);
    return pack_runs(runs, kept);
}

/* Writes a run's control points and any weights. Those of a whole source are its own bits. */
static void cut_run(const bzr_graph *g, const bzr_run *run, vec2 *points, double *weights)
{
    const bzr_source *source = &g->sources.at[run->source];
    size_t n = source->degree;
    if (fabs(run->t[1] - run->t[0]) == 1 && run->t[0] * run->t[1] == 0) {
        for (size_t i = 0; i <= n; i++) {
            size_t from = is_forwards(run) ? i : n - i;
            points[i] = source->start[from];
            weights[i] = source->rational ? bzr_source_weights(source)[from] : 1;
        }
        return;
    }
    double numbers[MOST_NUMBERS];
    bzr_controls piece = shape_of_run(g, run, numbers);
    for (size_t i = 0; i <= n; i++) {
        points[i] = to_world(g, piece.points[i]);
        weights[i] = piece.weights ? piece.weights[i] : 1;
    }
}

static bezier_status draw_run(const bzr_graph *g, const bzr_run *run, vec2 end, bezier_builder *b)
{
    const bzr_source *source = &g->sources.at[run->source];
    size_t n = source->degree;
    if ((n == 1 && !source->rational) || (g->sliver > 0 && run->t[0] == run->t[1]))
        return bzr_same_point(b->point, end) ? BEZIER_OK : bzr_draw_line(b, end);
    vec2 points[n + 1];
    double weights[n + 1];
    cut_run(g, run, points, weights);
    bool is_point = bzr_same_point(b->point, end);
    for (size_t i = 1; i < n; i++) {
        /* A collapsed handle moves with its end, or the move would give it a direction. */
        if (i == 1 && bzr_same_point(points[i], points[0]))
            points[i] = b->point;
        else if (i == n - 1 && bzr_same_point(points[i], points[n]))
            points[i] = end;
        is_point = is_point && bzr_same_point(points[i], end);
    }
    points[n] = end;
    /* Vertices are apart, but may round to the same subnormal numbers. */
    return is_point ? BEZIER_OK : bzr_draw(b, n, points + 1, source->rational ? weights : NULL);
}

/* Whether the start of one run comes before that of another in the input. */
static bool starts_earlier(const bzr_run *a, const bzr_run *b)
{
    return a->source < b->source || (a->source == b->source && a->t[0] < b->t[0]);
}

bezier_status bzr_draw_runs(const bzr_graph *g, const bzr_run *runs, size_t count,
                            bezier_builder *b)
{
    /* A contour that is kept whole starts where it did, even if it is reversed. */
    size_t at = 0;
    for (size_t i = 1; i < count; i++)
        at = starts_earlier(&runs[i], &runs[at]) ? i : at;
    at = is_forwards(&runs[at]) ? at : (at + 1) % count;
    bzr_move(b, start_of(g, &runs[at]));
    for (size_t i = 0; i < count; i++) {
        const bzr_run *run = &runs[at];
        at = at + 1 < count ? at + 1 : 0;
        TRY(draw_run(g, run, start_of(g, &runs[at]), b));
    }
    return b->drawing ? bzr_close(b) : BEZIER_OK;
}
