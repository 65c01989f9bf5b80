/* The integral of a curve's speed. Open the panels, and call bzr_walk_on until the walk is at its
 * end.
 *
 * - A *panel* is an interval of parameters that one application of Gauss's rule measures.
 * - A *singularity* is a complex parameter at which the speed, a square root, is not analytic. One
 *   lies close to the real line where the curve almost stops, and on it at a cusp.
 * - A panel's *ellipse* is the Bernstein ellipse: its foci are the panel's ends, and *rho* is the
 *   sum of its half axes over half the panel.
 *
 * With 24 nodes the rule's error falls as rho^-48, for the largest ellipse that holds no
 * singularity. Panels are chosen by that, before any sampling, since comparing two rules can
 * overlook a cusp. Any part of a panel is at least as good as the whole. The plain path of
 * kernels/formulas/panels.inc plans them for most curves, and a search here finds the others'. */
#ifndef BZR_MEASURE_PANELS_H
#define BZR_MEASURE_PANELS_H

#include "hodograph.h"
#include "kernels/formulas/gauss.h"

/* Lengths here are in the hodograph's unit. */
typedef struct {
    bzr_hodograph hodograph;
    double tolerance; /* all panels together err by less than half of it */

    bzr_speed speed;
    bzr_scratch scaled; /* holds the speed's coefficients */
    bzr_integral *integrate;

    double whole;   /* the length if one panel will do, and otherwise NaN */
    size_t planned; /* the panels in `ends`, from 0 to 1 */
    double ends[BZR_MOST_PANELS];

    /* A curve without a plan searches for each panel. */
    double width; /* of the last panel; the next tries twice that first */
    double spent; /* a bound on the length of panels that were taken only for being short */
    size_t steps;
} bzr_panels;

/* As the kernel of that name, but for any curve. */
BZR_INLINE double bzr_one_panel(bzr_plain_curve curve, double from, double to, double tolerance,
                                bool may_double)
{
    return bzr_is_low_polynomial(curve) ? bzr_length_variants(curve)->one_panel(
                                              curve.points, from, to, tolerance, may_double)
                                        : NAN;
}

/* A block of curves must be of a shape that can be planned. A variant leaves collapsed handles to
 * the planner for any shape, which here has its turn if the curve is alone. */
BZR_INLINE void bzr_plan_panels(const bzr_plan_request *request, bzr_panel_plan *plans)
{

    bzr_planner *variant = bzr_measure_variants(request->curve)->plan;
    plans->count = 0;
    if (LIKELY(variant))
        variant(request, plans);
    if ((!variant || (plans->count == 0 && request->count == 1)) && bzr_can_plan(request->curve))
        bzr_kernels()->any_measures->plan(request, plans);
}

/* For a plan that has panels. */
BZR_INLINE double bzr_planned_length(bzr_plain_curve curve, const bzr_panel_plan *plan)
{
    bzr_speed speed = {curve.dimension, bzr_velocity_degree_of(curve), plan->numerators,
                       curve.rational ? plan->denominator : NULL};
    return BZR_KERNEL(length, curve, integrate)(&speed, plan->rule, plan->count, plan->edges);
}

/* The doubles that hold a cubic's hodograph and its speed in this curve's dimension. */
BZR_INLINE size_t bzr_panels_size(const bezier_curve *curve)
{
    BZR_ASSUME(curve->dimension > 0);
    return 2 * bzr_hodograph_size(curve);
}

/* `buffer` is NULL or has that many, as in scratch.h. After success, bzr_panels_close frees it. */
bezier_status bzr_panels_open(const char *call, const bezier_curve *curve, double tolerance,
                              double *buffer, bzr_panels *p);
void bzr_panels_close(bzr_panels *p);

/* Whether an interval is a panel as far as a denominator is concerned, whatever lies over it. */
bool bzr_clears_poles(size_t degree, const double *denominator, double from, double to);

/* A walk along panels, whose sum carries its rounding error. */
typedef struct {
    double from, to, length; /* the latest panel */
    double before;           /* the length of those before it */
    double total;            /* with it */
    double lost;             /* by rounding the total, and added to the next */
} bzr_walk;

BZR_INLINE bzr_walk bzr_walk_from(double t)
{
    return (bzr_walk){.from = t, .to = t};
}

/* Takes the next panel, which ends at `end` at the latest. */
bezier_status bzr_walk_on(const char *call, bzr_panels *p, double end, bzr_walk *walk);

BZR_INLINE double bzr_panel_length(const bzr_panels *p, size_t nodes, double from, double to)
{
    return p->integrate(&p->speed, nodes, 1, (double[]){from, to});
}

#endif
