/* Strokes decoded from any bytes: a fuzzer's, or seeded ones. They favour coincidence: points on a
 * small grid or very near another, stationary points, arcs, retraced segments, and pens as wide as
 * a turn. */
#ifndef TESTS_STROKE_SCENE_H
#define TESTS_STROKE_SCENE_H

#include "stroke_judge.h"

enum { STROKE_SCENE_BYTES = 96 };

typedef struct {
    bezier_path *path; /* the caller's to destroy */
    stroke_case stroke;
    double side; /* for an offset */
} stroke_scene;

stroke_scene decode_stroke_scene(const uint8_t *bytes, size_t count);

/* Strokes the path that the bytes stand for, and offsets its last segment. Gives the first fault,
 * with the arguments that led to it, or NULL. */
const char *fault_in_stroke_scene(const uint8_t *bytes, size_t count, size_t probes);

#endif
