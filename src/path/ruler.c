#include "ruler.h"

/* Each segment gets an equal share of the tolerance, and the sum carries its rounding error. */
static bezier_status sum_lengths(const char *call, const bezier_path *path, double tolerance,
                                 double *starts, double *length)
{
    double total = 0, lost = 0, share = tolerance / (double)(path->segment_count + 1);
    for (size_t i = 0; i < path->segment_count; i++) {
        double part = 0;
        TRY(bzr_on_behalf(call, bezier_curve_length(bzr_segment(path, i), 0, 1, share, &part)));
        if (starts)
            starts[i] = total;
        double addend = part + lost, sum = total + bzr_max(addend, 0);
        lost = addend - (sum - total);
        total = sum;
    }
    return bzr_deliver_number(call, "length", total, length);
}

bezier_status bezier_path_length(const bezier_path *path, double tolerance, double *length)
{
    REQUIRE(path);
    TRY(bzr_check_tolerance(__func__, tolerance));
    REQUIRE(length);
    return sum_lengths(__func__, path, tolerance, NULL, length);
}

bezier_status bzr_path_ruler_create(const char *call, const bezier_path *path, double tolerance,
                                    bezier_path_ruler **out)
{
    TRY(bzr_check_pointer(call, "path", path));
    TRY(bzr_check_tolerance(call, tolerance));
    bezier_path_ruler *ruler = malloc(sizeof *ruler + (path->segment_count + 1) * sizeof(double));
    if (!ruler)
        return FAIL(call, BEZIER_ERROR_NO_MEMORY, "no memory for a ruler of %zu segments",
                    path->segment_count);
    ruler->path = path;
    ruler->tolerance = tolerance / 2;
    bezier_status status =
        sum_lengths(call, path, tolerance / 2, ruler->starts, &ruler->starts[path->segment_count]);
    if (status == BEZIER_OK)
        *out = ruler;
    else
        free(ruler);
    return status;
}

bezier_status bezier_path_ruler_create(const bezier_path *path, double tolerance,
                                       bezier_path_ruler **out)
{
    REQUIRE_OUTPUT(out);
    return bzr_path_ruler_create(__func__, path, tolerance, out);
}

void bezier_path_ruler_destroy(bezier_path_ruler *ruler)
{
    free(ruler);
}

double bezier_path_ruler_length(const bezier_path_ruler *ruler)
{
    return ruler ? ruler->starts[ruler->path->segment_count] : 0;
}

/* The segment in [first, end) that leaves from a distance, or the last with any length. */
static size_t segment_at(const bezier_path_ruler *ruler, size_t first, size_t end, double distance)
{
    double whole = ruler->starts[end];
    for (size_t count = end - first; count > 1; count -= count / 2) {
        double start = ruler->starts[first + count / 2];
        first += start <= distance && start < whole ? count / 2 : 0;
    }
    return first;
}

static bezier_status parameter_in(const char *call, const bezier_path_ruler *ruler, size_t segment,
                                  double distance, double *t)
{
    *t = 1;
    if (distance >= ruler->starts[segment + 1])
        return BEZIER_OK;
    return bzr_on_behalf(call, bezier_curve_parameter_at_length(bzr_segment(ruler->path, segment),
                                                                distance - ruler->starts[segment],
                                                                ruler->tolerance, t));
}

static bezier_status locate(const char *call, const bezier_path_ruler *ruler, double length,
                            size_t *segment, double *t)
{
    TRY(bzr_check_pointer(call, "ruler", ruler));
    TRY(bzr_check_finite(call, "length", length));
    if (ruler->path->segment_count == 0)
        return FAIL(call, BEZIER_ERROR_DEGENERATE, "path has no segments");
    *segment = segment_at(ruler, 0, ruler->path->segment_count, bzr_max(length, 0));
    return parameter_in(call, ruler, *segment, bzr_max(length, 0), t);
}

bezier_status bezier_path_ruler_locate(const bezier_path_ruler *ruler, double length,
                                       size_t *segment, double *t)
{
    REQUIRE(segment);
    REQUIRE(t);
    size_t index = 0;
    double at = 0;
    TRY(locate(__func__, ruler, length, &index, &at));
    *segment = index;
    *t = at;
    return BEZIER_OK;
}

static bezier_status point_at(const char *call, const bezier_path_ruler *ruler, double length,
                              double *point, double *tangent)
{
    size_t index = 0;
    double t = 0;
    TRY(bzr_check_pointer(call, "point", point));
    TRY(locate(call, ruler, length, &index, &t));
    if (tangent)
        TRY(bzr_on_behalf(call, bezier_curve_tangent(bzr_segment(ruler->path, index), t, tangent)));
    return bezier_curve_evaluate(bzr_segment(ruler->path, index), t, point);
}

bezier_status bezier_path_ruler_point(const bezier_path_ruler *ruler, double length, double *point,
                                      double *tangent)
{
    return point_at(__func__, ruler, length, point, tangent);
}

bezier_status bezier_path_point_at_length(const bezier_path *path, double length, double tolerance,
                                          double *point, double *tangent)
{
    bezier_path_ruler *ruler = NULL;
    TRY(bzr_path_ruler_create(__func__, path, tolerance, &ruler));
    bezier_status status = point_at(__func__, ruler, length, point, tangent);
    free(ruler);
    return status;
}

bezier_status bzr_draw_stretch(bezier_builder *b, const bezier_path_ruler *ruler, size_t contour,
                               double from, double to, bool move)
{
    size_t end = ruler->path->contours[contour].end;
    size_t first = segment_at(ruler, bzr_contour_start(ruler->path, contour), end, from);
    for (size_t i = first; i < end && (i == first || ruler->starts[i] < to); i++) {
        double t0 = 0, t1 = 1;
        if (i == first)
            TRY(parameter_in(b->call, ruler, i, from, &t0));
        TRY(parameter_in(b->call, ruler, i, to, &t1));
        bezier_curve *piece;
        bezier_status status =
            bezier_curve_subinterval(bzr_segment(ruler->path, i), t0, bzr_max(t0, t1), &piece);
        TRY(bzr_draw_made(b, status, piece, move && i == first));
    }
    return BEZIER_OK;
}
