#include "panels.h"

#include "kernels/formulas/binomial.h"
#include "roots.h"

#include "base/work_limits.h"

/* A panel is proved on the disc about its middle with this radius, in panels. That holds the
 * ellipse of rho = 2.2, which leaves only rounding. */
#define DISC_RADIUS (2.0 / 3)
/* A sum of squares cannot vanish while the vector changes by less than sqrt(2) - 1 of its norm. */
#define MOST_SPEED_CHANGE 0.41
/* A denominator that changes by no more magnifies the speed on the disc at most twice. */
#define MOST_WEIGHT_CHANGE 0.3
/* Beside a cusp no disc will do, and a panel is taken once its whole length is small. Such panels
 * may use an eighth of the tolerance by their widths, and this fraction each however narrow. */
#define CUSP_PANEL_FRACTION 0x1p-14
/* A Taylor series is cut short only if so many terms are left, each step at least halves them, and
 * their sum is too small a fraction of the value to spoil a panel. */
enum { LEAST_TAIL_TERMS = 8 };
#define HALVING_FACTOR 0.25
#define MOST_TAIL 0x1p-8
/* The least tolerance in the hodograph's unit is the floor, kept within these. Below, sums round
 * too much. Above, the curve is far from the origin, and costs little more to measure well. */
#define FINEST_FLOOR 0x1p-44
#define COARSEST_FLOOR 0x1p-34

/* The norm of some polynomials at t, and a bound on their change within a complex distance. */
typedef struct {
    double centre, change;
} disc;

/* Each step to the next Taylor term multiplies the largest coefficient by at most 2 `factor`, which
 * falls. So a high degree's series ends early, with a geometric bound on the rest. */
static disc taylor_disc(size_t count, size_t degree, const double *polynomials, double t,
                        double radius)
{
    double squares[degree + 1], c[degree + 1], tails = 0;
    memset(squares, 0, sizeof squares);
    for (size_t axis = 0; axis < count; axis++) {
        memcpy(c, polynomials + axis * (degree + 1), sizeof c);
        for (size_t k = 0; k <= degree; k++) {
            double term = bzr_value(degree - k, c, t, NULL);
            squares[k] += term * term;
            double factor = radius * (double)(degree - k) / (double)(k + 1);
            for (size_t i = 0; i < degree - k; i++)
                c[i] = factor * (c[i + 1] - c[i]);
            if (degree - k < LEAST_TAIL_TERMS || factor > HALVING_FACTOR)
                continue;
            double tail = 2 * bzr_largest(c, degree - k, 1);
            if (tail * (double)count <= MOST_TAIL * sqrt(squares[0])) {
                tails += tail;
                break;
            }
        }
    }
    disc d = {sqrt(squares[0]), tails};
    for (size_t k = 1; k <= degree; k++)
        d.change += sqrt(squares[k]);
    return d;
}

static bool is_steady(disc denominator)
{
    return denominator.change <= MOST_WEIGHT_CHANGE * denominator.centre;
}

bool bzr_clears_poles(size_t degree, const double *denominator, double from, double to)
{
    double width = to - from;
    return is_steady(taylor_disc(1, degree, denominator, from + width / 2, width * DISC_RADIUS));
}

static bool accept_panel(bzr_panels *p, double from, double to)
{
    const bzr_hodograph *h = &p->hodograph;
    double width = to - from, middle = from + width / 2, radius = width * DISC_RADIUS;
    disc w = h->denominator ? taylor_disc(1, h->degree / 2 + 1, h->denominator, middle, radius)
                            : (disc){1, 0};
    if (!is_steady(w))
        return false;
    disc v = taylor_disc(h->dimension, h->degree, h->numerators, middle, radius);
    if (v.change <= MOST_SPEED_CHANGE * v.centre)
        return true;
    double least = w.centre - w.change, most = width * (v.centre + v.change) / (least * least);
    if (!(most <= p->tolerance * (width / 8 + CUSP_PANEL_FRACTION)))
        return false;
    p->spent += most;
    return true;
}

