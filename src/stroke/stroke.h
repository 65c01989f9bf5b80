/* Offsets and strokes. docs/stroke-design.md gives the design, and why the outline fills the right
 * points.
 *
 * 1. stroke.c draws joins and caps, and offset.c the offset curve of one segment.
 * 2. Both hand each segment to sides.h. Lines and circular arcs go on to arcs.h, and are exact.
 * 3. branches.h cuts any other at its stationary points. march.inc then cuts each branch into
 *    pieces, where step.h guesses, and fit_offsets.inc fits and proves each.
 * 4. evolute.inc finds the swallowtails that could leave a hole, and swallowtail.h draws them.
 * 5. All draw into outline.h.
 *
 * - The *pen* is a line held perpendicular to the curve. It extends by the *half-width* to each
 *   *side*, and its ends draw the two *offset curves*.
 * - A *branch* is what lies between two stationary points of a segment.
 * - The *reduced hodograph* is a branch's velocity with its zeros at the ends divided out, so that
 *   it has a direction there too. On this floor, "hodograph" always means that one.
 * - Where the radius of curvature is under the half-width, the inner offset curve runs backwards:
 *   it is *reversed*. What the pen then covers beyond the *evolute*, the curve of the centres of
 *   curvature, is a *swallowtail*. To *isolate* one is to draw it as a contour of its own.
 * - A *blunt end* is a butt cap or a bevel: a place that leaves out some of the disc around it. */
#ifndef BZR_STROKE_STROKE_H
#define BZR_STROKE_STROKE_H

#include "path/path.h"

typedef struct {
    double width;
    bezier_line_cap cap;
    bezier_line_join join;
    double miter_limit;
    /* For a caller that can have no sliver where the errors of two hidden offset curves cross. All
     * swallowtails are isolated, and their contours left open: each is to be filled whichever way
     * it winds, and whatever else is there. */
    bool solid;
} bzr_stroke_style;

/* That a join is known, and a mitre limit finite and at least 1. */
bezier_status bzr_check_join(const char *call, bezier_line_join join, double miter_limit);

/* bezier_path_stroke for the floors above, with a checked style and a positive tolerance. It still
 * refuses a tolerance below the floor. Farther than the tolerance from every edge of the outline,
 * no winding number is negative. */
bezier_status bzr_stroke(const char *call, const bezier_path *path, const bzr_stroke_style *style,
                         double tolerance, bezier_path **out);

#endif
