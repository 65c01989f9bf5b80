#include "panels.h"

#include "kernels/binomial.h"
#include "roots.h"

typedef struct {
    double re, im;
} complex_number;

/* Notes the root top / bottom, unless it is too far away to matter. One all but on the real line is
 * put on it: the speed is analytic on each side of that, and moves by less than tolerance / 16. */
static void note_singularity(bzr_panels *p, complex_number top, complex_number bottom,
                             double negligible_squared)
{
    double square = bottom.re * bottom.re + bottom.im * bottom.im;
    if (!(top.re * top.re + top.im * top.im < 16 * square))
        return;
    double imaginary = (top.im * bottom.re - top.re * bottom.im) / square;
    p->real[p->singularities] = (top.re * bottom.re + top.im * bottom.im) / square;
    p->imaginary[p->singularities++] = imaginary * imaginary <= negligible_squared ? 0 : imaginary;
}

/* Whether a t^2 + 2 b t + c keeps to one half plane on the ellipse about [0, 1], as gentle curves
 * do. In Chebyshev's basis there, term k traces an ellipse of half axes (rho^k +- rho^-k) / 2. */
static bool is_one_panel(complex_number a, complex_number b, complex_number c, double rho,
                         double major)
{
    complex_number mean = {0.375 * a.re + b.re + c.re, 0.375 * a.im + b.im + c.im};
    complex_number first = {0.5 * a.re + b.re, 0.5 * a.im + b.im};
    double minor = rho - major;
    double swing = fabs(first.re * mean.re + first.im * mean.im) * major +
                   fabs(first.im * mean.re - first.re * mean.im) * minor +
                   fabs(a.re * mean.re + a.im * mean.im) * (major * major / 4 - 0.125) +
                   fabs(a.im * mean.re - a.re * mean.im) * (major * minor / 4);
    return swing < mean.re * mean.re + mean.im * mean.im;
}

/* The speed is |x' + i y'|, so its singularities are the roots of a t^2 + 2 b t + c. */
static void find_singularities(bzr_panels *p)
{
    const bzr_hodograph *h = &p->hodograph;
    const double *x = bzr_numerator(h, 0), *y = bzr_numerator(h, 1);
    complex_number c = {x[0], y[0]}, b = {x[1] - x[0], y[1] - y[0]}, a = {0, 0};
    if (h->degree == 2)
        a = (complex_number){x[2] - x[1] - b.re, y[2] - y[1] - b.im};
    else
        b = (complex_number){b.re / 2, b.im / 2};

    /* On the ellipse the speed is at most 4 times the largest coefficient, so the error is below
     * 8 size rho^-48. The quadratic in `bits` is above 2^(bits / 48) as far as the floor. */
    double share = p->tolerance / 16; /* that size is below 16 in the hodograph's unit */
    double bits = bzr_max(24, 5 - bzr_exponent(share));
    double rho = 1 + bits * (0.01445 + 0.00015 * bits);
    p->reach = (rho + 1 / rho) / 2;
    p->singularities = 0;
    if (is_one_panel(a, b, c, rho, p->reach))
        return;

    complex_number d = {b.re * b.re - b.im * b.im - (a.re * c.re - a.im * c.im),
                        2 * b.re * b.im - (a.re * c.im + a.im * c.re)};
    double large = sqrt((sqrt(d.re * d.re + d.im * d.im) + fabs(d.re)) / 2),
           small = large > 0 ? d.im / (2 * large) : 0;
    complex_number root =
        d.re >= 0 ? (complex_number){large, small} : (complex_number){small, large};
    double sign = copysign(1, b.re * root.re + b.im * root.im);
    complex_number q = {-(b.re + sign * root.re), -(b.im + sign * root.im)};
    note_singularity(p, q, a, share * 0x1p-14);
    note_singularity(p, c, q, share * 0x1p-14);
}

/* The furthest end whose ellipse, with foci at the panel's ends, leaves out every singularity. */
static double closed_form_end(const bzr_panels *p, double from, double end)
{
    for (size_t i = 0; i < p->singularities; i++) {
        double ahead = p->real[i] - from, aside = p->imaginary[i];
        if (aside != 0)
            end = bzr_min(end, from + (p->reach * sqrt(ahead * ahead + aside * aside) - ahead) *
                                          (2 / (p->reach * p->reach - 1)));
        else if (ahead > 0)
            end = bzr_min(end, p->real[i]);
    }
    return end;
}

/* The norm of some polynomials at t, and a bound on their change within a complex distance. */
typedef struct {
    double centre, change;
} disc;

