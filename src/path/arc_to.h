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
    vec2 end;
    /* From the start to the end, if the caller knows that better than their difference, or else 0.
     * Near half a turn, an error in the chord moves the arc by its square root. */
    vec2 chord;
} bzr_svg_arc;

/* The affine map from the unit circle to an arc's ellipse. The point at an angle from the arc's
 * middle is `middle + sin(angle) along + (cos(angle) - cos(half)) bulge`, out to half the sweep
 * angle. */
typedef struct {
    vec2 middle; /* of the chord */
    vec2 along, bulge;
    double sine; /* of half the sweep angle */
} bzr_arc_map;

/* For an arc whose chord and radii are not 0. */
bzr_arc_map bzr_arc_map_of(vec2 start, const bzr_svg_arc *arc);

/* Sets an arc's rotation from degrees, after its radii. Whole quarter turns are exact. */
void bzr_rotate_arc(bzr_svg_arc *arc, double degrees);

bezier_status bzr_draw_arc(bezier_builder *b, bzr_svg_arc arc);

#endif
