/* Points, or a contour of a path, made ready for fitting. Edges of no length are left out.
 *
 * All but `vertices` and the curves is local to a drawing frame. The limit is then over 2^-43, so
 * squares neither overflow nor underflow where it matters. */
#ifndef BZR_FIT_INPUT_H
#define BZR_FIT_INPUT_H

#include "approximate/fit_cubic.h"
#include "corners.h"
#include "path/path.h"
#include "plane/segment.h"

/* A path's segment. One that is shorter than the floor is *degenerate*, and has no direction. */
typedef struct {
    const bezier_curve *curve;
    vec2 leaving;      /* the unit tangent at its start; 0 if it is degenerate */
    vec2 arriving;     /* the same at its end; if it is degenerate, that of the edge before it */
    double span_ratio; /* its span over that of the edge before it */
} bzr_input_edge;

typedef struct {
    size_t count; /* of edges; there is one more vertex, which repeats the first if it is closed */
    bool closed;
    vec2 *vertices;
    double *progress;      /* for each vertex: the length up to it, without that of jitter */
    double *scratch;       /* a number for each vertex */
    unsigned char *kinds;  /* for each vertex, from corners.h */
    bzr_input_edge *edges; /* NULL for points */
    bzr_frame frame;
    double floor, limit;
    double least_handle; /* at a smooth joint; 3/4 of it is within the tolerance */
} bzr_input;

/* These take checked arguments and at least one point. Close the input even if they fail. */
bezier_status bzr_read_points(const char *call, size_t count, const vec2 *points, bool closed,
                              double corner_angle, double tolerance, bzr_input *input);
bezier_status bzr_read_contour(const char *call, const bezier_path *path, size_t contour,
                               double corner_angle, double tolerance, bzr_input *input);

void bzr_input_close(bzr_input *input);

BZR_INLINE vec2 bzr_input_vertex(const bzr_input *input, size_t index)
{
    return input->vertices[index] * input->frame.scale;
}

BZR_INLINE bool bzr_edge_is_line(const bzr_input *input, size_t edge)
{
    return !input->edges || input->edges[edge].curve->degree == 1;
}

BZR_INLINE bool bzr_is_degenerate(const bzr_input *input, size_t edge)
{
    return input->edges && bzr_is_zero(input->edges[edge].leaving);
}

/* The unit vector along `v`, or 0 if that is no longer than the floor. */
BZR_INLINE vec2 bzr_direction_of(const bzr_input *input, vec2 v)
{
    double length = bzr_length_of(v);
    return length > input->floor ? v / length : (vec2){0, 0};
}

/* An edge in the frame, whether it is a path's or lies between two points. */
BZR_INLINE bzr_controls bzr_edge_controls(const bzr_input *input, size_t edge,
                                          bzr_segment_buffer *buffer)
{
    bzr_controls given = bzr_edge_is_line(input, edge)
                             ? (bzr_controls){1, input->vertices + edge, NULL}
                             : bzr_controls_of(input->edges[edge].curve);
    return bzr_localise(given, &input->frame, buffer->points, buffer->weights);
}

/* The last vertex in [low, high] whose progress is at most this, or else `low`. */
size_t bzr_vertex_at(const bzr_input *input, size_t low, size_t high, double progress);

/* Suppose that the edges were cut from one cubic, or sampled evenly from one. An edge's *span* is
 * then the length of its interval of parameters. These give an edge's span from that of the edge
 * before it, and the sum of the spans between two vertices if the first is 1. The clamp keeps sums
 * finite. */
BZR_INLINE double bzr_next_span(const bzr_input *input, size_t edge, double span)
{
    const double most = 0x1p100;
    return bzr_clamp(span * input->edges[edge].span_ratio, 1 / most, most);
}

double bzr_span_of(const bzr_input *input, size_t from, size_t to); /* of a path's edges */

/* Gives a task its points, from between two vertices, and `guess` their parameters by the edges'
 * spans. */
void bzr_sample_input(const bzr_input *input, size_t from, size_t to, bzr_cubic_task *task,
                      double *guess);

#endif
