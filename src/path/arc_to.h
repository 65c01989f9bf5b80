/* Drawing an elliptical arc that is given by its ends, as in SVG. */
#ifndef BZR_PATH_ARC_TO_H
#define BZR_PATH_ARC_TO_H

#include "builder.h"

/* An arc is drawn as up to so many rational quadratics, each of at most a quarter turn. */
enum { BZR_MOST_ARC_PIECES = 4 };

typedef struct {
    double radius_x, radius_y, radians;
    bool large;    /* over half a turn */
    bool positive; /* turning from +x towards +y */
    double end[2];
} bzr_svg_arc;

bezier_status bzr_draw_arc(bezier_builder *b, bzr_svg_arc arc);

#endif
