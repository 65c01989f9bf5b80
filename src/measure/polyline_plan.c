#define BZR_UNROLL_NOTHING /* unrolling by force would swell the loops for any degree */
#include "polyline_plan.h"

#include "base/work_limits.h"
#include "kernels/formulas/bernstein.h"
#include "kernels/formulas/binomial.h"

/* A plan cuts t into equal *cells*, at first as many as the degree's changes of curvature need.
 * Where the curvature varies within a cell, some of its segments fail and are halved. So a plan
 * with more than CROWDED segments to a cell is made again with FINER times the cells, which then
 * costs little beside the segments. Each count is a multiple of the vector's width. */
enum { FEWEST_CELLS = 4, CUBIC_CELLS = 16, HIGHER_CELLS = 32, MOST_CELLS = 128 };
enum { CROWDED = 4, FINER = 4 };
/* A curve whose extent is under so many limits takes only a few segments, and so the fewest cells.
 */
#define COARSE 32
/* A plan has this many times the segments that its estimate asks for, so that few of them fail.
 * Each cell needs some fraction of a segment, which keeps a straight one from dividing by 0. */
#define PLAN_MARGIN 1.03
#define LEAST_NEED 0x1p-20
/* Weights that differ by more crowd the curve's bends into a few cells. */
#define MOST_SPREAD 16
/* Of the limit: the most that rounding may take from it on every segment. */
#define MOST_NOISE 0x1p-4
/* Halving a segment quarters its deviation, so the halves of one that misses by less may pass. */
#define NEAR_MISS 4

/* The power basis magnifies rounding by 3^n. Each of the n steps to it and to a piece's series adds
 * a few roundoffs, and a chord's ends move too. The error of a polynomial's piece falls with its
 * width, at a rate that has another factor n. */
BZR_INLINE double noise_of(size_t dimension, size_t n, bool rational, double extent)
{
    double roundoffs = 8.0 * (double)(dimension * n * (rational ? 2 : n));
    for (size_t i = 0; i < n; i++)
        roundoffs *= 3;
    return roundoffs * BZR_ROUNDOFF * extent;
}

BZR_INLINE bool fill_form(size_t d, size_t n, const bzr_polyline *line, bzr_power_form *form)
{
    const bezier_curve *curve = line->gauge->curve;
    const double *p = curve->points, *weights = bzr_weights(curve);
    double scale = line->gauge->scale, extent = 0, spread = 1, *w = form->denominator;
    double scratch[BZR_VARIANT_DEGREE + 1];
    const double *row = bzr_binomials(n, scratch);
    if (weights) {
        double per_heaviest = 1 / bzr_binade(bzr_largest(weights, n + 1, 1));
        for (size_t i = 0; i <= n; i++)
            w[i] = weights[i] * per_heaviest;
        spread = bzr_spread(weights, n + 1);
    }
    for (size_t axis = 0; axis < d; axis++) {
        double c[BZR_VARIANT_DEGREE + 1];
        for (size_t i = 0; i <= n; i++) {
            c[i] = p[i * d + axis] * scale - p[axis] * scale;
            extent = bzr_max(extent, fabs(c[i]));
            c[i] = weights ? c[i] * w[i] : c[i];
        }
        bzr_to_powers(n, row, c);
        for (size_t i = 0; i <= n; i++)
            form->numerators[axis * (n + 1) + i] = c[i];
    }
    form->extent = extent;
    form->dimension = d;
    form->degree = n;
    form->rational = weights != NULL;
    form->noise = noise_of(d, n, weights != NULL, weights ? 2 * extent : extent);
    if (!weights)
        return true;
    bzr_to_powers(n, row, w);
    return spread <= MOST_SPREAD && form->noise * spread <= MOST_NOISE * line->limit;
}

bool bzr_can_plan_polyline(const bzr_polyline *line, bzr_power_form *form)
{
    bzr_plain_curve curve = bzr_plain(line->gauge->curve);
    return bzr_is_plain_shape(curve) &&
           BZR_BY_PLANE_SHAPE(fill_form, curve.dimension, curve.degree, line, form);
}

typedef struct {
    const bzr_power_form *form;
    bzr_deviations *deviations;
    int cells, segments;
    int cell;                      /* that of the last vertex placed */
    double before[MOST_CELLS + 1]; /* the segments before each cell, with their fractions */
    double step[MOST_CELLS];       /* the width of a segment in each cell */
} plan;

/* A smooth piece's deviation goes as its width squared, so a cell needs the root of its own over
 * the limit in segments. Returns their sum. */
