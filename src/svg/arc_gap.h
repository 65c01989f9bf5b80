/* Whether the arc that a reader makes of an A command is close to the pieces that it stands for. */
#ifndef BZR_SVG_ARC_GAP_H
#define BZR_SVG_ARC_GAP_H

#include "arc_pieces.h"
#include "path/arc_to.h"

/* True only if the two can be followed from end to end without parting by more than `distance`. */
bool bzr_arc_is_within(vec2 start, const bzr_svg_arc *arc, const bzr_arc_piece *pieces,
                       size_t count, double distance);

#endif
