/* The builder, through which every path is made. A call that makes one opens a builder on its
 * stack, draws, and concludes. Nothing here checks its arguments; commands.c does that for users.
 */
#ifndef BZR_PATH_BUILDER_H
#define BZR_PATH_BUILDER_H

#include "path.h"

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
    bool moved;     /* nothing has followed the last move */
    bool drawing;   /* the last contour takes further segments */
    double start[2], point[2];
    /* Room for about a hundred cubics, which holds most glyphs and icons, in 10 KB of stack. */
    double segment_room[1024];
    size_t offset_room[128];
    bzr_contour contour_room[32];
};

void bzr_builder_open(const char *call, bezier_builder *b);

/* Makes the path if `status` is BEZIER_OK, and frees the scratch either way. */
bezier_status bzr_builder_conclude(bezier_builder *b, bezier_status status, bezier_path **out);

/* Makes room for segments of so many bytes in all, so that drawing them cannot fail. */
bezier_status bzr_reserve(bezier_builder *b, size_t count, size_t bytes);

typedef struct {
    size_t segments, contours;
    uint64_t bytes; /* of the segments */
} bzr_path_size;

/* Gives a new builder the very block that a path of this size will take, so that nothing is copied
 * as it grows or concludes. A wrong size costs only time. */
bezier_status bzr_expect(bezier_builder *b, bzr_path_size size);

void bzr_move(bezier_builder *b, const double *point);

/* Draws from the present point through `degree` further ones. `weights` may be NULL. */
bezier_status bzr_draw(bezier_builder *b, size_t degree, const double *points,
                       const double *weights);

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