static disc taylor_disc(size_t count, size_t degree, const double *polynomials, double t,
                        double radius)
{
    double squares[degree + 1], c[degree + 1];
    memset(squares, 0, sizeof squares);
    for (size_t axis = 0; axis < count; axis++) {
        memcpy(c, polynomials + axis * (degree + 1), sizeof c);
        for (size_t k = 0; k <= degree; k++) {
            double term = bzr_value(degree - k, c, t, NULL);
            squares[k] += term * term;
            double factor = radius * (double)(degree - k) / (double)(k + 1);
            for (size_t i = 0; i < degree - k; i++)
                c[i] = factor * (c[i + 1] - c[i]);
        }
    }
    disc d = {sqrt(squares[0]), 0};
    for (size_t k = 1; k <= degree; k++)
        d.change += sqrt(squares[k]);
    return d;
}

/* A disc 4/3 as wide as the panel holds the ellipse of rho = 2.2, which leaves only rounding. The
 * sum of squares cannot vanish in it while the numerators change by less than sqrt(2) - 1 of their
 * norm. Beside a cusp no disc will do, but the panel's whole length soon fits into the tolerance.
 */
static bool accept_panel(bzr_panels *p, double from, double to)
{
    const bzr_hodograph *h = &p->hodograph;
    double width = to - from, middle = from + width / 2, radius = width * (2.0 / 3);
    disc w = h->denominator ? taylor_disc(1, h->degree / 2 + 1, h->denominator, middle, radius)
                            : (disc){1, 0};
    if (!(w.change <= 0.3 * w.centre))
        return false;
    disc v = taylor_disc(h->dimension, h->degree, h->numerators, middle, radius);
    if (v.change <= 0.41 * v.centre)
        return true;
    double least = w.centre - w.change, most = width * (v.centre + v.change) / (least * least);
    if (!(most <= p->tolerance * (width / 8 + 0x1p-14)))
        return false;
    p->spent += most;
    return true;
}

static bezier_status searched_end(const char *call, bzr_panels *p, double from, double *end)
{
    for (p->width *= 2;; p->width /= 2) {
        double to = bzr_min(*end, from + p->width);
        if (++p->steps > 1 << 20)
            return FAIL(call, BEZIER_ERROR_LIMIT, "the length takes more than 2^20 steps");
        if (to == from || p->spent > p->tolerance / 4)
            return FAIL(call, BEZIER_ERROR_TOLERANCE, "rounding near t = %g exceeds the tolerance",
                        from);
        if (accept_panel(p, from, to)) {
            *end = to;
            return BEZIER_OK;
        }
    }
}

bezier_status bzr_walk_on(const char *call, bzr_panels *p, double end, bzr_walk *walk)
{
    double from = walk->to;
    if (p->closed_form)
        end = closed_form_end(p, from, end);
    else
        TRY(searched_end(call, p, from, &end));
    double length = bzr_panel_length(p, from, end), before = walk->total;
    double addend = length + walk->lost, total = before + addend;
    *walk = (bzr_walk){from, end, length, before, total, addend - (total - before)};
    return BEZIER_OK;
}

BZR_INLINE double *with_binomials(size_t count, size_t degree, const double *c, double *out)
{
    double scratch[degree + 1];
    const double *row = bzr_binomials(degree, scratch);
    for (size_t axis = 0; axis < count; axis++)
        for (size_t i = 0; i <= degree; i++)
            out[axis * (degree + 1) + i] = row[i] * c[axis * (degree + 1) + i];
    return out;
}

bezier_status bzr_panels_open(const char *call, const bezier_curve *curve, double tolerance,
                              bzr_panels *p)
{
    bzr_hodograph *h = &p->hodograph;
    TRY(bzr_hodograph_open(call, curve, h));
    size_t size = bzr_size(h->dimension, h->degree);
    bezier_status status = bzr_scratch_open(call, size + curve->degree + 1, &p->scaled);
    if (status != BEZIER_OK) {
        bzr_scratch_close(&h->scratch);
        return status;
    }
    double *scaled = p->scaled.start;
    if (h->dimension == 2 && h->degree == 2) /* unrolled for the plane cubic */
        with_binomials(2, 2, h->numerators, scaled);
    else
        with_binomials(h->dimension, h->degree, h->numerators, scaled);
    p->speed = (bzr_speed){
        h->dimension, h->degree, scaled,
        h->denominator ? with_binomials(1, curve->degree, h->denominator, scaled + size) : NULL};
    p->integrate = bzr_kernels()->integrate;
    /* A curve far from the origin has a coarse floor, and costs little more to measure well. */
    double floor = bzr_clamp(h->floor, 0x1p-44, 0x1p-34);
    p->tolerance = bzr_clamp(bzr_to_local(h, tolerance), floor, 1);
    p->closed_form = !h->denominator && h->dimension == 2 && (h->degree == 1 || h->degree == 2);
    if (p->closed_form)
        find_singularities(p);
    p->width = 0.5;
    p->spent = 0;
    p->steps = 0;
    return BEZIER_OK;
}

void bzr_panels_close(bzr_panels *p)
{
    bzr_scratch_close(&p->scaled);
    bzr_scratch_close(&p->hodograph.scratch);
}
