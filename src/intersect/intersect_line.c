/* Lines and rays. Clear crossings are the roots of the curve's distance from the line. For anything
 * closer, the line becomes a segment whose loose ends lie clear of the curve. */
#define BZR_UNROLL_NOTHING /* unrolling by force would swell the loops for any degree */
#include "intersect.h"
#include "measure/plain_roots.h"
#include "monotone.h"

/* That segment reaches some dozens of times further than the magnitude, and its ends need all their
 * digits. So beyond this power of two, large or small, everything is first scaled by the second. */
#define EXTREME 0x1p1000
#define RESCALE 0x1p64

/* The points origin + along * step. */
typedef struct {
    vec2 origin, step;
    bool ray;
    bzr_frame frame; /* of the caller's direction, in which that is the step */
    double unit;     /* from these coordinates to the caller's */
} line;

/* The caller's parameter b. */
static double parameter_of(const line *l, double along)
{
    return bzr_local_length(&l->frame, along) * l->unit;
}

static bezier_status intersect_part(const char *call, const bezier_curve *curve, const line *l,
                                    double low, double high, bzr_request request)
{
    bzr_line_buffer buffer;
    return bzr_intersect(
        call, curve, bzr_line_in(&buffer, l->origin + low * l->step, l->origin + high * l->step),
        request);
}

/* Fails if there is a contact on a part of the line whose parameter overflows. */
static BZR_COLD bezier_status check_far_parts(const char *call, const bezier_curve *curve,
                                              const line *l, double low, double high,
                                              double tolerance)
{
    double last = DBL_MAX / l->unit / l->frame.scale / l->frame.boost;
    const double parts[2][2] = {{low, bzr_min(high, -last)}, {bzr_max(low, last), high}};
    for (size_t i = 0; i < 2; i++) {
        if (parts[i][0] >= parts[i][1])
            continue;
        size_t count;
        bezier_status status =
            intersect_part(call, curve, l, parts[i][0], parts[i][1],
                           (bzr_request){.tolerance = tolerance, .count = &count});
        if (status == BEZIER_ERROR_CAPACITY)
            return FAIL(call, BEZIER_ERROR_NOT_FINITE,
                        "the line's parameter at a contact overflows");
        TRY(status);
    }
    return BEZIER_OK;
}

static bezier_status find_contacts(const char *call, const bezier_curve *curve, const line *l,
                                   double magnitude, bzr_request request)
{
    double square = bzr_dot(l->step, l->step), low = INFINITY, high = -INFINITY;
    for (size_t i = 0; i <= curve->degree; i++) {
        double along = bzr_dot(bzr_points(curve)[i] - l->origin, l->step / square);
        low = bzr_min(low, along);
        high = bzr_max(high, along);
    }
    /* No two points are further apart than 4 M, so a larger tolerance adds nothing. */
    request.tolerance = bzr_clamp(request.tolerance, magnitude * BZR_FLOOR, 4 * magnitude);
    /* The segment's ends stay twice as far off as the widest gap that may count as contact. */
    double margin = 4 * bzr_max(request.tolerance, DBL_MIN) / sqrt(square);
    low = l->ray ? bzr_max(low - margin, 0) : low - margin;
    high = bzr_max(high, low) + margin;
    if (isinf(parameter_of(l, bzr_max(high, -low))))
        TRY(check_far_parts(call, curve, l, low, high, request.tolerance));

    bezier_status status = intersect_part(call, curve, l, low, high, request);
    bool written = status == BEZIER_OK || status == BEZIER_ERROR_CAPACITY;
    for (size_t i = 0; written && i < *request.count && i < request.capacity; i++) {
        /* Only rounding can still carry a parameter past the largest double. */
        bezier_contact *c = &request.contacts[i];
        c->b0 = bzr_clamp(parameter_of(l, low + c->b0 * (high - low)), -DBL_MAX, DBL_MAX);
        c->b1 = bzr_clamp(parameter_of(l, low + c->b1 * (high - low)), -DBL_MAX, DBL_MAX);
    }
    return status;
}

/* Scaling by a power of two is exact, but for digits far below the floor. */
static BZR_COLD bezier_status find_rescaled(const char *call, const bezier_curve *curve, line l,
                                            double magnitude, bzr_request request)
{
    union {
        bezier_curve curve;
        char bytes[sizeof(bezier_curve) + sizeof(double) * 3 * (BEZIER_MAX_MEASURE_DEGREE + 1)];
    } copy;
    memcpy(copy.bytes, curve, bzr_curve_bytes(2, curve->degree, curve->rational));
    l.unit = magnitude > 1 ? RESCALE : 1 / RESCALE;
    l.origin /= l.unit;
    for (size_t i = 0; i <= curve->degree; i++)
        bzr_as_vectors(copy.curve.points)[i] /= l.unit;
    request.tolerance /= l.unit;
    return find_contacts(call, &copy.curve, &l, magnitude / l.unit, request);
}

