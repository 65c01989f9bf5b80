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
 * overlook a cusp. Any part of a panel is at least as good as the whole. */
#ifndef BZR_MEASURE_PANELS_H
#define BZR_MEASURE_PANELS_H

#include "hodograph.h"
#include "singularities.h"

/* Lengths here are in the hodograph's unit. */
typedef struct {
    bzr_hodograph hodograph;
    double tolerance; /* all panels together err by less than half of it */

    /* A plane quadratic or cubic has its singularities in closed form. */
    bool closed_form;
    bzr_singularities singularities;

    /* Other curves search for each panel. */
    bzr_speed speed;
    bzr_scratch scaled; /* holds the speed's coefficients */
    double width;       /* of the last panel; the next tries twice that first */
    double spent;       /* a bound on the length of panels that were taken only for being short */
    size_t steps;
} bzr_panels;

/* The doubles that hold a cubic's hodograph and its speed in this curve's dimension. */
BZR_INLINE size_t bzr_panels_size(const bezier_curve *curve)
{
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
    return p->closed_form
               ? bzr_kernels()->integrate_plane(p->singularities.velocity, nodes, from, to)
               : bzr_kernels()->integrate(&p->speed, nodes, from, to);
}

#endif
