#include "brisk.h"

#include "roots.h"

/* A brisk speed is over this fraction of the hodograph's largest coefficient, and of its unit. That
 * is 2^8 times the rounding that bzr_derivative_stands allows for, so the derivative stands. And no
 * square that counts can underflow, so the plain norm has the bits of bzr_norm's scaled one. */
#define BRISK_FRACTION 0x1p-41

/* A copy of the hodograph that can stay in registers. */
typedef struct {
    double x[3], y[3], w[3];
    double least_speed;
} coefficients;

typedef struct {
    double x, y;   /* the unit tangent */
    double ax, ay; /* the derivative of the hodograph's numerators */
    double speed;  /* their norm, or NaN unless it is brisk */
} motion;

/* The binomials of degree 1, and of degree 0. */
static const double ones[] = {1, 1};

BZR_INLINE bool is_served(const bzr_hodograph *h)
{
    return h->dimension == 2 && (h->degree == 1 || h->degree == 2);
}

BZR_INLINE coefficients coefficients_of(const bzr_hodograph *h)
{
    double largest = bzr_largest(h->numerators, bzr_size(2, h->degree), 1);
    coefficients c = {.least_speed = BRISK_FRACTION * bzr_max(largest, 1)};
    for (size_t i = 0; i <= h->degree; i++) {
        c.x[i] = bzr_numerator(h, 0)[i];
        c.y[i] = bzr_numerator(h, 1)[i];
        c.w[i] = h->denominator ? h->denominator[i] : 1;
    }
    return c;
}

BZR_INLINE motion motion_at(const coefficients *c, size_t degree, double t)
{
    motion m;
    double x = bzr_value_by_row(degree, ones, c->x, t, &m.ax);
    double y = bzr_value_by_row(degree, ones, c->y, t, &m.ay);
    double speed = sqrt(x * x + y * y);
    /* Three selections vectorise, where one condition with && would branch. */
    speed = t >= 0 ? speed : NAN;
    speed = t <= 1 ? speed : NAN;
    m.speed = speed > c->least_speed ? speed : NAN;
    m.x = x / m.speed;
    m.y = y / m.speed;
    return m;
}

static void leave_all(size_t count, double *results)
{
    for (size_t i = 0; i < count; i++)
        results[i] = NAN;
}

BZR_INLINE void tangents_of(const bzr_hodograph *h, size_t degree, size_t count, const double *t,
                            double *restrict x, double *restrict y)
{
    const coefficients c = coefficients_of(h);
    for (size_t i = 0; i < count; i++) {
        motion m = motion_at(&c, degree, t[i]);
        x[i] = m.x;
        y[i] = m.y;
    }
}

void bzr_brisk_tangents(const bzr_hodograph *h, size_t count, const double *t, double *restrict x,
                        double *restrict y)
{
    if (!is_served(h))
        leave_all(count, x);
    else if (h->degree == 1)
        tangents_of(h, 1, count, t, x, y);
    else
        tangents_of(h, 2, count, t, x, y);
}

BZR_INLINE void curvatures_of(const bzr_hodograph *h, size_t degree, bool rational, size_t count,
                              const double *t, double *restrict curvatures)
{
    const coefficients c = coefficients_of(h);
    /* The unit is a normal power of two, so multiplying by this is dividing by that. */
    const double per_unit = 1 / h->unit;
    for (size_t i = 0; i < count; i++) {
        motion m = motion_at(&c, degree, t[i]);
        double derivative, w = rational ? bzr_value_by_row(2, ones, c.w, t[i], &derivative) : 1;
        double slowness = w / m.speed;
        curvatures[i] = (m.x * m.ay - m.y * m.ax) * slowness * slowness * per_unit;
    }
}

void bzr_brisk_curvatures(const bzr_hodograph *h, size_t count, const double *t,
                          double *restrict curvatures)
{
    if (!is_served(h))
        leave_all(count, curvatures);
    else if (h->degree == 1)
        curvatures_of(h, 1, false, count, t, curvatures);
    else if (h->denominator)
        curvatures_of(h, 2, true, count, t, curvatures);
    else
        curvatures_of(h, 2, false, count, t, curvatures);
}
