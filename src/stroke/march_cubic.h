/* The short path: march.h, unrolled for a polynomial cubic that stops at one end at most. */
#ifndef BZR_STROKE_MARCH_CUBIC_H
#define BZR_STROKE_MARCH_CUBIC_H

#include "branches.h"
#include "outline.h"

/* Draws a leg of BZR_CUBIC_FORM, the first piece in `room`. */
bezier_status bzr_march_cubic(bzr_outline *o, vec2 *room);

#endif
