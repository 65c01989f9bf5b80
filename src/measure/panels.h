/* Cuts a stretch of a curve into panels on which Gauss's rule is known to be accurate.
 *
 * The rule's error falls as rho^-48, where rho measures the largest ellipse about the panel in
 * which the speed is analytic. Panels are chosen by that, before any sampling, since comparing two
 * rules can overlook a cusp. Any part of a panel is at least as good as the whole. */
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
    bzr_scratch scaled;
    double width, spent;
    size_t steps;
} bzr_panels;

/* After success, bzr_panels_close frees it. */
bezier_status bzr_panels_open(const char *call, const bezier_curve *curve, double tolerance,
                              bzr_panels *p);
void bzr_panels_close(bzr_panels *p);

/* A walk along panels, whose sum carries its rounding error. */
typedef struct {
    double from, to, length; /* the latest panel */
    double before;           /* the length of those before it */
    double total, lost;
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
