#include "cusps.h"

/* A curve has resumed at this many times its speed at rest, and at no less than LEAST_SPEED.
 * Sooner, its direction would be rounding; later, it would have turned away. */
#define RESUMED 4
#define LEAST_SPEED 0x1p-28
#define FIRST_LOOK 0x1p-48
#define LOOK_GROWTH 8

double bzr_resume(const bzr_homogeneous *curve, double t, double end, double at_rest, vec2 *tangent)
{
    for (double look = FIRST_LOOK; look < fabs(end - t);) {
        double at = t + copysign(look, end - t);
        vec2 velocity;
        bzr_motion(curve, at, &velocity);
        double speed = bzr_length_of(velocity);
        if (speed > bzr_max(RESUMED * at_rest, LEAST_SPEED)) {
            *tangent = velocity / speed;
            return at;
        }
        /* Shorter strides at last, so as not to leap a stretch where it moves. */
        look += bzr_min((LOOK_GROWTH - 1) * look, 1 / (4 * (double)curve->degree));
    }
    return end;
}

/* Whether every leg leads along the chord. The velocity is a sum of legs, with positive factors
 * that add up to at least the degree over the square of the weights' spread. */
static bool keeps_ahead(const bzr_controls *c, double at_rest)
{
    vec2 chord = c->points[c->degree] - c->points[0];
    double least = INFINITY, spread = c->weights ? bzr_spread(c->weights, c->degree + 1) : 1;
    for (size_t i = 0; i < c->degree; i++)
        least = bzr_min(least, bzr_dot(c->points[i + 1] - c->points[i], chord));
    return least > bzr_max(RESUMED * at_rest, LEAST_SPEED) * (spread * spread) *
                       (fabs(chord[X]) + fabs(chord[Y]));
}

size_t bzr_find_cusps(const bzr_controls *controls, const bzr_homogeneous *curve, double at_rest,
                      double cusps[BZR_MOST_CUSPS])
{
    if (keeps_ahead(controls, at_rest))
        return 0;
    bzr_velocity velocity;
    bzr_find_velocity(controls, at_rest / (double)curve->degree, (size_t[]){0, 0}, &velocity);
    size_t intervals = bzr_find_stationary_points(&velocity, 0, cusps), count = 0;
    double resumed = 0;
    for (size_t i = 1; i < intervals; i++) {
        double t = cusps[i];
        vec2 before, after;
        if (t <= resumed)
            continue;
        resumed = bzr_resume(curve, t, 1, at_rest, &after);
        if (resumed < 1 && bzr_resume(curve, t, 0, at_rest, &before) > 0 &&
            bzr_dot(before, after) < 0)
            cusps[count++] = t;
    }
    return count;
}
