/* Seeded inputs, the same on every machine. Each test starts from the same seed. */
#ifndef TESTS_CURVES_H
#define TESTS_CURVES_H

#include <bezier/bezier.h>

#define LENGTH(array) (sizeof(array) / sizeof *(array))

typedef struct {
    size_t dimension, degree;
} shape;

/* Every shape with a kernel of its own, and both sides of each change of method. */
enum { SHAPE_COUNT = 31 };
extern const shape shapes[SHAPE_COUNT];

size_t shape_size(shape s);

void restart_random(void);
size_t random_below(size_t limit);
double random_between(double low, double high);

/* In [0, 1], and often at or beside an end or the middle. */
double random_parameter(void);

/* Each axis has its own scale and offset, and some alternate in sign, the worst for rounding. */
void random_points(shape s, double *points);

#endif
