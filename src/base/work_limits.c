#include "work_limits.h"

#include <bezier/bezier.h>

const bzr_work_limits bzr_most = {
    /* Each of these is about a second's work at a low degree, and far beyond an ordinary need: the
     * length of a curve of the highest degree takes some thousands of steps. */
    .length_steps = 1 << 20,
    .ruler_spans = 1 << 20,
    .curve_vertices = 1 << 20,
    .curve_steps = 1 << 21,
    /* These take seconds, and up to a gigabyte or two: a request for more is a mistake in units. */
    .path_steps = 1 << 25,
    .path_findings = 1 << 22,
    .made = 1 << 24,
    .region_vertices = BEZIER_MAX_REGION_VERTICES,
};
