/* The path handle, and the builder through which every path is made. */
#ifndef BZR_PATH_PATH_H
#define BZR_PATH_PATH_H

#include "measure/measure.h"

/* The most segments or vertices that a tolerance or a dash pattern may ask for. */
enum { BZR_MOST_MADE = 1 << 24 };

typedef struct {
    size_t end; /* one past its last segment */
    bool closed;
} bzr_contour;

/* One allocation: these fields, the segments back to back, the offsets and the contours. */
struct bezier_path {
    size_t segment_count, contour_count;
    const size_t *offsets;
    const bzr_contour *contours;
    const char *segments; /* what the offsets count from */
};

BZR_INLINE const bezier_curve *bzr_segment(const bezier_path *path, size_t index)
{
    return (const bezier_curve *)(const void *)(path->segments + path->offsets[index]);
}

BZR_INLINE size_t bzr_contour_start(const bezier_path *path, size_t contour)
{
    return contour ? path->contours[contour - 1].end : 0;
}

BZR_INLINE const double *bzr_end_point(const bezier_curve *curve)
{
    return curve->points + 2 * (size_t)curve->degree;
}

BZR_INLINE bool bzr_same_point(const double *p, const double *q)
{
    return p[0] == q[0] && p[1] == q[1];
}

/* Bytes that start in room of their own, so that a small path needs no scratch from the heap. */
typedef struct {
    char *start;
    size_t size, capacity;
    bool on_heap;
} bzr_buffer;

struct bezier_builder {
    const char *call; /* for messages */
    bzr_buffer segments, offsets, contours;
    bool has_point; /* after the first move */
    bool drawing;   /* the last contour takes further segments */
    double start[2], point[2];
    double segment_room[1024];
    size_t offset_room[128];
    bzr_contour contour_room[32];
};

void bzr_builder_open(const char *call, bezier_builder *b);

/* Makes the path if `status` is BEZIER_OK, and frees the scratch either way. */
bezier_status bzr_builder_conclude(bezier_builder *b, bezier_status status, bezier_path **out);

/* Makes room for segments of so many bytes in all, so that drawing them cannot fail. */
bezier_status bzr_reserve(bezier_builder *b, size_t count, size_t bytes);

void bzr_move(bezier_builder *b, const double *point);

/* Draws from the present point through `degree` further ones. `weights` may be NULL. */
bezier_status bzr_draw(bezier_builder *b, size_t degree, const double *points,
                       const double *weights);

/* Draws a curve as if it started at the present point. */
bezier_status bzr_draw_curve(bezier_builder *b, const bezier_curve *curve);

/* The same for a curve that another call has just made, or failed to; frees it. */
bezier_status bzr_draw_made(bezier_builder *b, bezier_status status, bezier_curve *curve,
                            bool move);

typedef struct {
    double radius_x, radius_y, radians;
    bool large, positive;
    double end[2];
} bzr_svg_arc;

bezier_status bzr_draw_arc(bezier_builder *b, bzr_svg_arc arc);
bezier_status bzr_close(bezier_builder *b);

/* Draws one contour of a path as it is. */
bezier_status bzr_draw_contour(bezier_builder *b, const bezier_path *path, size_t contour);

/* Draws a curve as polynomials of at most this degree, 2 or 3. */
bezier_status bzr_draw_approximation(bezier_builder *b, const bezier_curve *curve, size_t degree,
                                     double tolerance);
bezier_status bzr_approximate(const char *call, const bezier_path *path, size_t degree,
                              double tolerance, bezier_path **out);

#endif
