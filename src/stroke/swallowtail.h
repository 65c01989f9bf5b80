/* The two sides of a fitted piece, drawn bit by bit as its folds are found. */
#ifndef BZR_STROKE_SWALLOWTAIL_H
#define BZR_STROKE_SWALLOWTAIL_H

#include "outline.h"

/* Whether a fold or an inner corner may be left untraced, as stroke.h explains. It lies within the
 * hull of `count` points, each moved up to the reach along its normal; the first and last points
 * are on the curve. */
bool bzr_is_covered(const bzr_outline *o, size_t count, const vec2 *points, const vec2 *normals);

/* Starts to trace a fold on a side, whose parallel curve is at `rim`, from `centre` on the evolute.
 * Until it ends, the evolute is drawn on the side's trail and the parallel curve on o->fold. */
bezier_status bzr_begin_swallowtail(bzr_outline *o, size_t side, vec2 offset, vec2 centre);

/* Draws the fold, if there is one, as a contour, and takes its side back to the parallel curve. */
bezier_status bzr_end_swallowtail(bzr_outline *o);

/* Parallel curves, whose cubics are cut where a fold starts or ends. */
typedef struct {
    vec2 cubics[2][4];
    double drawn[2]; /* the parameter up to which each is */
} bzr_offset_curves;

bezier_status bzr_draw_offset_to(bzr_outline *o, bzr_offset_curves *r, size_t side, double t);

bezier_status bzr_leave_swallowtail(bzr_outline *o, bzr_offset_curves *r, double t);

/* Draws a fit of the evolute, which starts at t. `rim` is the parallel curve's point there. Fits
 * that stay within `leeway` of one point, as round a near cusp, become one line. It ends where they
 * do, or it would leave a crack along the pen. */
bezier_status bzr_draw_evolute(bzr_outline *o, bzr_offset_curves *r, size_t side, double t,
                               vec2 offset, const vec2 *cubic, double leeway);

#endif
