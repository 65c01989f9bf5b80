/* The builder, through which paths are made. A call that makes one opens a builder on its stack,
 * draws, and concludes. Nothing here checks its arguments; commands.c does that for users. */
#ifndef BZR_PATH_BUILDER_H
#define BZR_PATH_BUILDER_H

#include "base/list.h"
#include "path.h"

struct bezier_builder {
    const char *call;        /* for messages */
    BZR_LIST(char) segments; /* after room for a path's own fields */
    BZR_LIST(size_t) offsets;
    BZR_LIST(bzr_contour) contours;
    bool has_point; /* after the first move */
    bool moved;     /* nothing has followed the last move */
    bool drawing;   /* the last contour takes further segments */
    vec2 start, point;
    /* Room for about a hundred cubics, which holds most glyphs and icons, in 10 KB of stack. */
    _Alignas(double) char segment_buffer[8192];
    size_t offset_buffer[128];
    bzr_contour contour_buffer[32];
};

void bzr_builder_open(const char *call, bezier_builder *b);

/* Makes the path if `status` is BEZIER_OK, and frees the scratch either way. */
bezier_status bzr_builder_conclude(bezier_builder *b, bezier_status status, bezier_path **out);

/* Forgets all that is drawn, and frees the scratch. */
void bzr_builder_clear(bezier_builder *b);

/* Makes room for segments of so many bytes in all, so that drawing them cannot fail. */
bezier_status bzr_reserve(bezier_builder *b, size_t count, size_t bytes);

typedef struct {
    size_t segments, contours;
    uint64_t bytes; /* of the segments */
} bzr_path_size;

/* Gives a new builder the very block that a path of this size will take, so that nothing is copied
 * as it grows or concludes. A wrong size costs only time. */
bezier_status bzr_expect(bezier_builder *b, bzr_path_size size);

void bzr_move(bezier_builder *b, vec2 point);

/* Draws from the present point through `degree` further ones. `weights` may be NULL. */
bezier_status bzr_draw(bezier_builder *b, size_t degree, const vec2 *points, const double *weights);

BZR_INLINE bezier_status bzr_draw_line(bezier_builder *b, vec2 end)
{
    return bzr_draw(b, 1, &end, NULL);
}

BZR_INLINE bzr_contour *bzr_last_contour(const bezier_builder *b)
{
    return b->contours.at + b->contours.count - 1;
}

/* The same into reserved space, for loops that draw many segments of known degrees. */
BZR_INLINE void bzr_draw_reserved(bezier_builder *b, size_t degree, const vec2 *points,
                                  const double *weights)
{
    bezier_curve *curve = (bezier_curve *)(void *)(b->segments.at + b->segments.count);
    *curve = (bezier_curve){2, (uint16_t)degree, weights != NULL};
    vec2 *own = bzr_as_vectors(curve->points);
    own[0] = b->point;
    for (size_t i = 0; i < degree; i++)
        own[i + 1] = b->point = points[i];
    if (weights)
        memcpy(own + degree + 1, weights, (degree + 1) * sizeof(double));

    b->offsets.at[b->offsets.count++] = b->segments.count;
    b->segments.count += bzr_curve_bytes(2, degree, weights != NULL);
    b->contours.count += !b->drawing;
    *bzr_last_contour(b) = (bzr_contour){b->offsets.count, false};
    b->moved = false;
    b->drawing = true;
}

/* Draws a curve as if it started at the present point. */
bezier_status bzr_draw_curve(bezier_builder *b, const bezier_curve *curve);

/* The same for a curve that another call has just made, or failed to; frees it. */
bezier_status bzr_draw_made(bezier_builder *b, bezier_status status, bezier_curve *curve,
                            bool move);

/* Straight after a move, this makes a contour of one line of no length. */
bezier_status bzr_close(bezier_builder *b);

/* Draws one contour of a path as it is. */
bezier_status bzr_draw_contour(bezier_builder *b, const bezier_path *path, size_t contour);

#endif
