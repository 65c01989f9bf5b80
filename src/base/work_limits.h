/* The documented limits on the work of one call, past which it gives BEZIER_ERROR_LIMIT. They are
 * data, alone in their file, so that a test can link lower ones in their place and reach each. */
#ifndef BZR_BASE_WORK_LIMITS_H
#define BZR_BASE_WORK_LIMITS_H

#include <stddef.h>

typedef struct {
    size_t length_steps;    /* panels tried for one curve's length */
    size_t ruler_spans;     /* of one curve's ruler */
    size_t curve_vertices;  /* of one curve's polyline */
    size_t curve_steps;     /* halvings to tell two curves apart */
    size_t path_steps;      /* the same, over all pairs of two paths' segments */
    size_t path_findings;   /* contacts, and joints in contact, of two paths */
    size_t made;            /* segments, vertices or dashes that a tolerance or a pattern adds */
    size_t region_vertices; /* joints, turns and crossings of a boolean operation */
} bzr_work_limits;

extern const bzr_work_limits bzr_most;

#endif
