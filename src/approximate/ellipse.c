/* On the unit circle, let T be the tangent of a quarter of a piece's sweep angle. The quadratic
 * through the tangents' crossing strays outwards by 2 T^4 / (1 - T^4). The cubic with handles of
 * 4/3 T touches the arc's middle, and strays by under 2/27 T^6 / (1 + T^2)^2. Both go steadily
 * round the centre, so these bound the Fréchet distance, and an affine map stretches that by no
 * more than the major radius. */
#include "ellipse.h"

/* Below this weight, a sweep angle of 151 degrees, the control point is far from the arc and costs
 * it digits. Every quadratic arc that the library makes is narrower. */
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

bool bzr_plan_ellipse(const bzr_controls *arc, size_t degree, double limit, bzr_ellipse_plan *plan)
{
    bzr_conic conic = bzr_conic_of(arc->points, arc->weights);
    if (conic.weight < LEAST_WEIGHT || conic.weight >= 1)
        return false;
    double sine = bzr_conic_sine(&conic), tangent = sine / (1 + conic.weight);
    bzr_ellipse ellipse = bzr_ellipse_of(&conic, sine);
    double major = ellipse.radius + ellipse.excess, unit_limit = limit / major;

    *plan = (bzr_ellipse_plan){.degree = degree,
                               .count = 1,
                               .points = arc->points,
                               .weight = conic.weight,
                               .tangent = tangent,
                               .piece_tangent = tangent};
    if (unit_error(degree, tangent) <= unit_limit)
        return true;
    if (major > MOST_ECCENTRIC * (ellipse.radius - ellipse.excess))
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
static vec2 find_joint(const bzr_ellipse_plan *plan, size_t index, vec2 *velocity)
{
    const vec2 *p = plan->points;
    vec2 before = p[1] - p[0], after = p[2] - p[1];
    bool end = index == 0 || index == plan->count;
    /* The arc's parameter is linear in the tangent of half the angle from its middle. */
    double v = 2 * (double)index / (double)plan->count - 1;
    if (!end && v != 0)
        v = tangent_of(plan->angle * v) / plan->tangent;
    double t = (1 + v) / 2, rest = (1 - v) / 2, w = plan->weight;
    double denominator = rest * rest + 2 * w * rest * t + t * t;
    *velocity = (before * (rest * (w * rest + t)) + after * (t * (rest + w * t))) /
                (denominator * plan->tangent * (1 + w));
    return end ? p[index == 0 ? 0 : 2]
               : p[1] + (after * (t * t) - before * (rest * rest)) / denominator;
}

void bzr_ellipse_piece(const bzr_ellipse_plan *plan, size_t index, vec2 *points)
{
    vec2 leaving, arriving;
    vec2 start = find_joint(plan, index, &leaving), end = find_joint(plan, index + 1, &arriving);
    double tangent = plan->piece_tangent;
    if (plan->degree == 3) {
        points[0] = start + leaving * (4.0 / 3 * tangent);
        points[1] = end - arriving * (4.0 / 3 * tangent);
    } else {
        /* The last crossing is taken from the arc's end, so that a horizontal tangent stays so. */
        double leg = 2 * tangent / (1 - tangent * tangent);
        points[0] = plan->count == 1           ? plan->points[1]
                    : index + 1 == plan->count ? end - arriving * leg
                                               : start + leaving * leg;
    }
    points[plan->degree - 1] = end;
}