static BZR_APART bezier_status intersect_carefully(const char *call, const bezier_curve *curve,
                                                   const double *origin, const double *direction,
                                                   bool ray, bzr_request request)
{
    TRY(bzr_check_numbers(call, "origin", origin, 2));
    TRY(bzr_check_numbers(call, "direction", direction, 2));
    if (direction[0] == 0 && direction[1] == 0)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "direction is 0");

    bzr_frame frame = bzr_frame_for(bzr_max_norm(vec_load(direction)));
    line l = {.origin = vec_load(origin),
              .step = bzr_local_vector(&frame, vec_load(direction)),
              .ray = ray,
              .frame = frame,
              .unit = 1};
    double magnitude = bzr_max(bzr_magnitude(curve), bzr_largest(origin, 2, 1));
    return magnitude > EXTREME || magnitude < 1 / EXTREME
               ? find_rescaled(call, curve, l, magnitude, request)
               : find_contacts(call, curve, &l, magnitude, request);
}

/* Whether the curve has left the line before it can come near a ray's origin, which lies `along`
 * from its crossing at t. Its speed is at most n times its longest leg, of under 3 M, and times its
 * weights' spread twice over. All lengths here are times that of the direction. */
static bool passes_origin(size_t degree, const double *gaps, double t, double along,
                          double magnitude, double clearance)
{
    double speed = 3 * BZR_PLAIN_SPREAD * BZR_PLAIN_SPREAD * (double)degree * magnitude;
    double step = (fabs(along) - clearance) / speed;
    return step > 0 && fabs(bzr_value(degree, gaps, bzr_max(t - step, 0), NULL)) > clearance &&
           fabs(bzr_value(degree, gaps, bzr_min(t + step, 1), NULL)) > clearance;
}

/* Returns the count. It declines numbers that are not finite or not ordinary, and a curve whose
 * ends or turns come near the line. */
BZR_INLINE size_t find_crossings(size_t n, const bezier_curve *curve, vec2 origin, vec2 direction,
                                 bool ray, double tolerance, bezier_contact *contacts)
{
    double magnitude = bzr_max(bzr_max_norm_of(bzr_points(curve), n + 1), bzr_max_norm(origin));
    double square = bzr_dot(direction, direction);
    if (UNLIKELY(!bzr_is_ordinary(square) || !vec_all_finite(origin) ||
                 !bzr_has_plain_roots(n, curve, magnitude)))
        return BZR_DECLINED;
    double gaps[BZR_VARIANT_DEGREE + 1], alongs[BZR_VARIANT_DEGREE + 1], roots[BZR_VARIANT_DEGREE];
    const double *weights = bzr_weights(curve);
    for (size_t i = 0; i <= n; i++) {
        vec2 parts = bzr_parts(direction, bzr_points(curve)[i] - origin);
        alongs[i] = weights ? parts[X] * weights[i] : parts[X];
        gaps[i] = parts[Y];
    }
    /* A gap of twice the tolerance is no contact, and a third covers the rounding. */
    double length = sqrt(square),
           clearance = 3 * bzr_max(tolerance, BZR_FLOOR * magnitude) * length;
    size_t count = bzr_find_crossings(n, curve, gaps, clearance, roots), found = 0;
    if (UNLIKELY(count == BZR_DECLINED))
        return BZR_DECLINED;
    for (size_t i = 0; i < count; i++) {
        double t = roots[i], along = bzr_value_inline(n, alongs, t, NULL);
        along = weights ? along / bzr_value_inline(n, weights, t, NULL) : along;
        if (ray && !passes_origin(n, gaps, t, along, magnitude * length, clearance))
            return BZR_DECLINED;
        contacts[found] =
            (bezier_contact){t, t, along / square, along / square, BEZIER_CONTACT_CROSSING, 0};
        found += !ray || along > 0;
    }
    return found;
}

static BZR_APART bezier_status intersect_line(const char *call, const bezier_curve *curve,
                                              const double *origin, const double *direction,
                                              bool ray, bzr_request request)
{
    TRY(bzr_check_plane(call, curve));
    TRY(bzr_check_pointer(call, "origin", origin));
    TRY(bzr_check_pointer(call, "direction", direction));
    TRY(bzr_check_request(call, request));
    bezier_contact contacts[BZR_VARIANT_DEGREE];
    size_t found = BZR_BY_LOW_DEGREE(find_crossings, curve->degree, curve, vec_load(origin),
                                     vec_load(direction), ray, request.tolerance, contacts);
    if (UNLIKELY(found == BZR_DECLINED))
        return intersect_carefully(call, curve, origin, direction, ray, request);
    for (size_t i = 0; i < found && i < request.capacity; i++)
        request.contacts[i] = contacts[i];
    return bzr_report_count(call, found, request.capacity, request.count);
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
