#include "builder.h"

void bzr_builder_open(const char *call, bezier_builder *b)
{
    b->call = call;
    BZR_START_IN(b->segments, b->segment_buffer);
    BZR_START_IN(b->offsets, b->offset_buffer);
    BZR_START_IN(b->contours, b->contour_buffer);
    b->segments.count = BZR_PATH_HEADER;
    b->has_point = b->moved = b->drawing = false;
    b->start = b->point = (vec2){0, 0};
}

BZR_INLINE bezier_status reserve(bezier_builder *b, size_t count, size_t bytes)
{
    TRY(BZR_RESERVE(b->call, b->segments, bytes));
    TRY(BZR_RESERVE(b->call, b->offsets, count));
    return BZR_RESERVE(b->call, b->contours, !b->drawing);
}

bezier_status bzr_expect(bezier_builder *b, bzr_path_size size)
{
    uint64_t bytes = size.bytes + (uint64_t)size.segments * sizeof(size_t) +
                     (uint64_t)size.contours * sizeof(bzr_contour);
    TRY(reserve(b, size.segments, bytes < PTRDIFF_MAX ? (size_t)bytes : PTRDIFF_MAX));
    return BZR_RESERVE(b->call, b->contours, size.contours);
}

bezier_status bzr_reserve(bezier_builder *b, size_t count, size_t bytes)
{
    return reserve(b, count, bytes);
}

void bzr_move(bezier_builder *b, vec2 point)
{
    b->start = b->point = point;
    b->has_point = b->moved = true;
    b->drawing = false;
}

bezier_status bzr_draw(bezier_builder *b, size_t degree, const vec2 *points, const double *weights)
{
    TRY(reserve(b, 1, bzr_curve_bytes(2, degree, weights != NULL)));
    if (degree == 1 && !weights)
        bzr_draw_reserved(b, 1, points, NULL);
    else if (degree == 3 && !weights)
        bzr_draw_reserved(b, 3, points, NULL);
    else
        bzr_draw_reserved(b, degree, points, weights);
    return BEZIER_OK;
}

bezier_status bzr_draw_curve(bezier_builder *b, const bezier_curve *curve)
{
    return curve->degree ? bzr_draw(b, curve->degree, bzr_points(curve) + 1, bzr_weights(curve))
                         : bzr_draw_line(b, bzr_start_point(curve));
}

bezier_status bzr_draw_made(bezier_builder *b, bezier_status status, bezier_curve *curve, bool move)
{
    TRY(bzr_on_behalf(b->call, status));
    if (move)
        bzr_move(b, bzr_start_point(curve));
    status = bzr_draw_curve(b, curve);
    bezier_curve_destroy(curve);
    return status;
}

bezier_status bzr_close(bezier_builder *b)
{
    if (!b->drawing && !b->moved)
        return BEZIER_OK;
    if (b->moved || !bzr_same_point(b->point, b->start))
        TRY(bzr_draw_line(b, b->start));
    bzr_last_contour(b)->closed = true;
    b->drawing = false;
    return BEZIER_OK;
}

bezier_status bzr_draw_contour(bezier_builder *b, const bezier_path *path, size_t contour)
{
    size_t first = bzr_contour_start(path, contour);
    bzr_move(b, bzr_start_point(bzr_segment(path, first)));
    for (size_t i = first; i < path->contours[contour].end; i++)
        TRY(bzr_draw_curve(b, bzr_segment(path, i)));
    return path->contours[contour].closed ? bzr_close(b) : BEZIER_OK;
}

/* With `adopt`, the builder's segments, which are on the heap, become the path without being
 * copied. All three lists are in memory at once, so the sum of their sizes cannot overflow. */
static bezier_status make_path(const char *call, const bezier_builder *b, bool adopt,
                               bezier_path **out)
{
    size_t offset_bytes = b->offsets.count * sizeof(size_t),
           contour_bytes = b->contours.count * sizeof(bzr_contour);
    size_t bytes = b->segments.count + offset_bytes + contour_bytes;
    bezier_path *path = *out = adopt ? realloc(b->segments.at, bytes) : malloc(bytes);
    if (!path)
        return FAIL(call, BEZIER_ERROR_NO_MEMORY, "no memory for a path of %zu bytes", bytes);
    char *start = (char *)path, *end = start + b->segments.count;
    if (!adopt)
        memcpy(start + BZR_PATH_HEADER, b->segments.at + BZR_PATH_HEADER,
               b->segments.count - BZR_PATH_HEADER);
    path->segments = start;
    path->offsets = memcpy(end, b->offsets.at, offset_bytes);
    path->contours = memcpy(end + offset_bytes, b->contours.at, contour_bytes);
    path->segment_count = b->offsets.count;
    path->contour_count = b->contours.count;
    return BEZIER_OK;
}

static void release_all(const bezier_builder *b)
{
    BZR_FREE(b->segments);
    BZR_FREE(b->offsets);
    BZR_FREE(b->contours);
}

void bzr_builder_clear(bezier_builder *b)
{
    release_all(b);
    bzr_builder_open(b->call, b);
}

bezier_status bzr_builder_conclude(bezier_builder *b, bezier_status status, bezier_path **out)
{
    if (status == BEZIER_OK)
        status = make_path(b->call, b, !b->segments.in_buffer, out);
    if (status == BEZIER_OK)
        b->segments.in_buffer = true; /* any block on the heap is now the path's */
    release_all(b);
    return status;
}

bezier_status bezier_builder_create(bezier_builder **out)
{
    REQUIRE(out);
    TRY(BZR_ALLOCATE(__func__, *out, 1, sizeof **out));
    bzr_builder_open(__func__, *out);
    return BEZIER_OK;
}

void bezier_builder_destroy(bezier_builder *builder)
{
    if (builder)
        release_all(builder);
    free(builder);
}

bezier_status bezier_builder_make_path(const bezier_builder *builder, bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(builder);
    return make_path(__func__, builder, false, out);
}
