/* A polyline in the making. Every segment is checked against a guaranteed bound; estimates only
 * choose where to try. polyline_plan.c spaces the vertices by the curvature, which serves most
 * curves. Any other, or a planned segment that fails, is *covered*: each segment is made about as
 * long as the bound of deviation.h allows. */
#ifndef BZR_MEASURE_POLYLINE_H
#define BZR_MEASURE_POLYLINE_H

#include "deviation.h"

/* Vertices that are checked and evaluated together, to fill the vector kernels. */
enum { BZR_VERTEX_RUN = 64 };

typedef struct {
    const char *call;
    bzr_gauge *gauge;
    double limit; /* for each segment's deviation, in the gauge's unit */
    size_t capacity, count;
    double *t, *points;
    size_t waiting; /* parameters in `run`, which are counted but not yet written */
    double run[BZR_VERTEX_RUN];
} bzr_polyline;

/* Starts at t = 0, with the fields before `limit` already set. */
BZR_INLINE void bzr_start_polyline(bzr_polyline *line, double limit, size_t capacity, double *t,
                                   double *points)
{
    line->limit = limit;
    line->capacity = capacity;
    line->t = t;
    line->points = points;
    line->count = line->waiting = 1;
    line->run[0] = 0;
}

/* Writes the vertices that wait. */
void bzr_flush_vertices(bzr_polyline *line);

BZR_INLINE void bzr_extend_polyline(bzr_polyline *line, double t)
{
    if (line->waiting == BZR_VERTEX_RUN)
        bzr_flush_vertices(line);
    line->run[line->waiting++] = t;
    line->count++;
}

/* Adds the vertices after `from`, up to and with `end`. */
bezier_status bzr_cover_with_chords(bzr_polyline *line, double from, double end);

#endif
