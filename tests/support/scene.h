/* Arguments for every public call, decoded from any bytes: a fuzzer's, or seeded ones. They favour
 * what is degenerate, and are the same on every machine. */
#ifndef TESTS_SCENE_H
#define TESTS_SCENE_H

#include "curves.h"

#include <stdbool.h>

enum { SCENE_BYTES = 512, SCENE_TEXT = 8192 };

typedef struct {
    bezier_curve *a, *b;     /* of one dimension */
    bezier_curve *inner;     /* a polynomial of dimension 1 */
    bezier_path *path;       /* the text's, and then the curves if they fit a path */
    bezier_ruler *ruler;     /* of a, unless that failed */
    bezier_path_ruler *tape; /* of the path, likewise */
    double t0, t1, length, tolerance;
    double coarse;     /* a tolerance that makes few segments, or is refused */
    double pattern[3]; /* likewise for dashes */
    double numbers[2 * BEZIER_MAX_DIMENSION + 8]; /* points, matrices and radii */
    size_t degree;                                /* to elevate by, or reduce to */
    bool angles; /* whether to make arcs, which depend on the C library's sines */
    char text[SCENE_TEXT];
} scene;

/* Coordinates are near 2^exponent, or as the bytes say for ANY_EXPONENT. */
enum { ANY_EXPONENT = 9999 };
scene *decode_scene(const uint8_t *bytes, size_t count, int exponent, bool angles);
scene *random_scene(int exponent, bool angles);

/* Plain random curves of one shape, with valid arguments and a path of some hundred segments. */
scene *plain_scene(shape form, bool rational);

void destroy_scene(scene *s);

#endif
