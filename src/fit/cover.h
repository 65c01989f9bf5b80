/* Covering an input with few pieces. */
#ifndef BZR_FIT_COVER_H
#define BZR_FIT_COVER_H

#include "input.h"
#include "path/builder.h"

/* Draws one contour that is within the tolerance of the input, with no more segments than it has
 * edges, or with one. */
bezier_status bzr_cover(bezier_builder *b, const bzr_input *input);

#endif
