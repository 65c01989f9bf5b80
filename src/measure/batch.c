/* Lengths and boxes of a batch. The plain paths take a curve in each lane. One that they decline
 * is copied into a handle, for the single call. */
#include "core/many.h"
#include "panels.h"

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

static bezier_status hold(const char *call, const double *points, size_t item, holder *h)
{
    memcpy(h->curve->points, points + item * h->size, h->size * sizeof *points);
    return bzr_all_finite(h->curve->points, h->size)
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_NOT_FINITE, "its points are not finite");
}

/* Plans a block of the listed curves. */
static void plan_lengths(bzr_plain_curve curves, const size_t *items, double tolerance,
                         double *lengths)
{
    size_t size = bzr_size(curves.dimension, curves.degree);
    double points[BZR_NARROW_LANES * BZR_PLAIN_COEFFICIENTS];
    for (size_t k = 0; k < BZR_NARROW_LANES; k++)
        memcpy(points + k * size, curves.points + items[k] * size, size * sizeof *points);
    curves.points = points;
    bzr_panel_plan plans[BZR_NARROW_LANES];
    bzr_plan_panels(&(bzr_plan_request){curves, BZR_NARROW_LANES, 0, 1, tolerance}, plans);
    for (size_t k = 0; k < BZR_NARROW_LANES; k++)
        if (LIKELY(plans[k].count > 0))
            lengths[items[k]] = bzr_planned_length(curves, plans + k);
}

/* Takes the steps of the single call for up to a block of curves. Those that are declined, or that
 * fill no vector, get NaN. */
static BZR_APART void plain_lengths(bzr_plain_curve curves, size_t count, double tolerance,
                                    double *lengths)
{
    size_t tried = 0, hard[BZR_LENGTH_BLOCK + BZR_NARROW_LANES], hard_count = 0;
    bool low = bzr_is_low_polynomial(curves);
    if (low) {
        tried = count - count % BZR_MOST_LANES;
        bzr_length_variants(curves)->one_panel_each(curves.points, tried, tolerance, lengths);
    }
    for (size_t i = tried; i < count; i++)
        lengths[i] = NAN;
    if (curves.degree == 1 || !bzr_can_plan(curves))
        return;
    for (size_t i = 0; i < (low ? tried : count); i++) {
        hard[hard_count] = i;
        hard_count += isnan(lengths[i]) != 0;
    }
    /* The last block is filled by repeats. */
    for (size_t i = hard_count; i % BZR_NARROW_LANES != 0; i++)
        hard[i] = hard[i - 1];
    for (size_t i = 0; i < hard_count; i += BZR_NARROW_LANES)
        plan_lengths(curves, hard + i, tolerance, lengths);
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
    for (size_t start = 0; start < count; start += BZR_LENGTH_BLOCK) {
        size_t block = count - start < BZR_LENGTH_BLOCK ? count - start : BZR_LENGTH_BLOCK;
        bzr_plain_curve curves = {dimension, degree, false, points + start * h.size, NULL};
        double found[BZR_LENGTH_BLOCK];
        plain_lengths(curves, block, tolerance, found);
        for (size_t k = 0, i = start; k < block; k++, i++)
            if (LIKELY(!isnan(found[k])))
                lengths[i] = found[k];
            else if (bzr_item_fails(&first, i, hold(__func__, points, i, &h)) ||
                     bzr_item_fails(&first, i,
                                    bezier_curve_length(h.curve, 0, 1, tolerance, lengths + i)))
                bzr_mark_failed(lengths, i, 1);
    }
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
    bzr_boxes *boxes =
        bzr_measure_variants((bzr_plain_curve){.dimension = dimension, .degree = degree})->boxes;
    for (size_t i = 0; i < count; i++) {
        if (boxes)
            i += boxes(&(bzr_batch){.count = count - i,
                                    .points = points + i * h.size,
                                    .out = min + i * dimension,
                                    .right = max + i * dimension});
        if (i == count)
            break;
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
