/* Flattening. Every segment is checked against a guaranteed bound; estimates only choose where to
 * try. A plane cubic gets a plan from its curvature, and any other curve, or a planned segment that
 * fails, is covered by making each segment about as long as the bound allows. */
#include "core/evaluate.h"
#include "deviation.h"

#include "base/work_limits.h"

enum {
    RUN = 64,   /* vertices that are evaluated together, to fill the vector kernels */
    CELLS = 16, /* equal steps of t in a plan; more cost time and save few segments */
    GUESSES = 3 /* at a segment's end, before halving takes over */
};
/* A segment is long enough once it uses this fraction of the tolerance. Its next guess aims at so
 * much of the width that would use all, and grows by a bounded factor, since a line uses none. */
#define ENOUGH 0.7
#define AIM 0.96
#define MOST_GROWTH 8
/* The least first guess at a width: a few steps of a parameter near 1. */
#define LEAST_WIDTH 0x1p-50
/* A plan has this many times the segments that its estimate asks for, so that few of them fail.
 * Each cell needs some fraction of a segment, which keeps a straight one from dividing by 0. */
#define PLAN_MARGIN 1.03
#define LEAST_NEED 0x1p-20
/* A tolerance under the first, in the gauge's unit, could ask for too many vertices. A count at
 * the second takes some hundreds. */
#define ESTIMATED_BELOW 0x1p-28
#define COARSE_TOLERANCE 0x1p-18
/* In that unit, more than any distance. It keeps a huge tolerance finite when squared. */
#define COARSEST 0x1p10

typedef struct {
    const char *call;
    bzr_gauge *gauge;
    double limit; /* for each segment's deviation */
    size_t capacity, count;
    double *t, *points;
    size_t waiting; /* parameters in `run`, which are counted but not yet written */
    double run[RUN];
} polyline;

static void start(polyline *line, double limit, size_t capacity, double *t, double *points)
{
    line->limit = limit;
    line->capacity = capacity;
    line->t = t;
    line->points = points;
    line->count = line->waiting = 1;
    line->run[0] = 0;
}

static void flush(polyline *line)
{
    size_t first = line->count - line->waiting, count = line->waiting;
    line->waiting = 0;
    if (first >= line->capacity)
        return;
    count = count < line->capacity - first ? count : line->capacity - first;
    const bezier_curve *curve = line->gauge->curve;
    if (line->t)
        memcpy(line->t + first, line->run, count * sizeof(double));
    if (line->points)
        bzr_sample(curve, count, line->run, line->points + first * curve->dimension);
}

BZR_INLINE void add_vertex(polyline *line, double t)
{
    if (line->waiting == RUN)
        flush(line);
    line->run[line->waiting++] = t;
    line->count++;
}

/* The end of a nearly longest segment, or `from` if there is none. A smooth piece's deviation goes
 * as its width squared; where that guess fails, as on a line that turns back, halving takes over.
 */
static double longest_step(polyline *line, double from, double end, double width)
{
    double good = from, bad = INFINITY, to = bzr_min(from + width, end);
    for (int tries = 0; to > good && to < bad; tries++) {
        double fraction = bzr_deviation(line->gauge, from, to) / line->limit;
        if (fraction <= 1 && (fraction >= ENOUGH || to == end))
            return to;
        *(fraction <= 1 ? &good : &bad) = to;
        to = bzr_min(from + (to - from) * bzr_min(AIM / sqrt(fraction), MOST_GROWTH), end);
        if (bad <= end && (tries >= GUESSES || to <= good || to >= bad))
            to = (good + bad) / 2;
    }
    return good;
}

static bezier_status cover(polyline *line, double from, double end)
{
    for (double width = end - from; from < end;) {
        double to = longest_step(line, from, end, bzr_max(width, LEAST_WIDTH));
        if (to == from)
            return bzr_too_coarse(line->call, from);
        if (line->count >= bzr_most.curve_vertices)
            return bzr_too_many_vertices(line->call);
        add_vertex(line, to);
        width = to - from;
        from = to;
    }
    return BEZIER_OK;
}

/* A segment of width w strays by w^2 / 8 times the acceleration across the curve. This sums the
 * root of that acceleration over cells, as the number of segments that each needs. */
