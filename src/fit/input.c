#include "input.h"

/* In tolerances: how far a joint's wide turn looks. Noise within the tolerance and the steps of
 * pixels turn by little over this. */
#define CORNER_RADIUS 4
/* In limits: moves within this radius are jitter. They make progress outwards, and otherwise only
 * by a fraction of their length, so that a pen at rest does not draw all the samples to itself. */
#define JITTER 2
#define JITTER_FRACTION 0x1p-10
/* In floors: the shortest handle that has a direction, and one whose direction rounds by under
 * 2^-21. In limits: the shortest that is worth having, and the most that sturdiness may cost. */
#define SHORTEST_HANDLE 1.0625
#define STURDY_HANDLE 0x1p12
#define USEFUL_HANDLE 0x1p-4
#define COSTLY_HANDLE 0x1p-2
enum { LENGTH_STEPS = 4 }; /* chords that stand in for a curve's length, which only guides */

/* Makes room for so many edges, and sets the frame. */
static bezier_status open_input(const char *call, size_t edges, bool closed, double magnitude,
                                double tolerance, bzr_input *in)
{
    bzr_frame frame = bzr_drawing_frame(magnitude);
    double floor = bzr_local_length(&frame, bzr_point_floor(magnitude));
    *in = (bzr_input){.closed = closed,
                      .frame = frame,
                      .floor = floor,
                      .limit = bzr_local_limit(&frame, tolerance, bzr_point_floor(magnitude))};
    double sturdy =
        bzr_clamp(STURDY_HANDLE * floor, USEFUL_HANDLE * in->limit, COSTLY_HANDLE * in->limit);
    in->least_handle = bzr_max(sturdy, SHORTEST_HANDLE * floor);
    TRY(BZR_ALLOCATE(call, in->vertices, edges + 1, sizeof(vec2) + 2 * sizeof(double) + 1));
    in->progress = (double *)(in->vertices + edges + 1);
    in->scratch = in->progress + edges + 1;
    in->kinds = (unsigned char *)(in->scratch + edges + 1);
    return BEZIER_OK;
}

void bzr_input_close(bzr_input *input)
{
    free(input->vertices);
    free(input->edges);
}

/* Adds a point to a chain of `*count` edges, unless it is the last one again. */
static void extend(vec2 *chain, size_t *count, vec2 point)
{
    if (!bzr_same_point(chain[*count], point))
        chain[++*count] = point;
}

static bezier_status find_corners(const char *call, const bzr_input *in, const vec2 *chain,
                                  size_t edges, double corner_angle, double tolerance,
                                  unsigned char *kinds)
{
    bzr_polygon polygon = {.count = edges + !in->closed,
                           .points = chain,
                           .closed = in->closed,
                           .scale = in->frame.scale,
                           .radius =
                               CORNER_RADIUS * bzr_min(tolerance * in->frame.scale, BZR_COARSEST)};
    return bzr_find_corners(call, &polygon, corner_angle, kinds);
}

BZR_INLINE vec2 point_on_edge(const bzr_input *in, size_t edge, double fraction)
{
    if (bzr_edge_is_line(in, edge))
        return bzr_input_vertex(in, edge) +
               (bzr_input_vertex(in, edge + 1) - bzr_input_vertex(in, edge)) * fraction;
    bzr_segment_buffer buffer;
    bzr_homogeneous curve = bzr_homogenise(bzr_edge_controls(in, edge, &buffer), buffer.points);
    return bzr_place_at(&curve, fraction).point;
}

/* Progress is like arc length, but ignores jitter. It grows with the distance from an *anchor*,
 * which moves up to the input whenever that gets beyond the jitter's radius. */
static void measure_progress(bzr_input *in)
{
    vec2 anchor = bzr_input_vertex(in, 0), last = anchor;
    double at_anchor = 0, progress = in->progress[0] = 0;
    for (size_t i = 0; i < in->count; i++) {
        for (int left = bzr_edge_is_line(in, i) ? 1 : LENGTH_STEPS; left-- > 0;) {
            vec2 point = left ? point_on_edge(in, i, 1 - (double)left / LENGTH_STEPS)
                              : bzr_input_vertex(in, i + 1);
            double distance = bzr_length_of(point - anchor),
                   creep = JITTER_FRACTION * bzr_length_of(point - last);
            last = point;
            at_anchor += creep;
            progress = bzr_max(progress + creep, at_anchor + distance);
            if (distance > JITTER * in->limit) {
                anchor = point;
                at_anchor = progress;
            }
        }
        in->progress[i + 1] = progress;
    }
}

