#include "cusps.h"

#include "measure/hodograph.h"
#include "measure/roots.h"
#include "plane/vector.h"

/* A curve has resumed at this many times the speed of a stop, and at no less than LEAST_SPEED.
 * Sooner, its direction would be rounding; later, it would have turned away. */
#define RESUMED 4
#define LEAST_SPEED 0x1p-28
#define FIRST_LOOK 0x1p-48
#define LOOK_GROWTH 8
/* Of a root: how far off it may be. Under very unequal weights the speed changes much in that. */
#define ROOT_ERROR 0x1p-46

static vec velocity_at(const bzr_lifted *curve, double t)
{
    double motion[4];
    bzr_lifted_motion(curve, t, motion);
    return vec_load(motion + 2);
}

double bzr_resume(const bzr_lifted *curve, double t, double end, double stop, double *tangent)
{
    for (double look = FIRST_LOOK; look < fabs(end - t);) {
        double at = t + copysign(look, end - t);
        vec velocity = velocity_at(curve, at);
        double speed = bzr_length_of(velocity);
        if (speed > bzr_max(RESUMED * stop, LEAST_SPEED)) {
            vec_store(tangent, velocity / speed);
            return at;
        }
        /* Shorter strides at last, so as not to leap a stretch where it moves. */
        look += bzr_min((LOOK_GROWTH - 1) * look, 1 / (4 * (double)curve->degree));
    }
    return end;
}

static bool is_stop(const bzr_lifted *curve, double t, double stop)
{
    vec velocity = velocity_at(curve, t), beside = velocity_at(curve, t * (1 - ROOT_ERROR));
    return bzr_length_of(velocity) <= stop + bzr_length_of(beside - velocity);
}

size_t bzr_find_cusps(const bzr_lifted *curve, const double *points, double stop, double *cusps)
{
    /* To turn back, at least one axis' slope must change sign. */
    size_t n = curve->degree, m = bzr_derivative_degree(n, curve->rational), counts[2], count = 0;
    double values[n + 1], slope[m + 1], roots[2][m + 2];
    for (size_t k = 0; k < 2; k++) {
        for (size_t i = 0; i <= n; i++)
            values[i] = points[2 * i + k];
        bzr_differentiate(n, values, curve->rational ? curve->c[2] : NULL, slope);
        counts[k] = bzr_roots(m, slope, false, roots[k]);
        roots[k][counts[k]] = INFINITY;
    }
    /* Both axes find the same cusp, and rounding may add more roots while the curve is at rest. */
    double resumed = 0;
    for (size_t i = 0, j = 0; i + j < counts[0] + counts[1];) {
        double t = roots[0][i] < roots[1][j] ? roots[0][i++] : roots[1][j++], before[2], after[2];
        if (t <= resumed || !is_stop(curve, t, stop))
            continue;
        resumed = bzr_resume(curve, t, 1, stop, after);
        if (resumed < 1 && bzr_resume(curve, t, 0, stop, before) > 0 &&
            bzr_dot(vec_load(before), vec_load(after)) < 0)
            cusps[count++] = t;
    }
    return count;
}
