#include "awkward.h"

/* Moves the last leg so that the velocity at t is about `speed`. */
static void stop_at(double *p, double t, double speed)
{
    for (size_t k = 0; k < 2; k++) {
        double rest =
            (1 - t) * (1 - t) * (p[2 + k] - p[k]) + 2 * t * (1 - t) * (p[4 + k] - p[2 + k]);
        p[6 + k] = p[4 + k] - rest / (t * t) + speed * random_between(-1, 1);
    }
}

static void deform(int kind, double *p)
{
    double small = pow(10, random_between(-15, -2)), slope = random_between(-1, 1);
    if (kind == CUSP || kind == NEAR_CUSP || kind == RAISED_CUSP || kind == RATIONAL_CUSP)
        stop_at(p, random_between(0.4, 1), kind == NEAR_CUSP ? small : 0);
    for (size_t k = 0; k < 2; k++) {
        if (kind == COLLAPSED || kind == HANDLE_BESIDE_END) {
            p[2 + k] = p[k] + (kind == COLLAPSED ? 0 : small * p[8 + k]);
            p[4 + k] = slope < -0.5 ? p[k] : slope < 0.2 ? p[6 + k] : p[4 + k];
        }
        if (kind == CLOSED)
            p[6 + k] = p[k];
    }
    for (size_t i = 0; i < 4 && (kind == COLLINEAR || kind == ALMOST_STRAIGHT); i++)
        p[2 * i + 1] = slope * p[2 * i] + (kind == COLLINEAR ? 0 : small * p[8 + i]);
}

const bezier_curve *awkward_curve(int kind, int frame)
{
    static const double scales[AWKWARD_FRAMES] = {100, 1e-290, 1e250, 1, 1e306, 1};
    size_t dimension = kind == ONE_AXIS ? 1 : kind == SPACE ? 3 + random_below(3) : 2;
    size_t degree = kind == QUADRATIC || kind == RAISED ? 2
                    : kind == HIGH                      ? (frame == 0 ? 64 : 5 + random_below(12))
                    : kind == ONE_AXIS || kind == SPACE || kind == RATIONAL ? 1 + random_below(6)
                                                                            : 3;
    double p[130], weights[8], ratio = random_between(0.3, 3);
    for (size_t i = 0; i < LENGTH(p); i++)
        p[i] = random_between(-1, 1);
    deform(kind, p);
    for (size_t i = 0; i < LENGTH(p); i++)
        p[i] = p[i] * scales[frame] * (frame == 5 && i % 2 ? 1e-7 : 1) + (frame == 3 ? 1e7 : 0);
    /* Weights in geometric progression only change the timing, so a cusp survives them. */
    for (size_t i = 0; i < LENGTH(weights); i++)
        weights[i] = kind == RATIONAL ? pow(4, random_between(-1, 1)) : pow(ratio, (double)i);
    const bezier_curve *curve = curve_of(dimension, degree, p);
    if (kind == RAISED || kind == RAISED_CUSP)
        return elevated(curve, kind == RAISED ? 3 : 7);
    return kind >= RATIONAL ? weighted(curve, weights) : curve;
}
