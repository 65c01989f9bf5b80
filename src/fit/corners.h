/* The corners of a polygon, told apart from noise and from the steps of pixels.
 *
 * A joint's *narrow* turn is between its neighbours. Its *wide* turn is between its *far* points:
 * the first before it and after it that are at least the `radius` away. It is *sharp* if both turns
 * exceed the corner angle, and a *corner* if no sharp joint between its far points turns more. */
#ifndef BZR_FIT_CORNERS_H
#define BZR_FIT_CORNERS_H

#include "base/list.h"
#include "plane/vector.h"

/* What a point is; each implies those before it, back to BZR_JOINT. */
enum { BZR_NO_JOINT, BZR_JOINT, BZR_SHARP, BZR_CORNER };

typedef struct {
    size_t count;
    const vec2 *points; /* no two neighbours are equal, nor the ends if it is closed */
    bool closed;
    double scale;  /* into the frame */
    double radius; /* in the frame */
} bzr_polygon;

/* Promotes the points whose kind is BZR_JOINT. Of joints that tie, the last is the corner. */
bezier_status bzr_find_corners(const char *call, const bzr_polygon *polygon, double corner_angle,
                               unsigned char *kinds);

#endif
