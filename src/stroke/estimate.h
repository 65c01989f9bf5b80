/* Refuses a stroke that would take too many segments, long before they are made. */
#ifndef BZR_STROKE_ESTIMATE_H
#define BZR_STROKE_ESTIMATE_H

#include "outline.h"

/* `o` is open, has drawn nothing, and is left so. */
bezier_status bzr_foretell(bzr_outline *o, const bezier_path *path);

#endif