bezier_status bzr_read_points(const char *call, size_t count, const vec2 *points, bool closed,
                              double corner_angle, double tolerance, bzr_input *input)
{
    TRY(open_input(call, count, closed, bzr_max_norm_of(points, count), tolerance, input));
    input->vertices[0] = points[0];
    for (size_t i = 1; i < count; i++)
        extend(input->vertices, &input->count, points[i]);
    if (closed)
        extend(input->vertices, &input->count, points[0]);
    memset(input->kinds, BZR_JOINT, input->count + 1);
    measure_progress(input);
    return find_corners(call, input, input->vertices, input->count, corner_angle, tolerance,
                        input->kinds);
}

/* ---- Contours ---- */

static vec2 control_point(const bzr_input *in, const bezier_curve *curve, size_t i)
{
    return bzr_points(curve)[i] * in->frame.scale;
}

/* The sizes of a curve's first and second derivatives at an end. */
static vec2 derivatives_at(const bzr_input *in, const bezier_curve *curve, bool last)
{
    size_t n = curve->degree;
    vec2 end = control_point(in, curve, last ? n : 0),
         next = control_point(in, curve, last ? n - 1 : 1);
    vec2 bend =
        n > 1 ? control_point(in, curve, last ? n - 2 : 2) - next - (next - end) : (vec2){0, 0};
    return (vec2){bzr_length_of(next - end), bzr_length_of(bend) * (double)(n - 1)} * (double)n;
}

/* Where one curve was cut in two, the speeds on both sides are as their spans, and the
 * accelerations as the squares of those. The larger of the two has more digits, and only one
 * vanishes at a cusp. */
static double span_ratio_of(const bzr_input *in, const bezier_curve *before,
                            const bezier_curve *after)
{
    vec2 old = derivatives_at(in, before, true),
         ratios = derivatives_at(in, after, false) / (old + DBL_MIN);
    return old[0] >= old[1] ? ratios[0] : sqrt(ratios[1]);
}

static void describe_edges(bzr_input *in)
{
    vec2 arrived = {0, 0};
    for (size_t i = 0; i < in->count; i++) {
        bzr_input_edge *e = in->edges + i;
        double floor = in->floor * in->frame.unit, handle;
        vec2 leaving = bzr_end_tangent(e->curve, false, floor, &handle),
             arriving = bzr_end_tangent(e->curve, true, floor, &handle);
        bool degenerate = bzr_is_zero(leaving) || bzr_is_zero(arriving);
        arrived = degenerate ? arrived : arriving;
        e->leaving = degenerate ? (vec2){0, 0} : leaving;
        e->arriving = arrived;
        e->span_ratio =
            i == 0 || bzr_edge_is_line(in, i) ? 1 : span_ratio_of(in, e[-1].curve, e->curve);
    }
    /* Degenerate edges at the start of a closed contour follow its last edge. In an open one they
     * arrive as the first proper edge leaves. */
    size_t degenerate = 0;
    while (degenerate < in->count && bzr_is_zero(in->edges[degenerate].leaving))
        degenerate++;
    if (!in->closed && degenerate < in->count)
        arrived = in->edges[degenerate].leaving;
    for (size_t i = 0; i < degenerate; i++)
        in->edges[i].arriving = arrived;
}

