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

/* The series below serves weights within this factor of 1, which takes in a quarter circle. Then
 * |z| < 0.177, and the terms that it leaves out sum to under 2^-54 of it. */
#define SERIES_SPREAD (1 / 0.7)
#define TERM(j) (4.0 / ((2 * (j) + 3) * (2 * (j) + 1) * (1 - 2 * (j))))
#define TERMS(j)                \
    {                           \
        TERM(j), -TERM((j) + 1) \
    }

/* For the weight w = cos a, the fraction is w (a - w sin a) / sin^3 a, which cancels near a
 * parabola. Its series in z = tan^2 (a / 2) = (1 - w) / (1 + w) does not, and holds for hyperbolas
 * too. Any other conic is halved first: its middle spans a triangle of w / (1 + w) with the chord,
 * and its halves have the weight cos (a / 2). The most unequal weights take five halvings. */
double bzr_conic_area_fraction(double weight)
{
    static const vec2 terms[] = {TERMS(0), TERMS(2),  TERMS(4),  TERMS(6),
                                 TERMS(8), TERMS(10), TERMS(12), TERMS(14)};
    double triangles = 0, rest = 1;
    while (weight > SERIES_SPREAD || weight < 1 / SERIES_SPREAD) {
        double triangle = rest * weight / (1 + weight);
        triangles += triangle;
        rest = triangle / (1 + weight);
        weight = sqrt((1 + weight) / 2);
    }
    vec2 quotients = (vec2){1 - weight, weight} / (1 + weight), even_and_odd = {0, 0};
    double z = quotients[0];
    for (size_t i = sizeof terms / sizeof *terms; i-- > 0;)
        even_and_odd = even_and_odd * (z * z) + terms[i];
    return triangles + rest * quotients[1] * (even_and_odd[0] + z * even_and_odd[1]);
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
