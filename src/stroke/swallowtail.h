/* The two sides of a fitted piece, drawn bit by bit as its folds are found. */
#ifndef BZR_STROKE_SWALLOWTAIL_H
#define BZR_STROKE_SWALLOWTAIL_H

#include "outline.h"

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
