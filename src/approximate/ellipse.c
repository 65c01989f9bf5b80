/* On the unit circle, let T be the tangent of a quarter of a piece's sweep. The quadratic through
 * the tangents' crossing strays outwards by 2 T^4 / (1 - T^4). The cubic with handles of 4/3 T
 * touches the arc's middle, and strays by under 2/27 T^6 / (1 + T^2)^2. Both go steadily round the
 * centre, so these bound the Fréchet distance, and an affine map stretches that by no more than the
 * major radius. */
#include "ellipse.h"

#include "plane/vector.h"

/* Below this weight, a sweep of 151 degrees, the control point is far from the arc and costs it
 * digits. Every quadratic arc that the library makes is narrower. */
#define LEAST_WEIGHT 0.25
/* Of the major radius over the minor. Equal angles suit the sharp end of an ellipse, and past this
 * they waste over a tenth of the pieces on its flat side. */
#define MOST_ECCENTRIC 1.5

/* The C library's functions differ between platforms, so these are continued fractions, Lambert's
 * and Gauss's. For tangents up to 0.78, as here, they are right to the last bits or so. */
static double tangent_of(double angle)
{
    enum { TERMS = 9 };
    double top = 2 * TERMS + 1, bottom = 1;
    for (int i = TERMS; i > 0; i--) {
        double next = (2 * i - 1) * top - angle * angle * bottom;
        bottom = top;
        top = next;
    }
    return angle * bottom / top;
}

static double angle_of(double tangent)
{
    enum { TERMS = 18 };
    double top = 2 * TERMS + 1, bottom = 1;
    for (int i = TERMS; i > 0; i--) {
        double next = (2 * i - 1) * top + (i * i) * (tangent * tangent) * bottom;
        bottom = top;
        top = next;
    }
    return tangent * bottom / top;
}

static double unit_error(size_t degree, double tangent)
{
    double square = tangent * tangent, fourth = square * square;
    return degree == 2 ? 2 * fourth / (1 - fourth)
                       : (2.0 / 27) * fourth * square / ((1 + square) * (1 + square));
}

/* The error's first term in the angle, which is never more than the error. */
static double least_unit_error(size_t degree, double angle)
{
    double square = angle * angle;
    return square * square * (degree == 2 ? 2 : (2.0 / 27) * square);
}

bool bzr_plan_ellipse(const double *points, const double *weights, size_t degree, double limit,
                      bzr_ellipse_plan *plan)
{
    double weight = sqrt((weights[1] / weights[0]) * (weights[1] / weights[2]));
    if (weight < LEAST_WEIGHT || weight >= 1)
        return false;
    /* Two conjugate radii: to the arc's middle, and along its chord. The weight is the cosine of
     * half the sweep. */
    vec before = vec_load(points + 2) - vec_load(points),
        after = vec_load(points + 4) - vec_load(points + 2);
    double sine = sqrt((1 - weight) * (1 + weight));
    vec outwards = (before - after) * (weight / (2 * sine * sine)),
        along = (before + after) / (2 * sine);
    double mean = (bzr_dot(outwards, outwards) + bzr_dot(along, along)) / 2;
    double swing = bzr_length_of((vec){mean - bzr_dot(along, along), bzr_dot(outwards, along)});
    double unit_limit = limit / sqrt(mean + swing), tangent = sine / (1 + weight);

    *plan = (bzr_ellipse_plan){.degree = degree,
                               .count = 1,
                               .points = points,
                               .weight = weight,
                               .tangent = tangent,
                               .piece_tangent = tangent};
    if (unit_error(degree, tangent) <= unit_limit)
        return true;
    if (mean + swing > MOST_ECCENTRIC * MOST_ECCENTRIC * (mean - swing))
        return false;
    plan->angle = angle_of(tangent);
    for (plan->count = 2;; plan->count++) {
        double angle = plan->angle / (double)plan->count;
        if (least_unit_error(degree, angle) > unit_limit)
            continue;
        plan->piece_tangent = tangent_of(angle);
        if (unit_error(degree, plan->piece_tangent) <= unit_limit)
            return true;
    }
}

/* A joint, and the velocity there for each radian. */
static vec find_joint(const bzr_ellipse_plan *plan, size_t index, vec *velocity)
{
    const double *p = plan->points;
    vec before = vec_load(p + 2) - vec_load(p), after = vec_load(p + 4) - vec_load(p + 2);
    bool end = index == 0 || index == plan->count;
    /* The arc's parameter is linear in the tangent of half the angle from its middle. */
    double v = 2 * (double)index / (double)plan->count - 1;
    if (!end && v != 0)
        v = tangent_of(plan->angle * v) / plan->tangent;
    double t = (1 + v) / 2, rest = (1 - v) / 2, w = plan->weight;
    double denominator = rest * rest + 2 * w * rest * t + t * t;
    *velocity = (before * (rest * (w * rest + t)) + after * (t * (rest + w * t))) /
                (denominator * plan->tangent * (1 + w));
    return end ? vec_load(index == 0 ? p : p + 4)
               : vec_load(p + 2) + (after * (t * t) - before * (rest * rest)) / denominator;
}

void bzr_ellipse_piece(const bzr_ellipse_plan *plan, size_t index, double *points)
{
    vec leaving, arriving;
    vec start = find_joint(plan, index, &leaving), end = find_joint(plan, index + 1, &arriving);
    double tangent = plan->piece_tangent;
    if (plan->degree == 3) {
        vec_store(points, start + leaving * (4.0 / 3 * tangent));
        vec_store(points + 2, end - arriving * (4.0 / 3 * tangent));
    } else {
        /* The last crossing is taken from the arc's end, so that a level tangent stays level. */
        double reach = 2 * tangent / (1 - tangent * tangent);
        vec_store(points, plan->count == 1           ? vec_load(plan->points + 2)
                          : index + 1 == plan->count ? end - arriving * reach
                                                     : start + leaving * reach);
    }
    vec_store(points + 2 * plan->degree - 2, end);
}