/* Lists the edges and vertices, and finds the corners on the polygon of all control points. */
static bezier_status read_segments(const char *call, const bezier_path *path, size_t contour,
                                   double corner_angle, double tolerance, vec2 *polygon,
                                   unsigned char *kinds, bzr_input *in)
{
    size_t first = bzr_contour_start(path, contour), legs = 0, edges = 0;
    polygon[0] = bzr_start_point(bzr_segment(path, first));
    kinds[0] = BZR_JOINT;
    for (size_t i = first; i < path->contours[contour].end; i++) {
        const bezier_curve *curve = bzr_segment(path, i);
        size_t before = legs;
        for (size_t k = 1; k <= curve->degree; k++)
            extend(polygon, &legs, bzr_points(curve)[k]);
        if (legs > before)
            in->edges[edges++] = (bzr_input_edge){.curve = curve};
        kinds[legs] = BZR_JOINT;
    }
    in->count = edges;
    TRY(find_corners(call, in, polygon, legs, corner_angle, tolerance, kinds));
    for (size_t i = 0, vertex = 0; i <= legs; i++)
        if (kinds[i] != BZR_NO_JOINT) {
            in->vertices[vertex] = polygon[i];
            in->kinds[vertex++] = kinds[i];
        }
    describe_edges(in);
    measure_progress(in);
    return BEZIER_OK;
}

bezier_status bzr_read_contour(const char *call, const bezier_path *path, size_t contour,
                               double corner_angle, double tolerance, bzr_input *input)
{
    size_t first = bzr_contour_start(path, contour), end = path->contours[contour].end, points = 1;
    double magnitude = bzr_box_magnitude(bzr_box_of_segments(path, first, end));
    for (size_t i = first; i < end; i++)
        points += bzr_segment(path, i)->degree;
    TRY(open_input(call, end - first, path->contours[contour].closed, magnitude, tolerance, input));
    TRY(BZR_ALLOCATE(call, input->edges, end - first, sizeof *input->edges));
    vec2 *polygon;
    TRY(BZR_ALLOCATE(call, polygon, points, sizeof *polygon + 1));
    unsigned char *kinds = memset(polygon + points, BZR_NO_JOINT, points);
    bezier_status status =
        read_segments(call, path, contour, corner_angle, tolerance, polygon, kinds, input);
    free(polygon);
    return status;
}

/* ---- Samples ---- */

size_t bzr_vertex_at(const bzr_input *input, size_t low, size_t high, double progress)
{
    for (size_t count = high - low + 1; count > 1; count -= count / 2)
        low += input->progress[low + count / 2] <= progress ? count / 2 : 0;
    return low;
}

double bzr_span_of(const bzr_input *input, size_t from, size_t to)
{
    double sum = 1, span = 1;
    for (size_t edge = from + 1; edge < to; edge++) {
        span = bzr_next_span(input, edge, span);
        sum += span;
    }
    return sum;
}

/* Turns rising places, which count edges from `from`, into parameters of the one cubic that those
 * edges may have come from. */
static void parametrise_places(const bzr_input *in, size_t from, size_t to, size_t count,
                               double *places)
{
    double whole = in->edges ? bzr_span_of(in, from, to) : (double)(to - from), sum = 0, span = 1;
    for (size_t i = 0, passed = 0; i < count; i++) {
        for (; in->edges && places[i] > (double)(passed + 1); passed++) {
            sum += span;
            span = bzr_next_span(in, from + passed + 1, span);
        }
        places[i] = (sum + (places[i] - (double)passed) * span) / whole;
    }
}

void bzr_sample_input(const bzr_input *input, size_t from, size_t to, bzr_cubic_task *task,
                      double *guess)
{
    const double *progress = input->progress;
    task->count = BZR_MOST_FITTED_POINTS;
    for (size_t i = 0; i < task->count; i++) {
        /* Closer together near the ends, like Chebyshev's nodes, which evens out the error. */
        double even = (double)(i + 1) / (BZR_MOST_FITTED_POINTS + 1);
        double fraction = (even + even * even * (3 - 2 * even)) / 2;
        double wanted = progress[from] + (progress[to] - progress[from]) * fraction;
        size_t edge = bzr_vertex_at(input, from, to - 1, wanted);
        double part =
            bzr_min((wanted - progress[edge]) / (progress[edge + 1] - progress[edge] + DBL_MIN), 1);
        task->points[i] = point_on_edge(input, edge, part);
        guess[i] = (double)(edge - from) + part;
    }
    parametrise_places(input, from, to, task->count, guess);
}
