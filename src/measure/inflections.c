/* Inflections: where the cross product of velocity and acceleration changes sign. */
#include "hodograph.h"
#include "kernels/formulas/bernstein.h"
#include "roots.h"

/* How far rounding may have moved a control point, in floors: 8 roundoffs. */
#define POINT_ROUNDING 0x1p-8
/* A stretch is sampled at the ends of so many parts, since it may stop at any one of them. */
enum { PARTS = 8 };

/* The sign of the bend between two roots, or 0 if rounding the control points could explain it. */
static int bend_between(const bzr_hodograph *h, double low, double high)
{
    double m = (double)h->degree;
    for (int part = 1; part < PARTS; part++) {
        double t = low + (high - low) * part / PARTS, w = bzr_denominator_at(h, t), a[2];
        double v[] = {bzr_value(h->degree, bzr_numerator(h, 0), t, &a[0]),
                      bzr_value(h->degree, bzr_numerator(h, 1), t, &a[1])};
        /* A shift of a few roundings in each point moves v by this, and a by 2 m times as much. */
        double shift = h->floor * POINT_ROUNDING * (m + 1) * w * w,
               bend = v[0] * a[1] - v[1] * a[0];
        if (fabs(bend) > shift * (2 * m * bzr_norm(v, 2) + bzr_norm(a, 2)))
            return bend > 0 ? 1 : -1;
    }
    return 0;
}

static size_t find_inflections(const bzr_hodograph *h, double *roots)
{
    size_t m = h->degree, degree = 2 * m - 1;
    double acceleration[m], cross[degree + 1], term[degree + 1];
    bzr_differentiate(m, bzr_numerator(h, 1), NULL, acceleration);
    bzr_multiply(m, bzr_numerator(h, 0), m - 1, acceleration, cross);
    bzr_differentiate(m, bzr_numerator(h, 0), NULL, acceleration);
    bzr_multiply(m, bzr_numerator(h, 1), m - 1, acceleration, term);
    for (size_t i = 0; i <= degree; i++)
        cross[i] -= term[i];

    double *all = term;
    size_t total = bzr_roots(degree, cross, false, all), count = 0, last = 0;
    int last_sign = 0;
    for (size_t i = 0; i <= total; i++) {
        int sign = bend_between(h, i > 0 ? all[i - 1] : 0, i < total ? all[i] : 1);
        if (sign == 0)
            continue;
        if (sign == -last_sign)
            roots[count++] = all[(last + i) / 2];
        last = i;
        last_sign = sign;
    }
    return count;
}

bezier_status bezier_curve_inflections(const bezier_curve *curve, size_t capacity, double *t,
                                       size_t *count)
{
    TRY(bzr_check_plane(__func__, curve));
    TRY(bzr_check_buffer(__func__, "t", capacity, t, count));
    bzr_hodograph h;
    TRY(bzr_hodograph_open(__func__, curve, &h));
    double roots[2 * h.degree + 1];
    size_t found = curve->degree > 2 ? find_inflections(&h, roots) : 0;
    bzr_scratch_close(&h.scratch);
    return bzr_deliver(__func__, roots, found, capacity, t, count);
}
