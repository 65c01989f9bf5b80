#include "builder.h"

/* The segments start after room for a path's own fields, with a double's alignment. */
enum { HEADER = (sizeof(bezier_path) + 7) / 8 * 8 };

void bzr_builder_open(const char *call, bezier_builder *b)
{
    b->call = call;
    b->segments = (bzr_buffer){(char *)b->segment_room, HEADER, sizeof b->segment_room, false};
    b->offsets = (bzr_buffer){(char *)b->offset_room, 0, sizeof b->offset_room, false};
    b->contours = (bzr_buffer){(char *)b->contour_room, 0, sizeof b->contour_room, false};
    b->has_point = b->moved = b->drawing = false;
    b->start[0] = b->start[1] = b->point[0] = b->point[1] = 0;
}

static void release(const bzr_buffer *buffer)
{
    if (buffer->on_heap)
        free(buffer->start);
}

static bezier_status enlarge(const char *call, bzr_buffer *buffer, uint64_t wanted)
{
    if (wanted <= buffer->capacity)
        return BEZIER_OK;
    size_t capacity = (size_t)wanted;
    /* The limit lets a path's three buffers be doubled and summed without overflow. */
    char *larger = wanted > SIZE_MAX / 4 ? NULL
                   : buffer->on_heap     ? realloc(buffer->start, capacity)
                                         : malloc(capacity);
    if (!larger)
        return FAIL(call, BEZIER_ERROR_NO_MEMORY, "no memory for a path of over %zu bytes",
                    buffer->size);
    if (!buffer->on_heap)
        memcpy(larger, buffer->start, buffer->size);
    *buffer = (bzr_buffer){larger, buffer->size, capacity, true};
    return BEZIER_OK;
}

static BZR_COLD bezier_status grow(const char *call, bzr_buffer *buffer, size_t bytes)
{
    return enlarge(call, buffer, 2 * (uint64_t)buffer->capacity + bytes);
}

bezier_status bzr_expect(bezier_builder *b, bzr_path_size size)
{
    uint64_t offsets = (uint64_t)size.segments * sizeof(size_t);
    uint64_t contours = (uint64_t)size.contours * sizeof(bzr_contour);
    TRY(enlarge(b->call, &b->segments, HEADER + size.bytes + offsets + contours));
    TRY(enlarge(b->call, &b->offsets, offsets));
    return enlarge(b->call, &b->contours, contours);
}

BZR_INLINE bezier_status reserve(bezier_builder *b, size_t count, size_t bytes)
{
    if (b->segments.capacity - b->segments.size < bytes)
        TRY(grow(b->call, &b->segments, bytes));
    if (b->offsets.capacity - b->offsets.size < count * sizeof(size_t))
        TRY(grow(b->call, &b->offsets, count * sizeof(size_t)));
    bool needs_contour = !b->drawing && b->contours.size == b->contours.capacity;
    return needs_contour ? grow(b->call, &b->contours, 0) : BEZIER_OK;
}

bezier_status bzr_reserve(bezier_builder *b, size_t count, size_t bytes)
{
    return reserve(b, count, bytes);
}

void bzr_move(bezier_builder *b, const double *point)
{
    b->start[0] = b->point[0] = point[0];
    b->start[1] = b->point[1] = point[1];
    b->has_point = b->moved = true;
    b->drawing = false;
}

bezier_status bzr_draw(bezier_builder *b, size_t degree, const double *points,
                       const double *weights)
{
    TRY(reserve(b, 1, bzr_curve_bytes(2, degree, weights != NULL)));
    bzr_draw_reserved(b, degree, points, weights);
    return BEZIER_OK;
}

bezier_status bzr_draw_curve(bezier_builder *b, const bezier_curve *curve)
{
    return curve->degree ? bzr_draw(b, curve->degree, curve->points + 2, bzr_weights(curve))
                         : bzr_draw(b, 1, curve->points, NULL);
}

bezier_status bzr_draw_made(bezier_builder *b, bezier_status status, bezier_curve *curve, bool move)
{
    TRY(bzr_on_behalf(b->call, status));
    if (move)
        bzr_move(b, curve->points);
    status = bzr_draw_curve(b, curve);
    bezier_curve_destroy(curve);
    return status;
}

bezier_status bzr_close(bezier_builder *b)
{
    if (!b->drawing && !b->moved)
        return BEZIER_OK;
    if (b->moved || !bzr_same_point(b->point, b->start))
        TRY(bzr_draw(b, 1, b->start, NULL));
    bzr_last_contour(b)->closed = true;
    b->drawing = false;
    return BEZIER_OK;
}

bezier_status bzr_draw_contour(bezier_builder *b, const bezier_path *path, size_t contour)
{
    size_t first = bzr_contour_start(path, contour);
    bzr_move(b, bzr_segment(path, first)->points);
    for (size_t i = first; i < path->contours[contour].end; i++)
        TRY(bzr_draw_curve(b, bzr_segment(path, i)));
    return path->contours[contour].closed ? bzr_close(b) : BEZIER_OK;
}

static void *append(char **next, const bzr_buffer *buffer)
{
    *next += buffer->size;
    return memcpy(*next - buffer->size, buffer->start, buffer->size);
}

/* With `adopt`, the builder's segments, which are on the heap, become the path without being
 * copied. */
static bezier_status make_path(const char *call, const bezier_builder *b, bool adopt,
                               bezier_path **out)
{
    size_t bytes = b->segments.size + b->offsets.size + b->contours.size;
    bezier_path *path = *out = adopt ? realloc(b->segments.start, bytes) : malloc(bytes);
    if (!path)
        return FAIL(call, BEZIER_ERROR_NO_MEMORY, "no memory for a path of %zu bytes", bytes);
    char *start = (char *)path, *next = start + b->segments.size;
    if (!adopt)
        memcpy(start + HEADER, b->segments.start + HEADER, b->segments.size - HEADER);
    path->segments = start;
    path->offsets = append(&next, &b->offsets);
    path->contours = append(&next, &b->contours);
    path->segment_count = b->offsets.size / sizeof(size_t);
    path->contour_count = b->contours.size / sizeof(bzr_contour);
    return BEZIER_OK;
}

static void release_all(const bezier_builder *b)
{
    release(&b->segments);
    release(&b->offsets);
    release(&b->contours);
}

void bzr_builder_clear(bezier_builder *b)
{
    release_all(b);
    bzr_builder_open(b->call, b);
}

bezier_status bzr_builder_conclude(bezier_builder *b, bezier_status status, bezier_path **out)
{
    if (status == BEZIER_OK)
        status = make_path(b->call, b, b->segments.on_heap, out);
    if (status == BEZIER_OK)
        b->segments.on_heap = false;
    release_all(b);
    return status;
}

bezier_status bezier_builder_create(bezier_builder **out)
{
    REQUIRE(out);
    *out = malloc(sizeof **out);
    if (!*out)
        return FAIL(__func__, BEZIER_ERROR_NO_MEMORY, "no memory for a builder");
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
