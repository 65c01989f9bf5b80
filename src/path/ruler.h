/* Lengths along a path, and the places and stretches that they mark. */
#ifndef BZR_PATH_RULER_H
#define BZR_PATH_RULER_H

#include "builder.h"

struct bezier_path_ruler {
    const bezier_path *path;
    double tolerance; /* for a search within one segment */
    double starts[];  /* the length before each segment, and then the whole */
};

bezier_status bzr_path_ruler_create(const char *call, const bezier_path *path, double tolerance,
                                    bezier_path_ruler **out);

/* Draws what lies between two distances on one contour. Equal ones give a segment of no length. */
bezier_status bzr_draw_stretch(bezier_builder *b, const bezier_path_ruler *ruler, size_t contour,
                               double from, double to, bool move);

#endif