static void count_segments(const polyline *line, double needed[CELLS + 1])
{
    const bzr_gauge *g = line->gauge;
    double density[CELLS], factor = PLAN_MARGIN / CELLS / sqrt(8 * line->limit);
    for (int i = 0; i < CELLS; i++) {
        double t = (i + 0.5) / CELLS;
        double vx = (g->a[0] * t + g->b[0]) * t + g->c[0],
               vy = (g->a[1] * t + g->b[1]) * t + g->c[1];
        double cross = vx * (2 * g->a[1] * t + g->b[1]) - vy * (2 * g->a[0] * t + g->b[0]);
        /* At an inflection that vanishes, and the third derivative sets the width instead. */
        double twist = (vx * g->a[1] - vy * g->a[0]) * (1.0 / CELLS);
        density[i] = sqrt(sqrt((cross * cross + twist * twist) / (vx * vx + vy * vy + DBL_MIN)));
    }
    needed[0] = 0;
    for (int i = 0; i < CELLS; i++)
        needed[i + 1] = needed[i] + (density[i] * factor + LEAST_NEED);
}

static bezier_status follow_plan(polyline *line)
{
    double needed[CELLS + 1], edges[RUN + 1] = {0}, squares[RUN], limit = line->limit * line->limit;
    count_segments(line, needed);
    if (needed[CELLS] >= (double)bzr_most.curve_vertices)
        return bzr_too_many_vertices(line->call);
    int total = (int)needed[CELLS] + 1, cell = 0;
    double each = needed[CELLS] / total;
    for (int done = 0; done < total; done += RUN) {
        int count = total - done < RUN ? total - done : RUN;
        edges[0] = edges[RUN];
        for (int i = 1; i <= count; i++) {
            double wanted = (done + i) * each;
            while (cell + 1 < CELLS && needed[cell + 1] < wanted)
                cell++;
            edges[i] = (cell + (wanted - needed[cell]) / (needed[cell + 1] - needed[cell])) / CELLS;
        }
        if (done + count == total)
            edges[count] = 1;
        for (int i = 0; i < count; i++)
            squares[i] = bzr_cubic_deviation_squared(line->gauge, edges[i], edges[i + 1]);
        for (int i = 0; i < count; i++) {
            if (LIKELY(squares[i] <= limit))
                add_vertex(line, edges[i + 1]);
            else
                TRY(cover(line, edges[i], edges[i + 1]));
        }
    }
    return BEZIER_OK;
}

static bezier_status flatten(polyline *line, double limit, size_t capacity, double *t,
                             double *points)
{
    const bezier_curve *curve = line->gauge->curve;
    /* Vertices go as one over the tolerance's root, so a coarse count reveals a hopeless one. */
    if (limit < ESTIMATED_BELOW && !line->gauge->plane_cubic && curve->degree > 1) {
        start(line, COARSE_TOLERANCE, 0, NULL, NULL);
        TRY(cover(line, 0, 1));
        if (((double)line->count - 2 * curve->degree) * sqrt(COARSE_TOLERANCE / limit) >
            (double)bzr_most.curve_vertices)
            return bzr_too_many_vertices(line->call);
    }
    start(line, limit, capacity, t, points);
    if (curve->degree <= 1)
        add_vertex(line, 1);
    else
        TRY(line->gauge->plane_cubic ? follow_plan(line) : cover(line, 0, 1));
    flush(line);
    return BEZIER_OK;
}

bezier_status bzr_flatten(const char *call, const bezier_curve *curve, double tolerance,
                          size_t capacity, double *t, double *points, size_t *count)
{
    double magnitude = bzr_magnitude(curve), scale = 1 / bzr_binade(magnitude);
    double floor = bzr_point_floor(magnitude), wanted = bzr_min(tolerance * scale, COARSEST);
    if (curve->degree > 1)
        TRY(bzr_check_floor(call, tolerance, floor));

    double buffer[bzr_gauge_size(curve)];
    bzr_gauge gauge;
    TRY(bzr_gauge_open(call, curve, scale, buffer, &gauge));
    polyline line;
    line.call = call;
    line.gauge = &gauge;
    /* Half the floor is kept back for the rounding of vertices and bounds. */
    bezier_status status = flatten(&line, wanted - floor * scale / 2, capacity, t, points);
    bzr_scratch_close(&gauge.piece);
    *count = status == BEZIER_OK ? line.count : 0;
    return status;
}

bezier_status bezier_curve_flatten(const bezier_curve *curve, double tolerance, size_t capacity,
                                   double *t, double *points, size_t *count)
{
    TRY(bzr_check_measurable(__func__, curve));
    TRY(bzr_check_positive_tolerance(__func__, tolerance));
    REQUIRE(count);
    size_t found = 0;
    TRY(bzr_flatten(__func__, curve, tolerance, capacity, t, points, &found));
    return bzr_report_count(__func__, found, capacity, count);
}
