/* Holds a region against the promises of bezier/regions.h, for the suites, the fuzzer and the check
 * of real outlines. It samples, and the same call always tries the same points. */
#ifndef TESTS_REGION_JUDGE_H
#define TESTS_REGION_JUDGE_H

#include "figure.h"

/* With no `b`, a union stands for the removal of overlaps. */
typedef struct {
    const bezier_path *a, *b;
    bezier_fill_rule rule_a, rule_b;
    bezier_boolean operation;
    double tolerance;
} boolean_task;

typedef struct {
    const bezier_path *path;
    bezier_fill_rule rule;
    double distance;
    bezier_line_join join;
    double miter_limit, tolerance;
} offset_task;

bezier_status do_boolean(const boolean_task *task, bezier_path **result);
bezier_status do_offset(const offset_task *task, bezier_path **result);

/* Each gives NULL, or a text on a broken promise that lasts until the next call. */
const char *boolean_fault(const boolean_task *task, const bezier_path *result);
const char *offset_fault(const offset_task *task, const bezier_path *result);

#endif
