/* The short path: march.inc, unrolled for a polynomial cubic that is stationary at one end at most.
 */
#define BZR_UNROLL_FULLY
#include "branches.h"
#include "march.inc"

static BZR_APART bezier_status with_swallowtails(bzr_outline *o, bzr_form f, bzr_stroke_piece piece,
                                                 const bzr_offset_fit *fit, vec2 *buffer)
{
    (void)f;
    return bzr_draw_with_swallowtails(o, BZR_CUBIC_FORM, piece, fit, buffer);
}

bezier_status bzr_march_cubic(bzr_outline *o, vec2 *buffer)
{
    return bzr_march(o, with_swallowtails, BZR_CUBIC_FORM, buffer);
}
