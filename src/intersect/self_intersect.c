/* Where a curve meets itself. Most curves plainly never do, and a cubic's loop has a closed form.
 */
#include "intersect.h"

#include "plane/vector.h"

/* Whether any two places can slide together while their distance only falls, which leaves no
 * contact at any tolerance. That is so on a conic, which is convex and turns by at most half a
 * turn, and where neither coordinate turns back. */
static bool only_recedes(const bezier_curve *curve)
{
    const vec2 *p = bzr_points(curve);
    vec2 least = {0, 0}, most = {0, 0};
    for (size_t i = 0; i < curve->degree && curve->degree > 2; i++) {
        least = vec_min(least, p[i + 1] - p[i]);
        most = vec_max(most, p[i + 1] - p[i]);
    }
    return bzr_is_zero(vec_min(most, -least));
}

/* The square of the margin times a x b must pass this many tolerances times the size cubed. The
 * margin changes at most 7 times as fast as q and sum, so the mean velocity is then so far from 0,
 * off the crossing, that a near pair of places has no time to turn. */
#define CLEAR_MARGIN 0x1p12

/* On a t^3 + b t^2 + c t, the mean velocity from s to t is a q + b sum + c, where sum is s + t and
 * q is its square less s t. That vanishes for just one q and sum, which are a crossing if they give
 * 0 < s < t < 1. Declines unless they are clearly inside those bounds or outside. */
static bool find_loop(const vec2 *p, double tolerance, bezier_contact *loop, size_t *found)
{
    vec2 first = p[1] - p[0], second = p[2] - p[1];
    vec2 a = ((p[3] - p[2]) - second) - (second - first), b = 3 * (second - first), c = 3 * first;
    double square = bzr_max(bzr_dot(a, a), bzr_dot(b, b)), cross = bzr_cross(a, b);
    double sum = bzr_cross(c, a) / cross, q = bzr_cross(b, c) / cross;
    double product = sum * sum - q, spread = q - 0.75 * (sum * sum);
    double margin =
        bzr_min(bzr_min(spread, bzr_min(product, 1 - sum + product)), bzr_min(sum, 2 - sum));
    double clear = bzr_min(1, fabs(margin)) * cross;
    tolerance = bzr_max(tolerance, BZR_FLOOR * bzr_max_norm_of(p, 4));
    if (!bzr_is_ordinary(square) ||
        !(clear * clear > CLEAR_MARGIN * tolerance * square * sqrt(square)))
        return false;
    *found = margin > 0;
    if (!*found)
        return true;
    double t = sum / 2 + sqrt(spread), s = product / t;
    *loop = (bezier_contact){s, s, t, t, BEZIER_CONTACT_CROSSING, 0};
    /* Nearly parallel a and b magnify the rounding, so the answer is tried. */
    return bzr_within(a * (s * s + s * t + t * t) + b * (s + t) + c, tolerance / 4);
}

bezier_status bezier_curve_self_intersect(const bezier_curve *curve, double tolerance,
                                          size_t capacity, bezier_contact *contacts, size_t *count)
{
    bzr_request request = {
        .tolerance = tolerance, .capacity = capacity, .contacts = contacts, .count = count};
    TRY(bzr_check_plane(__func__, curve));
    TRY(bzr_check_request(__func__, request));
    bezier_contact loop;
    size_t found = 0;
    if (!only_recedes(curve) && !(curve->degree == 3 && !curve->rational &&
                                  find_loop(bzr_points(curve), tolerance, &loop, &found)))
        return bzr_intersect(__func__, curve, NULL, request);
    if (found > 0 && capacity > 0)
        *contacts = loop;
    return bzr_report_count(__func__, found, capacity, count);
}
