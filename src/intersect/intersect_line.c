/* Lines and rays, as a segment whose loose ends lie clear of the curve. */
#include "intersect.h"

static bezier_status intersect_line(const char *call, const bezier_curve *curve,
                                    const double *origin, const double *direction, bool ray,
                                    bzr_request request)
{
    TRY(bzr_check_plane(call, curve));
    TRY(bzr_check_numbers(call, "origin", origin, 2));
    TRY(bzr_check_numbers(call, "direction", direction, 2));
    TRY(bzr_check_request(call, request));
    if (direction[0] == 0 && direction[1] == 0)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "direction is 0");

    double unit = bzr_binade(bzr_largest(direction, 2, 1)),
           step[] = {direction[0] / unit, direction[1] / unit};
    double square = step[0] * step[0] + step[1] * step[1], low = INFINITY, high = -INFINITY;
    for (const double *p = curve->points; p <= bzr_point(curve, curve->degree); p += 2) {
        double along =
            (p[0] - origin[0]) * (step[0] / square) + (p[1] - origin[1]) * (step[1] / square);
        low = bzr_min(low, along);
        high = bzr_max(high, along);
    }
    double magnitude = bzr_max(bzr_magnitude(curve), bzr_largest(origin, 2, 1));
    /* No two points are further apart than 4 M, so a larger tolerance adds nothing. */
    request.tolerance = bzr_clamp(request.tolerance, magnitude * BZR_FLOOR, 4 * magnitude);
    /* The segment's ends stay twice as far off as the widest gap that may count as contact. */
    double margin = 4 * bzr_max(request.tolerance, DBL_MIN) / sqrt(square);
    low = ray ? bzr_max(low - margin, 0) : low - margin;
    high = bzr_max(high, low) + margin;

    double ends[4];
    for (size_t i = 0; i < 4; i++)
        ends[i] = origin[i % 2] + (i < 2 ? low : high) * step[i % 2];
    if (!bzr_all_finite(ends, 4) || !isfinite(high - low) || !isfinite(bzr_max(high, -low) / unit))
        return FAIL(call, BEZIER_ERROR_NOT_FINITE,
                    "the line's parameter beside the curve overflows");

    bzr_line_room room;
    bezier_status status = bzr_intersect(call, curve, bzr_line_in(&room, ends, ends + 2), request);
    bool written = status == BEZIER_OK || status == BEZIER_ERROR_CAPACITY;
    for (size_t i = 0; written && i < *request.count && i < request.capacity; i++) {
        request.contacts[i].b0 = (low + request.contacts[i].b0 * (high - low)) / unit;
        request.contacts[i].b1 = (low + request.contacts[i].b1 * (high - low)) / unit;
    }
    return status;
}

bezier_status bezier_curve_intersect_line(const bezier_curve *curve, const double *origin,
                                          const double *direction, double tolerance,
                                          size_t capacity, bezier_contact *contacts, size_t *count)
{
    return intersect_line(
        __func__, curve, origin, direction, false,
        (bzr_request){
            .tolerance = tolerance, .capacity = capacity, .contacts = contacts, .count = count});
}

bezier_status bezier_curve_intersect_ray(const bezier_curve *curve, const double *origin,
                                         const double *direction, double tolerance, size_t capacity,
                                         bezier_contact *contacts, size_t *count)
{
    return intersect_line(
        __func__, curve, origin, direction, true,
        (bzr_request){
            .tolerance = tolerance, .capacity = capacity, .contacts = contacts, .count = count});
}
