/* A path from a batch of plane curves. One pass checks and measures them, and a second draws. */
#include "builder.h"

typedef struct {
    size_t count, degree;
    const vec2 *points;
    bool closed;
} batch;

static const vec2 *points_of(const batch *in, size_t curve)
{
    return in->points + curve * (in->degree + 1);
}

static bool meet(const batch *in, size_t ending, size_t starting)
{
    return bzr_same_point(points_of(in, ending)[in->degree], *points_of(in, starting));
}

static bool ends_contour(const batch *in, size_t curve)
{
    return curve + 1 == in->count || !meet(in, curve, curve + 1);
}

static bezier_status check_curves(const char *call, const batch *in, bzr_path_size *size)
{
    size_t closing_lines = 0, contours = 0;
    for (size_t i = 0, first = 0; i < in->count; i++) {
        vec2 zero = {0, 0};
        for (size_t k = 0; k <= in->degree; k++)
            zero += points_of(in, i)[k] * 0;
        if (!vec_all_finite(zero))
            return FAIL(call, BEZIER_ERROR_NOT_FINITE, "points of curve %zu are not finite", i);
        if (!ends_contour(in, i))
            continue;
        closing_lines += in->closed && !meet(in, i, first);
        contours++;
        first = i + 1;
    }
    *size = (bzr_path_size){.segments = in->count + closing_lines,
                            .contours = contours,
                            .bytes = (uint64_t)in->count * bzr_curve_bytes(2, in->degree, false) +
                                     (uint64_t)closing_lines * bzr_curve_bytes(2, 1, false)};
    return BEZIER_OK;
}

/* The size is exact, so there is room for every curve. */
BZR_INLINE bezier_status draw_curves(size_t degree, bezier_builder *b, batch in)
{
    bool starts = true;
    for (size_t i = 0; i < in.count; i++) {
        if (starts)
            bzr_move(b, *points_of(&in, i));
        bzr_draw_reserved(b, degree, points_of(&in, i) + 1, NULL);
        starts = ends_contour(&in, i);
        if (in.closed && starts)
            TRY(bzr_close(b));
    }
    return BEZIER_OK;
}

static bezier_status draw(bezier_builder *b, const batch *in, bzr_path_size size)
{
    TRY(bzr_expect(b, size));
    return in->degree == 1 ? draw_curves(1, b, *in)
                           : BZR_BY_LOW_DEGREE(draw_curves, in->degree, b, *in);
}

bezier_status bezier_path_from_batch(size_t count, size_t degree, const double *points,
                                     int32_t closed, bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    TRY(bzr_check_segment_degree(__func__, degree));
    TRY(bzr_check_count(__func__, count, bzr_size(2, degree) * sizeof *points));
    if (count > 0)
        REQUIRE(points);
    const batch in = {
        .count = count, .degree = degree, .points = bzr_as_vectors(points), .closed = closed != 0};
    bzr_path_size size = {0};
    TRY(check_curves(__func__, &in, &size));
    bezier_builder b;
    bzr_builder_open(__func__, &b);
    return bzr_builder_conclude(&b, draw(&b, &in, size), out);
}