static bezier_status searched_end(const char *call, bzr_panels *p, double from, double *end)
{
    for (p->width *= 2;; p->width /= 2) {
        double to = bzr_min(*end, from + p->width);
        if (++p->steps > bzr_most.length_steps)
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

static double planned_end(const bzr_panels *p, double from)
{
    size_t i = 0;
    while (i + 1 < p->planned && p->ends[i] <= from)
        i++;
    return p->ends[i];
}

bezier_status bzr_walk_on(const char *call, bzr_panels *p, double end, bzr_walk *walk)
{
    double from = walk->to;
    if (p->planned)
        end = bzr_min(end, planned_end(p, from));
    else
        TRY(searched_end(call, p, from, &end));
    double length = end - from == 1 && !isnan(p->whole)
                        ? p->whole / p->hodograph.unit
                        : bzr_panel_length(p, BZR_LONG_RULE, from, end);
    double before = walk->total;
    double addend = length + walk->lost, total = before + addend;
    *walk = (bzr_walk){.from = from,
                       .to = end,
                       .length = length,
                       .before = before,
                       .total = total,
                       .lost = addend - (total - before)};
    return BEZIER_OK;
}

BZR_INLINE double *with_binomials(size_t degree, size_t count, const double *c, double *out)
{
    double scratch[degree + 1];
    const double *row = bzr_binomials(degree, scratch);
    for (size_t axis = 0; axis < count; axis++)
        for (size_t i = 0; i <= degree; i++)
            out[axis * (degree + 1) + i] = row[i] * c[axis * (degree + 1) + i];
    return out;
}

static bezier_status prepare_speed(const char *call, const bezier_curve *curve, double *buffer,
                                   bzr_panels *p)
{
    const bzr_hodograph *h = &p->hodograph;
    size_t size = bzr_size(h->dimension, h->degree), degree = curve->degree;
    size_t half = bzr_hodograph_size(curve); /* the hodograph has the first */
    TRY(bzr_scratch_open_in(call, size + (h->denominator ? degree + 1 : 0),
                            bzr_advance(buffer, half), half, &p->scaled));
    double *scaled =
        BZR_BY_LOW_DEGREE(with_binomials, h->degree, h->dimension, h->numerators, p->scaled.start);
    p->speed = (bzr_speed){
        .dimension = h->dimension,
        .degree = h->degree,
        .numerators = scaled,
        .denominator =
            h->denominator ? with_binomials(degree, 1, h->denominator, scaled + size) : NULL};
    p->integrate = BZR_KERNEL(length, bzr_plain(curve), integrate);
    return BEZIER_OK;
}

/* Apart, so that the whole plan is not on the stack during the walk. */
static BZR_APART void plan(const bezier_curve *curve, double tolerance, bzr_panels *p)
{
    bzr_panel_plan made;
    bzr_plan_panels(&(bzr_plan_request){bzr_plain(curve), 1, 0, 1, tolerance}, &made);
    p->planned = made.count;
    for (size_t i = 1; i <= made.count; i++)
        p->ends[i - 1] = made.edges[i];
}

bezier_status bzr_panels_open(const char *call, const bezier_curve *curve, double tolerance,
                              double *buffer, bzr_panels *p)
{
    bzr_hodograph *h = &p->hodograph;
    p->whole = bzr_one_panel(bzr_plain(curve), 0, 1, tolerance, false);
    TRY(bzr_hodograph_open_in(call, curve, buffer, h));
    double floor = bzr_clamp(h->floor, FINEST_FLOOR, COARSEST_FLOOR);
    p->tolerance = bzr_clamp(tolerance / h->unit, floor, 1);
    p->width = 0.5;
    p->spent = 0;
    p->steps = 0;
    p->planned = 1;
    p->ends[0] = 1;
    if (isnan(p->whole))
        plan(curve, bzr_min(tolerance, h->unit), p);
    bezier_status status = prepare_speed(call, curve, buffer, p);
    if (status != BEZIER_OK)
        bzr_scratch_close(&h->scratch);
    return status;
}

void bzr_panels_close(bzr_panels *p)
{
    bzr_scratch_close(&p->scaled);
    bzr_scratch_close(&p->hodograph.scratch);
}
