/* Lengths and boxes of a batch. Each curve is copied into one handle, for the single call. */
#include "core/many.h"
#include "measure.h"

/* The header promises no allocation up to so many coordinates, which take 2 KB of stack. */
enum { LOCAL_COORDINATES = 256 };

typedef union {
    bezier_curve curve;
    char bytes[sizeof(bezier_curve) + LOCAL_COORDINATES * sizeof(double)];
} curve_buffer;

typedef struct {
    bezier_curve *curve; /* in the buffer, or on the heap */
    size_t size;         /* its coordinates */
} holder;

static bezier_status check_shape(const char *call, size_t dimension, size_t degree)
{
    TRY(bzr_check_dimension(call, dimension));
    return bzr_check_measurable_degree(call, degree);
}

static bezier_status open_holder(const char *call, size_t dimension, size_t degree,
                                 curve_buffer *buffer, holder *h)
{
    h->size = bzr_size(dimension, degree);
    if (h->size > LOCAL_COORDINATES)
        return bzr_curve_allocate(call, dimension, degree, false, &h->curve);
    buffer->curve = (bezier_curve){.dimension = (uint16_t)dimension, .degree = (uint16_t)degree};
    h->curve = &buffer->curve;
    return BEZIER_OK;
}

static void close_holder(holder *h)
{
    if (h->size > LOCAL_COORDINATES)
        free(h->curve);
}

BZR_INLINE bezier_status copy_finite(const char *call, const double *from, size_t size, double *to)
{
    memcpy(to, from, size * sizeof *to);
    return bzr_all_finite(from, size)
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_NOT_FINITE, "its points are not finite");
}

/* A plane cubic is copied by a few moves, where a call of memcpy would cost half as much as its
 * box. */
BZR_INLINE bezier_status hold(const char *call, const double *points, size_t item, holder *h)
{
    const size_t cubic = bzr_size(2, 3);
    return h->size == cubic ? copy_finite(call, points + item * cubic, cubic, h->curve->points)
                            : copy_finite(call, points + item * h->size, h->size, h->curve->points);
}

bezier_status bezier_batch_length(size_t count, size_t dimension, size_t degree,
                                  const double *points, double tolerance, double *lengths)
{
    TRY(check_shape(__func__, dimension, degree));
    TRY(bzr_check_tolerance(__func__, tolerance));
    REQUIRE_COLUMNS(__func__, count, BZR_IN(points, bzr_size(dimension, degree)),
                    BZR_OUT(lengths, 1));
    curve_buffer buffer;
    holder h;
    TRY(open_holder(__func__, dimension, degree, &buffer, &h));
    bzr_first_failure first = {.status = BEZIER_OK};
    for (size_t i = 0; i < count; i++)
        if (bzr_item_fails(&first, i, hold(__func__, points, i, &h)) ||
            bzr_item_fails(&first, i, bezier_curve_length(h.curve, 0, 1, tolerance, lengths + i)))
            bzr_mark_failed(lengths, i, 1);
    close_holder(&h);
    return bzr_report_items(__func__, &first);
}

bezier_status bezier_batch_bounds(size_t count, size_t dimension, size_t degree,
                                  const double *points, double *min, double *max)
{
    TRY(check_shape(__func__, dimension, degree));
    REQUIRE_COLUMNS(__func__, count, BZR_IN(points, bzr_size(dimension, degree)),
                    BZR_OUT(min, dimension), BZR_OUT(max, dimension));
    curve_buffer buffer;
    holder h;
    TRY(open_holder(__func__, dimension, degree, &buffer, &h));
    bzr_first_failure first = {.status = BEZIER_OK};
    for (size_t i = 0; i < count; i++) {
        double *low = min + i * dimension, *high = max + i * dimension;
        if (bzr_item_fails(&first, i, hold(__func__, points, i, &h)) ||
            bzr_item_fails(&first, i, bezier_curve_bounds(h.curve, low, high))) {
            bzr_mark_failed(min, i, dimension);
            bzr_mark_failed(max, i, dimension);
        }
    }
    close_holder(&h);
    return bzr_report_items(__func__, &first);
}
