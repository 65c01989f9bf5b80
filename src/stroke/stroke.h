/* Offsets and strokes. stroke.c has the joins and caps, and offset.c the parallel curve of one
 * segment. Both hand segments to sweep.h. That draws lines and arcs exactly, and gives the rest to
 * march.h, which cuts where stride.h guesses. All draw into outline.h.
 *
 * - The *pen* is a line held square to the curve. It *reaches* half the width to each *side*.
 * - The *heading* is the velocity without its zeros, so that it has a direction at a stop too.
 * - A *leg* is what lies between two stops of a segment; legs.h finds them. A leg is drawn in
 *   *pieces*, as long as fit.h can prove within the tolerance.
 * - Where the radius of a turn is under the reach, the pen's inner end moves backwards. What it
 *   sweeps beyond the *evolute*, the curve of the centres of curvature, is a *fold*.
 * - A *blunt end* is a butt cap or a bevel: a place that leaves out some of the disc around it.
 *
 * Why the outline fills the right points. The pen passes over a point wherever that point's
 * distance from the curve has a minimum or a maximum within the reach. The two parallel curves wind
 * round it once for each minimum, and once backwards for each maximum: those are the folds, and the
 * inner sides of corners. Downhill from a maximum lies a minimum on either hand, which outweighs
 * it, unless the slope runs on to a blunt end. So only near a blunt end can a fold leave a hole,
 * and only there does evolute.h *trace* it: cut it out along the evolute, and draw it the right way
 * round. */
#ifndef BZR_STROKE_STROKE_H
#define BZR_STROKE_STROKE_H

#include "path/path.h"

typedef struct {
    double width;
    bezier_line_cap cap;
    bezier_line_join join;
    double miter_limit;
    /* For a caller that can have no hairline where the errors of two hidden rims cross. The folds
     * of all curves are traced, and their contours left open: each is to be filled whichever way it
     * winds, and whatever else is there. */
    bool solid;
} bzr_stroke_style;

/* That a join is known, and a mitre limit finite and at least 1. */
bezier_status bzr_check_join(const char *call, bezier_line_join join, double miter_limit);

/* bezier_path_stroke for the floors above, with a checked style and a positive tolerance. It still
 * refuses a tolerance below the floor. Beyond the tolerance from a rim, no winding is negative. */
bezier_status bzr_stroke(const char *call, const bezier_path *path, const bzr_stroke_style *style,
                         double tolerance, bezier_path **out);

#endif
