#define BZR_UNROLL_FULLY
#include "march_cubic.h"

#include "march.inc"

static BZR_APART bezier_status trace(bzr_outline *o, bzr_form f, bzr_piece piece,
                                     const bzr_fit *fit, vec *room)
{
    (void)f;
    return bzr_trace_folds(o, BZR_CUBIC_FORM, piece, fit, room);
}

bezier_status bzr_march_cubic(bzr_outline *o, vec *room)
{
    return bzr_march(o, trace, BZR_CUBIC_FORM, room);
}