static double estimate_cells(const bzr_polyline *line, plan *p, double *needed)
{
    double edges[MOST_CELLS + 1], width = 1.0 / p->cells, total = 0;
    for (int i = 0; i < p->cells; i++)
        edges[i] = i * width;
    edges[p->cells] = 1;
    p->deviations(p->form, true, (size_t)p->cells, edges, needed);
    double factor = PLAN_MARGIN / sqrt(line->limit);
    for (int i = 0; i < p->cells; i++) {
        p->before[i] = total;
        total += needed[i] = needed[i] * factor + LEAST_NEED;
    }
    return total;
}

static bezier_status count_segments(const bzr_polyline *line, plan *p)
{
    size_t n = p->form->degree;
    p->cells = p->form->extent < COARSE * line->limit ? FEWEST_CELLS
               : n <= 3                               ? CUBIC_CELLS
                                                      : HIGHER_CELLS;
    p->cell = 0;
    double needed[MOST_CELLS], total;
    for (;; p->cells = p->cells * FINER < MOST_CELLS ? p->cells * FINER : MOST_CELLS) {
        total = estimate_cells(line, p, needed);
        if (total <= CROWDED * p->cells || p->cells == MOST_CELLS)
            break;
    }
    if (!(total < (double)bzr_most.curve_vertices))
        return bzr_too_many_vertices(line->call);
    p->segments = (int)total + 1;
    double stretch = p->segments / total, width = 1.0 / p->cells;
    for (int i = 0; i < p->cells; i++) {
        p->before[i] *= stretch;
        p->step[i] = width / (needed[i] * stretch);
    }
    return BEZIER_OK;
}

/* Writes the `count` vertices after vertex `done`, and spoils a few places more. Each cell writes
 * whole groups, and the next overwrites what was too much: that spares a branch for each vertex. */
enum { GROUP = 4 };
static void place_vertices(plan *p, int done, int count, double *restrict t)
{
    double width = 1.0 / p->cells;
    for (int cell = p->cell, first = 0; first < count; cell++) {
        p->cell = cell;
        int end = cell + 1 < p->cells ? (int)p->before[cell + 1] - done : count;
        end = end < first ? first : end < count ? end : count;
        double start = cell * width, step = p->step[cell];
        double along = (done + first + 1) - p->before[cell];
        do {
            for (int k = 0; k < GROUP; k++)
                t[first + k] = start + (along + k) * step;
            along += GROUP;
            first += GROUP;
        } while (first < end);
        first = end;
    }
}

static BZR_APART bezier_status mend(bzr_polyline *line, const plan *p, double from, double to,
                                    double deviation)
{
    double middle = (from + to) / 2, edges[BZR_NARROW_LANES + 1] = {from, middle, to};
    double halves[BZR_NARROW_LANES];
    if (!(deviation < NEAR_MISS * line->limit))
        return bzr_cover_with_chords(line, from, to);
    p->deviations(p->form, false, 2, edges, halves);
    if (!(halves[0] <= line->limit && halves[1] <= line->limit))
        return bzr_cover_with_chords(line, from, to);
    bzr_extend_polyline(line, middle);
    bzr_extend_polyline(line, to);
    return BEZIER_OK;
}

bezier_status bzr_plan_polyline(bzr_polyline *line, const bzr_power_form *form)
{
    plan p;
    p.form = form;
    p.deviations = BZR_KERNEL(measure, bzr_plain(line->gauge->curve), deviations);
    TRY(count_segments(line, &p));
    double edges[1 + BZR_VERTEX_RUN + BZR_NARROW_LANES], bounds[BZR_VERTEX_RUN],
        limit = line->limit;
    edges[BZR_VERTEX_RUN] = 0;
    for (int done = 0; done < p.segments; done += BZR_VERTEX_RUN) {
        int count = p.segments - done < BZR_VERTEX_RUN ? p.segments - done : BZR_VERTEX_RUN;
        edges[0] = edges[BZR_VERTEX_RUN];
        place_vertices(&p, done, count, edges + 1);
        /* This also fills the last vector. */
        for (int i = 0; done + count == p.segments && i < BZR_NARROW_LANES; i++)
            edges[count + i] = 1;
        p.deviations(form, false, (size_t)count, edges, bounds);
        for (int i = 0; i < count; i++)
            if (LIKELY(bounds[i] <= limit))
                bzr_extend_polyline(line, edges[i + 1]);
            else
                TRY(mend(line, &p, edges[i], edges[i + 1], bounds[i]));
        if (line->count > bzr_most.curve_vertices)
            return bzr_too_many_vertices(line->call);
    }
    return BEZIER_OK;
}
