/* Isolating swallowtails. The reversed side's trail follows the evolute, and the loop between that
 * and the offset curve becomes a contour that winds the right way round. */
#ifndef BZR_STROKE_SWALLOWTAIL_H
#define BZR_STROKE_SWALLOWTAIL_H

#include "outline.h"

/* Whether a swallowtail or an inner corner is surely filled without being isolated. It lies within
 * the hull of `count` points, each moved up to the half-width along its normal; the first and last
 * points are on the curve. */
bool bzr_is_covered(const bzr_outline *o, size_t count, const vec2 *points, const vec2 *normals);

/* Starts to isolate a swallowtail on a side, with a line along the pen from `offset` to `centre` on
 * the evolute. Until it ends, the evolute is drawn on the side's trail and the offset curve on
 * o->swallowtail. */
bezier_status bzr_begin_swallowtail(bzr_outline *o, size_t side, vec2 offset, vec2 centre);

/* Draws the swallowtail, if there is one, as a contour, and takes its side back to the offset
 * curve. */
bezier_status bzr_end_swallowtail(bzr_outline *o);

/* The two sides of a fitted piece, which are drawn bit by bit as its swallowtails are found. */
typedef struct {
    vec2 cubics[2][4];
    double drawn[2]; /* the parameter up to which each is drawn */
} bzr_offset_curves;

bezier_status bzr_draw_offset_to(bzr_outline *o, bzr_offset_curves *r, size_t side, double t);

bezier_status bzr_leave_swallowtail(bzr_outline *o, bzr_offset_curves *r, double t);

/* Draws a fit of the evolute, which starts at t. `offset` is the offset curve's point there. Fits
 * that stay within `leeway` of one point, as round a near cusp, become one line. It ends where they
 * do, or it would leave a crack along the pen. */
bezier_status bzr_draw_evolute(bzr_outline *o, bzr_offset_curves *r, size_t side, double t,
                               vec2 offset, const vec2 *cubic, double leeway);

#endif
