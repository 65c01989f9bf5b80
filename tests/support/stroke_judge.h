/* Holds strokes and offsets to their promises, by stroke_shape.h. It needs only standard C, and
 * serves both the suites and the fuzzer. Each judge names the first fault, or gives NULL. */
#ifndef TESTS_STROKE_JUDGE_H
#define TESTS_STROKE_JUDGE_H

#include "stroke_shape.h"

/* It probes so many points of the shape, and up to as many beside the result's edges. */
const char *fault_in_stroke(const stroke_case *c, const bezier_path *result, size_t probes);

/* The curve is the only segment of c->path, and the distance is `side` times half the width. */
const char *fault_in_offset(const stroke_case *c, double side, const bezier_path *result,
                            size_t probes);

/* These make the result too, and accept only those refusals that are promised. */
const char *fault_in_stroking(const stroke_case *c, size_t probes);
const char *fault_in_offsetting(const stroke_case *c, double side, size_t probes);

#endif
