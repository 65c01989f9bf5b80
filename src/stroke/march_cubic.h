/* The short path: march.inc, unrolled for a polynomial cubic that is stationary at one end at
 * most. */
#ifndef BZR_STROKE_MARCH_CUBIC_H
#define BZR_STROKE_MARCH_CUBIC_H

#include "branches.h"
#include "outline.h"

/* Draws a branch of BZR_CUBIC_FORM, the first piece in `buffer`. */
bezier_status bzr_march_cubic(bzr_outline *o, vec2 *buffer);

#endif
