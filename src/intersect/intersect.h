/* The search behind every intersection call. */
#ifndef BZR_INTERSECT_INTERSECT_H
#define BZR_INTERSECT_INTERSECT_H

#include "measure/measure.h"

typedef struct {
    double tolerance;
    size_t capacity;
    bezier_contact *contacts;
    size_t *count;
} bzr_request;

bezier_status bzr_check_request(const char *call, bzr_request request);

/* With `b` NULL, finds where `a` meets itself. The arguments have been checked. */
bezier_status bzr_intersect(const char *call, const bezier_curve *a, const bezier_curve *b,
                            bzr_request request);

#endif
