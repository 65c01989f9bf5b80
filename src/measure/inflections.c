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

static BZR_APART bezier_status careful_inflections(const char *call, const bezier_curve *curve,
                                                   size_t capacity, double *t, size_t *count)
{
    bzr_hodograph h;
    TRY(bzr_hodograph_open(call, curve, &h));
    double roots[2 * h.degree + 1];
    size_t found = find_inflections(&h, roots);
    bzr_scratch_close(&h.scratch);
    return bzr_deliver(call, roots, found, capacity, t, count);
}

/* Of the magnitude times the longest leg: 2^7 times the bend that bend_between puts down to
 * rounding, on a cubic. */
#define CLEAR_BEND 0x1p-40

/* A cubic's bend is only a quadratic, whose coefficients are the cross products of its legs. Its
 * roots all count if it is clear of 0 at both ends and between them. */
BZR_INLINE bool plain_inflections(const bezier_curve *curve, double *roots, size_t *found)
{
    double d[6];
    EACH (i, 5)
        d[i] = curve->points[i + 2] - curve->points[i];
    double first = d[0] * d[3] - d[1] * d[2], middle = (d[0] * d[5] - d[1] * d[4]) / 2,
           last = d[2] * d[5] - d[3] * d[4], longest = bzr_largest(d, 6, 1);
    if (!bzr_is_ordinary(longest))
        return false;
    *found = bzr_quadratic_roots(first, middle, last, roots);
    /* The magnitude is under this sum. The value between two roots is the discriminant over the
     * leading coefficient. */
    double clear = CLEAR_BEND * (bzr_largest(curve->points, 2, 1) + 3 * longest) * longest;
    return (*found == 0) |
           ((bzr_min(fabs(first), fabs(last)) > clear) &
            (middle * middle - first * last > clear * fabs(first - 2 * middle + last)));
}

bezier_status bezier_curve_inflections(const bezier_curve *curve, size_t capacity, double *t,
                                       size_t *count)
{
    TRY(bzr_check_plane(__func__, curve));
    TRY(bzr_check_buffer(__func__, "t", capacity, t, count));
    double roots[2] = {0, 0};
    size_t found = 0;
    return curve->degree <= 2 || (curve->degree == 3 && !curve->rational &&
                                  LIKELY(plain_inflections(curve, roots, &found)))
               ? bzr_deliver_few(__func__, roots, 2, found, capacity, t, count)
               : careful_inflections(__func__, curve, capacity, t, count);
}
