#include "conic.h"

/* Twice the signed area of a triangle. */
static double area_of(vec2 a, vec2 b, vec2 c)
{
    return bzr_cross(b - a, c - a);
}

bzr_conic bzr_conic_through(const bzr_homogeneous *curve)
{
    size_t n = curve->degree;
    vec2 start = bzr_control_point(*curve, 0), apex = bzr_control_point(*curve, 1),
         end = bzr_control_point(*curve, n);
    if (n == 2)
        return bzr_conic_of((vec2[]){start, apex, end}, curve->weights);
    vec2 handle = bzr_control_point(*curve, n - 1), middle = bzr_place_at(curve, 0.5).point;
    double before = area_of(start, handle, end), after = area_of(apex, handle, end);
    apex = start + (apex - start) * (before / (before - after));
    /* Each point of a conic has barycentric coordinates a, b, c with b^2 = 4 weight^2 a c. */
    return (bzr_conic){.start = start,
                       .legs = {apex - start, end - apex},
                       .weight =
                           fabs(area_of(start, middle, end)) /
                           (2 * sqrt(area_of(middle, apex, end) * area_of(start, apex, middle)))};
}

/* The ellipse is centre + u cos t + v sin t, for two conjugate radii: to the arc's middle, and
 * along its chord. In complex numbers that is p e^it + q e^-it. So its radii are the sum and the
 * difference of |p| and |q|, and pq lies at twice the angle of the major axis. */
bzr_ellipse bzr_ellipse_of(const bzr_conic *conic, double sine)
{
    vec2 half_chord = (conic->legs[0] + conic->legs[1]) / 2,
         rise = (conic->legs[0] - conic->legs[1]) / 2;
    vec2 u = rise * (conic->weight / (sine * sine)), v = half_chord / sine;
    vec2 p = (u - bzr_left(v)) / 2, q = (u + bzr_left(v)) / 2;
    double one = bzr_length_of(p), other = bzr_length_of(q), radius = bzr_max(one, other);
    return (bzr_ellipse){.centre = conic->start + half_chord - u * conic->weight,
                         .radius = radius,
                         .excess = bzr_min(one, other),
                         .skew = bzr_rotate(q, p) / radius};
}
