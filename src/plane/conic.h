/* Recognising conics. A rational quadratic whose end weights are 1 is an arc of an ellipse if its
 * middle weight is under 1. That weight is then the cosine of half the arc's *sweep angle*, on the
 * circle of which the ellipse is an affine image. */
#ifndef BZR_PLANE_CONIC_H
#define BZR_PLANE_CONIC_H

#include "segment.h"

typedef struct {
    vec2 start, legs[2]; /* the legs lead to the middle control point, and from it to the end */
    double weight;
} bzr_conic;

/* In terms that stay steady as an ellipse nears a circle, where its axes swing freely. */
typedef struct {
    vec2 centre;
    double radius, excess; /* its two radii are their sum and their difference */
    vec2 skew;             /* as long as the excess, at twice the angle of the major axis */
} bzr_ellipse;

/* Of a rational quadratic, once its end weights are made 1. The limits on a curve's weights keep
 * their product in range. */
BZR_INLINE double bzr_middle_weight(const double *weights)
{
    return weights[1] / sqrt(weights[0] * weights[2]);
}

BZR_INLINE bzr_conic bzr_conic_of(const vec2 *points, const double *weights)
{
    return (bzr_conic){.start = points[0],
                       .legs = {points[1] - points[0], points[2] - points[1]},
                       .weight = bzr_middle_weight(weights)};
}

/* The conic with a rational curve's ends, end tangents and middle point. It is the curve if that is
 * any conic at all; otherwise it is only a guess, and may hold NaN. */
bzr_conic bzr_conic_through(const bzr_homogeneous *curve);

/* The sine of half the sweep angle, for a weight under 1. */
BZR_INLINE double bzr_conic_sine(const bzr_conic *conic)
{
    return sqrt((1 - conic->weight) * (1 + conic->weight));
}

/* The area between an arc and its chord, as a fraction of its control triangle's. It is for any
 * positive middle weight, and within a few roundings. */
double bzr_conic_area_fraction(double weight);

/* The caller gives that sine, which for a very flat arc it may know better than the weight does. */
bzr_ellipse bzr_ellipse_of(const bzr_conic *conic, double sine);

/* 0 for an arc of a circle, whose legs times its weight are half its `*chord`. Otherwise, how far
 * they are from that, as a fraction of the chord. */
BZR_INLINE double bzr_circle_misfit(const bzr_conic *conic, double *chord)
{
    vec2 legs = {bzr_length_of(conic->legs[0]), bzr_length_of(conic->legs[1])};
    *chord = bzr_length_of(conic->legs[0] + conic->legs[1]);
    return bzr_max_norm(legs * conic->weight - *chord / 2) / *chord;
}

#endif
